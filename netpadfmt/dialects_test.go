package netpadfmt

import (
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

func TestDialectsOfJSON(t *testing.T) { checkExamples(t, jsonExamples) }

var jsonExamples = []example{
	{
		about: "graphology's edges are arcs unless they say otherwise",
		text: `{"options":{"type":"mixed"},"nodes":[{"key":"p"},{"key":"q"}],
			"edges":[{"source":"p","target":"q"},{"source":"q","target":"q","undirected":true}]}`,
		want: "p q / p>q q>q / e.directed:bool=true|false",
	},
	{
		about: "graphology without options",
		text:  `{"attributes":{},"nodes":[{"key":"p"},{"key":"q"}],"edges":[{"source":"q","target":"p"}]}`,
		want:  "p q / q>p",
	},
	{
		about: "graphology's attributes are not its keys",
		text: `{"options":{"type":"directed"},"nodes":[{"key":"p","attributes":{"key":"q"}},{"key":"q"}],
			"edges":[{"key":"k","source":"p","target":"q","attributes":{"key":5,"directed":false}}]}`,
		want:    "p q / p>q / v.key:text=q| / e.key_2:int=5 / e.directed_2:bool=false / e.key:text=k",
		warning: `"directed" is kept as "directed_2"`,
	},
	{
		about: "JGF 2 is directed",
		text:  `{"graph":{"nodes":{"p":{"label":"P"},"q":{}},"edges":[{"source":"q","target":"p"}]}}`,
		want:  "p q / q>p / v.label:text=P|",
	},
	{
		about: "JGF 1 lets an edge overrule the graph",
		text: `{"graph":{"directed":false,"nodes":[{"id":"p"},{"id":"q"}],
			"edges":[{"source":"p","target":"q"},{"source":"q","target":"q","directed":true}]}}`,
		want: "p q / p>q q>q / e.directed:bool=false|true",
	},
	{
		about:   "JGF's label and metadata",
		text:    `{"graph":{"nodes":{"p":{"label":"P","metadata":{"label":"spam"}}}}}`,
		want:    "p / / v.label_2:text=spam / v.label:text=P",
		warning: "label_2",
	},
	{
		about: "JGF's graphs",
		text: `{"graphs":[{"nodes":{"p":{}}},
			{"directed":false,"nodes":{"q":{}},"edges":[{"source":"q","target":"q"}]}]}`,
		options: ReadOptions{Graph: 2},
		want:    "q / q-q",
	},
	{
		about:   "JGF's hyperedges",
		text:    `{"graph":{"nodes":{"p":{},"q":{}},"hyperedges":[{"nodes":["p","q"]}]}}`,
		want:    "p q /",
		warning: "hyperedges",
	},
	{
		about: "Cytoscape's bare list",
		text: `[{"group":"edges","data":{"source":"p","target":"q"}},{"data":{"id":"p","source":"UniProt"}},
			{"group":"nodes","data":{"id":"q","group":2}}]`,
		want: "p q / p-q / v.source:text=UniProt| / v.group:int=|2",
	},
	{
		about: "vis.js's arrows",
		text: `{"nodes":[{"id":1},{"id":2},{"id":3}],
			"edges":[{"from":1,"to":2,"arrows":"from"},{"from":2,"to":3,"arrows":{"to":{"enabled":true}}},
			{"from":3,"to":1}]}`,
		want: "1 2 3 / 2>1 2>3 3>1 / e.directed:bool=true|true|false",
	},
	{
		about: "a name beside a label, a repeated key and a list of objects",
		text:  `{"nodes":[{"name":"p","label":"P","k":1,"k":2,"l":[{"m": 1}]}],"links":[{"source":0,"target":0}]}`,
		want:  `0 / 0-0 / v.label:text=P / v.k:int=1 / v.k_2:int=2 / v.l:text=[{"m":1}] / v.name:text=p`,
	},
	{
		about: "CX",
		text: `[{"numberVerification":[{"longNumber":281474976710655}]},
			{"edgeAttributes":[{"po":9,"n":"score","v":"0.5","d":"double"}]},{"edges":[{"@id":9,"s":4,"t":7,"i":"pp"}]},
			{"nodes":[{"@id":4,"n":"TP53"}]},{"nodes":[{"@id":7,"n":"MDM2"}]},
			{"cartesianLayout":[{"node":4,"x":1.5,"y":2},{"node":7,"x":30,"y":40}]}]`,
		want: "4 7 / 4-7 / v.name:text=TP53|MDM2 / v.x:float=1.5|30 / v.y:float=2|40 / v.label:text=TP53|MDM2" +
			" / e.interaction:text=pp / e.score:float=0.5",
	},
	{
		about: "CX2",
		text: `[{"CXVersion":"2.0","hasFragments":false},
			{"attributeDeclarations":[{"nodes":{"name":{"d":"string","a":"n"},"kind":{"d":"string","v":"gene"}}}]},
			{"nodes":[{"id":0,"v":{"n":"A"}},{"id":1,"v":{"n":"B","kind":"drug"}}]},
			{"edges":[{"id":0,"s":1,"t":0,"v":{"directed":true}}]},{"visualProperties":[{}]}]`,
		want:    "0 1 / 1>0 / v.name:text=A|B / v.kind:text=gene|drug / v.label:text=A|B / e.directed:bool=true",
		warning: "visual style",
	},
}

func TestWhatGEXFHolds(t *testing.T) { checkExamples(t, gexfExamples) }

var gexfExamples = []example{
	{
		about: "data and look under one name",
		text: `<gexf><graph><attributes class="node"><attribute id="0" title="size" type="integer"/></attributes>
			<nodes><node id="p"><attvalues><attvalue for="0" value="900"/></attvalues><viz:size value="4"/></node>
			</nodes></graph></gexf>`,
		want:    "p / / v.size_2:int=900 / v.size:float=8",
		warning: "size_2",
	},
	{
		about: "two attributes with one title, and one called directed",
		text: `<gexf><graph defaultedgetype="directed"><attributes class="edge"><attribute id="a" title="t"/>
			<attribute id="b" title="t"/><attribute id="c" title="directed" type="boolean"/></attributes>
			<nodes><node id="p"/></nodes><edges><edge source="p" target="p"><attvalues><attvalue for="a" value="A"/>
			<attvalue for="b" value="B"/><attvalue for="c" value="false"/></attvalues></edge></edges></graph></gexf>`,
		want:    "p / p>p / e.t:text=A / e.t_b:text=B / e.directed_2:bool=false",
		warning: "two attributes",
	},
	{
		about: "a node declared twice",
		text: `<gexf><graph><attributes class="node"><attribute id="0" title="n"><default>none</default></attribute>
			</attributes><nodes><node id="p" start="1"><attvalues><attvalue for="0" value="own"/></attvalues></node>
			<node id="q"/><node id="p" start="7" endopen="9"/></nodes></graph></gexf>`,
		want:    "p q / / v.n:text=own|none / v.start:text=1| / v.spells:text=[7, 9)|",
		warning: "declared again",
	},
	{
		about: "positions from before any layout",
		text: `<gexf><graph><nodes><node id="p"><viz:position x="0" y="0"/></node>
			<node id="q"><viz:position x="0" y="0"/></node></nodes></graph></gexf>`,
		want:    "p q /",
		warning: "the same position",
	},
	{
		about: "version 1.3",
		text: `<gexf><graph><nodes><node id="p"><viz:color hex="#0080FF" a="0.2"/><viz:position x="1" y="2" z="3"/>
			<spells><spell start="1" end="2"/><spell timestamp="5"/></spells><parents><parent for="q"/></parents>
			</node></nodes></graph></gexf>`,
		want: "p / / v.color:text=#0080ff33 / v.x:float=1 / v.y:float=-2 / v.z:float=3 / v.parents:text=q" +
			" / v.spells:text=[1, 2]; 5",
	},
}

func TestWhatPajekAndTheNumberedFormatsHold(t *testing.T) { checkExamples(t, numberedExamples) }

var numberedExamples = []example{
	{
		about: "a project that starts with a partition",
		text: "% web\n*partition level\n*vertices 2\n1\n2\n\n*network bay\n*vertices 2\n1 kelp\n2 urchin\n" +
			"*arcs\n1 2\n*vector mass\n*vertices 2\n0.5\n3\n*cluster eaten\n1\n",
		want: "1 2 / 1>2 / v.label:text=kelp|urchin / v.level:int=1|2 / v.mass:float=0.5|3 / v.eaten:bool=true|",
	},
	{
		about: "vectors for one mode, and for no network",
		text: "*Network n\n*Vertices 3 1\n*Edges\n1 3\n*Partition year\n*Vertices 2\n1990\n1991\n" +
			"*Vector other\n*Vertices 4\n1\n2\n3\n4\n",
		want:    "1 2 3 / 1-3 / v.year:int=|1990|1991 / v.mode:int=1|2|2",
		warning: `"other" was skipped`,
	},
	{
		about: "igraph's missing weight",
		text:  "*Vertices 2\n*Arcs:1 \"r\"\n1 2 NaN c \"blue\"\n2 2 2 [1-3] weight heavy\n",
		want: "1 2 / 1>2 2>2 / e.relation:text=r|r / e.color:text=#0000ff| / e.time:text=|[1-3]" +
			" / e.weight_2:text=|heavy / e.weight:int=|2",
		warning: "weight_2",
	},
	{
		about: "a stretched box",
		text:  "*Vertices 1\n1 \"1\" box x_fact 3 bc Black y_fact 1\n*Edges\n",
		want: "1 / / v.shape:text=square / v.box_width:float=72 / v.box_height:float=24" +
			" / v.outline_color:text=#000000",
	},
	{about: "a vertex with two lines", text: "*Vertices 2\n1 a\n1 b\n*Edges\n", want: "1 2 / / v.label:text=b|",
		warning: "more than one line"},
	{about: "an assignment problem", text: "p asn 3 1\nn 2\na 2 3 8\n",
		want: "1 2 3 / 2>3 / v.mode:int=2|1|2 / e.weight:int=8"},
	{about: "DIMACS points", text: "p geom 2 2\nv 1 2\nv 30 40\n", want: "1 2 / / v.x:float=1|30 / v.y:float=-2|-40"},
	{about: "a second DIMACS value", text: "p sp 2 1\na 1 2 5 7\n",
		want: "1 2 / 1>2 / e.value_2:int=7 / e.weight:int=5"},
	{
		about: "SciPy's unsigned matrix, with a further value",
		text:  "%%MatrixMarket matrix coordinate unsigned-integer general\n3 3 1\n3 1 4 1999\n",
		want:  "1 2 3 / 3>1 / e.weight:int=4 / e.value_2:int=1999",
	},
	{about: "METIS weights that disagree", name: "g.graph", text: "2 1 1\n2 5\n1 6\n",
		want: "1 2 / 1-2 / e.weight:int=5", warning: "different weights"},
	{
		about: "GraphWin's bends",
		text: "LEDA.GRAPH\nvoid\nvoid\n1\n|{}|\n1\n1 1 0 |{}|\n# node infos\n0 0\n# edge infos\n" +
			"1 1 0 0 1 1 2 5 (0,0) (0,0) 3 (0,0) (5,5) (0,0)\n",
		want:    "1 / 1>1 / v.x:float=0 / v.y:float=0",
		warning: "only the positions",
	},
}

func TestWhatIsSaidOfTheWholeGraphIsSaved(t *testing.T) {
	for text, want := range map[string]string{
		`{"graph":{"name":"T","year":1999,"load":{"a": [1]}},"nodes":[],"links":[]}`:        "year: 1999",
		`<gexf><meta><title>T</title><description>More</description></meta><graph/></gexf>`: "description: More",
	} {
		f, _ := parsed(t, text, "-", ReadOptions{})
		saved, _ := written(t, f, "netpad")
		back, _ := parsed(t, saved, "-", ReadOptions{})
		if again, _ := written(t, back, "netpad"); back.Title != "T" || !strings.Contains(again, want) {
			t.Errorf("%s is saved as\n%s", text, again)
		}
	}
}

func TestMixedGraphsAreWrittenWithTheirDirections(t *testing.T) {
	g := graph.New(3, []int32{0, 2, 2}, []int32{1, 1, 0})
	g.Directed = true
	g.Edges.Put(graph.BoolColumn("directed", []bool{true, false, true}))
	const kept, doubled = "1 2 3 / 1>2 3>2 3>1 / e.directed:bool=true|false|true", "1 2 3 / 1>2 3>2 2>3 3>1"
	for format, want := range map[string]struct{ graph, warning string }{
		"json-edges": {kept, "take them for arcs"},
		"gexf":       {kept, "NetworkX refuses"},
		"graphml":    {kept, "NetworkX refuses"},
		"gml":        {kept, "take them all for arcs"},
		"dot":        {kept, ""},
		"pajek":      {kept, "all of one kind"},
		"mtx":        {doubled, "two opposite arcs"},
		"dimacs":     {doubled + " / e.weight:int=1|1|1|1", "two opposite arcs"},
	} {
		text, warnings := written(t, &File{Graph: g}, format)
		back, _ := parsed(t, text, "-", ReadOptions{})
		if got := describe(back.Graph); got != want.graph || !strings.Contains(warnings, want.warning) {
			t.Errorf("%s gives %q and warns %q", format, got, warnings)
		}
	}
}

func TestWritersWarnOfWhatPeersWouldMisread(t *testing.T) {
	const file = "netpad: 1\nvertices: |\n  id,label\n  1,Twin\n  2,Twin\n" +
		"edges: |\n  source,target,key,weight:int\n  1,2,k,2000000000\n  2,1,k,2000000000\n"
	f, _ := parsed(t, file, "-", ReadOptions{})
	for format, want := range map[string]string{
		"json": `"key_2"`, "json-edges": `"key_2"`, "gexf": `"key_2"`, "dot": `"key_2"`,
		"pajek": "NetworkX will merge", "metis": "32 bits", "gml": `"key_2"`,
	} {
		if _, warnings := written(t, f, format); !strings.Contains(warnings, want) {
			t.Errorf("%s warns %q, want %s", format, warnings, want)
		}
	}
	f.Graph.Edges.Put(graph.IntColumn("key", []int64{0, 1}))
	text, warnings := written(t, f, "json-edges")
	if warnings != "" || !strings.Contains(text, `"edges": [`) || !strings.Contains(text, `"key": 1`) {
		t.Errorf("NetworkX's own keys give %q and\n%s", warnings, text)
	}
}
