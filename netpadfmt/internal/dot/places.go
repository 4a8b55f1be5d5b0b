package dot

import (
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// parsePoint reads x,y, in which y grows upwards.
func parsePoint(text string) (p drawn.Point, ok bool) {
	x, y, ok := look.Pair(text)
	return drawn.Point{X: x, Y: look.Flip(y)}, ok && math.Abs(x)+math.Abs(y) < 1e100
}

// readPlaces reads the nodes' pos. If none is a point, the attribute is the user's own.
func (d *picture) readPlaces() {
	pos := d.nodes.peek("pos")
	if pos.cells == nil {
		return
	}
	d.places = map[int32]drawn.Point{}
	spoilt := ""
	for v := range d.g.NumVertices() {
		if at, ok := parsePoint(pos.at(v)); ok {
			d.places[int32(v)] = at
		} else if pos.at(v) != "" {
			spoilt = pos.at(v)
		}
	}
	if len(d.places) == 0 {
		return
	}
	if spoilt != "" {
		d.in.Warn("pos=%.40q is not a position; such values were left out", spoilt)
	}
	d.nodes.take("pos")
	unit := d.pointsPerUnit()
	for v, at := range d.places {
		at = drawn.Point{X: at.X * unit, Y: at.Y * unit}
		d.places[v] = at
		d.nodes.set(drawn.X, int(v), graph.FloatValue(at.X))
		d.nodes.set(drawn.Y, int(v), graph.FloatValue(at.Y))
	}
}

// pointsPerUnit tells the unit of pos. Graphviz writes points, and reads them with -n; otherwise it reads inches,
// or what inputscale says.
func (d *picture) pointsPerUnit() float64 {
	attributes := d.root.graph.own
	scale := look.ReadNumber([]byte(attributes.get("inputscale")))
	switch engine := attributes.get("layout"); {
	case d.laidOut, strings.HasPrefix(engine, "nop"), !scale.Missing() && scale.Float() == 0:
		return 1
	case scale.Float() > 1e-6:
		return pointsPerInch / scale.Float()
	case engine == "neato", engine == "fdp":
		return pointsPerInch
	case d.edges.says("pos"), d.extent() == 0:
		return 1
	case d.extent() < drawn.DefaultSize*math.Sqrt(float64(len(d.places))): // as points, the nodes would overlap
		return pointsPerInch
	}
	d.in.Warn("the positions were read as points, as by neato -n; if they are inches, add inputscale=1 to the graph")
	return 1
}

// extent returns the longer side of the box round the places.
func (d *picture) extent() float64 {
	box := emptyBox
	for _, at := range d.places {
		box = box.with(boxAt(at, 0, 0))
	}
	return max(box.right-box.left, box.bottom-box.top)
}
