package plane

// Box is a rectangle with level and upright sides.
type Box struct{ Min, Max Point }

// Around returns the box of some size with its centre at p.
func Around(p, size Point) Box { return Box{p.Sub(size.Times(0.5)), p.Add(size.Times(0.5))} }

// Bounds returns the least box that holds some points, of which there must be at least one.
func Bounds(points ...Point) Box {
	b := Box{points[0], points[0]}
	for _, p := range points[1:] {
		b.Min = Point{min(b.Min.X, p.X), min(b.Min.Y, p.Y)}
		b.Max = Point{max(b.Max.X, p.X), max(b.Max.Y, p.Y)}
	}
	return b
}

// Enclosing returns the least box that holds some boxes, of which there must be at least one.
func Enclosing(boxes []Box) Box {
	all := boxes[0]
	for _, b := range boxes[1:] {
		all = all.Union(b)
	}
	return all
}

func (b Box) Size() Point        { return b.Max.Sub(b.Min) }
func (b Box) Centre() Point      { return b.Min.Towards(b.Max, 0.5) }
func (b Box) Moved(by Point) Box { return Box{b.Min.Add(by), b.Max.Add(by)} }

// Grown moves every side outwards.
func (b Box) Grown(by float64) Box { return Box{b.Min.Sub(Point{by, by}), b.Max.Add(Point{by, by})} }

// Union returns the least box that holds both.
func (b Box) Union(c Box) Box {
	return Box{
		Point{min(b.Min.X, c.Min.X), min(b.Min.Y, c.Min.Y)},
		Point{max(b.Max.X, c.Max.X), max(b.Max.Y, c.Max.Y)},
	}
}

// Corners lists the corners clockwise from the top left.
func (b Box) Corners() [4]Point {
	return [4]Point{b.Min, {b.Max.X, b.Min.Y}, b.Max, {b.Min.X, b.Max.Y}}
}

// Holds reports whether p is inside, and not on the outline.
func (b Box) Holds(p Point) bool { return b.Overlaps(Box{p, p}) }

// Overlaps reports whether two boxes do more than touch.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X < c.Max.X && c.Min.X < b.Max.X && b.Min.Y < c.Max.Y && c.Min.Y < b.Max.Y
}

// Gap returns the distance between two boxes along the axis on which it is greater. It is negative if they overlap.
func (b Box) Gap(c Box) float64 {
	return max(b.Min.X-c.Max.X, c.Min.X-b.Max.X, b.Min.Y-c.Max.Y, c.Min.Y-b.Max.Y)
}

// CutBy reports whether the segment pq passes through the inside.
func (b Box) CutBy(p, q Point) bool {
	if p.X <= b.Min.X && q.X <= b.Min.X || p.X >= b.Max.X && q.X >= b.Max.X {
		return false
	}
	if p.Y <= b.Min.Y && q.Y <= b.Min.Y || p.Y >= b.Max.Y && q.Y >= b.Max.Y {
		return false
	}
	left, right := p == q, p == q
	for _, corner := range b.Corners() {
		side := q.Sub(p).Cross(corner.Sub(p))
		left = left || side < -1e-7
		right = right || side > 1e-7
	}
	return left && right
}
