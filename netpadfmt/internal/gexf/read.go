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
	titled  map[string]string // the id of the attribute that has each column
	lists   map[cell][]string // the spells and parents
}

func newPart(t *codec.Table) part {
	return part{
		Rows:   xmltext.Rows{Table: t},
		byID:   map[string]*xmltext.Attribute{},
		titled: map[string]string{},
		lists:  map[cell][]string{},
	}
}

type reader struct {
	in      *codec.Input
	xml     *xmltext.Scanner
	builder *codec.Builder

	vertices, edges part
	edgeIDs         xmltext.EdgeIDs
	rowOf           []int32 // by a vertex's handle: one more than its row, or 0
	weighted        bool
	dynamic         bool
}

// Read reads a GEXF file.
func Read(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	b.ExpectDeclarations()
	r := &reader{
		in: in, xml: xmltext.NewScanner(in), builder: b,
		vertices: newPart(&b.Vertices), edges: newPart(&b.Edges),
	}
	in.Graphs = 0
	err := r.xml.Root("gexf", func(name []byte) error {
		switch {
		case string(name) == "meta":
			return r.readMeta()
		case string(name) == "graph" && in.NextGraph():
			b.Directed = isDirected(r.xml.Attr("defaultedgetype"))
			in.Title = cmp.Or(in.Title, string(r.xml.Attr("name")))
			r.dynamic = string(r.xml.Attr("mode")) == "dynamic"
			if r.dynamic {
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
	r.vertices.storeLists()
	r.edges.storeLists()
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	if r.weighted {
		fillWeights(g.Edges.Column(drawn.Weight.Name))
	}
	if !b.Mixed() {
		in.KeepArcs(g)
	}
	return g, nil
}

// readMeta takes the title, for which the description stands in where there is none.
func (r *reader) readMeta() error {
	texts := map[string]string{}
	err := r.xml.Children(func(name []byte) error {
		key := string(name)
		text, err := r.xml.Content(nil)
		texts[key] = string(text)
		return err
	})
	r.in.Title = cmp.Or(texts["title"], texts["description"])
	if texts["description"] != r.in.Title {
		r.in.KeepAttribute("description", graph.TextValue(texts["description"]))
	}
	r.in.KeepAttribute("keywords", graph.TextValue(texts["keywords"]))
	return err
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
	title := cmp.Or(string(r.xml.Attr("title")), id)
	if len(p.titled) > codec.MaxColumns {
		return r.in.Errorf("export it with fewer attributes", "there are more than %d attributes", codec.MaxColumns)
	}
	name := title
	if owner, taken := p.titled[title]; taken && owner != id {
		name = codec.Unused(title+"_"+id, p.Table.Has)
		r.in.Warn("two attributes are called %.40q, so the second is kept as %.60q", title, name)
	}
	a := &xmltext.Attribute{Name: name, Kind: xmltext.KindOf(r.xml.Attr("type"))}
	p.titled[name] = id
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
	row, again, err := r.declareNode([]byte(id))
	if err != nil {
		return err
	}
	if parent := string(r.xml.Attr("pid")); parent != "0" { // old files give the top level as 0
		group = cmp.Or(parent, group)
	}
	if group != "" {
		r.in.WarnOnce(xmltext.FlattenedGroups)
		r.builder.Vertices.SetOwn("group", row, graph.TextValue(group))
	}
	return r.readElement(&r.vertices, row, id, again)
}

// declareNode returns a node's row. Like Gephi, it takes a second declaration for more about the same node.
func (r *reader) declareNode(id []byte) (row int, again bool, err error) {
	v := int(r.builder.Vertex(id))
	for len(r.rowOf) <= v {
		r.rowOf = append(r.rowOf, 0)
	}
	if r.rowOf[v] > 0 {
		r.in.WarnOnce("vertex %.40q is declared again on line %d; such repeats are one vertex, with the later values",
			id, r.in.Line)
		return int(r.rowOf[v]) - 1, true, nil
	}
	row, err = r.builder.Declare(id)
	r.rowOf[v] = int32(row) + 1
	return row, false, err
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
	b.Edges.SetOwn("kind", row, graph.TextValue(string(r.xml.Attr("kind"))))
	if weight := bytes.TrimSpace(r.xml.Attr("weight")); len(weight) > 0 {
		r.weighted = true
		v, err := r.in.Weight(weight)
		if err != nil {
			return err
		}
		b.Edges.SetOwn(drawn.Weight.Name, row, v)
	}
	return r.readElement(&r.edges, row, "", false)
}

// readElement reads what nodes and edges have in common. again says that the row has been read before.
func (r *reader) readElement(p *part, row int, id string, again bool) error {
	p.Table.SetOwn(drawn.Label.Name, row, look.ReadText(r.xml.Attr("label")))
	if again {
		p.addTo("spells", row, r.spell())
	} else {
		for _, name := range timeAttributes {
			p.Table.SetOwn(name, row, look.ReadText(r.xml.Attr(name)))
		}
	}
	finished := again // the defaults must not replace what the first declaration said
	err := r.xml.Children(func(name []byte) (err error) {
		switch string(name) {
		case "attvalues":
			return r.each("attvalue", func() error { return r.readValue(p, row, again) })
		case "spells", "slices":
			return r.readList(p, "spells", row, r.spell)
		case "parents":
			return r.readList(p, "parents", row, func() string { return string(r.xml.Attr("for")) })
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

func (r *reader) readValue(p *part, row int, again bool) error {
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
	if err != nil {
		return err
	}
	if !r.dynamic && !again && p.Table.Column(a.Name).JustSet(row) {
		r.in.WarnOnce("the attribute %.40q has several values on line %d; in such cases the last is kept",
			a.Name, r.in.Line)
	}
	p.Set(a, row, v)
	return nil
}
