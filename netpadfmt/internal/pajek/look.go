package pajek

import (
	"bytes"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

func text(field []byte) string {
	return string(codec.Unescape(bytes.ReplaceAll(field, []byte(`\n`), []byte("\n"))))
}

// readVertex reads: number, label, x, y, z, shape, and pairs of a parameter and its value. All but the first are optional.
func (r *reader) readVertex() error {
	v, err := r.in.Index(r.fields[0], r.order)
	if err != nil || len(r.fields) == 1 {
		return err
	}
	t, row, rest := &r.builder.Vertices, int(v), r.fields[2:]
	if bytes.HasPrefix(r.fields[1], []byte{'"'}) {
		r.in.WarnOnce("the label on line %d has no closing quote, so it runs to the end of the line", r.in.Line)
		r.fields[1], rest = bytes.Join(r.fields[1:], []byte{' '})[1:], nil
	}
	t.Set("label", row, graph.TextValue(text(r.fields[1])))
	numbers := 0
	for numbers < min(3, len(rest)) {
		if _, ok := codec.Number(rest[numbers]); !ok {
			break
		}
		numbers++
	}
	if numbers >= 2 {
		look.SetNumber(t, "x", row, rest[0])
		look.SetNumber(t, "y", row, rest[1])
	}
	rest = rest[numbers:]
	if len(rest) > 0 {
		name := strings.ToLower(string(rest[0]))
		if shape := look.Shape(name); shape != "" || name == "cross" || name == "empty" || name == "house" || name == "man" || name == "woman" {
			rest = rest[1:]
			if shape != "circle" {
				t.Set("shape", row, graph.TextValue(shape))
			}
		}
	}
	readParameters(t, row, rest, func(name string, value []byte) bool {
		switch name {
		case "ic":
			t.Set("color", row, color(value))
		case "x_fact", "y_fact", "s_size":
			if factor, _ := codec.Number(value); factor.Float() > 0 {
				t.Set("size", row, graph.FloatValue(factor.Float()*look.DefaultSize))
			}
		default:
			return false
		}
		return true
	})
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
	readParameters(t, row, rest, func(name string, value []byte) bool {
		switch name {
		case "c":
			t.Set("color", row, color(value))
		case "w":
			look.SetNumber(t, "width", row, value)
		case "p":
			t.Set("dash", row, graph.TextValue(look.Dash(string(value))))
		case "l":
			t.Set("label", row, graph.TextValue(text(value)))
		default:
			return false
		}
		return true
	})
	return nil
}

// readParameters stores the pairs that known does not take as attributes, and an interval such as [1-5] as "time".
func readParameters(t *codec.Table, row int, fields [][]byte, known func(name string, value []byte) bool) {
	for ; len(fields) > 0; fields = fields[2:] {
		if bytes.HasPrefix(fields[0], []byte{'['}) {
			t.Set("time", row, graph.TextValue(string(bytes.Join(fields, []byte{' '}))))
			return
		}
		if len(fields) == 1 {
			return
		}
		if !known(strings.ToLower(string(fields[0])), fields[1]) {
			t.Set(string(fields[0]), row, codec.Guess(fields[1]))
		}
	}
}

// tidy scales positions up from the unit square, and drops them if they are all the same, as NetworkX writes them.
func tidy(g *graph.Graph) {
	look.DropEchoedLabels(g)
	k := look.Columns(g)
	if k.X == nil {
		return
	}
	switch extent := look.Extent(k.X, k.Y); {
	case extent == 0 && g.NumVertices() > 1:
		g.Vertices.Remove("x")
		g.Vertices.Remove("y")
	case extent <= 2:
		look.Spread(g)
	}
}
