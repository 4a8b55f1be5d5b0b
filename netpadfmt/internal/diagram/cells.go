package diagram

import (
	"cmp"
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// The columns that keep what netpad does not draw. With the first three, yEd gets its own drawing back.
var (
	OwnShape    = drawn.Column{Name: "yed_shape"}
	OwnCurve    = drawn.Column{Name: "yed_curve"} // a Curve, and then its path
	OwnHeads    = drawn.Column{Name: "yed_arrows"}
	hiddenLabel = drawn.Column{Name: "hidden_label"}
)

// LineWidth is that of a line in yEd and draw.io, unless the file gives another.
const LineWidth = 1

type cell struct {
	column *drawn.Column
	value  graph.Value
}

// cells lists what a node or link says, always in the same order.
type cells []cell

func (c *cells) add(column *drawn.Column, v graph.Value, stated bool) {
	if !stated || !v.Missing() && !column.Fits(v) {
		v = graph.Value{}
	}
	*c = append(*c, cell{column, v})
}

func (c *cells) text(column *drawn.Column, text string) { c.add(column, graph.TextValue(text), true) }

func (c *cells) number(column *drawn.Column, x float64, stated bool) {
	c.add(column, graph.FloatValue(x), stated)
}

func (c *cells) label(l Label, all []Label) {
	c.number(&drawn.LabelSize, l.Size, true)
	c.text(&drawn.LabelColor, unlessBlack(l.Color))
	c.text(&hiddenLabel, joined(shown(all, true)).Text)
}

// nodeCells draws a vertex. One that is also a group is that group's frame.
func (d *Diagram) nodeCells(n *Node, isGroup bool) (c cells) {
	label, _ := n.caption()
	look, side := *n, ""
	if isGroup {
		label = n.title()
		look = Node{Shape: "none"}
	} else if label.Text != "" && n.Width > 0 {
		side = label.Side(n.Box)
	}
	if n.Labelled {
		label.Text = cmp.Or(label.Text, blank)
	}
	if look.Shape == "ellipse" && n.Width == n.Height {
		look.Shape = "circle"
	}
	if look.Fill == Clear && look.Outline == Clear {
		look = Node{Shape: "none"}
	} else if look.Outline == Clear {
		look.Outline = look.Fill
	}
	isSymbol := d.Symbols && !isGroup && (n.Width == n.Height || n.Width == 0 || n.Height == 0)
	c.text(&drawn.Label, label.Text)
	c.number(&drawn.X, n.Centre.X, n.Placed)
	c.number(&drawn.Y, n.Centre.Y, n.Placed)
	c.number(&drawn.Size, max(n.Width, n.Height), isSymbol)
	c.number(&drawn.BoxWidth, n.Width, !isSymbol)
	c.number(&drawn.BoxHeight, n.Height, !isSymbol)
	c.text(&drawn.Shape, look.Shape)
	c.text(&drawn.Color, look.Fill)
	c.text(&drawn.OutlineColor, look.Outline)
	c.text(&drawn.LabelSide, side)
	c.label(label, n.Labels)
	c.add(&drawn.Hidden, graph.BoolValue(true), n.Hidden)
	c.text(&OwnShape, look.OwnShape)
	return c
}

// linkCells draws an edge between two nodes, which may be nil.
func (d *Diagram) linkCells(l *Link, from, to *Node) (c cells) {
	var bends []drawn.Point
	var curved bool
	var ownCurve, ownHeads string
	if from != nil && to != nil && from.Placed && to.Placed {
		bends, curved = l.Bends(from.Box, to.Box)
		if curved && (l.Curve == Bezier || l.Curve == Quadratic) {
			ownCurve = string(l.Curve) + " " + drawn.FormatPoints(l.Path(from.Box, to.Box))
		}
	}
	if l.Heads[0] != "" && (l.Heads[0] != "none" || l.Heads[1] != "none" && l.Heads[1] != "standard") {
		ownHeads = l.Heads[0] + " " + l.Heads[1]
	}
	label := joined(shown(l.Labels, false))
	c.text(&drawn.EdgeLabel, label.Text)
	c.text(&drawn.EdgeColor, unlessBlack(l.Color))
	c.number(&drawn.Width, l.Width, l.Width != LineWidth)
	c.add(&drawn.Dash, graph.TextValue(l.Dash), l.Dash != "solid")
	c.text(&drawn.BendPoints, drawn.FormatPoints(bends))
	c.add(&drawn.LineStyle, graph.TextValue("curved"), curved && len(bends) > 0)
	c.label(label, l.Labels)
	c.add(&drawn.Hidden, graph.BoolValue(true), l.Hidden)
	c.text(&OwnCurve, ownCurve)
	c.text(&OwnHeads, ownHeads)
	return c
}

// Alike reports whether two cells of a column draw the same, but for rounding.
func Alike(column *drawn.Column, a, b graph.Value) bool {
	near := func(x, y float64) bool { return math.Abs(x-y) <= 1e-5*max(1, math.Abs(y)/100) }
	switch {
	case a == b || a.Missing() || b.Missing():
		return a == b
	case column.Type == drawn.Polyline:
		these, _ := drawn.ParsePoints(a.String())
		those, _ := drawn.ParsePoints(b.String())
		same := len(these) == len(those)
		for i := 0; same && i < len(these); i++ {
			same = near(these[i].X, those[i].X) && near(these[i].Y, those[i].Y)
		}
		return same
	case column.Type == drawn.Paint:
		return strings.EqualFold(a.String(), b.String())
	case a.Kind() == graph.Float:
		return near(a.Float(), b.Float())
	}
	return strings.Join(strings.Fields(a.String()), " ") == strings.Join(strings.Fields(b.String()), " ")
}

// sheet collects drawn columns, and then adds them to a table that may have attributes of the same names.
type sheet struct {
	table   *graph.Table
	columns []sheetColumn
}

type sheetColumn struct {
	drawn.Column
	cells  *graph.Column
	stated []bool
}

// set stores the cell in a given place of a row's list. A missing one empties the table's.
func (s *sheet) set(place, row int, c cell) {
	for len(s.columns) <= place {
		s.columns = append(s.columns, sheetColumn{})
	}
	own := &s.columns[place]
	if own.cells == nil {
		rows := s.table.Len()
		*own = sheetColumn{*c.column, graph.NewColumn(c.column.Name, c.column.Kind(), rows), make([]bool, rows)}
	}
	own.cells.Set(row, c.value)
	own.stated[row] = true
}

// finish adds the columns. An attribute of the same name fills the cells that the drawing leaves open, if it fits
// and either agrees with the drawing or is netpad's own earlier copy of it. Otherwise it gets another name.
func (s *sheet) finish(in *codec.Input, isCopy bool) {
	for _, own := range s.columns {
		if own.cells == nil {
			continue
		}
		theirs := s.table.Column(own.Name)
		switch {
		case theirs == nil || codec.Blank(theirs):
		case own.In(s.table) != nil && (isCopy || own.agrees(theirs)):
			own.fillFrom(theirs, isCopy)
		default:
			in.MakeWay(s.table, own.Name)
		}
		s.table.Put(own.cells)
		if codec.Blank(own.cells) {
			s.table.Remove(own.Name)
		}
	}
}

func (c *sheetColumn) converted(v graph.Value) graph.Value {
	switch {
	case v.Missing() || v.Kind() == c.Kind():
		return v
	case c.Kind() == graph.Float:
		return graph.FloatValue(v.Float())
	}
	return graph.TextValue(v.String())
}

func (c *sheetColumn) agrees(theirs *graph.Column) bool {
	for row, stated := range c.stated {
		own := c.cells.At(row)
		if stated && theirs.Has(row) && own.String() != blank && !Alike(&c.Column, own, c.converted(theirs.At(row))) {
			return false
		}
	}
	return true
}

func (c *sheetColumn) fillFrom(theirs *graph.Column, isCopy bool) {
	for row, stated := range c.stated {
		if theirs.Has(row) && (!stated || !isCopy) {
			c.cells.Set(row, c.converted(theirs.At(row)))
		}
	}
}
