package table

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// form says what a table's rows are.
type form struct {
	shape codec.Shape

	// For a matrix and for rows of neighbours: the first row in the sample, and whether it is a header.
	start     int
	hasHeader bool

	// For a matrix: whether each row starts with its name, and whether row i is column i whatever they are called.
	rowNames, byPosition bool
}

// findForm takes the shape that the options give, or else the one that the sample supports.
// It warns where another is likely too.
func (r *rows) findForm() form {
	r.alignHeader()
	in := r.in
	open := in.Shape == "" && in.Matrix != codec.No && in.SourceColumn+in.TargetColumn == ""
	if open || in.Shape == codec.Matrix || in.Shape == codec.TwoMode {
		r.dropMargins()
	}
	switch {
	case len(r.sample) == 0:
		return form{shape: codec.Edges}
	case in.Shape == codec.Matrix, in.Shape == codec.TwoMode, in.Shape == "" && in.Matrix == codec.Yes:
		return r.forcedMatrix()
	case in.Shape == codec.Neighbours:
		return r.neighbourForm()
	case in.Shape != "":
		return form{shape: in.Shape}
	case in.SourceColumn+in.TargetColumn != "":
		return form{shape: codec.Edges}
	}
	if f, found := r.guessMatrix(); found {
		return f
	}
	if r.headerRow() >= 0 || in.WeightColumn != "" && in.WeightColumn != "none" {
		return form{shape: codec.Edges}
	}
	switch f := r.neighbourForm(); {
	case f.hasHeader && in.Header == codec.Auto:
		return f
	case r.looksLikeVertices():
		r.warnOfVertices()
		return form{shape: codec.Vertices}
	case in.Matrix == codec.Auto && r.looksLikeNeighbours(f):
		in.Warn("each row was read as a vertex and its neighbours; if each is one edge, use %s",
			in.Option("--shape edges"))
		return f
	}
	return form{shape: codec.Edges}
}

// alignHeader adds the empty corner that R's write.table, and many a typed matrix, leave out above the rows' names.
func (r *rows) alignHeader() {
	start := r.firstRow()
	if start < 0 || start == len(r.sample)-1 || r.in.Header == codec.No {
		return
	}
	first, body := r.sample[start], r.sample[start+1:]
	fits := func(row []string) bool { return len(row) == len(first)+1 }
	if first[0] == "" || !all(body, fits) {
		return
	}
	names := column(body, 0)
	ofMatrix := slices.Equal(names, first[:min(len(first), len(names))]) && r.square(len(first), len(body)) &&
		all(body, func(row []string) bool { return all(row[1:], isEntry) })
	if ofMatrix || r.quotesNames && increasing(names) && all(first, isWord) {
		r.sample[start] = append([]string{""}, first...)
	}
}

// top returns the rows among which a header is looked for.
func (r *rows) top() [][]string { return r.sample[:min(len(r.sample), titleRows)] }

// firstRow returns the place in the sample of the first row that is neither a title nor a comment, or -1.
func (r *rows) firstRow() int {
	return slices.IndexFunc(r.sample, func(row []string) bool { return len(row) > 1 && !r.isRemark(row) })
}

// square reports whether the table may have as many rows as a side, given how many the sample has.
func (r *rows) square(side, rows int) bool { return side == rows || !r.complete && side > rows }

func isWord(cell string) bool { return !numeral.Absent(cell) && !numeral.Is(cell) }

func all[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

// column returns the cells at a position that are not empty.
func column(rows [][]string, at int) (cells []string) {
	for _, row := range rows {
		if at < len(row) && row[at] != "" {
			cells = append(cells, row[at])
		}
	}
	return cells
}

func set(cells []string) map[string]bool {
	members := make(map[string]bool, len(cells))
	for _, cell := range cells {
		members[cell] = true
	}
	return members
}

func distinct(cells []string) bool { return len(set(cells)) == len(cells) }

func widest(rows [][]string) (width int) {
	for _, row := range rows {
		width = max(width, len(row))
	}
	return width
}

// overlap reports whether two columns share a value.
func overlap(rows [][]string, a, b int) bool {
	seen := set(column(rows, a))
	return slices.ContainsFunc(column(rows, b), func(cell string) bool { return seen[cell] })
}

// numeric reports whether a column holds numbers and nothing else.
func numeric(rows [][]string, at int) bool {
	cells := column(rows, at)
	return slices.ContainsFunc(cells, numeral.Is) && !slices.ContainsFunc(cells, isWord)
}

// increasing reports whether the cells are whole numbers that only grow, as are the numbers of rows.
func increasing(cells []string) bool {
	last := int64(-1)
	for _, cell := range cells {
		n, ok := codec.PlainNumber([]byte(cell))
		if !ok || n <= last {
			return false
		}
		last = n
	}
	return true
}

// counts reports whether the cells are prefix0, prefix1, … or prefix1, prefix2, …
func counts(cells []string, prefix string) bool {
	first := 1
	if len(cells) > 0 && cells[0] == prefix+"0" {
		first = 0
	}
	for i, cell := range cells {
		if cell != prefix+strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// madeUp reports whether headings are those that R and pandas give to columns without names.
func madeUp(headings []string) bool {
	return counts(headings, "") || counts(headings, "V") || counts(headings, "X")
}
