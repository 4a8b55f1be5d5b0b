package classic

import (
	"math"
	"math/rand/v2"
	"slices"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// Communities gives each vertex the least vertex in its community, by the Louvain method. Self-loops are left out,
// and no weight may be negative. Gonum's goes through a whole community to weigh each move, which takes quadratic
// time, so it serves only for small graphs.
//
// Reference: V. D. Blondel, J.-L. Guillaume, R. Lambiotte and E. Lefebvre, "Fast Unfolding of Communities in Large Networks", 2008.
func Communities(g *graph.Graph, weights []float64, resolution float64, seed uint64) []int32 {
	const mostForGonum = 20_000
	random, group := rand.NewPCG(seed, 0), startingAt(g, 0)
	total := totalWeight(g, weights)
	switch {
	case total == 0:
		return group
	case g.NumEdges() > mostForGonum:
		return LeastMembers(louvain(g, weights, resolution, rand.New(random)))
	}
	// Gonum multiplies sums of weights, which could overflow or vanish. Dividing by a power of two rounds nothing.
	_, exponent := math.Frexp(total)
	scaled := make([]float64, len(weights))
	for e, w := range weights {
		scaled[e] = math.Ldexp(w, -exponent)
	}
	var view gonum.Graph = gonumgraph.Undirected(g, scaled, add)
	if g.Directed {
		view = gonumgraph.Directed(g, scaled, add)
	}
	for number, members := range community.Modularize(view, resolution, random).Communities() {
		for _, v := range members {
			group[v.ID()] = int32(number)
		}
	}
	return LeastMembers(group)
}

// LeastMembers renames groups, whose numbers are below the number of vertices, after their least vertices.
func LeastMembers(group []int32) []int32 {
	first, least := make([]int32, len(group)), make([]int32, len(group))
	for v, number := range slices.Backward(group) {
		first[number] = int32(v)
	}
	for v, number := range group {
		least[v] = first[number]
	}
	return least
}

// louvain moves vertices between groups, then whole groups, and so on until no move raises the modularity.
func louvain(g *graph.Graph, weights []float64, resolution float64, random *rand.Rand) []int32 {
	group, total := startingAt(g, 0), totalWeight(g, weights)
	source, target := g.Ends()
	shrunk := graph.New(len(group), slices.Clone(source), slices.Clone(target))
	from, to := shrunk.Ends()
	for {
		m := mover{arcs: newArcs(shrunk, bothWays), weights: weights, total: total, resolution: resolution, own: strengths(g, weights, group)}
		next, moved := m.settle(random.Perm(len(group)))
		if !moved {
			return group
		}
		for _, vertices := range [][]int32{group, from, to} {
			for i, v := range vertices {
				vertices[i] = next[v]
			}
		}
	}
}

// mover is one level of the Louvain method, whose nodes are the groups of the level before.
type mover struct {
	arcs
	weights           []float64
	total, resolution float64
	own               []strength
}

// settle moves each node to the neighbouring group that suits it best, and then looks again at the neighbours it left.
func (m mover) settle(queue []int) (group []int32, moved bool) {
	group, queued := make([]int32, len(queue)), slices.Repeat([]bool{true}, len(queue))
	for u := range group {
		group[u] = int32(u)
	}
	whole, pull := slices.Clone(m.own), make([]float64, len(group))
	for ; len(queue) > 0; queue = queue[1:] {
		u := int32(queue[0])
		own, old, best := m.own[u], group[u], group[u]
		queued[u], whole[old] = false, strength{whole[old].out - own.out, whole[old].in - own.in}
		for _, a := range m.from(u) {
			pull[group[a.head]] += m.weights[a.edge] / m.total
		}
		gain := func(c int32) float64 { return pull[c] - m.resolution*(own.out*whole[c].in+own.in*whole[c].out) }
		most := gain(old) + 1e-13 // more than rounding, so that the moves come to an end
		for _, a := range m.from(u) {
			if c := group[a.head]; gain(c) > most {
				best, most = c, gain(c)
			}
		}
		group[u], whole[best], moved = best, strength{whole[best].out + own.out, whole[best].in + own.in}, moved || best != old
		for _, a := range m.from(u) {
			pull[group[a.head]] = 0
			if best != old && group[a.head] != best && !queued[a.head] {
				queued[a.head], queue = true, append(queue, int(a.head))
			}
		}
	}
	return group, moved
}

// strength is the share of all the weight that starts in a group, and the share that ends in it.
type strength struct{ out, in float64 }

func strengths(g *graph.Graph, weights []float64, group []int32) []strength {
	total, s := totalWeight(g, weights), make([]strength, len(group))
	source, target := g.Ends()
	for e, w := range weights {
		if source[e] != target[e] {
			s[group[source[e]]].out += w / total
			s[group[target[e]]].in += w / total
		}
	}
	for c := 0; c < len(s) && !g.Directed; c++ {
		s[c] = strength{(s[c].out + s[c].in) / 2, (s[c].out + s[c].in) / 2}
	}
	return s
}

func totalWeight(g *graph.Graph, weights []float64) (total float64) {
	source, target := g.Ends()
	for e, w := range weights {
		if source[e] != target[e] {
			total += w
		}
	}
	return total
}

// Modularity is the share of the weight that lies within groups, less resolution times the share that chance would
// put there. Self-loops are left out. It takes linear time, where gonum's Q is quadratic in the size of a group.
func Modularity(g *graph.Graph, weights []float64, resolution float64, group []int32) (q float64) {
	total := totalWeight(g, weights)
	if total == 0 {
		return 0
	}
	source, target := g.Ends()
	for e, w := range weights {
		if source[e] != target[e] && group[source[e]] == group[target[e]] {
			q += w / total
		}
	}
	for _, s := range strengths(g, weights, group) {
		q -= resolution * s.out * s.in
	}
	return q
}
