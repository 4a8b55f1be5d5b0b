package lockstep

import (
	"fmt"
	"strconv"
	"weak"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
)

// stepsOn is what a parallel statement counts towards the step limit, where one on the ACU counts 1.
// Steps roughly follow the host's time.
func stepsOn(numPEs int) int { return 10 + numPEs/500 }

const (
	itemsPerStep = 16 // of a list that the ACU copies or searches
	sortWeight   = 20 // a sort or a routine of the kernel counts as so many statements

	// The limits on memory rise with the graph, to so many cells for each vertex and edge.
	maxPEs, pesPerElement     = 1 << 24, 4
	maxCells, cellsPerElement = 1 << 27, 48

	maxItems     = 1 << 22 // in a list on the ACU
	maxTupleSize = 1000    // with the tuples within it
	maxCalls     = 1000    // in progress
	maxPrinted   = 1000    // lines
)

// spend counts steps, and ends the run if they pass the limit or the user has cancelled it.
func (e *evaluator) spend(steps int) {
	e.steps += int64(steps)
	if e.steps > e.stepLimit {
		e.fail("the script has passed its limit of "+words.Count(e.stepLimit, "step"),
			"check that this loop can end, or raise the parameter "+script.StepLimit.Name)
	}
	if e.steps >= e.nextPoll {
		e.nextPoll = e.steps + 1000
		if err := e.ctx.Err(); err != nil {
			e.m.Stop(err)
		}
	}
}

// spendStatement counts a statement, or a round of a loop.
func (e *evaluator) spendStatement() {
	if e.region == nil {
		e.spend(1)
	} else {
		e.spend(stepsOn(e.region.on.size()))
	}
}

func (e *evaluator) elements() int { return e.vertices.size() + e.edges.size() }

func (e *evaluator) checkCells() {
	if limit := max(maxCells, cellsPerElement*e.elements()); e.heldCells+e.temporaryCells > limit {
		e.fail("the script's plural values have passed the limit of "+words.Count(limit, "cell"),
			"use fewer or smaller ones")
	}
}

// spendItems counts the making of a list on the ACU.
func (e *evaluator) spendItems(count int64) {
	if count > maxItems {
		e.fail("a list on the ACU would pass the limit of "+words.Count(maxItems, "item"),
			"make a plural variable, with a comprehension over parallel(k)")
	}
	e.spend(int(count))
}

// newTuple bounds the tuples within a tuple, so that every walk over one is short.
func (e *evaluator) newTuple(items []value) tuple {
	if nestedSize(tuple(items)) > maxTupleSize {
		e.fail("a tuple or a PE's own list would pass the limit of "+words.Count(maxTupleSize, "item"),
			"use a list on the ACU, or a plural variable")
	}
	return items
}

func nestedSize(v value) int {
	size := 1
	var parts []value
	switch v := v.(type) {
	case tuple:
		parts = v
	case zipped:
		parts = v
	}
	for _, part := range parts {
		size += nestedSize(part)
	}
	return size
}

// parallel returns the set of so many PEs. Sets of one size are one set, so that an access by a PE's own index
// is local, and those of the graph's sizes are its vertices and edges.
func (e *evaluator) parallel(k whole) *pes {
	if limit := max(maxPEs, pesPerElement*e.elements()); k.n > int64(limit) {
		e.fail(fmt.Sprintf("%s PEs are over the limit of %s", words.Number(k.n), words.Number(limit)), "ask for fewer")
	}
	size := int(max(k.n, 0))
	switch {
	case k.counts != nil:
		return k.counts
	case size == e.vertices.size():
		return e.vertices
	case size == e.edges.size():
		return e.edges
	}
	set := e.sets[size].Value()
	if set == nil {
		set = &pes{e.m.Shape("parallel("+strconv.Itoa(size)+")", size)}
		e.sets[size] = weak.Make(set)
	}
	e.spend(stepsOn(size))
	return set
}
