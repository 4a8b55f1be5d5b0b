package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"testing"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// FuzzSheet checks that any sheet under any number format gives rows in order, or an error with a remedy.
func FuzzSheet(f *testing.F) {
	f.Add(`<sheetData><row r="2"><c r="B2" s="0"><v>45352.5</v></c><c t="s"><v>0</v></c></row>`+
		`<row><c><f>1</f></c><c t="b"><v>1</v></c></row></sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>`,
		`[$-407]d\. "x" mm:ss.0;@`)
	f.Add(`<sheetData><row><c><v>7</v></c></row></sheetData>`, `(000) 0-#`)
	f.Fuzz(func(t *testing.T, text, format string) {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		part, _ := archive.CreateHeader(&zip.FileHeader{Name: "a"})
		_, _ = part.Write([]byte("<worksheet>" + text + "</worksheet>"))
		_ = archive.Close()
		packed, err := zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))
		if err != nil {
			t.Fatal(err)
		}
		w := &Workbook{
			parts: map[string]*zip.File{"a": packed.File[0]}, sheetParts: map[string]string{"A": "a"},
			shared: []string{"one"}, formats: []numberFormat{parseFormat(format)},
		}
		sheet, err := w.Sheet("A")
		if err != nil {
			if fault, ok := errors.AsType[*codec.Error](err); !ok || fault.Remedy == "" {
				t.Fatalf("not a whole error: %v", err)
			}
			return
		}
		for i, row := range sheet.Rows {
			if len(row.Cells(nil)) == 0 || i > 0 && row.Number < sheet.Rows[i-1].Number {
				t.Fatalf("row %d is empty or out of order", row.Number)
			}
		}
	})
}
