package draw

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// grouping is the drawing's groups. While a group is collapsed, one of its vertices stands in for it: that vertex
// takes the group's place, look and edges, so that it is culled, indexed and joined like any other.
type grouping struct {
	groups     []group
	outerFirst []int32
	groupOf    []int32 // the innermost group of each vertex

	folds      int         // collapsed groups that can be seen
	foldedInto []int32     // the outermost collapsed group of each vertex; nil if there is none
	diverted   set         // the edges with an end in a collapsed group
	standIns   map[int]int // for a diverted edge that is left out, the like one that is drawn
	merged     map[int]int // for an edge that stands in for others, how many it shows
}

type group struct {
	drawn.Group
	parent int32
	fill   color.NRGBA
	fold   int32 // the outermost collapsed group that is or holds this one
	frame  int32 // the vertex on which edges to the group itself end, or −1

	// What a collapsed group shows.
	standIn    int32 // −1 if there is no vertex in it to see
	vertices   int
	highlights tally
	answers    tally
}

// tally counts vertices and edges by their colour, of which it tells apart only the first few.
type tally struct {
	colors []color.NRGBA
	counts []int
	total  int
}

func (t *tally) add(c color.NRGBA) {
	const most = 16
	i := slices.Index(t.colors, c)
	if i < 0 && len(t.colors) == most {
		i = nearestColor(t.colors, c)
	} else if i < 0 {
		i = len(t.colors)
		t.colors = append(t.colors, c)
		t.counts = append(t.counts, 0)
	}
	t.counts[i]++
	t.total++
}

func nearestColor(among []color.NRGBA, c color.NRGBA) int {
	apart := func(d color.NRGBA) float64 {
		return math.Abs(float64(c.R)-float64(d.R)) + math.Abs(float64(c.G)-float64(d.G)) +
			math.Abs(float64(c.B)-float64(d.B))
	}
	nearer := func(a, b color.NRGBA) int { return cmp.Compare(apart(a), apart(b)) }
	return slices.Index(among, slices.MinFunc(among, nearer))
}

// note counts what a style or an answer says of a vertex or an edge inside the group.
func (g *group) note(l *look, i int) {
	switch c, colored := l.color(i); {
	case l.highlighted(i):
		g.highlights.add(c)
	case colored && l.inAnswer.has(i):
		g.answers.add(c)
	}
}

func (a *appearance) readGroups(g *graph.Graph, groups []drawn.Group) {
	if len(groups) == 0 {
		return
	}
	nesting := drawn.Nest(g, groups)
	a.groupOf = nesting.GroupOf
	a.outerFirst = outerFirst(nesting.Parent)
	a.groups = make([]group, len(groups))
	frames := nesting.Frames(g, groups)
	collapsed := false
	for _, i := range a.outerFirst {
		next := group{Group: groups[i], parent: nesting.Parent[i], fold: drawn.NoGroup, frame: frames[i], standIn: -1}
		next.fill = a.theme.groupFill(next.Color)
		if next.parent != drawn.NoGroup {
			next.fold = a.groups[next.parent].fold
		}
		if next.Collapsed && next.fold == drawn.NoGroup {
			next.fold = i
			collapsed = true
		}
		a.groups[i] = next
	}
	if collapsed {
		a.foldVertices()
		a.foldEdges()
		a.dressStandIns()
	}
}

// outerFirst orders a forest breadth first.
func outerFirst(parents []int32) (order []int32) {
	children := make([][]int32, len(parents))
	for i, parent := range parents {
		if parent == drawn.NoGroup {
			order = append(order, int32(i))
		} else {
			children[parent] = append(children[parent], int32(i))
		}
	}
	for at := 0; at < len(order); at++ {
		order = append(order, children[order[at]]...)
	}
	return order
}

// foldOf returns the collapsed group that shows vertex v, if any.
func (g *grouping) foldOf(v int) (group int, folded bool) {
	if g.foldedInto == nil {
		return drawn.NoGroup, false
	}
	return int(g.foldedInto[v]), g.foldedInto[v] != drawn.NoGroup
}

// isFrame reports whether vertex v stands for its group, whose box and title show it.
func (g *grouping) isFrame(v int) bool {
	return g.groupOf != nil && g.groupOf[v] != drawn.NoGroup && int(g.groups[g.groupOf[v]].frame) == v
}

// shownAs returns the vertex that stands in for v's collapsed group, or else v.
func (g *grouping) shownAs(v int32) int32 {
	if group, folded := g.foldOf(int(v)); folded {
		return g.groups[group].standIn
	}
	return v
}

func (a *appearance) foldVertices() {
	n := len(a.groupOf)
	a.foldedInto = slices.Repeat([]int32{drawn.NoGroup}, n)
	for v, innermost := range a.groupOf {
		if innermost == drawn.NoGroup || a.groups[innermost].fold == drawn.NoGroup || a.hiddenVertices.has(v) {
			continue
		}
		a.foldedInto[v] = a.groups[innermost].fold
		g := &a.groups[a.foldedInto[v]]
		g.vertices++
		g.note(&a.vertices, v)
		if g.standIn < 0 {
			g.standIn = int32(v)
			a.folds++
		} else {
			a.unseenVertices.add(v, n)
		}
	}
}

// foldEdges leads the edges that leave a collapsed group from its stand-in, and draws those that look alike as one.
func (a *appearance) foldEdges() {
	type likeness struct {
		from, to         int32
		arc, highlighted bool
		color            color.NRGBA
	}
	first := map[likeness]int{}
	a.standIns, a.merged = map[int]int{}, map[int]int{}
	m := len(a.source)
	a.source, a.target = slices.Clone(a.source), slices.Clone(a.target)
	for e := range m {
		fromGroup, fromFolded := a.foldOf(int(a.source[e]))
		toGroup, toFolded := a.foldOf(int(a.target[e]))
		if !fromFolded && !toFolded || a.hiddenEdges.has(e) {
			continue
		}
		u, v := a.shownAs(a.source[e]), a.shownAs(a.target[e])
		a.source[e], a.target[e] = u, v
		a.diverted.add(e, m)
		if fromGroup == toGroup {
			a.groups[fromGroup].note(&a.edges, e)
			a.unseenEdges.add(e, m)
			continue
		}
		like := likeness{from: u, to: v, arc: a.isArc(e), highlighted: a.edges.highlighted(e)}
		like.color, _ = a.edges.color(e)
		if !like.arc {
			like.from, like.to = min(u, v), max(u, v)
		}
		if shown, known := first[like]; known {
			a.standIns[e] = shown
			a.merged[shown] = max(a.merged[shown], 1) + 1
			a.unseenEdges.add(e, m)
		} else {
			first[like] = e
		}
	}
}

func (a *appearance) dressStandIns() {
	l := &a.vertices
	for i := range a.groups {
		if g := &a.groups[i]; g.standIn >= 0 {
			cells(&l.forms, l.rows)[g.standIn] = uint8(paint.Rounded)
			if l.highlights != nil || g.highlights.total > 0 {
				cells(&l.highlights, l.rows)[g.standIn] = g.highlights.total > 0
			}
		}
	}
}

// gather moves the vertices of each collapsed group to the middle of their bounds.
func (s *Scene) gather() {
	bounds := slices.Repeat([]Rect{paint.Nowhere}, len(s.groups))
	for v := range s.x {
		if group, folded := s.foldOf(v); folded {
			bounds[group] = bounds[group].Union(paint.Around(s.at(int32(v)), 0, 0))
		}
	}
	s.x, s.y = slices.Clone(s.x), slices.Clone(s.y)
	for v := range s.x {
		if group, folded := s.foldOf(v); folded {
			centre := bounds[group].Centre()
			s.x[v], s.y[v] = centre.X, centre.Y
		}
	}
}

// findGroupBoxes returns the graph rectangle of each open group, which is empty if nothing in it can be seen.
func (s *Scene) findGroupBoxes() []Rect {
	if len(s.groups) == 0 {
		return nil
	}
	boxes := slices.Repeat([]Rect{paint.Nowhere}, len(s.groups))
	holder := func(v int32) int32 {
		if group, folded := s.foldOf(int(v)); folded {
			return s.groups[group].parent
		}
		return s.groupOf[v]
	}
	hold := func(group int32, box Rect) {
		if group != drawn.NoGroup {
			boxes[group] = boxes[group].Union(box)
		}
	}
	for v := range s.x {
		if _, folded := s.foldOf(v); !s.unseenVertices.has(v) && (folded || !s.isFrame(v)) {
			hold(holder(int32(v)), s.vertexBox(v))
		}
	}
	routes := s.routes()
	for e, u := range s.source {
		group := holder(u)
		if group != drawn.NoGroup && group == holder(s.target[e]) && !routes.straight(e) && !s.unseenEdges.has(e) {
			boxes[group] = routes.widened(boxes[group], e).Union(routes.loopLabelBox(e))
		}
	}
	padding := drawn.GroupPadding * s.unit
	for _, i := range slices.Backward(s.outerFirst) {
		frame := paint.Nowhere
		if g := &s.groups[i]; g.frame >= 0 && g.fold == drawn.NoGroup && !s.unseenVertices.has(int(g.frame)) {
			frame = s.vertexBox(int(g.frame))
		}
		if !boxes[i].Empty() && frame.Union(boxes[i]) != frame {
			box := boxes[i].Grown(padding)
			box.Min.Y -= s.titleHeight(int(i))
			boxes[i] = paint.Around(box.Centre(), max(box.Width(), s.titles[i].Width+2*padding), box.Height())
		}
		boxes[i] = boxes[i].Union(frame)
		hold(s.groups[i].parent, boxes[i])
	}
	return boxes
}

// titleHeight returns the room, in graph coordinates, that an open group's label adds at its top.
func (s *Scene) titleHeight(group int) float64 {
	if s.titles[group].Height == 0 {
		return 0
	}
	return max(drawn.GroupTitle*s.unit, s.titles[group].Height)
}

// foldOverlay shows what is selected or pointed at inside a collapsed group on the group.
func (s *Scene) foldOverlay(o Overlay) Overlay {
	if s.foldedInto == nil {
		return o
	}
	if s.has(o.Hover) && o.Hover.Part == netpadfmt.Vertices {
		o.Hover.Index = int(s.shownAs(int32(o.Hover.Index)))
	}
	if o.SelectedVertices == nil && o.SelectedEdges == nil {
		return o
	}
	vertices, edges := make([]bool, len(s.x)), make([]bool, len(s.source))
	for v := range vertices {
		if marked(o.SelectedVertices, v) {
			vertices[s.shownAs(int32(v))] = true
		}
	}
	for e := range edges {
		if !marked(o.SelectedEdges, e) {
			continue
		}
		if s.diverted.has(e) && s.source[e] == s.target[e] {
			vertices[s.source[e]] = true
		} else if shown, merged := s.standIns[e]; merged {
			edges[shown] = true
		} else {
			edges[e] = true
		}
	}
	o.SelectedVertices, o.SelectedEdges = vertices, edges
	return o
}
