package augment

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Blocks numbers a graph's blocks from 1 on its edges, with 0 on self-loops, and marks its articulation points.
type Blocks func(*graph.Graph) (block []int32, articulation []bool)

// blockTree is a forest whose nodes are the vertices and then the blocks. It joins each block to its vertices.
type blockTree struct {
	vertices            int32
	articulation        []bool
	edges               []int32 // how many each node has; none for a vertex
	links               *graph.Adjacency
	order               []int32 // breadth first, tree by tree
	root, parent, depth []int32
}

func newBlockTree(g *graph.Graph, blocks Blocks) *blockTree {
	block, articulation := blocks(g)
	n := int32(g.NumVertices())
	nodes := n
	for _, b := range block {
		nodes = max(nodes, n+b)
	}
	t := &blockTree{
		vertices:     n,
		articulation: articulation,
		edges:        make([]int32, nodes),
		root:         slices.Repeat([]int32{none}, int(nodes)),
		parent:       make([]int32, nodes),
		depth:        make([]int32, nodes),
	}
	var members, owners []int32
	latest := slices.Repeat([]int32{none}, int(nodes))
	adjacency := g.Adjacency()
	for v := range n {
		neighbours, edges := adjacency.At(int(v))
		for i, e := range edges {
			node := n + block[e] - 1
			if v < neighbours[i] {
				t.edges[node]++
			}
			if v != neighbours[i] && latest[node] != v {
				latest[node] = v
				members = append(members, v)
				owners = append(owners, node)
			}
		}
	}
	t.links = graph.New(int(nodes), members, owners).Adjacency()
	for root := range n {
		if t.root[root] == none {
			t.grow(root)
		}
	}
	return t
}

func (t *blockTree) around(node int32) []int32 {
	neighbours, _ := t.links.At(int(node))
	return neighbours
}

func (t *blockTree) grow(root int32) {
	t.root[root] = root
	t.parent[root] = none
	t.order = append(t.order, root)
	for i := len(t.order) - 1; i < len(t.order); i++ {
		node := t.order[i]
		for _, next := range t.around(node) {
			if next != t.parent[node] {
				t.root[next] = root
				t.parent[next] = node
				t.depth[next] = t.depth[node] + 1
				t.order = append(t.order, next)
			}
		}
	}
}

// inner returns the vertices of a block that are in no other, and whether it has just one vertex more.
func (t *blockTree) inner(block int32) (vertices []int32, isLeaf bool) {
	vertices = slices.DeleteFunc(slices.Clone(t.around(block)), func(v int32) bool { return t.articulation[v] })
	return vertices, len(vertices) == len(t.around(block))-1
}
