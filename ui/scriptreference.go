package ui

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// showReference shows the language's part of docs/scripts.md. Fyne's own Markdown has no tables.
func showReference(d *dialogs, page string) {
	_, page, _ = strings.Cut(page, "## The language\n")
	page, _, _ = strings.Cut(page, "## Checking")
	page = regexp.MustCompile(`\[([^\[\]]+)\]\([^)]+\)`).ReplaceAllString(page, "$1") // links
	page = regexp.MustCompile(`\n *([^\n|#-])`).ReplaceAllString(page, " $1")         // a paragraph's lines
	room := d.room().SubtractWidthHeight(80, 170)
	width := min(room.Width, 860)
	var rows []fyne.CanvasObject
	for line := range strings.Lines(page) {
		line = strings.TrimSpace(line)
		left, right, inTable := strings.Cut(strings.Trim(line, "|"), "|")
		switch {
		case line == "" || strings.HasPrefix(line, "|-"):
		case strings.HasPrefix(line, "## "):
			rows = append(rows, widgets.Heading(line[3:]))
		case inTable:
			cell := (width - theme.Padding()) / 2
			pair := container.NewGridWithColumns(2, prose(left, cell), prose(right, cell))
			rows = append(rows, pair, widget.NewSeparator())
		default:
			rows = append(rows, prose(strings.TrimPrefix(line, "- "), width))
		}
	}
	m := d.newModal("The language of scripts")
	m.show(width, widgets.AtLeast(0, room.Height, container.NewVScroll(widgets.Rows(-1, rows...))), m.closeChoice())
}

// prose wraps a paragraph in which code stands between backticks.
func prose(text string, width float32) *widget.RichText {
	paragraph := widget.NewRichText()
	paragraph.Wrapping = fyne.TextWrapWord
	paragraph.Resize(fyne.NewSize(width, 0)) // or it would first be wrapped to no width, which is slow
	for i, part := range strings.Split(strings.TrimSpace(text), "`") {
		style := widget.RichTextStyleInline
		if i%2 == 1 {
			style.ColorName = theme.ColorNamePrimary
		} else {
			part = strings.ReplaceAll(part, "*", "")
		}
		if part != "" {
			paragraph.Segments = append(paragraph.Segments, &widget.TextSegment{Text: part, Style: style})
		}
	}
	return paragraph
}
