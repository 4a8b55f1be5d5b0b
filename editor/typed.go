package editor

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// parseCell reads what the user typed for the rows of a column, which need not exist yet.
func (d *Document) parseCell(part netpadfmt.Part, rows []int32, name, text string) (graph.Value, error) {
	column := d.Table(part).Column(name)
	known, isDrawn := drawn.Of(part).Find(name)
	kind := known.Kind()
	if column != nil {
		kind = column.Kind()
	}
	value, err := graph.ParseValue(kind, text)
	if err != nil && kind == graph.Int {
		value, err = graph.ParseValue(graph.Float, text) // 2.5 widens the column
	}
	if err != nil && isDrawn && known.Kind() == graph.Text {
		value, err = graph.TextValue(text), nil // as does a word among labels that are all numbers
	}
	switch {
	case err != nil:
		return value, err
	case known.Type == drawn.Coordinate && (value.Missing() || !(math.Abs(value.Float()) < 1e15)):
		return value, errors.New("a position must be a finite number")
	case !isDrawn || value.Missing() || holdsData(known, column, rows):
		return value, nil
	}
	return drawable(known, value)
}

// holdsData reports whether a column with a drawn one's name is the user's own, such as the colours 1, 2 and 3 of a
// graph colouring. It is if a cell outside the given rows cannot be drawn.
func holdsData(known drawn.Column, column *graph.Column, rows []int32) bool {
	if column == nil || known.Type == drawn.Words || known.Type == drawn.Number || known.Type == drawn.Coordinate {
		return false
	}
	_, edited := normalise(rows, column.Len())
	for row := range column.Len() {
		if edited != nil && edited[row] || !column.Has(row) || known.Fits(column.At(row)) {
			continue
		}
		if _, err := drawable(known, column.At(row)); err != nil {
			return true
		}
	}
	return false
}

// drawable returns a value as netpad writes it in a drawn column, or says what the column takes.
func drawable(known drawn.Column, v graph.Value) (graph.Value, error) {
	text := strings.ToLower(strings.TrimSpace(v.String()))
	switch known.Type {
	case drawn.Paint:
		c, isColor := draw.ParseColor(text)
		if !isColor {
			return v, fmt.Errorf("%.40q is not a colour; give a name such as black, or a code such as #1f77b4", text)
		}
		code := fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
		if c.A < math.MaxUint8 {
			code += fmt.Sprintf("%02x", c.A)
		}
		return graph.TextValue(code), nil
	case drawn.Choice:
		if !slices.Contains(known.Choices, text) {
			return v, fmt.Errorf("%.40q is not one of %s", text, words.List(known.Choices, "or"))
		}
		return graph.TextValue(text), nil
	case drawn.Length:
		if x, isNumber := finiteNumber(text); !isNumber || x <= 0 || x > known.Limit {
			limit := words.Number(int(known.Limit))
			return v, fmt.Errorf("it must be above 0 and at most %s, or empty for the default", limit)
		}
	case drawn.Offset:
		if _, isNumber := finiteNumber(text); !isNumber {
			return v, errors.New("it must be a finite number")
		}
	case drawn.Polyline:
		if !known.Fits(v) {
			return v, errors.New("it must be pairs of numbers, as in 10 20 30 40")
		}
	}
	return v, nil
}

func finiteNumber(text string) (x float64, ok bool) {
	v, err := graph.ParseValue(graph.Float, text)
	return v.Float(), err == nil && !v.Missing() && math.Abs(v.Float()) <= math.MaxFloat64
}

// Caption returns the text that is written on an element, and the column that it comes from:
// the label or, for an edge that has none, the weight.
func (d *Document) Caption(e draw.Element) (text, column string) {
	cell := func(name string) string {
		if field, found := d.Field(e.Part, name); found {
			return field.At(e.Index).String()
		}
		return ""
	}
	if label := cell(drawn.Label.Name); label != "" || e.Part != netpadfmt.Edges {
		return label, drawn.Label.Name
	}
	return cell(drawn.Weight.Name), drawn.Weight.Name
}

// CaptionColumn returns the column for text that is typed on an element. On an edge a number is the weight,
// unless it replaces a label that is a number too, and anything else is the label.
func (d *Document) CaptionColumn(e draw.Element, typed string) string {
	shown, column := d.Caption(e)
	_, wasNumber := finiteNumber(shown)
	_, isNumber := finiteNumber(typed)
	switch {
	case e.Part != netpadfmt.Edges || strings.TrimSpace(typed) == "" || wasNumber && isNumber:
		return column
	case isNumber:
		return drawn.Weight.Name
	}
	return drawn.Label.Name
}
