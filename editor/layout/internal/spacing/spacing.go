// Package spacing places items on a line, near where they want to be and no closer together than allowed.
package spacing

import (
	"math"
	"slices"
)

// Constraint requires that Right be at least Gap beyond Left.
type Constraint struct {
	Left, Right int32
	Gap         float64
}

// Line is a set of constraints. Each must come after all those whose Right is its Left.
type Line struct {
	Constraints []Constraint

	// Fixed, unless nil, marks the items that stay. An item with too little room between two of them breaks
	// a constraint.
	Fixed []bool
}

func (l Line) fixed(i int32) bool { return l.Fixed != nil && l.Fixed[i] }

// Nearest moves x so as to satisfy the constraints with the least sum of squared moves, or as nearly as
// so many sweeps over them can find.
//
// Reference: Hildreth, "A Quadratic Programming Procedure", 1957.
func (l Line) Nearest(x []float64, sweeps int) {
	const settled = 1e-3
	pressure := make([]float64, len(l.Constraints))
	for range sweeps {
		greatest := 0.0
		for i, c := range l.Constraints {
			short := c.Gap - (x[c.Right] - x[c.Left])
			left, right := !l.fixed(c.Left), !l.fixed(c.Right)
			if left && right {
				short /= 2
			}
			push := max(short, -pressure[i])
			if push == 0 || !left && !right {
				continue
			}
			pressure[i] += push
			greatest = max(greatest, math.Abs(push))
			if left {
				x[c.Left] -= push
			}
			if right {
				x[c.Right] += push
			}
		}
		if greatest < settled {
			break
		}
	}
	l.Satisfy(x)
}

// Satisfy moves x so as to satisfy the constraints, in linear time. It takes the mean of pushing every item
// rightwards and pushing every item leftwards, which makes the greatest move least.
func (l Line) Satisfy(x []float64) {
	if l.Fixed != nil {
		l.keepFromFixed(x)
	}
	pushed := slices.Clone(x)
	l.PushRight(pushed)
	l.PushLeft(x)
	for i := range x {
		x[i] += (pushed[i] - x[i]) / 2
	}
}

// keepFromFixed brings each item within the bounds that the fixed ones set, so that no push reaches those.
func (l Line) keepFromFixed(x []float64) {
	least, most := slices.Clone(x), slices.Clone(x)
	for i, fixed := range l.Fixed {
		if !fixed {
			least[i], most[i] = math.Inf(-1), math.Inf(1)
		}
	}
	l.PushRight(least)
	l.PushLeft(most)
	for i := range x {
		if least[i] <= most[i] {
			x[i] = min(max(x[i], least[i]), most[i])
		}
	}
}

// PushRight satisfies the constraints by moving items rightwards only.
func (l Line) PushRight(x []float64) {
	for _, c := range l.Constraints {
		if at := x[c.Left] + c.Gap; at > x[c.Right] && !l.fixed(c.Right) {
			x[c.Right] = at
		}
	}
}

// PushLeft satisfies the constraints by moving items leftwards only.
func (l Line) PushLeft(x []float64) {
	for _, c := range slices.Backward(l.Constraints) {
		if at := x[c.Right] - c.Gap; at < x[c.Left] && !l.fixed(c.Left) {
			x[c.Left] = at
		}
	}
}
