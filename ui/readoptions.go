package ui

import (
	"path/filepath"
	"strconv"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var decimalMarks = []option[rune]{{0, "Automatic"}, {'.', "Point"}, {',', "Comma"}}

var encodings = []option[string]{
	{"", "Automatic"},
	{"utf-8", "utf-8"},
	{"windows-1252", "windows-1252"},
	{"windows-1250", "windows-1250"},
	{"windows-1251", "windows-1251"},
	{"shift_jis", "shift_jis"},
	{"gbk", "gbk"},
}

var firstLines = []option[netpadfmt.Choice]{
	{netpadfmt.Auto, "Automatic"}, {netpadfmt.Yes, "A header"}, {netpadfmt.No, "Data"},
}

var directions = []option[netpadfmt.Choice]{
	{netpadfmt.Auto, "As the file says"}, {netpadfmt.Yes, "Directed"}, {netpadfmt.No, "Undirected"},
}

var markedLines = []option[netpadfmt.Choice]{
	{netpadfmt.Auto, "Automatic"}, {netpadfmt.Yes, "Comments"}, {netpadfmt.No, "Data"},
}

// noWeights is the weight column that means none.
const noWeights = "none"

func (o opener) askReadOptions(path string, options netpadfmt.ReadOptions) {
	formats := []option[string]{{"", "Automatic"}}
	for _, f := range netpadfmt.Formats() {
		formats = append(formats, option[string]{f.Name, f.Title})
	}
	unweighted := widgets.NewCheck("No column holds weights", options.WeightColumn == noWeights, func(on bool) {
		options.WeightColumn = ""
		if on {
			options.WeightColumn = noWeights
		}
	})
	rows := []formRow{
		settingRow("Format", formats, &options.Format),
		settingRow("Encoding", encodings, &options.Encoding),
		settingRow("Direction", directions, &options.Directed),
		settingRow("The lines hold", append([]option[netpadfmt.TableShape]{{"", "Automatic"}}, tableShapes...),
			&options.Shape),
		settingRow("First line", firstLines, &options.Header),
		settingRow("Lines starting #", markedLines, &options.Comments),
		settingRow("Decimal mark", decimalMarks, &options.Decimal),
		{"", unweighted},
	}
	m := o.dialogs.newModal("Read " + filepath.Base(path) + " again")
	vertexTable := param.Spec{Name: "vertex-table", Title: "Vertex table", Type: param.File}
	setTable := func(table string) { options.VertexTable = table }
	chooser := paramFields{dialog: m}.control(vertexTable, options.VertexTable, setTable)
	rows = append(rows, formRow{vertexTable.Title, chooser})
	m.showForm("Open", rows, func() error {
		if options.Format == "csv" {
			o.askTableOptions(path, options)
		} else {
			o.ws.Open(path, options)
		}
		return nil
	})
}

func (o opener) askWhichGraph(path string, count int, options netpadfmt.ReadOptions) {
	m := o.dialogs.newModal("Pick a graph")
	next := max(1, options.Graph)%count + 1
	specs := []param.Spec{{
		Name: "number", Title: "Number, from 1 to " + words.Number(count), Type: param.Int,
		Default: strconv.Itoa(next), Min: new(1.0), Max: new(float64(count)),
	}}
	values := param.Values{}
	m.showForm("Open", paramFields{m, o.ws.Doc().Graph()}.rows(specs, values), func() error {
		resolved, err := param.Resolve(specs, values)
		if err == nil {
			options.Graph = resolved.Int("number")
			o.ws.Open(path, options)
		}
		return err
	})
}
