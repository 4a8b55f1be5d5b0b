package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Read reads delimited text as an edge table or an adjacency matrix.
func Read(in *codec.Input) (*graph.Graph, error) {
	r, err := openText(in, anyDelimiter)
	if err != nil {
		return nil, err
	}
	return r.readGraph()
}

func (r *rows) readGraph() (*graph.Graph, error) {
	if shape, isMatrix := r.matrixShape(); isMatrix {
		return r.readMatrix(shape)
	}
	l, err := r.findLayout()
	if err != nil {
		return nil, err
	}
	b := codec.NewBuilder(r.in)
	others, err := newAttributes(r, &b.Edges, l.headings, l.weight, l.source, l.target)
	if err != nil {
		return nil, err
	}
	if err := r.readEdges(b, l, others); err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	takeDirections(r.in, g, others)
	if err := others.settle(&g.Edges); err != nil {
		return nil, err
	}
	dropUnused(&g.Edges, others)
	return g, nil
}

func (r *rows) readEdges(b *codec.Builder, l layout, others *attributes) error {
	plain := b.Plain(codec.PlainLayout{Delimiter: r.delimiter, Keys: 2})
	for {
		if len(l.headings) == 2 && l.source == 0 && len(r.sample) == 0 && r.delimiter != 0 {
			if err := plain.Read(); err != nil {
				return err
			}
		}
		cells, err := r.next()
		if cells == nil {
			return err
		}
		source, target := cell(cells, l.source), cell(cells, l.target)
		if len(cells) == 1 && codec.IsComment(cells[0], "#%") {
			continue
		}
		if l.hasHeader && string(source) == l.headings[l.source] && string(target) == l.headings[l.target] {
			r.in.WarnOnce("line %d repeats the header, and was read as an edge; delete it if it is not one", r.in.Line)
		}
		row, err := b.Join(source, target)
		if err == nil {
			err = others.add(row, cells)
		}
		if err != nil {
			return err
		}
	}
}

func cell(cells [][]byte, at int) []byte {
	if at < len(cells) {
		return cells[at]
	}
	return nil
}

// takeDirections reads Gephi's Type column, whose cells are Directed or Undirected.
func takeDirections(in *codec.Input, g *graph.Graph, others *attributes) {
	for _, c := range g.Edges.Columns() {
		_, typed := others.kinds[c.Name()]
		if typed || !strings.EqualFold(strings.TrimSuffix(c.Name(), "_2"), "type") {
			continue
		}
		arcs, lines := 0, 0
		for e := range c.Len() {
			if text := c.At(e).String(); strings.EqualFold(text, "directed") {
				arcs++
			} else if strings.EqualFold(text, "undirected") {
				lines++
			}
		}
		switch {
		case arcs+lines < c.Len():
			continue
		case arcs > 0 && lines > 0:
			in.Warn("the file mixes %s with %s; the graph is read as directed, and the edge column %q tells them apart",
				words.Count(arcs, "directed edge"), words.Count(lines, "undirected edge"), c.Name())
		default:
			g.Edges.Remove(c.Name())
		}
		g.Directed = arcs > 0
		return
	}
}

// dropUnused removes the columns that have neither a heading nor a cell, as left of an indented table.
func dropUnused(t *graph.Table, others *attributes) {
	for i, cells := range others.cells {
		if name := "column" + strconv.Itoa(i+1); cells != nil && cells.Name == name && cells.Empty() {
			t.Remove(name)
		}
	}
}

// ReadVertices reads delimited text as a vertex table: a graph without edges.
func ReadVertices(in *codec.Input) (*graph.Graph, error) {
	r, err := openText(in, signDelimiters)
	if err != nil {
		return nil, err
	}
	return r.readVertices()
}

func (r *rows) readVertices() (*graph.Graph, error) {
	if len(r.sample) == 0 {
		return nil, codec.ErrorAt(1, "give it a header that has a column id", "the vertex table is empty")
	}
	namesIDs := func(row []string) bool { return findAny(row, idNames) >= 0 }
	start := slices.IndexFunc(r.sample[:min(len(r.sample), titleRows)], namesIDs)
	if start < 0 {
		start = 0
		r.in.Warn("the vertex table has no column id, so the ids are taken from its first column, "+
			"under the heading %.40q", r.sample[0][0])
	}
	headings := r.sample[start]
	id := max(0, findAny(headings, idNames))
	r.skip(start + 1)
	for i, heading := range headings {
		if heading == "" {
			headings[i] = "column" + strconv.Itoa(i+1)
		}
	}
	b := codec.NewBuilder(r.in)
	others, err := newAttributes(r, &b.Vertices, headings, -1, id)
	for err == nil {
		var cells [][]byte
		cells, err = r.next()
		if cells == nil {
			break
		}
		var row int
		row, err = b.Declare(cell(cells, id))
		if err == nil {
			err = others.add(row, cells)
		}
	}
	if err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	dropUnused(&g.Vertices, others)
	r.in.WeightColumn = "none" // a vertex's weight may be any text
	return g, others.settle(&g.Vertices)
}

// Join returns the graph that has the vertex table's vertices, then any others of g, and g's edges.
func Join(in *codec.Input, g, vertices *graph.Graph) *graph.Graph {
	listed := vertices.NumVertices()
	ids, index := make([]string, listed), make(map[string]int32, listed)
	for v := range ids {
		ids[v] = vertices.ID(v)
		index[ids[v]] = int32(v)
	}
	place := make([]int32, g.NumVertices())
	for v := range place {
		at, found := index[g.ID(v)]
		place[v] = at
		if !found {
			place[v] = int32(len(ids))
			ids = append(ids, g.ID(v))
		}
	}
	if len(ids) > listed {
		in.Warn("the vertex table lacks %s that the edges name, such as %.40q",
			words.Count(len(ids)-listed, "vertex"), ids[listed])
	}
	source, target := g.Ends()
	for e := range source {
		source[e], target[e] = place[source[e]], place[target[e]]
	}
	joined := graph.New(len(ids), source, target)
	joined.Directed, joined.Edges = g.Directed, g.Edges
	joined.SetIDs(graph.TextColumn("id", ids))
	move := func(t *graph.Table, to func(v int) int) {
		for _, c := range t.Columns() {
			moved := graph.NewColumn(c.Name(), c.Kind(), len(ids))
			for v := range c.Len() {
				moved.Set(to(v), c.At(v))
			}
			joined.Vertices.Put(moved)
		}
	}
	move(&g.Vertices, func(v int) int { return int(place[v]) })
	move(&vertices.Vertices, func(v int) int { return v })
	return joined
}
