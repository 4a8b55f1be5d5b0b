// Package gonumgraph lets gonum's graph algorithms run on a [graph.Graph].
//
// Gonum's algorithms take simple graphs, so a view merges parallel edges and leaves out self-loops. A node's ID is
// its vertex's index, and nodes always come in the order of their IDs, so that answers repeat. A view is a copy
// in flat arrays, made in O(n + m) time, and does not follow later changes to the graph.
//
// It serves the netpad command.
package gonumgraph

import (
	"math"
	"slices"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/netpad-go/netpad/graph"
)

// Directed views g with its directions. An edge that is no arc runs both ways.
//
// weights has a weight for each edge, and merge combines those of parallel edges: math.Min suits lengths,
// and addition suits capacities. If weights is nil, merge is not used and every edge of the view weighs 1.
func Directed(g *graph.Graph, weights []float64, merge func(a, b float64) float64) gonum.WeightedDirected {
	if !g.Directed {
		both := newLists(g, weights, merge, true, true)
		return directed{both, both}
	}
	return directed{newLists(g, weights, merge, true, false), newLists(g, nil, nil, false, true)}
}

// Undirected views g without its directions, so that opposite edges are parallel. The rest is as for [Directed].
func Undirected(g *graph.Graph, weights []float64, merge func(a, b float64) float64) UndirectedView {
	return undirected{newLists(g, weights, merge, true, true)}
}

// UndirectedView has both of gonum's undirected interfaces, neither of which includes the other.
type UndirectedView interface {
	gonum.Undirected
	gonum.WeightedUndirected
}

// lists holds the distinct neighbours of each vertex v in order, from start[v] to end[v].
type lists struct {
	start, end, neighbours []int32
	weights                []float64 // nil if all are 1
}

func newLists(g *graph.Graph, weights []float64, merge func(a, b float64) float64, forwards, backwards bool) *lists {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	l := &lists{start: make([]int32, n+1), neighbours: make([]int32, 2*g.NumEdges())}
	if weights != nil {
		l.weights = make([]float64, len(l.neighbours))
	}
	for v := range n {
		l.start[v+1] = l.start[v] + int32(adjacency.Degree(v))
	}
	l.end = slices.Clone(l.start[:n])
	source, _ := g.Ends()
	directions := g.Directions()
	for v := range int32(n) { // each list comes out sorted, since v joins them in turn
		neighbours, edges := adjacency.At(int(v))
		for i, u := range neighbours {
			wrongWay := source[edges[i]] == u && !forwards || source[edges[i]] == v && !backwards
			if u == v || wrongWay && directions.IsArc(int(edges[i])) {
				continue
			}
			if at := l.end[u]; at == l.start[u] || l.neighbours[at-1] != v {
				l.neighbours[at] = v
				l.end[u] = at + 1
				if weights != nil {
					l.weights[at] = weights[edges[i]]
				}
			} else if weights != nil {
				l.weights[at-1] = merge(l.weights[at-1], weights[edges[i]])
			}
		}
	}
	return l
}

func (l *lists) has(id int64) bool { return 0 <= id && id < int64(len(l.end)) }

func (l *lists) Node(id int64) gonum.Node {
	if !l.has(id) {
		return nil
	}
	return simple.Node(id)
}

func (l *lists) Nodes() gonum.Nodes {
	all := make([]int32, len(l.end))
	for v := range all {
		all[v] = int32(v)
	}
	return &nodes{ids: all}
}

func (l *lists) From(id int64) gonum.Nodes {
	if !l.has(id) {
		return gonum.Empty
	}
	return &nodes{ids: l.neighbours[l.start[id]:l.end[id]]}
}

// Weight is 0 from a node to itself, and infinite where there is no edge.
func (l *lists) Weight(u, v int64) (weight float64, found bool) {
	if !l.has(u) || !l.has(v) {
		return math.Inf(1), false
	}
	i, found := slices.BinarySearch(l.neighbours[l.start[u]:l.end[u]], int32(v))
	switch {
	case u == v:
		return 0, true
	case !found:
		return math.Inf(1), false
	case l.weights == nil:
		return 1, true
	}
	return l.weights[int(l.start[u])+i], true
}

func (l *lists) leads(u, v int64) bool {
	_, found := l.Weight(u, v)
	return found && u != v
}

func (l *lists) HasEdgeBetween(u, v int64) bool { return l.leads(u, v) || l.leads(v, u) }

func (l *lists) Edge(u, v int64) gonum.Edge { return l.WeightedEdge(u, v) }

func (l *lists) WeightedEdge(u, v int64) gonum.WeightedEdge {
	weight, found := l.Weight(u, v)
	if !found || u == v {
		return nil
	}
	return simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: weight}
}

type directed struct {
	*lists
	into *lists
}

func (d directed) HasEdgeFromTo(u, v int64) bool { return d.leads(u, v) }

func (d directed) To(id int64) gonum.Nodes { return d.into.From(id) }

type undirected struct{ *lists }

func (g undirected) EdgeBetween(u, v int64) gonum.Edge { return g.Edge(u, v) }

func (g undirected) WeightedEdgeBetween(u, v int64) gonum.WeightedEdge { return g.WeightedEdge(u, v) }

type nodes struct {
	ids   []int32
	taken int // one more than there are, once Next has failed
}

func (n *nodes) Next() bool {
	n.taken = min(n.taken, len(n.ids)) + 1
	return n.taken <= len(n.ids)
}

func (n *nodes) Len() int { return max(len(n.ids)-n.taken, 0) }

func (n *nodes) Reset() { n.taken = 0 }

func (n *nodes) Node() gonum.Node {
	if n.taken == 0 || n.taken > len(n.ids) {
		return nil
	}
	return simple.Node(n.ids[n.taken-1])
}
