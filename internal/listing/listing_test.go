package listing

import (
	"reflect"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

var sample = Table{
	Columns: []Column{{"cost", graph.Float}, {"note", graph.Text}},
	Rows: []Row{
		{Kind: "pair", Name: "=a, \"b\"\nc", Cells: []graph.Value{graph.FloatValue(-0.1), {}}, Edges: []int32{0, 7}},
		{Kind: "vertex", Name: " d", Cells: []graph.Value{{}, graph.TextValue("@e")}, Vertices: []int32{2}},
	},
}

func TestTextReadsBack(t *testing.T) {
	got, err := Parse(sample.Text())
	if err != nil || !reflect.DeepEqual(got, sample) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestExportIsSafeInASpreadsheet(t *testing.T) {
	const want = "rank,kind,name,cost,note,vertices,edges\n" +
		"1,pair,\"'=a, \"\"b\"\"\nc\",-0.1,,,1 8\n" +
		"2,vertex,\" d\",,'@e,3,\n"
	var got strings.Builder
	if err := sample.Export(&got); err != nil || got.String() != want {
		t.Errorf("got %q, %v", got.String(), err)
	}
}

func TestParseRefusesWhatIsNoTable(t *testing.T) {
	const header = "rank,kind,name,cost:int,vertices,edges\n"
	for _, text := range []string{"", "a,b", header + "1,edge", header + "1,edge,a,x,,", header + "1,edge,a,1,0,"} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample.Text())
	f.Fuzz(func(t *testing.T, text string) {
		table, err := Parse(text)
		if err != nil {
			t.Skip()
		}
		if again, err := Parse(table.Text()); err != nil || len(again.Rows) != len(table.Rows) {
			t.Errorf("%q does not read back: %v", table.Text(), err)
		}
	})
}
