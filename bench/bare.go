package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// A bare pass makes a kernel's memory accesses and nothing else: on all cores and in fresh memory, as the kernel
// does, but with no access that waits for another, no branch and no atomic operation. It visits every edge,
// so a kernel that skips those of a giant component can come in under it.
type barePass func(g *graph.Graph, weight []int64)

const bareGrain = 32 << 10

// bareSum keeps the compiler from dropping the loads.
var bareSum atomic.Int64

// bareComponents writes a label for each vertex, and reads those at each edge's ends.
func bareComponents(g *graph.Graph, _ []int64) { readAtEnds(g, filled[int32](g.NumVertices()), 1) }

// bareForest also reads the weights and each end's lightest key, and writes a mark for each edge.
func bareForest(g *graph.Graph, weight []int64) {
	bareComponents(g, nil)
	cores.Chunks(len(weight), bareGrain, func(lo, hi int) {
		var sum int64
		for _, w := range weight[lo:hi] {
			sum += w
		}
		bareSum.Add(sum)
	})
	readAtEnds(g, filled[int64](g.NumVertices()), 1)
	filled[int8](g.NumEdges())
}

// bareCutEdges also reads each end's preorder number and its node of 16 bytes, and writes a mark for each edge.
func bareCutEdges(g *graph.Graph, _ []int64) {
	bareComponents(g, nil)
	readAtEnds(g, filled[int32](g.NumVertices()), 1)
	readAtEnds(g, filled[int64](2*g.NumVertices()), 2)
	filled[int8](g.NumEdges())
}

// bareBlocks also reads each end's block, and writes one for each edge.
func bareBlocks(g *graph.Graph, _ []int64) {
	bareCutEdges(g, nil)
	readAtEnds(g, filled[int32](g.NumVertices()), 1)
	filled[int32](g.NumEdges())
}

func filled[T int8 | int32 | int64](n int) []T {
	cells := hugepage.Make[T](n)
	cores.Chunks(n, 16*bareGrain, func(lo, hi int) {
		part := cells[lo:hi]
		part[0] = 1
		for done := 1; done < len(part); done *= 2 {
			copy(part[done:], part[:done])
		}
	})
	return cells
}

// readAtEnds reads the first of each vertex's stride cells, at both ends of every edge.
func readAtEnds[T int32 | int64](g *graph.Graph, cells []T, stride int) {
	source, target := g.Ends()
	cores.Chunks(len(source), bareGrain, func(lo, hi int) {
		var sum T
		target := target[lo:hi]
		for i, u := range source[lo:hi] {
			sum += cells[int(u)*stride] + cells[int(target[i])*stride]
		}
		bareSum.Add(int64(sum))
	})
}

// bareFile counts the lines of an edge list, writes the edge arrays, and reads an index at each edge's ends.
// Then it does as bareComponents does.
func bareFile(path string) barePass {
	return func(g *graph.Graph, _ []int64) {
		file, err := os.Open(path)
		check(err)
		defer file.Close()
		buffer := make([]byte, 1<<20)
		for {
			n, err := file.Read(buffer)
			if errors.Is(err, io.EOF) {
				break
			}
			check(err)
			bareSum.Add(int64(bytes.Count(buffer[:n], []byte{'\n'})))
		}
		filled[int32](2 * g.NumEdges())
		readAtEnds(g, filled[int32](g.NumVertices()), 1)
		bareComponents(g, nil)
	}
}

// bare returns the median seconds of a pass.
func (b *bench) bare(pass barePass, g *graph.Graph, weight []int64) float64 {
	samples := make([]float64, b.runs)
	for i := range samples {
		debug.FreeOSMemory()
		start := time.Now()
		pass(g, weight)
		samples[i] = time.Since(start).Seconds()
	}
	slices.Sort(samples)
	return samples[len(samples)/2]
}
