package edgelist

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// Write writes an edge on each line, and nothing else, since some readers take no comments.
func Write(out *codec.Output, g *graph.Graph) error {
	out.LoseDirections(g)
	writeEdges(out, g, " ", g.NumEdges() == 0 || startsWithCounts(g))
	return nil
}

// WriteSNAP writes the edges with tabs, under SNAP's comments.
func WriteSNAP(out *codec.Output, g *graph.Graph) error {
	g = out.LoseTwoWayEdges(g)
	if g.Directed {
		out.Line("# Directed graph")
	} else {
		out.Line("# Undirected graph")
	}
	writeEdges(out, g, "\t", true)
	return nil
}

func writeEdges(out *codec.Output, g *graph.Graph, gap string, withCounts bool) {
	weight := look.Weights(g)
	out.LoseColumns(g, weight)
	out.LoseIsolated(g)
	if withCounts {
		joined := g.NumVertices() - codec.Isolated(g)
		out.Text("# Nodes: ").Int(joined).Text(" Edges: ").Int(g.NumEdges()).Line()
	}
	writeID := func(v int32) { out.Buffer = g.AppendID(out.Buffer, int(v)) }
	if !codec.AllIDs(g, func(_ int, id []byte) bool { return codec.IsWord(id) }) {
		out.Lose("ids with spaces or punctuation, so the vertices are numbered in order")
		writeID = func(v int32) { out.Int(int(v) + 1) }
	}
	source, target := g.Ends()
	for e := range source {
		writeID(source[e])
		out.Text(gap)
		writeID(target[e])
		if w := look.At(weight, e); !w.Missing() {
			out.Text(gap)
			out.Buffer = codec.AppendPointed(out.Buffer, w)
		}
		out.Line()
	}
}
