package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// TriconnectedComponents checks the SPQR trees of g's blocks in O(m log m) time. piece gives each edge's piece,
// from 0, or −1 on a self-loop. kind says whether a piece is a cycle ('S'), a bond ('P'), a cut edge ('Q') or
// triconnected ('R'). Virtual edge i joins the vertices ends[i], and lies in the two pieces sides[i].
//
// Only one decomposition has pieces of these kinds that glue back into the blocks, with no cycle beside a
// cycle and no bond beside a bond.
func TriconnectedComponents(g *graph.Graph, piece []int32, kind []byte, ends, sides [][2]int32) error {
	if len(piece) != g.NumEdges() || len(ends) != len(sides) {
		return wrongLength("pieces of edges", len(piece)+len(sides), g.NumEdges()+len(ends))
	}
	skeletons := make([][][2]int32, len(kind))
	links := graph.New(len(kind), nil, nil)
	source, target := g.Ends()
	for e, p := range piece {
		if (p == none) != (source[e] == target[e]) || p < none || int(p) >= len(kind) {
			return fmt.Errorf("edge %d cannot be in piece %d", e+1, p+1)
		}
		if p != none {
			skeletons[p] = append(skeletons[p], [2]int32{source[e], target[e]})
		}
	}
	for i, both := range sides {
		p := both[0]
		q := both[1]
		u := ends[i][0]
		v := ends[i][1]
		if min(p, q, u, v) < 0 || int(max(p, q)) >= len(kind) || int(max(u, v)) >= g.NumVertices() || u == v {
			return fmt.Errorf("virtual edge %d does not join two vertices and two pieces", i+1)
		}
		if kind[p] == kind[q] && kind[p] != 'R' {
			return fmt.Errorf("pieces %d and %d should be one", p+1, q+1)
		}
		skeletons[p] = append(skeletons[p], ends[i])
		skeletons[q] = append(skeletons[q], ends[i])
		links.AddEdge(int(p), int(q))
	}

	rename := make(renamer, g.NumVertices())
	corners := 0
	neighbours := links.Adjacency()
	for p, edges := range skeletons {
		skeleton, vertices := rename.compact(edges)
		if err := checkSkeleton(skeleton, vertices, kind[p], neighbours.Degree(p) == 0); err != nil {
			return fmt.Errorf("piece %d: %w", p+1, err)
		}
		corners += len(vertices)
	}
	return checkGluing(g, piece, links, corners)
}

// renamer is scratch space, all 0 between uses.
type renamer []int32

// compact returns the graph of some edges on just their ends, and the old number of each of its vertices.
func (r renamer) compact(edges [][2]int32) (g *graph.Graph, vertices []int32) {
	ends := [2][]int32{make([]int32, len(edges)), make([]int32, len(edges))}
	for e, pair := range edges {
		for side, v := range pair {
			if r[v] == 0 {
				vertices = append(vertices, v)
				r[v] = int32(len(vertices))
			}
			ends[side][e] = r[v] - 1
		}
	}
	for _, v := range vertices {
		r[v] = 0
	}
	return graph.New(len(vertices), ends[0], ends[1]), vertices
}

func checkSkeleton(skeleton *graph.Graph, vertices []int32, kind byte, alone bool) error {
	n := skeleton.NumVertices()
	m := skeleton.NumEdges()
	var fits bool
	switch kind {
	case 'Q':
		fits = m == 1 && alone
	case 'P':
		fits = n == 2 && (m > 2 || m == 2 && alone)
	case 'S':
		_, blocks := blocksOf(skeleton)
		fits = n > 2 && m == n && blocks == 1
	case 'R':
		fits = n > 3 && skeleton.Simplified("").NumEdges() == m
		if !fits {
			break
		}
		if v := inSeparationPair(skeleton); v != none {
			return fmt.Errorf("it is not triconnected at vertex %d", vertices[v]+1)
		}
	}
	if !fits {
		return fmt.Errorf("its %d vertices and %d edges do not make a piece of kind %c", n, m, kind)
	}
	return nil
}

// checkGluing checks that each block has one tree of pieces, and that two pieces share a vertex only through
// the virtual edges between them. If so, gluing a virtual edge makes two corners fewer, and leaves the block's
// vertices.
func checkGluing(g *graph.Graph, piece []int32, links *graph.Graph, corners int) error {
	block, blocks := blocksOf(g)
	f := breadthFirst(links, anyEdge)
	if f.trees != int(blocks) || links.NumEdges() != links.NumVertices()-f.trees {
		return fmt.Errorf("the pieces do not make one tree for each of %d blocks", blocks)
	}
	treeOf := slices.Repeat([]int32{none}, int(blocks)+1)
	blockOf := make([]int32, links.NumVertices())
	for e, b := range block {
		if b == 0 {
			continue
		}
		tree := f.root[piece[e]]
		if treeOf[b] == none && blockOf[tree] == 0 {
			treeOf[b] = tree
			blockOf[tree] = b
		}
		if treeOf[b] != tree {
			return fmt.Errorf("edge %d is not in the tree of its own block", e+1)
		}
	}
	// A component of k vertices and b blocks has k + b − 1 vertices when each block counts its own.
	if want := g.NumVertices() + int(blocks) - breadthFirst(g, anyEdge).trees; corners-2*links.NumEdges() != want {
		return fmt.Errorf("the pieces glue into %d vertices, want %d", corners-2*links.NumEdges(), want)
	}
	return nil
}
