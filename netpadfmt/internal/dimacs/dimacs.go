// Package dimacs reads and writes the formats of the DIMACS Implementation Challenges:
// colouring and clique (p edge), shortest paths (p sp) and flows (p max, p min).
package dimacs

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var signature = codec.Pattern(`^(\s*c([ \t].*)?\r?\n)*` +
	`\s*p[ \t]+(edges?|col|sp|max|min|asn|mat|tw|td|ds|cep|geom|band)[ \t]+\d+[ \t]+\d+\s*($|\n)`)

// Sniff reports whether a file starts with comments and a problem line.
func Sniff(head []byte) bool { return signature().Match(head) }

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	problem string
	edges   int64 // as declared
}

// Read reads a DIMACS file.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in)}
	var fields [][]byte
	for {
		line, ok := in.NextContent("c#%")
		if !ok {
			break
		}
		fields = codec.Fields(fields, line)
		if err := r.readLine(fields); err != nil {
			return nil, err
		}
	}
	if r.problem == "" {
		return nil, in.Errorf("add one such as: p edge 10 15", "the file has no problem line")
	}
	if err := in.CheckEdges(r.edges, r.builder.NumEdges()); err != nil {
		return nil, err
	}
	return r.builder.Graph()
}

func (r *reader) readLine(fields [][]byte) error {
	kind := string(fields[0])
	if _, bare := codec.PlainNumber(fields[0]); bare { // as in the PACE challenges
		kind = "e"
		fields = slices.Insert(fields, 0, nil)
	}
	switch {
	case kind == "p":
		return r.readProblem(fields)
	case r.problem == "":
		remedy := "put one such as p edge 10 15 above it, or name the file's real format with " + r.in.Option("--from")
		return r.in.Errorf(remedy, "this line comes before the problem line")
	case kind == "d" || kind == "x": // how the graph was generated
		return nil
	case len(fields) < 3:
		return r.in.Errorf("complete it, or copy the file again if it is cut short", "the line is incomplete")
	case kind == "e" || kind == "a":
		return r.readEdge(fields, kind == "a")
	case kind != "n" && kind != "v":
		return r.in.Errorf("start each line with c, p, e, a, n or v", "%.40q is not a kind of line", kind)
	}
	v, err := r.in.Index(fields[1], r.builder.NumVertices())
	if t := &r.builder.Vertices; kind == "v" && len(fields) > 3 {
		x, okX := codec.Number(fields[2])
		y, okY := codec.Number(fields[3])
		if !okX || !okY {
			return r.in.Errorf("write two numbers, with a point as their decimal mark",
				"the vertex's position is not a pair of numbers")
		}
		t.Set(drawn.X.Name, int(v), graph.FloatValue(x.Float()))
		t.Set(drawn.Y.Name, int(v), graph.FloatValue(look.Flip(y.Float())))
	} else {
		t.Set("value", int(v), codec.Guess(fields[2]))
	}
	return err
}

func (r *reader) readProblem(fields [][]byte) error {
	if r.problem != "" || len(fields) < 4 || len(fields[1]) == 0 {
		return r.in.Errorf("give the file one line such as: p edge 10 15", "the problem line is repeated or incomplete")
	}
	n, errN := r.in.Count(fields[2], "vertices")
	m, errM := r.in.Count(fields[3], "edges")
	if err := cmp.Or(errN, errM, codec.CheckSize(r.in.Line, n, m)); err != nil {
		return err
	}
	r.problem = string(fields[1])
	r.edges = m
	r.builder.SetOrder(int(n))
	r.builder.Directed = r.problem == "sp" || r.problem == "max" || r.problem == "min"
	return nil
}

func (r *reader) readEdge(fields [][]byte, directed bool) error {
	b := r.builder
	row, err := b.JoinNumbered(fields[1], fields[2])
	b.Orient(directed)
	if err != nil || len(fields) == 3 {
		return err
	}
	if r.problem == "min" && len(fields) == 6 {
		b.Edges.Set("lower", row, codec.Guess(fields[3]))
		b.Edges.Set("capacity", row, codec.Guess(fields[4]))
		return b.SetWeight(&b.Edges, row, fields[5])
	}
	return b.SetWeight(&b.Edges, row, fields[3])
}

// Write writes a directed graph as a shortest-path problem, and any other as p edge.
func Write(out *codec.Output, g *graph.Graph) error {
	weight := look.Weights(g)
	out.LoseColumns(g, weight)
	out.LoseIDs(g)
	problem, kind := "p edge ", "e "
	if g.Directed {
		problem, kind = "p sp ", "a "
	}
	out.Text(problem).Int(g.NumVertices()).Text(" ").Int(g.NumEdges()).Line()
	source, target := g.Ends()
	for e := range source {
		out.Text(kind).Int(int(source[e]) + 1).Text(" ").Int(int(target[e]) + 1)
		if w := look.At(weight, e); !w.Missing() {
			out.Buffer = codec.AppendPointed(out.Text(" ").Buffer, w)
		} else if g.Directed {
			out.WarnOnce("a DIMACS arc needs a length, so those without a weight have 1")
			out.Text(" 1")
		}
		out.Line()
	}
	return nil
}
