package serial

import (
	"cmp"
	"context"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// BreadthFirstOrder lists the vertices outwards from start, nearest first, and then searches from each vertex
// that is left, so that all are visited. It tries neighbours in vertex order. For the empty graph, start is 0.
//
// Cost: O(n + m log m) time at worst.
func BreadthFirstOrder(ctx context.Context, g *graph.Graph, start int, o Options) (Search, error) {
	if err := cmp.Or(requireStart(g, start), ctx.Err()); err != nil {
		return Search{}, err
	}
	return breadthFirst(g, forwards, int32(start)), nil
}

func breadthFirst(g *graph.Graph, w way, start int32) Search {
	n := g.NumVertices()
	out := newNeighbours(g, w)
	parent := make([]int32, n)
	depth := make([]int32, n)
	seen := make([]bool, n)
	queue := make([]int32, n+1)
	var fetched [2]int32
	front, back := 0, 0
	for root, next := start, int32(0); back < n; root, next = next, next+1 {
		if seen[root] {
			continue
		}
		seen[root] = true
		parent[root] = none
		queue[back] = root
		for back++; front < back; {
			batch := queue[front:min(back, front+prefetchBatch)]
			front += len(batch)
			out.prefetch(batch, &fetched)
			for _, u := range batch {
				first := back
				for _, v := range out.from(u) {
					queue[back] = v
					back += oneIf(!seen[v])
					seen[v] = true
				}
				children := queue[first:back]
				sortVertices(children)
				for _, v := range children {
					parent[v] = u
					depth[v] = depth[u] + 1
				}
			}
		}
	}
	return Search{Order: queue[:n:n], Parent: parent, Depth: depth}
}

// sortVertices sorts a short list, as most are, by insertion with no branch on the values.
func sortVertices(list []int32) {
	const longestShort = 16
	if len(list) > longestShort {
		slices.Sort(list)
		return
	}
	for i := 1; i < len(list); i++ {
		carried := list[i]
		for j, v := range list[:i] {
			list[j], carried = min(v, carried), max(v, carried)
		}
		list[i] = carried
	}
}
