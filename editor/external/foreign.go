package external

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// restoreDropped gives back what a foreign format could not carry through the program: the title,
// the style and, if the program kept the vertices and edges, their ids and the columns it left alone.
// It compares the result with the program's input as read back, which has lost just the same things.
// It warns if the program could not tell the arcs from the undirected edges.
func restoreDropped(before, result *netpadfmt.File, input, format string) (_ *netpadfmt.File, warnings []string) {
	restored := before.WithGraph(result.Graph)
	restored.Run = nil
	sent, _, err := netpadfmt.ReadFile(input, netpadfmt.ReadOptions{Format: format})
	if err == nil && before.Graph.Mixed() && !sent.Graph.Mixed() {
		saw := "no directions"
		if sent.Graph.Directed {
			saw = "each undirected edge as two opposite arcs"
		}
		warnings = []string{fmt.Sprintf("the format %s cannot mix arcs and edges, so the program saw %s", format, saw)}
	}
	if err != nil || !sameStructure(sent.Graph, result.Graph) {
		return restored, warnings
	}
	g := before.Graph.Clone()
	vertexRows, edgeRows := matchRows(g, sent.Graph)
	copyWritten(&g.Vertices, &sent.Graph.Vertices, &result.Graph.Vertices, vertexRows)
	copyWritten(&g.Edges, &sent.Graph.Edges, &result.Graph.Edges, edgeRows)
	restored.Graph = g
	return restored, warnings
}

func sameStructure(a, b *graph.Graph) bool {
	sourceA, targetA := a.Ends()
	sourceB, targetB := b.Ends()
	return a.NumVertices() == b.NumVertices() && slices.Equal(sourceA, sourceB) && slices.Equal(targetA, targetB)
}

// matchRows finds each vertex and edge of g in its round trip through a format, or gives -1.
// Formats either keep ids or number the vertices in order, and may reorder, reverse or drop edges.
func matchRows(g, trip *graph.Graph) (vertexRows, edgeRows []int32) {
	vertexRows = make([]int32, g.NumVertices())
	byID := make(map[string]int32, trip.NumVertices())
	for v := range trip.NumVertices() {
		byID[trip.ID(v)] = int32(v + 1)
	}
	matched := 0
	for v := range vertexRows {
		vertexRows[v] = byID[g.ID(v)] - 1
		if vertexRows[v] >= 0 {
			matched++
		}
	}
	numbered := trip.NumVertices() == g.NumVertices() && (matched < trip.NumVertices() || countsUp(trip))
	if numbered {
		for v := range vertexRows {
			vertexRows[v] = int32(v)
		}
	}
	pair := func(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }
	waiting := map[[2]int32][]int32{}
	source, target := trip.Ends()
	for e, u := range source {
		key := pair(u, target[e])
		waiting[key] = append(waiting[key], int32(e))
	}
	source, target = g.Ends()
	edgeRows = slices.Repeat([]int32{-1}, g.NumEdges())
	for e, u := range source {
		key := pair(vertexRows[u], vertexRows[target[e]])
		if queue := waiting[key]; len(queue) > 0 {
			edgeRows[e] = queue[0]
			waiting[key] = queue[1:]
		}
	}
	return vertexRows, edgeRows
}

// countsUp reports whether the ids are 0, 1, 2, … or 1, 2, 3, …, as from a format that has no ids.
func countsUp(g *graph.Graph) bool {
	first := 0
	if g.NumVertices() > 0 && g.ID(0) == "1" {
		first = 1
	}
	for v := range g.NumVertices() {
		if g.ID(v) != fmt.Sprint(first+v) {
			return false
		}
	}
	return true
}

func copyWritten(into, sent, result *graph.Table, rows []int32) {
	for _, c := range result.Columns() {
		if sameCells(sent.Column(c.Name()), c) {
			continue
		}
		written := graph.NewColumn(c.Name(), c.Kind(), into.Len())
		for row, from := range rows {
			if from >= 0 {
				written.Set(row, c.At(int(from)))
			}
		}
		into.Put(written)
	}
}
