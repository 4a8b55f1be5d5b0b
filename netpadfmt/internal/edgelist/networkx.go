package edgelist

import (
	"bytes"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var (
	dictionaryEntry = codec.Pattern(`['"]([^'"]*)['"]\s*:\s*(?:'([^']*)'|"([^"]*)"|(\([^)]*\)|\[[^\]]*\]|[^,}\s]+))`)
	adjacencyHeader = codec.Pattern(`^#.*\n# GMT \w{3} \w{3} .*\n#`)
)

// FromNetworkX reports whether the first edge has Python's tuples or dictionary, whose commas would suggest a table.
func FromNetworkX(head []byte) bool {
	lines := codec.HeadLines(head, edgetext.CommentMarks, 1)
	if len(lines) == 0 {
		return false
	}
	_, dictionary := cutDictionary(lines[0])
	return dictionary != nil || len(withTuples(lines[0])) > 1
}

// withTuples splits a line whose ids include Python's tuples, such as (0, 1) or ((0, 1), 'a'). It returns nil for
// any other line. Next to a tuple, a comma or semicolon divides as a space does.
func withTuples(line []byte) (fields [][]byte) {
	if bytes.IndexByte(line, '(') < 0 {
		return nil
	}
	found := false
	for len(line) > 0 {
		end := tupleEnd(line)
		gaps := " \t"
		if end > 0 {
			found = true
			gaps += ",;"
		} else {
			end = bytes.IndexAny(line, gaps)
		}
		if end < 0 {
			end = len(line)
		}
		if line[0] != '(' && bytes.ContainsAny(line[:end], `(),;"`) {
			return nil // a table's row, with brackets in its text
		}
		fields = append(fields, line[:end])
		line = bytes.TrimLeft(line[end:], gaps)
	}
	if !found {
		return nil
	}
	return fields
}

// tupleEnd returns the length of the tuple that text starts with, or 0.
func tupleEnd(text []byte) int {
	depth := 0
	for at, c := range text[:min(len(text), 1024)] {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			if bytes.IndexByte(text[:at], ',') < 0 {
				return 0
			}
			return at + 1
		}
	}
	return 0
}

// cutDictionary separates a line from the attributes that NetworkX ends it with, as in {'weight': 2, 'kind': 'road'}.
func cutDictionary(line []byte) (ends, dictionary []byte) {
	at := bytes.IndexByte(line, '{')
	if at < 3 || line[len(line)-1] != '}' {
		return line, nil
	}
	separated := codec.IsComment(line[at-1:], " \t,;")
	opensWithKey := codec.IsComment(line[at+1:], `'"}`)
	if !separated || !opensWithKey {
		return line, nil
	}
	return line[:at], line[at:]
}

// split finds the fields of a line. NetworkX quotes nothing, so the sign before a dictionary is what divides the ends.
func (r *reader) split(line []byte) (dictionary []byte) {
	line, dictionary = cutDictionary(line)
	if fields := withTuples(line); len(fields) > 1 {
		r.fields = fields
		return dictionary
	}
	if last := len(line) - 1; dictionary != nil && line[last] != ' ' {
		r.fields = bytes.Split(line[:last], line[last:])
	} else {
		r.fields = codec.Fields(r.fields, line)
	}
	return dictionary
}

func (r *reader) readDictionary(row int, text []byte) {
	for _, entry := range dictionaryEntry().FindAllSubmatch(text, -1) {
		v := graph.TextValue(string(entry[2]) + string(entry[3]))
		switch bare := string(entry[4]); bare {
		case "", "None":
		case "True", "False":
			v = graph.BoolValue(bare == "True")
		default:
			v = codec.Guess(entry[4])
			if number, ok := codec.Number(entry[4]); ok { // Python quotes its text, so this is a number however long
				v = number
			}
		}
		r.builder.Edges.Set(string(entry[1]), row, v)
	}
}
