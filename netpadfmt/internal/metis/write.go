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
