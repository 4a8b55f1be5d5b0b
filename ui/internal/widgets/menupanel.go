package widgets

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const menuRim = 3

// menuPanel is one menu or submenu. Fyne's own is a third taller, is cut off near the window's bottom, and does not
// scroll to follow the keys.
type menuPanel struct {
	widget.BaseWidget
	pointerSink
	layer  *menuLayer
	scroll *container.Scroll
	rows   []*menuRow
	active *menuRow // may be nil
}

func newMenuPanel(menu *fyne.Menu, layer *menuLayer) *menuPanel {
	p := &menuPanel{layer: layer}
	var objects []fyne.CanvasObject
	for _, item := range menu.Items {
		if item.IsSeparator {
			objects = append(objects, Inset(2, 0, widget.NewSeparator()))
			continue
		}
		row := &menuRow{panel: p, item: item}
		row.ExtendBaseWidget(row)
		p.rows = append(p.rows, row)
		objects = append(objects, row)
	}
	p.scroll = container.NewVScroll(Rows(-1, objects...))
	p.ExtendBaseWidget(p)
	return p
}

// wanted returns the size at which no row is out of view.
func (p *menuPanel) wanted() fyne.Size {
	return p.scroll.Content.MinSize().AddWidthHeight(2*menuRim, 2*menuRim)
}

func (p *menuPanel) CreateRenderer() fyne.WidgetRenderer {
	back := &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1}
	return newPainted(container.NewStack(back, Inset(menuRim, menuRim, p.scroll)), func() {
		back.FillColor = theme.Color(theme.ColorNameMenuBackground)
		back.StrokeColor = theme.Color(theme.ColorNameInputBorder)
	})
}

func (p *menuPanel) activate(row *menuRow) {
	last := p.active
	p.active = row
	if last != nil {
		last.Refresh()
	}
	row.Refresh()
}

// step activates the next row or the previous one, going round at the ends, and brings it into view.
func (p *menuPanel) step(by int) {
	count := len(p.rows)
	if count == 0 {
		return
	}
	index := slices.Index(p.rows, p.active)
	if index < 0 && by < 0 {
		index = count
	}
	row := p.rows[(index+by+count)%count]
	p.activate(row)
	top := row.Position().Y
	least := top + row.Size().Height - p.scroll.Size().Height
	p.scroll.ScrollToOffset(fyne.NewPos(0, max(least, min(p.scroll.Offset.Y, top))))
}

type menuRow struct {
	widget.BaseWidget
	panel *menuPanel
	item  *fyne.MenuItem
}

func (r *menuRow) hasSubmenu() bool { return r.item.ChildMenu != nil && !r.item.Disabled }

func (r *menuRow) Tapped(*fyne.PointEvent)        { r.panel.layer.choose(r) }
func (r *menuRow) MouseIn(*desktop.MouseEvent)    { r.panel.layer.point(r) }
func (r *menuRow) MouseMoved(*desktop.MouseEvent) {}
func (r *menuRow) MouseOut()                      {}

func (r *menuRow) CreateRenderer() fyne.WidgetRenderer {
	back := &canvas.Rectangle{CornerRadius: 4}
	label := &canvas.Text{Text: r.item.Label, TextSize: theme.TextSize()}
	keys := &canvas.Text{TextSize: theme.TextSize()}
	if shortcut, ok := r.item.Shortcut.(fyne.KeyboardShortcut); ok {
		keys.Text = r.panel.layer.bar.nameKeys(shortcut)
	}
	line := Columns(1,
		r.mark(theme.ConfirmIcon(), r.item.Checked),
		Inset(3, 4, label),
		AtLeast(16, 0, container.NewStack()),
		keys,
		r.mark(theme.MenuExpandIcon(), r.item.ChildMenu != nil))
	return newPainted(container.NewStack(back, line), func() {
		label.Color = theme.Color(theme.ColorNameForeground)
		keys.Color = theme.Color(theme.ColorNamePlaceHolder)
		if r.item.Disabled {
			label.Color = theme.Color(theme.ColorNameDisabled)
			keys.Color = label.Color
		}
		back.FillColor = color.Transparent
		if r.panel.active == r {
			back.FillColor = theme.Color(theme.ColorNameFocus)
		}
	})
}

// mark returns an icon, or the room for one.
func (r *menuRow) mark(icon fyne.Resource, shown bool) fyne.CanvasObject {
	room := container.NewCenter()
	if shown && r.item.Disabled {
		icon = theme.NewDisabledResource(icon)
	}
	if shown {
		room.Add(widget.NewIcon(icon))
	}
	return AtLeast(theme.IconInlineSize(), 0, room)
}
