package codec

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
)

// PlainLayout describes the rows that make up nearly all of a big file: one or two ids that are plain
// numbers, then a fixed number of unquoted cells.
type PlainLayout struct {
	Prefix    string // what every row starts with
	Delimiter byte   // ' ' stands for any run of spaces and tabs
	Keys      int    // 1 for a row that declares a vertex, 2 for an edge
	Cells     []*Cells

	// Widen lets an Int column become Float.
	Widen bool
}

// piece is a run of whole lines, and what was parsed from it.
type piece struct {
	text      []byte
	firstLine int

	rows, used int // the plain rows at the start of text, and their length
	keys       []int64
	cells      []Cells
	values     []graph.Value
}

// parse reads rows until one is not plain. It reports no errors: the format's own reader takes that row.
func (p *piece) parse(layout *PlainLayout) {
	const usualKeyBytes = 6 // so that keys seldom grows, which would leave megabytes of garbage over all pieces
	text := p.text
	keys := slices.Grow(p.keys[:0], len(text)/usualKeyBytes)
	rows, at := 0, 0
	used := 0
	delimiter, onlyPairs := layout.Delimiter, layout.Keys == 2 && layout.Prefix == "" && len(p.cells) == 0
	if firstRow, _, _ := bytes.Cut(text, []byte{'\n'}); delimiter == ' ' && bytes.IndexByte(firstRow, '\t') >= 0 {
		delimiter = '\t'
	}
	for at < len(text) {
		if onlyPairs {
			keys, at = edgetext.ShortPairs(keys, text, at, delimiter)
			onlyPairs = at > used || rows == 0 // two rows of another kind are the end of it
			rows = len(keys) / 2
			used = at
			if at == len(text) {
				break
			}
		}
		if len(layout.Prefix) > 0 {
			if len(text)-at <= len(layout.Prefix) || string(text[at:at+len(layout.Prefix)]) != layout.Prefix {
				break
			}
			at += len(layout.Prefix)
		}
		var u, v int64
		u, at = edgetext.LeadingID(text, at)
		if at >= 0 && layout.Keys == 2 {
			at = layout.skipDelimiter(text, at)
			if at >= 0 {
				v, at = edgetext.LeadingID(text, at)
			}
		}
		if at >= 0 && (len(p.cells) > 0 || text[at] != '\n') {
			at = p.parseRest(layout, at, rows)
		}
		if at < 0 {
			break
		}
		keys = append(keys, u, v)
		rows++
		at++
		used = at
	}
	p.keys = keys
	p.rows = rows
	p.used = used
}

// skipDelimiter returns the position after the delimiter that must stand at text[at], or -1.
func (l *PlainLayout) skipDelimiter(text []byte, at int) int {
	if l.Delimiter != ' ' {
		if text[at] != l.Delimiter {
			return -1
		}
		return at + 1
	}
	from := at
	for text[at] == ' ' || text[at] == '\t' {
		at++
	}
	if at == from {
		return -1
	}
	return at
}

// parseRest reads the cells after the ids, and returns the position of the line feed, or -1.
func (p *piece) parseRest(layout *PlainLayout, at, row int) int {
	text := p.text
	for i := range p.cells {
		at = layout.skipDelimiter(text, at)
		if at < 0 {
			return -1
		}
		start := at
		for c := text[at]; c != layout.Delimiter && c >= ' ' && c != '"'; c = text[at] {
			at++
		}
		var ok bool
		p.values[i], ok = plainValue(text[start:at], p.cells[i].kind, layout.Widen)
		if !ok {
			return -1
		}
	}
	for layout.Delimiter == ' ' && (text[at] == ' ' || text[at] == '\t') {
		at++
	}
	if text[at] == '\r' {
		at++
	}
	if text[at] != '\n' {
		return -1
	}
	for i := range p.cells {
		p.cells[i].Set(row, p.values[i])
	}
	return at
}

func plainValue(cell []byte, kind graph.Kind, widen bool) (v graph.Value, ok bool) {
	switch {
	case kind == graph.Text || len(cell) == 0:
		return graph.TextValue(string(cell)), true
	case kind == graph.Bool:
		return graph.BoolValue(cell[0] == 't'), string(cell) == "true" || string(cell) == "false"
	}
	digits := bytes.TrimPrefix(cell, []byte{'-'})
	if n, ok := PlainNumber(digits); ok && (n != 0 || len(digits) == len(cell)) {
		if len(digits) < len(cell) {
			n = -n
		}
		if kind == graph.Float {
			return graph.FloatValue(float64(n)), true
		}
		return graph.IntValue(n), true
	}
	if kind == graph.Int && !widen || bytes.IndexByte(cell, '.') < 0 {
		return v, false
	}
	x, err := strconv.ParseFloat(string(cell), 64)
	return graph.FloatValue(x), err == nil
}
