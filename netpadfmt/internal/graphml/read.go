// Package graphml reads and writes GraphML (U. Brandes and others, "GraphML Progress Report", 2002),
// with the conventions of yEd, Gephi, igraph, Cytoscape and OSMnx.
package graphml

import (
	"bytes"
	"cmp"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// Sniff reports whether a file starts like GraphML.
var Sniff = xmltext.Rooted("graphml")

// part is the vertices or the edges.
type part struct {
	xmltext.Rows
	keys map[string]*xmltext.Attribute
}

type reader struct {
	in      *codec.Input
	xml     *xmltext.Scanner
	builder *codec.Builder

	vertices, edges part
	titleKey        string
	dialect         dialect
	edgeIDs         xmltext.EdgeIDs
}

// Read reads the chosen graph of a GraphML file.
func Read(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	b.ExpectDeclarations()
	r := &reader{
		in: in, xml: xmltext.NewScanner(in), builder: b,
		vertices: part{xmltext.Rows{Table: &b.Vertices}, map[string]*xmltext.Attribute{}},
		edges:    part{xmltext.Rows{Table: &b.Edges}, map[string]*xmltext.Attribute{}},
	}
	in.Graphs = 0
	err := r.xml.Root("graphml", func(name []byte) error {
		switch {
		case string(name) == "key":
			return r.readKey()
		case string(name) == "graph" && in.NextGraph():
			b.Directed = string(r.xml.Attr("edgedefault")) == "directed"
			return r.readGraph("", b.Directed)
		}
		return nil
	})
	if err == nil && in.Graphs == 0 {
		err = in.Errorf("put the nodes and edges inside one", "the file has no <graph> element")
	}
	err = cmp.Or(err, b.Undeclared())
	if err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	r.dialect.translate(g)
	return g, nil
}

func (r *reader) readKey() error {
	id, domain, name := string(r.xml.Attr("id")), string(r.xml.Attr("for")), string(r.xml.Attr("attr.name"))
	a := xmltext.Attribute{Name: cmp.Or(name, id), Kind: xmltext.KindOf(r.xml.Attr("attr.type"))}
	declaresColumn := r.xml.Attr("attr.type") != nil
	if id == "edgelabel" && name == "Edge Label" {
		a.Name, declaresColumn = drawn.EdgeLabel.Name, false
	}
	r.dialect.noteKey(id, domain, name)
	err := r.xml.Children(func(name []byte) error {
		text, err := r.xml.Content(nil)
		if err == nil && string(name) == "default" && len(bytes.TrimSpace(text)) > 0 {
			a.Default, err = a.Parse(r.in, text)
		}
		return err
	})
	everywhere := domain == "" || domain == "all"
	for element, p := range map[string]*part{"node": &r.vertices, "edge": &r.edges} {
		if own := a; domain == element || everywhere {
			p.keys[id] = &own
			if !a.Default.Missing() {
				p.Defaults = append(p.Defaults, &own)
			}
			if declaresColumn && !everywhere {
				p.Table.Typed(a.Name, a.Kind)
			}
		}
	}
	if (domain == "graph" || everywhere) && (name == "name" || name == "title" || name == "label") {
		r.titleKey = id
	}
	return err
}

// readGraph reads the top graph, or the one inside the node called group.
func (r *reader) readGraph(group string, directed bool) error {
	if mode := r.xml.Attr("edgedefault"); mode != nil {
		directed = string(mode) == "directed"
	}
	return r.xml.Children(func(name []byte) error {
		switch string(name) {
		case "node":
			return r.readNode(group, directed)
		case "edge":
			return r.readEdge(directed)
		case "hyperedge":
			r.in.WarnOnce("hyperedges were left out, since an edge has two ends here")
		case "data":
			if group == "" && string(r.xml.Attr("key")) == r.titleKey {
				title, err := r.xml.Content(nil)
				r.in.Title = string(title)
				return err
			}
		}
		return nil
	})
}

func (r *reader) readNode(group string, directed bool) error {
	id := string(r.xml.Attr("id"))
	row, err := r.builder.Declare([]byte(id))
	if err != nil {
		return err
	}
	r.builder.Vertices.Set("group", row, graph.TextValue(group))
	return r.readElement(&r.vertices, row, id, directed)
}

func (r *reader) readEdge(directed bool) error {
	row, err := r.builder.Join(r.xml.Attr("source"), r.xml.Attr("target"))
	if err != nil {
		return err
	}
	if own := r.xml.Attr("directed"); own != nil {
		directed = string(own) == "true" || string(own) == "1"
	}
	r.builder.Orient(directed)
	r.edgeIDs.Set(&r.builder.Edges, row, r.xml.Attr("id"))
	return r.readElement(&r.edges, row, "", directed)
}

// readElement reads the data of a node or edge, and any graph inside it.
func (r *reader) readElement(p *part, row int, id string, directed bool) (err error) {
	var d *drawing
	finished := false
	finish := func() error {
		if finished {
			return nil
		}
		finished = true
		return p.Finish(r.in, row)
	}
	err = r.xml.Children(func(name []byte) error {
		switch string(name) {
		case "data":
			return r.readData(p, row, &d)
		case "graph":
			r.in.WarnOnce(xmltext.FlattenedGroups)
			return cmp.Or(finish(), r.readGraph(id, directed))
		}
		return nil
	})
	err = cmp.Or(err, finish())
	if d != nil {
		d.apply(p.Table, row, id)
	}
	return err
}

func (r *reader) readData(p *part, row int, d **drawing) error {
	key := p.keys[string(r.xml.Attr("key"))]
	if key == nil {
		key = &xmltext.Attribute{Name: string(r.xml.Attr("key"))}
		p.keys[key.Name] = key
		r.in.WarnOnce("the key %.40q is used but not declared, so its values are kept as text", key.Name)
	}
	nested := false
	text, err := r.xml.Content(func(name []byte) error {
		nested = true
		if *d == nil {
			*d = &drawing{xml: r.xml, isVertex: p == &r.vertices, values: map[string]graph.Value{}}
		}
		return (*d).visit(name)
	})
	if err != nil || nested {
		return err
	}
	v, err := key.Parse(r.in, text)
	if err == nil {
		p.Set(key, row, v)
	}
	return err
}
