package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Selection is a set of vertices and edges. It is never changed, only replaced, so it can be shared.
type Selection struct {
	// Vertices and Edges are in ascending order.
	Vertices, Edges []int32

	vertexMask, edgeMask []bool
	laterFirst           bool // of two vertices, the later in the table was picked first
}

// Rows returns the selected vertices or edges.
func (s Selection) Rows(part netpadfmt.Part) []int32 {
	if part == netpadfmt.Edges {
		return s.Edges
	}
	return s.Vertices
}

// Empty reports whether nothing is selected.
func (s Selection) Empty() bool { return len(s.Vertices)+len(s.Edges) == 0 }

// First returns the first selected vertex, or else edge.
func (s Selection) First() (e draw.Element, found bool) {
	switch {
	case len(s.Vertices) > 0:
		return vertex(int(s.Vertices[0])), true
	case len(s.Edges) > 0:
		return edge(int(s.Edges[0])), true
	}
	return e, false
}

// Only returns the selected vertex or edge, if there is exactly one.
func (s Selection) Only() (e draw.Element, found bool) {
	if len(s.Vertices)+len(s.Edges) != 1 {
		return e, false
	}
	return s.First()
}

// Has reports whether the element is selected.
func (s Selection) Has(e draw.Element) bool {
	mask := s.vertexMask
	if e.Part == netpadfmt.Edges {
		mask = s.edgeMask
	}
	return e.Part != "" && e.Index < len(mask) && mask[e.Index]
}

func (s Selection) hasVertex(v int32) bool { return s.Has(vertex(int(v))) }

func vertex(v int) draw.Element { return draw.Element{Part: netpadfmt.Vertices, Index: v} }
func edge(e int) draw.Element   { return draw.Element{Part: netpadfmt.Edges, Index: e} }

// Selection returns what is selected.
func (d *Document) Selection() Selection { return d.selection }

// Select replaces the selection. The lists may be in any order and repeat themselves.
func (d *Document) Select(vertices, edges []int32) {
	var s Selection
	s.Vertices, s.vertexMask = normalise(vertices, d.Graph().NumVertices())
	s.Edges, s.edgeMask = normalise(edges, d.Graph().NumEdges())
	d.selection = s
	d.history.open = ""
	d.notify(Selected)
}

func normalise(indices []int32, n int) (sorted []int32, mask []bool) {
	if len(indices) == 0 {
		return nil, nil
	}
	mask = make([]bool, n)
	for _, i := range indices {
		mask[i] = true
	}
	return indicesWhere(n, func(i int) bool { return mask[i] }), mask
}

// SelectRows selects only the given vertices, or only the given edges.
func (d *Document) SelectRows(part netpadfmt.Part, rows ...int32) {
	if part == netpadfmt.Edges {
		d.Select(nil, rows)
	} else {
		d.Select(rows, nil)
	}
}

// Toggle adds an element to the selection, or takes it out.
func (d *Document) Toggle(e draw.Element) {
	before := d.selection.Vertices
	rows := slices.Clone(d.selection.Rows(e.Part))
	if at, found := slices.BinarySearch(rows, int32(e.Index)); found {
		rows = slices.Delete(rows, at, at+1)
	} else {
		rows = append(rows, int32(e.Index))
	}
	if e.Part == netpadfmt.Edges {
		d.Select(d.selection.Vertices, rows)
	} else {
		d.Select(rows, d.selection.Edges)
		d.selection.laterFirst = len(before) == 1 && int(before[0]) > e.Index
	}
}

// SelectNone clears the selection.
func (d *Document) SelectNone() { d.Select(nil, nil) }

// SelectAll selects every vertex and edge.
func (d *Document) SelectAll() {
	d.Select(span(0, d.Graph().NumVertices()), span(0, d.Graph().NumEdges()))
}

// InvertSelection selects the other vertices with the edges among them or, if only edges are selected, the other edges.
func (d *Document) InvertSelection() {
	if s := d.selection; len(s.Vertices) == 0 && len(s.Edges) > 0 {
		d.Select(nil, others(s.Edges, d.Graph().NumEdges()))
		return
	}
	d.selectInduced(others(d.selection.Vertices, d.Graph().NumVertices()))
}

// SelectNeighbours grows the selection by one step: the ends of its edges and the neighbours of its vertices.
func (d *Document) SelectNeighbours() {
	edges := d.selection.touchedEdges(d.Graph())
	d.Select(withEnds(d.Graph(), d.selection.Vertices, edges), edges)
}

// touchedEdges returns the selected edges and those at a selected vertex.
func (s Selection) touchedEdges(g *graph.Graph) []int32 {
	source, target := g.Ends()
	return indicesWhere(len(source), func(e int) bool {
		return s.Has(edge(e)) || s.hasVertex(source[e]) || s.hasVertex(target[e])
	})
}

// SelectComponent grows the selection to the whole of each connected component that it touches.
func (d *Document) SelectComponent() {
	g := d.Graph()
	starts := withEnds(g, d.selection.Vertices, d.selection.Edges)
	d.selectInduced(reach(g.Adjacency(), make([]bool, g.NumVertices()), starts))
}

func (d *Document) selectInduced(vertices []int32) {
	d.Select(vertices, inducedEdges(d.Graph(), vertices))
}

// withEnds returns the vertices together with the ends of the edges, ascending.
func withEnds(g *graph.Graph, vertices, edges []int32) []int32 {
	source, target := g.Ends()
	all := slices.Clone(vertices)
	for _, e := range edges {
		all = append(all, source[e], target[e])
	}
	all, _ = normalise(all, g.NumVertices())
	return all
}

func inducedEdges(g *graph.Graph, vertices []int32) []int32 {
	_, inside := normalise(vertices, g.NumVertices())
	source, target := g.Ends()
	if inside == nil {
		return nil
	}
	return indicesWhere(len(source), func(e int) bool { return inside[source[e]] && inside[target[e]] })
}

// reach returns the vertices, not yet seen, that can be reached from the starts, and marks them seen.
func reach(adjacency *graph.Adjacency, seen []bool, starts []int32) (found []int32) {
	visit := func(vertices []int32) {
		for _, v := range vertices {
			if !seen[v] {
				seen[v] = true
				found = append(found, v)
			}
		}
	}
	visit(starts)
	for next := 0; next < len(found); next++ {
		neighbours, _ := adjacency.At(int(found[next]))
		visit(neighbours)
	}
	return found
}
