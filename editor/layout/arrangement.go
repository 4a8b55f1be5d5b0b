package layout

import (
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Arrangement is a new drawing of a graph.
type Arrangement struct {
	// X and Y hold a position for every vertex.
	X, Y []float64

	// Warnings says which promises the layout could not keep, and why.
	Warnings []string

	changes []edgeChange
}

// edgeChange is what becomes of one edge's course.
type edgeChange struct {
	edge     int32
	bends    string // its cell of bend_points
	style    string // its cell of line_style, if it is routed
	routed   bool
	keepsBow bool // its cell of bend, which is relative to its ends
}

// MoveTo returns the arrangement that gives g's vertices new positions, and clears the bends that those outdate.
func MoveTo(g *graph.Graph, x, y []float64) *Arrangement {
	t := &task{graph: g, scale: edgeLength}
	t.old, t.known = positionsOf(g)
	return &Arrangement{X: x, Y: y, changes: t.edgeChanges(x, y, false)}
}

// arrangement finishes a task.
func (t *task) arrangement(adjusted bool) *Arrangement {
	x, y := t.rounded()
	return &Arrangement{X: x, Y: y, Warnings: t.warnings, changes: t.edgeChanges(x, y, adjusted)}
}

// edgeChanges lets an edge that was not routed keep its bends only if its ends move alike. A loop
// keeps them if the drawing was merely adjusted, since in a new one other edges may lie on that side.
func (t *task) edgeChanges(x, y []float64, adjusted bool) (changes []edgeChange) {
	bends, bows := drawn.BendPoints.In(&t.graph.Edges), drawn.Bend.In(&t.graph.Edges)
	if len(t.routes) == 0 && bends == nil && bows == nil {
		return nil
	}
	round := rounding(t.scale)
	format := func(points []point, shift point) string {
		rounded := make([]drawn.Point, len(points))
		for i, p := range points {
			rounded[i] = drawn.Point(round(p.Add(shift)))
		}
		return drawn.FormatPoints(rounded)
	}
	move := func(v int32) point { return plane.Pt(x[v], y[v]).Sub(t.old[v]) }
	source, target := t.graph.Ends()
	for e, u := range source {
		v := target[e]
		change := edgeChange{edge: int32(e)}
		route, routed := t.routes[int32(e)]
		switch {
		case routed:
			change.bends, change.routed = format(route.bends, point{}), true
			if route.curved {
				change.style = "curved"
			}
		case !t.known[u] || !t.known[v]:
		case move(u) == point{} && move(v) == point{}:
			continue
		case move(u).Sub(move(v)).Length() < t.scale/1000 && (u != v || adjusted):
			change.bends, change.keepsBow = format(bendsOf(bends, e), move(u)), true
		default:
			change.keepsBow = adjusted || move(u) == point{} || move(v) == point{}
		}
		changes = append(changes, change)
	}
	return changes
}

// bendsOf reads an edge's cell of bend_points. The column may be nil.
func bendsOf(column *graph.Column, e int) (bends []point) {
	if column == nil {
		return nil
	}
	points, _ := drawn.ParsePoints(column.At(e).String())
	for _, p := range points {
		bends = append(bends, point(p))
	}
	return bends
}

// ApplyTo gives g the positions and the bends. It must have the vertices and edges that were arranged.
func (a *Arrangement) ApplyTo(g *graph.Graph) {
	g.SetPositions(a.X, a.Y)
	put, remove := a.EdgeColumns(g)
	for _, c := range put {
		g.Edges.Put(c)
	}
	for _, name := range remove {
		g.Edges.Remove(name)
	}
}

// EdgeColumns returns the columns to put into g's edge table, and the names of those to remove from it, so that
// it has the new bends. A column of the user's that is in the way comes back under another name.
func (a *Arrangement) EdgeColumns(g *graph.Graph) (put []*graph.Column, remove []string) {
	rewrite := func(column drawn.Column, cell func(edgeChange) (text string, changes bool)) {
		old := column.In(&g.Edges)
		cells := graph.NewColumn(column.Name, column.Kind(), g.NumEdges())
		if old != nil {
			cells = old.Clone()
		}
		changed := false
		for _, change := range a.changes {
			if text, changes := cell(change); changes && cells.At(int(change.edge)).String() != text {
				cells.Set(int(change.edge), graph.TextValue(text))
				changed = true
			}
		}
		if !changed {
			return
		}
		if own := g.Edges.Column(column.Name); old == nil && own != nil && !blank(own) {
			put = append(put, own.Renamed(g.Edges.FreeName(column.Name)))
		}
		if blank(cells) {
			remove = append(remove, column.Name)
		} else {
			put = append(put, cells)
		}
	}
	rewrite(drawn.BendPoints, func(c edgeChange) (string, bool) { return c.bends, true })
	rewrite(drawn.LineStyle, func(c edgeChange) (string, bool) { return c.style, c.routed })
	rewrite(drawn.Bend, func(c edgeChange) (string, bool) { return "", !c.keepsBow })
	return put, remove
}

func blank(c *graph.Column) bool {
	for row := range c.Len() {
		if c.Has(row) {
			return false
		}
	}
	return true
}
