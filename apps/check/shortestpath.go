package check

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// ShortestPath checks that the edges lead from start to goal in its distance, and that no edge on the way to the
// goal would shorten a distance. If the goal's is infinite, that shows that nothing leads there.
func ShortestPath(g *graph.Graph, lengths []float64, start, goal int, r serial.Route) error {
	lengths, err := weightsOrOnes(g, lengths, math.Inf(-1))
	err = cmp.Or(
		err,
		inRange("vertex", 0, g.NumVertices(), start, goal),
		inRange("edge", 0, g.NumEdges(), r.Edges...),
		haveLength("distances", r.Distance, g.NumVertices()),
	)
	if err != nil {
		return err
	}
	distance := r.Distance
	if v := slices.IndexFunc(distance, math.IsNaN); v >= 0 {
		return fmt.Errorf("the distance of vertex %d is not a number", v+1)
	}
	if distance[start] != 0 {
		return errors.New("the start is not at distance 0")
	}
	_, arriving := arcLists(g)
	useful := reach(arriving, nil, int32(goal))
	for c := range arcs(g) {
		d := distance[c.from] + lengths[c.edge]
		if useful[c.to] && d < distance[c.to] && !agree(d, distance[c.to], math.Abs(d)+math.Abs(lengths[c.edge])) {
			return fmt.Errorf("edge %d gives a shorter way to vertex %d", c.edge+1, c.to+1)
		}
	}
	if math.IsInf(distance[goal], 1) && len(r.Edges) == 0 {
		return nil
	}
	source, target := g.Ends()
	directions := g.Directions()
	at := int32(start)
	var total, scale float64
	for _, e := range r.Edges {
		if source[e] != at && (directions.IsArc(int(e)) || target[e] != at) {
			return fmt.Errorf("edge %d does not lead on from vertex %d", e+1, at+1)
		}
		at ^= source[e] ^ target[e]
		total += lengths[e]
		scale += math.Abs(lengths[e])
	}
	if int(at) != goal || !agree(total, distance[goal], scale) {
		return fmt.Errorf("the path reaches vertex %d in %g, not vertex %d in %g", at+1, total, goal+1, distance[goal])
	}
	return nil
}
