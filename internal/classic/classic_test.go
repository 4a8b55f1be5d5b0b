package classic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	gonumnetwork "gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// sample is a small multigraph, directed or not, with at least two vertices.
type sample struct {
	*graph.Graph
	weights  []float64
	from, to int32 // different
}

// forAll draws weights from least to 4, in whole numbers.
func forAll(t *testing.T, limit, least int, test func(*rapid.T, sample)) {
	rapid.Check(t, func(t *rapid.T) {
		for range 3 {
			g := testgraph.Multigraph(t, limit)
			if g.NumVertices() < 2 {
				continue
			}
			g.Directed = rapid.Bool().Draw(t, "directed")
			order := rapid.Permutation(testgraph.Indices(g.NumVertices())).Draw(t, "ends")
			s := sample{Graph: g, from: int32(order[0]), to: int32(order[1])}
			for _, w := range rapid.SliceOfN(rapid.IntRange(least, 4), g.NumEdges(), g.NumEdges()).Draw(t, "weights") {
				s.weights = append(s.weights, float64(w))
			}
			test(t, s)
		}
	})
}

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// steps calls take for each edge that can be travelled from u, self-loops included.
func (s sample) steps(u int32, take func(v int32, e int)) {
	source, target := s.Ends()
	for e := range source {
		if source[e] == u {
			take(target[e], e)
		} else if target[e] == u && !s.Directed {
			take(source[e], e)
		}
	}
}

// shortest lists the shortest paths that repeat no vertex, each as its vertices and its edges.
func (s sample) shortest(from, to int32) (length float64, vertices [][]int32, edges [][]int) {
	length = math.Inf(1)
	var extend func(stops []int32, used []int, sum float64)
	extend = func(stops []int32, used []int, sum float64) {
		if u := stops[len(stops)-1]; u != to {
			s.steps(u, func(v int32, e int) {
				if !slices.Contains(stops, v) {
					extend(append(stops, v), append(used, e), sum+s.weights[e])
				}
			})
		} else if sum <= length {
			if sum < length {
				length, vertices, edges = sum, nil, nil
			}
			vertices, edges = append(vertices, slices.Clone(stops)), append(edges, slices.Clone(used))
		}
	}
	extend([]int32{from}, nil, 0)
	return length, vertices, edges
}

func (s sample) reaches(from, to int32) bool {
	_, paths, _ := s.shortest(from, to)
	return len(paths) > 0
}

func TestShortestPathAgainstAllPaths(t *testing.T) {
	for _, least := range []int{0, -1} {
		forAll(t, 7, least, func(t *rapid.T, s sample) {
			spoilt := false
			for u := range int32(s.NumVertices()) {
				s.steps(u, func(v int32, e int) {
					back, _, _ := s.shortest(v, u)
					spoilt = spoilt || back+s.weights[e] < 0 && s.reaches(s.from, u) && s.reaches(u, s.to)
				})
			}
			r := ShortestPath(s.Graph, s.weights, s.from, s.to)
			var turn float64
			for _, e := range r.NegativeCycle {
				turn += s.weights[e]
			}
			if spoilt != (turn < 0) || spoilt != (r.NegativeCycle != nil) {
				t.Fatalf("the negative cycle is %v, but brute force says %v", r.NegativeCycle, spoilt)
			}
			if want, _, _ := s.shortest(s.from, s.to); !spoilt {
				must(t, verify.ShortestPath(s.Graph, s.weights, s.from, s.to, r.Distance, r.Edges))
				if r.Distance[s.to] != want {
					t.Fatalf("the distance is %v, want %v", r.Distance[s.to], want)
				}
			}
		})
	}
}

func TestRoundingMakesNoNegativeCycle(t *testing.T) {
	g := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	g.Directed = true
	if r := ShortestPath(g, []float64{-0.1, -0.2, 0.3}, 0, 2); len(r.Edges) != 2 {
		t.Errorf("got %+v", r)
	}
}

func TestSearchesAgainstTheTextbook(t *testing.T) {
	forAll(t, 12, 1, func(t *rapid.T, s sample) {
		neighbours := func(u int32) (all []int32) {
			s.steps(u, func(v int32, _ int) { all = append(all, v) })
			return slices.Sorted(slices.Values(all))
		}
		var deep, broad []int32
		var descend func(int32)
		descend = func(u int32) {
			if !slices.Contains(deep, u) {
				deep = append(deep, u)
				for _, v := range neighbours(u) {
					descend(v)
				}
			}
		}
		for _, root := range startingAt(s.Graph, s.from) {
			descend(root)
			for queue := []int32{root}; len(queue) > 0; queue = queue[1:] {
				if !slices.Contains(broad, queue[0]) {
					broad, queue = append(broad, queue[0]), append(queue, neighbours(queue[0])...)
				}
			}
		}
		d, b := DepthFirst(s.Graph, s.from), BreadthFirst(s.Graph, s.from)
		if !slices.Equal(d.Order, deep) || !slices.Equal(b.Order, broad) {
			t.Fatalf("got %v and %v, want %v and %v", d.Order, b.Order, deep, broad)
		}
		must(t, verify.DepthFirst(s.Graph, s.from, d.Order, d.Parent, d.Depth))
		must(t, verify.BreadthFirst(s.Graph, s.from, b.Order, b.Parent, b.Depth))
		inTree := d.TreeEdges(s.Graph)
		trees := testgraph.Parts(s.Graph, nil, func(e int) bool { return inTree[e] })
		if roots := slices.DeleteFunc(d.Parent, func(u int32) bool { return u != none }); len(trees) != len(roots) {
			t.Fatalf("the tree edges make %v, want %d trees", trees, len(roots))
		}
	})
}

func TestStrongComponentsAndTopologicalOrderAgainstAllPaths(t *testing.T) {
	forAll(t, 7, 1, func(t *rapid.T, s sample) {
		component, cyclic := StrongComponents(s.Graph), false
		must(t, verify.StrongComponents(s.Graph, component))
		if other := kosaraju(s.Graph); !slices.Equal(component, other) {
			t.Fatalf("Tarjan gives %v, and Kosaraju %v", component, other)
		}
		for u := range int32(len(component)) {
			s.steps(u, func(v int32, _ int) { cyclic = cyclic || s.reaches(v, u) })
			for v := range u {
				if (component[u] == component[v]) != (s.reaches(u, v) && s.reaches(v, u)) {
					t.Fatalf("%d and %d are wrong in %v", u, v, component)
				}
			}
		}
		place, cycle := TopologicalOrder(s.Graph)
		if cyclic != (cycle != nil) {
			t.Fatalf("the cycle is %v, but brute force says %v", cycle, cyclic)
		}
		for i, u := range cycle {
			joined := false
			s.steps(u, func(v int32, _ int) { joined = joined || v == cycle[(i+1)%len(cycle)] })
			if !joined {
				t.Fatalf("%v is no cycle", cycle)
			}
		}
		if !cyclic {
			must(t, verify.TopologicalOrder(s.Graph, place))
		}
	})
}

func TestMaximumFlowAgainstAllCuts(t *testing.T) {
	forAll(t, 9, 0, func(t *rapid.T, s sample) {
		for e := range s.weights {
			s.weights[e] /= 10 // so that sums are rounded
		}
		least := math.Inf(1)
		for side := range 1 << s.NumVertices() {
			var cut float64
			for u := range int32(s.NumVertices()) {
				s.steps(u, func(v int32, e int) { cut += s.weights[e] * float64(side>>u&1&^(side>>v)) })
			}
			if side>>s.from&1 > side>>s.to&1 {
				least = min(least, cut)
			}
		}
		f := MaximumFlow(s.Graph, s.weights, s.from, s.to)
		must(t, verify.MaximumFlow(s.Graph, s.weights, s.from, s.to, f.Value, f.Along, f.SourceSide))
		if !near(f.Value, least) {
			t.Fatalf("the flow is %v, want %v", f.Value, least)
		}
	})
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(1+math.Abs(b)) }

func quietly(float64) {}

func TestBetweennessAndDistancesAgainstAllPaths(t *testing.T) {
	for _, least := range []int{1, 4} {
		forAll(t, 7, least, func(t *rapid.T, s sample) {
			wantVertex, wantEdge := make([]float64, s.NumVertices()), make([]float64, s.NumEdges())
			var farthest, sum, pairs float64
			for u := range int32(s.NumVertices()) {
				for v := range int32(s.NumVertices()) {
					length, vertices, edges := s.shortest(u, v)
					if u == v || u > v && !s.Directed || len(edges) == 0 {
						continue
					}
					farthest, sum, pairs = max(farthest, length/10), sum+length/10, pairs+1
					for i, path := range edges {
						for k, e := range path {
							wantEdge[e] += 1 / float64(len(edges))
							if k > 0 {
								wantVertex[vertices[i][k]] += 1 / float64(len(edges))
							}
						}
					}
				}
			}
			for e := range s.weights {
				s.weights[e] /= 10 // 0.1 + 0.2 must tie with 0.3
			}
			ofVertex, ofEdge := Betweenness(s.Graph, s.weights, quietly)
			if !slices.EqualFunc(ofVertex, wantVertex, near) || !slices.EqualFunc(ofEdge, wantEdge, near) {
				t.Fatalf("got %v and %v, want %v and %v", ofVertex, ofEdge, wantVertex, wantEdge)
			}
			must(t, verify.Betweenness(s.Graph, s.weights, ofVertex, ofEdge))
			if diameter, mean := Distances(s.Graph, s.weights); !near(diameter, farthest) || !near(mean*pairs, sum) {
				t.Fatalf("got the diameter %v and the mean %v, want %v and %v", diameter, mean, farthest, sum/pairs)
			}
		})
	}
}

func TestBetweennessCountsMorePathsThanAFloatHolds(t *testing.T) {
	const n = 400
	g := graph.New(n, nil, nil)
	for e := range 8 * (n - 1) {
		g.AddEdge(e/8, e/8+1)
	}
	ofVertex, _ := Betweenness(g, slices.Repeat([]float64{1}, g.NumEdges()), quietly)
	for v, got := range ofVertex {
		if !near(got, float64(v*(n-1-v))) {
			t.Fatalf("vertex %d has %v", v, got)
		}
	}
}

func TestCoreNumbersAgainstAllSubgraphs(t *testing.T) {
	forAll(t, 8, 1, func(t *rapid.T, s sample) {
		n := s.NumVertices()
		for _, counted := range []string{"all", "in", "out"} {
			neighbours, want := make([]int, n), make([]int32, n) // as sets of bits
			for u := range int32(n) {
				s.steps(u, func(v int32, _ int) {
					if counted != "in" {
						neighbours[u] |= 1 << v
					}
					if counted != "out" {
						neighbours[v] |= 1 << u
					}
				})
			}
			for set := range 1 << n {
				members, least := slices.DeleteFunc(testgraph.Indices(n), func(v int) bool { return set>>v&1 == 0 }), n
				for _, v := range members {
					least = min(least, len(slices.DeleteFunc(slices.Clone(members), func(w int) bool { return w == v || neighbours[v]>>w&1 == 0 })))
				}
				for _, v := range members {
					want[v] = max(want[v], int32(least))
				}
			}
			core := CoreNumbers(s.Graph, counted)
			must(t, verify.CoreNumbers(s.Graph, counted, core))
			if !slices.Equal(core, want) {
				t.Fatalf("counting %s gives %v, want %v", counted, core, want)
			}
		}
	})
}

func TestColouringUsesTwoColoursWhereTwoWillDo(t *testing.T) {
	forAll(t, 9, 1, func(t *rapid.T, s sample) {
		colour, bipartite := Colouring(s.Graph), false
		must(t, verify.Colouring(s.Graph, colour))
		source, target := s.Ends()
		for side := range 1 << s.NumVertices() {
			bipartite = bipartite || !slices.ContainsFunc(testgraph.Indices(len(source)), func(e int) bool {
				return source[e] != target[e] && side>>source[e]&1 == side>>target[e]&1
			})
		}
		if bipartite != (slices.Max(colour) < 2) {
			t.Fatalf("got %v, but bipartite is %v", colour, bipartite)
		}
	})
	large := testgraph.Random(3000, 9000)
	must(t, verify.Colouring(large, Colouring(large)))
}

func TestPageRankAndCommunitiesPassTheirCheckers(t *testing.T) {
	forAll(t, 30, 0, func(t *rapid.T, s sample) {
		damping, resolution := rapid.SampledFrom([]float64{0, 0.5, 0.85, 0.99}).Draw(t, "damping"), rapid.Float64Range(0.2, 3).Draw(t, "resolution")
		must(t, verify.PageRank(s.Graph, s.weights, damping, PageRank(s.Graph, s.weights, damping)))
		least := Communities(s.Graph, s.weights, resolution, 7)
		must(t, verify.Communities(s.Graph, s.weights, resolution, least, Modularity(s.Graph, s.weights, resolution, least)))
		if again := Communities(s.Graph, s.weights, resolution, 7); !slices.Equal(again, least) {
			t.Fatalf("one seed gives both %v and %v", least, again)
		}
		if totalWeight(s.Graph, s.weights) > 0 {
			least = LeastMembers(louvain(s.Graph, s.weights, resolution, rand.New(rand.NewPCG(7, 0))))
			must(t, verify.Communities(s.Graph, s.weights, resolution, least, Modularity(s.Graph, s.weights, resolution, least)))
		}
	})
}

func TestCommunitiesFindPlantedCliques(t *testing.T) {
	for _, size := range []int{6, 70} { // for gonum, and too large for it
		const cliques = 10
		g := graph.New(cliques*size, nil, nil)
		for v := range g.NumVertices() {
			for u := v % cliques; u < v; u += cliques {
				g.AddEdge(u, v)
			}
		}
		for v := range cliques {
			g.AddEdge(v, (v+1)%cliques)
		}
		for v, least := range Communities(g, slices.Repeat([]float64{1}, g.NumEdges()), 1, 1) {
			if int(least) != v%cliques {
				t.Fatalf("with cliques of %d, vertex %d is put with %d", size, v, least)
			}
		}
	}
}

func TestCommunitiesDoNotDependOnTheUnitOfWeight(t *testing.T) {
	triangles := graph.New(6, []int32{0, 1, 2, 3, 4, 5, 2}, []int32{1, 2, 0, 4, 5, 3, 3})
	for _, unit := range []float64{1e-200, 1, 1e200} {
		if got := Communities(triangles, slices.Repeat([]float64{unit}, 7), 1, 1); !slices.Equal(got, []int32{0, 0, 0, 3, 3, 3}) {
			t.Errorf("with weights of %g, two joined triangles give %v", unit, got)
		}
	}
}

// What is not done by gonum must still agree with it, where it applies: on simple graphs.
func TestAgreementWithGonum(t *testing.T) {
	forAll(t, 20, 1, func(t *rapid.T, s sample) {
		s.Edges.Put(graph.FloatColumn("weight", s.weights))
		g := s.Simplified("weight")
		if g.NumEdges() == 0 {
			return
		}
		weights := g.Edges.Column("weight").Floats()
		view := gonumgraph.Directed(g, weights, add)
		rank, theirRank := PageRank(g, weights, 0.85), gonumnetwork.PageRankSparse(view, 0.85, 1e-11)
		central, _ := Betweenness(g, slices.Repeat([]float64{1}, len(weights)), quietly)
		theirCentral, groups := gonumnetwork.Betweenness(view), make([][]gonum.Node, 2)
		group := make([]int32, len(rank))
		for v := range int64(len(rank)) {
			if !g.Directed {
				central[v] *= 2
			}
			if !near(rank[v], theirRank[v]) || !near(central[v], theirCentral[v]) {
				t.Fatalf("vertex %d has %v and %v, want %v and %v", v, rank[v], central[v], theirRank[v], theirCentral[v])
			}
			group[v], groups[v%2] = int32(v%2), append(groups[v%2], simple.Node(v))
		}
		if got, want := Modularity(g, weights, 1.5, group), community.Q(view, groups, 1.5); !near(got, want) {
			t.Fatalf("the modularity is %v, want %v", got, want)
		}
		core := CoreNumbers(g, "all")
		_, shells := topo.DegeneracyOrdering(gonumgraph.Undirected(g, nil, nil))
		for k, shell := range shells {
			if slices.ContainsFunc(shell, func(v gonum.Node) bool { return int(core[v.ID()]) != k }) {
				t.Fatalf("the cores are %v, want %v", core, shells)
			}
		}
	})
}
