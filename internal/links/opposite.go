package links

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// Opposites pairs arcs from u to v with arcs from v to u, one to one, so that parallel streets stay parallel.
// It gives each edge the one that stands for its link: itself, or its opposite if that is lighter or, of equals,
// earlier. Equal weights are paired first, and weight may be nil. An arc that a column called oneway marks, as in
// OpenStreetMap's data, is a street of its own.
func Opposites(g *graph.Graph, weight *graph.Column) (link []int32) {
	link = upTo(g.NumEdges())
	source, _ := g.Ends()
	mayPair := pairable(g)
	byWeight := func(e, f int32) int { return compareWeights(weight, e, f) }
	pair := func(e, f int32) {
		if order := byWeight(e, f); order > 0 || order == 0 && e > f {
			e, f = f, e
		}
		link[f] = e
	}
	var out, back []int32
	for bundle := range bundles(g) {
		out, back = out[:0], back[:0]
		for _, e := range bundle {
			switch {
			case !mayPair(int(e)):
			case source[e] == source[bundle[0]]:
				out = append(out, e)
			default:
				back = append(back, e)
			}
		}
		slices.SortStableFunc(out, byWeight)
		slices.SortStableFunc(back, byWeight)
		match(out, back, byWeight, pair)
	}
	return link
}

// Repeats marks the later arc of each pair of opposite arcs that have the same cell in a column.
func Repeats(g *graph.Graph, c *graph.Column) []bool {
	repeats := make([]bool, g.NumEdges())
	source, target := g.Ends()
	mayPair := pairable(g)
	type arc struct {
		from int32
		cell graph.Value
	}
	waiting := map[arc]int{}
	for bundle := range bundles(g) {
		clear(waiting)
		for _, e := range bundle {
			cell := c.At(int(e))
			switch opposite := (arc{target[e], cell}); {
			case !mayPair(int(e)) || source[e] == target[e]:
			case waiting[opposite] > 0:
				waiting[opposite]--
				repeats[e] = true
			default:
				waiting[arc{source[e], cell}]++
			}
		}
	}
	return repeats
}

// match pairs the equal edges of two sorted lists, and then as many of the others as it can. It uses up both.
func match(a, b []int32, compare func(e, f int32) int, pair func(e, f int32)) {
	restA, restB := a[:0], b[:0]
	for len(a) > 0 && len(b) > 0 {
		switch order := compare(a[0], b[0]); {
		case order < 0:
			restA = append(restA, a[0])
			a = a[1:]
		case order > 0:
			restB = append(restB, b[0])
			b = b[1:]
		default:
			pair(a[0], b[0])
			a, b = a[1:], b[1:]
		}
	}
	restA, restB = append(restA, a...), append(restB, b...)
	for i := range min(len(restA), len(restB)) {
		pair(restA[i], restB[i])
	}
}

func pairable(g *graph.Graph) func(e int) bool {
	directions := g.Directions()
	oneWay := g.Edges.Column("oneway")
	if oneWay == nil {
		return directions.IsArc
	}
	return func(e int) bool {
		said := strings.ToLower(oneWay.At(e).String())
		return directions.IsArc(e) && said != "true" && said != "yes" && said != "1"
	}
}

// MostlyOpposite reports whether [Opposites] would pair more than half of the arcs that are no self-loops.
// Of a large graph it judges a sample of the pairs of vertices, in one pass and little memory.
func MostlyOpposite(g *graph.Graph) bool {
	if !g.Directed {
		return false
	}
	return SampleOf(g.NumEdges()).Tally(g).Mostly()
}

// Sample picks the pairs of vertices by which a graph is judged.
type Sample struct{ threshold uint64 }

// SampleOf returns the sample for a graph of so many edges.
func SampleOf(edges int) Sample {
	const size = 1 << 14
	return Sample{^uint64(0) / uint64(edges/size+1)}
}

// Has reports whether the edges between u and v are in the sample.
func (s Sample) Has(u, v int32) bool { return hashOfPair(u, v) <= s.threshold && u != v }

// Tally counts arcs, and those of them that have an opposite.
type Tally struct{ Arcs, Paired int }

// Mostly reports whether more than half are paired.
func (t Tally) Mostly() bool { return 2*t.Paired > t.Arcs }

// Tally counts the arcs of g that are in the sample.
func (s Sample) Tally(g *graph.Graph) (t Tally) {
	source, target := g.Ends()
	directions := g.Directions()
	mayPair := pairable(g)
	waiting := map[[2]int32]int{}
	for e, u := range source {
		v := target[e]
		if !s.Has(u, v) || !directions.IsArc(e) {
			continue
		}
		t.Arcs++
		switch {
		case !mayPair(e):
		case waiting[[2]int32{v, u}] > 0:
			waiting[[2]int32{v, u}]--
			t.Paired += 2
		default:
			waiting[[2]int32{u, v}]++
		}
	}
	return t
}

func hashOfPair(u, v int32) uint64 {
	const golden = 0x9e3779b97f4a7c15
	hash := (uint64(min(u, v))<<32 | uint64(max(u, v))) * golden
	return (hash ^ hash>>32) * golden
}
