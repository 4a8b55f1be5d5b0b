package drawio

import (
	"math"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// jetty returns how far an orthogonal edge runs straight from a shape before it may turn.
func jetty(s style) float64 {
	if s["jettySize"] == "auto" {
		return 20
	}
	return s.number("jettySize", 10)
}

// ways are the directions in which an edge leaves each side.
var ways = map[byte]point{'w': {X: -1}, 'n': {Y: -1}, 'e': {X: 1}, 's': {Y: 1}}

// facingSides returns the horizontal and the vertical side of one box that face another, and the gaps there.
func facingSides(from, to plane.Box) (across, down byte, gap point) {
	across, down = 'w', 'n'
	gap = point{X: from.Left() - to.Right(), Y: from.Top() - to.Bottom()}
	if right := to.Left() - from.Right(); right > gap.X {
		across, gap.X = 'e', right
	}
	if below := to.Top() - from.Bottom(); below > gap.Y {
		down, gap.Y = 's', below
	}
	return across, down, gap
}

var opposite = map[byte]byte{'w': 'e', 'e': 'w', 'n': 's', 's': 'n'}

// chooseSides leaves sideways and enters from above or below where the shapes lie apart both ways, and otherwise
// takes the sides that face each other.
func chooseSides(from, to terminal) (leaves, enters byte) {
	across, down, gap := facingSides(from.box, to.box)
	switch {
	case gap.X > 0 && gap.Y > 0:
		return from.side(across, down), to.side(opposite[down], opposite[across])
	case gap.X > 0:
		return from.side(across, down), to.side(opposite[across], opposite[down])
	}
	return from.side(down, across), to.side(opposite[down], opposite[across])
}

// side returns the side on which a fixed end lies, or else the first of the choices that is allowed.
func (t terminal) side(choices ...byte) byte {
	const near = 1
	switch {
	case !t.fixed:
	case math.Abs(t.at.Y-t.box.Top()) <= near:
		return 'n'
	case math.Abs(t.at.Y-t.box.Bottom()) <= near:
		return 's'
	case math.Abs(t.at.X-t.box.Left()) <= near:
		return 'w'
	case math.Abs(t.at.X-t.box.Right()) <= near:
		return 'e'
	}
	for _, side := range choices {
		if t.sides == "" || strings.IndexByte(t.sides, side) >= 0 {
			return side
		}
	}
	return t.sides[0]
}

// stub returns where the line from the terminal leaves its box by a side, and the point that is a length further on.
func (t terminal) stub(side byte, length float64) (port, end point) {
	way := ways[side]
	port = t.box.At(point{X: way.X / 2, Y: way.Y / 2})
	if way.X == 0 {
		port.X = t.at.X
	} else {
		port.Y = t.at.Y
	}
	return port, plane.Sum(port, point{X: way.X * length, Y: way.Y * length})
}

// orthogonal returns the bends of the best path of horizontal and vertical legs between two stubs. Its turns lie
// half way between the shapes, in line with a stub, or a jetty's length round a shape.
func orthogonal(from, to terminal, jetty float64) []point {
	leaves, enters := chooseSides(from, to)
	start, _ := from.stub(leaves, 0)
	end, _ := to.stub(enters, 0)
	way := plane.Way(start, end)
	length := jetty
	if ahead := way.X*ways[leaves].X + way.Y*ways[leaves].Y; enters == opposite[leaves] && ahead >= 0 {
		length = min(jetty, ahead/2)
	}
	_, first := from.stub(leaves, length)
	_, last := to.stub(enters, length)

	a, b := from.box.Grown(jetty), to.box.Grown(jetty)
	xs := []float64{
		(max(a.Left(), b.Left()) + min(a.Right(), b.Right())) / 2, first.X, last.X,
		a.Left(), a.Right(), b.Left(), b.Right(),
	}
	ys := []float64{
		(max(a.Top(), b.Top()) + min(a.Bottom(), b.Bottom())) / 2, first.Y, last.Y,
		a.Top(), a.Bottom(), b.Top(), b.Bottom(),
	}
	var best []point
	least := math.Inf(1)
	try := func(p, q point) {
		path := straightened([]point{start, first, p, q, last, end})
		if cost := costOf(path, from.box, to.box); best == nil || cost < least-0.01 {
			best, least = path, cost
		}
	}
	for i := range xs {
		try(point{X: xs[i], Y: first.Y}, point{X: xs[i], Y: last.Y})
		try(point{X: first.X, Y: ys[i]}, point{X: last.X, Y: ys[i]})
	}
	return best[1 : len(best)-1]
}

// costOf ranks paths by how often they double back or cross a shape, then by their bends, and then by their length.
func costOf(path []point, boxes ...plane.Box) (cost float64) {
	const fault, bend = 1e9, 1e5
	for i := 1; i < len(path); i++ {
		leg := plane.Box{Centre: path[i-1]}.With(plane.Box{Centre: path[i]})
		cost += bend + leg.Width + leg.Height
		for _, box := range boxes {
			inner := plane.Box{Centre: box.Centre, Width: box.Width + leg.Width, Height: box.Height + leg.Height}
			if inner.Grown(-0.5).Holds(leg.Centre) {
				cost += fault
			}
		}
		if i > 1 {
			before, after := plane.Way(path[i-2], path[i-1]), plane.Way(path[i-1], path[i])
			if before.X*after.X+before.Y*after.Y < 0 {
				cost += 2 * fault
			}
		}
	}
	return cost
}
