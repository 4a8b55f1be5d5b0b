package check

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// MaximumFlow checks that the flow keeps within the capacities, is conserved, and fills a cut between source
// and sink.
func MaximumFlow(g *graph.Graph, capacity []float64, source, sink int, f serial.Flow) error {
	capacity, err := weightsOrOnes(g, capacity, 0)
	err = cmp.Or(
		err,
		inRange("vertex", 0, g.NumVertices(), source, sink),
		haveLength("flows", f.Along, g.NumEdges()),
		haveLength("sides", f.SourceSide, g.NumVertices()),
	)
	if err != nil {
		return err
	}
	if !f.SourceSide[source] || f.SourceSide[sink] {
		return errors.New("the cut does not part the source from the sink")
	}
	excess := make([]float64, g.NumVertices())
	excess[source] = f.Value
	excess[sink] = -f.Value
	from, to := g.Ends()
	directions := g.Directions()
	for e, flow := range f.Along {
		if !(math.Abs(flow) <= capacity[e]) || directions.IsArc(e) && flow < 0 {
			return fmt.Errorf("edge %d cannot carry %g", e+1, flow)
		}
		excess[from[e]] -= flow
		excess[to[e]] += flow
	}
	for v, left := range excess {
		if !agree(left, 0, f.Value) {
			return fmt.Errorf("what enters vertex %d and what leaves it differ by %g", v+1, left)
		}
	}
	var cut float64
	for c := range arcs(g) {
		if f.SourceSide[c.from] && !f.SourceSide[c.to] {
			cut += capacity[c.edge]
		}
	}
	if !agree(cut, f.Value, f.Value) {
		return fmt.Errorf("the flow is %g, but the cut could carry %g", f.Value, cut)
	}
	return nil
}
