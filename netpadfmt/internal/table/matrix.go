package table

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// matrixShape says where an adjacency matrix starts and where its vertices are named.
type matrixShape struct {
	start                 int
	columnNames, rowNames bool
}

// matrixShape reports whether the table is an adjacency matrix: its rows are named like its columns,
// or it is a square of numbers too wide to be a list of edges.
func (r *rows) matrixShape() (shape matrixShape, isMatrix bool) {
	forced := r.in.Matrix == codec.Yes
	shape.start = slices.IndexFunc(r.sample, func(row []string) bool { return len(row) > 1 && !isRemark(row) })
	if r.in.Matrix == codec.No || shape.start < 0 || !forced && r.in.SourceColumn+r.in.TargetColumn != "" {
		return matrixShape{}, forced && len(r.sample) > 0
	}
	first, body := r.sample[shape.start], r.sample[shape.start+1:]
	if _, _, found := findEnds(first); found && !forced {
		return shape, false
	}
	isWord := func(cell string) bool { return !numeral.Absent(cell) && !numeral.Is(cell) }
	names := map[string]bool{}
	for _, name := range first {
		names[name] = true
	}
	named, words := len(body) > 0, false
	wide, binary, allNumbers := true, true, true
	for _, row := range body {
		allNumbers = allNumbers && !slices.ContainsFunc(row[1:], isWord)
		named = named && names[row[0]] && row[0] != first[0]
		words = words || isWord(row[0])
		wide = wide && len(row) == len(first)
		binary = binary && !slices.ContainsFunc(row, func(cell string) bool { return cell != "0" && cell != "1" })
	}
	square := func(side, rows int) bool { return side == rows || !r.complete && side > rows }
	shape.columnNames = first[0] == "" || slices.ContainsFunc(first, isWord) || r.in.Header == codec.Yes
	shape.rowNames = shape.columnNames && (first[0] == "" || words || named && square(len(first)-1, len(body)))
	switch {
	case forced:
		return shape, true
	case first[0] == "" && words: // an empty corner, above the rows' names
		return shape, len(first) > 2 && (named || allNumbers)
	case !allNumbers:
		return shape, false
	case shape.rowNames:
		return shape, named && len(first) > 2 && (first[0] == "" || square(len(first)-1, len(body)))
	case shape.columnNames:
		return shape, wide && square(len(first), len(body)) && (len(first) > 2 && binary || len(first) > 4)
	}
	return shape, wide && !words && square(len(first), len(body)+1) && (len(first) > 3 || len(first) == 3 && binary)
}

type entry struct {
	from, to int32
	weight   graph.Value
}

func (r *rows) readMatrix(shape matrixShape) (*graph.Graph, error) {
	r.skip(shape.start)
	names := r.sample[0]
	if shape.columnNames {
		r.skip(1)
	} else {
		names = make([]string, len(names))
		for i := range names {
			names[i] = strconv.Itoa(i + 1)
		}
	}
	if shape.rowNames {
		names = names[1:]
	}
	b := codec.NewBuilder(r.in)
	for _, name := range names {
		if _, err := b.Declare([]byte(name)); err != nil {
			return nil, err
		}
	}
	entries, err := r.readEntries(b, len(names), shape.rowNames)
	if err != nil {
		return nil, err
	}
	twoMode := !slices.ContainsFunc(entries, func(e entry) bool { return int(e.from) < len(names) })
	if b.NumVertices() > len(names) && r.in.Matrix == codec.Auto {
		r.in.Warn("the table was read as a matrix with %s named like no column, and so as further vertices; "+
			"if it lists edges, use %s", words.Count(b.NumVertices()-len(names), "row"), r.in.Option("--matrix no"))
	}
	mirrored := symmetric(entries)
	weighted := slices.ContainsFunc(entries, func(e entry) bool { return e.weight.Float() != 1 })
	b.Directed = !mirrored && !twoMode
	for _, e := range entries {
		if mirrored && e.from > e.to {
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
	if !shape.columnNames && r.in.Matrix == codec.Auto {
		r.in.Warn("the square of numbers was read as an adjacency matrix; if it lists edges, use %s",
			r.in.Option("--matrix no"))
	}
	return b.Graph()
}

func (r *rows) readEntries(b *codec.Builder, side int, rowNames bool) (entries []entry, err error) {
	mark := r.matrixMark()
	for count := 0; ; count++ {
		cells, err := r.next()
		if cells == nil {
			if err == nil && count < side && b.NumVertices() == side && !rowNames {
				err = r.in.Errorf(codec.Truncated,
					"the matrix has %s but only %s", words.Count(side, "column"), words.Count(count, "row"))
			}
			if b.NumVertices() == side && count < side {
				r.in.Warn("the matrix has %s but only %s", words.Count(side, "column"), words.Count(count, "row"))
			}
			return entries, err
		}
		from := int32(count)
		if rowNames && len(cells[0]) > 0 {
			from = b.Vertex(cells[0])
			cells = cells[1:]
		} else if rowNames || count >= side {
			return nil, r.in.Errorf("name every row, or make the matrix square",
				"this row of the matrix belongs to no vertex")
		}
		if len(cells) > side {
			return nil, r.in.Errorf("remove the extra cells",
				"the matrix has %s, but this row has %d", words.Count(side, "column"), len(cells))
		}
		for to, cell := range cells {
			if string(cell) == "0" || numeral.Absent(string(cell)) {
				continue
			}
			weight, ok := numeral.Parse(string(cell), mark)
			if !ok {
				return nil, r.in.Errorf("correct it, or name the decimal mark with "+r.in.Option("--decimal"),
					"%.40q in the matrix is not a number", cell)
			}
			if weight.Float() != 0 {
				entries = append(entries, entry{from, int32(to), weight})
			}
		}
	}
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
