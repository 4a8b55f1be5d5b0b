package nodelink

import (
	"cmp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// reader holds where the two lists start, or -1. They are the same list where Cytoscape mixes nodes and edges.
type reader struct {
	*document
	nodes, links int

	directed, cytoscape, gephi bool
}

// Read reads node-link JSON. Ends are ids if they all are, and else positions in the list of nodes.
func Read(in *codec.Input) (*graph.Graph, error) {
	d, err := load(in)
	if err != nil {
		return nil, err
	}
	r := &reader{document: d, nodes: -1, links: -1}
	r.survey()
	if r.links < 0 && (r.nodes < 0 || firstOf(d.members(d.skipGaps(0)), "adjacency") >= 0) {
		return nil, codec.ErrorAt(1, `write it as {"nodes": [{"id": …}], "links": [{"source": …, "target": …}]}`,
			"the JSON has no links or edges")
	}
	g, err := r.build(false)
	if err != nil {
		var again error
		g, again = r.build(true)
		if again != nil {
			return nil, err
		}
	}
	unquote(&g.Vertices, drawn.X.Name)
	unquote(&g.Vertices, drawn.Y.Name)
	unquote(&g.Edges, drawn.Weight.Name)
	g.Directed = r.directed
	if r.cytoscape {
		look.LabelByName(g)
	} else if r.gephi {
		look.FromGephi(g)
	}
	return g, nil
}

// survey finds the lists and what is said of the whole graph, at the top or one level down.
func (r *reader) survey() {
	start := r.skipGaps(0)
	if r.isList(start) {
		r.links = start
		return
	}
	top := r.members(start)
	r.gephi = strings.HasPrefix(r.scalarAt(firstOf(r.members(firstOf(top, "attributes")), "creator")).String(), "Gephi")
	r.study(top)
	inner := firstOf(top, "elements", "graph")
	r.cytoscape = firstOf(top, "elements") >= 0
	switch {
	case r.nodes >= 0 || r.links >= 0:
		r.in.Title = cmp.Or(r.in.Title, r.scalarAt(firstOf(r.members(inner), "name", "title")).String())
	case r.cytoscape && r.isList(inner):
		r.nodes, r.links = inner, inner
	default:
		r.study(r.members(inner))
	}
}

func (r *reader) study(members map[string]int) {
	r.nodes = firstOf(members, "nodes", "vertices")
	r.links = firstOf(members, "links", "edges")
	r.directed = r.directed || r.scalarAt(firstOf(members, "directed")) == graph.BoolValue(true) ||
		r.scalarAt(firstOf(r.members(firstOf(members, "options")), "type")).String() == "directed"
	r.in.Title = cmp.Or(r.in.Title, r.scalarAt(firstOf(members, "name", "title", "label")).String())
}

// wanted reports whether an item of a list is of the kind being read.
func (r *reader) wanted(fields []field, link bool) bool {
	return r.nodes != r.links || link == slices.ContainsFunc(fields, func(f field) bool { return f.name == "source" })
}

func firstOf(members map[string]int, keys ...string) int {
	for _, key := range keys {
		if at, found := members[key]; found {
			return at
		}
	}
	return -1
}

// take removes and returns the field with the earliest of the names.
func take(fields []field, names ...string) (graph.Value, []field) {
	for _, name := range names {
		if at := slices.IndexFunc(fields, func(f field) bool { return f.name == name }); at >= 0 {
			v := fields[at].value
			return v, slices.Delete(fields, at, at+1)
		}
	}
	return graph.Value{}, fields
}

func (r *reader) build(byIndex bool) (*graph.Graph, error) {
	b := codec.NewBuilder(r.in)
	b.ExpectDeclarations()
	var err error
	if r.nodes >= 0 {
		err = r.each(r.nodes, func(fields []field) error { return r.addNode(b, fields, byIndex) })
	}
	if r.links >= 0 && err == nil {
		err = r.each(r.links, func(fields []field) error { return r.addLink(b, fields, byIndex) })
	}
	if r.nodes >= 0 && err == nil {
		err = b.Undeclared()
	}
	if err != nil {
		return nil, err
	}
	return b.Graph()
}

// addNode declares a node. One without an id is known by its name, or where ends are positions by its position.
func (r *reader) addNode(b *codec.Builder, fields []field, byIndex bool) error {
	if !r.wanted(fields, false) {
		return nil
	}
	id, fields := take(fields, "id", "key")
	if id.Missing() {
		id, fields = take(fields, "name")
		if byIndex || id.Missing() {
			fields = append(fields, field{drawn.Label.Name, id})
			id = graph.IntValue(int64(b.NumDeclared()))
		}
	}
	row, err := b.Declare([]byte(id.String()))
	for _, f := range fields {
		b.Vertices.Set(f.name, row, f.value)
	}
	return err
}

func (r *reader) addLink(b *codec.Builder, fields []field, byIndex bool) (err error) {
	if !r.wanted(fields, true) {
		return nil
	}
	source, fields := take(fields, "source", "from", "source.id", "source.index", "0")
	target, fields := take(fields, "target", "to", "target.id", "target.index", "1")
	isIndex := func(v graph.Value) bool {
		return v.Kind() == graph.Int && v.Int() >= 0 && v.Int() < int64(b.NumDeclared())
	}
	var row int
	switch {
	case !byIndex:
		row, err = b.Join([]byte(source.String()), []byte(target.String()))
	case isIndex(source) && isIndex(target):
		row, err = b.AddEdge(int32(source.Int()), int32(target.Int()))
	default:
		err = r.in.Errorf("correct the link", "the ends are not positions in the list of nodes")
	}
	for _, f := range fields {
		b.Edges.Set(f.name, row, f.value)
	}
	return err
}

// unquote makes numbers of a column that holds them as text, as JSON made from a CSV file does.
func unquote(t *graph.Table, name string) {
	if c := t.Column(name); c != nil {
		if inferred := codec.Inferred(c); look.IsNumber(inferred.Kind()) {
			t.Put(inferred)
		}
	}
}
