package planar

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
)

// tidier improves a drawing without ever letting edges cross. A vertex moves only as far as keeps its triangles
// the right way up, and scaffolding edges flip to get out of its way.
//
// The moves seek distances in the picture like those in the graph, with room between vertices and edges.
type tidier struct {
	*mesh
	at       []point
	n        int32     // the vertices from here on are the frame's
	confined bool      // the frame stays, and only the nearest distances count
	pivots   []int32   // a sample of the vertices, or all of them
	hops     []float32 // from each vertex to each pivot
}

const (
	maxPivots = 64
	room      = 0.6 // the distance within which a vertex is pushed from an edge or another vertex
)

// evenOut brings the areas of neighbouring triangles closer together.
func (t *tidier) evenOut(ctx context.Context, sweeps int) {
	for sweep := 0; sweep < sweeps && ctx.Err() == nil; sweep++ {
		t.flipScaffolding(nil)
		for v := range t.n {
			t.move(v, t.toMiddle(v).times(1.9))
		}
	}
}

// tidy returns a better drawing on the lattice, or nil if that is too coarse.
func (t *tidier) tidy(ctx context.Context, sweeps int) []point {
	if !t.confined {
		t.measureHops()
	}
	for sweep := 0; sweep < sweeps && ctx.Err() == nil; sweep++ {
		if sweep%8 == 0 && sweep < sweeps*3/4 && !t.confined {
			t.rescale()
		}
		t.flipScaffolding(nil)
		if !t.confined {
			t.widenFrame()
		}
		boldness := 1.8 - 1.4*math.Pow(float64(sweep)/float64(sweeps), 4)
		for v := range t.n {
			t.move(v, t.pull(v).times(boldness))
		}
	}
	t.flipScaffolding(nil)
	t.squareUp()
	for scale := 1.0; scale < float64(t.n); scale *= 2 {
		if at, sound := t.snapped(scale); sound {
			return at
		}
	}
	return nil
}

// measureHops picks each pivot as far as can be from the earlier ones.
func (t *tidier) measureHops() {
	k := min(int(t.n), maxPivots)
	t.hops = make([]float32, k*int(t.n))
	nearest := slices.Repeat([]float32{math.MaxFloat32}, int(t.n))
	for i := range k {
		pivot := int32(slices.Index(nearest, slices.Max(nearest)))
		t.pivots = append(t.pivots, pivot)
		for queue := []int32{pivot}; len(queue) > 0; queue = queue[1:] {
			u := int(queue[0])
			nearest[u] = min(nearest[u], t.hops[u*k+i])
			for a := range t.round(queue[0]) {
				if v := t.head[a]; a < t.realArcs && v != pivot && t.hops[int(v)*k+i] == 0 {
					t.hops[int(v)*k+i] = t.hops[u*k+i] + 1
					queue = append(queue, v)
				}
			}
		}
	}
}

// rescale brings the distances to the pivots to the right size on average.
func (t *tidier) rescale() {
	var total, pairs float64
	for i, hops := range t.hops {
		if hops > 0 {
			total += t.at[i/len(t.pivots)].minus(t.at[t.pivots[i%len(t.pivots)]]).length() / float64(hops)
			pairs++
		}
	}
	for v := range t.at {
		t.at[v] = t.at[v].times(pairs / total)
	}
}

// widenFrame moves each corner of the frame outwards, until it is well clear.
func (t *tidier) widenFrame() {
	for v := t.n; v < t.n+frameSize; v++ {
		if away := t.at[v].minus(t.at[0]); away.length() < 4*float64(t.n) {
			t.move(v, away.times(0.1))
		}
	}
}

// toMiddle is the way to the centre of gravity of v's triangles. Going there evens out their areas, and so
// opens the grid's slivers, in which a vertex is too hemmed in to follow a pull.
func (t *tidier) toMiddle(v int32) point {
	var sum point
	var total float64
	for a := range t.round(v) {
		q := t.at[t.head[a]].minus(t.at[v])
		r := t.at[t.head[t.next[a]]].minus(t.at[v])
		sum = sum.plus(q.plus(r).times(q.cross(r)))
		total += q.cross(r)
	}
	return sum.times(1 / (2 * total))
}

// pull is the weighted mean of the moves that would each put one of v's distances right.
func (t *tidier) pull(v int32) point {
	var sum point
	var weights float64
	want := func(away point, distance, weight float64) {
		sum = sum.plus(away.times(weight * (distance/away.length() - 1)))
		weights += weight
	}
	keepClear := func(away point) {
		if d := away.length(); d < room {
			want(away, room, min(2*room/d, 20))
		}
	}
	p := t.at[v]
	k := len(t.pivots)
	share := float64(t.n) / float64(max(k, 1))
	for i, hops := range t.hops[int(v)*k:][:k] {
		if d := float64(hops); d > 1 {
			want(p.minus(t.at[t.pivots[i]]), d, min(share, d)/(d*d))
		}
	}
	for a := range t.round(v) {
		q := t.at[t.head[a]]
		r := t.at[t.head[t.next[a]]]
		keepClear(p.minus(q))
		if t.next[a] < t.realArcs {
			keepClear(fromEdge(p, q, r))
		}
		if a < t.realArcs {
			want(p.minus(q), 1, 1)
			for _, apex := range [...]point{r, t.at[t.head[t.next[a^1]]]} {
				if along := apex.minus(p).dot(q.minus(p)); along > 0 && along < q.minus(p).dot(q.minus(p)) {
					keepClear(fromEdge(apex, p, q).times(-1))
				}
			}
		}
	}
	return sum.times(1 / weights)
}

// fromEdge is the way to p from the nearest point of the edge from a to b.
func fromEdge(p, a, b point) point {
	along := b.minus(a)
	return p.minus(a).minus(along.times(max(0, min(1, p.minus(a).dot(along)/along.dot(along)))))
}

// move takes as much of a step as leaves each of v's triangles a fair part of its area, sliding along
// the first side that is in the way.
func (t *tidier) move(v int32, step point) {
	thinnest := 1e-4
	if t.confined {
		thinnest = 0.02
	}
	for range 2 {
		part := 1.0
		side := point{}
		for a := range t.round(v) {
			if t.head[a] >= t.n && t.head[t.next[a]] >= t.n && v >= t.n {
				continue // the face outside the frame
			}
			q := t.at[t.head[a]]
			r := t.at[t.head[t.next[a]]]
			now := area(t.at[v], q, r)
			spare := max(0, min(0.7*now, now-thinnest*r.minus(q).length()))
			if loss := now - area(t.at[v].plus(step), q, r); loss*part > spare {
				part = spare / loss
				side = r.minus(q)
			}
		}
		t.at[v] = t.at[v].plus(step.times(part))
		if part == 1 {
			return
		}
		step = side.times((1 - part) * step.dot(side) / side.dot(side))
	}
}

// flipScaffolding swaps each scaffolding edge for the other diagonal, where that makes fatter triangles.
// flipped, unless nil, is told of each.
func (t *tidier) flipScaffolding(flipped func(a int32)) {
	for a := t.realArcs; int(a) < len(t.head); a += 2 {
		b := t.next[a]
		c := t.previous[a]
		d := t.next[a^1]
		e := t.previous[a^1]
		u := t.tail(a)
		v := t.head[a]
		left := t.head[b]
		right := t.head[d]
		p := t.at[u]
		q := t.at[v]
		l := t.at[left]
		r := t.at[right]
		// The two angles that face the edge come to more than a half turn when their cotangents' sum is negative.
		isDelaunay := p.minus(l).dot(q.minus(l))*area(q, p, r)+p.minus(r).dot(q.minus(r))*area(p, q, l) >= 0
		onFrame := u >= t.n && v >= t.n || t.confined && left >= t.n && right >= t.n
		if onFrame || isDelaunay || area(r, l, p) < 1e-9 || area(l, r, q) < 1e-9 {
			continue
		}
		t.head[a] = left
		t.head[a^1] = right
		t.out[u] = d
		t.out[v] = b
		t.linkTriangle(a, c, d)
		t.linkTriangle(a^1, e, b)
		if flipped != nil {
			flipped(a)
		}
	}
}

// squareUp turns the drawing so that its edges lie as nearly as they can along the axes.
func (t *tidier) squareUp() {
	var sum complex128
	for a := int32(0); a < t.realArcs; a += 2 {
		d := t.at[t.head[a]].minus(t.at[t.tail(a)])
		z := complex(d.x, d.y)
		sum += z * z * z * z // the same for all four axes
	}
	sin, cos := math.Sincos(-cmplx.Phase(sum) / 4)
	for v, p := range t.at {
		t.at[v] = point{p.x*cos - p.y*sin, p.x*sin + p.y*cos}
	}
}

// snapped returns the drawing scaled and moved onto the lattice, and whether that left every triangle the right way up.
func (t *tidier) snapped(scale float64) (at []point, sound bool) {
	at = make([]point, len(t.at))
	for v, p := range t.at {
		p = p.minus(t.at[0]).times(scale * lattice)
		at[v] = point{math.Round(p.x), math.Round(p.y)}
	}
	if !t.sound(at) {
		return nil, false
	}
	for v := range at {
		at[v] = at[v].times(1.0 / lattice)
	}
	return at, true
}

// sound reports whether every triangle is the right way up, and so no edges cross.
func (t *tidier) sound(at []point) bool {
	for a, v := range t.head {
		if v < t.n && !(area(at[t.tail(int32(a))], at[v], at[t.head[t.next[a]]]) > 0) {
			return false
		}
	}
	return true
}
