package draw

import (
	"bytes"
	"testing"

	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestEveryPartOfADrawingCanBePickedWhereItIs(t *testing.T) {
	s := NewScene(everything(t), Light)
	view := s.Fit(1000, 700)
	held := &pick.Overlay{Held: []pick.Target{
		{Kind: pick.Vertex, Index: 1}, {Kind: pick.Edge, Index: 5}, {Kind: pick.Note}, {Kind: pick.Backdrop},
	}}
	for _, want := range []pick.Target{
		{Kind: pick.Vertex, Index: 2},
		{Kind: pick.Vertex, Index: 6, Part: pick.Label},
		{Kind: pick.Edge, Index: 2, Part: pick.Label},
		{Kind: pick.Edge, Index: 5, Part: pick.Bend, Step: 2},
		{Kind: pick.Group, Index: 0, Part: pick.Label},
		{Kind: pick.Group, Index: 1, Part: pick.Toggle},
		{Kind: pick.Group, Index: 2, Part: pick.Toggle},
		{Kind: pick.Group, Index: 2},
		{Kind: pick.Note, Index: 1},
	} {
		place, shown := s.Place(view, want)
		if got := s.Pick(view, place.Centre(), held); !shown || got != want {
			t.Errorf("in the middle of %+v is %+v", want, got)
		}
	}
	for at, want := range map[Point]pick.Target{
		pt(254, 92):  {Kind: pick.Vertex, Index: 1, Part: pick.Handle, Across: 1, Down: 1},
		pt(190, 27):  {Kind: pick.Vertex, Index: 1, Part: pick.Handle, Down: -1},
		pt(199, 400): {Kind: pick.Note, Part: pick.Handle, Across: 1},
		pt(780, 450): {Kind: pick.Backdrop, Part: pick.Handle, Across: 1, Down: 1},
		pt(100, 185): {Kind: pick.Edge, Index: 5, Step: 1},
		pt(0, 110):   {Kind: pick.Edge, Index: 5, Step: 3},
		pt(420, 82):  {Kind: pick.Group, Part: pick.Inside}, // in the diamond's box, but outside the diamond
		pt(290, 235): {Kind: pick.Group, Index: 1, Part: pick.Inside},
		pt(114, 110): {Kind: pick.Group},
		pt(750, 330): {Kind: pick.Backdrop, Part: pick.Inside},
		pt(100, -60): {},
	} {
		if got := s.Pick(view, view.ToScreen(at), held); got != want {
			t.Errorf("at %v is %+v, want %+v", at, got, want)
		}
	}
}

func TestTheEditorsOverlayShows(t *testing.T) {
	s := NewScene(everything(t), Light)
	view := s.Fit(500, 400)
	plain := rendered(t, s, view, Overlay{})
	overlays := []pick.Overlay{
		{Guides: [][2]drawn.Point{{{}, {X: 500}}}},
		{Hover: pick.Target{Kind: pick.Note}},
		{Hover: pick.Target{Kind: pick.Group, Part: pick.Toggle}},
		{Hover: pick.Target{Kind: pick.Vertex, Index: 6, Part: pick.Label}},
		{Held: []pick.Target{{Kind: pick.Edge, Index: 5}}},
	}
	for _, kind := range []pick.Kind{pick.Vertex, pick.Group, pick.Note, pick.Backdrop} {
		overlays = append(overlays, pick.Overlay{Held: []pick.Target{{Kind: kind}}})
	}
	for _, editing := range overlays {
		if bytes.Equal(plain.Pix, rendered(t, s, view, Overlay{Editing: &editing}).Pix) {
			t.Errorf("%+v leaves no trace", editing)
		}
	}
}

func TestAReshapedSceneLooksLikeANewOne(t *testing.T) {
	for name, f := range map[string]*netpadfmt.File{"small": everything(t), "large": boxedMesh(t, 9000)} {
		g := f.Graph
		s := NewScene(f, Light)
		view := View{Origin: s.Anchor(vertex(0)).Sub(pt(100, 100)), Zoom: 0.7, Width: 700, Height: 500}
		before := rendered(t, s, view, Overlay{})
		check := func(change string, vertices, edges []int32) {
			s = s.Reshaped(f, vertices, edges)
			after := rendered(t, s, view, Overlay{})
			if bytes.Equal(after.Pix, before.Pix) {
				t.Errorf("%s: %s changes nothing", name, change)
			}
			if !bytes.Equal(after.Pix, rendered(t, NewScene(f, Light), view, Overlay{}).Pix) {
				t.Errorf("%s: after %s, the scenes differ", name, change)
			}
			before = after
		}
		g.Vertices.Column("y").Set(1, graph.FloatValue(35))
		check("a move", nil, nil)
		g.Edges.Column("bend_points").Set(0, graph.TextValue("70 10 90 120"))
		check("a bend", nil, []int32{0})
		g.Edges.Column("bend_points").Set(0, graph.Value{})
		check("a straightening", nil, []int32{0})
		g.Vertices.Column("box_width").Set(1, graph.FloatValue(170))
		check("a resizing", []int32{1}, nil)
		f.Drawing.Notes = []drawn.Note{{Text: "Here and there", X: 80, Y: 150, Width: 50}}
		check("a note", nil, nil)
	}
}

func TestTheIndexFindsBoxesAndBendsFarFromTheirCentres(t *testing.T) {
	f := boxedMesh(t, 20_000)
	f.Graph.Vertices.Column("box_width").Set(0, graph.FloatValue(3000))
	f.Graph.Edges.Column("bend_points").Set(5, graph.TextValue("-1200 -300 -1300 300"))
	s := NewScene(f, Light)
	s.buildIndex()
	view := View{Origin: s.Anchor(vertex(0)).Sub(pt(1400, 200)), Zoom: 1, Width: 400, Height: 400}
	c := transcribed(t, s, view, Overlay{})
	if s.index.Load() == nil || len(c.nodes) != 1 || len(c.strokes) != 1 || s.Hit(view, pt(10, 200)) != vertex(0) {
		t.Errorf("%d boxes and %d edges are in view", len(c.nodes), len(c.strokes))
	}
}
