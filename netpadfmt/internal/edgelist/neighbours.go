package edgelist

import (
	"bytes"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var colonRow = codec.Pattern(`^([^\s:,;]+(?: [^\s:,;]+){0,3}?) ?:(?:\s+([^:]*))?$`)

// ListsNeighbours reports whether text is an adjacency list by more than the lengths of its rows: it has NetworkX's
// header, or three tuples on a line, or rows such as "a: b, c" that name each other.
func ListsNeighbours(head []byte) bool {
	lines := codec.HeadLines(head, edgetext.CommentMarks, 200)
	thirdIsTuple := func(line []byte) bool {
		fields := withTuples(line)
		return len(fields) > 2 && tupleEnd(fields[0]) > 0 && tupleEnd(fields[2]) > 0
	}
	if adjacencyHeader().Match(head) || slices.ContainsFunc(lines, thirdIsTuple) {
		return true
	}
	if !allHaveColons(lines) {
		return false
	}
	uses := map[string]int{}
	for _, line := range lines {
		for _, id := range splitAtColon(line) {
			uses[string(id)]++
		}
	}
	named := 0
	for _, line := range lines {
		if uses[string(splitAtColon(line)[0])] > 1 {
			named++
		}
	}
	return named > 0 && 2*named >= len(lines)
}

func allHaveColons(lines [][]byte) bool {
	return len(lines) > 0 && !slices.ContainsFunc(lines, func(line []byte) bool { return !colonRow().Match(line) })
}

// splitAtColon splits a row such as "a: b c" or "a: [b, c]". It returns nil for any other.
func splitAtColon(line []byte) [][]byte {
	parts := colonRow().FindSubmatch(line)
	if parts == nil {
		return nil
	}
	list := bytes.Trim(parts[2], "[]{}")
	if bytes.IndexByte(list, ',') >= 0 || bytes.IndexByte(parts[1], ' ') >= 0 {
		return append(parts[1:2], splitAt(list, ',')...)
	}
	return append(parts[1:2], bytes.Fields(list)...)
}

// ReadAdjacency reads NetworkX's adjacency list: on each line a vertex, then the far ends of its edges.
func ReadAdjacency(in *codec.Input) (*graph.Graph, error) {
	b, comments := codec.NewBuilder(in), studyComments(in)
	head, _ := in.Head()
	colons := allHaveColons(codec.HeadLines(head, edgetext.CommentMarks, 200))
	if adjacencyHeader().Match(head) {
		comments.narrowest = codec.MaxColumns // its first line is the command that wrote it
	}
	var fields [][]byte
	for line, ok := in.NextContent(""); ok; line, ok = in.NextContent("") {
		if line[0] == '#' && comments.skips(line) {
			continue
		}
		if in.Comments != codec.No {
			line, _, _ = bytes.Cut(line, []byte(" # "))
		}
		switch tuples := withTuples(line); {
		case tuples != nil:
			fields = tuples
		case in.Delimiter != 0 && in.Delimiter != ' ':
			fields = splitAt(line, byte(in.Delimiter))
		case colons && colonRow().Match(line):
			fields = splitAtColon(line)
		default:
			fields = codec.Fields(fields, line)
		}
		if len(fields) == 0 || len(fields[0]) == 0 {
			return nil, in.Errorf("give it one", "a vertex has no id")
		}
		b.Vertex(fields[0])
		for _, target := range fields[1:] {
			if _, err := b.Join(fields[0], target); err != nil {
				return nil, err
			}
		}
	}
	return b.Graph()
}

// ReadSIF reads Cytoscape's simple interaction format: on each line a vertex, then a kind of interaction and
// its targets. Names may hold spaces if the file has tabs.
func ReadSIF(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	split := bytes.Fields
	if head, _ := in.Head(); bytes.IndexByte(head, '\t') >= 0 {
		split = func(line []byte) [][]byte { return splitAt(line, '\t') }
	}
	for line, ok := in.NextContent(""); ok; line, ok = in.NextContent("") {
		fields := split(line)
		b.Vertex(fields[0])
		if len(fields) == 2 {
			const remedy = "write a source, a kind of interaction and a target"
			return nil, in.Errorf(remedy, "the interaction %.40q has no target", line)
		}
		for _, target := range fields[min(2, len(fields)):] {
			row, err := b.Join(fields[0], target)
			if err != nil {
				return nil, err
			}
			b.Edges.Set("interaction", row, graph.TextValue(string(fields[1])))
		}
	}
	return b.Graph()
}

func splitAt(line []byte, delimiter byte) [][]byte {
	fields := bytes.Split(line, []byte{delimiter})
	for i := range fields {
		fields[i] = bytes.TrimSpace(fields[i])
	}
	return slices.DeleteFunc(fields, func(field []byte) bool { return len(field) == 0 })
}
