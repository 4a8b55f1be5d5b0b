package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/icons"
)

// IconButton is a flat button with one of our icons and, optionally, a word.
type IconButton struct {
	widget.BaseWidget

	// OnHover, if set, hears the pointer come and go.
	OnHover func(inside bool)

	icon, label               string
	onTapped                  func()
	active, disabled, hovered bool
}

// NewIconButton returns a button. Either of icon and label may be empty.
func NewIconButton(icon, label string, onTapped func()) *IconButton {
	b := &IconButton{icon: icon, label: label, onTapped: onTapped}
	b.ExtendBaseWidget(b)
	return b
}

// SetState shows the button as pressed in or not, and as usable or not.
func (b *IconButton) SetState(active, enabled bool) {
	if b.active != active || b.disabled == enabled {
		b.active = active
		b.disabled = !enabled
		b.Refresh()
	}
}

// SetIcon changes the icon of a button that has one.
func (b *IconButton) SetIcon(icon string) {
	if icon != b.icon {
		b.icon = icon
		b.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (b *IconButton) Tapped(*fyne.PointEvent) {
	if !b.disabled {
		b.onTapped()
	}
}

// MouseIn implements desktop.Hoverable.
func (b *IconButton) MouseIn(*desktop.MouseEvent) { b.hover(true) }

// MouseMoved implements desktop.Hoverable.
func (b *IconButton) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (b *IconButton) MouseOut() { b.hover(false) }

func (b *IconButton) hover(inside bool) {
	b.hovered = inside
	b.Refresh()
	if b.OnHover != nil {
		b.OnHover(inside)
	}
}

// CreateRenderer implements fyne.Widget.
func (b *IconButton) CreateRenderer() fyne.WidgetRenderer {
	back := &canvas.Rectangle{CornerRadius: 6}
	picture := &canvas.Image{}
	word := &canvas.Text{Text: b.label}
	picture.SetMinSize(fyne.NewSquareSize(20))
	row := Columns(-1)
	if b.icon != "" {
		row.Add(container.NewCenter(picture))
	}
	if b.label != "" {
		row.Add(Inset(1, 4, word))
	}
	return newPainted(container.NewStack(back, Inset(5, 6, row)), func() {
		ink, fill := theme.Color(theme.ColorNameForeground), color.Color(color.Transparent)
		switch {
		case b.disabled:
			ink = theme.Color(theme.ColorNameDisabled)
		case b.active:
			ink, fill = theme.Color(theme.ColorNamePrimary), theme.Color(theme.ColorNameSelection)
		case b.hovered:
			fill = theme.Color(theme.ColorNameHover)
		}
		back.FillColor = fill
		word.Color = ink
		word.TextSize = theme.TextSize()
		if b.icon != "" {
			picture.Resource = icons.Get(b.icon, ink)
		}
	})
}

// Swatch is a round button of one colour.
type Swatch struct {
	widget.BaseWidget
	fill     color.Color
	onTapped func()
}

// SetFill changes the colour.
func (s *Swatch) SetFill(fill color.Color) {
	if fill != s.fill {
		s.fill = fill
		s.Refresh()
	}
}

// NewSwatch returns a swatch. With no colour, it is an empty ring that is struck through.
func NewSwatch(fill color.Color, onTapped func()) *Swatch {
	s := &Swatch{fill: fill, onTapped: onTapped}
	s.ExtendBaseWidget(s)
	return s
}

// Tapped implements fyne.Tappable.
func (s *Swatch) Tapped(*fyne.PointEvent) { s.onTapped() }

// Cursor implements desktop.Cursorable.
func (s *Swatch) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (s *Swatch) CreateRenderer() fyne.WidgetRenderer {
	dot := &canvas.Rectangle{CornerRadius: 9, StrokeWidth: 1}
	dot.SetMinSize(fyne.NewSquareSize(18))
	stroke := &canvas.Line{Position1: fyne.NewPos(4, 14), Position2: fyne.NewPos(14, 4), StrokeWidth: 1}
	face := container.NewStack(dot, container.NewWithoutLayout(stroke))
	return newPainted(Inset(1, 1, container.NewCenter(face)), func() {
		dot.FillColor = s.fill
		dot.StrokeColor = color.NRGBA{R: 128, G: 128, B: 128, A: 110}
		stroke.StrokeColor = theme.Color(theme.ColorNamePlaceHolder)
		stroke.Hidden = s.fill != nil
	})
}
