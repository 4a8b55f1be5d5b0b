package check

import "github.com/netpad-go/netpad/graph"

// breadthForest is a breadth-first forest, rooted at the least vertex of each tree.
type breadthForest struct {
	root, parent, parentEdge, depth []int32 // a root has parent none
	trees                           int
}

// breadthFirst searches g along the edges that follow allows to be taken from a vertex.
func breadthFirst(g *graph.Graph, follow func(edge, from int32) bool) breadthForest {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	f := breadthForest{
		root:       make([]int32, n),
		parent:     make([]int32, n),
		parentEdge: make([]int32, n),
		depth:      make([]int32, n),
	}
	seen := make([]bool, n)
	queue := make([]int32, 0, n)
	for root := range int32(n) {
		if seen[root] {
			continue
		}
		f.trees++
		seen[root] = true
		f.root[root] = root
		f.parent[root] = none
		f.parentEdge[root] = none
		for queue = append(queue, root); len(queue) > 0; queue = queue[1:] {
			u := queue[0]
			neighbours, edges := adjacency.At(int(u))
			for i, v := range neighbours {
				if !seen[v] && follow(edges[i], u) {
					seen[v] = true
					f.root[v] = root
					f.parent[v] = u
					f.parentEdge[v] = edges[i]
					f.depth[v] = f.depth[u] + 1
					queue = append(queue, v)
				}
			}
		}
	}
	return f
}

func anyEdge(_, _ int32) bool { return true }
