package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/unpack"
)

// maxWorkbook bounds a workbook's unpacked size, since the library holds it in memory.
const maxWorkbook = 1 << 30

var (
	edgeSheets   = []string{"edges", "links", "edgelist", "connections"}
	vertexSheets = []string{"vertices", "nodes"}
)

type workbook struct {
	in     *codec.Input
	file   *excelize.File
	sheets []string
}

func damaged(cause error) error {
	return codec.ErrorAt(0, "unpack it if it is an archive, or else save it again as .xlsx or CSV",
		"the file cannot be read as a workbook (%.100v)", cause)
}

// withWorkbook opens the input for the time of a call to use.
func withWorkbook(in *codec.Input, use func(*workbook) error) (err error) {
	defer func() {
		if fault := recover(); fault != nil { // the library panics on some damaged files
			err = damaged(fmt.Errorf("%v", fault))
		}
	}()
	data, err := io.ReadAll(io.LimitReader(in, maxWorkbook))
	if err != nil {
		return err
	}
	if bytes.Contains(data[:min(len(data), 100)], []byte("vnd.oasis.opendocument")) {
		return codec.ErrorAt(0, "save it as .xlsx or CSV", "the file is in the OpenDocument format")
	}
	limit := min(maxWorkbook, max(codec.FreelyUnpacked, codec.MaxRatio*int64(len(data))))
	options := excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit}
	file, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return damaged(err)
	}
	defer file.Close()
	w := &workbook{in: in, file: file, sheets: file.GetSheetList()}
	if len(w.sheets) == 0 {
		return damaged(errors.New("it has no sheets"))
	}
	return use(w)
}

// edgeSheet returns the sheet asked for, or one with a telling name, or the first with a known header,
// or the first with anything in it.
func (w *workbook) edgeSheet() (string, error) {
	if w.in.Sheet != "" {
		if at := findExact(w.sheets, w.in.Sheet); at >= 0 {
			return w.sheets[at], nil
		}
		return "", codec.ErrorAt(0, "choose from "+quotedList(w.sheets, "or"),
			"the workbook has no sheet %.40q", w.in.Sheet)
	}
	if at := findAny(w.sheets, edgeSheets); at >= 0 {
		return w.sheets[at], nil
	}
	var filled, headed []string
	for _, sheet := range w.sheets {
		r, err := w.open(sheet)
		if err != nil || len(r.sample) == 0 {
			continue
		}
		filled = append(filled, sheet)
		if r.headerRow() >= 0 {
			headed = append(headed, sheet)
		}
	}
	chosen := slices.Concat(headed, filled, w.sheets)[0]
	if len(headed) != 1 && len(filled) > 1 {
		w.in.Warn("the sheet %q was read, out of %s; choose another with %s",
			chosen, quotedList(filled, "and"), w.in.Option("--sheet"))
	}
	return chosen, nil
}

// ReadWorkbook reads an edge table or a matrix from a sheet, with the sheet Vertices or Nodes if there is one.
func ReadWorkbook(in *codec.Input) (g *graph.Graph, err error) {
	err = withWorkbook(in, func(w *workbook) error {
		sheet, err := w.edgeSheet()
		if err != nil {
			return err
		}
		r, err := w.open(sheet)
		if err != nil {
			return err
		}
		g, err = r.readGraph()
		if err != nil {
			return err
		}
		at := findAny(w.sheets, vertexSheets)
		if at < 0 || w.sheets[at] == sheet {
			return nil
		}
		r, err = w.open(w.sheets[at])
		if err != nil || len(r.sample) == 0 {
			return err
		}
		vertices, err := r.readVertices()
		if fault, ok := errors.AsType[*codec.Error](err); ok {
			fault.Cause = "in the sheet " + w.sheets[at] + ", " + fault.Cause
		}
		if err == nil {
			g = Join(in, g, vertices)
		}
		return err
	})
	return g, err
}

// SniffWorkbook reports whether a file is a zip archive, as workbooks are.
func SniffWorkbook(head []byte) bool { return bytes.HasPrefix(head, []byte(unpack.ZipMagic)) }
