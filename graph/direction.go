package graph

// DirectedColumn names the Bool edge column in which false makes an edge of a directed graph run both ways.
// In an undirected graph, or with cells of another kind, a column of this name is the user's data.
const DirectedColumn = "directed"

// Directions tells the arcs, which run from source to target only, from the edges that run both ways.
// It does not follow later changes to the graph.
type Directions struct {
	directed bool
	own      *Column // nil unless each edge has its say
}

// Directions returns the direction of each edge, in constant time.
// Whatever follows or shows directions asks here, and never reads Directed alone.
func (g *Graph) Directions() Directions {
	d := Directions{directed: g.Directed}
	if c := g.Edges.Column(DirectedColumn); g.Directed && c != nil && c.kind == Bool {
		d.own = c
	}
	return d
}

// IsArc reports whether edge e runs from its source to its target only.
func (d Directions) IsArc(e int) bool {
	if d.own == nil {
		return d.directed
	}
	return d.own.bools[e] || !d.own.Has(e)
}

// NumArcs returns the number of edges that run one way only.
func (g *Graph) NumArcs() int {
	directions := g.Directions()
	arcs := 0
	for e := range g.NumEdges() {
		if directions.IsArc(e) {
			arcs++
		}
	}
	return arcs
}

// Column returns the column in which each edge has its say, or nil if the graph has none.
func (d Directions) Column() *Column { return d.own }

// Mixed reports whether the graph is directed, but some edge runs both ways.
func (g *Graph) Mixed() bool { return g.Directions().own != nil && g.NumArcs() < g.NumEdges() }

// SetDirected makes every edge an arc, or none. If a column of the user's would then be taken for directions,
// it gets another name, which is returned.
func (g *Graph) SetDirected(directed bool) (renamed string) {
	if g.Directions().own != nil && (g.Mixed() || !directed) {
		g.Edges.Remove(DirectedColumn)
	}
	g.Directed = directed
	if g.Mixed() {
		return g.Edges.moveAside(DirectedColumn)
	}
	return ""
}

// SetDirections makes the graph directed, with arcs only where isArc holds. It keeps isArc, which has a cell for
// each edge. A column of the user's that is in the way gets another name, which is returned.
func (g *Graph) SetDirections(isArc []bool) (renamed string) {
	if g.Directions().own == nil && g.Edges.Column(DirectedColumn) != nil {
		renamed = g.Edges.moveAside(DirectedColumn)
	}
	g.Directed = true
	g.Edges.Put(BoolColumn(DirectedColumn, isArc))
	return renamed
}
