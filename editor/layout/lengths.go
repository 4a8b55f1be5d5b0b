package layout

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/queue"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
)

var lengthParam = param.Spec{
	Name: "length", Title: "Lengths", Help: "The column to which the edges' lengths are in proportion",
	Type: param.EdgeColumn,
}

// lengthsFrom reads the edges' lengths from a column, scaled so that their median is 1, as an empty cell is.
// With no column's name it returns nil.
func lengthsFrom(g *graph.Graph, name string) ([]float64, error) {
	const shortest, longest = 0.02, 1000
	if name == "" {
		return nil, nil
	}
	column := g.Edges.Column(name)
	if column == nil {
		return nil, fmt.Errorf("the edges have no column %q to take lengths from", name)
	}
	lengths := slices.Repeat([]float64{1}, g.NumEdges())
	var positive []float64
	for e := range lengths {
		if !column.Has(e) {
			continue
		}
		length, isNumber := numberAt(column, e)
		if !isNumber || length < 0 {
			return nil, fmt.Errorf("edge %d has %s %q; a length must be a number, and not negative",
				e+1, name, column.At(e).String())
		}
		lengths[e] = length
		if length > 0 {
			positive = append(positive, length)
		}
	}
	slices.Sort(positive)
	for e, length := range lengths {
		if column.Has(e) && len(positive) > 0 {
			lengths[e] = length / positive[len(positive)/2]
		}
		lengths[e] = min(max(lengths[e], shortest), longest)
	}
	return lengths, nil
}

// measure gives the pieces their edges' lengths, unless all are 1: those that the job asks for, or else such as
// leave large boxes room. Of parallel edges the shortest counts.
func (j *job) measure(pieces []piece) {
	const dot, between = 0.7, 0.35
	large := slices.ContainsFunc(j.sizes, func(size point) bool { return size.Length() > dot })
	if j.lengths == nil && !large {
		return
	}
	adjacency := j.graph.Adjacency()
	shortest := make([]float64, j.graph.NumVertices()) // from the vertex in hand to each neighbour
	for i := range pieces {
		p := &pieces[i]
		for v, u := range p.vertices {
			neighbours, edges := adjacency.At(int(u))
			for _, w := range neighbours {
				shortest[w] = math.Inf(1)
			}
			for k, w := range neighbours {
				if j.lengths == nil {
					shortest[w] = max((j.sizes[u].Length()+j.sizes[w].Length())/2+between, 1)
				} else {
					shortest[w] = min(shortest[w], j.lengths[edges[k]])
				}
			}
			for _, w := range p.neighbours(int32(v)) {
				p.lengths = append(p.lengths, float32(shortest[p.vertices[w]]))
			}
		}
	}
}

func (p *piece) lengthsAt(v int32) []float32 {
	return p.lengths[p.start[v]-p.start[0] : p.start[v+1]-p.start[0]]
}

// shortestPaths fills distance from root by Dijkstra's algorithm.
func (p *piece) shortestPaths(root int32, distance []float32) {
	for v := range distance {
		distance[v] = math.MaxFloat32
	}
	distance[root] = 0
	var open queue.Queue
	open.Push(root, 0)
	for open.Len() > 0 {
		u, d := open.Pop()
		if float32(d) > distance[u] {
			continue
		}
		for i, length := range p.lengthsAt(u) {
			if v := p.neighbours(u)[i]; distance[u]+length < distance[v] {
				distance[v] = distance[u] + length
				open.Push(v, float64(distance[v]))
			}
		}
	}
}
