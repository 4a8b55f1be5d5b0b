package pajek

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

func text(field []byte) string {
	return string(codec.Unescape(bytes.ReplaceAll(field, []byte(`\n`), []byte("\n"))))
}

// readVertex reads: number, label, x, y, z, shape, and pairs of a parameter and its value.
// All but the first are optional.
func (r *reader) readVertex() error {
	v, err := r.in.Index(r.fields[0], r.order)
	if err != nil {
		return err
	}
	r.described = append(r.described, v)
	if len(r.fields) == 1 {
		return nil
	}
	t, row, rest := &r.builder.Vertices, int(v), r.fields[2:]
	if bytes.HasPrefix(r.fields[1], []byte{'"'}) {
		r.in.WarnOnce("the label on line %d has no closing quote, so it runs to the end of the line", r.in.Line)
		r.fields[1] = bytes.Join(r.fields[1:], []byte{' '})[1:]
		rest = nil
	}
	t.SetOwn(drawn.Label.Name, row, readLabel(r.fields[1]))
	numbers := 0
	for numbers < min(3, len(rest)) {
		if _, ok := codec.Number(rest[numbers]); !ok {
			break
		}
		numbers++
	}
	if numbers >= 2 {
		t.SetOwn(drawn.X.Name, row, look.ReadNumber(rest[0]))
		t.SetOwn(drawn.Y.Name, row, look.ReadNumber(rest[1]))
	}
	if numbers == 3 {
		if z := look.ReadNumber(rest[2]); z.Float() != 0.5 && z.Float() != 0 { // both stand for a flat drawing
			t.SetOwn("z", row, z)
		}
	}
	rest = rest[numbers:]
	if len(rest) > 0 && r.readShape(row, strings.ToLower(string(rest[0]))) {
		rest = rest[1:]
	}
	r.readParameters(t, row, r.readSize(row, rest), vertexTerms)
	return nil
}

// readShape reports whether name is that of a shape.
func (r *reader) readShape(row int, name string) bool {
	shape := look.Shape(name)
	switch {
	case name == "empty":
		shape = "none"
	case slices.Contains(otherShapes, name):
		r.in.Warn("netpad has no shape like Pajek's %q, so it is drawn as a circle", name)
		return true
	case name == "ellipse": // Pajek's usual shape, which is round unless it is stretched
		return true
	}
	r.builder.Vertices.SetOwn(drawn.Shape.Name, row, graph.TextValue(shape))
	return shape != ""
}

// readSize takes from a vertex's parameters the factors that size it, and returns the others.
func (r *reader) readSize(row int, parameters [][]byte) [][]byte {
	var both, across, down float64
	for at := 0; at+1 < len(parameters); {
		var factor *float64
		switch strings.ToLower(string(parameters[at])) {
		case "s_size":
			factor = &both
		case "x_fact":
			factor = &across
		case "y_fact":
			factor = &down
		default:
			at += 2
			continue
		}
		*factor = max(0, look.ReadNumber(parameters[at+1]).Float())
		parameters = slices.Delete(parameters, at, at+2)
	}
	t, size := &r.builder.Vertices, drawn.DefaultSize*cmp.Or(both, 1)
	switch {
	case across > 0 && down > 0 && across != down:
		t.SetOwn(drawn.BoxWidth.Name, row, graph.FloatValue(size*across))
		t.SetOwn(drawn.BoxHeight.Name, row, graph.FloatValue(size*down))
	case both+across+down > 0:
		t.SetOwn(drawn.Size.Name, row, graph.FloatValue(size*cmp.Or(across, down, 1)))
	}
	return parameters
}

func (r *reader) readEdgeLook(row int, rest [][]byte) error {
	t := &r.builder.Edges
	if len(rest) > 0 && isWeight(rest[0]) {
		weight, err := r.in.Weight(rest[0])
		if err != nil {
			return err
		}
		if !math.IsNaN(weight.Float()) { // igraph's word for none
			t.SetOwn(drawn.Weight.Name, row, weight)
		}
		rest = rest[1:]
	}
	r.readParameters(t, row, rest, edgeTerms)
	return nil
}

func isWeight(field []byte) bool {
	if len(field) > 0 && strings.IndexByte("+-.0123456789", field[0]) >= 0 {
		return true
	}
	_, isNumber := codec.Number(field)
	return isNumber
}

// readParameters stores pairs as drawn columns or else as attributes, and an interval such as [1-5] as "time".
func (r *reader) readParameters(t *codec.Table, row int, fields [][]byte, terms look.Terms) {
	for len(fields) > 0 {
		if bytes.HasPrefix(fields[0], []byte{'['}) {
			closes := func(field []byte) bool { return bytes.HasSuffix(field, []byte{']'}) }
			length := cmp.Or(1+slices.IndexFunc(fields, closes), len(fields))
			t.SetOwn("time", row, graph.TextValue(string(bytes.Join(fields[:length], []byte{' '}))))
			fields = fields[length:]
			continue
		}
		if len(fields) == 1 {
			r.in.WarnOnce("%.40q on line %d is a parameter without a value; such words were skipped",
				fields[0], r.in.Line)
			return
		}
		r.readParameter(t, row, string(fields[0]), fields[1], terms)
		fields = fields[2:]
	}
}

// readParameter keeps a value that means nothing to netpad under Pajek's own name, so that it spoils no other cell.
func (r *reader) readParameter(t *codec.Table, row int, name string, value []byte, terms look.Terms) {
	for _, term := range terms {
		if term.Read == nil || !strings.EqualFold(term.Name, name) || len(value) == 0 {
			continue
		}
		if cell := term.Read(value); !cell.Missing() && term.Column.Fits(cell) {
			t.SetOwn(term.Column.Name, row, cell)
			return
		}
		r.in.WarnOnce("%s %.40q on line %d cannot be drawn; such values are kept as data", name, value, r.in.Line)
	}
	t.Set(name, row, codec.Guess(value))
}

// normalizeDrawing scales positions up from the unit square, and drops them if they are all the same,
// as NetworkX writes them.
func normalizeDrawing(g *graph.Graph) {
	look.DropEchoedLabels(g)
	x, y := look.Positions(&g.Vertices)
	if x == nil {
		return
	}
	switch extent := look.Extent(x, y); {
	case extent == 0 && g.NumVertices() > 1:
		g.Vertices.Remove(drawn.X.Name)
		g.Vertices.Remove(drawn.Y.Name)
	case extent <= 2:
		look.Spread(g)
	}
}
