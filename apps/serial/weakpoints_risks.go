package serial

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// exposed is a network with the edges that cannot fail contracted. Its links are in the order of their risks.
type exposed struct {
	parts []part
	links []link
}

type link struct{ u, v, risk, edge int32 }

// sharedLosses sets the loss of each edge that has a risk. While one half of the risks is looked at, the other's
// edges hold and are contracted, so that each halving halves the network too.
func (s Supply) sharedLosses(g *graph.Graph, byEdge []float64) {
	var whole exposed
	for v := range int32(g.NumVertices()) {
		whole.parts = append(whole.parts, s.partOf(v))
	}
	source, target := g.Ends()
	for e, risk := range s.Risks {
		whole.links = append(whole.links, link{source[e], target[e], risk, int32(e)})
	}
	slices.SortStableFunc(whole.links, func(a, b link) int { return cmp.Compare(a.risk, b.risk) })

	var solve func(x exposed)
	solve = func(x exposed) {
		first, last := x.links[0].risk, x.links[len(x.links)-1].risk
		if first != last {
			middle := slices.IndexFunc(x.links, func(l link) bool { return l.risk > first+(last-first)/2 })
			solve(x.contract(x.links[middle:], x.links[:middle]))
			solve(x.contract(x.links[:middle], x.links[middle:]))
		} else if first != none {
			loss := s.lossOfAll(x)
			for _, l := range x.links {
				byEdge[l.edge] = loss
			}
		}
	}
	if len(whole.links) > 0 {
		solve(whole)
	}
}

// merge joins the ends of some links, and sums up each set at its root.
func (x exposed) merge(links []link) (unionfind.Sets, []part) {
	sets := unionfind.New(len(x.parts))
	for _, l := range links {
		sets.Join(l.u, l.v)
	}
	sums := make([]part, len(x.parts))
	for v, p := range x.parts {
		root := sets.Find(int32(v))
		sums[root] = sums[root].plus(p)
	}
	return sets, sums
}

// contract shrinks the links that hold, and keeps the parts that the others touch.
func (x exposed) contract(holding, kept []link) exposed {
	sets, sums := x.merge(holding)
	smaller := exposed{links: make([]link, len(kept))}
	place := slices.Repeat([]int32{none}, len(sums))
	rename := func(v int32) int32 {
		root := sets.Find(v)
		if place[root] == none {
			place[root] = int32(len(smaller.parts))
			smaller.parts = append(smaller.parts, sums[root])
		}
		return place[root]
	}
	for i, l := range kept {
		smaller.links[i] = link{rename(l.u), rename(l.v), l.risk, l.edge}
	}
	return smaller
}

// lossOfAll is the load that is cut off when every link fails.
func (s Supply) lossOfAll(x exposed) (loss float64) {
	sets, components := x.merge(x.links)
	left := make([]split, len(x.parts))
	for v, p := range x.parts {
		left[sets.Find(int32(v))].add(p)
	}
	for root, component := range components {
		loss += s.cutOff(component, left[root])
	}
	return loss
}
