package ui

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const (
	sidePanelWidth = 300

	// pageWidth is the room on a page of the side panel, less a scroll bar.
	pageWidth = sidePanelWidth - 22

	// dragDelay is how often the panels beside the canvas follow a drag.
	dragDelay = 150 * time.Millisecond
)

// page is one tab of the side panel.
type page struct {
	title  string
	scroll *container.Scroll
	update func()
}

func newPage(title string, content fyne.CanvasObject, update func()) *page {
	// A two-way scroll keeps wide contents from widening the panel.
	return &page{title, container.NewScroll(widgets.Inset(4, 8, content)), update}
}

// sidePanel holds the pages beside the canvas. Only the page in view is kept up to date.
type sidePanel struct {
	ws      *workspace.Workspace
	surface fyne.Canvas
	content *fyne.Container
	strip   *widgets.TabStrip
	holder  *fyne.Container
	moving  eventloop.Throttle

	result, inspector, style *page

	usual   []*page
	pages   []*page // the usual ones, unless a mode has put its own in their place
	current *page
}

func newSidePanel(ws *workspace.Workspace, surface fyne.Canvas, result *page) *sidePanel {
	p := &sidePanel{ws: ws, surface: surface, result: result, current: result}
	p.inspector = newInspector(ws, surface)
	p.style = newStylePage(ws)
	p.usual = []*page{p.result, p.inspector, p.style}
	p.pages = p.usual
	p.holder = container.NewStack(p.current.scroll)
	p.strip = widgets.NewTabStrip(func(i int) { p.turnTo(p.pages[i]) }, nil)
	body := widgets.AtLeast(sidePanelWidth, 0, widgets.Rows(1, p.strip.Content, p.holder))
	p.content = widgets.Columns(1, widget.NewSeparator(), body)
	return p
}

func (p *sidePanel) commands() []command {
	replaced := !slices.Equal(p.pages, p.usual)
	return []command{
		{label: "Inspector", disabled: replaced, run: func() { p.open(p.inspector) }},
		{label: "Style", disabled: replaced, run: func() { p.open(p.style) }},
	}
}

// setPages replaces the pages, and turns to the first.
func (p *sidePanel) setPages(pages []*page) {
	p.pages = pages
	p.turnTo(pages[0])
}

func (p *sidePanel) turnTo(next *page) {
	if next == p.current || !slices.Contains(p.pages, next) {
		return
	}
	p.current = next
	p.surface.Unfocus()
	p.holder.Objects = []fyne.CanvasObject{next.scroll}
	p.holder.Refresh()
	p.updatePage()
}

func (p *sidePanel) update(change editor.Change) {
	switch {
	case change == editor.Positions:
		p.moving.Soon(p.ws.Loop, dragDelay, p.updatePage)
	case change&beyondCanvas != 0:
		p.updatePage()
	}
}

func (p *sidePanel) updatePage() {
	var titles []string
	for _, each := range p.pages {
		titles = append(titles, each.title)
	}
	p.strip.Set(titles, slices.Index(p.pages, p.current))
	if p.content.Visible() {
		p.current.update()
	}
}

// open turns to a page, and shows the panel if it was hidden.
func (p *sidePanel) open(wanted *page) {
	p.ws.ChangeSettings(func(s *editor.Settings) { s.HidePanel = false })
	p.turnTo(wanted)
}

func (p *sidePanel) showResult() { p.turnTo(p.result) }

// showFitting turns between the result and the inspector as the selection comes and goes.
func (p *sidePanel) showFitting() {
	doc := p.ws.Doc()
	nothing := doc.Selection().Empty()
	switch {
	case p.current == p.result && !nothing:
		p.turnTo(p.inspector)
	case p.current == p.inspector && nothing && doc.File().Run != nil:
		p.turnTo(p.result)
	}
}
