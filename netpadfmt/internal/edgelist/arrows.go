package edgelist

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// arrows collects what the signs in lines such as "a -> b" and "b -- c" say of direction.
type arrows struct {
	anyArc bool
	lines  []int // the edges whose sign runs both ways
}

// take removes the sign from the fields of an edge, and puts its source first.
func (a *arrows) take(fields [][]byte, edge int) [][]byte {
	forward, backward := strings.ContainsAny(string(fields[1]), ">→"), strings.ContainsAny(string(fields[1]), "<←")
	fields = slices.Delete(fields, 1, 2)
	if forward == backward {
		a.lines = append(a.lines, edge)
		return fields
	}
	a.anyArc = true
	if backward {
		fields[0], fields[1] = fields[1], fields[0]
	}
	return fields
}

func (a *arrows) apply(in *codec.Input, g *graph.Graph) {
	g.Directed = g.Directed || a.anyArc
	if !a.anyArc || len(a.lines) == 0 {
		return
	}
	isArc := slices.Repeat([]bool{true}, g.NumEdges())
	for _, e := range a.lines {
		isArc[e] = false
	}
	in.PutOwn(&g.Edges, graph.BoolColumn(graph.DirectedColumn, isArc))
}
