package table

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// totalNames are what spreadsheets call a row or column of sums, once folded.
var totalNames = []string{
	"total", "totals", "grandtotal", "subtotal", "totale", "totaal", "totalgénéral", "totalgeneral",
	"summe", "gesamt", "gesamtergebnis", "итого", "合計", "合计", "总计",
}

func namesTotal(cell string) bool { return len(cell) < 40 && slices.Contains(totalNames, fold(cell)) }

// mayNameTotal also takes R's Sum and pandas' All, which are too common to suspect without other evidence.
func mayNameTotal(cell string) bool {
	return namesTotal(cell) || fold(cell) == "sum" || fold(cell) == "all"
}

// margins are the sums round a matrix, as a pivot table has them.
type margins struct {
	column int    // the place of the rows' sums, or 0
	name   string // of that column, and so of a row of the columns' sums
}

// addsUp reports whether the last of the cells is the sum of the others.
func addsUp(cells []string, mark rune) bool {
	sum, last := 0.0, 0.0
	for _, cell := range cells {
		number, ok := numeral.Parse(cell, mark)
		if !ok && !numeral.Absent(cell) {
			return false
		}
		sum += last
		last = number.Float()
	}
	return math.Abs(sum-last) <= 1e-6*math.Abs(last)
}

// dropMargins leaves out a matrix's last row and column, where they are named as sums and do add up.
func (r *rows) dropMargins() {
	start := r.firstRow()
	if start < 0 || len(r.sample) < start+3 || len(r.sample[start]) < 3 {
		return
	}
	if _, _, found := findEnds(r.sample[start]); found {
		return
	}
	header, body := r.sample[start], r.sample[start+1:]
	mark := '.'
	if r.delimiter == ';' || r.in.Decimal == ',' {
		mark = ','
	}
	last, foot := len(header)-1, body[len(body)-1]
	rowAddsUp := func(row []string) bool { return len(row) == len(header) && addsUp(row[1:], mark) }
	columnAddsUp := func(at int) bool { return at < len(foot) && foot[at] != "" && addsUp(column(body, at), mark) }
	hasColumn := last > 2 && mayNameTotal(header[last]) && all(body, rowAddsUp)
	hasRow := r.complete && len(body) > 2 && mayNameTotal(foot[0]) && all(span(1, len(header)), columnAddsUp)
	if hasRow {
		r.in.Warn("the row %.40q holds the sums of the others, and was left out", foot[0])
		r.sample, r.lines = r.sample[:len(r.sample)-1], r.lines[:len(r.lines)-1]
	}
	if hasColumn {
		r.in.Warn("the column %.40q holds the sums of the others, and was left out", header[last])
		r.margins = margins{last, header[last]}
		for i := start; i < len(r.sample); i++ {
			r.sample[i] = r.sample[i][:last]
		}
	}
}

// withoutMargins cuts the sum off a row beyond the sample. Of the row of sums it leaves nothing.
func (r *rows) withoutMargins(cells [][]byte) [][]byte {
	if r.margins.column == 0 || len(cells) != r.margins.column+1 {
		return cells
	}
	if string(cells[0]) == r.margins.name {
		r.in.Warn("the row %.40q was taken for the sums of the others, and left out", cells[0])
		return nil
	}
	return cells[:r.margins.column]
}

// isTotalRow reports whether a row of an edge table has at most a word such as Total for its ends.
func isTotalRow(source, target []byte, cells [][]byte) bool {
	if len(source) > 0 && len(target) > 0 {
		return false
	}
	return slices.ContainsFunc([][]byte{source, target, cells[0]}, func(cell []byte) bool {
		return namesTotal(string(cell))
	})
}

// warnOfTotal names a vertex that may be a row of sums.
func (r *rows) warnOfTotal(id string) {
	if namesTotal(id) {
		r.in.Warn("%q was read as a vertex; if it stands for the sums of the table, remove it", id)
	}
}

// warnOfLastEdge looks for a total among the ends that only the last row names.
func (r *rows) warnOfLastEdge(g *graph.Graph) {
	source, target := g.Ends()
	last := len(source) - 1
	if last < 2 {
		return
	}
	for _, v := range slices.Compact([]int32{source[last], target[last]}) {
		id := g.ID(int(v))
		if namesTotal(id) && !slices.Contains(source[:last], v) && !slices.Contains(target[:last], v) {
			r.warnOfTotal(id)
		}
	}
}
