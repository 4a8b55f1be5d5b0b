package workspace

import (
	"context"
	"image/color"
	"maps"
	"slices"
	"sync"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// WhatIf is a tab's mode in which clicks fail vertices and edges. The document is never edited.
type WhatIf struct {
	// Together says that an edge fails with all others between the same two vertices.
	Together bool

	tab             *Tab
	columns         param.Values
	vertices, edges []int32 // that have failed; replaced and never changed, since tasks read them
	numbering       int     // of the document, when they were picked
	background      color.NRGBA

	trial  func() *editor.Trial
	work   *task
	answer string
}

// WhatIf returns the tab's mode, or nil if it is not on.
func (t *Tab) WhatIf() *WhatIf { return t.whatIf }

// ToggleWhatIf ends the mode, or starts it with the selection failed.
func (t *Tab) ToggleWhatIf() {
	if t.whatIf != nil {
		t.EndWhatIf()
		return
	}
	t.dropReplay()
	selection := t.doc.Selection()
	w := &WhatIf{
		Together:  links.MostlyOpposite(t.doc.Graph()),
		tab:       t,
		columns:   param.Values{},
		vertices:  selection.Vertices,
		edges:     selection.Edges,
		numbering: t.doc.Numbering(),
	}
	outage.Suggest(t.doc.Graph(), w.columns)
	t.whatIf = w
	w.reread()
	t.doc.SelectNone()
}

// EndWhatIf shows the document as it is again.
func (t *Tab) EndWhatIf() {
	if t.whatIf == nil {
		return
	}
	t.whatIf.work.abandon()
	t.whatIf = nil
	t.doc.ShowInstead(nil)
	t.changed(editor.Selected)
}

// followWhatIf answers again after an edit or a change of theme. Failures do not outlive a renumbering.
func (t *Tab) followWhatIf(change editor.Change) {
	switch w := t.whatIf; {
	case w == nil:
	case t.replay != nil:
		t.EndWhatIf()
	case change&editor.Data != 0 || w.background != t.ws.Theme().Background:
		if w.numbering != t.doc.Numbering() {
			w.numbering = t.doc.Numbering()
			w.vertices, w.edges = nil, nil
		}
		w.reread()
	}
}

// Answer says what is cut off.
func (w *WhatIf) Answer() string { return w.answer }

// Column returns the vertex column that a parameter, sources or load, names, or "" for none.
func (w *WhatIf) Column(parameter string) string { return w.columns[parameter] }

// SetColumn changes what Column returns.
func (w *WhatIf) SetColumn(parameter, name string) {
	w.columns[parameter] = name
	w.reread()
}

// Toggle fails a vertex or an edge, or restores it. No element changes nothing.
func (w *WhatIf) Toggle(e draw.Element) {
	row := int32(e.Index)
	toggled := func(failed []int32, rows ...int32) []int32 {
		others := slices.DeleteFunc(slices.Clone(failed), func(r int32) bool { return slices.Contains(rows, r) })
		if slices.Contains(failed, row) {
			return others
		}
		return append(others, rows...)
	}
	switch {
	case e.Part == netpadfmt.Vertices:
		w.Fail(toggled(w.vertices, row), w.edges)
	case e.Part == netpadfmt.Edges && w.Together:
		w.Fail(w.vertices, toggled(w.edges, w.tab.doc.EdgesBeside(e.Index)...))
	case e.Part == netpadfmt.Edges:
		w.Fail(w.vertices, toggled(w.edges, row))
	}
}

// Fail makes these the only failures.
func (w *WhatIf) Fail(vertices, edges []int32) {
	w.vertices, w.edges = vertices, edges
	w.assess()
}

func (w *WhatIf) reread() {
	snapshot, columns := w.tab.doc.Snapshot(), maps.Clone(w.columns)
	w.trial = sync.OnceValue(func() *editor.Trial { return snapshot.Trial(columns) })
	w.assess()
}

func (w *WhatIf) assess() {
	t := w.tab
	trial, vertices, edges, theme := w.trial, w.vertices, w.edges, t.ws.Theme()
	w.background = theme.Background
	w.work.abandon()
	w.work = t.ws.Tasks.start("Finding what is cut off", func(context.Context, external.Progress) (func(), error) {
		picture, answer := trial().Fail(vertices, edges, theme)
		return func() { w.show(picture, answer) }, nil
	})
}

func (w *WhatIf) show(picture *draw.Scene, answer string) {
	t := w.tab
	if t.doc.Numbering() != w.numbering {
		return // edited while in the background; showing the tab asks again
	}
	first := w.answer == ""
	w.answer = answer
	t.doc.ShowInstead(picture)
	if first {
		t.keepClearOfLegend()
	}
}
