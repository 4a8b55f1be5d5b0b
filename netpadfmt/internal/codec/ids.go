package codec

import (
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// idIndex numbers distinct ids in order of first appearance. Plain numbers, the usual ids of big
// graphs, are never stored as text and mostly avoid hashing.
type idIndex struct {
	dense      []int32 // by number: one more than the index, or 0
	denseLimit int64   // how far dense may grow, however few ids there are yet
	sparse     map[int64]int32
	byText     map[string]int32

	numbers []int64 // by index; -1 for a text id
}

// PlainNumber reads digits that are a number's only spelling, so that 007 and 7 stay apart.
func PlainNumber(text []byte) (n int64, ok bool) { return edgetext.ID(text) }

func (x *idIndex) text(id []byte) int32 {
	if n, ok := PlainNumber(id); ok {
		return x.number(n)
	}
	v, found := x.byText[string(id)]
	if !found {
		if x.byText == nil {
			x.byText = map[string]int32{}
		}
		v = int32(len(x.numbers))
		x.byText[string(id)] = v
		x.numbers = append(x.numbers, -1)
	}
	return v
}

func (x *idIndex) number(n int64) int32 {
	if n < int64(len(x.dense)) && x.dense[n] != 0 {
		return x.dense[n] - 1
	}
	return x.newOrSparse(n)
}

func (x *idIndex) newOrSparse(n int64) int32 {
	if n >= int64(len(x.dense)) && n < max(x.denseLimit, 1024+16*int64(len(x.numbers))) {
		x.dense = Room(x.dense, int(n+n/8+1)-len(x.dense))
		x.dense = x.dense[:cap(x.dense)]
	}
	v, found := int32(0), false
	if x.sparse != nil {
		v, found = x.sparse[n]
	}
	if !found {
		v = int32(len(x.numbers))
		x.numbers = append(Room(x.numbers, 1), n)
	}
	switch {
	case n < int64(len(x.dense)):
		x.dense[n] = v + 1
	case x.sparse == nil:
		x.sparse = map[int64]int32{n: v}
	case !found:
		x.sparse[n] = v
	}
	return v
}

// reserve makes room for so many more ids. Memory that stays untouched costs nothing.
func (x *idIndex) reserve(ids int) {
	x.numbers = Room(x.numbers, ids)
	x.dense = Room(x.dense, int(min(x.denseLimit, 1<<28))-len(x.dense))
	x.dense = x.dense[:cap(x.dense)]
}

// numberDense fills in the rows that have a negative end. Whether an id is new is too erratic to branch on.
func (x *idIndex) numberDense(keys []int64, source, target []int32) {
	dense, count := x.dense, int32(len(x.numbers))
	numbers := Room(x.numbers, len(keys))[:len(x.numbers)+len(keys)]
	number := func(id int64) int32 {
		known := dense[id]
		fresh := (known - 1) >> 31
		numbers[count] = id
		count -= fresh
		dense[id] = known | count&fresh
		return dense[id] - 1
	}
	for row := range source {
		if source[row]|target[row] < 0 {
			source[row] = number(keys[2*row])
			target[row] = number(keys[2*row+1])
		}
	}
	x.numbers = numbers[:count]
}

// column returns the ids by index.
func (x *idIndex) column() *graph.Column {
	if len(x.byText) == 0 {
		return graph.IntColumn("id", x.numbers)
	}
	texts := make([]string, len(x.numbers))
	for v, n := range x.numbers {
		if n >= 0 {
			texts[v] = strconv.FormatInt(n, 10)
		}
	}
	for id, v := range x.byText {
		texts[v] = id
	}
	return graph.TextColumn("id", texts)
}

// Room returns s with space for n more. It doubles, where append's gentler growth would copy
// a long slice five times over.
func Room[T any](s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return append(hugepage.Make[T](max(2*cap(s), len(s)+n))[:0], s...)
}
