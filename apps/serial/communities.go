package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// Partition divides the vertices into communities.
type Partition struct {
	// Least gives each vertex the least vertex in its community.
	Least []int32

	// Modularity is the share of the weight that lies within communities, less the resolution times the share that
	// chance would put there. It is 0 if there is no weight.
	Modularity float64
}

// Communities seeks a partition of high modularity by the Louvain method, whose random choices the seed fixes.
// The usual resolution is 1, and a higher one gives smaller communities; it must be positive and finite.
// The weights are strengths, and none may be negative. Parallel edges add up. A self-loop lies within its
// community, and counts at both of its ends. In a mixed graph, an undirected edge counts as two opposite arcs.
//
// Cost: no good bound is known. On large graphs, a pass over the vertices takes O(n + m) time, and few are needed.
//
// Reference: V. D. Blondel, J.-L. Guillaume, R. Lambiotte and E. Lefebvre, "Fast Unfolding of Communities in
// Large Networks", 2008.
func Communities(ctx context.Context, g *graph.Graph, resolution float64, o Options) (Partition, error) {
	weights, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return Partition{}, err
	}
	if !(resolution > 0) || math.IsInf(resolution, 1) {
		return Partition{}, fmt.Errorf("the resolution must be positive and finite, not %g", resolution)
	}
	if g.Mixed() {
		g, weights = asArcs(g, weights)
	}
	least := findCommunities(g, weights, resolution, o.Seed)
	return Partition{Least: least, Modularity: modularity(g, weights, resolution, least)}, nil
}

// findCommunities uses gonum's Louvain only for small graphs, since it goes through a whole community to weigh each
// move, which takes quadratic time. Nor does it see self-loops.
func findCommunities(g *graph.Graph, weights []float64, resolution float64, seed uint64) []int32 {
	const mostForGonum = 20_000
	random := rand.NewPCG(seed, 0)
	group := verticesFrom(g, 0)
	total := floats.Sum(weights)
	switch {
	case total == 0:
		return group
	case g.NumEdges() > mostForGonum:
		return leastMembers(louvain(g, weights, resolution, rand.New(random)))
	case hasSelfLoop(g):
		return bestOfLouvain(g, weights, resolution, rand.New(random))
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
	return leastMembers(group)
}

func hasSelfLoop(g *graph.Graph) bool {
	source, target := g.Ends()
	for e, u := range source {
		if u == target[e] {
			return true
		}
	}
	return false
}

// bestOfLouvain tries a few orders of the vertices, since on a small graph one early move can decide the outcome.
func bestOfLouvain(g *graph.Graph, weights []float64, resolution float64, random *rand.Rand) (best []int32) {
	const tries = 8
	highest := math.Inf(-1)
	for range tries {
		least := leastMembers(louvain(g, weights, resolution, random))
		if q := modularity(g, weights, resolution, least); q > highest {
			best = least
			highest = q
		}
	}
	return best
}

// leastMembers renames groups, whose numbers are below the number of vertices, after their least vertices.
func leastMembers(group []int32) []int32 {
	first := make([]int32, len(group))
	least := make([]int32, len(group))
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
	group := verticesFrom(g, 0)
	total := floats.Sum(weights)
	source, target := g.Ends()
	shrunk := graph.New(len(group), slices.Clone(source), slices.Clone(target))
	from, to := shrunk.Ends()
	for {
		m := localMoving{
			arcs:       newArcs(shrunk, bothWays),
			weights:    weights,
			total:      total,
			resolution: resolution,
			own:        strengths(g, weights, group),
		}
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

// localMoving is one level of the Louvain method, whose nodes are the groups of the level before.
type localMoving struct {
	arcs
	weights           []float64
	total, resolution float64
	own               []strength
}

// settle moves each node to the neighbouring group that suits it best, and then looks again at those it left.
func (m localMoving) settle(queue []int) (group []int32, moved bool) {
	group = make([]int32, len(queue))
	queued := slices.Repeat([]bool{true}, len(queue))
	for u := range group {
		group[u] = int32(u)
	}
	whole := slices.Clone(m.own)        // the paper's Σtot, for each group
	pull := make([]float64, len(group)) // its k_i,in: the share of the weight between the node and each group
	for ; len(queue) > 0; queue = queue[1:] {
		u := int32(queue[0])
		own := m.own[u]
		old := group[u]
		best := group[u]
		queued[u] = false
		whole[old] = strength{whole[old].out - own.out, whole[old].in - own.in}
		for _, a := range m.from(u) {
			pull[group[a.head]] += m.weights[a.edge] / m.total
		}
		gain := func(c int32) float64 { return pull[c] - m.resolution*(own.out*whole[c].in+own.in*whole[c].out) }
		most := gain(old) + 1e-13 // more than rounding, so that the moves come to an end
		for _, a := range m.from(u) {
			if c := group[a.head]; gain(c) > most {
				best = c
				most = gain(c)
			}
		}
		group[u] = best
		whole[best] = strength{whole[best].out + own.out, whole[best].in + own.in}
		moved = moved || best != old
		for _, a := range m.from(u) {
			pull[group[a.head]] = 0
			if best != old && group[a.head] != best && !queued[a.head] {
				queued[a.head] = true
				queue = append(queue, int(a.head))
			}
		}
	}
	return group, moved
}

// strength is the share of all the weight that starts in a group, and the share that ends in it.
type strength struct{ out, in float64 }

func strengths(g *graph.Graph, weights []float64, group []int32) []strength {
	total := floats.Sum(weights)
	s := make([]strength, len(group))
	source, target := g.Ends()
	for e, w := range weights {
		s[group[source[e]]].out += w / total
		s[group[target[e]]].in += w / total
	}
	for c := 0; c < len(s) && !g.Directed; c++ {
		s[c] = strength{(s[c].out + s[c].in) / 2, (s[c].out + s[c].in) / 2}
	}
	return s
}

// modularity takes linear time, where gonum's Q is quadratic in the size of a group.
func modularity(g *graph.Graph, weights []float64, resolution float64, group []int32) (q float64) {
	total := floats.Sum(weights)
	if total == 0 {
		return 0
	}
	source, target := g.Ends()
	for e, w := range weights {
		if group[source[e]] == group[target[e]] {
			q += w / total
		}
	}
	for _, s := range strengths(g, weights, group) {
		q -= resolution * s.out * s.in
	}
	return q
}
