package layout

import (
	"slices"
	"unicode/utf8"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// labelGap is the space between a shape and a label beside it.
const labelGap = 4.0

// plain reports whether every vertex is the usual dot, which the layouts leave room for anyway.
func (t *task) plain() bool {
	for _, column := range []drawn.Column{
		drawn.Size, drawn.BoxWidth, drawn.BoxHeight, drawn.FitLabel, drawn.LabelSide,
	} {
		if column.In(&t.graph.Vertices) != nil {
			return false
		}
	}
	shapes := t.graph.Vertices.Column(drawn.Shape.Name)
	for v := 0; shapes != nil && v < shapes.Len(); v++ {
		if shapes.At(v).String() == "none" {
			return false
		}
	}
	return len(t.file.Drawing.Groups) == 0 && t.pinned == nil
}

// withStyledSizes returns g, or a copy with a size column if the file's style sets the sizes.
func withStyledSizes(g *graph.Graph, f *netpadfmt.File) *graph.Graph {
	setsSize := func(m netpadfmt.Mapping) bool { return m.Show == netpadfmt.Size }
	if !slices.ContainsFunc(f.Style, setsSize) && (f.Run == nil || !slices.ContainsFunc(f.Run.Style, setsSize)) {
		return g
	}
	scene := draw.NewScene(f.WithGraph(g), draw.Light)
	sizes := make([]float64, g.NumVertices())
	for v := range sizes {
		sizes[v] = scene.Diameter(v)
	}
	g = g.Clone()
	g.Vertices.Put(graph.FloatColumn(drawn.Size.Name, sizes))
	return g
}

// unit returns the length that the picture counts as 1 for the sizes that the file leaves to it.
func (t *task) unit() float64 { return draw.NewScene(t.file.WithGraph(t.graph), draw.Light).Unit() }

// diagram measures the vertices and groups of g, which is the task's graph or a part of it.
func (t *task) diagram(g *graph.Graph, unit float64) *plane.Diagram {
	sizes := extent.Of(g, t.file.Drawing.Math)
	sizes.Unit = unit
	d := &plane.Diagram{Shapes: make([]plane.Box, g.NumVertices()), Rooms: make([]plane.Box, g.NumVertices())}
	d.Source, d.Target = g.Ends()
	for v := range d.Shapes {
		d.Shapes[v] = plane.Around(point{}, sizeOf(sizes.Vertex(v)))
		label, side := sizes.SideLabel(v)
		d.Rooms[v] = withLabel(d.Shapes[v], sizeOf(label), side)
	}
	nesting := drawn.Nest(g, t.file.Drawing.Groups)
	addGroups(d, nesting, func(group int32) plane.Group {
		padding := plane.Box{}.Grown(drawn.GroupPadding * unit)
		title := sizes.Title(t.file.Drawing.Groups[group])
		if title.Width > 0 {
			padding.Min.Y -= max(drawn.GroupTitle*unit, title.Height)
		}
		return plane.Group{Padding: padding, Least: plane.Pt(title.Width+padding.Size().X, 0)}
	})
	markFrames(d, nesting.Frames(g, t.file.Drawing.Groups))
	// A group's frame makes room for a name that will not fit inside its vertex.
	for v, group := range d.GroupOf {
		if group == plane.None || d.IsFrame(int32(v)) || d.Rooms[v] != d.Shapes[v] {
			continue
		}
		if sizes.Boxed(v) {
			label, side := sizes.Overflow(v)
			d.Rooms[v] = withLabel(d.Shapes[v], sizeOf(label), side)
			continue
		}
		name, shape := t.measure(nameOf(g, v), unit), d.Shapes[v].Size()
		if name.X >= 1.1*shape.Y || name.Y >= shape.Y {
			d.Rooms[v] = withLabel(d.Shapes[v], name, "below")
		}
	}
	return d
}

// nameOf returns a vertex's label, or else its id.
func nameOf(g *graph.Graph, v int) string {
	if labels := g.Vertices.Column(drawn.Label.Name); labels != nil && labels.Has(v) {
		return labels.At(v).String()
	}
	return g.ID(v)
}

func (t *task) measure(text string, unit float64) point {
	block := typeface.Font{Size: drawn.FontSize * unit, Math: t.file.Drawing.Math}.Block(text, 0)
	return plane.Pt(block.Width, block.Height)
}

func sizeOf(s extent.Size) point { return plane.Pt(s.Width, s.Height) }

// withLabel returns the box round a shape and a label at one of its sides, or else on it.
func withLabel(shape plane.Box, label point, side string) plane.Box {
	way, beside := map[string]point{"above": {Y: -1}, "below": {Y: 1}, "left": {X: -1}, "right": {X: 1}}[side]
	if !beside {
		return shape.Union(plane.Around(point{}, label))
	}
	reach := shape.Max.Add(label.Times(0.5)).Add(plane.Pt(labelGap, labelGap))
	return shape.Union(plane.Around(plane.Pt(way.X*reach.X, way.Y*reach.Y), label))
}

// addGroups gives a diagram the groups that hold a vertex, each after its parent.
func addGroups(d *plane.Diagram, nesting drawn.Nesting, measure func(group int32) plane.Group) {
	renumbered := slices.Repeat([]int32{plane.None}, len(nesting.Parent))
	var add func(group int32) int32
	add = func(group int32) int32 {
		if group == drawn.NoGroup {
			return plane.None
		}
		if renumbered[group] == plane.None {
			frame := measure(group)
			frame.Parent = add(nesting.Parent[group])
			renumbered[group] = int32(len(d.Groups))
			d.Groups = append(d.Groups, frame)
		}
		return renumbered[group]
	}
	for _, group := range nesting.GroupOf {
		d.GroupOf = append(d.GroupOf, add(group))
	}
	if d.Groups == nil {
		d.GroupOf = nil
	}
}

// addLabels gives a diagram of g its edges' labels, and room at one side for the names that are too long to go
// inside their dots.
func (t *task) addLabels(d *plane.Diagram, g *graph.Graph, side string) {
	const longestInside = 4
	sizes := extent.Of(g, t.file.Drawing.Math)
	if g.Edges.Column(drawn.EdgeLabel.Name) != nil {
		d.Labels = make([]point, g.NumEdges())
		for e := range d.Labels {
			d.Labels[e] = sizeOf(sizes.EdgeLabel(e))
		}
	}
	sides := drawn.LabelSide.In(&g.Vertices)
	names := make([]string, g.NumVertices())
	wordy := false
	for v := range names {
		if sizes.Boxed(v) || sides != nil && sides.Has(v) || d.Group(int32(v)) != plane.None {
			continue
		}
		names[v] = nameOf(g, v)
		isNumber := !slices.ContainsFunc([]byte(names[v]), func(b byte) bool { return b > '9' })
		wordy = wordy || !isNumber && utf8.RuneCountInString(names[v]) > longestInside
	}
	for v, name := range names {
		if wordy && utf8.RuneCountInString(name) > 2 {
			d.Rooms[v] = withLabel(d.Shapes[v], t.measure(name, 1), side)
		}
	}
}
