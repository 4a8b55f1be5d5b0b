package reliability

import "slices"

// widestScope is the most vertices that a partition can hold.
const widestScope = 12

// partition says which vertices of a scope are joined by the links seen so far. Four bits for each vertex give the
// place of the first in its block. Above those, a bit at that place says that the block has reached a terminal
// which is no longer in the scope.
type partition uint64

const (
	marksFrom = 4 * widestScope

	// broken stands for every outcome in which a terminal has been cut off for good.
	broken = ^partition(0)
)

func (p partition) leader(place int) uint8  { return uint8(p >> (4 * place) & 15) }
func (p partition) isMarked(place int) bool { return p>>(marksFrom+place)&1 == 1 }

// blocks is a partition unpacked, as a union-find forest.
type blocks struct {
	parent [16]uint8
	marks  uint16 // a block is marked if any of its places is
}

// unpack moves a partition into a wider scope, in which its vertices have the given places.
func (p partition) unpack(places []uint8) blocks {
	b := blocks{parent: [16]uint8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}}
	b.overlay(p, places)
	return b
}

func (b *blocks) find(place uint8) uint8 {
	for b.parent[place] != place {
		place = b.parent[place]
	}
	return place
}

// overlay joins all that another partition joins.
func (b *blocks) overlay(p partition, places []uint8) {
	for i, place := range places {
		if leader := p.leader(i); int(leader) != i {
			b.parent[b.find(place)] = b.find(places[leader])
		} else if p.isMarked(i) {
			b.marks |= 1 << place
		}
	}
}

// pack keeps the places from first to size − 1. It is broken if a marked block has none of them.
func (b *blocks) pack(first, size int) (p partition) {
	var leader [16]uint8 // one higher than the new place, at each root
	for place := first; place < size; place++ {
		root := b.find(uint8(place))
		if leader[root] == 0 {
			leader[root] = uint8(place - first + 1)
		}
		p |= partition(leader[root]-1) << (4 * (place - first))
	}
	for place := range size {
		if b.marks>>place&1 == 0 {
			continue
		}
		kept := leader[b.find(uint8(place))]
		if kept == 0 {
			return broken
		}
		p |= 1 << (marksFrom + kept - 1)
	}
	return p
}

// placesIn returns where each vertex of a scope is in a wider one.
func placesIn(wider, scope []int32, buffer []uint8) []uint8 {
	for _, v := range scope {
		buffer = append(buffer, uint8(slices.Index(wider, v)))
	}
	return buffer
}
