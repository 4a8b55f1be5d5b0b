package editor

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/backdrop"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// merge adds the part, which it changes, shifted and inside a group.
func (d *Document) merge(name string, part *netpadfmt.File, shift draw.Point, into int32) {
	g := d.Graph()
	added := Selection{
		Vertices: span(g.NumVertices(), part.Graph.NumVertices()),
		Edges:    span(g.NumEdges(), part.Graph.NumEdges()),
		notes:    span(d.things.notes, len(part.Drawing.Notes)),
	}
	edits := []edit{d.mergeDrawing(part, shift)}
	if len(added.Vertices) > 0 {
		grouping := d.mergeGroups(part, added.Vertices, into)
		edits = append(edits, d.mergeGraph(part.Graph, shift), grouping)
	}
	d.do(name, edits...)
	d.choose(added)
}

// mergeDrawing brings the notes, and a backdrop if there is none. Maths goes on or off with the part, where that
// changes how the part reads and nothing else.
func (d *Document) mergeDrawing(part *netpadfmt.File, shift draw.Point) changeDrawing {
	adoptsMath := part.Drawing.Math != d.file.Drawing.Math && hasDollars(part) && !hasDollars(d.file)
	return func(drawing *drawn.Drawing) {
		for _, note := range part.Drawing.Notes {
			note.X, note.Y = note.X+shift.X, note.Y+shift.Y
			drawing.Notes = append(drawing.Notes, note)
		}
		if b := part.Drawing.Backdrop; b != nil && drawing.Backdrop == nil {
			drawing.Backdrop = backdrop.Moved(b, 1, drawn.Point(shift))
		}
		if adoptsMath {
			drawing.Math = part.Drawing.Math
		}
	}
}

func hasDollars(f *netpadfmt.File) bool {
	has := func(text string) bool { return strings.Count(text, "$") > 1 }
	for _, labels := range []*graph.Column{
		f.Graph.Vertices.Column(drawn.Label.Name), f.Graph.Edges.Column(drawn.EdgeLabel.Name),
	} {
		for row := 0; labels != nil && row < labels.Len(); row++ {
			if has(labels.At(row).String()) {
				return true
			}
		}
	}
	return slices.ContainsFunc(f.Drawing.Notes, func(n drawn.Note) bool { return has(n.Text) }) ||
		slices.ContainsFunc(f.Drawing.Groups, func(g drawn.Group) bool { return has(g.Label) })
}

// mergeGroups takes the part's group column out of it, and returns the edit that gives its vertices, once they are
// added, groups with ids of their own. A group column that is data stays, under another name if need be.
func (d *Document) mergeGroups(part *netpadfmt.File, vertices []int32, into int32) batch {
	ours, theirs := forestOf(d.file), forestOf(part)
	table := &part.Graph.Vertices
	if column := table.Column(drawn.GroupColumn); column != nil && len(ours.groups)+len(theirs.groups) > 0 {
		if len(theirs.groups) == 0 {
			table.Put(column.Renamed(table.FreeName(column.Name())))
		}
		table.Remove(drawn.GroupColumn)
	}
	if len(theirs.groups) == 0 && into == drawn.NoGroup {
		return nil
	}
	fresh := ours.freshIDs(len(theirs.groups))
	idOf := func(group int32) string {
		if group == drawn.NoGroup {
			return ours.id(into)
		}
		return fresh[group]
	}
	ids := make([]string, len(vertices))
	for v := range ids {
		ids[v] = idOf(theirs.home(int32(v)))
	}
	return batch{d.regroup(vertices, ids, func(drawing *drawn.Drawing) {
		for g, group := range theirs.groups {
			group.ID, group.Parent = fresh[g], idOf(theirs.Parent[g])
			drawing.Groups = append(drawing.Groups, group)
		}
	})}
}

func shiftBends(g *graph.Graph, shift draw.Point) {
	cells := drawn.BendPoints.In(&g.Edges)
	for e := 0; cells != nil && e < cells.Len(); e++ {
		bends := parseBends(cells.At(e))
		for i := range bends {
			bends[i] = tidy(bends[i].Add(shift))
		}
		cells.Set(e, formatBends(bends))
	}
}

// mergeGraph adds the part, shifted. Its vertices keep their ids where those are free, and its edges their directions.
func (d *Document) mergeGraph(part *graph.Graph, shift draw.Point) batch {
	shiftBends(part, shift)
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
	return edits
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
