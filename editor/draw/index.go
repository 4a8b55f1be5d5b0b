package draw

import (
	"math"
	"math/bits"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// Below indexWorthwhile vertices and edges, looking at all of them takes no time worth saving.
const indexWorthwhile = 20_000

// index finds the vertices and edges near a rectangle.
type index struct{ vertices, edges packedRTree }

// packedRTree is a packed R-tree of one level. Items are sorted by size class and then along a Z-order
// curve, and each run of leafSize has a bounding box.
type packedRTree struct {
	items []int32
	boxes []Rect
}

const leafSize = 64

// buildIndex costs several frames, so it is left until the scene is at rest. Until then, queries scan.
func (s *Scene) buildIndex() {
	if len(s.x)+len(s.source) < indexWorthwhile || s.indexing.Swap(true) {
		return
	}
	routes := s.routes()
	s.index.Store(&index{
		vertices: packRTree(len(s.x), s.Bounds(), s.vertexBox),
		edges:    packRTree(len(s.source), s.Bounds(), routes.edgeBox),
	})
}

// edgeBox returns a rectangle that holds an edge's course.
func (r *routes) edgeBox(e int) Rect {
	if r.straight(e) {
		return paint.Spanning(r.at(r.source[e]), r.at(r.target[e]))
	}
	box := r.courseBounds(e)
	return box.Grown(0.02 * (box.Width() + box.Height()))
}

func packRTree(n int, world Rect, box func(i int) Rect) packedRTree {
	const depth, classes = 8, 4
	cell := max(world.Width(), world.Height(), 1/farthest) / (1 << depth)
	spread := func(c float64) (z int32) {
		z = int32(min(max(c/cell, 0), 1<<depth-1))
		z = (z | z<<4) & 0x0f0f
		z = (z | z<<2) & 0x3333
		return (z | z<<1) & 0x5555
	}
	keys := make([]int32, n)
	next := make([]int32, classes<<(2*depth)+1)
	for i := range keys {
		r := box(i)
		class := min(bits.Len(uint(math.Max(r.Width(), r.Height())/cell))/2, classes-1)
		centre := r.Centre().Sub(world.Min)
		keys[i] = int32(class)<<(2*depth) | spread(centre.Y)<<1 | spread(centre.X)
		next[keys[i]+1]++
	}
	for key := 1; key < len(next); key++ {
		next[key] += next[key-1]
	}
	s := packedRTree{items: make([]int32, n), boxes: make([]Rect, (n+leafSize-1)/leafSize)}
	for i := range s.boxes {
		s.boxes[i] = paint.Nowhere
	}
	for i, key := range keys {
		at := next[key]
		next[key]++
		s.items[at] = int32(i)
		s.boxes[at/leafSize] = s.boxes[at/leafSize].Union(box(i))
	}
	return s
}

// near returns a set that includes every item that touches r.
func (s *packedRTree) near(r Rect) set {
	var touched []int
	for i := range s.boxes {
		if s.boxes[i].Overlaps(r) {
			touched = append(touched, i)
		}
	}
	if len(touched) > len(s.boxes)/2 {
		return fullSet(len(s.items))
	}
	found := make(set, (len(s.items)+63)/64)
	for _, i := range touched {
		for _, item := range s.items[i*leafSize : min(len(s.items), (i+1)*leafSize)] {
			found[item/64] |= 1 << (item % 64)
		}
	}
	return found
}

// near returns sets that include the vertices and edges that can be seen in a graph rectangle, and none that cannot
// be seen at all.
func (s *Scene) near(r Rect) (vertices, edges set) {
	vertices, edges = s.touching(r)
	return vertices.without(s.unseenVertices), edges.without(s.unseenEdges)
}

// touching returns sets that include the vertices and edges that touch a graph rectangle, seen or not.
func (s *Scene) touching(r Rect) (vertices, edges set) {
	if ix := s.index.Load(); ix != nil {
		return ix.vertices.near(r), ix.edges.near(r)
	}
	return fullSet(len(s.x)), fullSet(len(s.source))
}
