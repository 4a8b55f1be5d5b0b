package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// neighbourHeading matches the heading of a cell that lists a vertex's neighbours, or of the first of several.
var neighbourHeading = codec.Pattern(`^(neighbou?r(s|1)|adjacent(nodes|vertices)|adjacency(list)?)$`)

func (r *rows) neighbourForm() form {
	f := form{shape: codec.Neighbours}
	f.start = max(0, slices.IndexFunc(r.sample, func(row []string) bool { return !r.isRemark(row) }))
	first := r.sample[f.start]
	named := len(first) > 1 && neighbourHeading().MatchString(fold(first[1])) &&
		(len(first) == 2 || strings.HasSuffix(first[1], "1"))
	f.hasHeader = r.in.Header == codec.Yes || r.in.Header == codec.Auto && named
	return f
}

// looksLikeNeighbours reports whether each row starts with a vertex of its own, and goes on with other vertices
// where an edge would have its weight and attributes.
func (r *rows) looksLikeNeighbours(f form) bool {
	body := slices.DeleteFunc(slices.Clone(r.sample[f.start:]), r.isRemark)
	heads := column(body, 0)
	if f.hasHeader || len(body) < 2 || widest(body) < 3 || len(heads) < len(body) || !distinct(heads) {
		return false
	}
	isHead, isEnd := set(heads), set(append(column(body, 1), heads...))
	widths := map[int]bool{}
	var listed, further []string
	for _, row := range body {
		widths[len(row)] = true
		listed = append(listed, row[1:]...)
		further = append(further, row[min(2, len(row)):]...)
	}
	known := 0
	for _, cell := range further {
		if isEnd[cell] {
			known++
		}
	}
	mayBeWeights := widest(body) == 3 && !widths[1] && !slices.ContainsFunc(further, isWord)
	switch {
	case mayBeWeights:
		return false
	case len(widths) == 1:
		return all(listed, func(cell string) bool { return isHead[cell] }) && all(body, distinct)
	case !r.complete:
		return len(widths) > 3 && (2*known >= len(further) || all(further, isWhole))
	}
	return 2*known >= len(further) && all(body[1:], func(row []string) bool { return distinct(row[1:]) })
}

func isWhole(cell string) bool {
	_, ok := codec.PlainNumber([]byte(cell))
	return ok
}

func (r *rows) readNeighbours(f form) (*graph.Graph, error) {
	r.skip(f.start)
	split := func(cell []byte) [][]byte { return [][]byte{cell} }
	if f.hasHeader {
		if len(r.sample[0]) == 2 {
			split = listSplitter(r.sample[1:])
		}
		r.skip(1)
	}
	b := codec.NewBuilder(r.in)
	for {
		cells, err := r.next()
		if err != nil {
			return nil, err
		}
		if cells == nil {
			return b.Graph()
		}
		if r.skipsAsRemark(cells) {
			continue
		}
		if len(cells[0]) == 0 {
			return nil, r.in.Errorf("start each row with a vertex", "a row of neighbours has no vertex")
		}
		from := b.Vertex(cells[0])
		for _, cell := range cells[1:] {
			for _, id := range split(cell) {
				if len(id) > 0 && err == nil {
					_, err = b.AddEdge(from, b.Vertex(id))
				}
			}
		}
		if err != nil {
			return nil, err
		}
	}
}

// listSplitter returns a function that splits a cell such as b;c or ['b', 'c'].
// Spaces divide it only if no vertex's name has any.
func listSplitter(body [][]string) func(cell []byte) [][]byte {
	signs := ",;|"
	if !slices.ContainsFunc(column(body, 0), func(id string) bool { return strings.Contains(id, " ") }) &&
		!slices.ContainsFunc(column(body, 1), func(list string) bool { return strings.ContainsAny(list, signs) }) {
		signs += " "
	}
	return func(cell []byte) [][]byte {
		ids := bytes.FieldsFunc(bytes.Trim(cell, "[]{}"), func(r rune) bool { return strings.ContainsRune(signs, r) })
		for i := range ids {
			ids[i] = bytes.Trim(ids[i], ` '"`)
		}
		return ids
	}
}
