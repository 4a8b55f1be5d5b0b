package dot

import (
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// router turns the edges' drawn columns, any of which may be nil, into Graphviz's splines.
type router struct {
	nodes               *nodeLooks
	bends, styles, bows *graph.Column
}

// course is a line of curves. Its parameter runs from 0 to their number.
type course []drawn.Cubic

func (c course) at(t float64) drawn.Point {
	i := min(int(t), len(c)-1)
	return c[i].At(t - float64(i))
}

// leaves returns the parameter at which the line first leaves a region, on its way from one parameter to another.
func (c course) leaves(holds func(drawn.Point) bool, from, to float64) float64 {
	const stepsPerCurve, halvings = 16, 12
	step := math.Copysign(1.0/stepsPerCurve, to-from)
	inside, outside := from, from
	for outside != to && holds(c.at(outside)) {
		inside = outside
		outside = min(max(outside+step, min(from, to)), max(from, to))
	}
	for range halvings {
		if middle := (inside + outside) / 2; holds(c.at(middle)) {
			inside = middle
		} else {
			outside = middle
		}
	}
	return outside
}

// course returns an edge's line from centre to centre, or nil if it is Graphviz's to route.
func (r router) course(e, u, v int) course {
	from, placedFrom := r.nodes.centre(u)
	to, placedTo := r.nodes.centre(v)
	bends, _ := drawn.ParsePoints(look.At(r.bends, e).String())
	bow := look.At(r.bows, e).Float()
	switch {
	case !placedFrom || !placedTo:
	case len(bends) == 1 && u == v:
		return course{teardrop(from, bends[0])}
	case len(bends) > 0 && look.At(r.styles, e).String() == "curved":
		return drawn.Spline(slices.Concat([]drawn.Point{from}, bends, []drawn.Point{to}))
	case len(bends) > 0:
		return plane.Polyline(slices.Concat([]drawn.Point{from}, bends, []drawn.Point{to}))
	case bow != 0 && from != to:
		if u > v {
			bow = -bow
		}
		lift := bow * 4 / 3 / plane.Distance(from, to)
		c := plane.Polyline([]drawn.Point{from, to})
		for i := 1; i <= 2; i++ {
			c[0][i].X -= lift * (to.Y - from.Y)
			c[0][i].Y += lift * (to.X - from.X)
		}
		return c
	}
	return nil
}

func teardrop(at, tip drawn.Point) drawn.Cubic {
	far := plane.Between(at, tip, 4.0/3)
	across, down := at.Y-tip.Y, tip.X-at.X
	return drawn.Cubic{at, {X: far.X - across, Y: far.Y - down}, {X: far.X + across, Y: far.Y + down}, at}
}

// spline returns an edge's pos, which runs between the outlines and leaves room for any arrow, or "".
func (r router) spline(e, u, v int, isArc bool) string {
	const arrowLength = 10
	c := r.course(e, u, v)
	if c == nil {
		return ""
	}
	start := c.leaves(r.nodes.holds(u), 0, float64(len(c)))
	end := c.leaves(r.nodes.holds(v), float64(len(c)), start)
	var fields []string
	if isArc {
		tip := c.at(end)
		fields = append(fields, "e,"+formatRounded(tip))
		end = c.leaves(func(p drawn.Point) bool { return plane.Distance(p, tip) < arrowLength }, end, start)
	}
	if end <= start {
		return ""
	}
	fields = append(fields, formatRounded(c.at(start)))
	for i := int(start); float64(i) < end; i++ {
		piece := part(c[i], max(start-float64(i), 0), min(end-float64(i), 1))
		fields = append(fields, formatRounded(piece[1]), formatRounded(piece[2]), formatRounded(piece[3]))
	}
	return strings.Join(fields, " ")
}
