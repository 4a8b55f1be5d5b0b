package xmltext

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// FlattenedGroups is the warning for nodes that lie inside others.
const FlattenedGroups = "nested groups were flattened: each group is a vertex, " +
	`and the column "group" names the one that a vertex was in`

// Attribute is a typed attribute as GraphML and GEXF declare one.
type Attribute struct {
	Name    string
	Kind    graph.Kind
	Default graph.Value

	setIn int // one more than the latest row that has a value
}

// KindOf returns the kind for a declared type.
func KindOf(name []byte) graph.Kind {
	switch strings.ToLower(string(name)) {
	case "int", "integer", "long", "short", "byte", "biginteger":
		return graph.Int
	case "float", "double", "bigdecimal":
		return graph.Float
	case "boolean", "bool":
		return graph.Bool
	}
	return graph.Text
}

var typeNames = map[graph.Kind]string{
	graph.Text: "string", graph.Int: "long", graph.Float: "double", graph.Bool: "boolean",
}

// TypeOf returns the type to declare for a kind.
func TypeOf(kind graph.Kind) string {
	return typeNames[kind]
}

// Parse reads a value of the attribute.
func (a *Attribute) Parse(in *codec.Input, text []byte) (graph.Value, error) {
	if a.Kind == graph.Text {
		return graph.TextValue(string(text)), nil
	}
	text = bytes.TrimSpace(text)
	v, ok := codec.Number(text)
	switch {
	case len(text) == 0:
		return v, nil
	case a.Kind == graph.Bool:
		word := strings.ToLower(string(text))
		v = graph.BoolValue(word == "true" || word == "yes" || word == "1")
		ok = strings.Contains(" true yes 1 false no 0 ", " "+word+" ")
	case a.Kind == graph.Float:
		v = graph.FloatValue(v.Float())
	}
	if !ok {
		return v, in.Errorf("correct it, or declare the attribute as a string",
			"%.40q does not fit the %s attribute %.40q", text, a.Kind, a.Name)
	}
	return v, nil
}

// Rows fills the table of the vertices or of the edges, with defaults for the values that an element lacks.
type Rows struct {
	Table    *codec.Table
	Defaults []*Attribute
}

// Set stores a value that the element in the given row holds.
func (r *Rows) Set(a *Attribute, row int, v graph.Value) {
	a.setIn = row + 1
	r.Table.Set(a.Name, row, v)
}

// Finish gives the row its defaults. Call it once, before any nested row starts.
func (r *Rows) Finish(in *codec.Input, row int) error {
	if len(r.Defaults) > 100 && len(r.Defaults)*row > 1<<24 {
		return in.Errorf("export it with fewer attributes",
			"%d attributes with defaults would make a huge table", len(r.Defaults))
	}
	for _, a := range r.Defaults {
		if a.setIn != row+1 && !r.Table.Column(a.Name).JustSet(row) {
			r.Set(a, row, a.Default)
		}
	}
	return nil
}

// EdgeIDs keeps the edges' ids as the column "id", unless they only count the edges: 0, 1, 2 or e0, e1, e2.
type EdgeIDs struct {
	prefix  string
	counted int // the rows so far whose ids only count
}

// Set takes the id of the next row.
func (e *EdgeIDs) Set(t *codec.Table, row int, id []byte) {
	if len(id) == 0 {
		return
	}
	if row == 0 && id[0] == 'e' {
		e.prefix = "e"
	}
	digits, found := bytes.CutPrefix(id, []byte(e.prefix))
	if n, ok := codec.PlainNumber(digits); ok && found && int(n) == row && e.counted == row {
		e.counted++
		return
	}
	for earlier := range max(e.counted, 0) {
		t.SetOwn("id", earlier, graph.TextValue(e.prefix+strconv.Itoa(earlier)))
	}
	e.counted = -1
	t.SetOwn("id", row, graph.TextValue(string(id)))
}
