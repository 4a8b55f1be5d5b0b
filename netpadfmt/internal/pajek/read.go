// Package pajek reads and writes Pajek's networks (V. Batagelj and A. Mrvar, "Pajek: Program for
// Large Network Analysis", 1998), and reads its project files.
package pajek

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var signature = codec.Pattern(`(?i)^(\s|%.*\n)*\*(vertices\s+\d|(network|partition|vector|permutation|cluster)\b)`)

// Sniff reports whether a file starts like Pajek's.
func Sniff(head []byte) bool { return signature().Match(head) }

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	fields  [][]byte

	order, firstMode int // the numbers of vertices, -1 until it is known, and of those in the first of two modes
	listed           int // vertex lines, or the values of a matrix
	hasEdgeSection   bool

	section   string // in lower case
	relation  graph.Value
	relations map[string]string // names by number
	described []int32           // the vertices that have a line

	orders  []int     // of all the file's networks
	vectors []*vector // of all the file
	vector  *vector   // the one being read, or nil
}

// Read reads the chosen network of a Pajek file.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in), order: -1, relations: map[string]string{}}
	in.Graphs = 0
	chosen, named := false, false
	for {
		line, ok := in.NextContent("%")
		if !ok {
			break
		}
		r.fields = codec.Fields(r.fields, line)
		keyword, rest := heading(line)
		if keyword != "" && (keyword != "vertices" || r.vector == nil || r.vector.begun()) {
			r.vector = nil
		}
		if keyword == "network" || keyword == "vertices" && !named && r.vector == nil {
			chosen = in.NextGraph()
			named = true
		}
		if keyword == "vertices" && r.vector == nil && len(r.fields) > 1 {
			order, _ := codec.PlainNumber(r.fields[1])
			r.orders = append(r.orders, int(order))
		}
		var err error
		switch {
		case slices.Contains(vectorKinds, keyword):
			r.vector = &vector{kind: keyword, name: cmp.Or(strings.Trim(string(rest), `"`), keyword)}
			r.vectors = append(r.vectors, r.vector)
		case r.vector != nil:
			r.vector.readLine(keyword, r.fields)
		case !named:
			remedy := "start the file with a line such as *Vertices 10, or name its real format with " +
				in.Option("--from")
			err = in.Errorf(remedy, "%.40q stands before *Vertices", line)
		case !chosen:
		case keyword != "":
			err = cmp.Or(r.endSection(), r.startSection(keyword, rest))
		default:
			err = r.readLine()
		}
		if err != nil {
			return nil, err
		}
	}
	return r.finish()
}

// heading splits a line such as *Arcs :1 "likes" after its keyword, which is "" for a line of data.
func heading(line []byte) (keyword string, rest []byte) {
	if line[0] != '*' {
		return "", nil
	}
	end := bytes.IndexAny(line, " \t:")
	if end < 0 {
		end = len(line)
	}
	return strings.ToLower(string(line[1:end])), bytes.TrimSpace(line[end:])
}

func (r *reader) finish() (*graph.Graph, error) {
	if r.order < 0 && r.in.Graph <= max(r.in.Graphs, 1) {
		return nil, r.in.Errorf("add a line such as *Vertices 10", "the network has no *Vertices line")
	}
	if r.section == "vertices" && r.listed > 0 && r.listed < r.order && !r.hasEdgeSection &&
		len(r.vectors) == 0 {
		return nil, r.in.Errorf(codec.Truncated, "the file ends after %d of its %d vertices", r.listed, r.order)
	}
	if err := r.endSection(); err != nil {
		return nil, err
	}
	r.addVectors()
	g, err := r.builder.Graph()
	if err != nil {
		return nil, err
	}
	if !r.builder.Mixed() {
		r.in.KeepArcs(g)
	}
	if r.firstMode > 0 {
		if err := codec.MarkModes(r.in, g, r.firstMode); err != nil {
			return nil, err
		}
	}
	normalizeDrawing(g)
	return g, nil
}

func (r *reader) startSection(keyword string, rest []byte) error {
	r.section = keyword
	r.listed = 0
	r.relation = graph.Value{}
	switch keyword {
	case "network":
		r.in.Title = text(rest)
	case "vertices":
		return r.readCounts()
	case "arcs", "edges", "arcslist", "edgeslist", "matrix":
		if r.order < 0 {
			return r.in.Errorf("put a line such as *Vertices 10 above it", "the edges come before *Vertices")
		}
		r.builder.Directed = r.directed() && (r.builder.Directed || !r.hasEdgeSection)
		r.hasEdgeSection = true
		if number, isRelation := bytes.CutPrefix(rest, []byte{':'}); isRelation {
			if parts := codec.Fields(nil, number); len(parts) > 0 {
				r.relations[string(parts[0])] = text(parts[len(parts)-1])
				r.relation = graph.TextValue(r.relations[string(parts[0])])
			}
		}
	default:
		begins := func(section string) bool { return strings.HasPrefix(section, keyword) }
		if begins("edgeslist") || begins("arcslist") || begins("matrix") {
			return r.in.Errorf("write *Arcs, *Edges or *Matrix, or copy the file again if it is cut short",
				"*%s is not a section", keyword)
		}
		r.in.Warn("the section *%.40s on line %d is unknown, and was skipped", keyword, r.in.Line)
	}
	return nil
}

func (r *reader) directed() bool {
	return strings.HasPrefix(r.section, "arcs") || r.section == "matrix" && r.firstMode == 0
}

func (r *reader) readCounts() error {
	if r.order >= 0 {
		return r.in.Errorf("start each network with a *Network line", "the network has a second *Vertices line")
	}
	if len(r.fields) < 2 {
		return r.in.Errorf("write it as in *Vertices 10", "*Vertices gives no count")
	}
	n, err := r.in.Count(r.fields[1], "vertices")
	err = cmp.Or(err, codec.CheckSize(r.in.Line, n, 0))
	if err != nil {
		return err
	}
	r.order = int(n)
	r.builder.SetOrder(r.order)
	if first, ok := codec.PlainNumber(r.fields[len(r.fields)-1]); ok && first < n {
		r.firstMode = int(first)
	}
	return nil
}

// matrixSize returns the rows and columns of a matrix. A two-mode one joins the first mode to the second.
func (r *reader) matrixSize() (rows, columns int) {
	return cmp.Or(r.firstMode, r.order), r.order - r.firstMode
}

func (r *reader) endSection() error {
	if rows, columns := r.matrixSize(); r.section == "matrix" && r.listed < rows*columns {
		return r.in.Errorf("complete it, or copy the file again if it is cut short",
			"the matrix has only %d of its %d by %d values", r.listed, rows, columns)
	}
	if r.section == "vertices" && r.listed > 0 {
		r.in.CheckCount("vertex", r.order, r.listed)
		r.warnOfRepeats()
	}
	return nil
}

func (r *reader) warnOfRepeats() {
	slices.Sort(r.described)
	for i := 1; i < len(r.described); i++ {
		if r.described[i] == r.described[i-1] {
			r.in.Warn("vertex %d has more than one line, and the later values are kept", r.described[i]+1)
			return
		}
	}
}

func (r *reader) readLine() error {
	switch r.section {
	case "network":
		return r.in.Errorf("put a line such as *Vertices 10 above it", "%.40q stands before *Vertices", r.fields[0])
	case "vertices":
		r.listed++
		return r.readVertex()
	case "matrix":
		return r.readMatrixValues()
	case "arcs", "edges", "arcslist", "edgeslist":
		return r.readEdges()
	}
	return nil
}

func (r *reader) readEdges() error {
	fields, relation := r.fields, r.relation
	if number, rest, found := bytes.Cut(fields[0], []byte{':'}); found {
		relation = graph.TextValue(cmp.Or(r.relations[string(number)], string(number)))
		fields[0] = rest
		if len(rest) == 0 {
			fields = fields[1:]
		}
	}
	isList := strings.HasSuffix(r.section, "list")
	if len(fields) == 0 || len(fields) == 1 && !isList {
		return r.in.Errorf("give both ends, or copy the file again if it is cut short", "the edge has only one end")
	}
	for _, target := range fields[1:] {
		if isList {
			target = bytes.TrimPrefix(target, []byte{'-'})
		}
		row, err := r.builder.JoinNumbered(fields[0], target)
		if err != nil {
			return err
		}
		r.builder.Orient(r.directed())
		r.builder.Edges.SetOwn("relation", row, relation)
		if !isList {
			return r.readEdgeLook(row, fields[2:])
		}
	}
	return nil
}

func (r *reader) readMatrixValues() error {
	rows, columns := r.matrixSize()
	for _, field := range r.fields {
		weight, ok := codec.Number(field)
		if !ok {
			return r.in.Errorf("correct it", "%.40q in the matrix is not a number", field)
		}
		if r.listed == rows*columns {
			return r.in.Errorf("correct the matrix, or the count after *Vertices",
				"the matrix has more than %d by %d values", rows, columns)
		}
		if weight.Float() != 0 {
			row, err := r.builder.AddEdge(int32(r.listed/columns), int32(r.firstMode+r.listed%columns))
			if err != nil {
				return err
			}
			r.builder.Orient(r.directed())
			r.builder.Edges.SetOwn(drawn.Weight.Name, row, weight)
			r.builder.Edges.SetOwn("relation", row, r.relation)
		}
		r.listed++
	}
	return nil
}
