package programs

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
)

// anyNetwork draws an awkward multigraph, one with many 2-cuts, or a dense one that may have a waist.
func anyNetwork(t *rapid.T, limit int) *graph.Graph {
	switch rapid.IntRange(0, 2).Draw(t, "family") {
	case 0:
		return testgraph.Multigraph(t, limit)
	case 1:
		return testgraph.Glued(t, max(3, limit-2))
	}
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := limit - random.IntN(limit/2)
	left := random.IntN(n/2 + 1)
	right := n - random.IntN(n/2+1)
	density := 0.5 + random.Float64()*0.6
	name := random.Perm(n)
	g := graph.New(n, nil, nil)
	for v := range n {
		for u := range v {
			if (u >= left || v < right) && random.Float64() < density {
				g.AddEdge(name[u], name[v])
			}
		}
	}
	return g
}

// firstEdges keeps so many edges of g.
func firstEdges(g *graph.Graph, most int) *graph.Graph {
	source, target := g.Ends()
	most = min(most, len(source))
	return graph.New(g.NumVertices(), source[:most], target[:most])
}

// drawColumn puts a column of the given numbers in a table, and returns it with a default in its missing cells.
func drawColumn(t *rapid.T, table *graph.Table, name string, missing float64, choices ...float64) []float64 {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, name), 0))
	choices = choices[:1+random.IntN(len(choices))]
	column := graph.NewColumn(name, graph.Float, table.Len())
	cells := slices.Repeat([]float64{missing}, table.Len())
	for row := range cells {
		if random.IntN(10) > 0 {
			cells[row] = choices[random.IntN(len(choices))]
			column.Set(row, graph.FloatValue(cells[row]))
		}
	}
	table.Put(column)
	return cells
}

var awkwardAmounts = []float64{1, 2, 3, 7, 0, 0.1, 0.7, 1e-300, 1e18, 1e300}

func requireClose(t rapid.TB, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*want) {
		t.Fatalf("%s is %g, want %g", what, got, want)
	}
}

func tableOf(t rapid.TB, job *Job) listing.Table {
	t.Helper()
	table, err := listing.Parse(job.Report.Table)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func isUnmarked(column *graph.Column) func(int) bool {
	return func(row int) bool { return !column.At(row).Bool() }
}

func TestMinimumCutIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := anyNetwork(t, 10)
		capacity := drawColumn(t, &g.Edges, "capacity", 1, awkwardAmounts...)
		job := mustRun(t, "minimum-cut", g, catalogue.Job{})
		if g.NumVertices() < 2 {
			requireClose(t, "the value", job.Report.Result["value"].Float(), 0)
			return
		}
		source, target := g.Ends()
		want := math.Inf(1)
		for side := 1; side < 1<<(g.NumVertices()-1); side++ {
			value := 0.0
			for e, u := range source {
				value += capacity[e] * float64((side>>u^side>>target[e])&1)
			}
			want = min(want, value)
		}
		requireClose(t, "the value", job.Report.Result["value"].Float(), want)
		listed := 0.0
		for _, row := range tableOf(t, job).Rows {
			listed += capacity[row.Edges[0]]
		}
		requireClose(t, "the capacity of the rows", listed, want)
		if len(testgraph.Parts(g, nil, isUnmarked(job.graph().Edges.Column("min_cut")))) < 2 {
			t.Fatal("the marked edges split nothing")
		}
	})
}

func TestVertexConnectivityIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := anyNetwork(t, 11)
		job := mustRun(t, "vertex-connectivity", g, catalogue.Job{})
		want := max(g.NumVertices()-1, 0)
		for lost := range uint(1) << g.NumVertices() {
			keeps := func(v int) bool { return lost>>v&1 == 0 }
			if bits.OnesCount(lost) < want && len(testgraph.Parts(g, keeps, nil)) > 1 {
				want = bits.OnesCount(lost)
			}
		}
		requireClose(t, "the connectivity", job.Report.Result["connectivity"].Float(), float64(want))
		if want < g.NumVertices()-1 {
			requireClose(t, "the number of rows", float64(len(tableOf(t, job).Rows)), float64(want))
			if len(testgraph.Parts(g, isUnmarked(job.graph().Vertices.Column("separator")), nil)) < 2 {
				t.Fatal("the marked vertices split nothing")
			}
		}
	})
}

func TestDoubleFailuresAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := anyNetwork(t, 12)
		top := rapid.SampledFrom([]int{1, 3, 1000}).Draw(t, "top")
		job := mustRun(t, "double-failures", g, catalogue.Job{Params: param.Values{"top": strconv.Itoa(top)}})
		source, target := g.Ends()
		partsWithout := func(e, f int) [][]int {
			return testgraph.Parts(g, nil, func(kept int) bool { return kept != e && kept != f })
		}
		components := len(partsWithout(-1, -1))
		cutOff := map[[2]int32]int{}
		worst := make([]int, len(source))
		var all []int
		for f := range source {
			for e := range f {
				parts := partsWithout(e, f)
				hasCutEdge := max(len(partsWithout(e, e)), len(partsWithout(f, f))) > components
				if len(parts) == components || hasCutEdge {
					continue
				}
				size := g.NumVertices()
				for _, part := range parts {
					if slices.Contains(part, int(source[e])) || slices.Contains(part, int(target[e])) {
						size = min(size, len(part))
					}
				}
				cutOff[[2]int32{int32(e), int32(f)}] = size
				worst[e] = max(worst[e], size)
				worst[f] = max(worst[f], size)
				all = append(all, size)
			}
		}
		requireClose(t, "the count", job.Report.Result["pairs"].Float(), float64(len(all)))
		for e, want := range worst {
			requireClose(t, "an edge's worst", job.graph().Edges.Column("pair_cut_off").At(e).Float(), float64(want))
		}
		slices.Sort(all)
		rows := tableOf(t, job).Rows
		requireClose(t, "the number of rows", float64(len(rows)), float64(min(top, len(all))))
		for i, row := range rows {
			requireClose(t, "a row", row.Cells[0].Float(), float64(all[len(all)-1-i]))
			requireClose(t, "a pair", row.Cells[0].Float(), float64(cutOff[[2]int32(row.Edges)]))
		}
	})
}

func TestLoadAtRiskIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 12)
		params := param.Values{"load": "load", "sources": "feeds", "risk": "duct"}
		load := drawColumn(t, &g.Vertices, "load", 0, awkwardAmounts...)
		feeds := drawColumn(t, &g.Vertices, "feeds", 0, 0, 0, 1)
		risk := drawColumn(t, &g.Edges, "duct", -1, 1, 2, 3, 4, 5, 6, 7)
		if !slices.Contains(feeds, 1) || rapid.Bool().Draw(t, "no sources") {
			delete(params, "sources")
		}
		if rapid.Bool().Draw(t, "no risks") {
			delete(params, "risk")
		}
		job := mustRun(t, "weak-points", g, catalogue.Job{Params: params})
		isFed := func(part []int) bool { return slices.ContainsFunc(part, func(v int) bool { return feeds[v] == 1 }) }
		lost := func(vertex int, keeps func(e int) bool) (total float64) {
			for _, component := range testgraph.Parts(g, nil, nil) {
				loads := []float64{0}
				isLeft := func(v int) bool { return v != vertex && slices.Contains(component, v) }
				for _, part := range testgraph.Parts(g, isLeft, keeps) {
					sum := 0.0
					for _, v := range part {
						sum += load[v]
					}
					if !params.Has("sources") || isFed(component) && !isFed(part) {
						loads = append(loads, sum)
					}
				}
				slices.Sort(loads)
				if !params.Has("sources") {
					loads = loads[:len(loads)-1]
				}
				for _, x := range loads {
					total += x
				}
			}
			return total
		}
		most := 0.0
		for v := range load {
			requireClose(t, "a vertex", job.graph().Vertices.Column("cut_off").At(v).Float(), lost(v, nil))
			most = max(most, lost(v, nil))
		}
		for e := range risk {
			alone := !params.Has("risk") || risk[e] < 0
			want := lost(-1, func(f int) bool { return f != e && (alone || risk[f] != risk[e]) })
			requireClose(t, "an edge", job.graph().Edges.Column("cut_off").At(e).Float(), want)
			most = max(most, want)
		}
		requireClose(t, "the most", job.Report.Result["most_cut_off"].Float(), most)
		for _, row := range tableOf(t, job).Rows {
			if row.Kind != "vertex" {
				want := lost(-1, func(e int) bool { return !slices.Contains(row.Edges, int32(e)) })
				requireClose(t, "a row", row.Cells[0].Float(), want)
			}
		}
	})
}

// way is a path, as sets of edges and of inner vertices.
type way struct {
	edges, vertices uint
	length          float64
}

func allWays(g *graph.Graph, lengths []float64, from, to int32, sofar way) (ways []way) {
	if from == to {
		return []way{sofar}
	}
	sofar.vertices |= 1 << from
	source, target := g.Ends()
	for e, u := range source {
		next := from ^ u ^ target[e]
		if (u == from || target[e] == from && !g.Directions().IsArc(e)) && sofar.vertices>>next&1 == 0 {
			longer := way{sofar.edges | 1<<e, sofar.vertices, sofar.length + lengths[e]}
			ways = append(ways, allWays(g, lengths, next, to, longer)...)
		}
	}
	return ways
}

// shortestSet is the least length of so many disjoint ways from vertex 0.
func shortestSet(ways []way, count int, byVertices bool, used way) float64 {
	if count == 0 {
		return used.length
	}
	least := math.Inf(1)
	for i, w := range ways {
		if w.edges&used.edges == 0 && (!byVertices || w.vertices&used.vertices <= 1) {
			both := way{w.edges | used.edges, w.vertices | used.vertices, w.length + used.length}
			least = min(least, shortestSet(ways[i+1:], count-1, byVertices, both))
		}
	}
	return least
}

func TestDisjointPathsAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := firstEdges(anyNetwork(t, 7), 16)
		if g.NumVertices() < 2 {
			return
		}
		g.Directed = rapid.Bool().Draw(t, "directed")
		oneWay := rapid.SliceOfN(rapid.Bool(), g.NumEdges(), g.NumEdges()).Draw(t, "one way")
		g.Edges.Put(graph.BoolColumn(graph.DirectedColumn, oneWay))
		lengths := drawColumn(t, &g.Edges, "weight", 1, append([]float64{0}, awkwardAmounts...)...)
		count := rapid.IntRange(1, 4).Draw(t, "paths")
		disjoint := rapid.SampledFrom([]string{"edges", "vertices"}).Draw(t, "disjoint")
		job := mustRun(t, "disjoint-paths", g, catalogue.Job{
			Params: param.Values{"from": "1", "to": "2", "paths": strconv.Itoa(count), "disjoint": disjoint},
		})
		ways := allWays(g, lengths, 0, 1, way{})
		for math.IsInf(shortestSet(ways, count, disjoint == "vertices", way{}), 1) {
			count--
		}
		requireClose(t, "the count", job.Report.Result["paths"].Float(), float64(count))
		want := shortestSet(ways, count, disjoint == "vertices", way{})
		requireClose(t, "the length", job.Report.Result["total_length"].Float(), want)
		marked := make([]uint, count+1)
		for e := range lengths {
			marked[job.graph().Edges.Column("disjoint_path").At(e).Int()] |= 1 << e
		}
		for i, edges := range marked[1:] {
			if !slices.ContainsFunc(ways, func(w way) bool { return w.edges == edges }) {
				t.Fatalf("the edges of path %d are no path", i+1)
			}
		}
	})
}

func TestRowsOfMergedLinksHoldBothArcs(t *testing.T) {
	rows := tableOf(t, mustRun(t, "minimum-cut", streets(), catalogue.Job{Params: merged})).Rows
	if len(rows) != 1 || !slices.Equal(rows[0].Edges, []int32{3, 4}) {
		t.Errorf("got %v", rows)
	}
}

// Two tori, in which contraction gains little, are joined by a waist of some edges.
func TestWaistBetweenMeshesIsFound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		side := rapid.IntRange(5, 9).Draw(t, "side")
		waist := rapid.IntRange(1, 5).Draw(t, "waist")
		n := side * side
		name := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)).Perm(2 * n)
		g := graph.New(2*n, nil, nil)
		for v := range 2 * n {
			g.AddEdge(name[v], name[v/side*side+(v+1)%side])
			g.AddEdge(name[v], name[v/n*n+(v+side)%n])
		}
		for i := range waist {
			g.AddEdge(name[3*i], name[n+4*i])
		}
		for program, key := range map[string]string{"minimum-cut": "value", "vertex-connectivity": "connectivity"} {
			result := mustRun(t, program, g, catalogue.Job{}).Report.Result
			requireClose(t, key, result[key].Float(), float64(min(waist, 4)))
		}
	})
}
