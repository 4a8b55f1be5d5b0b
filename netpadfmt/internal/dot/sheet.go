package dot

import (
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// computed lists the attributes in which Graphviz records details of its own drawing.
var computed = []string{
	"lp", "xlp", "head_lp", "tail_lp", "rects",
	"_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_",
}

// sheet is the table of the vertices or of the edges, while Graphviz's attributes, all text, become drawn columns.
type sheet struct {
	in    *codec.Input
	table *graph.Table
	drawn []*graph.Column
}

// attribute is a column of the file, which may be absent.
type attribute struct{ cells *graph.Column }

func (a attribute) at(row int) string {
	return strings.TrimPrefix(look.At(a.cells, row).String(), cleared)
}

// stated reports whether the row has a value, even an empty one.
func (a attribute) stated(row int) bool { return a.cells != nil && a.cells.Has(row) }

// peek returns an attribute that stays in the table as data.
func (s *sheet) peek(name string) attribute { return attribute{s.table.Column(name)} }

// take returns an attribute that the drawn columns replace.
func (s *sheet) take(name string) attribute {
	a := s.peek(name)
	s.table.Remove(name)
	return a
}

// says reports whether any row gives an attribute a value other than the usual ones.
func (s *sheet) says(name string, usual ...string) bool {
	a := s.peek(name)
	for row := 0; a.cells != nil && row < a.cells.Len(); row++ {
		unusual := a.at(row) != ""
		for _, value := range usual {
			unusual = unusual && a.at(row) != value
		}
		if unusual {
			return true
		}
	}
	return false
}

// set stores a cell of a drawn column, unless it is missing.
func (s *sheet) set(column drawn.Column, row int, v graph.Value) {
	if v.Missing() {
		return
	}
	for _, c := range s.drawn {
		if c.Name() == column.Name {
			c.Set(row, v)
			return
		}
	}
	c := graph.NewColumn(column.Name, column.Kind(), s.table.Len())
	c.Set(row, v)
	s.drawn = append(s.drawn, c)
}

func (s *sheet) setText(column drawn.Column, row int, text string) {
	s.set(column, row, graph.TextValue(text))
}

// setLength stores a length, unless it is 0.
func (s *sheet) setLength(column drawn.Column, row int, length float64) {
	if v := graph.FloatValue(length); column.Fits(v) {
		s.set(column, row, v)
	}
}

// number reads a cell that should hold a number of at least 0. Anything else spoils only that cell.
func (s *sheet) number(a attribute, row int) graph.Value {
	text := a.at(row)
	if text == "" {
		return graph.Value{}
	}
	// Graphviz reads as far as the number goes, as in 12pt.
	v := look.ReadNumber([]byte(strings.TrimRight(strings.TrimSpace(text), "abcdefghijklmnopqrstuvwxyz")))
	if v.Missing() || v.Float() < 0 || v.Float() > 1e6 {
		s.in.WarnOnce("%s=%.40q is not a size; such values were left out", a.cells.Name(), text)
		return graph.Value{}
	}
	return v
}

// finish gives the attributes that are left their types, and adds the drawn columns.
func (s *sheet) finish() {
	for _, name := range computed {
		s.table.Remove(name)
	}
	for _, c := range s.table.Columns() {
		for row := range c.Len() {
			c.Set(row, graph.TextValue(attribute{c}.at(row)))
		}
		if codec.Blank(c) {
			s.table.Remove(c.Name())
		} else {
			s.table.Put(codec.Inferred(c))
		}
	}
	for _, c := range s.drawn {
		s.in.PutOwn(s.table, c)
	}
}
