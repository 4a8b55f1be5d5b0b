package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const whatIfHint = "Click a link or a site to fail or restore it. Drag to pan. The graph is not edited. Esc ends this."

// whatIfBar lies above the canvas while clicks fail things. Its height is fixed, so that the drawing stays still.
type whatIfBar struct {
	ws       *workspace.Workspace
	layer    *fyne.Container
	relayout func() // of what holds it
	answer   *widgets.Line
	controls *fyne.Container
	shown    *workspace.WhatIf
}

func newWhatIfBar(ws *workspace.Workspace, relayout func()) *whatIfBar {
	b := &whatIfBar{ws: ws, relayout: relayout, controls: container.NewHBox()}
	b.answer = widgets.NewLine(" ", theme.ColorNameForeground).Elastic()
	actions := container.NewHBox(
		widgets.NewButton("Restore All", func() { b.shown.Fail(nil, nil) }),
		widgets.NewMainButton("Done (Esc)", onTab(ws, (*workspace.Tab).EndWhatIf)))
	choices := widgets.Columns(0, container.NewHScroll(b.controls), actions)
	b.layer = widgets.Inset(6, 6, widgets.NewCard(widgets.Rows(-1, choices, b.answer)).Tinted())
	b.layer.Hide()
	return b
}

func (b *whatIfBar) update(change editor.Change) {
	w := b.ws.Current().WhatIf()
	if w != nil {
		b.answer.SetText(w.Answer())
	}
	if w == b.shown && (w == nil || change&editor.Data == 0) {
		return
	}
	b.shown = w
	if w != nil {
		together := widgets.NewCheck("Parallel links fail together", w.Together, func(on bool) { w.Together = on })
		widgets.Replace(b.controls, slices.Concat(
			[]fyne.CanvasObject{widgets.NewLine("What if?", theme.ColorNamePrimary)},
			b.picker(outage.Sources, columnNames(&b.ws.Doc().Graph().Vertices, anyKind)),
			b.picker(outage.Load, b.numericColumns()),
			[]fyne.CanvasObject{together, layout.NewSpacer()})...)
	}
	widgets.SetVisible(b.layer, w != nil)
	b.relayout()
}

func (b *whatIfBar) numericColumns() (names []string) {
	for _, c := range b.ws.Doc().Graph().Vertices.Columns() {
		if outage.IsNumeric(c) {
			names = append(names, c.Name())
		}
	}
	return names
}

func (b *whatIfBar) picker(spec param.Spec, columns []string) []fyne.CanvasObject {
	w := b.shown
	list := paramSelect(spec, columns, w.Column(spec.Name), func(name string) { w.SetColumn(spec.Name, name) })
	return []fyne.CanvasObject{widgets.Quiet(spec.Title), list}
}

// failClicked fails or restores what a press and its release were on, unless the view was dragged between them.
func (c *graphCanvas) failClicked(releasedAt draw.Point) {
	const slack = 4
	if w := c.ws.Current().WhatIf(); w != nil && c.failingAt != nil && releasedAt.Sub(*c.failingAt).Length() < slack {
		w.Toggle(c.pointer().Hit(releasedAt))
	}
	c.failingAt = nil
}
