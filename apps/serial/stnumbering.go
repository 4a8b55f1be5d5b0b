package serial

import (
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/graph"
)

// STNumbering numbers the vertices from 1 at s to n at t, so that every other vertex has a lower and a higher
// neighbour, or says why that cannot be done, in O(n + m) time. s and t must differ.
//
// Reference: R. E. Tarjan, "Two Streamlined Depth-First Search Algorithms", 1986.
func STNumbering(g *graph.Graph, s, t int) ([]int32, *apps.Obstacle) {
	// The search starts at vertex 0 and takes its first edge, so s trades names with 0 and gains an edge to t.
	trade := func(v int32) int32 {
		switch v {
		case 0:
			return int32(s)
		case int32(s):
			return 0
		}
		return v
	}
	source, target := g.Ends()
	source = append([]int32{int32(s)}, source...)
	target = append([]int32{int32(t)}, target...)
	for e := range source {
		source[e] = trade(source[e])
		target[e] = trade(target[e])
	}
	n := g.NumVertices()
	closed := graph.New(n, source, target)
	tree := newDFSForest(closed)
	if apart := slices.Index(tree.parent[1:], none); apart >= 0 {
		return nil, &apps.Obstacle{Stranded: int(trade(int32(apart + 1))), InTheWay: -1}
	}

	low := tree.lowPoints(closed)
	last := target[0]
	previous := make([]int32, n)
	next := make([]int32, n)
	next[0] = last
	previous[last] = 0
	childAfter := make([]bool, n) // whether the child now being searched lies after the vertex
	childAfter[0] = true
	for _, v := range tree.order[2:] {
		parent := tree.parent[v]
		if low[v] >= tree.preorder[parent] {
			return nil, &apps.Obstacle{Stranded: int(trade(v)), InTheWay: int(trade(parent))}
		}
		childAfter[parent] = !childAfter[tree.order[low[v]]]
		left := previous[parent]
		right := parent
		if childAfter[parent] {
			left = parent
			right = next[parent]
		}
		next[left] = v
		previous[v] = left
		next[v] = right
		previous[right] = v
	}
	number := make([]int32, n)
	for v, i := int32(0), int32(1); int(i) <= n; v, i = next[v], i+1 {
		number[trade(v)] = i
	}
	return number, nil
}
