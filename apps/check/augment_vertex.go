package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// VertexAugmentation checks that the added edges leave g connected with no cut edge and no articulation point,
// and that no fewer could.
func VertexAugmentation(g *graph.Graph, added [][2]int32) error {
	if g.NumVertices() < 3 {
		return Augmentation(g, added)
	}
	after, err := withEdges(g, added)
	if err != nil {
		return err
	}
	if components := breadthFirst(after, anyEdge).trees; components > 1 {
		return fmt.Errorf("the graph still has %d components", components)
	}
	if v := slices.Index(articulationPoints(after), true); v >= 0 {
		return fmt.Errorf("vertex %d is still an articulation point", v+1)
	}
	if want := fewestToBiconnect(g); len(added) != want {
		return fmt.Errorf("%d edges were added, but %d would do", len(added), want)
	}
	return nil
}

func withEdges(g *graph.Graph, added [][2]int32) (*graph.Graph, error) {
	source, target := g.Ends()
	after := graph.New(g.NumVertices(), slices.Clone(source), slices.Clone(target))
	for _, ends := range added {
		if err := inRange("vertex", 0, g.NumVertices(), ends[:]...); err != nil {
			return nil, err
		}
		after.AddEdge(int(ends[0]), int(ends[1]))
	}
	return after, nil
}

// blocksAround lists the blocks that each vertex is in.
func blocksAround(g *graph.Graph) (around [][]int32, blocks int32) {
	block, blocks := blocksOf(g)
	around = make([][]int32, g.NumVertices())
	latest := slices.Repeat([]int{none}, int(blocks)+1)
	adjacency := g.Adjacency()
	for v := range around {
		_, edges := adjacency.At(v)
		for _, e := range edges {
			if b := block[e]; b != 0 && latest[b] != v {
				latest[b] = v
				around[v] = append(around[v], b)
			}
		}
	}
	return around, blocks
}

func articulationPoints(g *graph.Graph) []bool {
	around, _ := blocksAround(g)
	isPoint := make([]bool, len(around))
	for v, blocks := range around {
		isPoint[v] = len(blocks) > 1
	}
	return isPoint
}

// fewestToBiconnect is a lower bound. What is left without any one vertex must be joined up, and each block needs two
// ways out that start at different vertices, unless it is the whole graph.
func fewestToBiconnect(g *graph.Graph) int {
	around, blocks := blocksAround(g)
	components := breadthFirst(g, anyEdge).trees
	if components == 1 && blocks == 1 {
		return 0
	}
	waysOut := make([]int, blocks+1)
	lacking, joins := 0, 0
	for _, own := range around {
		joins = max(joins, components+len(own)-2)
		if len(own) == 0 {
			lacking += 2
		}
		for _, b := range own {
			if len(own) > 1 {
				waysOut[b]++
			}
		}
	}
	for _, ways := range waysOut[1:] {
		lacking += max(0, 2-ways)
	}
	return max(joins, (lacking+1)/2)
}
