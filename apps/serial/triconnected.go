package serial

import (
	"context"

	"github.com/netpad-go/netpad/apps/serial/internal/spqr"
	"github.com/netpad-go/netpad/graph"
)

// The kinds of piece in an [SPQRForest]: the letters S, P, Q and R.
const (
	SeriesPiece   byte = spqr.Series   // a cycle
	ParallelPiece byte = spqr.Parallel // a bond: three or more edges between two vertices, or a whole block of two
	CutEdgePiece  byte = spqr.Single
	RigidPiece    byte = spqr.Rigid // a simple triconnected graph
)

// SPQRForest has an SPQR tree for each block of a graph. Its nodes are the pieces, or triconnected components.
// Two pieces that are neighbours share a virtual edge, which in each stands for all that lies beyond the other.
type SPQRForest struct {
	// Piece gives each edge its piece, from 0 in the order of their first edges, or −1 if it is a self-loop.
	// Pieces that have only virtual edges come last.
	Piece []int32
	Kind  []byte // of each piece

	Ends, Sides [][2]int32 // the two vertices and the two pieces of each virtual edge

	// Block and Articulation are the answer of [BiconnectedComponents].
	Block        []int32
	Articulation []bool
}

// TriconnectedComponents returns the one forest in which no two cycles and no two bonds are neighbours.
// It ignores directions.
//
// Cost: O(n + m) time, with no recursion.
//
// References: J. E. Hopcroft and R. E. Tarjan, "Dividing a Graph into Triconnected Components", 1973, as
// corrected by C. Gutwenger and P. Mutzel, "A Linear Time Implementation of SPQR-Trees", 2001.
func TriconnectedComponents(ctx context.Context, g *graph.Graph, o Options) (SPQRForest, error) {
	if err := ctx.Err(); err != nil {
		return SPQRForest{}, err
	}
	block, articulation := BiconnectedComponents(g)
	f := spqr.Decompose(g, block)
	return SPQRForest{
		Piece:        f.Piece,
		Kind:         f.Kind,
		Ends:         f.Ends,
		Sides:        f.Sides,
		Block:        block,
		Articulation: articulation,
	}, nil
}

// SeparationPairs counts the pairs of vertices whose loss would split their block, and lists for each vertex up to
// most of its partners in them, in no set order. g must be the graph that was decomposed.
//
// Cost: O(m + n · most) time, though a cycle has quadratically many pairs.
func (f SPQRForest) SeparationPairs(g *graph.Graph, most int) (count int64, partners [][]int32) {
	pieces := spqr.Forest{Piece: f.Piece, Kind: f.Kind, Ends: f.Ends, Sides: f.Sides}
	return pieces.SeparationPairs(g, max(most, 0))
}
