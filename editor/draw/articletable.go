package draw

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

const cellPadding, tallestRow = 7, 64

var columnFont = typeface.Font{Size: smallFont.Size, Bold: true}

// table sets rows under their headings, which it repeats on each page.
func (t *typesetter) table(columns []TableColumn, rows [][]string) {
	widths := columnWidths(columns, rows)
	var titles []string
	for _, c := range columns {
		titles = append(titles, c.Title)
	}
	t.y += 4
	t.reserve(tallestRow + 24)
	t.tableRow(columns, widths, titles, columnFont)
	for _, row := range rows {
		if t.room() < tallestRow {
			t.newPage()
			t.tableRow(columns, widths, titles, columnFont)
		}
		t.tableRow(columns, widths, row, smallFont)
	}
	t.y += 10
}

// columnWidths gives each column what it needs, and has those of text share what is then missing or left over.
func columnWidths(columns []TableColumn, rows [][]string) []float64 {
	const widest = 0.6 * textWidth
	widths := make([]float64, len(columns))
	fixed, elastic := 0.0, 0.0
	for i, c := range columns {
		widths[i] = columnFont.Width(c.Title)
		for _, row := range rows {
			widths[i] = max(widths[i], smallFont.Width(oneLine(row[i], 200)))
		}
		widths[i] = min(widths[i], widest) + 2*cellPadding + 1
		if c.Numeric {
			fixed += widths[i]
		} else {
			elastic += widths[i]
		}
	}
	for i, c := range columns {
		if !c.Numeric {
			widths[i] *= max(textWidth-fixed, textWidth/4) / elastic
		}
	}
	return widths
}

func (t *typesetter) tableRow(columns []TableColumn, widths []float64, cells []string, font typeface.Font) {
	const mostLines, spacing = 3, 3
	lineHeight := font.Size * lineSpacing
	left := float64(paperMargin)
	heights := []float64{lineHeight}
	for i, cell := range cells {
		room := widths[i] - 2*cellPadding
		text := paint.Text{At: pt(left+cellPadding, t.y+spacing), Font: font, Align: paint.Start, Color: Light.Text}
		if columns[i].Numeric {
			text.At.X += room
			text.Align = paint.End
		}
		lines := wrap(cell, font, room, mostLines)
		for _, line := range lines {
			text.Text = line
			t.write(text, room)
			text.At.Y += lineHeight
		}
		heights = append(heights, float64(len(lines))*lineHeight)
		left += widths[i]
	}
	t.y += slices.Max(heights) + 2*spacing
	rule := paint.Stroke{Color: Light.rule, Width: 0.6}
	if font.Bold {
		rule.Color, rule.Width = Light.Faint, 1
	}
	rule.From, rule.To = pt(paperMargin, t.y), pt(paperMargin+textWidth, t.y)
	t.add(func(c paint.Canvas) { c.Stroke(&rule) })
}
