// Package legibility scores a drawing from its geometry alone. Tests and benchmarks judge the layouts and
// their peers with it, so it shares no code with them.
package legibility

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Drawing is some boxes, and the lines between them.
type Drawing struct {
	Boxes []r2.Box
	Edges []Edge
}

// Edge is a line from one box to another. What lies within those two is not seen.
type Edge struct {
	Source, Target int32
	Points         []r2.Vec
}

// graze is how far a line or a box may reach into a box without that counting.
const graze = 0.25

// Area returns the area of the box round everything.
func (d Drawing) Area() float64 {
	size := d.Bounds().Size()
	return size.X * size.Y
}

// Bounds returns the box round everything.
func (d Drawing) Bounds() r2.Box {
	var points []r2.Vec
	for _, b := range d.Boxes {
		points = append(points, b.Min, b.Max)
	}
	for _, e := range d.Edges {
		points = append(points, e.Points...)
	}
	return bounds(points...)
}

// Overlaps counts the pairs of boxes that overlap.
func (d Drawing) Overlaps() (count int) {
	shrunk := make([]r2.Box, len(d.Boxes))
	for i, b := range d.Boxes {
		shrunk[i] = grown(b, -graze/2)
	}
	eachMeeting(shrunk, func(_, _ int) { count++ })
	return count
}

// Through counts the edges that pass through a box that is not one of their ends.
func (d Drawing) Through() int {
	pieces, boxes := d.pieces()
	through := map[int]bool{}
	eachMeeting(append(boxes, d.Boxes...), func(i, k int) {
		if i >= len(pieces) || k < len(pieces) {
			return
		}
		p, v := pieces[i], int32(k-len(pieces))
		enter, leave := clip(p.from, p.to, grown(d.Boxes[v], -graze))
		if e := d.Edges[p.edge]; enter < leave && v != e.Source && v != e.Target {
			through[p.edge] = true
		}
	})
	return len(through)
}

// Crossings counts the places where one edge crosses another.
func (d Drawing) Crossings() (count int) {
	pieces, boxes := d.pieces()
	// Counting a point on a line as left of it makes a crossing at a bend count once.
	left := func(p piece, at r2.Vec) bool { return r2.Cross(r2.Sub(p.to, p.from), r2.Sub(at, p.from)) >= 0 }
	eachMeeting(boxes, func(i, k int) {
		p, q := pieces[i], pieces[k]
		if p.edge != q.edge && left(p, q.from) != left(p, q.to) && left(q, p.from) != left(q, p.to) {
			count++
		}
	})
	return count
}

// Overlaid counts the pairs of edges that somewhere run along each other, less than gap apart.
func (d Drawing) Overlaid(gap float64) int {
	const shortest = 4.0
	pieces, boxes := d.pieces()
	for i := range boxes {
		boxes[i] = grown(boxes[i], gap/2)
	}
	pairs := map[[2]int]bool{}
	eachMeeting(boxes, func(i, k int) {
		p, q := pieces[i], pieces[k]
		length := r2.Norm(r2.Sub(p.to, p.from))
		way := r2.Unit(r2.Sub(p.to, p.from))
		from, to := r2.Sub(q.from, p.from), r2.Sub(q.to, p.from)
		a, b := r2.Dot(from, way), r2.Dot(to, way)
		near := math.Abs(r2.Cross(way, from)) < gap && math.Abs(r2.Cross(way, to)) < gap
		if p.edge != q.edge && near && min(max(a, b), length)-max(min(a, b), 0) > shortest {
			pairs[[2]int{p.edge, q.edge}] = true
		}
	})
	return len(pairs)
}

// piece is a straight part of an edge that can be seen.
type piece struct {
	edge     int
	from, to r2.Vec
}

// pieces returns the box round each piece too.
func (d Drawing) pieces() (pieces []piece, boxes []r2.Box) {
	for i, e := range d.Edges {
		for k := 1; k < len(e.Points); k++ {
			from, to := e.Points[k-1], e.Points[k]
			for _, own := range []r2.Box{d.Boxes[e.Source], d.Boxes[e.Target]} {
				enter, leave := clip(from, to, own)
				along := r2.Sub(to, from)
				switch {
				case enter == 0 && leave == 1:
					to = from
				case enter == 0 && leave > 0:
					from = r2.Add(from, r2.Scale(leave, along))
				case enter < 1 && leave == 1:
					to = r2.Add(from, r2.Scale(enter, along))
				}
			}
			if from != to {
				pieces = append(pieces, piece{i, from, to})
				boxes = append(boxes, bounds(from, to))
			}
		}
	}
	return pieces, boxes
}

// clip returns the fractions of a segment at which it enters and leaves a box. If it misses, enter > leave.
func clip(from, to r2.Vec, b r2.Box) (enter, leave float64) {
	enter, leave = 0, 1
	for _, axis := range [][4]float64{{from.X, to.X, b.Min.X, b.Max.X}, {from.Y, to.Y, b.Min.Y, b.Max.Y}} {
		start, change, low, high := axis[0], axis[1]-axis[0], axis[2], axis[3]
		if change == 0 {
			if start < low || start > high {
				return 1, 0
			}
			continue
		}
		s, t := (low-start)/change, (high-start)/change
		enter, leave = max(enter, min(s, t)), min(leave, max(s, t))
	}
	return enter, leave
}

// eachMeeting calls meet(i, k), with i < k, for the pairs of boxes that meet, by a sweep downwards.
func eachMeeting(boxes []r2.Box, meet func(i, k int)) {
	order := make([]int, len(boxes))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, k int) int { return cmp.Compare(boxes[i].Min.Y, boxes[k].Min.Y) })
	for at, i := range order {
		a := boxes[i]
		for _, k := range order[at+1:] {
			b := &boxes[k]
			if b.Min.Y > a.Max.Y {
				break
			}
			if b.Min.X <= a.Max.X && a.Min.X <= b.Max.X {
				meet(min(i, k), max(i, k))
			}
		}
	}
}

func bounds(points ...r2.Vec) (b r2.Box) {
	for i, p := range points {
		if i == 0 {
			b = r2.Box{Min: p, Max: p}
		}
		b.Min = r2.Vec{X: min(b.Min.X, p.X), Y: min(b.Min.Y, p.Y)}
		b.Max = r2.Vec{X: max(b.Max.X, p.X), Y: max(b.Max.Y, p.Y)}
	}
	return b
}

func grown(b r2.Box, by float64) r2.Box {
	return r2.Box{Min: r2.Vec{X: b.Min.X - by, Y: b.Min.Y - by}, Max: r2.Vec{X: b.Max.X + by, Y: b.Max.Y + by}}
}
