// Package kernel holds the building blocks of parallel graph algorithms, for the machine in package maspar.
//
// Each routine marks its steps, leaves its arguments unchanged, and returns variables that belong to the
// caller's scope. Input that breaks a routine's contract may stop the run with an error.
//
// Reference: T.-s. Hsu, V. Ramachandran and N. Dean, "Implementation of Parallel Graph Algorithms on
// the MasPar", 1994, §4.2.
package kernel

import (
	"errors"
	"math/bits"

	"github.com/netpad-go/netpad/maspar"
)

// ErrCycle stops a run whose lists do not all end.
var ErrCycle = errors.New("list ranking met a cycle; every list must end at an element that names itself")

// ListRank finds each list element's distance from its tail by pointer jumping, with exclusive reads:
// a pointer that passes the tail is dropped, so no two elements ever point to the same one.
//
// Input: an element in each active PE; succ names the next one's PE, and a tail names itself.
// Output: the number of links from each element to its tail.
// Cost: ⌈log₂ n⌉ rounds of two router fetches for a longest list of n, on an EREW PRAM.
// Reference: J. C. Wyllie, "The Complexity of Parallel Computations", 1979.
func ListRank(succ maspar.Int) maspar.Int {
	list := succ.Shape()
	m := list.Machine()
	defer m.Phase("List ranking").End()
	busy := succ.Ne(list.IProc())
	next := maspar.Select(busy, succ, list.Const(maspar.None))
	rank := busy.Int()
	watchList(m, next, rank)
	m.Mark("next ← successor; rank ← 1, or 0 at the tail", showLinks(busy))

	// Invariant: rank counts the links to next, which is 2^round ahead, or to the tail if next is gone.
	n := list.NumActive()
	rounds := 0
	for round := range m.While("while some element has a next", busy.Any) {
		rounds++
		if rounds > ceilLog2(n) {
			m.Stop(ErrCycle)
		}
		list.Where(busy, func() {
			rank.Set(rank.Add(rank.At(next)))
			m.Mark("rank ← rank + rank[next]", showAdding(rank, busy))
			next.Set(next.At(next))
			busy.Set(next.IsNot(maspar.None))
			m.Mark("next ← next[next]", showJumps(round, next, busy))
		})
	}
	m.Mark("rank is now the distance to the tail", showRanked(n, rounds))
	return rank.Keep()
}

// ListRankCREW is [ListRank] with pointers that stay on the tail. It is simpler, but ever more
// elements queue to read the tail.
//
// Cost: ⌈log₂ n⌉ rounds of two router fetches for n elements, on a CREW PRAM.
func ListRankCREW(succ maspar.Int) maspar.Int {
	list := succ.Shape()
	m := list.Machine()
	defer m.Phase("List ranking with concurrent reads").End()
	linked := succ.Ne(list.IProc())
	next := succ.Clone()
	rank := linked.Int()
	watchList(m, next, rank)
	m.Mark("next ← successor; rank ← 1, or 0 at the tail", showLinks(linked))

	// Invariant: rank counts the links to next, which is 2^round ahead or the tail.
	n := list.NumActive()
	rounds := ceilLog2(n)
	for round := range m.Repeat("repeat ⌈log₂ n⌉ times", rounds) {
		rank.Set(rank.Add(rank.At(next)))
		m.Mark("rank ← rank + rank[next]", showGrowing(rank))
		next.Set(next.At(next))
		m.Mark("next ← next[next]", showJumpsToTail(round, next))
	}
	if linked.At(next).Any() {
		m.Stop(ErrCycle)
	}
	m.Mark("rank is now the distance to the tail", showRanked(n, rounds))
	return rank.Keep()
}

// ListRankACU is [ListRank] done by the ACU alone, one element after another, as the baseline for
// speed-ups. It ranks every PE of succ's shape, active or not.
//
// Cost: about 4n accesses from the ACU to single PEs.
func ListRankACU(succ maspar.Int) maspar.Int {
	list := succ.Shape()
	m := list.Machine()
	defer m.Phase("List ranking on the ACU").End()
	previous, rank := list.Const(0), list.Const(0)
	list.Everywhere(func() {
		previous.Fill(maspar.None)
		rank.Fill(maspar.None)
	})
	m.Watch("previous", previous, maspar.Pointer.InRow())
	m.Watch("rank", rank, maspar.Label.InRow())
	var tails []int32
	for pe := range int32(list.Len()) {
		if next := succ.Get(int(pe)); next == pe {
			tails = append(tails, pe)
		} else {
			previous.Put(int(next), pe)
		}
	}
	m.Step("visit each element and turn its link round",
		"The ACU visits {element|elements} in turn and finds {tail|tails}.", maspar.N(list.Len()), maspar.N(len(tails)))

	ranked := 0
	for _, pe := range tails {
		for distance := int32(0); pe != maspar.None; distance++ {
			rank.Put(int(pe), distance)
			pe = previous.Get(int(pe))
			ranked++
		}
	}
	if ranked < list.Len() {
		m.Stop(ErrCycle)
	}
	m.Step("walk back from each tail, counting",
		"The ACU writes {rank|ranks}, one at a time, while the PEs wait.", maspar.N(ranked))
	return rank.Keep()
}

func ceilLog2(n int) int { return bits.Len(uint(max(n, 1) - 1)) }
