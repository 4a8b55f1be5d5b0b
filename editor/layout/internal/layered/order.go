package layered

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/internal/cores"
)

// search looks for the order of a hierarchy with the fewest crossings, and leaves the best so far in it.
// Its effort is counted in steps and not timed, so that the result is the same on every machine.
type search struct {
	*hierarchy
	random *rand.Rand
	share  float64 // of the whole diagram's effort
	size   int     // the blocks on all levels
	fewest int
}

func newSearch(h *hierarchy, seed uint64, share float64) *search {
	s := &search{hierarchy: h, random: rand.New(rand.NewPCG(seed, 1)), share: share, fewest: math.MaxInt}
	for _, b := range h.blocks {
		s.size += int(b.bottom-b.top) + 1
	}
	return s
}

// run sweeps from several starts, which finds the broad shape, and anneals the best of them by sifting.
func (s *search) run(ctx context.Context) {
	const mostRounds, restartAfter = 4000, 250
	starts := s.sweepFromStarts(ctx)
	if s.fewest == 0 {
		return
	}
	slices.SortStableFunc(starts, func(a, b swept) int { return a.crossings - b.crossings })
	sifter := newSifter(s.hierarchy, s.random)
	rounds := min(int(s.effort()/float64(sifter.stepsPerRound())), mostRounds, len(s.blocks)*len(s.blocks)/6+20)
	runs := min(rounds/restartAfter+1, len(starts))
	for _, from := range starts[:runs] {
		if s.fewest > 0 && rounds > 0 {
			s.offer(sifter.anneal(ctx, from.order, from.crossings, rounds/runs))
		}
	}
}

// swept is the best order that sweeps found from one start.
type swept struct {
	order     []int32
	crossings int
}

// sweepFromStarts takes the starts two at a time, on two cores, until they have had half as much effort as
// sifting will get.
func (s *search) sweepFromStarts(ctx context.Context) (results []swept) {
	const mostStarts = 40
	sweepers := [2]*sweeper{newSweeper(s.hierarchy), newSweeper(s.hierarchy)}
	for {
		first := len(results)
		starts := [2][]int32{s.start(first), s.start(first + 1)}
		results = append(results, swept{}, swept{})
		cores.Each(2, func(i int) { results[first+i] = sweepers[i].sweepFrom(ctx, starts[i], i == 0) })
		for _, r := range results[first:] {
			s.offer(r.order, r.crossings)
		}
		spent := float64(sweepers[0].steps+sweepers[1].steps) > s.effort()/2
		if spent || s.fewest == 0 || len(results) >= min(mostStarts, len(s.blocks)/2+4) || ctx.Err() != nil {
			return results
		}
	}
}

// effort returns the steps that sifting may take. A small graph is likely to be printed, and a deep or tangled
// one has more to gain, so those get more.
func (s *search) effort() float64 {
	const small, large, manyVertices, perLevel, perCrossing, most = 2e7, 2e6, 300, 4e4, 1.5e2, 4e8
	base := max(small*min(manyVertices/float64(len(s.vertices)), 1), large)
	base += perLevel * float64(min(s.levels, 300))
	return min(base*s.share+perCrossing*float64(s.fewest), most*s.share)
}

func (s *search) offer(order []int32, crossings int) {
	if crossings < s.fewest {
		s.order, s.fewest = order, crossings
	}
}

// followFile mirrors the order if that puts more of each vertex's successors in the order of their edges.
func (h *hierarchy) followFile() {
	place := inverse(h.order)
	agreement := 0
	for _, b := range h.blocks {
		for i := 1; i < len(b.below); i++ {
			agreement += sign(place[b.below[i].block] - place[b.below[i-1].block])
		}
	}
	if agreement >= 0 {
		return
	}
	slices.Reverse(h.order)
	for i, b := range h.order {
		switch h.blocks[b].kind {
		case leftBorder:
			h.order[i]++
		case rightBorder:
			h.order[i]--
		}
	}
}

// sign returns −1, 0 or 1, without a branch.
func sign(x int32) int { return int(x>>31 | int32(uint32(-x)>>31)) }
