// Package xlsx reads the cells of a workbook (ECMA-376 part 1, section 18) as text. excelize, which writes the tests'
// workbooks, hides a cell's number format and formula when it streams rows, and takes several times as long.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// maxSize bounds a workbook's unpacked size, since a sheet is held in memory.
const maxSize = 1 << 30

// Workbook is an open workbook.
type Workbook struct {
	// Sheets names the sheets of cells, the hidden ones last.
	Sheets []string

	parts      map[string]*zip.File // by path in lower case
	sheetParts map[string]string    // by the sheet's name
	shared     []string
	formats    []numberFormat // by a cell's style

	from1904 bool
	stale    bool // its writer asks for every formula to be computed on opening
}

func damaged(cause error) error {
	if fault, ok := errors.AsType[*codec.Error](cause); ok {
		cause = errors.New(fault.Cause)
	}
	return codec.ErrorAt(0, "unpack it if it is an archive, or else save it again as .xlsx or CSV",
		"the file cannot be read as a workbook (%.100v)", cause)
}

// Open reads all of a workbook but its sheets. Other kinds of zip archive are refused by name.
func Open(r io.Reader) (*Workbook, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxSize))
	if err != nil {
		return nil, err
	}
	if bytes.Contains(data[:min(len(data), 100)], []byte("vnd.oasis.opendocument")) {
		return nil, openDocument.refusal()
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	w := &Workbook{parts: map[string]*zip.File{}, sheetParts: map[string]string{}}
	room := uint64(min(maxSize, max(codec.FreelyUnpacked, codec.MaxRatio*len(data))))
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return nil, damaged(errors.New("it unpacks to more than the limit"))
		}
		room -= part.UncompressedSize64
		w.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	if err := refuseOtherArchives(w.parts); err != nil {
		return nil, err
	}
	if err := w.readBook(); err != nil {
		return nil, damaged(err)
	}
	return w, nil
}

func (w *Workbook) openPart(name string) (io.ReadCloser, error) {
	part := w.parts[strings.ToLower(name)]
	if part == nil {
		return nil, fmt.Errorf("its part %q is missing", name)
	}
	return part.Open()
}

// decode reads one of the small parts.
func decode[T any](w *Workbook, name string) (content T, err error) {
	r, err := w.openPart(name)
	if err != nil {
		return content, err
	}
	defer r.Close()
	err = xml.NewDecoder(r).Decode(&content)
	return content, err
}

// scan reads one of the large parts, and calls visit with each child of its root.
func (w *Workbook) scan(name, root string, visit func(s *xmltext.Scanner, element string) error) error {
	r, err := w.openPart(name)
	if err != nil {
		return err
	}
	defer r.Close()
	in := codec.NewInput(r, 64<<10, codec.Options{})
	s := xmltext.NewScanner(in)
	err = s.Root(root, func(element []byte) error { return visit(s, string(element)) })
	if in.Err() != nil {
		return in.Err()
	}
	return err
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relationships returns the parts that a part refers to, each with a bare type and a whole path.
func (w *Workbook) relationships(part string) ([]relationship, error) {
	folder, name := path.Split(part)
	list, err := decode[struct{ Relationship []relationship }](w, folder+"_rels/"+name+".rels")
	for i := range list.Relationship {
		r := &list.Relationship[i]
		r.Type = path.Base(r.Type)
		target, absolute := strings.CutPrefix(strings.ReplaceAll(r.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		r.Target = target
	}
	return list.Relationship, err
}

type bookPart struct {
	Properties struct {
		From1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

func (w *Workbook) readBook() error {
	main := "xl/workbook.xml"
	top, _ := w.relationships("") // without them, the usual place is tried
	for _, r := range top {
		if r.Type == "officeDocument" {
			main = r.Target
		}
	}
	book, err := decode[bookPart](w, main)
	if err != nil {
		return err
	}
	w.from1904 = book.Properties.From1904
	w.stale = book.Calculation.OnLoad
	related, err := w.relationships(main)
	worksheets := map[string]string{}
	for _, r := range related {
		switch {
		case w.parts[strings.ToLower(r.Target)] == nil && r.Type != "worksheet":
		case r.Type == "worksheet":
			worksheets[r.ID] = r.Target
		case r.Type == "sharedStrings" && w.shared == nil:
			err = w.readSharedStrings(r.Target)
		case r.Type == "styles" && w.formats == nil:
			err = w.readStyles(r.Target)
		}
		if err != nil {
			break
		}
	}
	var hidden []string
	for _, sheet := range book.Sheets {
		w.sheetParts[sheet.Name] = worksheets[sheet.ID]
		switch {
		case worksheets[sheet.ID] == "": // a chart
		case sheet.State == "hidden" || sheet.State == "veryHidden":
			hidden = append(hidden, sheet.Name)
		default:
			w.Sheets = append(w.Sheets, sheet.Name)
		}
	}
	w.Sheets = append(w.Sheets, hidden...)
	if err == nil && len(w.Sheets) == 0 {
		return errors.New("it has no sheets")
	}
	return err
}

func (w *Workbook) readSharedStrings(part string) error {
	return w.scan(part, "sst", func(s *xmltext.Scanner, element string) error {
		if element != "si" {
			return nil
		}
		text, err := richText(s)
		w.shared = append(w.shared, text)
		return err
	})
}

// richText joins the runs of a string, and leaves out its phonetic hints.
func richText(s *xmltext.Scanner) (string, error) {
	var (
		text  []byte
		visit xmltext.Visitor
	)
	visit = func(element []byte) error {
		switch string(element) {
		case "r":
			return s.Children(visit)
		case "t":
			run, err := s.Content(nil)
			text = append(text, run...)
			return err
		}
		return nil
	}
	err := s.Children(visit)
	return unescape(text), err
}

var escape = codec.Pattern(`_x[0-9A-Fa-f]{4}_`)

// unescape undoes the spelling _x000D_ for characters that XML cannot hold, and trims the text.
func unescape(text []byte) string {
	if bytes.Contains(text, []byte("_x")) {
		text = escape().ReplaceAllFunc(text, func(code []byte) []byte {
			n, _ := strconv.ParseUint(string(code[2:6]), 16, 16)
			return []byte(string(rune(n)))
		})
	}
	return string(bytes.TrimSpace(text))
}

type stylesPart struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Styles []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

func (w *Workbook) readStyles(part string) error {
	styles, err := decode[stylesPart](w, part)
	custom := map[int]numberFormat{}
	for _, format := range styles.Formats {
		custom[format.ID] = parseFormat(format.Code)
	}
	for _, style := range styles.Styles {
		format, found := custom[style.Format]
		if !found {
			format = builtInFormat(style.Format)
		}
		w.formats = append(w.formats, format)
	}
	return err
}
