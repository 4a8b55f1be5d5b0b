package editor

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// removeRows deletes vertices and edges, both listed in ascending order.
// The edges include all those at the vertices.
type removeRows struct{ vertices, edges []int32 }

func (r removeRows) apply(f *netpadfmt.File) (edit, Change) {
	g := f.Graph
	inverse := insertRows{vertices: pickRows(&g.Vertices, r.vertices), edges: pickRows(&g.Edges, r.edges)}
	for _, v := range r.vertices {
		inverse.ids = append(inverse.ids, g.ID(int(v)))
	}
	source, target := g.Ends()
	for _, e := range r.edges {
		inverse.source = append(inverse.source, source[e])
		inverse.target = append(inverse.target, target[e])
	}
	f.Graph = g.Subgraph(others(r.vertices, g.NumVertices()), others(r.edges, g.NumEdges()))
	return inverse, Data
}

// rowSet holds rows that are out of their table: where they belong, ascending, and their cells.
type rowSet struct {
	at    []int32
	cells []*graph.Column
}

func pickRows(table *graph.Table, rows []int32) rowSet {
	set := rowSet{at: rows}
	for _, c := range table.Columns() {
		set.cells = append(set.cells, c.Pick(rows))
	}
	return set
}

// fillTail writes the set's cells to the last rows of the table.
func (s rowSet) fillTail(table *graph.Table) {
	first := table.Len() - len(s.at)
	for _, cells := range s.cells {
		column := table.Column(cells.Name())
		for i := range s.at {
			column.Set(first+i, cells.At(i))
		}
	}
}

// order lists, for each place in the enlarged table, which row goes there, the set's rows having been appended.
func (s rowSet) order(oldRows int) []int32 {
	order := make([]int32, oldRows+len(s.at))
	placed := 0
	for place := range order {
		if placed < len(s.at) && int(s.at[placed]) == place {
			order[place] = int32(oldRows + placed)
			placed++
		} else {
			order[place] = int32(place - placed)
		}
	}
	return order
}

// insertRows adds vertices and edges. Its indices are those of the graph that results.
type insertRows struct {
	vertices, edges rowSet
	ids             []string
	source, target  []int32
}

func (r insertRows) apply(f *netpadfmt.File) (edit, Change) {
	g := f.Graph
	vertexOrder, edgeOrder := r.vertices.order(g.NumVertices()), r.edges.order(g.NumEdges())
	for _, id := range r.ids {
		g.AddVertex(id)
	}
	for i, u := range r.source {
		g.AddEdge(int(vertexOrder[u]), int(vertexOrder[r.target[i]]))
	}
	r.vertices.fillTail(&g.Vertices)
	r.edges.fillTail(&g.Edges)
	if !slices.IsSorted(vertexOrder) || !slices.IsSorted(edgeOrder) {
		f.Graph = g.Subgraph(vertexOrder, edgeOrder)
	}
	return removeRows{r.vertices.at, r.edges.at}, Data
}

// span returns count indices from first.
func span(first, count int) []int32 {
	indices := make([]int32, count)
	for i := range indices {
		indices[i] = int32(first + i)
	}
	return indices
}

// others returns the indices below n that are not in the ascending list.
func others(listed []int32, n int) []int32 {
	rest := make([]int32, 0, n-len(listed))
	for i := range int32(n) {
		if len(listed) > 0 && listed[0] == i {
			listed = listed[1:]
		} else {
			rest = append(rest, i)
		}
	}
	return rest
}

// indicesWhere returns the indices below n that pass the test.
func indicesWhere(n int, passes func(i int) bool) (indices []int32) {
	for i := range n {
		if passes(i) {
			indices = append(indices, int32(i))
		}
	}
	return indices
}
