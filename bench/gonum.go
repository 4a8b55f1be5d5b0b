package main

import (
	"encoding/json"
	"fmt"
	"math"
	"runtime/debug"
	"time"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/netpad-go/netpad/netpadfmt"
)

// gonumPeer holds a graph in gonum's own form. As with igraph, building that is off the clock.
type gonumPeer struct {
	graph *simple.WeightedUndirectedGraph
}

func newGonumPeer(file string) gonumPeer {
	f, _, err := netpadfmt.ReadFile(file, netpadfmt.ReadOptions{Simplify: true})
	check(err)
	p := gonumPeer{simple.NewWeightedUndirectedGraph(0, math.Inf(1))}
	source, target := f.Graph.Ends()
	for e, weight := range f.Graph.Edges.Column("weight").Floats() {
		p.graph.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(source[e]), T: simple.Node(target[e]), W: weight})
	}
	return p
}

// run does a job once, since that takes many seconds. gonum finds neither cut edges nor blocks.
func (p gonumPeer) run(program string) (s sample, has bool) {
	defer debug.FreeOSMemory() // or the collector would run beside the next measurement
	start := time.Now()
	result := func(key string, value float64) sample {
		return sample{
			Compute: time.Since(start).Seconds(),
			Result:  map[string]json.RawMessage{key: fmt.Append(nil, value)},
		}
	}
	switch program {
	case "connected-components":
		largest := 0
		for _, component := range topo.ConnectedComponents(p.graph) {
			largest = max(largest, len(component))
		}
		return result("largest", float64(largest)), true
	case "minimum-spanning-forest":
		forest := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
		weight := path.Kruskal(forest, p.graph)
		return result("weight", weight), true
	}
	return s, false
}
