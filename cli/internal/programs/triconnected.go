package programs

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/spqr"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

type triconnectedPieces struct {
	spqr.Forest
	blocks, articulationPoints int
}

var triconnectedComponents = program[triconnectedPieces]{
	name: "triconnected-components", title: "Triconnected components (sequential)", menu: "Connectivity",
	help: "Marks the pairs of vertices whose loss would split a block, and colours the SPQR pieces between them.",
	params: []param.Spec{{Name: "partners", Title: "Partners to list", Type: param.Int, Default: "8", Min: new(1.0),
		Help: "The most separation pairs to list for one vertex."}},
	methods: []method[triconnectedPieces]{serially("hopcroft-tarjan", "Hopcroft-Tarjan", func(g *graph.Graph) triconnectedPieces {
		block, articulation := serial.BiconnectedComponents(g)
		return triconnectedPieces{spqr.Decompose(g, block), greatest(block), countOf(articulation, true)}
	})},
	check: func(job *Job, t triconnectedPieces) error {
		return check.TriconnectedComponents(job.graph(), t.Piece, t.Kind, t.Ends, t.Sides)
	},
	present: presentTriconnected,
}

var pieceKinds = []struct {
	letter    byte
	key, noun string
}{
	{spqr.Rigid, "rigid_pieces", "rigid piece"}, {spqr.Series, "series_pieces", "cycle"},
	{spqr.Parallel, "parallel_pieces", "bond"}, {spqr.Single, "cut_edges", "cut edge"},
}

func presentTriconnected(job *Job, t triconnectedPieces) {
	g := job.graph()
	kinds := make([]string, g.NumEdges())
	for e, piece := range t.Piece {
		if piece >= 0 {
			kinds[e] = string(t.Kind[piece : piece+1])
		}
	}
	g.Edges.Put(numberColumn("piece", t.Piece, 1))
	g.Edges.Put(graph.TextColumn("piece_kind", kinds))
	job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Color, Column: "piece", Legend: "Piece", Except: "0"},
		netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Label, Column: "piece_kind", Except: "Q", Legend: "Rigid, Series or Parallel"})
	var tally []string
	for _, kind := range pieceKinds {
		count := countOf(t.Kind, kind.letter)
		job.count(kind.key, count)
		if count > 0 {
			tally = append(tally, words.Count(count, kind.noun))
		}
	}

	pairs, connected := job.showSeparationPairs(t.Forest), t.blocks == 1 && !hasLoneVertex(g)
	triconnected := connected && pairs == 0 && g.NumVertices() > 3
	job.Report.Result["triconnected"] = graph.BoolValue(triconnected)
	job.Report.Result["separation_pairs"] = graph.IntValue(pairs)
	verdict := "The graph is not triconnected: it has " + words.Count(pairs, "separation pair") + ", and the loss of any one pair would split its block."
	switch {
	case triconnected:
		job.Report.Summary = "The graph is triconnected: the loss of any two vertices splits nothing."
		return
	case pairs > 0:
	case t.articulationPoints > 0:
		verdict = "No block has a separation pair, but the graph is not triconnected: it has " + words.Count(t.articulationPoints, "articulation point") + "."
	case g.NumVertices() < 4:
		verdict = "The graph has no separation pair, but it takes four vertices to be triconnected."
	default:
		verdict = "No block has a separation pair, but the graph is not triconnected, because it is not connected."
	}
	job.Report.Summary = verdict
	if len(tally) > 0 {
		job.Report.Summary += fmt.Sprintf(" It is made of %s.", words.List(tally, "and"))
	}
}

// hasLoneVertex reports whether some vertex has no edge to another.
func hasLoneVertex(g *graph.Graph) bool {
	joined := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; u != v {
			joined[u], joined[v] = true, true
		}
	}
	return slices.Contains(joined, false)
}

// showSeparationPairs marks the vertices of the pairs, lists the ids of their partners, and counts the pairs.
func (j *Job) showSeparationPairs(f spqr.Forest) int64 {
	g := j.graph()
	most := min(j.Params.Int("partners"), g.NumVertices())
	pairs, partners := f.SeparationPairs(g, most+1)
	inPair, lists := make([]bool, len(partners)), make([]string, len(partners))
	var ids []string
	for v, others := range partners {
		ids = ids[:0]
		for _, w := range slices.Sorted(slices.Values(others[:min(len(others), most)])) {
			ids = append(ids, g.ID(int(w)))
		}
		if len(others) > most {
			ids = append(ids, "…")
		}
		inPair[v], lists[v] = len(others) > 0, strings.Join(ids, "; ")
	}
	j.markVertices("separation", "In a separation pair", inPair)
	g.Vertices.Put(graph.TextColumn("partners", lists))
	return pairs
}
