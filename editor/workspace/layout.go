package workspace

import (
	"context"
	"strings"
	"sync/atomic"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
)

const (
	frameTime     = 30 * time.Millisecond
	glideTime     = 350 * time.Millisecond
	glideVertices = 50_000 // beyond this, gliding would stutter
)

// Preview returns the picture to show instead of the document's while a layout moves, or nil.
func (t *Tab) Preview() *draw.Scene { return t.preview }

// LayOut runs a layout with some parameters, on the selection or on the whole graph, as one undo step.
func (t *Tab) LayOut(l layout.Layout, params map[string]string, selectionOnly bool) {
	t.stopSettling()
	r := &layoutRun{tab: t, name: l.Title, from: t.doc.Snapshot(), whole: !selectionOnly && !l.Adjusts()}
	options := layout.Options{Params: params, File: r.from.File}
	if !l.Adjusts() {
		r.name += " layout"
	}
	if selectionOnly {
		r.name += " of selection"
		options.Only = append([]int32{}, r.from.Selection.Vertices...)
		if len(r.from.Selection.Edges) > 0 {
			options.OnlyEdges = r.from.Selection.Edges
		}
	}
	r.x, r.y, _ = r.from.File.Graph.Positions()
	started := t.startWork(r.name, func(ctx context.Context, progress external.Progress) (func(), error) {
		options.Frame = func(x, y []float64, fraction float64) {
			progress(fraction, "")
			r.offerFrame(ctx, x, y)
		}
		arrangement, err := l.Arrange(ctx, r.from.File.Graph, options)
		return func() { r.finish(arrangement) }, err
	})
	started.onEnd(func() {
		if t.preview != nil {
			r.endPreview()
		}
	})
}

// layoutRun animates a layout in a tab, by showing other positions in place of the document's.
type layoutRun struct {
	tab   *Tab
	name  string
	from  editor.Snapshot
	whole bool // a new drawing of everything, to which the view is fitted

	x, y         []float64 // as last shown
	framePending atomic.Bool
}

// offerFrame runs on the layout's goroutine. A frame is dropped while the window is busy with another.
func (r *layoutRun) offerFrame(ctx context.Context, x, y []float64) {
	busy := r.framePending.Swap(true)
	if busy {
		return
	}
	r.tab.ws.Loop.After(frameTime, func() {
		r.framePending.Store(false)
		if ctx.Err() == nil {
			r.display(x, y)
		}
	})
}

func (r *layoutRun) finish(a *layout.Arrangement) {
	arrange := r.tab.doc.Redraw
	if r.whole {
		arrange = r.tab.doc.RedrawAll
	}
	err := arrange(r.name, r.from, a)
	if err == nil && len(a.Warnings) > 0 {
		r.tab.Notify(Notice{Text: r.name + ": " + strings.Join(a.Warnings, "; ") + "."})
	}
	switch {
	case err != nil:
		const dropped = "The layout was dropped, because vertices or edges were added or removed while it ran."
		r.tab.Notify(Notice{Text: dropped})
	case len(a.X) <= glideVertices:
		r.glide(a.X, a.Y)
	default:
		r.endPreview()
	}
}

func (r *layoutRun) display(x, y []float64) {
	doc := r.tab.doc
	if !doc.NumberedAs(r.from) {
		return
	}
	r.x, r.y = x, y
	r.tab.preview = doc.Scene().WithPositions(x, y)
	view := doc.View()
	if r.whole {
		view = r.tab.preview.Fit(view.Width, view.Height)
	}
	doc.SetView(view)
}

// glide moves the picture smoothly from what is shown to the document's own positions.
func (r *layoutRun) glide(x, y []float64) {
	fromX, fromY := r.x, r.y
	r.display(fromX, fromY)
	shown := r.tab.preview
	r.tab.ws.Loop.Animate(glideTime, func(done float64) (more bool) {
		if r.tab.preview != shown { // something else has taken the canvas over
			return false
		}
		if done == 1 {
			r.endPreview()
			return false
		}
		r.display(interpolate(fromX, x, done), interpolate(fromY, y, done))
		shown = r.tab.preview
		return true
	})
}

func (r *layoutRun) endPreview() {
	doc := r.tab.doc
	r.tab.preview = nil
	if r.whole {
		doc.Fit()
	} else {
		doc.SetView(doc.View()) // to have it drawn again
	}
}

func interpolate(from, to []float64, done float64) []float64 {
	between := make([]float64, len(from))
	for i := range between {
		between[i] = from[i] + done*(to[i]-from[i])
	}
	return between
}
