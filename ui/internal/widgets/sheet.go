package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

const (
	rowHeight      = 24
	characterWidth = 7.4 // a generous average, by which columns are sized and cells cut
	cellPadding    = 8
)

// SheetColumn is a column of a Sheet.
type SheetColumn struct {
	Title   string
	Numeric bool
	Cell    func(row int) string

	// Edit, if set, takes what the user typed into a cell.
	Edit func(row int) (commit func(text string))
}

// Sheet is a table that draws only the rows in view. It counts in rows, where Fyne's own table
// counts in float32 pixels, which lose their precision long before a million rows.
type Sheet struct {
	widget.BaseWidget

	// The callbacks may be nil, except that editing needs IsSelected.
	IsSelected   func(row int) bool
	OnRow        func(row int, modifiers fyne.KeyModifier)
	OnHeader     func(column int)
	OnHeaderMenu func(column int, at fyne.Position)

	columns []SheetColumn
	edges   []float32 // column c runs from edges[c] to edges[c+1]
	rows    int
	top     int
	cursor  cell
	focused bool

	canvas   fyne.Canvas
	body     *sheetBody
	editor   *fyne.Container
	sideways *container.Scroll
	bar      *scrollBar
}

// NewSheet returns an empty sheet. It is told its canvas because Fyne knows that only after painting it,
// and a click can come sooner.
func NewSheet(canvas fyne.Canvas) *Sheet {
	s := &Sheet{canvas: canvas, editor: container.NewWithoutLayout(), edges: []float32{0}}
	s.body = &sheetBody{sheet: s, lastClicked: noCell}
	s.body.ExtendBaseWidget(s.body)
	s.sideways = container.NewHScroll(container.NewStack(s.body, s.editor))
	s.bar = newScrollBar(func(fraction float64) {
		s.canvas.Focus(s)
		s.scrollTo(int(math.Round(fraction * float64(s.lastTop()))))
	})
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *Sheet) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Columns(0, s.sideways, s.bar))
}

// SetData replaces the contents. Columns are sized from a sample of the rows.
func (s *Sheet) SetData(columns []SheetColumn, rows int) {
	const sample, narrowest, widest = 40, 7, 50
	s.columns = columns
	s.rows = rows
	s.edges = []float32{0}
	for _, c := range columns {
		longest := len([]rune(c.Title)) + 2
		for i := range min(rows, sample) {
			longest = max(longest, len([]rune(c.Cell((rows-1)*i/max(1, min(rows, sample)-1)))))
		}
		characters := min(max(longest, narrowest), widest)
		width := whole(characterWidth*float32(characters)) + 2*cellPadding
		s.edges = append(s.edges, s.edges[len(s.edges)-1]+width)
	}
	s.top = min(s.top, s.lastTop())
	s.placeCursor(s.cursor)
	s.sideways.Refresh()
}

func (s *Sheet) rowsInView() int { return max(1, int(s.body.Size().Height/rowHeight)-1) }

func (s *Sheet) lastTop() int { return max(0, s.rows-s.rowsInView()) }

func (s *Sheet) scrollTo(top int) {
	if len(s.editor.Objects) > 0 {
		s.canvas.Focus(s)
	}
	s.top = min(max(top, 0), s.lastTop())
	s.body.Refresh()
}

// Reveal puts the cursor on a row, and scrolls to it if need be.
func (s *Sheet) Reveal(row int) {
	s.placeCursor(cell{row, s.cursor.column})
	s.body.Refresh()
	if row < s.top || row >= s.top+s.rowsInView() {
		s.scrollTo(row - s.rowsInView()/2)
	}
}

// sheetBody takes the pointer's events and draws the cells.
type sheetBody struct {
	widget.BaseWidget
	sheet *Sheet

	lastClicked cell
}

var noCell = cell{-1, -1}

// cellAt returns the column under a point, or -1, and the line: 0 for the header, then 1 for the top row.
func (b *sheetBody) cellAt(at fyne.Position) (column, line int) {
	column = -1
	for c := range b.sheet.columns {
		if at.X >= b.sheet.edges[c] && at.X < b.sheet.edges[c+1] {
			column = c
		}
	}
	return column, int(at.Y / rowHeight)
}

func (b *sheetBody) MouseDown(*desktop.MouseEvent) { b.sheet.canvas.Focus(b.sheet) }

func (b *sheetBody) MouseUp(event *desktop.MouseEvent) {
	s := b.sheet
	column, line := b.cellAt(event.Position)
	row := s.top + line - 1
	primary := event.Button == desktop.MouseButtonPrimary
	editable := column >= 0 && s.columns[column].Edit != nil
	switch {
	case line == 0 && column >= 0 && primary && s.OnHeader != nil:
		s.OnHeader(column)
	case line == 0 && column >= 0 && !primary && s.OnHeaderMenu != nil:
		s.OnHeaderMenu(column, event.AbsolutePosition)
	case line == 0 || row >= s.rows || !primary:
	// A second click edits however late it comes, since the first may set off a slow redraw.
	case b.lastClicked == cell{row, column} && event.Modifier == 0 && editable && s.IsSelected(row):
		s.placeCursor(b.lastClicked)
		s.edit()
	case s.OnRow != nil:
		b.lastClicked = cell{row, column}
		s.placeCursor(b.lastClicked)
		s.OnRow(row, event.Modifier)
	}
}

func (b *sheetBody) Scrolled(event *fyne.ScrollEvent) {
	if event.Scrolled.DX != 0 {
		b.sheet.sideways.Scrolled(event)
		return
	}
	rows := math.Ceil(math.Abs(float64(event.Scrolled.DY)) / 10)
	b.sheet.scrollTo(b.sheet.top - int(math.Copysign(rows, float64(event.Scrolled.DY))))
}

func (b *sheetBody) CreateRenderer() fyne.WidgetRenderer { return &sheetRenderer{sheet: b.sheet} }
