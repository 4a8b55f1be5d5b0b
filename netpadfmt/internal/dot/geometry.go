package dot

import (
	"math"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// box is a rectangle, in which y grows downwards.
type box struct{ left, top, right, bottom float64 }

var emptyBox = box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}

func boxAt(centre drawn.Point, width, height float64) box {
	return box{centre.X - width/2, centre.Y - height/2, centre.X + width/2, centre.Y + height/2}
}

func (b box) with(c box) box {
	return box{min(b.left, c.left), min(b.top, c.top), max(b.right, c.right), max(b.bottom, c.bottom)}
}

// part returns the stretch of a curve between two values of its parameter, by its blossom.
func part(c drawn.Cubic, from, to float64) drawn.Cubic {
	blossom := func(r, s, t float64) drawn.Point {
		p, q, u := plane.Between(c[0], c[1], r), plane.Between(c[1], c[2], r), plane.Between(c[2], c[3], r)
		return plane.Between(plane.Between(p, q, s), plane.Between(q, u, s), t)
	}
	return drawn.Cubic{blossom(from, from, from), blossom(from, from, to), blossom(from, to, to), blossom(to, to, to)}
}
