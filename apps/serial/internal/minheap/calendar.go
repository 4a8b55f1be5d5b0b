package minheap

import (
	"math"
	"math/bits"
)

// Calendar is a priority queue for Dijkstra's algorithm, in which no key is pushed below the last that was popped, or
// more than a known span above it. The keys wait unsorted in a ring of buckets, and only the nearest bucket is a heap.
// So evenly spread keys take constant time, and no keys take more than O(log n).
//
// Reference: R. Brown, "Calendar Queues", 1988.
type Calendar struct {
	Today Heap // the entries of the nearest bucket

	buckets  [][]Entry
	occupied []uint64 // a bit for each bucket
	waiting  int      // the entries in the buckets
	day      int64    // the number of the nearest bucket, counting on round the ring
	perKey   float64  // buckets to a unit of key
}

// NewCalendar returns an empty queue for about so many items.
func NewCalendar(items int, span float64) *Calendar {
	const fewest, most, spare = 64, 2048, 4 // the spare buckets allow for rounding
	size := min(max(1<<bits.Len(uint(items/4)), fewest), most)
	c := &Calendar{buckets: make([][]Entry, size), occupied: make([]uint64, size/64)}
	if perKey := float64(size-spare) / span; !math.IsInf(perKey, 0) {
		c.perKey = perKey
	}
	return c
}

// Restart readies an empty queue for keys from 0.
func (c *Calendar) Restart() { c.day = 0 }

// Push adds an item.
func (c *Calendar) Push(key float64, item int32) {
	day := int64(key * c.perKey)
	if day == c.day {
		c.Today.Push(key, item)
		return
	}
	b := uint(day) & uint(len(c.buckets)-1)
	c.occupied[b/64] |= 1 << (b % 64)
	c.waiting++
	c.buckets[b] = append(c.buckets[b], Entry{key, item})
}

// Advance refills Today, which must be empty, from the next bucket that is occupied, and reports whether there was
// one. It drops each entry whose key is above its item's in current, so Today may still be empty.
func (c *Calendar) Advance(current []float64) bool {
	if c.waiting == 0 {
		return false
	}
	mask := uint(len(c.buckets) - 1)
	for {
		b := uint(c.day) & mask
		if ahead := c.occupied[b/64] >> (b % 64); ahead != 0 {
			c.day += int64(bits.TrailingZeros64(ahead))
			break
		}
		c.day += int64(64 - b%64)
	}
	b := uint(c.day) & mask
	for _, e := range c.buckets[b] {
		if e.Key <= current[e.Item] {
			c.Today.Push(e.Key, e.Item)
		}
	}
	c.waiting -= len(c.buckets[b])
	c.buckets[b] = c.buckets[b][:0]
	c.occupied[b/64] &^= 1 << (b % 64)
	return true
}
