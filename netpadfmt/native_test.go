package netpadfmt

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

// testdata/version1.netpad is frozen: users hold files like it, so every later netpad must open it whole.
func TestVersion1OpensWhole(t *testing.T) {
	frozen, err := os.ReadFile("testdata/version1.netpad")
	if err != nil {
		t.Fatal(err)
	}
	f, warnings := parsed(t, string(frozen), "-", ReadOptions{})
	const wantGraph = "007 7 far away alone / 007>7 007>7 7>far away 7>7" +
		" / v.x:float=0|120.5|0.30000000000000004| / v.y:float=-0|1e-09|90|" +
		" / v.label:text=Dépôt, \"old\"|two\nlines| |日本" +
		" / v.color:text=#ff000080||| / v.shape:text=square|star|| / v.size:float=30|||" +
		" / v.district:int=1|0|-9223372036854775808|" +
		" / v.port:bool=true|false|| / v.code:int:text=0012||=1+1|" +
		" / e.weight:float=2.5|+Inf|NaN| / e.cut:bool=false|false|true| / e.dash:text=dashed||| / e.width:float=2|||" +
		" / e.label:text=a\rb||\x01|back\\"
	if got := describe(f.Graph); got != wantGraph || f.Title != "Harbour roads: spring" || warnings != "" {
		t.Errorf("got %q, titled %q, with the warnings %q", got, f.Title, warnings)
	}
	wantStyle := []Mapping{
		{Of: Vertices, Show: Color, Column: "district", Scale: Categories, Legend: "District", Except: "0"},
		{Of: Edges, Show: Color, Column: "district", FromEnds: true},
		{Of: Edges, Show: Width, Column: "weight", Scale: Gradient},
	}
	if !reflect.DeepEqual(f.Style, wantStyle) {
		t.Errorf("the style is %+v", f.Style)
	}
	wantRun := &Report{
		Program: "cut-edges", Title: "Cut edges", Engine: "maspar", Algorithm: "euler-tour", Summary: "1 cut edge",
		Result: Figures{
			"cut_edges": graph.IntValue(1), "gap": {}, "name": graph.TextValue("7"), "planar": graph.BoolValue(true),
			"weight": graph.FloatValue(2),
		},
		Warnings: []string{"directions were ignored"},
		Style:    []Mapping{{Of: Edges, Show: Highlight, Column: "cut", Color: "#d55e00"}},
		Ranking:  "weight", Outdated: true,
		Cost: &Cost{
			PEs: 16384, Iterations: 3, ModelSeconds: 0.0125,
			Operations: map[string]int64{"route": 40, "scan": 12}, BytesPerPE: 96, PRAM: "CRCW",
		},
		Traffic: &Traffic{Phases: 2, Messages: 8, Bytes: 640, Edges: []int{3, 1}},
	}
	if !reflect.DeepEqual(f.Run, wantRun) {
		t.Errorf("the report is %+v", f.Run)
	}
	if saved, _ := written(t, f.WithGraph(f.Graph.Clone()), "netpad"); saved != string(frozen) {
		t.Errorf("with its unknown keys, it is saved as\n%s", saved)
	}
}

func TestHandWrittenKeysKeepTheirSpelling(t *testing.T) {
	const extras = "zip: 01234\nsurveys:\n- 2024-01-02\n- {v: 1.10, ok: yes}\nfirst: &a 5\n"
	f, _ := parsed(t, "netpad: 1\ntitle: 1.10\n"+extras+"again: *a\nedges: |\n  source,target\n  a,b\n     \n",
		"-", ReadOptions{})
	if saved, _ := written(t, f, "netpad"); f.Title != "1.10" || !strings.Contains(saved, extras+"again: 5\n") {
		t.Errorf("it is saved as\n%s", saved)
	}
}

func TestALargeFileCutInItsEdgesIsNoticed(t *testing.T) {
	g := graph.New(1, make([]int32, 1000), make([]int32, 1000))
	g.Edges.Put(graph.IntColumn("weight", slices.Repeat([]int64{25}, 1000)))
	whole, _ := written(t, &File{Graph: g}, "netpad")
	const row = "  1,1,25\n"
	for about, c := range map[string]struct {
		text string
		cut  bool
	}{
		"whole":           {whole, false},
		"a row more":      {whole + row, false},
		"a row less":      {strings.TrimSuffix(whole, row), true},
		"inside the last": {strings.TrimSuffix(whole, "5\n"), true},
	} {
		if _, warnings := parsed(t, c.text, "-", ReadOptions{}); strings.Contains(warnings, "cut short") != c.cut {
			t.Errorf("%s: the warnings are %q", about, warnings)
		}
	}
}
