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

var cxSignature = codec.Pattern(`^\s*\[\s*\{\s*"(CXVersion|hasFragments)"|` +
	`^\s*\[\s*\{\s*"(numberVerification|metaData|networkAttributes|attributeDeclarations)"\s*:\s*\[|` +
	`^\s*\[\s*\{\s*"(nodes|edges)"\s*:\s*\[\s*\{[^{}]*"@id"`)

// SniffCX reports whether a file starts like the Cytoscape Exchange format, in version 1 or 2.
func SniffCX(head []byte) bool { return cxSignature().Match(head) }

// cxReader reads CX: a list of fragments in any order, each of which holds some elements of one aspect.
type cxReader struct {
	*document
	builder      *codec.Builder
	fragments    map[string][]int // where each aspect's lists start
	nodes, edges cxPart
}

// cxPart is the nodes or the edges.
type cxPart struct {
	table *codec.Table
	rows  map[string]int // by id

	// Version 2 may declare short names and defaults for attributes.
	aliases  map[string]string
	defaults []field
}

func (d *document) readCX() (*graph.Graph, error) {
	b := codec.NewBuilder(d.in)
	b.ExpectDeclarations()
	r := &cxReader{
		document: d, builder: b, fragments: map[string][]int{},
		nodes: cxPart{table: &b.Vertices, rows: map[string]int{}, aliases: map[string]string{"n": "name"}},
		edges: cxPart{table: &b.Edges, rows: map[string]int{}, aliases: map[string]string{"i": "interaction"}},
	}
	r.nodes.aliases["r"] = "represents"
	for _, fragment := range d.children(d.skipGaps(0)) {
		for aspect, at := range d.members(fragment) {
			if d.isList(at) {
				r.fragments[aspect] = append(r.fragments[aspect], at)
			}
		}
	}
	if err := r.readAspects(); err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	if len(r.fragments["cyVisualProperties"])+len(r.fragments["visualProperties"]) > 0 {
		d.in.Warn("Cytoscape's visual style was not read")
	}
	// CX has no word for direction, but NDEx's networks say it in this attribute.
	if c := g.Edges.Column(graph.DirectedColumn); c != nil && c.Kind() == graph.Bool {
		for e := range c.Len() {
			g.Directed = g.Directed || c.At(e).Bool()
			c.Set(e, graph.BoolValue(c.At(e).Bool()))
		}
	}
	look.LabelByName(g)
	return g, nil
}

func (r *cxReader) readAspects() error {
	for _, start := range r.fragments["attributeDeclarations"] {
		for _, at := range r.children(start) {
			declared := r.members(at)
			r.declare(&r.nodes, firstOf(declared, "nodes"))
			r.declare(&r.edges, firstOf(declared, "edges"))
		}
	}
	for _, aspect := range []struct {
		name string
		read func(*item) error
	}{
		{"networkAttributes", r.readNetwork},
		{"nodes", r.readNode},
		{"edges", r.readEdge},
		{"nodeAttributes", r.nodes.readAttribute},
		{"edgeAttributes", r.edges.readAttribute},
		{"cartesianLayout", r.readPosition},
	} {
		for _, start := range r.fragments[aspect.name] {
			if err := r.each(start, aspect.read); err != nil {
				return err
			}
		}
	}
	return r.builder.Undeclared()
}

func (r *cxReader) declare(p *cxPart, start int) {
	if !r.isObject(start) {
		return
	}
	for name, at := range r.children(start) {
		declared := r.members(at)
		if alias := r.scalarAt(firstOf(declared, "a")); !alias.Missing() {
			p.aliases["v."+alias.String()] = name
		}
		if v := r.scalarAt(firstOf(declared, "v")); !v.Missing() && len(p.defaults) < 100 {
			p.defaults = append(p.defaults, field{name, v, true})
		} else if !v.Missing() {
			r.in.WarnOnce("the default of %.40q and those after it were not read, as there are too many", name)
		}
	}
}

func (r *cxReader) readNetwork(it *item) error {
	if it.find("n", false) >= 0 { // version 1 has an element for each
		name := it.takeOwn("n").String()
		it.fields = []field{{name: name, value: it.takeOwn("v")}}
	}
	r.in.Title = cmp.Or(r.in.Title, it.takeOwn("name").String())
	for _, f := range it.fields {
		r.in.KeepAttribute(f.name, f.value)
	}
	return nil
}

func (r *cxReader) readNode(it *item) error {
	id := it.take("@id", "id").String()
	row, err := r.builder.Declare([]byte(id))
	if err == nil {
		r.nodes.add(id, row, it)
	}
	return err
}

func (r *cxReader) readEdge(it *item) error {
	row, err := r.builder.Join([]byte(it.take("s").String()), []byte(it.take("t").String()))
	if err == nil {
		r.edges.add(it.take("@id", "id").String(), row, it)
	}
	return err
}

func (p *cxPart) add(id string, row int, it *item) {
	p.rows[id] = row
	for i, f := range it.fields {
		name, wrapped := strings.CutPrefix(f.name, "v.")
		alias := p.aliases[f.name]
		it.fields[i] = field{cmp.Or(alias, name), f.value, wrapped}
	}
	for _, f := range p.defaults {
		if it.find(f.name, true) < 0 {
			it.fields = append(it.fields, f)
		}
	}
	it.store(p.table, row)
}

// readAttribute reads an attribute of version 1, whose value is text with the name of its type beside it.
func (p *cxPart) readAttribute(it *item) error {
	name, v, kind := it.take("n").String(), it.take("v"), it.take("d").String()
	if number, ok := codec.Number([]byte(v.String())); ok && slices.Contains(cxNumbers, kind) {
		v = number
	} else if kind == "boolean" {
		v = cmp.Or(truth(v), v)
	}
	for id := range strings.SplitSeq(it.take("po").String(), ", ") {
		if row, found := p.rows[id]; found {
			p.table.Set(name, row, v)
		}
	}
	return nil
}

var cxNumbers = []string{"integer", "long", "double", "float"}

func (r *cxReader) readPosition(it *item) error {
	if row, found := r.nodes.rows[it.take("node").String()]; found {
		r.nodes.table.SetOwn(drawn.X.Name, row, it.take("x"))
		r.nodes.table.SetOwn(drawn.Y.Name, row, it.take("y"))
	}
	return nil
}
