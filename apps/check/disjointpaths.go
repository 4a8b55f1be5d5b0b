package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// DisjointPaths checks that the paths are disjoint, that there is room for no more if they are fewer than were asked
// for, and that no cycle of changes would shorten them. The last is Bellman and Ford's search, O(nm) at worst.
func DisjointPaths(g *graph.Graph, lengths []float64, r serial.PathRequest, paths []serial.Path) error {
	n := g.NumVertices()
	lengths, err := weightsOrOnes(g, lengths, 0)
	if err := cmp.Or(err, inRange("vertex", 0, n, r.From, r.To)); err != nil {
		return err
	}
	if len(paths) > max(r.Paths, 0) {
		return wrongLength("paths", len(paths), r.Paths)
	}
	enteredAt, passed, err := walkPaths(g, lengths, r, paths)
	if err != nil {
		return err
	}

	// The changes that the paths allow. Vertex v is entered at node v, and left at node n + v.
	changes := make([][]change, 2*n)
	allow := func(from, to int32, length float64) { changes[from] = append(changes[from], change{to, length}) }
	leave := int32(n)
	for v := range int32(n) {
		if !passed[v] || !r.VertexDisjoint {
			allow(v, leave+v, 0)
		}
		if passed[v] || !r.VertexDisjoint {
			allow(leave+v, v, 0)
		}
	}
	directions := g.Directions()
	source, target := g.Ends()
	for e := range source {
		for way, ends := range [][2]int32{{source[e], target[e]}, {target[e], source[e]}} {
			if enteredAt[e] == ends[0] {
				allow(ends[1], leave+ends[0], -lengths[e])
			} else if way == 0 || !directions.IsArc(e) {
				allow(leave+ends[0], ends[1], lengths[e])
			}
		}
	}
	if len(paths) < r.Paths && canReach(changes, leave+int32(r.From), int32(r.To)) {
		return fmt.Errorf("there is room for more than %d paths", len(paths))
	}
	total := 0.0
	for _, path := range paths {
		total += path.Length
	}
	if hasNegativeCycle(changes, int32(r.To), 1e-9*total) {
		return fmt.Errorf("there are %d paths that are shorter than %g in all", len(paths), total)
	}
	return nil
}

// walkPaths returns the vertex at which the paths enter each edge, or none, and marks the vertices on their way.
func walkPaths(g *graph.Graph, lengths []float64, r serial.PathRequest, paths []serial.Path) ([]int32, []bool, error) {
	enteredAt := slices.Repeat([]int32{none}, g.NumEdges())
	passed := make([]bool, g.NumVertices())
	latest := make([]int, g.NumVertices()) // the path that has left each vertex, from 1
	directions := g.Directions()
	source, target := g.Ends()
	for i, path := range paths {
		if err := inRange("edge", 0, g.NumEdges(), path.Edges...); err != nil {
			return nil, nil, err
		}
		v := int32(r.From)
		length := 0.0
		for _, e := range path.Edges {
			switch {
			case source[e] != v && (target[e] != v || directions.IsArc(int(e))):
				return nil, nil, fmt.Errorf("path %d cannot leave vertex %d by edge %d", i+1, v+1, e+1)
			case enteredAt[e] != none:
				return nil, nil, fmt.Errorf("edge %d is used twice", e+1)
			case latest[v] == i+1 || int(v) == r.To || r.VertexDisjoint && passed[v]:
				return nil, nil, fmt.Errorf("vertex %d is passed twice", v+1)
			}
			enteredAt[e] = v
			latest[v] = i + 1
			passed[v] = int(v) != r.From
			length += lengths[e]
			v ^= source[e] ^ target[e]
		}
		if int(v) != r.To || !agree(length, path.Length, length) {
			return nil, nil, fmt.Errorf("path %d ends at vertex %d with the length %g, not at %d with %g",
				i+1, v+1, length, r.To+1, path.Length)
		}
	}
	return enteredAt, passed, nil
}

type change struct {
	to     int32
	length float64
}

func canReach(changes [][]change, from, to int32) bool {
	seen := make([]bool, len(changes))
	for queue := []int32{from}; len(queue) > 0; queue = queue[1:] {
		for _, c := range changes[queue[0]] {
			if !seen[c.to] {
				seen[c.to] = true
				queue = append(queue, c.to)
			}
		}
	}
	return seen[to]
}

// hasNegativeCycle searches back from the paths' end, which reaches every negative change. Such a cycle can be
// started where it stays below zero all the way, so the search need go no further than that.
func hasNegativeCycle(changes [][]change, end int32, rounding float64) bool {
	distance := slices.Repeat([]float64{math.Inf(1)}, len(changes))
	steps := make([]int, len(changes))
	queued := make([]bool, len(changes))
	distance[end] = 0
	for queue := []int32{end}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		queued[u] = false
		for _, c := range changes[u] {
			d := distance[u] + c.length
			if d > rounding || d >= distance[c.to]-rounding {
				continue
			}
			distance[c.to] = d
			steps[c.to] = steps[u] + 1
			if steps[c.to] >= len(changes) {
				return true
			}
			if !queued[c.to] {
				queued[c.to] = true
				queue = append(queue, c.to)
			}
		}
	}
	return false
}
