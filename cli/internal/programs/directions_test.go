package programs

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

// matrices describe a small graph by brute force, without the package graph's own reading of directions.
type matrices struct {
	weight         [][]float64 // summed over the ways from u to v
	distance, hops [][]float64
}

func newMatrices(g *graph.Graph) matrices {
	n := g.NumVertices()
	square := func(fill float64) (rows [][]float64) {
		for u := range n {
			rows = append(rows, slices.Repeat([]float64{fill}, n))
			rows[u][u] = 0
		}
		return rows
	}
	m := matrices{square(0), square(math.Inf(1)), square(math.Inf(1))}
	source, target := g.Ends()
	for e, w := range g.Edges.Column("weight").Floats() {
		ways := [][2]int32{{source[e], target[e]}, {target[e], source[e]}}
		if own := g.Edges.Column("directed"); g.Directed && (own == nil || own.At(e) != graph.BoolValue(false)) {
			ways = ways[:1]
		}
		for _, way := range ways {
			u, v := way[0], way[1]
			m.weight[u][v] += w
			m.distance[u][v] = min(m.distance[u][v], w)
			m.hops[u][v] = min(m.hops[u][v], 1)
		}
	}
	for via := range n {
		for u := range n {
			for v := range n {
				m.distance[u][v] = min(m.distance[u][v], m.distance[u][via]+m.distance[via][v])
				m.hops[u][v] = min(m.hops[u][v], m.hops[u][via]+m.hops[via][v])
			}
		}
	}
	return m
}

func (m matrices) reaches(u, v int) bool { return !math.IsInf(m.hops[u][v], 1) }

// leastCut tries every set that holds the first vertex and not the second.
func (m matrices) leastCut() float64 {
	least := math.Inf(1)
	for set := 1; set < 1<<len(m.weight); set += 4 {
		var cut float64
		for u, row := range m.weight {
			for v, w := range row {
				cut += w * float64(set>>u&^(set>>v)&1)
			}
		}
		least = min(least, cut)
	}
	return least
}

func (m matrices) modularity(community *graph.Column) (q float64) {
	out, in := make([]float64, len(m.weight)), make([]float64, len(m.weight))
	var total float64
	for u, row := range m.weight {
		for v, w := range row {
			out[u] += w
			in[v] += w
			total += w
		}
	}
	for u, row := range m.weight {
		for v, w := range row {
			if total > 0 && community.At(u) == community.At(v) {
				q += w/total - out[u]*in[v]/total/total
			}
		}
	}
	return q
}

func (m matrices) pageRank() []float64 {
	n := float64(len(m.weight))
	rank := slices.Repeat([]float64{1 / n}, len(m.weight))
	for range 200 {
		next := make([]float64, len(rank))
		for u, row := range m.weight {
			var out float64
			for _, w := range row {
				out += w
			}
			for v, w := range row {
				if out == 0 {
					next[v] += rank[u] / n
				} else {
					next[v] += rank[u] * (0.85*w/out + 0.15/n)
				}
			}
		}
		rank = next
	}
	return rank
}

// outCore tries every set of vertices that holds v.
func (m matrices) outCore(v int) (core int) {
	for set := range 1 << len(m.hops) {
		fewest := len(m.hops) * (set >> v & 1)
		for u, row := range m.hops {
			neighbours := 0
			for w, hops := range row {
				if hops == 1 {
					neighbours += set >> w & 1
				}
			}
			if set>>u&1 == 1 {
				fewest = min(fewest, neighbours)
			}
		}
		core = max(core, fewest)
	}
	return core
}

// Betweenness meets brute force on mixed graphs in package serial.
func TestProgramsFollowMixedDirectionsAsBruteForceDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 5)
		for _, id := range []string{"a", "b"} {
			v := g.AddVertex(id)
			g.AddEdge(rapid.IntRange(0, v).Draw(t, "joined to "+id), v)
		}
		testgraph.Direct(t, g)
		weights := rapid.SliceOfN(rapid.Int64Range(1, 4), g.NumEdges(), g.NumEdges()).Draw(t, "weights")
		g.Edges.Put(graph.IntColumn("weight", weights))
		g.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, marksAt(g.NumVertices(), 0, 1)))
		m := newMatrices(g)
		run := func(name string) *Job { return mustRun(t, name, g, catalogue.Job{}) }
		expect := func(what string, got graph.Value, want float64) {
			if math.Abs(got.Float()-want) > 1e-9 {
				t.Fatalf("%s is %v, want %v", what, got, want)
			}
		}

		route := run("shortest-path").Report.Result
		expect("reachable", route["reachable"], graph.BoolValue(m.reaches(0, 1)).Float())
		if m.reaches(0, 1) {
			expect("the distance", route["distance"], m.distance[0][1])
		}
		expect("the flow", run("maximum-flow").Report.Result["flow"], m.leastCut())
		groups := run("communities")
		community := groups.graph().Vertices.Column("community")
		expect("the modularity", groups.Report.Result["modularity"], m.modularity(community))

		depth := run("breadth-first-order").graph().Vertices.Column("depth")
		strong := run("strongly-connected-components").graph().Vertices.Column("strong_component")
		rank := run("pagerank").graph().Vertices.Column("pagerank")
		cores := mustRun(t, "k-cores", g, catalogue.Job{Params: param.Values{"neighbours": "out"}})
		var reached, diameter float64
		acyclic := true
		for v, wantRank := range m.pageRank() {
			if m.reaches(0, v) {
				reached++
				expect("a depth", depth.At(v), m.hops[0][v])
			}
			least := v
			for u := range g.NumVertices() {
				if m.reaches(u, v) {
					diameter = max(diameter, m.distance[u][v])
				}
				if m.reaches(u, v) && m.reaches(v, u) {
					least = min(least, u)
				}
			}
			acyclic = acyclic && least == v && m.weight[v][v] == 0
			expect("a strong component", strong.At(v), float64(least+1))
			expect("a rank", rank.At(v), wantRank)
			expect("a core number", cores.graph().Vertices.Column("core").At(v), float64(m.outCore(v)))
		}
		expect("what a depth-first search reaches", run("depth-first-order").Report.Result["reached"], reached)
		expect("the diameter", run("statistics").Report.Result["diameter"], diameter)
		if _, err := runVerified("topological-order", g, catalogue.Job{}); (err == nil) != acyclic || failedCheck(err) {
			t.Fatalf("acyclic is %v, but the order gives %v", acyclic, err)
		}
	})
}

func TestListRankingFollowsTheArcsOfAMixedPath(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Paths(t, 8)
		testgraph.Direct(t, g)
		source, target := g.Ends()
		canFollow := false
		for turns := range 1 << len(source) {
			var tails, heads int
			fits := true
			for e := range source {
				u, v := source[e], target[e]
				if turns>>e&1 == 1 {
					u, v = v, u
					fits = fits && !g.Directions().IsArc(e)
				}
				fits = fits && tails>>u&1 == 0 && heads>>v&1 == 0
				tails |= 1 << u
				heads |= 1 << v
			}
			canFollow = canFollow || fits
		}
		if job := mustRun(t, "list-ranking", g, catalogue.Job{PEs: 4}); warns(job, "ignored") == canFollow {
			t.Fatalf("the arcs can be followed: %v, but the warnings are %q", canFollow, job.Report.Warnings)
		}
	})
}

func TestANegativeCycleIsNamedAlongItsUndirectedEdges(t *testing.T) {
	g := graph.New(3, []int32{1, 1, 0}, []int32{0, 2, 2})
	g.SetDirections([]bool{false, true, false})
	g.Edges.Put(graph.IntColumn("weight", []int64{1, -5, 1}))
	_, err := runVerified("shortest-path", g, catalogue.Job{Params: param.Values{"from": "1", "to": "3"}})
	if err == nil || !strings.Contains(err.Error(), "2 → 3 → 1 → 2 weighs -3") {
		t.Errorf("got %v", err)
	}
}

func TestTheLondonTubeIsStronglyConnected(t *testing.T) {
	f, _, err := netpadfmt.ReadFile(testkit.SharedGraph(t, "pajek/LondonTube.net"), netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	result := mustRun(t, "statistics", f.Graph, catalogue.Job{}).Report.Result
	if result["strong_components"].Int() != 1 || result["arcs"].Int() != 3 {
		t.Errorf("got %v", result)
	}
}

func TestModularityCountsSelfLoops(t *testing.T) {
	g := graph.New(6, []int32{0, 0, 1, 2, 3, 3, 4, 0, 4}, []int32{1, 2, 2, 3, 4, 5, 5, 0, 4})
	g.Edges.Put(graph.IntColumn("weight", []int64{1, 1, 1, 1, 1, 1, 1, 3, 2}))
	for seed := range uint64(20) {
		got := mustRun(t, "communities", g, catalogue.Job{Seed: seed}).Report.Result["modularity"].Float()
		if want := 11.0/12 - (13*13+11*11)/(24.0*24); math.Abs(got-want) > 1e-12 {
			t.Errorf("seed %d gives %v, want %v", seed, got, want)
		}
	}
}
