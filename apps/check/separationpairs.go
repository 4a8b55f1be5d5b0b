package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// SeparationPairs checks the forest as [TriconnectedComponents] does, and then that count is the number of pairs
// of vertices whose loss would split their block, and that each vertex has its partners in them, or else most of those.
//
// Such a pair is two vertices of a cycle that are not neighbours on it, or has two pieces other than bonds that hang
// on it by virtual edges.
func SeparationPairs(g *graph.Graph, f serial.SPQRForest, most int, count int64, partners [][]int32) error {
	if err := TriconnectedComponents(g, f.Piece, f.Kind, f.Ends, f.Sides); err != nil {
		return err
	}
	if err := haveLength("lists of partners", partners, g.NumVertices()); err != nil {
		return err
	}
	pairs := findSeparationPairs(g, f)
	var ends int64
	for v, listed := range partners {
		has := pairs.partners[v]
		ends += int64(has)
		distinct := len(slices.Compact(slices.Sorted(slices.Values(listed))))
		if distinct != len(listed) || distinct != min(has, most) {
			return fmt.Errorf("vertex %d lies in %d separation pairs, but %d are listed", v+1, has, len(listed))
		}
		for _, w := range listed {
			if w < 0 || int(w) >= len(partners) || !pairs.contain(int32(v), w) {
				return fmt.Errorf("the loss of vertices %d and %d splits no block", v+1, w+1)
			}
		}
	}
	if count != ends/2 {
		return fmt.Errorf("there are %d separation pairs, not %d", ends/2, count)
	}
	return nil
}

type separationPairs struct {
	hanging  map[[2]int32]int // the pieces other than bonds that have a virtual edge between two vertices
	corners  map[corner]bool
	sides    map[[2]int32]bool // of the cycles
	cycles   [][]int32         // through each vertex
	partners []int             // the number that each vertex has
}

type corner struct{ cycle, vertex int32 }

func unordered(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }

func findSeparationPairs(g *graph.Graph, f serial.SPQRForest) separationPairs {
	p := separationPairs{
		hanging:  map[[2]int32]int{},
		corners:  map[corner]bool{},
		sides:    map[[2]int32]bool{},
		cycles:   make([][]int32, g.NumVertices()),
		partners: make([]int, g.NumVertices()),
	}
	length := make([]int, len(f.Kind))
	addEdge := func(piece, u, v int32) {
		if piece == none || f.Kind[piece] != serial.SeriesPiece {
			return
		}
		length[piece]++
		p.sides[unordered(u, v)] = true
		for _, end := range [...]int32{u, v} {
			if !p.corners[corner{piece, end}] {
				p.corners[corner{piece, end}] = true
				p.cycles[end] = append(p.cycles[end], piece)
			}
		}
	}
	source, target := g.Ends()
	for e, piece := range f.Piece {
		addEdge(piece, source[e], target[e])
	}
	for i, ends := range f.Ends {
		for _, piece := range f.Sides[i] {
			addEdge(piece, ends[0], ends[1])
			if f.Kind[piece] != serial.ParallelPiece {
				p.hanging[unordered(ends[0], ends[1])]++
			}
		}
	}
	for c := range p.corners {
		p.partners[c.vertex] += length[c.cycle] - 3
	}
	for pair, pieces := range p.hanging {
		if pieces > 1 {
			p.partners[pair[0]]++
			p.partners[pair[1]]++
		}
	}
	return p
}

func (p separationPairs) contain(u, v int32) bool {
	if p.hanging[unordered(u, v)] > 1 {
		return true
	}
	if len(p.cycles[u]) > len(p.cycles[v]) {
		u, v = v, u
	}
	passesV := func(cycle int32) bool { return p.corners[corner{cycle, v}] }
	return u != v && !p.sides[unordered(u, v)] && slices.ContainsFunc(p.cycles[u], passesV)
}
