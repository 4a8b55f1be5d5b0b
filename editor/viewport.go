package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Zoom limits, in screen units per graph unit. Wide, because files come at every scale.
const minZoom, maxZoom = 1e-9, 1e9

type viewport struct {
	view draw.View

	// fitted keeps the whole graph in view as the canvas is resized, until the user pans, zooms or draws.
	fitted bool
}

// View returns the part of the graph that the canvas shows.
func (d *Document) View() draw.View { return d.viewport.view }

// SetView shows another part of the graph.
func (d *Document) SetView(view draw.View) { d.setView(view, false) }

func (d *Document) setView(view draw.View, fitted bool) {
	d.viewport = viewport{view, fitted}
	d.notify(Viewed)
}

// Resize tells the document the size of its canvas.
func (d *Document) Resize(width, height float64) {
	view := d.View()
	if width <= 0 || height <= 0 || width == view.Width && height == view.Height {
		return
	}
	d.viewport.view.Width, d.viewport.view.Height = width, height
	if d.viewport.fitted {
		d.Fit()
	} else {
		d.notify(Viewed)
	}
}

// Fit shows the whole graph.
func (d *Document) Fit() {
	view := d.View()
	if d.Blank() || view.Width == 0 {
		d.setView(draw.View{Zoom: 1, Width: view.Width, Height: view.Height}, !d.Blank())
		return
	}
	d.setView(d.Scene().Fit(view.Width, view.Height), true)
}

// Overview returns the view of a small size that the whole drawing fills, and the overlay that leaves out text.
func (d *Document) Overview(width, height float64) (draw.View, draw.Overlay) {
	const filled = 0.92
	bounds := d.Scene().Bounds()
	zoom := min(filled*width/bounds.Width(), filled*height/bounds.Height(), maxZoom)
	origin := bounds.Centre().Sub(draw.Point{X: width, Y: height}.Times(0.5 / zoom))
	wordless := draw.Overlay{HideLegend: true, Editing: &pick.Overlay{Wordless: true}}
	return draw.View{Origin: origin, Zoom: zoom, Width: width, Height: height}, wordless
}

// KeepClearOfLegend fits the graph anew if all of it is in view, but the legend has come to lie on it.
func (d *Document) KeepClearOfLegend() {
	view := d.View()
	if view.Width > 0 && d.Scene().LegendCovers(view) && d.Scene().ShowsAll(view) {
		d.Fit()
	}
}

// OutOfView reports whether there is a graph, and the canvas shows none of it.
func (d *Document) OutOfView() bool {
	return d.Graph().NumVertices() > 0 && d.View().Width > 0 && !d.Scene().Shows(d.View())
}

// Pan slides the picture by a distance on the screen.
func (d *Document) Pan(dx, dy float64) {
	view := d.View()
	view.Origin.X -= dx / view.Zoom
	view.Origin.Y -= dy / view.Zoom
	d.setView(view, false)
}

// ZoomAt magnifies the picture, keeping still the graph point under a point of the screen.
func (d *Document) ZoomAt(at draw.Point, factor float64) {
	view := d.View()
	still := view.ToGraph(at)
	view.Zoom = min(max(view.Zoom*factor, minZoom), maxZoom)
	view.Origin = draw.Point{X: still.X - at.X/view.Zoom, Y: still.Y - at.Y/view.Zoom}
	d.setView(view, false)
}

// Middle returns the centre of the canvas on the screen.
func (d *Document) Middle() draw.Point {
	return draw.Point{X: d.View().Width / 2, Y: d.View().Height / 2}
}

// Reveal pans, if need be, so that an element is well within the canvas.
func (d *Document) Reveal(e draw.Element) {
	const margin = 20 // less than Fit leaves, so that a fitted graph stays still
	view := d.View()
	p := view.ToScreen(d.Anchor(e))
	if p.X < margin || p.Y < margin || p.X > view.Width-margin || p.Y > view.Height-margin {
		d.Pan(d.Middle().X-p.X, d.Middle().Y-p.Y)
	}
}

// shortEdge is the length on the screen below which an edge may be hidden by its own ends.
const shortEdge = 60

// RevealEdge is Reveal that also zooms: in until a short edge can be seen, or out until a long one fits.
func (d *Document) RevealEdge(e int) {
	source, target := d.Graph().Ends()
	d.revealLine(source[e], target[e])
}

func (d *Document) revealLine(u, v int32) {
	const legibleLength = 3 * shortEdge
	view := d.View()
	from, to := d.onScreen(u), d.onScreen(v)
	length := distance(from, to)
	canvas := draw.Rect{Max: draw.Point{X: view.Width, Y: view.Height}}
	middle := from.Add(to).Times(0.5)
	hidden := length < shortEdge || length < legibleLength && d.Scene().Hit(view, middle).Part == netpadfmt.Vertices
	switch {
	case length == 0:
		d.Reveal(vertex(int(u)))
	case hidden || !canvas.Contains(from) || !canvas.Contains(to):
		wanted := min(max(length, legibleLength), 0.7*min(view.Width, view.Height))
		d.Pan(d.Middle().X-middle.X, d.Middle().Y-middle.Y)
		d.ZoomAt(d.Middle(), wanted/length)
	}
}

func (d *Document) onScreen(v int32) draw.Point { return d.View().ToScreen(d.position(int(v))) }

// glowingVertices marks the vertices that are drawn as selected. The ends of a lone selected edge stand in for it
// where they hide it, as they do at any zoom if they lie in one place.
func (d *Document) glowingVertices() []bool {
	s := d.selection
	if len(s.Vertices) > 0 || len(s.Edges) != 1 {
		return s.vertexMask
	}
	source, target := d.Graph().Ends()
	u, v := source[s.Edges[0]], target[s.Edges[0]]
	if u == v || distance(d.onScreen(u), d.onScreen(v)) > drawn.DefaultSize {
		return nil
	}
	mask := make([]bool, d.Graph().NumVertices())
	mask[u], mask[v] = true, true
	return mask
}

// ZoomToSelection fills the canvas with the selection and, for a single vertex, its neighbours.
func (d *Document) ZoomToSelection() {
	g, s := d.Graph(), d.selection
	vertices := withEnds(g, s.Vertices, s.Edges)
	if len(vertices) == 0 {
		return
	}
	if len(vertices) == 1 {
		vertices = withEnds(g, vertices, s.touchedEdges(g))
	}
	box := boundsOf(g.Vertices.Column("x").Pick(vertices).Floats(), g.Vertices.Column("y").Pick(vertices).Floats())
	view := d.View()
	whole := d.Scene().Fit(view.Width, view.Height).Zoom
	if box.Min != box.Max {
		view.Zoom = min(0.7*view.Width/(box.Max.X-box.Min.X), 0.7*view.Height/(box.Max.Y-box.Min.Y), max(2, 200*whole))
	}
	view.Origin.X = (box.Min.X + box.Max.X - view.Width/view.Zoom) / 2
	view.Origin.Y = (box.Min.Y + box.Max.Y - view.Height/view.Zoom) / 2
	d.setView(view, false)
}

func boundsOf(x, y []float64) draw.Rect {
	return draw.Rect{
		Min: draw.Point{X: slices.Min(x), Y: slices.Min(y)},
		Max: draw.Point{X: slices.Max(x), Y: slices.Max(y)},
	}
}
