package programs

import "github.com/netpad-go/netpad/internal/catalogue"

const classicMenu = "Classic"

// table lists the built-in programs in menu order.
var table = []Builtin{
	connectedComponents,
	spanningForest,
	minimumSpanningForest,
	cutEdges,
	earDecomposition,
	strongOrientation,
	listRanking,
	eulerTour,
	rangeMinimum,
	lowestCommonAncestor,
	biconnectedComponents,
	openEarDecomposition,
	stNumbering,
	threeEdgeConnectedComponents,
	triconnectedComponents,
	planarity,
	weakPoints,
	doubleFailures,
	minimumCut,
	vertexConnectivity,
	disjointPaths,
	reliability,
	augmentation,
	shortestPath,
	maximumFlow,
	breadthFirstOrder,
	depthFirstOrder,
	stronglyConnectedComponents,
	topologicalOrder,
	colouring,
	betweenness,
	pageRank,
	kCores,
	communities,
	statistics,
}

// Find returns the built-in program with the given name.
func Find(name string) (Builtin, bool) {
	for _, p := range table {
		if p.Describe().Name == name {
			return p, true
		}
	}
	return nil, false
}

// Catalogue describes all the built-in programs.
func Catalogue() []catalogue.Program {
	var catalogue []catalogue.Program
	for _, p := range table {
		catalogue = append(catalogue, p.Describe())
	}
	return catalogue
}
