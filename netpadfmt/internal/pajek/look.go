package pajek

import (
	"bytes"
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
	if err != nil || len(r.fields) == 1 {
		return err
	}
	t, row, rest := &r.builder.Vertices, int(v), r.fields[2:]
	if bytes.HasPrefix(r.fields[1], []byte{'"'}) {
		r.in.WarnOnce("the label on line %d has no closing quote, so it runs to the end of the line", r.in.Line)
		r.fields[1] = bytes.Join(r.fields[1:], []byte{' '})[1:]
		rest = nil
	}
	t.Set(drawn.Label.Name, row, readLabel(r.fields[1]))
	numbers := 0
	for numbers < min(3, len(rest)) {
		if _, ok := codec.Number(rest[numbers]); !ok {
			break
		}
		numbers++
	}
	if numbers >= 2 {
		t.Set(drawn.X.Name, row, look.ReadNumber(rest[0]))
		t.Set(drawn.Y.Name, row, look.ReadNumber(rest[1]))
	}
	rest = rest[numbers:]
	if len(rest) > 0 {
		name := strings.ToLower(string(rest[0]))
		if shape := look.Shape(name); shape != "" || slices.Contains(otherShapes, name) {
			rest = rest[1:]
			if shape != drawn.Shape.Default.String() {
				t.Set(drawn.Shape.Name, row, graph.TextValue(shape))
			}
		}
	}
	readParameters(t, row, rest, vertexTermsRead)
	return nil
}

func (r *reader) readEdgeLook(row int, rest [][]byte) error {
	t := &r.builder.Edges
	if len(rest) > 0 && len(rest[0]) > 0 && strings.IndexByte("+-.0123456789", rest[0][0]) >= 0 {
		if err := r.builder.SetWeight(t, row, rest[0]); err != nil {
			return err
		}
		rest = rest[1:]
	}
	readParameters(t, row, rest, edgeTerms)
	return nil
}

// readParameters stores pairs as drawn columns or else as attributes, and an interval such as [1-5] as "time".
func readParameters(t *codec.Table, row int, fields [][]byte, terms look.Terms) {
	for ; len(fields) > 0; fields = fields[2:] {
		if bytes.HasPrefix(fields[0], []byte{'['}) {
			t.Set("time", row, graph.TextValue(string(bytes.Join(fields, []byte{' '}))))
			return
		}
		if len(fields) == 1 {
			return
		}
		if !terms.Read(t, row, strings.ToLower(string(fields[0])), fields[1]) {
			t.Set(string(fields[0]), row, codec.Guess(fields[1]))
		}
	}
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
