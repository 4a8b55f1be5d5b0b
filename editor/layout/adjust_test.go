package layout

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// boxesAt returns boxes of 100 by 40 at some places.
func boxesAt(x, y []float64, source, target []int32) *netpadfmt.File {
	g := graph.New(len(x), source, target)
	g.SetPositions(x, y)
	g.Vertices.Put(graph.FloatColumn("box_width", slices.Repeat([]float64{100}, len(x))))
	g.Vertices.Put(graph.FloatColumn("box_height", slices.Repeat([]float64{40}, len(x))))
	return &netpadfmt.File{Graph: g}
}

func TestSeparateMovesOnlyWhatOverlapsAndTheShorterWay(t *testing.T) {
	f := boxesAt([]float64{0, 30, 500, 601}, []float64{0, 10, 1.0 / 3, 0}, nil, nil)
	a := apply(t, f, "separate", Options{})
	if !slices.Equal(a.X, []float64{0, 30, 500, 601}) || !slices.Equal(a.Y, []float64{-19, 29, 1.0 / 3, 0}) {
		t.Errorf("got x %v and y %v", a.X, a.Y)
	}
}

func TestSeparateSeesTheSizesThatAStyleGives(t *testing.T) {
	g := graph.New(3, nil, nil)
	g.SetPositions([]float64{0, 30, 300}, []float64{0, 0, 0})
	g.Vertices.Put(graph.FloatColumn("load", []float64{9, 9, 1}))
	f := &netpadfmt.File{Graph: g, Style: []netpadfmt.Mapping{{Of: netpadfmt.Vertices, Column: "load", Show: "size"}}}
	diameter := draw.NewScene(f, draw.Light).Diameter(0)
	a := apply(t, f, "separate", Options{})
	if places := points(a.X, a.Y); diameter <= 30 || closest(places) < diameter || g.Vertices.Column("size") != nil {
		t.Errorf("vertices %g across are at %v", diameter, places)
	}
}

func TestSeparateKeepsTheShapeOfAHeapAndThenRests(t *testing.T) {
	f := boxed(graph.New(300, nil, nil), 3, 700)
	x, y, _ := f.Graph.Positions()
	before := points(x, y)
	a := apply(t, f, "separate", Options{})
	after := points(a.X, a.Y)
	reversed := 0 // of the pairs that were well apart
	for v := range before {
		for u := range v {
			was, is := before[u].Sub(before[v]), after[u].Sub(after[v])
			if was.Length() > 150 && was.Dot(is) < 0 {
				reversed++
			}
		}
	}
	boxArea := 0.0
	for _, b := range geometry(f).Boxes {
		boxArea += b.Size().X * b.Size().Y
	}
	if d := geometry(f); d.Overlaps() > 0 || reversed > 40 || d.Area() > 4*boxArea {
		t.Errorf("%d overlaps, %d pairs reversed, %.1f times the boxes' area", d.Overlaps(), reversed, d.Area()/boxArea)
	}
	if again := apply(t, f, "separate", Options{}); !slices.Equal(after, points(again.X, again.Y)) {
		t.Error("a second run moved something")
	}
}

func TestSeparateOnASelectionMovesNothingElse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyDrawing(t, 30)
		f.Drawing.Groups = nil
		before := geometry(f)
		stay := rapid.IntRange(0, len(before.Boxes)).Draw(t, "unselected")
		only := []int32{}
		for v := stay; v < len(before.Boxes); v++ {
			only = append(only, int32(v))
		}
		apply(t, f, "separate", Options{Only: only})
		after := geometry(f)
		before.Boxes = before.Boxes[:stay]
		if !slices.Equal(before.Boxes, after.Boxes[:stay]) || after.Overlaps() != before.Overlaps() {
			t.Fatalf("%d overlaps, of which %d are among the unselected", after.Overlaps(), before.Overlaps())
		}
	})
}

func TestRouteLeadsEveryEdgeRoundTheBoxesAndMovesNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyDrawing(t, 20)
		apply(t, f, "separate", Options{})
		before := geometry(f)
		for _, style := range routeStyleParam.Choices {
			a := apply(t, f, "route", Options{Params: map[string]string{"style": style}})
			d := geometry(f)
			if d.Through() > 0 || len(a.Warnings) > 0 || !slices.Equal(before.Boxes, d.Boxes) {
				t.Fatalf("%s: %d edges run through boxes, with warnings %q", style, d.Through(), a.Warnings)
			}
			for e := 0; style == "orthogonal" && e < len(d.Edges); e++ {
				line := d.Edges[e].Points
				for k := range line[1:] {
					step := r2.Sub(line[k+1], line[k])
					if min(math.Abs(step.X), math.Abs(step.Y)) > 0.011 {
						t.Fatalf("edge %d slants: %v", e, line)
					}
				}
			}
		}
	})
}

func TestRouteKeepsParallelRunsApart(t *testing.T) {
	// Four edges must pass the middle box, and three more have a clear line.
	twins := boxesAt([]float64{0, 200, 400, 0}, []float64{0, 0, 0, 200},
		[]int32{0, 0, 2, 0, 0, 3, 0}, []int32{2, 2, 0, 2, 3, 0, 3})
	mesh := boxed(generated(t, "random", param.Values{"vertices": "40", "edges": "70"}), 1, 0)
	apply(t, mesh, "force", Options{})
	for _, style := range routeStyleParam.Choices {
		for name, f := range map[string]*netpadfmt.File{"twins": twins, "mesh": mesh} {
			apply(t, f, "route", Options{Params: map[string]string{"style": style}})
			// Curves may cross at a small angle.
			gap := map[string]float64{"orthogonal": 1.5, "curved": 0.2}[style]
			if d := geometry(f); d.Overlaid(gap) > 0 || d.Through() > 0 {
				t.Errorf("%s %s: %d overlaid, %d through boxes",
					style, name, d.Overlaid(gap), d.Through())
			}
		}
	}
}

func TestRouteOnASelectionLeavesTheOtherEdges(t *testing.T) {
	for _, options := range []Options{{Only: []int32{0}}, {Only: []int32{}, OnlyEdges: []int32{0}}} {
		f := boxesAt([]float64{0, 200, 400, 600}, []float64{0, 0, 0, 0}, []int32{0, 1}, []int32{2, 3})
		apply(t, f, "route", options)
		if bends := f.Graph.Edges.Column("bend_points"); bends == nil || !bends.Has(0) || bends.Has(1) {
			t.Errorf("%v: got %v", options, bends)
		}
	}
}

func TestRouteGoesRoundABoxThatTouchesAnEnd(t *testing.T) {
	for _, style := range routeStyleParam.Choices {
		f := boxesAt([]float64{0, 0, 0}, []float64{0, 30, 300}, []int32{0}, []int32{2})
		f.Graph.Vertices.Column("box_height").Set(0, graph.FloatValue(20))
		apply(t, f, "route", Options{Params: map[string]string{"style": style}})
		if d := geometry(f); d.Through() > 0 {
			t.Errorf("%s: the edge runs through %v", style, d.Edges[0].Points)
		}
	}
}

func TestRouteSaysWhenBoxesLeaveNoWay(t *testing.T) {
	f := boxesAt([]float64{0, 10, 400}, []float64{0, 0, 0}, []int32{0}, []int32{2})
	if a := apply(t, f, "route", Options{}); len(a.Warnings) != 1 || !strings.Contains(a.Warnings[0], "1 edge;") {
		t.Errorf("got %q", a.Warnings)
	}
	f.Graph.Vertices.Column("x").Set(2, graph.FloatValue(1e300))
	for _, name := range []string{"route", "separate"} {
		err := Apply(t.Context(), f.Graph, name, Options{})
		if err == nil || !strings.Contains(err.Error(), "too far") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestRouteOutOfEffortLeavesTheLongestEdgesAndSaysSo(t *testing.T) {
	for _, style := range routeStyleParam.Choices {
		f := boxesAt([]float64{0, 200, 400, 600}, []float64{0, 0, 0, 0}, []int32{0, 0}, []int32{3, 2})
		var fractions []float64
		options := Options{Frame: func(_, _ []float64, fraction float64) { fractions = append(fractions, fraction) }}
		task, err := newTask(t.Context(), f.Graph, options, param.Values{"style": style})
		if err != nil {
			t.Fatal(err)
		}
		task.effort = 1
		if err := routeEdges(task); err != nil {
			t.Fatal(err)
		}
		if _, routed := task.routes[0]; routed || len(task.routes[1].bends) == 0 || !slices.Contains(fractions, 1) {
			t.Errorf("%s: got routes %v and progress %v", style, task.routes, fractions)
		}
		if len(task.warnings) != 1 || !strings.Contains(task.warnings[0], "so 1 edge may") {
			t.Errorf("%s: got %q", style, task.warnings)
		}
	}
}
