// Package graph holds a multigraph as flat endpoint arrays with typed attribute columns.
//
// Vertices and edges are indexed from 0 in file order; the numbers that users see are one higher.
// Parallel edges, self-loops and isolated vertices are ordinary.
package graph

import (
	"slices"
	"strconv"
)

// Graph is a multigraph. The zero value is empty and ready to use.
// Any number of goroutines may read a Graph that none of them changes.
type Graph struct {
	Directed bool

	// Vertices and Edges hold the attributes, a row for each vertex or edge.
	Vertices, Edges Table

	ids            *Column // Int or Text; nil means "1", "2", …
	source, target []int32
}

// New returns an undirected graph of n vertices, with ids "1" to "n", whose edge e joins source[e]
// and target[e]. It keeps both slices, which must be equally long and hold indices below n.
func New(n int, source, target []int32) *Graph {
	if len(source) != len(target) {
		panic("graph: source and target differ in length")
	}
	return &Graph{
		Vertices: Table{rows: n},
		Edges:    Table{rows: len(source)},
		source:   slices.Clip(source),
		target:   slices.Clip(target),
	}
}

// NumVertices returns the number of vertices.
func (g *Graph) NumVertices() int { return g.Vertices.rows }

// NumEdges returns the number of edges.
func (g *Graph) NumEdges() int { return g.Edges.rows }

// Ends returns the graph's own endpoint arrays: edge e runs from source[e] to target[e].
// Writing to them moves the edges.
func (g *Graph) Ends() (source, target []int32) { return g.source, g.target }

// ID returns the name by which files refer to vertex v.
func (g *Graph) ID(v int) string {
	if g.ids == nil {
		return strconv.Itoa(v + 1)
	}
	return g.ids.At(v).String()
}

// AppendID appends ID(v) to b without allocating.
func (g *Graph) AppendID(b []byte, v int) []byte {
	if g.ids == nil {
		return strconv.AppendInt(b, int64(v+1), 10)
	}
	return g.ids.At(v).Append(b)
}

// HasTextIDs reports whether the ids are held as text. If not, each is a whole number in its plain spelling.
func (g *Graph) HasTextIDs() bool { return g.ids != nil && g.ids.kind == Text }

// SetIDs names all the vertices from a Text or Int column, which the graph keeps.
// Int is the compact form for ids that are plain numbers. Ids must be distinct and not empty.
func (g *Graph) SetIDs(ids *Column) {
	if ids.Len() != g.NumVertices() || (ids.kind != Text && ids.kind != Int) {
		panic("graph: ids must be a Text or Int column with a row for each vertex")
	}
	g.ids = ids
}

// SetID renames vertex v. The id must differ from all others and not be empty.
func (g *Graph) SetID(v int, id string) {
	g.storeIDs()
	if g.ids.kind == Int {
		if n, err := strconv.ParseInt(id, 10, 64); err == nil && strconv.FormatInt(n, 10) == id {
			g.ids.Set(v, IntValue(n))
			return
		}
		g.ids = g.ids.asText()
	}
	g.ids.Set(v, TextValue(id))
}

// storeIDs makes the default ids explicit, so that they stay with their vertices.
func (g *Graph) storeIDs() {
	if g.ids != nil {
		return
	}
	numbers := make([]int64, g.NumVertices())
	for v := range numbers {
		numbers[v] = int64(v + 1)
	}
	g.ids = IntColumn("id", numbers)
}

// Index returns the vertex with the given id. It takes linear time.
func (g *Graph) Index(id string) (v int, found bool) {
	var buffer []byte
	for v := range g.NumVertices() {
		buffer = g.AppendID(buffer[:0], v)
		if string(buffer) == id {
			return v, true
		}
	}
	return 0, false
}

// AddVertex appends a vertex with no attribute values and returns its index.
// The id must differ from all others and not be empty.
func (g *Graph) AddVertex(id string) int {
	g.storeIDs()
	g.ids.grow()
	g.Vertices.grow()
	v := g.NumVertices() - 1
	g.SetID(v, id)
	return v
}

// AddEdge appends an edge from vertex u to vertex v with no attribute values and returns its index.
func (g *Graph) AddEdge(u, v int) int {
	if min(u, v) < 0 || max(u, v) >= g.NumVertices() {
		panic("graph: edge end is not a vertex")
	}
	g.source = append(g.source, int32(u))
	g.target = append(g.target, int32(v))
	g.Edges.grow()
	return g.NumEdges() - 1
}

// Clone returns a copy that shares nothing with g.
func (g *Graph) Clone() *Graph {
	c := &Graph{
		Directed: g.Directed,
		Vertices: g.Vertices.clone(), Edges: g.Edges.clone(),
		source: slices.Clone(g.source), target: slices.Clone(g.target),
	}
	if g.ids != nil {
		c.ids = g.ids.Clone()
	}
	return c
}

// Subgraph returns a copy of the listed vertices and edges, in the order given, with their ids and
// attributes. Both ends of every listed edge must be among the vertices.
func (g *Graph) Subgraph(vertices, edges []int32) *Graph {
	position := make([]int32, g.NumVertices()) // one higher than the new index; 0 if left out
	for i, v := range vertices {
		position[v] = int32(i + 1)
	}
	source, target := make([]int32, len(edges)), make([]int32, len(edges))
	for i, e := range edges {
		source[i], target[i] = position[g.source[e]]-1, position[g.target[e]]-1
		if source[i] < 0 || target[i] < 0 {
			panic("graph: subgraph keeps an edge without its end")
		}
	}
	sub := &Graph{
		Directed: g.Directed,
		Vertices: g.Vertices.pick(vertices), Edges: g.Edges.pick(edges),
		source: source, target: target,
	}
	if g.ids != nil {
		sub.ids = g.ids.Pick(vertices)
		return sub
	}
	numbers := make([]int64, len(vertices))
	for i, v := range vertices {
		numbers[i] = int64(v) + 1
	}
	sub.ids = IntColumn("id", numbers)
	return sub
}
