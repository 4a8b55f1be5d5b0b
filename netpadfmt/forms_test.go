package netpadfmt

import (
	"strings"
	"testing"
)

// example is a file, the graph in it as describe writes it, and part of the warning that it gets, if any.
type example struct {
	about, name, text string
	want, warning     string
	options           ReadOptions
}

func checkExamples(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(e.about, func(t *testing.T) {
			f, warnings := parsed(t, e.text, e.name, e.options)
			if got := describe(f.Graph); got != e.want {
				t.Errorf("got  %q\nwant %q", got, e.want)
			}
			if !strings.Contains(warnings, e.warning) || e.warning == "" && warnings != "" {
				t.Errorf("warned %q, want %q", warnings, e.warning)
			}
		})
	}
}

func TestFormsOfEachFormat(t *testing.T) { checkExamples(t, formExamples) }

var formExamples = []example{
	{
		about: "GML's long numbers",
		text:  "graph [ node [ id 1 code 123456789012345678901234 ] ]",
		want:  "1 / / v.code:text=123456789012345678901234",
	},
	{about: "netpad without vertices", text: "netpad: 1\nedges: |\n  source,target\n  b,a\n", want: "b a / b-a"},
	{
		about: "netpad with sorted keys",
		want:  "a b c / b>a / v.n:int=1|2|3",
		text: "directed: yes\nedges: 'target,source\n\n  a,b\n\n  '\nnetpad: 1\nvertices: |-\n    n:int,id\n" +
			"    1,a\n    2,b\n    3,c\n",
	},
	{
		about: "netpad as JSON",
		name:  "g.netpad",
		text:  `{"edges": "source,target\n1,2\n", "netpad": 1}`,
		want:  "1 2 / 1-2",
	},
	{
		about: "GML",
		want: "5 6 / 5-6 5-6 / v.label:text=a\nb & é|a / v.x:float=1| / v.y:float=2| / v.box_width:float=10|" +
			" / v.box_height:float=30| / v.color:text=#ff0000| / e.p.q:int=1| / e.p.q_2:int=2|",
		text: "Creator \"x\"\ngraph [ edge [ source 5 target 6 p [ q 1 q 2 ] ] # later\n node [ label \"a\n" +
			"b &amp; &#233;\" id 5\n" +
			"graphics [ x 1 y 2 w 10 h 30 fill \"#FF0000\" Line [ point [ x 9 ] ] ] ] " +
			"node [ id 6 LabelGraphics [ text \"a\" ] ] edge [ source 5 target 6 ] ]",
	},
	{
		about:   "GraphML defaults and groups",
		warning: "is a group, not a vertex",
		want:    "a b c / a b-c / v.n:int=7|4 / v.group:text=g|",
		text: `<?xml version="1.0"?>
			<!-- hi --><graphml><key id="k" for="node" attr.name="n" attr.type="int"><default>4</default></key>
			<graph edgedefault="undirected"><node id="g"><graph><node id="a b"><data key="k"> 7 </data>
			</node></graph></node>
			<node id='c'/><edge source="a b" target="c"/></graph></graphml>`,
	},
	{
		about: "GraphML from yEd",
		want: "n / / v.label:text=a < b / v.x:float=30 / v.y:float=35 / v.box_width:float=40" +
			" / v.box_height:float=30 / v.shape:text=diamond / v.color:text=#ffcc00 / v.label_side:text=inside",
		text: `<graphml><key id="d" for="node" yfiles.type="nodegraphics"/>
			<graph><node id="n"><data key="d"><y:ShapeNode>
			<y:Geometry x="10" y="20" width="40" height="30"/><y:Fill color="#FFCC00"/>
			<y:NodeLabel><![CDATA[a < b]]><y:LabelModel/></y:NodeLabel>
			<y:Shape type="diamond"/></y:ShapeNode></data></node></graph></graphml>`,
	},
	{
		about: "GraphML moved in yEd",
		want:  "n / / v.x:float=112 / v.y:float=12",
		text: `<graphml><key id="v0" for="node" attr.name="x" attr.type="double"/><key id="d" for="node"/>
			<key id="m" for="graph" attr.name="drawn_by_netpad"/><graph><node id="n"><data key="v0">5</data>
			<data key="d"><y:ShapeNode><y:Geometry x="100" y="0" width="24" height="24"/><y:Shape type="ellipse"/>
			</y:ShapeNode></data>
			</node></graph></graphml>`,
	},
	{
		about:   "XML entities",
		warning: "never expanded",
		want:    "&b; /",
		text: `<!DOCTYPE graphml [<!ENTITY a "xx>"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/>
			</graph></graphml>`,
	},
	{
		about: "GEXF",
		want: "a b / a>b a>a / v.n:float=1.5| / v.x:float=1| / v.y:float=-2| / v.size:float=6|" +
			" / v.color:text=#0102ff| / e.weight:int=3|1 / e.directed:bool=true|false",
		text: `<gexf xmlns="http://www.gephi.org/gexf"><graph defaultedgetype="directed">
			<attributes class="node"><attribute id="0" title="n" type="float"/></attributes>
			<nodes><node id="a"><attvalues><attvalue id="0" value="1.5"/></attvalues><viz:position x="1" y="2"/>
			<viz:size value="3"/><viz:color r="1" g="2" b="255"/></node>
			<node id="b"/></nodes><edges><edge source="a" target="b" weight="3"/>
			<edge source="a" target="a" type="undirected"/></edges></graph></gexf>`,
	},
	{
		about: "DOT chains",
		text:  `digraph { a:p:n -> {b; c} -> "d" + "e"; f, g -> a }`,
		want:  "a b c de f g / a>b a>c b>de c>de f>a g>a / e.tailport:text=p:n|p:n||||",
	},
	{
		about: "DOT in Latin-1",
		text:  "graph { charset=latin1; \xe9 [pos=\"100,50!\"] }",
		want:  "é / / v.x:float=100 / v.y:float=-50",
	},
	{
		about: "Pajek lists",
		text:  "*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3\n",
		want:  "1 2 3 / 1>2 1>3 2>3 / e.directed:bool=true|true|false",
	},
	{
		about: "Pajek two-mode matrix",
		text:  "*vertices 3 1\n*matrix\n0 2\n",
		want:  "1 2 3 / 1-3 / v.mode:int=1|2|2 / e.weight:int=2",
	},
	{
		about: "Pajek relations",
		text: "*Vertices 2\n1 \"a b\" ic Red\n2 c\n*Arcs :1 \"likes\"\n*Arcs\n1: 1 2 0.5\n*Partition side\n" +
			"*Vertices 2\n4\n5\n",
		want: "1 2 / 1>2 / v.label:text=a b|c / v.color:text=#ff0000| / v.side:int=4|5 / e.relation:text=likes" +
			" / e.weight:float=0.5",
	},
	{
		about: "JSON by index",
		text:  `{"links":[{"source":1,"target":0}],"nodes":[{"name":"a"},{"name":"b"}]}`,
		want:  "0 1 / 1-0 / v.label:text=a|b",
	},
	{
		about: "JSON by id",
		text: `{"directed":true,"nodes":[{"id":1,"a":{"b":NaN,"c":[1,2]}},
			{"id":0}],"edges":[{"source":1,"target":0}]}`,
		want: "1 0 / 1>0 / v.a.c:text=1, 2|",
	},
	{
		about: "JSON by index with ids",
		text:  `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}`,
		want:  "a b / b-a",
	},
	{
		about: "JSON from Cytoscape",
		text:  `{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"a"}}]}}`,
		want:  "a / a-a",
	},
	{about: "METIS", text: "% c\n3 1 1\n3 5\n\n1 5\n", want: "1 2 3 / 1-3 / e.weight:int=5"},
	{
		about: "METIS vertex weights",
		text:  "2 1 110 2\n9 1 2 2\n8 3 4 1\n",
		want:  "1 2 / 1-2 / v.vsize:int=9|8 / v.weight:int=1|3 / v.weight_2:int=2|4",
	},
	{
		about: "symmetric matrix",
		text:  "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n",
		want:  "1 2 / 1-1 2-1",
	},
	{
		about: "dense matrix",
		text:  "%%MatrixMarket matrix array real general\n2 2\n0\n1.5D0\n0\n0\n",
		want:  "1 2 / 2>1 / e.weight:float=1.5",
	},
	{about: "wrong count", text: "c x\np edge 3 5\ne 1 2\n", want: "1 2 3 / 1-2", warning: "declares 5 edges"},
	{about: "long comments", text: strings.Repeat("c a remark\n", 1000) + "p edge 2 1\ne 1 2\n", want: "1 2 / 1-2"},
	{
		about:   "doubled",
		text:    "p sp 2 2\na 1 2 4\na 2 1 3\n",
		want:    "1 2 / 1>2 2>1 / e.weight:int=4|3",
		warning: "--simplify",
	},
	{
		about:   "simplified",
		text:    "p sp 2 2\na 1 2 4\na 2 1 3\n",
		options: ReadOptions{Simplify: true},
		want:    "1 2 / 2-1 / e.weight:int=3",
	},
	{about: "many graphs", text: "A_\nBw\n", want: "0 1 / 0-1", warning: "holds 2 graphs"},
	{about: "picked graph", text: "A_\nBw\n", options: ReadOptions{Graph: 2}, want: "0 1 2 / 0-1 0-2 1-2"},
	{about: "sparse6", text: ":Fa@x^\n", want: "0 1 2 3 4 5 6 / 0-1 0-2 1-2 5-6"},
	{about: "digraph6", text: "&DI?AO?\n", want: "0 1 2 3 4 / 0>2 0>4 3>1 3>4"},
	{
		about: "TGF",
		text:  "1 One two\n2\n#\n1 2 far away\n",
		want:  "1 2 / 1-2 / v.label:text=One two| / e.label:text=far away",
	},
	{
		about: "LEDA",
		text:  "LEDA.GRAPH\nstring\nint\n-2\n2\n|{a}|\n|{}|\n1\n1 2 0 |{4}|\n",
		want:  "1 2 / 1-2 / v.label:text=a| / e.weight:int=4",
	},
	{about: "content over extension", name: "g.graph", text: "graph [ node [ id 1 ] ]", want: "1 /"},
}
