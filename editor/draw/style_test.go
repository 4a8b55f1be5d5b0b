package draw

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// styled draws a path of four vertices in two groups, and returns its figures in file order, and its text.
func styled(t *testing.T, header string) (nodes [4]paint.Node, strokes [3]paint.Stroke, text string) {
	const vertices = "id,x:float,y:float,color,shape,size:float,group:int,load:float" +
		" / a,0,0,red,star,40,7,1 / b,100,0,,,,7,2 / c,200,0,,,,0,3 / d,300,0,,,,9,"
	const edges = "source,target,cut:bool,weight:int / a,b,false,41 / b,c,true,42 / c,d,true,43"
	s := NewScene(parsed(t, header, vertices, edges), Light)
	c := transcribed(t, s, s.Fit(900, 600), Overlay{})
	for _, n := range c.nodes {
		if n.Vertex > 0 {
			nodes[n.Vertex-1] = n
		}
	}
	for _, k := range c.strokes {
		if k.Edge > 0 {
			strokes[k.Edge-1] = k
		}
	}
	return nodes, strokes, strings.Join(c.words(), "|")
}

func TestDirectColumns(t *testing.T) {
	nodes, _, text := styled(t, "")
	a, b := nodes[0], nodes[1]
	if a.Fill != rgb(0xff0000) || a.Shape != paint.Star || a.Radius < 1.6*b.Radius || b.Fill != Light.vertex {
		t.Errorf("got %+v and %+v", a, b)
	}
	if text != "a|b|c|d|41|42|43" {
		t.Errorf("the text is %s", text)
	}
}

func TestHighlightIsBoldCountedAndMutesTheRest(t *testing.T) {
	_, strokes, text := styled(t, "run: {style: [{of: edges, show: highlight, column: cut, legend: Cut edges}]}")
	plain, cut := strokes[0], strokes[1]
	if plain.Color != Light.mutedEdge || cut.Color != Light.Highlights[0] || cut.Width < 2*plain.Width {
		t.Errorf("got %+v and %+v", plain, cut)
	}
	if !strings.HasSuffix(text, "Cut edges|2") {
		t.Errorf("the text is %s", text)
	}
}

func TestCategoriesExceptionsAndEdgesFromTheirEnds(t *testing.T) {
	nodes, strokes, text := styled(t, `style: [{of: vertices, show: color, column: group, except: "0"},
  {of: edges, show: color, column: group, from_ends: true, except: "0"}]`)
	got := []color.NRGBA{nodes[0].Fill, nodes[1].Fill, nodes[2].Fill, nodes[3].Fill, strokes[0].Color, strokes[1].Color}
	want := []color.NRGBA{Palette[0], Palette[0], Light.vertex, Palette[1], Palette[0], Light.Edge}
	if !slices.Equal(got, want) {
		t.Errorf("the colours are %v, want %v", got, want)
	}
	if !strings.HasSuffix(text, "43|group|7|2 vertices|9|1 vertex") {
		t.Errorf("the text is %s", text)
	}
}

func TestGradientsDashesAndARunOverTheFilesStyle(t *testing.T) {
	nodes, strokes, text := styled(t, `style: [{of: vertices, show: color, column: group},
  {of: vertices, show: size, column: load}, {of: edges, show: dash, column: cut}]
run: {style: [{of: vertices, show: color, column: load}]}`)
	growing := nodes[0].Radius < nodes[1].Radius && nodes[1].Radius < nodes[2].Radius
	if nodes[0].Fill != Light.Ramp(0) || nodes[2].Fill != Light.Ramp(1) || !growing {
		t.Errorf("got %+v", nodes)
	}
	if strokes[0].Dash != paint.Solid || strokes[1].Dash != paint.Dashed {
		t.Errorf("got %+v", strokes)
	}
	if strings.Contains(text, "group") {
		t.Errorf("the legend explains colours that the run replaced: %s", text)
	}
}

func TestOneColumnShownTwiceHasOneHeading(t *testing.T) {
	const style = "style: [{of: vertices, show: color, column: load}, {of: vertices, show: size, column: load}]"
	_, _, text := styled(t, style)
	if strings.Count(text, "load") != 1 || !strings.HasSuffix(text, "load|1|3|1|3") {
		t.Errorf("the text is %s", text)
	}
}

func TestWithManyCategoriesTheLargestComeFirst(t *testing.T) {
	f := generated(t, "grid", param.Values{"rows": "10"})
	groups := make([]int64, 100)
	for v := range groups {
		groups[v] = int64(min(v, 60) * 1000)
	}
	f.Graph.Vertices.Put(graph.IntColumn("group", groups))
	f.Style = []netpadfmt.Mapping{{Of: netpadfmt.Vertices, Show: netpadfmt.Color, Column: "group"}}
	s := NewScene(f, Light)
	entries := s.legend[0].entries
	first := entries[0]
	last := entries[len(entries)-1]
	if first.text != "60000" || first.note != "40 vertices" || last.text != "and 53 more" {
		t.Errorf("the legend runs from %+v to %+v", first, last)
	}
	for v := range 60 {
		if s.vertices.colors[v] == s.vertices.colors[v+1] {
			t.Errorf("groups %d and %d look alike", v, v+1)
		}
	}
}

func TestParseColor(t *testing.T) {
	colors := map[string]color.NRGBA{
		"#1a2B3c":   rgb(0x1a2b3c),
		"#f80":      rgb(0xff8800),
		"#11223344": {0x11, 0x22, 0x33, 0x44},
		" Teal":     rgb(0x008080),
	}
	for text, want := range colors {
		if got, ok := ParseColor(text); !ok || got != want {
			t.Errorf("%q is %v, %t", text, got, ok)
		}
	}
	for _, text := range []string{"", "#12", "#12345g", "#-12345", "reddish"} {
		if _, ok := ParseColor(text); ok {
			t.Errorf("%q was accepted", text)
		}
	}
}

// The scene turns a choice into a shape or a dash by its place in the table.
func TestEveryChoiceInTheTableHasItsFigure(t *testing.T) {
	shapes := []string{
		paint.Circle:   "circle",
		paint.Square:   "square",
		paint.Diamond:  "diamond",
		paint.Triangle: "triangle",
		paint.Hexagon:  "hexagon",
		paint.Star:     "star",
		paint.Rounded:  "rounded",
		paint.Ellipse:  "ellipse",
		paint.None:     "none",
	}
	if !slices.Equal(drawn.Shape.Choices, shapes) || drawn.Shape.Default.String() != shapes[0] {
		t.Errorf("the table has %v, and the painter %v", drawn.Shape, shapes)
	}
	dashes := []string{paint.Solid: "solid", paint.Dashed: "dashed", paint.Dotted: "dotted"}
	if !slices.Equal(drawn.Dash.Choices, dashes) || drawn.Dash.Default.String() != dashes[0] {
		t.Errorf("the table has %v, and the painter %v", drawn.Dash, dashes)
	}
}
