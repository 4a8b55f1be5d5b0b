package editor

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Comparisons lists the tests that SelectWhere knows.
var Comparisons = []string{"is", "is not", "contains", "is less than", "is at most", "is at least", "is more than", "is empty"}

// SelectWhere selects the rows whose cell in a field passes a comparison with the text, and says how many.
func (d *Document) SelectWhere(part netpadfmt.Part, fieldName, comparison, text string) (int, error) {
	field, found := d.Field(part, fieldName)
	if !found {
		return 0, errors.New("choose a column")
	}
	wanted := graph.TextValue(text)
	if comparison != "contains" && comparison != "is empty" && field.Kind != graph.Text {
		kind := field.Kind
		if kind == graph.Int {
			kind = graph.Float
		}
		var err error
		wanted, err = graph.ParseValue(kind, text)
		if err != nil {
			return 0, err
		}
	}
	lower := strings.ToLower(text)
	rows := indicesWhere(d.Table(part).Len(), func(row int) bool {
		cell := field.At(row)
		switch comparison {
		case "is empty":
			return cell.Missing()
		case "contains":
			return strings.Contains(strings.ToLower(cell.String()), lower)
		case "is":
			return compareValues(cell, wanted) == 0
		case "is not":
			return compareValues(cell, wanted) != 0
		}
		order := compareValues(cell, wanted)
		return !cell.Missing() && (order < 0 && comparison == "is less than" || order <= 0 && comparison == "is at most" ||
			order >= 0 && comparison == "is at least" || order > 0 && comparison == "is more than")
	})
	d.SelectRows(part, rows...)
	return len(rows), nil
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
	labels := g.Vertices.Column("label")
	var whole, partial []int32
	for v := range g.NumVertices() {
		id, label := strings.ToLower(g.ID(v)), ""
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
