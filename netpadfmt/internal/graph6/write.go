package graph6

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// maxDense keeps a line of graph6, which grows as the square of the vertices, within the limit on lines.
const maxDense = 50_000

// Write writes graph6, which holds a simple undirected graph.
func Write(out *codec.Output, g *graph.Graph) error {
	if g.NumVertices() > maxDense {
		return fmt.Errorf("graph6 would take too much room for more than %s vertices; write sparse6 (.s6) instead",
			words.Number(maxDense))
	}
	warnOfLosses(out, g)
	g = out.Simple(g)
	p := packed{order: int64(g.NumVertices())}
	p.data = slices.Repeat([]byte{bias}, int(p.wanted()))
	source, target := g.Ends()
	for e := range source {
		u, v := int(min(source[e], target[e])), int(max(source[e], target[e]))
		at := v*(v-1)/2 + u
		p.data[at/6] += 1 << (5 - at%6)
	}
	out.Buffer = append(appendOrder(out.Buffer, p.order), p.data...)
	out.Line()
	return nil
}

// WriteSparse writes sparse6, which also holds self-loops and parallel edges.
func WriteSparse(out *codec.Output, g *graph.Graph) error {
	warnOfLosses(out, g)
	source, target := g.Ends()
	pairs := make([]int64, len(source))
	for e := range source {
		pairs[e] = int64(max(source[e], target[e]))<<32 | int64(min(source[e], target[e]))
	}
	slices.Sort(pairs)

	n := int64(g.NumVertices())
	k, current := indexBits(n), int64(0)
	w := bitWriter{text: appendOrder(out.Text(":").Buffer, n)}
	for _, pair := range pairs {
		v, u := pair>>32, pair&0xffffffff
		switch v {
		case current:
			w.write(u, 1+k)
		case current + 1:
			w.write(1<<k|u, 1+k)
		default:
			w.write(1<<k|v, 1+k)
			w.write(u, 1+k)
		}
		current = v
	}
	// Padding with ones alone could be read as a self-loop at the last vertex.
	if w.used > 0 && 6-w.used > k && n == 1<<k && current == n-2 {
		w.write(0, 1)
	}
	w.write(-1, (6-w.used)%6)
	out.Buffer = w.text
	out.Line()
	return nil
}

func warnOfLosses(out *codec.Output, g *graph.Graph) {
	out.LoseColumns(g)
	out.LoseDirections(g)
	fromZero := codec.AllIDs(g, func(v int, id []byte) bool {
		n, ok := codec.PlainNumber(id)
		return ok && n == int64(v)
	})
	if !fromZero {
		out.Lose("the ids, so the vertices are numbered from 0")
	}
}

func appendOrder(b []byte, n int64) []byte {
	w := bitWriter{text: b}
	switch {
	case n < 63:
		w.write(n, 6)
	case n < 63<<12:
		w.write(63<<18|n, 24)
	default:
		w.write(4095<<36|n, 48)
	}
	return w.text
}

type bitWriter struct {
	text []byte
	used int // bits of the last character; 0 if it is full
}

// write appends the low bits of x, the highest first.
func (w *bitWriter) write(x int64, count int) {
	for i := count - 1; i >= 0; i-- {
		if w.used == 0 {
			w.text = append(w.text, bias)
		}
		w.text[len(w.text)-1] += byte(x>>i&1) << (5 - w.used)
		w.used = (w.used + 1) % 6
	}
}
