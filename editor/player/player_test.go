package player_test

import (
	"bytes"
	"fmt"
	"image"
	"image/gif"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// open plays steps on the path 1-2-3, with a loop at 3, on a machine of two PEs.
func open(t rapid.TB, steps ...trace.Step) *player.Player {
	g := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 2})
	g.SetPositions([]float64{0, 100, 200}, []float64{0, 50, 0})
	var text bytes.Buffer
	w, err := trace.NewWriter(&text, trace.Header{Title: "Demo", File: &netpadfmt.File{Graph: g}, PEs: 2, Columns: 2})
	must(t, err)
	for _, s := range steps {
		must(t, w.Write(s))
	}
	_, err = w.Close(trace.End{})
	must(t, err)
	r, err := trace.Read(&text, "demo")
	must(t, err)
	p, err := player.New(r)
	must(t, err)
	return p
}

// demo has a nested phase, and a loop whose first round skips a step.
func demo(t *testing.T) *player.Player {
	step := func(line string, parent []int64, path ...trace.Place) trace.Step {
		return trace.Step{
			Mark: trace.Mark{Path: append([]trace.Place{{Title: "Outer"}}, path...), Line: line, Says: "Done.",
				Costs: []trace.Cost{{Kind: "local", Count: 1, Seconds: 1}, {Kind: "fetch", Count: 1, Seconds: 2}}},
			Variables: []trace.Variable{{
				ID:    "p",
				Name:  "parent",
				On:    trace.Vertices,
				View:  trace.Pointer,
				Cells: parent,
			}},
			Busy: []int64{4, 0}, Requests: []int64{0, 9},
		}
	}
	inner := trace.Place{Title: "Inner"}
	first := trace.Place{Title: "repeat", Round: 1}
	second := trace.Place{Title: "repeat", Round: 2}
	p := open(t,
		step("start", []int64{0, 1, 2}),
		step("jump", []int64{0, 0, 1}, inner, first),
		step("hook", []int64{0, 0, 1}, inner, second),
		step("jump", []int64{0, 0, 0}, inner, second),
		step("finish", []int64{0, 0, 0}))
	t.Cleanup(func() { must(t, p.Close()) })
	return p
}

func TestMovingAbout(t *testing.T) {
	p := demo(t)
	for i, c := range []struct {
		move func() error
		want int
	}{
		{p.Back, 0}, {p.Over, 3}, {p.Over, 4}, {p.Forward, 4}, {func() error { return p.Seek(-5) }, 0},
		{p.Forward, 1}, {p.Over, 2}, {p.Back, 1}, {p.Out, 3}, {p.Out, 4},
	} {
		must(t, c.move())
		if p.Index() != c.want {
			t.Fatalf("move %d reaches step %d, want %d", i, p.Index(), c.want)
		}
	}
}

func TestPlayingVisitsEachStepAndStops(t *testing.T) {
	p := demo(t)
	must(t, p.Play())
	var visited []int
	for range 1000 {
		visited = append(visited, p.Index())
		must(t, p.Advance(100*time.Millisecond))
	}
	if got := slices.Compact(visited); !slices.Equal(got, []int{1, 2, 3, 4}) || p.Playing() {
		t.Errorf("it visited %v, and is playing: %v", got, p.Playing())
	}
}

func TestCodeOpensThePhaseInHand(t *testing.T) {
	p := demo(t)
	listing := func() (text string) {
		for _, l := range p.Code() {
			text += strings.Repeat(">", l.Indent) + l.Text
			if l.Active {
				text += fmt.Sprint("*", l.Round)
			}
			text += " "
		}
		return text
	}
	if got, want := listing(), "Outer*0 >start*0 >Inner >finish "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	must(t, p.Seek(3))
	if got, want := listing(), "Outer*0 >start >Inner*0 >>repeat*2 >>>hook >>>jump*0 >finish "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	want := []player.Span{{"Outer", 0, 0, nil}, {"Inner", 1, 3, []int{1, 2}}, {"Outer", 4, 4, nil}}
	if !reflect.DeepEqual(p.Spans(), want) || p.Where(3) != "Inner, round 2" {
		t.Errorf("the spans are %v, and step 3 is in %q", p.Spans(), p.Where(3))
	}
}

func TestAChangedPointerSwings(t *testing.T) {
	p := demo(t)
	must(t, p.Seek(2))
	must(t, p.Forward())
	view := p.Fit(600, 400)
	tip := func() draw.Point {
		marks := p.Overlay(draw.Overlay{}, view).Marks
		return marks[len(marks)-1].To
	}
	start := tip()
	must(t, p.Advance(350*time.Millisecond))
	midway := tip()
	must(t, p.Advance(time.Second))
	want := [3]draw.Point{{X: 100, Y: 50}, {X: 50, Y: 25}, {}}
	if [3]draw.Point{start, midway, tip()} != want || p.Moving() {
		t.Errorf("the arrow's tip goes %v, %v, %v", start, midway, tip())
	}
	got := p.Values(draw.Element{Part: netpadfmt.Vertices, Index: 2})
	if want := []player.Value{{Name: "parent", Now: "1", Before: "2"}}; !slices.Equal(got, want) {
		t.Errorf("vertex 3 has %v", got)
	}
}

func TestHighlightRingsVerticesThatHaveAColour(t *testing.T) {
	chosen := trace.Variable{
		ID:    "h",
		Name:  "chosen",
		On:    trace.Vertices,
		View:  trace.Highlight,
		Cells: []int64{0, 1, 0},
	}
	class := trace.Variable{ID: "c", Name: "class", On: trace.Vertices, View: trace.Colour, Cells: []int64{1, 2, 2}}
	p := open(t, trace.Step{Mark: trace.Mark{Line: "choose"}, Variables: []trace.Variable{chosen}},
		trace.Step{Mark: trace.Mark{Line: "colour"}, Variables: []trace.Variable{chosen, class}})
	defer p.Close()
	marks := func() []draw.Mark { return p.Overlay(draw.Overlay{}, p.Fit(600, 400)).Marks }
	plain := marks()
	must(t, p.Forward())
	got := marks()
	if len(plain) != 0 || len(got) != 1 || got[0].Kind != draw.Ring || got[0].From != (draw.Point{X: 100, Y: 50}) {
		t.Errorf("the marks are %v and then %v", plain, got)
	}
}

func TestMachineAndTimes(t *testing.T) {
	p := demo(t)
	pe, ok := p.PEAt(0.75, 0.5)
	last := draw.Element{Part: netpadfmt.Vertices, Index: 2}
	if !ok || pe != p.PEOf(last) || !slices.Equal(p.Held(0, netpadfmt.Edges), []int32{0, 1}) {
		t.Errorf("the right half is PE %d, and PE 0 holds %v", pe, p.Held(0, netpadfmt.Edges))
	}
	picture := image.NewRGBA(image.Rect(0, 0, 40, 20))
	p.HeatMap(picture, player.Contention, nil)
	if hottest := p.Heat(1); picture.RGBAAt(30, 10).B != hottest.B || picture.RGBAAt(10, 10).B == hottest.B {
		t.Error("only PE 1 should be hot")
	}
	phases, totals := p.Times()
	fetches := trace.Cost{Kind: "fetch", Count: 5, Seconds: 10}
	if phases[0].Seconds != 6 || phases[1].Seconds != 9 || totals[0] != fetches {
		t.Errorf("the times are %v and %v", phases, totals)
	}
}

func TestExports(t *testing.T) {
	p := demo(t)
	var film, slides bytes.Buffer
	_, err := player.Export(t.Context(), &film, p.Recording, "gif", player.Film{Scale: 0.5})
	must(t, err)
	decoded, err := gif.DecodeAll(&film)
	must(t, err)
	held := slices.DeleteFunc(slices.Clone(decoded.Delay), func(delay int) bool { return delay < 100 })
	if len(held) != p.Len() || len(decoded.Image) < p.Len()+10 || decoded.Config.Width != 400 {
		t.Errorf("the GIF is %d wide, and holds %d of its %d frames",
			decoded.Config.Width, len(held), len(decoded.Image))
	}
	_, err = player.Export(t.Context(), &slides, p.Recording, "pdf", player.Film{})
	must(t, err)
	if pages := bytes.Count(slides.Bytes(), []byte("/Type /Page\n")); pages != p.Len() {
		t.Errorf("the PDF has %d pages", pages)
	}
}

// Another program's trace may put any value under any view.
func TestAnyValuesCanBeDrawn(t *testing.T) {
	views := []trace.View{
		trace.Plain, trace.Pointer, trace.Label, trace.Name, trace.Colour, trace.Highlight,
		trace.Live, trace.Order, trace.Arrow, trace.From, trace.To, trace.Edge, "unknown",
	}
	values := rapid.SampledFrom([]int64{0, 1, 2, 3, -1, trace.None, 1 << 62})
	rapid.Check(t, func(t *rapid.T) {
		steps := make([]trace.Step, 2)
		for i := range steps {
			steps[i].Line = "line"
			for k := range 10 {
				on := rapid.SampledFrom([]string{trace.Vertices, trace.Edges, "arcs", "arcs"}).Draw(t, "on")
				view := rapid.SampledFrom(views).Draw(t, "view")
				if k < 2 {
					on = "arcs"
					view = []trace.View{trace.From, trace.To}[k]
				}
				cells := rapid.SliceOfN(values, 3, 3).Draw(t, "cells")
				steps[i].Variables = append(steps[i].Variables, trace.Variable{
					ID:    fmt.Sprint(i, k),
					Name:  "x",
					On:    on,
					View:  view,
					Cells: cells,
				})
			}
			id := func(label string) string { return fmt.Sprint(i, rapid.IntRange(0, 9).Draw(t, label)) }
			steps[i].Rows, steps[i].Forest = []string{id("row"), id("row")}, id("forest")
			for range 2 {
				flow := trace.Flow{From: id("from"), To: id("to"), Sources: []int64{0, 2}, Targets: []int64{2, 2}}
				steps[i].Flows = append(steps[i].Flows, flow)
			}
		}
		p := open(t, steps...)
		defer p.Close()
		must(t, p.Forward())
		must(t, p.Advance(time.Duration(rapid.IntRange(0, 3100).Draw(t, "ms"))*time.Millisecond))
		view := p.Fit(400, 300)
		frame := image.NewRGBA(image.Rect(0, 0, 400, 300))
		overlay := p.Overlay(draw.Overlay{}, view)
		overlay.Diagram = &p.Diagram(rapid.Float64Range(0, 400).Draw(t, "width"), 120, overlay).Diagram
		sharp := p.Scene().Render(t.Context(), frame, view, overlay, nil)
		if !sharp {
			t.Fatal("the frame was not finished")
		}
		for i := range 3 {
			atVertex := p.Values(draw.Element{Part: netpadfmt.Vertices, Index: i})
			onEdge := p.Values(draw.Element{Part: netpadfmt.Edges, Index: i})
			for _, v := range slices.Concat(atVertex, onEdge) {
				if v.Now == "" {
					t.Fatalf("%s has no text", v.Name)
				}
			}
		}
	})
}

func TestCompare(t *testing.T) {
	first := &netpadfmt.Report{Cost: &netpadfmt.Cost{
		Iterations:   4,
		ModelSeconds: 0.5,
		Operations:   map[string]int64{"fetch": 10},
	}}
	second := &netpadfmt.Report{Cost: &netpadfmt.Cost{
		Iterations:   6,
		ModelSeconds: 2,
		Operations:   map[string]int64{"fetch": 5, "scan": 1},
	}}
	rows := player.Compare(first, second)
	for _, want := range []player.Comparison{
		{"MP-1 time", "500 ms", "2 s", "4.00×"},
		{"Iterations", "4", "6", "1.50×"},
		{"Operations", "10", "6", "0.60×"},
		{"  scan", "0", "1", ""},
	} {
		if !slices.Contains(rows, want) {
			t.Errorf("%v is not among %v", want, rows)
		}
	}
	want := player.Comparison{Name: "Iterations", First: "4", Second: "–"}
	if !slices.Contains(player.Compare(first, &netpadfmt.Report{}), want) {
		t.Error("a run with no cost should show a dash")
	}
}
