package graph

import "math"

// Simplified returns a copy of g without self-loops in which one edge stands for each bundle of
// parallel and opposite edges: the least in the named numeric column, or else the earliest.
// The copy is undirected if opposite edges were merged, since the one kept stands for both ways.
func (g *Graph) Simplified(weight string) *Graph {
	lighter := func(int32, int32) bool { return false }
	if w := g.Edges.Column(weight); w != nil && (w.kind == Int || w.kind == Float) {
		lighter = func(e, f int32) bool {
			return lighterThan(w.At(int(e)), w.At(int(f)))
		}
	}
	keep := make([]bool, g.NumEdges())
	best := make([]int32, g.NumVertices())  // the edge kept from u to this vertex,
	owner := make([]int32, g.NumVertices()) // if this is u+1
	adjacency := g.Adjacency()
	mergedOpposite := false
	vertices := make([]int32, g.NumVertices())
	for u := range int32(g.NumVertices()) {
		vertices[u] = u
		neighbours, edges := adjacency.At(int(u))
		for i, v := range neighbours {
			if v <= u {
				continue
			}
			e := edges[i]
			if owner[v] == u+1 {
				mergedOpposite = mergedOpposite || g.source[e] != g.source[best[v]]
				if !lighter(e, best[v]) {
					continue
				}
				keep[best[v]] = false
			}
			owner[v] = u + 1
			best[v] = e
			keep[e] = true
		}
	}
	var edges []int32
	for e, kept := range keep {
		if kept {
			edges = append(edges, int32(e))
		}
	}
	simple := g.Subgraph(vertices, edges)
	simple.Directed = g.Directed && !mergedOpposite
	return simple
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
