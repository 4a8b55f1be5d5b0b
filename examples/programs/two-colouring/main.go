// Two-colouring is an external program for netpad, composed from the kernel. It tests whether a graph is
// bipartite: colour a spanning forest by the parity of depth, and see whether any edge joins equal colours.
package main

import (
	"fmt"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/cli/simulate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// twoColour puts each vertex on one of two sides, and marks the edges that close a cycle of odd length.
func twoColour(g apps.Graph) (side, odd maspar.Bool) {
	m := g.Vertices.Machine()
	defer m.Phase("Two-colouring").End()
	inForest, root := apps.SpanningForest(g)
	forest := kernel.Preorder(kernel.EulerTour(g.U, g.V, inForest, root.Eq(g.Vertices.IProc())))

	side = forest.Depth.And(g.Vertices.Const(1)).Is(1)
	m.Watch("side", side, maspar.Colour)
	m.Step("side ← whether the depth is odd", "{vertex lies|vertices lie} at an odd depth.", side)

	odd = side.At(g.U).Xor(side.At(g.V)).Not()
	m.Mark("mark each edge whose ends are on one side",
		maspar.Say("{edge closes|edges close} an odd cycle.", odd).Show("odd", odd, maspar.Highlight))
	return side.Keep(), odd.Keep()
}

func main() {
	simulate.Main("Two-colouring", func(g apps.Graph, f *netpadfmt.File) {
		side, odd := twoColour(g)
		f.Graph.Vertices.Put(graph.BoolColumn("side", side.BlockOut()))
		f.Graph.Edges.Put(graph.BoolColumn("odd", odd.BlockOut()))
		clashes := odd.Count()
		f.Run.Result["bipartite"] = graph.BoolValue(clashes == 0)
		f.Run.Summary = "The graph is bipartite: every edge joins the two sides."
		if clashes > 0 {
			f.Run.Summary = fmt.Sprintf("The graph is not bipartite. Edges that close an odd cycle: %d.", clashes)
		}
		f.Run.Style = []netpadfmt.Mapping{
			{Of: netpadfmt.Vertices, Show: netpadfmt.Color, Column: "side", Legend: "Side"},
			{Of: netpadfmt.Edges, Show: netpadfmt.Highlight, Column: "odd", Legend: "Closes an odd cycle"},
		}
	})
}
