// Package hanwagner finds connected components on the simulated machine with no concurrent write.
// It merges vertices into supernodes, and looks at only as many edges of each as it takes to find a way out.
//
// It serves the netpad command.
//
// Reference: Y. Han and R. A. Wagner, "An Efficient and Fast Parallel-Connected Component Algorithm", 1990.
package hanwagner

import (
	"math/bits"

	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
)

// Components is the paper's PCC. It gives each of g's vertices, which have a PE each in vertices, the least
// vertex in its component, and counts the iterations of the node loop. As in the paper, the edges come
// from the front end already grouped by vertex.
//
// Cost: O(e/p + (n log n)/p + log² n) steps on p processors of a CREW PRAM, given a sort of logarithmic depth.
func Components(vertices *maspar.Shape, g *graph.Graph) (component maspar.Int, iterations int) {
	return components(vertices, g, false)
}

// RefinedComponents is the paper's PCCR, with the same contract as [Components]. While there are more than
// p log p supernodes it looks at one edge of each at a time, merges by a matching, and now and then
// collapses the graph. It uses the machine's sort where the paper has a bucket sort.
//
// Cost: O(H(e, n, p)/p + (n log n)/(p log(n/p)) + log² n) steps given that bucket sort, where H is very nearly e.
func RefinedComponents(vertices *maspar.Shape, g *graph.Graph) (component maspar.Int, iterations int) {
	return components(vertices, g, true)
}

func components(vertices *maspar.Shape, g *graph.Graph, refined bool) (maspar.Int, int) {
	m := vertices.Machine()
	defer m.Phase("Connected components").End()
	// The floor of log n is within the bound, and spares a tiny machine a pass for every edge.
	logP, logN := bits.Len(uint(m.PEs())), bits.Len(uint(vertices.Len()))
	r := &run{m: m, refined: refined, batch: max(m.PEs()*logP, logN)}
	component := r.solve(load(vertices, g))
	m.Mark("name each component after its least vertex", caption.Components(component, vertices))
	return component.Keep(), r.iterations
}

// nodes is a graph as the paper stores it: the arcs of node i are target[first[i]] up to target[end[i]].
type nodes struct {
	least      maspar.Int // the least vertex that the node stands for
	first, end maspar.Int
	target     maspar.Int // on the arcs
}

func load(vertices *maspar.Shape, g *graph.Graph) nodes {
	adjacency := g.Adjacency()
	target := make([]int32, 0, 2*g.NumEdges())
	bounds := make([]int32, g.NumVertices()+1)
	for v := range g.NumVertices() {
		neighbours, _ := adjacency.At(v)
		target = append(target, neighbours...)
		bounds[v+1] = int32(len(target))
	}
	arcs := vertices.Machine().Shape("arcs", len(target))
	return nodes{
		least:  vertices.IProc(),
		first:  vertices.BlockIn(bounds[:len(bounds)-1]),
		end:    vertices.BlockIn(bounds[1:]),
		target: arcs.BlockIn(target),
	}
}

type run struct {
	m          *maspar.Machine
	refined    bool
	batch      int // p log p: as many edges as the machine can look at in the time of one scan
	iterations int
}

// solve is the node loop. It gives each node the least vertex in its component.
func (r *run) solve(g nodes) (component maspar.Int) {
	m := r.m
	n := g.least.Shape().Len()
	component = g.least.Clone()
	m.Scope(func() {
		s := initialize(g)
		m.Watch("supernode", s.owner, maspar.Colour)
		m.Step("each node is a supernode of its own", "The search starts from {supernode|supernodes}.", maspar.N(n))

		// PCCR collapses the graph once relabelling its nodes has cost as much as that would,
		// and before it turns into PCC.
		pccr := r.refined && n > r.batch
		relabelled := 0
		more := func() bool {
			collapse := pccr && relabelled > 0 && (relabelled >= g.target.Shape().Len() || s.count() <= r.batch)
			return s.count() > 0 && !collapse
		}
		for range m.While("while some supernode is not isolated", more) {
			if pccr {
				found := s.searchSingly()
				s.combine(found, pairUp(found.onto), component)
			} else {
				found := s.searchInBatches(max(r.batch, n))
				s.combine(found, treeLoopRoots(found.onto), component)
			}
			r.iterations++
			relabelled += n
		}
		if s.count() > 0 {
			defer m.Phase("Collapsed graph").End()
			collapsed := s.collapse()
			m.Watch("least vertex", collapsed.least, maspar.From)
			answer := r.solve(collapsed)
			s.whereUnfinished(func() { component.Set(answer.At(s.owner)) })
		}
	})
	return component
}
