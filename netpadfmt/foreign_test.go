package netpadfmt

import (
	"archive/zip"
	"strings"
	"testing"
)

func zipped(t *testing.T, parts map[string]string) string {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for name, text := range parts {
		part, err := archive.Create(name)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = part.Write([]byte(text))
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestOtherKindsOfFileAreRefusedByName(t *testing.T) {
	for _, c := range []struct{ kind, text string }{
		{"Mermaid", "%% roads\nflowchart LR\n  a --> b\n"},
		{"Mermaid", "# Plan\n\n```mermaid\ngraph TD;\n  a-->b;\n```\n"},
		{"PlantUML", "@startuml\nAnn -> Bo : hello\n@enduml\n"},
		{"D2", "web -> db: reads\ndb.shape: cylinder\n"},
		{"TNTP", "<TOTAL OD FLOW> 3.0\n<END OF METADATA>\nOrigin 1\n2 : 3.0;\n"},
		{"MATLAB", "function y = twice(x)\ny = 2*x\n"},
		{"XGMML", `<graph label="a" xmlns="http://www.cs.rpi.edu/XGMML"><node id="1"/></graph>`},
		{"GXL", "<?xml version=\"1.0\"?>\n<!DOCTYPE gxl SYSTEM \"gxl.dtd\">\n<gxl><graph id=\"a\"/></gxl>"},
		{"TLP", "(tlp \"2.3\"\n(nodes 0..1)\n(edge 0 0 1)\n)\n"},
		{"GDF", "nodedef>name VARCHAR\na\nedgedef>node1 VARCHAR,node2 VARCHAR\na,a\n"},
		{"UCINET", "DL\nN=2\nFORMAT = FULLMATRIX\nDATA:\n0 1\n1 0\n"},
		{"VNA", "*Node data\nID age\na 3\n*Tie data\nfrom to\na a\n"},
		{"RDF", "@prefix ex: <urn:x:> .\nex:a ex:knows ex:b .\n"},
		{"RDF", "<urn:a> <urn:knows> <urn:b> .\n"},
		{"RDF", `<rdf:RDF xmlns:rdf="urn:r"><rdf:Description/></rdf:RDF>`},
		{"Cypher", "// people\nCREATE (a:Person {name: 'Ann'}), (a)-[:KNOWS]->(a);\n"},
		{"SVG", `<svg xmlns="urn:s"><path d="M 1,2 3,4"/></svg>`},
		{"web page", "<table><tr><td>a,b</td></tr></table>"},
		{"<library>", `<library><book title="a,b"/></library>`},
		{"JSON or Python", "[[1, 2], [2, 3]]\n"},
		{"source code", "import networkx as nx\nG = nx.Graph()\nG.add_edge(1, 2)\n"},
		{"source code", "edge(a,b).\nedge(b,c).\n"},
		{"script", "#!/bin/sh\necho hello\n"},
		{"log", "2024-03-01 10:00:01,250 INFO link up\n2024-03-01 10:00:02,004 WARN link down\n"},
		{"settings", "name: roads\nversion: 3\n"},
		{"prose",
			"The roads of the valley are old, and most of them flood.\nIt is hard to say, for now, what that costs.\n"},
		{"Mermaid", "graph\n  a --- b\n"},
		{"LGL", "# 1\n2 0.5\n3 2\n# 2\n3 1\n"},
		{"gSpan", "t # 0\nv 0 1\nv 1 2\ne 0 1 1\n"},
		{"problem line", "e 1 2\ne 2 3\n"},
		{"JSON or Python", "(1, 2),\n(2, 3)\n"},
		{"makefile", "TARGET ?= plan\ninclude ../rules.mk\n"},
		{"people", "Maintainer <m@example.org>\nThe team <t@example.org>\n"},
		{"XLS", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"},
		{"Visio", zipped(t, map[string]string{"visio/document.xml": "<a/>"})},
		{"OpenDocument", zipped(t, map[string]string{"META-INF/manifest.xml": "<a/>"})},
		{"zip archive", zipped(t, map[string]string{"edges.csv": "a,b\n"})},
	} {
		for _, name := range []string{"-", "a.txt", "a.csv"} {
			_, _, err := Read(strings.NewReader(c.text), name, ReadOptions{})
			if err == nil || !strings.Contains(err.Error(), c.kind) {
				t.Errorf("%.40q as %s: got %v, want it to name %s", c.text, name, err, c.kind)
			}
		}
	}
}

func TestTablesMayHoldAnyText(t *testing.T) {
	checkExamples(t, []example{
		{about: "calls", text: "main(),run()\nrun(),stop()\n", want: "main() run() stop() / main()-run() run()-stop()"},
		{
			about: "calls in a list", text: "main() run()\nrun() f()\n",
			want: "main() run() f() / main()-run() run()-f()",
		},
		{about: "keywords", text: "import export\nexport tax\n", want: "import export tax / import-export export-tax"},
		{about: "brackets", text: "<a> <b>\n<b> <c>\n", want: "<a> <b> <c> / <a>-<b> <b>-<c>"},
		{
			about: "sentences", text: "a,b,It is the end of the road.\nb,a,It is the start of the road.\n",
			want:    "a b / a-b b-a / e.column3:text=It is the end of the road.|It is the start of the road.",
			warning: "both",
		},
		{about: "by flag", text: "graph TD\n", want: "graph TD / graph-TD", options: ReadOptions{Format: "edgelist"}},
	})
}

func TestWhatIsLeftOverIsNoListOfEdges(t *testing.T) {
	for text, want := range map[string]string{
		"keyword blue bold italic\ntype green\nstring red on white ground\n": "lists no edges",
		`{"source":"a","target":"b"}` + "\n" + `{"source":"b","target":"c"}`: "JSON Lines",
		`{"nodes":[{"id":0}],"adjacency":[[]]}`:                              "node_link_data",
		networkXHeader + "(0, 0) 1\n(0, 1) {}\n(0, 1) 0\n":                   "multiline",
	} {
		_, _, err := Read(strings.NewReader(text), "-", ReadOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
	checkExamples(t, []example{{about: "sections", text: "# 1\n1 2\n# 2\n2 3\n", want: "1 2 3 / 1-2 2-3"}})
}

func TestANamedEdgeListMayHaveIDsThatLookLikeCode(t *testing.T) {
	const text = "x=1 x=2\nx=2 x=3\nx=3 x=1\n"
	f, _ := parsed(t, text, "states.edgelist", ReadOptions{})
	if got := describe(f.Graph); got != "x=1 x=2 x=3 / x=1-x=2 x=2-x=3 x=3-x=1" {
		t.Errorf("got %s", got)
	}
}
