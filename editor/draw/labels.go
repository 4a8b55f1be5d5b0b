package draw

import (
	"cmp"
	"math"
	"sync"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

const (
	smallestFont = 8.5
	leading      = 1.2

	// With more than this in view, nothing is labelled but what the pointer is on.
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
	if l.mapped != nil && (l.answered || l.mapped.Has(i)) {
		return cell(l.mapped, i)
	}
	return cell(l.labels, i)
}

func (l *look) countLabels() (count int) {
	for i := range l.rows {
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
		if text := cmp.Or(cell(s.vertices.labels, v), cell(s.vertices.mapped, v), s.ids.ID(v)); len(text) > 3 {
			width = max(width, typeface.Font{Size: 13}.Width(oneLine(text, 24)))
			height = 10
		}
	}
	return width, height
}

// labeller gives out the room for labels, first come, first served.
type labeller struct {
	*frame
	canvas  paint.Canvas
	room    *room
	crossed func() *room // where the edges run
	font    typeface.Font
	wordy   bool // some labels are too long for any vertex
}

func (f *frame) paintLabels(c paint.Canvas) {
	size := min(max(7+f.diameter/4.5, 11), 14)
	l := labeller{frame: f, canvas: c, font: typeface.Font{Size: math.Round(2*size) / 2}}
	f.crowdedOut = 0
	if f.dots.count <= labelledVertices {
		width, _ := f.labelRoom()
		l.wordy = width > 34
		l.room = newRoom(f.view.screen(), !f.figure)
		if card, shown := f.legendCard(); shown {
			l.room.take(card)
		}
		l.crossed = sync.OnceValue(l.edgeRoom)
		l.labelVertices()
		l.labelEdges()
	} else if f.figure {
		f.crowdedOut = f.vertices.countLabels() + f.edges.countLabels()
	}
	l.labelHover()
}

func (l *labeller) lines(text string) []string {
	if l.figure {
		return lines(text, 40, 400)
	}
	return lines(text, 4, 40)
}

func blockSize(lines []string, font typeface.Font) (size Point) {
	for _, line := range lines {
		size = pt(max(size.X, font.Width(line)), size.Y+leading*font.Size)
	}
	return size
}

// write sets lines about a centre.
func (l *labeller) write(lines []string, centre Point, t paint.Text) {
	for i, line := range lines {
		fromMiddle := float64(i) - float64(len(lines)-1)/2
		t.Text = line
		t.At = centre.Add(pt(0, fromMiddle*leading*t.Font.Size))
		l.canvas.Text(&t)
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
		for e := range l.shownEdges.all() {
			curve := l.onScreen(e, &l.view)
			curve.Flatten(1, r.takeLine)
		}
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
	if hover.Part != netpadfmt.Vertices || !l.has(hover) || l.diameter >= 16 {
		return
	}
	lines := l.lines(cmp.Or(cell(l.vertices.labels, hover.Index), l.ids.ID(hover.Index)))
	size := blockSize(lines, l.font).Add(pt(14, 8))
	centre := l.view.ToScreen(l.Anchor(hover)).Sub(pt(0, l.radius(int32(hover.Index), l.sizes)+7+size.Y/2))
	centre = pt(max(min(centre.X, l.view.Width-size.X/2), size.X/2), max(centre.Y, size.Y/2))
	l.canvas.Box(&paint.Box{
		Rect:   paint.Around(centre, size.X, size.Y),
		Corner: 5,
		Fill:   l.theme.card,
		Rim:    l.theme.rule,
	})
	l.write(lines, centre, paint.Text{Font: l.font, Color: l.theme.Text})
}
