package draw

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Figure holds the choices for an exported picture. The zero value gives the defaults.
type Figure struct {
	Theme *Theme // nil is Light

	// Scale multiplies the picture's size. The default is 2 for PNG, and 1 for the other formats. Given a Width,
	// it only sets a PNG's resolution, as a multiple of 96 pixels to the inch; the default is then 300 to the inch.
	Scale float64

	// Width is the picture's width in centimetres, from 2 to 200, or 0 for as wide as it needs to be. The drawing
	// shrinks or grows to fill it, and labels keep a readable size.
	Width float64

	View Rect  // the part of the plane to show, in the graph's coordinates; the zero value shows everything
	Only *Part // nil is the whole graph

	HideLegend  bool
	HideLabels  bool // of vertices and edges
	Transparent bool
}

// Part is some vertices and edges of a graph. It includes the ends of its edges or, if it lists none, all the edges
// between its vertices.
type Part struct{ Vertices, Edges []int32 }

// Check reports what is wrong with the choices, whatever the graph.
func (o Figure) Check() error {
	const narrowest, widest = 2, 200
	side := max(o.View.Width(), o.View.Height())
	switch {
	case !(o.Scale >= 0 && o.Scale <= 1000):
		return fmt.Errorf("a picture cannot have the scale %g; give a number above 0, up to 1000", o.Scale)
	case o.Width != 0 && !(o.Width >= narrowest && o.Width <= widest):
		return fmt.Errorf("a picture cannot be %g cm wide; give a width from %d to %d", o.Width, narrowest, widest)
	case o.View != Rect{} && !(min(o.View.Width(), o.View.Height()) > 1/farthest && side < farthest):
		return errors.New("a picture's view must have a width and a height")
	}
	return nil
}

// layOut makes the figure's page, for a format with so many pixels to the logical unit.
func (o Figure) layOut(ctx context.Context, f *netpadfmt.File, density float64) (paint.Page, []string, error) {
	if f == nil || f.Graph == nil {
		return paint.Page{}, nil, errors.New("there is no graph to draw")
	}
	if err := o.Check(); err != nil {
		return paint.Page{}, nil, err
	}
	f = f.WithProposed()
	theme := *cmp.Or(o.Theme, &Light)
	m := pageMaker{Figure: o, ctx: ctx, density: max(density, 1)}
	if o.Only == nil || f.Graph.NumVertices() <= growingFigure {
		m.scene = NewScene(f, theme)
	}
	if m.scene != nil && !o.HideLabels && (o.Only != nil || o.Width > 0 || m.cropped()) {
		m.planned = m.scene.labelPlan()
	}
	if o.Only != nil {
		if err := m.showOnly(f, theme); err != nil {
			return paint.Page{}, nil, err
		}
	}
	page, warnings := m.page()
	page.Title = oneLine(f.Title, titleRunes)
	return page, warnings, ctx.Err()
}

// showOnly makes the scene of a part by hiding the rest, so that colours and sizes stay as the whole has them.
// It keeps the notes that lie among the part, and the backdrop behind it.
func (m *pageMaker) showOnly(f *netpadfmt.File, theme Theme) error {
	part := *f
	part.Graph = f.Graph.Clone()
	if err := m.Only.hideTheRest(part.Graph); err != nil {
		return err
	}
	part.Drawing = drawn.Drawing{Groups: f.Drawing.Groups, Math: f.Drawing.Math}
	m.scene = NewScene(&part, theme)
	behind := readBackdrop(f.Drawing.Backdrop)
	if len(f.Drawing.Notes) == 0 && behind.bounds().Empty() {
		return nil
	}
	bounds := m.scene.Bounds()
	around := bounds.Grown(max(60*m.scene.Unit(), 0.08*max(bounds.Width(), bounds.Height())))
	part.Drawing = f.Drawing
	part.Drawing.Notes = slices.DeleteFunc(slices.Clone(f.Drawing.Notes), func(note drawn.Note) bool {
		return !around.Contains(pt(note.X, note.Y))
	})
	m.scene = NewScene(&part, theme)
	if !m.cropped() && !behind.bounds().Empty() {
		m.View = around
	}
	return nil
}

func (p *Part) hideTheRest(g *graph.Graph) error {
	outside := func(rows []int32, count int) bool {
		return slices.ContainsFunc(rows, func(i int32) bool { return i < 0 || int(i) >= count })
	}
	switch {
	case len(p.Vertices)+len(p.Edges) == 0:
		return errors.New("the part to draw is empty")
	case outside(p.Vertices, g.NumVertices()) || outside(p.Edges, g.NumEdges()):
		return errors.New("the part to draw has a vertex or an edge that the graph has not")
	}
	source, target := g.Ends()
	vertices := slices.Clone(p.Vertices)
	for _, e := range p.Edges {
		vertices = append(vertices, source[e], target[e])
	}
	hideAllBut(&g.Vertices, vertices)
	if len(p.Edges) > 0 {
		hideAllBut(&g.Edges, p.Edges)
	}
	return nil
}

func hideAllBut(t *graph.Table, rows []int32) {
	already := readFlags(t, drawn.Hidden)
	hidden := slices.Repeat([]bool{true}, t.Len())
	for _, i := range rows {
		hidden[i] = already.has(int(i))
	}
	t.Put(graph.BoolColumn(drawn.Hidden.Name, hidden))
}
