// Package edgelist reads and writes lists of edges split by spaces or tabs, as SNAP, KONECT,
// NetworkX and igraph write them: two ids, then perhaps a weight and further values.
package edgelist

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/edgetext"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

var directedComment = codec.Pattern(`(?i)^(#\s*directed\b|%\s*asym\b)`)

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	fields  [][]byte
	mark    rune // the decimal mark, or 0 while it is unknown
	twoMode bool // as in KONECT, each column numbers its own vertices

	comments comments
	arrows   arrows

	columns []*codec.Cells // for the third field onwards
	plain   *codec.PlainReader
	counts  *edgetext.Counts // if a comment gives them
}

// Read reads an edge list.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in), comments: studyComments(in)}
	skip := r.studyHead()
	for {
		if r.plain != nil {
			if err := r.plain.Read(); err != nil {
				return nil, err
			}
		}
		line, ok := in.NextContent("")
		switch {
		case !ok:
			return r.finish()
		case r.comments.skips(line):
			r.readComment(line)
		case skip > 0:
			skip--
		default:
			if err := r.readEdge(line); err != nil {
				return nil, err
			}
		}
	}
}

// studyHead finds the decimal mark, and returns how many lines of title or header stand above the edges.
func (r *reader) studyHead() (skip int) {
	head, _ := r.in.Head()
	lines := codec.HeadLines(head, edgetext.CommentMarks, 200)
	r.warnOfNeighbours(lines)
	var evidence numeral.Evidence
	firstNumeric := len(lines)
	numeric := 0
	for i, line := range lines {
		r.fields = codec.Fields(r.fields, line)
		if len(r.fields) > 2 {
			evidence.Add(string(r.fields[2]))
		}
		if len(r.fields) > 1 && numeral.Is(string(r.fields[0])) && numeral.Is(string(r.fields[1])) {
			firstNumeric = min(firstNumeric, i)
			numeric++
		}
	}
	r.mark = cmp.Or(r.in.Decimal, evidence.Mark())
	titled := firstNumeric > 0 && firstNumeric <= 3 && numeric >= 3 && firstNumeric+numeric >= len(lines)
	switch {
	case r.in.Header == codec.Yes:
		return 1
	case r.in.Header == codec.No || !titled:
		return 0
	}
	for _, line := range lines[:firstNumeric] {
		fields := bytes.Fields(line)
		edgeSized := len(fields) == 2 || len(fields) == 3
		if edgeSized && (numeral.Is(string(fields[0])) || numeral.Is(string(fields[1]))) {
			return 0
		}
	}
	r.in.Warn("the text above the numbers, %.40q, was skipped as a title; if it is an edge, use %s",
		lines[0], r.in.Option("--header no"))
	return firstNumeric
}

// warnOfNeighbours names the other reading of rows that differ in length and go on with nothing but ids.
func (r *reader) warnOfNeighbours(lines [][]byte) {
	heads, ends := map[string]bool{}, map[string]bool{}
	var further []string
	for _, line := range lines {
		r.fields = codec.Fields(r.fields, line)
		if len(r.fields) < 2 || len(r.fields) > 3 || heads[string(r.fields[0])] {
			return
		}
		heads[string(r.fields[0])] = true
		ends[string(r.fields[1])] = true
		if len(r.fields) == 3 {
			further = append(further, string(r.fields[2]))
		}
	}
	isNew := func(id string) bool { return !heads[id] && !ends[id] }
	if len(further) > 0 && len(further) < len(lines) && !slices.ContainsFunc(further, isNew) && r.in.Shape == "" {
		r.in.Warn("the rows differ in length; if each lists a vertex and its neighbours, use %s",
			r.in.Option("--shape neighbours"))
	}
}

func (r *reader) readComment(line []byte) {
	if r.builder.NumEdges() > 0 {
		return
	}
	r.builder.Directed = r.builder.Directed || directedComment().Match(line)
	if words := bytes.Fields(line[1:]); line[0] == '%' && len(words) > 0 && string(words[0]) == "bip" {
		r.twoMode = true
		r.in.Warn("the graph is bipartite, " +
			"so the ids in the first column start with a and those in the second with b")
	}
	if counts := edgetext.DeclaredCounts(line); counts != nil {
		r.counts = counts
	}
}

func (r *reader) readEdge(line []byte) error {
	dictionary := r.split(line)
	fields := r.fields
	if len(fields) > 2 && codec.IsArrow(string(fields[1])) {
		fields = r.arrows.take(fields, r.builder.NumEdges())
	}
	if len(fields) < 2 {
		const remedy = "write two ids on each line with a space between them, or name the file's format with "
		return r.in.Errorf(remedy+r.in.Option("--from"), "%.40q is not an edge", line)
	}
	if dictionary != nil && len(fields) > 2 {
		const remedy = "put names with spaces in quotes, or write the file again with tabs"
		return r.in.Errorf(remedy, "%.40q has more than two ends", line)
	}
	if r.twoMode {
		fields[0] = append([]byte{'a'}, fields[0]...)
		fields[1] = append([]byte{'b'}, fields[1]...)
	}
	row, err := r.builder.Join(fields[0], fields[1])
	if err != nil {
		return err
	}
	if dictionary != nil {
		r.readDictionary(row, dictionary)
		return nil
	}
	values := fields[2:]
	if at := slices.IndexFunc(values, func(field []byte) bool { return codec.IsComment(field, "#") }); at >= 0 {
		values = values[:at]
	}
	if err := r.readValues(row, values); err != nil {
		return err
	}
	plainValues := len(values) == 0 || len(values) == 1 && r.columns[0].Name == drawn.Weight.Name && r.mark != ','
	if r.plain == nil && !r.twoMode && plainValues {
		layout := codec.PlainLayout{Delimiter: ' ', Keys: 2, Cells: r.columns[:len(values)], Widen: true}
		r.plain = r.builder.Plain(layout)
	}
	return nil
}

// readValues stores the fields after the ids. The first is the weight if it starts out as a number, else the label.
func (r *reader) readValues(row int, values [][]byte) error {
	if len(values) > codec.MaxColumns {
		const remedy = "put each edge on a line of its own"
		return r.in.Errorf(remedy, "the line has more than the limit of %d values", codec.MaxColumns)
	}
	for i, field := range values {
		if i == len(r.columns) {
			r.columns = append(r.columns, r.newColumn(i, string(field)))
		}
		switch c := r.columns[i]; {
		case i > 0:
			c.Set(row, codec.Guess(field))
		case c.Name == drawn.EdgeLabel.Name:
			c.Set(row, graph.TextValue(string(field)))
		default:
			weight, err := r.parseWeight(string(field))
			if err != nil {
				return err
			}
			c.Set(row, weight)
		}
	}
	return nil
}

func (r *reader) newColumn(i int, first string) *codec.Cells {
	switch {
	case i > 0:
		r.in.WarnOnce("line %d has more than three values, which are kept as attributes; "+
			"if they are parts of names with spaces, put the names in quotes; "+
			"if they are neighbours or a matrix, say so with %s", r.in.Line, r.in.Option("--shape"))
		return r.builder.Edges.Column("column" + strconv.Itoa(i+3))
	case r.in.WeightColumn != "none" && (numeral.Is(first) || numeral.Absent(first)):
		return r.builder.Edges.Typed(drawn.Weight.Name, graph.Int)
	}
	return r.builder.Edges.Typed(drawn.EdgeLabel.Name, graph.Text)
}

func (r *reader) parseWeight(text string) (graph.Value, error) {
	if weight, ok := codec.Number([]byte(text)); ok && r.mark != ',' || numeral.Absent(text) {
		return weight, nil
	}
	var evidence numeral.Evidence
	if _, ambiguous := evidence.Add(text); ambiguous && r.mark == 0 {
		return graph.Value{}, numeral.Ambiguous(r.in, r.in.Line, text)
	}
	r.mark = cmp.Or(r.mark, evidence.Mark())
	weight, ok := numeral.Parse(text, cmp.Or(r.mark, '.'))
	if !ok {
		remedy := "correct it, or read the third column as text with " + r.in.Option("--weight-column none")
		return weight, r.in.Errorf(remedy, "the weight %.40q is not a number", text)
	}
	return weight, nil
}

func (r *reader) finish() (*graph.Graph, error) {
	if r.builder.NumEdges() == 0 && r.counts == nil {
		return nil, r.in.Errorf("write an edge on each line, such as: a b", "the file has no edges")
	}
	if r.counts != nil {
		r.in.CheckCount("vertex", r.counts.Vertices, r.builder.NumVertices())
		if err := r.in.CheckEdges(int64(r.counts.Edges), r.builder.NumEdges()); err != nil {
			return nil, err
		}
	}
	g, err := r.builder.Graph()
	if err == nil {
		r.arrows.apply(r.in, g)
	}
	if err == nil && r.counts == nil && r.in.Header == codec.Auto && startsWithCounts(g) {
		r.in.Warn("the first line was read as an edge, but may give the numbers of vertices and edges; if so, use %s",
			r.in.Option("--header yes"))
	}
	return g, err
}

func startsWithCounts(g *graph.Graph) bool {
	source, target := g.Ends()
	n, err := strconv.ParseInt(g.ID(int(source[0])), 10, 64)
	if err != nil || g.NumEdges() < 2 || g.ID(int(target[0])) != strconv.Itoa(g.NumEdges()-1) {
		return false
	}
	return codec.AllIDs(g, func(v int, id []byte) bool {
		number, ok := codec.PlainNumber(id)
		return ok && (number <= n || v == int(target[0]))
	})
}
