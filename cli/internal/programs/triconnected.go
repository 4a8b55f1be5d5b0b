package programs

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var triconnectedComponents = program[serial.SPQRForest]{
	name:  "triconnected-components",
	title: "Triconnected components (sequential)",
	menu:  "Connectivity",
	help:  "Marks the pairs of vertices whose loss would split a block, and colours the SPQR pieces between them.",
	params: []param.Spec{
		{
			Name:    "partners",
			Title:   "Partners to list",
			Type:    param.Int,
			Default: "8",
			Min:     new(1.0),
			Help:    "The most separation pairs to list for one vertex.",
		},
	},
	methods: serialOnly("hopcroft-tarjan", "Hopcroft-Tarjan", withDefaults(serial.TriconnectedComponents)),
	check:   checkTriconnected,
	present: presentTriconnected,
}

var pieceKinds = []struct {
	letter    byte
	key, noun string
}{
	{serial.RigidPiece, "rigid_pieces", "rigid piece"},
	{serial.SeriesPiece, "series_pieces", "cycle"},
	{serial.ParallelPiece, "parallel_pieces", "bond"},
	{serial.CutEdgePiece, "cut_edges", "cut edge"},
}

func presentTriconnected(job *Job, t serial.SPQRForest) {
	g := job.graph()
	kinds := make([]string, g.NumEdges())
	for e, piece := range t.Piece {
		if piece >= 0 {
			kinds[e] = string(t.Kind[piece : piece+1])
		}
	}
	g.Edges.Put(numberColumn("piece", t.Piece, 1))
	g.Edges.Put(graph.TextColumn("piece_kind", kinds))
	job.show(except("0", edgeColours("piece", "Piece")),
		except("Q", edgeLabels("piece_kind", "Rigid, Series or Parallel")))
	var tally []string
	for _, kind := range pieceKinds {
		count := countOf(t.Kind, kind.letter)
		job.count(kind.key, count)
		if count > 0 {
			tally = append(tally, words.Count(count, kind.noun))
		}
	}

	pairs := job.showSeparationPairs(t)
	connected := greatest(t.Block) == 1 && !hasLoneVertex(g)
	triconnected := connected && pairs == 0 && g.NumVertices() > 3
	job.Report.Result["triconnected"] = graph.BoolValue(triconnected)
	job.Report.Result["separation_pairs"] = graph.IntValue(pairs)
	points := countOf(t.Articulation, true)
	switch {
	case triconnected:
		job.Report.Summary = "The graph is triconnected: the loss of any two vertices splits nothing."
		return
	case pairs > 0:
		job.summarise("The graph is not triconnected: it has %s, and the loss of any one pair would split its block.",
			words.Count(pairs, "separation pair"))
	case points > 0:
		job.summarise("No block has a separation pair, but the graph is not triconnected: it has %s.",
			words.Count(points, "articulation point"))
	case g.NumVertices() < 4:
		job.summarise("The graph has no separation pair, but it takes four vertices to be triconnected.")
	default:
		job.summarise("No block has a separation pair, but the graph is not triconnected, because it is not connected.")
	}
	if len(tally) > 0 {
		job.addSentence("It is made of %s.", words.List(tally, "and"))
	}
}

// hasLoneVertex reports whether some vertex has no edge to another.
func hasLoneVertex(g *graph.Graph) bool {
	joined := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; u != v {
			joined[u] = true
			joined[v] = true
		}
	}
	return slices.Contains(joined, false)
}

// showSeparationPairs marks the vertices of the pairs, lists the ids of their partners, and counts the pairs.
func (j *Job) showSeparationPairs(f serial.SPQRForest) int64 {
	g := j.graph()
	most := j.mostPartners()
	pairs, partners := f.SeparationPairs(g, most+1)
	inPair := make([]bool, len(partners))
	lists := make([]string, len(partners))
	for v, others := range partners {
		inPair[v] = len(others) > 0
		lists[v] = partnerList(g, others, most)
	}
	j.markVertices("separation", "In a separation pair", inPair)
	g.Vertices.Put(graph.TextColumn("partners", lists))
	return pairs
}

func (j *Job) mostPartners() int { return min(j.Params.Int("partners"), j.graph().NumVertices()) }

func partnerList(g *graph.Graph, partners []int32, most int) string {
	var ids []string
	for _, w := range slices.Sorted(slices.Values(partners[:min(len(partners), most)])) {
		ids = append(ids, g.ID(int(w)))
	}
	if len(partners) > most {
		ids = append(ids, "…")
	}
	return strings.Join(ids, "; ")
}

func checkTriconnected(a *audit, proof serial.SPQRForest) {
	g := a.graph()
	most := a.mostPartners()
	_, partners := proof.SeparationPairs(g, most+1)
	proof.Piece = a.edges.numbers("piece", 1)
	pairs := a.figure("separation_pairs", graph.Int).Int()
	a.passes(check.BiconnectedComponents(g, proof.Block, proof.Articulation))
	if !a.passes(check.SeparationPairs(g, proof, most+1, pairs, partners)) {
		return
	}
	a.edges.expect("piece_kind", graph.Text, func(e int) graph.Value {
		if proof.Piece[e] < 0 {
			return graph.Value{}
		}
		return graph.TextValue(string(rune(proof.Kind[proof.Piece[e]])))
	})
	a.vertices.expectMarks("separation", func(v int) bool { return len(partners[v]) > 0 })
	a.vertices.expect("partners", graph.Text, func(v int) graph.Value {
		return graph.TextValue(partnerList(g, partners[v], most))
	})
	for _, kind := range pieceKinds {
		a.expectCount(kind.key, countOf(proof.Kind, kind.letter))
	}
	connected := check.ConnectedComponents(g, make([]int32, g.NumVertices())) == nil
	biconnected := connected && !slices.Contains(proof.Articulation, true)
	a.expect("triconnected", graph.BoolValue(biconnected && pairs == 0 && g.NumVertices() > 3))
}
