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
	rows := widgets.Rows(-1)
	for line := range strings.Lines(page) {
		line = strings.TrimSpace(line)
		left, right, inTable := strings.Cut(strings.Trim(line, "|"), "|")
		switch {
		case line == "" || strings.HasPrefix(line, "|-"):
		case strings.HasPrefix(line, "## "):
			rows.Add(widgets.Title(line[3:]))
		case inTable:
			rows.Add(container.NewGridWithColumns(2, prose(left), prose(right)))
			rows.Add(widget.NewSeparator())
		default:
			rows.Add(prose(strings.TrimPrefix(line, "- ")))
		}
	}
	room := d.room().SubtractWidthHeight(80, 170)
	m := d.newModal("The language of scripts")
	m.show(min(room.Width, 860), widgets.AtLeast(0, room.Height, container.NewVScroll(rows)), m.closeChoice())
}

// prose wraps a paragraph in which code stands between backticks.
func prose(text string) *widget.RichText {
	paragraph := &widget.RichText{Wrapping: fyne.TextWrapWord}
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
