package draw

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Overlay is what is shown with a scene without being part of the graph.
type Overlay struct {
	SelectedVertices, SelectedEdges []bool // may be nil
	Hover                           Element
	Grid                            float64   // the spacing in graph units, or 0 for none
	Band                            *Rect     // the rubber band, in graph coordinates
	Draft                           *[2]Point // the edge being dragged out, in graph coordinates
	HideLegend                      bool

	// Editing is the editor's own: its handles, guides and selected groups and notes. It may be nil.
	Editing *pick.Overlay

	Marks []Mark

	// Key explains the marks: each entry is a sample, with its meaning as the Text.
	Key []Mark

	// Diagram, if set, fills a strip along the bottom, above any caption.
	Diagram *Diagram

	// Caption fills a strip of CaptionHeight along the bottom. A first line that ends in a line
	// break is its heading.
	Caption string
}

// glowLimit is the most selected vertices or edges in view that each get a glow.
const glowLimit = 1500

func (f *frame) edgesGlow() bool {
	c := &f.tiers[selectedTier]
	return c.count <= glowLimit && c.length < 40*glowLimit
}

func (f *frame) paintEdgeGlow(c paint.Canvas) {
	glow := func(e int, opacity float64) {
		s := paint.Stroke{Color: faded(f.theme.accent, opacity)}
		s.Width = f.lineWidth(e, &f.sizes) + 2 + 3.5*min(f.line, 2)
		path, _ := f.drawnPart(e, &f.view, &f.sizes, nil)
		s.Follow(path)
		c.Stroke(&s)
	}
	if f.tiers[selectedTier].count > 0 && f.edgesGlow() {
		for e := range f.shownEdges.all() {
			if marked(f.overlay.SelectedEdges, e) {
				glow(e, 0.28)
			}
		}
	}
	if hover := f.overlay.Hover; hover.Part == netpadfmt.Edges && f.has(hover) && f.shownEdges.has(hover.Index) {
		glow(hover.Index, 0.2)
	}
}

func (f *frame) paintVertexGlow(c paint.Canvas) {
	var n paint.Node
	glow := func(v int, fill, rim float64) {
		f.setNode(&n, v)
		swell(&n, min(2.5+n.Radius/4, 5))
		n.Fill = faded(f.theme.accent, fill)
		n.Rim = faded(f.theme.accent, rim)
		n.RimWidth = 1.5
		n.Vertex = 0
		c.Node(&n)
	}
	fewEnough := f.dots.prominent <= glowLimit/10 || f.diameter >= 6 && f.dots.count <= 4*glowLimit
	if f.overlay.SelectedVertices != nil && fewEnough {
		for v := range f.shownVertices.all() {
			if marked(f.overlay.SelectedVertices, v) {
				glow(v, 0.25, 0.9)
			}
		}
	}
	if hover := f.overlay.Hover; hover.Part == netpadfmt.Vertices && f.has(hover) && f.shownVertices.has(hover.Index) {
		glow(hover.Index, 0.22, 0)
	}
}

// paintGrid puts a dot at each crossing, or at every second, fourth and so on when they crowd.
func (f *frame) paintGrid(c paint.Canvas) {
	step := f.overlay.Grid * f.view.Zoom
	if !(step > 1e-9 && step < farthest) {
		return
	}
	for step < 14 {
		step *= 2
	}
	zero := f.view.ToScreen(Point{})
	dot := paint.Node{Radius: 1.1, Fill: f.theme.rule}
	for y := math.Mod(zero.Y, step); y < f.view.Height+1; y += step {
		for x := math.Mod(zero.X, step); x < f.view.Width+1; x += step {
			dot.Centre = pt(x, y)
			c.Node(&dot)
		}
	}
}

func (f *frame) paintDraft(c paint.Canvas) {
	if f.overlay.Draft == nil {
		return
	}
	s := paint.Stroke{Color: f.theme.accent, Width: 2, Dash: paint.Dashed}
	s.From = f.view.ToScreen(f.overlay.Draft[0])
	s.To = f.view.ToScreen(f.overlay.Draft[1])
	switch snapped := f.overlay.Hover.Part == netpadfmt.Vertices; {
	case s.From == s.To:
		if on := f.nodeAt(f.overlay.Draft[0]); on.Boxed() {
			s.From.Y -= max(on.Half.Y-f.diameter/2, 0)
		}
		s.Curve = paint.Loop(s.From, pt(0, -1.75*max(f.diameter, 12)))
	case f.directed && s.To.Sub(s.From).Length() > f.diameter+12:
		s.Head = 11
		if snapped {
			end := f.nodeAt(f.overlay.Draft[1])
			s.Gap = end.Reach(s.From.Sub(s.To).Unit()) + 1
		}
	}
	c.Stroke(&s)
}

func (f *frame) paintBand(c paint.Canvas) {
	if band := f.overlay.Band; band != nil {
		area := f.view.rectToScreen(paint.Spanning(band.Min, band.Max))
		c.Box(&paint.Box{Rect: area, Corner: 2, Fill: faded(f.theme.accent, 0.1), Rim: f.theme.accent})
	}
}
