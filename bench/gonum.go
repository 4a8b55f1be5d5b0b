package main

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"runtime/debug"
	"time"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/netpad-go/netpad/netpadfmt"
)

// gonumSuite sets the native engine beside gonum, which takes minutes.
func gonumSuite(b *bench) {
	header("Graph", "Program", "Native", "gonum", "Lead over gonum")
	for _, file := range []string{b.random(), b.torus(1024)} {
		peer := newGonumPeer(file)
		debug.FreeOSMemory()
		for _, job := range []struct{ program, key string }{
			{"connected-components", "largest"}, {"minimum-spanning-forest", "weight"},
		} {
			ours := b.netpad(job.program, file, "--engine", "native")
			theirs := peer.run(job.program)
			agree(job.key, ours, theirs)
			row(filepath.Base(file), job.program, seconds(ours.Compute), seconds(theirs.Compute),
				times(theirs.Compute/ours.Compute))
		}
	}
}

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

// run finds the components, or else the minimum forest, just once. gonum finds neither cut edges nor blocks.
func (p gonumPeer) run(program string) sample {
	defer debug.FreeOSMemory() // or the collector would run beside the next measurement
	start := time.Now()
	result := func(key string, value float64) sample {
		return sample{
			Compute: time.Since(start).Seconds(),
			Result:  map[string]json.RawMessage{key: fmt.Append(nil, value)},
		}
	}
	if program == "connected-components" {
		largest := 0
		for _, component := range topo.ConnectedComponents(p.graph) {
			largest = max(largest, len(component))
		}
		return result("largest", float64(largest))
	}
	forest := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	return result("weight", path.Kruskal(forest, p.graph))
}
