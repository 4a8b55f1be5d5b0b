package draw

import (
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestAScaleOfOneValueHasOneEntry(t *testing.T) {
	g := graph.New(2, nil, nil)
	g.SetPositions([]float64{0, 90}, []float64{0, 0})
	g.Vertices.Put(graph.IntColumn("degree", []int64{2, 2}))
	for _, channel := range []netpadfmt.Channel{netpadfmt.Size, netpadfmt.Color} {
		m := netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: channel, Column: "degree", Scale: netpadfmt.Gradient}
		entries := NewScene(&netpadfmt.File{Graph: g, Style: []netpadfmt.Mapping{m}}, Light).legend[0].entries
		if len(entries) != 1 || entries[0].text != "2" || entries[0].note != "" {
			t.Errorf("the key for %s is %+v", channel, entries)
		}
	}
}
