// Independent-set is an external program for netpad that finds a maximal independent set.
package main

import (
	"flag"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/cli/simulate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// independentSet chooses vertices so that no two are adjacent and no more can be added. Loops are ignored.
//
// Cost: O(log n) rounds expected, on n + m processors of a CRCW PRAM.
// Reference: M. Luby, "A Simple Parallel Algorithm for the Maximal Independent Set Problem", 1986.
func independentSet(g apps.Graph, seed uint64) maspar.Bool {
	m := g.Vertices.Machine()
	defer m.Phase("Independent set").End()
	chosen := g.Vertices.Flag(false)
	open := g.Vertices.Flag(true)
	live := g.U.Ne(g.V)
	m.Watch("chosen", chosen, maspar.Highlight)
	m.Watch("open", open, maspar.Live)
	m.Watch("live", live, maspar.Live)
	m.Step("every vertex is open", "{vertex is|vertices are} open.", open)

	for round := range m.While("while a vertex is open", open.Any) {
		ticket := g.Vertices.Const(maspar.None)
		g.Vertices.Where(open, func() { ticket.Set(g.Vertices.Random(seed<<16 + uint64(round)).Rank()) })
		m.Watch("ticket", ticket, maspar.Label)
		m.Step("each open vertex draws a different ticket", "{vertex draws|vertices draw}.", open)

		rival := g.Vertices.Const(math.MaxInt32)
		m.Watch("best rival", rival, maspar.Plain)
		g.Edges.Where(live, func() {
			rival.SendWith(maspar.Min, g.U, ticket.At(g.V))
			rival.SendWith(maspar.Min, g.V, ticket.At(g.U))
		})
		wins := open.And(ticket.Lt(rival))
		chosen.Set(chosen.Or(wins))
		m.Step("choose each vertex whose ticket is lower than its neighbours'", "{vertex wins|vertices win}.", wins)

		open.Set(open.AndNot(wins))
		g.Edges.Where(live, func() {
			open.SendWith(maspar.Min, g.U, wins.At(g.V).Not())
			open.SendWith(maspar.Min, g.V, wins.At(g.U).Not())
			live.Set(open.At(g.U).And(open.At(g.V)))
		})
		m.Step("close the winners and their neighbours", "{vertex stays|vertices stay} open.", open)
	}
	return chosen.Keep()
}

func main() {
	seed := flag.Uint64("seed", 1, "the seed of the tickets")
	simulate.Main("Independent set", func(g apps.Graph, f *netpadfmt.File) {
		chosen := independentSet(g, *seed)
		size := chosen.Count()
		f.Graph.Vertices.Put(graph.BoolColumn("independent", chosen.BlockOut()))
		f.Run.Result["size"] = graph.IntValue(int64(size))
		f.Run.Summary = fmt.Sprintf("No two of the marked vertices are adjacent. There are %d.", size)
		f.Run.Style = []netpadfmt.Mapping{{Of: netpadfmt.Vertices, Show: netpadfmt.Highlight, Column: "independent"}}
	})
}
