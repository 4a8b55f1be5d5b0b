package menger

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
	"github.com/netpad-go/netpad/graph"
)

// Router finds disjoint paths of least total length, by sending one unit at a time along a shortest way in the
// residual network. Potentials keep the lengths from turning negative, so each search is Dijkstra's.
//
// Reference: J. W. Suurballe, "Disjoint Paths in a Network", 1974.
type Router struct {
	network
	edge        []int32   // of each pair of arcs, or none within a vertex
	length      []float64 // of each arc
	potential   []float64
	start, goal int32
	paths       int
}

// NewRouter prepares for paths that share no edge or, with byVertices, no vertex but their ends.
func NewRouter(g *graph.Graph, lengths []float64, start, goal int32, byVertices bool) *Router {
	n := g.NumVertices()
	r := &Router{network: newNetwork(2 * n), potential: make([]float64, 2*n)}
	add := func(from, to, edge int32, length float64) {
		r.addArc(from, to)
		r.edge = append(r.edge, edge)
		r.length = append(r.length, length, -length)
	}
	leave := entrance
	if byVertices {
		leave = exit
		for v := range int32(n) {
			add(entrance(v), exit(v), none, 0)
		}
	}
	directions := g.Directions()
	source, target := g.Ends()
	for e, u := range source {
		add(leave(u), entrance(target[e]), int32(e), lengths[e])
		if !directions.IsArc(e) {
			add(leave(target[e]), entrance(u), int32(e), lengths[e])
		}
	}
	r.start = leave(start)
	r.goal = entrance(goal)
	return r
}

// AddPath makes room for one more path, and reports whether it could.
func (r *Router) AddPath() bool {
	distance := slices.Repeat([]float64{math.Inf(1)}, len(r.first))
	via := make([]int32, len(r.first))
	distance[r.start] = 0
	var heap minheap.Heap
	heap.Push(0, r.start)
	for len(heap) > 0 && heap[0].Key < distance[r.goal] {
		nearest := heap.Pop()
		u := nearest.Item
		if nearest.Key > distance[u] {
			continue
		}
		for a := r.first[u]; a != none; a = r.next[a] {
			v := r.head[a]
			reduced := max(0, r.length[a]+r.potential[u]-r.potential[v]) // only rounding makes it less
			if r.open[a] && distance[u]+reduced < distance[v] {
				distance[v] = distance[u] + reduced
				via[v] = a
				heap.Push(distance[v], v)
			}
		}
	}
	if math.IsInf(distance[r.goal], 1) {
		return false
	}
	for v, d := range distance {
		r.potential[v] += min(d, distance[r.goal])
	}
	for v := r.goal; v != r.start; v = r.tail(via[v]) {
		r.send(via[v])
	}
	r.paths++
	return true
}

// Paths takes the flow apart into the edges of each path. It leaves out cycles, which have no length.
func (r *Router) Paths() (paths [][]int32) {
	carries := make([]bool, len(r.edge))
	for pair, e := range r.edge {
		carries[pair] = !r.open[2*pair]
		if pair > 0 && e != none && e == r.edge[pair-1] && carries[pair] && carries[pair-1] {
			carries[pair] = false // the two ways along one edge cancel
			carries[pair-1] = false
		}
	}
	untried := slices.Clone(r.first)
	onWalk := make([]bool, len(r.first))
	for range r.paths {
		var walk []int32
		for u := r.start; u != r.goal; {
			onWalk[u] = true
			a := untried[u]
			for a%2 == 1 || !carries[a/2] {
				a = r.next[a]
			}
			untried[u] = r.next[a]
			walk = append(walk, a)
			u = r.head[a]
			for onWalk[u] {
				onWalk[r.tail(walk[len(walk)-1])] = false
				walk = walk[:len(walk)-1]
			}
		}
		var edges []int32
		for _, a := range walk {
			onWalk[r.tail(a)] = false
			if e := r.edge[a/2]; e != none {
				edges = append(edges, e)
			}
		}
		paths = append(paths, edges)
	}
	return paths
}
