package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// chooseColumns finds the ends and the weight: as the user names them, by their headings, or by their cells.
func (r *rows) chooseColumns(l *layout) (err error) {
	l.source, l.target, _ = findEnds(l.headings)
	l.weight = slices.Index(l.headings[l.vertexColumns:], drawn.Weight.Name)
	if l.weight < 0 {
		l.weight = findAny(l.headings[l.vertexColumns:], weightNames)
	}
	if l.weight >= 0 {
		l.weight += l.vertexColumns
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
	third := l.indent + 2
	if l.nameless() && r.in.WeightColumn == "" && max(l.source, l.target) == third-1 && numeric(r.sample, third) {
		l.weight = third
	}
	l.countryCodes = all(column(r.sample, l.source), func(id string) bool {
		return len(id) == 2 && id == strings.ToUpper(id) && isWord(id) || id == "NA"
	})
	return nil
}

// nameless reports whether the headings say nothing of the columns.
func (l *layout) nameless() bool { return !l.hasHeader || madeUp(l.headings[l.indent:]) }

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
	unaided := l.source < 0 && l.target < 0
	nameTheEnds := "name them with " + r.in.Option("--source-column and --target-column")
	warn := func() {
		r.in.Warn("the columns %.40q and %.40q were taken for the edges' ends; to use others, %s",
			l.headings[l.source], l.headings[l.target], nameTheEnds)
	}
	if source, target := findPair(l.headings); unaided && !l.nameless() && source >= 0 {
		sure := source == l.indent || overlap(r.sample, source, target)
		if sure || surelyID(l.headings[l.indent]) {
			l.source, l.target = source, target
			if !sure {
				warn()
			}
			return nil
		}
	}
	free := slices.DeleteFunc(span(l.indent, len(l.headings)), func(at int) bool {
		return at == l.source || at == l.target || at == l.weight
	})
	if unaided && len(free) > 2 && surelyID(l.headings[free[0]]) && overlap(r.sample, free[1], free[2]) {
		free = free[1:]
	}
	hasTriples := len(free) == 3 || len(free) == 4 && l.nameless() && likeQuads(r.sample)
	if unaided && hasTriples && r.takeTriples(l, free[0], free[1], free[2]) {
		return nil
	}
	for _, end := range []*int{&l.source, &l.target} {
		if *end < 0 && len(free) > 0 {
			*end, free = free[0], free[1:]
		}
	}
	switch {
	case l.source < 0 || l.target < 0:
	case surelyID(l.headings[l.source]) && r.in.SourceColumn == "" && r.in.Shape == "" && len(free) > 0:
	case l.nameless() || len(free) == 0:
		return nil
	case overlap(r.sample, l.source, l.target) || r.in.Shape == codec.Edges:
		warn()
		return nil
	}
	return codec.ErrorAt(l.line, nameTheEnds+", or if the rows are vertices, use "+r.in.Option("--shape vertices"),
		"cannot tell which of the columns %s hold the edges' ends", quotedList(l.headings, "and"))
}

// likeTriples weighs whether three columns are subject, relation and object.
func likeTriples(rows [][]string, subject, relation, object int) evidence {
	relations, objects := column(rows, relation), column(rows, object)
	complete := len(rows) > 0 && len(relations) == len(rows) && len(objects) == len(rows)
	if !complete || slices.ContainsFunc(relations, numeral.Is) ||
		overlap(rows, subject, relation) || overlap(rows, relation, object) {
		return none
	}
	subjects, kinds, values := len(set(column(rows, subject))), len(set(relations)), len(set(objects))
	switch {
	case numeric(rows, object) && (!numeric(rows, subject) || kinds >= values):
		return none
	case overlap(rows, subject, object), !numeric(rows, object) && 3*kinds <= min(subjects, values):
		return certain
	case kinds < values:
		return likely
	}
	return none
}

// likeQuads reports whether rows are triples whose objects are subjects too, followed by a time or a confidence.
func likeQuads(rows [][]string) bool {
	return widest(rows) == 4 && !numeric(rows, 2) && overlap(rows, 0, 2) && likeTriples(rows, 0, 1, 2) == certain
}

// takeTriples makes the outer columns the ends, if the middle one only names relations.
func (r *rows) takeTriples(l *layout, subject, relation, object int) bool {
	switch likeTriples(r.sample, subject, relation, object) {
	case certain:
		l.source, l.target = subject, object
		if l.nameless() {
			l.headings[relation] = drawn.EdgeLabel.Name
		}
		r.in.Warn("the rows were read as subject, relation and object; if %.40q is a vertex, choose its column with %s",
			column(r.sample, relation)[0], r.in.Option("--target-column"))
		return true
	case likely:
		if l.nameless() {
			r.in.Warn("the first two columns were read as the ends; if %.40q is a relation, choose the third with %s",
				column(r.sample, relation)[0], r.in.Option("--target-column"))
		}
	}
	return false
}

// warnOfOtherShapes names the other likely readings of a table without a header.
func (r *rows) warnOfOtherShapes(l *layout) {
	if l.hasHeader || r.in.Shape != "" || r.in.SourceColumn+r.in.TargetColumn != "" {
		return
	}
	body := slices.DeleteFunc(slices.Clone(r.sample), r.isRemark)
	ragged := !all(body, func(row []string) bool { return len(row) == len(l.headings) })
	ends := set(append(column(body, 0), column(body, 1)...))
	weightsAreIDs := distinct(column(body, 0)) && all(column(body, 2), func(cell string) bool { return ends[cell] })
	onlyNumbers := all(body, func(row []string) bool { return !slices.ContainsFunc(row, isWord) })
	switch {
	case ragged && (l.weight < 0 || weightsAreIDs || len(l.headings) > 3):
		r.in.Warn("the rows differ in length; if each lists a vertex and its neighbours, use %s",
			r.in.Option("--shape neighbours"))
	case (len(l.headings) > 4 && onlyNumbers || r.mayBeMatrix()) && r.in.Matrix == codec.Auto:
		r.in.Warn("each row of numbers was read as an edge; if the table is a matrix, use %s",
			r.in.Option("--matrix yes"))
	}
}
