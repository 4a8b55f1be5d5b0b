package draw

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

func (l *labeller) labelEdges() {
	all := l.edgesInView()
	look := &l.edges
	if look.labels == nil && look.mapped == nil && look.fallback == nil {
		return
	}
	legible := all.count <= labelledEdges && (l.diameter >= 9 || l.insist)
	// Nobody asked for the weights, so they wait until they would not clutter.
	sparse := all.count <= 60 || all.count <= 400 && all.length < 0.022*l.inkedArea
	weights := !look.answered && l.diameter >= 12 && sparse
	for t := tierCount - 1; t >= 0; t-- {
		if !legible && (l.tiers[t].count == 0 || !l.figure) {
			continue
		}
		for e := range l.shownEdges.all() {
			if l.tierOf(e) != t {
				continue
			}
			if text := look.label(e); text != "" {
				written := false
				if legible {
					written = l.writeOnEdge(e, text, l.insist)
				}
				if !written {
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
		t.Color = l.theme.Text
		t.Font.Bold = l.edges.highlighted(e)
	}
	label := newEdgeLabel(l.onScreen(e, &l.view), blockSize(lines, t.Font))
	along, offset, overlap := l.freestPlace(&label, l.lineWidth(e, l.sizes), insist)
	if overlap > 0 && !insist {
		return false
	}
	box := label.boxAt(along, offset)
	l.room.take(box)
	t.Along = along
	t.Halo = l.theme.Background
	if offset == 0 {
		l.canvas.Box(&paint.Box{Rect: box.Grown(0.5), Corner: 4, Fill: faded(l.theme.Background, 0.94), Edge: t.Edge})
		t.Halo.A = 0
	}
	l.write(lines, box.Centre(), t)
	return true
}

// edgeLabel is a block of text that can slide along its edge, and step off it to either side.
type edgeLabel struct {
	curve  paint.Curve
	size   Point
	normal Point // at the edge's middle, pointing upwards
}

func newEdgeLabel(curve paint.Curve, size Point) edgeLabel {
	tangent := curve.At(0.55).Sub(curve.At(0.45)).Unit()
	normal := tangent.Right()
	if normal.Y > 0 {
		normal = normal.Times(-1)
	}
	return edgeLabel{curve, size, normal}
}

func (b *edgeLabel) boxAt(along, offset float64) Rect {
	centre := b.curve.At(along).Add(b.normal.Times(offset))
	return paint.Around(centre, b.size.X+4, b.size.Y)
}

// offsets returns how far from its edge the label may lie, best first.
func (b *edgeLabel) offsets(lineWidth, diameter float64) []float64 {
	nx, ny := math.Abs(b.normal.X), math.Abs(b.normal.Y)
	aside := (nx*(b.size.X+4)+ny*b.size.Y+lineWidth)/2 + 1
	hidden := min(b.size.X/ny, b.size.Y/nx)
	visible := 2*b.curve.At(0.5).Sub(b.curve.To).Length() - diameter
	if hidden > 0.45*visible { // on the edge, it would hide most of it
		return []float64{aside, -aside}
	}
	return []float64{0, aside, -aside}
}

// freestPlace returns the place where a label overlaps least, and the cells of room that it overlaps there.
func (l *labeller) freestPlace(b *edgeLabel, lineWidth float64, insist bool) (along, offset float64, overlap int) {
	// On a crossing, a label could belong to either edge.
	clutter := func(stop float64) float64 {
		return float64(l.crossed().taken(b.boxAt(stop, 0))) + 40*math.Abs(stop-0.5)
	}
	stops := []float64{0.5, 0.38, 0.62}
	slices.SortStableFunc(stops, func(s, t float64) int { return cmp.Compare(clutter(s), clutter(t)) })
	if insist {
		stops = append(stops, 0.28, 0.72, 0.2, 0.8)
	}
	overlap = math.MaxInt
	for _, aside := range b.offsets(lineWidth, l.diameter) {
		for _, stop := range stops {
			if taken := l.room.taken(b.boxAt(stop, aside)); taken < overlap {
				overlap = taken
				along, offset = stop, aside
			}
		}
	}
	return along, offset, overlap
}
