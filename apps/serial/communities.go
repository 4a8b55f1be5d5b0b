package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
)

// Partition divides the vertices into communities.
type Partition struct {
	// Least gives each vertex the least vertex in its community.
	Least []int32

	// Modularity is the share of the weight that lies within communities, less the resolution times the share that
	// chance would put there. It is 0 if there is no weight.
	Modularity float64
}

// Communities seeks a partition of high modularity by the Leiden method, whose random choices the seed fixes.
// Every community is connected, if directions are ignored, and no two would be better as one.
// The usual resolution is 1, and a higher one gives smaller communities; it must be positive and finite.
// The weights are strengths, and none may be negative. Parallel edges add up. A self-loop lies within its
// community, and counts at both of its ends. In a mixed graph, an undirected edge counts as two opposite arcs.
//
// Cost: no good bound is known. On large graphs, a pass over the vertices takes O(n + m) time, and few are needed.
// It reports progress, and stops when ctx ends.
//
// References: V. D. Blondel, J.-L. Guillaume, R. Lambiotte and E. Lefebvre, "Fast Unfolding of Communities in
// Large Networks", 2008; V. A. Traag, L. Waltman and N. J. van Eck, "From Louvain to Leiden", 2019.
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
	if floats.Sum(weights) == 0 {
		return Partition{Least: verticesFrom(g, 0)}, nil
	}

	// On a small graph one early move can decide the outcome, and there is time to try again and to go on longer.
	const mostTries, edgesForOneTry, mostEdgesForLongTries = 16, 1 << 15, 1 << 17
	tries := max(1, min(mostTries, edgesForOneTry/g.NumEdges()))
	iterations := 3
	if g.NumEdges() <= mostEdgesForLongTries {
		iterations = 5
	}
	l := newLeiden(g, weights, rand.New(rand.NewPCG(o.Seed, 0)))
	tick := o.ticker(ctx)
	best := Partition{Modularity: math.Inf(-1)}
	for try := range tries {
		group := verticesFrom(g, 0)
		for i := range iterations {
			l.tick = func(done float64) error {
				return tick((float64(try*iterations+i) + done) / float64(tries*iterations))
			}
			l.resolution = resolution
			if i == 0 && try%2 == 0 {
				l.resolution *= coarseStart
			}
			group, err = l.improve(group)
			if err != nil {
				return Partition{}, err
			}
		}
		least := leastMembers(group)
		if q := modularity(g, weights, resolution, least); q > best.Modularity {
			best = Partition{Least: least, Modularity: q}
		}
	}
	return best, nil
}

// coarseStart lowers the resolution of a first iteration. That makes mergers which pay only after vertices have moved,
// and the next iteration undoes the others. Much lower, it leaves distinct communities merged.
const coarseStart = 0.95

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

// strength is the share of all the weight that starts in a group, and the share that ends in it.
type strength struct{ out, in float64 }

func (s strength) plus(t strength) strength  { return strength{s.out + t.out, s.in + t.in} }
func (s strength) minus(t strength) strength { return strength{s.out - t.out, s.in - t.in} }

// chance is the share of the weight that chance would put between two groups.
func (s strength) chance(t strength) float64 { return s.out*t.in + s.in*t.out }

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
