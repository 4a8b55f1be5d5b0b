package serial

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// Condensation divides the vertices into strongly connected components, and puts those in order.
type Condensation struct {
	Least []int32 // for each vertex, the least vertex in its component
	Place []int32 // for each vertex, its component's number from 0; no edge leads to a lower one
}

// StronglyConnectedComponents finds the greatest sets of vertices that can all reach each other. In an undirected
// graph they are the connected components. No graph is too deep for it.
//
// Cost: O(n + m log m) time at worst.
//
// Reference: R. E. Tarjan, "Depth-First Search and Linear Graph Algorithms", 1972.
func StronglyConnectedComponents(ctx context.Context, g *graph.Graph, o Options) (Condensation, error) {
	if err := ctx.Err(); err != nil {
		return Condensation{}, err
	}
	place := numberStrongComponents(g)
	return Condensation{Least: leastMembers(place), Place: place}, nil
}

// numberStrongComponents gives [Condensation.Place]. It searches against the arrows and in vertex order, so vertices
// that are in such an order already stay in it.
func numberStrongComponents(g *graph.Graph) (component []int32) {
	n := g.NumVertices()
	if !g.Directed {
		return numberComponents(g)
	}
	in := newNeighbours(g, backwards)
	cores.Chunks(n, verticesPerChunk, func(first, end int) {
		for v := first; v < end; v++ {
			sortVertices(in.from(int32(v)))
		}
	})

	// A vertex's number is 0 until it is visited, and then its place on the stack, from 1. Once it is in a component,
	// it is that component's number down from the greatest, which is above every place and so lowers no low-link.
	number := make([]int32, n)
	stack := make([]int32, 0, n)
	type call struct{ vertex, next, end, low int32 }
	calls := make([]call, 0, n)
	visit := func(v int32) call {
		stack = append(stack, v)
		number[v] = int32(len(stack))
		return call{v, in.start[v], in.start[v+1], number[v]}
	}
	var found int32
	for root := range int32(n) {
		if number[root] != 0 {
			continue
		}
		for c := visit(root); ; {
			for c.next < c.end {
				v := in.all[c.next]
				c.next++
				if number[v] == 0 {
					calls = append(calls, c)
					c = visit(v)
				} else {
					c.low = min(c.low, number[v])
				}
			}
			low := c.low
			if low == number[c.vertex] {
				for _, v := range stack[low-1:] {
					number[v] = math.MaxInt32 - found
				}
				stack = stack[:low-1]
				found++
			}
			if len(calls) == 0 {
				break
			}
			c = calls[len(calls)-1]
			calls = calls[:len(calls)-1]
			c.low = min(c.low, low)
		}
	}
	for v := range number {
		number[v] = math.MaxInt32 - number[v]
	}
	return number
}

// numberComponents needs no search, since an undirected graph has no order to find.
func numberComponents(g *graph.Graph) (component []int32) {
	sets := unionfind.New(g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		sets.Join(u, target[e])
	}
	for v := range sets {
		sets[v] = sets.Find(int32(v))
	}
	renumber(sets)
	return sets
}
