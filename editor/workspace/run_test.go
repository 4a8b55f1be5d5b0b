package workspace

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestAResultIsOneUndoStep(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Run(f.Jobs.For(marker))
	f.loop.Advance(2 * time.Second)
	f.loop.Settle()
	expect(t, "marked edges", markedEdges(f.Doc().Graph()), 1)
	took, _ := f.Current().HostTime()
	expect(t, "the time taken", took.Value, words.Seconds(2))

	f.Doc().Undo()
	expect(t, "marked edges after undo", markedEdges(f.Doc().Graph()), 0)
	expect(t, "more to undo", f.Doc().CanUndo(), false)
}

func TestAResultGoesToItsOwnTabAndKeepsAMoveMadeMeanwhile(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	doc := f.Doc()
	f.Run(f.Jobs.For(marker))
	doc.SelectRows(netpadfmt.Vertices, 0)
	doc.Nudge(7, 0)
	f.NewTab()
	f.loop.Settle()
	x, _, _ := doc.Graph().Positions()
	expect(t, "x", x[0], 7)
	expect(t, "marked edges", markedEdges(doc.Graph()), 1)
	expect(t, "tabs", f.titles(), "pair.netpad •, Untitled")
}

func TestASecondRunDropsTheFirst(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Run(f.Jobs.For(marker))
	f.Run(f.Jobs.For(counter))
	f.loop.Finish(1)
	f.loop.Settle()
	expect(t, "the program", f.Doc().File().Run.Program, counter.Name)
	f.Doc().Undo()
	expect(t, "more to undo", f.Doc().CanUndo(), false)
}

func TestAnOvertakenResult(t *testing.T) {
	cases := []struct {
		name    string
		program external.Program
		takes   time.Duration
		tabs    string
		runs    int
	}{
		{"a quick one runs again", marker, 0, "pair.netpad •", 2},
		{"a slow one gets a tab", marker, quickRun, "pair.netpad •, pair (Mark) •", 1},
		{"a user's program never runs again", users, 0, "pair.netpad •, pair (Mine) •", 1},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			f := newFixture(t)
			f.openPair()
			edited := f.Doc()
			f.Run(external.Job{Program: c.program})
			f.grow()
			f.wait(c.takes)
			expect(t, "tabs", f.titles(), c.tabs)
			expect(t, "runs", len(f.ran), c.runs)
			expect(t, "edges of the edited graph", edited.Graph().NumEdges(), 2)
			expect(t, "marked edges", markedEdges(f.Doc().Graph()), f.Doc().Graph().NumEdges())
		})
	}
}

func TestASaveDuringARunIncludesItsResult(t *testing.T) {
	f := newFixture(t)
	path := f.openPair()
	f.Run(f.Jobs.For(marker))
	f.Current().Save()
	f.loop.Settle()
	expect(t, "marked edges on disk", markedEdges(f.read(path).Graph), 1)

	f.Run(f.Jobs.For(counter))
	f.loop.Settle()
	expect(t, "the program on disk after a later run", f.read(path).Run.Program, marker.Name)
}

func TestWhichJobATabMeans(t *testing.T) {
	f := newFixture(t)
	f.Jobs.programs = append(f.Jobs.programs, users)
	expect(t, "at first", describe(f.Current().Job()), "Mark: Hook")
	f.SetEngine(nativeEngine)
	expect(t, "on another engine", describe(f.Current().Job()), "Mark: Union (native)")

	f.OpenExisting(f.write("counted.netpad", pairFile+"run: {program: count}\n"))
	f.loop.Settle()
	expect(t, "with a built-in program's result", f.Current().Job().Program.Name, counter.Name)

	f.OpenExisting(f.write("theirs.netpad", pairFile+"run: {program: mine}\n"))
	f.loop.Settle()
	expect(t, "with a file that names a user's command", f.Current().Job().Program.Name, marker.Name)

	f.Run(external.Job{Program: users, Seed: 5})
	f.NewTab()
	expect(t, "after a run", describe(f.Current().Job()), "Mine, seed 5")
}

func TestLiveModeRunsOneAtATimeAndCatchesUp(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.ToggleLive()
	for range 3 {
		f.grow()
	}
	expect(t, "runs under way", len(f.loop.Background), 1)
	f.loop.Settle()
	expect(t, "marked edges", markedEdges(f.Doc().Graph()), 4)
	expect(t, "runs", len(f.ran), 2)

	f.Doc().Undo()
	f.loop.Settle()
	expect(t, "edges after one undo", f.Doc().Graph().NumEdges(), 3)
	expect(t, "marked edges after it", markedEdges(f.Doc().Graph()), 3)

	f.ToggleLive()
	f.grow()
	expect(t, "runs under way once it is off", len(f.loop.Background), 0)
}

func TestALiveFailureWaitsQuietlyForTheNextEdit(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.failure = errors.New("the graph has a cycle")
	f.ToggleLive()
	f.loop.Settle()
	expect(t, "the problem", f.Current().LiveProblem(), f.failure)
	expect(t, "dialogs", len(f.failures), 0)
	expect(t, "runs", len(f.ran), 1)

	f.failure = nil
	f.grow()
	f.loop.Settle()
	expect(t, "the problem", f.Current().LiveProblem(), nil)
}

func TestAComparisonReportsOnlyItsLatestPair(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	c := f.Current().NewComparison()
	expect(t, "on offer", strings.Join(c.Names, ", "), "Mark: Hook, Mark: Union (native)")
	var firsts []string
	done := func(rows []player.Comparison, err error) {
		f.must(err)
		engines := slices.IndexFunc(rows, func(row player.Comparison) bool { return row.Name == "Engine" })
		firsts = append(firsts, rows[engines].First)
	}
	c.Run([2]int{0, 1}, done)
	c.Run([2]int{1, 0}, done)
	f.loop.Settle()
	expect(t, "the first engine of each table", strings.Join(firsts, ", "), nativeEngine)
	expect(t, "modified", f.Doc().Modified(), false)
}

func TestRoutingIsOneUndoStepThatMovesNothing(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Doc().AddNeighbour(0, draw.Point{X: 300, Y: 300})
	x, _, _ := f.Doc().Graph().Positions()
	before := fmt.Sprint(x)
	route, _ := layout.Find("route")
	f.Current().LayOut(route, map[string]string{"style": "orthogonal"}, false)
	f.loop.Settle()
	x, _, _ = f.Doc().Graph().Positions()
	expect(t, "the last step", f.Doc().UndoName(), "Route Edges")
	expect(t, "the positions", fmt.Sprint(x), before)
	expect(t, "bent", f.Doc().Graph().Edges.Column("bend_points") != nil, true)
	f.Doc().Undo()
	expect(t, "bent after undoing", f.Doc().Graph().Edges.Column("bend_points") != nil, false)
}

func TestALayoutGlidesToOneUndoStepUnlessTheGraphGrew(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.grow()
	circle, _ := layout.Find("circle")
	f.Current().LayOut(circle, nil, false)
	f.loop.Settle()
	expect(t, "the last step", f.Doc().UndoName(), "Circle layout")
	expect(t, "gliding", f.Current().Preview() != nil, true)
	f.wait(glideTime)
	expect(t, "the preview at rest", f.Current().Preview(), nil)

	f.Doc().Undo()
	f.Current().LayOut(circle, nil, false)
	f.grow()
	grown := f.Doc().UndoName()
	f.loop.Settle()
	expect(t, "the last step", f.Doc().UndoName(), grown)
	expect(t, "told", strings.HasPrefix(f.Current().Notice().Text, "The layout was dropped"), true)
}
