package draw

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// outerLabel is a label that must go beside its vertex.
type outerLabel struct {
	node  paint.Node
	text  string
	given bool      // rather than a stand-in id
	side  labelSide // that the file gives it
}

// labelVertices writes the labels that go inside their vertices, and then finds room for the others.
func (l *labeller) labelVertices() {
	var outer []outerLabel
	var n paint.Node
	for v := range l.shownVertices.all() {
		l.setNode(&n, v)
		if n.Boxed() && !n.Behind {
			l.room.take(n.Box().Grown(-1))
		} else if !n.Boxed() && (l.diameter >= 9 || n.Radius >= 6) {
			l.room.take(paint.Around(n.Centre, 1.6*n.Radius, 1.6*n.Radius))
		}
		if _, folded := l.foldOf(v); folded {
			continue
		}
		if l.boxed(v) || l.side(v) != automatic {
			outer = l.labelDrawnVertex(outer, v, &n)
		} else {
			outer = l.labelPlainVertex(outer, v, &n)
		}
	}
	if len(outer) > 0 {
		l.placeOuter(outer)
	}
}

// labelPlainVertex writes what fits inside a vertex, and appends what does not.
func (l *labeller) labelPlainVertex(outer []outerLabel, v int, n *paint.Node) []outerLabel {
	text, given := l.vertexText(v)
	side := l.planned.side(v)
	plannedOutside := side != automatic && side != inside && l.planned.natural && !l.vertices.mappedAnswer
	if !plannedOutside && l.writeInSymbol(n, text) {
		text = ""
	}
	if l.vertices.mappedAnswer && text == "" { // the answer is dealt with, so the label can go beside it
		text = cell(l.vertices.labels, v)
		given = true
	}
	if text != "" && (given || l.diameter >= 18) {
		return append(outer, outerLabel{node: *n, text: text, given: given})
	}
	return outer
}

// labelDrawnVertex is labelPlainVertex for a vertex with a box or a chosen side. Its own label keeps its place,
// and an answer goes where there is room.
func (l *labeller) labelDrawnVertex(outer []outerLabel, v int, n *paint.Node) []outerLabel {
	side := l.side(v)
	written := false
	if l.boxed(v) && (side == automatic || side == inside) {
		written = l.writeInBox(v, n)
	} else if side == inside {
		written = true
		font, exact := l.fontFor(&l.vertices, v, l.font)
		if !l.writeInSymbol(n, l.ownText(v)) && (exact || l.figure || n.Radius > 6) {
			written = l.writeOnNode(n, l.block(l.ownText(v), font, exact), 1, n.Centre, font, false)
		}
	}
	if !written && side == inside {
		l.crowdedOut++
	} else if !written {
		outer = append(outer, outerLabel{node: *n, text: l.ownText(v), given: true, side: side})
	}
	if answer := l.vertices.label(v); l.vertices.mappedAnswer && answer != "" {
		if written || !l.writeInSymbol(n, answer) {
			outer = append(outer, outerLabel{node: *n, text: answer, given: true})
		}
	}
	return outer
}

// vertexText returns a vertex's label or else its id. An id counts as given if it is a word, and in a picture
// that names every vertex.
func (l *labeller) vertexText(v int) (text string, given bool) {
	text = l.vertices.label(v)
	if text != "" || l.vertices.mappedAnswer {
		return text, true
	}
	id := l.ids.ID(v)
	isWord := slices.ContainsFunc([]byte(id), func(b byte) bool { return b > '9' })
	return id, isWord || l.figure && l.dots.count <= namedFigure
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

// writeInSymbol writes a short text within its vertex if it fits, shrinking it a little unless its size is given.
func (l *labeller) writeInSymbol(n *paint.Node, text string) (fits bool) {
	const longest = 48
	v := int(n.Vertex - 1)
	radius := n.Radius * innerRadius[n.Shape]
	font, exact := l.fontFor(&l.vertices, v, l.font)
	if text == "" || radius < 6.5 && !exact || len(text) > longest || oneLine(text, longest) != text {
		return false
	}
	ems := typeface.Font{Size: 1, Math: l.math}.Width(text)
	tall := 0.75
	if l.math && strings.Contains(text, "$") {
		tall += max(typeface.Font{Size: 1, Math: true}.Block(text, 0).Height-typeface.Leading, 0)
	}
	fitting := 1.8 * radius / math.Hypot(ems, tall)
	switch {
	case l.vertices.labelSize(v) > 0:
		fits = font.Size <= 1.1*fitting
	case exact:
		fits = fitting >= 0.7*font.Size
		font.Size = min(font.Size, fitting)
	default:
		font.Size = math.Floor(2*min(fitting, max(radius, 9.5), 16)) / 2
		// A name looks odd inside when its neighbours' names are outside, so only short ones are squeezed in.
		isName := len([]rune(text)) > 2 && l.lineLimit(text, 0) == 0
		fits = font.Size >= smallestFont && !(isName && l.wordy && font.Size < l.font.Size+2)
	}
	if fits {
		line := typeface.Block{Lines: []typeface.Line{{Text: text}}, Width: ems * font.Size, Height: font.Size}
		return l.writeOnNode(n, line, 1, n.Centre, font, true)
	}
	return false
}

// placeOuter gives out the room beside the vertices: to labels whose place is settled, and then to the others.
// Among each, prominent vertices come first, and then the rest by size and degree.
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

	if l.figure {
		l.gatherOuter(labels)
		return
	}
	labels = slices.DeleteFunc(labels, l.writeOnChosenSide)
	if l.diameter >= 9 || l.toScale {
		labels = slices.DeleteFunc(labels, l.writeAsPlanned)
		labels = slices.DeleteFunc(labels, l.writeLedAsPlanned)
	}

	allowed := len(labels)
	spacing := 0.0
	if l.diameter < 9 {
		allowed = landmarks + int(l.diameter*l.diameter)
		spacing = 9 - l.diameter
	}
	for i := range labels {
		if allowed > 0 && l.writeBeside(&labels[i], spacing) {
			allowed--
		}
	}
}

// offsetBeside returns where the centre of a label of some size lies from a node's, given the size of a unit.
func offsetBeside(n *paint.Node, size Point, side labelSide, unit float64) Point {
	gap := pt(n.Radius+3*unit, n.Radius+3*unit)
	slant := 0.3
	switch {
	case n.Boxed():
		gap = n.Half.Add(pt(3*unit, 3*unit))
		if n.Rectangular() {
			slant = 0.05
		}
	case n.Shape != paint.Circle:
		gap = gap.Add(pt(0.25*n.Radius, 0.25*n.Radius))
	}
	across := gap.X + unit + size.X/2
	down := gap.Y + size.Y/2 - unit/2
	slantX, slantY := across-slant*gap.X, down-slant*gap.Y
	return [...]Point{
		pt(0, down), pt(0, -down), pt(across, 0), pt(-across, 0),
		pt(slantX, slantY), pt(slantX, -slantY), pt(-slantX, slantY), pt(-slantX, -slantY),
	}[side-below]
}

// besideLabel is an outer label, measured.
type besideLabel struct {
	*outerLabel
	typeface.Block
	font  typeface.Font
	exact bool
	unit  float64
}

func (l *labeller) measureBeside(o *outerLabel) besideLabel {
	b := besideLabel{outerLabel: o, unit: l.gapUnit()}
	b.font, b.exact = l.fontFor(&l.vertices, int(o.node.Vertex-1), l.font)
	b.Block = l.block(o.text, b.font, b.exact)
	return b
}

func (b *besideLabel) boxOn(side labelSide) Rect {
	offset := offsetBeside(&b.node, pt(b.Width, b.Height), side, b.unit)
	return paint.Around(b.node.Centre.Add(offset), b.Width, b.Height-3*b.unit)
}

// writeOnChosenSide deals with a label whose side the file gives. Only from afar is it left out for lack of room.
func (l *labeller) writeOnChosenSide(o outerLabel) (dealtWith bool) {
	if o.side == automatic {
		return false
	}
	b := l.measureBeside(&o)
	if b.exact || l.diameter >= 12 || l.room.overlap(b.boxOn(o.side).Grown(4)) == 0 {
		l.writeOn(&b, o.side)
	}
	return true
}

// writeAsPlanned writes a label where the plan has it, if that is free. In a drawing to scale it is as free as ever.
func (l *labeller) writeAsPlanned(o outerLabel) (written bool) {
	v := int(o.node.Vertex - 1)
	side := l.planned.side(v)
	if side == automatic || side == inside {
		return false
	}
	b := l.measureBeside(&o)
	alreadyUsed := l.chosen.side(v) == side
	if alreadyUsed || !l.toScale && l.room.overlap(b.boxOn(side).Grown(-1)) > 0 {
		return false
	}
	l.writeOn(&b, side)
	return true
}

// writeBeside sets a label in the free place round its vertex that fewest edges cross.
func (l *labeller) writeBeside(o *outerLabel, spacing float64) bool {
	b := l.measureBeside(o)
	best := automatic
	least := math.Inf(1)
	for side := below; side < inside; side++ {
		if cost := l.costBeside(&b, side); cost < least && l.room.taken(b.boxOn(side).Grown(spacing)) == 0 {
			best, least = side, cost
		}
	}
	if best != automatic {
		l.writeOn(&b, best)
	}
	return best != automatic
}

// costBeside prefers the sides in their order, and above all those that few edges cross.
func (l *labeller) costBeside(b *besideLabel, side labelSide) float64 {
	return float64(side-below) + float64(l.crossed().taken(b.boxOn(side)))
}

func (l *labeller) writeOn(b *besideLabel, side labelSide) {
	l.chosen.choose(int(b.node.Vertex-1), side)
	if l.legible(b.font) && len(b.Lines) > 0 {
		l.writeAt(b, b.boxOn(side))
	}
}

func (l *labeller) writeAt(b *besideLabel, box Rect) {
	v := int(b.node.Vertex - 1)
	ground := l.groundAt(box.Centre())
	t := paint.Text{Font: b.font, Color: l.inkFor(&l.vertices, v, l.theme.Text, ground), Vertex: b.node.Vertex}
	t.Halo = faded(ground, 0.88)
	l.room.take(box.Grown(b.unit))
	l.write(b.Block, 1, box.Centre(), t)
	l.written.add(pick.Vertex, v, box, false)
}
