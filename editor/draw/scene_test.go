package draw

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/color"
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func vertex(v int) Element { return Element{netpadfmt.Vertices, v} }
func edge(e int) Element   { return Element{netpadfmt.Edges, e} }

func multigraph(t testing.TB) *netpadfmt.File {
	return parsed(t, "directed: true", "id,x:float,y:float / a,0,0 / b,200,0 / c,100,150",
		"source,target / a,b / b,a / a,b / b,c / c,c / c,c")
}

func TestEveryVertexParallelEdgeAndLoopCanBePicked(t *testing.T) {
	s := NewScene(multigraph(t), Light)
	view := s.Fit(800, 600)
	elements := []Element{vertex(0), vertex(1), vertex(2), edge(0), edge(1), edge(2), edge(3), edge(4), edge(5)}
	for _, want := range elements {
		if got := s.Hit(view, view.ToScreen(s.Anchor(want)).Add(pt(1, 2))); got != want {
			t.Errorf("at the anchor of %v, hit %v", want, got)
		}
	}
	if got := s.Hit(view, view.ToScreen(pt(40, 90))); got != (Element{}) {
		t.Errorf("on empty canvas, hit %v", got)
	}
}

func TestBendThroughPassesThePointWhicheverWayTheEdgeRuns(t *testing.T) {
	for _, ends := range []string{"a,b", "b,a"} {
		f := parsed(t, "", "id,x:float,y:float / a,0,0 / b,200,50", "source,target / "+ends)
		through := pt(60, 70)
		bend := NewScene(f, Light).BendThrough(0, through)
		f.Graph.Edges.Put(graph.FloatColumn("bend", []float64{bend}))
		curve := NewScene(f, Light).routes().curve(0)
		if miss := curve.Distance(through); miss > 0.5 || bend <= 0 {
			t.Errorf("edge %s: bend %g misses by %g", ends, bend, miss)
		}
	}
}

func TestWithin(t *testing.T) {
	s := NewScene(multigraph(t), Light)
	vertices, edges := s.Within(Rect{Min: pt(210, 100), Max: pt(-10, -30)})
	if !slices.Equal(vertices, []int32{0, 1}) || !slices.Equal(edges, []int32{0, 1, 2}) {
		t.Errorf("round two vertices: %v and %v", vertices, edges)
	}
	vertices, edges = s.Within(Rect{Min: pt(140, 60), Max: pt(160, 90)})
	if vertices != nil || !slices.Equal(edges, []int32{3}) {
		t.Errorf("round an edge's middle: %v and %v", vertices, edges)
	}
}

func TestSceneIsASnapshot(t *testing.T) {
	f := parsed(t, "", "id,x:float,y:float,label / a,0,0,Depot / b,100,0,", "source,target,weight:int / a,b,7")
	s := NewScene(f, Light)
	view := s.Fit(300, 200)
	before := rendered(t, NewScene(f, Light), view, Overlay{})
	g := f.Graph
	g.SetID(1, "z")
	g.Vertices.Column("x").Set(0, graph.FloatValue(50))
	g.Vertices.Column("label").Set(0, graph.TextValue("Changed"))
	g.Edges.Column("weight").Set(0, graph.IntValue(8))
	source, _ := g.Ends()
	source[0] = 1
	if !bytes.Equal(before.Pix, rendered(t, s, view, Overlay{}).Pix) {
		t.Error("edits to the graph changed the scene")
	}
}

func TestAnyScaleOfCoordinatesLooksTheSame(t *testing.T) {
	for _, family := range []string{"petersen", "grid"} {
		for _, factor := range []float64{1e-7, 1e-3, 1, 1e4, 1e12} {
			g := generated(t, family, nil).Graph
			x, y, _ := g.Positions()
			for v := range x {
				x[v] = (x[v] + 5000) * factor
				y[v] *= factor
			}
			s := NewScene(&netpadfmt.File{Graph: g}, Light)
			view := s.Fit(800, 600)
			c := transcribed(t, s, view, Overlay{})
			if len(c.nodes) != len(x) || len(c.texts) != len(x) {
				t.Fatalf("%s × %g: %d vertices and %d ids of %d", family, factor, len(c.nodes), len(c.texts), len(x))
			}
			for _, n := range c.nodes {
				if n.Radius < 9 || n.Radius > 16 || !view.screen().Grown(-n.Radius).Contains(n.Centre) {
					t.Fatalf("%s × %g: a vertex of radius %g at %v", family, factor, n.Radius, n.Centre)
				}
			}
		}
	}
}

func TestFitKeepsClearOfTheLegend(t *testing.T) {
	f := generated(t, "grid", param.Values{"rows": "12", "columns": "16"})
	f.Style = []netpadfmt.Mapping{{Of: netpadfmt.Vertices, Show: netpadfmt.Color, Column: "x"}}
	s := NewScene(f, Light)
	view := s.Fit(800, 600)
	card := legendPlace(s.legend.size(), 600)
	if card.Width() == 0 || card.Overlaps(view.rectToScreen(s.Bounds())) {
		t.Errorf("the legend at %v covers the graph at %v", card, view.rectToScreen(s.Bounds()))
	}
}

func TestIndexAndThreadsChangeNothing(t *testing.T) {
	torus := generated(t, "torus", param.Values{"rows": "100"})
	for _, f := range []*netpadfmt.File{torus, large(t, "random", 20_000)} {
		scanned, indexed := NewScene(f, Light), NewScene(f, Light)
		scanned.indexing.Store(true)
		indexed.buildIndex()
		if indexed.index.Load() == nil {
			t.Fatal("no index was built")
		}
		view := zoomed(scanned.Fit(400, 300), 9)
		threads := runtime.GOMAXPROCS(1)
		alone := rendered(t, scanned, view, Overlay{})
		runtime.GOMAXPROCS(threads)
		if !bytes.Equal(alone.Pix, rendered(t, indexed, view, Overlay{}).Pix) {
			t.Error("the frames differ")
		}
		for i := range 100 {
			if at := pt(float64(4*i), float64(3*i)); scanned.Hit(view, at) != indexed.Hit(view, at) {
				t.Errorf("the hits at %v differ", at)
			}
		}
		v1, e1 := scanned.Within(view.rectToGraph(view.screen()))
		v2, e2 := indexed.Within(view.rectToGraph(view.screen()))
		if len(v1) == 0 || !slices.Equal(v1, v2) || !slices.Equal(e1, e2) {
			t.Errorf("the bands hold %d and %d vertices, %d and %d edges", len(v1), len(v2), len(e1), len(e2))
		}
	}
}

func TestCoarseFrameSamplesTheCrowdAndKeepsTheHighlight(t *testing.T) {
	f := large(t, "random", 100_000)
	cut := make([]bool, f.Graph.NumEdges())
	cut[777] = true
	f.Graph.Edges.Put(graph.BoolColumn("cut", cut))
	f.Style = []netpadfmt.Mapping{{Of: netpadfmt.Edges, Show: netpadfmt.Highlight, Column: "cut"}}
	s := NewScene(f, Light)
	view := s.Fit(1280, 800)
	coarse := image.NewRGBA(image.Rect(0, 0, 1280, 800))
	if s.Render(t.Context(), coarse, view, Overlay{}, &Pace{}) {
		t.Error("a sampled frame claims to be sharp")
	}
	if got := colorAt(coarse, view.ToScreen(s.Anchor(edge(777)))); got != Light.Highlights[0] {
		t.Errorf("the highlighted edge is %v", got)
	}
	mean := func(picture *image.RGBA) (sum float64) {
		for _, b := range picture.Pix {
			sum += float64(b)
		}
		return sum / float64(len(picture.Pix))
	}
	if a, b := mean(coarse), mean(rendered(t, s, view, Overlay{})); math.Abs(a-b) > 6 {
		t.Errorf("sharpening changes the mean level from %.1f to %.1f", a, b)
	}

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if s.Render(cancelled, coarse, view, Overlay{}, nil) {
		t.Error("a cancelled frame claims to be sharp")
	}
	small := NewScene(multigraph(t), Light)
	if !small.Render(t.Context(), coarse, small.Fit(1280, 800), Overlay{}, &Pace{}) {
		t.Error("a small graph was sampled")
	}
}

func TestPaceSettlesOnWhatTheMachineCanPaintInTime(t *testing.T) {
	for _, slowness := range []float64{0.4, 1, 3} {
		var pace Pace
		var took time.Duration
		for range 20 {
			cost := pace.budget(100_000)
			took = time.Duration(cost * slowness / usefulCores())
			pace.learn(cost, took)
		}
		if took < briskFrame*8/10 || took > briskFrame*12/10 {
			t.Errorf("on a machine %g times as slow as estimated, frames settle at %v", slowness, took)
		}
	}
	var stalled Pace
	for range 20 {
		stalled.learn(stalled.budget(0), time.Minute)
	}
	s := NewScene(large(t, "mesh", 2000), Light)
	if !s.Render(t.Context(), image.NewRGBA(image.Rect(0, 0, 400, 300)), s.Fit(400, 300), Overlay{}, &stalled) {
		t.Error("after a stall, a modest graph is sampled")
	}
}

func TestLabelsAppearWithRoomAndNeverOverlap(t *testing.T) {
	f := generated(t, "grid", param.Values{"rows": "20"})
	labels := make([]string, 400)
	for v := range labels {
		labels[v] = fmt.Sprint("Station ", v)
	}
	f.Graph.Vertices.Put(graph.TextColumn("label", labels))
	s := NewScene(f, Light)
	far := transcribed(t, s, s.Fit(600, 600), Overlay{})
	near := transcribed(t, s, s.Fit(2400, 2400), Overlay{})
	if len(far.texts) == 0 || len(far.texts) > 250 || len(near.texts) != 400 {
		t.Errorf("%d labels from afar and %d from near by", len(far.texts), len(near.texts))
	}
	for i, a := range far.texts {
		for _, b := range far.texts[:i] {
			if a.Bounds().Grown(-1.5).Overlaps(b.Bounds().Grown(-1.5)) {
				t.Errorf("%q overlaps %q", a.Text, b.Text)
			}
		}
	}
}

func TestLabelsKeepClearOfBadges(t *testing.T) {
	// With its one edge running down, the label would go above the vertex.
	s := NewScene(parsed(t, "", "id,x:float,y:float,label / a,0,0,Harbour / b,0,100,", "source,target / a,b"), Light)
	c := transcribed(t, s, s.Fit(400, 400), Overlay{Marks: []Mark{{Kind: Badge, Text: "17"}}})
	label := c.texts[slices.Index(c.words(), "Harbour")]
	badge := c.texts[slices.Index(c.words(), "17")]
	if label.Bounds().Overlaps(badge.Bounds()) {
		t.Errorf("the label at %v is under the badge at %v", label.At, badge.At)
	}
}

func TestOverlayShows(t *testing.T) {
	s := NewScene(multigraph(t), Light)
	view := s.Fit(400, 400)
	plain := rendered(t, s, view, Overlay{})
	for name, overlay := range map[string]Overlay{
		"vertex": {SelectedVertices: []bool{true}}, "edge": {SelectedEdges: []bool{true}},
		"hover": {Hover: edge(4)}, "grid": {Grid: 20}, "caption": {Caption: "Step\nIt hooks."},
		"band": {Band: &Rect{Min: pt(50, 50)}}, "draft": {Draft: &[2]Point{pt(0, 0), pt(0, 90)}},
		"arrow": {Marks: []Mark{{Kind: Arrow, To: pt(100, 150)}}}, "badge": {Marks: []Mark{{Kind: Badge, Text: "3"}}},
	} {
		if bytes.Equal(plain.Pix, rendered(t, s, view, overlay).Pix) {
			t.Errorf("the %s leaves no trace", name)
		}
	}
}

// Imported files hold anything, and users zoom without limit.
func TestAnyGraphStyleAndViewCanBeDrawn(t *testing.T) {
	extremes := []float64{0, 1e-300, 1e9, -1e308, 1e308, math.NaN(), math.Inf(1)}
	numbers := rapid.OneOf(rapid.Float64Range(-300, 300), rapid.SampledFrom(extremes))
	oddTexts := []string{"", "star", "dotted", "red", "#00000000", "a\nb", "\xff", " "}
	texts := rapid.OneOf(rapid.String(), rapid.SampledFrom(oddTexts))
	channels := []netpadfmt.Channel{"color", "size", "shape", "width", "dash", "label", "highlight"}
	scales := []netpadfmt.Scale{"", netpadfmt.Categories, netpadfmt.Gradient}
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 6).Draw(t, "n")
		m := rapid.IntRange(0, 2*n).Draw(t, "m")
		ends := rapid.SliceOfN(rapid.Int32Range(0, int32(max(n-1, 0))), m, m)
		g := graph.New(n, ends.Draw(t, "source"), ends.Draw(t, "target"))
		g.Directed = rapid.Bool().Draw(t, "directed")
		for _, table := range []*graph.Table{&g.Vertices, &g.Edges} {
			for _, name := range []string{"x", "y", "size", "width", "bend", "weight"} {
				table.Put(graph.FloatColumn(name, rapid.SliceOfN(numbers, table.Len(), table.Len()).Draw(t, name)))
			}
			for _, name := range []string{"label", "color", "shape", "dash"} {
				table.Put(graph.TextColumn(name, rapid.SliceOfN(texts, table.Len(), table.Len()).Draw(t, name)))
			}
		}
		f := &netpadfmt.File{Graph: g, Run: &netpadfmt.Report{}}
		for range 3 {
			f.Run.Style = append(f.Run.Style, netpadfmt.Mapping{
				Of:       rapid.SampledFrom([]netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges}).Draw(t, "of"),
				Show:     rapid.SampledFrom(channels).Draw(t, "show"),
				Column:   rapid.SampledFrom([]string{"weight", "label", "absent"}).Draw(t, "column"),
				Scale:    rapid.SampledFrom(scales).Draw(t, "scale"),
				FromEnds: rapid.Bool().Draw(t, "from ends"),
			})
		}
		s := NewScene(f, Dark)
		view := s.Fit(160, 120)
		if !(view.Zoom > 0) || math.IsInf(view.Zoom, 0) {
			t.Fatalf("the zoom is %g", view.Zoom)
		}
		view = zoomed(view, math.Pow(10, float64(rapid.IntRange(-6, 12).Draw(t, "zoom"))))
		dst := image.NewRGBA(image.Rect(0, 0, 160, 120))
		s.Render(t.Context(), dst, view, Overlay{Grid: 20, Hover: s.Hit(view, pt(80, 60))}, nil)
		if dst.At(159, 119) == (color.RGBA{}) {
			t.Fatal("the frame was not painted")
		}
		for _, format := range []string{"svg", "tikz"} {
			var out bytes.Buffer
			if _, err := Export(&out, f, format, Figure{}); err != nil || bytes.Contains(out.Bytes(), []byte("NaN,")) {
				t.Fatalf("%s: %v\n%s", format, err, &out)
			}
		}
	})
}
