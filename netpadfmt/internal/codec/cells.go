package codec

import (
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// Table collects attribute columns in order of first use.
type Table struct {
	columns []*Cells
	byName  map[string]*Cells
	own     map[string]*Cells // the format's own columns, by name
}

// Cells collects the values of one column. Its kind widens to hold them all: Int to Float, any to Text.
type Cells struct {
	Name string

	kind  graph.Kind
	typed bool // kind is settled until a value disagrees
	count int
	rows  []int32 // the row of each value; nil while they are 0, 1, 2, …

	repeatedIn, repeats int

	texts  []string
	ints   []int64
	floats []float64
	bools  []bool
}

// Column returns the cells with this name, which may be new.
func (t *Table) Column(name string) *Cells {
	c := t.byName[name]
	if c == nil {
		if t.byName == nil {
			t.byName = map[string]*Cells{}
		}
		c = &Cells{Name: name}
		t.byName[name] = c
		t.columns = append(t.columns, c)
	}
	return c
}

// Named is Column for a name that is still in the input's buffer.
func (t *Table) Named(name []byte) *Cells {
	if c := t.byName[string(name)]; c != nil {
		return c
	}
	return t.Column(string(name))
}

// Has reports whether there is a column with this name.
func (t *Table) Has(name string) bool { return t.byName[name] != nil || t.own[name] != nil }

// Typed is Column for a column whose kind the file declares.
func (t *Table) Typed(name string, kind graph.Kind) *Cells {
	c := t.Column(name)
	if !c.typed {
		c.kind, c.typed = kind, true
	}
	return c
}

// Set stores v, unless it is missing, in the named column.
func (t *Table) Set(name string, row int, v graph.Value) {
	if !v.Missing() {
		t.Column(name).Set(row, v)
	}
}

// Kind returns the kind that holds the values so far.
func (c *Cells) Kind() graph.Kind { return c.kind }

// Set stores v, unless it is missing. A later value for the same row wins.
func (c *Cells) Set(row int, v graph.Value) {
	if v.Missing() {
		return
	}
	if !c.typed {
		c.kind = v.Kind()
		c.typed = true
	}
	if v.Kind() != c.kind {
		c.widen(v.Kind())
	}
	c.place(row, 1)
	switch c.kind {
	case graph.Text:
		c.texts = append(Room(c.texts, 1), v.String())
	case graph.Int:
		c.ints = append(Room(c.ints, 1), v.Int())
	case graph.Float:
		c.floats = append(Room(c.floats, 1), v.Float())
	case graph.Bool:
		c.bools = append(Room(c.bools, 1), v.Bool())
	}
}

// place records that the next n values belong to the rows from first on.
func (c *Cells) place(first, n int) {
	if c.rows == nil && first != c.count {
		c.rows = make([]int32, c.count, c.count+n)
		for i := range c.rows {
			c.rows[i] = int32(i)
		}
	}
	for i := 0; c.rows != nil && i < n; i++ {
		c.rows = append(c.rows, int32(first+i))
	}
	c.count += n
}

func (c *Cells) widen(other graph.Kind) {
	switch {
	case c.kind == graph.Text, c.kind == graph.Float && other == graph.Int:
	case c.kind == graph.Int && other == graph.Float:
		c.floats = c.values().Floats()
		c.ints = nil
		c.kind = graph.Float
	default:
		values, texts := c.values(), make([]string, c.count)
		for i := range texts {
			texts[i] = values.At(i).String()
		}
		*c = Cells{Name: c.Name, typed: true, count: c.count, rows: c.rows, texts: texts}
	}
}

// values returns the values in the order they were set.
func (c *Cells) values() *graph.Column {
	switch c.kind {
	case graph.Int:
		return graph.IntColumn(c.Name, c.ints)
	case graph.Float:
		return graph.FloatColumn(c.Name, c.floats)
	case graph.Bool:
		return graph.BoolColumn(c.Name, c.bools)
	}
	return graph.TextColumn(c.Name, c.texts)
}

func (c *Cells) column(rows int) *graph.Column {
	values := c.values()
	if c.rows == nil && c.count == rows {
		return values
	}
	column := graph.NewColumn(c.Name, c.kind, rows)
	for i := range c.count {
		column.Set(c.rowOf(i), values.At(i))
	}
	return column
}

func (c *Cells) rowOf(i int) int {
	if c.rows == nil {
		return i
	}
	return int(c.rows[i])
}

// JustSet reports whether the latest value was for this row.
func (c *Cells) JustSet(row int) bool { return c.count > 0 && c.rowOf(c.count-1) == row }

// into fills out. A small file must not cost gigabytes in empty cells, so their number is held in
// proportion to the values and edges that the file does hold.
func (t *Table) into(out *graph.Table, edges int, in *Input) error {
	const remedy = "export it with fewer attributes"
	if len(t.columns) > MaxColumns {
		return in.Errorf(remedy,
			"%s is over the limit of %s", words.Count(len(t.columns), "attribute"), words.Number(MaxColumns))
	}
	held := edges
	for _, c := range t.columns {
		held += c.count
	}
	if len(t.columns)*out.Len() > 1<<24+100*held {
		return in.Errorf(remedy, "%s on %s would be a huge table of almost only empty cells",
			words.Count(len(t.columns), "attribute"), words.Count(out.Len(), "row"))
	}
	for _, c := range t.columns {
		if t.own[c.Name] != c || t.byName[c.Name] == nil {
			out.Put(c.column(out.Len()))
		}
	}
	for _, c := range t.columns {
		if t.own[c.Name] == c && t.byName[c.Name] != nil && !c.Empty() {
			in.PutOwn(out, c.column(out.Len()))
		}
	}
	return nil
}

// Empty reports whether no value has been set.
func (c *Cells) Empty() bool { return c.count == 0 }

// Repeat counts one more use of the column's name within a row, and returns how many there have been.
func (c *Cells) Repeat(row int) int {
	if c.repeatedIn != row {
		c.repeatedIn, c.repeats = row, 0
	}
	c.repeats++
	return c.repeats
}

// SplitHeading separates a heading such as weight:float into name and kind. Without a suffix the kind is Text.
func SplitHeading(heading string) (name string, kind graph.Kind, typed bool) {
	for _, kind := range []graph.Kind{graph.Text, graph.Int, graph.Float, graph.Bool} {
		if name, found := strings.CutSuffix(heading, ":"+kind.String()); found {
			return name, kind, true
		}
	}
	return heading, graph.Text, false
}

// Latest returns the latest value if it was for this row, and otherwise a missing one.
func (c *Cells) Latest(row int) graph.Value {
	if !c.JustSet(row) {
		return graph.Value{}
	}
	return c.values().At(c.count - 1)
}
