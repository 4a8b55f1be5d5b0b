package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// cell is a place in a Sheet.
type cell struct{ row, column int }

// FocusGained implements fyne.Focusable.
func (s *Sheet) FocusGained() {
	s.focused = true
	s.body.Refresh()
}

// FocusLost implements fyne.Focusable.
func (s *Sheet) FocusLost() {
	s.focused = false
	s.body.Refresh()
}

// TypedRune implements fyne.Focusable. Typing replaces the cell at the cursor.
func (s *Sheet) TypedRune(r rune) {
	if r != ' ' && s.canEdit() {
		s.edit().TypedRune(r)
	}
}

// TypedKey implements fyne.Focusable.
func (s *Sheet) TypedKey(key *fyne.KeyEvent) {
	switch name := key.Name; {
	case (isEnter(name) || name == fyne.KeyF2) && s.canEdit():
		s.edit()
	case (name == fyne.KeyDelete || name == fyne.KeyBackspace) && s.canEdit():
		s.columns[s.cursor.column].Edit(s.cursor.row)("")
	case isForWindow(name):
		passToWindow(s.canvas, key)
	default:
		s.walk(name)
	}
}

func (s *Sheet) canEdit() bool {
	return s.rows > 0 && len(s.columns) > 0 && s.columns[s.cursor.column].Edit != nil
}

// walk moves the cursor as a key says, and picks the row that it comes to.
func (s *Sheet) walk(name fyne.KeyName) {
	page := s.rowsInView()
	step, moves := map[fyne.KeyName]cell{
		fyne.KeyLeft: {column: -1}, fyne.KeyRight: {column: 1},
		fyne.KeyUp: {row: -1}, fyne.KeyDown: {row: 1},
		fyne.KeyPageUp: {row: -page}, fyne.KeyPageDown: {row: page},
		fyne.KeyHome: {row: -s.rows}, fyne.KeyEnd: {row: s.rows},
	}[name]
	if !moves || s.rows == 0 || len(s.columns) == 0 {
		return
	}
	from := s.cursor
	if name != fyne.KeyDown || s.IsSelected == nil || s.IsSelected(from.row) { // or the first row would be skipped
		s.placeCursor(cell{from.row + step.row, from.column + step.column})
	}
	s.body.lastClicked = noCell
	s.showCursor()
	if step.row != 0 && s.OnRow != nil {
		s.OnRow(s.cursor.row, HeldModifiers()&fyne.KeyModifierShift)
	}
}

// placeCursor puts the cursor on the nearest cell that there is.
func (s *Sheet) placeCursor(at cell) {
	s.cursor = cell{max(0, min(at.row, s.rows-1)), max(0, min(at.column, len(s.columns)-1))}
}

// showCursor scrolls no further than it must.
func (s *Sheet) showCursor() {
	s.scrollTo(min(max(s.top, s.cursor.row-s.rowsInView()+1), s.cursor.row))
	left, right := s.edges[s.cursor.column], s.edges[s.cursor.column+1]
	s.sideways.ScrollToOffset(fyne.NewPos(min(max(s.sideways.Offset.X, right-s.sideways.Size().Width), left), 0))
}

// edit opens a field on the cell at the cursor. Enter, Tab, Up and Down commit it and move on.
func (s *Sheet) edit() *Entry {
	s.showCursor()
	row, column := s.cursor.row, s.columns[s.cursor.column]
	left, right := s.edges[s.cursor.column], s.edges[s.cursor.column+1]
	at := fyne.NewPos(left, float32((row-s.top+1)*rowHeight)-3)
	size := fyne.NewSize(right-left, rowHeight+6)
	e := EditInPlace(s.canvas, s.editor, at, size, column.Cell(row), "", column.Edit(row))
	e.opener = s
	e.TakesTab = func() bool { return true }
	e.OnKey = func(name fyne.KeyName) (taken bool) {
		switch {
		case isEnter(name):
			name = fyne.KeyDown
		case name == fyne.KeyTab && HeldModifiers()&fyne.KeyModifierShift != 0:
			name = fyne.KeyLeft
		case name == fyne.KeyTab:
			name = fyne.KeyRight
		case name != fyne.KeyUp && name != fyne.KeyDown:
			return false
		}
		s.canvas.Focus(s)
		s.walk(name)
		return true
	}
	if s.OnRow != nil && !s.IsSelected(row) {
		s.OnRow(row, 0)
	}
	return e
}

// HeldModifiers returns the modifier keys that are down, which a key's event does not say.
func HeldModifiers() fyne.KeyModifier {
	if keys, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return keys.CurrentKeyModifiers()
	}
	return 0
}
