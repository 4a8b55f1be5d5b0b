package editor

import (
	"context"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestMain(m *testing.M) { testkit.Main(m) }

type fataler interface {
	Helper()
	Fatal(args ...any)
}

const sample = `netpad: 1
title: Sample
colour_of_sky: blue
run: {program: cut-edges, style: [{of: edges, show: highlight, column: cut}]}
vertices: |
  id,x:float,y:float,label
  a,0,0,Depot
  b,120,0,
  c,60,90,
  007,60,200,"Far, far away"
edges: |
  source,target,weight:int,cut:bool
  a,b,4,false
  b,c,2,false
  c,a,,false
  c,007,7,true
`

func must[T any](t fataler) func(T, error) T {
	return func(value T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// documentOf opens text in any format on an 800×600 canvas whose screen and graph coordinates agree.
func documentOf(t fataler, text string) *Document {
	t.Helper()
	f, _, err := netpadfmt.Read(strings.NewReader(text), "test", netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	d := must[*Document](t)(Adopt(context.Background(), "test", f, false, nil))
	d.SetView(draw.View{Zoom: 1, Width: 800, Height: 600})
	return d
}

func textOf(t fataler, d *Document) string {
	t.Helper()
	var text strings.Builder
	must[[]string](t)(netpadfmt.Write(&text, d.File(), "netpad"))
	return text.String()
}

func someRows(t *rapid.T, n int) []int32 {
	if n == 0 {
		return nil
	}
	return rapid.SliceOfN(rapid.Int32Range(0, int32(n-1)), 0, 4).Draw(t, "rows")
}

// randomEdits are the user's commands. Those that refuse their input must change nothing, so errors are dropped.
func randomEdits(t *rapid.T, d *Document) []func() {
	part := rapid.SampledFrom([]netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges}).Draw(t, "part")
	names := []string{
		"x", "id", "label", "weight", "source", "cut", "bend", "new", "a,b", "directed",
		"group", "size", "color", "fit_label", "line_style", "pinned", "box_width", "collapsed",
	}
	name := rapid.SampledFrom(names).Draw(t, "column")
	texts := []string{"", "a", "3", "-2.5", "true", "007", "two\nlines", "straight", "red"}
	text := rapid.SampledFrom(texts).Draw(t, "text")
	at := func() draw.Point {
		x := rapid.IntRange(0, 3).Draw(t, "x")
		y := rapid.IntRange(0, 2).Draw(t, "y")
		return draw.Point{X: float64(60 * x), Y: float64(90 * y)}
	}
	derive := func(operation func(*netpadfmt.File) (*netpadfmt.File, error)) {
		if from := d.Snapshot(); d.Graph().NumEdges() < 30 && d.Graph().NumVertices() < 20 {
			_ = d.Replace("Derive", from, must[*netpadfmt.File](t)(operation(from.File)))
		}
	}
	return append(drawingEdits(t, d, name, text, at),
		d.Delete, d.Duplicate, d.Subdivide, d.Contract, d.Reverse, d.AddLoops,
		d.Straighten, d.SnapSelection, d.ClearResult, d.Undo, d.Redo,
		func() { d.Simplify() },
		func() { d.AddVertex(at()) },
		func() {
			d.Nudge(1, 0.1)
			d.Nudge(0, 3)
		},
		func() { d.Align(Horizontal, 0.5) },
		func() { d.Distribute(Vertical) },
		func() { d.SetDirected(!d.Graph().Directed) },
		func() { d.DirectSelection(text == "") },
		func() { d.SimplifyUndirected() },
		func() { d.SetTitle(text) },
		func() { d.SetMath(!d.File().Drawing.Math) },
		func() { d.SetMapping(netpadfmt.Mapping{Of: part, Show: netpadfmt.Color, Column: name}) },
		func() { _ = d.SetText(part, d.Selection().Rows(part), name, text) },
		func() { _ = d.AddColumn(part, name, graph.Int) },
		func() { _ = d.RenameColumn(part, name, text) },
		func() { _ = d.RemoveColumn(part, name) },
		func() { d.Paste(must[*graph.Graph](t)(ParseClipboard(context.Background(), "a z 1.5\nz 1 2\n")), at()) },
		func() { derive(Complement) },
		func() { derive(LineGraph) },
		func() {
			p := NewPointer(d)
			p.Down(Press{At: at()})
			p.Move(at())
			p.Up(at())
		},
		func() { _ = d.Apply("Run", d.Snapshot(), fakeResult(d.Snapshot(), text)) },
		func() {
			if d.UndoName() != "" {
				_ = d.ApplyLive(d.Snapshot(), fakeResult(d.Snapshot(), text))
			}
		},
	)
}

// drawingEdits are the commands and gestures that shape a drawing.
func drawingEdits(t *rapid.T, d *Document, name, text string, at func() draw.Point) []func() {
	thing := rapid.SampledFrom([]netpadfmt.Part{Groups, Notes}).Draw(t, "thing")
	return []func(){
		d.Group, d.Group, d.Ungroup, d.Hide, d.ShowHidden, d.ClearStyle,
		func() { d.Pin(text != "") },
		func() { d.AddNote(at(), text) },
		func() { d.Rotate(15) },
		func() { d.Reflect(Horizontal) },
		func() { d.Scale(1.25) },
		func() { _ = d.GroupBy(netpadfmt.Mapping{Of: netpadfmt.Vertices, Column: name}) },
		func() { _ = d.GroupBy(netpadfmt.Mapping{Of: netpadfmt.Edges, Column: name}) },
		func() { _ = d.SetText(thing, d.Selection().Rows(thing), name, text) },
		func() {
			style := d.CopyStyle()
			d.InvertSelection()
			d.PasteStyle(style)
		},
		func() {
			if part, err := ParseClipboardAs(context.Background(), must[string](t)(d.Copy()), false); err == nil {
				d.PasteFile(part, at())
			}
		},
		func() { handleSomething(t, d, at) },
		func() { handleSomething(t, d, at) },
		func() { handleSomething(t, d, at) },
	}
}

// handleSomething drags or double-clicks a part of the drawing, such as a handle, a label or a bend point.
func handleSomething(t *rapid.T, d *Document, at func() draw.Point) {
	p := NewPointer(d)
	part := rapid.SampledFrom(partOfKind[1:]).Draw(t, "kind")
	target := targetOf(part, rapid.IntRange(0, 2).Draw(t, "index"))
	grips := []pick.Part{pick.Body, pick.Label, pick.Bend, pick.Handle, pick.Toggle}
	target.Part = rapid.SampledFrom(grips).Draw(t, "by")
	place, shown := d.Scene().Place(d.View(), target)
	if !shown {
		return
	}
	grip := place.Centre()
	if target.Part == pick.Handle {
		grip = map[netpadfmt.Part]draw.Point{
			netpadfmt.Vertices: place.Grown(5).Max, Notes: {X: place.Max.X, Y: grip.Y}, Backdrop: place.Max,
		}[part]
	}
	d.SelectRows(part, int32(target.Index))
	if rapid.Bool().Draw(t, "drags") {
		p.dragThrough(grip, at(), at().Times(2))
		return
	}
	p.clickAt(grip, 0, false)
	p.clickAt(grip, 0, false)
}

// fakeResult does all that a program may do short of renumbering: write a column, turn an edge, add one.
func fakeResult(from Snapshot, mark string) *netpadfmt.File {
	g := from.File.Graph.Clone()
	if source, target := g.Ends(); len(source) > 0 && mark != "" {
		source[0], target[0] = target[0], source[0]
		g.AddEdge(0, g.NumVertices()-1)
	}
	g.Edges.Put(graph.BoolColumn("cut", make([]bool, g.NumEdges())))
	result := from.File.WithGraph(g)
	result.Run = &netpadfmt.Report{Program: "fake", Summary: mark}
	return result
}

func TestUndoingEverythingRestoresTheFile(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := documentOf(t, rapid.SampledFrom([]string{sample, figure}).Draw(t, "file"))
		original := textOf(t, d)
		for range rapid.IntRange(1, 40).Draw(t, "edits") {
			d.choose(Selection{
				Vertices: someRows(t, d.Graph().NumVertices()), Edges: someRows(t, d.Graph().NumEdges()),
				groups: someRows(t, d.things.groups), notes: someRows(t, d.things.notes),
				backdrop: someRows(t, d.things.backdrops),
			})
			edits := randomEdits(t, d)
			edits[rapid.IntRange(0, len(edits)-1).Draw(t, "edit")]()
			if _, _, placed := d.Graph().Positions(); !placed {
				t.Fatalf("after %q a vertex has no position:\n%s", d.UndoName(), textOf(t, d))
			}
		}
		d.AddVertex(draw.Point{})
		final := textOf(t, d)
		documentOf(t, final) // what was edited can be opened

		for d.UndoName() != "" {
			d.Undo()
		}
		if got := textOf(t, d); got != original || d.Modified() {
			t.Fatalf("after undoing everything (modified: %t):\n%s\nwant\n%s", d.Modified(), got, original)
		}
		for d.RedoName() != "" {
			d.Redo()
		}
		if got := textOf(t, d); got != final {
			t.Fatalf("after redoing everything:\n%s\nwant\n%s", got, final)
		}
	})
}

func TestUndoFitsTheViewOnlyForALayoutOfTheWholeGraph(t *testing.T) {
	x, y := []float64{0, 9000, 0, 9000}, []float64{0, 0, 9000, 9000}
	for _, whole := range []bool{true, false} {
		d := documentOf(t, sample)
		arrange, name := d.Redraw, "Named like a layout"
		if whole {
			arrange, name = d.RedrawAll, "Spread"
		}
		if err := arrange(name, d.Snapshot(), layout.MoveTo(d.Graph(), x, y)); err != nil {
			t.Fatal(err)
		}
		for _, travel := range []func(){d.Undo, d.Redo} {
			before := d.View()
			travel()
			if fitted := d.View() != before; fitted != whole {
				t.Errorf("%s: the view went from %v to %v", name, before, d.View())
			}
		}
	}
}

func TestAStepHoldsOnlyWhatItChanged(t *testing.T) {
	const n, steps = 50_000, 20
	g := graph.New(n, span(0, n-1), span(1, n-1))
	g.SetPositions(make([]float64, n), make([]float64, n))
	d := newDocument(&netpadfmt.File{Graph: g}, Origin{})
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	edit := func() {
		d.Select([]int32{5}, nil)
		d.Nudge(1, 1)
		d.Delete()
	}
	edit()
	before := heap()
	for range steps {
		edit()
	}
	if grown := heap() - before; grown > 8*n {
		t.Errorf("%d small steps hold %d bytes, more than one column of the graph", 2*steps, grown)
	}
	runtime.KeepAlive(d)
}
