package verify

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Colouring checks that only a self-loop has one colour at both ends.
func Colouring(g *graph.Graph, colour []int32) error {
	for c := range crossings(g) {
		if c.from != c.to && colour[c.from] == colour[c.to] {
			return fmt.Errorf("both ends of edge %d have the colour %d", c.edge+1, colour[c.to]+1)
		}
	}
	return nil
}

// CoreNumbers checks that each vertex has as many neighbours in its core as its number, so that none is too high,
// and that all can be removed in turn with no more than that left, so that none is too low.
func CoreNumbers(g *graph.Graph, counted string, core []int32) error {
	support, supports := make([]int32, len(core)), make([][]int32, len(core))
	for pair := range pairsOf(g, counted == "all") {
		v, neighbour := pair[0], pair[1]
		if counted == "in" {
			v, neighbour = neighbour, v
		}
		if core[neighbour] >= core[v] {
			support[v], supports[neighbour] = support[v]+1, append(supports[neighbour], v)
		}
	}
	var removed []int32
	for v, k := range core {
		if support[v] < k {
			return fmt.Errorf("vertex %d has only %d neighbours in the %d-core", v+1, support[v], k)
		}
		if support[v] == k {
			removed = append(removed, int32(v))
		}
	}
	for i := 0; i < len(removed); i++ {
		for _, v := range supports[removed[i]] {
			support[v]--
			if support[v] == core[v] {
				removed = append(removed, v)
			}
		}
	}
	for v, k := range core {
		if support[v] > k {
			return fmt.Errorf("vertex %d lies in a deeper core than the %d-core, or beside one that does", v+1, k)
		}
	}
	return nil
}

// Communities checks that each is named after its least vertex, that the modularity is right, and that no
// merging of two would raise it. Whether some other grouping is better cannot be checked in polynomial time.
func Communities(g *graph.Graph, weights []float64, resolution float64, least []int32, modularity float64) error {
	for v, first := range least {
		if first < 0 || int(first) > v || least[first] != first {
			return fmt.Errorf("vertex %d is not the least in the community of vertex %d", first+1, v+1)
		}
	}
	out, in, between := make([]float64, len(least)), make([]float64, len(least)), map[[2]int32]float64{}
	var total, want float64
	for c := range crossings(g) {
		if a, b, w := least[c.from], least[c.to], weights[c.edge]; c.from != c.to && w > 0 {
			out[a], in[b], total = out[a]+w, in[b]+w, total+w
			between[[2]int32{min(a, b), max(a, b)}] += w
		}
	}
	chance := func(a, b int32) float64 { return resolution * (out[a] / total) * (in[b] / total) }
	for pair, w := range between {
		if a, b := pair[0], pair[1]; a != b && w/total-chance(a, b)-chance(b, a) > 1e-9 {
			return fmt.Errorf("the communities of vertices %d and %d would be better as one", a+1, b+1)
		}
	}
	for a := range int32(len(least)) {
		if total > 0 {
			want += between[[2]int32{a, a}]/total - chance(a, a)
		}
	}
	if !agree(modularity, want, 1+resolution) {
		return fmt.Errorf("the modularity is %g, not %g", want, modularity)
	}
	return nil
}

// Census counts again, with sets of pairs.
func Census(g *graph.Graph, in, out []int32, selfLoops, links, mutual int, triangles, wedges int64) error {
	wantIn, wantOut := make([]int32, g.NumVertices()), make([]int32, g.NumVertices())
	var want struct{ selfLoops, links, mutual, triangles, wedges int64 }
	source, target := g.Ends()
	for e, u := range source {
		wantOut[u]++
		wantIn[target[e]]++
		if u == target[e] {
			want.selfLoops++
		}
	}
	if !slices.Equal(in, wantIn) || !slices.Equal(out, wantOut) {
		return fmt.Errorf("the degrees are not those of the %d edges", len(source))
	}
	arcs, joined, neighbours := pairsOf(g, false), pairsOf(g, true), make([][]int32, g.NumVertices())
	for pair := range arcs {
		if g.Directed || pair[0] < pair[1] {
			want.links++
		}
		if g.Directed && arcs[[2]int32{pair[1], pair[0]}] {
			want.mutual++
		}
	}
	for pair := range joined {
		want.wedges += int64(len(neighbours[pair[0]]))
		neighbours[pair[0]] = append(neighbours[pair[0]], pair[1])
	}
	for pair := range joined {
		u, v := pair[0], pair[1]
		if len(neighbours[u]) > len(neighbours[v]) {
			u, v = v, u
		}
		for _, w := range neighbours[u] {
			if pair[0] < pair[1] && pair[1] < w && joined[[2]int32{v, w}] {
				want.triangles++
			}
		}
	}
	got := want
	got.selfLoops, got.links, got.mutual, got.triangles, got.wedges = int64(selfLoops), int64(links), int64(mutual), triangles, wedges
	if got != want {
		return fmt.Errorf("the counts are %+v, not %+v", want, got)
	}
	return nil
}
