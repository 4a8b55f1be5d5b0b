package plane

import (
	"math"

	"github.com/netpad-go/netpad/internal/drawn"
)

// Box is a rectangle about its centre.
type Box struct {
	Centre        drawn.Point
	Width, Height float64
}

// BoxFrom returns the box with this top left corner.
func BoxFrom(left, top, width, height float64) Box {
	return Box{drawn.Point{X: left + width/2, Y: top + height/2}, width, height}
}

// Left returns the least x in the box.
func (b Box) Left() float64 { return b.Centre.X - b.Width/2 }

// Right returns the greatest x in the box.
func (b Box) Right() float64 { return b.Centre.X + b.Width/2 }

// Top returns the least y in the box.
func (b Box) Top() float64 { return b.Centre.Y - b.Height/2 }

// Bottom returns the greatest y in the box.
func (b Box) Bottom() float64 { return b.Centre.Y + b.Height/2 }

// Holds reports whether p is in the box or on its outline.
func (b Box) Holds(p drawn.Point) bool {
	return math.Abs(p.X-b.Centre.X) <= b.Width/2 && math.Abs(p.Y-b.Centre.Y) <= b.Height/2
}

// Grown returns the box with a margin all round.
func (b Box) Grown(margin float64) Box { return Box{b.Centre, b.Width + 2*margin, b.Height + 2*margin} }

// With returns the least box that holds both.
func (b Box) With(c Box) Box {
	left, top := min(b.Left(), c.Left()), min(b.Top(), c.Top())
	return BoxFrom(left, top, max(b.Right(), c.Right())-left, max(b.Bottom(), c.Bottom())-top)
}

// At returns the point that lies from the centre by these fractions of the width and the height.
func (b Box) At(ratio drawn.Point) drawn.Point {
	return drawn.Point{X: b.Centre.X + ratio.X*b.Width, Y: b.Centre.Y + ratio.Y*b.Height}
}

// Sum returns p moved by q.
func Sum(p, q drawn.Point) drawn.Point { return drawn.Point{X: p.X + q.X, Y: p.Y + q.Y} }

// Way returns the move from one point to another.
func Way(from, to drawn.Point) drawn.Point { return drawn.Point{X: to.X - from.X, Y: to.Y - from.Y} }
