package dot

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// readRoutes gives each edge that Graphviz has routed the bend points with which netpad follows it.
func (d *picture) readRoutes(swapped map[int]bool) {
	s := &d.edges
	if len(d.places) == 0 || !s.says("pos") {
		return
	}
	splines, ownBends, ownBows := s.take("pos"), s.peek(drawn.BendPoints.Name), s.peek(drawn.Bend.Name)
	source, target := d.g.Ends()
	for e := range source {
		from, placedFrom := d.places[source[e]]
		to, placedTo := d.places[target[e]]
		if splines.at(e) == "" || !placedFrom || !placedTo || d.asWritten && (ownBends.stated(e) || ownBows.stated(e)) {
			continue
		}
		samples, curved := sampleSpline(splines.at(e))
		if samples == nil {
			d.in.WarnOnce("pos=%.40q is not a spline; such edges are drawn straight", splines.at(e))
			continue
		}
		if swapped[e] {
			slices.Reverse(samples)
		}
		bends := plane.Fit(slices.Concat([]drawn.Point{from}, samples, []drawn.Point{to}), curved)
		s.setText(drawn.BendPoints, e, drawn.FormatPoints(bends))
		if curved && len(bends) > 0 {
			s.setText(drawn.LineStyle, e, "curved")
		}
	}
}

// sampleSpline returns points along an edge's pos, from tail to head, or nil if it is not a spline. That is the tips
// of its arrows, as s,x,y and e,x,y, and the control points of cubic curves. Merged edges have one after another.
func sampleSpline(pos string) (samples []drawn.Point, curved bool) {
	for spline := range strings.SplitSeq(pos, ";") {
		var start, controls, end []drawn.Point
		for field := range strings.FieldsSeq(spline) {
			list := &controls
			if rest, found := strings.CutPrefix(field, "s,"); found {
				list, field = &start, rest
			} else if rest, found := strings.CutPrefix(field, "e,"); found {
				list, field = &end, rest
			}
			p, ok := parsePoint(field)
			if !ok {
				return nil, false
			}
			*list = append(*list, p)
		}
		if len(controls) < 4 || len(controls)%3 != 1 {
			return nil, false
		}
		along, bent := plane.SampleCurves(controls)
		curved = curved || bent
		along = slices.Concat(start, along, end)
		if len(samples) > 0 && gap(along, samples) < gap(samples, along) {
			samples = append(along, samples...)
		} else {
			samples = append(samples, along...)
		}
	}
	return samples, curved
}

// gap returns how far one line ends from where the next starts.
func gap(line, next []drawn.Point) float64 { return plane.Distance(line[len(line)-1], next[0]) }
