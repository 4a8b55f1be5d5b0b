package codec

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

func TestAttributesMakeWayForOwnColumns(t *testing.T) {
	in := NewInput(strings.NewReader(""), 0, Options{})
	b := NewBuilder(in)
	b.SetOrder(2)
	for _, directed := range []bool{true, false} {
		row, _ := b.AddEdge(0, 1)
		b.Orient(directed)
		b.Edges.SetOwn("width", row, graph.IntValue(3))
		b.Edges.Set("width", row, graph.TextValue("narrow"))
		b.Edges.Set("width_2", row, graph.TextValue("taken"))
		b.Edges.Set("label", row, graph.TextValue("same"))
		b.Edges.SetOwn("label", row, graph.TextValue("same"))
		b.Edges.Set("directed", row, graph.TextValue("by Ada"))
	}
	g, err := b.Graph()
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, c := range g.Edges.Columns() {
		got[c.Name()] = c.At(1).String()
	}
	const want = "map[directed:false directed_2:by Ada label:same width:3 width_2:taken width_3:narrow]"
	if fmt.Sprint(got) != want || len(in.List) != 2 || g.NumArcs() != 1 {
		t.Errorf("got %v with %d arcs and the warnings %q", got, g.NumArcs(), in.List)
	}
}
