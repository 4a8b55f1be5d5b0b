package simulate

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// inGraphTerms adds to a clash of two PEs the vertices or edges that they hold, since the machine knows only numbers.
func inGraphTerms(err error, g *graph.Graph) error {
	clash, ok := errors.AsType[*maspar.Error](err)
	if !ok || clash.From == nil {
		return err
	}
	first, second := held(g, clash.From, clash.PEs[0]), held(g, clash.From, clash.PEs[1])
	cell := held(g, clash.To, clash.Cell)
	if first == "" || cell == "" {
		return err
	}
	return fmt.Errorf("%w. The PEs hold %s and %s, and the cell belongs to %s", err, first, second, cell)
}

// held names what a virtual PE holds, or returns "" if its shape is not the graph's.
func held(g *graph.Graph, s *maspar.Shape, pe int) string {
	source, target := g.Ends()
	switch {
	case s.Name() == trace.Vertices && s.Len() == g.NumVertices():
		return "vertex " + g.ID(pe)
	case s.Name() == trace.Edges && s.Len() == g.NumEdges():
		return "edge " + g.ID(int(source[pe])) + "–" + g.ID(int(target[pe]))
	}
	return ""
}
