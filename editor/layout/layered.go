package layout

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/layered"
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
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
	options.Layers = t.addMagnets(d, flat, options.Layers)
	drawing, err := layered.Draw(t.ctx, d, options)
	if err != nil {
		return err
	}
	drawing.Places, drawing.Bends = drawing.Places[:len(t.chosen)], drawing.Bends[:len(edges)]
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

// addMagnets gives a diagram of the chosen vertices an unseen dot for each pair that flat edges join, with an edge
// from both, which draws the two together. It returns the layers with those of the dots.
func (t *task) addMagnets(d *plane.Diagram, flat, layers []int32) []int32 {
	source, target := t.graph.Ends()
	place := func(v int32) int32 {
		i, _ := slices.BinarySearch(t.chosen, v)
		return int32(i)
	}
	d.Source, d.Target = slices.Clip(d.Source), slices.Clip(d.Target)
	joined := map[[2]int32]bool{}
	for _, e := range flat {
		u, v := place(min(source[e], target[e])), place(max(source[e], target[e]))
		if joined[[2]int32{u, v}] {
			continue
		}
		joined[[2]int32{u, v}] = true
		magnet, dot := int32(len(d.Shapes)), plane.Box{}.Grown(0.5)
		d.Shapes, d.Rooms = append(d.Shapes, dot), append(d.Rooms, dot)
		d.Source, d.Target = append(d.Source, u, v), append(d.Target, magnet, magnet)
		if d.GroupOf != nil {
			d.GroupOf = append(d.GroupOf, d.Shared(d.GroupOf[u], d.GroupOf[v]))
		}
		if d.Labels != nil {
			d.Labels = append(d.Labels, point{}, point{})
		}
		layers = append(layers, 0)
	}
	return layers
}
