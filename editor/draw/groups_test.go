package draw

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/netpadfmt"
)

// districts has a and b in the group in, which with c is in the group out, and d outside both.
func districts(t testing.TB, collapsed bool, run string) *netpadfmt.File {
	const groups = "groups: [{id: in, label: Inner, parent: out, collapsed: %v}, {id: out, label: Outer}, {id: no}]\n"
	return parsed(t, fmt.Sprintf(groups, collapsed)+run,
		"id,x:float,y:float,group,part:int / a,0,0,in,1 / b,100,40,in,2 / c,0,200,out,1 / d,300,100,,1",
		"source,target,cut:bool,bend_points / a,b,true, / a,d,false,150 -90 / d,b,false, / b,c,false,")
}

func TestGroupsNestRoundTheirMembers(t *testing.T) {
	boxes := NewScene(districts(t, false, ""), Light).groupBoxes()
	inner := Rect{Min: pt(-12-16, -12-16-20), Max: pt(100+12+16, 40+12+16)}
	outer := Rect{Min: inner.Min.Sub(pt(16, 16+20)), Max: pt(inner.Max.X+16, 200+12+16)}
	if boxes[0] != inner || boxes[1] != outer || !boxes[2].Empty() {
		t.Errorf("the boxes are %v", boxes)
	}
}

func TestAFrameIsItsGroupsBox(t *testing.T) {
	const vertices = "id,x:float,y:float,shape,box_width:float,box_height:float,group / " +
		"site,0,0,none,300,200,site / a,50,0,,,,site / b,400,0,,,,"
	s := NewScene(parsed(t, "groups: [{id: site, label: Site}]", vertices, "source,target / b,site"), Light)
	if got := s.groupBoxes()[0]; got != paint.Around(pt(0, 0), 300, 200) {
		t.Errorf("the box is %v", got)
	}
	if got := transcribed(t, s, centred(1), Overlay{}).words(); slices.Contains(got, "site") {
		t.Errorf("the texts are %q", got)
	}
}

func TestACollapsedGroupShowsItsEdgesToTheOutside(t *testing.T) {
	s := NewScene(districts(t, true, ""), Light)
	view := centred(1)
	c := transcribed(t, s, view, Overlay{})
	if got := slices.Sorted(slices.Values(c.words())); fmt.Sprint(got) != "[2 vertices Inner Outer c d ×2]" {
		t.Errorf("the texts are %q", got)
	}
	card := c.nodes[0]
	if len(c.nodes) != 3 || len(c.strokes) != 2 || view.ToGraph(card.Centre) != pt(50, 20) {
		t.Fatalf("%d nodes and %d edges, with the group at %v", len(c.nodes), len(c.strokes), card.Centre)
	}
	for _, stroke := range c.strokes {
		offset := stroke.From.Sub(card.Centre)
		if math.Abs(offset.Length()-card.Reach(offset.Unit())) > 0.01 || len(stroke.Before) > 0 {
			t.Errorf("an edge starts at %v, after %v", stroke.From, stroke.Before)
		}
	}
	vertices, edges := s.Within(paint.Around(pt(50, 20), 10, 10))
	if !slices.Equal(vertices, []int32{0, 1}) || !slices.Equal(edges, []int32{0}) {
		t.Errorf("a band round the group holds %v and %v", vertices, edges)
	}
}

func TestACollapsedGroupShowsWhatIsFoundOrSelectedInside(t *testing.T) {
	shown := func(style string, overlay Overlay) *transcript {
		overlay.HideLegend = true
		return transcribed(t, NewScene(districts(t, true, "run: {style: ["+style+"]}"), Light), centred(1), overlay)
	}
	c := shown("{of: edges, show: highlight, column: cut}", Overlay{})
	if c.nodes[0].Rim != Light.Highlights[0] || !slices.Contains(c.words(), "1") {
		t.Errorf("with a cut edge inside, the rim is %v and the texts are %q", c.nodes[0].Rim, c.words())
	}
	c = shown("{of: vertices, show: color, column: part}", Overlay{})
	for part := range 2 {
		if !slices.ContainsFunc(c.boxes, func(b paint.Box) bool { return b.Fill == Light.Category(part) }) {
			t.Errorf("the colour of part %d is missing", part+1)
		}
	}
	for _, overlay := range []Overlay{{SelectedVertices: []bool{false, true}}, {SelectedEdges: []bool{true}}} {
		c = shown("", overlay)
		if !slices.ContainsFunc(c.nodes, func(n paint.Node) bool { return n.Vertex == 1 && n.Rim == Light.accent }) {
			t.Errorf("%+v does not show on the group", overlay)
		}
	}
	c = shown("", Overlay{SelectedEdges: []bool{false, false, true}})
	if !slices.ContainsFunc(c.strokes, func(s paint.Stroke) bool { return s.Color == faded(Light.accent, 0.28) }) {
		t.Error("a selected edge does not show on the line that stands for it")
	}
}
