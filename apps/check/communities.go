package check

import (
	"cmp"
	"fmt"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// Communities checks that each is named after its least vertex, that the modularity is right, and that no
// merging of two would raise it. Whether some other grouping is better cannot be checked in polynomial time.
func Communities(g *graph.Graph, weights []float64, resolution float64, p serial.Partition) error {
	weights, err := weightsOrOnes(g, weights, 0)
	if err := cmp.Or(err, haveLength("community labels", p.Least, g.NumVertices())); err != nil {
		return err
	}
	least := p.Least
	for v, first := range least {
		if first < 0 || int(first) > v || least[first] != first {
			return fmt.Errorf("vertex %d is not the least in the community of vertex %d", first+1, v+1)
		}
	}
	out := make([]float64, len(least))
	in := make([]float64, len(least))
	between := map[[2]int32]float64{}
	var total, want float64
	for c := range arcs(g) {
		a, b := least[c.from], least[c.to]
		if w := weights[c.edge]; w > 0 {
			out[a] += w
			in[b] += w
			total += w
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
	if !agree(p.Modularity, want, 1+resolution) {
		return fmt.Errorf("the modularity is %g, not %g", want, p.Modularity)
	}
	return nil
}
