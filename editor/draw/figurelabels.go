package draw

import (
	"math"
	"slices"
	"sync"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/placer"
)

// The ranks in which a figure's labels are given room.
const (
	sidedRank  = iota // the file gives its side
	markedRank        // a result marks it
	vertexRank
	edgeRank
	unaskedRank // an id or a weight that stands in for a label, and is not missed
)

// keptPlace is what it is worth to a label in a figure to lie where the window has it.
const keptPlace = 1000

// figureLabels are the labels of a figure that may move. They are gathered, placed together, and then written.
type figureLabels struct {
	sheet  *placer.Sheet
	labels []*placer.Label
	write  []func(*placer.Spot) // for each label
}

func (g *figureLabels) add(label *placer.Label, write func(*placer.Spot)) {
	g.labels = append(g.labels, label)
	g.write = append(g.write, write)
}

// gapUnit is the length by which the gaps round labels are measured.
func (f *frame) gapUnit() float64 {
	if f.toScale {
		return f.natural
	}
	return 1
}

// beginFigure makes obstacles of the vertices.
func (l *labeller) beginFigure() {
	l.gathered = &figureLabels{sheet: placer.NewSheet(l.view.screen(), l.walls, l.gapUnit())}
	if l.dots.count <= labelledVertices {
		l.blockVertices()
	}
}

func (l *labeller) blockVertices() {
	var n paint.Node
	for v := range l.shownVertices.all() {
		l.setNode(&n, v)
		if invisible := n.Fill.A == 0 && n.Rim.A == 0; !n.Behind && !invisible {
			l.gathered.sheet.Block(obstacleOf(&n))
		}
	}
}

func obstacleOf(n *paint.Node) placer.Obstacle {
	box := n.Box()
	if !n.Round() && !n.Boxed() {
		box = paint.BoundsOf(n.Polygon())
	}
	return placer.Obstacle{Box: box.Grown(n.RimWidth / 2), Round: n.Round(), Vertex: n.Vertex}
}

// reserve keeps labels off a text that cannot move.
func (l *labeller) reserve(box Rect) {
	l.room.take(box)
	if l.gathered != nil {
		l.gathered.sheet.Block(placer.Obstacle{Box: box})
	}
}

// blocked reports whether, in a figure, a box touches a reserved text or any vertex but the one with a number from 1.
func (l *labeller) blocked(box Rect, own int32) bool {
	return l.gathered != nil && l.gathered.sheet.Blocked(box, own)
}

// clearPlaceOn returns where a text of some size can lie on a node, which in a figure must be clear of all else.
// A label whose side the file gives shifts rather than leave its vertex.
func (l *labeller) clearPlaceOn(n *paint.Node, centre, size Point) (place Point, found bool) {
	if !l.blocked(paint.Around(centre, size.X, size.Y), n.Vertex) {
		return centre, true
	}
	if l.side(int(n.Vertex-1)) != inside {
		return centre, false
	}
	box := n.Box()
	for _, share := range []float64{0.1, 0.2, 0.3, 0.4} {
		for _, way := range []Point{pt(0, -1), pt(0, 1), pt(-1, 0), pt(1, 0)} {
			place = centre.Add(pt(way.X*box.Width(), way.Y*box.Height()).Times(share))
			if !l.blocked(paint.Around(place, size.X, size.Y), n.Vertex) {
				return place, true
			}
		}
	}
	return centre, false
}

// finishFigure places and writes what was gathered, and counts what had no room.
func (l *labeller) finishFigure() {
	g := l.gathered
	g.sheet.Place(g.labels, l.leaders)
	for i, label := range g.labels {
		if label.Spot != nil {
			l.drawLeader(label.Spot.Leader)
			g.write[i](label.Spot)
		} else if label.Rank != unaskedRank {
			l.crowdedOut++
		}
	}
}

// markedVertices returns the vertices that a result points at, themselves or by an edge.
func (f *frame) markedVertices() (marked set) {
	for v := range f.shownVertices.all() {
		if f.vertices.highlighted(v) {
			marked.add(v, len(f.x))
		}
	}
	for e := range f.shownEdges.all() {
		if f.edges.highlighted(e) {
			marked.add(int(f.source[e]), len(f.x))
			marked.add(int(f.target[e]), len(f.x))
		}
	}
	return marked
}

// labelMarked names what a result marks in a figure that is too large for any other label, if that is little.
// Their labels have been counted as left out.
func (l *labeller) labelMarked() {
	const mostVertices = 200_000
	marked := l.markedVertices()
	if count := marked.count(); count == 0 || count > namedFigure || l.dots.count > mostVertices {
		return
	}
	l.blockVertices()
	l.crossed = sync.OnceValue(l.edgeRoom)
	var outer []outerLabel
	for v := range marked.all() {
		if _, folded := l.foldOf(v); folded || !l.shownVertices.has(v) {
			continue
		}
		if l.vertices.label(v) != "" {
			l.crowdedOut--
		}
		label := outerLabel{text: l.ownText(v), given: true}
		l.setNode(&label.node, v)
		outer = append(outer, label)
	}
	l.placeOuter(outer)
}

// gatherOuter takes the labels that go beside their vertices, the most important first. A large graph of mere dots
// has only its landmarks named.
func (l *labeller) gatherOuter(labels []outerLabel) {
	allowed := len(labels)
	if l.diameter < 9 && l.dots.count > growingFigure {
		allowed = landmarks + int(l.diameter*l.diameter)
	}
	marked := l.markedVertices()
	for i := range labels {
		o := &labels[i]
		rank := vertexRank
		switch {
		case !l.crop.Empty() && !l.crop.Contains(o.node.Centre):
			continue
		case o.side != automatic:
			rank = sidedRank
		case marked.has(int(o.node.Vertex - 1)):
			rank = markedRank
		case !o.given:
			rank = unaskedRank
		}
		if i < allowed || rank <= markedRank {
			l.gatherBeside(l.measureBeside(o), rank)
		} else if o.given {
			l.crowdedOut++
		}
	}
}

func (l *labeller) gatherBeside(b besideLabel, rank int) {
	if !l.legible(b.font) || len(b.Lines) == 0 {
		return
	}
	v := int(b.node.Vertex - 1)
	label := &placer.Label{Rank: rank, Vertex: b.node.Vertex, At: b.node.Centre}
	label.Near = func() []placer.Spot { return l.spotsBeside(&b) }
	if rank != unaskedRank {
		label.Far = func() []placer.Spot {
			return l.spotsAway(&b.node, pt(b.Width, b.Height), b.side, rank)
		}
	}
	l.gathered.add(label, func(spot *placer.Spot) {
		if spot.Leader.Drawn() {
			l.chosen.lead(v, spot.Choice)
		} else {
			l.chosen.choose(v, labelSide(spot.Choice))
		}
		l.writeAt(&b, spot.Box)
	})
}

// spotsBeside offers every side of a vertex or, if the file gives one, places along that side.
func (l *labeller) spotsBeside(b *besideLabel) (spots []placer.Spot) {
	own := obstacleOf(&b.node)
	for side := below; side < inside; side++ {
		if b.side != automatic && side != b.side {
			continue
		}
		box := paint.Around(b.boxOn(side).Centre(), b.Width, b.Height)
		way := box.Centre().Sub(b.node.Centre).Unit()
		for step := 0; step < 12 && own.Overlaps(box); step++ { // as on a star's point
			box = box.Moved(way.Times(0.04*b.node.Radius + b.unit/2))
		}
		spot := placer.Spot{Box: box, Cost: l.costBeside(b, side), Choice: int(side)}
		if side == l.planned.side(int(b.node.Vertex-1)) || side == b.side {
			spot.Cost -= keptPlace
		}
		spots = append(spots, spot)
		if side == b.side {
			spots = append(spots, slidAlong(spot, way.Right())...)
		}
	}
	return spots
}

// slidAlong returns copies of a spot that are moved either way, by up to half their size.
func slidAlong(spot placer.Spot, way Point) (slid []placer.Spot) {
	for _, share := range []float64{0.15, -0.15, 0.3, -0.3, 0.5, -0.5} {
		box := spot.Box.Moved(pt(way.X*spot.Box.Width(), way.Y*spot.Box.Height()).Times(share))
		slid = append(slid, placer.Spot{Box: box, Cost: 100 * math.Abs(share), Choice: spot.Choice})
	}
	return slid
}

// gatherOnEdge takes a label that goes on or along its edge.
func (l *labeller) gatherOnEdge(b *edgeLabel, asked bool) {
	middle := paint.Node{Centre: b.path.At(0.5)}
	if !l.crop.Empty() && !l.crop.Contains(middle.Centre) {
		return
	}
	stops := []float64{0.5, 0.38, 0.62}
	label := &placer.Label{Rank: unaskedRank, At: middle.Centre}
	if asked {
		stops = append(stops, 0.28, 0.72, 0.2, 0.8)
		label.Rank = edgeRank
		if l.edges.highlighted(b.edge) || l.edges.mappedAnswer {
			label.Rank = markedRank
		}
		label.Far = func() []placer.Spot { return l.spotsAway(&middle, b.size, automatic, edgeRank) }
	}
	var places []edgePlace
	for _, side := range b.sides() {
		for _, stop := range stops {
			places = append(places, edgePlace{stop, side})
		}
	}
	label.Near = func() []placer.Spot { return l.spotsAlong(b, places) }
	l.gathered.add(label, func(spot *placer.Spot) {
		if spot.Leader.Drawn() {
			l.writeEdgeLabel(b, edgePlace{0.5, 1}, spot.Box)
		} else {
			l.chosen.chooseOnEdge(b.edge, places[spot.Choice])
			l.writeEdgeLabel(b, places[spot.Choice], spot.Box)
		}
	})
}

// spotsAlong prices the places on an edge, which come with its best side first.
func (l *labeller) spotsAlong(b *edgeLabel, places []edgePlace) (spots []placer.Spot) {
	const otherSide = 200
	sides := b.sides()
	planned, _ := l.planned.onEdge(b.edge)
	for i, place := range places {
		cost := l.clutter(b, place.along) + otherSide*float64(slices.Index(sides, place.side))
		if place == planned {
			cost -= keptPlace
		}
		spots = append(spots, placer.Spot{Box: b.boxAt(place), Cost: cost, Choice: i})
	}
	return spots
}
