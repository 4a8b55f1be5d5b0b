package cluster

import (
	"errors"
	"math"
	"math/bits"
)

// maxShare is the most edges that one rank takes.
const maxShare = 1_000_000_000

// Number turns the ids in a file into vertex numbers, in order of first appearance as any other reader
// would, without any rank seeing them all. Each rank has m edges, which follow the previous rank's in
// the file and which next returns one by one. The ids returned belong to the vertices of an Answer's Labels.
//
// Cost: O((n + m)/P) time, memory and messages on each of P ranks.
func (w *World) Number(m int, next func() (u, v int64)) (share *Share, ids []int64, err error) {
	if w.any(m > maxShare) {
		return nil, nil, errors.New("a rank's share is over the limit of a billion edges; use more ranks")
	}
	share = &Share{Source: make([]int32, m), Target: make([]int32, m)}
	d := &directory{World: w}
	d.register(share, next)
	if w.any((len(d.keys)+1)*w.Ranks > math.MaxInt32) {
		const remedy = "split it into smaller files"
		return nil, nil, errors.New("the graph is over the limit of about two billion vertices; " + remedy)
	}
	d.slots = nil
	number, n := d.numberByFirstSighting(2 * m)
	share.Vertices = n
	holder := func(handle int32) int { return int(handle) % w.Ranks }
	numberOf := func(handle int32) int32 { return number[int(handle)/w.Ranks] }
	w.lookUp(share.Source, holder, numberOf)
	w.lookUp(share.Target, holder, numberOf)

	type named struct{ v, id int64 }
	b := w.blocks(n)
	ids = make([]int64, b.size())
	send := func(i int, p *post[named]) { p.add(b.owner(number[i]), named{int64(number[i]), d.keys[i]}) }
	receive := func(x named) { ids[x.v-int64(b.lo)] = x.id }
	deliver(w, len(number), send, receive)
	return share, ids, nil
}

// directory holds the ids that hash to this rank, and where each was first seen.
type directory struct {
	*World
	index
	first []sighting
}

// sighting is a rank, above a position among the edge ends that it read. Sightings sort in file order.
type sighting uint64

func (s sighting) rank() int        { return int(s >> 32) }
func (s sighting) position() uint32 { return uint32(s) }

// register fills the share with handles, each of which tells the rank that holds an id and its place there.
func (d *directory) register(share *Share, next func() (u, v int64)) {
	type seen struct {
		id int64
		at sighting
	}
	e := newEnquiry[seen, int32](d.World)
	ends := [2][]int32{share.Source, share.Target}
	handleOf := func(s seen) int32 {
		place := d.number(s.id)
		if int(place) == len(d.first) {
			d.first = append(d.first, s.at)
		}
		d.first[place] = min(d.first[place], s.at)
		return place*int32(d.Ranks) + int32(d.Rank)
	}
	var pair [2]int64
	d.inBatches(2*len(share.Source), func(lo, hi int) {
		for i := lo; i < hi; i++ {
			if i%2 == 0 {
				pair[0], pair[1] = next()
			}
			id := pair[i%2]
			hash := uint32(scramble(uint64(id)))
			holder := int(uint64(hash) * uint64(d.Ranks) >> 32)
			e.ask(holder, seen{id: id, at: sighting(d.Rank<<32 | i)})
		}
		handles := e.resolve(handleOf)
		for i, handle := range handles {
			ends[(lo+i)%2][(lo+i)/2] = handle
		}
	})
}

// numberByFirstSighting numbers each id here by how many first sightings come before its own.
// This rank read the given number of positions.
func (d *directory) numberByFirstSighting(positions int) (number []int32, n int) {
	isFirst := make([]uint64, (positions+63)/64)
	send := func(i int, p *post[uint32]) { p.add(d.first[i].rank(), d.first[i].position()) }
	receive := func(at uint32) { isFirst[at/64] |= 1 << (at % 64) }
	deliver(d.World, len(d.first), send, receive)
	before := make([]int32, len(isFirst))
	count := 0
	for i, word := range isFirst {
		before[i] = int32(count)
		count += bits.OnesCount64(word)
	}
	n, earlier := d.Sum(count)
	firstsBefore := func(at uint32) int32 {
		inWord := bits.OnesCount64(isFirst[at/64] & (1<<(at%64) - 1))
		return int32(earlier+inWord) + before[at/64]
	}

	number = make([]int32, len(d.first))
	e := newEnquiry[uint32, int32](d.World)
	d.inBatches(len(d.first), func(lo, hi int) {
		for _, s := range d.first[lo:hi] {
			e.ask(s.rank(), s.position())
		}
		replies := e.resolve(firstsBefore)
		copy(number[lo:], replies)
	})
	d.first = nil
	return number, n
}
