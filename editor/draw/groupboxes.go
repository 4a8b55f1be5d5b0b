package draw

import (
	"image/color"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
)

// The sizes of a group's parts, in units.
const (
	titleIndent = 10.0
	countFont   = 11.0 // of the line that says what a collapsed group holds
	cardPadding = 10.0
	cardStack   = 4.0 // how far the card behind a collapsed group's own sticks out
)

// toggleSide is the size on screen of the button that collapses or expands a group.
const toggleSide = 13.0

// shownGroup is an open group in view.
type shownGroup struct {
	index  int
	box    Rect        // on screen
	ground color.NRGBA // its fill over what lies under it
}

// groupsIn returns the open groups in a view that are large enough to see, outer ones first.
func (s *Scene) groupsIn(view View) (shown []shownGroup) {
	boxes := s.groupBoxes()
	grounds := make([]color.NRGBA, len(boxes))
	for _, i := range s.outerFirst {
		grounds[i] = s.theme.Background
		if parent := s.groups[i].parent; parent != drawn.NoGroup {
			grounds[i] = grounds[parent]
		}
		grounds[i] = over(s.groups[i].fill, grounds[i])
		if box := view.rectToScreen(boxes[i]); !box.Empty() && box.Width() > 4 && box.Overlaps(view.screen()) {
			shown = append(shown, shownGroup{int(i), box, grounds[i]})
		}
	}
	return shown
}

// groundAt returns the colour behind the graph at a screen point.
func (f *frame) groundAt(p Point) color.NRGBA {
	const mostSearched = 300
	for _, g := range slices.Backward(f.openGroups[:min(len(f.openGroups), mostSearched)]) {
		if g.box.Contains(p) {
			return g.ground
		}
	}
	return f.theme.Background
}

// groupCorner stops growing where it would push the toggle out.
func (z *sizes) groupCorner() float64 { return min(8*z.natural, 14) }

func (f *frame) paintGroups(c paint.Canvas) {
	for _, g := range f.openGroups {
		fill := f.groups[g.index].fill
		c.Box(&paint.Box{Rect: g.box, Corner: f.groupCorner(), Fill: fill, Rim: f.theme.groupRim(fill)})
	}
	// A second card behind a collapsed group's own says that there is more inside.
	f.eachCard(func(_ int, card *paint.Node) {
		offset := cardStack * f.card * f.unit
		behind := card.Box().Moved(pt(offset, offset))
		c.Box(&paint.Box{Rect: behind, Corner: card.Corner, Fill: card.Fill, Rim: faded(card.Rim, 0.6)})
	})
}

// eachCard visits the collapsed groups in view.
func (f *frame) eachCard(visit func(group int, card *paint.Node)) {
	for i := 0; f.folds > 0 && i < len(f.groups); i++ {
		if v := int(f.groups[i].standIn); v >= 0 && f.shownVertices.has(v) {
			var card paint.Node
			f.setNode(&card, v)
			visit(i, &card)
		}
	}
}

// cardColors returns the fill and rim of a collapsed group, which is ringed if anything in it is highlighted.
func (a *appearance) cardColors(group int) (fill, rim color.NRGBA) {
	g := &a.groups[group]
	fill = over(g.fill, a.theme.Background)
	if g.highlights.total > 0 {
		return tint.Mix(fill, g.highlights.colors[0], 0.12), g.highlights.colors[0]
	}
	return fill, tint.Mix(over(a.theme.groupRim(g.fill), fill), a.theme.Text, 0.25)
}

func (g *group) contents() string { return words.Count(g.vertices, "vertex") }

// cardSize returns the size of a collapsed group, in graph coordinates.
func (s *Scene) cardSize(group int) Point {
	title := s.titles[group]
	count := typeface.Font{Size: countFont * s.unit}.Block(s.groups[group].contents(), 0)
	width := max(title.Width, count.Width) + 2*(cardPadding+toggleSide)*s.unit
	return pt(width, title.Height+count.Height+2*cardPadding*s.unit)
}

// labelCard writes on a collapsed group its label, its size and what an answer says of its contents.
func (l *labeller) labelCard(group int, card *paint.Node) {
	g := &l.groups[group]
	unit := l.card * l.unit
	title := paint.Text{Font: extent.TitleFont(unit, l.math), Color: l.theme.inkOn(card.Fill), Vertex: card.Vertex}
	count := title
	count.Font = typeface.Font{Size: countFont * unit}
	count.Color = tint.Mix(title.Color, card.Fill, 0.3)
	if !l.legible(count.Font) {
		return
	}
	l.write(l.titles[group], l.card, card.Centre.Sub(pt(0, typeface.Leading*count.Font.Size/2)), title)
	l.write(count.Font.Block(g.contents(), 0), 1, card.Centre.Add(pt(0, l.titles[group].Height*l.card/2)), count)

	box := card.Box().Grown(-cardPadding * unit)
	left := box.Min.X
	for i, ink := range g.answers.colors {
		right := left + box.Width()*float64(g.answers.counts[i])/float64(g.answers.total)
		bar := Rect{Min: pt(left, box.Max.Y+2*unit), Max: pt(right, box.Max.Y+6*unit)}
		l.canvas.Box(&paint.Box{Rect: bar, Fill: ink})
		left = right
	}
	at := card.Box().Min
	for i, ink := range g.highlights.colors {
		at.X += 8
		at.X += l.paintTag(l.canvas, at, paint.Start, words.Number(g.highlights.counts[i]), ink) - 6
		l.reserve(paint.Spanning(card.Box().Min.Sub(pt(0, 10)), at.Add(pt(8, 10))))
	}
}

// titleBar returns the part of an open group's box on screen that holds its label.
func (s *Scene) titleBar(g shownGroup, z *sizes) Rect {
	height := max(s.titleHeight(g.index)*z.zoom+drawn.GroupPadding/2*z.natural, toggleSide)
	return Rect{Min: g.box.Min, Max: pt(g.box.Max.X, min(g.box.Min.Y+height, g.box.Max.Y))}
}

// labelGroups writes the titles of the open groups. One that is too small to read is set larger, above its box.
func (l *labeller) labelGroups() {
	const small = 11.0
	for _, g := range l.openGroups {
		block := l.titles[g.index]
		zoom := min(l.zoom, l.card)
		t := paint.Text{Font: extent.TitleFont(zoom*l.unit, l.math), Align: paint.Start}
		t.Color = l.theme.readable(tint.Mix(l.theme.Text, l.theme.Faint, 0.5), g.ground, true)
		start := pt(g.box.Min.X+titleIndent*l.natural, l.titleBar(g, &l.sizes).Centre().Y)
		enlarged := t.Font.Size < 7.5 && !l.toScale
		if enlarged {
			zoom *= small / t.Font.Size
			t.Font.Size = small
			start = g.box.Min.Add(pt(2, -block.Height*zoom/2-1))
			t.Halo = l.groundAt(start)
		}
		place := paint.Around(start.Add(pt(block.Width*zoom/2, 0)), block.Width*zoom, block.Height*zoom)
		crowded := g.box.Width() < 30 || l.room.overlap(place) > 0 || l.blocked(place, 0)
		if block.Width == 0 || !l.legible(t.Font) || enlarged && crowded {
			continue
		}
		l.reserve(place)
		l.write(block, zoom, start, t)
	}
}

// toggleOn returns the button at the top right of a group's box on screen, if the box is large enough for one.
func toggleOn(box Rect) (button Rect, shown bool) {
	const inset = 5 + toggleSide/2
	centre := pt(math.Round(box.Max.X-inset)+0.5, math.Round(box.Min.Y+inset)+0.5)
	return paint.Around(centre, toggleSide, toggleSide), box.Width() > 4*toggleSide && box.Height() > 2*toggleSide
}
