package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/netpad-go/netpad/internal/words"
)

// sheetRenderer draws the rows in view with objects that it reuses.
type sheetRenderer struct {
	sheet        *Sheet
	boxes        []*canvas.Rectangle
	texts        []*canvas.Text
	boxesInUse   int
	textsInUse   int
	objectsInUse []fyne.CanvasObject
}

func (r *sheetRenderer) Destroy()                     {}
func (r *sheetRenderer) Layout(fyne.Size)             { r.Refresh() }
func (r *sheetRenderer) Objects() []fyne.CanvasObject { return r.objectsInUse }

func (r *sheetRenderer) MinSize() fyne.Size {
	return fyne.NewSize(r.sheet.edges[len(r.sheet.edges)-1], 3*rowHeight)
}

func (r *sheetRenderer) Refresh() {
	s, size := r.sheet, r.sheet.body.Size()
	s.top = min(s.top, s.lastTop())
	r.objectsInUse = r.objectsInUse[:0]
	r.boxesInUse = 0
	r.textsInUse = 0
	r.box(0, 0, size.Width, size.Height, theme.ColorNameInputBackground)
	r.box(0, 0, size.Width, rowHeight, theme.ColorNameHeaderBackground)
	for c, column := range s.columns {
		r.box(s.edges[c+1], 0, 1, size.Height, theme.ColorNameSeparator)
		r.text(0, c, column.Title)
	}
	for line := 1; line <= s.rowsInView() && s.top+line <= s.rows; line++ {
		row := s.top + line - 1
		if s.IsSelected != nil && s.IsSelected(row) {
			r.box(0, float32(line*rowHeight), size.Width, rowHeight, theme.ColorNameSelection)
		}
		for c, column := range s.columns {
			r.text(line, c, column.Cell(row))
		}
	}
	if line := s.cursor.row - s.top + 1; s.focused && s.rows > 0 && line >= 1 && line <= s.rowsInView() {
		r.frame(s.edges[s.cursor.column], float32(line*rowHeight), s.edges[min(s.cursor.column+1, len(s.columns))])
	}
	s.bar.show(float64(s.top)/float64(max(1, s.lastTop())), float64(s.rowsInView())/float64(max(1, s.rows)))
	canvas.Refresh(s.body)
}

// frame outlines the cell at the cursor.
func (r *sheetRenderer) frame(left, top, right float32) {
	const thickness = 2
	r.box(left, top, right-left, thickness, theme.ColorNamePrimary)
	r.box(left, top+rowHeight-thickness, right-left, thickness, theme.ColorNamePrimary)
	r.box(left, top, thickness, rowHeight, theme.ColorNamePrimary)
	r.box(right-thickness, top, thickness, rowHeight, theme.ColorNamePrimary)
}

func (r *sheetRenderer) box(x, y, width, height float32, color fyne.ThemeColorName) {
	if r.boxesInUse == len(r.boxes) {
		r.boxes = append(r.boxes, &canvas.Rectangle{})
	}
	box := r.boxes[r.boxesInUse]
	r.boxesInUse++
	box.FillColor = theme.Color(color)
	box.Move(fyne.NewPos(x, y))
	box.Resize(fyne.NewSize(width, height))
	r.objectsInUse = append(r.objectsInUse, box)
}

func (r *sheetRenderer) text(line, column int, content string) {
	if content == "" {
		return
	}
	if r.textsInUse == len(r.texts) {
		r.texts = append(r.texts, &canvas.Text{})
	}
	text, s := r.texts[r.textsInUse], r.sheet
	r.textsInUse++
	width := s.edges[column+1] - s.edges[column] - 2*cellPadding
	text.Text = words.Shorten(content, int(width/characterWidth+0.5))
	text.TextSize = theme.TextSize()
	text.Color = theme.Color(theme.ColorNameForeground)
	text.TextStyle.Bold = line == 0
	text.Alignment = fyne.TextAlignLeading
	if s.columns[column].Numeric {
		text.Alignment = fyne.TextAlignTrailing
	}
	text.Move(fyne.NewPos(s.edges[column]+cellPadding, float32(line*rowHeight)))
	text.Resize(fyne.NewSize(width, rowHeight))
	r.objectsInUse = append(r.objectsInUse, text)
}
