package editor

import (
	"context"
	"errors"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Copy returns the selection as the text of a .netpad file.
func (d *Document) Copy() (string, error) {
	var text strings.Builder
	_, err := netpadfmt.Write(&text, &netpadfmt.File{Graph: d.SelectedPart().Graph}, "netpad")
	return text.String(), err
}

// Cut deletes the selection, once the caller has copied it.
func (d *Document) Cut() { d.deleteAs("Cut") }

// ParseClipboard reads text in any format, such as an edge list, as a graph with positions.
func ParseClipboard(ctx context.Context, text string) (*graph.Graph, error) {
	return ParseClipboardAs(ctx, text, false)
}

// ParseClipboardAs is ParseClipboard for a document that may be directed. A plain list of edges does not say
// whether it is, so it is taken to be the same.
func ParseClipboardAs(ctx context.Context, text string, directed bool) (*graph.Graph, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the clipboard is empty; copy part of a graph, or the text of an edge list")
	}
	f, details, err := netpadfmt.Read(strings.NewReader(text), "the clipboard", netpadfmt.ReadOptions{})
	if err != nil {
		return nil, err
	}
	if plainList := details.Table || details.Format == "edgelist"; directed && plainList && !f.Graph.Directed {
		f.Graph.SetDirected(true)
	}
	return f.Graph, place(ctx, f, nil)
}

// Paste adds a graph that has positions, centred on a point, and selects it.
func (d *Document) Paste(part *graph.Graph, at draw.Point) {
	if x, y, _ := part.Positions(); len(x) > 0 {
		box := boundsOf(x, y)
		d.merge("Paste", part, draw.Point{X: at.X - (box.Min.X+box.Max.X)/2, Y: at.Y - (box.Min.Y+box.Max.Y)/2})
	}
}

// Duplicate adds a copy of the selection beside it, and selects the copy.
func (d *Document) Duplicate() {
	if !d.selection.Empty() {
		step := 2 * d.GridSpacing()
		d.merge("Duplicate", d.SelectedPart().Graph, draw.Point{X: step, Y: step})
	}
}

// merge adds the part, shifted. Its vertices keep their ids where those are free, and its edges their directions.
func (d *Document) merge(name string, part *graph.Graph, shift draw.Point) {
	g := d.Graph()
	a := d.newAddition()
	a.lastNumber = max(greatestNumericID(g), greatestNumericID(part))
	taken := make(map[string]bool, part.NumVertices())
	for v := range part.NumVertices() {
		taken[part.ID(v)] = false
	}
	for v := range g.NumVertices() {
		if _, shared := taken[g.ID(v)]; shared {
			taken[g.ID(v)] = true
		}
	}
	x, y, _ := part.Positions()
	for v := range part.NumVertices() {
		id := part.ID(v)
		if taken[id] {
			id = a.freshID()
		}
		a.addVertex(id, draw.Point{X: x[v] + shift.X, Y: y[v] + shift.Y})
	}
	source, target := part.Ends()
	for e, u := range source {
		a.addEdge(int32(g.NumVertices())+u, int32(g.NumVertices())+target[e])
	}

	var edits []edit
	insert := a.edit()
	bring := func(which netpadfmt.Part, rows *rowSet) {
		for _, c := range pastedColumns(g, part, which) {
			if columnChange(which, c.Name()) != Positions {
				room, kind := d.makeRoom(which, c.Name(), c.Kind())
				edits = append(edits, room...)
				rows.cells = append(rows.cells, convertColumn(c, kind))
			}
		}
	}
	bring(netpadfmt.Vertices, &insert.vertices)
	bring(netpadfmt.Edges, &insert.edges)
	edits = append(edits, insert)
	switch isArc := append(arcMarks(g), arcMarks(part)...); {
	case g.NumVertices() == 0:
		edits = append(edits, directEdges{isArc: isArc, directed: part.Directed})
	case part.NumEdges() > 0 && (part.Directed != g.Directed || part.Mixed()):
		edits = append(edits, directEdges{isArc: isArc})
	}
	d.do(name, edits...)
	d.Select(insert.vertices.at, insert.edges.at)
}

// pastedColumns returns the part's attributes. One called "directed" gets another name if g would take it for
// directions, or has its directions there.
func pastedColumns(g, part *graph.Graph, which netpadfmt.Part) (columns []*graph.Column) {
	for _, c := range tableOf(part, which).Columns() {
		inTheWay := which == netpadfmt.Edges && c.Name() == graph.DirectedColumn && g.Directed
		switch {
		case c == part.Directions().Column():
		case inTheWay && (c.Kind() == graph.Bool || g.Directions().Column() != nil):
			columns = append(columns, c.Renamed(part.Edges.FreeName(c.Name())))
		default:
			columns = append(columns, c)
		}
	}
	return columns
}
