package layout

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
)

// siblingGap is the least distance between two vertices on one level.
const siblingGap = 0.65

// rooted is a breadth-first spanning tree of a piece.
type rooted struct {
	order         []int32 // level by level, with siblings together
	depth, parent []int32
}

// spanningTree roots a piece at its only source or only sink if the graph is directed, or else at its centre.
func (p *piece) spanningTree(flow []inAndOut) rooted {
	n := p.size()
	t := rooted{order: make([]int32, n), depth: make([]int32, n), parent: make([]int32, n)}
	grow := func(root int32) {
		t.order = p.search(root, t.depth, t.order)
		// Going backwards leaves each vertex with the parent that met it first.
		for i := n - 1; i >= 0; i-- {
			for _, w := range p.neighbours(t.order[i]) {
				if t.depth[w] > t.depth[t.order[i]] {
					t.parent[w] = t.order[i]
				}
			}
		}
	}
	var sources, sinks []int32
	for v := 0; flow != nil && v < n; v++ {
		if f := flow[p.vertices[v]]; !f.in {
			sources = append(sources, int32(v))
		} else if !f.out {
			sinks = append(sinks, int32(v))
		}
	}
	switch {
	case len(sources) == 1:
		grow(sources[0])
	case len(sinks) == 1:
		grow(sinks[0])
	default:
		// The last vertex is farthest from the first; the centre is half way to the farthest from that.
		grow(int32(n - 1))
		centre := t.order[n-1]
		for range t.depth[centre] / 2 {
			centre = t.parent[centre]
		}
		if t.depth[t.order[n-1]]%2 == 1 {
			centre = min(centre, t.parent[centre])
		}
		grow(centre)
	}
	return t
}

// inAndOut says whether edges enter and leave a vertex.
type inAndOut struct{ in, out bool }

// flowOf returns nil for an undirected graph.
func flowOf(g *graph.Graph) []inAndOut {
	if !g.Directed {
		return nil
	}
	flow := make([]inAndOut, g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		if u != target[e] {
			flow[u].out = true
			flow[target[e]].in = true
		}
	}
	return flow
}

// contour is the left and right extent of a subtree on each level, deepest first, less shift.
type contour struct {
	levels [][2]float64
	shift  float64
}

// level returns the extent at a depth below the top.
func (o *contour) level(depth int) *[2]float64 { return &o.levels[len(o.levels)-1-depth] }

// join sets right as close as it can go beside o, and returns how far it moved.
// It takes time in proportion to the shallower of the two.
func (o *contour) join(right contour) (moved float64) {
	shared := min(len(o.levels), len(right.levels))
	moved = math.Inf(-1)
	for depth := range shared {
		moved = max(moved, o.level(depth)[1]+o.shift+siblingGap-right.level(depth)[0]-right.shift)
	}
	right.shift += moved
	side := 1
	if len(right.levels) > len(o.levels) {
		*o, right = right, *o
		side = 0
	}
	for depth := range shared {
		o.level(depth)[side] = right.level(depth)[side] + right.shift - o.shift
	}
	return moved
}

// tree packs subtrees as tightly as their contours allow and centres each parent over its children.
//
// Cost: O(n + m).
// Reference: Reingold and Tilford, "Tidier Drawings of Trees", 1981.
func tree(j *job) ([]point, error) {
	flow := flowOf(j.graph)
	return j.eachPiece(func(p *piece) {
		t := p.spanningTree(flow)
		n := p.size()
		contours := make([]contour, n)
		offset := make([]float64, n) // offset is from the parent
		end := n                     // of the vertices whose parents are still to come
		for i := n - 1; i >= 0; i-- {
			v := t.order[i]
			first := end
			for first > i+1 && t.parent[t.order[first-1]] == v {
				first--
			}
			var o contour
			if children := t.order[first:end]; len(children) > 0 {
				o = contours[children[0]]
				for _, child := range children[1:] {
					offset[child] = o.join(contours[child])
				}
				middle := offset[children[len(children)-1]] / 2
				for _, child := range children {
					offset[child] -= middle
					contours[child] = contour{}
				}
				o.shift -= middle
			}
			excess := max(j.room(p.vertices[v]).X-siblingGap, 0) / 2
			o.levels = append(o.levels, [2]float64{-o.shift - excess, -o.shift + excess})
			contours[v] = o
			end = first
		}
		for _, v := range t.order[1:] {
			p.places[v] = plane.Pt(p.places[t.parent[v]].X+offset[v], float64(t.depth[v]))
		}
		j.spreadLevels(p)
	})
}

// spreadLevels moves levels that are 1 apart to where their boxes have room, and those of a very wide drawing
// further, so that its edges do not lie flat.
func (j *job) spreadLevels(p *piece) {
	const edgeRoom = 0.2
	low, high := bounds(p.places)
	stretch := max(0.9, (high.X-low.X)/(high.Y-low.Y+1)/2.5)
	heights := make([]float64, int(high.Y)+1)
	for v, at := range p.places {
		heights[int(at.Y)] = max(heights[int(at.Y)], j.room(p.vertices[v]).Y)
	}
	lowered := make([]float64, len(heights))
	for level := 1; level < len(heights); level++ {
		lowered[level] = lowered[level-1] + max((heights[level-1]+heights[level])/2+edgeRoom-stretch, 0)
	}
	for v, at := range p.places {
		p.places[v].Y = at.Y*stretch + lowered[int(at.Y)]
	}
}

// radial gives each subtree a wedge in proportion to its leaves, and each level a ring.
//
// Reference: Eades, "Drawing Free Trees", 1992.
func radial(j *job) ([]point, error) {
	flow := flowOf(j.graph)
	return j.eachPiece(func(p *piece) {
		t := p.spanningTree(flow)
		n := p.size()
		leaves := make([]float64, n)
		for i := n - 1; i > 0; i-- {
			v := t.order[i]
			leaves[v] = max(leaves[v], 1)
			leaves[t.parent[v]] += leaves[v]
		}
		total := leaves[t.order[0]]
		height := float64(t.depth[t.order[n-1]])
		ring := max(1, 0.8*siblingGap*total/(2*math.Pi)/height)
		free := make([]float64, n) // where the next child's wedge starts, in leaves
		angle := make([]float64, n)
		radius := make([]float64, int(height)+1)
		for i, v := range t.order[1:] {
			free[v] = free[t.parent[v]]
			free[t.parent[v]] += leaves[v]
			angle[v] = 2*math.Pi*(free[v]+leaves[v]/2)/total - math.Pi/2
			// A ring grows until its closest two vertices have room.
			depth, before := t.depth[v], t.order[i]
			radius[depth] = max(radius[depth], radius[depth-1]+ring)
			if t.depth[before] == depth {
				radius[depth] = max(radius[depth], 0.7*siblingGap/(angle[v]-angle[before]))
			}
		}
		for v := range p.places {
			p.places[v] = plane.Polar(radius[t.depth[v]], angle[v])
		}
	})
}
