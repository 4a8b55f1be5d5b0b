package check

import (
	"fmt"
	"math/rand/v2"

	"github.com/netpad-go/netpad/graph"
)

// ThreeEdgeConnectedComponents checks that each vertex is labelled with the least vertex that the loss of no
// two edges can part from it.
//
// The components, each shrunk to a point, must form a cactus, in which any two are parted by a small cut.
// And every small cut of g must be one of the cactus, so that none splits a component. Cuts are sought by
// random 128-bit cycle sums, which can miss none: a wrong answer never passes, and a right one fails with
// probability below m² / 2¹²⁸.
func ThreeEdgeConnectedComponents(g *graph.Graph, component []int32) error {
	if len(component) != g.NumVertices() {
		return wrongLength("component labels", len(component), g.NumVertices())
	}
	f := breadthFirst(g, anyEdge)
	for v, least := range component {
		if least < 0 || int(least) > v || component[least] != least || f.root[least] != f.root[v] {
			const rule = "the least vertex of a connected set that holds it"
			return fmt.Errorf("vertex %d is labelled %d, which is not %s", v+1, least+1, rule)
		}
	}
	source, target := g.Ends()
	cactus := graph.New(len(component), make([]int32, len(source)), make([]int32, len(source)))
	from, to := cactus.Ends()
	for e := range source {
		from[e] = component[source[e]]
		to[e] = component[target[e]]
	}
	ring, blocks := blocksOf(cactus)
	edges := make([]int32, blocks+1)
	closers := make([]int32, blocks+1)
	tree := breadthFirst(cactus, anyEdge).parentEdge
	for e, b := range ring {
		edges[b]++
		if b != 0 && tree[from[e]] != int32(e) && tree[to[e]] != int32(e) {
			closers[b]++
			if closers[b] > 1 {
				return fmt.Errorf("three edge-disjoint paths join two components in the block of edge %d", e+1)
			}
		}
	}

	firstWith := make(map[cycleSum]int32, len(source))
	for e, sum := range cycleSums(g, f) {
		other, seen := firstWith[sum]
		switch {
		case sum == cycleSum{} && (ring[e] == 0 || edges[ring[e]] > 1):
			return fmt.Errorf("the loss of edge %d splits a component", e+1)
		case sum == cycleSum{}:
		case !seen:
			firstWith[sum] = int32(e)
		case ring[e] == 0 || ring[e] != ring[other]:
			return fmt.Errorf("the loss of edges %d and %d splits a component", other+1, e+1)
		}
	}
	return nil
}

type cycleSum [2]uint64

// cycleSums labels the edges with a random sum of cycles. The labels of a cut cancel, so a cut edge gets
// zero, and the two edges of a cut get the same.
func cycleSums(g *graph.Graph, f breadthForest) []cycleSum {
	random := rand.New(rand.NewPCG(3, 3))
	source, target := g.Ends()
	sums := make([]cycleSum, len(source))
	owed := make([]cycleSum, g.NumVertices())
	pay := func(v int32, sum cycleSum) { owed[v] = cycleSum{owed[v][0] ^ sum[0], owed[v][1] ^ sum[1]} }
	children := make([]int32, g.NumVertices())
	for e, u := range source {
		switch v := target[e]; int32(e) {
		case f.parentEdge[u]:
			children[v]++
		case f.parentEdge[v]:
			children[u]++
		default:
			sums[e] = cycleSum{random.Uint64(), random.Uint64()}
			pay(u, sums[e])
			pay(v, sums[e])
		}
	}
	for leaf := range int32(len(children)) {
		for v := leaf; children[v] == 0 && f.parent[v] != none; v = f.parent[v] {
			sums[f.parentEdge[v]] = owed[v]
			children[v] = none
			pay(f.parent[v], owed[v])
			children[f.parent[v]]--
		}
	}
	return sums
}
