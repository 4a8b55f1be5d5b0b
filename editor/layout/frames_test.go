package layout

import (
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// framed has vertices 0 and 1 in a group, for which vertex 2 stands, and an edge to that from vertex 3.
func framed() *netpadfmt.File {
	f := boxesAt([]float64{-80, 80, 0, 500}, []float64{0, 0, 0, 0}, []int32{0, 3}, []int32{1, 2})
	g := f.Graph
	id := g.ID(2)
	g.Vertices.Column("box_width").Set(2, graph.FloatValue(400))
	g.Vertices.Column("box_height").Set(2, graph.FloatValue(300))
	g.Vertices.Put(graph.TextColumn("shape", []string{"square", "square", "none", "square"}))
	g.Vertices.Put(graph.TextColumn("group", []string{id, id, id, ""}))
	f.Drawing.Groups = []drawn.Group{{ID: id, Label: "Inner"}}
	return f
}

func TestAVertexThatStandsForAGroupStaysRoundItsMembers(t *testing.T) {
	for _, name := range []string{"force", "circle", "grid", "tree", "radial", "layered", "route", "separate"} {
		f := framed()
		a := apply(t, f, name, Options{})
		places := points(a.X, a.Y)
		frame := plane.Around(places[2], plane.Pt(400, 300))
		outsider := plane.Around(places[3], plane.Pt(100, 40))
		if !frame.Holds(places[0]) || !frame.Holds(places[1]) || frame.Overlaps(outsider) || a.Warnings != nil {
			t.Errorf("%s: got %v, with warnings %q", name, places, a.Warnings)
		}
		if name == "separate" && !slices.Equal(a.X, []float64{-80, 80, 0, 500}) {
			t.Errorf("separate moved what did not overlap, to %v", places)
		}
	}
}

func TestAGroupLeavesRoomForALabelThatOverflowsItsBox(t *testing.T) {
	for _, side := range []string{"", "inside"} {
		f := boxesAt([]float64{0, 0}, []float64{0, 80}, nil, nil)
		f.Graph.Vertices.Put(graph.TextColumn("label", []string{strings.Repeat("tall\n", 12) + "end", "b"}))
		f.Graph.Vertices.Put(graph.TextColumn("label_side", []string{side, ""}))
		f.Graph.Vertices.Put(graph.TextColumn("group", []string{"g", ""}))
		f.Drawing.Groups = []drawn.Group{{ID: "g"}}
		if a := apply(t, f, "separate", Options{}); a.X[1] == 0 && a.Y[1] == 80 {
			t.Errorf("side %q: the other vertex still lies on the label", side)
		}
	}
}
