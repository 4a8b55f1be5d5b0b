package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// PageRank gives the share of its time that a random walk spends at each vertex, so the ranks sum to 1. With
// probability damping, the walk follows an edge in proportion to its weight. Otherwise, or if there is none, it
// jumps to any vertex. The usual damping is 0.85; it must be at least 0 and below 1. No weight may be negative.
// An undirected self-loop is two ways out. The errors sum to about 10⁻¹² at most.
//
// Cost: at most 29 / (1 − damping) rounds of O(n + m) time, spread over the cores. It reports progress, and stops
// when ctx ends.
//
// Reference: S. Brin and L. Page, "The Anatomy of a Large-Scale Hypertextual Web Search Engine", 1998.
func PageRank(ctx context.Context, g *graph.Graph, damping float64, o Options) ([]float64, error) {
	weights, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	if !(0 <= damping && damping < 1) {
		return nil, fmt.Errorf("the damping must be at least 0 and below 1, not %g", damping)
	}

	// Gonum's starts from a random vector that cannot be seeded, so equal runs would write different files.
	n := g.NumVertices()
	w := newRandomWalk(g, weights, damping)
	tick := o.ticker(ctx)
	w.tick = func(bound float64) error { return tick(math.Log(bound/2) / math.Log(rankTolerance/2)) }
	rank := slices.Repeat([]float64{1 / float64(n)}, n)
	if looksSymmetric(g, weights) {
		if err := w.conjugateGradients(rank); err != nil {
			return nil, err
		}
	}
	return w.powerIteration(rank)
}

// looksSymmetric reports whether each arc has an opposite of the same weight, as in a file of roads. It compares sums
// of hashes, and a rare wrong yes costs only time.
func looksSymmetric(g *graph.Graph, weights []float64) bool {
	if !g.Directed {
		return true
	}
	hash := func(u, v int32, weight float64) uint64 {
		high, low := bits.Mul64(uint64(u)<<32|uint64(v), (math.Float64bits(weight)^0x9e3779b97f4a7c15)|1)
		return high ^ low
	}
	var balance uint64
	source, target := g.Ends()
	directions := g.Directions()
	for e, u := range source {
		if directions.IsArc(e) {
			balance += hash(u, target[e], weights[e]) - hash(target[e], u, weights[e])
		}
	}
	return balance == 0
}

// rankTolerance bounds the sum of the errors.
const rankTolerance = 1e-12

// randomWalk holds the chance of following each arc, damping included.
type randomWalk struct {
	start, tail []int32   // the arcs into v are those from start[v] to start[v+1]
	chance      []float64 // of each arc
	stay        []float64 // the chance of following a self-loop
	leaving     []float64 // the weight of the ways out
	damping     float64
	tick        func(bound float64) error // takes a bound on the sum of the errors
}

func newRandomWalk(g *graph.Graph, weights []float64, damping float64) *randomWalk {
	n := g.NumVertices()
	leaving := make([]float64, n)
	stay := make([]float64, n)
	source, target := g.Ends()
	directions := g.Directions()
	for e, u := range source {
		leaving[u] += weights[e]
		ways := 1.0
		if !directions.IsArc(e) {
			leaving[target[e]] += weights[e]
			ways = 2
		}
		if u == target[e] {
			stay[u] += ways * weights[e]
		}
	}
	chanceOf := func(weight float64, u int32) float64 {
		if weight == 0 {
			return 0
		}
		return damping * (weight / leaving[u])
	}
	in := newArcs(g, backwards)
	tail := hugepage.Make[int32](len(in.all))
	chance := hugepage.Make[float64](len(in.all))
	cores.Chunks(n, verticesPerChunk, func(first, end int) {
		for v := first; v < end; v++ {
			stay[v] = chanceOf(stay[v], int32(v))
		}
		for i := in.start[first]; i < in.start[end]; i++ {
			tail[i] = in.all[i].head
			chance[i] = chanceOf(weights[in.all[i].edge], tail[i])
		}
	})
	return &randomWalk{start: in.start, tail: tail, chance: chance, stay: stay, leaving: leaving, damping: damping}
}

// step sets next to what the arcs bring from rank, for the vertices from first up to end.
func (w *randomWalk) step(next, rank []float64, first, end int) {
	tail, chance := w.tail, w.chance[:len(w.tail)]
	i := int(w.start[first])
	for v := first; v < end; v++ {
		sum := w.stay[v] * rank[v]
		for last := int(w.start[v+1]); i < last; i++ {
			sum += chance[i] * rank[tail[i]]
		}
		next[v] = sum
	}
}

// sumOfChunks adds up a term for each chunk of n vertices, on all cores, in an order that does not depend on them.
func sumOfChunks(n int, term func(first, end int) float64) float64 {
	terms := make([]float64, n/verticesPerChunk+1)
	cores.Chunks(n, verticesPerChunk, func(first, end int) { terms[first/verticesPerChunk] = term(first, end) })
	return floats.Sum(terms)
}

// powerIteration takes steps from any ranks that sum to 1, until they are right.
func (w *randomWalk) powerIteration(rank []float64) ([]float64, error) {
	n := len(rank)
	next := hugepage.Make[float64](n)
	// Each round multiplies the error by damping at most.
	for bound := 2.0; bound > rankTolerance; rank, next = next, rank {
		if err := w.tick(bound); err != nil {
			return nil, err
		}
		followed := sumOfChunks(n, func(first, end int) float64 {
			w.step(next, rank, first, end)
			return floats.Sum(next[first:end])
		})
		jump := max(1-followed, 0) / float64(n)
		change := sumOfChunks(n, func(first, end int) float64 {
			floats.AddConst(jump, next[first:end])
			return floats.Distance(rank[first:end], next[first:end], 1)
		})
		bound = w.damping * min(bound, change/(1-w.damping))
	}
	return rank, nil
}

// conjugateGradients brings the ranks of a symmetric graph so near that one more step usually proves them. It
// solves x − step(x) = jump, which is symmetric when each vertex counts inversely to its weight. If rounding defeats
// it, as weights of very different sizes can, it leaves the ranks as they are.
//
// Reference: M. R. Hestenes and E. Stiefel, "Methods of Conjugate Gradients for Solving Linear Systems", 1952.
func (w *randomWalk) conjugateGradients(rank []float64) error {
	n := len(rank)
	x := make([]float64, n)
	scale := make([]float64, n)
	total := floats.Sum(w.leaving)
	isolated := floats.Count(func(weight float64) bool { return weight == 0 }, w.leaving)
	jump := (1 - w.damping) / (float64(n) - w.damping*float64(isolated))
	for v, weight := range w.leaving {
		x[v] = jump
		if weight > 0 {
			x[v] = jump / (1 - w.damping)
			scale[v] = total / weight
		}
	}
	residual := make([]float64, n)
	square := sumOfChunks(n, func(first, end int) (sum float64) {
		w.step(residual, x, first, end)
		for v := first; v < end; v++ {
			residual[v] += jump - x[v]
			sum += scale[v] * residual[v] * residual[v]
		}
		return sum
	})
	direction := hugepage.Make[float64](n)
	copy(direction, residual)
	image := make([]float64, n)
	bound := floats.Norm(residual, 1) / (1 - w.damping)
	for rounds := 40 / math.Sqrt(1-w.damping); rounds > 0 && bound > rankTolerance/2; rounds-- {
		if err := w.tick(bound); err != nil {
			return err
		}
		stride := square / sumOfChunks(n, func(first, end int) (sum float64) {
			w.step(image, direction, first, end)
			for v := first; v < end; v++ {
				image[v] = direction[v] - image[v]
				sum += scale[v] * direction[v] * image[v]
			}
			return sum
		})
		before := square
		square = sumOfChunks(n, func(first, end int) (sum float64) {
			for v := first; v < end; v++ {
				x[v] += stride * direction[v]
				residual[v] -= stride * image[v]
				sum += scale[v] * residual[v] * residual[v]
			}
			return sum
		})
		kept := square / before
		bound = sumOfChunks(n, func(first, end int) (sum float64) {
			for v := first; v < end; v++ {
				direction[v] = residual[v] + kept*direction[v]
				sum += math.Abs(residual[v])
			}
			return sum
		}) / (1 - w.damping)
	}
	if bound < 1 && !slices.ContainsFunc(x, func(share float64) bool { return share < 0 }) {
		floats.ScaleTo(rank, 1/floats.Sum(x), x)
	}
	return nil
}
