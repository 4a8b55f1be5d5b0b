// Package leda reads LEDA's graph files, and the positions that GraphWin adds to them
// (K. Mehlhorn and S. Näher, "LEDA: A Platform for Combinatorial and Geometric Computing", 1999).
package leda

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// Sniff reports whether a file starts with LEDA's signature.
func Sniff(head []byte) bool {
	lines := codec.HeadLines(head, "#", 1)
	return len(lines) == 1 && string(lines[0]) == "LEDA.GRAPH"
}

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	err     error // the first, after which nothing more is read
}

func (r *reader) next(what string) []byte {
	if r.err != nil {
		return nil
	}
	line, ok := r.in.NextContent("#")
	if !ok {
		r.err = r.in.Errorf(codec.Truncated, "the file ends where %s should follow", what)
	}
	return line
}

func (r *reader) count(line []byte, what string) int64 {
	n, err := r.in.Count(line, what)
	r.err = cmp.Or(r.err, err)
	return n
}

// split separates a line from the value that ends it, as in 1 2 0 |{value}|.
func (r *reader) split(line []byte) (before, value []byte) {
	before, value, opened := bytes.Cut(line, []byte("|{"))
	value, closed := bytes.CutSuffix(value, []byte("}|"))
	if opened && !closed {
		r.err = cmp.Or(r.err,
			r.in.Errorf("end it with }|, or copy the file again if it is cut short", "the value is never closed"))
	}
	return before, value
}

// Read reads a LEDA file. Numeric values on edges are weights, and all other values labels.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in)}
	if !Sniff(r.next("LEDA.GRAPH")) {
		return nil, in.Errorf("name the file's real format with "+in.Option("--from"),
			"the file does not start with LEDA.GRAPH")
	}
	r.next("the vertices' type")
	edgeType := string(r.next("the edges' type"))
	weighted := slices.Contains([]string{"int", "long", "float", "double", "integer"}, edgeType)
	line := r.next("the number of vertices")
	r.builder.Directed = string(line) != "-2"
	if bytes.HasPrefix(line, []byte{'-'}) {
		line = r.next("the number of vertices")
	}
	n := r.count(line, "vertices")
	r.err = cmp.Or(r.err, codec.CheckSize(in.Line, n, 0))
	if r.err != nil {
		return nil, r.err
	}
	r.builder.SetOrder(int(n))
	for v := 0; v < int(n) && r.err == nil; v++ {
		before, label := r.split(r.next("a vertex"))
		if len(before) > 0 {
			r.err = cmp.Or(r.err,
				in.Errorf("correct the number of vertices", "expected vertex %d of %d, as |{label}|", v+1, n))
		}
		r.builder.Vertices.Set(drawn.Label.Name, v, graph.TextValue(string(label)))
	}
	m := r.count(r.next("the number of edges"), "edges")
	r.err = cmp.Or(r.err, codec.CheckSize(in.Line, n, m))
	for e := int64(0); e < m && r.err == nil; e++ {
		r.readEdge(r.next("an edge"), weighted)
	}
	r.readRest(weighted)
	if r.err != nil {
		return nil, r.err
	}
	in.CheckCount("edge", int(m), r.builder.NumEdges())
	g, err := r.builder.Graph()
	if err == nil {
		look.Spread(g)
	}
	return g, err
}

func (r *reader) readEdge(line []byte, weighted bool) {
	before, value := r.split(line)
	ends := bytes.Fields(before)
	if r.err != nil || len(ends) < 2 {
		r.err = cmp.Or(r.err, r.in.Errorf("write it as in 1 2 0 |{}|", "%.40q is not an edge", line))
		return
	}
	b := r.builder
	row, err := b.JoinNumbered(ends[0], ends[1])
	r.err = err
	if err == nil && weighted && len(value) > 0 {
		r.err = b.SetWeight(&b.Edges, row, bytes.TrimSpace(value))
	} else {
		b.Edges.Set(drawn.EdgeLabel.Name, row, graph.TextValue(string(value)))
	}
}

// readRest reads any edges beyond the count, and GraphWin's positions, in which y grows upwards.
func (r *reader) readRest(weighted bool) {
	for r.err == nil {
		line, ok := r.in.NextContent("")
		if !ok {
			return
		}
		if string(line) == "# node infos" {
			break
		}
		if bytes.HasSuffix(line, []byte("}|")) && line[0] != '#' {
			r.readEdge(line, weighted)
		}
	}
	looks := map[string]bool{}
	for v := 0; v < r.builder.NumVertices() && r.err == nil; v++ {
		fields := bytes.Fields(r.next("a vertex's position"))
		if len(fields) >= 2 {
			r.readPosition(v, fields[0], fields[1])
		}
		if len(fields) > vertexLookEnd {
			looks[string(bytes.Join(fields[2:vertexLookEnd], []byte{' '}))] = true
		}
	}
	if len(looks) > 1 || r.edgesAreStyled() {
		r.in.Warn("of GraphWin's drawing only the positions were read, not its colours, shapes, sizes or bends")
	}
}

// Where the look ends among GraphWin's fields for a vertex and for an edge, and where an edge's count of points is.
const vertexLookEnd, edgeLookEnd, pointCountField = 8, 4, 10

func (r *reader) readPosition(v int, across, up []byte) {
	x, y := look.ReadNumber(across), look.ReadNumber(up)
	if x.Missing() || y.Missing() {
		r.err = r.in.Errorf("write two numbers, with a point as their decimal mark",
			"the vertex's position is not a pair of numbers")
		return
	}
	r.builder.Vertices.Set(drawn.X.Name, v, x)
	r.builder.Vertices.Set(drawn.Y.Name, v, graph.FloatValue(look.Flip(y.Float())))
}

// edgesAreStyled reads GraphWin's lines about the edges, and reports whether any bends or looks unlike the others.
func (r *reader) edgesAreStyled() bool {
	looks := map[string]bool{}
	for {
		line, ok := r.in.NextContent("#")
		if !ok {
			return false
		}
		if fields := bytes.Fields(line); len(fields) > pointCountField {
			looks[string(bytes.Join(fields[:edgeLookEnd], []byte{' '}))] = true
			if len(looks) > 1 || string(fields[pointCountField]) != "2" {
				return true
			}
		}
	}
}
