package ui

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const readOptionsName = "Read Options"

// The choices that the dialogs for reading offer, each beside its names.
var (
	decimals      = []rune{0, '.', ','}
	decimalNames  = []string{"Automatic", "Point", "Comma"}
	encodings     = []string{"", "utf-8", "windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk"}
	encodingNames = append([]string{"Automatic"}, encodings[1:]...)
)

const readFlag = ` --(?:from|encoding|header|matrix|decimal|delimiter|sheet|(?:source|target|weight)-column)\b(?: (?:yes|no|none|comma|point|adjlist)\b)?`

// flagPhrase finds the command-line flags that a reader's remedy names.
var flagPhrase = regexp.MustCompile(readFlag + `(?: (?:or|and|with)` + readFlag + `)*`)

// renameFlags makes a remedy name a place in the window in place of flags.
func renameFlags(text, place string) string {
	return flagPhrase.ReplaceAllLiteralString(text, " "+place)
}

// withoutFlags is renameFlags for an error, which may be nil.
func withoutFlags(err error, place string) error {
	if err == nil {
		return nil
	}
	return errors.New(renameFlags(err.Error(), place))
}

// readOptionsChoice is the button that reads a file again in another way.
func (w *window) readOptionsChoice(path string, options netpadfmt.ReadOptions) choice {
	return choice{readOptionsName + "…", func() {
		if isTable(path) || options.Format == "csv" {
			w.importTable(path, options)
		} else {
			w.askReadOptions(path, options)
		}
	}}
}

func (w *window) askReadOptions(path string, o netpadfmt.ReadOptions) {
	m := w.newModal("Read " + filepath.Base(path) + " again")
	formats, formatNames := []string{""}, []string{"Automatic"}
	for _, f := range netpadfmt.Formats() {
		formats, formatNames = append(formats, f.Name), append(formatNames, f.Title)
	}
	pick := func(label string, names []string, chosen int, set func(int)) formRow {
		return formRow{label, widgets.NewSelect(names, names[max(0, chosen)], set)}
	}
	m.showForm("Open", []formRow{
		pick("Format", formatNames, slices.Index(formats, o.Format), func(i int) { o.Format = formats[i] }),
		pick("Encoding", encodingNames, slices.Index(encodings, o.Encoding), func(i int) { o.Encoding = encodings[i] }),
		pick("First line", []string{netpadfmt.Auto: "Automatic", netpadfmt.Yes: "A header", netpadfmt.No: "Data"}, int(o.Header), func(i int) { o.Header = netpadfmt.Choice(i) }),
		pick("Decimal mark", decimalNames, slices.Index(decimals, o.Decimal), func(i int) { o.Decimal = decimals[i] }),
		{"", widgets.NewCheck("No column holds weights", o.WeightColumn == "none", func(on bool) {
			o.WeightColumn = ""
			if on {
				o.WeightColumn = "none"
			}
		})},
	}, func() error {
		if o.Format == "csv" {
			w.importTable(path, o)
		} else {
			w.open(path, o)
		}
		return nil
	})
}

func (w *window) pickGraph(path string, count int, options netpadfmt.ReadOptions) {
	m, values := w.newModal("Pick a graph"), param.Values{}
	specs := []param.Spec{{Name: "number", Title: "Number, from 1 to " + words.Number(count), Type: param.Int,
		Default: fmt.Sprint(max(1, options.Graph)%count + 1), Min: new(1.0), Max: new(float64(count))}}
	m.showForm("Open", m.paramRows(specs, values), func() error {
		resolved, err := param.Resolve(specs, values)
		if err == nil {
			options.Graph = resolved.Int("number")
			w.open(path, options)
		}
		return err
	})
}
