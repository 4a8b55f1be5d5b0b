package layout

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/legibility"
	"github.com/netpad-go/netpad/netpadfmt"
)

// fataler is what testing.T and rapid.T share.
type fataler interface {
	Helper()
	Context() context.Context
	Fatalf(format string, args ...any)
}

// boxed gives a graph's vertices boxes of mixed sizes, strewn over a square of some side.
func boxed(g *graph.Graph, seed uint64, side float64) *netpadfmt.File {
	random := rand.New(rand.NewPCG(seed, 0))
	column := func(name string, least, most float64) {
		cells := make([]float64, g.NumVertices())
		for v := range cells {
			cells[v] = least + float64(random.IntN(int(most-least)+1))
		}
		g.Vertices.Put(graph.FloatColumn(name, cells))
	}
	column("box_width", 16, 140)
	column("box_height", 16, 70)
	column("x", 0, side)
	column("y", 0, side)
	return &netpadfmt.File{Graph: g}
}

// anyDrawing draws a multigraph with boxes, and perhaps with edge labels and nested groups.
func anyDrawing(t *rapid.T, mostVertices int) *netpadfmt.File {
	seed := rapid.Uint64().Draw(t, "seed")
	random := rand.New(rand.NewPCG(seed, 1))
	n := 1 + random.IntN(mostVertices)
	g := graph.New(n, nil, nil)
	for range random.IntN(2*n + 1) {
		g.AddEdge(random.IntN(n), random.IntN(n))
	}
	g.Directed = random.IntN(4) > 0
	f := boxed(g, seed, []float64{0, 200, 600, 1500}[random.IntN(4)])
	if random.IntN(3) == 0 {
		labels := make([]string, g.NumEdges())
		for e := range labels {
			labels[e] = strings.Repeat("ab", random.IntN(2)*random.IntN(6))
		}
		g.Edges.Put(graph.TextColumn("label", labels))
	}
	if groups := random.IntN(2) * random.IntN(6); groups > 0 {
		for i := range groups {
			f.Drawing.Groups = append(f.Drawing.Groups, drawn.Group{
				ID: strconv.Itoa(i), Parent: strconv.Itoa(i - 1 - random.IntN(3)),
				Label: strings.Repeat("title ", random.IntN(6)),
			})
		}
		cells := make([]string, n)
		for v := range cells {
			cells[v] = strconv.Itoa(random.IntN(groups + 2))
		}
		g.Vertices.Put(graph.TextColumn("group", cells))
	}
	return f
}

// pinSome pins up to so many vertices, far enough apart for their boxes.
func pinSome(t *rapid.T, g *graph.Graph, most int) (pinned []int) {
	cells := make([]bool, g.NumVertices())
	for v := range min(rapid.IntRange(0, most).Draw(t, "pins"), len(cells)) {
		cells[v] = true
		g.Vertices.Column("x").Set(v, graph.FloatValue(170.125*float64(v)))
		pinned = append(pinned, v)
	}
	g.Vertices.Put(graph.BoolColumn("pinned", cells))
	return pinned
}

func apply(t fataler, f *netpadfmt.File, name string, options Options) *Arrangement {
	t.Helper()
	l, _ := Find(name)
	options.File = f
	a, err := l.Arrange(t.Context(), f.Graph, options)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	a.ApplyTo(f.Graph)
	return a
}

// geometry returns what the file's columns draw.
func geometry(f *netpadfmt.File) legibility.Drawing {
	sizes := extent.Of(f.Graph, false)
	return legibility.Of(f.Graph, func(v int) (width, height float64) {
		return sizes.Vertex(v).Width, sizes.Vertex(v).Height
	})
}

// intruder names something that overlaps a group which it is not in, or returns "".
func intruder(f *netpadfmt.File) string {
	groups, boxes := f.Drawing.Groups, geometry(f).Boxes
	nesting := drawn.Nest(f.Graph, groups)
	within := func(inner, outer int32) bool {
		for inner != drawn.NoGroup && inner != outer {
			inner = nesting.Parent[inner]
		}
		return inner == outer
	}
	frames := make([]r2.Box, len(groups))
	for g := len(groups) - 1; g >= 0; g-- { // the tests list each group after its parent
		for v, box := range boxes {
			if nesting.GroupOf[v] == int32(g) {
				frames[g] = frames[g].Union(box)
			}
		}
		if frames[g].Empty() {
			continue
		}
		title := extent.Of(f.Graph, false).Title(groups[g])
		wider := max(title.Width-frames[g].Size().X, 0) / 2
		padding := r2.Vec{X: drawn.GroupPadding + wider, Y: drawn.GroupPadding}
		frames[g] = r2.Box{Min: r2.Sub(frames[g].Min, padding), Max: r2.Add(frames[g].Max, padding)}
		if title.Width > 0 {
			frames[g].Min.Y -= drawn.GroupTitle
		}
		if parent := nesting.Parent[g]; parent != drawn.NoGroup {
			frames[parent] = frames[parent].Union(frames[g])
		}
	}
	overlap := func(a, b r2.Box) bool {
		return !a.Empty() && !b.Empty() && legibility.Drawing{Boxes: []r2.Box{a, b}}.Overlaps() > 0
	}
	for g := range int32(len(groups)) {
		for v, box := range boxes {
			if !within(nesting.GroupOf[v], g) && overlap(box, frames[g]) {
				return fmt.Sprintf("vertex %d is on group %d", v, g)
			}
		}
		for other := range g {
			if !within(g, other) && overlap(frames[other], frames[g]) {
				return fmt.Sprintf("group %d is on group %d", other, g)
			}
		}
	}
	return ""
}

var movers = []string{"force", "circle", "grid", "tree", "radial", "layered", "separate"}

func TestEveryLayoutKeepsBoxesAndGroupsApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		original := anyDrawing(t, 14)
		for _, name := range movers {
			f := original.WithGraph(original.Graph.Clone())
			apply(t, f, name, Options{})
			if overlaps, fault := geometry(f).Overlaps(), intruder(f); overlaps > 0 || fault != "" {
				t.Fatalf("%s: %d pairs of boxes overlap; %s", name, overlaps, fault)
			}
		}
	})
}

func TestNoLayoutMovesAPinOrLeavesABoxOnOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		original := anyDrawing(t, 12)
		pinned := pinSome(t, original.Graph, 4)
		before := geometry(original)
		for _, name := range movers {
			f := original.WithGraph(original.Graph.Clone())
			apply(t, f, name, Options{})
			after := geometry(f)
			for _, v := range pinned {
				if after.Boxes[v] != before.Boxes[v] {
					t.Fatalf("%s moved pin %d from %v to %v", name, v, before.Boxes[v], after.Boxes[v])
				}
			}
			if after.Overlaps() > 0 || name == "layered" && after.Through() > 0 {
				t.Fatalf("%s: %d overlaps, and %d edges through boxes", name, after.Overlaps(), after.Through())
			}
		}
	})
}

func TestALayoutClearsTheBendsThatItOutdatesAndNoOthers(t *testing.T) {
	for name, keepsLoop := range map[string]bool{"circle": false, "separate": true} {
		// Edge 0 is a loop, edges 1 and 2 touch the selection, and edge 3 does not.
		f := boxesAt([]float64{0, 5, 900, 1800}, []float64{0, 5, 0, 0}, []int32{0, 0, 1, 2}, []int32{0, 1, 2, 3})
		f.Graph.Edges.Put(graph.TextColumn("bend_points", []string{"90 0", "1 2", "3 4", "5 6"}))
		a := apply(t, f, name, Options{Only: []int32{0, 1}})
		want := []string{"", "", "", "5 6"}
		if keepsLoop {
			want[0] = drawn.FormatPoints([]drawn.Point{{X: a.X[0] + 90, Y: a.Y[0]}})
		}
		for e, cell := range want {
			if got := f.Graph.Edges.Column("bend_points").At(e).String(); got != cell {
				t.Errorf("%s: edge %d has bends %q, want %q", name, e, got, cell)
			}
		}
	}
}

func TestAUsersColumnNamedBendPointsIsKept(t *testing.T) {
	f := boxed(graph.New(3, []int32{0, 1, 0}, []int32{1, 2, 2}), 1, 500)
	f.Graph.Directed = true
	f.Graph.Edges.Put(graph.TextColumn("bend_points", []string{"north", "south", "west"}))
	holdsWords := func(c *graph.Column) bool { return c.At(0).String() == "north" && c.At(2).String() == "west" }
	apply(t, f, "force", Options{})
	if !holdsWords(f.Graph.Edges.Column("bend_points")) {
		t.Error("force changed the column")
	}
	apply(t, f, "layered", Options{})
	if !slices.ContainsFunc(f.Graph.Edges.Columns(), holdsWords) || drawn.BendPoints.In(&f.Graph.Edges) == nil {
		t.Errorf("layered left %v", f.Graph.Edges.Columns())
	}
}

func TestForceTakesLengthsFromAColumn(t *testing.T) {
	for _, rows := range []string{"5", "25"} { // one size for each method
		g := generated(t, "grid", map[string]string{"rows": rows})
		x, _, _ := g.Positions()
		source, target := g.Ends()
		lengths := make([]float64, len(source))
		for e, u := range source {
			lengths[e] = 10
			if x[u] == x[target[e]] {
				lengths[e] = 30
			}
		}
		g.Edges.Put(graph.FloatColumn("km", lengths))
		places := laidOut(t, "force", g, Options{Params: map[string]string{"length": "km"}})
		sums := map[float64]float64{}
		for e, u := range source {
			sums[lengths[e]] += places[u].Sub(places[target[e]]).Length()
		}
		if ratio := sums[30] / sums[10]; ratio < 2.4 || ratio > 3.6 {
			t.Errorf("%s rows: the long edges are %.2f times the short ones, want about 3", rows, ratio)
		}
		g.Edges.Column("km").Set(2, graph.FloatValue(-1))
		for column, want := range map[string]string{"km": "edge 3 has km", "miles": "no column"} {
			err := Apply(t.Context(), g, "force", Options{Params: map[string]string{"length": column}})
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", column, err, want)
			}
		}
	}
}

func TestPlanarKeepsItsPromiseOrSaysThatItCannot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := anyDrawing(t, 10)
		pinSome(t, f.Graph, 3)
		l, _ := Find("planar")
		a, err := l.Arrange(t.Context(), f.Graph, Options{File: f})
		if err != nil {
			if !strings.Contains(err.Error(), "not planar") {
				t.Fatal(err)
			}
			return
		}
		a.ApplyTo(f.Graph)
		crossed := crossings(f.Graph, points(a.X, a.Y))
		warned := strings.Contains(strings.Join(a.Warnings, " "), "some edges cross")
		if crossed > 0 && !warned || geometry(f).Overlaps() > 0 {
			t.Fatalf("%d crossings and %d overlaps, with warnings %q", crossed, geometry(f).Overlaps(), a.Warnings)
		}
	})
}
