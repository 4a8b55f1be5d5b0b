package route

import "github.com/netpad-go/netpad/editor/layout/internal/plane"

// field is the obstacles: the vertices' rooms, and then the groups' frames.
type field struct {
	*plane.Diagram
	places []plane.Point
	boxes  []plane.Box
	margin []float64 // each box's clearance: at most half the way to the nearest other
	index  *plane.Index

	framesOpen bool // lets edges through every frame, when there is no other way

	budget
}

func newField(d *plane.Diagram, places []plane.Point) *field {
	const tightest = 0.01
	f := &field{Diagram: d, places: places, boxes: append(plane.Placed(d.Rooms, places), d.Frames(places)...)}
	f.index = plane.IndexOf(f.boxes)
	for i, b := range f.boxes {
		margin := clearance
		for other := range f.index.In(b.Grown(2 * clearance)) {
			// A frame overlaps its members, and that leaves neither less room.
			twoVertices := int(other) != i && max(i, int(other)) < len(places) &&
				!d.IsFrame(int32(i)) && !d.IsFrame(other)
			if gap := b.Gap(f.boxes[other]); gap >= 0 || twoVertices {
				margin = min(margin, gap/2)
			}
		}
		f.margin = append(f.margin, max(margin, tightest))
	}
	return f
}

// ends returns the centres between which an edge runs.
func (f *field) ends(e int32) (from, to plane.Point) {
	return f.places[f.Source[e]], f.places[f.Target[e]]
}

// obstructs reports whether an edge must go round a box. It cannot go round one that covers an end.
func (f *field) obstructs(box, e int32) bool {
	from, to := f.ends(e)
	if f.framesOpen && int(box) >= len(f.places) || box == f.Source[e] || box == f.Target[e] {
		return false
	}
	for _, end := range [2]int32{f.Source[e], f.Target[e]} {
		if f.IsFrame(end) && f.boxes[end].Holds(f.boxes[box].Centre()) { // the edge stops short of it
			return false
		}
	}
	near := f.boxes[box].Grown(f.margin[box])
	return !near.Holds(from) && !near.Holds(to)
}

// blocker returns a box that a segment of an edge comes too near, or None. Too near is a share of its margin.
func (f *field) blocker(e int32, p, q plane.Point, share float64) int32 {
	for box := range f.index.Along(p, q, share*clearance) {
		f.spent += lookSteps
		if f.boxes[box].Grown(share*f.margin[box]).CutBy(p, q) && f.obstructs(box, e) {
			return box
		}
	}
	return plane.None
}

func (f *field) clear(e int32, line []plane.Point, share float64) bool {
	for k := range line[1:] {
		if f.blocker(e, line[k], line[k+1], share) != plane.None {
			return false
		}
	}
	return true
}

func (f *field) throughVertex(e int32, line []plane.Point) bool {
	for k := range line[1:] {
		for v := range f.index.Along(line[k], line[k+1], 0) {
			if int(v) >= len(f.places) || v == f.Source[e] || v == f.Target[e] || f.IsFrame(v) {
				continue
			}
			if (f.IsFrame(f.Source[e]) || f.IsFrame(f.Target[e])) && !f.obstructs(v, e) {
				continue
			}
			if f.Shapes[v].Moved(f.places[v]).CutBy(line[k], line[k+1]) {
				return true
			}
		}
	}
	return false
}
