// Package csvtext splits and quotes the records of delimited text, after RFC 4180.
// Unlike encoding/csv it allocates nothing for a record and keeps a carriage return inside quotes.
package csvtext

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Scanner reads records from lines. A quote inside an unquoted cell is an ordinary character.
type Scanner struct {
	// NextLine returns the next line without its line feed.
	NextLine  func() (line []byte, ok bool)
	Delimiter byte

	// Trim drops the spaces round a cell; those inside quotes stay.
	Trim bool

	// Cells is the latest record, valid until the next. Quoted tells which cells had quotes.
	Cells  [][]byte
	Quoted []bool

	text []byte
	ends []int
}

// Scan reads the next record, which may be blank. in gives the line numbers, and is left at the record's first line.
func (s *Scanner) Scan(in *codec.Input) (ok bool, err error) {
	line, ok := s.NextLine()
	if !ok {
		return false, nil
	}
	first := in.Line
	s.text = s.text[:0]
	s.ends = s.ends[:0]
	s.Cells = s.Cells[:0]
	s.Quoted = s.Quoted[:0]
	for more := true; more; {
		opening := s.skipSpaces(line)
		quoted := len(opening) > 0 && opening[0] == '"'
		if quoted {
			line, ok = s.readQuoted(opening[1:])
			if !ok {
				return false, codec.ErrorAt(first, "add the closing quote, or copy the file again if it is cut short",
					"a quoted cell is never closed")
			}
		}
		var cell []byte
		cell, line, more = cut(line, s.Delimiter)
		if !more {
			cell = bytes.TrimSuffix(cell, []byte{'\r'})
		}
		if trimmed := bytes.TrimSpace(cell); len(trimmed) == 0 && quoted || s.Trim && !quoted {
			cell = trimmed
		}
		s.text = append(s.text, cell...)
		s.ends = append(s.ends, len(s.text))
		s.Quoted = append(s.Quoted, quoted)
		if len(s.ends) > 100*codec.MaxColumns {
			return false, codec.ErrorAt(first, "check the delimiter", "the row has over a million cells")
		}
	}
	start := 0
	for _, end := range s.ends {
		s.Cells = append(s.Cells, s.text[start:end])
		start = end
	}
	in.Line = first
	return true, nil
}

func cut(line []byte, delimiter byte) (before, after []byte, found bool) {
	for i, c := range line {
		if c == delimiter {
			return line[:i], line[i+1:], true
		}
	}
	return line, nil, false
}

func (s *Scanner) skipSpaces(line []byte) []byte {
	for s.Trim && len(line) > 0 && (line[0] == ' ' || line[0] == '\t') && line[0] != s.Delimiter {
		line = line[1:]
	}
	return line
}

// readQuoted copies a cell up to its closing quote and returns what follows that.
func (s *Scanner) readQuoted(line []byte) (rest []byte, closed bool) {
	for len(s.text) < codec.MaxLine {
		before, after, found := bytes.Cut(line, []byte{'"'})
		s.text = append(s.text, before...)
		switch {
		case !found:
			s.text = append(s.text, '\n')
			line, found = s.NextLine()
			if !found {
				return nil, false
			}
		case len(after) > 0 && after[0] == '"':
			s.text = append(s.text, '"')
			line = after[1:]
		default:
			return after, true
		}
	}
	return nil, false
}

// Blank reports whether the latest record is a line of nothing but spaces.
func (s *Scanner) Blank() bool {
	return len(s.Cells) == 1 && (len(s.text) == 0 || !s.Quoted[0] && len(bytes.TrimSpace(s.text)) == 0)
}

// NeedsQuotes reports whether a reader could mistake the cell without them.
func NeedsQuotes(cell string, delimiter byte) bool {
	for i := range len(cell) {
		if c := cell[i]; c == delimiter || c == '"' || c == '\n' || c == '\r' {
			return true
		}
	}
	return len(strings.TrimSpace(cell)) != len(cell)
}

// AppendQuoted appends the cell in quotes.
func AppendQuoted(b []byte, cell string) []byte {
	return append(append(append(b, '"'), strings.ReplaceAll(cell, `"`, `""`)...), '"')
}

// Append appends the cell, in quotes if it needs them.
func Append(b []byte, cell string, delimiter byte) []byte {
	if NeedsQuotes(cell, delimiter) {
		return AppendQuoted(b, cell)
	}
	return append(b, cell...)
}
