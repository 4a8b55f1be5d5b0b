package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/unpack"
	"github.com/netpad-go/netpad/netpadfmt/internal/xlsx"
)

var (
	edgeSheets   = []string{"edges", "links", "edgelist", "connections"}
	vertexSheets = []string{"vertices", "nodes"}
)

type workbook struct {
	*xlsx.Workbook
	in   *codec.Input
	read map[string]*xlsx.Sheet
}

func openWorkbook(in *codec.Input) (*workbook, error) {
	book, err := xlsx.Open(in)
	return &workbook{Workbook: book, in: in, read: map[string]*xlsx.Sheet{}}, err
}

// open returns the rows of a sheet.
func (w *workbook) open(name string) (*rows, error) {
	if w.read[name] == nil {
		sheet, err := w.Sheet(name)
		if err != nil {
			return nil, err
		}
		w.read[name] = sheet
	}
	var cells [][]byte
	left := w.read[name].Rows
	r := &rows{in: w.in, produce: func() ([][]byte, error) {
		if len(left) == 0 {
			return nil, nil
		}
		cells = left[0].Cells(cells)
		w.in.Line = left[0].Number
		left = left[1:]
		return cells, nil
	}}
	return r, r.readSample()
}

// readSheet reads a sheet in the given way. Formulas without results are the likely cause of any fault.
func (w *workbook) readSheet(name string, read func(*rows) (*graph.Graph, error)) (*graph.Graph, error) {
	r, err := w.open(name)
	if err != nil {
		return nil, err
	}
	g, err := read(r)
	uncomputed := w.read[name].Uncomputed
	if len(uncomputed) == 0 {
		return g, err
	}
	const remedy = "open the workbook in a spreadsheet, recalculate it and save it again"
	cause := fmt.Sprintf("the sheet %q holds %s with no saved result, the first in %s",
		name, words.Count(len(uncomputed), "formula"), uncomputed[0])
	if fault, ok := errors.AsType[*codec.Error](err); ok {
		return nil, codec.ErrorAt(fault.Line, remedy, "%s, and %s", fault.Cause, cause)
	}
	w.in.Warn("%s, and such cells were read as empty; %s", cause, remedy)
	return g, err
}

// edgeSheet returns the sheet asked for, or one with a telling name, or the first with a known header,
// or the first with anything in it.
func (w *workbook) edgeSheet() (string, error) {
	if w.in.Sheet != "" {
		if at := findExact(w.Sheets, w.in.Sheet); at >= 0 {
			return w.Sheets[at], nil
		}
		return "", codec.ErrorAt(0, "choose from "+quotedList(w.Sheets, "or"),
			"the workbook has no sheet %.40q", w.in.Sheet)
	}
	if at := findAny(w.Sheets, edgeSheets); at >= 0 {
		return w.Sheets[at], nil
	}
	var filled, headed, ofVertices []string
	for _, sheet := range w.Sheets {
		r, err := w.open(sheet)
		switch {
		case err != nil:
			return "", err
		case len(r.sample) == 0:
		case r.headerRow() >= 0:
			headed = append(headed, sheet)
			filled = append(filled, sheet)
		case slices.Contains(vertexSheets, fold(sheet)):
			ofVertices = append(ofVertices, sheet)
		default:
			filled = append(filled, sheet)
		}
	}
	chosen := slices.Concat(headed, filled, ofVertices, w.Sheets)[0]
	if len(headed) != 1 && len(filled) > 1 {
		w.in.Warn("the sheet %q was read, out of %s; choose another with %s",
			chosen, quotedList(filled, "and"), w.in.Option("--sheet"))
	}
	return chosen, nil
}

// ReadWorkbook reads a graph from a sheet, with the sheet Vertices or Nodes if there is one.
func ReadWorkbook(in *codec.Input) (*graph.Graph, error) {
	w, err := openWorkbook(in)
	if err != nil {
		return nil, err
	}
	sheet, err := w.edgeSheet()
	if err != nil {
		return nil, err
	}
	g, err := w.readSheet(sheet, (*rows).readGraph)
	at := findAny(w.Sheets, vertexSheets)
	if err != nil || at < 0 || w.Sheets[at] == sheet {
		return g, err
	}
	g, err = w.readSheet(w.Sheets[at], func(r *rows) (*graph.Graph, error) {
		if len(r.sample) == 0 {
			return g, nil
		}
		vertices, err := r.readVertices()
		if err != nil {
			return nil, err
		}
		return Join(in, g, vertices), nil
	})
	if fault, ok := errors.AsType[*codec.Error](err); ok {
		fault.Cause = "in the sheet " + w.Sheets[at] + ", " + fault.Cause
	}
	return g, err
}

// SniffWorkbook reports whether a file is a zip archive, as workbooks are.
func SniffWorkbook(head []byte) bool { return bytes.HasPrefix(head, []byte(unpack.ZipMagic)) }
