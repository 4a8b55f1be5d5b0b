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

	// produce returns the next row, or nil at the end, and sets in.Line.
	produce func() ([][]byte, error)

	sample   [][]string // rows read ahead
	lines    []int
	complete bool // the sample is all that is left
	cells    [][]byte

	margins     margins
	markedIDs   evidence
	quotesNames bool // the header and the next row's first cell are in quotes, as R writes them

	started, fenced bool // a row has been seen; the first was a Markdown fence
}

// fetch returns the next row that has any text, without the empty cells at its end.
func (r *rows) fetch() ([][]byte, error) {
	for {
		cells, err := r.produce()
		if cells == nil {
			return nil, err
		}
		for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
			cells = cells[:len(cells)-1]
		}
		cells = r.withoutMargins(cells)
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
			r.markedIDs = r.weighMarks()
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
	r.markedIDs = r.weighMarks()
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
	r.produce = func() ([][]byte, error) {
		if ok, err := scanner.Scan(in); !ok {
			return nil, err
		}
		return scanner.Cells, nil
	}
	if delimiter == ' ' {
		var fields [][]byte
		r.produce = func() ([][]byte, error) {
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
		delimiter, _ = guessDelimiter(head, candidates, in.Comments)
	}
	quotesNames := quotedByR().Match(head)
	r := textRows(in, delimiter)
	r.quotesNames = quotesNames
	return r, r.readSample()
}

var quotedByR = codec.Pattern(`^"[^\n]*"\n"`)

// sampleOf reads the rows of a file's head, less its comments. An error may only mean that the head ends inside quotes.
func sampleOf(head []byte, delimiter byte, options codec.Options) (*rows, error) {
	r := textRows(codec.NewInput(bytes.NewReader(head), int64(len(head)), options), delimiter)
	r.quotesNames = quotedByR().Match(head)
	err := r.readSample()
	r.sample = slices.DeleteFunc(r.sample, r.isRemark)
	return r, err
}

// guessDelimiter prefers a delimiter that reveals a known header, then the one that splits most rows alike.
// share is the part of the rows that it splits.
func guessDelimiter(head []byte, candidates string, comments codec.Choice) (delimiter byte, share float64) {
	delimiter, best := ',', 0.0
	for _, candidate := range []byte(candidates) {
		if bytes.IndexByte(head, candidate) < 0 {
			continue
		}
		r, err := sampleOf(head, candidate, codec.Options{Comments: comments})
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
				} else if i == 0 && candidates == signDelimiters && findID(row) >= 0 {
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

// Sniff says whether text of no known format is a table, rather than a list of edges split by spaces,
// and its delimiter.
func Sniff(head []byte, complete bool, options codec.Options) (delimiter byte, isTable bool) {
	if separatorLine().Match(head) {
		return ',', true
	}
	if size := 64 << 10; len(head) > size {
		head = head[:max(bytes.LastIndexByte(head[:size], '\n'), size/2)]
		complete = false
	}
	delimiter, share := guessDelimiter(head, anyDelimiter, options.Comments)
	if share < 0.5 {
		return delimiter, false
	}
	r, _ := sampleOf(head, delimiter, options)
	r.complete = r.complete && complete
	if slices.ContainsFunc(column(r.sample, 1), codec.IsArrow) && delimiter == ' ' {
		return delimiter, false
	}
	if r.findForm().shape != codec.Edges || r.headerRow() >= 0 || len(r.sample) > 0 && r.sample[0][0] == "" {
		return delimiter, true
	}
	if widest(r.sample) == 3 && likeTriples(r.sample, 0, 1, 2) != none || likeQuads(r.sample) || r.mayBeMatrix() {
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

// HasHeaderBelowTitle reports whether one of the first rows names an edge's ends, and signs divide its cells.
func HasHeaderBelowTitle(head []byte) bool {
	delimiter, _ := guessDelimiter(head, signDelimiters, codec.Auto)
	r, _ := sampleOf(head, delimiter, codec.Options{})
	at := r.headerRow()
	return at >= 0 && !strings.ContainsAny(strings.Join(r.sample[at], ""), "={")
}
