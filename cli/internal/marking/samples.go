package marking

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

const weightColumn = "weight"

// sample is a small graph.
type sample struct {
	n     int
	edges []edge
}

type edge struct{ u, v, weight int }

// family is the graphs that a program takes.
type family struct {
	directed, weighted bool
	// has says whether a sample belongs.
	has func(sample) bool
}

var (
	multigraphs     = family{has: anyGraph}
	weightedGraphs  = family{has: anyGraph, weighted: true}
	digraphs        = family{has: anyGraph, directed: true}
	simpleGraphs    = family{has: sample.isSimple}
	connectedGraphs = family{has: func(s sample) bool { return s.components() == 1 }}
	acyclicDigraphs = family{has: sample.isAcyclic, directed: true}
	lists           = family{has: sample.isLists, directed: true}
	trees           = family{has: sample.isTree}
)

func anyGraph(sample) bool { return true }

func (s sample) components() int {
	sets, count := unionfind.New(s.n), s.n
	for _, e := range s.edges {
		if sets.Join(int32(e.u), int32(e.v)) {
			count--
		}
	}
	return count
}

func (s sample) isSimple() bool {
	seen := map[[2]int]bool{}
	for _, e := range s.edges {
		ends := [2]int{min(e.u, e.v), max(e.u, e.v)}
		if e.u == e.v || seen[ends] {
			return false
		}
		seen[ends] = true
	}
	return true
}

func (s sample) degrees() (in, out []int) {
	in, out = make([]int, s.n), make([]int, s.n)
	for _, e := range s.edges {
		out[e.u]++
		in[e.v]++
	}
	return in, out
}

// isAcyclic peels off the edges that leave a vertex which none enters.
func (s sample) isAcyclic() bool {
	for len(s.edges) > 0 {
		in, _ := s.degrees()
		rest := slices.DeleteFunc(slices.Clone(s.edges), func(e edge) bool { return in[e.u] == 0 })
		if len(rest) == len(s.edges) {
			return false
		}
		s.edges = rest
	}
	return true
}

// isLists wants each edge to run from an element to the next.
func (s sample) isLists() bool {
	in, out := s.degrees()
	return slices.Max(in) <= 1 && slices.Max(out) <= 1 && s.components() == s.n-len(s.edges)
}

// isTree wants each edge to run from a parent to its child, and the first vertex to be the root.
func (s sample) isTree() bool {
	in, _ := s.degrees()
	return len(s.edges) == s.n-1 && s.components() == 1 && in[0] == 0 && slices.Max(in) <= 1
}

func (f family) graph(s sample) *graph.Graph {
	var source, target []int32
	weights := []int64{}
	for _, e := range s.edges {
		source, target = append(source, int32(e.u)), append(target, int32(e.v))
		weights = append(weights, int64(e.weight))
	}
	g := graph.New(s.n, source, target)
	g.Directed = f.directed
	if f.weighted {
		g.Edges.Put(graph.IntColumn(weightColumn, weights))
	}
	return g
}

// samples returns every graph of the family with up to three vertices and no loop or repeated edge,
// and then random ones of up to 48, the smallest first.
func (f family) samples(seed uint64) (samples []sample) {
	const numRandom, largest = 400, 48
	random := rand.New(rand.NewPCG(seed, 0))
	for n := 1; n <= 3; n++ {
		for s := range allGraphs(n, random) {
			if f.has(s) {
				samples = append(samples, s)
			}
		}
	}
	for i := 0; i < numRandom; {
		if s := randomGraph(2+i*i*(largest-1)/(numRandom*numRandom), random); f.has(s) {
			samples = append(samples, s)
			i++
		}
	}
	slices.SortStableFunc(samples, func(a, b sample) int {
		return cmp.Or(cmp.Compare(a.n, b.n), cmp.Compare(len(a.edges), len(b.edges)))
	})
	return samples
}

func allGraphs(n int, random *rand.Rand) iter.Seq[sample] {
	var arcs []edge
	for u := range n {
		for v := range n {
			if u != v {
				arcs = append(arcs, edge{u: u, v: v})
			}
		}
	}
	return func(yield func(sample) bool) {
		for chosen := range 1 << len(arcs) {
			s := sample{n: n}
			for i, arc := range arcs {
				if chosen>>i&1 == 1 {
					s.edges = append(s.edges, edge{arc.u, arc.v, 1 + random.IntN(3)})
				}
			}
			if !yield(s) {
				return
			}
		}
	}
}

// randomGraph makes a path or tree, perhaps broken up, and perhaps adds other edges. Some graphs have many weights
// that tie, and most are numbered in no useful order.
func randomGraph(n int, random *rand.Rand) sample {
	pick := func(choices ...int) int { return choices[random.IntN(len(choices))] }
	order := random.Perm(n)
	switch random.IntN(4) {
	case 0:
		slices.Sort(order)
	case 1:
		order[slices.Index(order, 0)], order[0] = order[0], 0
	}
	s := sample{n: n}
	reach, gaps, weights, forwards := pick(1, 1, 3, n), pick(0, 0, 1, 5), pick(2, 10, 1000), pick(0, 1)
	add := func(i, j int) { s.edges = append(s.edges, edge{order[i], order[j], 1 + random.IntN(weights)}) }
	for i := 1; i < n; i++ {
		if random.IntN(10) >= gaps {
			add(i-1-random.IntN(min(i, reach)), i)
		}
	}
	for range pick(0, 0, 1, n/2, 2*n) {
		i, j := random.IntN(n), random.IntN(n)
		if forwards == 0 {
			add(i, j)
		} else if i != j {
			add(min(i, j), max(i, j))
		}
	}
	random.Shuffle(len(s.edges), func(i, j int) { s.edges[i], s.edges[j] = s.edges[j], s.edges[i] })
	return s
}

// smaller yields s without each vertex, with each edge contracted, and without each edge.
func (s sample) smaller() iter.Seq[sample] {
	without := func(i int) sample { return sample{s.n, slices.Delete(slices.Clone(s.edges), i, i+1)} }
	return func(yield func(sample) bool) {
		for v := 0; v < s.n && s.n > 1; v++ {
			if !yield(s.merged(v, -1)) {
				return
			}
		}
		for i, e := range s.edges {
			if e.u != e.v && !yield(without(i).merged(max(e.u, e.v), min(e.u, e.v))) {
				return
			}
		}
		for i := range s.edges {
			if !yield(without(i)) {
				return
			}
		}
	}
}

// merged removes a vertex, and gives its edges to a lower one, or drops them if that is −1.
func (s sample) merged(gone, into int) sample {
	renumber := func(v int) int {
		switch {
		case v == gone:
			return into
		case v > gone:
			return v - 1
		}
		return v
	}
	result := sample{n: s.n - 1}
	for _, e := range s.edges {
		if u, v := renumber(e.u), renumber(e.v); u >= 0 && v >= 0 {
			result.edges = append(result.edges, edge{u, v, e.weight})
		}
	}
	return result
}
