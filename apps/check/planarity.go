package check

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// Kuratowski checks that the marked edges are a subdivision of K₅ or K₃,₃, and nothing more.
func Kuratowski(g *graph.Graph, marked []bool) error {
	if len(marked) != g.NumEdges() {
		return wrongLength("marks", len(marked), g.NumEdges())
	}
	source, target := g.Ends()
	sub := graph.New(g.NumVertices(), nil, nil)
	for e, in := range marked {
		if in {
			sub.AddEdge(int(source[e]), int(target[e]))
		}
	}
	adjacency := sub.Adjacency()
	var corners []int32
	for v := range g.NumVertices() {
		if degree := adjacency.Degree(v); degree != 0 && degree != 2 {
			corners = append(corners, int32(v))
		}
	}
	if len(corners) != 5 && len(corners) != 6 {
		return fmt.Errorf("the marked edges branch or end at %d vertices, want 5 or 6", len(corners))
	}

	joined := map[[2]int32]bool{}
	walked := 0
	for _, corner := range corners {
		neighbours, edges := adjacency.At(int(corner))
		if want := 9 - len(corners); len(edges) != want {
			return fmt.Errorf("vertex %d has %d marked edges, want %d", corner+1, len(edges), want)
		}
		for i, v := range neighbours {
			e := edges[i]
			for walked++; adjacency.Degree(int(v)) == 2; walked++ {
				ends, both := adjacency.At(int(v))
				if both[0] == e {
					v, e = ends[1], both[1]
				} else {
					v, e = ends[0], both[0]
				}
			}
			if v == corner || joined[[2]int32{corner, v}] {
				return fmt.Errorf("two marked paths lead from vertex %d to vertex %d", corner+1, v+1)
			}
			joined[[2]int32{corner, v}] = true
		}
	}
	if walked != 2*sub.NumEdges() {
		return errors.New("some marked edges make a cycle apart from the rest")
	}
	for pair := range joined {
		if len(corners) == 6 && joined[[2]int32{corners[0], pair[0]}] == joined[[2]int32{corners[0], pair[1]}] {
			return errors.New("the marked paths do not run between two sets of three vertices")
		}
	}
	return nil
}
