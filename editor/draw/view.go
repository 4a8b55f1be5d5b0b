package draw

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Point is a position, in the graph's coordinates or on the screen. y grows downwards.
type Point = paint.Point

// Rect is an upright rectangle from Min to Max.
type Rect = paint.Rect

func pt(x, y float64) Point { return Point{X: x, Y: y} }

// View is the part of the plane that a window shows.
type View struct {
	Origin        Point   // the graph point at the top left
	Zoom          float64 // logical units to a graph unit
	Width, Height float64 // in logical units
}

// ToGraph returns the graph point under a screen point.
func (v View) ToGraph(p Point) Point { return pt(v.Origin.X+p.X/v.Zoom, v.Origin.Y+p.Y/v.Zoom) }

// ToScreen returns where a graph point is shown.
func (v View) ToScreen(p Point) Point { return p.Sub(v.Origin).Times(v.Zoom) }

func (v View) screen() Rect { return Rect{Max: pt(v.Width, v.Height)} }

func (v View) rectToGraph(r Rect) Rect  { return Rect{Min: v.ToGraph(r.Min), Max: v.ToGraph(r.Max)} }
func (v View) rectToScreen(r Rect) Rect { return Rect{Min: v.ToScreen(r.Min), Max: v.ToScreen(r.Max)} }

// Fit returns the view of the given size that shows the whole graph, clear of the legend.
func (s *Scene) Fit(width, height float64) View {
	whole := Rect{Max: pt(width, height)}
	if len(s.x)+len(s.notes) == 0 && s.backdrop.bounds().Empty() {
		return View{Zoom: 1, Width: width, Height: height}
	}
	view := s.fitInto(whole)
	view.Width, view.Height = width, height
	if s.LegendCovers(view) {
		size := s.legend.size()
		beside, above := whole, whole
		beside.Min.X += size.X + legendMargin
		above.Max.Y -= min(size.Y+legendMargin, height*0.9)
		view = s.fitInto(above)
		if s.fitInto(beside).Zoom > view.Zoom {
			view = s.fitInto(beside)
		}
	}
	view.Width, view.Height = width, height
	return view
}

// reaches reports whether any vertex or edge lies in part of the screen.
func (s *Scene) reaches(view View, area Rect) bool {
	area = view.rectToGraph(area)
	for v := range s.x {
		if area.Overlaps(s.vertexBox(v)) && !s.unseenVertices.has(v) {
			return true
		}
	}
	routes := s.routes()
	sides := s.outcodes(area)
	for e, u := range s.source {
		if sides[u]&sides[s.target[e]] != 0 && routes.straight(e) {
			continue
		}
		if _, _, shown := routes.lengthIn(&area, e); shown && !s.unseenEdges.has(e) {
			return true
		}
	}
	for i := range s.notes {
		if area.Overlaps(s.noteBox(i, 1).Moved(s.noteCentre(i))) {
			return true
		}
	}
	return slices.ContainsFunc(s.groupBoxes(), area.Overlaps)
}

// outcodes gives each vertex a bit for each side of an area that it lies beyond, as in Cohen and Sutherland's
// clipping. A straight edge whose ends share a bit misses the area.
func (s *Scene) outcodes(area Rect) []uint8 {
	bit := func(beyond bool) uint8 {
		if beyond {
			return 1
		}
		return 0
	}
	codes := make([]uint8, len(s.x))
	for v, x := range s.x {
		y := s.y[v]
		codes[v] = bit(x < area.Min.X) | bit(x > area.Max.X)<<1 | bit(y < area.Min.Y)<<2 | bit(y > area.Max.Y)<<3
	}
	return codes
}

// fitInto returns the origin and zoom that centre the graph in part of the screen.
func (s *Scene) fitInto(room Rect) View {
	bounds := s.Bounds()
	zoomFor := func(marginX, marginY float64) float64 {
		width := max(room.Width()-2*marginX, room.Width()/2, 1)
		height := max(room.Height()-2*marginY, room.Height()/2, 1)
		return min(width/bounds.Width(), height/bounds.Height(), s.largestFitZoom())
	}
	// The margin depends on the size of the vertices, which depends on the zoom.
	margin := 22 + s.sizesAt(zoomFor(40, 40)).diameter*s.largestSize/drawn.DefaultSize/2
	labelWidth, labelHeight := s.labelRoom()
	zoom := zoomFor(max(margin, labelWidth/2+8), margin+labelHeight)
	return s.clearOfWalls(View{Origin: bounds.Centre().Sub(room.Centre().Times(1 / zoom)), Zoom: zoom}, room)
}

// clearOfWalls zooms out a little if a label, which keeps to its side, would reach out of the room.
func (s *Scene) clearOfWalls(view View, room Rect) View {
	const tries, mostShrinking = 3, 0.85
	room = room.Grown(-4)
	for try := 0; try < tries && s.plannable() && min(room.Width(), room.Height()) > 100; try++ {
		f := s.newFrame(context.Background(), s.viewAround(view.Zoom), Overlay{HideLegend: true}, 1, 0)
		if f.diameter < 9 && s.sized == nil {
			break
		}
		covered := paint.Extent{Rect: f.view.rectToScreen(s.Bounds())}
		f.paintLabels(&covered)
		f.paintGroups(&covered)
		all := f.view.rectToGraph(covered.Rect)
		shown := view.rectToScreen(all)
		if room.Contains(shown.Min) && room.Contains(shown.Max) {
			break
		}
		shrinking := min(room.Width()/shown.Width(), room.Height()/shown.Height())
		if shrinking < 1 {
			view.Zoom *= max(0.97*shrinking, mostShrinking)
		}
		view.Origin = all.Centre().Sub(room.Centre().Times(1 / view.Zoom))
	}
	return view
}

// largestFitZoom keeps a small graph from being blown up to fill the window.
func (s *Scene) largestFitZoom() float64 { return 1.5 / s.Unit() }
