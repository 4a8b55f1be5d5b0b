package widgets

import (
	"image/color"
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// MenuBar is a row of menus at the top left of a window, and shows the window's pop-up menus too. Fyne's own cannot
// be opened by a key, and loses the focus at a click on a submenu, so that the arrow keys reach what lies beneath.
type MenuBar struct {
	Content fyne.CanvasObject

	canvas   fyne.Canvas
	menuAt   func(index int) *fyne.Menu
	nameKeys func(fyne.KeyboardShortcut) string
	row      *fyne.Container
	labels   []string
	titles   []*menuTitle
	layer    *menuLayer // nil while no menu is open
}

// NewMenuBar returns an empty bar, which asks for each menu as it opens.
func NewMenuBar(c fyne.Canvas, menuAt func(int) *fyne.Menu, nameKeys func(fyne.KeyboardShortcut) string) *MenuBar {
	b := &MenuBar{canvas: c, menuAt: menuAt, nameKeys: nameKeys, row: container.NewHBox()}
	b.Content = Inset(0, menuBarInset, b.row)
	return b
}

const menuBarInset = 6

// SetTitles names the menus. Each is given the first of its letters that no earlier one has.
func (b *MenuBar) SetTitles(labels []string) {
	if slices.Equal(labels, b.labels) {
		return
	}
	b.Close()
	b.labels = labels
	b.titles = nil
	b.row.Objects = nil
	for i, label := range labels {
		t := &menuTitle{label: label, onTapped: func() { b.Open(i) }}
		t.letterAt = strings.IndexFunc(label, func(r rune) bool {
			return r < unicode.MaxASCII && unicode.IsLetter(r) && b.IndexOf(letterKey(r)) < 0
		})
		t.ExtendBaseWidget(t)
		b.titles = append(b.titles, t)
		b.row.Objects = append(b.row.Objects, t)
	}
	b.row.Refresh()
}

func letterKey(r rune) fyne.KeyName { return fyne.KeyName(unicode.ToUpper(r)) }

// IndexOf returns the menu that has a letter, or -1.
func (b *MenuBar) IndexOf(letter fyne.KeyName) int {
	return slices.IndexFunc(b.titles, func(t *menuTitle) bool {
		return t.letterAt >= 0 && letterKey(rune(t.label[t.letterAt])) == letter
	})
}

// Open shows one of the bar's menus.
func (b *MenuBar) Open(index int) {
	title := b.titles[index]
	b.show(index, b.menuAt(index), fyne.NewPos(menuBarInset+title.Position().X, title.Size().Height))
}

// PopUp shows a menu at a place in the window.
func (b *MenuBar) PopUp(menu *fyne.Menu, at fyne.Position) { b.show(noTitle, menu, at) }

func (b *MenuBar) show(title int, menu *fyne.Menu, at fyne.Position) {
	if b.layer == nil {
		b.layer = newMenuLayer(b)
		b.canvas.Overlays().Add(b.layer)
		b.layer.Resize(b.canvas.Size())
		b.canvas.Focus(b.layer)
	}
	b.layer.show(title, menu, at)
	b.light(title)
}

// Close closes the open menu, if there is one.
func (b *MenuBar) Close() {
	if b.layer != nil {
		b.canvas.Overlays().Remove(b.layer)
		b.layer = nil
		b.light(noTitle)
	}
}

func (b *MenuBar) light(open int) {
	for i, t := range b.titles {
		t.open = i == open
		t.hovered = false
		t.Refresh()
	}
}

// titleAt returns the title under a place in the window, or noTitle.
func (b *MenuBar) titleAt(at fyne.Position) int {
	return slices.IndexFunc(b.titles, func(t *menuTitle) bool {
		x := at.X - menuBarInset - t.Position().X
		return x >= 0 && x < t.Size().Width && at.Y < t.Size().Height
	})
}

type menuTitle struct {
	widget.BaseWidget
	label         string
	letterAt      int // of the underlined letter, or -1
	open, hovered bool
	onTapped      func()
}

func (t *menuTitle) Tapped(*fyne.PointEvent)        { t.onTapped() }
func (t *menuTitle) MouseIn(*desktop.MouseEvent)    { t.hover(true) }
func (t *menuTitle) MouseMoved(*desktop.MouseEvent) {}
func (t *menuTitle) MouseOut()                      { t.hover(false) }

func (t *menuTitle) hover(inside bool) {
	t.hovered = inside
	t.Refresh()
}

func (t *menuTitle) CreateRenderer() fyne.WidgetRenderer {
	const above, beside = 3, 6
	back := &canvas.Rectangle{CornerRadius: 4}
	text := &canvas.Text{Text: t.label, TextSize: theme.TextSize()}
	underline := &canvas.Rectangle{}
	if t.letterAt >= 0 {
		before := fyne.MeasureText(t.label[:t.letterAt], text.TextSize, text.TextStyle)
		letter := fyne.MeasureText(t.label[t.letterAt:t.letterAt+1], text.TextSize, text.TextStyle)
		Place(underline, beside+before.Width, whole(letter.Height)+1, letter.Width, 1)
	}
	face := container.NewStack(back, Inset(above, beside, text), container.NewWithoutLayout(underline))
	return newPainted(face, func() {
		text.Color = theme.Color(theme.ColorNameForeground)
		underline.FillColor = theme.Color(theme.ColorNameDisabled)
		switch {
		case t.open:
			back.FillColor = theme.Color(theme.ColorNameFocus)
		case t.hovered:
			back.FillColor = theme.Color(theme.ColorNameHover)
		default:
			back.FillColor = color.Transparent
		}
	})
}
