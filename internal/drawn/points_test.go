package drawn_test

import (
	"math"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

func TestPointsSurviveACell(t *testing.T) {
	want := []drawn.Point{{X: 0.1, Y: -3}, {X: 1e20, Y: 1.0 / 3}}
	if got, ok := drawn.ParsePoints(drawn.FormatPoints(want)); !ok || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, ok)
	}
	for _, cell := range []string{"1", "1 2 3", "1 NaN", "Inf 2", "north east"} {
		if _, ok := drawn.ParsePoints(cell); ok {
			t.Errorf("%q is taken for points", cell)
		}
	}
}

func TestASplineIsSmoothAtItsPoints(t *testing.T) {
	through := []drawn.Point{{X: 0, Y: 0}, {X: 10, Y: 90}, {X: 15, Y: 92}, {X: 200, Y: 0}}
	pieces := drawn.Spline(through)
	heading := func(from, to drawn.Point) float64 { return math.Atan2(to.Y-from.Y, to.X-from.X) }
	for i, piece := range pieces {
		if piece.At(0) != through[i] || piece.At(1) != through[i+1] {
			t.Errorf("piece %d runs from %v to %v", i, piece.At(0), piece.At(1))
		}
		if i > 0 && math.Abs(heading(pieces[i-1][2], piece[0])-heading(piece[0], piece[1])) > 1e-9 {
			t.Errorf("the curve has a corner at point %d", i)
		}
	}
}

func TestNestingForgivesBadIDs(t *testing.T) {
	g := graph.New(3, nil, nil)
	g.Vertices.Put(graph.TextColumn("group", []string{"b", "", "nowhere"}))
	got := drawn.Nest(g, []drawn.Group{{ID: "a", Parent: "b"}, {ID: "b", Parent: "a"}, {ID: "c", Parent: "c"}})
	if !slices.Equal(got.Parent, []int32{1, -1, -1}) || !slices.Equal(got.GroupOf, []int32{1, -1, -1}) {
		t.Errorf("got %+v", got)
	}
}
