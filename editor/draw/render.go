package draw

import (
	"context"
	"image"
	"time"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/raster"
)

// Render paints a view of the scene over the whole of dst, at dst's width / view.Width pixels to the
// logical unit. Given a pace, it keeps to it by drawing only a sample of a crowded view; given nil, it
// draws everything. It reports whether the frame has full quality, which it has not if ctx was cancelled.
func (s *Scene) Render(ctx context.Context, dst *image.RGBA, view View, overlay Overlay, pace *Pace) (sharp bool) {
	if dst.Rect.Empty() || !(view.Width > 0 && view.Height > 0 && view.Zoom > 0) {
		return true
	}
	began := time.Now()
	scale := float64(dst.Rect.Dx()) / view.Width
	if pace == nil {
		f := s.newFrame(ctx, view, overlay, scale, 0)
		raster.Paint(ctx, dst, Point{}, scale, s.theme.Background, f.paint)
		s.latestLabels.Store(f.written)
		if ctx.Err() == nil {
			s.buildIndex()
		}
		return ctx.Err() == nil
	}
	f := s.newFrame(ctx, view, overlay, scale, pace.budget(len(s.source)))
	cost, sampled := f.economise()
	raster.Paint(ctx, dst, Point{}, scale, s.theme.Background, f.paint)
	s.latestLabels.Store(f.written)
	// A light frame's time is mostly overhead, and says little about the machine.
	if cost > f.budget/2 && ctx.Err() == nil {
		pace.learn(cost, time.Since(began))
	}
	return !sampled && !f.provisional && ctx.Err() == nil
}

// frame is one picture of a scene in the making.
type frame struct {
	*routes
	sizes
	ctx     context.Context
	view    View
	overlay Overlay
	scale   float64 // pixels to the logical unit
	budget  float64 // for a coarse frame, in estimated nanoseconds; 0 for a full one

	shownVertices, shownEdges set
	dots, marks               crowd
	tiers                     [tierCount]crowd
	openGroups                []shownGroup
	inkedArea                 float64 // the part of the screen over which the graph spreads

	// A figure is not looked at through a window: it has no limit on the length of a label, and its labels are
	// placed once, all together.
	figure bool
	figureRules
	lettering  *paint.Recording
	crowdedOut int // labels that found no room

	planned, chosen *labelPlan // where the labels should go, if anywhere, and where they went
	provisional     bool       // the plan is out of date
	written         *writtenLabels
}

func (s *Scene) newFrame(ctx context.Context, view View, overlay Overlay, scale, budget float64) *frame {
	f := &frame{
		routes:  s.routes(),
		sizes:   s.sizesAt(view.Zoom),
		ctx:     ctx,
		view:    view,
		overlay: s.foldOverlay(overlay),
		scale:   scale,
		budget:  budget,
	}
	f.cull()
	return f
}

// paint draws everything, from back to front.
func (f *frame) paint(c paint.Canvas) {
	f.paintBackdrop(c)
	f.paintGrid(c)
	f.paintGroups(c)
	f.paintEnclosures(c)
	f.paintEdgeGlow(c)
	f.paintEdges(c, plainTier)
	f.paintMarks(c, true)
	// Dots would hide the short edges between them, and those that stand out matter more.
	dotted := f.diameter < 6
	if dotted {
		f.paintVertices(c, func(v int) bool { return !f.prominent(v) })
	}
	f.paintEdges(c, highlightedTier)
	f.paintEdges(c, selectedTier)
	f.paintDraft(c)
	f.paintVertexGlow(c)
	if !dotted || f.dots.prominent > 0 {
		f.paintVertices(c, func(v int) bool { return !dotted || f.prominent(v) })
	}
	if editing := f.overlay.Editing; editing == nil || !editing.Wordless {
		f.paintLabels(c)
	}
	f.paintMarks(c, false)
	f.paintEditing(c)
	f.paintBand(c)
	f.paintKey(c)
	f.paintDiagram(c)
	f.paintCaption(c)
	if card, shown := f.legendCard(); shown {
		f.paintLegend(c, card)
	}
}

// legendCard places the legend at the bottom left, unless it would take up most of the view.
func (f *frame) legendCard() (card Rect, shown bool) {
	size := f.legend.size()
	bottom := f.view.Height
	if f.overlay.Caption != "" {
		bottom -= CaptionHeight
	}
	card = legendPlace(size, bottom)
	return card, size.X > 0 && !f.overlay.HideLegend && size.X < 0.75*f.view.Width && card.Min.Y >= 0
}

func legendPlace(size Point, bottom float64) Rect {
	corner := pt(legendMargin, bottom-legendMargin-size.Y)
	return Rect{Min: corner, Max: corner.Add(size)}
}
