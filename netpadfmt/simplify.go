package netpadfmt

import (
	"cmp"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// simplify does what [ReadOptions.Simplify] asks, and warns if that opens a one-way link in both directions.
func simplify(in *codec.Input, g *graph.Graph, options ReadOptions) *graph.Graph {
	weight := cmp.Or(options.Weight, drawn.Weight.Name)
	if options.KeepDirections {
		return links.WithEdges(g, links.Simple(g, g.Edges.Column(weight)))
	}
	simple := g.Simplified(weight)
	if g.Directed && !simple.Directed && links.HasOneWay(g) {
		remedy := "add --keep-directions"
		if options.OptionsPlace != "" {
			remedy = "open the file as it is and use Simplify in the Graph menu"
		}
		in.Warn("merging the opposite arcs made the whole graph undirected; to keep the arrows, %s", remedy)
	}
	return simple
}
