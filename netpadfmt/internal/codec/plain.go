package codec

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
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
	text, keys, rows, used := p.text, slices.Grow(p.keys[:0], len(p.text)/usualKeyBytes), 0, 0
	for at := 0; at < len(text); rows, used = rows+1, at {
		if len(layout.Prefix) > 0 {
			if len(text)-at <= len(layout.Prefix) || string(text[at:at+len(layout.Prefix)]) != layout.Prefix {
				break
			}
			at += len(layout.Prefix)
		}
		var u, v int64
		u, at = leadingNumber(text, at)
		if at >= 0 && layout.Keys == 2 {
			at = layout.skipDelimiter(text, at)
			if at >= 0 {
				v, at = leadingNumber(text, at)
			}
		}
		if at >= 0 && (len(p.cells) > 0 || text[at] != '\n') {
			at = p.parseRest(layout, at, rows)
		}
		if at < 0 {
			break
		}
		keys = append(keys, u, v)
		at++
	}
	p.keys, p.rows, p.used = keys, rows, used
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

// leadingNumber reads the plain number at text[at:] and returns the position after it, or -1.
// text must end in a line feed. Up to seven digits are converted at once, as one 64-bit word
// (D. Lemire, "Number Parsing at a Gigabyte per Second", 2021).
func leadingNumber(text []byte, at int) (n int64, end int) {
	if at+8 <= len(text) {
		word := binary.LittleEndian.Uint64(text[at:]) ^ 0x3030303030303030
		length := bits.TrailingZeros64((word+0x7676767676767676|word)&0x8080808080808080) >> 3
		if length == 0 || byte(word) == 0 && length > 1 {
			return 0, -1
		}
		if length < 8 {
			word <<= uint(64-8*length) & 63
			word = (word*10 + word>>8) & 0x00ff00ff00ff00ff
			word = (word*100 + word>>16) & 0x0000ffff0000ffff
			return int64((word*10000 + word>>32) & 0xffffffff), at + length
		}
	}
	for end = at; text[end]-'0' <= 9; {
		end++
	}
	if n, ok := PlainNumber(text[at:end]); ok {
		return n, end
	}
	return 0, -1
}
