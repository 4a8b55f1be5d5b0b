package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Inset surrounds content with space.
func Inset(vertical, horizontal float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), content)
}

// AtLeast gives content a least size.
func AtLeast(width, height float32, content fyne.CanvasObject) *fyne.Container {
	strut := canvas.NewRectangle(nil)
	strut.SetMinSize(fyne.NewSize(width, height))
	return container.NewStack(strut, content)
}

// Rows stacks objects with no gaps. The one at index stretch takes the spare height; -1 means none.
func Rows(stretch int, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(strip{vertical: true, stretch: stretch}, objects...)
}

// Columns is Rows turned on its side.
func Columns(stretch int, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(strip{stretch: stretch}, objects...)
}

type strip struct {
	vertical bool
	stretch  int
}

// along turns a size so that Width runs along the strip, and back again.
func (s strip) along(size fyne.Size) fyne.Size {
	if s.vertical {
		return fyne.NewSize(size.Height, size.Width)
	}
	return size
}

// least rounds up to whole units, because text that falls between pixels is blurred.
func (s strip) least(o fyne.CanvasObject) fyne.Size {
	size := s.along(o.MinSize())
	return fyne.NewSize(whole(size.Width), whole(size.Height))
}

func whole(length float32) float32 { return float32(math.Ceil(float64(length))) }

func (s strip) MinSize(objects []fyne.CanvasObject) (total fyne.Size) {
	for _, o := range objects {
		if o.Visible() {
			size := s.least(o)
			total = fyne.NewSize(total.Width+size.Width, max(total.Height, size.Height))
		}
	}
	return s.along(total)
}

func (s strip) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	size = s.along(size)
	spare := size.Width - s.along(s.MinSize(objects)).Width
	var at float32
	for i, o := range objects {
		if !o.Visible() {
			continue
		}
		length := s.least(o).Width
		if i == s.stretch {
			length += spare
		}
		corner := s.along(fyne.NewSize(at, 0))
		o.Move(fyne.NewPos(corner.Width, corner.Height))
		o.Resize(s.along(fyne.NewSize(length, size.Height)))
		at += length
	}
}

// Replace gives a container new contents. Wrapped text needs a second pass to find its height.
func Replace(content *fyne.Container, objects ...fyne.CanvasObject) {
	content.Objects = objects
	content.Refresh()
	content.Layout.Layout(content.Objects, content.Size())
}

// Place gives an object its place in a container that has no layout, and returns it.
func Place(o fyne.CanvasObject, x, y, width, height float32) fyne.CanvasObject {
	o.Move(fyne.NewPos(x, y))
	o.Resize(fyne.NewSize(width, height))
	return o
}

// SetVisible shows or hides an object.
func SetVisible(o fyne.CanvasObject, visible bool) {
	if visible && !o.Visible() {
		o.Show()
	} else if !visible && o.Visible() {
		o.Hide()
	}
}

// painted is a widget whose look is a fixed object that is recoloured on each refresh, as after a change of theme.
type painted struct {
	fyne.WidgetRenderer
	paint func()
}

func newPainted(content fyne.CanvasObject, paint func()) fyne.WidgetRenderer {
	paint()
	return painted{widget.NewSimpleRenderer(content), paint}
}

func (p painted) Refresh() {
	p.paint()
	p.WidgetRenderer.Refresh()
}

// Card shows content on a raised, rounded background, and keeps the pointer from what lies beneath.
type Card struct {
	widget.BaseWidget
	pointerSink
	content   fyne.CanvasObject
	fill, rim fyne.ThemeColorName
}

// NewCard returns a card around content.
func NewCard(content fyne.CanvasObject) *Card {
	c := &Card{content: content, fill: theme.ColorNameOverlayBackground, rim: theme.ColorNameInputBorder}
	c.ExtendBaseWidget(c)
	return c
}

// Tinted gives the card the accent's colour, to catch the eye.
func (c *Card) Tinted() *Card {
	c.fill, c.rim = theme.ColorNameSelection, theme.ColorNamePrimary
	return c
}

// CreateRenderer implements fyne.Widget.
func (c *Card) CreateRenderer() fyne.WidgetRenderer {
	back := &canvas.Rectangle{CornerRadius: 8, StrokeWidth: 1}
	return newPainted(container.NewStack(back, Inset(4, 6, c.content)), func() {
		back.FillColor = theme.Color(c.fill)
		back.StrokeColor = theme.Color(c.rim)
	})
}

type pointerSink struct{}

func (pointerSink) Tapped(*fyne.PointEvent) {}
