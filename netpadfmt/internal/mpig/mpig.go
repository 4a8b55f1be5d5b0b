// Package mpig reads and writes the binary edge list of M. Yantosca, "COSC6326 Programming Assignment 2",
// 2019: two unsigned 32-bit ids for each edge, here little-endian, and nothing else.
package mpig

import (
	"encoding/binary"
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

const edgeSize = 8

// Read reads a binary edge list.
func Read(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	for ids := make([]int64, 0, 8<<10); len(in.Peek(edgeSize)) > 0; {
		data := in.Peek(edgeSize)
		ids = ids[:min(cap(ids), len(data)/edgeSize*2)]
		if len(ids) == 0 {
			return nil, codec.ErrorAt(0, codec.Truncated, "the file stops in the middle of edge %d", b.NumEdges()+1)
		}
		for i := range ids {
			ids[i] = int64(binary.LittleEndian.Uint32(data[4*i:]))
		}
		if err := b.JoinNumbers(ids, in.Size/edgeSize); err != nil {
			return nil, err
		}
		in.Skip(4*len(ids), 0)
	}
	return b.Graph()
}

// Write writes the edges' ends.
func Write(out *codec.Output, g *graph.Graph) error {
	out.LoseDirections(g)
	out.LoseColumns(g)
	out.LoseIsolated(g)
	ids := make([]uint32, g.NumVertices())
	fit := codec.AllIDs(g, func(v int, id []byte) bool {
		n, ok := codec.PlainNumber(id)
		ids[v] = uint32(n)
		return ok && n <= math.MaxUint32
	})
	if !fit {
		out.Lose("ids other than 32-bit whole numbers, so the vertices are numbered in order")
		for v := range ids {
			ids[v] = uint32(v + 1)
		}
	}
	source, target := g.Ends()
	for e, u := range source {
		out.Buffer = binary.LittleEndian.AppendUint32(out.Buffer, ids[u])
		out.Buffer = binary.LittleEndian.AppendUint32(out.Buffer, ids[target[e]])
		out.Spill()
	}
	return nil
}
