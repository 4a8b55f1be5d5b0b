package player

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// The walk keeps this far, in vertex radii, from the edge on its left and from each vertex's centre.
const (
	walkClearance = 0.75
	walkCircle    = 1.6
)

// walk draws ordered arcs as one line that runs beside each edge and round each vertex. When the order is
// new, the line grows from its start.
func (s *sketch) walk(v view) {
	var order []int
	for i, position := range v.Cells {
		if _, _, ok := s.ends(v, i); ok && position != trace.None {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(v.Cells[i], v.Cells[j]) })
	reached := float64(len(order))
	if v.moves() {
		reached *= s.progress
	}
	for k, i := range slices.Backward(order) { // so that each vertex's first visit has the last word
		if s.progress < 1 {
			s.unreached[v.to[i]] = float64(k+1) > reached
		}
	}

	aside := math.Asin(walkClearance / walkCircle)
	onCircle := func(centre draw.Point, angle float64) draw.Point {
		return centre.Add(draw.Point{X: math.Cos(angle), Y: math.Sin(angle)}.Times(walkCircle * s.radius))
	}
	line := func(from, to draw.Point) {
		s.stroke(draw.Mark{Kind: draw.Line, From: from, To: to, Color: s.tour, Weight: 1.1})
	}
	var arrival float64 // the angle at the last head, back along its arc
	for k, i := range order[:int(math.Ceil(reached))] {
		from, to, _ := s.ends(v, i)
		way := math.Atan2(to.Y-from.Y, to.X-from.X)
		if k > 0 && s.legible && v.to[order[k-1]] == v.from[i] && s.isVertex(v.from[i]) {
			sweep := 2*math.Pi - math.Mod(way-arrival+4*math.Pi+1e-6, 2*math.Pi) - 2*aside
			pieces := math.Ceil(math.Abs(sweep) / 0.3)
			for piece := range int(pieces) {
				angle := arrival - aside - sweep*float64(piece)/pieces
				line(onCircle(from, angle), onCircle(from, angle-sweep/pieces))
			}
		}
		arrival = way + math.Pi
		start, end := onCircle(from, way+aside), onCircle(to, arrival-aside)
		if part := reached - float64(k); part < 1 {
			tip := start.Towards(end, part)
			line(start, tip)
			s.marks = append(s.marks, draw.Mark{Kind: draw.Dot, From: tip, Color: s.fresh, Weight: 1.3})
			break
		}
		line(start, end)
		if v.latest {
			s.badge(v, i, s.tour)
		}
	}
	s.explain(draw.Mark{Kind: draw.Line, Color: s.tour, Weight: 1.1}, "the "+v.On+" in order of "+v.Name)
}
