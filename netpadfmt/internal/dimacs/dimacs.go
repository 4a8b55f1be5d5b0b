// Package dimacs reads and writes the formats of the DIMACS Implementation Challenges:
// colouring and clique (p edge), shortest paths (p sp), flows (p max, p min), assignment (p asn) and points (p geom).
package dimacs

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var signature = codec.Pattern(`^(\s*[ct]([ \t].*)?\r?\n)*` +
	`\s*p[ \t]+(edges?|col|sp|max|min|asn|mat|tw|td|ds|cep|geom|band)[ \t]+\d+[ \t]+\d+\s*($|\n)`)

// Sniff reports whether a file starts with comments and a problem line.
func Sniff(head []byte) bool { return signature().Match(head) }

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	problem string
	edges   int64 // as declared

	dimension int     // of the points that v lines without a vertex number give, or 0
	points    int     // how many of those there have been
	sources   []int32 // the side of an assignment problem that the arcs leave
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
	g, err := r.builder.Graph()
	if err != nil || r.problem != "asn" {
		return g, err
	}
	if err := codec.MarkModes(in, g, 0); err != nil {
		return nil, err
	}
	for _, v := range r.sources {
		g.Vertices.Column("mode").Set(int(v), graph.IntValue(1))
	}
	return g, nil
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
	case kind == "t":
		r.in.Title = string(bytes.Join(fields[1:], []byte{' '}))
		return nil
	case r.problem == "":
		remedy := "put one such as p edge 10 15 above it, or name the file's real format with " + r.in.Option("--from")
		return r.in.Errorf(remedy, "this line comes before the problem line")
	case kind == "d" && len(fields) > 1:
		r.dimension, _ = strconv.Atoi(string(fields[1]))
		return nil
	case kind == "x": // how the graph was generated
		return nil
	case kind == "n" && r.problem == "asn" && len(fields) == 2:
		v, err := r.in.Index(fields[1], r.builder.NumVertices())
		r.sources = append(r.sources, v)
		return err
	case len(fields) < 3:
		return r.in.Errorf("complete it, or copy the file again if it is cut short", "the line is incomplete")
	case kind == "e" || kind == "a":
		return r.readEdge(fields, kind == "a")
	case kind == "v" && len(fields) == 1+r.dimension:
		r.points++
		return r.readPosition([]byte(strconv.Itoa(r.points)), fields[1:])
	case kind == "v" && len(fields) > 3:
		return r.readPosition(fields[1], fields[2:])
	case kind != "n" && kind != "v":
		return r.in.Errorf("start each line with c, p, e, a, n or v", "%.40q is not a kind of line", kind)
	}
	v, err := r.in.Index(fields[1], r.builder.NumVertices())
	look.SetValues(&r.builder.Vertices, int(v), 1, fields[2:])
	return err
}

func (r *reader) readPosition(vertex []byte, coordinates [][]byte) error {
	v, err := r.in.Index(vertex, r.builder.NumVertices())
	x, okX := codec.Number(coordinates[0])
	y, okY := codec.Number(coordinates[1])
	if !okX || !okY {
		return r.in.Errorf("write two numbers, with a point as their decimal mark",
			"the vertex's position is not a pair of numbers")
	}
	t := &r.builder.Vertices
	t.Set(drawn.X.Name, int(v), graph.FloatValue(x.Float()))
	t.Set(drawn.Y.Name, int(v), graph.FloatValue(look.Flip(y.Float())))
	look.SetValues(t, int(v), 3, coordinates[2:])
	return err
}

func (r *reader) readProblem(fields [][]byte) error {
	if r.problem != "" || len(fields) < 4 || len(fields[1]) == 0 {
		return r.in.Errorf("give the file one line such as: p edge 10 15", "the problem line is repeated or incomplete")
	}
	if problem := string(fields[1]); problem == "cnf" || problem == "wcnf" || problem == "hs" {
		return r.in.Errorf("open a graph file", "the file holds a formula or a set system (p %s), not a graph", problem)
	}
	n, errN := r.in.Count(fields[2], "vertices")
	m, errM := r.in.Count(fields[3], "edges")
	if err := cmp.Or(errN, errM, codec.CheckSize(r.in.Line, n, m)); err != nil {
		return err
	}
	r.problem = string(fields[1])
	r.edges = m
	if r.problem == "geom" {
		r.edges, r.dimension = 0, int(m)
	}
	r.builder.SetOrder(int(n))
	r.builder.Directed = slices.Contains([]string{"sp", "max", "min", "asn"}, r.problem)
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
	look.SetValues(&b.Edges, row, 2, fields[4:])
	return b.SetWeight(&b.Edges, row, fields[3])
}

// Write writes a directed graph as a shortest-path problem, and any other as p edge.
func Write(out *codec.Output, g *graph.Graph) error {
	g = out.OnlyArcs(g)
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
