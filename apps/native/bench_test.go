package native

import (
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
)

func BenchmarkPrograms(b *testing.B) {
	for name, values := range map[string]param.Values{
		"random":     {"vertices": "1048576", "edges": "4194304"},
		"torus":      {"rows": "1024", "keep": "0.6", "weights": "true"},
		"scale-free": {"vertices": "1048576", "attach": "4", "weights": "true"},
	} {
		b.Run(name, func(b *testing.B) {
			family, _ := generate.Find(name)
			g, err := family.Make(values, 1)
			if err != nil {
				b.Fatal(err)
			}
			weight := make([]int64, g.NumEdges())
			for e := range weight {
				weight[e] = g.Edges.Column("weight").At(e).Int()
			}
			measure(b, "components", g, ConnectedComponents)
			measure(b, "forest", g, SpanningForest)
			measure(b, "minimum", g, func(g *graph.Graph) []bool { return MinimumSpanningForest(g, weight) })
			measure(b, "weak", g, func(g *graph.Graph) []int32 {
				byVertex, _ := WeakPoints(g)
				return byVertex
			})
			measure(b, "cuts", g, CutEdges)
			measure(b, "blocks", g, func(g *graph.Graph) []int32 {
				block, _ := BiconnectedComponents(g)
				return block
			})
		})
	}
}

func measure[A any](b *testing.B, name string, g *graph.Graph, program func(*graph.Graph) A) {
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			program(g)
		}
	})
}
