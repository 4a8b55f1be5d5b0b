package draw

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/typeface"
)

func (l *labeller) labelEdges() {
	all, look := l.edgesInView(), &l.edges
	if look.labels == nil && look.mapped == nil && look.fallback == nil {
		return
	}
	legible := all.count <= labelledEdges && (l.diameter >= 9 || l.insist)
	// Nobody asked for the weights, so they wait until they would not clutter.
	weights := !look.answered && l.diameter >= 12 && (all.count <= 60 || all.count <= 400 && all.length < 0.022*l.inkedArea)
	for t := tierCount - 1; t >= 0; t-- {
		if !legible && (l.tiers[t].count == 0 || !l.figure) {
			continue
		}
		for e := range l.shownEdges.all() {
			if l.tierOf(e) != t {
				continue
			}
			if text := look.label(e); text != "" {
				if !legible || !l.writeOnEdge(e, text, l.insist) {
					l.crowdedOut++
				}
			} else if weights && legible {
				l.writeOnEdge(e, cell(look.fallback, e), false)
			}
		}
	}
}

// writeOnEdge sets a label at the middle of an edge or, if that is taken, further along or alongside.
// If all are taken, insist makes it use the freest.
func (l *labeller) writeOnEdge(e int, text string, insist bool) bool {
	lines := l.lines(text)
	if len(lines) == 0 {
		return true
	}
	t := paint.Text{Font: typeface.Font{Size: l.font.Size - 1}, Color: l.theme.Faint, Edge: int32(e + 1)}
	if l.edges.highlighted(e) || l.edges.answered {
		t.Color, t.Font.Bold = l.theme.Text, l.edges.highlighted(e)
	}
	curve, size := l.onScreen(e, &l.view), blockSize(lines, t.Font)
	side := curve.At(0.55).Sub(curve.At(0.45)).Unit().Right()
	if side.Y > 0 {
		side = side.Times(-1)
	}
	aside := (math.Abs(side.X)*(size.X+4)+math.Abs(side.Y)*size.Y+l.lineWidth(e, l.sizes))/2 + 1
	// A label that would hide most of its edge goes alongside.
	hidden := min(size.X/math.Abs(side.Y), size.Y/math.Abs(side.X))
	offsets := []float64{0, aside, -aside}
	if hidden > 0.45*(2*curve.At(0.5).Sub(curve.To).Length()-l.diameter) {
		offsets = offsets[1:]
	}
	boxAt := func(along, offset float64) Rect {
		return paint.Around(curve.At(along).Add(side.Times(offset)), size.X+4, size.Y)
	}
	// On a crossing, a label could belong to either edge.
	stops := []float64{0.5, 0.38, 0.62}
	clutter := func(along float64) float64 {
		return float64(l.crossed().taken(boxAt(along, 0))) + 40*math.Abs(along-0.5)
	}
	slices.SortStableFunc(stops, func(a, b float64) int { return cmp.Compare(clutter(a), clutter(b)) })
	if insist {
		stops = append(stops, 0.28, 0.72, 0.2, 0.8)
	}
	var bestAlong, bestOffset float64
	least := math.MaxInt
	for _, offset := range offsets {
		for _, along := range stops {
			if overlap := l.room.taken(boxAt(along, offset)); overlap < least {
				least, bestAlong, bestOffset = overlap, along, offset
			}
		}
	}
	if least > 0 && !insist {
		return false
	}
	box := boxAt(bestAlong, bestOffset)
	l.room.take(box)
	t.Along, t.Halo = bestAlong, l.theme.Background
	if bestOffset == 0 {
		l.canvas.Box(&paint.Box{Rect: box.Grown(0.5), Corner: 4, Fill: faded(l.theme.Background, 0.94), Edge: t.Edge})
		t.Halo.A = 0
	}
	l.write(lines, box.Centre(), t)
	return true
}
