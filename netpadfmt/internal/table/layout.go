package table

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// titleRows is how far down a header is looked for.
const titleRows = 30

// layout says what the columns of an edge table are.
type layout struct {
	headings               []string // made up where there is no header
	hasHeader              bool
	line                   int  // of the first row
	source, target, weight int  // -1 for none
	indent                 int  // how many columns stand left of the table proper
	countryCodes           bool // the ids are such that NA is one

	// For Neo4j: whether the edges are arcs, how many columns on the left describe vertices, and what
	// keeps the sources' ids apart from the targets'.
	directed      bool
	vertexColumns int
	idSpaces      [2]string
}

// findLayout consumes any title and header. On an error the layout holds what could be told.
func (r *rows) findLayout() (layout, error) {
	l := layout{source: -1, target: -1, weight: -1}
	l.hasHeader = r.skipTitle()
	if len(r.sample) == 0 {
		return l, codec.ErrorAt(1, "give it a row for each edge, such as a,b", "the table is empty")
	}
	first := r.sample[0]
	l.line = r.lines[0]
	l.hasHeader = r.in.Header == codec.Yes || r.in.Header == codec.Auto && (l.hasHeader || r.looksLikeHeader())
	if l.hasHeader {
		l.headings = slices.Clone(first)
		r.skip(1)
	} else {
		l.headings = make([]string, widest(slices.DeleteFunc(slices.Clone(r.sample), r.isRemark)))
	}
	l.indent = r.countIndent(&l)
	numberBlanks(l.headings)
	if len(l.headings) < 2 {
		remedy := "an edge needs two, so name the delimiter with " + r.in.Option("--delimiter")
		return l, codec.ErrorAt(l.line, remedy, "the table has only one column")
	}
	r.adoptNeo4j(&l)
	if err := r.chooseColumns(&l); err != nil {
		return l, err
	}
	if !l.hasHeader && r.in.Header == codec.Auto {
		r.warnOfHeader(&l)
	}
	r.warnOfOtherShapes(&l)
	return l, nil
}

// headerRow returns the place in the sample of a header that is known or that the user named, or -1.
func (r *rows) headerRow() int {
	top := r.top()
	for _, named := range []string{r.in.SourceColumn, r.in.TargetColumn} {
		if _, err := strconv.Atoi(named); named != "" && err != nil {
			return slices.IndexFunc(top, func(row []string) bool { return len(row) > 1 && findExact(row, named) >= 0 })
		}
	}
	for at, row := range top {
		if source, target, found := findEnds(row); found && !r.isEdge(at, source, target) {
			return at
		}
	}
	return -1
}

// isEdge reports whether a row such as start,end joins vertices of those names, rather than being a header:
// a like row above it uses one of the names, or it holds a number and any like row does.
func (r *rows) isEdge(at, source, target int) bool {
	row, others := r.sample[at], r.sample[:at]
	if r.in.Header == codec.Auto && slices.ContainsFunc(row, numeral.Is) {
		others = r.sample
	}
	isEnd := func(cell string) bool { return cell == row[source] || cell == row[target] }
	return slices.ContainsFunc(others, func(other []string) bool {
		return len(other) == len(row) && isEnd(other[source]) != isEnd(other[target])
	})
}

// skipToHeader drops the rows above a header, with a warning if one of them is wide enough to be data.
func (r *rows) skipToHeader(at int) {
	likeData := func(row []string) bool { return len(row) >= max(2, len(r.sample[at])) && !r.isRemark(row) }
	if slices.ContainsFunc(r.sample[:at], likeData) {
		r.in.Warn("line %d was taken for the header, so the rows above it were skipped; if they are edges, use %s",
			r.lines[at], r.in.Option("--header no"))
	}
	r.skip(at)
}

// skipTitle drops the rows above the table, and reports whether it starts with a header that is known or named.
func (r *rows) skipTitle() (atHeader bool) {
	if start := r.headerRow(); start >= 0 && r.in.Header != codec.No {
		r.skipToHeader(start)
		return true
	}
	top := r.top()
	start := slices.IndexFunc(top, func(row []string) bool { return len(row) > 1 && !r.isRemark(row) })
	if start > 0 && !r.isRemark(top[0]) {
		r.in.Warn("line %d, %.40q, was taken for a title and skipped", r.lines[0], top[0][0])
	}
	if r.in.Header != codec.Yes {
		r.warnOfMarks(max(start, 0))
	}
	r.skip(max(start, 0))
	return false
}

// looksLikeHeader judges a first row of unknown words by the rows below it.
func (r *rows) looksLikeHeader() bool {
	first, body := r.sample[0], r.sample[1:]
	if len(first) < 2 || len(body) == 0 {
		return false
	}
	if first[0] == "" && len(column(body, 0)) == len(body) { // the corner above the rows' names
		return true
	}
	ends := set(append(column(body, 0), column(body, 1)...))
	if ends[first[0]] || ends[first[1]] {
		return false
	}
	if first[0] == "0" && counts(first, "") && !slices.ContainsFunc(column(body, 0), numeral.Is) {
		return true // pandas numbers the columns that have no names
	}
	for i, cell := range first {
		if isWord(cell) && numeric(body, i) {
			return true
		}
	}
	return surelyID(first[0])
}

// warnOfHeader names a first row of words that no other row uses.
func (r *rows) warnOfHeader(l *layout) {
	first, body := r.sample[0], r.sample[1:]
	if len(body) == 0 || len(first) <= max(l.source, l.target) || slices.ContainsFunc(first, numeral.Is) {
		return
	}
	ends := set(append(column(body, l.source), column(body, l.target)...))
	if !ends[first[l.source]] && !ends[first[l.target]] {
		r.in.Warn("line %d was read as an edge from %.40q to %.40q; if it is a header, use %s",
			r.lines[0], first[l.source], first[l.target], r.in.Option("--header yes"))
	}
}

// rowNameHeading matches what R and pandas call a column of row names that they have read and written again.
var rowNameHeading = codec.Pattern(`^(Unnamed: 0(\.\d+)?|X(\.\d+)?|\.\.\.1|index)$`)

// countIndent counts the columns on the left that are empty or hold the rows' names, and so are not the ends.
func (r *rows) countIndent(l *layout) (indent int) {
	for ; indent+2 < len(l.headings) && len(r.sample) > 0; indent++ {
		heading, cells := l.headings[indent], column(r.sample, indent)
		blank := heading == "" && len(cells) == 0
		rowNames := heading == "" && distinct(cells) || rowNameHeading().MatchString(heading) && increasing(cells)
		if !blank && (!l.hasHeader || !rowNames) {
			break
		}
	}
	return indent
}

func quotedList(names []string, last string) string {
	const most = 10
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, strconv.Quote(string([]rune(name)[:min(len([]rune(name)), 40)])))
	}
	if len(names) > most {
		quoted = append(quoted, words.Number(len(names)-most)+" more")
	}
	return words.List(quoted, last)
}
