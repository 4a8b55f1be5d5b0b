package draw

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// continuous reports whether the mapping is a gradient, given what suits the channel by default.
func (b *binding) continuous(byDefault bool) bool {
	numeric := b.column.Kind() == graph.Int || b.column.Kind() == graph.Float
	return numeric && (b.Scale == netpadfmt.Gradient || b.Scale != netpadfmt.Categories && byDefault)
}

// interval is the range of a column's finite numbers.
type interval struct{ least, greatest float64 }

func (b *binding) span() (r interval, found bool) {
	r = interval{math.Inf(1), math.Inf(-1)}
	for row := range b.column.Len() {
		if v := b.value(row); !v.Missing() && math.Abs(v.Float()) <= math.MaxFloat64 {
			r = interval{min(r.least, v.Float()), max(r.greatest, v.Float())}
		}
	}
	return r, r.least <= r.greatest
}

// each visits what the mapping styles, with its place in the interval from 0 to 1.
func (r interval) each(b *binding, visit func(i int, fraction float64)) {
	half := r.greatest/2 - r.least/2 // halves cannot overflow
	b.each(func(i, row int) {
		switch x := b.column.At(row).Float(); {
		case math.IsNaN(x):
		case half == 0:
			visit(i, 0.5)
		default:
			visit(i, min(max((x/2-r.least/2)/half, 0), 1))
		}
	})
}

// category is a distinct value, by a row that has it.
type category struct{ row, count int32 }

// categories ranks a column's distinct values.
type categories struct {
	rank     []int32 // by row
	distinct int
	first    []graph.Value // the values of the ranks that the legend may list,
	counts   []int         // and their numbers of rows
}

// categories ranks the values in their natural order. If there are more than can look different or be
// listed, the commonest come first instead, and the rest follow as they are met.
func (b *binding) categories(looks int) categories {
	codes, found := b.encode()
	for row, repeats := range b.repeats {
		if repeats && codes[row] > 0 {
			found[codes[row]-1].count--
		}
	}
	leading := b.leading(found, looks)

	c := categories{rank: codes, distinct: len(found)}
	rankOf := slices.Repeat([]int32{-1}, len(found))
	for rank, code := range leading {
		rankOf[code] = int32(rank)
		if rank < legendRows {
			c.first = append(c.first, b.column.At(int(found[code].row)))
			c.counts = append(c.counts, int(found[code].count))
		}
	}
	next := int32(len(leading))
	for code, rank := range rankOf {
		if rank < 0 {
			rankOf[code] = next
			next++
		}
	}
	for row, code := range codes {
		if code > 0 {
			codes[row] = rankOf[code-1]
		}
	}
	return c
}

// leading returns the indices of the categories that take the first ranks, in order.
func (b *binding) leading(found []category, looks int) (leading []int32) {
	natural := func(i, j int32) int {
		v, w := b.column.At(int(found[i].row)), b.column.At(int(found[j].row))
		if v.Kind() == graph.Text {
			return cmp.Compare(v.String(), w.String())
		}
		return cmp.Or(cmp.Compare(v.Float(), w.Float()), cmp.Compare(v.Int(), w.Int()))
	}
	if len(found) <= min(looks, legendRows) || looks == math.MaxInt {
		for code := range found {
			leading = append(leading, int32(code))
		}
		slices.SortFunc(leading, natural)
		return leading
	}
	commoner := func(i, j int32) int {
		if found[i].count != found[j].count {
			return cmp.Compare(found[j].count, found[i].count)
		}
		return natural(i, j)
	}
	for code := range int32(len(found)) {
		if len(leading) < looks || commoner(code, leading[looks-1]) < 0 {
			at, _ := slices.BinarySearchFunc(leading, code, commoner)
			leading = slices.Insert(leading, at, code)
			leading = leading[:min(len(leading), looks)]
		}
	}
	return leading
}

// encode numbers the distinct values from 1, as they are met. Rows without a value get 0.
func (b *binding) encode() (codes []int32, found []category) {
	rows := b.column.Len()
	codes = make([]int32, rows)
	// Programs number their components and ears within the size of the table, which spares a hash map.
	var small []int32
	if b.column.Kind() == graph.Int || b.column.Kind() == graph.Bool {
		small = make([]int32, rows+2)
	}
	others := map[graph.Value]int32{}
	for row := range codes {
		v := b.value(row)
		if v.Missing() {
			continue
		}
		var code int32
		isSmall := uint64(v.Int()) < uint64(len(small))
		if isSmall {
			code = small[v.Int()]
		} else {
			code = others[v]
		}
		if code == 0 {
			found = append(found, category{row: int32(row)})
			code = int32(len(found))
			if isSmall {
				small[v.Int()] = code
			} else {
				others[v] = code
			}
		}
		codes[row] = code
		found[code-1].count++
	}
	return codes, found
}

// formatNumber writes a number for the legend, to four figures.
func formatNumber(x float64) string {
	if size := math.Abs(x); size >= 1000 && size < 1e12 {
		return words.Number(int64(math.Round(x)))
	}
	return strconv.FormatFloat(x, 'g', 4, 64)
}

// formatCell writes a cell as a label. Long fractions are rounded to five figures.
func formatCell(v graph.Value) string {
	if v.Kind() == graph.Float && math.Abs(v.Float()) < 1e4 {
		return strconv.FormatFloat(v.Float(), 'g', 5, 64)
	}
	if v.Kind() == graph.Float && math.Abs(v.Float()) < 1e15 {
		return graph.FloatValue(math.Round(v.Float()*10) / 10).String()
	}
	return v.String()
}
