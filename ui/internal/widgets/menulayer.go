package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// noTitle is the place in the bar of a pop-up menu.
const noTitle = -1

// menuLayer covers the window while a menu is open. Since it lies under every click, it never loses the focus.
type menuLayer struct {
	widget.BaseWidget
	bar    *MenuBar
	holder *fyne.Container
	panels []*menuPanel // the menu, and then each open submenu
	title  int
}

func newMenuLayer(bar *MenuBar) *menuLayer {
	l := &menuLayer{bar: bar, holder: container.NewWithoutLayout()}
	l.ExtendBaseWidget(l)
	return l
}

func (l *menuLayer) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.holder) }

func (l *menuLayer) show(title int, menu *fyne.Menu, at fyne.Position) {
	l.title = title
	l.closeFrom(0)
	var top float32
	if title != noTitle {
		top = at.Y
	}
	l.add(newMenuPanel(menu, l), at, top)
}

// add puts a panel as near to a place as the window allows, and no higher than top.
func (l *menuLayer) add(p *menuPanel, at fyne.Position, top float32) {
	size := p.wanted().Min(l.Size().SubtractWidthHeight(0, top))
	room := l.Size().Subtract(size)
	l.panels = append(l.panels, p)
	l.holder.Add(Place(p, max(0, min(at.X, room.Width)), max(top, min(at.Y, room.Height)), size.Width, size.Height))
	p.Refresh()
}

func (l *menuLayer) closeFrom(depth int) {
	if depth < len(l.panels) {
		l.panels = l.panels[:depth]
		l.holder.Objects = l.holder.Objects[:depth]
		l.holder.Refresh()
	}
}

func (l *menuLayer) deepest() *menuPanel { return l.panels[len(l.panels)-1] }

// point makes a row the active one, and opens its submenu.
func (l *menuLayer) point(row *menuRow) {
	p := row.panel
	depth := slices.Index(l.panels, p)
	if depth < 0 || p.active == row && depth < len(l.panels)-1 {
		return
	}
	l.closeFrom(depth + 1)
	p.activate(row)
	if !row.hasSubmenu() {
		return
	}
	child := newMenuPanel(row.item.ChildMenu, l)
	at := p.Position().AddXY(p.Size().Width, row.Position().Y-p.scroll.Offset.Y)
	if width := child.wanted().Width; at.X+width > l.Size().Width && width <= p.Position().X {
		at.X = p.Position().X - width
	}
	l.add(child, at, 0)
}

// choose runs a row's command, or opens its submenu.
func (l *menuLayer) choose(row *menuRow) {
	if row.hasSubmenu() {
		l.point(row)
	} else if !row.item.Disabled && row.item.Action != nil {
		l.bar.Close()
		row.item.Action()
	}
}

func (l *menuLayer) Tapped(*fyne.PointEvent)          { l.bar.Close() }
func (l *menuLayer) TappedSecondary(*fyne.PointEvent) { l.bar.Close() }

func (l *menuLayer) MouseIn(event *desktop.MouseEvent) { l.MouseMoved(event) }
func (l *menuLayer) MouseOut()                         {}

func (l *menuLayer) MouseMoved(event *desktop.MouseEvent) {
	if under := l.bar.titleAt(event.Position); l.title != noTitle && under != noTitle && under != l.title {
		l.bar.Open(under)
	}
}

func (l *menuLayer) FocusGained()   {}
func (l *menuLayer) FocusLost()     {}
func (l *menuLayer) TypedRune(rune) {}

func (l *menuLayer) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyDown:
		l.deepest().step(1)
	case fyne.KeyUp:
		l.deepest().step(-1)
	case fyne.KeyLeft:
		if len(l.panels) > 1 {
			l.closeFrom(len(l.panels) - 1)
		} else {
			l.turn(-1)
		}
	case fyne.KeyRight:
		if entered := l.enterSubmenu(); !entered {
			l.turn(1)
		}
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if entered := l.enterSubmenu(); !entered && l.deepest().active != nil {
			l.choose(l.deepest().active)
		}
	case fyne.KeyEscape, fyne.KeyF10:
		l.bar.Close()
	}
}

// enterSubmenu goes to the first row of the active row's submenu, which the pointer may have opened already.
func (l *menuLayer) enterSubmenu() (entered bool) {
	if row := l.deepest().active; row != nil && row.hasSubmenu() {
		l.point(row)
	}
	entered = len(l.panels) > 1 && l.deepest().active == nil
	if entered {
		l.deepest().step(1)
	}
	return entered
}

// turn goes to a neighbour in the bar.
func (l *menuLayer) turn(step int) {
	if count := len(l.bar.titles); l.title != noTitle {
		l.bar.Open((l.title + step + count) % count)
	}
}
