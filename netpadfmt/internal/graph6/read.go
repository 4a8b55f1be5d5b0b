// Package graph6 reads and writes nauty's formats, which pack a graph into a line at six bits a character
// (B. McKay, "Description of graph6, sparse6 and digraph6 encodings", 2015). digraph6 is only read.
package graph6

import (
	"bytes"
	"math/bits"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

const bias = 63 // added to six bits to make a printable character

// Sniff reports whether a file starts with the header of graph6 or digraph6.
func Sniff(head []byte) bool {
	line, _, _ := bytes.Cut(bytes.TrimSpace(head), []byte{'\n'})
	return bytes.HasPrefix(line, []byte(">>graph6<<")) || bytes.HasPrefix(line, []byte(">>digraph6<<"))
}

// SniffSparse reports whether a file starts with the header of sparse6.
func SniffSparse(head []byte) bool {
	return bytes.HasPrefix(bytes.TrimSpace(head), []byte(">>sparse6<<"))
}

// Fits reports whether text without a header is in one of the formats, and whether that is sparse6.
func Fits(head []byte, complete bool) (fits, sparse bool) {
	lines := codec.HeadLines(head, "", 5)
	for _, line := range lines {
		p, ok := unpack(line)
		if !ok || p.mark != ':' && p.wanted() != int64(len(p.data)) && (complete || len(lines) > 1) {
			return false, false
		}
		sparse = p.mark == ':'
	}
	return len(lines) > 0, sparse
}

// packed is a line taken apart.
type packed struct {
	mark  byte // ':' for sparse6, '&' for digraph6, or 0
	order int64
	data  []byte
}

func unpack(line []byte) (p packed, ok bool) {
	if len(line) > 0 && (line[0] == ':' || line[0] == '&') {
		p.mark, line = line[0], line[1:]
	}
	skip, length := 0, 1
	if bytes.HasPrefix(line, []byte("~~")) {
		skip, length = 2, 8
	} else if bytes.HasPrefix(line, []byte("~")) {
		skip, length = 1, 4
	}
	if len(line) < length || slices.ContainsFunc(line, func(c byte) bool { return c-bias > 63 }) {
		return p, false
	}
	for _, c := range line[skip:length] {
		p.order = p.order<<6 | int64(c-bias)
	}
	p.data = line[length:]
	return p, true
}

// wanted returns the length of a whole matrix's data.
func (p packed) wanted() int64 {
	if p.mark == '&' {
		return (p.order*p.order + 5) / 6
	}
	return (p.order*(p.order-1)/2 + 5) / 6
}

func (p packed) bit(at int) int64 { return int64(p.data[at/6]-bias) >> (5 - at%6) & 1 }

// Read reads the chosen graph of a file in any of the three formats. Vertices are numbered from 0, as in nauty.
func Read(in *codec.Input) (g *graph.Graph, err error) {
	in.Graphs = 0
	for {
		line, ok := in.NextContent("")
		if !ok {
			break
		}
		if _, after, found := bytes.Cut(line, []byte("6<<")); found && line[0] == '>' {
			line = after
		}
		if len(line) == 0 {
			continue
		}
		p, err := check(in, line)
		if err == nil && in.NextGraph() {
			g, err = p.decode(in)
		}
		if err != nil {
			return nil, err
		}
	}
	if in.Graphs == 0 {
		return nil, in.Errorf(codec.Truncated, "the file holds no graph")
	}
	return g, nil
}

func check(in *codec.Input, line []byte) (packed, error) {
	p, ok := unpack(line)
	if line[0] == ';' {
		return p, in.Errorf("convert it with nauty's copyg -s", "incremental sparse6 cannot be read")
	}
	if !ok {
		return p, in.Errorf("copy the file again, or name its real format with "+in.Option("--from"),
			"%.40q is not graph6 or sparse6", line)
	}
	if err := codec.CheckSize(in.Line, p.order, 0); err != nil {
		return p, err
	}
	if p.mark != ':' && p.wanted() != int64(len(p.data)) {
		return p, in.Errorf("copy the file again, as the line is cut short or damaged",
			"a graph of %d vertices takes %d characters, but the line has %d", p.order, p.wanted(), len(p.data))
	}
	return p, nil
}

func (p packed) decode(in *codec.Input) (*graph.Graph, error) {
	b, n := codec.NewBuilder(in), int32(p.order)
	b.SetOrder(int(n))
	b.Directed = p.mark == '&'
	for u, v := range p.edges {
		if _, err := b.AddEdge(u, v); err != nil {
			return nil, err
		}
	}
	g, err := b.Graph()
	// A few characters can claim millions of isolated vertices, which then keep the ids that cost nothing.
	if err == nil && int(n) <= 1<<22+100*len(p.data) {
		ids := make([]int64, n)
		for v := range ids {
			ids[v] = int64(v)
		}
		g.SetIDs(graph.IntColumn("id", ids))
	}
	return g, err
}

func (p packed) edges(yield func(u, v int32) bool) {
	if p.mark == ':' {
		p.sparseEdges(yield)
		return
	}
	at := 0
	for v := range int32(p.order) {
		others := v
		if p.mark == '&' {
			others = int32(p.order)
		}
		for u := range others {
			at++
			if p.bit(at-1) == 0 {
				continue
			}
			if p.mark == '&' && !yield(v, u) || p.mark != '&' && !yield(u, v) {
				return
			}
		}
	}
}

// indexBits returns how many bits sparse6 gives a vertex.
func indexBits(order int64) int { return bits.Len64(uint64(max(order-1, 1))) }

// sparseEdges decodes pairs of a bit, which steps the current vertex, and an index, which is a jump or a neighbour.
func (p packed) sparseEdges(yield func(u, v int32) bool) {
	k, v := indexBits(p.order), int64(0)
	for at := 0; at+1+k <= 6*len(p.data); at += 1 + k {
		x := int64(0)
		for i := range k {
			x = x<<1 | p.bit(at+1+i)
		}
		v += p.bit(at)
		switch {
		case v >= p.order:
			return
		case x > v:
			v = x
		case !yield(int32(x), int32(v)):
			return
		}
	}
}
