package matpower

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// row is one row of a MATLAB matrix or cell array, as written.
type row struct {
	line  int
	cells []string
}

// script is what can be told of a MATLAB file without running it.
type script struct {
	function string
	names    []string // of the tables, in file order and without the case's own name
	tables   map[string][]row

	// computesOn is the first line that changes part of the buses, generators or branches, or 0.
	computesOn int
}

var (
	functionLine = codec.Pattern(`^function\s.*=\s*(\w+)`)
	// Version 1 of the format has plain variables, and version 2 the fields of a structure.
	tableStart  = codec.Pattern(`^(?:\w+\.)?([A-Za-z][\w.]*)\s*=\s*[\[{]`)
	baseLine    = codec.Pattern(`^(?:\w+\.)?baseMVA\s*=\s*([^;]+)`)
	computation = codec.Pattern(`(^|[\s;,.])(bus|gen|branch)\s*(\(.*\)\s*)?=[^=]`)
)

func scan(in *codec.Input) (*script, error) {
	s := &script{tables: map[string][]row{}}
	for line, ok := nextCode(in); ok; line, ok = nextCode(in) {
		if found := functionLine().FindStringSubmatch(line); found != nil && s.function == "" {
			s.function = found[1]
		} else if found := baseLine().FindStringSubmatch(line); found != nil {
			in.KeepAttribute("baseMVA", codec.Guess([]byte(strings.TrimSpace(found[1]))))
		} else if found := tableStart().FindStringSubmatch(line); found != nil && s.tables[found[1]] == nil {
			rows, err := readTable(in, found[1], line[len(found[0]):])
			if err != nil {
				return nil, err
			}
			s.names = append(s.names, found[1])
			s.tables[found[1]] = rows
		} else if s.computesOn == 0 && computation().MatchString(line) {
			s.computesOn = in.Line
		}
	}
	return s, nil
}

// nextCode returns the next line that is not blank, without its comment and joined with those that continue it.
func nextCode(in *codec.Input) (code string, ok bool) {
	var joined []byte
	for blockComments := 0; ; {
		line, more := in.NextContent("")
		switch {
		case !more:
			return string(joined), len(joined) > 0
		case string(line) == "%{":
			blockComments++
		case blockComments > 0 && string(line) == "%}":
			blockComments--
		case blockComments == 0:
			part, continues := withoutComment(line)
			joined = append(joined, part...)
			if !continues && len(joined) > 0 {
				return string(joined), true
			}
			if continues {
				joined = append(joined, ' ')
			}
		}
	}
}

func withoutComment(line []byte) (code []byte, continues bool) {
	quoted := false
	for i, c := range line {
		switch {
		case c == '\'':
			quoted = !quoted
		case !quoted && (c == '%' || c == '#'):
			return bytes.TrimSpace(line[:i]), false
		case !quoted && bytes.HasPrefix(line[i:], []byte("...")):
			return line[:i], true
		}
	}
	return line, false
}

// readTable reads the rows up to the closing bracket. rest is what follows the opening one on its line.
func readTable(in *codec.Input, name, rest string) ([]row, error) {
	rows := []row{}
	var cells []string
	endRow := func() {
		if len(cells) > 0 {
			rows = append(rows, row{in.Line, cells})
			cells = nil
		}
	}
	for {
		rest = strings.TrimLeft(rest, " \t,")
		switch {
		case rest == "":
			endRow()
			var more bool
			rest, more = nextCode(in)
			if !more {
				return nil, in.Errorf(codec.Truncated, "the table %.40s is never closed", name)
			}
		case rest[0] == ']' || rest[0] == '}':
			endRow()
			return rows, nil
		case rest[0] == ';':
			endRow()
			rest = rest[1:]
		default:
			length := cellLength(rest)
			cells = append(cells, rest[:length])
			rest = rest[length:]
		}
	}
}

// cellLength measures the cell that starts text. Spaces within quotes or parentheses do not end it.
func cellLength(text string) int {
	depth, quoted := 0, false
	for i := range len(text) {
		switch c := text[i]; {
		case c == '\'':
			quoted = !quoted
		case quoted:
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth <= 0 && strings.IndexByte(" \t,;]}", c) >= 0:
			return i
		}
	}
	return len(text)
}

// unquoted returns the text of a cell in single quotes, in which a quote is doubled.
func unquoted(cell string) string {
	cell = strings.TrimSuffix(strings.TrimPrefix(cell, "'"), "'")
	return strings.TrimSpace(strings.ReplaceAll(cell, "''", "'"))
}
