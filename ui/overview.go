package ui

import (
	"context"
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const (
	overviewWidth, overviewHeight = 168, 112

	// overviewVertices is the size from which a graph has an overview.
	overviewVertices = 100

	// overviewDelay is how often its picture follows edits.
	overviewDelay = 400 * time.Millisecond
)

// overview shows the whole of a large graph, and the part in view, while some of it is out of view.
type overview struct {
	widget.BaseWidget
	ws       *workspace.Workspace
	layer    *fyne.Container
	relayout func() // of what holds it

	picture *canvas.Image
	window  *canvas.Rectangle
	of      *draw.Scene // that the picture shows
	view    draw.View   // of the picture
	pace    draw.Pace
	looking eventloop.Throttle
}

func newOverview(ws *workspace.Workspace, relayout func()) *overview {
	o := &overview{ws: ws, relayout: relayout, picture: &canvas.Image{}, window: &canvas.Rectangle{StrokeWidth: 1.5}}
	o.ExtendBaseWidget(o)
	corner := container.NewHBox(layout.NewSpacer(), widgets.NewCard(o))
	o.layer = widgets.Inset(10, 10, container.NewVBox(layout.NewSpacer(), corner))
	o.layer.Hide()
	return o
}

func (o *overview) CreateRenderer() fyne.WidgetRenderer {
	both := container.NewStack(o.picture, container.NewWithoutLayout(o.window))
	return widget.NewSimpleRenderer(widgets.AtLeast(overviewWidth, overviewHeight, both))
}

func (o *overview) update(change editor.Change) {
	if change&(editor.Viewed|editor.Data) == 0 {
		return
	}
	o.looking.Soon(o.ws.Loop, overviewDelay, o.look)
	if o.layer.Visible() {
		o.placeWindow()
	}
}

func (o *overview) look() {
	t := o.ws.Current()
	doc := t.Doc()
	suits := doc.Graph().NumVertices() >= overviewVertices && doc.View().Width > 3*overviewWidth
	showsDoc := t.Preview() == nil && t.Replay() == nil
	wanted := suits && showsDoc && !o.ws.Settings().NoOverview && !doc.Scene().ShowsAll(doc.View())
	if wanted && doc.Scene() != o.of {
		o.paint(doc)
	}
	if !wanted {
		o.of = nil
	}
	if wanted != o.layer.Visible() {
		widgets.SetVisible(o.layer, wanted)
		o.relayout()
	}
}

func (o *overview) paint(doc *editor.Document) {
	const pixels = 2 // to the logical unit
	o.of = doc.Scene()
	view, overlay := doc.Overview(overviewWidth, overviewHeight)
	o.view = view
	picture := image.NewRGBA(image.Rect(0, 0, pixels*overviewWidth, pixels*overviewHeight))
	o.of.Render(context.Background(), picture, view, overlay, &o.pace)
	o.picture.Image = picture
	o.picture.Refresh()
	o.window.StrokeColor = theme.Color(theme.ColorNamePrimary)
	o.window.Refresh()
	o.placeWindow()
}

// placeWindow keeps the frame within the picture, and large enough to see.
func (o *overview) placeWindow() {
	const least = 5
	shown := o.ws.Doc().View()
	from := o.view.ToScreen(shown.Origin)
	to := o.view.ToScreen(shown.ToGraph(draw.Point{X: shown.Width, Y: shown.Height}))
	left, top := min(max(from.X, 0), overviewWidth-least), min(max(from.Y, 0), overviewHeight-least)
	width, height := max(min(to.X, overviewWidth)-left, least), max(min(to.Y, overviewHeight)-top, least)
	widgets.Place(o.window, float32(left), float32(top), float32(width), float32(height))
}

func (o *overview) goTo(at fyne.Position) {
	doc := o.ws.Doc()
	within := draw.Point{X: min(max(float64(at.X), 0), overviewWidth), Y: min(max(float64(at.Y), 0), overviewHeight)}
	way := doc.Middle().Sub(doc.View().ToScreen(o.view.ToGraph(within)))
	doc.Pan(way.X, way.Y)
}

func (o *overview) MouseDown(event *desktop.MouseEvent) { o.goTo(event.Position) }
func (o *overview) MouseUp(*desktop.MouseEvent)         {}
func (o *overview) Dragged(event *fyne.DragEvent)       { o.goTo(event.Position) }
func (o *overview) DragEnd()                            {}
func (o *overview) Cursor() desktop.Cursor              { return desktop.PointerCursor }
