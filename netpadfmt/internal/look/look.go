// Package look translates positions, colours and shapes between other tools' terms and netpad's columns.
package look

import (
	"fmt"
	"math"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Color returns #rrggbb or #rrggbbaa for a hexadecimal colour or an SVG colour name, and otherwise "".
func Color(text string) string {
	text = strings.ToLower(strings.TrimSpace(text))
	if c, named := colornames.Map[text]; named {
		return RGB(float64(c.R), float64(c.G), float64(c.B), 1)
	}
	if len(text) == 4 {
		text = string([]byte{text[0], text[1], text[1], text[2], text[2], text[3], text[3]})
	}
	if _, ok := drawn.Channels(text); !ok {
		return ""
	}
	return text
}

// RGB returns the colour with channels from 0 to 255 and an opacity from 0 to 1.
func RGB(r, g, b, opacity float64) string {
	level := func(x float64) uint8 { return uint8(math.Round(min(max(x, 0), 255))) }
	color := fmt.Sprintf("#%02x%02x%02x", level(r), level(g), level(b))
	if opacity < 1 {
		color += fmt.Sprintf("%02x", level(255*opacity))
	}
	return color
}

// Shape returns the nearest of netpad's shapes to another tool's, or "".
func Shape(name string) string {
	switch strings.ToLower(name) {
	case "circle", "ellipse", "oval", "disc", "doublecircle", "point", "egg", "mcircle":
		return "circle"
	case "square", "box", "rect", "rectangle", "roundrectangle", "round_rectangle", "rectangle3d", "box3d",
		"record", "mrecord", "msquare", "parallelogram", "trapezoid", "trapezoid2", "trapezium":
		return "square"
	case "diamond", "mdiamond", "rhombus", "rhomb":
		return "diamond"
	case "triangle", "triangle2", "invtriangle":
		return "triangle"
	case "hexagon", "hexagon2", "octagon", "pentagon", "septagon", "doubleoctagon":
		return "hexagon"
	case "star", "star5", "star6", "star8":
		return "star"
	}
	return ""
}

// Dash returns the nearest of netpad's line styles to another tool's, or "".
func Dash(name string) string {
	switch strings.ToLower(name) {
	case "solid", "line":
		return "solid"
	case "dashed", "dash", "dashed_dotted", "dasheddotted":
		return "dashed"
	case "dotted", "dots", "dot":
		return "dotted"
	}
	return ""
}

// Flip turns a y that grows upwards into one that grows downwards, and back. It makes no negative zero.
func Flip(y float64) float64 { return 0 - y }

// Spread scales positions that have no unit, so that vertices of the default size have room.
func Spread(g *graph.Graph) {
	x, y := Positions(&g.Vertices)
	if x == nil {
		return
	}
	if extent := Extent(x, y); extent > 0 {
		scale := RoomFor(g.NumVertices()) / extent
		for _, c := range []*graph.Column{x, y} {
			g.Vertices.Put(Mapped(c, func(at float64) float64 { return math.Round(at*scale*1000) / 1000 }))
		}
	}
}

// RoomFor returns the side of a square in which n vertices of the default size have room.
func RoomFor(n int) float64 { return max(500, 100*math.Sqrt(float64(n))) }

// InDegrees reports whether two columns of numbers could be longitudes and latitudes.
func InDegrees(across, up *graph.Column) bool {
	west, east := Range(across)
	south, north := Range(up)
	return west >= -180 && east <= 360 && south >= -90 && north <= 90
}

// Extent returns the longer side of the box round the positions.
func Extent(x, y *graph.Column) float64 {
	left, right := Range(x)
	top, bottom := Range(y)
	return max(right-left, bottom-top)
}

// Range returns the least and greatest numbers in a column.
func Range(c *graph.Column) (least, greatest float64) {
	least, greatest = math.Inf(1), math.Inf(-1)
	for row := range c.Len() {
		if c.Has(row) {
			least, greatest = min(least, c.At(row).Float()), max(greatest, c.At(row).Float())
		}
	}
	return least, greatest
}

// Mapped returns a Float copy of a numeric column with f applied to each cell.
func Mapped(c *graph.Column, f func(float64) float64) *graph.Column {
	mapped := graph.NewColumn(c.Name(), graph.Float, c.Len())
	for row := range c.Len() {
		if c.Has(row) {
			mapped.Set(row, graph.FloatValue(f(c.At(row).Float())))
		}
	}
	return mapped
}
