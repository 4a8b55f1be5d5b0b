package netpadfmt

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/netpad-go/netpad/graph"
)

// bigList returns several megabytes of plain rows among odd ones, and the ends and weight of each.
// The ids are below 40,000, and some are shifted left by up to spread bits.
func bigList(indent, gap string, spread int) (text string, ends []string, weights []graph.Value) {
	random := rand.New(rand.NewPCG(1, 2))
	id := func() string {
		switch n := random.IntN(40_000); n {
		case 0:
			return "00x" + strconv.Itoa(random.IntN(9))
		case 1:
			return "é" + strconv.Itoa(random.IntN(9))
		default:
			return strconv.FormatInt(int64(n)<<(n%50/45*(n%(spread+1))), 10)
		}
	}
	var b strings.Builder
	for e := range 250_000 {
		u, v, weight := id(), id(), graph.FloatValue(float64(random.IntN(2000)-1000))
		if e > 100_000 && e%7 == 0 {
			weight = graph.FloatValue(weight.Float() / 8)
		} else if e%20_000 == 19_999 {
			weight = graph.Value{}
		}
		fmt.Fprint(&b, indent, u, gap, v, gap, weight.String(), []string{"\n", "\r\n"}[e%1000/999])
		ends = append(ends, u, v)
		weights = append(weights, weight)
	}
	return b.String(), ends, weights
}

func TestBigFilesAreReadExactlyOnAllCores(t *testing.T) {
	for _, form := range []struct {
		header, indent, gap string
		spread              int
	}{
		{"", "", " ", 39}, {"", "", "\t", 0}, {"netpad: 1\nedges: |\n  source,target,weight:float\n", "  ", ",", 39},
	} {
		text, ends, weights := bigList(form.indent, form.gap, form.spread)
		var file io.Reader = strings.NewReader(form.header + text)
		if form.spread > 0 {
			file = iotest.HalfReader(file) // which also hides the size
		}
		f, details, err := Read(file, "-", ReadOptions{})
		if err != nil || len(details.Warnings) > 0 || f.Graph.NumEdges() != len(weights) {
			t.Fatalf("got %+v, %v", details, err)
		}
		g, seen := f.Graph, map[string]int32{}
		source, target := g.Ends()
		for i, id := range ends {
			if _, found := seen[id]; !found {
				seen[id] = int32(len(seen))
			}
			e := i / 2
			v := [2]int32{source[e], target[e]}[i%2]
			if v != seen[id] || g.ID(int(v)) != id || g.Edges.Column("weight").At(e) != weights[e] {
				t.Fatalf("%s: edge %d is wrong", details.Format, e)
			}
		}
		_, _, err = Read(strings.NewReader(form.header+text+form.indent+"5\n"), "-", ReadOptions{})
		want := fmt.Sprintf("-:%d:", strings.Count(form.header+text, "\n")+1)
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want an error at %s", err, want)
		}
	}
}

// Text longer than the input's buffer must read the same wherever the buffer ends.
func TestLongTextCrossesBuffers(t *testing.T) {
	f := sampleFile()
	f.Graph.Vertices.Put(graph.TextColumn("note", []string{strings.Repeat("日本é\"\\<\n", 60_000), "", "x", "", ""}))
	for _, format := range []string{"netpad", "graphml", "gexf", "gml", "dot", "json", "vertex-csv"} {
		text, _ := written(t, f, format)
		back, details, err := Read(iotest.HalfReader(strings.NewReader(text)), "-", ReadOptions{Format: format})
		if err != nil || len(details.Warnings) > 0 ||
			back.Graph.Vertices.Column("note").At(0) != f.Graph.Vertices.Column("note").At(0) {
			t.Errorf("%s: the text changed (%v, %q)", format, err, details.Warnings)
		}
	}
}
