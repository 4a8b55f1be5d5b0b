package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// Tour is a rooted spanning forest with the numbers that an Euler tour gives it.
type Tour struct {
	// For each vertex. A root is its own parent, and preorder runs from 1 through all the trees.
	Parent, Preorder, Depth, Size []int32
	// For each edge, its places from 1 in the tour of its tree, or 0 outside the forest.
	Down, Up []int32
}

// EulerTour walks each tree as the edge positions say, and checks the vertices' numbers on the way.
func EulerTour(g *graph.Graph, t Tour) error {
	n := g.NumVertices()
	for _, cells := range [][]int32{t.Parent, t.Preorder, t.Depth, t.Size} {
		if len(cells) != n {
			return wrongLength("vertex numbers", len(cells), n)
		}
	}
	if len(t.Down) != g.NumEdges() || len(t.Up) != g.NumEdges() {
		return wrongLength("tour positions", len(t.Down)+len(t.Up), 2*g.NumEdges())
	}
	inForest := make([]bool, g.NumEdges())
	for e := range inForest {
		inForest[e] = t.Down[e] != 0 || t.Up[e] != 0
	}
	if err := SpanningForest(g, inForest); err != nil {
		return err
	}
	type move struct{ from, position int32 }
	edgeOf := map[move]int{}
	trees := n
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; inForest[e] {
			if t.Parent[u] == v {
				u, v = v, u
			}
			edgeOf[move{u, t.Down[e]}] = e
			edgeOf[move{v, t.Up[e]}] = e
			trees--
		}
	}
	var visited int32
	for root := range int32(n) {
		if t.Parent[root] != root {
			continue
		}
		trees--
		v := root
		depth := int32(0)
		arriving := true
		for position := int32(1); ; position++ {
			if arriving {
				visited++
				if t.Preorder[v] != visited || t.Depth[v] != depth {
					return fmt.Errorf("vertex %d has preorder %d and depth %d, but the tour gives it %d and %d",
						v+1, t.Preorder[v], t.Depth[v], visited, depth)
				}
			}
			e, moves := edgeOf[move{v, position}]
			arriving = moves && t.Down[e] == position
			if size := visited - t.Preorder[v] + 1; !arriving && t.Size[v] != size {
				return fmt.Errorf("vertex %d has subtree size %d, but the tour finds %d", v+1, t.Size[v], size)
			}
			if !moves {
				break
			}
			next := source[e] ^ target[e] ^ v
			depth--
			if arriving {
				depth += 2
				if t.Parent[next] != v {
					return fmt.Errorf("the tour goes down from vertex %d to vertex %d, whose parent is %d",
						v+1, next+1, t.Parent[next]+1)
				}
			}
			v = next
		}
		if v != root {
			return fmt.Errorf("the tour from vertex %d breaks off at vertex %d", root+1, v+1)
		}
	}
	if int(visited) != n || trees != 0 {
		return fmt.Errorf("the tours reach %d of the %d vertices, or a tree has not exactly one root", visited, n)
	}
	return nil
}
