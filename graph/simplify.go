package graph

import "math"

// Simplified returns a copy of g without self-loops in which one edge stands for each bundle of
// parallel and opposite edges: the least in the named numeric column, or else the earliest.
// The copy is undirected if opposite arcs were merged, since the one kept stands for both ways. Otherwise an edge
// runs both ways if any of its bundle did.
func (g *Graph) Simplified(weight string) *Graph {
	lighter := func(int32, int32) bool { return false }
	if w := g.Edges.Column(weight); w != nil && (w.kind == Int || w.kind == Float) {
		lighter = func(e, f int32) bool {
			return lighterThan(w.At(int(e)), w.At(int(f)))
		}
	}
	keptWays := make([]ways, g.NumEdges())     // of the bundle that an edge stands for; 0 if it is not kept
	bundles := make([]bundle, g.NumVertices()) // from u to each vertex
	adjacency := g.Adjacency()
	directions := g.Directions()
	vertices := make([]int32, g.NumVertices())
	for u := range int32(g.NumVertices()) {
		vertices[u] = u
		neighbours, edges := adjacency.At(int(u))
		for i, v := range neighbours {
			if v <= u {
				continue
			}
			e, b := edges[i], &bundles[v]
			if b.owner != u+1 {
				*b = bundle{owner: u + 1, best: e}
			}
			all := keptWays[b.best] | waysOf(directions.IsArc(int(e)), g.source[e] == u)
			if lighter(e, b.best) {
				keptWays[b.best] = 0
				b.best = e
			}
			keptWays[b.best] = all
		}
	}
	var edges []int32
	mergedOpposite := false
	for e, all := range keptWays {
		if all != 0 {
			edges = append(edges, int32(e))
		}
		mergedOpposite = mergedOpposite || all == arcUp|arcDown
	}
	simple := g.Subgraph(vertices, edges)
	if mergedOpposite {
		simple.SetDirected(false)
	} else if own := simple.Directions().own; own != nil {
		for row, e := range edges {
			own.Set(row, BoolValue(keptWays[e]&twoWayEdge == 0))
		}
	}
	return simple
}

// bundle is the edges between two vertices.
type bundle struct {
	owner int32 // one more than the lesser vertex
	best  int32
}

// ways is the set of the kinds of edge in a bundle. Up is from the lesser vertex to the greater.
type ways uint8

const (
	arcUp ways = 1 << iota
	arcDown
	twoWayEdge
)

func waysOf(isArc, up bool) ways {
	switch {
	case !isArc:
		return twoWayEdge
	case up:
		return arcUp
	}
	return arcDown
}

// lighterThan compares two weights of one column. Any number is lighter than NaN or a missing one.
func lighterThan(a, b Value) bool {
	switch {
	case a.Missing() || math.IsNaN(a.Float()):
		return false
	case b.Missing() || math.IsNaN(b.Float()):
		return true
	case a.kind == Int:
		return a.Int() < b.Int()
	}
	return a.Float() < b.Float()
}
