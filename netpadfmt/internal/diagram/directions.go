package diagram

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Head says how strongly an arrowhead gives a direction.
type Head uint8

// The heads, weakest first.
const (
	NoHead Head = iota // or a crow's foot, which counts things
	Mark               // such as a diamond or a circle
	Arrow
)

// Aim directs a link at its stronger head, and reports whether it has one.
func (d *Diagram) Aim(l *Link, source, target Head) (isArc bool) {
	d.Lack(DoubleHeads, source == Arrow && target == Arrow)
	l.Reversed = source > target
	return source != target
}

// Direct gives each edge its direction. Without edges, g stays as it is.
func Direct(in *codec.Input, g *graph.Graph, isArc []bool) {
	hasArcs, hasLines := slices.Contains(isArc, true), slices.Contains(isArc, false)
	g.Directed = hasArcs || g.Directed && !hasLines
	if hasArcs && hasLines {
		in.PutOwn(&g.Edges, graph.BoolColumn(graph.DirectedColumn, isArc))
	} else {
		in.KeepArcs(g)
	}
}

// WarnOfReversals is for a format whose other readers go by source and target.
func (d *Diagram) WarnOfReversals(in *codec.Input) {
	reversed := 0
	for _, l := range d.Links {
		if l != nil && l.Reversed {
			reversed++
		}
	}
	if reversed > 0 {
		in.Warn("directions follow the arrowheads, which reverses %s", words.Count(reversed, "edge"))
	}
}

// reverse turns round the edges that run against the file's order.
func (d *Diagram) reverse(g *graph.Graph) {
	source, target := g.Ends()
	for e, l := range d.Links {
		if l == nil || !l.Reversed {
			continue
		}
		source[e], target[e] = target[e], source[e]
		slices.Reverse(l.Points)
		slices.Reverse(l.Ports[:])
		slices.Reverse(l.Heads[:])
		l.ArcHeight, l.ArcRatio = -l.ArcHeight, -l.ArcRatio
	}
}
