package netpadfmt

import (
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/table"
)

// TablePreview is the start of a table, and what Read would make of it with the same options.
type TablePreview struct {
	// Header holds the headings, or column1, column2, … where HasHeader is false.
	Header    []string
	HasHeader bool

	// Rows holds up to 20 rows, each as long as Header.
	Rows [][]string

	// Source, Target and Weight are positions in Header, or -1.
	Source, Target, Weight int

	Matrix    bool // the table is an adjacency matrix, so no columns need choosing
	Delimiter rune // 0 for a workbook

	// Shape is what the rows are taken for. Only EdgeRows has columns to choose.
	Shape TableShape

	// Warnings names each guess about the table's shape that could well be wrong.
	Warnings []string

	// Sheets lists a workbook's sheets, and Sheet is the one shown.
	Sheets []string
	Sheet  string

	// Problem is why Read would refuse these options, such as that the ends cannot be told, or nil.
	Problem error
}

// Preview reads the start of the workbook at path, or of any other file as delimited text.
// It fails only if there is nothing to show; a guess that fails is the preview's Problem.
func Preview(path string, options ReadOptions) (TablePreview, error) {
	file, err := openFile(path)
	if err != nil {
		return TablePreview{}, err
	}
	defer file.Close()
	in, format, err := open(file, path, options)
	if err != nil {
		return TablePreview{}, located(path, err)
	}
	var p table.Preview
	if format.name == "xlsx" {
		p, err = table.PreviewWorkbook(in)
	} else {
		p = table.PreviewText(in)
		err = in.Err()
	}
	return TablePreview{
		Header: p.Header, HasHeader: p.HasHeader, Rows: p.Rows, Source: p.Source, Target: p.Target, Weight: p.Weight,
		Shape: TableShape(p.Shape), Matrix: p.Shape == codec.Matrix || p.Shape == codec.TwoMode, Warnings: in.List,
		Delimiter: p.Delimiter, Sheets: p.Sheets, Sheet: p.Sheet, Problem: located(path, p.Problem),
	}, located(path, err)
}
