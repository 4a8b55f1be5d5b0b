package draw

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// outerLabel is a label that must go beside its vertex.
type outerLabel struct {
	node  paint.Node
	text  string
	given bool // rather than a stand-in id
}

// labelVertices writes the labels that fit inside their vertices, and then finds room for the others.
func (l *labeller) labelVertices() {
	var outer []outerLabel
	var n paint.Node
	for v := range l.shownVertices.all() {
		l.setNode(&n, v)
		if l.diameter >= 9 || n.Radius >= 6 {
			l.room.take(paint.Around(n.Centre, 1.6*n.Radius, 1.6*n.Radius))
		}
		text, given := l.vertexText(v)
		if inside, fits := l.textInside(&n, text); fits {
			l.writeInside(inside)
			text = ""
		}
		if l.vertices.answered && text == "" { // the answer is dealt with, so the label can go beside it
			text = cell(l.vertices.labels, v)
			given = true
		}
		if text != "" && (given || l.diameter >= 18) {
			outer = append(outer, outerLabel{n, text, given})
		}
	}
	if len(outer) > 0 {
		l.placeOuter(outer)
	}
}

// vertexText returns a vertex's label or else its id. An id that is a word counts as given.
func (l *labeller) vertexText(v int) (text string, given bool) {
	text = l.vertices.label(v)
	if text != "" || l.vertices.answered {
		return text, true
	}
	id := l.ids.ID(v)
	return id, slices.ContainsFunc([]byte(id), func(b byte) bool { return b > '9' })
}

// innerRadius is how much of each shape's radius a text can use.
var innerRadius = [...]float64{
	paint.Circle:   1,
	paint.Square:   1.05,
	paint.Diamond:  0.95,
	paint.Triangle: 0.78,
	paint.Hexagon:  1,
	paint.Star:     0.8,
	paint.Rounded:  1.05,
	paint.Ellipse:  1.2,
	paint.None:     1.2,
}

// textInside fits a short text within its vertex, shrinking it a little if need be.
func (l *labeller) textInside(n *paint.Node, text string) (t paint.Text, fits bool) {
	const longest = 48
	radius := n.Radius * innerRadius[n.Shape]
	if text == "" || radius < 6.5 || len(text) > longest || oneLine(text, longest) != text {
		return t, false
	}
	fitting := 1.8 * radius / math.Hypot(typeface.Font{Size: 1}.Width(text), 0.75)
	size := math.Floor(2*min(fitting, max(radius, 9.5), 16)) / 2
	// A name looks odd inside when its neighbours' names are outside, so only short ones are squeezed in.
	squeezedName := len([]rune(text)) > 2 && l.wordy && size < l.font.Size+2
	if size < smallestFont || squeezedName {
		return t, false
	}
	t = paint.Text{
		At:     n.Centre,
		Text:   text,
		Font:   typeface.Font{Size: size},
		Color:  l.theme.inkOn(n.Fill),
		Vertex: n.Vertex,
	}
	return t, true
}

// writeInside takes its text by value, so that only a text that fits is put on the heap.
func (l *labeller) writeInside(t paint.Text) { l.canvas.Text(&t) }

// placeOuter gives out the room beside the vertices: to prominent ones first, then by size and degree.
func (l *labeller) placeOuter(labels []outerLabel) {
	degrees := l.degrees()
	importance := func(o *outerLabel) float64 {
		v := int(o.node.Vertex - 1)
		weight := 1e3*o.node.Radius + math.Log1p(float64(degrees[v]))
		if l.prominent(v) {
			weight += 1e6
		}
		return weight
	}
	slices.SortStableFunc(labels, func(a, b outerLabel) int { return cmp.Compare(importance(&b), importance(&a)) })

	allowed := len(labels)
	spacing := 0.0
	if l.diameter < 9 && !l.insist {
		allowed = landmarks + int(l.diameter*l.diameter)
		spacing = 9 - l.diameter
	}
	for i := range labels {
		written := false
		if allowed > 0 {
			written = l.writeBeside(&labels[i], spacing)
		}
		if written {
			allowed--
		} else if labels[i].given {
			l.crowdedOut++
		}
	}
}

// offsetsBeside returns where the centre of a label of some size can lie from a node's, best first.
func offsetsBeside(n *paint.Node, size Point) [8]Point {
	gap := n.Radius + 3
	if n.Shape != paint.Circle {
		gap += 0.25 * n.Radius
	}
	across := gap + 1 + size.X/2
	down := gap + size.Y/2 - 0.5
	slantX, slantY := across-0.3*gap, down-0.3*gap
	return [...]Point{
		pt(0, down), pt(0, -down), pt(across, 0), pt(-across, 0),
		pt(slantX, slantY), pt(slantX, -slantY), pt(-slantX, slantY), pt(-slantX, -slantY),
	}
}

// writeBeside sets a label in the free place round its vertex that fewest edges cross.
func (l *labeller) writeBeside(o *outerLabel, spacing float64) bool {
	lines := l.lines(o.text)
	size := blockSize(lines, l.font)
	var best Rect
	least := math.Inf(1)
	for i, offset := range offsetsBeside(&o.node, size) {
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
	halo := faded(l.theme.Background, 0.88)
	l.write(lines, best.Centre(), paint.Text{Font: l.font, Color: l.theme.Text, Halo: halo, Vertex: o.node.Vertex})
	return true
}
