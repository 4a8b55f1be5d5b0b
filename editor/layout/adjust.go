package layout

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/curve"
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/route"
	"github.com/netpad-go/netpad/editor/layout/internal/separate"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// boxGap is the space left between two boxes that overlapped. It lets an edge through.
const boxGap = 8.0

var routeStyleParam = param.Spec{
	Name: "style", Title: "Style", Help: "Level and upright segments, or curves",
	Type: param.Choice, Choices: []string{"orthogonal", "curved"}, Default: "orthogonal",
}

func separateVertices(t *task) error {
	if err := t.checkReach(t.known); err != nil {
		return err
	}
	// The picture shrinks crowded dots, and would let them grow again as they part.
	unit := max(t.unit(), 1)
	t.clearOverlaps(t.diagram(t.graph, unit), boxGap*unit)
	return nil
}

// clearOverlaps moves the vertices that may move until no boxes overlap.
func (t *task) clearOverlaps(d *plane.Diagram, gap float64) {
	if stuck := separate.Vertices(t.ctx, d, t.places, t.fixed, gap); stuck && t.pinned != nil {
		t.warn("some boxes or groups still overlap, because they are pinned")
	}
}

func routeEdges(t *task) error {
	if err := t.checkReach(t.known); err != nil {
		return err
	}
	edges := slices.Compact(slices.Sorted(slices.Values(t.options.OnlyEdges)))
	if t.options.OnlyEdges == nil {
		chosen := func(v int32) bool {
			_, found := slices.BinarySearch(t.chosen, v)
			return found
		}
		source, target := t.graph.Ends()
		for e, u := range source {
			if chosen(u) || chosen(target[e]) {
				edges = append(edges, int32(e))
			}
		}
	}
	style := route.Orthogonal
	if t.params[routeStyleParam.Name] == "curved" {
		style = route.Curved
	}
	// Dots that are drawn a little smaller than usual are still given their usual room.
	unit := t.unit()
	if unit > 0.5 {
		unit = max(unit, 1)
	}
	t.scale = edgeLength * min(unit, 1)
	return t.route(t.diagram(t.graph, unit), edges, style, unit)
}

// route leads some edges round the boxes, at distances in proportion to unit.
func (t *task) route(d *plane.Diagram, edges []int32, style route.Style, unit float64) error {
	scaled := func(points []point, by float64) []point {
		points = slices.Clone(points)
		for i := range points {
			points[i] = points[i].Times(by)
		}
		return points
	}
	request := route.Request{Edges: edges, Style: style, Effort: t.effort}
	if t.options.Frame != nil {
		request.Progress = func(fraction float64) {
			x, y := t.rounded()
			t.options.Frame(x, y, fraction)
		}
	}
	bends := drawn.BendPoints.In(&t.graph.Edges)
	for e := 0; bends != nil && e < bends.Len(); e++ {
		if _, asked := slices.BinarySearch(edges, int32(e)); !asked {
			request.Others = append(request.Others, scaled(bendsOf(bends, e), 1/unit))
		}
	}
	routes, err := route.Edges(t.ctx, d.Scaled(1/unit), scaled(t.places, 1/unit), request)
	if err != nil {
		return err
	}
	skipped := 0
	for i, e := range edges {
		if routes.Skipped[i] {
			skipped++
			delete(t.routes, e)
		} else {
			t.routes[e] = course{scaled(routes.Bends[i], unit), routes.Curved[i]}
		}
	}
	if skipped > 0 {
		t.warn("the drawing is too tangled to route whole, so %s may still cross vertices; "+
			"route a selection at a time", words.Count(skipped, "edge"))
	}
	if routes.Blocked > 0 {
		t.warn("no way round the vertices was found for %s; use the separate layout first",
			words.Count(routes.Blocked, "edge"))
	}
	return nil
}

// obstacles is the boxes of a drawing.
type obstacles struct {
	*plane.Diagram
	places []point
	boxes  []plane.Box
	index  *plane.Index
}

func newObstacles(d *plane.Diagram, places []point) obstacles {
	boxes := plane.Placed(d.Shapes, places)
	return obstacles{d, places, boxes, plane.IndexOf(boxes)}
}

// cut reports whether an edge on some course runs through a box that is not one of its ends.
func (o obstacles) cut(e int32, c course) bool {
	u, v := o.Source[e], o.Target[e]
	line := slices.Concat([]point{o.places[u]}, c.bends, []point{o.places[v]})
	if c.curved {
		line = curve.Flatten(line)
	}
	for k := range line[1:] {
		for w := range o.index.Along(line[k], line[k+1], 1) {
			if w != u && w != v && !o.IsFrame(w) && o.boxes[w].Grown(1).CutBy(line[k], line[k+1]) {
				return true
			}
		}
	}
	return false
}
