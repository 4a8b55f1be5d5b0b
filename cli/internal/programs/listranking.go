package programs

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

type ranks struct {
	rank     []int32
	followed bool // the lists run along the edges, from source to target
}

var listRanking = program[ranks]{
	name:          "list-ranking",
	title:         "List ranking",
	menu:          "Building blocks",
	usesDirection: true,
	help:          "On a graph of paths, finds how far each vertex is from the end of its path.",
	methods: []method[ranks]{
		rankWith("erew", "Pointer jumping, exclusive reads", kernel.ListRank),
		rankWith("crew", "Pointer jumping, concurrent reads", kernel.ListRankCREW),
		rankWith("acu", "One at a time, on the ACU", kernel.ListRankACU),
	},
	check:   checkRanks,
	present: presentRanks,
}

func rankWith(algorithm, title string, rank func(maspar.Int) maspar.Int) method[ranks] {
	m := onMachine(algorithm, title, func(_ *Job, g apps.Graph) ranks {
		succ, followed := apps.Successors(g)
		return ranks{rank(succ).BlockOut(), followed}
	})
	simulate := m.compute
	m.compute = func(job *Job) (ranks, error) {
		if err := requirePaths(job.graph()); err != nil {
			const remedy = "remove an edge there, or run euler-tour, which takes any graph"
			return ranks{}, fmt.Errorf("list ranking needs a graph of paths, but %w; %s", err, remedy)
		}
		aligned := *job
		if job.graph().Mixed() {
			aligned.File = job.File.WithGraph(alignedWithArcs(job.graph()))
		}
		return simulate(&aligned)
	}
	return m
}

// alignedWithArcs returns a copy of a graph of paths whose undirected edges point the way of an arc in their path,
// or else towards its later end.
func alignedWithArcs(g *graph.Graph) *graph.Graph {
	adjacency := g.Adjacency()
	source, _ := g.Ends()
	directions := g.Directions()
	turned := make([]bool, g.NumEdges())
	walked := make([]bool, g.NumEdges())
	for end := range int32(g.NumVertices()) {
		if adjacency.Degree(int(end)) != 1 {
			continue
		}
		var twoWay []int32
		backwards := false
		for v := end; ; {
			neighbours, edges := adjacency.At(int(v))
			i := slices.IndexFunc(edges, func(e int32) bool { return !walked[e] })
			if i < 0 {
				break
			}
			e := edges[i]
			walked[e] = true
			if directions.IsArc(int(e)) {
				backwards = source[e] != v
			} else {
				turned[e] = source[e] != v
				twoWay = append(twoWay, e)
			}
			v = neighbours[i]
		}
		for _, e := range twoWay {
			turned[e] = turned[e] != backwards
		}
	}
	aligned := g.Clone()
	links.Turn(aligned, turned)
	return aligned
}

func requirePaths(g *graph.Graph) error {
	adjacency := g.Adjacency()
	for v := range g.NumVertices() {
		if degree := adjacency.Degree(v); degree > 2 {
			return fmt.Errorf("vertex %s has degree %d", g.ID(v), degree)
		}
	}
	source, _ := g.Ends()
	for e, cut := range serial.CutEdges(g) {
		if !cut {
			return fmt.Errorf("vertex %s lies on a cycle", g.ID(int(source[e])))
		}
	}
	return nil
}

func presentRanks(job *Job, r ranks) {
	var longest int32
	for _, rank := range r.rank {
		longest = max(longest, rank+1)
	}
	lists := countOf(r.rank, 0)
	job.graph().Vertices.Put(numberColumn("rank", r.rank, 0))
	job.count("lists", lists)
	job.show(vertexGradient("rank", "Links to the tail"), vertexLabels("rank", ""))
	job.summarise("Each vertex shows its distance from the tail of its list. The graph has %s; the longest has %s.",
		words.Count(lists, "list"), words.Count(longest, "vertex"))
	if job.graph().Directed && !r.followed {
		job.warn("the edges of a path do not all point the same way; directions were ignored")
	}
}

func checkRanks(a *audit, r ranks) {
	g := a.graph()
	rank := a.vertices.numbers("rank", 0)
	a.passes(check.ListRank(g, rank, r.followed))
	a.expectCount("lists", g.NumVertices()-g.NumEdges())
}
