package gml

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
)

// idsKey is our own key of a graph. It names the node key that holds the real ids, where GML's numbers cannot.
const idsKey = "vertexIds"

var signature = codec.Pattern(`^(\s*(#.*\n|\w+\s+("[^"]*"|[-+\w.]+)\s))*\s*graph\s*\[`)

// Sniff reports whether a file starts like GML.
func Sniff(head []byte) bool { return signature().Match(head) }

type reader struct {
	lexer
	builder        *codec.Builder
	keys           [codec.MaxNesting + 1][]byte // by depth, since a key must outlive its line
	depth          int
	source, target []byte
	idColumn       string
	creator        string
	undirected     bool // the file says so
	hasBoxes       bool // some node is wider or taller than a dot
	diagram        diagram.Diagram
}

// Read reads the chosen graph of a GML file.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{lexer: lexer{in: in}, builder: codec.NewBuilder(in)}
	r.builder.ExpectDeclarations()
	in.Graphs = 0
	err := r.list(func(key []byte, value token) error {
		if value == opening && string(key) == "graph" && in.NextGraph() {
			return r.list(r.graphEntry)
		}
		if string(key) == "Creator" {
			r.creator = string(r.text)
		}
		return r.skip(value)
	})
	if err == nil && in.Graphs == 0 {
		remedy := "put the nodes and edges inside graph [ ], or name the file's real format with " + in.Option("--from")
		err = in.Errorf(remedy, "the file has no graph")
	}
	if err == nil {
		err = r.builder.Undeclared()
	}
	if err != nil {
		return nil, err
	}
	g, err := r.builder.Graph()
	if err != nil {
		return nil, err
	}
	return r.translate(g)
}

// list calls entry with each key up to the closing bracket, and the first token of its value.
func (r *reader) list(entry func(key []byte, value token) error) error {
	r.depth++
	if r.depth > codec.MaxNesting {
		return codec.TooDeep(r.in.Line)
	}
	for key, opened := &r.keys[r.depth], r.in.Line; ; {
		switch t := r.next(); {
		case t == end && r.depth == 1, t == closing && r.depth > 1:
			r.depth--
			return nil
		case t == end:
			return r.in.Errorf("add the missing ], or copy the file again if it is cut short",
				"the list opened on line %d is never closed", opened)
		case t != word || r.text[0] < 'A':
			return r.in.Errorf("check the brackets and quotes up to here; inside a string, write a quote as &quot;",
				"expected a key but found %.40q", r.text)
		}
		*key = append((*key)[:0], r.text...)
		value := r.next()
		switch value {
		case unclosed:
			return r.in.Errorf("add the closing quote, or copy the file again if it is cut short",
				"a string is never closed")
		case end, closing:
			return r.in.Errorf("give it one, or copy the file again if it is cut short",
				"the key %.40q has no value", *key)
		}
		if err := entry(*key, value); err != nil {
			return err
		}
	}
}

func (r *reader) skip(value token) error {
	if value != opening {
		return nil
	}
	return r.list(func(_ []byte, value token) error { return r.skip(value) })
}

func (r *reader) graphEntry(key []byte, value token) error {
	name := string(key)
	switch {
	case value == opening && name == "node":
		return r.readNode()
	case value == opening && name == "edge":
		return r.readEdge()
	case value == opening && (name == "node_style" || name == "edge_style"): // Graphlet's defaults for new ones
		return r.skip(value)
	case value == opening:
		return r.flatten(name, value, r.in.KeepAttribute)
	}
	switch name {
	case "directed":
		r.builder.Directed = string(r.text) == "1" || strings.EqualFold(string(r.text), "true")
		r.undirected = !r.builder.Directed
	case "label", "name":
		if r.in.Title == "" {
			r.in.Title = string(r.text)
		} else {
			r.in.KeepAttribute(name, r.value(value))
		}
	case "Creator":
		r.creator = string(r.text)
	case idsKey:
		r.idColumn = string(r.text)
	case "multigraph", "hierarchic", "version", "Version", "id":
	default:
		r.in.KeepAttribute(name, r.value(value))
	}
	return nil
}

// element is a node or an edge that is being read.
type element struct {
	table *codec.Table
	row   int
	sections
	label   graph.Value // the first
	hasData bool
}

func (r *reader) readNode() error {
	e, line := element{table: &r.builder.Vertices, row: r.builder.NumDeclared()}, r.in.Line
	err := r.list(func(key []byte, value token) (err error) {
		if string(key) == "id" && value != opening && r.builder.NumDeclared() == e.row {
			_, err = r.builder.Declare(r.text)
			return err
		}
		return r.attribute(&e, key, value)
	})
	if err == nil && r.builder.NumDeclared() == e.row {
		return codec.ErrorAt(line, "give it one", "a node has no id")
	}
	r.storeLabel(&e)
	if !e.empty() {
		n := r.diagram.Node(e.row)
		n.HasData = e.hasData
		r.drawNode(n, &e.sections, e.label.String())
		r.hasBoxes = r.hasBoxes || n.Width != n.Height && min(n.Width, n.Height) > 0
		if z := e.graphics.number("z"); z != 0 {
			e.table.SetOwn("z", e.row, graph.FloatValue(z))
		}
	}
	return err
}

func (r *reader) readEdge() error {
	e, line := element{table: &r.builder.Edges, row: r.builder.NumEdges()}, r.in.Line
	r.source, r.target = r.source[:0], r.target[:0]
	err := r.list(func(key []byte, value token) error {
		switch {
		case string(key) == "source" && value != opening:
			r.source = append(r.source[:0], r.text...)
		case string(key) == "target" && value != opening:
			r.target = append(r.target[:0], r.text...)
		default:
			return r.attribute(&e, key, value)
		}
		return nil
	})
	if err != nil {
		return err
	}
	r.storeLabel(&e)
	if !e.empty() {
		r.drawLink(r.diagram.Link(e.row), &e.sections, e.label.String())
	}
	line, r.in.Line = r.in.Line, line
	_, err = r.builder.Join(r.source, r.target)
	r.in.Line = line
	return err
}

// storeLabel leaves out a key label that only repeats what another tool draws.
func (r *reader) storeLabel(e *element) {
	text := e.label.String()
	if r.idColumn == "" && r.drawsLabels(&e.sections) && cmp.Or(e.labels[0].values["text"], text) == text {
		return
	}
	e.table.Set("label", e.row, e.label)
}

func (r *reader) value(t token) graph.Value {
	v, isNumber := codec.Number(r.text)
	tooLong := v.Kind() == graph.Float && !bytes.ContainsAny(r.text, ".eEnN") // a float would round it
	if t == quoted || !isNumber || tooLong {
		return graph.TextValue(string(r.text))
	}
	return v
}

// attribute stores a value. Nested lists give names such as a.b, and repeated keys a_2, a_3.
func (r *reader) attribute(e *element, key []byte, value token) error {
	if value == opening {
		if draws, err := e.read(r, key); draws {
			return err
		}
		e.hasData = true
		return r.flatten(string(key), value, func(name string, v graph.Value) { e.store(e.table.Column(name), v) })
	}
	switch string(key) {
	case "label":
		if e.label.Missing() {
			e.label = r.value(value)
		} else {
			e.store(e.table.Column("label_2"), r.value(value))
		}
		return nil
	case "gid", "isGroup", r.idColumn:
	default:
		e.hasData = true
	}
	e.store(e.table.Named(key), r.value(value))
	return nil
}

func (e *element) store(c *codec.Cells, v graph.Value) {
	for first := c; c.JustSet(e.row); {
		c = e.table.Column(first.Name + "_" + strconv.Itoa(first.Repeat(e.row)+1))
	}
	c.Set(e.row, v)
}

// flatten calls keep with each value under a key, and its path.
func (r *reader) flatten(path string, value token, keep func(path string, v graph.Value)) error {
	if value != opening {
		keep(path, r.value(value))
		return nil
	}
	if len(path) > 1000 {
		return codec.TooDeep(r.in.Line)
	}
	return r.list(func(key []byte, value token) error { return r.flatten(path+"."+string(key), value, keep) })
}
