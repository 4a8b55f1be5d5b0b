package plane

import (
	"iter"
	"math"
)

// Index finds the items near a box or a segment, through a grid of buckets. A search may yield items that
// are only near, and yields each once. It serves one search at a time.
type Index struct {
	origin        Point
	side          float64
	columns, rows int
	buckets       [][]int32
	seenIn        []uint32 // the last search to yield each item
	search        uint32
}

// NewIndex returns an empty index that suits so many items within some bounds. Items may lie beyond them.
func NewIndex(bounds Box, items int) *Index {
	size := bounds.Size()
	count := float64(max(items, 1))
	x := &Index{origin: bounds.Min, side: max(math.Sqrt(size.X*size.Y/count), (size.X+size.Y)/count, 1e-9)}
	x.columns = int(size.X/x.side) + 1
	x.rows = int(size.Y/x.side) + 1
	x.buckets = make([][]int32, x.columns*x.rows)
	return x
}

// IndexOf returns an index whose items are the places of boxes in their slice.
func IndexOf(boxes []Box) *Index {
	if len(boxes) == 0 {
		return NewIndex(Box{}, 0)
	}
	x := NewIndex(Enclosing(boxes), len(boxes))
	for i, b := range boxes {
		x.AddBox(int32(i), b)
	}
	return x
}

// AddBox lists an item wherever a box reaches.
func (x *Index) AddBox(item int32, b Box) { x.add(item, x.underBox(b)) }

// AddSegment lists an item along the segment pq.
func (x *Index) AddSegment(item int32, p, q Point) { x.add(item, x.underSegment(p, q, 0)) }

// In yields the items that may overlap a box.
func (x *Index) In(b Box) iter.Seq[int32] { return x.items(x.underBox(b)) }

// Along yields the items that may come within reach of the segment pq, those near p first.
func (x *Index) Along(p, q Point, reach float64) iter.Seq[int32] {
	return x.items(x.underSegment(p, q, reach))
}

func (x *Index) add(item int32, buckets iter.Seq[int]) {
	for int(item) >= len(x.seenIn) {
		x.seenIn = append(x.seenIn, 0)
	}
	for i := range buckets {
		x.buckets[i] = append(x.buckets[i], item)
	}
}

func (x *Index) items(buckets iter.Seq[int]) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		x.search++
		for i := range buckets {
			for _, item := range x.buckets[i] {
				if x.seenIn[item] == x.search {
					continue
				}
				x.seenIn[item] = x.search
				if !yield(item) {
					return
				}
			}
		}
	}
}

func (x *Index) column(at float64) int {
	return int(min(max((at-x.origin.X)/x.side, 0), float64(x.columns-1)))
}

func (x *Index) row(at float64) int {
	return int(min(max((at-x.origin.Y)/x.side, 0), float64(x.rows-1)))
}

func (x *Index) underBox(b Box) iter.Seq[int] {
	return func(yield func(int) bool) {
		first, last := x.column(b.Min.X), x.column(b.Max.X)
		for row := x.row(b.Min.Y); row <= x.row(b.Max.Y); row++ {
			for column := first; column <= last; column++ {
				if !yield(row*x.columns + column) {
					return
				}
			}
		}
	}
}

func (x *Index) underSegment(p, q Point, reach float64) iter.Seq[int] {
	return func(yield func(int) bool) {
		down, across := math.Copysign(1, q.Y-p.Y), math.Copysign(1, q.X-p.X)
		first, last := x.row(p.Y-down*reach), x.row(q.Y+down*reach)
		for row := first; row != last+int(down); row += int(down) {
			// The part of the segment that is within reach of this row.
			middle := x.origin.Y + (float64(row)+0.5)*x.side
			from, to := p.X, q.X
			if row != first && p.Y != q.Y {
				from += (q.X - p.X) * max((middle-down*(x.side/2+reach)-p.Y)/(q.Y-p.Y), 0)
			}
			if row != last && p.Y != q.Y {
				to -= (q.X - p.X) * max((q.Y-middle-down*(x.side/2+reach))/(q.Y-p.Y), 0)
			}
			left, right := x.column(min(from, to)-reach), x.column(max(from, to)+reach)
			for i := range right - left + 1 {
				column := left + i
				if across < 0 {
					column = right - i
				}
				if !yield(row*x.columns + column) {
					return
				}
			}
		}
	}
}

// Overlapping marks the boxes that overlap another.
func Overlapping(boxes []Box) []bool {
	index := IndexOf(boxes)
	marked := make([]bool, len(boxes))
	for i, b := range boxes {
		for k := range index.In(b) {
			if int(k) != i && b.Overlaps(boxes[k]) {
				marked[i] = true
				break
			}
		}
	}
	return marked
}
