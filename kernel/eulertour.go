package kernel

import (
	"fmt"

	"github.com/netpad-go/netpad/maspar"
)

// Tour is a walk round a forest that goes down each edge and later comes back up it.
//
// An imaginary vertex n lies above all the roots and makes the forest one tree, so there are always
// 2n arcs. The variables are on the arcs, which are sorted by the vertex that they leave.
type Tour struct {
	Vertices, Arcs *maspar.Shape

	Tail, Head maspar.Int // the arc runs from Tail to Head
	Twin       maspar.Int // the arc that runs the other way
	Edge       maspar.Int // the edge that it runs along, or None to or from vertex n
	Position   maspar.Int // from 0 to 2n − 1; the trees come in the order of their roots
}

// EulerTour links the arcs of a forest into one list and ranks it.
//
// Input: edges u–v, of which the active ones with inForest make a forest; root holds at one vertex
// of each tree. All vertices must be active.
// Cost: a sort, a segmented rotation and a list ranking of 2n arcs, on an EREW PRAM.
// Reference: R. E. Tarjan and U. Vishkin, "An Efficient Parallel Biconnectivity Algorithm", 1985.
func EulerTour(u, v maspar.Int, inForest, root maspar.Bool) Tour {
	vertices := root.Shape()
	m := vertices.Machine()
	defer m.Phase("Euler tour").End()
	t, unsorted, firstArc := sortedArcs(u, v, inForest, root)
	numEdges := firstArc - vertices.Len()
	watchArcs(m, t)
	m.Mark("split each tree edge into two arcs; sort them by the vertex they leave", showArcs(t, unsorted, numEdges))

	arc := t.Arcs.IProc()
	firstAtTail := t.Tail.Ne(shift(t.Tail, 1))
	after := SegmentedRotate(arc, firstAtTail, -1)
	m.Mark("rotate the arcs that leave each vertex", showRotation(arc, after))
	succ := after.At(t.Twin)
	succ = maspar.Select(succ.Is(int32(firstArc)), arc, succ) // cut the circuit, so that it is a list
	m.Mark("successor of u→v ← the arc after v→u among those that leave v", showSuccessors(t, after, succ))

	t.Position = ListRank(succ).Neg().Plus(int32(t.Arcs.Len() - 1))
	m.Mark("position ← number of arcs − 1 − rank", showPositions(t, numEdges))
	for _, result := range []maspar.Int{t.Tail, t.Head, t.Twin, t.Edge, t.Position} {
		result.Keep()
	}
	return t
}

// sortedArcs fills in all of a tour but its positions, and finds the first arc that leaves vertex n.
// unsorted holds the tails as they were before the sort.
func sortedArcs(u, v maspar.Int, inForest, root maspar.Bool) (t Tour, unsorted maspar.Int, firstArc int) {
	edges, vertices := u.Shape(), root.Shape()
	m := vertices.Machine()
	n := vertices.Len()
	numEdges, numRoots := inForest.Count(), root.Count()
	if numEdges+numRoots != n {
		const need = "an Euler tour needs a forest with one root in each tree"
		m.Stop(fmt.Errorf("%s, and %d edges with %d roots cannot span %d vertices", need, numEdges, numRoots, n))
	}
	arcs := m.Shape("arcs", 2*n)
	t = Tour{Vertices: vertices, Arcs: arcs, Tail: arcs.Const(0), Twin: arcs.Const(0), Edge: arcs.Const(0)}
	m.Scope(func() {
		// The two arcs of an edge start on adjacent PEs.
		tail := arcs.Const(int32(n))
		unsorted = tail.Keep()
		edge := arcs.Const(maspar.None)
		edges.Where(inForest, func() {
			even := edges.Enumerate().Times(2)
			tail.Send(even, u)
			tail.Send(even.Plus(1), v)
			edge.Send(even, edges.IProc())
		})
		vertices.Where(root, func() {
			even := vertices.Enumerate().Plus(int32(numEdges)).Times(2)
			tail.Send(even, vertices.IProc())
		})
		even := arcs.IProc().And(arcs.Const(1)).Is(0)
		place := tail.Rank()
		t.Tail.Send(place, tail)
		t.Edge.Send(place, maspar.Select(even, edge, shift(edge, 1)))
		t.Twin.Send(place, maspar.Select(even, shift(place, -1), shift(place, 1)))
	})
	t.Head = t.Tail.At(t.Twin)
	return t, unsorted, 2*n - numRoots
}
