package gml

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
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
	if err == nil {
		r.translate(g)
	}
	return g, err
}

// translate turns the conventions of the tool that wrote the file into netpad's.
func (r *reader) translate(g *graph.Graph) {
	switch {
	case r.idColumn == "id", r.idColumn != "" && codec.UseAsIDs(g, r.idColumn):
		look.DropEchoedLabels(g)
	case strings.HasPrefix(r.creator, "igraph"):
		look.LabelByName(g)
	case strings.HasPrefix(r.creator, "Gephi"):
		look.FromGephi(g)
		if value := g.Edges.Column("value"); value != nil && g.Edges.Column(drawn.Weight.Name) == nil {
			look.Rename(&g.Edges, value, drawn.Weight.Name)
		}
	}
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
	if value == opening {
		switch string(key) {
		case "node":
			return r.readNode()
		case "edge":
			return r.readEdge()
		}
		return r.skip(value)
	}
	switch string(key) {
	case "directed":
		r.builder.Directed = string(r.text) == "1" || strings.EqualFold(string(r.text), "true")
	case "label", "name":
		r.in.Title = string(r.text)
	case "Creator":
		r.creator = string(r.text)
	case idsKey:
		r.idColumn = string(r.text)
	}
	return nil
}

func (r *reader) readNode() error {
	row, line := r.builder.NumDeclared(), r.in.Line
	err := r.list(func(key []byte, value token) (err error) {
		switch {
		case string(key) == "id" && value != opening && r.builder.NumDeclared() == row:
			_, err = r.builder.Declare(r.text)
			return err
		case string(key) == "isGroup":
			r.in.Warn("the file's groups were flattened: each is a vertex, " +
				`and the column "gid" names a vertex's group`)
		}
		return r.attribute(&r.builder.Vertices, row, key, value)
	})
	if err == nil && r.builder.NumDeclared() == row {
		return codec.ErrorAt(line, "give it one", "a node has no id")
	}
	return err
}

func (r *reader) readEdge() error {
	row, line := r.builder.NumEdges(), r.in.Line
	r.source, r.target = r.source[:0], r.target[:0]
	err := r.list(func(key []byte, value token) error {
		switch {
		case string(key) == "source" && value != opening:
			r.source = append(r.source[:0], r.text...)
		case string(key) == "target" && value != opening:
			r.target = append(r.target[:0], r.text...)
		default:
			return r.attribute(&r.builder.Edges, row, key, value)
		}
		return nil
	})
	if err != nil {
		return err
	}
	line, r.in.Line = r.in.Line, line
	_, err = r.builder.Join(r.source, r.target)
	r.in.Line = line
	return err
}

// attribute stores a value. Nested lists give names such as a.b, and repeated keys a_2, a_3.
func (r *reader) attribute(t *codec.Table, row int, key []byte, value token) error {
	if value != opening {
		c := t.Named(key)
		if c.JustSet(row) {
			c = t.Column(c.Name + "_" + strconv.Itoa(c.Repeat(row)+1))
		}
		v, isNumber := codec.Number(r.text)
		tooLong := v.Kind() == graph.Float && !bytes.ContainsAny(r.text, ".eEnN") // a float would round it
		if value == quoted || !isNumber || tooLong {
			v = graph.TextValue(string(r.text))
		}
		c.Set(row, v)
		return nil
	}
	switch string(key) {
	case "graphics":
		return r.readGraphics(t, row)
	case "LabelGraphics":
		return r.list(func(key []byte, value token) error {
			if string(key) == "text" && value != opening && !t.Column(drawn.Label.Name).JustSet(row) {
				t.Set(drawn.Label.Name, row, look.ReadText(r.text))
			}
			return r.skip(value)
		})
	}
	if len(key) > 1000 {
		return codec.TooDeep(r.in.Line)
	}
	prefix := string(key) + "."
	return r.list(func(key []byte, value token) error {
		return r.attribute(t, row, []byte(prefix+string(key)), value)
	})
}

// readGraphics takes what netpad can draw. A vertex's size is the shorter side of its box.
func (r *reader) readGraphics(t *codec.Table, row int) error {
	isVertex, size := t == &r.builder.Vertices, 0.0
	terms := edgeTerms
	if isVertex {
		terms = vertexTerms
	}
	err := r.list(func(key []byte, value token) error {
		switch name := string(key); {
		case value == opening:
			return r.skip(value)
		case isVertex && (name == "w" || name == "h"):
			if side, _ := codec.Number(r.text); side.Float() > 0 && (size == 0 || side.Float() < size) {
				size = side.Float()
			}
		default:
			terms.Read(t, row, name, r.text)
		}
		return nil
	})
	if size > 0 {
		t.Set(drawn.Size.Name, row, graph.FloatValue(size))
	}
	return err
}
