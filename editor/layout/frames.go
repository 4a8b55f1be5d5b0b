package layout

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/drawn"
)

// markFrames tells a diagram which vertices stand for their groups. One that is alone in its group is
// like any other vertex.
func markFrames(d *plane.Diagram, frames []int32) {
	if !slices.ContainsFunc(frames, func(v int32) bool { return v >= 0 }) {
		return
	}
	vertices, groups := d.Members()
	d.FrameOf = slices.Repeat([]int32{plane.None}, len(d.Groups))
	for _, v := range frames {
		if v < 0 {
			continue
		}
		if g := d.GroupOf[v]; len(vertices[g+1])+len(groups[g+1]) > 1 {
			d.FrameOf[g] = v
		}
	}
}

// shrinkFrames makes a mere dot of each vertex that stands for its group, and has the group leave room for its box.
// A new drawing can then place it as a member. It returns d.
func shrinkFrames(d *plane.Diagram) *plane.Diagram {
	for g, v := range d.FrameOf {
		if v == plane.None {
			continue
		}
		least, size := d.Groups[g].Least, d.Shapes[v].Size()
		d.Groups[g].Least = plane.Pt(max(least.X, size.X), max(least.Y, size.Y))
		d.Shapes[v] = plane.Around(point{}, size.Times(1/max(size.X, size.Y)))
		d.Rooms[v] = d.Shapes[v]
	}
	d.FrameOf = nil
	return d
}

// centreFrames sets the vertices that stand for groups round those groups' members, and reports whether there are any.
func (t *task) centreFrames(unit float64) (found bool) {
	groups := t.file.Drawing.Groups
	if !slices.ContainsFunc(drawn.Nest(t.graph, groups).Frames(t.graph, groups), func(v int32) bool { return v >= 0 }) {
		return false
	}
	d := t.diagram(t.graph, unit)
	frames := d.FrameOf
	for g, box := range shrinkFrames(d).Frames(t.places) {
		if v := frames[g]; v != plane.None && (t.fixed == nil || !t.fixed[v]) {
			t.places[v] = box.Centre()
		}
	}
	return true
}
