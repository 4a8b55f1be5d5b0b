package classic

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// tie is the relative difference within which two sums of lengths count as equal.
const tie = 1e-12

// Betweenness sums, over all pairs of vertices, the share of their shortest paths that pass through each other
// vertex and along each edge. Parallel edges make different paths. Sums of lengths that agree to twelve figures
// tie, so lengths must be positive and none a [HiddenLength]. It takes O(nm log n) time on all cores, and tells
// progress of the fraction done.
//
// Gonum's weighted betweenness lists every shortest path, of which a grid has exponentially many.
//
// Reference: U. Brandes, "A Faster Algorithm for Betweenness Centrality", 2001.
func Betweenness(g *graph.Graph, lengths []float64, progress func(float64)) (ofVertex, ofEdge []float64) {
	// Each lane has its own sources, so that the rounding does not depend on the number of cores.
	const lanes, sourcesPerTurn = 16, 16
	n, out := g.NumVertices(), newArcs(g, forwards)
	tallies := make([]*tally, min(lanes, n/sourcesPerTurn+1))
	for i := range tallies {
		tallies[i] = &tally{sweeper: newSweeper(out, lengths), paths: make([]pathCount, n), beyond: make([]float64, n),
			ofVertex: make([]float64, n), ofEdge: make([]float64, g.NumEdges())}
	}
	for done := 0; done < n; done += len(tallies) * sourcesPerTurn {
		progress(float64(done) / float64(n))
		cores.Each(len(tallies), func(lane int) {
			first := done + lane*sourcesPerTurn
			for source := first; source < min(first+sourcesPerTurn, n); source++ {
				tallies[lane].addSource(int32(source))
			}
		})
	}
	ofVertex, ofEdge = tallies[0].ofVertex, tallies[0].ofEdge
	for _, t := range tallies[1:] {
		floats.Add(ofVertex, t.ofVertex)
		floats.Add(ofEdge, t.ofEdge)
	}
	if !g.Directed { // each pair was counted from both ends
		floats.Scale(0.5, ofVertex)
		floats.Scale(0.5, ofEdge)
	}
	return ofVertex, ofEdge
}

// HiddenLength returns an edge so short beside the diameter that a path with it could tie with one without, or −1.
// It measures the diameter, which costs as much as [Betweenness], only if some edge is that short beside the sum of all.
func HiddenLength(g *graph.Graph, lengths []float64) (edge int, diameter float64) {
	edge = none
	source, target := g.Ends()
	for e, length := range lengths {
		if source[e] != target[e] && (edge == none || length < lengths[edge]) {
			edge = e
		}
	}
	if edge == none || lengths[edge] > 2*tie*totalWeight(g, lengths) {
		return none, 0
	}
	diameter, _ = Distances(g, lengths)
	if lengths[edge] > 2*tie*diameter {
		return none, 0
	}
	return edge, diameter
}

type tally struct {
	*sweeper
	paths            []pathCount // from the source
	beyond           []float64   // the source's share of a vertex's betweenness
	steps            []step      // the arcs on shortest paths, those from nearer vertices first
	ofVertex, ofEdge []float64
}

type step struct {
	tail int32
	arc
}

func (t *tally) addSource(source int32) {
	t.sweep(source)
	for _, v := range t.order {
		t.paths[v], t.beyond[v] = pathCount{}, 0
	}
	t.paths[source].fraction, t.steps = 1, t.steps[:0]
	for _, u := range t.order {
		d := t.distance[u]
		t.distance[u] = math.Inf(-1) // so that no step leads back to it, even if rounding hides a length
		for _, a := range t.from(u) {
			if d+t.length(a) <= t.distance[a.head]*(1+tie) {
				t.paths[a.head].add(t.paths[u])
				t.steps = append(t.steps, step{u, a})
			}
		}
	}
	for _, s := range slices.Backward(t.steps) {
		share := t.paths[s.tail].over(t.paths[s.head]) * (1 + t.beyond[s.head])
		t.beyond[s.tail] += share
		t.ofEdge[s.edge] += share
	}
	for _, v := range t.order[1:] {
		t.ofVertex[v] += t.beyond[v]
	}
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
		*c, more.fraction = pathCount{math.Ldexp(c.fraction, c.exponent-common), common}, math.Ldexp(more.fraction, more.exponent-common)
	}
	c.fraction += more.fraction
	if c.fraction > 1<<stride {
		*c = pathCount{c.fraction / (1 << stride), c.exponent + stride}
	}
}

func (c pathCount) over(whole pathCount) float64 {
	if c.exponent == whole.exponent {
		return c.fraction / whole.fraction
	}
	return math.Ldexp(c.fraction/whole.fraction, c.exponent-whole.exponent)
}
