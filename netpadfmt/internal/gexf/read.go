// Package gexf reads and writes Gephi's Graph Exchange XML Format. Versions 1.0 to 1.3 are read alike.
// In GEXF y grows upwards and a size is a radius.
package gexf

import (
	"bytes"
	"cmp"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// Sniff reports whether a file starts like GEXF.
var Sniff = xmltext.Rooted("gexf")

// part is the vertices or the edges.
type part struct {
	xmltext.Rows
	byID    map[string]*xmltext.Attribute
	inOrder []*xmltext.Attribute
}

type reader struct {
	in      *codec.Input
	xml     *xmltext.Scanner
	builder *codec.Builder

	vertices, edges part
	edgeIDs         xmltext.EdgeIDs
	weighted        bool
}

// Read reads a GEXF file.
func Read(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	b.ExpectDeclarations()
	r := &reader{
		in: in, xml: xmltext.NewScanner(in), builder: b,
		vertices: part{Rows: xmltext.Rows{Table: &b.Vertices}, byID: map[string]*xmltext.Attribute{}},
		edges:    part{Rows: xmltext.Rows{Table: &b.Edges}, byID: map[string]*xmltext.Attribute{}},
	}
	in.Graphs = 0
	err := r.xml.Root("gexf", func(name []byte) error {
		switch {
		case string(name) == "meta":
			return r.each("description", func() error {
				title, err := r.xml.Content(nil)
				in.Title = string(title)
				return err
			})
		case string(name) == "graph" && in.NextGraph():
			b.Directed = isDirected(r.xml.Attr("defaultedgetype"))
			if string(r.xml.Attr("mode")) == "dynamic" {
				in.Warn("the graph changes over time; all its vertices and edges were read, " +
					"with the last value of each attribute")
			}
			return r.xml.Children(func(name []byte) error { return r.readSection(name, "") })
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
	if err == nil && r.weighted {
		fillWeights(g.Edges.Column(drawn.Weight.Name))
	}
	return g, err
}

// fillWeights gives GEXF's default of 1 to the edges that state no weight, as Gephi leaves that out.
func fillWeights(weights *graph.Column) {
	one, _ := graph.ParseValue(weights.Kind(), "1")
	for e := range weights.Len() {
		if !weights.Has(e) {
			weights.Set(e, one)
		}
	}
}

func isDirected(edgeType []byte) bool { return bytes.EqualFold(edgeType, []byte("directed")) }

// each calls read at every child with the given name.
func (r *reader) each(child string, read func() error) error {
	return r.xml.Children(func(name []byte) error {
		if string(name) != child {
			return nil
		}
		return read()
	})
}

// readSection reads a child of the graph, or of the node called group.
func (r *reader) readSection(name []byte, group string) error {
	switch string(name) {
	case "attributes":
		p := &r.vertices
		if string(r.xml.Attr("class")) == "edge" {
			p = &r.edges
		}
		return r.each("attribute", func() error { return r.declare(p) })
	case "nodes":
		return r.counted("vertex", r.builder.NumDeclared, "node", func() error { return r.readNode(group) })
	case "edges":
		return r.counted("edge", r.builder.NumEdges, "edge", r.readEdge)
	}
	return nil
}

func (r *reader) counted(noun string, count func() int, child string, read func() error) error {
	declared, given := codec.PlainNumber(r.xml.Attr("count"))
	before := count()
	err := r.each(child, read)
	if given {
		r.in.CheckCount(noun, int(declared), count()-before)
	}
	return err
}

func (r *reader) declare(p *part) error {
	id := string(r.xml.Attr("id"))
	a := &xmltext.Attribute{Name: cmp.Or(string(r.xml.Attr("title")), id), Kind: xmltext.KindOf(r.xml.Attr("type"))}
	p.byID[id] = a
	p.inOrder = append(p.inOrder, a)
	p.Table.Typed(a.Name, a.Kind)
	return r.each("default", func() error {
		text, err := r.xml.Content(nil)
		if err == nil {
			a.Default, err = a.Parse(r.in, text)
			p.Defaults = append(p.Defaults, a)
		}
		return err
	})
}

func (r *reader) readNode(group string) error {
	id := string(r.xml.Attr("id"))
	row, err := r.builder.Declare([]byte(id))
	if err != nil {
		return err
	}
	if parent := string(r.xml.Attr("pid")); parent != "0" { // old files give the top level as 0
		group = cmp.Or(parent, group)
	}
	if group != "" {
		r.in.WarnOnce(xmltext.FlattenedGroups)
		r.builder.Vertices.Set("group", row, graph.TextValue(group))
	}
	return r.readElement(&r.vertices, row, id)
}

func (r *reader) readEdge() error {
	b := r.builder
	row, err := b.Join(r.xml.Attr("source"), r.xml.Attr("target"))
	if err != nil {
		return err
	}
	own := r.xml.Attr("type")
	b.Orient(isDirected(own) || b.Directed && !bytes.EqualFold(own, []byte("undirected")) && string(own) != "mutual")
	r.edgeIDs.Set(&b.Edges, row, r.xml.Attr("id"))
	b.Edges.Set("kind", row, graph.TextValue(string(r.xml.Attr("kind"))))
	if weight := bytes.TrimSpace(r.xml.Attr("weight")); len(weight) > 0 {
		r.weighted = true
		if err := b.SetWeight(&b.Edges, row, weight); err != nil {
			return err
		}
	}
	return r.readElement(&r.edges, row, "")
}

func (r *reader) readElement(p *part, row int, id string) error {
	p.Table.Set(drawn.Label.Name, row, look.ReadText(r.xml.Attr("label")))
	for _, name := range []string{"start", "end"} {
		p.Table.Set(name, row, graph.TextValue(string(r.xml.Attr(name))))
	}
	finished := false
	err := r.xml.Children(func(name []byte) (err error) {
		switch string(name) {
		case "attvalues":
			return r.each("attvalue", func() error { return r.readValue(p, row) })
		case "nodes", "edges":
			if !finished {
				finished = true
				err = p.Finish(r.in, row)
			}
			return cmp.Or(err, r.readSection(name, id))
		}
		r.readLook(p, row, string(name))
		return nil
	})
	if err != nil || finished {
		return err
	}
	return p.Finish(r.in, row)
}

func (r *reader) readValue(p *part, row int) error {
	key := r.xml.Attr("for")
	if key == nil {
		key = r.xml.Attr("id")
	}
	a := p.byID[string(key)]
	if a == nil {
		if at, err := strconv.Atoi(string(key)); err == nil && at >= 0 && at < len(p.inOrder) {
			a = p.inOrder[at]
		} else {
			a = &xmltext.Attribute{Name: string(key)}
			r.in.WarnOnce("the attribute %.40q is used but not declared, so its values are kept as text", a.Name)
		}
		p.byID[string(key)] = a
	}
	v, err := a.Parse(r.in, r.xml.Attr("value"))
	if err == nil {
		p.Set(a, row, v)
	}
	return err
}

func (r *reader) readLook(p *part, row int, element string) {
	number := func(name string, otherwise float64) float64 {
		if v, ok := codec.Number(r.xml.Attr(name)); ok && codec.Finite(v.Float()) {
			return v.Float()
		}
		return otherwise
	}
	switch t := p.Table; element {
	case "position":
		t.Set(drawn.X.Name, row, graph.FloatValue(number("x", 0)))
		t.Set(drawn.Y.Name, row, graph.FloatValue(look.Flip(number("y", 0))))
	case "color":
		color := look.RGB(number("r", 0), number("g", 0), number("b", 0), number("a", 1))
		t.Set(drawn.Color.Name, row, graph.TextValue(cmp.Or(look.Color(string(r.xml.Attr("hex"))), color)))
	default:
		own, others := vertexTerms, edgeTerms
		if p == &r.edges {
			own, others = others, own
		}
		// A size on an edge, or a thickness on a node, is kept as data.
		if value := r.xml.Attr("value"); !own.Read(t, row, element, value) {
			others.Read(t, row, element, value)
		}
	}
}
