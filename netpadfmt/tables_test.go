package netpadfmt

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/netpad-go/netpad/graph"
)

func TestPastedAndTypedLists(t *testing.T) { checkExamples(t, listExamples) }

var listExamples = []example{
	{about: "one edge", text: "a b", want: "a b / a-b"},
	{about: "like METIS", text: "3 3\n2 3\n1 3\n1 2\n", want: "3 2 1 / 3-3 2-3 1-3 1-2", warning: "--header yes"},
	{about: "leading zeros", text: "007 7\n7 07\n", want: "007 7 07 / 007-7 7-07", warning: "--merge-ids"},
	{about: "commas", text: "a,b\nb,c\n", want: "a b c / a-b b-c"},
	{about: "comma and space", text: "1, 2\n2, 3\n", want: "1 2 3 / 1-2 2-3"},
	{
		about: "tabs and names",
		text:  "New York\tBoston\t4\nBoston\tSalem\t1\n",
		want:  "New York Boston Salem / New York-Boston Boston-Salem / e.weight:int=4|1",
	},
	{about: "quotes", text: "\"a b\" c\nc d\n", want: "a b c d / a b-c c-d"},
	{about: "arrows", text: "a -> b\nb -> c\n", want: "a b c / a>b b>c"},
	{about: "decimal commas", text: "a b 1,5\nb c 2\n", want: "a b c / a-b b-c / e.weight:float=1.5|2"},
	{about: "header and spaces", text: "From To Cost\na b 1,5\n", want: "a b / a-b / e.weight:float=1.5"},
	{about: "SNAP", text: "# Directed graph: x, y\n# Nodes: 2 Edges: 1\n# From\tTo\n0\t1\n", want: "0 1 / 0>1"},
	{
		about: "NetworkX",
		text:  "a b {'weight': 2.5, 'k': 'x, y'}\nb c {}\n",
		want:  "a b c / a-b b-c / e.weight:float=2.5| / e.k:text=x, y|",
	},
	{
		about:   "unknown header",
		text:    "who,whom,times\na,b,3\n",
		want:    "a b / a-b / e.times:int=3",
		options: ReadOptions{SourceColumn: "who", TargetColumn: "2"},
	},
	{about: "doubtful header", text: "who,whom\na,b\n", want: "who whom a b / who-whom a-b", warning: "--header yes"},
	{
		about: "an edge like a header",
		text:  "start,A\nA,end\nstart,end\nA,b\n",
		want:  "start A end b / start-A A-end start-end A-b",
	},
	{
		about: "a first edge like a header",
		text:  "source sink 5\nsource a 3\n",
		want:  "source sink a / source-sink source-a / e.weight:int=5|3",
	},
	{
		about: "a vertex named like a heading",
		text:  "source,target,weight\nsource,a,3\n",
		want:  "source a / source-a / e.weight:int=3",
	},
	{about: "rows above a header", text: "a,b\nstart,end\nc,d\n", want: "c d / c-d", warning: "--header no"},
	{about: "header by flag", text: "who,whom\na,b\n", want: "a b / a-b", options: ReadOptions{Header: Yes}},
	{
		about:   "weight as spelt",
		text:    "from,to,Cost\na,b,3\n",
		want:    "a b / a-b / e.Cost:int=3",
		options: ReadOptions{Weight: "Cost"},
	},
	{
		about:   "thousands",
		text:    "from,to,cost\na,b,\"1,234\"\n",
		want:    "a b / a-b / e.weight:int=1234",
		options: ReadOptions{Decimal: '.'},
	},
	{
		about: "codes stay text",
		text:  "from,to,zip,ok\na,b,01234,TRUE\n",
		want:  "a b / a-b / e.zip:text=01234 / e.ok:bool=true",
	},
	{about: "named matrix", text: ",a,b,c\na,0,2,\nb,2,0,0\nc,,,1\n", want: "a b c / a-b c-c / e.weight:int=2|1"},
	{about: "bare matrix", text: "0 1 0\n0 0 1\n0 0 0\n", want: "1 2 3 / 1>2 2>3", warning: "--matrix no"},
	{about: "three weighted edges", text: "1,2,5\n2,3,1\n3,1,4\n", want: "1 2 3 / 1-2 2-3 3-1 / e.weight:int=5|1|4"},
	{
		about:   "unlike rows and columns",
		text:    ",x,y\nx,0,1\na,1,1\n",
		want:    "x y a / x>y a>x a>y",
		warning: "1 row named like no column",
	},
	{about: "Markdown", text: "```\n| From | To |\n|:---|---|\n| a | b |\n```\n", want: "a b / a-b"},
	{about: "R's row names", text: "\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n", want: "a b / a-b / e.column1:int=1"},
	{about: "two-mode matrix", text: ",x,y\na,1,1\n", want: "x y a / a-x a-y / v.mode:int=2|2|1"},
}

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	text, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return packed.String()
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	const clean = "source,target,weight\nZoë,007,1.5\n007,8,-2\n"
	var examples []example
	for about, text := range map[string]string{
		"clean":        clean,
		"mark":         "\ufeff" + clean,
		"UTF-16":       encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"bare UTF-16":  encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Windows-1252": encoded(t, charmap.Windows1252, clean),
		"CRLF":         strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(clean, "\n", "\r"),
		"semicolons":   strings.NewReplacer(",", ";", ".", ",").Replace(clean),
		"sep line":     "sep=|\n" + strings.ReplaceAll(clean, ",", "|"),
		"tabs":         strings.ReplaceAll(clean, ",", "\t"),
		"spaces":       strings.NewReplacer(",", " , ", "\n", " \n").Replace(clean),
		"empty rows":   strings.ReplaceAll(clean, "\n", "\n\n,,\n"),
		"title":        "Roads, 2024\n\n" + clean,
		"order":        "COST,Node2,Node 1\n1.5,007,Zoë\n-2,8,007\n",
		"gzip":         gzipped(clean),
	} {
		for _, name := range []string{"edges.csv", "-"} {
			e := example{
				about: about + " " + name, name: name, text: text,
				want: "Zoë 007 8 / Zoë-007 007-8 / e.weight:float=1.5|-2",
			}
			if about == "Windows-1252" {
				e.warning = "--encoding"
			}
			examples = append(examples, e)
		}
	}
	checkExamples(t, examples)
}

func TestFormulasAreWrittenAsText(t *testing.T) {
	g := graph.New(2, []int32{0}, []int32{1})
	g.SetIDs(graph.TextColumn("id", []string{"=1+1", "-5"}))
	g.Edges.Put(graph.TextColumn("@note", []string{" +x"}))
	g.Edges.Put(graph.FloatColumn("weight", []float64{-2.5}))
	if text, _ := written(t, &File{Graph: g}, "csv"); text != "source,target,'@note,weight\n'=1+1,-5,' +x,-2.5\n" {
		t.Errorf("got %q", text)
	}
}

func tempFile(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestVertexTableAddsVerticesAndAttributes(t *testing.T) {
	options := ReadOptions{VertexTable: tempFile(t, "nodes.csv", "Label;Id\nAlone;z\nBee;b\n")}
	checkExamples(t, []example{{
		text: "a b", options: options, want: "z b a / a-b / v.label:text=Alone|Bee|", warning: "lacks 1 vertex",
	}})
}

func workbookBytes(t testing.TB) string {
	book := excelize.NewFile()
	for _, sheet := range []struct {
		name string
		rows [][]any
	}{
		{"Sheet1", [][]any{{"Read me"}}},
		{"Roads", [][]any{{"Our roads"}, {}, {"From", "To", "Cost"}, {"007", 8, 1.25}}},
		{"Nodes", [][]any{{"Id", "Label"}, {8, "Eight"}, {"007", "Bond"}}},
	} {
		if _, err := book.NewSheet(sheet.name); err != nil {
			t.Fatal(err)
		}
		for i, row := range sheet.rows {
			if err := book.SetSheetRow(sheet.name, fmt.Sprint("B", i+1), &row); err != nil {
				t.Fatal(err)
			}
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestWorkbook(t *testing.T) {
	data := workbookBytes(t)
	const want = "8 007 / 007-8 / v.label:text=Eight|Bond / e.weight:float=1.25"
	checkExamples(t, []example{
		{about: "plain", text: data, want: want},
		{about: "gzipped", text: gzipped(data), want: want},
	})
	p, err := Preview(tempFile(t, "roads.xlsx", data), ReadOptions{})
	if err != nil || p.Sheet != "Roads" || len(p.Sheets) != 3 || p.Source != 1 || p.Target != 2 || p.Weight != 3 {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestWorkbookCellsMeanWhatTheyShow(t *testing.T) {
	book := excelize.NewFile()
	errs := []error{
		book.SetSheetRow("Sheet1", "A1", &[]string{"from", "to", "cost", "built", "open"}),
		book.SetSheetRow("Sheet1", "A2", &[]any{7, 8, 1234.567, 45352, true}),
	}
	for cell, format := range map[string]string{"A2": "000", "C2": `#,##0.0 "km"`, "D2": "dd.mm.yyyy"} {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		errs = append(errs, err, book.SetCellStyle("Sheet1", cell, cell, style))
	}
	data, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	checkExamples(t, []example{{
		text: data.String(),
		want: "007 8 / 007-8 / e.weight:float=1234.567 / e.built:text=2024-03-01 / e.open:bool=true",
	}})
}

func TestPreviewShowsATableThatCannotBeGuessed(t *testing.T) {
	p, err := Preview(tempFile(t, "flights.csv", "flight;out;in;km\nBA1;LHR;JFK;5540\nBA2;JFK\n"), ReadOptions{})
	if err != nil || p.Problem == nil || p.Delimiter != ';' || !p.HasHeader ||
		!reflect.DeepEqual(p.Header, []string{"flight", "out", "in", "km"}) ||
		!reflect.DeepEqual(p.Rows, [][]string{{"BA1", "LHR", "JFK", "5540"}, {"BA2", "JFK", "", ""}}) {
		t.Errorf("got %+v, %v", p, err)
	}
}
