package draw

import (
	"cmp"
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/drawn"
)

// bundles tells parallel edges apart.
type bundles struct {
	// lane spreads the k edges between two vertices over −(k−1), −(k−3), … k−1, and numbers the loops
	// at a vertex from 0. It is nil if all would be 0.
	lane  []int32
	loops []int32
}

// bundleMember is an edge, with the higher of its ends.
type bundleMember struct{ edge, high int32 }

// findBundles groups the edges by their lower end and then by their higher, in O(n + m).
// An edge that cannot be seen, or that has bend points, needs no lane.
func (a *appearance) findBundles() (b bundles) {
	n, source, target := a.vertices.rows, a.source, a.target
	laneless := func(e int) bool { return a.unseenEdges.has(e) || a.routed(e) }
	next := make([]int32, n+1)
	for e, u := range source {
		if laneless(e) {
			continue
		}
		next[min(u, target[e])+1]++
		if u == target[e] {
			b.loops = append(b.loops, int32(e))
		}
	}
	for v := range n {
		next[v+1] += next[v]
	}
	members := make([]bundleMember, len(source))
	for e, u := range source {
		if laneless(e) {
			continue
		}
		low := min(u, target[e])
		members[next[low]] = bundleMember{int32(e), max(u, target[e])}
		next[low]++
	}
	count := make([]struct{ all, seen int32 }, n)
	start := int32(0)
	for low := range int32(n) {
		group := members[start:next[low]]
		start = next[low]
		for _, member := range group {
			count[member.high].all++
		}
		for _, member := range group {
			c := &count[member.high]
			if c.all > 1 {
				if b.lane == nil {
					b.lane = make([]int32, len(source))
				}
				b.lane[member.edge] = c.seen
				if member.high != low {
					b.lane[member.edge] = 2*c.seen - (c.all - 1)
				}
			}
			c.seen++
			if c.seen == c.all {
				c.all, c.seen = 0, 0
			}
		}
	}
	return b
}

// findLoopTurns points the loops of each vertex away from its other edges, and upwards if it is all one.
func (s *Scene) findLoopTurns() map[int32]Point {
	loops := s.bundles().loops
	if len(loops) == 0 {
		return nil
	}
	const slant = math.Sqrt2 / 2
	ways := [8]Point{
		pt(0, -1), pt(1, 0), pt(-1, 0), pt(0, 1),
		pt(slant, -slant), pt(-slant, -slant), pt(slant, slant), pt(-slant, slant),
	}
	slot := make([]int32, len(s.x)) // from 1, for the vertices with loops
	for i, e := range loops {
		slot[s.source[e]] = int32(i + 1)
	}
	crowding := make([][8]float32, len(loops))
	leave := func(u int32, towards Point) {
		way := towards.Sub(s.at(u)).Unit()
		for i := range ways {
			near := (1 + way.Dot(ways[i])) / 2
			crowding[slot[u]-1][i] += float32(near * near * near * near)
		}
	}
	for e, u := range s.source {
		v := s.target[e]
		if slot[u] == 0 && slot[v] == 0 || u == v && !s.routed(e) || s.unseenEdges.has(e) {
			continue
		}
		first, last := s.at(v), s.at(u)
		if s.routed(e) {
			first, last = s.bendPoints[e][0], s.bendPoints[e][len(s.bendPoints[e])-1]
		}
		if slot[u] > 0 {
			leave(u, first)
		}
		if slot[v] > 0 {
			leave(v, last)
		}
	}
	turns := make(map[int32]Point, len(loops))
	for _, e := range loops {
		best := 0
		c := &crowding[slot[s.source[e]]-1]
		choices := len(ways)
		if s.boxed(int(s.source[e])) { // a slanting loop sits badly on a box
			choices /= 2
		}
		for i := range choices {
			if c[i] < c[best]-0.02 {
				best = i
			}
		}
		turns[s.source[e]] = ways[best]
	}
	return turns
}

// routes gives the course of each edge, with the scene's lazy parts already at hand.
type routes struct {
	*Scene
	lane   []int32
	turns  map[int32]Point
	length float64 // of a unit
}

func (s *Scene) routes() *routes { return &routes{s, s.bundles().lane, s.loopTurns(), s.Unit()} }

func (r *routes) bent(e int) bool {
	return r.bends != nil && !math.IsNaN(r.bends[e]) && !r.diverted.has(e)
}

func (r *routes) straight(e int) bool {
	return r.source[e] != r.target[e] && (r.lane == nil || r.lane[e] == 0) && !r.bent(e) && !r.routed(e)
}

// curve returns the course of an edge that is not winding, in graph coordinates.
func (r *routes) curve(e int) paint.Curve {
	u, v := r.source[e], r.target[e]
	lane := 0.0
	if r.lane != nil {
		lane = float64(r.lane[e])
	}
	from, to := r.at(u), r.at(v)
	if u == v && r.routed(e) {
		tip := r.bendPoints[e][0].Sub(from)
		return r.loopOn(u, cmp.Or(tip.Unit(), pt(0, -1)), tip.Length())
	}
	if u == v {
		reach := r.loopReach(e, lane)
		return r.loopOn(u, r.turnAt(u).Times(math.Copysign(1, reach)), math.Abs(reach))
	}
	offset := 0.0
	if r.bent(e) {
		offset = r.bends[e]
	} else if lane != 0 {
		offset = r.laneOffset(lane, to.Sub(from).Length())
	}
	if u > v {
		offset = -offset
	}
	return paint.Bow(from, to, offset)
}

// turnAt returns the way in which the loops of vertex v point, which is upwards if none can be seen.
func (r *routes) turnAt(v int32) Point { return cmp.Or(r.turns[v], pt(0, -1)) }

// loopReach returns how far a loop's tip lies from the centre of its vertex.
func (r *routes) loopReach(e int, lane float64) float64 {
	radius := drawn.DefaultSize / 2
	v := r.source[e]
	if r.vertices.sizes != nil && r.vertices.sizes[v] > 0 && !r.boxed(int(v)) {
		radius = float64(r.vertices.sizes[v]) / 2
	}
	if r.bent(e) && r.bends[e] != 0 {
		shortest := r.loopRoot(v, r.turnAt(v).Times(math.Copysign(1, r.bends[e]))) + (radius+10)*r.length
		return math.Copysign(max(math.Abs(r.bends[e]), shortest), r.bends[e])
	}
	return r.loopRoot(v, r.turnAt(v)) + (1.3*radius+26+15*lane)*r.length
}

// laneOffset returns how far one of several parallel edges bows from a chord of some length.
// The outer lanes of a large bundle close up, or it would dwarf the graph.
func (r *routes) laneOffset(lane, chord float64) float64 {
	out := math.Abs(lane)
	wanted := max(11*r.length*out, 0.05*chord*math.Sqrt(out))
	return math.Copysign(min(wanted, 0.14*chord*out), lane)
}

// BendThrough returns the value of the bend column that makes an edge pass through a graph point.
// For a loop, that is how far it reaches.
func (s *Scene) BendThrough(edge int, p Point) float64 {
	low := min(s.source[edge], s.target[edge])
	high := max(s.source[edge], s.target[edge])
	offset := p.Sub(s.at(low))
	chord := s.at(high).Sub(s.at(low))
	if low == high {
		return math.Copysign(offset.Length(), offset.Dot(s.loopTurns()[low]))
	}
	t := 0.5
	if chord.Length() > 0 {
		// Near an end, only an enormous bend would do.
		t = min(max(offset.Dot(chord)/chord.Dot(chord), 0.15), 0.85)
	}
	return offset.Dot(chord.Unit().Right()) / (4 * t * (1 - t))
}

// lengthIn returns how much of an edge is inside a graph rectangle; for a curve, roughly. The spot is
// a point of that part, chosen at random.
func (r *routes) lengthIn(window *Rect, e int) (length float64, spot Point, shown bool) {
	a, b := r.at(r.source[e]), r.at(r.target[e])
	if !r.straight(e) {
		box := paint.Spanning(a, b)
		if r.winding(e) {
			box = r.windingHull(e)
		} else if curve := r.curve(e); curve.Bent {
			box = hull(&curve)
		}
		return min(box.Max.Sub(box.Min).Length(), window.Width()), box.Centre(), box.Overlaps(*window)
	}
	enter, leave, shown := window.Clip(a, b)
	random := float64(uint32(e)*2654435769) / (1 << 32) // Fibonacci hashing
	inside := leave - enter
	return inside * b.Sub(a).Length(), a.Towards(b, enter+inside*random), shown
}
