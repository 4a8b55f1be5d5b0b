package edgelist

import (
	"bytes"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var colonRow = codec.Pattern(`^([^\s:,;]+(?: [^\s:,;]+){0,3}?) ?:(?:\s+([^:]*))?$`)

// ListsNeighbours reports whether text is an adjacency list by more than the lengths of its rows: it has NetworkX's
// header, or three tuples on a line, or rows such as "a: b, c" or "a -> b,c" that name each other.
func ListsNeighbours(head []byte) bool {
	lines := codec.HeadLines(head, edgetext.CommentMarks, 200)
	thirdIsTuple := func(line []byte) bool {
		fields := withTuples(line)
		return len(fields) > 2 && tupleEnd(fields[0]) > 0 && tupleEnd(fields[2]) > 0
	}
	if adjacencyHeader().Match(head) || slices.ContainsFunc(lines, thirdIsTuple) || listsArcs(lines) {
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

var arrowRow = codec.Pattern(`^([^\s,]+) ?-> ?([^\s,;>"()]+(?:, ?[^\s,;>"()]+)*)?$`)

// splitAtArrow splits a row such as "a -> b,c". It returns nil for any other.
func splitAtArrow(line []byte) [][]byte {
	if !bytes.Contains(line, []byte("->")) {
		return nil
	}
	parts := arrowRow().FindSubmatch(line)
	if parts == nil {
		return nil
	}
	return append(parts[1:2], splitAt(parts[2], ',')...)
}

// listsArcs reports whether all rows are like "a -> b,c", and what follows the commas is vertices, not weights.
func listsArcs(lines [][]byte) bool {
	heads, ends, widths := map[string]bool{}, map[string]bool{}, map[int]bool{}
	var further [][]byte
	for _, line := range lines {
		ids := splitAtArrow(line)
		if ids == nil || heads[string(ids[0])] {
			return false
		}
		heads[string(ids[0])] = true
		widths[len(ids)] = true
		if len(ids) > 1 {
			ends[string(ids[1])] = true
			further = append(further, ids[2:]...)
		}
	}
	isKnown := func(id []byte) bool { return heads[string(id)] || ends[string(id)] }
	mayBeWeights := len(widths) == 1 && widths[3]
	return !mayBeWeights && slices.ContainsFunc(further, isKnown)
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
	lines := codec.HeadLines(head, edgetext.CommentMarks, 200)
	colons := allHaveColons(lines)
	b.Directed = listsArcs(lines)
	byNetworkX := adjacencyHeader().Match(head)
	if byNetworkX {
		comments.narrowest = codec.MaxColumns // its first line is the command that wrote it
	}
	delimiter := byte(in.Delimiter)
	if delimiter == 0 && !colons && !b.Directed {
		delimiter = neighbourDelimiter(lines)
	}
	var fields [][]byte
	rows := 0
	for line, ok := in.NextContent(""); ok; line, ok = in.NextContent("") {
		if line[0] == '#' && comments.skips(line) {
			continue
		}
		if in.Comments != codec.No {
			line, _, _ = bytes.Cut(line, []byte(" # "))
		}
		if byNetworkX && bytes.HasSuffix(line, []byte("}")) && bytes.Contains(line, []byte(" {")) {
			return nil, in.Errorf("write the graph with networkx.write_graphml",
				"the file is NetworkX's multiline adjacency list")
		}
		rows++
		switch tuples := withTuples(line); {
		case tuples != nil:
			fields = tuples
		case b.Directed && arrowRow().Match(line):
			fields = splitAtArrow(line)
		case delimiter != 0 && delimiter != ' ':
			fields = splitAt(line, delimiter)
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
	if byNetworkX && rows != b.NumVertices() {
		in.Warn("NetworkX writes a row for each vertex, but there are %s for %s; "+
			"if names hold spaces, write the file again with tabs",
			words.Count(rows, "row"), words.Count(b.NumVertices(), "vertex"))
	}
	return b.Graph()
}

// neighbourDelimiter returns the sign that parts the ids, or 0 for spaces. A sign is part of the ids, as in "0,1 1,1",
// if every word has it and spaces part the words.
func neighbourDelimiter(lines [][]byte) byte {
	for _, sign := range []byte("\t;|,") {
		inAny, inEveryWord, spaced := false, true, false
		for _, line := range lines {
			if withTuples(line) != nil {
				return 0
			}
			hasSign := func(word []byte) bool { return bytes.IndexByte(word, sign) >= 0 }
			lacksSign := func(word []byte) bool { return !hasSign(word) }
			fields := bytes.Fields(line)
			inAny = inAny || hasSign(line)
			inEveryWord = inEveryWord && !slices.ContainsFunc(fields, lacksSign)
			spaced = spaced || len(fields) > 1
		}
		if inAny && (!inEveryWord || !spaced) && namesHeads(lines, sign) {
			return sign
		}
	}
	return 0
}

// namesHeads reports whether a sign splits the rows so that each starts with a vertex of its own, and some id recurs.
func namesHeads(lines [][]byte, sign byte) bool {
	heads, seen, recurs := map[string]bool{}, map[string]bool{}, false
	for _, line := range lines {
		ids := splitAt(line, sign)
		if len(ids) == 0 || heads[string(ids[0])] {
			return false
		}
		heads[string(ids[0])] = true
		for _, id := range ids {
			recurs = recurs || seen[string(id)]
			seen[string(id)] = true
		}
	}
	return recurs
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
