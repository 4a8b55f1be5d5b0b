package programs

import (
	"bufio"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func mustRun(t rapid.TB, name string, g *graph.Graph, choices catalogue.Job) *Job {
	t.Helper()
	job, err := runVerified(name, g, choices)
	if err != nil {
		source, target := g.Ends()
		shown := min(len(source), 60)
		t.Fatalf("%s: %v; the edges are %v to %v", name, err, source[:shown], target[:shown])
	}
	return job
}

// appendGraph copies g's edges into whole, with g's vertices renamed, and adds vertices as needed.
func appendGraph(whole, g *graph.Graph, name func(v int32) int) {
	for v := range int32(g.NumVertices()) {
		for whole.NumVertices() <= name(v) {
			whole.AddVertex(strconv.Itoa(whole.NumVertices() + 1))
		}
	}
	source, target := g.Ends()
	for e, u := range source {
		whole.AddEdge(name(u), name(target[e]))
	}
}

// The sequential programs take the graphs one by one. To save time, the simulator takes them all in one run:
// side by side, or for st-numbering in a chain, with each one's t as the next one's s.
func TestEveryGraphOnEightVertices(t *testing.T) {
	file, err := os.Open(testkit.SharedGraph(t, "exhaustive/order8.g6"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	got := map[string]int64{}
	sideBySide := &graph.Graph{}
	chain := graph.New(1, nil, nil)
	tally := func(key string, holds bool) {
		if holds {
			got[key]++
		}
	}
	for lines := bufio.NewScanner(file); lines.Scan(); {
		f, _, err := netpadfmt.Read(strings.NewReader(lines.Text()), "one.g6", netpadfmt.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		result := func(name, key string) int64 {
			return mustRun(t, name, f.Graph, catalogue.Job{Engine: "serial"}).Report.Result[key].Int()
		}
		connected := result("connected-components", "components") == 1
		cuts := result("cut-edges", "cut_edges")
		biconnected := result("biconnected-components", "articulation_points") == 0 && connected
		got["all"]++
		got["cut edges"] += cuts
		tally("connected", connected)
		tally("2-edge-connected", connected && cuts == 0)
		tally("3-edge-connected", result("three-edge-connected-components", "components") == 1)
		tally("biconnected", biconnected)
		tally("triconnected", result("triconnected-components", "triconnected") == 1)
		tally("planar", result("planarity", "planar") == 1)
		tally("need no new edge", result("augment", "added_edges") == 0)
		tally("have no weak point", result("weak-points", "most_cut_off") == 0 && connected)
		result("open-ear-decomposition", "ears")
		first := sideBySide.NumVertices()
		link := chain.NumVertices() - 1
		appendGraph(sideBySide, f.Graph, func(v int32) int { return first + int(v) })
		_, err = runVerified("st-numbering", f.Graph, catalogue.Job{Engine: "serial"})
		if err == nil {
			got["have an st-numbering"]++
			appendGraph(chain, f.Graph, func(v int32) int { return link + int(v) })
		} else if !strings.HasPrefix(err.Error(), "there is no st-numbering") {
			t.Fatal(lines.Text(), err)
		}
	}
	for _, name := range []string{
		"connected-components",
		"cut-edges",
		"biconnected-components",
		"open-ear-decomposition",
		"three-edge-connected-components",
	} {
		mustRun(t, name, sideBySide, catalogue.Job{PEs: 16384})
	}
	mustRun(t, "st-numbering", chain, catalogue.Job{
		PEs:    16384,
		Params: param.Values{"s": "1", "t": strconv.Itoa(chain.NumVertices())},
	})

	want := map[string]int64{
		"all":                  12346,
		"connected":            11117,
		"2-edge-connected":     7403,
		"3-edge-connected":     2583,
		"biconnected":          7123,
		"triconnected":         2388,
		"planar":               6966,
		"cut edges":            6929,
		"need no new edge":     7403,
		"have no weak point":   7123,
		"have an st-numbering": 7123,
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRealGraphsHaveTheirArticulationPointsAndPlanarity(t *testing.T) {
	for _, want := range testkit.Expected(t) {
		t.Run(want["file"], func(t *testing.T) {
			f, _, err := netpadfmt.ReadFile(testkit.SharedGraph(t, want["file"]), netpadfmt.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range [][3]string{
				{"biconnected-components", "articulation_points", "articulation_points"},
				{"planarity", "planar", "planar"},
				{"weak-points", "articulation_points", "articulation_points"},
				{"weak-points", "cut_edges", "bridges"},
				{"triconnected-components", "cut_edges", "bridges"},
			} {
				if got := mustRun(t, c[0], f.Graph, catalogue.Job{}).Report.Result[c[1]]; got.String() != want[c[2]] {
					t.Errorf("%s gives %s %v, want %s", c[0], c[1], got, want[c[2]])
				}
			}
			mustRun(t, "augment", f.Graph, catalogue.Job{})
		})
	}
}

// cutOff counts, by brute force, what the loss of a vertex or an edge parts from most of the component of at.
func cutOff(g *graph.Graph, at, vertex, edge int) (count int64) {
	components := testgraph.Parts(g, nil, nil)
	component := components[slices.IndexFunc(components, func(c []int) bool { return slices.Contains(c, at) })]
	largest := 0
	for _, part := range testgraph.Parts(g, func(v int) bool {
		return v != vertex && slices.Contains(component, v)
	}, func(e int) bool { return e != edge }) {
		count += int64(len(part))
		largest = max(largest, len(part))
	}
	return count - int64(largest)
}

func TestWeakPointsAndArticulationPointsAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 14)
		weak := mustRun(t, "weak-points", g, catalogue.Job{}).graph()
		blocks := mustRun(t, "biconnected-components", g, catalogue.Job{PEs: 16}).graph()
		for v := range g.NumVertices() {
			got := weak.Vertices.Column("cut_off").At(v).Int()
			marked := blocks.Vertices.Column("articulation").At(v).Bool()
			want := cutOff(g, v, v, -1)
			if got != want || marked != (want > 0) {
				t.Fatalf("vertex %d cuts off %d and is marked %v, want %d", v+1, got, marked, want)
			}
		}
		source, _ := g.Ends()
		for e, u := range source {
			if got, want := weak.Edges.Column("cut_off").At(e).Int(), cutOff(g, int(u), -1, e); got != want {
				t.Fatalf("edge %d cuts off %d, want %d", e+1, got, want)
			}
		}
	})
}

func TestThreeEdgeComponentsAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 8)
		history := make([][]int, g.NumVertices()) // the part that a vertex is in after each loss
		for first := -1; first < g.NumEdges(); first++ {
			for second := -1; second <= first; second++ {
				for _, part := range testgraph.Parts(g, nil, func(e int) bool { return e != first && e != second }) {
					for _, v := range part {
						history[v] = append(history[v], part[0])
					}
				}
			}
		}
		for _, engine := range []string{catalogue.Simulator, "serial"} {
			job := mustRun(t, "three-edge-connected-components", g, catalogue.Job{Engine: engine, PEs: 16})
			got := job.graph().Vertices.Column("three_edge_component")
			for v, own := range history {
				if want := 1 + slices.IndexFunc(history, func(other []int) bool {
					return slices.Equal(own, other)
				}); got.At(v).Int() != int64(want) {
					t.Fatalf("%s puts vertex %d with %v, want %d", engine, v+1, got.At(v), want)
				}
			}
		}
	})
}

// canNumber tries every order from s to the last vertex, of which those in order are placed already.
func canNumber(g *graph.Graph, order []int32) bool {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	last := order[len(order)-1]
	neighbours, _ := adjacency.At(int(last))
	lower := slices.ContainsFunc(neighbours, func(v int32) bool { return v != last && slices.Contains(order, v) })
	higher := slices.ContainsFunc(neighbours, func(v int32) bool { return !slices.Contains(order, v) })
	if len(order) > 1 && (!lower || !higher) {
		return false
	}
	for v := range int32(n - 1) {
		if !slices.Contains(order, v) && canNumber(g, append(order, v)) {
			return true
		}
	}
	return len(order) == n-1
}

func TestSTNumberingExistsWhenBruteForceFindsOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.NearlyPlanar(t, 7, 3)
		_, err := runVerified("st-numbering", g, catalogue.Job{
			PEs:    16,
			Params: param.Values{"s": "1", "t": g.ID(g.NumVertices() - 1)},
		})
		exists := canNumber(g, []int32{0})
		if exists != (err == nil) || err != nil && !strings.Contains(err.Error(), "is in the way") {
			t.Fatalf("brute force says %v, but got %v", exists, err)
		}
	})
}

func TestOpenEarsNumberAsManyAsTheIndependentCycles(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 14)
		want := len(testgraph.Parts(g, nil, nil)) - g.NumVertices()
		source, target := g.Ends()
		for e, u := range source {
			if u != target[e] {
				want++
			}
		}
		got := mustRun(t, "open-ear-decomposition", g, catalogue.Job{PEs: 16}).Report.Result["ears"].Int()
		if got != int64(want) {
			t.Fatalf("got %d ears, want %d", got, want)
		}
	})
}

// hasKuratowskiMinor is Wagner's test, by brute force, on the rows of an adjacency matrix.
func hasKuratowskiMinor(joined [][]bool) bool {
	n := len(joined)
	for set := range 1 << (2 * n) { // two bits for each vertex: left out, or on one of two sides
		var sides [4][]int
		for v := range n {
			sides[set>>(2*v)&3] = append(sides[set>>(2*v)&3], v)
		}
		a, b := sides[1], sides[2]
		if len(a) == 5 && len(b) == 0 {
			b = a
		}
		misses := func(u int) bool {
			return slices.ContainsFunc(b, func(v int) bool { return u != v && !joined[u][v] })
		}
		if len(sides[3]) == 0 && len(a) >= 3 && len(b) >= 3 && !slices.ContainsFunc(a, misses) {
			return true
		}
	}
	for v := range n {
		for u := 0; u < v && n > 5; u++ {
			if joined[u][v] && hasKuratowskiMinor(contracted(joined, u, v)) {
				return true
			}
		}
	}
	return false
}

func contracted(joined [][]bool, u, v int) (rows [][]bool) {
	for w, row := range joined {
		row = slices.Clone(row)
		for x := range row {
			row[x] = row[x] || w == u && joined[v][x] || x == u && joined[w][v]
		}
		rows = append(rows, slices.Delete(row, v, v+1))
	}
	return slices.Delete(rows, v, v+1)
}

func TestPlanarityIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.NearlyPlanar(t, 6, 20)
		joined := make([][]bool, g.NumVertices())
		for v := range joined {
			neighbours, _ := g.Adjacency().At(v)
			joined[v] = marksAt(len(joined), neighbours...)
		}
		got := mustRun(t, "planarity", g, catalogue.Job{}).Report.Result["planar"].Bool()
		if got == hasKuratowskiMinor(joined) {
			t.Fatalf("planar is %v", got)
		}
	})
}

func TestPlanarityRedrawsOnlyWhatHasCrossings(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.NearlyPlanar(t, 12, 0)
		g.AddVertex("alone")
		g.SetPositions(make([]float64, g.NumVertices()), make([]float64, g.NumVertices()))
		drawn := mustRun(t, "planarity", g, catalogue.Job{}).graph()
		x, y, _ := drawn.Positions()
		if err := check.CrossingFree(drawn, x, y); err != nil {
			t.Fatal(err)
		}
		drawn.SetPositions(y, x)
		if again, _, _ := mustRun(t, "planarity", drawn, catalogue.Job{}).graph().Positions(); !slices.Equal(again, y) {
			t.Fatalf("a sound drawing was moved from %v to %v", y, again)
		}
	})
}

func TestKuratowskiCornersAreNamedBySide(t *testing.T) {
	g := graph.New(6, []int32{0, 0, 0, 2, 2, 2, 5, 5, 5}, []int32{1, 3, 4, 1, 3, 4, 1, 3, 4})
	job := mustRun(t, "planarity", g, catalogue.Job{})
	var sides string
	for v := range 6 {
		sides += job.graph().Vertices.Column("kuratowski_side").At(v).String()
	}
	if sides != "ABABBA" || job.Report.Result["obstruction"].String() != "K3,3" {
		t.Errorf("got %s and %v", sides, job.Report.Result)
	}
}

// Each sequential program takes any multigraph, or else says why not.
func TestSequentialProgramsPassTheirCheckers(t *testing.T) {
	refusals := map[string]string{
		"shortest-path":     "needs two vertices",
		"maximum-flow":      "needs two vertices",
		"disjoint-paths":    "needs two vertices",
		"topological-order": "order",
	}
	for _, d := range Catalogue() {
		if !slices.Equal(d.Engines(), []string{"serial"}) {
			continue
		}
		t.Run(d.Name, rapid.MakeCheck(func(t *rapid.T) {
			g := testgraph.Multigraph(t, 25)
			testgraph.Direct(t, g)
			if rapid.Bool().Draw(t, "weighted") {
				weights := testgraph.Weights(t, g.NumEdges())
				for e, w := range weights {
					weights[e] = (max(w, -w) + 1) / 10
				}
				g.Edges.Put(graph.FloatColumn("weight", weights))
			}
			selectSome(t, g)
			job, err := runVerified(d.Name, g, catalogue.Job{})
			if refusal := refusals[d.Name]; err != nil && (refusal == "" || !strings.Contains(err.Error(), refusal)) {
				t.Fatal(err)
			}
			for _, m := range job.Report.Style {
				table := &job.graph().Vertices
				if m.Of == netpadfmt.Edges && !m.FromEnds {
					table = &job.graph().Edges
				}
				if table.Column(m.Column) == nil {
					t.Fatalf("it shows %+v, which it did not write", m)
				}
			}
			if err == nil && (job.Report.Summary == "" || len(job.Report.Style) == 0 && d.Name != "planarity") {
				t.Fatalf("it reports %+v", job.Report)
			}
		}))
	}
}

func TestClassicProgramsSayWhenTheyCannotApply(t *testing.T) {
	ring := func(directed bool, weights ...float64) *graph.Graph {
		g := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
		g.Directed = directed
		g.Edges.Put(graph.FloatColumn("weight", weights))
		return g
	}
	ends := param.Values{"from": "1", "to": "3"}
	for _, c := range []struct {
		name   string
		g      *graph.Graph
		params param.Values
		says   string
	}{
		{"shortest-path", ring(true, 1, 1, -3), ends, "negative cycle 1 → 2 → 3 → 1 weighs -1"},
		{"shortest-path", ring(false, 5, 5, -1), ends, "edge 3 (3 – 1) weighs -1"},
		{"shortest-path", ring(false, 1, 1, 1), nil, "needs two vertices"},
		{"shortest-path", ring(false, 1e308, 1e308, 1), ends, "too large"},
		{"maximum-flow", ring(true, 1, -2, 1), ends, "edge 2 (2 → 3) weighs -2"},
		{"maximum-flow", ring(true, 1, 1, 1), param.Values{"from": "2", "to": "2"}, "must be different"},
		{"topological-order", ring(true, 1, 1, 1), nil, "cycle 2 → 3 → 1 → 2"},
		{"topological-order", ring(false, 1, 1, 1), nil, "undirected"},
		{"betweenness", ring(false, 1, 0, 1), nil, "weights above 0"},
		{"betweenness", ring(false, 1, 1e-15, 1), nil, "edge 2 (2 – 3) weighs 1e-15, which rounding would lose"},
		{"pagerank", ring(false, 1, -1, 1), nil, "weights of 0 or more"},
		{"communities", ring(false, 1, -1, 1), nil, "weighted=false"},
		{"breadth-first-order", ring(false, 1, 1, 1), param.Values{"from": "9"}, "no vertex has that id"},
	} {
		_, err := runVerified(c.name, c.g, catalogue.Job{Params: c.params})
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s gives %v, want %q", c.name, err, c.says)
		}
	}
}

func TestBetweennessTakesAHugeWeightThatNoPathUses(t *testing.T) {
	g := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	g.Edges.Put(graph.FloatColumn("weight", []float64{1, 1, 1e30}))
	got := mustRun(t, "betweenness", g, catalogue.Job{}).Report.Result
	if got["top_vertex"].String() != "2" || got["highest"].Float() != 1 {
		t.Errorf("got %v", got)
	}
}

func TestStatisticsOfASmallDigraph(t *testing.T) {
	// A triangle with one side both ways and one doubled, a self-loop, and an isolated vertex.
	g := graph.New(4, []int32{0, 1, 1, 1, 2, 2}, []int32{1, 0, 2, 2, 0, 2})
	g.Directed = true
	got := mustRun(t, "statistics", g, catalogue.Job{}).Report.Result
	for key, want := range map[string]float64{
		"self_loops":        1,
		"parallel_edges":    1,
		"components":        2,
		"strong_components": 2,
		"isolated_vertices": 1,
		"density":           4.0 / 12,
		"reciprocity":       0.5,
		"triangles":         1,
		"clustering":        1,
		"degree_min":        0,
		"degree_max":        5,
		"degree_mean":       3,
		"degree_median":     3.5,
		"diameter":          2,
		"mean_distance":     8.0 / 6,
	} {
		if got[key].Missing() || got[key].Float() != want {
			t.Errorf("%s is %v, want %v", key, got[key], want)
		}
	}
}

func TestShortestPathRunsBetweenTheSelectedVertices(t *testing.T) {
	g := graph.New(4, []int32{0, 1, 1, 2}, []int32{1, 2, 2, 0})
	g.Directed = true
	g.Edges.Put(graph.FloatColumn("weight", []float64{1, 5, 2, 9}))
	g.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, []bool{true, false, true, true}))
	for says, params := range map[string]param.Values{
		"from 1 to 3 has 2 edges and weighs 3.": nil,
		"from 3 to 1 has 1 edge and weighs 9.":  {"reverse": "true"},
		"from 1 to 3 has 2 edges.":              {"weighted": "false"},
		"No path leads from 1 to 4":             {"to": "4"},
	} {
		report := mustRun(t, "shortest-path", g, catalogue.Job{Params: params}).Report
		if !strings.Contains(report.Summary, says) || (len(report.Warnings) == 0) != params.Has("to") {
			t.Errorf("%v gives %q and %q, want %q", params, report.Summary, report.Warnings, says)
		}
	}
}
