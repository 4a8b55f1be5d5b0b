package codec

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// Mixed reports whether Orient has been told of both arcs and undirected edges.
func (b *Builder) Mixed() bool { return b.arcs > 0 && b.lines > 0 }

// KeepArcs renames an attribute that would be taken for the edges' directions, in a graph that has only arcs.
func (w *Warnings) KeepArcs(g *graph.Graph) {
	if IsMixed(g) {
		w.MakeWay(&g.Edges, graph.DirectedColumn)
	}
}

// IsMixed reports whether g is directed and yet has edges that run both ways.
func IsMixed(g *graph.Graph) bool { return g.Directed && g.NumArcs() < g.NumEdges() }

// DirectionColumn returns the column that holds the edges' directions, or nil.
func DirectionColumn(g *graph.Graph) *graph.Column {
	if c := g.Edges.Column(graph.DirectedColumn); g.Directed && c != nil && c.Kind() == graph.Bool {
		return c
	}
	return nil
}

// OnlyArcs returns a directed graph with an opposite arc added for each edge that runs both ways, and warns of
// those. Any other graph is returned as it is.
func (o *Output) OnlyArcs(g *graph.Graph) *graph.Graph {
	if DirectionColumn(g) == nil {
		return g
	}
	directions := g.Directions()
	source, target := g.Ends()
	var from, to, rows []int32
	for e, u := range source {
		v := target[e]
		from, to, rows = append(from, u), append(to, v), append(rows, int32(e))
		if !directions.IsArc(e) && u != v {
			from, to, rows = append(from, v), append(to, u), append(rows, int32(e))
		}
	}
	arcs := g.Subgraph(allRows(g.NumVertices()), rows)
	source, target = arcs.Ends()
	copy(source, from)
	copy(target, to)
	arcs.Edges.Remove(graph.DirectedColumn)
	if IsMixed(g) {
		o.Warn("the format cannot mix directions, so each undirected edge is written as two opposite arcs (%s)",
			words.Count(g.NumEdges()-g.NumArcs(), "edge"))
	}
	return arcs
}

func allRows(n int) []int32 {
	rows := make([]int32, n)
	for row := range rows {
		rows[row] = int32(row)
	}
	return rows
}

// TellsParallelsApart reports whether every edge has a cell in c, and no two with the same ends have the same.
// NetworkX and Graphviz take such edges for one if they share a "key".
func TellsParallelsApart(g *graph.Graph, c *graph.Column) bool {
	type keyed struct {
		u, v int32
		key  string
	}
	seen := make(map[keyed]bool, c.Len())
	source, target := g.Ends()
	for e, u := range source {
		edge := keyed{u, target[e], c.At(e).String()}
		if !g.Directed {
			edge.u, edge.v = min(u, target[e]), max(u, target[e])
		}
		if !c.Has(e) || seen[edge] {
			return false
		}
		seen[edge] = true
	}
	return true
}
