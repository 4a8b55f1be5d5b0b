package check_test

import (
	"math"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

type floats = []float64

func route(distance floats, edges ints) serial.Route {
	return serial.Route{Distance: distance, Edges: edges}
}

func flow(value float64, along floats, sourceSide string) serial.Flow {
	return serial.Flow{Value: value, Along: along, SourceSide: marks(sourceSide)}
}

// search reads the vertices in order, and their parents and depths, as digits. A root's parent is "-".
func search(order, parent, depth string) serial.Search {
	return serial.Search{Order: digits(order), Parent: digits(parent), Depth: digits(depth)}
}

func digits(text string) (numbers ints) {
	for _, c := range text {
		numbers = append(numbers, max(c-'0', -1))
	}
	return numbers
}

func condensation(least, place string) serial.Condensation {
	return serial.Condensation{Least: digits(least), Place: digits(place)}
}

func partition(least string, modularity float64) serial.Partition {
	return serial.Partition{Least: digits(least), Modularity: modularity}
}

func scores(ofVertex, ofEdge floats) serial.Centrality {
	return serial.Centrality{OfVertex: ofVertex, OfEdge: ofEdge}
}

// census is that of the triangle with a tail, but for the given counts.
func census(out string, triangles int64) serial.Census {
	return serial.Census{
		In:          digits("1111"),
		Out:         digits(out),
		Links:       4,
		Triangles:   triangles,
		Wedges:      5,
		TotalWeight: 4,
	}
}

func TestClassicCheckersAcceptRightAndRejectWrong(t *testing.T) {
	// A triangle 0-1-2 with the tail 2-3, without and with directions.
	g := graph.New(4, ints{0, 1, 2, 2}, ints{1, 2, 0, 3})
	arrows := graph.New(4, ints{0, 1, 2, 2}, ints{1, 2, 0, 3})
	line := graph.New(3, ints{0, 1}, ints{1, 2})
	arrows.Directed = true
	line.Directed = true
	ones := floats{1, 1, 1, 1}
	weights := floats{1, 2, 4, 9}
	nowhere := math.Inf(1)
	expectVerdicts(t, []verdict{
		{check.ShortestPath(g, weights, 0, 3, route(floats{0, 1, 3, 12}, ints{0, 1, 3})), ""},
		{check.ShortestPath(g, weights, 0, 3, route(floats{0, 1, 4, 13}, ints{2, 3})), "edge 2 gives a shorter way"},
		{check.ShortestPath(g, weights, 0, 3, route(floats{0, 1, 3, 12}, ints{2, 3})), "in 13"},
		{check.ShortestPath(g, weights, 0, 3, route(floats{0, 1, 3, nowhere}, nil)), "edge 4"},
		{check.ShortestPath(arrows, ones, 1, 0, route(floats{1, 0, 1, 2}, ints{0})), "does not lead on"},

		{check.MaximumFlow(g, weights, 0, 3, flow(5, floats{1, 1, -4, 5}, "x...")), ""},
		{check.MaximumFlow(g, weights, 0, 3, flow(4, floats{0, 0, -4, 4}, "x...")), "could carry 5"},
		{check.MaximumFlow(g, weights, 0, 3, flow(6, floats{2, 2, -4, 6}, "xx..")), "cannot carry"},
		{check.MaximumFlow(g, weights, 0, 3, flow(5, floats{1, 0, -4, 5}, "x...")), "vertex 2"},
		{check.MaximumFlow(g, weights, 0, 3, flow(0, floats{0, 0, 0, 0}, "xxxx")), "does not part"},

		{check.BreadthFirstOrder(g, 0, search("0123", "-002", "0112")), ""},
		{check.BreadthFirstOrder(g, 0, search("0123", "-012", "0123")), "sooner"},
		{check.BreadthFirstOrder(g, 0, search("0231", "-002", "0112")), "queued before"},
		{check.BreadthFirstOrder(g, 0, search("0123", "-000", "0111")), "cannot have the parent"},
		{check.DepthFirstOrder(g, 0, search("0123", "-012", "0123")), ""},
		{check.DepthFirstOrder(g, 0, search("0123", "-002", "0112")), "without following edge 2"},
		{check.DepthFirstOrder(g, 0, search("0213", "-002", "0112")), "had left"},
		{check.DepthFirstOrder(g, 1, search("0123", "-012", "0123")), "begin with vertex 2"},

		{check.StronglyConnectedComponents(arrows, condensation("0003", "0001")), ""},
		{check.StronglyConnectedComponents(arrows, condensation("0000", "0000")), "vertex 4"},
		{check.StronglyConnectedComponents(arrows, condensation("0113", "0112")), "leads back"},
		{check.TopologicalOrder(line, ints{0, 1, 2}), ""},
		{check.TopologicalOrder(line, ints{0, 2, 1}), "edge 2"},
		{check.TopologicalOrder(line, ints{0, 1, 3}), "consecutive"},

		{check.Colouring(g, ints{0, 1, 2, 0}), ""},
		{check.Colouring(g, ints{0, 1, 0, 1}), "edge 3"},
		{check.CoreNumbers(g, serial.AllNeighbours, ints{2, 2, 2, 1}), ""},
		{check.CoreNumbers(g, serial.AllNeighbours, ints{2, 2, 2, 2}), "vertex 4 has only 1"},
		{check.CoreNumbers(g, serial.AllNeighbours, ints{1, 1, 1, 1}), "deeper"},
		{check.CoreNumbers(arrows, serial.OutNeighbours, ints{1, 1, 1, 1}), "vertex 4"},
		{check.Communities(g, ones, 1, partition("0022", 0)), ""},
		{check.Communities(g, ones, 1, partition("0022", 0.1)), "modularity is 0"},
		{check.Communities(g, ones, 1, partition("0023", 0)), "better as one"},
		{check.Communities(g, ones, 1, partition("1122", 0)), "not the least"},

		{check.Betweenness(g, ones, scores(floats{0, 0, 2, 0}, floats{1, 2, 2, 3})), ""},
		{check.Betweenness(g, weights, scores(floats{0, 0, 2, 0}, floats{1, 2, 2, 3})), "vertex 2"},
		{check.Betweenness(g, ones, scores(floats{0, 0, 2, 0}, floats{1, 2, 2, 4})), "edge 4"},
		{check.PageRank(line, nil, 0.5, floats{4.0 / 17, 6.0 / 17, 7.0 / 17}), ""},
		{check.PageRank(line, nil, 0.5, floats{4.0 / 17, 7.0 / 17, 6.0 / 17}), "is sent"},
		{check.PageRank(line, nil, 0.5, floats{4, 6, 7}), "sum to 17"},

		{check.Statistics(g, nil, census("1120", 1)), ""},
		{check.Statistics(g, nil, census("1120", 3)), "triangles:1"},
		{check.Statistics(g, nil, census("1111", 1)), "degrees"},
		{check.Distances(g, ones, serial.DistanceSummary{Diameter: 2, Mean: 8.0 / 6}), ""},
		{check.Distances(g, ones, serial.DistanceSummary{Diameter: 3, Mean: 8.0 / 6}), "diameter is 2"},
		{check.Statistics(g, weights, census("1120", 1)), "total weight is 16"},
		{check.StronglyConnectedComponents(arrows, condensation("1113", "0001")), "labelled 2"},

		// Answers and inputs of the wrong form.
		{check.ShortestPath(g, nil, 0, 9, serial.Route{}), "no vertex 10"},
		{check.ShortestPath(g, nil, 0, 3, route(floats{0, 1, 1, 2}, ints{7})), "no edge 8"},
		{check.ShortestPath(g, nil, 0, 3, route(floats{0, 1, math.NaN(), nowhere}, nil)), "not a number"},
		{check.MaximumFlow(g, nil, 0, 3, serial.Flow{}), "0 flows"},
		{check.DepthFirstOrder(g, 0, search("0127", "-012", "0123")), "no vertex 8"},
		{check.BreadthFirstOrder(g, 0, serial.Search{}), "0 parents"},
		{check.StronglyConnectedComponents(g, serial.Condensation{}), "0 places"},
		{check.TopologicalOrder(line, nil), "0 places"},
		{check.STNumbering(g, 0, 4, ints{1, 2, 3, 4}), "no vertex 5"},
		{check.NoSTNumbering(g, 0, 1, 5, 2), "no vertex 6"},
		{check.LowestCommonAncestor(line, ints{0, 0, 1}, ints{0}, ints{3}, ints{0}), "no vertex 4"},
		{check.Colouring(g, nil), "0 colours"},
		{check.CoreNumbers(g, serial.AllNeighbours, nil), "0 core numbers"},
		{check.Communities(g, nil, 1, serial.Partition{}), "0 community labels"},
		{check.Betweenness(g, nil, serial.Centrality{}), "0 scores"},
		{check.PageRank(line, ones, 0.5, nil), "4 weights"},
		{check.Distances(g, floats{1, -1, 1, 1}, serial.DistanceSummary{}), "edge 2 cannot weigh -1"},
	})
}
