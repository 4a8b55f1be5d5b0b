package edgelist

import (
	"bytes"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var (
	dictionaryEntry = codec.Pattern(`['"]([^'"]*)['"]\s*:\s*(?:'([^']*)'|"([^"]*)"|(\([^)]*\)|\[[^\]]*\]|[^,}\s]+))`)
	twoTuples       = codec.Pattern(`^(\([^()]*,[^()]*\))[\s,;]+(\([^()]*,[^()]*\))(.*)`)
)

// FromNetworkX reports whether the first edge has Python's tuples or dictionary, whose commas would suggest a table.
func FromNetworkX(head []byte) bool {
	lines := codec.HeadLines(head, edgetext.CommentMarks, 1)
	if len(lines) == 0 {
		return false
	}
	_, dictionary := cutDictionary(lines[0])
	return dictionary != nil || twoTuples().Match(lines[0])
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
	if line[0] == '(' {
		if found := twoTuples().FindSubmatch(line); found != nil {
			r.fields = append(found[1:3], bytes.Fields(bytes.TrimLeft(found[3], ",;"))...)
			return dictionary
		}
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
		}
		r.builder.Edges.Set(string(entry[1]), row, v)
	}
}
