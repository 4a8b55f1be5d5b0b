package player_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func tileOf(t *testing.T, d *player.Diagram, text string) draw.Tile {
	t.Helper()
	i := slices.IndexFunc(d.Tiles, func(tile draw.Tile) bool { return tile.Text == text })
	if i < 0 {
		t.Fatalf("no tile says %q", text)
	}
	return d.Tiles[i]
}

func rowStep(on string, cells []int64, flows ...trace.Flow) trace.Step {
	return trace.Step{
		Mark:      trace.Mark{Line: "add", Rows: []string{"a"}},
		Variables: []trace.Variable{{ID: "a", Name: "total", On: on, View: trace.Label, Cells: cells}},
		Flows:     flows,
	}
}

func TestAnArrowJoinsTheOldCellToTheNewAndCellsAreLinkedWithTheGraph(t *testing.T) {
	flow := trace.Flow{From: "a", To: "a", Sources: []int64{0}, Targets: []int64{2}}
	p := open(t, rowStep(trace.Vertices, []int64{10, 20, 30}), rowStep(trace.Vertices, []int64{11, 20, 40}, flow))
	defer p.Close()
	must(t, p.Forward())
	d := p.Diagram(600, 200, draw.Overlay{})
	read, written := tileOf(t, d, "10"), tileOf(t, d, "40")
	if len(d.Links) != 1 || !read.Grown(2).Contains(d.Links[0].From) || !written.Grown(2).Contains(d.Links[0].To) {
		t.Errorf("the arrows are %v", d.Links)
	}

	third := draw.Element{Part: netpadfmt.Vertices, Index: 2}
	if lit := p.Diagram(600, 200, draw.Overlay{Hover: third}); lit.Links[0].Width <= d.Links[0].Width {
		t.Error("hovering over a vertex does not light its arrow")
	}
	spot, _ := d.At(written.Centre())
	p.PointAt(spot)
	if hover := p.Overlay(draw.Overlay{}, p.Fit(600, 400)).Hover; hover != third || spot.Tip != "total of 3 is 40" {
		t.Errorf("pointing at %q lights %v", spot.Tip, hover)
	}
}

func TestLongRowsScrollToTheChange(t *testing.T) {
	before, after := make([]int64, 5000), make([]int64, 5000)
	before[0], after[0], after[3000] = -1, -1, -7
	p := open(t, rowStep("cells", before), rowStep("cells", after))
	defer p.Close()
	must(t, p.Forward())
	if d := p.Diagram(600, 200, draw.Overlay{}); tileOf(t, d, "-7").Max.X > 600 || len(d.Tiles) > 500 {
		t.Errorf("there are %d tiles", len(d.Tiles))
	}
	p.ScrollRows(-5000)
	tileOf(t, p.Diagram(600, 200, draw.Overlay{}), "-1")
}

func TestJumpingFlattensTheForestAndKeepsItsLevels(t *testing.T) {
	step := func(parent ...int64) trace.Step {
		return trace.Step{
			Mark:      trace.Mark{Line: "jump", Forest: "p"},
			Variables: []trace.Variable{{ID: "p", Name: "parent", On: trace.Vertices, Cells: parent}},
		}
	}
	p := open(t, step(0, 0, 1), step(0, 0, 0))
	defer p.Close()
	levels := func() (y [3]float64) {
		d := p.Diagram(600, 120, draw.Overlay{})
		for v, name := range []string{"1", "2", "3"} {
			y[v] = tileOf(t, d, name).Centre().Y
		}
		return y
	}
	chain := levels()
	must(t, p.Seek(1))
	star := levels()
	if chain[0] >= chain[1] || chain[1] >= chain[2] || star != [3]float64{chain[0], chain[1], chain[1]} {
		t.Errorf("the levels go from %v to %v", chain, star)
	}
}

func TestIdleStepsAreSkippedOnRequest(t *testing.T) {
	p := demo(t)
	p.SkipIdle = true
	var visited []int
	for _, move := range []func() error{p.Forward, p.Forward, p.Forward, p.Back, p.Back} {
		must(t, move())
		visited = append(visited, p.Index())
	}
	var slides bytes.Buffer
	warnings, err := player.Export(t.Context(), &slides, p.Recording, "pdf", player.Film{SkipIdle: true})
	must(t, err)
	pages := bytes.Count(slides.Bytes(), []byte("/Type /Page\n"))
	if !slices.Equal(visited, []int{1, 3, 4, 3, 1}) || pages != 4 || len(warnings) > 0 {
		t.Errorf("it visits %v, and exports %d pages with %q", visited, pages, warnings)
	}
}
