package check

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// EarDecomposition checks that cut edges have ear 0, and that each of ears 1 to m − n + c is a path that meets
// the earlier ears at just its two ends, or a cycle that meets them at no more than one vertex.
// With that many ears, only one cycle in each 2-edge-connected piece can meet none.
func EarDecomposition(g *graph.Graph, ear []int32) error {
	if len(ear) != g.NumEdges() {
		return wrongLength("ear numbers", len(ear), g.NumEdges())
	}
	onCycle, components := onCycles(g)
	members := make([][]int32, g.NumEdges()-g.NumVertices()+components+1)
	for e, number := range ear {
		switch {
		case number < 0 || int(number) >= len(members):
			return fmt.Errorf("edge %d is in ear %d, but the graph has %d ears", e+1, number, len(members)-1)
		case number == 0 && onCycle[e]:
			return fmt.Errorf("edge %d lies on a cycle, but it is in no ear", e+1)
		case number != 0 && !onCycle[e]:
			return fmt.Errorf("cut edge %d is in ear %d", e+1, number)
		}
		members[number] = append(members[number], int32(e))
	}
	w := earWalker{g: g, vertices: make([]earVertex, g.NumVertices())}
	for number := 1; number < len(members); number++ {
		if err := w.add(members[number]); err != nil {
			return fmt.Errorf("ear %d %w", number, err)
		}
	}
	return nil
}

type earVertex struct {
	old    bool  // on an earlier ear
	degree int32 // in this ear
	edges  int32 // the exclusive or of this ear's edges here, which gives one from the other
}

type earWalker struct {
	g        *graph.Graph
	vertices []earVertex
}

// add walks one ear from an old vertex, if it has one, and must use all its edges before it meets another.
func (w earWalker) add(edges []int32) error {
	if len(edges) == 0 {
		return errors.New("has no edges")
	}
	source, target := w.g.Ends()
	start := source[edges[0]]
	e := edges[0]
	for _, edge := range edges {
		for _, v := range [...]int32{source[edge], target[edge]} {
			at := &w.vertices[v]
			at.degree++
			at.edges = at.edges ^ edge
			if at.degree > 2 {
				return fmt.Errorf("branches at vertex %d", v+1)
			}
			if at.old {
				start = v
				e = edge
			}
		}
	}
	v := source[e] ^ target[e] ^ start
	walked := 1
	for ; v != start && !w.vertices[v].old; walked++ {
		if w.vertices[v].degree == 1 {
			return fmt.Errorf("ends at vertex %d, which is on no earlier ear", v+1)
		}
		e ^= w.vertices[v].edges
		v ^= source[e] ^ target[e]
	}
	if walked < len(edges) {
		stop := fmt.Sprintf("it stops at vertex %d after %d of its %d edges", v+1, walked, len(edges))
		return errors.New("is not one path or cycle clear of the earlier ears: " + stop)
	}
	for _, edge := range edges {
		w.vertices[source[edge]] = earVertex{old: true}
		w.vertices[target[edge]] = earVertex{old: true}
	}
	return nil
}
