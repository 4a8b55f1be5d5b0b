package netpadfmt

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

var faultyFiles = []struct {
	name, text string
	line       int
	says       string
}{
	{"a.netpad", "netpad: 2\nedges: |\n  from,to\n", 1, "newer"},
	{"a.netpad", "netpad: 1\nvertices: |\n  id\n  a\nedges: |\n  source,target\n  a,b\n", 7, `undeclared vertex "b"`},
	{"a.netpad", "netpad: 1\nvertices: |\n  id\n  1\n  2\n  1\n", 6, "declared twice"},
	{"a.netpad", "netpad: 1\nedges: |\n  source,target,w:int\n  1,2,3\n  1,2,x\n", 5, "not a whole number"},
	{"a.netpad", "netpad: 1\nedges: |\n  source,target\ndirected: [\n", 4, "YAML"},
	{"a.netpad", "netpad: 1\nedges: |\n  source,target\ndirected: maybe\n", 4, "true or false"},
	{"a.netpad", "netpad: 1\nvertices: |\n  id\n", 3, "no edges"},
	{"a.netpad", "netpad: 1\nx: " + strings.Repeat("[", 5000), 2, "nesting"},
	{"a.netpad", "netpad: 1\nx:\n" + strings.Repeat("- ", 5000), 3, "nesting"},
	{"a.netpad", "netpad: 1\n" + aliasBomb(), 1, "aliases"},
	{"a.netpad", "1 2\n2 3\n", 1, "no netpad key"},
	{"a.csv", "source,target" + strings.Repeat(",c", 10_001) + "\n", 1, "limit of 10000 columns"},
	{"a.gml", "graph [\n node [ id 1 ]\n edge [ source 1\n target 2 ]\n]", 3, "undeclared"},
	{"a.gml", "graph [\n node [ id 1 label \"a\n\n", 2, "never closed"},
	{"a.gml", strings.Repeat("graph [ ", 300), 1, "nesting"},
	{"a.graphml", "<graphml>\n<graph>\n<node id=\"a\">\n</graph>", 4, "does not close <node>"},
	{"a.graphml", "<graphml><graph>" + strings.Repeat("<a>", 300), 1, "nesting"},
	{"a.gexf", "<gexf><graph><nodes>\n<node id=a/>", 2, "malformed"},
	{"a.dot", "graph {\n a -> b }", 2, "wrong kind"},
	{"a.dot", "graph " + strings.Repeat("{", 300), 1, "nesting"},
	{"a.json", "{\"nodes\": [{\"id\": \"a\"}],\n\"links\": [\n{\"source\": \"a\", \"target\": \"b\"}]}", 3,
		"undeclared"},
	{"a.json", "{\"nodes\": [],\n\"links\": [,]}", 2, "correct the JSON"},
	{"a.net", "*Vertices 2\n*Edges\n1 9\n", 3, "outside"},
	{"a.col", "p edge 2 0\nv 1 1,5 2\n", 2, "position"},
	{"a.graph", "3 1\n2\n\n\n", 2, "does not list it back"},
	{"a.txt", "1 2\n2 3\n4\n", 3, "not an edge"},
	{"a.txt", "1 2 5\n2 3 x\n", 2, "not a number"},
	{"a.txt", "\x00\x01\x02\x00\x00\x00 x", 0, "not text"},
	{"a.txt", " \n", 1, "empty"},
	{"a.txt.gz", gzipped("1 2\n2 3\n")[:20], 0, "cut short"},
	{"a.csv", "source,target,weight\na,b,1\n\nb,c,\"1,234\"\n", 4, "--decimal"},
	{"a.csv", "source,target,weight\na,b,1,5\n", 2, "this row has 4"},
	{"a.csv", "source,target\na,\"b\n", 2, "never closed"},
	{"a.csv", "source,target\na,\n", 2, "no target"},
	{"a.csv", "flight,out,in,km\nBA1,LHR,JFK,5540\n", 1, "--source-column"},
	{"a.gml", "\n<!DOCTYPE html>\n<html lang=\"en\">\n", 1, "web page"},
	{"a.txt", "version https://git-lfs.example/spec/v1\noid sha256:00\nsize 12\n", 1, "LFS"},
	{"a.gdf", "nodedef> name VARCHAR,label VARCHAR\na,A\n", 1, "GDF"},
	{"a.xgmml", "<?xml version=\"1.0\"?>\n<graph label=\"a\">\n</graph>", 1, "XGMML"},
	{"a.csv", ",a,b\na,0,1\nb,#DIV/0!,0\n", 3, "in the matrix"},
	{"a.txt", "New York Boston {}\n", 1, "more than two ends"},
	{"a.lgl", "# a\nb 1\n", 1, "LGL"},
	{"a.sif", "a pp b\nb pp\n", 2, "no target"},
	{"a.ods", "PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", 0, "OpenDocument"},
	{"a.xlsx", "PK\x03\x04 and no more", 0, "workbook"},
}

func aliasBomb() string {
	text := "a: &a [1, 1, 1, 1, 1, 1, 1, 1]\n"
	for name := 'b'; name <= 'm'; name++ {
		text += string(name) + ": &" + string(name) + " [" + strings.Repeat("*"+string(name-1)+", ", 8) + "1]\n"
	}
	return text
}

func TestFaultsHavePlaceCauseAndRemedy(t *testing.T) {
	for _, f := range faultyFiles {
		_, _, err := Read(strings.NewReader(f.text), f.name, ReadOptions{})
		fault, ok := errors.AsType[*ParseError](err)
		if !ok || fault.File != f.name || fault.Line != f.line || fault.Remedy == "" ||
			!strings.Contains(fault.Error(), f.says) {
			t.Errorf("%.60q: got %v, want line %d and %q", f.text, err, f.line, f.says)
		}
	}
}

func TestHugeClaimsAllocateNothing(t *testing.T) {
	for name, text := range map[string]string{
		"a.net":   "*Vertices 4000000000\n",
		"b.net":   "*Vertices 200000000\n1 \"a\"\n*Edges\n",
		"a.col":   "p edge 4000000000 1\n",
		"b.col":   "p edge 5 99999999999999999999999\n",
		"a.graph": "4000000000 1\n",
		"b.graph": "200000000 5\n2\n",
		"a.mtx":   "%%MatrixMarket matrix coordinate real general\n4000000000 4000000000 1\n",
		"a.s6":    ":~~~~~~~~\n",
		"a.g6":    "~}~~\n",
		"a.gw":    "LEDA.GRAPH\nvoid\nvoid\n4000000000\n",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, _, err := Read(strings.NewReader(text), name, ReadOptions{})
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || used > 1<<20 {
			t.Errorf("%s: got %v after allocating %d bytes", name, err, used)
		}
	}
}

func TestUnpackedSizeIsLimited(t *testing.T) {
	packed := strings.Repeat(gzipped(strings.Repeat("#"+strings.Repeat(" x", 1<<15)+"\n", 16)), 200)
	_, _, err := Read(strings.NewReader(packed), "a.gz", ReadOptions{Format: "edgelist"})
	if err == nil || !strings.Contains(err.Error(), "unpacks to more") {
		t.Errorf("got %v", err)
	}
}

// endless is a file that never ends its first line.
type endless struct{}

func (endless) Read(p []byte) (int, error) {
	for n := copy(p, "x"); n < len(p); n *= 2 {
		copy(p[n:], p[:n])
	}
	return len(p), nil
}

func TestLineLengthIsLimited(t *testing.T) {
	_, _, err := Read(endless{}, "a.net", ReadOptions{})
	if err == nil || !strings.Contains(err.Error(), "a.net:1: the line is longer") {
		t.Errorf("got %v", err)
	}
}

func sampleFile() *File {
	g := graph.New(5, []int32{0, 1, 2, 2, 3}, []int32{1, 2, 0, 3, 4})
	g.SetPositions([]float64{0, 120, 60, 60, 0}, []float64{0, 0, 90, 200, 250})
	g.Vertices.Put(graph.TextColumn("label", []string{"Dépôt", `say "hi"`, "a<b & c", `back\`, "e"}))
	g.Vertices.Put(graph.TextColumn("color", []string{"#ff0000", "", "", "", "#0000ff"}))
	g.Edges.Put(graph.FloatColumn("weight", []float64{4, 2, 1, 7, 3}))
	g.Edges.Put(graph.BoolColumn("cut", []bool{false, false, false, true, true}))
	return &File{Graph: g, Title: "A triangle with a tail"}
}

func TestCutFilesAreNoticed(t *testing.T) {
	counted := []string{"graphml", "gml", "dot", "gexf", "json", "dimacs", "metis", "mtx", "snap", "graph6"}
	for _, format := range counted {
		text, _ := written(t, sampleFile(), format)
		last := len(text) - 2 // a format that only counts its lines cannot tell that the last is short
		if format == "dimacs" || format == "metis" || format == "mtx" || format == "snap" {
			last = strings.LastIndexByte(text[:last], '\n')
		}
		for length := 1; length <= last; length++ {
			_, details, err := Read(strings.NewReader(text[:length]), "-", ReadOptions{Format: format})
			warned := strings.Contains(strings.Join(details.Warnings, ""), "cut short")
			if err == nil && (text[length-1] != '\n' || !warned) {
				t.Errorf("%s: no complaint about %q", format, text[:length])
			}
		}
	}
}

func TestProgressCanCancel(t *testing.T) {
	text, cancelled, last := strings.Repeat("123456 654321\n", 600_000), errors.New("cancelled"), 0.0
	_, _, err := Read(strings.NewReader(text), "a.txt", ReadOptions{Progress: func(fraction float64) error {
		last = fraction
		if fraction > 0.3 {
			return cancelled
		}
		return nil
	}})
	if !errors.Is(err, cancelled) || last > 0.8 {
		t.Errorf("got %v at %g", err, last)
	}
}

func TestWriteFileCompressesAndFailsWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.NETPAD.gz")
	if _, err := WriteFile(path, sampleFile(), ""); err != nil {
		t.Fatal(err)
	}
	if _, err := WriteFile(path, &File{Graph: graph.New(1_000_000, nil, nil)}, "graph6"); err == nil {
		t.Error("a million vertices were written as graph6")
	}
	data, _ := os.ReadFile(path)
	f, _, err := ReadFile(path, ReadOptions{})
	if err != nil || data[0] != 0x1f || describe(f.Graph) != describe(sampleFile().Graph) {
		t.Errorf("got %.20q, %v", data, err)
	}
}
