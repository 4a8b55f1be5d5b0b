package paint

import "math"

// Point is a position or an offset. y grows downwards.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled by k.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.Dot(p)) }

// Unit returns p at length 1. The zero offset points along x.
func (p Point) Unit() Point {
	if length := p.Length(); length > 0 {
		return p.Times(1 / length)
	}
	return Point{1, 0}
}

// Right returns p turned a quarter clockwise.
func (p Point) Right() Point { return Point{-p.Y, p.X} }

// Towards returns the point a fraction t of the way to q.
func (p Point) Towards(q Point, t float64) Point { return p.Add(q.Sub(p).Times(t)) }

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Nowhere is the rectangle that adds nothing to a Union.
var Nowhere = Rect{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}

// Around returns the rectangle of the given size about a centre.
func Around(centre Point, width, height float64) Rect {
	half := Point{width / 2, height / 2}
	return Rect{centre.Sub(half), centre.Add(half)}
}

// Spanning returns the rectangle with opposite corners a and b.
func Spanning(a, b Point) Rect { return Rect{a, a}.Union(Rect{b, b}) }

// BoundsOf returns the least rectangle that holds the points.
func BoundsOf(points []Point) Rect {
	r := Nowhere
	for _, p := range points {
		r = r.Union(Rect{p, p})
	}
	return r
}

// Empty reports whether r holds no point, as Nowhere does.
func (r Rect) Empty() bool { return r.Min.X > r.Max.X }

// Moved returns r shifted by an offset.
func (r Rect) Moved(by Point) Rect { return Rect{r.Min.Add(by), r.Max.Add(by)} }

// Width returns the extent along x.
func (r Rect) Width() float64 { return r.Max.X - r.Min.X }

// Height returns the extent along y.
func (r Rect) Height() float64 { return r.Max.Y - r.Min.Y }

// Centre returns the middle.
func (r Rect) Centre() Point { return r.Min.Towards(r.Max, 0.5) }

// Grown returns r with a margin on every side.
func (r Rect) Grown(by float64) Rect { return Rect{r.Min.Sub(Point{by, by}), r.Max.Add(Point{by, by})} }

// Union returns the least rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{
		Min: Point{min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)},
		Max: Point{max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)},
	}
}

// Contains reports whether p is inside or on the border.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// Overlaps reports whether the two share a point.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

// Clip returns the fractions of the way from a to b between which the line is inside r (Liang and Barsky, 1984).
func (r *Rect) Clip(a, b Point) (enter, leave float64, visible bool) {
	if r.Contains(a) && r.Contains(b) {
		return 0, 1, true
	}
	enter, leave = narrow(0, 1, a.X, b.X, r.Min.X, r.Max.X)
	enter, leave = narrow(enter, leave, a.Y, b.Y, r.Min.Y, r.Max.Y)
	return enter, leave, enter <= leave
}

func narrow(enter, leave, a, b, lo, hi float64) (float64, float64) {
	if a == b {
		if a >= lo && a <= hi {
			return enter, leave
		}
		return 1, 0
	}
	inverse := 1 / (b - a)
	s, t := (lo-a)*inverse, (hi-a)*inverse
	return max(enter, min(s, t)), min(leave, max(s, t))
}

// Curve is a straight line from From to To or, if Bent, a cubic Bézier curve.
type Curve struct {
	From, To Point
	C1, C2   Point
	Bent     bool
}

// Bow returns the parabola whose middle lies offset to the right of the straight way.
func Bow(from, to Point, offset float64) Curve {
	if offset == 0 {
		return Curve{From: from, To: to}
	}
	lift := to.Sub(from).Unit().Right().Times(offset * 4 / 3)
	return Curve{from, to, from.Towards(to, 1.0/3).Add(lift), from.Towards(to, 2.0/3).Add(lift), true}
}

// Loop returns a teardrop that leaves a point and comes back, with its tip at the given offset.
func Loop(at, tip Point) Curve {
	far := at.Add(tip.Times(4.0 / 3))
	side := tip.Right().Times(1.05)
	return Curve{at, at, far.Sub(side), far.Add(side), true}
}

// At returns the point at parameter t, from 0 to 1.
func (c *Curve) At(t float64) Point {
	if !c.Bent {
		return c.From.Towards(c.To, t)
	}
	s := 1 - t
	b0 := s * s * s
	b1 := 3 * s * s * t
	b2 := 3 * s * t * t
	b3 := t * t * t // the Bernstein polynomials
	return c.From.Times(b0).Add(c.C1.Times(b1)).Add(c.C2.Times(b2)).Add(c.To.Times(b3))
}

// Between returns the part of the curve from parameter s to t.
func (c *Curve) Between(s, t float64) Curve {
	if !c.Bent {
		return Curve{From: c.At(s), To: c.At(t)}
	}
	blossom := func(u, v, w float64) Point {
		a := c.From.Towards(c.C1, u)
		b := c.C1.Towards(c.C2, u)
		d := c.C2.Towards(c.To, u)
		return a.Towards(b, v).Towards(b.Towards(d, v), w)
	}
	return Curve{c.At(s), c.At(t), blossom(s, s, t), blossom(s, t, t), true}
}

// Approach returns the parameter at which the curve comes within distance of its end for good.
func (c *Curve) Approach(distance float64) float64 {
	if !c.Bent {
		return max(0, 1-distance/max(c.To.Sub(c.From).Length(), 1e-9))
	}
	outside, inside := 0.0, 1.0
	for range 20 {
		if t := (outside + inside) / 2; c.At(t).Sub(c.To).Length() > distance {
			outside = t
		} else {
			inside = t
		}
	}
	return inside
}

// Reversed returns the same curve, run backwards.
func (c *Curve) Reversed() Curve { return Curve{c.To, c.From, c.C2, c.C1, c.Bent} }

// Flatten visits straight pieces that stay within tolerance of the curve.
func (c *Curve) Flatten(tolerance float64, visit func(a, b Point)) {
	pieces := 1
	if c.Bent {
		sag := max(c.From.Add(c.C2).Sub(c.C1.Times(2)).Length(), c.C1.Add(c.To).Sub(c.C2.Times(2)).Length())
		pieces = max(1, int(min(math.Sqrt(0.75*sag/tolerance), 400))+1)
	}
	a := c.From
	for i := 1; i <= pieces; i++ {
		b := c.At(float64(i) / float64(pieces))
		visit(a, b)
		a = b
	}
}

// Bounds returns a rectangle that holds the curve, to within a hundredth of its size.
func (c *Curve) Bounds() Rect {
	r := Spanning(c.From, c.To)
	for i := 1; c.Bent && i < 12; i++ {
		p := c.At(float64(i) / 12)
		r = r.Union(Rect{p, p})
	}
	return r
}

// Distance returns how near the curve comes to p, to within a quarter of a unit.
func (c *Curve) Distance(p Point) float64 {
	nearest := math.Inf(1)
	c.Flatten(0.25, func(a, b Point) {
		along := b.Sub(a)
		t := min(1, max(0, p.Sub(a).Dot(along)/max(along.Dot(along), 1e-18)))
		nearest = min(nearest, a.Towards(b, t).Sub(p).Length())
	})
	return nearest
}
