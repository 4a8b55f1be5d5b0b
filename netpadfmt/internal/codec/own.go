package codec

import (
	"strconv"

	"github.com/netpad-go/netpad/graph"
)

// A format may hold both a look, such as a size, and an attribute of the same name. The look takes the name, since
// that is what draws it, and the attribute is kept as size_2, with a warning.

// Own returns the cells of a column that the format itself defines, apart from any attribute of the same name.
func (t *Table) Own(name string) *Cells {
	c := t.own[name]
	if c == nil {
		if t.own == nil {
			t.own = map[string]*Cells{}
		}
		c = &Cells{Name: name}
		t.own[name] = c
		t.columns = append(t.columns, c)
	}
	return c
}

// SetOwn stores v, unless it is missing, in the column Own(name).
func (t *Table) SetOwn(name string, row int, v graph.Value) {
	if !v.Missing() {
		t.Own(name).Set(row, v)
	}
}

// PutOwn adds a column that the format itself defines to a finished table. An attribute of the same name
// is renamed, unless it says the same.
func (w *Warnings) PutOwn(t *graph.Table, own *graph.Column) {
	if theirs := t.Column(own.Name()); theirs != nil && !Repeats(theirs, own) {
		w.MakeWay(t, own.Name())
	}
	t.Put(own)
}

// MakeWay renames the attribute with this name, if there is one, and says so.
func (w *Warnings) MakeWay(t *graph.Table, name string) {
	if theirs := t.Column(name); theirs != nil {
		free := FreeName(t, name)
		Rename(t, theirs, free)
		w.Warn("the attribute %.40q is kept as %.44q, since netpad uses its name", name, free)
	}
}

// Repeats reports whether every value of c is also in other.
func Repeats(c, other *graph.Column) bool {
	for row := range c.Len() {
		if c.Has(row) && c.At(row).String() != other.At(row).String() {
			return false
		}
	}
	return true
}

// Rename gives one of t's columns another name, in the same place.
func Rename(t *graph.Table, c *graph.Column, name string) {
	for _, other := range t.Columns() {
		t.Remove(other.Name())
		if other == c {
			other = c.Renamed(name)
		}
		t.Put(other)
	}
}

// FreeName returns name, with a number added if t has such a column already.
func FreeName(t *graph.Table, name string) string { return t.FreeName(name) }

// Unused returns the first of name, name_2, name_3, … that is not taken.
func Unused(name string, taken func(string) bool) string {
	free := name
	for n := 2; taken(free); n++ {
		free = name + "_" + strconv.Itoa(n)
	}
	return free
}
