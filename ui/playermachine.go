package ui

import (
	"fmt"
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// machinePage shows the PE array during the current step, linked with the selection.
type machinePage struct {
	p       *playback
	setTip  func(string)
	content *fyne.Container
	maps    [2]*heatMap

	described *workspace.Replay
	picked    int // the PE last clicked, which may hold no vertex or edge, or -1
}

func newMachinePage(p *playback, setTip func(string)) *page {
	m := &machinePage{p: p, setTip: setTip, content: widgets.Rows(-1)}
	for i, measure := range []player.Measure{player.Activity, player.Contention} {
		m.maps[i] = newHeatMap(m, measure)
	}
	return newPage("Machine", m.content, m.update)
}

// marked returns the PEs of the selected vertices and edges.
func (m *machinePage) marked() (pes []int) {
	const most = 2000
	if m.picked >= 0 {
		pes = append(pes, m.picked)
	}
	for _, part := range parts {
		rows := m.p.ws.Doc().Selection().Rows(part)
		for _, row := range rows[:min(len(rows), most)] {
			pes = append(pes, m.p.shown.PEOf(draw.Element{Part: part, Index: int(row)}))
		}
	}
	return pes
}

func (m *machinePage) pick(pe int) {
	m.p.ws.Doc().Select(m.p.shown.Held(pe, netpadfmt.Vertices), m.p.shown.Held(pe, netpadfmt.Edges))
	m.picked = pe
	m.update()
}

func (m *machinePage) update() {
	steps := m.p.shown
	e, selected := m.p.ws.Doc().Selection().First()
	if m.described != steps || selected && steps.PEOf(e) != m.picked {
		m.described = steps
		m.picked = -1
	}
	if steps.UsedPEs == 0 {
		widgets.Replace(m.content, widgets.Note("This trace does not say what the processors did."))
		return
	}
	columns, rows, whole := steps.Grid()
	legend := fmt.Sprintf("Each square is one PE of the %d × %d array.", columns, rows)
	if !whole {
		legend = fmt.Sprintf("Each square is a PE. The run uses only the first %s of %s, shown in rows of %d.",
			words.Number(steps.UsedPEs), words.Number(steps.PEs), columns)
	}
	says := "Click a PE to select what it holds, or a vertex or edge to find its PE."
	if marked := m.marked(); len(marked) > 0 {
		says = steps.DescribePE(marked[0])
	}
	objects := []fyne.CanvasObject{widgets.AtLeast(0, 44, widgets.Paragraph(says))}
	for _, h := range m.maps {
		peak, busiest, pes := steps.Peak(h.measure)
		title, unit := words.Count(pes, "PE")+" active", "instruction"
		if h.measure == player.Contention {
			title, unit = "Router requests", "request"
			if peak > 0 {
				title += ", most at PE " + words.Number(busiest)
			}
		}
		height := min(max(heatMapWidth*float32(rows)/float32(columns), 8), heatMapWidth)
		h.raster.SetMinSize(fyne.NewSize(heatMapWidth, height))
		objects = append(objects, widgets.Heading(title), container.NewCenter(h), m.scale(peak, unit))
	}
	widgets.Replace(m.content, append(objects, widgets.Note(legend))...)
}

func (m *machinePage) scale(peak int64, unit string) fyne.CanvasObject {
	if peak == 0 {
		return widgets.Quiet("None in this step.")
	}
	steps := m.p.shown
	ramp := canvas.NewRasterWithPixels(func(x, _, width, _ int) color.Color {
		return steps.Heat(float64(x) / float64(width))
	})
	most := widgets.AtLeast(110, 0, widgets.Quiet(words.Count(peak, unit)))
	return widgets.Columns(1, widgets.Quiet("0"), widgets.Inset(7, 0, ramp), most)
}

// heatMapWidth gives each PE of the 128 × 128 array two pixels.
const heatMapWidth = 256

type heatMap struct {
	widget.BaseWidget
	page    *machinePage
	measure player.Measure
	raster  *canvas.Raster
}

func newHeatMap(owner *machinePage, measure player.Measure) *heatMap {
	h := &heatMap{page: owner, measure: measure}
	h.raster = canvas.NewRaster(func(width, height int) image.Image {
		picture := image.NewRGBA(image.Rect(0, 0, width, height))
		if steps := owner.p.shown; steps != nil && steps.UsedPEs > 0 {
			steps.HeatMap(picture, measure, owner.marked())
		}
		return picture
	})
	h.raster.ScaleMode = canvas.ImageScalePixels
	h.ExtendBaseWidget(h)
	return h
}

func (h *heatMap) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(h.raster) }

func (h *heatMap) peAt(at fyne.Position) (pe int, ok bool) {
	if h.page.p.shown == nil {
		return 0, false
	}
	return h.page.p.shown.PEAt(float64(at.X/h.Size().Width), float64(at.Y/h.Size().Height))
}

func (h *heatMap) Tapped(event *fyne.PointEvent) {
	if pe, ok := h.peAt(event.Position); ok {
		h.page.pick(pe)
	}
}

func (h *heatMap) MouseIn(event *desktop.MouseEvent) { h.MouseMoved(event) }

func (h *heatMap) MouseMoved(event *desktop.MouseEvent) {
	if pe, ok := h.peAt(event.Position); ok {
		h.page.setTip(h.page.p.shown.DescribePE(pe))
	}
}

func (h *heatMap) MouseOut() { h.page.setTip("") }
