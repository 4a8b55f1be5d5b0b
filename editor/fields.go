package editor

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Field is a column as the user sees it: an attribute, a vertex's id, or an edge's source or target.
// It is good until the next edit.
type Field struct {
	Name string
	Kind graph.Kind
	At   func(row int) graph.Value

	// Fixed fields cannot be renamed or removed.
	Fixed bool
}

func isKeyField(part netpadfmt.Part, name string) bool {
	if part == netpadfmt.Edges {
		return name == "source" || name == "target"
	}
	return name == "id"
}

// Fields lists the fields of the vertices or of the edges.
func Fields(g *graph.Graph, part netpadfmt.Part) []Field {
	id := func(v int) graph.Value { return graph.TextValue(g.ID(v)) }
	fields := []Field{{Name: "id", At: id, Fixed: true}}
	if part == netpadfmt.Edges {
		source, target := g.Ends()
		fields = []Field{
			{Name: "source", At: func(e int) graph.Value { return id(int(source[e])) }, Fixed: true},
			{Name: "target", At: func(e int) graph.Value { return id(int(target[e])) }, Fixed: true},
		}
	}
	for _, c := range tableOf(g, part).Columns() {
		if !isKeyField(part, c.Name()) {
			fields = append(fields, Field{c.Name(), c.Kind(), c.At, columnChange(part, c.Name()) == Positions})
		}
	}
	return fields
}

// Field returns the field with the given name.
func (d *Document) Field(part netpadfmt.Part, name string) (Field, bool) {
	if isThing(part) {
		return d.thingField(part, name)
	}
	for _, field := range Fields(d.Graph(), part) {
		if field.Name == name {
			return field, true
		}
	}
	return Field{}, false
}

// Text returns a cell for display: in full, except that a position is rounded.
func (f Field) Text(row int) string {
	if f.Fixed && f.Kind == graph.Float {
		return strconv.FormatFloat(f.At(row).Float(), 'g', 7, 64)
	}
	return f.At(row).String()
}

// SortedRows returns the rows in the order of one of their Fields. Missing cells come last either way.
func (s Snapshot) SortedRows(part netpadfmt.Part, field int, descending bool) []int32 {
	f := Fields(s.File.Graph, part)[field]
	rows := tableOf(s.File.Graph, part).Len()
	cells := make([]graph.Value, rows)
	for row := range cells {
		cells[row] = f.At(row)
	}
	order := span(0, rows)
	slices.SortFunc(order, func(a, b int32) int {
		c := compareValues(cells[a], cells[b])
		if descending && !cells[a].Missing() && !cells[b].Missing() {
			c = -c
		}
		return cmp.Or(c, cmp.Compare(a, b))
	})
	return order
}

// SetText gives a field the same value, as typed, in all the listed rows.
// A column that is not there yet is added. A value that a drawn column could not show is an error.
func (d *Document) SetText(part netpadfmt.Part, rows []int32, name, text string) error {
	if len(rows) == 0 {
		return nil
	}
	if isThing(part) {
		return d.setThings(part, rows, name, text)
	}
	if isKeyField(part, name) {
		return d.setKey(rows, name, strings.TrimSpace(text))
	}
	value, err := d.parseCell(part, rows, name, text)
	if err != nil {
		return err
	}
	var edits []edit
	column := d.Table(part).Column(name)
	differs := func(row int32) bool {
		return column == nil && !value.Missing() || column != nil && column.At(int(row)) != value
	}
	switch {
	case !slices.ContainsFunc(rows, differs):
	case columnChange(part, name) == Positions:
		ascending, _ := normalise(rows, column.Len())
		axis := map[string]Axis{drawn.X.Name: Horizontal, drawn.Y.Name: Vertical}[name]
		edits = d.slide(ascending, axis, func(int32) float64 { return value.Float() })
	default:
		edits = d.fill(part, rows, name, value)
	}
	if !value.Missing() {
		edits = append(edits, d.uncoverColumn(part, name)...)
	}
	if len(edits) == 0 {
		return nil
	}
	if !value.Missing() {
		edits = append(edits, d.makeWayFor(part, rows, name, value)...)
	}
	d.do("Set "+name, edits...)
	if _, isStyle := styleColumns(part).Find(name); isStyle && part == netpadfmt.Vertices {
		d.useStyleOf(rows[0])
	}
	return nil
}

// fill returns the edits that write one value to the rows, adding or widening the column as needed.
func (d *Document) fill(part netpadfmt.Part, rows []int32, name string, value graph.Value) []edit {
	kind := value.Kind()
	if column := d.Table(part).Column(name); column != nil && value.Missing() {
		kind = column.Kind()
	}
	edits, kind := d.makeRoom(part, name, kind)
	cells := graph.NewColumn(name, kind, len(rows))
	for i := range rows {
		cells.Set(i, convertValue(value, kind))
	}
	return append(edits, setCells{part, rows, cells})
}

// makeRoom returns the edits after which the named column can hold values of the given kind
// beside its own, and the kind that it then has.
func (d *Document) makeRoom(part netpadfmt.Part, name string, kind graph.Kind) ([]edit, graph.Kind) {
	column := d.Table(part).Column(name)
	if column == nil {
		return []edit{putColumn(part, graph.NewColumn(name, kind, d.Table(part).Len()))}, kind
	}
	numeric := func(k graph.Kind) bool { return k == graph.Int || k == graph.Float }
	switch {
	case column.Kind() == kind:
	case numeric(column.Kind()) && numeric(kind):
		kind = graph.Float
	default:
		kind = graph.Text
	}
	if column.Kind() == kind {
		return nil, kind
	}
	return []edit{putColumn(part, convertColumn(column, kind))}, kind
}

// convertValue widens a value to Float or Text.
func convertValue(v graph.Value, kind graph.Kind) graph.Value {
	switch {
	case v.Missing() || v.Kind() == kind:
		return v
	case kind == graph.Float:
		return graph.FloatValue(v.Float())
	}
	return graph.TextValue(v.String())
}

func convertColumn(c *graph.Column, kind graph.Kind) *graph.Column {
	converted := graph.NewColumn(c.Name(), kind, c.Len())
	for row := range c.Len() {
		converted.Set(row, convertValue(c.At(row), kind))
	}
	return converted
}

func (d *Document) setKey(rows []int32, name, id string) error {
	v, exists := d.Graph().Index(id)
	if name == "id" {
		switch {
		case len(rows) > 1 || exists && v != int(rows[0]):
			return fmt.Errorf("only one vertex can have the id %q", id)
		case id == "":
			return errors.New("a vertex needs an id")
		case !exists:
			d.do("Rename vertex", append(d.renameInProposals(int(rows[0]), id), setID{int(rows[0]), id})...)
		}
		return nil
	}
	if !exists {
		return fmt.Errorf("no vertex has the id %q", id)
	}
	d.do("Reconnect", d.reconnect(rows, func(source, target int32) (int32, int32) {
		if name == "source" {
			return int32(v), target
		}
		return source, int32(v)
	}))
	return nil
}

func (d *Document) reconnect(edges []int32, ends func(source, target int32) (int32, int32)) setEnds {
	source, target := d.Graph().Ends()
	s := setEnds{edges, make([]int32, len(edges)), make([]int32, len(edges))}
	for i, e := range edges {
		s.source[i], s.target[i] = ends(source[e], target[e])
	}
	return s
}
