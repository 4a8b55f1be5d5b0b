package metis

import (
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// Write writes the simple undirected graph that METIS needs, with the weights if they are whole numbers.
func Write(out *codec.Output, g *graph.Graph) error {
	out.LoseIDs(g)
	out.LoseDirections(g)
	g = out.Simple(g)
	vertexWeight, edgeWeight := wholeWeights(&g.Vertices, 0), wholeWeights(&g.Edges, 1)
	out.LoseColumns(g, vertexWeight, edgeWeight)
	warnOfOverflow(out, vertexWeight, "vertices'", 1)
	warnOfOverflow(out, edgeWeight, "edges'", 2)
	out.Int(g.NumVertices()).Text(" ").Int(g.NumEdges())
	switch {
	case vertexWeight != nil && edgeWeight != nil:
		out.Text(" 011")
	case vertexWeight != nil:
		out.Text(" 010")
	case edgeWeight != nil:
		out.Text(" 001")
	}
	out.Line()
	adjacency := g.Adjacency()
	for v := range g.NumVertices() {
		gap := ""
		if vertexWeight != nil {
			out.Int(int(vertexWeight.At(v).Int()))
			gap = " "
		}
		neighbours, edges := adjacency.At(v)
		for i, w := range neighbours {
			out.Text(gap).Int(int(w) + 1)
			if edgeWeight != nil {
				out.Text(" ").Int(int(edgeWeight.At(int(edges[i])).Int()))
			}
			gap = " "
		}
		out.Line()
	}
	return nil
}

// warnOfOverflow checks the sum of the weights, each counted as often as it is listed, since METIS adds them up.
func warnOfOverflow(out *codec.Output, weights *graph.Column, whose string, listings float64) {
	if weights == nil {
		return
	}
	sum := 0.0
	for _, weight := range weights.Floats() {
		sum += listings * weight
	}
	if sum > math.MaxInt32 {
		out.Warn("the %s weights add up to more than the 32 bits that METIS is usually built with; "+
			"scale them down, or use a 64-bit METIS", whose)
	}
}

// wholeWeights returns t's weights if they are all whole numbers from least up, and otherwise nil.
func wholeWeights(t *graph.Table, least float64) *graph.Column {
	c := look.Complete(t.Column("weight"))
	if c == nil || !look.IsNumber(c.Kind()) {
		return nil
	}
	for _, weight := range c.Floats() {
		if weight != math.Trunc(weight) || weight < least || weight > 1<<53 {
			return nil
		}
	}
	return c
}
