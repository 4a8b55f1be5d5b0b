package paint

import (
	"math"
	"slices"
)

// Path is one or more curves, each of which starts where the one before ends.
type Path []Curve

// roughLength is exact for a straight line.
func (c *Curve) roughLength() float64 {
	chord := c.To.Sub(c.From).Length()
	if !c.Bent {
		return chord
	}
	return (chord + c.C1.Sub(c.From).Length() + c.C2.Sub(c.C1).Length() + c.To.Sub(c.C2).Length()) / 2
}

// Length returns about how long the path is.
func (p Path) Length() (length float64) {
	for i := range p {
		length += p[i].roughLength()
	}
	return length
}

// At returns the point about a fraction t of the way along. On a single curve, t is the parameter.
func (p Path) At(t float64) Point {
	if len(p) == 1 {
		return p[0].At(t)
	}
	left := t * p.Length()
	for i := range p {
		length := p[i].roughLength()
		if left < length {
			return p[i].At(left / length)
		}
		left -= length
	}
	return p[len(p)-1].To
}

// Flatten visits straight pieces that stay within tolerance of the path.
func (p Path) Flatten(tolerance float64, visit func(a, b Point)) {
	for i := range p {
		p[i].Flatten(tolerance, visit)
	}
}

// Bounds returns a rectangle that holds the path, to within a hundredth of its size.
func (p Path) Bounds() Rect {
	r := Nowhere
	for i := range p {
		r = r.Union(p[i].Bounds())
	}
	return r
}

// Nearest returns which of the curves comes nearest to a point, and how near.
func (p Path) Nearest(to Point) (piece int, distance float64) {
	distance = math.Inf(1)
	for i := range p {
		if d := p[i].Distance(to); d < distance {
			piece, distance = i, d
		}
	}
	return piece, distance
}

// Reverse makes the path run backwards.
func (p Path) Reverse() {
	slices.Reverse(p)
	for i := range p {
		p[i] = p[i].Reversed()
	}
}

// Between cuts the path down, in place, to the part that runs from one node's outline to another's.
// An end whose node holds all of the path stays as it is.
func (p Path) Between(from, to *Node) Path {
	p = p.leaving(from)
	p.Reverse()
	p = p.leaving(to)
	p.Reverse()
	return p
}

func (p Path) leaving(n *Node) Path {
	for i := range p {
		c := &p[i]
		outside := 1.0
		if n.Contains(c.To) {
			outside = 0.5 // a loop comes back
			if !c.Bent || n.Contains(c.At(outside)) {
				continue
			}
		}
		*c = c.Between(c.exit(n, outside), 1)
		return append(p[:0], p[i:]...)
	}
	return p
}

// exit returns the parameter at which the curve leaves a node, given one at which it is outside.
func (c *Curve) exit(n *Node, outside float64) float64 {
	if way := c.To.Sub(c.From); !c.Bent && c.From == n.Centre {
		return n.Reach(way.Unit()) / way.Length()
	}
	inside := 0.0
	for range 16 {
		if t := (inside + outside) / 2; n.Contains(c.At(t)) {
			inside = t
		} else {
			outside = t
		}
	}
	return inside
}

// Steadied joins the last curves, in place, until the last is long enough to aim an arrowhead.
func (p Path) Steadied(length float64) Path {
	for len(p) > 1 && p[len(p)-1].roughLength() < length {
		end := p[len(p)-1].To
		p = p[:len(p)-1]
		last := &p[len(p)-1]
		last.C2 = last.C2.Add(end.Sub(last.To))
		last.To = end
	}
	return p
}
