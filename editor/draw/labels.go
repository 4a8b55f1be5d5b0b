package draw

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/typeface"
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
			width, height = max(width, typeface.Font{Size: 13}.Width(oneLine(text, 24))), 10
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
	l := labeller{frame: f, canvas: c, font: typeface.Font{Size: math.Round(2*min(max(7+f.diameter/4.5, 11), 14)) / 2}}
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
		t.Text, t.At = line, centre.Add(pt(0, (float64(i)-float64(len(lines)-1)/2)*leading*t.Font.Size))
		l.canvas.Text(&t)
	}
}

// outsider is a vertex whose label must go beside it.
type outsider struct {
	node  paint.Node
	text  string
	given bool // rather than a stand-in id
}

func (l *labeller) labelVertices() {
	var outsiders []outsider
	var n paint.Node
	for v := range l.shownVertices.all() {
		l.dress(&n, v)
		if l.diameter >= 9 || n.Radius >= 6 {
			l.room.take(paint.Around(n.Centre, 1.6*n.Radius, 1.6*n.Radius))
		}
		text, given := l.vertices.label(v), true
		if text == "" && !l.vertices.answered {
			// An id that is a word is as good as a label.
			text = l.ids.ID(v)
			given = slices.ContainsFunc([]byte(text), func(b byte) bool { return b > '9' })
		}
		if text != "" && l.writeInside(&n, text) {
			text = ""
		}
		if name := cell(l.vertices.labels, v); l.vertices.answered && text == "" {
			text, given = name, true
		}
		if text != "" && (given || l.diameter >= 18) {
			outsiders = append(outsiders, outsider{n, text, given})
		}
	}
	if len(outsiders) == 0 {
		return
	}

	degrees := l.degrees()
	importance := func(o *outsider) float64 {
		v := int(o.node.Vertex - 1)
		weight := 1e3*o.node.Radius + math.Log1p(float64(degrees[v]))
		if l.prominent(v) {
			weight += 1e6
		}
		return weight
	}
	slices.SortStableFunc(outsiders, func(a, b outsider) int { return cmp.Compare(importance(&b), importance(&a)) })
	most, spacing := len(outsiders), 0.0
	if l.diameter < 9 && !l.insist {
		most, spacing = landmarks+int(l.diameter*l.diameter), 9-l.diameter
	}
	for i := range outsiders {
		if most > 0 && l.writeBeside(&outsiders[i], spacing) {
			most--
		} else if outsiders[i].given {
			l.crowdedOut++
		}
	}
}

// writeInside sets a short text within its vertex, shrinking it a little if need be.
func (l *labeller) writeInside(n *paint.Node, text string) bool {
	radius := n.Radius * [...]float64{paint.Circle: 1, paint.Square: 1.05, paint.Diamond: 0.95, paint.Triangle: 0.78, paint.Hexagon: 1, paint.Star: 0.8}[n.Shape]
	if radius < 6.5 || len(text) > 48 {
		return false
	}
	t := paint.Text{At: n.Centre, Text: oneLine(text, 48), Font: typeface.Font{Size: 1}, Color: l.theme.inkOn(n.Fill), Vertex: n.Vertex}
	fitting := 1.8 * radius / math.Hypot(t.Font.Width(t.Text), 0.75)
	t.Font.Size = math.Floor(2*min(fitting, max(radius, 9.5), 16)) / 2
	// A name looks odd inside when its neighbours' names are outside, so only short ones are squeezed in.
	if t.Font.Size < smallestFont || t.Text != text || len([]rune(text)) > 2 && l.wordy && t.Font.Size < l.font.Size+2 {
		return false
	}
	l.canvas.Text(&t)
	return true
}

// writeBeside sets a label in the free place round its vertex that fewest edges cross.
func (l *labeller) writeBeside(o *outsider, spacing float64) bool {
	lines := l.lines(o.text)
	size := blockSize(lines, l.font)
	gap := o.node.Radius + 3
	if o.node.Shape != paint.Circle {
		gap += 0.25 * o.node.Radius
	}
	across, down := gap+1+size.X/2, gap+size.Y/2-0.5
	slantX, slantY := across-0.3*gap, down-0.3*gap
	var best Rect
	least := math.Inf(1)
	for i, offset := range [...]Point{
		pt(0, down), pt(0, -down), pt(across, 0), pt(-across, 0),
		pt(slantX, slantY), pt(slantX, -slantY), pt(-slantX, slantY), pt(-slantX, -slantY),
	} {
		box := paint.Around(o.node.Centre.Add(offset), size.X, size.Y-3)
		cost := float64(i) + float64(l.crossed().taken(box))
		if overlap := l.room.taken(box.Grown(spacing)); overlap > 0 {
			if !l.insist || !o.given {
				continue
			}
			cost += 1e3 * float64(overlap)
		}
		if cost < least {
			best, least = box, cost
		}
	}
	if math.IsInf(least, 1) {
		return false
	}
	l.room.take(best.Grown(1))
	l.write(lines, best.Centre(), paint.Text{Font: l.font, Color: l.theme.Text, Halo: faded(l.theme.Background, 0.88), Vertex: o.node.Vertex})
	return true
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
			r.take(Rect{Min: at.Sub(pt(1.1*l.diameter, 0.3*l.diameter+16)), Max: at.Add(pt(0.22*l.diameter+24, -0.3*l.diameter))})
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
	l.canvas.Box(&paint.Box{Rect: paint.Around(centre, size.X, size.Y), Corner: 5, Fill: l.theme.card, Rim: l.theme.rule})
	l.write(lines, centre, paint.Text{Font: l.font, Color: l.theme.Text})
}
