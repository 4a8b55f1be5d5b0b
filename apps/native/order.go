package native

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/internal/cores"
)

// key packs the leading 32 bits of an edge's weight above its place, in the graph or among the links, so that
// one comparison can tell the lighter of two edges.
type key = uint64

func placeOf(k key) int32 { return int32(k) }

func withPlace(k key, place int) key { return k>>32<<32 | key(place) }

// order ranks edges by weight and then by index. The zero value ranks by index alone.
type order struct {
	weight []int64
	least  int64
	shift  uint // how many low bits of a weight its key leaves out
}

func orderBy(weight []int64) order {
	least := make([]int64, chunks(len(weight)))
	most := make([]int64, chunks(len(weight)))
	cores.Chunks(len(weight), grain, func(lo, hi int) {
		low, high := weight[lo], weight[lo]
		for _, w := range weight[lo:hi] {
			low, high = min(low, w), max(high, w)
		}
		least[lo/grain] = low
		most[lo/grain] = high
	})
	spread := uint64(slices.Max(most) - slices.Min(least))
	return order{weight: weight, least: slices.Min(least), shift: uint(max(0, bits.Len64(spread)-32))}
}

func (o *order) key(e int) key {
	if o.weight == nil {
		return key(e)
	}
	leading := uint64(o.weight[e]-o.least) >> (o.shift % 64)
	return leading<<32 | key(e)
}

// quantile returns a key that about the given share of the m edges lie below. Every edge whose key is
// below it is lighter than all the others.
func (o *order) quantile(m int, share float64) key {
	sample := make([]key, min(m, 1024))
	random := rand.New(rand.NewPCG(1, 2))
	for i := range sample {
		sample[i] = o.key(random.IntN(m))
	}
	slices.Sort(sample)
	k := sample[int(share*float64(len(sample)))]
	if o.shift > 0 {
		return k >> 32 << 32
	}
	return k
}
