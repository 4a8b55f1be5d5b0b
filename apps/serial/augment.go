package serial

import (
	"context"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/apps/serial/internal/augment"
	"github.com/netpad-go/netpad/graph"
)

// NewEdges are edges to add to a graph.
type NewEdges struct {
	Ends [][2]int32 // of each edge, the lesser vertex first
}

// Augmentation finds the fewest edges that would leave the graph connected with no cut edge. It ignores directions.
// No new edge doubles another, unless the graph has just two vertices. If the vertices have positions, the new edges
// are short, but not always the shortest possible.
//
// Cost: O(m + n log n) time, on all but contrived positions.
//
// Reference: K. P. Eswaran and R. E. Tarjan, "Augmentation Problems", 1976.
func Augmentation(ctx context.Context, g *graph.Graph, o Options) (NewEdges, error) {
	if err := ctx.Err(); err != nil {
		return NewEdges{}, err
	}
	return NewEdges{Ends: augment.Edges(g, CutEdges)}, nil
}

// VertexAugmentation is [Augmentation] that leaves no articulation point either.
//
// Reference: A. Rosenthal and A. Goldner, "Smallest Augmentations to Biconnect a Graph", 1977.
func VertexAugmentation(ctx context.Context, g *graph.Graph, o Options) (NewEdges, error) {
	if g.NumVertices() < 3 || ctx.Err() != nil {
		return Augmentation(ctx, g, o)
	}
	return NewEdges{Ends: augment.Biconnect(g, BiconnectedComponents)}, nil
}

// RepairRequest offers candidate edges, which may double the graph's own.
type RepairRequest struct {
	Ends          [][2]int32
	Costs         []float64 // finite, and 0 or more
	SurviveVertex bool      // the loss of a vertex must be withstood, as well as that of an edge
}

// Repair is a choice among candidate edges.
type Repair struct {
	Chosen []int32 // in order
	Cost   float64

	// LowerBound is at most the cost of any repair. It is the sum of the prices of the Needs, less what those of each
	// candidate exceed its cost by, rounded up if all costs are whole numbers.
	LowerBound float64
	Needs      []Need
}

// Need lists candidates of which every repair has at least one.
type Need struct {
	Candidates []int32
	Price      float64
}

// CheapRepair picks candidates with which the graph holds together, before and after any one failure, wherever it
// would with them all. None of them can be spared, but the cheapest such set is NP-hard to find. It ignores directions.
//
// Cost: O(n + m) time, and the length of the candidates' paths, for each of some hundreds of trials.
// It stops when ctx ends.
//
// Reference: A. Caprara, M. Fischetti and P. Toth, "A Heuristic Method for the Set Covering Problem", 1999.
func CheapRepair(ctx context.Context, g *graph.Graph, r RepairRequest, o Options) (Repair, error) {
	if err := r.validate(g); err != nil {
		return Repair{}, err
	}
	solution, err := augment.Cheapest(augment.Problem{
		Graph:    g,
		Ends:     r.Ends,
		Costs:    r.Costs,
		Vertices: r.SurviveVertex,
		Blocks:   BiconnectedComponents,
	}, o.ticker(ctx))
	repair := Repair{Chosen: marked(solution.Chosen), Cost: solution.Cost, LowerBound: solution.LowerBound}
	for i, price := range solution.Prices {
		if price > 0 {
			repair.Needs = append(repair.Needs, Need{Candidates: solution.Needs[i], Price: price})
		}
	}
	return repair, err
}

func (r RepairRequest) validate(g *graph.Graph) error {
	if len(r.Costs) != len(r.Ends) {
		return fmt.Errorf("there are %d costs for %d candidates", len(r.Costs), len(r.Ends))
	}
	total := 0.0
	for c, cost := range r.Costs {
		if err := requireVertices(g, int(r.Ends[c][0]), int(r.Ends[c][1])); err != nil {
			return err
		}
		if !(cost >= 0) || math.IsInf(cost, 0) {
			return fmt.Errorf("candidate %d costs %g, but costs must be finite and 0 or more", c+1, cost)
		}
		total += cost
		if math.IsInf(4*total, 0) {
			return fmt.Errorf("the costs up to candidate %d are too large to add up; scale them down", c+1)
		}
	}
	return nil
}
