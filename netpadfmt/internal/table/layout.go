package table

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/drawn"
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
	line                   int // of the first row
	source, target, weight int // -1 for none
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
		for _, row := range r.sample {
			l.headings = append(l.headings, make([]string, max(0, len(row)-len(l.headings)))...)
		}
	}
	for i, heading := range l.headings {
		if heading == "" {
			l.headings[i] = "column" + strconv.Itoa(i+1)
		}
	}
	if len(l.headings) < 2 {
		remedy := "an edge needs two, so name the delimiter with " + r.in.Option("--delimiter")
		return l, codec.ErrorAt(l.line, remedy, "the table has only one column")
	}
	return l, r.chooseColumns(&l)
}

// headerRow returns the place in the sample of a header that is known or that the user named, or -1.
func (r *rows) headerRow() int {
	top := r.sample[:min(len(r.sample), titleRows)]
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
	likeData := func(row []string) bool { return len(row) >= max(2, len(r.sample[at])) && !isRemark(row) }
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
	top := r.sample[:min(len(r.sample), titleRows)]
	start := slices.IndexFunc(top, func(row []string) bool { return len(row) > 1 && !isRemark(row) })
	if start > 0 && !isRemark(top[0]) {
		r.in.Warn("line %d, %.40q, was taken for a title and skipped", r.lines[0], top[0][0])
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
	for _, row := range body {
		ends := row[:min(2, len(row))]
		if slices.Contains(ends, first[0]) && first[0] != "" || slices.Contains(ends, first[1]) {
			return false
		}
	}
	for i, cell := range first {
		if !numeral.Is(cell) && !numeral.Absent(cell) && numeric(body, i) {
			return true
		}
	}
	if !slices.ContainsFunc(first, numeral.Is) {
		r.in.Warn("line %d was read as an edge from %.40q to %.40q; if it is a header, use %s",
			r.lines[0], first[0], first[1], r.in.Option("--header yes"))
	}
	return false
}

// numeric reports whether a column holds numbers and nothing else.
func numeric(rows [][]string, column int) (some bool) {
	for _, row := range rows {
		if column < len(row) && !numeral.Absent(row[column]) {
			some = true
			if !numeral.Is(row[column]) {
				return false
			}
		}
	}
	return some
}

func (r *rows) chooseColumns(l *layout) (err error) {
	l.source, l.target, _ = findEnds(l.headings)
	l.weight = slices.Index(l.headings, drawn.Weight.Name)
	if l.weight < 0 {
		l.weight = findAny(l.headings, weightNames)
	}
	choices := []struct {
		at   *int
		name string
	}{{&l.source, r.in.SourceColumn}, {&l.target, r.in.TargetColumn}, {&l.weight, r.in.WeightColumn}}
	for _, choice := range choices {
		if choice.name != "" {
			*choice.at, err = l.position(choice.name)
			if err != nil {
				return err
			}
		}
	}
	if r.in.WeightColumn == "" && (l.weight == l.source || l.weight == l.target) {
		l.weight = -1
	}
	if l.source < 0 || l.target < 0 {
		if err := r.guessEnds(l); err != nil {
			return err
		}
	}
	if l.source == l.target || l.weight == l.source || l.weight == l.target {
		return codec.ErrorAt(l.line, "choose a different column for each",
			"one column is chosen twice among source, target and weight")
	}
	if !l.hasHeader && r.in.WeightColumn == "" && max(l.source, l.target) == 1 && numeric(r.sample, 2) {
		l.weight = 2
	}
	isShort := func(row []string) bool { return !isRemark(row) && len(row) < len(l.headings) }
	if !l.hasHeader && l.weight < 0 && slices.ContainsFunc(r.sample, isShort) {
		r.in.Warn("the rows differ in length; if each lists a vertex and its neighbours, use %s",
			r.in.Option("--from adjlist with --delimiter"))
	}
	return nil
}

// position finds a column by its heading or its number from 1. "none" is -1.
func (l *layout) position(name string) (int, error) {
	if at := findExact(l.headings, name); at >= 0 || name == "none" {
		return at, nil
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(l.headings) {
		return n - 1, nil
	}
	return -1, codec.ErrorAt(l.line, "choose from "+quotedList(l.headings, "or"), "the table has no column %.40q", name)
}

// guessEnds takes the first free columns, where there is no other choice or they name the same vertices.
func (r *rows) guessEnds(l *layout) error {
	var free []int
	for i := range l.headings {
		if i != l.source && i != l.target && i != l.weight {
			free = append(free, i)
		}
	}
	for _, end := range []*int{&l.source, &l.target} {
		if *end < 0 && len(free) > 0 {
			*end, free = free[0], free[1:]
		}
	}
	nameTheEnds := "name them with " + r.in.Option("--source-column and --target-column")
	switch {
	case l.source < 0 || l.target < 0:
	case findAny(l.headings[:1], idNames[:3]) == 0 && l.source == 0 && r.in.SourceColumn == "":
	case !l.hasHeader || len(free) == 0:
		return nil
	case overlap(r.sample, l.source, l.target):
		r.in.Warn("the columns %.40q and %.40q were taken for the edges' ends; to use others, %s",
			l.headings[l.source], l.headings[l.target], nameTheEnds)
		return nil
	}
	return codec.ErrorAt(l.line, nameTheEnds,
		"cannot tell which of the columns %s hold the edges' ends", quotedList(l.headings, "and"))
}

func overlap(rows [][]string, a, b int) bool {
	seen := map[string]bool{}
	for _, row := range rows {
		if a < len(row) {
			seen[row[a]] = true
		}
	}
	return slices.ContainsFunc(rows, func(row []string) bool { return b < len(row) && seen[row[b]] })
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
