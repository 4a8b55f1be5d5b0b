package codec

import (
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/netpad-go/netpad/graph"
)

// Builder assembles a graph from vertices and edges in any order.
// Declared vertices come first in the result, then those that only edges name.
type Builder struct {
	Directed        bool
	ExactIDs        bool
	Vertices, Edges Table

	in             *Input
	ids            idIndex
	source, target []int32

	declared   []int32 // the id index of each declared vertex
	isDeclared []bool  // by id index
	namedOn    []int32 // by id index: the line of the first edge that named it, if declarations are expected
	expects    bool
	numbered   int // the number of vertices, where they have no ids

	arcs, lines int    // how many edges were said to be directed and undirected
	isArc       []bool // by edge
}

// NewBuilder returns an empty Builder that takes line numbers from in and warns through it.
func NewBuilder(in *Input) *Builder {
	return &Builder{in: in, ids: idIndex{denseLimit: in.Size / 8}}
}

// ExpectDeclarations makes the builder remember where each vertex was first named, for Undeclared.
func (b *Builder) ExpectDeclarations() { b.expects = true }

// SetOrder gives the graph n vertices with the ids 1 to n, in place of Declare and Vertex.
func (b *Builder) SetOrder(n int) { b.numbered = n }

// Vertex returns the handle, for AddEdge, of the vertex with this id, which may be new.
func (b *Builder) Vertex(id []byte) int32 {
	v := b.ids.text(id)
	b.noteLine(b.in.Line)
	return v
}

func (b *Builder) noteLine(line int) {
	for b.expects && len(b.namedOn) < len(b.ids.numbers) {
		b.namedOn = append(Room(b.namedOn, 1), int32(line))
	}
}

// declare gives v the next row in Vertices, unless it has one.
func (b *Builder) declare(v int32) (fresh bool) {
	for len(b.isDeclared) <= int(v) {
		b.isDeclared = append(b.isDeclared, false)
	}
	if b.isDeclared[v] {
		return false
	}
	b.isDeclared[v] = true
	b.declared = append(Room(b.declared, 1), v)
	return true
}

// Declare adds a vertex and returns its row in Vertices.
func (b *Builder) Declare(id []byte) (row int, err error) {
	if len(id) == 0 {
		return 0, b.in.Errorf("give it one", "a vertex has no id")
	}
	if !b.declare(b.Vertex(id)) {
		return 0, declaredTwice(b.in.Line, string(id))
	}
	return len(b.declared) - 1, CheckSize(b.in.Line, int64(len(b.declared)), 0)
}

func declaredTwice(line int, id string) error {
	return ErrorAt(line, "give each vertex an id of its own", "vertex %.40q is declared twice", id)
}

// NumVertices returns the number of vertices so far.
func (b *Builder) NumVertices() int { return max(b.numbered, len(b.ids.numbers)) }

// NumberedUpTo reports whether every id so far is a number from 1 to n.
func (b *Builder) NumberedUpTo(n int) bool {
	ids := b.ids.column()
	outside := func(id int64) bool { return id < 1 || id > int64(n) }
	return ids.Kind() == graph.Int && !slices.ContainsFunc(ids.Ints(), outside)
}

// NumDeclared returns the number of declared vertices, which is the row of the next.
func (b *Builder) NumDeclared() int { return len(b.declared) }

// NumEdges returns the number of edges, which is the row of the next.
func (b *Builder) NumEdges() int { return len(b.source) }

// AddEdge adds an edge between two handles, or two indices after SetOrder, and returns its row in Edges.
func (b *Builder) AddEdge(u, v int32) (row int, err error) {
	b.source = append(Room(b.source, 1), u)
	b.target = append(Room(b.target, 1), v)
	if len(b.source) > MaxEdges || len(b.ids.numbers) > MaxVertices {
		err = CheckSize(b.in.Line, int64(len(b.ids.numbers)), int64(len(b.source)))
	}
	return len(b.source) - 1, err
}

// Join adds an edge between two ids and returns its row in Edges.
func (b *Builder) Join(source, target []byte) (row int, err error) {
	const remedy = "name both of its ends, or remove it if it is not an edge"
	if len(source) == 0 {
		return 0, b.in.Errorf(remedy, "an edge has no source")
	}
	if len(target) == 0 {
		return 0, b.in.Errorf(remedy, "the edge from %.40q has no target", source)
	}
	return b.AddEdge(b.Vertex(source), b.Vertex(target))
}

// JoinNumbers adds an edge for each two ids, which are not negative. expected is about how many edges the file holds.
func (b *Builder) JoinNumbers(ids []int64, expected int64) error {
	if len(b.source) == 0 {
		edges := int(min(expected, 1<<28))
		b.source = Room(b.source, edges)
		b.target = Room(b.target, edges)
		b.ids.reserve(edges)
	}
	b.joinPlain(&piece{keys: ids, rows: len(ids) / 2})
	return CheckSize(0, int64(len(b.ids.numbers)), int64(len(b.source)))
}

// Orient says whether the latest edge is directed. A format calls it for every edge or for none.
func (b *Builder) Orient(directed bool) {
	b.isArc = append(b.isArc, directed)
	if directed {
		b.arcs++
	} else {
		b.lines++
	}
}

// Has reports whether a vertex has this id, which is not a plain number.
func (b *Builder) Has(id string) bool {
	_, found := b.ids.byText[id]
	return found
}

// Undeclared returns an error for the first vertex that an edge names and nothing declares.
// Unless ExactIDs is set, a declaration serves for all the ids that Unicode defines to be the same text,
// which netpadfmt goes on to merge.
func (b *Builder) Undeclared() error {
	var (
		ids      *graph.Column
		composed = map[string]bool{}
	)
	for v, line := range b.namedOn {
		if v < len(b.isDeclared) && b.isDeclared[v] {
			continue
		}
		if ids == nil {
			ids = b.ids.column()
			for _, declared := range b.declared {
				composed[norm.NFC.String(ids.At(int(declared)).String())] = true
			}
		}
		if id := ids.At(v).String(); b.ExactIDs || !composed[norm.NFC.String(id)] {
			return ErrorAt(int(line), "declare it or remove the edge", "an edge uses undeclared vertex %.40q", id)
		}
	}
	return nil
}

// Graph returns the finished graph. The builder must not be used again.
func (b *Builder) Graph() (*graph.Graph, error) {
	g := graph.New(b.NumVertices(), b.source, b.target)
	if len(b.ids.numbers) > 0 {
		g.SetIDs(b.orderedIDs())
	}
	g.Directed = b.arcs > 0 || b.lines == 0 && b.Directed
	if err := b.Vertices.into(&g.Vertices, g.NumEdges(), b.in); err != nil {
		return nil, err
	}
	if err := b.Edges.into(&g.Edges, g.NumEdges(), b.in); err != nil {
		return nil, err
	}
	if b.arcs > 0 && b.lines > 0 {
		b.in.PutOwn(&g.Edges, graph.BoolColumn(graph.DirectedColumn, b.isArc))
	}
	return g, nil
}

// orderedIDs returns the ids, after renumbering the edges' ends if they came before the declarations.
func (b *Builder) orderedIDs() *graph.Column {
	ids, inOrder := b.ids.column(), true
	for row, v := range b.declared {
		inOrder = inOrder && int(v) == row
	}
	if inOrder {
		return ids
	}
	order := b.declared
	for v := range ids.Len() {
		if v >= len(b.isDeclared) || !b.isDeclared[v] {
			order = append(order, int32(v))
		}
	}
	rowOf := make([]int32, len(order))
	for row, v := range order {
		rowOf[v] = int32(row)
	}
	for e := range b.source {
		b.source[e], b.target[e] = rowOf[b.source[e]], rowOf[b.target[e]]
	}
	return ids.Pick(order)
}
