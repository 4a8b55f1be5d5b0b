package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/numeral"
)

// attributes collects a table's other columns as text, since their types show only once all is read.
type attributes struct {
	rows  *rows
	cells []*codec.Cells // by position; nil for ids and ends
	kinds map[string]graph.Kind
	jumps []jump
}

// jump is a row whose line does not follow the previous row's.
type jump struct{ row, line int }

// newAttributes makes a column for each heading but those at the keys. The one at weight becomes "weight".
func newAttributes(r *rows, t *codec.Table, headings []string, weight int, keys ...int) (*attributes, error) {
	a := &attributes{rows: r, cells: make([]*codec.Cells, len(headings)), kinds: map[string]graph.Kind{}}
	if len(headings) > codec.MaxColumns {
		return nil, r.in.Errorf("if it is an adjacency matrix, use "+r.in.Option("--matrix yes"),
			"the table has more than the limit of %d columns", codec.MaxColumns)
	}
	reserved := map[string]bool{drawn.Weight.Name: weight >= 0} // a heading with a type has first claim to its name
	for i, heading := range headings {
		if name, _, typed := codec.SplitHeading(heading); typed && !slices.Contains(keys, i) {
			reserved[name] = true
		}
	}
	uses := map[string]int{}
	taken := func(name string) bool { return t.Has(name) || reserved[name] }
	for i, heading := range headings {
		if slices.Contains(keys, i) {
			continue
		}
		name, kind, typed := codec.SplitHeading(heading)
		if i == weight {
			r.in.WeightHeading = name
			name = drawn.Weight.Name
		} else if t.Has(name) || reserved[name] && (!typed || name == drawn.Weight.Name && weight >= 0) {
			uses[name]++
			free := codec.Unused(name+"_"+strconv.Itoa(uses[name]+1), taken)
			if name != "type" || typed || !reserved[name] { // release 1 wrote its directions beside a type:text
				r.in.Warn("column %d is kept as %.44q, since another is called %.40q", i+1, free, name)
			}
			name = free
		}
		a.cells[i] = t.Typed(name, graph.Text)
		if typed {
			a.kinds[name] = kind
		}
	}
	return a, nil
}

func (a *attributes) add(row int, cells [][]byte) error {
	in := a.rows.in
	if len(cells) > len(a.cells) {
		remedy := "put quotes round a cell that holds the delimiter, or name the delimiter with " +
			in.Option("--delimiter")
		return in.Errorf(remedy, "the table has %d columns, but this row has %d", len(a.cells), len(cells))
	}
	if len(a.jumps) == 0 || a.line(row) != in.Line {
		a.jumps = append(a.jumps, jump{row, in.Line})
	}
	for i, cell := range cells {
		if a.cells[i] != nil {
			a.cells[i].Set(row, graph.TextValue(string(cell)))
		}
	}
	return nil
}

func (a *attributes) line(row int) int {
	at, found := slices.BinarySearchFunc(a.jumps, row, func(j jump, row int) int { return j.row - row })
	if !found {
		at--
	}
	return a.jumps[at].line + row - a.jumps[at].row
}

// survey is what the cells of a text column look like.
type survey struct {
	numeral.Evidence
	numbers, truths bool // all cells are, absent ones aside, and some are there
	ambiguous, odd  int  // the first row that depends on the decimal mark, and that is no number; or -1
}

// surveyOf studies a column. Codes such as 007 and +4420 are not numbers, except under a heading such as capacity.
// Nor is a whole number that is too long to be held exactly, unless fractions beside it show that it is an amount.
func surveyOf(c *graph.Column) survey {
	s := survey{ambiguous: -1, odd: -1}
	truths, filled := true, false
	isAmount := slices.Contains(quantityNames, fold(c.Name()))
	firstLong, hasFraction := -1, false
	for row := 0; row < c.Len() && (truths || s.odd < 0); row++ {
		text := c.At(row).String()
		if numeral.Absent(text) {
			continue
		}
		filled = true
		truths = truths && (strings.EqualFold(text, "true") || strings.EqualFold(text, "false"))
		isNumber, ambiguous := s.Add(text)
		if s.odd < 0 && (!isNumber || !isAmount && isCode(text)) {
			s.odd = row
		}
		if s.ambiguous < 0 && ambiguous {
			s.ambiguous = row
		}
		if firstLong < 0 && !isAmount && losesDigits(text) {
			firstLong = row
		}
		hasFraction = hasFraction || strings.ContainsAny(text, ".,")
	}
	if s.odd < 0 && !hasFraction {
		s.odd = firstLong
	}
	s.numbers = filled && s.odd < 0
	s.truths = filled && truths
	return s
}

func isCode(text string) bool {
	digits := strings.TrimLeft(text, "+-")
	if len(digits) < 2 || strings.Trim(digits, "0123456789") != "" {
		return false
	}
	return digits[0] == '0' || text[0] == '+' && len(digits) > 6
}

// losesDigits reports whether text is a whole number that neither an Int nor a Float holds exactly.
func losesDigits(text string) bool {
	if len(text) < 19 || strings.Trim(strings.TrimPrefix(text, "-"), "0123456789") != "" {
		return false
	}
	v, _ := codec.Number([]byte(text))
	return v.Kind() != graph.Int && strconv.FormatFloat(v.Float(), 'f', 0, 64) != text
}

var clock = codec.Pattern(`^(\d+):(\d\d):(\d\d(?:\.\d+)?)$`)

// inDays returns a column of times as a workbook holds them, in days, or nil if it has other cells.
func inDays(c *graph.Column) *graph.Column {
	days := graph.NewColumn(c.Name(), graph.Float, c.Len())
	for row := range c.Len() {
		parts := clock().FindStringSubmatch(c.At(row).String())
		if parts == nil && c.Has(row) {
			return nil
		}
		seconds := 0.0
		for i := 1; i < len(parts); i++ {
			part, _ := strconv.ParseFloat(parts[i], 64)
			seconds = 60*seconds + part
			days.Set(row, graph.FloatValue(seconds/(24*60*60)))
		}
	}
	return days
}

// settle gives each column of t the type of its cells.
func (a *attributes) settle(t *graph.Table) error {
	var file numeral.Evidence
	columns := t.Columns()
	surveys := make([]survey, len(columns))
	for i, c := range columns {
		surveys[i] = surveyOf(c)
		if surveys[i].numbers {
			file.Point = file.Point || surveys[i].Point
			file.Comma = file.Comma || surveys[i].Comma
		}
	}
	for i, c := range columns {
		s := surveys[i]
		kind, declared := a.kinds[c.Name()]
		var err error
		switch {
		case declared && kind == graph.Text:
		case declared:
			c, err = a.convert(c, kind, cmp.Or(a.rows.in.Decimal, s.Mark(), '.'))
		case s.truths:
			c, err = a.convert(c, graph.Bool, '.')
		case s.numbers:
			c, err = a.toNumbers(c, s, file)
		case c.Name() == drawn.Weight.Name && s.odd < 0: // no cell has a value
			c = graph.NewColumn(c.Name(), graph.Float, c.Len())
		case c.Name() == drawn.Weight.Name && a.rows.delimiter == 0 && inDays(c) != nil:
			a.rows.in.Warn("the weights are times, and were read in days, as the workbook holds them")
			c = inDays(c)
		case c.Name() == drawn.Weight.Name:
			remedy := "correct it, or keep the column as text with " + a.rows.in.Option("--weight-column none")
			err = codec.ErrorAt(a.line(s.odd), remedy, "the weight %.40q is not a number", c.At(s.odd).String())
			if a.rows.in.WeightColumn == "none" {
				err = nil
			}
		}
		if err != nil {
			return err
		}
		t.Put(c)
	}
	return nil
}

func (a *attributes) toNumbers(c *graph.Column, s survey, file numeral.Evidence) (*graph.Column, error) {
	mark := cmp.Or(a.rows.in.Decimal, s.Mark(), file.Mark())
	if mark == 0 && s.ambiguous >= 0 {
		// Semicolons go with decimal commas, and other delimiters with points. Against that, it is anybody's guess.
		text, semicolons := c.At(s.ambiguous).String(), a.rows.delimiter == ';'
		if semicolons != strings.Contains(text, ",") {
			return a.unlessWeight(c, numeral.Ambiguous(a.rows.in, a.line(s.ambiguous), text))
		}
		if semicolons {
			mark = ','
		}
	}
	numbers, err := a.convert(c, graph.Int, cmp.Or(mark, '.'))
	if err != nil {
		numbers, err = a.convert(c, graph.Float, cmp.Or(mark, '.'))
	}
	if err != nil {
		return a.unlessWeight(c, err)
	}
	return numbers, nil
}

// unlessWeight leaves a column of doubtful numbers as text, with a warning; doubtful weights are an error.
func (a *attributes) unlessWeight(c *graph.Column, doubt error) (*graph.Column, error) {
	if c.Name() == drawn.Weight.Name {
		return nil, doubt
	}
	a.rows.in.Warn("the column %.40q is kept as text: %v", c.Name(), doubt)
	return c, nil
}

func (a *attributes) convert(c *graph.Column, kind graph.Kind, mark rune) (*graph.Column, error) {
	converted := graph.NewColumn(c.Name(), kind, c.Len())
	for row := range c.Len() {
		text := c.At(row).String()
		if numeral.Absent(text) {
			continue
		}
		v, ok := numeral.Parse(text, mark)
		switch kind {
		case graph.Bool:
			v, _ = graph.ParseValue(kind, strings.ToLower(text))
			ok = !v.Missing()
		case graph.Float:
			v = graph.FloatValue(v.Float())
		}
		if !ok || v.Kind() != kind {
			remedy := "correct it, or name the decimal mark with " + a.rows.in.Option("--decimal")
			return nil, codec.ErrorAt(a.line(row), remedy,
				"%.40q does not fit the %s column %.40q", text, kind, c.Name())
		}
		converted.Set(row, v)
	}
	return converted, nil
}
