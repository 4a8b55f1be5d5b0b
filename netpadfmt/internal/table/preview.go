package table

import (
	"strconv"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Preview is the start of a table and what was guessed about it. netpadfmt.TablePreview describes it.
type Preview struct {
	Header                 []string
	Rows                   [][]string
	HasHeader, Matrix      bool
	Source, Target, Weight int
	Delimiter              rune
	Sheets                 []string
	Sheet                  string
	Problem                error
}

// PreviewText previews delimited text.
func PreviewText(in *codec.Input) Preview {
	r, err := openText(in, anyDelimiter)
	p := r.preview()
	if err != nil {
		p.Problem = err
	}
	return p
}

// PreviewWorkbook previews a sheet.
func PreviewWorkbook(in *codec.Input) (p Preview, err error) {
	err = withWorkbook(in, func(w *workbook) error {
		sheet, err := w.edgeSheet()
		if err != nil {
			return err
		}
		r, err := w.open(sheet)
		if err == nil {
			p = r.preview()
			p.Sheets, p.Sheet = w.sheets, sheet
		}
		return err
	})
	return p, err
}

func (r *rows) preview() Preview {
	const shown = 20
	p := Preview{Source: -1, Target: -1, Weight: -1, Delimiter: rune(r.delimiter)}
	if shape, isMatrix := r.matrixShape(); isMatrix {
		r.skip(shape.start)
		p.Matrix = true
		p.HasHeader = shape.columnNames
		p.Header = r.sample[0]
		if p.HasHeader {
			r.skip(1)
		} else {
			p.Header = make([]string, len(p.Header))
			for i := range p.Header {
				p.Header[i] = strconv.Itoa(i + 1)
			}
		}
	} else {
		l, err := r.findLayout()
		p.Header = l.headings
		p.HasHeader = l.hasHeader
		p.Problem = err
		p.Source = l.source
		p.Target = l.target
		p.Weight = l.weight
	}
	for _, row := range r.sample[:min(len(r.sample), shown)] {
		cells := make([]string, len(p.Header))
		copy(cells, row)
		p.Rows = append(p.Rows, cells)
	}
	return p
}
