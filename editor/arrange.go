package editor

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Axis is a direction on the canvas.
type Axis int

// The axes.
const (
	Horizontal Axis = iota
	Vertical
)

// moves returns the edit that puts vertices[i] at place(i).
func moves(vertices []int32, place func(i int) draw.Point) edit {
	x, y := make([]float64, len(vertices)), make([]float64, len(vertices))
	for i := range vertices {
		p := place(i)
		x[i], y[i] = p.X, p.Y
	}
	return batch{
		setCells{netpadfmt.Vertices, vertices, graph.FloatColumn("x", x)},
		setCells{netpadfmt.Vertices, vertices, graph.FloatColumn("y", y)},
	}
}

func (d *Document) positions(vertices []int32) []draw.Point {
	table := d.Table(netpadfmt.Vertices)
	x, y := table.Column("x").Floats(), table.Column("y").Floats()
	points := make([]draw.Point, len(vertices))
	for i, v := range vertices {
		points[i] = draw.Point{X: x[v], Y: y[v]}
	}
	return points
}

// Nudge moves the selection by a distance in graph units. A run of nudges is one step.
func (d *Document) Nudge(dx, dy float64) {
	if c := d.selectedCargo(); !c.empty() {
		d.doMore("Nudge", "nudge", c.shifted(draw.Point{}, draw.Point{X: dx, Y: dy})...)
	}
}

// Align lines the selected vertices up along an axis: 0 at the least coordinate, ½ midway, 1 at the greatest.
func (d *Document) Align(axis Axis, at float64) {
	d.spread("Align", axis, func(least, greatest, _ float64) float64 { return least + at*(greatest-least) })
}

// Distribute spaces the selected vertices evenly along an axis, keeping their order.
func (d *Document) Distribute(axis Axis) {
	d.spread("Distribute", axis, func(least, greatest, rank float64) float64 { return least + rank*(greatest-least) })
}

// spread sets one coordinate of the selected vertices from their extent and each one's rank, from 0 to 1.
func (d *Document) spread(name string, axis Axis, coordinate func(least, greatest, rank float64) float64) {
	if len(d.selection.Vertices) < 2 {
		return
	}
	column := [...]string{Horizontal: "x", Vertical: "y"}[axis]
	old := d.Table(netpadfmt.Vertices).Column(column).Floats()
	byCoordinate := func(a, b int32) int { return cmp.Compare(old[a], old[b]) }
	order := slices.SortedStableFunc(slices.Values(d.selection.Vertices), byCoordinate)
	last := len(order) - 1
	cells := make(map[int32]float64, len(order))
	for i, v := range order {
		cells[v] = coordinate(old[order[0]], old[order[last]], float64(i)/float64(last))
	}
	d.do(name, d.slide(d.selection.Vertices, axis, func(v int32) float64 { return cells[v] })...)
}

// slide returns the edits that give vertices, in ascending order, new coordinates along an axis.
func (d *Document) slide(vertices []int32, axis Axis, coordinate func(v int32) float64) []edit {
	c := d.cargoOf(vertices)
	return c.placed(func(i int) draw.Point {
		if axis == Horizontal {
			return draw.Point{X: coordinate(vertices[i]), Y: c.from[i].Y}
		}
		return draw.Point{X: c.from[i].X, Y: coordinate(vertices[i])}
	})
}

// grain is the graph length of a pixel or a little less, to which gestures round so that files hold short numbers.
func (d *Document) grain() float64 { return math.Exp2(math.Floor(-math.Log2(d.View().Zoom))) }

// GridSpacing is the distance between grid lines in graph units: 20, doubled or halved as the zoom requires.
func (d *Document) GridSpacing() float64 {
	return 20 * math.Exp2(math.Ceil(math.Log2(0.7/d.View().Zoom)))
}

func snap(p draw.Point, spacing float64) draw.Point {
	// Adding zero turns -0 into 0.
	return draw.Point{X: math.Round(p.X/spacing)*spacing + 0, Y: math.Round(p.Y/spacing)*spacing + 0}
}

// SnapSelection moves each selected vertex to the nearest grid point.
func (d *Document) SnapSelection() {
	if vertices := d.selection.Vertices; len(vertices) > 0 {
		c := d.cargoOf(vertices)
		spacing := d.GridSpacing()
		d.do("Snap to grid", c.placed(func(i int) draw.Point { return snap(c.from[i], spacing) })...)
	}
}
