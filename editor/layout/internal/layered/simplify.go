package layered

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// simplifier takes the needless knots out of strands.
type simplifier struct {
	strands  []strand
	boxes    []plane.Box // the vertices' rooms, and then the labels and loops
	vertices int32
	index    *plane.Index
	frames   []plane.Box
	nearby   *plane.Index // of the strands
}

// brush is how near a shortcut may come to a box or to another edge's knot.
const brush = 5.0

func (s *sheet) newSimplifier(strands []strand, places []plane.Point, labels []plane.Box) *simplifier {
	t := &simplifier{strands: strands, frames: s.Frames(places)}
	t.boxes = append(plane.Placed(s.Rooms, places), labels...)
	for e := range int32(len(s.Source)) {
		if l, isLoop := s.loops[e]; isLoop {
			t.boxes = append(t.boxes, l.room.Moved(places[s.Source[e]]))
		}
	}
	t.index, t.vertices = plane.IndexOf(t.boxes), int32(len(places))
	return t
}

// simplify drops each knot without which its edge still clears every box, and crosses no more than before.
// In a tangled drawing, where counting crossings would cost too much, it drops those that hardly turn the edge.
func (t *simplifier) simplify(ctx context.Context, tangled bool) {
	const rounds = 2
	strands := t.strands
	for i := range strands {
		strands[i].knots = dropInLine(strands[i].knots)
	}
	if tangled {
		return
	}
	t.nearby = plane.NewIndex(plane.Enclosing(t.boxes), len(strands))
	for i, st := range strands {
		for k := range st.knots[1:] {
			t.nearby.AddSegment(int32(i), st.knots[k].Point, st.knots[k+1].Point)
		}
	}
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		for i := range strands {
			t.pull(int32(i))
		}
	}
}

// dropInLine removes the knots that are on the line between their neighbours, or as near as cannot be seen.
func dropInLine(knots []knot) []knot {
	const unseen = 0.4
	kept := knots[:1]
	// The slopes from the last knot kept that pass all those dropped since.
	least, most := -1e18, 1e18
	for k := 1; k < len(knots)-1; k++ {
		from := kept[len(kept)-1].Point
		here, next := knots[k].Sub(from), knots[k+1].Sub(from)
		least, most = max(least, (here.X-unseen)/here.Y), min(most, (here.X+unseen)/here.Y)
		if slope := next.X / next.Y; knots[k].label || slope < least || slope > most {
			kept = append(kept, knots[k])
			least, most = -1e18, 1e18
		}
	}
	return append(kept, knots[len(knots)-1])
}

func (t *simplifier) pull(i int32) {
	st := &t.strands[i]
	// A straight line may be clear although no one knot can go.
	if !st.parallel && t.shortcut(i, 0, len(st.knots)-1) {
		return
	}
	if st.parallel && !slices.ContainsFunc(st.knots, func(k knot) bool { return k.label }) {
		return
	}
	for k := 0; k+2 < len(st.knots); {
		if !t.shortcut(i, k, k+2) {
			k++
		}
	}
}

// shortcut joins two knots of a strand directly if it may, and reports whether it did.
func (t *simplifier) shortcut(i int32, from, to int) bool {
	st := &t.strands[i]
	old := st.knots[from : to+1]
	if len(old) == 2 {
		return true
	}
	p, q := old[0].Point, old[len(old)-1].Point
	for _, k := range old[1 : len(old)-1] {
		// A straight edge has its label at its middle anyway.
		if k.label && (len(old) < len(st.knots) || k.DistanceTo(p, q) > brush) {
			return false
		}
	}
	if !t.clearOfBoxes(st, old) || !t.clearOfStrands(i, old) {
		return false
	}
	t.nearby.AddSegment(i, p, q)
	st.knots = slices.Delete(st.knots, from+1, to)
	return true
}

func (t *simplifier) clearOfBoxes(st *strand, old []knot) bool {
	p, q := old[0].Point, old[len(old)-1].Point
	for b := range t.index.Along(p, q, brush) {
		box := t.boxes[b]
		if b == st.upper || b == st.lower || !box.Grown(brush).CutBy(p, q) {
			continue
		}
		if !slices.ContainsFunc(old, func(k knot) bool { return k.label && box.Centre().Sub(k.Point).Square() < 1 }) {
			return false
		}
	}
	for _, frame := range t.frames {
		if frame.Grown(brush).CutBy(p, q) && !cuts(old, frame) {
			return false
		}
	}
	return true
}

// blocked reports whether a piece of a strand's curve meets a vertex, or a label, loop or frame that its
// knots kept clear of.
func (t *simplifier) blocked(i int, p, q plane.Point) bool {
	const margin = 1.5
	st := &t.strands[i]
	for b := range t.index.Along(p, q, margin) {
		met := b != st.upper && b != st.lower && t.boxes[b].Grown(margin).CutBy(p, q)
		if met && (b < t.vertices || !cuts(st.knots, t.boxes[b].Grown(margin))) {
			return true
		}
	}
	return slices.ContainsFunc(t.frames, func(frame plane.Box) bool {
		return frame.CutBy(p, q) && !cuts(st.knots, frame)
	})
}

func cuts(knots []knot, box plane.Box) bool {
	for k := range knots[1:] {
		if box.CutBy(knots[k].Point, knots[k+1].Point) {
			return true
		}
	}
	return false
}

// clearOfStrands reports whether the line between the ends of some knots crosses no strand more often than
// they do, and brushes against no strand's knot.
func (t *simplifier) clearOfStrands(i int32, old []knot) bool {
	p, q := old[0].Point, old[len(old)-1].Point
	for j := range t.nearby.Along(p, q, brush) {
		other := t.strands[j].knots
		gained := 0
		for k := 1; j != i && k < len(other) && other[k-1].Y <= q.Y; k++ {
			a, b := other[k-1].Point, other[k].Point
			if b.Y < p.Y {
				continue
			}
			if near := b.DistanceTo(p, q); k+1 < len(other) && near < brush && near < distance(b, old)-0.1 {
				return false
			}
			if plane.Crosses(p, q, a, b) {
				gained++
			}
			for m := range old[1:] {
				if plane.Crosses(old[m].Point, old[m+1].Point, a, b) {
					gained--
				}
			}
		}
		if gained > 0 {
			return false
		}
	}
	return true
}

func distance(p plane.Point, knots []knot) float64 {
	least := p.DistanceTo(knots[0].Point, knots[1].Point)
	for k := 2; k < len(knots); k++ {
		least = min(least, p.DistanceTo(knots[k-1].Point, knots[k].Point))
	}
	return least
}
