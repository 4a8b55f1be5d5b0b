package table

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// grid is the sample as it would be if the table were a matrix.
type grid struct {
	form
	columns, rows []string   // the names, where there are any
	entries       [][]string // without the names
	side          int        // the number of columns
	isSquare      bool
}

// tick reads the ways in which a matrix says that there is an edge, or none, without a number.
func tick(cell string) (edge, ok bool) {
	switch strings.ToLower(cell) {
	case "true", "yes", "x", "✓":
		return true, true
	case "false", "no":
		return false, true
	}
	return false, false
}

func isEntry(cell string) bool {
	_, ticked := tick(cell)
	return !isWord(cell) || ticked
}

func isZero(cell string) bool {
	edge, ticked := tick(cell)
	return numeral.Absent(cell) || ticked && !edge || cell == "0" || cell == "0.0" || cell == "0,0" || isNumber(cell, 0)
}

func isBit(cell string) bool {
	_, ticked := tick(cell)
	return cell == "1" || ticked || isZero(cell) || isNumber(cell, 1)
}

// isNumber reports whether a cell is another spelling of x, such as NumPy's 1.000e+00.
func isNumber(cell string, x float64) bool {
	v, ok := codec.Number([]byte(cell))
	return ok && v.Float() == x
}

func binary(rows [][]string) bool {
	return all(rows, func(row []string) bool { return all(row, isBit) })
}

func zeroDiagonal(rows [][]string) bool {
	for i, row := range rows {
		if i < len(row) && !isZero(row[i]) {
			return false
		}
	}
	return true
}

func mirrored(rows [][]string) bool {
	for i, row := range rows {
		for j, cell := range row[:min(i, len(row))] {
			if i >= len(rows[j]) || rows[j][i] != cell {
				return false
			}
		}
	}
	return true
}

// sparse reports whether rows are mostly zeros, even where a list of edges would have its ends.
func sparse(rows [][]string) bool {
	cells, zeros := 0, 0
	for _, row := range rows {
		cells += len(row)
		for _, cell := range row {
			if isZero(cell) {
				zeros++
			}
		}
	}
	zeroEnds := func(row []string) bool { return len(row) > 1 && isZero(row[0]) && isZero(row[1]) }
	return 3*zeros >= cells && slices.ContainsFunc(rows, zeroEnds)
}

// hasNumberedHeader reports whether a first row of numbers names the columns, as pandas writes them.
func (r *rows) hasNumberedHeader(first []string, body [][]string) bool {
	if len(first) < 3 || len(body) < 2 || !distinct(first) || !all(first, isWhole) {
		return false
	}
	isSquare, counted := r.square(len(first), len(body)), counts(first, "")
	if binary(body) {
		return (counted || isSquare) && slices.ContainsFunc(append(column(body, 0), column(body, 1)...), isZero)
	}
	return isSquare && (counted && len(first) > 4 || zeroDiagonal(body) && (counted || mirrored(body)))
}

// asGrid finds where the names would be. start is the table's first row.
func (r *rows) asGrid(start int) grid {
	first, body := r.sample[start], r.sample[start+1:]
	heads := column(body, 0)
	isName := func(cell string) bool { return isWord(cell) && !strings.EqualFold(cell, "true") && !isZero(cell) }
	namesInHeads := slices.ContainsFunc(heads, isName)
	isEntries := namesInHeads && first[0] != "" && !slices.ContainsFunc(first[1:], isName) &&
		(!distinct(first[1:]) || all(first[1:], isBit) || len(first) > 1 && isZero(first[1]))

	g := grid{form: form{shape: codec.Matrix, start: start}}
	g.hasHeader = r.in.Header == codec.Yes || r.in.Header == codec.Auto && !isEntries &&
		(first[0] == "" || slices.ContainsFunc(first, isName) || r.hasNumberedHeader(first, body))
	g.rowNames = namesInHeads
	g.entries = r.sample[start:]
	g.side = widest(g.entries)
	if g.hasHeader {
		inHeader := set(first[1:])
		named := all(heads, func(name string) bool { return inHeader[name] }) && distinct(heads)
		numbered := isName(first[0]) && len(body) > 2 && counts(heads, "")
		g.rowNames = first[0] == "" || namesInHeads || numbered || named && r.square(len(first)-1, len(body))
		g.columns = first
		g.entries = body
		g.side = len(first)
	}
	if g.rowNames {
		g.rows = column(g.entries, 0)
		g.columns = g.columns[min(1, len(g.columns)):]
		g.side--
		g.entries = slices.Clone(g.entries)
		for i, row := range g.entries {
			g.entries[i] = row[1:]
		}
	}
	g.isSquare = r.square(g.side, len(g.entries))
	g.chooseMode()
	return g
}

// chooseMode decides whether the rows and the columns are the same vertices.
func (g *grid) chooseMode() {
	isColumn := set(g.columns)
	shared := slices.ContainsFunc(g.rows, func(name string) bool { return isColumn[name] })
	oneMode := g.isSquare
	switch {
	case g.hasHeader && g.rowNames:
		g.byPosition = g.isSquare && g.namedAlike()
		ownNumbers := counts(g.rows, "") && counts(g.columns, "") && len(g.rows) > g.side
		oneMode = g.byPosition || shared && !ownNumbers
	case g.rowNames:
		g.byPosition = g.isSquare
	}
	if !oneMode {
		g.shape = codec.TwoMode
	}
}

// namedAlike reports whether the columns have the rows' names as R spells them, or names that it made up,
// or whether the rows only have numbers.
func (g *grid) namedAlike() bool {
	if slices.Equal(g.rows, g.columns[:min(len(g.rows), g.side)]) || len(g.rows) != len(g.entries) {
		return false
	}
	alike := true
	for i, name := range g.rows {
		alike = alike && (fold(g.columns[i]) == fold(name) || fold(g.columns[i]) == "x"+fold(name))
	}
	return alike || (madeUp(g.columns) != counts(g.rows, "") || counts(g.columns, "V")) && zeroDiagonal(g.entries)
}

// forcedMatrix is the form of a table that the user says is a matrix.
func (r *rows) forcedMatrix() form {
	g := r.asGrid(max(0, r.firstRow()))
	switch {
	case r.in.Shape == codec.TwoMode:
		g.shape = codec.TwoMode
		g.byPosition = false
	case r.in.Shape == codec.Matrix && g.shape == codec.TwoMode:
		g.shape = codec.Matrix
		g.byPosition = g.rowNames && g.isSquare
	case g.shape == codec.TwoMode && (!g.hasHeader || !g.rowNames):
		r.in.Warn("the matrix is not square, so its rows and its columns were read as different vertices")
	}
	return g.form
}

// guessMatrix reports whether the table is a matrix, and warns unless its names leave no doubt.
func (r *rows) guessMatrix() (form, bool) {
	start := r.firstRow()
	if start < 0 || r.in.Matrix == codec.No {
		return form{}, false
	}
	if _, _, found := findEnds(r.sample[start]); found {
		return form{}, false
	}
	g := r.asGrid(start)
	if len(g.entries) == 0 || !g.isLikely(r.sample[start][0] == "") {
		return form{}, false
	}
	const twoModes = "; if its rows and columns are different things, use "
	ifEdges := "if it lists edges, use " + r.in.Option("--matrix no")
	switch {
	case g.hasHeader && g.rowNames && (g.shape == codec.Matrix && !g.byPosition || binary(g.entries)):
	case g.shape == codec.TwoMode:
		r.in.Warn("the table was read as a two-mode matrix, whose rows and columns are different vertices; %s", ifEdges)
	case g.hasHeader && (g.side > 3 || slices.ContainsFunc(g.columns, isWord)):
	case mirrored(g.entries):
		r.in.Warn("the square of numbers was read as an adjacency matrix; %s", ifEdges)
	default:
		r.in.Warn("the square of numbers was read as an adjacency matrix; %s",
			ifEdges+twoModes+r.in.Option("--shape two-mode"))
	}
	return g.form, true
}

// isLikely reports whether a matrix explains the grid better than a list of edges would.
func (g *grid) isLikely(emptyCorner bool) bool {
	numbers := all(g.entries, func(row []string) bool { return all(row, isEntry) })
	full := all(g.entries, func(row []string) bool { return len(row) == g.side })
	isColumn := set(g.columns)
	named := all(g.rows, func(name string) bool { return isColumn[name] })
	bits := numbers && binary(g.entries)
	switch {
	case g.side < 2:
		return false
	case emptyCorner && slices.ContainsFunc(g.rows, isWord):
		return named || numbers
	case !numbers || len(g.rows) < len(g.entries) && g.rowNames:
		return false
	case g.hasHeader && g.rowNames && g.shape == codec.Matrix:
		return named && (emptyCorner || g.isSquare) || g.byPosition && g.side > 2
	case g.rowNames && findAny(g.columns, traits) >= 0:
		return false
	case g.rowNames:
		unlikeEdges := bits || g.side > 2 && sparse(g.entries) || g.byPosition && zeroDiagonal(g.entries)
		return distinct(g.rows) && len(g.rows) > 1 && unlikeEdges && (g.side > 2 || g.hasHeader && !increasing(g.rows))
	case !full || g.side < 3:
		return false
	case !g.isSquare:
		hasZeroEnd := slices.ContainsFunc(append(column(g.entries, 0), column(g.entries, 1)...), isZero)
		onlyTwoVertices := bits && hasZeroEnd && g.side+len(g.entries) > 5 // as a list of edges
		return len(g.entries) > 1 && (onlyTwoVertices || g.side > 3 && sparse(g.entries))
	case g.hasHeader:
		return bits || g.side > 4 || zeroDiagonal(g.entries)
	}
	return bits || g.side > 3 || zeroDiagonal(g.entries)
}

// mayBeMatrix reports whether two or three columns of numbers have more zeros than a list of edges is likely to.
func (r *rows) mayBeMatrix() bool {
	width := widest(r.sample)
	ofNumbers := func(row []string) bool { return len(row) == width && all(row, numeral.Is) }
	if len(r.sample) < 4 || !all(r.sample, ofNumbers) {
		return false
	}
	hasZero := func(at int) bool { return slices.ContainsFunc(column(r.sample, at), isZero) }
	return width == 2 && binary(r.sample) || width == 3 && hasZero(2) && sparse(r.sample)
}
