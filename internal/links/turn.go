package links

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Turn swaps the ends of the edges for which turned holds. Their bends change so that they keep their course.
func Turn(g *graph.Graph, turned []bool) {
	source, target := g.Ends()
	bend, bendPoints := drawn.Bend.In(&g.Edges), drawn.BendPoints.In(&g.Edges)
	for e, turn := range turned {
		if !turn {
			continue
		}
		source[e], target[e] = target[e], source[e]
		if bend != nil && source[e] != target[e] {
			bend.Set(e, negated(bend.At(e)))
		}
		if bendPoints != nil && bendPoints.Kind() == graph.Text {
			points, _ := drawn.ParsePoints(bendPoints.At(e).String())
			slices.Reverse(points)
			bendPoints.Set(e, graph.TextValue(drawn.FormatPoints(points)))
		}
	}
}

func negated(cell graph.Value) graph.Value {
	switch cell.Kind() {
	case graph.Int:
		return graph.IntValue(-cell.Int())
	case graph.Float:
		return graph.FloatValue(0 - cell.Float())
	}
	return cell
}
