package ui

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// graphCanvas shows the current document and passes the mouse to its pointer.
type graphCanvas struct {
	widget.BaseWidget
	ws        *workspace.Workspace
	surface   fyne.Canvas
	painter   *painter
	welcome   *welcome
	editLayer *fyne.Container
	setTip    func(string)

	// onRelease hears the end of a click or a drag.
	onRelease func()

	// onMenu hears a right click: what it hit, its point in the graph, and its place in the window.
	onMenu func(hit draw.Element, at draw.Point, where fyne.Position)

	spaceHeld bool
	inside    bool
	lastAt    draw.Point
	failingAt *draw.Point // where the button went down, in What If
}

func newGraphCanvas(ws *workspace.Workspace, surface fyne.Canvas, setTip func(string)) *graphCanvas {
	c := &graphCanvas{ws: ws, surface: surface, welcome: newWelcome(), editLayer: container.NewWithoutLayout()}
	c.setTip = setTip
	c.painter = newPainter(c.frame)
	c.ExtendBaseWidget(c)
	return c
}

func toPoint(p fyne.Position) draw.Point { return draw.Point{X: float64(p.X), Y: float64(p.Y)} }

func (c *graphCanvas) pointer() *editor.Pointer { return c.ws.Current().Pointer() }

func (c *graphCanvas) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(widgets.AtLeast(320, 160, c.painter.raster))
}

func (c *graphCanvas) Resize(size fyne.Size) {
	c.BaseWidget.Resize(size)
	if t := c.ws.Current(); t != nil { // the window is laid out before it has a tab
		t.Doc().Resize(float64(size.Width), float64(size.Height))
	}
}

// frame says what to draw now: a layout on its way, or the replay's step, or the document.
func (c *graphCanvas) frame() frame {
	t := c.ws.Current()
	f := frame{view: t.Doc().View(), overlay: t.Pointer().Overlay(), subject: subjectOf(t)}
	f.settling = t.Settling()
	switch {
	case t.Preview() != nil:
		f.scene = t.Preview()
	case t.Replay() != nil:
		f.scene = t.Replay().Scene()
		f.overlay = t.Replay().Overlay(f.overlay, f.view)
	default:
		f.scene = t.Doc().Scene()
	}
	f.overlay.Marks = append(f.overlay.Marks, c.ws.FaultMarks()...)
	f.overlay.HideLegend = c.ws.Settings().HideLegend
	return f
}

func (c *graphCanvas) update(change editor.Change) {
	t := c.ws.Current()
	widgets.SetVisible(c.welcome, t.Doc().Blank() && !t.Loading() && !c.editing())
	// Where a frame needs sharpening, lighting up what is under the pointer is not worth the flicker.
	if change != editor.Saved && (change != editor.Hovered || !c.painter.slow) {
		c.painter.repaint()
	}
}

func (c *graphCanvas) keyHeld(name fyne.KeyName, held bool) {
	if name == fyne.KeySpace {
		c.spaceHeld = held
	}
}

func (c *graphCanvas) MouseDown(event *desktop.MouseEvent) {
	t := c.ws.Current()
	wasEditing := c.editing()
	c.surface.Unfocus()
	if wasEditing || t.Loading() || event.Button == desktop.MouseButtonSecondary {
		return
	}
	c.lastAt = toPoint(event.Position)
	if t.WhatIf() != nil && event.Button == desktop.MouseButtonPrimary && !c.spaceHeld {
		c.failingAt = new(c.lastAt)
	}
	t.Pointer().Down(editor.Press{
		At:    c.lastAt,
		Time:  time.Now(),
		Shift: event.Modifier&(fyne.KeyModifierShift|fyne.KeyModifierShortcutDefault) != 0,
		Pan:   c.spaceHeld || event.Button == desktop.MouseButtonTertiary || t.Preview() != nil || t.WhatIf() != nil,
	})
}

func (c *graphCanvas) MouseUp(event *desktop.MouseEvent) {
	if event.Button == desktop.MouseButtonSecondary {
		c.showMenu(event)
		return
	}
	c.pointer().Up(toPoint(event.Position))
	c.failClicked(toPoint(event.Position))
	c.onRelease()
}

func (c *graphCanvas) Dragged(event *fyne.DragEvent) { c.moveTo(event.Position) }

// DragEnd has nothing to do: MouseUp comes first, wherever the button is released.
func (c *graphCanvas) DragEnd() {}

func (c *graphCanvas) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

func (c *graphCanvas) MouseMoved(event *desktop.MouseEvent) {
	c.inside = true
	if event.Button == 0 {
		c.pointer().Cancel() // a release that happened elsewhere
	}
	c.moveTo(event.Position)
}

func (c *graphCanvas) MouseOut() {
	c.inside = false
	c.pointer().Leave()
}

func (c *graphCanvas) moveTo(at fyne.Position) {
	c.lastAt = toPoint(at)
	c.pointer().Move(c.lastAt)
}

func (c *graphCanvas) Scrolled(event *fyne.ScrollEvent) {
	const perNotch, notch, mostNotches = 1.2, 25.0, 3
	if c.editing() {
		c.surface.Unfocus()
	}
	if event.Scrolled.DY == 0 {
		c.ws.Doc().Pan(2*float64(event.Scrolled.DX), 0)
		return
	}
	notches := min(max(float64(event.Scrolled.DY)/notch, -mostNotches), mostNotches)
	c.ws.Doc().ZoomAt(toPoint(event.Position), math.Pow(perNotch, notches))
}

func (c *graphCanvas) Cursor() desktop.Cursor {
	if c.ws.Current().WhatIf() != nil {
		return desktop.PointerCursor
	}
	if c.ws.Tool() == editor.DrawTool && !c.spaceHeld {
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}

// pasteTarget is the graph point under the pointer, or at the centre if the pointer is elsewhere.
func (c *graphCanvas) pasteTarget() draw.Point {
	if c.inside {
		return c.pointer().Place(c.lastAt)
	}
	return c.pointer().Place(c.ws.Doc().Middle())
}

func (c *graphCanvas) showMenu(event *desktop.MouseEvent) {
	if c.ws.Current().Loading() {
		return
	}
	at := toPoint(event.Position)
	c.onMenu(c.pointer().SelectAt(at), c.pointer().Place(at), event.AbsolutePosition)
}
