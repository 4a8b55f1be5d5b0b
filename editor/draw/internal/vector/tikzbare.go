package vector

import (
	"math"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// bareTikZ writes a graph that is too large for named nodes as runs of plain paths.
type bareTikZ struct {
	*tikz
	runStyle         string
	runLine, runSize int // where the open run is in rest, and its figures
}

func (t *bareTikZ) add(style, figure string) {
	const longestRun = 12
	if last := len(t.rest) - 1; style == t.runStyle && last == t.runLine && t.runSize < longestRun {
		t.rest[last] = strings.TrimSuffix(t.rest[last], ";") + " " + figure + ";"
		t.runSize++
		return
	}
	t.runStyle = style
	t.runLine = len(t.rest)
	t.runSize = 1
	t.rest = append(t.rest, `\path[`+style+"] "+figure+";")
}

func (t *bareTikZ) Stroke(k *paint.Stroke) {
	parts, whole := t.cut(k)
	if whole {
		t.stroke(k)
	}
	for i := range parts {
		t.stroke(&parts[i])
	}
}

func (t *bareTikZ) stroke(k *paint.Stroke) {
	if k.Head > 0 {
		_, head := k.Arrow()
		t.add(t.style("head", t.ink("fill", k.Color)), t.polygon(head[:]))
	}
	headless := *k
	headless.Head = 0
	t.add(t.style("link", t.pen(&headless)), t.line(k.Shaft()))
}

func (t *bareTikZ) Node(n *paint.Node) {
	switch {
	case n.Rectangular():
		style := t.finish(n.Fill, n.Rim, n.RimWidth) + ", rounded corners=" + t.length(math.Floor(n.Corner))
		t.add(t.style("vertex", style), t.at(n.Box().Min)+" rectangle "+t.at(n.Box().Max))
	case !n.Round():
		t.add(t.style("vertex", t.finish(n.Fill, n.Rim, n.RimWidth)), t.polygon(n.Polygon()))
	case n.Boxed():
		ellipse := t.at(n.Centre) + " ellipse (" + t.length(n.Half.X) + " and " + t.length(n.Half.Y) + ")"
		t.add(t.style("vertex", t.finish(n.Fill, n.Rim, n.RimWidth)), ellipse)
	case n.RimWidth == 0:
		dot := t.pen(&paint.Stroke{Color: n.Fill, Width: 2 * n.Radius})
		t.add(t.style("vertex", dot), t.at(n.Centre)+" -- +(0.02,0)")
	default:
		circle := t.at(n.Centre) + " circle (" + t.length(n.Radius) + ")"
		t.add(t.style("vertex", t.finish(n.Fill, n.Rim, n.RimWidth)), circle)
	}
}

func (t *bareTikZ) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(t, n, body) }
