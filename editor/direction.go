package editor

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/netpadfmt"
)

// SetDirected makes every edge of an undirected graph an arc, or no edge of a directed one.
// A column of the user's that would be taken for directions gets another name.
func (d *Document) SetDirected(directed bool) {
	switch {
	case directed == d.Graph().Directed:
	case directed:
		d.do("Make directed", directAll(d.Graph().NumEdges(), true))
	default:
		d.do("Make undirected", directAll(d.Graph().NumEdges(), false))
	}
}

// DirectSelection makes the selected edges arcs, or lets them run both ways, and leaves the others as they are.
// The graph is then directed if it has any arc.
func (d *Document) DirectSelection(oneWay bool) {
	isArc := arcMarks(d.Graph())
	changes := false
	for _, e := range d.selection.Edges {
		changes = changes || isArc[e] != oneWay
		isArc[e] = oneWay
	}
	switch {
	case !changes:
	case oneWay:
		d.do("Make one-way", directEdges{isArc: isArc})
	default:
		d.do("Make two-way", directEdges{isArc: isArc})
	}
}

// SelectedArcs counts the selected edges that run one way only.
func (d *Document) SelectedArcs() (arcs int) {
	directions := d.Graph().Directions()
	for _, e := range d.selection.Edges {
		if directions.IsArc(int(e)) {
			arcs++
		}
	}
	return arcs
}

func arcMarks(g *graph.Graph) []bool {
	directions := g.Directions()
	isArc := make([]bool, g.NumEdges())
	for e := range isArc {
		isArc[e] = directions.IsArc(e)
	}
	return isArc
}

// directEdges gives every edge its direction. Only a graph with edges of both kinds keeps a column for that.
type directEdges struct {
	isArc    []bool
	directed bool // even with no arc
}

func directAll(edges int, directed bool) directEdges {
	return directEdges{slices.Repeat([]bool{directed}, edges), directed}
}

func (s directEdges) apply(f *netpadfmt.File) (edit, Change) {
	g := f.Graph
	directed := s.directed || slices.Contains(s.isArc, true)
	mixed := directed && slices.Contains(s.isArc, false)
	var edits batch
	switch named := g.Edges.Column(graph.DirectedColumn); {
	case named == nil:
	case named == g.Directions().Column():
		edits = batch{swapColumn{part: netpadfmt.Edges, name: graph.DirectedColumn}}
	case mixed || directed && named.Kind() == graph.Bool:
		edits = batch{renaming{netpadfmt.Edges, graph.DirectedColumn, g.Edges.FreeName(graph.DirectedColumn)}}
	}
	if mixed {
		edits = append(edits, putColumn(netpadfmt.Edges, graph.BoolColumn(graph.DirectedColumn, s.isArc)))
	}
	return append(edits, setDirected(directed)).apply(f)
}

// Reverse swaps the ends of the selected edges, or of all edges if none is selected. They keep their course.
func (d *Document) Reverse() {
	g := d.Graph()
	edges := d.selection.Edges
	if len(edges) == 0 {
		edges = span(0, g.NumEdges())
	}
	if len(edges) == 0 {
		return
	}
	ends := d.reconnect(edges, func(source, target int32) (int32, int32) { return source, target })
	turned := graph.New(g.NumVertices(), ends.source, ends.target)
	edits := []edit{ends}
	for _, course := range []drawn.Column{drawn.Bend, drawn.BendPoints} {
		if c := course.In(&g.Edges); c != nil {
			cells := c.Pick(edges)
			turned.Edges.Put(cells)
			edits = append(edits, setCells{netpadfmt.Edges, edges, cells})
		}
	}
	links.Turn(turned, slices.Repeat([]bool{true}, len(edges))) // in the slices that the edits hold
	d.do("Reverse", edits...)
}

// Simplify drops self-loops, and every edge that is not the lightest way from one vertex to another, so that all
// directions and distances stay. It returns the number of edges removed.
func (d *Document) Simplify() int {
	removed := d.redundantEdges(d.Graph())
	if len(removed) > 0 {
		d.do("Simplify", removeRows{edges: removed})
	}
	return len(removed)
}

// SimplifyUndirected makes the graph undirected and simplifies it, in one step.
func (d *Document) SimplifyUndirected() int {
	g := d.Graph()
	if !g.Directed {
		return d.Simplify()
	}
	source, target := g.Ends()
	removed := d.redundantEdges(graph.New(g.NumVertices(), source, target))
	d.do("Simplify as undirected", directAll(g.NumEdges(), false), removeRows{edges: removed})
	return len(removed)
}

// redundantEdges takes the ends and directions from g, and the weights from the document.
func (d *Document) redundantEdges(g *graph.Graph) []int32 {
	return others(links.Simple(g, d.Table(netpadfmt.Edges).Column(drawn.Weight.Name)), g.NumEdges())
}
