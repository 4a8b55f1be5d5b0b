package layout

import (
	"cmp"
	"math"
	"slices"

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
		pieces = append(pieces, piece{order[first:], start[first:], adjacent, places[first:len(order)]})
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
	return pack(pieces, j.graph.NumVertices()), nil
}

// pack sets the pieces side by side in a landscape block, tallest first, each on the lowest stretch of
// the skyline that is wide enough. It returns the places of the graph's n vertices.
func pack(pieces []piece, n int) []point {
	const gap, aspect = 0.9, 1.5
	type box struct {
		piece     *piece
		low, size point
	}
	boxes := make([]box, len(pieces))
	var area, widest float64
	for i := range pieces {
		low, high := bounds(pieces[i].places)
		size := high.sub(low).add(point{gap, gap})
		boxes[i] = box{&pieces[i], low, size}
		area += size.x * size.y
		widest = max(widest, size.x)
	}
	slices.SortStableFunc(boxes, func(a, b box) int {
		return cmp.Or(cmp.Compare(b.size.y, a.size.y), cmp.Compare(b.size.x, a.size.x))
	})

	sky := skyline{{width: max(widest, math.Sqrt(1.15*aspect*area))}}
	places := make([]point, n)
	for _, b := range boxes {
		corner := sky.place(b.size)
		for v, p := range b.piece.places {
			places[b.piece.vertices[v]] = p.sub(b.low).add(corner)
		}
	}
	return places
}

// skyline is the outline of the boxes packed so far, from left to right.
type skyline []stretch

type stretch struct{ x, width, level float64 }

// place adds a box, and returns its corner.
func (sky *skyline) place(size point) point {
	i := sky.lowest()
	for (*sky)[i].width < size.x && len(*sky) > 1 {
		sky.abandon(i)
		i = sky.lowest()
	}
	stretches := *sky
	s := stretches[i]
	level := s.level + size.y
	stretches[i] = stretch{s.x + size.x, s.width - size.x, s.level}
	if i > 0 && math.Abs(stretches[i-1].level-level) < 0.05 {
		left := &stretches[i-1]
		left.width += size.x
		left.level = max(level, left.level)
	} else {
		*sky = slices.Insert(stretches, i, stretch{s.x, size.x, level})
	}
	return point{s.x, s.level}
}

func (sky *skyline) lowest() (i int) {
	for k, s := range *sky {
		if s.level < (*sky)[i].level {
			i = k
		}
	}
	return i
}

// abandon gives up stretch i, which is too narrow, to the lower of its neighbours.
func (sky *skyline) abandon(i int) {
	s := *sky
	if i == len(s)-1 || i > 0 && s[i-1].level <= s[i+1].level {
		s[i-1].width += s[i].width
	} else {
		s[i+1].x = s[i].x
		s[i+1].width += s[i].width
	}
	*sky = slices.Delete(s, i, i+1)
}
