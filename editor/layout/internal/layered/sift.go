package layered

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
)

// sifter moves one block at a time to the place in the whole order where it has fewest crossings. While it is
// hot it also takes worse places, and so climbs out of the orders that no one move improves.
//
// Reference: Bachmaier, Brandenburg, Brunner and Hübner, "A Global k-Level Crossing Reduction Algorithm", 2010.
// They swap a block past each other in turn; this sums the changes over the segments that it can cross.
type sifter struct {
	*hierarchy
	random *rand.Rand

	// segments holds all that runs from each level to the next: first so many ties, and then the blocks.
	segments [][]segment
	ties     []int

	list, place []int32
	change      []int32  // in the crossings of the block in hand, as it passes each place
	marked      []uint64 // the places that may have a change
	noise       []float32
}

type segment struct{ upper, lower, weight int32 }

func newSifter(h *hierarchy, random *rand.Rand) *sifter {
	s := &sifter{hierarchy: h, random: random, segments: make([][]segment, h.levels), ties: make([]int, h.levels)}
	for i, b := range h.blocks {
		for _, t := range b.below {
			s.segments[b.bottom] = append(s.segments[b.bottom], segment{int32(i), t.block, t.weight})
			s.ties[b.bottom]++
		}
	}
	for i, b := range h.blocks {
		for level := b.top; level < b.bottom; level++ {
			s.segments[level] = append(s.segments[level], segment{int32(i), int32(i), b.weight})
		}
	}
	s.change = make([]int32, len(h.blocks)+1)
	s.marked = make([]uint64, len(h.blocks)/64+1)
	// The least of the costs with Gumbel noise added is a draw from their Boltzmann distribution.
	for range noiseSize {
		s.noise = append(s.noise, max(float32(math.Log(random.ExpFloat64())), luckiest))
	}
	return s
}

const noiseSize, luckiest = 512, -7

func (s *sifter) stepsPerRound() int {
	const stepsPerBlock = 40
	steps := len(s.blocks) * (len(s.blocks)/200 + stepsPerBlock + 2*len(s.Groups))
	for level, segments := range s.segments {
		steps += s.ties[level] * (4*len(segments) - 2*s.ties[level])
	}
	return steps
}

// anneal sifts every block so many times, from an order with so many crossings, and returns the best order met.
func (s *sifter) anneal(ctx context.Context, start []int32, crossings, rounds int) (best []int32, fewest int) {
	s.list, s.place = slices.Clone(start), inverse(start)
	best, fewest = slices.Clone(start), crossings
	// Heat must have time to leave again, and a crowded drawing needs more of it.
	hottest := min(float64(rounds)/100, 1) * (0.5 + 0.15*math.Sqrt(float64(crossings)/float64(len(s.blocks))))
	for round := 0; round < rounds && fewest > 0; round++ {
		temperature := max(hottest*(1-1.1*float64(round+1)/float64(rounds)), 0.01)
		for b := range int32(len(s.blocks)) {
			if b%1024 == 0 && ctx.Err() != nil {
				return best, fewest
			}
			if s.blocks[b].kind < leftBorder {
				crossings += s.sift(b, float32(temperature))
			}
		}
		if crossings < fewest {
			fewest = crossings
			copy(best, s.list)
		}
	}
	return best, fewest
}

// sift moves a block within its group, and returns the crossings gained.
func (s *sifter) sift(b int32, temperature float32) int {
	s.sumChanges(b)
	first, end := int32(0), int32(len(s.list))
	if g := s.blocks[b].group; g != none {
		first, end = s.place[s.left(g)]+1, s.place[s.right(g)]
	}
	for border := s.left(0); border < s.left(int32(len(s.Groups))); border++ {
		s.add(s.place[border], 0)
	}
	s.add(end, 0)

	// Slot i is just left of place i. The cost is the same along a run of slots, which ends at a marked place.
	var chosen struct{ first, last, cost int32 }
	least := float32(math.Inf(1))
	draw := s.random.Uint32()
	cost, now, runStart, depth := int32(0), int32(0), first, 0
	grouped, own, luck := len(s.Groups) > 0, s.place[b], -temperature*luckiest
	for word, marks := range s.marked {
		for ; marks != 0; marks &= marks - 1 {
			i := int32(64*word + bits.TrailingZeros64(marks))
			change := s.change[i]
			s.change[i] = 0
			if i < first || i > end {
				continue
			}
			if i == own {
				now = cost
			}
			if float32(cost)-luck < least && depth == 0 {
				draw++
				if score := float32(cost) + temperature*s.noise[draw%noiseSize]; score < least {
					least = score
					chosen.first, chosen.last, chosen.cost = runStart, i, cost
				}
			}
			if grouped && i < end {
				depth += s.blocks[s.list[i]].kind.opens()
			}
			cost += change
			if i != own {
				runStart = i + 1
			}
		}
	}
	clear(s.marked)
	// Where in its run a block stands matters to the blocks that are sifted later, but far moves cost time.
	const stray = 64
	near := min(max(own, chosen.first), chosen.last)
	from, to := max(near-stray, chosen.first), min(near+stray, chosen.last)
	s.move(b, from+s.random.Int32N(to-from+1))
	return int(chosen.cost - now)
}

func (s *sifter) add(place, change int32) {
	s.change[place] += change
	s.marked[place>>6] |= 1 << (place & 63)
}

// sumChanges finds how b's crossings change as it passes each place from left to right.
func (s *sifter) sumChanges(b int32) {
	own, place := &s.blocks[b], s.place
	for level := own.top; level < own.bottom; level++ {
		for _, other := range s.segments[level][:s.ties[level]] {
			upper, lower := place[other.upper], place[other.lower]
			change := int32(sign(lower-upper)) * own.weight * other.weight
			s.add(upper, change)
			s.add(lower, -change)
		}
	}
	if len(own.above) > 0 {
		for _, other := range s.segments[own.top-1] {
			s.add(place[other.lower], other.weight*s.balance(own.above, place[other.upper]))
		}
	}
	if len(own.below) > 0 {
		for _, other := range s.segments[own.bottom] {
			s.add(place[other.upper], other.weight*s.balance(own.below, place[other.lower]))
		}
	}
	s.add(place[b], -s.change[place[b]])
}

// balance returns the weight of the ties that end left of a place, less that of those that end right of it.
func (s *sifter) balance(ties []tie, place int32) (sum int32) {
	for _, t := range ties {
		sum += int32(sign(place-s.place[t.block])) * t.weight
	}
	return sum
}

func (s *sifter) move(b, slot int32) {
	at := s.place[b]
	for ; at+1 < slot; at++ {
		s.list[at] = s.list[at+1]
		s.place[s.list[at]] = at
	}
	for ; at > slot; at-- {
		s.list[at] = s.list[at-1]
		s.place[s.list[at]] = at
	}
	s.list[at], s.place[b] = b, at
}
