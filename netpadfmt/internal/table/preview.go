package table

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Preview is the start of a table and what was guessed about it. netpadfmt.TablePreview describes it.
type Preview struct {
	Header                 []string
	Rows                   [][]string
	HasHeader              bool
	Shape                  codec.Shape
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
func PreviewWorkbook(in *codec.Input) (Preview, error) {
	w, err := openWorkbook(in)
	if err != nil {
		return Preview{}, err
	}
	sheet, err := w.edgeSheet()
	if err != nil {
		return Preview{}, err
	}
	r, err := w.open(sheet)
	if err != nil {
		return Preview{}, err
	}
	p := r.preview()
	p.Sheets = w.Sheets
	p.Sheet = sheet
	return p, nil
}

func (r *rows) preview() Preview {
	const shown = 20
	f := r.findForm()
	p := Preview{Shape: f.shape, Source: -1, Target: -1, Weight: -1, Delimiter: rune(r.delimiter)}
	switch f.shape {
	case codec.Edges:
		l, err := r.findLayout()
		p.Header = l.headings
		p.HasHeader = l.hasHeader
		p.Problem = err
		p.Source = l.source
		p.Target = l.target
		p.Weight = l.weight
	case codec.Vertices:
		p.Header, _ = r.findVertexLayout()
		p.HasHeader = r.in.Header != codec.No
	default:
		r.skip(f.start)
		p.HasHeader = f.hasHeader
		p.Header = make([]string, widest(r.sample))
		for i := range p.Header {
			p.Header[i] = strconv.Itoa(i + 1)
		}
		if f.hasHeader {
			copy(p.Header, r.sample[0])
			r.skip(1)
		}
	}
	if r.in.Comments == codec.Yes {
		r.sample = slices.DeleteFunc(r.sample, r.isRemark)
	}
	for _, row := range r.sample[:min(len(r.sample), shown)] {
		cells := make([]string, len(p.Header))
		copy(cells, row)
		p.Rows = append(p.Rows, cells)
	}
	return p
}
