// Package calibrate measures the footprints by which jobs are refused.
package calibrate

import (
	"flag"
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/testgraph"
)

var wanted = flag.Bool("calibrate", false, "measure the footprints of jobs, which takes minutes")

// SkipUnlessWanted skips a test that calibrates, unless the flag -calibrate is given.
func SkipUnlessWanted(t *testing.T) {
	if !*wanted {
		t.Skip("give -calibrate to measure the footprints")
	}
}

// margin is the share of the least measured peak that a footprint claims.
const margin = 0.75

// Footprint runs a job on four graphs of about size vertices or edges: one with no edges, a path, a sparse one and
// a dense one. It returns a footprint that lies below the peak on each. job reports whether the graph suited it.
func Footprint(t *testing.T, size int, job func(*graph.Graph) (suits bool)) memory.Footprint {
	path := graph.New(size, nil, nil)
	for v := 1; v < size; v++ {
		path.AddEdge(v-1, v)
	}
	perVertex, perEdge := 0.0, math.Inf(1)
	graphs := []*graph.Graph{
		graph.New(size, nil, nil), path, testgraph.Random(size/2, size), testgraph.Random(size/64, size),
	}
	for _, g := range graphs {
		n, m := float64(g.NumVertices()), float64(g.NumEdges())
		suits := false
		bytes := peak(t, func() { suits = job(g) })
		switch {
		case !suits:
		case m == 0:
			perVertex = bytes / n
		default:
			perVertex = min(perVertex, bytes/n)
			perEdge = min(perEdge, (bytes-perVertex*n)/m)
		}
	}
	if math.IsInf(perEdge, 1) {
		perEdge = 0
	}
	return memory.Footprint{PerVertex: int64(margin * perVertex), PerEdge: int64(margin * max(perEdge, 0))}
}

// peak returns by how much the resident memory rises, with garbage collected almost at once.
func peak(t *testing.T, job func()) float64 {
	defer debug.SetGCPercent(debug.SetGCPercent(5))
	debug.FreeOSMemory()
	const resetPeak = "5"
	if err := os.WriteFile("/proc/self/clear_refs", []byte(resetPeak), 0); err != nil {
		t.Skip(err)
	}
	before := highWater(t)
	job()
	return highWater(t) - before
}

func highWater(t *testing.T) (bytes float64) {
	status, _ := os.ReadFile("/proc/self/status")
	_, figure, _ := strings.Cut(string(status), "VmHWM:")
	if _, err := fmt.Sscan(figure, &bytes); err != nil {
		t.Skip("the system does not tell the peak memory")
	}
	return 1024 * bytes
}
