package layered

import (
	"context"
	"math"
	"slices"
)

// sweeper orders each level by the barycentres of its blocks' neighbours on the level before. Blocks that
// go on from that level keep their order, so they never cross.
//
// Reference: Forster, "Applying Crossing Reduction Strategies to Layered Compound Graphs", 2002.
type sweeper struct {
	h      *hierarchy
	rows   [][]int32
	spans  []span    // of the blocks, compact for the inner loops
	key    []float64 // a block's place in the row before, or where it wants to be among those
	place  []int32
	fresh  []int32
	keyed  []keyedBlock
	counts []int
	steps  int
}

type span struct{ top, bottom, weight int32 }

func newSweeper(h *hierarchy) *sweeper {
	s := &sweeper{h: h, key: make([]float64, len(h.blocks)), place: make([]int32, len(h.blocks))}
	for _, b := range h.blocks {
		s.spans = append(s.spans, span{b.top, b.bottom, b.weight})
	}
	return s
}

// sweepFrom sweeps down and up in turn until that gains little, and returns the best order that it met.
func (s *sweeper) sweepFrom(ctx context.Context, start []int32, down bool) swept {
	const mostSweeps, manyBlocks, mostSteps = 24, 1000, 60_000_000
	patience, worthwhile := 3, 0.995
	if len(s.spans) > manyBlocks {
		patience, worthwhile = 2, 0.98
	}
	s.rows = s.h.rowsOf(start, s.rows)
	best := make([][]int32, len(s.rows))
	fewest := math.MaxInt
	for sweep, idle := 0, 0; sweep < mostSweeps && idle < patience && fewest > 0; sweep++ {
		s.sweep(down)
		down = !down
		crossings := s.crossings()
		idle++
		if float64(crossings) < worthwhile*float64(fewest) {
			idle = 0
		}
		if crossings < fewest {
			fewest = crossings
			for level, row := range s.rows {
				best[level] = append(best[level][:0], row...)
			}
		}
		if s.steps > mostSteps && sweep >= 3 || ctx.Err() != nil {
			break
		}
	}
	return swept{s.h.orderOf(best), fewest}
}

func (s *sweeper) sweep(down bool) {
	var before []int32
	for i := range s.h.levels {
		level := i
		if !down {
			level = s.h.levels - 1 - i
		}
		s.sortRow(level, before, down)
		before = s.rows[level]
	}
}

// sortRow costs O(w + f log f) for a row of w blocks, of which f are not in the row before.
func (s *sweeper) sortRow(level int32, before []int32, down bool) {
	const stepsPerBlock, stepsPerFresh = 5, 60 // as a step of sifting
	for i, b := range before {
		s.key[b] = float64(i)
	}
	fresh := s.fresh[:0]
	last := -1.0
	for _, b := range s.rows[level] {
		if down && s.spans[b].top == level {
			s.key[b] = s.barycentre(s.h.blocks[b].above, last)
			fresh = append(fresh, b)
		} else if !down && s.spans[b].bottom == level {
			s.key[b] = s.barycentre(s.h.blocks[b].below, last)
			fresh = append(fresh, b)
		}
		last = s.key[b]
	}
	s.keyGroups(fresh)
	s.sortByKey(fresh)
	s.fresh = fresh
	s.steps += stepsPerBlock*len(before) + stepsPerFresh*len(fresh)

	row := s.rows[level][:0]
	for _, b := range before {
		if s.spans[b].top > level || s.spans[b].bottom < level {
			continue
		}
		for len(fresh) > 0 && s.key[fresh[0]] < s.key[b] {
			row = append(row, fresh[0])
			fresh = fresh[1:]
		}
		row = append(row, b)
	}
	s.rows[level] = append(row, fresh...)
	s.h.nested(s.rows[level])
}

// sortByKey is stable. It is here because slices.SortStableFunc was most of a sweep's time.
func (s *sweeper) sortByKey(blocks []int32) {
	s.keyed = s.keyed[:0]
	for i, b := range blocks {
		s.keyed = append(s.keyed, keyedBlock{s.key[b], int32(i), b})
	}
	slices.SortFunc(s.keyed, func(a, b keyedBlock) int {
		switch {
		case a.key < b.key:
			return -1
		case a.key > b.key:
			return 1
		}
		return int(a.place - b.place)
	})
	for i, k := range s.keyed {
		blocks[i] = k.block
	}
}

type keyedBlock struct {
	key          float64
	place, block int32
}

// barycentre returns the mean place of some neighbours. A block with none stays beside the one to its left.
func (s *sweeper) barycentre(ties []tie, left float64) float64 {
	if len(ties) == 0 {
		return left
	}
	var sum, weight float64
	for _, t := range ties {
		sum += float64(t.weight) * s.key[t.block]
		weight += float64(t.weight)
	}
	return sum / weight
}

// keyGroups sets each group that begins on this level at the mean of its members.
func (s *sweeper) keyGroups(fresh []int32) {
	h := s.h
	if len(h.Groups) == 0 {
		return
	}
	type mean struct{ sum, count float64 }
	means := map[int32]mean{}
	for _, b := range fresh {
		for g := h.blocks[b].group; g != none && h.blocks[b].kind == vertex; g = h.Groups[g].Parent {
			means[g] = mean{means[g].sum + s.key[b], means[g].count + 1}
		}
	}
	for _, b := range fresh {
		if m := means[h.blocks[b].group]; h.blocks[b].kind == leftBorder {
			s.key[b] = m.sum / m.count
		}
	}
}

// crossings counts the weighted inversions between neighbouring rows with a Fenwick tree.
//
// Reference: Barth, Jünger and Mutzel, "Simple and Efficient Bilayer Cross Counting", 2002.
func (s *sweeper) crossings() (total int) {
	for level := range s.h.levels - 1 {
		lower := s.rows[level+1]
		for i, b := range lower {
			s.place[b] = int32(len(lower) - i) // from the right, and from 1
		}
		counts := append(s.counts[:0], make([]int, len(lower)+1)...)
		s.counts = counts
		for _, b := range s.rows[level] {
			ties := []tie{{b, s.spans[b].weight}}
			if s.spans[b].bottom == level {
				ties = s.h.blocks[b].below
			}
			for _, t := range ties {
				for i := s.place[t.block] - 1; i > 0; i &= i - 1 {
					total += counts[i] * int(t.weight)
				}
			}
			for _, t := range ties {
				for i := int(s.place[t.block]); i < len(counts); i += i & -i {
					counts[i] += int(t.weight)
				}
			}
		}
	}
	return total
}

// orderOf returns one order of all the blocks that agrees with every row, by a topological sort.
func (h *hierarchy) orderOf(rows [][]int32) []int32 {
	rightOf := make([][]int32, len(h.blocks))
	waiting := make([]int32, len(h.blocks))
	for _, row := range rows {
		for i := 1; i < len(row); i++ {
			a, b := row[i-1], row[i]
			if len(h.Groups) > 0 {
				// Only siblings are compared, with each group's left border standing for it.
				if h.blocks[a].kind == leftBorder || h.blocks[b].kind == rightBorder {
					continue
				}
				if h.blocks[a].kind == rightBorder {
					a--
				}
			}
			if known := rightOf[a]; len(known) == 0 || known[len(known)-1] != b {
				rightOf[a] = append(known, b)
				waiting[b]++
			}
		}
	}
	order := make([]int32, 0, len(h.blocks))
	for b, count := range waiting {
		if count == 0 {
			order = append(order, int32(b))
		}
	}
	for at := 0; at < len(order); at++ {
		for _, b := range rightOf[order[at]] {
			waiting[b]--
			if waiting[b] == 0 {
				order = append(order, b)
			}
		}
	}
	h.nested(order)
	return order
}
