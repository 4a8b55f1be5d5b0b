package editor

import (
	"math"
	"strconv"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
)

// addition collects new vertices and edges for one edit.
type addition struct {
	graph          *graph.Graph
	lastNumber     int64 // the greatest numeric id; 0 until needed
	ids            []string
	x, y           []float64
	source, target []int32
}

func (d *Document) newAddition() *addition { return &addition{graph: d.Graph()} }

// freshID returns a number above every id that is one.
func (a *addition) freshID() string {
	if a.lastNumber == 0 {
		a.lastNumber = greatestNumericID(a.graph)
	}
	a.lastNumber++
	return strconv.FormatInt(a.lastNumber, 10)
}

func greatestNumericID(g *graph.Graph) (greatest int64) {
	var id []byte
	for v := range g.NumVertices() {
		id = g.AppendID(id[:0], v)
		if len(id) == 0 || id[0] < '1' || id[0] > '9' {
			continue
		}
		if n, err := strconv.ParseInt(string(id), 10, 64); err == nil && n < math.MaxInt64/2 {
			greatest = max(greatest, n)
		}
	}
	return greatest
}

func (a *addition) addVertex(id string, at draw.Point) int32 {
	a.ids = append(a.ids, id)
	a.x = append(a.x, at.X)
	a.y = append(a.y, at.Y)
	return int32(a.graph.NumVertices() + len(a.ids) - 1)
}

func (a *addition) addEdge(u, v int32) {
	a.source = append(a.source, u)
	a.target = append(a.target, v)
}

func (a *addition) edit() insertRows {
	positions := []*graph.Column{graph.FloatColumn("x", a.x), graph.FloatColumn("y", a.y)}
	return insertRows{
		vertices: rowSet{at: span(a.graph.NumVertices(), len(a.ids)), cells: positions},
		edges:    rowSet{at: span(a.graph.NumEdges(), len(a.source))},
		ids:      a.ids,
		source:   a.source,
		target:   a.target,
	}
}

// AddVertex adds a vertex at a point of the graph.
func (d *Document) AddVertex(at draw.Point) {
	a := d.newAddition()
	v := a.addVertex(a.freshID(), at)
	d.do("Add vertex", a.edit(), d.inLastStyle([]int32{v}), d.joining(v, d.groupAt(at)))
}

// AddEdge adds an edge from u to v, which may be the same vertex.
func (d *Document) AddEdge(u, v int) {
	a := d.newAddition()
	a.addEdge(int32(u), int32(v))
	d.do("Add edge", a.edit())
}

// AddNeighbour adds a vertex at a point of the graph, and an edge to it from u.
func (d *Document) AddNeighbour(u int, at draw.Point) {
	a := d.newAddition()
	neighbour := a.addVertex(a.freshID(), at)
	a.addEdge(int32(u), neighbour)
	d.do("Add vertex and edge", a.edit(), d.inLastStyle([]int32{neighbour}), d.joining(neighbour, d.groupAt(at)))
}

// AddLoops adds a self-loop at each selected vertex.
func (d *Document) AddLoops() {
	a := d.newAddition()
	for _, v := range d.selection.Vertices {
		a.addEdge(v, v)
	}
	if len(a.source) > 0 {
		d.do("Add self-loop", a.edit())
	}
}

// Delete removes the selection, and the edges at its vertices.
func (d *Document) Delete() { d.deleteAs("Delete") }

func (d *Document) deleteAs(name string) {
	s := d.selection
	var edits []edit
	if len(s.Vertices)+len(s.Edges) > 0 {
		edits = append(edits, removeRows{s.Vertices, s.touchedEdges(d.Graph())}, d.dropEmptied())
	}
	if len(s.notes) > 0 {
		edits = append(edits, removeNotes(s.notes))
	}
	if len(s.backdrop) > 0 {
		edits = append(edits, setBackdrop(nil))
	}
	if len(edits) > 0 {
		d.do(name, edits...)
	}
}
