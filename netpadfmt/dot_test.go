package netpadfmt

import (
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/testkit"
)

// Each case lists parts of what describe says of the graph.
func TestDOTAsGraphvizReadsIt(t *testing.T) {
	for _, c := range []struct {
		text    string
		want    []string
		warning string
	}{
		{`digraph { p -> q [key=1 label=one]; p -> q [key=2]; p -> q [key=1 penwidth=3] }`,
			[]string{"p q / p>q p>q /", "e.label:text=one|", "e.width:float=3|"}, ""},
		{`graph { p -- q [key=k]; q -- p [key=k weight=2] }`, []string{"/ p-q /", "e.weight:int=2"}, ""},
		{`digraph { "" -> unnamed }`, []string{"unnamed_2 unnamed /", "v.label:text= |"}, "name is empty"},
		{`digraph N { "p\\q" "p\q"; r [label="\G.\N\l"]; r:w -> s [label="\E \T \H"] }`,
			[]string{`p\\q p\q r s /`, `v.label:text=p\q|pq|N.r|`, "e.label:text=r:w->s r s", "tailport:text=w"}, ""},
		{`graph { p [label="" xlabel=out]; q [label=in xlabel=too] }`,
			[]string{"v.label:text=out|in", "v.label_side:text=above|inside", "v.xlabel:text=|too"}, "beside a label"},
		{`graph { inputscale=2; p [pos="4,1"] }`, []string{"v.x:float=144 / v.y:float=-36"}, ""},
		{`graph { layout=neato; p [pos="0,0!"]; q [pos="90,0!"] }`, []string{"v.x:float=0|6480"}, ""},
		{`graph { p [pos="0,0"]; q [pos="90,0"] }`, []string{"v.x:float=0|90"}, "read as points"},
		{`graph { p [pos="0,0"]; q [pos="1,0" x=west]; r [pos=here] }`,
			[]string{"v.x:float=0|72|", "v.x_2:text=|west|"}, "not a position"},
		{`graph { subgraph s { node [n=own] } node [m=late]; subgraph s { p } { subgraph s { q } } }`,
			[]string{"v.m:text=late|late", "v.n:text=own|"}, ""},
		{`digraph { p -> q [dir=back headlabel=h]; q -> r [dir=none]; r -> p }`,
			[]string{"q>p q>r r>p", "e.directed:bool=true|false|true", "e.taillabel:text=h||"}, "ends of edges"},
		{`graph { p -- q [dir=forward directed=false] }`, []string{"p>q", "e.directed_2:bool=false"}, "directed_2"},
		{`digraph { edge [dir=both]; p -> q }`, []string{"p-q"}, "both ends"},
		{`graph { p [color=blakc]; q [style=filled color=red4]; r [style=filled fillcolor="red;0.2:blue"] }`,
			[]string{"v.color:text=#ffffff|#8b0000|#ff0000", "v.outline_color:text=#000000|#8b0000|#000000"}, "blakc"},
		{`graph { p [shape=box style=rounded width=2 fixedsize=true]; q [shape=circle fontsize=9]; r [shape=point] }`,
			[]string{
				"v.shape:text=rounded|circle|circle", "v.box_width:float=144|36|3.6", "v.box_height:float=36|36|3.6",
				"v.fit_label:bool=|true|", "v.label_size:float=14|9|14",
			}, ""},
		{`graph { node [shape=record]; p [label="{<f> top|{a\|b|c}|low\l}"] }`,
			[]string{"v.label:text=top\na|b | c\nlow"}, "compartments"},
		{`graph { p [shape=plain label=<<table bgcolor="gold"><tr><td>a</td></tr><tr><td>b</td></tr></table>>] }`,
			[]string{"v.label:text=a\nb", "v.shape:text=square", "v.color:text=#ffd700"}, "tables"},
		{`/* c */ strict graph "G" { a; subgraph s { node [shape=box]; a; b [label=<<b>x</b> y<br/>&amp;>] }
			c [label="\N!" _draw_="c 7"] a -- b; b -- a [weight="2"] }`,
			[]string{"a b c / a-b / v.label_side", "shape:text=ellipse|square|ellipse", "label:text=|x y\n&|c!"}, ""},
		{`digraph { {rank=same p q} {rank=same; {r} q} {rank=min s} {rank=sink t} {rank=same u} v }`,
			[]string{"v.same_layer:text=rank1|rank1|rank1|first|last|rank2|"}, ""},
		{`digraph { p -> q [label=go lp="5,5"] }`, []string{"e.label:text=go"}, "where the file has them"},
		{`graph { bgcolor=black; p -- q [color=white] }`, []string{"e.color:text=#ffffff"}, "background"},
		{`graph { bgcolor=transparent; p -- q }`, []string{"p-q"}, ""},
		{"graph { p [note=\"one\\\r\nline\"] }", []string{"v.note:text=oneline"}, ""},
	} {
		f, warnings := parsed(t, c.text, "g.dot", ReadOptions{})
		got := describe(f.Graph)
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("%s\ngives %q\nwithout %q", c.text, got, want)
			}
		}
		if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%s\nwarns %q, want %q", c.text, warnings, c.warning)
		}
	}
}

func TestClustersAreGroups(t *testing.T) {
	f, _ := parsed(t, `digraph { bb="0,0,9,9" lp="5,6" label="All"
		subgraph cluster_out { label=Out; bgcolor=gold; p; subgraph inner { cluster=true; q; p } r }
		subgraph cluster_late { r; s; label="" } subgraph cluster_empty {} t }`, "g.dot", ReadOptions{})
	want := Drawing{
		Groups: []Group{
			{ID: "cluster_out", Label: "Out", Color: "#ffd700"}, {ID: "inner", Label: "Out", Parent: "cluster_out"},
			{ID: "cluster_late"},
		},
		Notes: []Note{{Text: "All", X: 5, Y: -6, Size: 14}},
	}
	const homes = "v.group:text=inner|inner|cluster_out|cluster_late|"
	if !reflect.DeepEqual(f.Drawing, want) || !strings.Contains(describe(f.Graph), homes) {
		t.Errorf("got %+v and %s", f.Drawing, describe(f.Graph))
	}
}

func TestDOTNamesItsLayout(t *testing.T) {
	for text, want := range map[string]string{
		`digraph { p -> q }`:                   "{layered map[direction:down]}",
		`digraph { rankdir=LR; p -> q }`:       "{layered map[direction:right]}",
		`digraph { p -> q [dir=back] }`:        "{layered map[direction:up]}",
		`digraph { layout=circo; p -> q }`:     "{circle map[]}",
		`digraph { p [pos="0,0"] }`:            "{ map[]}",
		`graph { p -- q }`:                     "{ map[]}",
		`digraph { layout=neato; p -> q -> p}`: "{ map[]}",
	} {
		if f, _ := parsed(t, text, "g.dot", ReadOptions{}); fmt.Sprint(f.Layout) != want {
			t.Errorf("%s gives %v, want %s", text, f.Layout, want)
		}
	}
}

func TestTheLayoutIsSavedUntilThereArePositions(t *testing.T) {
	f, _ := parsed(t, `digraph { rankdir=LR; p -> q }`, "g.dot", ReadOptions{})
	for _, want := range []string{"{layered map[direction:right]}", "{ map[]}"} {
		var saved strings.Builder
		if _, err := Write(&saved, f, "netpad"); err != nil {
			t.Fatal(err)
		}
		f, _ = parsed(t, saved.String(), "g.netpad", ReadOptions{})
		if fmt.Sprint(f.Layout) != want {
			t.Errorf("got %v, want %s", f.Layout, want)
		}
		f.Graph.SetPositions([]float64{0, 9}, []float64{0, 0})
	}
}

func graphviz(t *testing.T, input, tool string, arguments ...string) []byte {
	command := exec.Command(testkit.Tool(t, tool), arguments...)
	var complaints strings.Builder
	command.Stdin, command.Stderr = strings.NewReader(input), &complaints
	output, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s in\n%s", tool, err, &complaints, input)
	}
	return output
}

// rendering is what Graphviz's JSON says that it draws.
type rendering struct{ Objects, Edges []renderedPart }

type renderedPart struct {
	Name, Pos string
	Lines     []renderedStep `json:"_draw_"`
	Texts     []renderedStep `json:"_ldraw_"`
}

type renderedStep struct {
	Op, Color, Text string
	Points          [][2]float64
}

func rendered(t *testing.T, input, tool string, arguments ...string) (r rendering) {
	if err := json.Unmarshal(graphviz(t, input, tool, append(arguments, "-Tjson")...), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func TestColoursAreGraphvizs(t *testing.T) {
	text := "graph { node [colorscheme=x11]\n"
	for i, color := range []string{
		"green", "Gray", "purple", "maroon", "navyblue", "HotPink3", "gray50", "grey90", "violetred", "/svg/green",
		"#12 34 56", "0.6,0.7,0.8", "/set19/2", "/set312/12", "/blues9/9", "/rdylgn11/3", "/dark28/1", "/x11/tan4",
	} {
		text += fmt.Sprintf("%d [color=%q]\n", i, color)
	}
	text += "scheme [colorscheme=accent5 color=4] }"
	f, warnings := parsed(t, text, "g.dot", ReadOptions{})
	for v, node := range rendered(t, text, "dot").Objects {
		if got := f.Graph.Vertices.Column("outline_color").At(v).String(); got != node.Lines[0].Color {
			t.Errorf("node %s is %s, and %s in Graphviz (%s)", node.Name, got, node.Lines[0].Color, warnings)
		}
	}
}

// straying returns how far Graphviz's splines lie from the file's lines, once they are moved by shift.
func straying(g *graph.Graph, r rendering, shift drawn.Point) (worst float64) {
	x, y, _ := g.Positions()
	source, target := g.Ends()
	var ours []drawn.Point
	for e := range source {
		bends, _ := drawn.ParsePoints(g.Edges.Column("bend_points").At(e).String())
		ends := []drawn.Point{{X: x[source[e]], Y: y[source[e]]}, {X: x[target[e]], Y: y[target[e]]}}
		for _, piece := range drawn.Spline(slices.Insert(ends, 1, bends...)) {
			for step := range 300 {
				ours = append(ours, piece.At(float64(step)/300))
			}
		}
	}
	for _, edge := range r.Edges {
		controls := edge.Lines[len(edge.Lines)-1].Points
		for i := 0; i+3 < len(controls); i += 3 {
			var c drawn.Cubic
			for j := range c {
				c[j] = drawn.Point{X: controls[i+j][0] + shift.X, Y: shift.Y - controls[i+j][1]}
			}
			for step := range 10 {
				p, gap := c.At(float64(step)/9), math.Inf(1)
				for _, q := range ours {
					gap = min(gap, math.Hypot(p.X-q.X, p.Y-q.Y))
				}
				worst = max(worst, gap)
			}
		}
	}
	return worst
}

func TestRoutesFollowGraphvizBothWays(t *testing.T) {
	const text = `digraph { label=Flow; subgraph cluster_c { label=Inner; b [shape=box]; c }
		a -> b -> c -> d -> a; a -> d [label=far]; a -> c; b -> b; d -> b [dir=back]; a:e -> b:e }`
	f, _ := parsed(t, string(graphviz(t, text, "dot", "-Tdot")), "g.dot", ReadOptions{})
	if gap := straying(f.Graph, rendered(t, text, "dot"), drawn.Point{}); gap > 2 {
		t.Errorf("the edges read stray by %.1f points", gap)
	}

	saved, warnings := written(t, f, "dot")
	r := rendered(t, saved, "neato", "-n2")
	x, y, _ := f.Graph.Positions()
	var shift drawn.Point
	var texts []string
	for _, part := range r.Objects {
		if v, found := f.Graph.Index(part.Name); found {
			var across, up float64
			_, _ = fmt.Sscanf(part.Pos, "%g,%g", &across, &up) // a wrong shift fails below
			shift = drawn.Point{X: x[v] - across, Y: y[v] + up}
		}
		for _, step := range part.Texts {
			texts = append(texts, step.Text)
		}
	}
	gap := straying(f.Graph, r, shift)
	if gap > 2 || !slices.Contains(texts, "Inner") || !slices.Contains(texts, "Flow") ||
		strings.Count(saved, `label="Flow"`) != 1 {
		t.Errorf("neato strays by %.1f points and writes %q", gap, texts)
	}

	back, _ := parsed(t, saved, "g.dot", ReadOptions{})
	columns := func(g *graph.Graph) []string { return slices.Sorted(strings.SplitSeq(describe(g), " / ")) }
	if !slices.Equal(columns(back.Graph), columns(f.Graph)) || !reflect.DeepEqual(back.Drawing, f.Drawing) ||
		back.Title != "Flow" {
		t.Errorf("%s\n%s\ncomes back as\n%s\n%+v", warnings, describe(f.Graph), describe(back.Graph), back.Drawing)
	}
}
