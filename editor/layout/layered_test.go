package layout

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestLayeredRunsNoEdgeThroughABoxOrAlongItsTwin(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyDrawing(t, 30)
		apply(t, f, "layered", Options{Params: map[string]string{
			"direction": rapid.SampledFrom(directionParam.Choices).Draw(t, "direction"),
			"style":     rapid.SampledFrom(bendStyleParam.Choices).Draw(t, "style"),
		}})
		d := geometry(f)
		if d.Through() > 0 || d.Overlaps() > 0 || d.Overlaid(0.01) > 0 || intruder(f) != "" {
			t.Fatalf("%d through boxes, %d overlaps, %d overlaid; %s",
				d.Through(), d.Overlaps(), d.Overlaid(0.01), intruder(f))
		}
	})
}

func TestLayeredKeepsLargeDrawingsClearToo(t *testing.T) {
	g := generated(t, "random", param.Values{"vertices": "600", "edges": "900"})
	g.Directed = true
	f := boxed(g, 1, 0)
	apply(t, f, "layered", Options{})
	if d := geometry(f); d.Through() > 0 || d.Overlaps() > 0 {
		t.Errorf("%d edges run through boxes, and %d pairs of boxes overlap", d.Through(), d.Overlaps())
	}
}

func TestLayeredPointsAnAcyclicGraphOneWay(t *testing.T) {
	ways := map[string]point{"down": {Y: 1}, "right": {X: 1}, "up": {Y: -1}, "left": {X: -1}}
	for direction, way := range ways {
		g := generated(t, "scale-free", param.Values{"vertices": "40"}) // every edge runs to an earlier vertex
		g.Directed = true
		places := laidOut(t, "layered", g, Options{Params: map[string]string{"direction": direction}})
		source, target := g.Ends()
		for e, u := range source {
			if places[target[e]].Sub(places[u]).Dot(way) <= 0 {
				t.Errorf("%s: edge %d runs from %v to %v", direction, e, places[u], places[target[e]])
			}
		}
	}
}

func TestLayeredFindsTheDrawingWithoutCrossings(t *testing.T) {
	// In the order given, the zigzag's edges would cross.
	zigzag := graph.New(7, []int32{0, 1, 2, 0, 1, 2}, []int32{5, 4, 3, 4, 6, 6})
	for name, g := range map[string]*graph.Graph{
		"zigzag": zigzag,
		"grid":   generated(t, "grid", param.Values{"rows": "20"}),
		"tree":   generated(t, "connected", param.Values{"vertices": "200", "edges": "199"}),
	} {
		g.Directed = name != "tree"
		f := boxed(g, 2, 0)
		apply(t, f, "layered", Options{})
		if crossed := geometry(f).Crossings(); crossed > 0 {
			t.Errorf("the %s has %d crossings", name, crossed)
		}
	}
}

func TestEnsureUsesTheLayoutThatTheFileAsksFor(t *testing.T) {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	g.Directed = true
	hint := netpadfmt.Layout{Name: "layered", Params: map[string]string{"direction": "left"}}
	if err := Ensure(t.Context(), g, Options{File: &netpadfmt.File{Graph: g, Layout: hint}}); err != nil {
		t.Fatal(err)
	}
	if x, y, _ := g.Positions(); x[0] <= x[1] || x[1] <= x[2] || y[0] != y[2] {
		t.Errorf("got x %v and y %v", x, y)
	}
}

func TestLayeredKeepsTheLayersThatVerticesAskFor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyDrawing(t, 20)
		n := f.Graph.NumVertices()
		names := rapid.SampledFrom([]string{"", "", "", "a", "b", "c", "first", "last"})
		layers := rapid.SliceOfN(names, n, n).Draw(t, "layers")
		f.Graph.Vertices.Put(graph.TextColumn("same_layer", layers))
		y := apply(t, f, "layered", Options{}).Y
		for v, layer := range layers {
			for u := range v {
				if layer != "" && layers[u] == layer && y[u] != y[v] {
					t.Fatalf("%d and %d of layer %s are at heights %g and %g", u, v, layer, y[u], y[v])
				}
			}
		}
		source, target := f.Graph.Ends()
		for e, u := range source {
			if v := target[e]; layers[v] == "first" && y[u] < y[v] || layers[u] == "last" && y[u] < y[v] {
				t.Fatalf("edge %d runs down from layer %q to layer %q", e, layers[u], layers[v])
			}
		}
		if d := geometry(f); d.Through() > 0 || d.Overlaps() > 0 || intruder(f) != "" {
			t.Fatalf("%d through boxes, %d overlaps; %s", d.Through(), d.Overlaps(), intruder(f))
		}
	})
}

func TestLayeredSetsTheEndsOfAFlatEdgeSideBySide(t *testing.T) {
	f := boxed(graph.New(9, []int32{0, 1, 2}, []int32{6, 7, 8}), 1, 0)
	f.Graph.Vertices.Put(graph.TextColumn("same_layer", slices.Repeat([]string{"a"}, 9)))
	apply(t, f, "layered", Options{})
	if bends := f.Graph.Edges.Column("bend_points"); bends != nil {
		t.Errorf("the edges go round other vertices, by %v, %v and %v", bends.At(0), bends.At(1), bends.At(2))
	}
}
