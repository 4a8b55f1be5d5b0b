package draw

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/words"
)

func (l *labeller) labelEdges() {
	all := l.edgesInView()
	look := &l.edges
	if look.labels == nil && look.mapped == nil && look.fallback == nil && len(l.merged) == 0 {
		return
	}
	roomy := l.diameter >= 9 || l.toScale || l.folds > 0 && all.count <= 60
	legible := all.count <= labelledEdges && (roomy || l.figure && l.dots.count <= growingFigure)
	// Nobody asked for the weights, so they wait until they would not clutter.
	sparse := all.count <= 60 || all.count <= 400 && all.length < 0.022*l.inkedArea
	weights := !look.mappedAnswer && l.diameter >= 12 && sparse
	for t := tierCount - 1; t >= 0; t-- {
		if !legible && (l.tiers[t].count == 0 || !l.figure) {
			continue
		}
		for e := range l.shownEdges.all() {
			if l.tierOf(e) != t {
				continue
			}
			if count := l.merged[e]; count > 0 && legible {
				l.writeOnEdge(e, "×"+words.Number(count), true)
			} else if text := look.label(e); text != "" && legible {
				l.writeOnEdge(e, text, true)
			} else if text != "" {
				l.crowdedOut++
			} else if weights && legible {
				l.writeOnEdge(e, cell(look.fallback, e), false)
			}
		}
	}
}

// writeOnEdge sets a label at the middle of an edge or, if that is taken, further along or alongside.
// A label that was not asked for tries less hard.
func (l *labeller) writeOnEdge(e int, text string, asked bool) {
	t := paint.Text{Color: l.theme.Faint, Edge: int32(e + 1)}
	usual := l.font
	if !l.toScale {
		usual.Size--
	}
	font, exact := l.fontFor(&l.edges, e, usual)
	t.Font = font
	if l.edges.highlighted(e) || l.edges.mappedAnswer || exact {
		t.Color = l.theme.Text
		t.Font.Bold = l.edges.highlighted(e)
	}
	if !l.legible(t.Font) {
		return
	}
	block := l.block(text, t.Font, exact)
	if len(block.Lines) == 0 {
		return
	}
	label := l.newEdgeLabel(e, block, t)
	if l.figure {
		l.gatherOnEdge(&label, asked)
		return
	}
	place, planned := l.plannedPlace(e, &label)
	if !planned {
		var overlap int
		place, overlap = l.freestPlace(&label, exact)
		if overlap > 0 && !exact {
			return
		}
	}
	l.writeEdgeLabel(&label, place, label.boxAt(place))
}

func (l *labeller) writeEdgeLabel(b *edgeLabel, place edgePlace, box Rect) {
	e, t := b.edge, b.style
	l.room.take(box)
	ground := l.groundAt(box.Centre())
	t.Color = l.inkFor(&l.edges, e, t.Color, ground)
	t.Along = place.along
	t.Halo = ground
	if place.side == 0 {
		l.canvas.Box(&paint.Box{Rect: box.Grown(0.5), Corner: 4, Fill: faded(ground, 0.94), Edge: t.Edge})
		t.Halo.A = 0
	}
	l.write(b.block, 1, box.Centre(), t)
	l.written.add(pick.Edge, e, box, false)
}

// edgeLabel is a block of text that can slide along its edge, and step off it to either side.
type edgeLabel struct {
	edge      int
	block     typeface.Block
	style     paint.Text
	path      paint.Path
	size      Point
	lineWidth float64
	covered   float64 // how much of the path its ends hide
	outward   float64 // the side that is outside a loop whose label belongs there, or 0
}

// edgePlace is how far along its edge a label lies, and on which side: 1 above, −1 below, or 0 on the line.
type edgePlace struct{ along, side float64 }

func (l *labeller) newEdgeLabel(e int, block typeface.Block, style paint.Text) edgeLabel {
	b := edgeLabel{edge: e, block: block, style: style, size: pt(block.Width, block.Height), covered: l.diameter}
	b.lineWidth = l.lineWidth(e, &l.sizes)
	b.path, _ = l.drawnPart(e, &l.view, &l.sizes, nil)
	if l.clipped(e) {
		b.covered = 0
	}
	if l.source[e] == l.target[e] && (l.clipped(e) || l.sized != nil || l.math) {
		tip := b.path.At(0.5).Sub(l.view.ToScreen(l.at(l.source[e])))
		b.outward = math.Copysign(1, tip.Dot(b.normal(0.5)))
	}
	return b
}

// normal points upwards from the edge: at its middle if it is one curve, and otherwise where the label is.
func (b *edgeLabel) normal(along float64) Point {
	step := 0.01
	if len(b.path) == 1 {
		along, step = 0.5, 0.05
	}
	normal := b.path.At(along + step).Sub(b.path.At(along - step)).Unit().Right()
	if normal.Y > 0 {
		return normal.Times(-1)
	}
	return normal
}

func (b *edgeLabel) boxAt(place edgePlace) Rect {
	normal := b.normal(place.along)
	aside := (math.Abs(normal.X)*(b.size.X+4)+math.Abs(normal.Y)*b.size.Y+b.lineWidth)/2 + 1
	centre := b.path.At(place.along).Add(normal.Times(place.side * aside))
	return paint.Around(centre, b.size.X+4, b.size.Y)
}

// sides returns the sides on which the label may lie, best first.
func (b *edgeLabel) sides() []float64 {
	if b.outward != 0 {
		return []float64{b.outward, 0}
	}
	normal := b.normal(0.5)
	hidden := min(b.size.X/math.Abs(normal.Y), b.size.Y/math.Abs(normal.X))
	visible := 2*b.path.At(0.5).Sub(b.path.At(1)).Length() - b.covered
	if hidden > 0.45*visible { // on the edge, it would hide most of it
		return []float64{1, -1}
	}
	return []float64{0, 1, -1}
}

// plannedPlace returns where the plan has an edge's label, if it can go there.
func (l *labeller) plannedPlace(e int, b *edgeLabel) (place edgePlace, free bool) {
	place, planned := l.planned.onEdge(e)
	if !planned || l.toScale {
		return place, planned
	}
	return place, slices.Contains(b.sides(), place.side) && l.room.overlap(b.boxAt(place).Grown(-2)) == 0
}

// clutter is the cost of a stop along an edge. On a crossing, a label could belong to either edge.
func (l *labeller) clutter(b *edgeLabel, stop float64) float64 {
	cost := 40 * math.Abs(stop-0.5)
	if b.outward == 0 {
		cost += float64(l.crossed().taken(b.boxAt(edgePlace{along: stop})))
	}
	return cost
}

// freestPlace returns the place where a label overlaps least, and the cells of room that it overlaps there.
func (l *labeller) freestPlace(b *edgeLabel, insist bool) (freest edgePlace, overlap int) {
	stops := []float64{0.5, 0.38, 0.62}
	slices.SortStableFunc(stops, func(s, t float64) int { return cmp.Compare(l.clutter(b, s), l.clutter(b, t)) })
	if insist {
		stops = append(stops, 0.28, 0.72, 0.2, 0.8)
	}
	overlap = math.MaxInt
	for _, side := range b.sides() {
		for _, stop := range stops {
			if taken := l.room.taken(b.boxAt(edgePlace{stop, side})); taken < overlap {
				freest, overlap = edgePlace{stop, side}, taken
			}
		}
	}
	return freest, overlap
}
