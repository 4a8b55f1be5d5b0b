package workspace

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/netpadfmt"
)

// openRing opens a ring of 600 vertices, each joined to the next few, and leaves any settling undone.
func (f *fixture) openRing(reach int) *Tab {
	const n = 600
	var text strings.Builder
	for e := range n * reach {
		fmt.Fprintln(&text, e%n, (e%n+e/n+1)%n)
	}
	f.Open(f.write("ring.txt", text.String()), netpadfmt.ReadOptions{})
	for f.Current().Loading() {
		f.loop.Finish(len(f.loop.Background) - 1)
	}
	f.Doc().Resize(800, 600)
	return f.Current()
}

func sketchFixture(t *testing.T) (f *fixture, tab *Tab, sketch []float64) {
	f = newFixture(t)
	tab = f.openRing(85)
	expect(t, "loading", tab.Loading(), false)
	expect(t, "settling", tab.Settling(), true)
	return f, tab, abscissas(tab.Doc())
}

func abscissas(doc *editor.Document) []float64 {
	x, _, _ := doc.Graph().Positions()
	return slices.Clone(x)
}

func TestSmallGraphOpensLaidOut(t *testing.T) {
	f := newFixture(t)
	expect(t, "settling", f.openRing(2).Settling(), false)
	expect(t, "busy", f.Tasks.Busy(), false)
}

func TestSketchSettlesIntoTheUsualLayoutUnrecorded(t *testing.T) {
	f, tab, sketch := sketchFixture(t)
	doc := tab.Doc()
	f.loop.Settle()
	whole, _, err := editor.Open(t.Context(), doc.Origin().Path, netpadfmt.ReadOptions{}, func(float64, string) {})
	f.must(err)
	expect(t, "moved", slices.Equal(abscissas(doc), sketch), false)
	expect(t, "as if waited for", slices.Equal(abscissas(doc), abscissas(whole)), true)
	expect(t, "settling", tab.Settling(), false)
	expect(t, "can undo", doc.CanUndo(), false)
	expect(t, "modified", doc.Modified(), false)
	expect(t, "view", doc.View(), whole.Scene().Fit(800, 600))
}

func TestSettlingShowsItsProgress(t *testing.T) {
	f, tab, sketch := sketchFixture(t)
	_, err := tab.settling.work(t.Context(), func(float64, string) {})
	f.must(err)
	f.loop.Advance(settleTime)
	expect(t, "moved", slices.Equal(abscissas(tab.Doc()), sketch), false)
	expect(t, "settling", tab.Settling(), true)
}

func TestSettlingSparesTheUsersVerticesAndView(t *testing.T) {
	f, tab, sketch := sketchFixture(t)
	doc := tab.Doc()
	doc.Select([]int32{3}, nil)
	doc.Nudge(8, 0)
	doc.Select([]int32{4}, nil)
	doc.Pin(true)
	doc.Pan(30, 0)
	view := doc.View()
	f.loop.Settle()
	x := abscissas(doc)
	expect(t, "the moved vertex", x[3], sketch[3]+8)
	expect(t, "the pinned vertex", x[4], sketch[4])
	expect(t, "another stayed", x[5] == sketch[5], false)
	expect(t, "view", doc.View(), view)
	doc.Undo()
	doc.Undo()
	expect(t, "modified", doc.Modified(), false)
}

func TestSettlingWaitsForTheButton(t *testing.T) {
	f, tab, sketch := sketchFixture(t)
	tab.Pointer().Down(editor.Press{Pan: true})
	f.loop.Settle()
	f.wait(3 * settleTime)
	expect(t, "still, while held", slices.Equal(abscissas(tab.Doc()), sketch), true)
	tab.Pointer().Up(draw.Point{})
	f.wait(settleTime)
	expect(t, "still, once let go", slices.Equal(abscissas(tab.Doc()), sketch), false)
	expect(t, "settling", tab.Settling(), false)
}

func TestSettlingWaitsForTyping(t *testing.T) {
	f, tab, sketch := sketchFixture(t)
	f.on.Typing = func() bool { return true }
	f.loop.Settle()
	f.wait(settleTime)
	expect(t, "still, while typing", slices.Equal(abscissas(tab.Doc()), sketch), true)
	f.on.Typing = nil
	f.wait(settleTime)
	expect(t, "still, afterwards", slices.Equal(abscissas(tab.Doc()), sketch), false)
}

func TestRunAndSettlingBothCount(t *testing.T) {
	for _, first := range []int{0, 1} {
		f, tab, sketch := sketchFixture(t)
		doc := tab.Doc()
		doc.Pan(30, 0)
		view := doc.View()
		f.Run(f.Jobs.For(counter))
		f.loop.Finish(first)
		f.loop.Settle()
		expect(t, "runs", len(f.ran), 1)
		expect(t, "marked", markedEdges(doc.Graph()), doc.Graph().NumEdges())
		expect(t, "still", slices.Equal(abscissas(doc), sketch), false)
		expect(t, "drawn", doc.Scene().Bounds(), draw.NewScene(doc.File(), draw.Light).Bounds())
		expect(t, "view", doc.View(), view)
	}
}

func TestWhatStopsSettling(t *testing.T) {
	for name, act := range map[string]func(*fixture){
		"closing":    func(f *fixture) { f.Current().Close() },
		"cancelling": func(f *fixture) { f.Tasks.CancelNewest() },
		"adding":     (*fixture).grow,
		"saving": func(f *fixture) {
			f.savePath = filepath.Join(f.folder, "ring.netpad")
			f.Current().Save()
		},
	} {
		t.Run(name, func(t *testing.T) {
			f, tab, sketch := sketchFixture(t)
			act(f)
			f.loop.Settle()
			f.wait(settleTime)
			expect(t, "still", slices.Equal(abscissas(tab.Doc())[:len(sketch)], sketch), true)
			expect(t, "settling", tab.Settling(), false)
			expect(t, "busy", f.Tasks.Busy(), false)
			expect(t, "failures", len(f.failures), 0)
		})
	}
}

func TestUsersLayoutTakesOverFromSettling(t *testing.T) {
	f, tab, _ := sketchFixture(t)
	grid, _ := layout.Find("grid")
	want, _, err := grid.Run(t.Context(), tab.Doc().Graph(), layout.Options{})
	f.must(err)
	tab.LayOut(grid, nil, false)
	expect(t, "settling", tab.Settling(), false)
	f.loop.Settle()
	f.wait(settleTime)
	expect(t, "in a grid", slices.Equal(abscissas(tab.Doc()), want), true)
}
