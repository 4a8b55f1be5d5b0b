package widgets

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const tabHeight = 34

// TabStrip is a row of tabs. It only shows them; its owner keeps the pages and says which is current.
type TabStrip struct {
	Content fyne.CanvasObject

	onSelect, onClose func(index int)
	row               *fyne.Container
	scroll            *container.Scroll
	titles            []string
	current           int
}

// NewTabStrip returns an empty strip. Its tabs have a close button unless onClose is nil.
func NewTabStrip(onSelect, onClose func(index int)) *TabStrip {
	s := &TabStrip{onSelect: onSelect, onClose: onClose, row: Columns(-1)}
	s.scroll = container.NewHScroll(s.row)
	s.Content = Rows(-1, container.New(tabScroller{s}, s.scroll), widget.NewSeparator())
	return s
}

// Set shows the given tabs.
func (s *TabStrip) Set(titles []string, current int) {
	if current == s.current && slices.Equal(titles, s.titles) {
		return
	}
	s.titles = titles
	s.current = current
	s.row.Objects = nil
	for i, title := range titles {
		t := &tabButton{title: title, current: i == current, onTapped: func() { s.onSelect(i) }}
		if s.onClose != nil {
			t.onClose = func() { s.onClose(i) }
		}
		t.ExtendBaseWidget(t)
		s.row.Objects = append(s.row.Objects, t)
	}
	s.scroll.Refresh()
	s.revealCurrent()
}

func (s *TabStrip) revealCurrent() {
	if len(s.titles) == 0 {
		return
	}
	upToCurrent := Columns(-1, s.row.Objects[:s.current+1]...).MinSize().Width
	s.row.Resize(s.row.MinSize().Max(s.scroll.Size()))
	s.scroll.ScrollToOffset(fyne.NewPos(max(0, upToCurrent-s.scroll.Size().Width), 0))
}

// tabScroller is the layout that keeps a strip's current tab in view when its width changes.
type tabScroller struct{ strip *TabStrip }

func (tabScroller) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, tabHeight) }

func (l tabScroller) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	if size != l.strip.scroll.Size() {
		l.strip.scroll.Resize(size)
		l.strip.revealCurrent()
	}
}

type tabButton struct {
	widget.BaseWidget
	title             string
	current           bool
	onTapped, onClose func()
}

func (t *tabButton) Tapped(*fyne.PointEvent) { t.onTapped() }

func (t *tabButton) CreateRenderer() fyne.WidgetRenderer {
	text, underline := &canvas.Text{Text: t.title}, &canvas.Rectangle{}
	underline.SetMinSize(fyne.NewSize(0, 2))
	face := Inset(0, 14, text)
	if t.onClose != nil {
		title := container.New(layout.NewCustomPaddedLayout(0, 0, 14, 2), text)
		face = Columns(0, title, container.NewCenter(NewIconButton("close", "", t.onClose)))
	}
	return newPainted(Rows(0, face, underline), func() {
		text.TextSize = theme.TextSize()
		text.Color = theme.Color(theme.ColorNamePlaceHolder)
		underline.FillColor = color.Transparent
		if t.current {
			text.Color = theme.Color(theme.ColorNameForeground)
			underline.FillColor = theme.Color(theme.ColorNamePrimary)
		}
	})
}
