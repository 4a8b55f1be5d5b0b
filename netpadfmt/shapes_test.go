package netpadfmt

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

func TestMatrices(t *testing.T) { checkExamples(t, matrixExamples) }

var matrixExamples = []example{
	{
		about: "pandas without an index", name: "a.csv",
		text: "0,1,2,3\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n", want: "0 1 2 3 / 0-1 0-3 1-2 2-3",
	},
	{
		about: "pandas with an index", text: ",0,1,2\n0,0.0,2.5,0.0\n1,2.5,0.0,0.0\n2,0.0,0.0,0.0\n",
		want: "0 1 2 / 0-1 / e.weight:float=2.5",
	},
	{
		about: "R's made-up names", text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,1\n\"3\",0,0,0\n",
		want: "1 2 3 / 1>2 2>3",
	},
	{
		about: "R's mended names", text: ",St.Ives,X2nd,Bath\nSt Ives,0,1,0\n2nd,1,0,1\nBath,0,1,0\n",
		want: "St Ives 2nd Bath / St Ives-2nd 2nd-Bath",
	},
	{about: "no corner", text: "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", want: "a b c / a-b b-c"},
	{about: "truth values", text: ",a,b\na,FALSE,TRUE\nb,FALSE,FALSE\n", want: "a b / a>b"},
	{about: "crosses", text: ",a,b,c\na,,x,\nb,x,,x\nc,,x,\n", want: "a b c / a-b b-c"},
	{
		about: "only rows named", text: "a,0,1,0\nb,1,0,1\nc,0,1,0\n", want: "a b c / a-b b-c",
		warning: "--matrix no",
	},
	{
		about: "small and weighted", text: "0 2 3\n2 0 0\n3 0 0\n", want: "1 2 3 / 1-2 1-3 / e.weight:int=2|3",
		warning: "--matrix no",
	},
	{
		about: "symmetric, as arcs", text: ",a,b\na,0,1\nb,1,0\n", want: "a b / a>b b>a",
		options: ReadOptions{Directed: Yes}, warning: "both directions",
	},
	{
		about: "bare two-mode", text: "1 0 0 1\n0 1 1 0\n", warning: "two-mode",
		want: "c1 c2 c3 c4 r1 r2 / r1-c1 r1-c4 r2-c2 r2-c3 / v.mode:int=2|2|2|2|1|1",
	},
	{
		about: "two-mode with a corner", text: "guest,tea,fair\nAnn,1,0\nBo,1,1\n",
		want: "tea fair Ann Bo / Ann-tea Bo-tea Bo-fair / v.mode:int=2|2|1|1",
	},
	{
		about: "two-mode from pandas", text: ",0,1\n0,1,0\n1,1,1\n2,0,1\n", options: ReadOptions{Matrix: Yes},
		want: "c0 c1 r0 r1 r2 / r0-c0 r1-c0 r1-c1 r2-c1 / v.mode:int=2|2|1|1|1",
	},
	{
		about: "square and two-mode", text: "1 0\n1 1\n", options: ReadOptions{Shape: TwoModeMatrix},
		want: "c1 c2 r1 r2 / r1-c1 r2-c1 r2-c2 / v.mode:int=2|2|1|1",
	},
	{
		about: "small, weighted and directed", text: "0,5,0\n0,0,3\n2,0,0\n", warning: "--matrix no",
		want: "1 2 3 / 1>2 2>3 3>1 / e.weight:int=5|3|2",
	},
	{
		about: "infinity for no edge", text: ",a,b,c\na,0,3,inf\nb,inf,0,2\nc,inf,inf,0\n", warning: "no edge",
		want: "a b c / a>b b>c / e.weight:int=3|2",
	},
	{
		about: "infinity for no limit", text: ",a,b,c\na,0,inf,0\nb,0,0,2\nc,0,0,0\n",
		want: "a b c / a>b b>c / e.weight:float=+Inf|2",
	},
	{
		about: "perhaps two columns", text: "1 0\n0 1\n1 1\n1 0\n", want: "1 0 / 1-0 0-1 1-1 1-0",
		warning: "--matrix yes",
	},
	{
		about: "perhaps three columns", text: "2 0 1\n0 3 0\n0 0 4\n5 0 0\n", warning: "--matrix yes",
		want: "2 0 3 5 / 2-0 0-3 0-0 5-0 / e.weight:int=1|0|4|0",
	},
	{
		about: "edges that start 0,1,2", text: "0,1,2\n1,2,5\n2,3,1\n3,0,4\n",
		want: "0 1 2 3 / 0-1 1-2 2-3 3-0 / e.weight:int=2|5|1|4",
	},
}

func TestOtherShapesOfTable(t *testing.T) { checkExamples(t, shapeExamples) }

const networkXHeader = "#make.py x\n# GMT Mon Jan  1 00:00:00 2024\n# \n"

var shapeExamples = []example{
	{
		about: "vertices", text: "Id,Label,Group\n1,Kent,2\n2,Fife,1\n", warning: "--vertex-table",
		want: "1 2 / / v.label:text=Kent|Fife / v.Group:int=2|1",
	},
	{
		about: "vertices that name others", text: "id,name,boss\nk,Kim,\nl,Lee,k\n", warning: `"id" and "boss"`,
		want: "k l / / v.name:text=Kim|Lee / v.boss:text=|k",
	},
	{
		about: "vertices with paired headings", text: "id,name,phone1,phone2\nk,Kim,x1,x2\n", warning: "vertex table",
		want: "k / / v.name:text=Kim / v.phone1:text=x1 / v.phone2:text=x2",
	},
	{
		about: "those as edges", text: "id,boss\nk,\nl,k\n", warning: "only one end",
		options: ReadOptions{SourceColumn: "id", TargetColumn: "boss"}, want: "k l / l-k",
	},
	{
		about: "edges with ids", text: "id,station1,station2\n1,a,b\n2,b,c\n",
		want: "a b c / a-b b-c / e.id:int=1|2",
	},
	{
		about: "triples", text: "ore feeds mill\nmill feeds port\nport pays ore\n", warning: "--target-column",
		want: "ore mill port / ore-mill mill-port port-ore / e.label:text=feeds|feeds|pays",
	},
	{
		about: "perhaps triples", text: "a,likes,tea\na,likes,jam\n", warning: "--target-column",
		want: "a likes / a-likes a-likes / e.column3:text=tea|jam",
	},
	{
		about: "triples with a header", text: "head,relation,tail\na,is,b\n", options: ReadOptions{Directed: Yes},
		want: "a b / a>b / e.relation:text=is",
	},
	{
		about: "three headings and no rows", text: "p,q,r\n", options: ReadOptions{Header: Yes, Shape: EdgeRows},
		want: "/ / e.r:text=", warning: "empty",
	},
	{about: "labelled edges", text: "a b road\nb c rail\n", want: "a b c / a-b b-c / e.label:text=road|rail"},
	{
		about: "neighbours", text: "1 2 3 4\n2 3\n3 4\n4\n", want: "1 2 3 4 / 1-2 1-3 1-4 2-3 3-4",
		warning: "--shape edges",
	},
	{about: "neighbours in CSV", text: "a,b,c\nb,c\nc\n", want: "a b c / a-b a-c b-c", warning: "--shape edges"},
	{
		about: "perhaps neighbours", text: "1 2 3\n2 3\n", want: "1 2 3 / 1-2 2-3 / e.weight:int=3|",
		warning: "--shape neighbours",
	},
	{
		about: "by flag", text: "1 2 3\n2 3\n", want: "1 2 3 / 1-2 1-3 2-3",
		options: ReadOptions{Shape: NeighbourRows},
	},
	{about: "lists in a cell", text: "node,neighbors\na,\"['b', 'c']\"\nb,c\n", want: "a b c / a-b a-c b-c"},
	{about: "after an arrow", text: "0 -> 1,2\n1 -> 2\n2 -> 0,3\n", want: "0 1 2 3 / 0>1 0>2 1>2 2>0 2>3"},
	{
		about: "triples with a confidence", text: "a,knows,b,0.5\nb,knows,c,1\n", warning: "--target-column",
		want: "a b c / a-b b-c / e.label:text=knows|knows / e.column4:float=0.5|1",
	},
	{about: "after a colon", text: "a: b, c\nb: c\nc:\n", want: "a b c / a-b a-c b-c"},
	{
		about: "tuples", text: "(0, 'a') (1, 'a') ((0, 1), 2)\n(1, 'a') hub\nhub\n", name: "a.adjlist",
		want: "(0, 'a') (1, 'a') ((0, 1), 2) hub / (0, 'a')-(1, 'a') (0, 'a')-((0, 1), 2) (1, 'a')-hub",
	},
	{
		about: "NetworkX's header", text: networkXHeader + "a b c\nb d\nc\nd\n",
		want: "a b c d / a-b a-c b-d",
	},
	{about: "NetworkX with commas", text: networkXHeader + "a z,b,c\nb,c\nc\n", want: "a z b c / a z-b a z-c b-c"},
	{about: "NetworkX with tabs", text: networkXHeader + "a z\tb\nb\n", want: "a z b / a z-b"},
	{about: "commas in the ids", text: networkXHeader + "0,1 1,1\n1,1\n", want: "0,1 1,1 / 0,1-1,1"},
	{about: "spaces in the ids", text: networkXHeader + "a z b\nb\n", want: "a z b / a-z a-b", warning: "hold spaces"},
	{
		about: "write.csv", text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",5,6,2\n\"2\",6,7,3\n",
		want: "5 6 7 / 5-6 6-7 / e.column1:int=1|2 / e.weight:int=2|3",
	},
	{
		about: "write.table", text: "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
		want: "a b c / a-b b-c / e.column1:int=1|2",
	},
	{about: "pandas", text: ",0,1\n0,a,b\n1,b,c\n2,c,a\n", want: "a b c / a-b b-c c-a / e.column1:int=0|1|2"},
	{about: "pandas without its index", text: "0,1\na,b\nb,c\n", want: "a b c / a-b b-c"},
	{
		about: "APOC",
		text: "\"_id\",\"_labels\",\"weight\",\"_start\",\"_end\",\"_type\",\"weight\"\n" +
			"\"7\",\":Town\",\"big\",,,,\n\"8\",\":Town\",\"\",,,,\n\"9\",\":Farm\",\"\",,,,\n" +
			",,,\"8\",\"7\",\"ROAD\",\"4\"\n",
		want: "7 8 9 / 8>7 / v._labels:text=:Town|:Town|:Farm / v.weight:text=big||" +
			" / e._type:text=ROAD / e.weight:int=4",
	},
	{
		about: "neo4j-admin", text: ":START_ID(Person),:END_ID(Film),:TYPE,weight:double\n1,1,SAW,2\n",
		want: "Person:1 Film:1 / Person:1>Film:1 / e.type:text=SAW / e.weight:float=2", warning: "ids of their own",
	},
	{about: "only a header", text: "from,to,weight\n", want: "/ / e.weight:float=", warning: "the graph is empty"},
	{
		about: "a missing end", text: "from,to\nann,NA\nbo,NA\n", want: "ann NA bo / ann-NA bo-NA",
		warning: "missing end",
	},
	{about: "Namibia", text: "from,to\nZA,NA\n", want: "ZA NA / ZA-NA"},
}

func TestMarksThatStartIDs(t *testing.T) {
	checkExamples(t, []example{
		{about: "hashtags", text: "#go,#rust\n#rust,c\n", want: "#go #rust c / #go-#rust #rust-c"},
		{about: "in a list", text: "# tags\n#go #rust\nc #go\n", want: "#go #rust c / #go-#rust c-#go"},
		{
			about: "only first", text: "#go,ann\nbo,ann\n", want: "#go ann bo / #go-ann bo-ann",
			warning: "--comments yes",
		},
		{about: "by flag", text: "#go,ann\nbo,ann\n", want: "bo ann / bo-ann", options: ReadOptions{Comments: Yes}},
		{about: "skipped", text: "#go ann\nbo ann\n", want: "bo ann / bo-ann", warning: "--comments no"},
		{
			about: "kept", text: "#go ann\nbo ann\n", want: "#go ann bo / #go-ann bo-ann",
			options: ReadOptions{Comments: No},
		},
		{about: "a comment on numbers", text: "#u v\n1 2\n", want: "1 2 / 1-2"},
		{about: "under a header", text: "from,to\n#1,ann\n# the end\n", want: "#1 ann / #1-ann"},
	})
}

func TestDirectionsInTables(t *testing.T) {
	checkExamples(t, []example{
		{
			about: "mixed", text: "Source,Target,Type\na,b,undirected\nb,c,DIRECTED\nc,a,Mutual\n",
			want: "a b c / a>b b>c c>a / e.directed:bool=false|true|false",
		},
		{
			about: "an unknown word", text: "Source,Target,Type\na,b,Directed\nb,c,Drected\n", warning: `"Drected"`,
			want: "a b c / a>b b>c / e.Type:text=Directed|Drected",
		},
		{
			about: "only unknown words", text: "Source,Target,Type\na,b,one-way\n", warning: "--directed yes",
			want: "a b / a-b / e.Type:text=one-way",
		},
		{
			about: "streets", text: "from,to,oneway\na,b,yes\nb,c,no\n", warning: "one-way",
			want: "a b c / a-b b-c / e.oneway:text=yes|no",
		},
		{about: "the user's kinds", text: "from,to,type\na,b,rail\n", want: "a b / a-b / e.type:text=rail"},
		{
			about: "truth values", text: "from,to,directed\na,b,TRUE\nb,c,FALSE\n",
			want: "a b c / a>b b>c / e.directed:bool=true|false",
		},
		{
			about: "arrows", text: "a -> b\nc <- b\nc -- a\n",
			want: "a b c / a>b b>c c>a / e.directed:bool=true|true|false",
		},
		{
			about: "overruled", text: "a -> b\nb -- c\n", options: ReadOptions{Directed: Yes}, warning: "directed_2",
			want: "a b c / a>b b>c / e.directed_2:bool=true|false",
		},
	})
}

func TestTablesWriteEachEdgesDirection(t *testing.T) {
	g := graph.New(3, []int32{0, 2}, []int32{1, 1})
	g.Directed = true
	g.Edges.Put(graph.BoolColumn(graph.DirectedColumn, []bool{true, false}))
	g.Edges.Put(graph.TextColumn("type", []string{"road", "rail"}))
	text, warnings := written(t, &File{Graph: g}, "csv")
	const want = "source,target,type,type_2:text\n1,2,Directed,road\n3,2,Undirected,rail\n"
	if text != want || !strings.Contains(warnings, "type_2") {
		t.Errorf("got %q, with the warnings %q", text, warnings)
	}
}

func TestLongNumbersInTables(t *testing.T) {
	checkExamples(t, []example{{
		text: "from,to,capacity,limit,card\na,b,18446744073709551615,9223372036854775808,89441000300000000017\n" +
			"b,c,3,3,3\n",
		want: "a b c / a-b b-c / e.capacity:float=1.8446744073709552e+19|3 / e.limit:float=9.223372036854776e+18|3" +
			" / e.card:text=89441000300000000017|3",
	}})
}

func TestNoColumnOverwritesAnother(t *testing.T) {
	checkExamples(t, []example{
		{
			about: "twice in a header", text: "from,to,km,km\na,b,1,2\n", warning: `"km_2"`,
			want: "a b / a-b / e.km:int=1 / e.km_2:int=2",
		},
		{
			about: "in a vertex table", text: "a Old\n#\n", name: "a.tgf", warning: `"label_2"`,
			options: ReadOptions{VertexTable: tempFile(t, "v.csv", "id,label\na,New\n")},
			want:    "a / / v.label_2:text=Old / v.label:text=New",
		},
		{
			about: "as release 1 saved them", want: "a / a-a / v.id:int=7 / e.source:text=map",
			text: "netpad: 1\nvertices: |\n  id,id:int\n  a,7\nedges: |\n  source,target,source:text\n  a,a,map\n",
		},
	})
	g := graph.New(1, []int32{0}, []int32{0})
	g.Vertices.Put(graph.IntColumn("id", []int64{7}))
	g.Vertices.Put(graph.IntColumn("id_2", []int64{8}))
	g.Edges.Put(graph.TextColumn("source", []string{"map"}))
	text, warnings := written(t, &File{Graph: g}, "netpad")
	back, _ := parsed(t, text, "-", ReadOptions{})
	if !strings.Contains(text, "  id,id_3:int,id_2:int\n") || !strings.Contains(text, "  source,target,source_2\n") ||
		warnings != "" || describe(back.Graph) != describe(g) {
		t.Errorf("%s\n%s\nread as %s", warnings, text, describe(back.Graph))
	}
}

func TestPreviewSaysItsGuess(t *testing.T) {
	path := tempFile(t, "a.csv", "a,b,c\nb,c\nc\n")
	p, err := Preview(path, ReadOptions{})
	if err != nil || p.Shape != NeighbourRows || len(p.Warnings) != 1 || len(p.Rows) != 3 {
		t.Errorf("got %+v, %v", p, err)
	}
	p, err = Preview(path, ReadOptions{Shape: EdgeRows})
	if err != nil || p.Shape != EdgeRows || p.Source != 0 || p.Target != 1 {
		t.Errorf("as edges, got %+v, %v", p, err)
	}
}

func TestTotals(t *testing.T) {
	const path = "a b c / a-b b-c / e.weight:int=1|2"
	checkExamples(t, []example{
		{about: "under the sources", text: "from,to,weight\na,b,1\nb,c,2\nTotal,,3\n", want: path, warning: "line 4"},
		{about: "under the targets", text: "from,to,weight\na,b,1\nb,c,2\n,TOTAL:,3\n", want: path, warning: "line 4"},
		{
			about: "like an edge", text: "from,to\na,b\nb,c\nTotal,2\n", warning: `"Total"`,
			want: "a b c Total 2 / a-b b-c Total-2",
		},
		{about: "a firm", text: "from,to\nTotal,b\nb,c\nc,Total\n", want: "Total b c / Total-b b-c c-Total"},
		{
			about: "margins", text: "from,a,b,c,All\na,0,1,0,1\nb,1,0,2,3\nc,0,2,0,2\nAll,1,3,2,6\n",
			want: path, warning: `the column "All"`,
		},
		{
			about: "only a row", text: ",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\nSum,1,3,2\n",
			want: path, warning: `the row "Sum"`,
		},
		{
			about: "a pivot table", text: "Row Labels,p,q,Grand Total\nAnn,1,,1\nBo,1,1,2\nGrand Total,2,1,3\n",
			want: "p q Ann Bo / Ann-p Bo-p Bo-q / v.mode:int=2|2|1|1", warning: "left out",
		},
		{
			about: "no sums", text: ",a,Total\na,0,1\nTotal,1,0\n", want: "a Total / a-Total",
			warning: "read as a vertex",
		},
		{about: "vertices", text: "id\na\nb\nTotal\n", name: "a.csv", want: "a b Total /", warning: `"Total"`},
	})
}

func TestMarginsAreCutBeyondTheSample(t *testing.T) {
	text := ",p,q,Total\n"
	for row := range 600 {
		text += fmt.Sprintf("n%d,1,0,1\n", row)
	}
	f, warnings := parsed(t, text+"Total,600,0,600\n", "a.csv", ReadOptions{})
	if g := f.Graph; g.NumVertices() != 602 || g.NumEdges() != 600 || !strings.Contains(warnings, `row "Total"`) {
		t.Errorf("got %d vertices, %d edges and %q", g.NumVertices(), g.NumEdges(), warnings)
	}
}
