package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// Centrality holds a score for each vertex and for each edge.
type Centrality struct {
	OfVertex, OfEdge []float64
}

// RoundingError names an edge so short beside the diameter that a path with it could tie with one without.
type RoundingError struct {
	Edge     int
	Diameter float64
}

func (e *RoundingError) Error() string {
	return fmt.Sprintf("rounding would lose the length of edge %d in paths up to %g long", e.Edge+1, e.Diameter)
}

// Betweenness sums, over all pairs of vertices, the share of their shortest paths that pass through each other
// vertex and along each edge. The sums are not normalised, and an undirected graph counts each pair once, where a
// directed or mixed one counts it each way. Parallel edges make different paths, and self-loops lie on none.
//
// The weights are lengths, and must be positive. Sums of them that agree to twelve figures tie, so a length below
// 2 parts in 10¹² of the diameter gives a [*RoundingError].
//
// Cost: O(nm log n) time, spread over the cores. It reports progress, and stops when ctx ends.
//
// Reference: U. Brandes, "A Faster Algorithm for Betweenness Centrality", 2001.
func Betweenness(ctx context.Context, g *graph.Graph, o Options) (Centrality, error) {
	lengths, err := o.weights(g, positiveWeights)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return Centrality{}, err
	}
	if err := requireVisibleLengths(ctx, g, lengths); err != nil {
		return Centrality{}, err
	}

	// Gonum's weighted betweenness lists every shortest path, of which a grid has exponentially many.
	// Here each lane has its own sources, so that the rounding does not depend on the number of cores.
	const mostLanes, sourcesPerTurn = 16, 16
	n := g.NumVertices()
	out := newMetric(g, lengths)
	lanes := make([]Centrality, min(mostLanes, n/sourcesPerTurn+1))
	for i := range lanes {
		lanes[i] = Centrality{OfVertex: make([]float64, n), OfEdge: make([]float64, g.NumEdges())}
	}
	idle := make(chan *accumulator, len(lanes))
	for range min(len(lanes), runtime.GOMAXPROCS(0)) {
		idle <- &accumulator{singleSource: newSingleSource(out), of: make([]brandes, n)}
	}
	for done := 0; done < n; done += len(lanes) * sourcesPerTurn {
		o.report(float64(done) / float64(n))
		cores.Each(len(lanes), func(lane int) {
			t := <-idle
			first := done + lane*sourcesPerTurn
			for source := first; source < min(first+sourcesPerTurn, n) && ctx.Err() == nil; source++ {
				t.addSource(int32(source), lanes[lane])
			}
			idle <- t
		})
		if err := ctx.Err(); err != nil {
			return Centrality{}, err
		}
	}
	sum := lanes[0]
	for _, lane := range lanes[1:] {
		floats.Add(sum.OfVertex, lane.OfVertex)
		floats.Add(sum.OfEdge, lane.OfEdge)
	}
	if !g.Directed { // each pair was counted from both ends
		floats.Scale(0.5, sum.OfVertex)
		floats.Scale(0.5, sum.OfEdge)
	}
	return sum, nil
}

// requireVisibleLengths looks for a [*RoundingError]. The diameter costs as much as the betweenness, so it is
// measured only if some edge is too short beside the sum of all.
func requireVisibleLengths(ctx context.Context, g *graph.Graph, lengths []float64) error {
	shortest := none
	source, target := g.Ends()
	for e, length := range lengths {
		if source[e] != target[e] && (shortest == none || length < lengths[shortest]) {
			shortest = e
		}
	}
	if shortest == none || lengths[shortest] > 2*tie*totalWeight(g, lengths) {
		return nil
	}
	distances, err := Distances(ctx, g, Options{Weights: lengths})
	if err != nil {
		return err
	}
	if lengths[shortest] > 2*tie*distances.Diameter {
		return nil
	}
	return &RoundingError{Edge: shortest, Diameter: distances.Diameter}
}

// accumulator works out the dependencies of one source after another.
type accumulator struct {
	*singleSource
	of []brandes
}

type brandes struct {
	paths      float64 // Brandes's σ: the shortest paths from the source
	dependency float64 // his δ: the source's share of a vertex's betweenness
}

func (t *accumulator) addSource(source int32, sum Centrality) {
	t.searchFrom(source)
	tight, of := t.tightArcs(), t.of
	of[source].paths = 1
	for i := range tight {
		of[tight[i].head].paths += of[tight[i].tail].paths
	}
	var vast []pathCount
	if slices.ContainsFunc(t.order, func(v int32) bool { return of[v].paths > math.MaxFloat64 }) {
		vast = make([]pathCount, len(of))
		vast[source].fraction = 1
		for _, a := range tight {
			vast[a.head].add(vast[a.tail])
		}
	}
	for i := len(tight) - 1; i >= 0; i-- {
		a := &tight[i]
		tail, head := &of[a.tail], &of[a.head]
		share := tail.paths / head.paths
		if vast != nil {
			share = vast[a.tail].over(vast[a.head])
		}
		share *= 1 + head.dependency
		tail.dependency += share
		sum.OfEdge[a.edge] += share
	}
	of[source] = brandes{}
	for _, v := range t.order {
		sum.OfVertex[v] += of[v].dependency
		of[v] = brandes{}
	}
}

// tightArcs keeps the offers that lie on shortest paths. None leads back, since every length is visible.
func (t *accumulator) tightArcs() []offer {
	if t.uniform {
		return t.offers
	}
	distance, offers, kept := t.distance, t.offers, 0
	for _, o := range offers {
		offers[kept] = o
		kept += oneIf(o.length <= distance[o.head]*(1+tie))
	}
	return offers[:kept]
}

// pathCount is fraction · 2^exponent. A chain of 1,024 doubled edges has more paths than a float64 can count.
type pathCount struct {
	fraction float64
	exponent int
}

func (c *pathCount) add(more pathCount) {
	const stride = 500
	if c.exponent != more.exponent {
		common := max(c.exponent, more.exponent)
		*c = pathCount{math.Ldexp(c.fraction, c.exponent-common), common}
		more.fraction = math.Ldexp(more.fraction, more.exponent-common)
	}
	c.fraction += more.fraction
	if c.fraction > 1<<stride {
		*c = pathCount{c.fraction / (1 << stride), c.exponent + stride}
	}
}

func (c pathCount) over(whole pathCount) float64 {
	return math.Ldexp(c.fraction/whole.fraction, c.exponent-whole.exponent)
}
