package netpadfmt

import "testing"

func TestConventionsOfOtherTools(t *testing.T) { checkExamples(t, toolExamples) }

var toolExamples = []example{
	{about: "igraph GraphML", want: "n0 / / v.name:text=Ann / v.label:text=Ann",
		text: `<graphml><key id="v_name" for="node" attr.name="name" attr.type="string"/>
			<graph><node id="n0"><data key="v_name">Ann</data></node></graph></graphml>`},
	{about: "igraph GML", want: "0 / / v.name:text=Ann / v.label:text=Ann",
		text: "Creator \"igraph version 0.10.2\"\nVersion 1\ngraph\n[\n node\n [\n id 0\n name \"Ann\"\n ]\n]\n"},
	{
		about: "igraph DOT",
		text:  "/* Created by igraph 0.10.2 */\ngraph { 0 [name=Ann] }",
		want:  "0 / / v.name:text=Ann / v.label:text=Ann",
	},
	{
		about: "Gephi GML",
		want:  "a / a-a / v.x:float=1 / v.y:float=-2 / v.size:float=20 / e.weight:float=2.5",
		text: `graph [ Creator "Gephi" node [ id "a" graphics [ x 1.0 y 2.0 z 0.0 w 10.0 h 10.0 d 10.0 ] ]
			edge [ source "a" target "a" value 2.5 ] ]`,
	},
	{
		about: "Gephi JSON",
		want:  "a / a>a / v.x:float=1 / v.y:float=-2 / v.size:float=20 / e.weight:int=2",
		text: `{"attributes":{"creator":"Gephi 0.10.1"},"options":{"type":"directed"},
			"nodes":[{"key":"a","attributes":{"x":1,"y":2,"size":10}}],
			"edges":[{"source":"a","target":"a","attributes":{"weight":2}}]}`,
	},
	{
		about: "NetworkX pos in GML",
		want:  "0 1 / / v.pos:float=0|1 / v.pos_2:float=0|0.5 / v.x:float=0|500 / v.y:float=0|-250",
		text:  "graph [ node [ id 0 pos 0.0 pos 0.0 ] node [ id 1 pos 1.0 pos 0.5 ] ]",
	},
	{about: "NetworkX pos in JSON", want: "0 1 / / v.pos:text=0, 0|1, 0.5 / v.x:float=0|500 / v.y:float=0|-250",
		text: `{"nodes":[{"id":0,"pos":[0,0]},{"id":1,"pos":[1,0.5]}],"links":[]}`},
	{
		about: "NetworkX adjacency list",
		name:  "g.adjlist",
		text:  "# GMT\na b c\nb c\nc\nd\n",
		want:  "a b c d / a-b a-c b-c",
	},
	{
		about: "NetworkX tuples",
		text:  "(0, 0) (1, 0) {'weight': 2}\n(0, 0) (0, 1) 3\n",
		want:  "(0, 0) (1, 0) (0, 1) / (0, 0)-(1, 0) (0, 0)-(0, 1) / e.weight:int=2|3",
	},
	{
		about: "NetworkX with commas",
		name:  "g.csv",
		text:  "New York,b,{'weight': 2, 'k': 'x'}\n",
		want:  "New York b / New York-b / e.weight:int=2 / e.k:text=x",
	},
	{
		about:   "KONECT bipartite",
		text:    "% bip unweighted\n1 1\n1 2\n",
		warning: "bipartite",
		want:    "a1 b1 b2 / a1-b1 a1-b2",
	},
	{
		about:   "Gephi adjacency list",
		name:    "g.csv",
		text:    "a;b\nb;c;d\n",
		warning: "--shape neighbours",
		want:    "a b c / a-b b-c / e.column3:text=|d",
	},
	{
		about:   "adjacency list by flags",
		text:    "a;b\nb;c;d\n",
		options: ReadOptions{Format: "adjlist", Delimiter: ';'},
		want:    "a b c d / a-b b-c b-d",
	},
	{about: "DOT from a script", text: "graph { a -- b [weight=1e-05] }", want: "a b / a-b / e.weight:float=0.00001"},
	{about: "a unit in the heading", text: "From,To,Cost (km)\na,b,3\n", want: "a b / a-b / e.weight:int=3"},
	{
		about: "OSMnx",
		want: "1 2 / / v.longitude:float=0|2 / v.latitude:float=59.5|60.5 / v.x:float=0|500" +
			" / v.y:float=-29750|-30250",
		text: `<graphml><key id="d2" for="node" attr.name="x" attr.type="string"/>
			<key id="d1" for="node" attr.name="y" attr.type="string"/>
			<key id="d0" for="graph" attr.name="crs" attr.type="string"/><graph><data key="d0">epsg:4326</data>
			<node id="1"><data key="d1">59.5</data><data key="d2">0.0</data>
			</node><node id="2"><data key="d1">60.5</data><data key="d2">2.0</data></node></graph></graphml>`,
	},
	{
		about: "yEd Live",
		want: "n0 / / v.label:text=A / v.x:float=15 / v.y:float=15 / v.box_width:float=30 / v.box_height:float=30" +
			" / v.shape:text=square / v.color:text=#ff8c00 / v.outline_color:text=#663800" +
			" / v.label_side:text=inside / v.label_size:float=12",
		text: `<graphml><key id="d4" for="node" attr.name="NodeLabels"/>
			<key id="d5" for="node" attr.name="NodeGeometry"/><key id="d7" for="all" attr.name="NodeStyle"/>
			<graph><node id="n0"><data key="d4"><x:List><y:Label><y:Label.Text>A</y:Label.Text>
			</y:Label></x:List></data>
			<data key="d5"><y:RectD X="0" Y="0" Width="30" Height="30"/>
			</data><data key="d7"><yjs:ShapeNodeStyle fill="#FFFF8C00">
			<yjs:ShapeNodeStyle.stroke><yjs:Stroke fill="#FF663800" thickness="2"/>
			</yjs:ShapeNodeStyle.stroke></yjs:ShapeNodeStyle></data></node></graph></graphml>`,
	},
	{
		about: "Cytoscape's mixed list",
		want:  "61 62 / 61-62 / v.name:text=p53| / v.x:float=1| / v.y:float=2| / v.label:text=p53|",
		text: `{"elements":[{"data":{"id":"61","name":"p53"},"position":{"x":1,"y":2}},
			{"data":{"source":"61","target":"62"}},{"data":{"id":"62"}}]}`,
	},
	{
		about: "Cytoscape SIF",
		name:  "g.sif",
		text:  "a b\tpp\tc\td\ne\n",
		want:  "a b c d e / a b-c a b-d / e.interaction:text=pp|pp",
	},
	{
		about: "links from a CSV file",
		text:  ` [{"from":"a","to":"b","weight":"2.5"}]`,
		want:  "a b / a-b / e.weight:float=2.5",
	},
	{about: "Pajek's colours", want: "1 2 3 / / v.color:text=#00ff80|#999999| / v.ic:text=||Unheard",
		warning: "Unheard",
		text:    "*Vertices 3\n1 \"1\" ic Emerald\n2 \"2\" ic Gray40\n3 \"3\" ic Unheard\n*Edges\n"},
}
