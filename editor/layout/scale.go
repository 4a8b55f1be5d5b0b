package layout

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// edgeLength is how long a typical edge comes out. A job counts its lengths in edges.
const edgeLength = 100.0

// medianEdge returns the median length of a sample of the edges between known places, or 0.
// A nil known means all.
func medianEdge(g *graph.Graph, places []point, known []bool) float64 {
	source, target := g.Ends()
	var lengths []float64
	for e := 0; e < len(source); e += len(source)/5000 + 1 {
		u, v := source[e], target[e]
		length := places[u].Sub(places[v]).Length()
		bothKnown := known == nil || known[u] && known[v]
		if bothKnown && length > 0 && length < math.MaxFloat64 {
			lengths = append(lengths, length)
		}
	}
	slices.Sort(lengths)
	if len(lengths) == 0 {
		return 0
	}
	return lengths[len(lengths)/2]
}

// ownScale returns the edge length that suits an existing drawing: the usual one, unless the drawing
// is at quite another scale.
func ownScale(g *graph.Graph, places []point, known []bool) float64 {
	if length := medianEdge(g, places, known); length > 0 && (length < edgeLength/4 || length > 8*edgeLength) {
		return length
	}
	return edgeLength
}

// coordinates scales and shifts places, and rounds them.
func coordinates(places []point, scale float64, shift point) (x, y []float64) {
	x, y = make([]float64, len(places)), make([]float64, len(places))
	round := rounding(scale)
	for v, p := range places {
		p = round(p.Times(scale).Add(shift))
		x[v], y[v] = p.X, p.Y
	}
	return x, y
}

// rounding returns a function that rounds to a ten-thousandth of an edge of some length, to keep files short.
func rounding(scale float64) func(point) point {
	steps := math.Pow(10, max(0, 4-math.Floor(math.Log10(scale))))
	return func(p point) point {
		return point{X: math.Round(p.X*steps)/steps + 0, Y: math.Round(p.Y*steps)/steps + 0}
	}
}
