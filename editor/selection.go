package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Selection is a set of vertices and edges, and of groups, notes and the backdrop. What is in a selected group is
// selected too. It is never changed, only replaced, so it can be shared.
type Selection struct {
	// Vertices and Edges are in ascending order.
	Vertices, Edges []int32

	vertexMask, edgeMask []bool
	laterFirst           bool // of two vertices, the later in the table was picked first

	groups, notes, backdrop []int32
	onlyGroups              bool // all else is selected for lying in them
}

func (s Selection) withoutThings() Selection {
	s.groups, s.notes, s.backdrop = nil, nil, nil
	s.onlyGroups = false
	return s
}

func (s *Selection) rowsOf(part netpadfmt.Part) *[]int32 {
	switch part {
	case netpadfmt.Edges:
		return &s.Edges
	case Groups:
		return &s.groups
	case Notes:
		return &s.notes
	case Backdrop:
		return &s.backdrop
	}
	return &s.Vertices
}

// Rows returns what is selected of one part.
func (s Selection) Rows(part netpadfmt.Part) []int32 { return *s.rowsOf(part) }

// Parts lists the parts of which something is selected. Groups stand for what is in them, if that is all.
func (s Selection) Parts() []netpadfmt.Part {
	if s.onlyGroups {
		return []netpadfmt.Part{Groups}
	}
	parts := []netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges, Notes, Backdrop}
	return slices.DeleteFunc(parts, func(part netpadfmt.Part) bool { return len(s.Rows(part)) == 0 })
}

// Empty reports whether nothing is selected.
func (s Selection) Empty() bool { return len(s.Parts()) == 0 }

// First returns the first selected element of the first of its Parts.
func (s Selection) First() (e draw.Element, found bool) {
	parts := s.Parts()
	if len(parts) == 0 {
		return e, false
	}
	return draw.Element{Part: parts[0], Index: int(s.Rows(parts[0])[0])}, true
}

// Only returns the selected element, if there is exactly one.
func (s Selection) Only() (e draw.Element, found bool) {
	if parts := s.Parts(); len(parts) != 1 || len(s.Rows(parts[0])) != 1 {
		return e, false
	}
	return s.First()
}

// Has reports whether the element is selected.
func (s Selection) Has(e draw.Element) bool {
	if isThing(e.Part) {
		return slices.Contains(s.Rows(e.Part), int32(e.Index))
	}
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
	d.choose(Selection{Vertices: vertices, Edges: edges})
}

// choose is Select for the lists of every part.
func (d *Document) choose(wanted Selection) {
	var s Selection
	s.groups, _ = normalise(wanted.groups, d.things.groups)
	s.notes, _ = normalise(wanted.notes, d.things.notes)
	s.backdrop = wanted.backdrop[:min(len(wanted.backdrop), d.things.backdrops)]
	var members, within []int32
	if len(s.groups) > 0 {
		members = forestOf(d.file).members(s.groups)
		within = inducedEdges(d.Graph(), members)
	}
	s.Vertices, s.vertexMask = normalise(append(members, wanted.Vertices...), d.Graph().NumVertices())
	s.Edges, s.edgeMask = normalise(append(within, wanted.Edges...), d.Graph().NumEdges())
	all := len(s.Vertices) + len(s.Edges) + len(s.notes) + len(s.backdrop)
	s.onlyGroups = len(s.groups) > 0 && all == len(members)+len(within)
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

// SelectRows selects only the given rows of one part.
func (d *Document) SelectRows(part netpadfmt.Part, rows ...int32) {
	var s Selection
	*s.rowsOf(part) = rows
	d.choose(s)
}

// Toggle adds an element to the selection, or takes it out.
func (d *Document) Toggle(e draw.Element) {
	s, row := d.selection, int32(e.Index)
	before := s.Vertices
	without := func(rows []int32, gone func(int32) bool) []int32 { return slices.DeleteFunc(slices.Clone(rows), gone) }
	if !s.Has(e) {
		*s.rowsOf(e.Part) = append(slices.Clone(s.Rows(e.Part)), row)
		d.choose(s)
		d.selection.laterFirst = e.Part == netpadfmt.Vertices && len(before) == 1 && before[0] > row
		return
	}
	*s.rowsOf(e.Part) = without(s.Rows(e.Part), func(other int32) bool { return other == row })
	switch e.Part {
	case Groups:
		_, inside := normalise(forestOf(d.file).members([]int32{row}), d.Graph().NumVertices())
		source, _ := d.Graph().Ends()
		s.Vertices = without(s.Vertices, func(v int32) bool { return inside != nil && inside[v] })
		s.Edges = without(s.Edges, func(e int32) bool { return inside != nil && inside[source[e]] })
	case netpadfmt.Vertices, netpadfmt.Edges:
		s.groups = nil // which would bring it back
	}
	d.choose(s)
}

// SelectNone clears the selection.
func (d *Document) SelectNone() { d.Select(nil, nil) }

// SelectAll selects every vertex, edge and note.
func (d *Document) SelectAll() {
	g := d.Graph()
	vertices, edges := span(0, g.NumVertices()), span(0, g.NumEdges())
	d.choose(Selection{Vertices: vertices, Edges: edges, notes: span(0, d.things.notes)})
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
