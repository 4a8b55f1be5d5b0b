package kernel

import "github.com/netpad-go/netpad/maspar"

// Ranges is a table that gives the least, or the greatest, value in any range of PEs.
type Ranges[T maspar.Number] struct {
	rows maspar.Array[T] // rows[j] at PE i covers the 2^j PEs from i
	best extremum[T]
}

// extremum is Min or Max.
type extremum[T maspar.Number] func(a, b maspar.Plural[T]) maspar.Plural[T]

// RangeMin builds the table of minima over all the PEs of a's shape, active or not.
//
// Cost: ⌊log₂ n⌋ rounds of XNET moves, and as many cells in each PE.
// Reference: R. E. Tarjan and U. Vishkin, "An Efficient Parallel Biconnectivity Algorithm", 1985.
func RangeMin[T maspar.Number](a maspar.Plural[T]) Ranges[T] {
	return buildRanges(a, "minimum", maspar.Plural[T].Min)
}

// RangeMax is [RangeMin] for maxima.
func RangeMax[T maspar.Number](a maspar.Plural[T]) Ranges[T] {
	return buildRanges(a, "maximum", maspar.Plural[T].Max)
}

func buildRanges[T maspar.Number](a maspar.Plural[T], noun string, best extremum[T]) Ranges[T] {
	s := a.Shape()
	m := s.Machine()
	defer m.Phase("Range " + noun + " table").End()
	table := Ranges[T]{best: best}
	s.Everywhere(func() {
		pe := s.IProc()
		row := a.Clone()
		m.Watch(noun, row, maspar.Label.InRow())
		table.rows = append(table.rows, a.Clone().Keep())
		m.Step("row 0 ← the values", "Each of {PE|PEs} starts with its own value.", maspar.N(s.Len()))
		for j := range m.Repeat("for j from 0 while 2^(j+1) ≤ n", ceilLog2(s.Len()+1)-1) {
			partner := pe.Plus(1 << j)
			ahead := shift(row, -1<<j)
			s.Where(partner.Below(int32(s.Len())), func() { row.Set(best(row, ahead)) })
			table.rows = append(table.rows, row.Clone().Keep())
			m.Mark("row j+1 ← the "+noun+" of row j here and 2^j places on", showRow(j, row, partner))
		}
		table.keep()
	})
	table.keep()
	return table
}

func (r Ranges[T]) keep() {
	for _, row := range r.rows {
		row.Keep()
	}
}

// Query answers a question in each active PE of first's shape: the best value in PEs first to last
// inclusive, where first ≤ last.
//
// Cost: two router fetches, of two overlapping entries that cover the range.
func (r Ranges[T]) Query(first, last maspar.Int) (best maspar.Plural[T]) {
	first.Shape().Machine().Scope(func() {
		end := last.Plus(1)
		row := end.Sub(first).Log2()
		fromFirst := r.rows.At(row, first)
		untilLast := r.rows.At(row, end.Sub(row.Exp2()))
		best = r.best(fromFirst, untilLast).Keep()
	})
	return best
}
