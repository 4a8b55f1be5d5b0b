package nodelink

import (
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

	dialect  dialect
	directed graph.Value // what the file says of edges that do not say for themselves; it may be missing
	gephi    bool
}

// ends is what the links name their nodes by.
type ends uint8

const (
	byID ends = iota
	byPosition
)

// Read reads node-link JSON. Ends are ids if they all are, and else positions in the list of nodes.
func Read(in *codec.Input) (*graph.Graph, error) {
	d, err := load(in)
	if err != nil {
		return nil, err
	}
	if SniffCX(d.text[:min(len(d.text), 1<<10)]) {
		return d.readCX()
	}
	r := &reader{document: d, nodes: -1, links: -1}
	r.survey()
	if in.Graph > max(in.Graphs, 1) {
		return nil, nil // the caller says how many there are
	}
	if r.links < 0 && r.nodes >= 0 && firstOf(d.members(d.skipGaps(0)), "adjacency") >= 0 {
		return nil, codec.ErrorAt(1, "write it with networkx.node_link_data",
			"the JSON has no links or edges, being NetworkX's adjacency form")
	}
	if r.links < 0 && r.nodes < 0 {
		return nil, codec.ErrorAt(1, `write it as {"nodes": [{"id": …}], "links": [{"source": …, "target": …}]}`,
			"the JSON has no links or edges")
	}
	g, err := r.build(byID)
	if err != nil {
		var again error
		g, again = r.build(byPosition)
		if again != nil {
			return nil, err
		}
	}
	unquote(&g.Vertices, drawn.X.Name)
	unquote(&g.Vertices, drawn.Y.Name)
	unquote(&g.Edges, drawn.Weight.Name)
	if r.dialect == cytoscape {
		look.LabelByName(g)
	} else if r.gephi {
		look.FromGephi(g)
	}
	return g, nil
}

// wanted reports whether an item of a list is of the kind being read.
func (r *reader) wanted(item *item, link bool) bool {
	if r.dialect != cytoscape {
		return true
	}
	group := item.takeOwn("group").String()
	isLink := group == "edges" || group != "nodes" && item.find("source", true) >= 0 && item.find("target", true) >= 0
	return r.nodes != r.links || link == isLink || group == "" && link && item.find("source", false) >= 0
}

func (r *reader) build(naming ends) (*graph.Graph, error) {
	b := codec.NewBuilder(r.in)
	b.Directed = r.directed.Bool()
	b.ExpectDeclarations()
	var err error
	if r.nodes >= 0 {
		err = r.each(r.nodes, func(node *item) error { return r.addNode(b, node, naming) })
	}
	if r.links >= 0 && err == nil {
		err = r.each(r.links, func(link *item) error { return r.addLink(b, link, naming) })
	}
	if r.nodes >= 0 && err == nil && (r.nodes != r.links || b.NumDeclared() > 0) {
		err = b.Undeclared()
	}
	if err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err == nil && !b.Mixed() {
		r.in.KeepArcs(g)
	}
	return g, err
}

// addNode declares a node. One without an id is known by its name, or where ends are positions by its position.
func (r *reader) addNode(b *codec.Builder, node *item, naming ends) error {
	if !r.wanted(node, false) {
		return nil
	}
	id := node.take("id", "key")
	if id.Missing() {
		id = node.take("name")
		if naming == byPosition || id.Missing() {
			node.labelWith(id)
			id = graph.IntValue(int64(b.NumDeclared()))
		}
	}
	row, err := b.Declare([]byte(id.String()))
	if err == nil {
		node.store(&b.Vertices, row)
	}
	return err
}

func (r *reader) addLink(b *codec.Builder, link *item, naming ends) (err error) {
	if !r.wanted(link, true) {
		return nil
	}
	arc, backwards := r.direction(link)
	source := link.take("source", "from", "source.id", "source.index", "0")
	target := link.take("target", "to", "target.id", "target.index", "1")
	if backwards {
		source, target = target, source
	}
	isPosition := func(v graph.Value) bool {
		return v.Kind() == graph.Int && v.Int() >= 0 && v.Int() < int64(b.NumDeclared())
	}
	var row int
	switch {
	case naming == byID:
		row, err = b.Join([]byte(source.String()), []byte(target.String()))
	case isPosition(source) && isPosition(target):
		row, err = b.AddEdge(int32(source.Int()), int32(target.Int()))
	default:
		err = r.in.Errorf("correct the link", "the ends are not positions in the list of nodes")
	}
	if err == nil {
		b.Orient(arc)
		link.store(&b.Edges, row)
	}
	return err
}

// direction takes from a link what it says of its direction.
func (r *reader) direction(link *item) (arc, backwards bool) {
	switch {
	case r.dialect == graphology:
		undirected := link.takeFlag("undirected", false)
		return r.directed.Bool() && !undirected.Bool(), false
	case r.dialect != jgf && r.directed == graph.BoolValue(false):
		return false, false // what NetworkX's links say is data
	case link.find("from", false) >= 0 && link.find("source", false) < 0:
		if to, from := arrows(link); to || from {
			return to != from, from && !to
		}
	}
	if own := link.takeFlag(graph.DirectedColumn, r.dialect == cytoscape); !own.Missing() {
		return own.Bool(), false
	}
	return r.directed.Bool(), false
}

// arrows takes vis.js's arrows from a link: "to, from", {"to": true} or {"to": {"enabled": true}}.
func arrows(link *item) (to, from bool) {
	listed := link.takeOwn("arrows").String()
	has := func(end string) bool {
		plain, enabled := link.takeOwn("arrows."+end), link.takeOwn("arrows."+end+".enabled")
		return strings.Contains(listed, end) || plain.Bool() || enabled.Bool()
	}
	return has("to"), has("from")
}

// unquote makes numbers of a column that holds them as text, as JSON made from a CSV file does.
func unquote(t *graph.Table, name string) {
	if c := t.Column(name); c != nil {
		if inferred := codec.Inferred(c); look.IsNumber(inferred.Kind()) {
			t.Put(inferred)
		}
	}
}
