package layout

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/layered"
	"github.com/netpad-go/netpad/editor/layout/internal/route"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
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
	options.Layers = layersOf(sub)
	sub, edges, flat := withoutFlatEdges(sub, edges, options.Layers)
	d := shrinkFrames(t.diagram(sub, 1))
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
	framed := t.centreFrames(1)
	if t.fixed == nil && flat == nil && !framed {
		return nil
	}

	// Pins, and vertices that were not chosen, may stand where the drawing has something else.
	whole := t.diagram(t.graph, 1)
	if t.fixed != nil {
		t.clearOverlaps(whole, boxGap)
	}
	displaced := make([]bool, len(t.places))
	for i, v := range t.chosen {
		displaced[v] = t.places[v].Sub(drawing.Places[i].Add(shift)).Length() > 0.1
	}
	obstacles := newObstacles(whole, t.places)
	edges = slices.DeleteFunc(edges, func(e int32) bool {
		return !displaced[whole.Source[e]] && !displaced[whole.Target[e]] && !obstacles.cut(e, t.routes[e])
	})
	return t.route(whole, slices.Sorted(slices.Values(append(edges, flat...))), route.Curved, 1)
}

// layersOf numbers the layers that g's vertices ask for. It returns nil if none does.
func layersOf(g *graph.Graph) []int32 {
	cells := drawn.SameLayer.In(&g.Vertices)
	if cells == nil {
		return nil
	}
	numbers := map[string]int32{"": 0, drawn.FirstLayer: layered.FirstLayer, drawn.LastLayer: layered.LastLayer}
	layers := make([]int32, g.NumVertices())
	for v := range layers {
		name := cells.At(v).String()
		if _, found := numbers[name]; !found {
			numbers[name] = int32(len(numbers))
		}
		layers[v] = numbers[name]
	}
	return layers
}

// withoutFlatEdges takes from g, whose edges have some numbers, those that join two vertices of one layer.
func withoutFlatEdges(g *graph.Graph, numbers, layers []int32) (rest *graph.Graph, kept, flat []int32) {
	if layers == nil {
		return g, numbers, nil
	}
	vertices, edges := make([]int32, g.NumVertices()), []int32{}
	for v := range vertices {
		vertices[v] = int32(v)
	}
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; u != v && layers[u] != 0 && layers[u] == layers[v] {
			flat = append(flat, numbers[e])
		} else {
			edges, kept = append(edges, int32(e)), append(kept, numbers[e])
		}
	}
	return g.Subgraph(vertices, edges), kept, flat
}
