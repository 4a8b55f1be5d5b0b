package editor

import (
	"context"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Settling takes a document from the sketch with which it opened to its first layout. That is a part of opening it,
// so it is no undo step and no unsaved change.
type Settling struct {
	doc      *Document
	unplaced *netpadfmt.File
	things   thingCounts
	x, y     []float64 // where settling last put each vertex; one that lies elsewhere is the user's
}

// OpenSketched is [Open], but a large graph with no positions gets only a sketch. See [Document.TakeSettling].
func OpenSketched(
	ctx context.Context, path string, options netpadfmt.ReadOptions, progress external.Progress,
) (*Document, netpadfmt.Details, error) {
	return open(ctx, path, options, progress, sketched)
}

// AdoptSketched is to [Adopt] as [OpenSketched] is to [Open].
func AdoptSketched(
	ctx context.Context, name string, f *netpadfmt.File, precious bool, progress external.Progress,
) (*Document, error) {
	return adopt(ctx, name, f, precious, progress, sketched)
}

// sketched is the documentMaker that does not wait for a slow layout.
func sketched(ctx context.Context, f *netpadfmt.File, origin Origin, progress external.Progress) (*Document, error) {
	if !layout.WorthSketching(f) {
		return laidOut(ctx, f, origin, progress)
	}
	unplaced := f.WithGraph(f.Graph.Clone())
	if err := layout.Sketch(ctx, f.Graph); err != nil {
		return nil, err
	}
	d := newDocument(f, origin)
	d.settling = &Settling{doc: d, unplaced: unplaced, things: d.things}
	d.settling.x = f.Graph.Vertices.Column(drawn.X.Name).Clone().Floats()
	d.settling.y = f.Graph.Vertices.Column(drawn.Y.Name).Clone().Floats()
	return d, nil
}

// TakeSettling hands over, once, what finishes a sketched document's layout. It is nil for any other document.
func (d *Document) TakeSettling() *Settling {
	s := d.settling
	d.settling = nil
	return s
}

// Run returns the positions that [Open] would have given, and shows frame its work in progress.
// Any goroutine may call it, once.
func (s *Settling) Run(ctx context.Context, frame func(x, y []float64, fraction float64)) (x, y []float64, err error) {
	g := s.unplaced.Graph
	err = layout.Ensure(ctx, g, layout.Options{File: s.unplaced, Frame: frame})
	x, y, _ = g.Positions()
	return x, y, err
}

// Overtaken reports whether the user has built on the drawing as it is: has added or removed vertices, edges,
// groups, notes or a backdrop, or has bent an edge.
func (s *Settling) Overtaken() bool {
	d := s.doc
	return d.structure != 0 || d.things != s.things || drawn.BendPoints.In(&d.Graph().Edges) != nil
}

// MoveTo moves the vertices that the user has neither moved nor pinned, unless settling is overtaken.
// The view follows only if the user has left it fitted.
func (s *Settling) MoveTo(x, y []float64) {
	if s.Overtaken() {
		return
	}
	d := s.doc
	vertices := d.Table(netpadfmt.Vertices)
	columnX, columnY := vertices.Column(drawn.X.Name), vertices.Column(drawn.Y.Name)
	nowX, nowY := columnX.Floats(), columnY.Floats()
	pins := drawn.Pinned.In(vertices)
	for v := range s.x {
		if nowX[v] != s.x[v] || nowY[v] != s.y[v] || pins != nil && pins.At(v).Bool() {
			continue
		}
		s.x[v], s.y[v] = x[v], y[v]
		columnX.Set(v, graph.FloatValue(x[v]))
		columnY.Set(v, graph.FloatValue(y[v]))
	}
	d.settled++
	d.sceneMoved = true
	if view := d.View(); d.viewport.fitted && view.Width > 0 {
		d.viewport.view = d.Scene().Fit(view.Width, view.Height)
	}
	d.notify(Positions | Viewed)
}
