package table

import (
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// sheet reads a sheet's rows twice over, as stored and as shown. Numbers count as stored, with all their digits,
// but only their look tells a date, a truth value or a code such as 007 from a plain number.
type sheet struct {
	stored, shown *excelize.Rows
	from1904      bool
	line          int
	looksMatter   bool
}

func (w *workbook) open(name string) (*rows, error) {
	stored, err := w.file.Rows(name)
	if err != nil {
		return nil, damaged(err)
	}
	s := &sheet{stored: stored}
	s.shown, err = w.file.Rows(name)
	if err != nil {
		return nil, damaged(err)
	}
	if properties, err := w.file.GetWorkbookProps(); err == nil && properties.Date1904 != nil {
		s.from1904 = *properties.Date1904
	}
	r := &rows{in: w.in, source: func() ([][]byte, error) {
		cells, err := s.next()
		w.in.Line = s.line
		if err != nil {
			return nil, damaged(err)
		}
		return cells, nil
	}}
	return r, r.readSample()
}

func (s *sheet) next() ([][]byte, error) {
	if !s.stored.Next() || s.line == excelize.TotalRows {
		return nil, s.stored.Error()
	}
	s.line++
	texts, err := s.stored.Columns(excelize.Options{RawCellValue: true})
	var looks []string
	// Formatting is slow, so it stops in a long sheet whose top had no need of it.
	if err == nil && (s.looksMatter || s.line <= 10*sampleRows) && s.shown.Next() {
		looks, err = s.shown.Columns()
	}
	cells := make([][]byte, len(texts))
	for i, text := range texts {
		if i < len(looks) && looks[i] != text {
			text = s.meaning(text, looks[i])
			s.looksMatter = s.looksMatter || text != texts[i]
		}
		cells[i] = []byte(strings.TrimSpace(text))
	}
	return cells, err
}

var (
	codeLook = codec.Pattern(`^(TRUE|FALSE|0\d+)$`)
	dateLook = codec.Pattern(`^\d{1,4}[-/]\d\d?[-/]\d|^\d\d?\.\d\d?\.\d\d|` +
		`\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`)
)

// meaning returns the text for a cell that is shown otherwise than it is stored. Dates are written as in ISO 8601.
func (s *sheet) meaning(stored, shown string) string {
	if codeLook().MatchString(shown) && !strings.Contains(stored, ".") {
		return shown
	}
	days, err := strconv.ParseFloat(stored, 64)
	if err != nil || !dateLook().MatchString(shown) {
		return stored
	}
	date, err := excelize.ExcelDateToTime(days, s.from1904)
	if err != nil {
		return stored
	}
	return strings.TrimSuffix(date.Round(time.Second).Format(time.DateTime), " 00:00:00")
}
