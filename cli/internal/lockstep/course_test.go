package lockstep_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/examples"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/script"
)

// forest makes trees whose edges run from parent to child, with each parent at most reach places before its child
// in a random order. A reach of 1 makes lists.
func forest(reach int) func(n int, random *rand.Rand) *graph.Graph {
	return func(n int, random *rand.Rand) *graph.Graph {
		g, order := graph.New(n, nil, nil), random.Perm(n)
		for i := 1; i < n; i++ {
			if random.IntN(30) > 0 {
				g.AddEdge(order[i-1-random.IntN(min(i, reach))], order[i])
			}
		}
		return withNumbers(g, random)
	}
}

func multigraph(n int, random *rand.Rand) *graph.Graph {
	g := graph.New(n, nil, nil)
	for range random.IntN(2*n + 1) {
		g.AddEdge(random.IntN(n), random.IntN(n))
	}
	g.Directed = random.IntN(2) == 0
	return withNumbers(g, random)
}

func withNumbers(g *graph.Graph, random *rand.Rand) *graph.Graph {
	values, weights := make([]int64, g.NumVertices()), make([]float64, g.NumEdges())
	for v := range values {
		values[v] = random.Int64N(1<<40) - 1<<39
	}
	for e := range weights {
		weights[e] = float64(random.IntN(20)-5) / 4
	}
	g.Vertices.Put(graph.IntColumn("value", values))
	g.Edges.Put(graph.FloatColumn("weight", weights))
	return g
}

func same(got, want []int64) error {
	if !slices.Equal(got, want) {
		return fmt.Errorf("got %v, want %v", got, want)
	}
	return nil
}

func arePrefixSums(g *graph.Graph, total []int64) error {
	want := numbers(g.Vertices.Column("value"))
	for v := 1; v < len(want); v++ {
		want[v] += want[v-1]
	}
	return same(total, want)
}

// walks calls visit for each vertex with itself and each vertex that the links lead to in turn.
func walks(from, to []int32, n int, visit func(start, reached int32)) {
	for start := range int32(n) {
		for v := start; ; {
			visit(start, v)
			e := slices.Index(from, v)
			if e < 0 {
				break
			}
			v = to[e]
		}
	}
}

func areRanks(g *graph.Graph, rank []int64) error {
	source, target := g.Ends()
	want := slices.Repeat([]int64{-1}, g.NumVertices())
	walks(source, target, len(want), func(start, _ int32) { want[start]++ })
	return same(rank, want)
}

func areSubtreeTotals(g *graph.Graph, total []int64) error {
	source, target := g.Ends()
	want, value := make([]int64, g.NumVertices()), numbers(g.Vertices.Column("value"))
	walks(target, source, len(want), func(start, ancestor int32) { want[ancestor] += value[start] })
	return same(total, want)
}

func narrowed(cells []int64) (short []int32) {
	for _, x := range cells {
		short = append(short, int32(x))
	}
	return short
}

func isThreeColouring(g *graph.Graph, colour []int64) error {
	if slices.ContainsFunc(colour, func(c int64) bool { return c < 0 || c > 2 }) {
		return fmt.Errorf("the colours are %v", colour)
	}
	return check.Colouring(g, narrowed(colour))
}

func isMaximalIndependentSet(g *graph.Graph, chosen []int64) error {
	source, target := g.Ends()
	covered := slices.Clone(chosen)
	for e, u := range source {
		v := target[e]
		if u != v && chosen[u]+chosen[v] == 2 {
			return fmt.Errorf("both ends of edge %d are chosen", e)
		}
		covered[u] |= chosen[v]
		covered[v] |= chosen[u]
	}
	return same(covered, slices.Repeat([]int64{1}, g.NumVertices()))
}

func isMaximalMatching(g *graph.Graph, matched []int64) error {
	source, target := g.Ends()
	degree := make([]int64, g.NumVertices())
	for e, u := range source {
		degree[u] += matched[e]
		degree[target[e]] += matched[e]
	}
	for e, u := range source {
		if v := target[e]; max(degree[u], degree[v]) > 1 || u != v && degree[u]+degree[v] == 0 {
			return fmt.Errorf("the ends of edge %d have %d and %d matched edges", e, degree[u], degree[v])
		}
	}
	return nil
}

func areDistances(g *graph.Graph, depth []int64) error {
	source, target := g.Ends()
	want := slices.Repeat([]int64{-1}, g.NumVertices())
	var queue []int32
	if len(want) > 0 {
		want[0], queue = 0, []int32{0}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for e, u := range source {
			v := target[e]
			if !g.Directed && v == queue[0] {
				u, v = v, u
			}
			if u == queue[0] && want[v] < 0 {
				want[v], queue = want[u]+1, append(queue, v)
			}
		}
	}
	return same(depth, want)
}

func isMinimumForest(g *graph.Graph, msf []int64) error {
	marks := make([]bool, len(msf))
	for e, x := range msf {
		marks[e] = x == 1
	}
	return check.MinimumSpanningForest(g, g.Edges.Column("weight").Floats(), marks)
}

func areComponents(g *graph.Graph, least []int64) error {
	return check.ConnectedComponents(g, narrowed(least))
}

var lessons = map[string]struct {
	input func(n int, random *rand.Rand) *graph.Graph
	judge func(g *graph.Graph, output []int64) error
}{
	"prefix-sums-doubling.pram":       {multigraph, arePrefixSums},
	"prefix-sums-work-efficient.pram": {multigraph, arePrefixSums},
	"list-ranking-jumping.pram":       {forest(1), areRanks},
	"list-ranking-work-optimal.pram":  {forest(1), areRanks},
	"cole-vishkin.pram":               {forest(1), isThreeColouring},
	"tree-contraction.pram":           {forest(3), areSubtreeTotals},
	"luby.pram":                       {multigraph, isMaximalIndependentSet},
	"maximal-matching.pram":           {multigraph, isMaximalMatching},
	"breadth-first-search.pram":       {multigraph, areDistances},
	"boruvka.pram":                    {multigraph, isMinimumForest},
	"liu-tarjan.pram":                 {multigraph, areComponents},
}

func TestCourseGivesRightAnswers(t *testing.T) {
	for _, s := range examples.Course() {
		if parsed, err := script.Parse(s.Name, s.Source); err != nil || parsed.Title != s.Title {
			t.Fatalf("%s does not have the title %q (%v)", s.Name, s.Title, err)
		}
		lesson, random := lessons[s.Name], rand.New(rand.NewPCG(1, 2))
		graphs := []*graph.Graph{exampleGraph(t, s.Graph)}
		for n := range 100 {
			graphs = append(graphs, lesson.input(n, random))
		}
		for i, g := range graphs {
			answer, _, err := runOn(t, g, s.Source, lockstep.Options{Seed: uint64(i)})
			if err == nil {
				err = lesson.judge(g, numbers(answer.Columns[0].Column))
			}
			if err != nil {
				t.Fatalf("%s on %d vertices: %v", s.Name, g.NumVertices(), err)
			}
		}
	}
}

func TestCourseRefusesGraphsThatAreNoListsOrTrees(t *testing.T) {
	ring := graph.New(4, []int32{0, 1, 2, 3}, []int32{1, 2, 3, 0})
	loop := graph.New(2, []int32{0, 1}, []int32{1, 1})
	for _, s := range examples.Course()[2:6] {
		for _, g := range []*graph.Graph{exampleGraph(t, "ears.netpad"), ring, loop} {
			_, _, err := runOn(t, g, s.Source, lockstep.Options{})
			fault, refused := errors.AsType[*script.Fault](err)
			coloursRings := s.Name == "cole-vishkin.pram" && g == ring
			if refused == coloursRings || refused && !strings.Contains(fault.Cause, "assertion") {
				t.Errorf("%s on %d vertices gives %v", s.Name, g.NumVertices(), err)
			}
		}
	}
}

func TestWorkEfficientScriptsDoLinearWork(t *testing.T) {
	for i, s := range examples.Course()[:4] {
		workEach := func(n int) float64 {
			g := graph.New(n, nil, nil)
			for v := range n - 1 {
				g.AddEdge(v, v+1)
			}
			_, cost, err := runOn(t, g, s.Source, lockstep.Options{})
			if err != nil {
				t.Fatal(err)
			}
			return float64(cost.Work) / float64(n)
		}
		growth, efficient := workEach(1<<14)/workEach(1<<7), i%2 == 1
		if efficient != (growth < 1.2) {
			t.Errorf("%s does %.2f times the work for each vertex, on 128 times as many", s.Name, growth)
		}
	}
}
