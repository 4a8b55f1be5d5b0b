package drawio

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// A file holds only the points that the user has set. draw.io finds the rest by the edge's style, and so does this.

type point = drawn.Point

// terminal is an end of an edge. It is fixed at a point, or floats round its shape.
type terminal struct {
	box   plane.Box
	at    point // the centre, if it floats
	fixed bool
	sides string // of w, n, e and s, on which it may leave; empty for all
}

// route returns an edge's path on the page, from port to port.
func route(edge *cell) []point {
	s := edge.style
	from, to := terminalOf(edge, 0), terminalOf(edge, 1)
	var hints []point
	for _, p := range member(edge.geometry, "points").All() {
		hints = append(hints, plane.Sum(pointOf(p), edge.origin))
	}
	kind := s["edgeStyle"]
	if s.on("noEdgeStyle") {
		kind = ""
	}
	bends, square := hints, true
	switch {
	case edge.ends[0] == edge.ends[1] && len(hints) < 2 && !from.fixed && !to.fixed:
		bends = loop(from.box, hints)
	case kind == "orthogonalEdgeStyle" && len(hints) == 0:
		bends = orthogonal(from, to, jetty(s))
	case kind == "orthogonalEdgeStyle" || kind == "segmentEdgeStyle":
		bends = segments(from, to, hints)
	case kind == "elbowEdgeStyle" || kind == "sideToSideEdgeStyle" || kind == "topToBottomEdgeStyle":
		bends = elbow(from, to, hints, isUpright(kind, s, from.box, to.box, hints))
	case kind == "entityRelationEdgeStyle":
		bends = relation(from, to, s.number("segment", 30))
	default:
		square = s.on("orthogonal")
	}
	path := slices.Concat([]point{from.at}, bends, []point{to.at})
	if last := len(path) - 1; square {
		path[last] = to.facing(path[last-1])
		path[0] = from.facing(path[1])
		path = straightened(path)
	}
	if last := len(path) - 1; s.on("curved") && last > 1 { // the curve starts at the outline
		path[0], path[last] = from.exit(path[0], path[1]), to.exit(path[last], path[last-1])
	}
	return path
}

// exit returns where the line from a floating end's port to the next point leaves its box.
func (t terminal) exit(port, next point) point {
	if t.fixed || t.box.Holds(next) {
		return port
	}
	for range 20 {
		if middle := plane.Between(port, next, 0.5); t.box.Holds(middle) {
			port = middle
		} else {
			next = middle
		}
	}
	return port
}

func terminalOf(edge *cell, end int) terminal {
	shape, s, key := edge.ends[end], edge.style, [2]string{"exit", "entry"}[end]
	t := terminal{box: shape.box, at: shape.box.Centre, fixed: s[key+"X"] != "" && s[key+"Y"] != ""}
	t.sides = allowedSides[shape.style["portConstraint"]]
	if own := s[[2]string{"sourcePortConstraint", "targetPortConstraint"}[end]]; own != "" {
		t.sides = allowedSides[own]
	}
	if !t.fixed {
		return t
	}
	ratio := turned(point{X: s.number(key+"X", 0) - 0.5, Y: s.number(key+"Y", 0) - 0.5}, shape.style)
	if s[key+"Perimeter"] != "0" {
		ratio = ontoOutline(ratio, shape.style)
	}
	t.at = plane.Sum(t.box.At(ratio), point{X: s.number(key+"Dx", 0), Y: s.number(key+"Dy", 0)})
	return t
}

var allowedSides = map[string]string{
	"west": "w", "north": "n", "east": "e", "south": "s", "eastwest": "we", "northsouth": "ns",
}

// turned moves a point of a shape as the shape's flips, direction and quarter turns do.
func turned(p point, s style) point {
	quarters := map[string]int{"south": 1, "west": 2, "north": 3}[s["direction"]]
	for range quarters {
		p = point{X: -p.Y, Y: p.X}
	}
	if s.on("flipH") {
		p.X = -p.X
	}
	if s.on("flipV") {
		p.Y = -p.Y
	}
	if rotation := s.number("rotation", 0); math.Mod(rotation, 90) == 0 {
		for range int(math.Mod(rotation, 360)+360) / 90 {
			p = point{X: -p.Y, Y: p.X}
		}
	}
	return p
}

// ontoOutline moves a point, given in fractions of the sides, straight from the centre to the shape's outline.
func ontoOutline(p point, s style) point {
	reach := max(math.Abs(p.X), math.Abs(p.Y))
	if s.shape() == "ellipse" || s["perimeter"] == "ellipsePerimeter" {
		reach = math.Hypot(p.X, p.Y)
	} else if s.shape() == "rhombus" || s["perimeter"] == "rhombusPerimeter" {
		reach = math.Abs(p.X) + math.Abs(p.Y)
	}
	if reach == 0 {
		return p
	}
	return point{X: p.X / (2 * reach), Y: p.Y / (2 * reach)}
}

// level and plumb report whether a horizontal or a vertical line from p can meet the terminal.
func (t terminal) level(p point) bool { return math.Abs(p.Y-t.at.Y) <= t.span().Height/2+0.5 }
func (t terminal) plumb(p point) bool { return math.Abs(p.X-t.at.X) <= t.span().Width/2+0.5 }

// span returns the box in which the end may lie.
func (t terminal) span() plane.Box {
	if t.fixed {
		return plane.Box{Centre: t.at}
	}
	return t.box
}

// facing returns the port from which a floating end reaches the next point squarely, if it can.
func (t terminal) facing(next point) point {
	switch {
	case t.fixed || t.box.Holds(next):
	case t.level(next):
		return point{X: t.at.X, Y: next.Y}
	case t.plumb(next):
		return point{X: next.X, Y: t.at.Y}
	}
	return t.at
}

// transposed swaps x and y, so that one function serves for both directions.
func (t terminal) transposed() terminal {
	t.box = plane.Box{Centre: transposed(t.box.Centre), Width: t.box.Height, Height: t.box.Width}
	t.at = transposed(t.at)
	return t
}

func transposed(p point) point { return point{X: p.Y, Y: p.X} }

// straightened removes the inner points at which a path does not turn.
func straightened(path []point) []point {
	kept := []point{path[0]}
	for i := 1; i < len(path)-1; i++ {
		if plane.DistanceToSegment(path[i], kept[len(kept)-1], path[i+1]) > 0.01 {
			kept = append(kept, path[i])
		}
	}
	return append(kept, path[len(path)-1])
}

// outside removes the bends that lie in the shapes of floating ends.
func outside(bends []point, from, to terminal) []point {
	for len(bends) > 0 && from.span().Holds(bends[0]) {
		bends = bends[1:]
	}
	for len(bends) > 0 && to.span().Holds(bends[len(bends)-1]) {
		bends = bends[:len(bends)-1]
	}
	return bends
}

// loop lies to the right of its shape, or reaches to its one point.
func loop(box plane.Box, hints []point) []point {
	const half = 10
	tip := point{X: box.Right() + 2*half, Y: box.Centre.Y}
	if len(hints) > 0 && !box.Holds(hints[0]) {
		tip = hints[0]
	}
	aside := plane.Way(box.Centre, tip)
	if math.Abs(aside.X) > box.Width/2 {
		reach := max(math.Abs(aside.Y), half)
		return []point{{X: tip.X, Y: box.Centre.Y - reach}, {X: tip.X, Y: box.Centre.Y + reach}}
	}
	reach := max(math.Abs(aside.X), half)
	return []point{{X: box.Centre.X - reach, Y: tip.Y}, {X: box.Centre.X + reach, Y: tip.Y}}
}

// segments turns at each hint, of which it takes x and y in turn.
func segments(from, to terminal, hints []point) []point {
	if len(hints) == 0 {
		return outside([]point{{X: to.at.X, Y: from.at.Y}}, from, to)
	}
	first, last := hints[0], hints[len(hints)-1]
	if from.fixed && from.level(first) && from.plumb(first) && len(hints) > 1 {
		hints = hints[1:]
	}
	horizontal := true // the first leg
	switch {
	case from.level(first) != from.plumb(first):
		horizontal = from.level(first)
	case len(hints)%2 == 0 && (to.level(last) || to.plumb(last)):
		horizontal = to.level(last)
	case to.level(last) || to.plumb(last):
		horizontal = to.plumb(last)
	}
	at := from.at
	var bends []point
	for _, hint := range slices.Concat([]point{first}, hints, []point{to.at}) {
		if horizontal {
			at.Y = hint.Y
		} else {
			at.X = hint.X
		}
		bends = append(bends, at)
		horizontal = !horizontal
	}
	return outside(bends, from, to)
}

// isUpright reports whether an elbow runs from top to bottom, rather than from side to side.
func isUpright(kind string, s style, from, to plane.Box, hints []point) bool {
	if kind != "elbowEdgeStyle" {
		return kind == "topToBottomEdgeStyle"
	}
	both := from.With(to)
	beside := both.Height == from.Height+to.Height
	above := both.Width == from.Width+to.Width
	if len(hints) > 0 {
		beside = math.Abs(hints[0].X-both.Centre.X) > both.Width/2
		above = math.Abs(hints[0].Y-both.Centre.Y) > both.Height/2
	}
	return !beside && (above || s["elbow"] == "vertical")
}

// elbow has one leg across, half way between the ends or at the first hint.
func elbow(from, to terminal, hints []point, upright bool) []point {
	hints = slices.Clone(hints[:min(len(hints), 1)])
	if upright {
		for i := range hints {
			hints[i] = transposed(hints[i])
		}
		bends := elbow(from.transposed(), to.transposed(), hints, false)
		for i := range bends {
			bends[i] = transposed(bends[i])
		}
		return bends
	}
	a, b := from.span(), to.span()
	x := (max(a.Left(), b.Left()) + min(a.Right(), b.Right())) / 2
	bends := []point{{X: x, Y: from.at.Y}, {X: x, Y: to.at.Y}}
	for _, hint := range hints {
		for i, t := range []terminal{from, to} {
			bends[i].X = hint.X
			if !t.fixed && t.level(hint) {
				bends[i].Y = hint.Y
			}
		}
	}
	isInside := func(p point) bool { return a.Holds(p) || b.Holds(p) }
	bends = slices.DeleteFunc(bends, isInside)
	if len(bends) > 0 {
		return bends
	}
	if len(hints) > 0 {
		return slices.DeleteFunc(hints, isInside)
	}
	return []point{{X: x, Y: (max(a.Top(), b.Top()) + min(a.Bottom(), b.Bottom())) / 2}}
}

// relation leaves and enters sideways, with a stub of some length at each end.
func relation(from, to terminal, stub float64) []point {
	a, b := from.span(), to.span()
	leaves, enters := a.Right()+stub, b.Right()+stub
	toLeft, fromLeft := b.Right() < a.Left(), a.Right() < b.Left()
	if toLeft {
		leaves = a.Left() - stub
	}
	if fromLeft {
		enters = b.Left() - stub
	}
	start, end := point{X: leaves, Y: from.at.Y}, point{X: enters, Y: to.at.Y}
	switch middle := (start.Y + end.Y) / 2; {
	case !toLeft && !fromLeft:
		start.X = max(leaves, enters)
		end.X = start.X
	case toLeft == (leaves < enters):
		return []point{start, {X: leaves, Y: middle}, {X: enters, Y: middle}, end}
	}
	return []point{start, end}
}
