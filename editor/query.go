package editor

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// comparison is a test of a cell against a value.
type comparison struct {
	name   string
	typed  bool // the value is read as the column's kind
	passes func(cell, value graph.Value) bool
}

var comparisons = []comparison{
	{"is", true, func(cell, value graph.Value) bool { return compareValues(cell, value) == 0 }},
	{"is not", true, func(cell, value graph.Value) bool { return compareValues(cell, value) != 0 }},
	{"contains", false, containsInAnyCase},
	{"is less than", true, ordered(func(order int) bool { return order < 0 })},
	{"is at most", true, ordered(func(order int) bool { return order <= 0 })},
	{"is at least", true, ordered(func(order int) bool { return order >= 0 })},
	{"is more than", true, ordered(func(order int) bool { return order > 0 })},
	{"is empty", false, func(cell, _ graph.Value) bool { return cell.Missing() }},
}

func containsInAnyCase(cell, value graph.Value) bool {
	return strings.Contains(strings.ToLower(cell.String()), strings.ToLower(value.String()))
}

// ordered makes a comparison of order, which no missing cell passes.
func ordered(passes func(order int) bool) func(cell, value graph.Value) bool {
	return func(cell, value graph.Value) bool { return !cell.Missing() && passes(compareValues(cell, value)) }
}

// Comparisons lists the tests that SelectWhere knows.
var Comparisons = comparisonNames()

func comparisonNames() (names []string) {
	for _, c := range comparisons {
		names = append(names, c.name)
	}
	return names
}

// SelectWhere selects the rows whose cell in a field passes a comparison with the text, and says how many.
func (d *Document) SelectWhere(part netpadfmt.Part, fieldName, comparison, text string) (int, error) {
	rows, err := d.rowsWhere(part, fieldName, comparison, text)
	if err != nil {
		return 0, err
	}
	d.SelectRows(part, rows...)
	return len(rows), nil
}

func (d *Document) rowsWhere(part netpadfmt.Part, fieldName, comparisonName, text string) ([]int32, error) {
	field, found := d.Field(part, fieldName)
	if !found {
		return nil, errors.New("choose a column")
	}
	at := slices.IndexFunc(comparisons, func(c comparison) bool { return c.name == comparisonName })
	if at < 0 {
		return nil, fmt.Errorf("there is no comparison called %q", comparisonName)
	}
	test := comparisons[at]
	kind := field.Kind
	switch {
	case !test.typed:
		kind = graph.Text
	case kind == graph.Int:
		kind = graph.Float
	}
	value, err := graph.ParseValue(kind, text)
	if err != nil {
		return nil, err
	}
	return indicesWhere(d.Table(part).Len(), func(row int) bool { return test.passes(field.At(row), value) }), nil
}

// compareValues orders cells as people expect: numbers by size, even as text, and missing cells last.
func compareValues(a, b graph.Value) int {
	switch {
	case a.Missing() && b.Missing():
		return 0
	case a.Missing():
		return 1
	case b.Missing():
		return -1
	case a.Kind() == graph.Int && b.Kind() == graph.Int:
		return cmp.Compare(a.Int(), b.Int())
	case a.Kind() != graph.Text:
		return cmp.Compare(a.Float(), b.Float())
	}
	stemA, numberA := splitNumber(a.String())
	stemB, numberB := splitNumber(b.String())
	return cmp.Or(strings.Compare(stemA, stemB), cmp.Compare(numberA, numberB), strings.Compare(a.String(), b.String()))
}

// splitNumber parts "node12" into "node" and 12.
func splitNumber(s string) (stem string, number uint64) {
	end := len(s)
	for end > 0 && s[end-1] >= '0' && s[end-1] <= '9' {
		end--
	}
	if end < len(s) {
		number, _ = strconv.ParseUint(s[end:], 10, 64)
	}
	return s[:end], number
}

// Find returns the vertices whose label or id contains the text, in any case, whole matches first.
func (d *Document) Find(text string) []int32 {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "" {
		return nil
	}
	g := d.Graph()
	labels := g.Vertices.Column(drawn.Label.Name)
	var whole, partial []int32
	for v := range g.NumVertices() {
		id := strings.ToLower(g.ID(v))
		label := ""
		if labels != nil {
			label = strings.ToLower(labels.At(v).String())
		}
		if id == text || label == text {
			whole = append(whole, int32(v))
		} else if strings.Contains(label, text) || strings.Contains(id, text) {
			partial = append(partial, int32(v))
		}
	}
	return append(whole, partial...)
}
