package layout

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/layered"
	"github.com/netpad-go/netpad/editor/layout/internal/route"
	"github.com/netpad-go/netpad/internal/param"
)

var (
	directionParam = param.Spec{
		Name: "direction", Title: "Direction", Help: "Which way the edges point",
		Type: param.Choice, Choices: []string{"down", "right", "up", "left"}, Default: "down",
	}
	bendStyleParam = param.Spec{
		Name: "style", Title: "Style", Help: "How edges run between their bend points",
		Type: param.Choice, Choices: []string{"curved", "straight"}, Default: "curved",
	}
)

func drawLayered(t *task) error {
	direction := t.params[directionParam.Name]
	options := layered.Options{
		Directed: t.graph.Directed, Seed: t.options.Seed, Curved: t.params[bendStyleParam.Name] == "curved",
		Rightwards: direction == "right" || direction == "left", Backwards: direction == "up" || direction == "left",
	}
	sub, edges := t.subgraph()
	d := t.diagram(sub, 1)
	if options.Rightwards {
		t.addLabels(d, sub, "below")
	} else {
		t.addLabels(d, sub, "right")
	}
	drawing, err := layered.Draw(t.ctx, d, options)
	if err != nil {
		return err
	}
	shift := t.anchor(drawing.Places)
	t.set(drawing.Places, shift)
	for i, bends := range drawing.Bends {
		for k := range bends {
			bends[k] = bends[k].Add(shift)
		}
		t.routes[edges[i]] = course{bends, drawing.Curved[i]}
	}
	if t.fixed == nil {
		return nil
	}

	// Pins, and vertices that were not chosen, may stand where the drawing has something else.
	whole := t.diagram(t.graph, 1)
	t.clearOverlaps(whole, boxGap)
	displaced := make([]bool, len(t.places))
	for i, v := range t.chosen {
		displaced[v] = t.places[v].Sub(drawing.Places[i].Add(shift)).Length() > 0.1
	}
	obstacles := newObstacles(whole, t.places)
	edges = slices.DeleteFunc(edges, func(e int32) bool {
		return !displaced[whole.Source[e]] && !displaced[whole.Target[e]] && !obstacles.cut(e, t.routes[e])
	})
	return t.route(whole, edges, route.Curved, 1)
}
