package netpadfmt

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// builtWorkbook returns a workbook under the header from,to,note, after fill has had its way with Sheet1.
func builtWorkbook(t *testing.T, fill func(book *excelize.File) []error) string {
	book := excelize.NewFile()
	errs := append(fill(book), book.SetSheetRow("Sheet1", "A1", &[]string{"from", "to", "note"}))
	data, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestNumberFormatsSayWhatANumberIs(t *testing.T) {
	const morning = 45_352.354166666664
	for _, c := range []struct {
		format   string
		builtIn  int
		from1904 bool
		value    float64
		want     string
	}{
		{format: "yyyy-mm", value: morning, want: "2024-03-01 08:30:00"},
		{format: `yyyy"年"m"月"`, value: 45_352, want: "2024-03-01"},
		{format: "[$-407]dddd", value: 45_352, want: "2024-03-01"},
		{format: "mmm", value: 45_352, want: "2024-03-01"},
		{builtIn: 14, value: 45_352, want: "2024-03-01"},
		{builtIn: 14, value: 43_890, from1904: true, want: "2024-03-01"},
		{builtIn: 14, value: 59, want: "1900-02-28"},
		{builtIn: 14, value: 61, want: "1900-03-01"},
		{builtIn: 14, value: 123_456_789, want: "123456789"},
		{builtIn: 20, value: 0.75, want: "18:00:00"},
		{format: "mm:ss.0", value: 1.5 / 86_400, want: "00:00:01.500"},
		{format: "[h]:mm", value: 1.25, want: "30:00:00"},
		{format: `000\-00\-0000`, value: 12_345_678, want: "012-34-5678"},
		{format: `"SW-"000`, value: 7, want: "SW-007"},
		{format: `0 "days"`, value: 12, want: "12"},
		{format: `#,##0.0\ \m;[Red]-0`, value: 1234.56, want: "1234.56"},
		{format: "0.00E+00", value: 1500, want: "1500"},
		{format: `General" km"`, value: 3, want: "3"},
		{builtIn: 9, value: 0.125, want: "0.125"},
	} {
		data := builtWorkbook(t, func(book *excelize.File) []error {
			wanted := &excelize.Style{NumFmt: c.builtIn}
			if c.format != "" {
				wanted.CustomNumFmt = &c.format
			}
			style, err := book.NewStyle(wanted)
			return []error{
				err,
				book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &c.from1904}),
				book.SetSheetRow("Sheet1", "A6000", &[]any{c.value, "b"}),
				book.SetCellStyle("Sheet1", "A6000", "A6000", style),
			}
		})
		if f, _ := parsed(t, data, "a.xlsx", ReadOptions{}); f.Graph.ID(0) != c.want {
			t.Errorf("%+v: got %s", c, f.Graph.ID(0))
		}
	}
}

func TestMergedCellsHoldForTheirRows(t *testing.T) {
	data := builtWorkbook(t, func(book *excelize.File) []error {
		return []error{
			book.SetSheetRow("Sheet1", "A2", &[]string{"hub", "a", "new"}),
			book.SetCellValue("Sheet1", "B3", "b"),
			book.SetCellValue("Sheet1", "B4", "c"),
			book.MergeCell("Sheet1", "A2", "A5"),
			book.MergeCell("Sheet1", "C2", "D3"),
		}
	})
	checkExamples(t, []example{{text: data, want: "hub a b c / hub-a hub-b hub-c / e.note:text=new|new|"}})
}

// bareWorkbook holds one sheet's rows as other writers spell them: with a prefix, and with no names on the cells.
func bareWorkbook(t *testing.T, calculation, row string) string {
	const header = `<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t>to</x:t></x:is></x:c>` +
		`<x:c t="str"><x:f>"cost"</x:f><x:v>cost</x:v></x:c></x:row>`
	return zipped(t, map[string]string{
		"xl/workbook.xml": `<workbook xmlns:q="urn:q"><sheets><sheet name="S" q:id="a"/></sheets>` + calculation +
			`</workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="t/worksheet" Target="/xl/S.xml"/>` +
			`<Relationship Id="b" Type="t/sharedStrings" Target="text.xml"/></Relationships>`,
		"xl/text.xml": `<sst><si><r><t>fr</t></r><r><t>_x006F_m</t></r><rPh><t>hint</t></rPh></si></sst>`,
		"xl/s.xml":    `<x:worksheet><x:sheetData>` + header + `<x:row>` + row + `</x:row></x:sheetData></x:worksheet>`,
	})
}

func TestFormulasCountByTheirSavedResults(t *testing.T) {
	const ends = `<c><v>1.0</v></c><c><v>2</v></c>`
	const missing = "1 2 / 1-2 / e.weight:float="
	checkExamples(t, []example{
		{
			about: "saved", text: bareWorkbook(t, "", ends+`<c><f>2*2</f><v>4</v></c>`),
			want: "1 2 / 1-2 / e.weight:int=4",
		},
		{about: "none", text: bareWorkbook(t, "", ends+`<c><f>2*2</f><v/></c>`), want: missing, warning: "first in C2"},
		{
			about: "a stand-in", text: bareWorkbook(t, `<calcPr fullCalcOnLoad="1"/>`,
				ends+`<c><f>2*2</f><v>0</v></c>`),
			want: missing, warning: "first in C2",
		},
	})
	_, _, err := Read(strings.NewReader(bareWorkbook(t, "", `<c><f>B2</f></c><c><v>2</v></c>`)), "a", ReadOptions{})
	if err == nil || !strings.Contains(err.Error(), "no saved result") {
		t.Errorf("a formula for an end: got %v", err)
	}
}
