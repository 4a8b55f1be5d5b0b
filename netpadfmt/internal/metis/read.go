// Package metis reads and writes the graph files of METIS (G. Karypis, "METIS: A Software Package for
// Partitioning Unstructured Graphs", version 5.1, 2013): a header, then each vertex's neighbours on a line.
package metis

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

type header struct {
	vertices, edges int64
	vertexColumns   []string // the values that start each line
	edgeWeights     bool
}

type reader struct {
	header
	in      *codec.Input
	builder *codec.Builder
	fields  [][]byte
	lines   []int32 // by vertex

	// An edge is listed at both ends. It is added at the lower one; upper holds the other listings, to be matched.
	upper   []uint64
	balance uint64

	weightBalance uint64 // like balance, of the edges together with their weights
}

// Fits reports whether text that has no other sign of its format is METIS rather than a list of edges:
// it must read without fault, or so far as it goes have lines of many lengths that hold only vertex numbers.
func Fits(head []byte, complete bool) bool {
	in := codec.NewInput(bytes.NewReader(head), int64(len(head)), codec.Options{})
	r := &reader{in: in, builder: codec.NewBuilder(in)}
	if r.readHeader() != nil || r.readVertices() != nil {
		return false
	}
	lengths := map[int]bool{}
	for _, line := range codec.HeadLines(head, "%", 1000) {
		lengths[len(bytes.Fields(line))] = true
	}
	if !complete {
		return len(lengths) > 2
	}
	return r.balance == 0 && r.edges > 0 && int64(r.builder.NumEdges()) == r.edges && (len(lengths) > 1 || !lengths[2])
}

// Read reads a METIS file.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in)}
	if err := r.readHeader(); err != nil {
		return nil, err
	}
	if err := r.readVertices(); err != nil {
		return nil, err
	}
	g, err := r.builder.Graph()
	if err != nil {
		return nil, err
	}
	short := int64(len(r.lines)) < r.vertices
	switch {
	case short && (r.balance != 0 || int64(g.NumEdges()) < r.edges):
		return nil, in.Errorf(codec.Truncated, "the file ends after %d of its %d vertices", len(r.lines), r.vertices)
	case r.balance != 0:
		return nil, r.oneSided(g)
	case short:
		in.CheckCount("vertex", int(r.vertices), len(r.lines))
	}
	if r.weightBalance != 0 {
		in.Warn("some edge has different weights at its two ends; the weight at the lower-numbered end is kept")
	}
	in.CheckCount("edge", int(r.edges), g.NumEdges())
	return g, nil
}

func (r *reader) readHeader() error {
	remedy := "start the file with the numbers of vertices and edges, or name its real format with " +
		r.in.Option("--from")
	line, _ := r.in.NextContent("%")
	fields := codec.Fields(nil, line)
	if len(fields) < 2 || len(fields) > 4 {
		return r.in.Errorf(remedy, "%.40q is not a METIS header", line)
	}
	var errN, errM error
	r.vertices, errN = r.in.Count(fields[0], "vertices")
	r.edges, errM = r.in.Count(fields[1], "edges")
	if err := cmp.Or(errN, errM, codec.CheckSize(r.in.Line, r.vertices, r.edges)); err != nil {
		return err
	}
	r.builder.SetOrder(int(r.vertices))
	flags, weights := "000", 1
	if len(fields) > 2 {
		flags += string(fields[2])
	}
	if len(fields) > 3 {
		weights, _ = strconv.Atoi(string(fields[3]))
	}
	if len(flags) > 6 || strings.Trim(flags, "01") != "" || weights < 0 || weights > codec.MaxColumns {
		return r.in.Errorf("use 1 for edge weights, 10 for vertex weights, or 11 for both",
			"the header's weight flags are not valid")
	}
	flags = flags[len(flags)-3:]
	if flags[0] == '1' {
		r.vertexColumns = append(r.vertexColumns, "vsize")
	}
	if flags[1] == '1' {
		r.vertexColumns = append(r.vertexColumns, "weight")
		for i := 2; i <= weights; i++ {
			r.vertexColumns = append(r.vertexColumns, "weight_"+strconv.Itoa(i))
		}
	}
	r.edgeWeights = flags[2] == '1'
	return nil
}

func (r *reader) readVertices() error {
	for {
		line, ok := r.in.Next()
		if !ok {
			return nil
		}
		r.fields = codec.Fields(r.fields, line)
		switch full := int64(len(r.lines)) == r.vertices; {
		case len(r.fields) > 0 && codec.IsComment(r.fields[0], "%"), len(r.fields) == 0 && full:
		case full:
			return r.in.Errorf("correct the header, or remove blank lines, since each is an isolated vertex",
				"the file has more lines than its %d vertices", r.vertices)
		default:
			r.lines = append(r.lines, int32(r.in.Line))
			if err := r.readVertex(int32(len(r.lines)-1), r.fields); err != nil {
				return err
			}
		}
	}
}

func (r *reader) readVertex(u int32, fields [][]byte) error {
	b, step := r.builder, 1
	if r.edgeWeights {
		step = 2
	}
	if rest := len(fields) - len(r.vertexColumns); len(fields) > 0 && (rest < 0 || rest%step != 0) {
		return r.in.Errorf("check the header's weight flags, or copy the file again if it is cut short",
			"the line of vertex %d lacks a weight", u+1)
	}
	for i, name := range r.vertexColumns[:min(len(fields), len(r.vertexColumns))] {
		value, ok := codec.Number(fields[i])
		if !ok {
			return r.in.Errorf("correct it", "the vertex weight %.40q is not a number", fields[i])
		}
		b.Vertices.Set(name, int(u), value)
	}
	for at := len(r.vertexColumns); at < len(fields); at += step {
		v, err := r.in.Index(fields[at], int(r.vertices))
		if err != nil {
			return err
		}
		if r.edgeWeights {
			r.balanceWeight(u, v, fields[at+1])
		}
		if v < u {
			r.upper = append(codec.Room(r.upper, 1), pair(v, u))
			r.balance -= codec.Mix(pair(v, u))
			continue
		}
		if v > u {
			r.balance += codec.Mix(pair(u, v))
		}
		row, err := b.AddEdge(u, v)
		if err == nil && r.edgeWeights {
			err = b.SetWeight(&b.Edges, row, fields[at+1])
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) balanceWeight(u, v int32, text []byte) {
	weight, _ := codec.Number(text)
	hash := codec.Mix(codec.Mix(pair(min(u, v), max(u, v))) ^ math.Float64bits(weight.Float()))
	r.weightBalance += hash * uint64(cmp.Compare(v, u))
}

func pair(low, high int32) uint64 { return uint64(low)<<32 | uint64(high) }

// oneSided names an edge that is listed at only one of its ends.
func (r *reader) oneSided(g *graph.Graph) error {
	var lower []uint64
	source, target := g.Ends()
	for e, u := range source {
		if u != target[e] {
			lower = append(lower, pair(u, target[e]))
		}
	}
	slices.Sort(lower)
	slices.Sort(r.upper)
	at := 0
	for at < min(len(lower), len(r.upper)) && lower[at] == r.upper[at] {
		at++
	}
	var from, to uint32
	if at == len(r.upper) || at < len(lower) && lower[at] < r.upper[at] {
		from, to = uint32(lower[at]>>32), uint32(lower[at])
	} else {
		to, from = uint32(r.upper[at]>>32), uint32(r.upper[at])
	}
	return codec.ErrorAt(int(r.lines[from]), "list each edge at both ends, or copy the file again if it is cut short",
		"vertex %d lists %d, which does not list it back", from+1, to+1)
}
