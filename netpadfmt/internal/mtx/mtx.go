// Package mtx reads and writes Matrix Market files (R. Boisvert, R. Pozo and K. Remington, "The Matrix
// Market Exchange Formats: Initial Design", 1996). Each stored entry is an edge from its row to its column.
package mtx

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var signature = codec.Pattern(`(?i)^\s*%%?MatrixMarket\b`)

// Sniff reports whether a file starts with the banner.
func Sniff(head []byte) bool { return signature().Match(head) }

type reader struct {
	in      *codec.Input
	builder *codec.Builder

	dense, general, skew   bool
	field                  string // pattern, integer, real or complex
	rows, columns, entries int64
	row, column            int64 // of a dense matrix's next value
	read                   int
}

// Read reads a matrix. A general square one is directed; one that is not square joins rows to columns.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in)}
	if err := r.readBanner(); err != nil {
		return nil, err
	}
	if err := r.readSize(); err != nil {
		return nil, err
	}
	var fields [][]byte
	for ; ; r.read++ {
		line, ok := in.NextContent("%")
		if !ok {
			break
		}
		fields = codec.Fields(fields, line)
		if err := r.readEntry(fields); err != nil {
			return nil, err
		}
	}
	if r.dense && int64(r.read) < r.entries {
		return nil, in.Errorf(codec.Truncated, "the matrix has only %d of its %d values", r.read, r.entries)
	}
	if err := in.CheckEdges(r.entries, r.read); err != nil {
		return nil, err
	}
	g, err := r.builder.Graph()
	if err == nil && r.rows != r.columns {
		in.Warn("the matrix is not square, so its rows are the first %d vertices and its columns the rest", r.rows)
		err = codec.MarkModes(in, g, int(r.rows))
	}
	return g, err
}

func (r *reader) readBanner() error {
	const remedy = "start the file with a line such as %%MatrixMarket matrix coordinate real general"
	line, _ := r.in.NextContent("")
	banner := strings.Fields(strings.ToLower(string(line)))
	if !Sniff(line) || len(banner) < 5 {
		return r.in.Errorf(remedy, "the Matrix Market banner is missing or incomplete")
	}
	for i, allowed := range [][]string{
		{"matrix"}, {"coordinate", "array"},
		{"real", "double", "integer", "unsigned-integer", "pattern", "complex"},
		{"general", "symmetric", "skew-symmetric", "hermitian"},
	} {
		if !slices.Contains(allowed, banner[i+1]) {
			return r.in.Errorf("use "+strings.Join(allowed, " or "), "%.40q in the banner is unknown", banner[i+1])
		}
	}
	r.dense = banner[2] == "array"
	r.field = banner[3]
	r.general = banner[4] == "general"
	r.skew = banner[4] == "skew-symmetric"
	if r.skew || banner[4] == "hermitian" && r.field == "complex" {
		r.in.Warn("the matrix is %s; each entry is an undirected edge, without its mirror image's change of sign",
			banner[4])
	}
	return nil
}

func (r *reader) readSize() error {
	line, _ := r.in.NextContent("%")
	fields := codec.Fields(nil, line)
	if r.dense {
		fields = append(fields, []byte("0"))
	}
	if len(fields) != 3 {
		return r.in.Errorf("give the numbers of rows, columns and entries after the comments",
			"the size line is missing or incomplete")
	}
	var errs [3]error
	r.rows, errs[0] = r.in.Count(fields[0], "rows")
	r.columns, errs[1] = r.in.Count(fields[1], "columns")
	r.entries, errs[2] = r.in.Count(fields[2], "entries")
	tooLarge := codec.CheckSize(r.in.Line, max(r.rows, r.columns), r.entries)
	if err := cmp.Or(errs[0], errs[1], errs[2], tooLarge); err != nil {
		return err
	}
	order := r.rows
	if r.rows != r.columns {
		order += r.columns
		if !r.general {
			return r.in.Errorf("correct the size, or call the matrix general", "a symmetric matrix must be square")
		}
	}
	r.builder.SetOrder(int(order))
	r.builder.Directed = r.general && r.rows == r.columns
	switch {
	case r.dense && r.general:
		r.entries = r.rows * r.columns
	case r.dense && r.skew:
		r.entries = r.rows * (r.rows - 1) / 2
		r.row = 1
	case r.dense:
		r.entries = r.rows * (r.rows + 1) / 2
	}
	return codec.CheckSize(r.in.Line, order, 0)
}

// position returns the place of an entry and its values. A dense matrix runs down its columns.
func (r *reader) position(fields [][]byte) (u, v int32, values [][]byte, err error) {
	if !r.dense {
		if len(fields) < 2 || len(fields) == 2 && r.field != "pattern" {
			return 0, 0, nil, r.in.Errorf("complete it, or copy the file again if it is cut short",
				"the entry is incomplete")
		}
		u, err = r.in.Index(fields[0], int(r.rows))
		v, errV := r.in.Index(fields[1], int(r.columns))
		return u, v, fields[2:], cmp.Or(err, errV)
	}
	if int64(r.read) == r.entries {
		return 0, 0, nil, r.in.Errorf("correct the size line", "the matrix has more than its %d values", r.entries)
	}
	u, v = int32(r.row), int32(r.column)
	r.row++
	if r.row == r.rows {
		r.row, r.column = 0, r.column+1
		if r.skew {
			r.row = r.column + 1
		} else if !r.general {
			r.row = r.column
		}
	}
	return u, v, fields, nil
}

func (r *reader) readEntry(fields [][]byte) error {
	u, v, values, err := r.position(fields)
	if err != nil {
		return err
	}
	var parts [2]graph.Value // real and imaginary
	named := min(len(values), 1)
	if r.field == "complex" {
		named = min(len(values), 2)
	}
	if r.dense && len(values) > named {
		return r.in.Errorf("write each entry on a line of its own", "the line has %d values", len(values))
	}
	for i, text := range values[:named] {
		if at := bytes.IndexAny(text, "dD"); at > 0 { // Fortran's exponent
			text[at] = 'e'
		}
		var ok bool
		parts[i], ok = codec.Number(text)
		if !ok {
			return r.in.Errorf("write a number, with a point as its decimal mark",
				"the value %.40q is not a number", text)
		}
	}
	if r.dense && parts[0].Float() == 0 && parts[1].Float() == 0 {
		return nil
	}
	if r.rows != r.columns {
		v += int32(r.rows)
	}
	row, err := r.builder.AddEdge(u, v)
	r.builder.Edges.Set(drawn.Weight.Name, row, parts[0])
	r.builder.Edges.Set("imaginary", row, parts[1])
	look.SetValues(&r.builder.Edges, row, named+1, values[named:])
	return err
}

// Write writes a coordinate matrix: general if the graph is directed,
// and else the lower triangle of a symmetric one.
func Write(out *codec.Output, g *graph.Graph) error {
	g = out.OnlyArcs(g)
	weight := look.Complete(look.Weights(g))
	out.LoseColumns(g, weight)
	out.LoseIDs(g)
	if codec.HasParallelEdges(g) {
		out.Warn("parallel edges are written as repeated entries, which most other tools add up")
	}
	if weight != nil && slices.Contains(weight.Floats(), 0) {
		out.Warn("edges of weight 0 are written as entries of 0, which many other tools take for no edge")
	}
	field, symmetry := "pattern", "symmetric"
	if weight != nil {
		field = map[graph.Kind]string{graph.Int: "integer", graph.Float: "real"}[weight.Kind()]
	}
	if g.Directed {
		symmetry = "general"
	}
	out.Line("%%MatrixMarket matrix coordinate ", field, " ", symmetry)
	out.Int(g.NumVertices()).Text(" ").Int(g.NumVertices()).Text(" ").Int(g.NumEdges()).Line()
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		if !g.Directed && u < v {
			u, v = v, u
		}
		out.Int(int(u) + 1).Text(" ").Int(int(v) + 1)
		if weight != nil {
			out.Buffer = codec.AppendPointed(out.Text(" ").Buffer, weight.At(e))
		}
		out.Line()
	}
	return nil
}
