package graphml

import (
	"cmp"
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// drawing gathers how yEd draws a node or edge. All its kinds of node share the elements read here.
type drawing struct {
	xml      *xmltext.Scanner
	isVertex bool
	values   map[string]graph.Value // by column
}

// lineWidth is that of a line in yEd, unless the file gives another.
const lineWidth = 1

// yEdColumns lists the drawn columns that yEd has terms for, in the order in which a reader makes them.
// Edges share Label and Color.
var yEdColumns = drawn.Table{
	drawn.Label, drawn.X, drawn.Y, drawn.Size, drawn.Shape, drawn.Color,
	drawn.Width, drawn.Dash,
}

// usual returns the value in yEd's drawing that is no different from having none.
func usual(c drawn.Column) graph.Value {
	if c.Name == drawn.Width.Name {
		return graph.FloatValue(lineWidth)
	}
	return c.Default
}

// take keeps the first value, since a group has a second drawing for when it is closed.
func (d *drawing) take(c drawn.Column, v graph.Value) {
	if d.values[c.Name].Missing() {
		d.values[c.Name] = v
	}
}

func (d *drawing) text(attribute string) string { return string(d.xml.Attr(attribute)) }

func (d *drawing) number(attribute string) (x float64, ok bool) {
	v, ok := codec.Number(d.xml.Attr(attribute))
	return v.Float(), ok && codec.Finite(v.Float())
}

func (d *drawing) visit(name []byte) error {
	switch element := string(name); element {
	case "Geometry":
		d.takeBox("x", "y", "width", "height")
	case "RectD":
		d.takeBox("X", "Y", "Width", "Height")
	case "Fill":
		if d.text("transparent") != "true" {
			d.take(drawn.Color, graph.TextValue(look.Color(d.text("color"))))
		}
	case "Shape":
		d.take(drawn.Shape, graph.TextValue(look.Shape(d.text("type"))))
	case "ShapeNodeStyle":
		d.take(drawn.Shape, graph.TextValue(look.Shape(cmp.Or(d.text("shape"), "rectangle"))))
		d.take(drawn.Color, graph.TextValue(alphaFirst(d.text("fill"))))
	case "Stroke":
		if width, ok := d.number("thickness"); ok && !d.isVertex {
			d.take(drawn.Width, graph.FloatValue(width))
		}
		if color := alphaFirst(d.text("fill")); color != "#000000" && !d.isVertex {
			d.take(drawn.Color, graph.TextValue(color))
		}
	case "GenericNode":
		kind := d.text("configuration")
		d.take(drawn.Shape, graph.TextValue("square"))
		if strings.HasSuffix(kind, ".decision") || strings.Contains(kind, "Gateway") {
			d.values[drawn.Shape.Name] = graph.TextValue("diamond")
		}
	case "LineStyle":
		if color := look.Color(d.text("color")); color != "#000000" {
			d.take(drawn.Color, graph.TextValue(color))
		}
		if width, ok := d.number("width"); ok {
			d.take(drawn.Width, graph.FloatValue(width))
		}
		d.take(drawn.Dash, graph.TextValue(look.Dash(d.text("type"))))
	case "Label":
		d.take(drawn.Label, graph.TextValue(d.text("Text")))
	case "Label.Style": // its colours are not those of the node or edge
		return nil
	case "NodeLabel", "EdgeLabel", "Label.Text":
		text, err := d.xml.Content(nil)
		label := strings.TrimSpace(string(text))
		if strings.HasPrefix(string(text), "<html>") {
			label = look.PlainHTML(label)
		}
		d.take(drawn.Label, graph.TextValue(label))
		return err
	}
	return d.xml.Children(d.visit)
}

// alphaFirst reads a colour of yEd Live: a name in capitals, or #AARRGGBB.
func alphaFirst(color string) string {
	if len(color) == 9 && color[0] == '#' {
		color = "#" + color[3:] + strings.TrimPrefix(strings.ToLower(color[1:3]), "ff")
	}
	return look.Color(strings.ReplaceAll(color, "_", ""))
}

// takeBox turns a box given by its top left corner into a centre and a diameter.
func (d *drawing) takeBox(left, top, width, height string) {
	if !d.isVertex {
		return
	}
	w, _ := d.number(width)
	h, _ := d.number(height)
	x, okX := d.number(left)
	if y, okY := d.number(top); okX && okY {
		d.take(drawn.X, graph.FloatValue(x+w/2))
		d.take(drawn.Y, graph.FloatValue(y+h/2))
	}
	if min(w, h) > 0 {
		d.take(drawn.Size, graph.FloatValue(min(w, h)))
	}
}

// apply stores the drawing. Where the element also has ordinary data of the same name, as those that
// netpad writes have, the data is more exact, but the drawing wins if it has been changed in yEd.
func (d *drawing) apply(t *codec.Table, row int, id string) {
	for _, column := range yEdColumns {
		shown := d.values[column.Name]
		echoesID := column.Name == drawn.Label.Name && shown.String() == strings.TrimSpace(id)
		if shown.Missing() || shown == usual(column) || echoesID {
			continue
		}
		if c := t.Column(column.Name); !alike(c.Latest(row), shown) {
			c.Set(row, shown)
		}
	}
}

func alike(data, shown graph.Value) bool {
	if shown.Kind() == graph.Text {
		return strings.EqualFold(strings.TrimSpace(data.String()), shown.String())
	}
	return !data.Missing() && math.Abs(data.Float()-shown.Float()) <= 1e-6*max(1, math.Abs(shown.Float()))
}
