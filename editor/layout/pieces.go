package layout

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// piece is a connected component without directions, loops or parallel edges. Its vertices are
// renumbered from 0 in breadth-first order, which keeps neighbours near each other in memory.
type piece struct {
	vertices []int32 // the graph's number for each
	start    []int32 // v's neighbours are adjacent[start[v]:start[v+1]]
	adjacent []int32
	places   []point
	lengths  []float32 // wanted for the edges to v's neighbours, from start[v]-start[0]; nil if all are 1
}

func (p *piece) size() int { return len(p.vertices) }

func (p *piece) neighbours(v int32) []int32 { return p.adjacent[p.start[v]:p.start[v+1]] }

// split returns the components, in the order of their first vertices.
func split(g *graph.Graph) []piece {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	order := make([]int32, 0, n)
	start := make([]int32, 1, n+1)
	adjacent := make([]int32, 0, 2*g.NumEdges())
	places := make([]point, n)
	// position is a vertex's place in order, and listedBy that of the last vertex to list it; both from 1.
	state := make([]struct{ position, listedBy int32 }, n)
	var pieces []piece
	for root := range int32(n) {
		if state[root].position != 0 {
			continue
		}
		first := len(order)
		order = append(order, root)
		state[root].position = int32(len(order))
		for at := first; at < len(order); at++ {
			neighbours, _ := adjacency.At(int(order[at]))
			for _, w := range neighbours {
				s := &state[w]
				if s.position == 0 {
					order = append(order, w)
					s.position = int32(len(order))
				}
				if w != order[at] && s.listedBy != int32(at+1) {
					s.listedBy = int32(at + 1)
					adjacent = append(adjacent, s.position-1-int32(first))
				}
			}
			start = append(start, int32(len(adjacent)))
		}
		pieces = append(pieces, piece{order[first:], start[first:], adjacent, places[first:len(order)], nil})
	}
	return pieces
}

// search fills distance with the hops from root, and returns the vertices in the order met, in queue's space.
func (p *piece) search(root int32, distance, queue []int32) []int32 {
	for v := range distance {
		distance[v] = -1
	}
	distance[root] = 0
	queue = append(queue[:0], root)
	for at := 0; at < len(queue) && len(queue) < len(distance); at++ {
		next := distance[queue[at]] + 1
		for _, w := range p.neighbours(queue[at]) {
			if distance[w] < 0 {
				distance[w] = next
				queue = append(queue, w)
			}
		}
	}
	return queue
}

// eachPiece lays out the components one by one, on all cores, and packs them.
func (j *job) eachPiece(place func(p *piece)) ([]point, error) {
	pieces := split(j.graph)
	cores.Each(len(pieces), func(i int) {
		if pieces[i].size() > 1 && j.ctx.Err() == nil {
			place(&pieces[i])
		}
	})
	return j.pack(pieces), nil
}

// pack sets the pieces side by side in a landscape block, and returns the places of all the vertices.
func (j *job) pack(pieces []piece) []point {
	const gap, aspect, slack = 0.9, 1.5, 0.05
	lows, sizes := make([]point, len(pieces)), make([]point, len(pieces))
	area := 0.0
	for i, p := range pieces {
		box := plane.Bounds(p.places...).Grown(gap / 2)
		for v := 0; j.sizes != nil && v < p.size(); v++ {
			box = box.Union(plane.Around(p.places[v], j.room(p.vertices[v])))
		}
		lows[i], sizes[i] = box.Min.Add(plane.Pt(gap/2, gap/2)), box.Size()
		area += sizes[i].X * sizes[i].Y
	}
	corners, _ := plane.Pack(sizes, math.Sqrt(1.15*aspect*area), slack)
	places := make([]point, j.graph.NumVertices())
	for i, p := range pieces {
		for v, at := range p.places {
			places[p.vertices[v]] = at.Sub(lows[i]).Add(corners[i])
		}
	}
	return places
}
