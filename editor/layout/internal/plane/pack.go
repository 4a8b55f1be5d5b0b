package plane

import (
	"cmp"
	"math"
	"slices"
)

// Pack sets boxes of some sizes side by side within a width, tallest first, each on the lowest stretch of
// the skyline that is wide enough. Stretches that differ in height by less than slack are levelled.
// It returns each box's top left corner, and the size of the whole.
func Pack(sizes []Point, width, slack float64) (corners []Point, whole Point) {
	order := make([]int32, len(sizes))
	for i, size := range sizes {
		order[i] = int32(i)
		width = max(width, size.X)
	}
	slices.SortStableFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(sizes[b].Y, sizes[a].Y), cmp.Compare(sizes[b].X, sizes[a].X))
	})
	sky := skyline{{width: width}}
	corners = make([]Point, len(sizes))
	for _, i := range order {
		corners[i] = sky.place(sizes[i], slack)
		whole = Point{max(whole.X, corners[i].X+sizes[i].X), max(whole.Y, corners[i].Y+sizes[i].Y)}
	}
	return corners, whole
}

// skyline is the outline of the boxes packed so far, from left to right.
type skyline []stretch

type stretch struct{ x, width, level float64 }

// place adds a box, and returns its corner.
func (sky *skyline) place(size Point, slack float64) Point {
	i := sky.lowest()
	for (*sky)[i].width < size.X && len(*sky) > 1 {
		sky.abandon(i)
		i = sky.lowest()
	}
	stretches := *sky
	s := stretches[i]
	level := s.level + size.Y
	stretches[i] = stretch{s.x + size.X, s.width - size.X, s.level}
	if i > 0 && math.Abs(stretches[i-1].level-level) < slack {
		left := &stretches[i-1]
		left.width += size.X
		left.level = max(level, left.level)
	} else {
		*sky = slices.Insert(stretches, i, stretch{s.x, size.X, level})
	}
	return Point{s.x, s.level}
}

func (sky *skyline) lowest() (i int) {
	for k, s := range *sky {
		if s.level < (*sky)[i].level {
			i = k
		}
	}
	return i
}

// abandon gives up stretch i, which is too narrow, to the lower of its neighbours.
func (sky *skyline) abandon(i int) {
	s := *sky
	if i == len(s)-1 || i > 0 && s[i-1].level <= s[i+1].level {
		s[i-1].width += s[i].width
	} else {
		s[i+1].x = s[i].x
		s[i+1].width += s[i].width
	}
	*sky = slices.Delete(s, i, i+1)
}
