package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

type entry struct {
	from, to int32
	weight   graph.Value
}

// matrixReader reads a matrix, whose columns are the first vertices.
type matrixReader struct {
	*rows
	form
	builder *codec.Builder

	columns  []string
	isColumn map[string]bool
	rowIDs   []string // where they replace the columns' names
	mark     rune
	entries  []entry
	hasGaps  bool // some cell off the diagonal is 0 or empty
}

func (r *rows) readMatrix(f form) (*graph.Graph, error) {
	m := &matrixReader{rows: r, form: f, builder: codec.NewBuilder(r.in)}
	if err := m.declareColumns(); err != nil {
		return nil, err
	}
	m.mark = r.matrixMark()
	for count := 0; ; count++ {
		cells, err := r.next()
		if err != nil {
			return nil, err
		}
		if cells == nil {
			return m.finish(count)
		}
		if err := m.readRow(count, cells); err != nil {
			return nil, err
		}
	}
}

func (m *matrixReader) declareColumns() error {
	m.skip(m.start)
	if m.hasHeader {
		m.columns = slices.Clone(m.sample[0])
		m.skip(1)
	} else {
		m.columns = make([]string, widest(m.sample))
	}
	if m.rowNames {
		m.columns = m.columns[1:]
	}
	for i := range m.columns {
		if !m.hasHeader {
			m.columns[i] = strconv.Itoa(i + 1)
		}
		if m.shape == codec.TwoMode && isWhole(m.columns[i]) {
			m.columns[i] = "c" + m.columns[i]
		}
		if _, err := m.builder.Declare([]byte(m.columns[i])); err != nil {
			return err
		}
	}
	m.isColumn = set(m.columns)
	return nil
}

// rowVertex returns the vertex of the row with the given index and name.
func (m *matrixReader) rowVertex(index int, name string) (int32, error) {
	switch {
	case m.rowNames && name == "":
	case m.shape == codec.TwoMode:
		if !m.rowNames {
			name = strconv.Itoa(index + 1)
		}
		if isWhole(name) {
			name = "r" + name
		}
		return m.builder.Vertex([]byte(codec.Unused(name, func(id string) bool { return m.isColumn[id] }))), nil
	case m.rowNames && !m.byPosition:
		return m.builder.Vertex([]byte(name)), nil
	case index < len(m.columns):
		m.rowIDs = append(m.rowIDs, name)
		return int32(index), nil
	}
	return 0, m.in.Errorf("name every row, or make the matrix square", "this row of the matrix belongs to no vertex")
}

func (m *matrixReader) readRow(index int, cells [][]byte) error {
	name := ""
	if m.rowNames {
		name = string(cells[0])
		cells = cells[1:]
	}
	from, err := m.rowVertex(index, name)
	if err != nil {
		return err
	}
	if len(cells) > len(m.columns) {
		return m.in.Errorf("remove the extra cells",
			"the matrix has %s, but this row has %d", words.Count(len(m.columns), "column"), len(cells))
	}
	before := len(m.entries)
	for to, cell := range cells {
		if string(cell) == "0" || numeral.Absent(string(cell)) {
			continue
		}
		weight, ok := numeral.Parse(string(cell), m.mark)
		if !ok {
			edge, ticked := tick(string(cell))
			if !ticked {
				return m.in.Errorf("correct it, or name the decimal mark with "+m.in.Option("--decimal"),
					"%.40q in the matrix is not a number", cell)
			}
			weight = graph.IntValue(graph.BoolValue(edge).Int())
		}
		if weight.Float() != 0 {
			m.entries = append(m.entries, entry{from, int32(to), weight})
		}
	}
	m.hasGaps = m.hasGaps || len(m.entries)-before < len(m.columns)-1
	return nil
}

// dropInfinities takes infinity for no edge, as textbooks of shortest paths do, where nothing else stands for that.
func (m *matrixReader) dropInfinities() {
	isInfinite := func(e entry) bool { return math.IsInf(e.weight.Float(), 1) }
	if !m.hasGaps && m.shape == codec.Matrix && slices.ContainsFunc(m.entries, isInfinite) {
		m.entries = slices.DeleteFunc(m.entries, isInfinite)
		m.in.Warn("infinity in the matrix was read as no edge; for an edge without limit, write a large number")
	}
}

func (m *matrixReader) checkSquare(rows int) error {
	side := len(m.columns)
	switch extra := m.builder.NumVertices() - side; {
	case m.shape == codec.TwoMode:
	case extra > 0:
		m.in.Warn("the matrix has %s named like no column, and so read as further vertices; "+
			"if its rows and columns are different things, use %s",
			words.Count(extra, "row"), m.in.Option("--shape two-mode"))
	case rows < side && !m.rowNames:
		return m.in.Errorf(codec.Truncated,
			"the matrix has %s but only %s", words.Count(side, "column"), words.Count(rows, "row"))
	case rows < side:
		m.in.Warn("the matrix has %s but only %s", words.Count(side, "column"), words.Count(rows, "row"))
	}
	return nil
}

func (m *matrixReader) finish(rows int) (*graph.Graph, error) {
	if err := m.checkSquare(rows); err != nil {
		return nil, err
	}
	m.dropInfinities()
	b := m.builder
	undirected := symmetric(m.entries)
	weighted := slices.ContainsFunc(m.entries, func(e entry) bool { return e.weight.Float() != 1 })
	b.Directed = !undirected && m.shape == codec.Matrix
	for _, e := range m.entries {
		if undirected && e.from > e.to && m.in.Directed != codec.Yes {
			continue
		}
		row, err := b.AddEdge(e.from, e.to)
		if err != nil {
			return nil, err
		}
		if weighted {
			b.Edges.Set(drawn.Weight.Name, row, e.weight)
		}
	}
	for v := 0; m.shape == codec.TwoMode && v < b.NumVertices(); v++ {
		mode := int64(1)
		if v < len(m.columns) {
			mode = 2
		}
		b.Vertices.Set("mode", v, graph.IntValue(mode))
	}
	g, err := b.Graph()
	if err == nil && len(m.columns) > 0 {
		for _, v := range slices.Compact([]int{len(m.columns) - 1, g.NumVertices() - 1}) {
			m.warnOfTotal(g.ID(v))
		}
	}
	keepsColumns := counts(m.rowIDs, "") && !madeUp(m.columns)
	if err == nil && m.byPosition && len(m.rowIDs) == len(m.columns) && distinct(m.rowIDs) && !keepsColumns {
		g.SetIDs(graph.TextColumn("id", m.rowIDs))
	}
	return g, err
}

func (r *rows) matrixMark() rune {
	var evidence numeral.Evidence
	ambiguous := ""
	for _, row := range r.sample {
		for _, cell := range row {
			if _, depends := evidence.Add(cell); depends {
				ambiguous = cell
			}
		}
	}
	if mark := cmp.Or(r.in.Decimal, evidence.Mark()); mark != 0 || ambiguous == "" {
		return cmp.Or(mark, '.')
	}
	mark := '.'
	if r.delimiter == ';' {
		mark = ','
	}
	if !slices.Contains([]rune(ambiguous), mark) {
		r.in.Warn("%.40q was read as having a thousands separator; if that is its decimal mark, use %s",
			ambiguous, r.in.Option("--decimal"))
	}
	return mark
}

func symmetric(entries []entry) bool {
	forward, backward := slices.Clone(entries), slices.Clone(entries)
	slices.SortFunc(forward, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to))
	})
	slices.SortFunc(backward, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.to, b.to), cmp.Compare(a.from, b.from))
	})
	return slices.EqualFunc(forward, backward, func(a, b entry) bool {
		return a.from == b.to && a.to == b.from && a.weight.Float() == b.weight.Float()
	})
}
