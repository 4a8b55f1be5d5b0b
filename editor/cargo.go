package editor

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/backdrop"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// cargo is what moves together, as it lay before the move.
type cargo struct {
	vertices []int32 // ascending
	from     []draw.Point

	edges   []int32 // those with bend points and both ends among the vertices
	courses []course

	notes    map[int32]draw.Point
	backdrop *drawn.Backdrop
}

// course is the bend points of an edge, with the places of its ends in a cargo's vertices.
type course struct {
	bends          []draw.Point
	source, target int
}

func (d *Document) cargoOf(vertices []int32) *cargo {
	c := &cargo{vertices: vertices, from: d.positions(vertices)}
	cells := drawn.BendPoints.In(d.Table(netpadfmt.Edges))
	source, target := d.Graph().Ends()
	for e := 0; cells != nil && e < cells.Len(); e++ {
		if !cells.Has(e) {
			continue
		}
		u, hasSource := slices.BinarySearch(vertices, source[e])
		v, hasTarget := slices.BinarySearch(vertices, target[e])
		if hasSource && hasTarget {
			c.edges = append(c.edges, int32(e))
			c.courses = append(c.courses, course{parseBends(cells.At(e)), u, v})
		}
	}
	return c
}

func (d *Document) selectedCargo() *cargo {
	c := d.cargoOf(d.selection.Vertices)
	c.notes = map[int32]draw.Point{}
	for _, i := range d.selection.notes {
		note := d.file.Drawing.Notes[i]
		c.notes[i] = draw.Point{X: note.X, Y: note.Y}
	}
	if len(d.selection.backdrop) > 0 {
		c.backdrop = d.file.Drawing.Backdrop
	}
	return c
}

func (c *cargo) empty() bool { return len(c.vertices)+len(c.notes) == 0 && c.backdrop == nil }

// carried returns the edits that take vertices[i] to place(i), and each bend point to bend(its course, its step).
func (c *cargo) carried(place func(i int) draw.Point, bend func(course, int) draw.Point) (edits []edit) {
	if len(c.vertices) > 0 {
		edits = append(edits, moves(c.vertices, place))
	}
	if len(c.edges) == 0 {
		return edits
	}
	cells := graph.NewColumn(drawn.BendPoints.Name, graph.Text, len(c.edges))
	for i, course := range c.courses {
		bends := make([]draw.Point, len(course.bends))
		for step := range bends {
			bends[step] = bend(course, step)
		}
		cells.Set(i, formatBends(bends))
	}
	return append(edits, setCells{netpadfmt.Edges, c.edges, cells})
}

// placed moves each vertex in its own way. A bend point goes with the ends of its edge, the more with the nearer.
func (c *cargo) placed(place func(i int) draw.Point) []edit {
	return c.carried(place, func(course course, step int) draw.Point {
		shift := func(i int) draw.Point { return place(i).Sub(c.from[i]) }
		along := float64(step+1) / float64(len(course.bends)+1)
		return tidy(course.bends[step].Add(shift(course.source).Towards(shift(course.target), along)))
	})
}

// mapped moves everything but the backdrop by one map of the plane. A loop keeps its size, as its vertex does.
func (c *cargo) mapped(to func(draw.Point) draw.Point) []edit {
	place := func(i int) draw.Point { return to(c.from[i]) }
	edits := c.carried(place, func(course course, step int) draw.Point {
		bend := course.bends[step]
		if course.source != course.target {
			return tidy(to(bend))
		}
		reach := distance(bend, c.from[course.source])
		return tidy(place(course.source).Add(to(bend).Sub(place(course.source)).Unit().Times(reach)))
	})
	if len(c.notes) == 0 {
		return edits
	}
	return append(edits, changeDrawing(func(drawing *drawn.Drawing) {
		for i, from := range c.notes {
			at := tidy(to(from))
			drawing.Notes[i].X, drawing.Notes[i].Y = at.X, at.Y
		}
	}))
}

// shifted moves everything so that what was at one point comes to lie exactly at another.
func (c *cargo) shifted(from, to draw.Point) []edit {
	edits := c.mapped(func(p draw.Point) draw.Point { return to.Add(p.Sub(from)) })
	if c.backdrop != nil {
		edits = append(edits, setBackdrop(backdrop.Moved(c.backdrop, 1, drawn.Point(to.Sub(from)))))
	}
	return edits
}

func setBackdrop(b *drawn.Backdrop) edit {
	return changeDrawing(func(drawing *drawn.Drawing) { drawing.Backdrop = b })
}

// tidy drops the digits that only rounding errors have made, so that files hold short numbers.
func tidy(p draw.Point) draw.Point { return draw.Point(drawn.Point(p).Tidy()) }

// Rotate turns the selection clockwise about its centre.
func (d *Document) Rotate(degrees float64) {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	d.transform("Rotate", draw.Point{X: cos, Y: sin}, draw.Point{X: -sin, Y: cos})
}

// Reflect mirrors the selection, so that it runs the other way along an axis.
func (d *Document) Reflect(axis Axis) {
	if axis == Horizontal {
		d.transform("Reflect", draw.Point{X: -1}, draw.Point{Y: 1})
	} else {
		d.transform("Reflect", draw.Point{X: 1}, draw.Point{Y: -1})
	}
}

// Scale spreads the selection out from its centre by a positive factor. Shapes and letters keep their sizes.
func (d *Document) Scale(factor float64) {
	d.transform("Scale", draw.Point{X: factor}, draw.Point{Y: factor})
}

// transform applies the linear map that takes the unit vectors to across and down. The map must keep angles.
func (d *Document) transform(name string, across, down draw.Point) {
	c := d.selectedCargo()
	points := slices.Clone(c.from)
	for _, i := range d.selection.notes {
		points = append(points, c.notes[i])
	}
	if len(points) == 0 {
		return
	}
	linear := func(p draw.Point) draw.Point { return across.Times(p.X).Add(down.Times(p.Y)) }
	pivot := centre(points)
	digits := math.Pow(10, math.Ceil(3-math.Log10(d.Scene().Unit())))
	edits := c.mapped(func(p draw.Point) draw.Point {
		return tidy(snap(pivot.Add(linear(p.Sub(pivot))), 1/digits))
	})
	stretch := math.Copysign(across.Length(), across.Right().Dot(down))
	d.do(name, slices.Concat(edits, d.stretchBows(c.vertices, stretch), d.turnLabels(c.vertices, linear))...)
}

// stretchBows multiplies the bows of the edges among the vertices, which are measured to the right of their way.
func (d *Document) stretchBows(vertices []int32, factor float64) []edit {
	bows := drawn.Bend.In(d.Table(netpadfmt.Edges))
	if bows == nil || math.Abs(factor-1) < 1e-9 {
		return nil
	}
	source, target := d.Graph().Ends()
	unbowed := func(e int32) bool { return !bows.Has(int(e)) || source[e] == target[e] }
	edges := slices.DeleteFunc(inducedEdges(d.Graph(), vertices), unbowed)
	cells := make([]float64, len(edges))
	for i, e := range edges {
		cells[i] = tidy(draw.Point{X: factor * bows.At(int(e)).Float()}).X
	}
	room, _ := d.makeRoom(netpadfmt.Edges, bows.Name(), graph.Float)
	return append(room, setCells{netpadfmt.Edges, edges, graph.FloatColumn(bows.Name(), cells)})
}

var sideWays = map[string]draw.Point{"above": {Y: -1}, "below": {Y: 1}, "left": {X: -1}, "right": {X: 1}}

// sideTowards returns the label_side that lies most nearly in a direction.
func sideTowards(way draw.Point) string {
	switch sideways := math.Abs(way.X) > math.Abs(way.Y); {
	case sideways && way.X < 0:
		return "left"
	case sideways:
		return "right"
	case way.Y < 0:
		return "above"
	}
	return "below"
}

func (d *Document) turnLabels(vertices []int32, turn func(draw.Point) draw.Point) []edit {
	sides := drawn.LabelSide.In(d.Table(netpadfmt.Vertices))
	if sides == nil {
		return nil
	}
	cells := sides.Pick(vertices)
	for i := range vertices {
		if way, beside := sideWays[cells.At(i).String()]; beside {
			cells.Set(i, graph.TextValue(sideTowards(turn(way))))
		}
	}
	return []edit{setCells{netpadfmt.Vertices, vertices, cells}}
}
