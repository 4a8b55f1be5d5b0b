package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// tie is the relative difference within which two sums of lengths count as equal.
const tie = 1e-12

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
	lanes := make([]*accumulator, min(mostLanes, n/sourcesPerTurn+1))
	for i := range lanes {
		lanes[i] = &accumulator{
			singleSource: newSingleSource(out),
			paths:        make([]pathCount, n),
			dependency:   make([]float64, n),
			tight:        make([]tightArc, g.NumEdges()+1),
			ofVertex:     make([]float64, n),
			ofEdge:       make([]float64, g.NumEdges()),
		}
	}
	for done := 0; done < n; done += len(lanes) * sourcesPerTurn {
		o.report(float64(done) / float64(n))
		cores.Each(len(lanes), func(lane int) {
			first := done + lane*sourcesPerTurn
			for source := first; source < min(first+sourcesPerTurn, n) && ctx.Err() == nil; source++ {
				lanes[lane].addSource(int32(source))
			}
		})
		if err := ctx.Err(); err != nil {
			return Centrality{}, err
		}
	}
	sum := Centrality{OfVertex: lanes[0].ofVertex, OfEdge: lanes[0].ofEdge}
	for _, lane := range lanes[1:] {
		floats.Add(sum.OfVertex, lane.ofVertex)
		floats.Add(sum.OfEdge, lane.ofEdge)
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

// accumulator sums the dependencies of some sources.
type accumulator struct {
	*singleSource
	paths            []pathCount // Brandes's σ: the shortest paths from the source
	dependency       []float64   // his δ: the source's share of a vertex's betweenness
	tight            []tightArc  // room for each edge once, and one more
	ofVertex, ofEdge []float64
}

type tightArc struct {
	tail int32
	arc
}

func (t *accumulator) addSource(source int32) {
	t.searchFrom(source)
	for _, v := range t.order {
		t.paths[v] = pathCount{}
		t.dependency[v] = 0
	}
	t.paths[source].fraction = 1
	tight := t.tightArcs()
	for _, s := range tight {
		t.paths[s.head].add(t.paths[s.tail])
	}
	for _, s := range slices.Backward(tight) {
		share := t.paths[s.tail].over(t.paths[s.head]) * (1 + t.dependency[s.head])
		t.dependency[s.tail] += share
		t.ofEdge[s.edge] += share
	}
	for _, v := range t.order[1:] {
		t.ofVertex[v] += t.dependency[v]
	}
}

// tightArcs lists the arcs on shortest paths, those from nearer vertices first. It uses up the distances.
func (t *accumulator) tightArcs() []tightArc {
	distance, tight := t.distance, t.tight
	found := 0
	for _, u := range t.order {
		d := distance[u]
		distance[u] = math.Inf(-1) // so that no arc leads back to it, even if rounding hides a length
		for _, a := range t.from(u) {
			tight[found] = tightArc{u, a.arc}
			found += oneIf(d+a.weight <= distance[a.head]*(1+tie))
		}
	}
	return tight[:found]
}

// pathCount is fraction · 2^exponent. A chain of 1,024 doubled edges has more paths than a float64 can count.
type pathCount struct {
	fraction float64
	exponent int
}

func (c *pathCount) add(more pathCount) {
	if sum := c.fraction + more.fraction; c.exponent == more.exponent && sum <= 1<<exponentStride {
		c.fraction = sum
		return
	}
	c.addScaled(more)
}

const exponentStride = 500

func (c *pathCount) addScaled(more pathCount) {
	common := max(c.exponent, more.exponent)
	sum := math.Ldexp(c.fraction, c.exponent-common) + math.Ldexp(more.fraction, more.exponent-common)
	*c = pathCount{sum, common}
	if sum > 1<<exponentStride {
		*c = pathCount{sum / (1 << exponentStride), common + exponentStride}
	}
}

func (c pathCount) over(whole pathCount) float64 {
	ratio := c.fraction / whole.fraction
	if c.exponent != whole.exponent {
		ratio = math.Ldexp(ratio, c.exponent-whole.exponent)
	}
	return ratio
}
