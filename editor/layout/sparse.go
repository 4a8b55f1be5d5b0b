package layout

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/internal/cores"
)

// sparseStress approximates stress by each vertex's terms with its neighbours and with some pivots.
// Those alone would heap up vertices that have the same neighbours, so each is also pushed away from a
// few others that are two hops off. Every round moves all vertices at once, from the places of the round
// before, so the threads cannot affect the result.
//
// Cost: O(m + k n) for each round, with k pivots.
// Reference: Ortmann, Klimenta and Brandes, "A Sparse Stress Model", 2017.
func (p *piece) sparseStress(ctx context.Context, seed uint64, progress func(fraction float64)) {
	n := p.size()
	pivotCount := min(max(8_000_000/n, fewestPivots), mostPivots)
	rounds := min(max(20_000_000/n, 30), 50)
	pv := p.choosePivots(ctx, pivotCount, seed)
	if pv == nil {
		return
	}
	p.startFrom(pv, seed)

	next, before := make([]point, n), make([]point, n)
	copy(before, p.places)
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		fraction := float64(round) / float64(rounds)
		progress(fraction)
		// Momentum carries the slow, large movements; it dies away so that the last rounds settle.
		momentum := 0.8 * min(1, 2*(1-fraction))
		cores.Chunks(n, chunk, func(lo, hi int) {
			var pulls [chunk]pull
			pv.pull(pulls[:hi-lo], p.places, lo)
			for v := lo; v < hi; v++ {
				sum := &pulls[v-lo]
				at := p.places[v]
				p.pullLocally(sum, int32(v), hash(seed+uint64(round), v))
				next[v] = at.Add(sum.move.Times(1 / sum.weight)).Add(at.Sub(before[v]).Times(momentum))
			}
		})
		copy(before, p.places)
		copy(p.places, next)
	}
}

// startFrom gives a first drawing in which no two vertices coincide.
func (p *piece) startFrom(pv *pivots, seed uint64) {
	pv.pivotMDS(p.places)
	for v := range p.places {
		p.places[v] = p.places[v].Add(jitter(seed, v).Times(0.2))
	}
}

// pull is the weighted sum of the moves that a vertex's terms ask for.
type pull struct {
	move   point
	weight float64
}

// towards adds a term that wants offset, from the other vertex to this one, to have the given length.
func (s *pull) towards(offset point, length, weight float64) {
	s.move = s.move.Add(offset.Times(weight * (length/math.Sqrt(offset.Square()+1e-12) - 1)))
	s.weight += weight
}

// pull adds the pivots' terms for the vertices from first on.
func (pv *pivots) pull(pulls []pull, places []point, first int) {
	own := places[first:][:len(pulls)]
	for i, pivot := range pv.vertices {
		at := places[pivot]
		weight := pv.weight[i]
		hops := pv.hops[i][first:][:len(pulls)]
		if pv.lengths == nil {
			for v, d := range hops {
				pulls[v].towards(own[v].Sub(at), float64(d), weight[d])
			}
			continue
		}
		for v, length := range pv.lengths[i][first:][:len(pulls)] {
			perLength := float64(hops[v]) / (float64(length) + 1e-9)
			pulls[v].towards(own[v].Sub(at), float64(length), weight[hops[v]]*perLength*perLength)
		}
	}
}

// pullLocally adds the terms of v's neighbours, and of a random few of theirs.
func (p *piece) pullLocally(sum *pull, v int32, random uint64) {
	const samples = 3
	at := p.places[v]
	neighbours := p.neighbours(v)
	if p.lengths != nil {
		for i, length := range p.lengthsAt(v) {
			sum.towards(at.Sub(p.places[neighbours[i]]), float64(length), float64(1/(length*length)))
		}
		return
	}
	for _, w := range neighbours {
		sum.towards(at.Sub(p.places[w]), 1, 1)
	}
	for range samples {
		beyond := p.neighbours(neighbours[uint64(uint32(random))*uint64(len(neighbours))>>32])
		w := beyond[random>>32*uint64(len(beyond))>>32]
		if offset := at.Sub(p.places[w]); w != v && offset.Square() < 2 {
			sum.towards(offset, math.Sqrt2, 0.3)
		}
		random = hash(random, 0)
	}
}
