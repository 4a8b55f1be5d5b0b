package lockstep

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// value is what an expression gives. Only a *plural or an ownIndex, alone or within a tuple or span, differs from
// PE to PE. Any other is the ACU's, and is broadcast when the PEs need it.
type value interface {
	// describe names the value for an error message.
	describe() string
}

type (
	whole struct {
		n int64
		// counts is the set whose size this was taken as. It tells the edges from the vertices when n = m.
		counts *pes
	}
	truth bool
	text  string
	none  struct{}
	tuple []value

	// ownIndex is each PE's own number. An access with it stays within the PE.
	ownIndex struct{}

	// pes is vertices, edges or parallel(k).
	pes struct{ shape *maspar.Shape }

	// span is a range.
	span struct{ start, stop, step value }

	// zipped is sequences side by side.
	zipped []value

	// array is a list, and shared by all that name it. It lies on the ACU as items, or else on the PEs as cells,
	// and is then a plural variable. A list of numbers moves to the PEs when they first need it.
	array struct {
		items []value
		cells *plural

		counts  *pes // as for a whole, of the range that made it
		swept   int
		written int // the serial of the last statement that wrote to it
	}

	// fractions is a column of numbers that are not whole, of which a script can learn only the order.
	fractions struct {
		column string
		on     *pes
		keys   []int64
	}

	function struct {
		*script.Function
		defaults  []value
		enclosing *frame
	}

	// method is a function of the form x.name, with its x.
	method struct {
		*builtin
		receiver value
	}

	// perPE stands on the ACU for a name to which the PEs gave values of their own, in a loop that has ended.
	perPE struct {
		line   int
		wasACU bool
	}
)

func number(n int) whole { return whole{n: int64(n)} }

func (w whole) describe() string  { return "the number " + strconv.FormatInt(w.n, 10) }
func (t truth) describe() string  { return format(t, 0) }
func (t text) describe() string   { return "the text " + strconv.Quote(string(t)) }
func (none) describe() string     { return "None" }
func (t tuple) describe() string  { return "a tuple of " + words.Count(len(t), "value") }
func (ownIndex) describe() string { return "a plural value" }
func (*plural) describe() string  { return "a plural value" }
func (p *pes) describe() string   { return "the set " + p.shape.Name() }
func (span) describe() string     { return "a range" }
func (zipped) describe() string   { return "a zip" }
func (perPE) describe() string    { return "a plural value" }

func (f *function) describe() string { return "the function " + f.Name }
func (b *builtin) describe() string  { return "the function " + b.name }
func (f fractions) describe() string {
	return fmt.Sprintf("the column %q, which holds fractions", f.column)
}

func (a *array) describe() string {
	if a.cells != nil {
		return "a plural variable"
	}
	return "a list"
}

func (a *array) length() int {
	if a.cells != nil {
		return a.cells.on.size()
	}
	return len(a.items)
}

func (p *pes) size() int { return p.shape.Len() }

// scalar returns the number that an ACU value is. True and False count as 1 and 0.
func scalar(v value) (n int64, ok bool) {
	switch v := v.(type) {
	case whole:
		return v.n, true
	case truth:
		if v {
			return 1, true
		}
		return 0, true
	}
	return 0, false
}

// isPlural reports whether v may differ from PE to PE.
func isPlural(v value) bool {
	switch v := v.(type) {
	case *plural, ownIndex:
		return true
	case tuple:
		return v.hasPlural()
	case zipped:
		return tuple(v).hasPlural()
	case span:
		return tuple{v.start, v.stop, v.step}.hasPlural()
	case method:
		return isPlural(v.receiver)
	}
	return false
}

func (t tuple) hasPlural() bool {
	for _, v := range t {
		if isPlural(v) {
			return true
		}
	}
	return false
}

// identical reports whether two of the ACU's values are certainly the same.
func identical(x, y value) bool {
	switch x := x.(type) {
	case whole:
		other, ok := y.(whole)
		return ok && x.n == other.n
	case truth, text, none, *array, *pes, *function, *builtin, *tree:
		return x == y
	}
	return false
}

// format writes an ACU value as Python would, with at most 20 items of each list, to the given depth.
func format(v value, depth int) string {
	join := func(open string, items []value, end string) string {
		var parts []string
		for i, item := range items {
			if i == 20 || depth == 0 {
				parts = append(parts, "…")
				break
			}
			parts = append(parts, format(item, depth-1))
		}
		return open + strings.Join(parts, ", ") + end
	}
	switch v := v.(type) {
	case whole:
		return strconv.FormatInt(v.n, 10)
	case truth:
		if v {
			return "True"
		}
		return "False"
	case text:
		return string(v)
	case tuple:
		return join("(", v, ")")
	case *array:
		if v.cells != nil {
			return join("[", v.cells.peekFirst(21), "]")
		}
		return join("[", v.items, "]")
	}
	return v.describe()
}
