package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/csvtext"
)

const (
	sampleRows = 500

	// The delimiters to choose from. The comma comes late, since it may be a decimal mark.
	signDelimiters = "\t;|,"
	anyDelimiter   = signDelimiters + " "
)

// rows yields the rows of a table that are not blank, and lets the first ones be studied beforehand.
type rows struct {
	in        *codec.Input
	delimiter byte // 0 for a workbook

	// source returns the next row, or nil at the end, and sets in.Line.
	source func() ([][]byte, error)

	sample   [][]string // rows read ahead
	lines    []int
	complete bool // the sample is all that is left
	cells    [][]byte

	started, fenced bool // a row has been seen; the first was a Markdown fence
}

// fetch returns the source's next row that has any text, without the empty cells at its end.
func (r *rows) fetch() ([][]byte, error) {
	for {
		cells, err := r.source()
		if cells == nil {
			return nil, err
		}
		for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
			cells = cells[:len(cells)-1]
		}
		for i := range cells {
			cells[i] = unguard(cells[i])
		}
		if len(cells) > 0 && !r.isMarkdown(cells) {
			return cells, nil
		}
	}
}

// isMarkdown reports whether a row is a fence round a pasted table, or the rule under a Markdown table's header.
func (r *rows) isMarkdown(cells [][]byte) bool {
	fence := len(cells) == 1 && bytes.HasPrefix(cells[0], []byte("```"))
	if !r.started {
		r.started, r.fenced = true, fence
	}
	hasText := func(cell []byte) bool { return len(bytes.Trim(cell, ":-")) > 0 }
	return fence && r.fenced || r.delimiter == '|' && !slices.ContainsFunc(cells, hasText)
}

func (r *rows) readSample() error {
	for size := 0; len(r.sample) < sampleRows && size < 1<<20; {
		cells, err := r.fetch()
		if cells == nil {
			r.complete = true
			return err
		}
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = string(cell)
		}
		r.sample = append(r.sample, row)
		r.lines = append(r.lines, r.in.Line)
		size += len(row)
	}
	return nil
}

func (r *rows) skip(n int) { r.sample, r.lines = r.sample[n:], r.lines[n:] }

// next returns the next row, valid until the one after, or nil at the end.
func (r *rows) next() ([][]byte, error) {
	if len(r.sample) == 0 {
		return r.fetch()
	}
	r.cells, r.in.Line = r.cells[:0], r.lines[0]
	for _, cell := range r.sample[0] {
		r.cells = append(r.cells, []byte(cell))
	}
	r.skip(1)
	return r.cells, nil
}

func textRows(in *codec.Input, delimiter byte) *rows {
	r := &rows{in: in, delimiter: delimiter}
	scanner := csvtext.Scanner{NextLine: in.NextRaw, Delimiter: delimiter, Trim: true}
	r.source = func() ([][]byte, error) {
		if ok, err := scanner.Scan(in); !ok {
			return nil, err
		}
		return scanner.Cells, nil
	}
	if delimiter == ' ' {
		var fields [][]byte
		r.source = func() ([][]byte, error) {
			line, ok := in.NextContent("")
			fields = codec.Fields(fields, line)
			if !ok {
				return nil, nil
			}
			return fields, nil
		}
	}
	return r
}

// separatorLine is how Excel is told the delimiter.
var separatorLine = codec.Pattern(`^"?sep=(.)"?[ \r]*\n`)

func openText(in *codec.Input, candidates string) (*rows, error) {
	head, _ := in.Head()
	delimiter := byte(in.Delimiter)
	if found := separatorLine().FindSubmatch(head); found != nil {
		if delimiter == 0 {
			delimiter = found[1][0]
		}
		in.Next()
	}
	if delimiter == 0 {
		delimiter, _ = guessDelimiter(head, candidates)
	}
	r := textRows(in, delimiter)
	return r, r.readSample()
}

// guessDelimiter prefers a delimiter that reveals a known header, then the one that splits most rows alike.
// share is the part of the rows that it splits.
func guessDelimiter(head []byte, candidates string) (delimiter byte, share float64) {
	delimiter, best := ',', 0.0
	for _, candidate := range []byte(candidates) {
		if bytes.IndexByte(head, candidate) < 0 {
			continue
		}
		r := textRows(codec.NewInput(bytes.NewReader(head), int64(len(head)), codec.Options{}), candidate)
		err := r.readSample()
		r.sample = slices.DeleteFunc(r.sample, isRemark)
		if err != nil { // only one unsplit row, since the head may just end inside quotes
			r.sample = append(r.sample, nil)
		}
		widths, split, header := map[int]int{}, 0.0, 0.0
		for i, row := range r.sample {
			if len(row) < 2 {
				continue
			}
			widths[len(row)]++
			split += 1 / float64(len(r.sample))
			if i < titleRows && header == 0 {
				if _, _, found := findEnds(row); found {
					header = 2
				} else if i == 0 && candidates == signDelimiters && findAny(row, idNames) >= 0 {
					header = 2
				}
			}
		}
		if candidate == ' ' && header == 0 && share > 0.5 {
			continue
		}
		for _, count := range widths {
			if score := header + split + float64(count)/float64(10*len(r.sample)); score > best+0.04 {
				delimiter = candidate
				share = split
				best = score
			}
		}
	}
	return delimiter, share
}

func isRemark(row []string) bool { return codec.IsComment([]byte(row[0]), "#%") }

// Sniff says whether text of no known format is a table, rather than a list of edges split by spaces,
// and its delimiter.
func Sniff(head []byte, complete bool) (delimiter byte, isTable bool) {
	if separatorLine().Match(head) {
		return ',', true
	}
	head = head[:min(len(head), 64<<10)]
	delimiter, share := guessDelimiter(head, anyDelimiter)
	r := textRows(codec.NewInput(bytes.NewReader(head), int64(len(head)), codec.Options{}), delimiter)
	_ = r.readSample() // the head may end inside quotes
	r.sample = slices.DeleteFunc(r.sample, isRemark)
	r.complete = r.complete && complete && len(head) < 64<<10
	if share < 0.5 {
		return delimiter, false
	}
	if _, isMatrix := r.matrixShape(); isMatrix {
		return delimiter, true
	}
	if r.headerRow() >= 0 {
		return delimiter, true
	}
	spaced := func(row []string) bool {
		return len(row) > 1 && (row[0] == "" || bytes.ContainsRune([]byte(row[0]+row[1]), ' '))
	}
	switch delimiter {
	case ' ':
		return delimiter, false
	case '\t':
		return delimiter, slices.ContainsFunc(r.sample, spaced)
	}
	return delimiter, !slices.ContainsFunc(codec.HeadLines(head, "#%", 5), listWithCommas().Match)
}

// listWithCommas matches an edge whose only commas are in a decimal weight or a NetworkX dictionary.
var listWithCommas = codec.Pattern(`^[^\s,;|]+\s+[^\s,;|]+\s+([-+]?[\d.]+(,[\d.]+)*(\s|$)|\{)`)

// HasHeader reports whether the first line names an edge's ends.
func HasHeader(head []byte) bool {
	line, _, _ := bytes.Cut(head, []byte{'\n'})
	headings := strings.FieldsFunc(string(line), func(r rune) bool { return strings.ContainsRune(",;\t", r) })
	_, _, found := findEnds(headings)
	return found
}
