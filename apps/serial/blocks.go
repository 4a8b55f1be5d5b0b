package serial

import "github.com/netpad-go/netpad/graph"

// BiconnectedComponents gives each edge its block and marks the articulation points, in O(n + m) time.
// Blocks are numbered from 1 in the order of their first edges, and a self-loop gets 0.
func BiconnectedComponents(g *graph.Graph) (block []int32, articulation []bool) {
	return newDFSForest(g).blocks(g)
}

func (s dfsForest) blocks(g *graph.Graph) (block []int32, articulation []bool) {
	n := g.NumVertices()
	low := s.lowPoints(g)
	head := make([]int32, n) // the vertex below the first tree edge of the block that holds the edge to the parent
	articulation = make([]bool, n)
	inBlock := make([]bool, n)
	for _, v := range s.order {
		switch parent := s.parent[v]; {
		case parent == none:
		case low[v] < s.preorder[parent]:
			head[v] = head[parent]
			inBlock[v] = true
		default:
			articulation[parent] = inBlock[parent]
			head[v] = v
			inBlock[v] = true
			inBlock[parent] = true
		}
	}

	block = make([]int32, g.NumEdges())
	number := make([]int32, n)
	blocks := int32(0)
	source, target := g.Ends()
	for e, lower := range source {
		if lower == target[e] {
			continue
		}
		if s.preorder[lower] < s.preorder[target[e]] {
			lower = target[e]
		}
		if number[head[lower]] == 0 {
			blocks++
			number[head[lower]] = blocks
		}
		block[e] = number[head[lower]]
	}
	return block, articulation
}
