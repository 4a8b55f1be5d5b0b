// Package outage finds what one given set of failures cuts off, and says which columns tell what a network is for.
// The window and the report share it.
package outage

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// Network is a graph with its sources and loads. It ignores directions, and any goroutine may use it.
type Network struct {
	Sources []bool    // nil if there are none
	Loads   []float64 // nil if each vertex counts as 1

	TotalLoad float64
	Unreached int // the vertices that no source reaches, even with nothing failed

	graph     *graph.Graph
	component unionfind.Sets // flat
	supplied  []bool         // by component
}

// New reads the columns that the parameters Sources and Load name, where g has them. A load that is empty, negative
// or not finite counts as 0. The graph must not change afterwards.
func New(g *graph.Graph, columns param.Values) *Network {
	n := &Network{graph: g}
	if c := g.Vertices.Column(columns[Load.Name]); c != nil && IsNumeric(c) {
		n.Loads = make([]float64, c.Len())
		for v := range n.Loads {
			if load := c.At(v).Float(); load > 0 && !math.IsInf(load, 0) {
				n.Loads[v] = load
				n.TotalLoad += load
			}
		}
	}
	n.component = n.parts(make([]bool, g.NumVertices()), make([]bool, g.NumEdges()))
	if c := g.Vertices.Column(columns[Sources.Name]); c != nil {
		n.Sources = Marks(c)
		n.supplied = n.withSource(n.component)
		for _, c := range n.component {
			if !n.supplied[c] {
				n.Unreached++
			}
		}
	}
	return n
}

// Outage is the outcome of some failures.
type Outage struct {
	// CutOff lists the working vertices that have lost every source or, where there are no sources,
	// that lie outside the heaviest part that is left of their component.
	CutOff []int32

	Load       float64 // of those
	FailedLoad float64 // of the failed vertices themselves
	Parts      int     // the components of what still works
}

// Fail takes out vertices and edges together, in near-linear time.
func (n *Network) Fail(vertices, edges []int32) (o Outage) {
	failed := Mask(n.graph.NumVertices(), vertices)
	part := n.parts(failed, Mask(n.graph.NumEdges(), edges))
	served := n.served(part, failed)
	for v, p := range part {
		if !failed[v] && int(p) == v {
			o.Parts++
		}
		switch {
		case failed[v]:
			o.FailedLoad += n.load(v)
		case !served[p] && (n.Sources == nil || n.supplied[n.component[v]]):
			o.CutOff = append(o.CutOff, int32(v))
			o.Load += n.load(v)
		}
	}
	return o
}

// Mask marks some of so many rows.
func Mask(length int, rows []int32) []bool {
	mask := make([]bool, length)
	for _, row := range rows {
		mask[row] = true
	}
	return mask
}

func (n *Network) load(v int) float64 {
	if n.Loads == nil {
		return 1
	}
	return n.Loads[v]
}

// parts gives each vertex the least one that it is still joined to. A failed vertex is alone.
func (n *Network) parts(failedVertex, failedEdge []bool) unionfind.Sets {
	sets := unionfind.New(len(failedVertex))
	source, target := n.graph.Ends()
	for e, u := range source {
		if !failedEdge[e] && !failedVertex[u] && !failedVertex[target[e]] {
			sets.Join(u, target[e])
		}
	}
	for v := range sets {
		sets[v] = sets.Find(int32(v))
	}
	return sets
}

func (n *Network) withSource(part unionfind.Sets) []bool {
	has := make([]bool, len(part))
	for v, p := range part {
		has[p] = has[p] || n.Sources[v]
	}
	return has
}

// served marks the parts that are not cut off. Of two that are equally heavy, the one with more vertices stays.
func (n *Network) served(part unionfind.Sets, failed []bool) []bool {
	if n.Sources != nil {
		return n.withSource(part)
	}
	load, size := make([]float64, len(part)), make([]int32, len(part))
	for v, p := range part {
		load[p] += n.load(v)
		size[p]++
	}
	heaviest := slices.Repeat([]int{-1}, len(part)) // by component
	for p, c := range n.component {
		if failed[p] || size[p] == 0 {
			continue
		}
		if q := heaviest[c]; q < 0 || load[p] > load[q] || load[p] == load[q] && size[p] > size[q] {
			heaviest[c] = p
		}
	}
	served := make([]bool, len(part))
	for p, c := range n.component {
		served[p] = heaviest[c] == p
	}
	return served
}
