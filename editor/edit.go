package editor

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Change says which aspects of a document changed.
type Change uint8

// The aspects of a document.
const (
	Positions Change = 1 << iota
	Looks            // columns, ids, styles or the report
	Content          // anything that a program's answer could depend on
	Structure        // the numbering of vertices and edges
	Selected
	Viewed // the viewport, or what a gesture shows
	Hovered
	Saved

	Data = Positions | Looks | Content | Structure
)

// An edit changes a file and yields its own inverse, so undo and redo share one path.
// It holds only what it changes.
type edit interface {
	apply(f *netpadfmt.File) (inverse edit, change Change)
}

func tableOf(g *graph.Graph, part netpadfmt.Part) *graph.Table {
	if part == netpadfmt.Edges {
		return &g.Edges
	}
	return &g.Vertices
}

// columnChange tells the columns that only affect the picture from those that programs may read.
func columnChange(part netpadfmt.Part, name string) Change {
	column, isDrawn := drawn.Of(part).Find(name)
	switch {
	case !isDrawn || column.Outdates:
		return Looks | Content
	case column.Type == drawn.Coordinate:
		return Positions
	}
	return Looks
}

// batch applies its edits in order.
type batch []edit

func (b batch) apply(f *netpadfmt.File) (edit, Change) {
	inverse := make(batch, len(b))
	var all Change
	for i, e := range b {
		var change Change
		inverse[len(b)-1-i], change = e.apply(f)
		all |= change
	}
	return inverse, all
}

// setCells writes cells[i] to rows[i] of the existing column of the same name and kind.
type setCells struct {
	part  netpadfmt.Part
	rows  []int32
	cells *graph.Column
}

func (s setCells) apply(f *netpadfmt.File) (edit, Change) {
	column := tableOf(f.Graph, s.part).Column(s.cells.Name())
	inverse := setCells{s.part, s.rows, column.Pick(s.rows)}
	for i, row := range s.rows {
		column.Set(int(row), s.cells.At(i))
	}
	return inverse, columnChange(s.part, column.Name())
}

// swapColumn takes out the column called name, if there is one, and puts in another at the same place.
// With no column to take out, the place is index. With none to put in, it only removes.
type swapColumn struct {
	part   netpadfmt.Part
	name   string
	column *graph.Column
	index  int
}

func putColumn(part netpadfmt.Part, c *graph.Column) swapColumn {
	return swapColumn{part, c.Name(), c, math.MaxInt}
}

func (s swapColumn) apply(f *netpadfmt.File) (edit, Change) {
	table := tableOf(f.Graph, s.part)
	columns := table.Columns()
	for _, c := range columns {
		table.Remove(c.Name())
	}
	inverse := swapColumn{part: s.part, name: s.name, index: min(s.index, len(columns))}
	if i := slices.IndexFunc(columns, func(c *graph.Column) bool { return c.Name() == s.name }); i >= 0 {
		inverse.column = columns[i]
		inverse.index = i
		columns = slices.Delete(columns, i, i+1)
	}
	if s.column != nil {
		inverse.name = s.column.Name()
		columns = slices.Insert(columns, inverse.index, s.column)
	}
	for _, c := range columns {
		table.Put(c)
	}
	return inverse, columnChange(s.part, s.name) | Looks
}

// setEnds reconnects edges.
type setEnds struct{ edges, source, target []int32 }

func (s setEnds) apply(f *netpadfmt.File) (edit, Change) {
	source, target := f.Graph.Ends()
	inverse := setEnds{s.edges, make([]int32, len(s.edges)), make([]int32, len(s.edges))}
	for i, e := range s.edges {
		inverse.source[i], inverse.target[i] = source[e], target[e]
		source[e], target[e] = s.source[i], s.target[i]
	}
	return inverse, Looks | Content
}

// setID renames a vertex.
type setID struct {
	vertex int
	id     string
}

func (s setID) apply(f *netpadfmt.File) (edit, Change) {
	inverse := setID{s.vertex, f.Graph.ID(s.vertex)}
	f.Graph.SetID(s.vertex, s.id)
	return inverse, Looks
}

// setDirected says whether edges have a direction.
type setDirected bool

func (s setDirected) apply(f *netpadfmt.File) (edit, Change) {
	inverse := setDirected(f.Graph.Directed)
	f.Graph.Directed = bool(s)
	return inverse, Looks | Content
}

// setHeader replaces everything in the file but its graph.
type setHeader struct{ header *netpadfmt.File }

func headerEdit(f *netpadfmt.File, change func(header *netpadfmt.File)) setHeader {
	header := f.WithGraph(nil)
	change(header)
	return setHeader{header}
}

func (s setHeader) apply(f *netpadfmt.File) (edit, Change) {
	inverse := setHeader{f.WithGraph(nil)}
	*f = *s.header.WithGraph(f.Graph)
	return inverse, Looks
}

// swapGraph replaces the whole graph.
type swapGraph struct{ graph *graph.Graph }

func (s swapGraph) apply(f *netpadfmt.File) (edit, Change) {
	inverse := swapGraph{f.Graph}
	f.Graph = s.graph
	return inverse, Data
}

// changeDrawing changes the groups, the notes or the backdrop, in a copy of the file's drawing.
type changeDrawing func(*drawn.Drawing)

func (c changeDrawing) apply(f *netpadfmt.File) (edit, Change) {
	before := f.Drawing
	f.Drawing = before.Clone()
	c(&f.Drawing)
	return changeDrawing(func(drawing *drawn.Drawing) { *drawing = before }), Looks
}

// later works its edits out when its turn comes, from the document as the edits before it have left it.
type later func() []edit

func (l later) apply(f *netpadfmt.File) (edit, Change) { return batch(l()).apply(f) }

// looksOnly is an edit that outdates no result, whatever columns it touches.
type looksOnly struct{ edit }

func (l looksOnly) apply(f *netpadfmt.File) (edit, Change) {
	inverse, change := l.edit.apply(f)
	return looksOnly{inverse}, change &^ Content
}
