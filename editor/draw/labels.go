package draw

import (
	"cmp"
	"image/color"
	"math"
	"strings"
	"sync"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

const (
	smallestFont = 8.5

	// Text that scales with the drawing is left out of the window beyond these sizes.
	tinyFont, hugeFont = 3.5, 1500

	// With more than this in view, nothing is labelled but what the pointer is on or, in a figure, a result marks.
	labelledVertices, labelledEdges = 4000, 1200

	// landmarks is how many vertices are named while they are mere dots.
	landmarks = 36
)

func cell(c *graph.Column, row int) string {
	if c == nil {
		return ""
	}
	return formatCell(c.At(row))
}

// label returns the text that the style gives a vertex or an edge, if any.
func (l *look) label(i int) string {
	if l.mapped != nil && (l.mappedAnswer || l.mapped.Has(i)) {
		return cell(l.mapped, i)
	}
	return cell(l.labels, i)
}

func (l *look) countLabels(shown set) (count int) {
	for i := range shown.all() {
		if l.label(i) != "" {
			count++
		}
	}
	return count
}

// labelRoom estimates the width, and the height under a vertex, that labels need at the edge of a view.
func (s *Scene) labelRoom() (width, height float64) {
	if len(s.x) > labelledVertices {
		return 0, 0
	}
	for v := range s.x {
		if s.boxed(v) || s.unseenVertices.has(v) {
			continue
		}
		if text := cmp.Or(cell(s.vertices.labels, v), cell(s.vertices.mapped, v), s.ids.ID(v)); len(text) > 3 {
			width = max(width, typeface.Font{Size: 13, Math: s.math}.Width(oneLine(text, s.lineLimit(text, 24))))
			height = 10
		}
	}
	return width, height
}

// labeller gives out the room for labels. In the window that is first come, first served.
type labeller struct {
	*frame
	canvas  paint.Canvas
	room    *room
	crossed func() *room // where the edges run
	font    typeface.Font
	wordy   bool // some labels are too long for any vertex

	gathered *figureLabels // nil in the window
}

func (f *frame) paintLabels(c paint.Canvas) {
	if f.lettering != nil {
		f.lettering.Replay(c)
	} else {
		f.placeLabels(c)
	}
}

func (f *frame) placeLabels(c paint.Canvas) {
	size := min(max(7+f.diameter/4.5, 11), 14)
	l := labeller{frame: f, canvas: c, font: typeface.Font{Size: math.Round(2*size) / 2, Math: f.math}}
	if f.toScale {
		l.font.Size = drawn.FontSize * f.natural
	}
	f.crowdedOut = 0
	f.written = &writtenLabels{view: f.view}
	f.chosen = &labelPlan{zoom: f.zoom, natural: f.diameter >= drawn.DefaultSize || f.toScale}
	if f.plannable() {
		f.chosen.sides = make([]labelSide, len(f.x))
		f.chosen.edges = map[int]edgePlace{}
		f.chosen.leaders = map[int]int{}
	}
	if f.figure {
		l.beginFigure()
	}
	few := f.dots.count <= labelledVertices
	if few || f.sized != nil || f.figure {
		l.room = newRoom(f.view.screen(), !f.figure)
		if card, shown := f.legendCard(); shown {
			l.room.take(card)
		}
		l.writeNotes()
		l.labelGroups()
		l.eachCard(l.labelCard)
	}
	if f.unlabelled {
		return
	}
	if few {
		width, _ := f.labelRoom()
		l.wordy = width > 34
		l.crossed = sync.OnceValue(l.edgeRoom)
		f.followPlan()
		l.labelVertices()
		l.labelEdges()
	} else if f.figure {
		f.crowdedOut = f.vertices.countLabels(f.shownVertices) + f.edges.countLabels(f.shownEdges)
		l.labelMarked()
	}
	if f.figure {
		l.finishFigure()
	}
	l.labelHover()
}

func (l *labeller) legible(font typeface.Font) bool {
	return (font.Size >= tinyFont || l.figure && font.Size > 0.1) && font.Size <= hugeFont
}

// fontFor returns the font of a vertex's or an edge's label, and whether it scales exactly with the drawing.
func (l *labeller) fontFor(of *look, i int, usual typeface.Font) (font typeface.Font, exact bool) {
	if size := of.labelSize(i); size > 0 {
		usual.Size = size * l.zoom
		return usual, true
	}
	return usual, l.toScale
}

// inkFor returns the colour of a label on some ground.
func (l *labeller) inkFor(of *look, i int, usual, ground color.NRGBA) color.NRGBA {
	if of.labelColors != nil && of.labelColors[i].A != 0 {
		return l.readable(of.labelColors[i], ground)
	}
	return l.theme.readable(usual, ground, true)
}

// readable keeps the colour that the file gives a text, if need be against the odds, unless the ground is not
// the one that it was chosen for.
func (l *labeller) readable(ink, ground color.NRGBA) color.NRGBA {
	return l.theme.readable(ink, ground, l.theme.dark() || l.muted)
}

// lineLimit returns the characters at which a line is cut short. Maths would not survive that.
func (s *Scene) lineLimit(text string, usual int) int {
	if s.math && strings.Contains(text, "$") {
		return 400
	}
	return usual
}

// block measures a label. In the window, a long one is cut short unless it is part of a drawing to scale.
func (l *labeller) block(text string, font typeface.Font, exact bool) typeface.Block {
	switch {
	case exact:
		return font.Block(text, 0)
	case l.figure:
		return font.Block(strings.Join(lines(text, 40, 400), "\n"), 0)
	}
	return font.Block(strings.Join(lines(text, 4, l.lineLimit(text, 40)), "\n"), 0)
}

// write sets a block about a point, magnified by a zoom that t's font has already.
func (l *labeller) write(block typeface.Block, zoom float64, at Point, t paint.Text) {
	for _, line := range block.Lines {
		if line.Text != "" {
			t.Text = line.Text
			t.At = at.Add(pt(0, line.Y*zoom))
			l.canvas.Text(&t)
		}
	}
}

func (f *frame) edgesInView() (all crowd) {
	for _, c := range f.tiers {
		all.add(c)
	}
	return all
}

// edgeRoom marks where the edges run, if they are few enough to be avoided, and where marks may come.
func (l *labeller) edgeRoom() *room {
	r := newRoom(l.view.screen(), false)
	if l.edgesInView().count <= labelledEdges {
		var path paint.Path
		for e := range l.shownEdges.all() {
			path = l.onScreen(e, &l.view, path)
			path.Flatten(1, r.takeLine)
			if l.edges.highlighted(e) { // hiding an answer costs more
				path.Flatten(1, r.takeBand)
			}
		}
	}
	for _, g := range l.openGroups {
		const thick = 3 // a border counts for more than an edge
		b := g.box
		r.take(paint.Spanning(b.Min, pt(b.Max.X, b.Min.Y-thick)))
		r.take(paint.Spanning(b.Min, pt(b.Min.X-thick, b.Max.Y)))
		r.take(paint.Spanning(b.Max, pt(b.Min.X, b.Max.Y+thick)))
		r.take(paint.Spanning(b.Max, pt(b.Max.X+thick, b.Min.Y)))
	}
	// Badges and loops sit on the vertices' shoulders. Keeping all of those clear, used or not, stops
	// the labels from jumping between the steps of an animation.
	if len(l.overlay.Marks)+len(l.overlay.Key) > 0 {
		for v := range l.shownVertices.all() {
			at := l.view.ToScreen(l.at(int32(v)))
			topLeft := at.Sub(pt(1.1*l.diameter, 0.3*l.diameter+16))
			bottomRight := at.Add(pt(0.22*l.diameter+24, -0.3*l.diameter))
			r.take(Rect{Min: topLeft, Max: bottomRight})
		}
	}
	return r
}

// labelHover names the vertex under the pointer when it is too small to carry its own name.
func (l *labeller) labelHover() {
	hover := l.overlay.Hover
	if hover.Part != netpadfmt.Vertices || !l.has(hover) || l.diameter >= 16 || l.hiddenVertices.has(hover.Index) {
		return
	}
	font := typeface.Font{Size: max(l.font.Size, 11), Math: l.math}
	text := cmp.Or(cell(l.vertices.labels, hover.Index), l.ids.ID(hover.Index))
	block := l.block(text, font, false)
	if _, folded := l.foldOf(hover.Index); folded || len(block.Lines) == 0 {
		return
	}
	var n paint.Node
	l.setOutline(&n, int32(hover.Index), &l.view, &l.sizes)
	size := pt(block.Width+14, block.Height+8)
	centre := pt(n.Centre.X, n.Box().Min.Y-7-size.Y/2)
	centre = pt(max(min(centre.X, l.view.Width-size.X/2), size.X/2), max(centre.Y, size.Y/2))
	l.canvas.Box(&paint.Box{
		Rect:   paint.Around(centre, size.X, size.Y),
		Corner: 5,
		Fill:   l.theme.card,
		Rim:    l.theme.rule,
	})
	l.write(block, 1, centre, paint.Text{Font: font, Color: l.theme.Text})
}
