package check

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// ErrOtherTies is wrapped by the error for a forest that is as light as any, but prefers a later edge to an equal one.
var ErrOtherTies = errors.New("the forest is minimum, but does not break ties by the order of the edges")

// MinimumSpanningForest checks that the marked edges are a spanning forest, and that every other edge is
// heavier than all of the forest's path between its ends. Of equal weights, the later edge is heavier,
// as in all of netpad's algorithms. To accept any minimum forest, let [ErrOtherTies] pass.
func MinimumSpanningForest[W int64 | float64](g *graph.Graph, weight []W, inForest []bool) error {
	if err := SpanningForest(g, inForest); err != nil {
		return err
	}
	if len(weight) != g.NumEdges() {
		return wrongLength("weights", len(weight), g.NumEdges())
	}
	compare := func(e, f int) int { return cmp.Or(cmp.Compare(weight[e], weight[f]), e-f) }
	var forest []int
	for e, marked := range inForest {
		if marked {
			forest = append(forest, e)
		}
	}
	slices.SortFunc(forest, compare)

	// Merge the smaller set under the larger, lightest edge first, and date each link. The latest link
	// between two vertices is then the heaviest edge on their path, and is O(log n) links away.
	type link struct{ up, date, size int32 }
	links := slices.Repeat([]link{{none, int32(len(forest)), 1}}, g.NumVertices())
	top := func(v int32) int32 {
		for links[v].up != none {
			v = links[v].up
		}
		return v
	}
	source, target := g.Ends()
	for date, e := range forest {
		u, v := top(source[e]), top(target[e])
		if links[u].size > links[v].size {
			u, v = v, u
		}
		links[u].up = v
		links[u].date = int32(date)
		links[v].size += links[u].size
	}
	var tie error
	for e, u := range source {
		latest := int32(none)
		for v := target[e]; u != v; u = links[u].up {
			if links[u].date > links[v].date {
				u, v = v, u
			}
			latest = links[u].date
		}
		if latest == none || compare(e, forest[latest]) >= 0 {
			continue
		}
		const swap = "edge %d (weight %v) should replace forest edge %d (weight %v)"
		f := forest[latest]
		if cmp.Less(weight[e], weight[f]) {
			return fmt.Errorf(swap, e+1, weight[e], f+1, weight[f])
		}
		if tie == nil {
			tie = fmt.Errorf("%w: "+swap, ErrOtherTies, e+1, weight[e], f+1, weight[f])
		}
	}
	return tie
}
