package widgets

import (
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
	menu   *widget.Menu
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
	l.menu = widget.NewMenu(menu)
	l.menu.OnDismiss = l.bar.Close
	sizeSubmenus(l.menu)
	size := l.menu.MinSize()
	room := l.Size().Subtract(size)
	at.X = max(0, min(at.X, room.Width))
	if title == noTitle {
		at.Y = max(0, min(at.Y, room.Height))
	}
	l.holder.Objects = []fyne.CanvasObject{Place(l.menu, at.X, at.Y, size.Width, size.Height)}
	l.holder.Refresh()
}

// sizeSubmenus must come before the menu is shown. Fyne would size each one while it lies level with the top of its
// parent, and so cut it off at the window's bottom before moving it up.
func sizeSubmenus(menu *widget.Menu) {
	for _, item := range menu.Items {
		if parent, ok := item.(interface{ Child() *widget.Menu }); ok && parent.Child() != nil {
			child := parent.Child()
			child.Resize(child.MinSize())
			sizeSubmenus(child)
		}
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
		l.menu.ActivateNext()
	case fyne.KeyUp:
		l.menu.ActivatePrevious()
	case fyne.KeyLeft:
		if closed := l.menu.DeactivateLastSubmenu(); !closed {
			l.turn(-1)
		}
	case fyne.KeyRight:
		if opened := l.menu.ActivateLastSubmenu(); !opened {
			l.turn(1)
		}
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if opened := l.menu.ActivateLastSubmenu(); !opened {
			l.menu.TriggerLast()
		}
	case fyne.KeyEscape, fyne.KeyF10:
		l.bar.Close()
	}
}

// turn goes to a neighbour in the bar.
func (l *menuLayer) turn(step int) {
	if count := len(l.bar.titles); l.title != noTitle {
		l.bar.Open((l.title + step + count) % count)
	}
}
