package table

import (
	"slices"
	"strconv"

	"golang.org/x/text/unicode/norm"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// ReadVertices reads delimited text as a vertex table: a graph without edges.
func ReadVertices(in *codec.Input) (*graph.Graph, error) {
	r, err := openText(in, signDelimiters)
	if err != nil {
		return nil, err
	}
	return r.readVertices()
}

// vertexHeader returns the place in the sample of the first row that has a heading for ids, or -1.
func (r *rows) vertexHeader() int {
	return slices.IndexFunc(r.top(), func(row []string) bool { return findID(row) >= 0 })
}

// looksLikeVertices reports whether a column of distinct ids stands among attributes, and no two columns are ends.
func (r *rows) looksLikeVertices() bool {
	start := r.vertexHeader()
	if start < 0 || start > r.firstRow() && r.firstRow() >= 0 || r.in.Header == codec.No {
		return false
	}
	headings, body := r.sample[start], r.sample[start+1:]
	id := findID(headings)
	describes := func(heading string) bool { return heading != headings[id] && slices.Contains(traits, fold(heading)) }
	described := slices.ContainsFunc(headings, describes)
	if !described && !surelyID(headings[id]) || !distinct(column(body, id)) {
		return false
	}
	if source, target := findPair(headings); source >= 0 && (!described || overlap(body, source, target)) {
		return false
	}
	if !described {
		others := slices.Delete(span(0, min(len(headings), max(id+1, 4))), id, id+1)
		return len(headings) == 1 || !refersTo(body, others[0], id) &&
			(len(others) == 1 || !overlap(body, others[0], others[1]))
	}
	return true
}

// warnOfVertices says that there are no edges, and names any column that could give them.
func (r *rows) warnOfVertices() {
	start := r.vertexHeader()
	headings, body := r.sample[start], r.sample[start+1:]
	id := findID(headings)
	for at, heading := range headings[:min(len(headings), 100)] {
		if at != id && refersTo(body, at, id) && (!numeric(body, at) || linkHeading().MatchString(heading)) {
			r.in.Warn("the file was read as a vertex table, with no edges; if %.40q and %.40q are their ends, use %s",
				headings[id], heading, r.in.Option("--source-column and --target-column"))
			return
		}
	}
	remedy := "add it to its edges' file with --vertex-table, or if its rows are edges, use --shape edges"
	if r.in.Place != "" {
		remedy = "choose it as the vertex table of its edges' file, or if its rows are edges, say so with " + r.in.Place
	}
	r.in.Warn("the file was read as a vertex table, with no edges; %s", remedy)
}

// refersTo reports whether most cells of a column are the ids of other rows.
func refersTo(body [][]string, at, id int) bool {
	ids := set(column(body, id))
	filled, found := 0, 0
	for _, row := range body {
		if max(at, id) < len(row) && row[at] != "" {
			filled++
			if ids[row[at]] && row[at] != row[id] {
				found++
			}
		}
	}
	return 2*found > filled
}

// findVertexLayout consumes any title and header, and returns the headings and the position of the ids.
func (r *rows) findVertexLayout() (headings []string, id int) {
	start := r.vertexHeader()
	switch {
	case r.in.Header == codec.No && r.in.Shape == codec.Vertices:
		return numberBlanks(make([]string, widest(r.sample))), 0
	case start < 0:
		start = 0
		r.in.Warn("the vertex table has no column id, so the ids are taken from its first column, "+
			"under the heading %.40q", r.sample[0][0])
	case slices.ContainsFunc(r.sample[:start], func(row []string) bool { return len(row) >= len(r.sample[start]) }):
		r.in.Warn("line %d was taken for the vertex table's header, so the rows above it were skipped", r.lines[start])
	}
	headings = slices.Clone(r.sample[start])
	id = max(0, findID(headings))
	if neo4jID().MatchString(headings[id]) {
		fromNeo4j(headings)
	}
	r.skip(start + 1)
	return numberBlanks(headings), id
}

// numberBlanks names the columns that have no heading.
func numberBlanks(headings []string) []string {
	for i, heading := range headings {
		if heading == "" {
			headings[i] = "column" + strconv.Itoa(i+1)
		}
	}
	return headings
}

func (r *rows) readVertices() (*graph.Graph, error) {
	if len(r.sample) == 0 {
		return nil, codec.ErrorAt(1, "give it a header that has a column id", "the vertex table is empty")
	}
	headings, id := r.findVertexLayout()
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
	if n := g.NumVertices(); n > 2 {
		r.warnOfTotal(g.ID(n - 1))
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
		index[norm.NFC.String(ids[v])] = int32(v)
	}
	place := make([]int32, g.NumVertices())
	for v := range place {
		at, found := index[norm.NFC.String(g.ID(v))]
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
	moved := func(c *graph.Column, to func(v int) int) *graph.Column {
		cells := graph.NewColumn(c.Name(), c.Kind(), len(ids))
		for v := range c.Len() {
			cells.Set(to(v), c.At(v))
		}
		return cells
	}
	for _, c := range g.Vertices.Columns() {
		joined.Vertices.Put(moved(c, func(v int) int { return int(place[v]) }))
	}
	for _, c := range vertices.Vertices.Columns() {
		cells := moved(c, func(v int) int { return v })
		if old := joined.Vertices.Column(c.Name()); old != nil && !codec.Repeats(old, cells) {
			name := codec.Unused(c.Name(), func(name string) bool {
				return joined.Vertices.Column(name) != nil || vertices.Vertices.Column(name) != nil
			})
			codec.Rename(&joined.Vertices, old, name)
			in.Warn("the vertex table has its own %.40q, so the graph's is kept as %.44q", c.Name(), name)
		}
		joined.Vertices.Put(cells)
	}
	return joined
}
