package codec

import (
	"bytes"
	"math"
	"regexp"
	"strconv"
	"sync"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/edgetext"
)

// Pattern compiles a regular expression when it is first used, so that a run pays only for the formats that it meets.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\r' }

// Fields splits line at runs of spaces and tabs, into the memory of fields.
// Text in double quotes is one field, and loses the quotes.
func Fields(fields [][]byte, line []byte) [][]byte {
	fields = fields[:0]
	for at := 0; at < len(line); at++ {
		if isSpace(line[at]) {
			continue
		}
		if line[at] == '"' {
			if length := bytes.IndexByte(line[at+1:], '"'); length >= 0 {
				fields = append(fields, line[at+1:at+1+length])
				at += length + 1
				continue
			}
		}
		start := at
		for at < len(line) && !isSpace(line[at]) {
			at++
		}
		fields = append(fields, line[start:at])
	}
	return fields
}

// Number reads a decimal number: Int if it is written as a whole one that fits, else Float.
func Number(text []byte) (v graph.Value, ok bool) { return edgetext.Number(text) }

// Guess reads text whose type the file does not give: as a number if it is spelt like one, but 007 as text.
func Guess(text []byte) graph.Value {
	v, ok := Number(text)
	digits := bytes.TrimPrefix(text, []byte{'-'})
	if !ok || len(digits) > 1 && digits[0] == '0' && digits[1]-'0' <= 9 || digits[0]-'0' > 9 && digits[0] != '.' ||
		v.Kind() == graph.Float && !bytes.ContainsAny(text, ".eE") {
		return graph.TextValue(string(text))
	}
	return v
}

// Finite reports whether x is neither infinite nor NaN.
func Finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// FiniteNumber returns the finite number that a text spells, and otherwise 0.
func FiniteNumber(text string) float64 {
	if v, ok := Number(bytes.TrimSpace([]byte(text))); ok && Finite(v.Float()) {
		return v.Float()
	}
	return 0
}

// AppendPointed appends a number so that a whole Float still reads as one: 2.0, 1.0e+21.
func AppendPointed(b []byte, v graph.Value) []byte {
	start := len(b)
	b = v.Append(b)
	if v.Kind() != graph.Float || !Finite(v.Float()) || bytes.IndexByte(b[start:], '.') >= 0 {
		return b
	}
	digits, exponent, scientific := bytes.Cut(b[start:], []byte{'e'})
	if !scientific {
		return append(b, ".0"...)
	}
	return append(b[:start+len(digits)], ".0e"+string(exponent)...)
}

// Count reads a header's count of vertices or edges.
func (in *Input) Count(text []byte, what string) (int64, error) {
	n, err := strconv.ParseUint(string(text), 10, 63)
	if err != nil && n == 0 {
		return 0, in.Errorf("correct the header", "%.40q is not a number of %s", text, what)
	}
	return int64(n), nil // a count beyond the range is left for CheckSize to refuse
}

// Index reads a vertex number from 1 to n and returns it less one.
func (in *Input) Index(text []byte, n int) (int32, error) {
	v, ok := Number(text)
	if !ok || v.Kind() != graph.Int {
		return 0, in.Errorf("correct the line", "%.40q is not a vertex number", text)
	}
	if v.Int() < 1 || v.Int() > int64(n) {
		return 0, in.Errorf("correct the number, or the count in the header",
			"vertex %d is outside the declared range 1 to %d", v.Int(), n)
	}
	return int32(v.Int() - 1), nil
}

// JoinNumbered adds an edge between two vertex numbers, after SetOrder, and returns its row.
func (b *Builder) JoinNumbered(source, target []byte) (row int, err error) {
	u, err := b.in.Index(source, b.numbered)
	if err != nil {
		return 0, err
	}
	v, err := b.in.Index(target, b.numbered)
	if err != nil {
		return 0, err
	}
	return b.AddEdge(u, v)
}

// SetWeight stores text, which must be a number, as the weight of a row.
func (b *Builder) SetWeight(t *Table, row int, text []byte) error {
	v, err := b.in.Weight(text)
	if err == nil {
		t.Set(drawn.Weight.Name, row, v)
	}
	return err
}

// Weight reads a weight, which must be a number.
func (in *Input) Weight(text []byte) (graph.Value, error) {
	v, ok := Number(text)
	if !ok {
		return v, in.Errorf("write a number, with a point as its decimal mark",
			"the weight %.40q is not a number", text)
	}
	return v, nil
}

// Quantity reads a number that may also be infinite. what names it in the error.
func (in *Input) Quantity(text []byte, what string) (graph.Value, error) {
	if v, ok := Number(text); ok {
		return v, nil
	}
	if x, err := strconv.ParseFloat(string(text), 64); err == nil && math.IsInf(x, 0) {
		return graph.FloatValue(x), nil
	}
	return graph.Value{}, in.Errorf("write a number, with a point as its decimal mark",
		"the %s %.40q is not a number", what, text)
}

// HeadLines returns the trimmed lines of a file's head that are neither blank nor comments.
func HeadLines(head []byte, marks string, most int) (lines [][]byte) {
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(line)
		if len(line) > 0 && !IsComment(line, marks) {
			lines = append(lines, line)
			if len(lines) == most {
				break
			}
		}
	}
	return lines
}

// Head returns the whole lines among the next 256 KB, unread, and whether they are all that is left.
func (in *Input) Head() (head []byte, complete bool) {
	const size = 256 << 10
	head = in.Peek(size + 1)
	if len(head) <= size {
		return head, true
	}
	if end := bytes.LastIndexByte(head[:size], '\n'); end > 0 {
		return head[:end+1], false
	}
	return head[:size], false
}

// IsArrow reports whether a field is a sign that people type between an edge's ends.
func IsArrow(field string) bool {
	switch field {
	case "->", "-->", "=>", "→", "<-", "<--", "←", "--", "-", "–", "—", "<->", "<-->", "↔":
		return true
	}
	return false
}
