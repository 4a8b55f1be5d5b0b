package nodelink

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// item is a node or a link, less the fields that have been taken from it.
type item struct{ fields []field }

// field is a scalar inside an item. Nested objects give names such as a.b, and a list is one text.
type field struct {
	name  string
	value graph.Value

	// wrapped says that it lies in the object where the dialect keeps the user's attributes.
	wrapped bool
}

func (it *item) find(name string, wrapped bool) int {
	return slices.IndexFunc(it.fields, func(f field) bool { return f.name == name && f.wrapped == wrapped })
}

// remove removes and returns the field at a place, which may be -1.
func (it *item) remove(at int) graph.Value {
	if at < 0 {
		return graph.Value{}
	}
	v := it.fields[at].value
	it.fields = slices.Delete(it.fields, at, at+1)
	return v
}

// take removes and returns the field with the earliest of the names. Any that is not wrapped goes first.
func (it *item) take(names ...string) graph.Value {
	for _, wrapped := range []bool{false, true} {
		for _, name := range names {
			if at := it.find(name, wrapped); at >= 0 {
				return it.remove(at)
			}
		}
	}
	return graph.Value{}
}

// takeOwn is take for a field that is not wrapped.
func (it *item) takeOwn(name string) graph.Value { return it.remove(it.find(name, false)) }

// takeFlag is take for a field that must be true or false.
func (it *item) takeFlag(name string, wrapped bool) graph.Value {
	if at := it.find(name, wrapped); at >= 0 && it.fields[at].value.Kind() == graph.Bool {
		return it.remove(at)
	}
	return graph.Value{}
}

// labelWith makes a name the label, or gives it back if there is a label already.
func (it *item) labelWith(name graph.Value) {
	key := drawn.Label.Name
	if it.find(key, false) >= 0 || it.find(key, true) >= 0 {
		key = "name"
	}
	it.fields = append(it.fields, field{name: key, value: name})
}

// store writes the fields into a row. A name that comes again gets a number.
func (it *item) store(t *codec.Table, row int) {
	for _, f := range it.fields {
		if f.value.Missing() {
			continue
		}
		column := t.Own
		if f.wrapped {
			column = t.Column
		}
		cells := column(f.name)
		for first := cells; cells.JustSet(row); {
			cells = column(f.name + "_" + strconv.Itoa(1+first.Repeat(row)))
		}
		cells.Set(row, f.value)
	}
}
