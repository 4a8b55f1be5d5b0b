// Package tgf reads and writes the Trivial Graph Format: vertices with labels, a line with #, then edges with labels.
package tgf

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// Fits reports whether text has the dividing line, below distinct vertices that the first edge joins.
func Fits(head []byte) bool {
	ids, divided := map[string]bool{}, false
	for _, line := range codec.HeadLines(head, "", len(head)) {
		id, rest := cutWord(line)
		switch {
		case divided:
			target, _ := cutWord(rest)
			return ids[string(id)] && ids[string(target)]
		case string(line) == "#":
			divided = true
		case ids[string(id)] || id[0] == '#':
			return false
		}
		ids[string(id)] = true
	}
	return divided && len(ids) > 1
}

func cutWord(line []byte) (word, rest []byte) {
	if at := bytes.IndexAny(line, " \t"); at >= 0 {
		return line[:at], bytes.TrimSpace(line[at:])
	}
	return line, nil
}

// Read reads a TGF file. The format does not say whether edges are directed, so they are taken not to be.
func Read(in *codec.Input) (*graph.Graph, error) {
	b, divided := codec.NewBuilder(in), false
	b.ExpectDeclarations()
	for {
		line, ok := in.NextContent("")
		if !ok {
			break
		}
		var (
			row int
			err error
		)
		switch id, rest := cutWord(line); {
		case string(id) == "#":
			divided = true
		case divided:
			target, label := cutWord(rest)
			row, err = b.Join(id, target)
			b.Edges.Set(drawn.EdgeLabel.Name, row, graph.TextValue(string(label)))
		default:
			row, err = b.Declare(id)
			b.Vertices.Set(drawn.Label.Name, row, graph.TextValue(string(rest)))
		}
		if err != nil {
			return nil, err
		}
	}
	if !divided {
		return nil, in.Errorf("put one between the vertices and the edges, or copy the file again if it is cut short",
			"the file has no line with #")
	}
	if err := b.Undeclared(); err != nil {
		return nil, err
	}
	return b.Graph()
}

// Write writes the ids and labels. Ids that are not single words become labels, where there are none.
func Write(out *codec.Output, g *graph.Graph) error {
	labels, edgeLabels := look.Column(&g.Vertices, drawn.Label), look.Column(&g.Edges, drawn.EdgeLabel)
	out.LoseColumns(g, labels, edgeLabels)
	out.LoseDirections(g)
	id, words := g.ID, codec.AllIDs(g, func(_ int, id []byte) bool { return codec.IsWord(id) })
	if !words {
		out.Lose("ids with spaces or punctuation, so the vertices are numbered in order")
		id = func(v int) string { return strconv.Itoa(v + 1) }
	}
	endLine := func(label string) {
		label = strings.TrimFunc(out.OneLine(label), unicode.IsSpace)
		if label != "" {
			out.Text(" ", label)
		}
		out.Line()
	}
	for v := range g.NumVertices() {
		label := look.At(labels, v).String()
		out.Text(id(v))
		if !words {
			label = cmp.Or(label, g.ID(v))
		}
		endLine(label)
	}
	out.Line("#")
	source, target := g.Ends()
	for e := range source {
		out.Text(id(int(source[e])), " ", id(int(target[e])))
		endLine(look.At(edgeLabels, e).String())
	}
	return nil
}
