package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

const maxColumns = 1 << 14

// Sheet holds the rows that have any text.
type Sheet struct {
	Rows []Row

	// Uncomputed lists the cells, such as C2, that hold a formula without its result. They are read as empty.
	Uncomputed []string
}

// Row is a row of a sheet, numbered from 1.
type Row struct {
	Number int
	cells  []cell // of two in one column, the later counts
}

type cell struct {
	column int
	text   string
}

// Cells returns the row's text by column, in the memory of cells.
func (r Row) Cells(cells [][]byte) [][]byte {
	cells = cells[:0]
	for _, c := range r.cells {
		for len(cells) <= c.column {
			cells = append(cells, nil)
		}
		cells[c.column] = []byte(c.text)
	}
	return cells
}

type sheetReader struct {
	*Workbook
	Sheet
	scanner     *xmltext.Scanner
	row, column int // of the latest cell
	cells       []cell
	fillsLeft   int // bounds the work that merged ranges can ask for
}

// Sheet reads the sheet with one of the names in Sheets.
func (w *Workbook) Sheet(name string) (*Sheet, error) {
	r := &sheetReader{Workbook: w, fillsLeft: 1 << 20}
	err := w.scan(w.sheetParts[name], "worksheet", func(s *xmltext.Scanner, element string) error {
		r.scanner = s
		switch element {
		case "sheetData":
			err := s.Children(r.readRow)
			slices.SortStableFunc(r.Rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
			return err
		case "mergeCells":
			return s.Children(r.readMerge)
		}
		return nil
	})
	if err != nil {
		return nil, damaged(err)
	}
	return &r.Sheet, nil
}

func (r *sheetReader) readRow(element []byte) error {
	if string(element) != "row" {
		return nil
	}
	r.row++
	if n, given := codec.PlainNumber(r.scanner.Attr("r")); given {
		r.row = int(n)
	}
	r.column = -1
	r.cells = r.cells[:0]
	err := r.scanner.Children(r.readCell)
	if len(r.cells) > 0 {
		r.Rows = append(codec.Room(r.Rows, 1), Row{r.row, slices.Clone(r.cells)})
		r.fillsLeft += 10 * len(r.cells)
	}
	return err
}

func (r *sheetReader) readCell(element []byte) error {
	if string(element) != "c" {
		return nil
	}
	s := r.scanner
	r.column++
	if column, _ := parseReference(s.Attr("r")); column >= 0 {
		r.column = column
	}
	if r.column >= maxColumns {
		return fmt.Errorf("row %d is wider than a sheet", r.row)
	}
	kind := string(s.Attr("t"))
	style, _ := codec.PlainNumber(s.Attr("s"))
	var (
		value   string
		formula bool
	)
	err := s.Children(func(element []byte) (err error) {
		switch string(element) {
		case "f":
			formula = true
		case "is":
			kind = "inlineStr"
			value, err = richText(s)
		case "v":
			var stored []byte
			stored, err = s.Content(nil)
			value = unescape(stored)
		}
		return err
	})
	// Libraries that cannot compute a formula leave its result out, or write 0 and ask for a recalculation.
	if formula && (value == "" && kind != "str" || value == "0" && r.stale) {
		r.Uncomputed = append(r.Uncomputed, columnName(r.column)+strconv.Itoa(r.row))
		return err
	}
	if err == nil && value != "" {
		value, err = r.text(value, kind, style)
	}
	if value != "" {
		r.cells = append(r.cells, cell{r.column, value})
	}
	return err
}

// text returns what a stored value means.
func (w *Workbook) text(value, kind string, style int64) (string, error) {
	switch kind {
	case "s":
		index, err := strconv.Atoi(value)
		if err != nil || index < 0 || index >= len(w.shared) {
			return "", errors.New("a cell refers to a string that is missing")
		}
		return w.shared[index], nil
	case "b":
		return strings.ToUpper(strconv.FormatBool(value == "1" || value == "true")), nil
	case "d":
		stamp := strings.TrimSuffix(strings.TrimSuffix(value, "Z"), ".000")
		return strings.Replace(strings.TrimSuffix(stamp, "T00:00:00"), "T", " ", 1), nil
	case "", "n":
		var format numberFormat
		if style < int64(len(w.formats)) {
			format = w.formats[style]
		}
		return format.apply(value, w.from1904), nil
	}
	return value, nil
}

// readMerge repeats a merged cell's value down its rows. It is not repeated across, so that a title stays one cell,
// nor into rows with nothing of their own, which only make the row above taller.
func (r *sheetReader) readMerge([]byte) error {
	from, to, _ := bytes.Cut(r.scanner.Attr("ref"), []byte{':'})
	column, top := parseReference(from)
	_, bottom := parseReference(to)
	at, found := slices.BinarySearchFunc(r.Rows, top, func(row Row, number int) int { return row.Number - number })
	if !found || bottom <= top {
		return nil
	}
	r.fillsLeft -= len(r.Rows[at].cells) / 64
	held := slices.IndexFunc(r.Rows[at].cells, func(c cell) bool { return c.column == column })
	for below := at + 1; held >= 0 && below < len(r.Rows) && r.Rows[below].Number <= bottom; below++ {
		r.Rows[below].cells = append(r.Rows[below].cells, r.Rows[at].cells[held])
		r.fillsLeft--
	}
	if r.fillsLeft < 0 {
		return errors.New("its merged cells cover far more than its other cells")
	}
	return nil
}

// parseReference reads a cell's name, such as B7. The column counts from 0, and is -1 if there is none.
func parseReference(name []byte) (column, row int) {
	for len(name) > 0 && 'A' <= name[0] && name[0] <= 'Z' && column <= maxColumns {
		column = 26*column + int(name[0]-'A') + 1
		name = name[1:]
	}
	number, _ := codec.PlainNumber(name)
	return column - 1, int(number)
}

func columnName(column int) string {
	letter := string(rune('A' + column%26))
	if column < 26 {
		return letter
	}
	return columnName(column/26-1) + letter
}
