package netpadfmt

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

type namedLink struct {
	from, to string
	isArc    bool
}

func namedLinks(g *graph.Graph) map[namedLink]int {
	count := map[namedLink]int{}
	source, target := g.Ends()
	for e := range source {
		l := namedLink{g.ID(int(source[e])), g.ID(int(target[e])), g.Directions().IsArc(e)}
		if !l.isArc && l.from > l.to {
			l.from, l.to = l.to, l.from
		}
		count[l]++
	}
	return count
}

func TestEveryWriterKeepsAMixedGraphOrWarns(t *testing.T) {
	holdBoth := []string{"netpad", "graphml", "gml", "gexf", "pajek", "csv", "tsv"}
	saysSo := func(warning string) bool {
		return strings.Contains(warning, "direct") || strings.Contains(warning, "holds no edges")
	}
	for _, format := range Formats() {
		if !format.Writable {
			continue
		}
		t.Run(format.Name, rapid.MakeCheck(func(t *rapid.T) {
			g := testgraph.Multigraph(t, 8)
			testgraph.Direct(t, g)
			if !g.Mixed() || g.NumArcs() == 0 {
				return
			}
			var text bytes.Buffer
			warnings, err := Write(&text, &File{Graph: g}, format.Name)
			if err != nil {
				t.Fatal(err)
			}
			if slices.ContainsFunc(warnings, saysSo) && !slices.Contains(holdBoth, format.Name) {
				return
			}
			back, _, err := Read(&text, "mixed", ReadOptions{Format: format.Name})
			if err != nil {
				t.Fatal(err)
			}
			if got, want := namedLinks(back.Graph), namedLinks(g); !maps.Equal(got, want) {
				t.Fatalf("got %v, want %v; the warnings are %q", got, want, warnings)
			}
		}))
	}
}
