package graph

import (
	"slices"
	"strconv"
)

// Table holds the attribute columns of a graph's vertices or of its edges, in file order.
type Table struct {
	rows    int
	columns []*Column
}

// Len returns the number of rows.
func (t *Table) Len() int { return t.rows }

// Columns returns the columns in order.
func (t *Table) Columns() []*Column { return slices.Clone(t.columns) }

// Column returns the column with the given name, or nil.
func (t *Table) Column(name string) *Column {
	if i := t.find(name); i >= 0 {
		return t.columns[i]
	}
	return nil
}

// Put replaces the column that has c's name, or appends c if there is none. c must have Len rows.
func (t *Table) Put(c *Column) {
	if c.Len() != t.rows {
		panic("graph: column " + c.name + " has the wrong number of rows")
	}
	if i := t.find(c.name); i >= 0 {
		t.columns[i] = c
		return
	}
	t.columns = append(t.columns, c)
}

// Remove drops the column with the given name, if there is one.
func (t *Table) Remove(name string) {
	if i := t.find(name); i >= 0 {
		t.columns = slices.Delete(t.columns, i, i+1)
	}
}

// FreeName returns the first of name, name_2, name_3, … that no column has.
func (t *Table) FreeName(name string) string {
	free := name
	for n := 2; t.find(free) >= 0; n++ {
		free = name + "_" + strconv.Itoa(n)
	}
	return free
}

// moveAside gives a column a free name, and returns it.
func (t *Table) moveAside(name string) string {
	i, free := t.find(name), t.FreeName(name)
	t.columns[i] = t.columns[i].Renamed(free)
	return free
}

func (t *Table) find(name string) int {
	return slices.IndexFunc(t.columns, func(c *Column) bool { return c.name == name })
}

func (t *Table) grow() {
	t.rows++
	for _, c := range t.columns {
		c.grow()
	}
}

func (t *Table) clone() Table { return t.mapped(t.rows, (*Column).Clone) }

func (t *Table) pick(rows []int32) Table {
	return t.mapped(len(rows), func(c *Column) *Column { return c.Pick(rows) })
}

func (t *Table) mapped(rows int, convert func(*Column) *Column) Table {
	out := Table{rows: rows}
	for _, c := range t.columns {
		out.columns = append(out.columns, convert(c))
	}
	return out
}
