package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// pictureFlags say what a picture shows, and how.
type pictureFlags struct {
	chosen   draw.Figure
	dark     bool
	view     []float64
	ids      []string
	selector string // a column
}

func (p *pictureFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.Float64Var(&p.chosen.Scale, "scale", 0, "magnify a picture by this `factor`")
	flags.Float64Var(&p.chosen.Width, "width", 0, "make a picture this many `centimetres` wide, with readable labels")
	flags.BoolVar(&p.dark, "dark", false, "draw a picture on a dark background")
	flags.BoolVar(&p.chosen.Transparent, "transparent", false, "give a picture no background")
	flags.BoolVar(&p.chosen.HideLabels, "no-labels", false, "leave the vertices' and edges' labels out of a picture")
	flags.BoolVar(&p.chosen.HideLegend, "no-legend", false, "leave the legend out of a picture")
	flags.Float64SliceVar(&p.view, "view", nil, "draw only the rectangle between two corners, `x1,y1,x2,y2`")
	flags.StringSliceVar(&p.ids, "select", nil, "draw only the vertices with these `ids`, and the edges between them")
	flags.StringVar(&p.selector, "select-column", "",
		"draw only the vertices or edges whose cell in this `column` is not false, 0 or empty")
}

// check finds wrong usage. Only a figure, and not a graph's file or a film, takes more than --scale and --dark.
func (p *pictureFlags) check(isFigure bool) error {
	shapesFigure := p.chosen != draw.Figure{Scale: p.chosen.Scale} || len(p.view)+len(p.ids) > 0 || p.selector != ""
	switch {
	case !(p.chosen.Scale >= 0):
		return usagef("--scale must be a positive number")
	case shapesFigure && !isFigure:
		return usagef("--width, --transparent, --no-labels, --no-legend, --view, --select and --select-column " +
			"are for a picture of a graph, which this output is not")
	case len(p.view) != 0 && (len(p.view) != 4 || p.view[0] == p.view[2] || p.view[1] == p.view[3]):
		return usagef("--view takes two opposite corners of a rectangle, as in --view 0,0,400,300")
	}
	unscaled := p.figure()
	unscaled.Scale = 0 // the format has the last word on that
	if err := unscaled.Check(); err != nil {
		return usagef("%v", err)
	}
	return nil
}

// figure returns the choices that do not depend on the graph.
func (p *pictureFlags) figure() draw.Figure {
	figure := p.chosen
	if p.dark {
		figure.Theme = &draw.Dark
	}
	if v := p.view; len(v) == 4 {
		figure.View.Min = draw.Point{X: min(v[0], v[2]), Y: min(v[1], v[3])}
		figure.View.Max = draw.Point{X: max(v[0], v[2]), Y: max(v[1], v[3])}
	}
	return figure
}

// selection returns the part of a file's graph that is to be drawn, or nil for all of it.
func (p *pictureFlags) selection(f *netpadfmt.File) (*draw.Part, error) {
	if len(p.ids) == 0 && p.selector == "" {
		return nil, nil
	}
	g := f.WithProposed().Graph
	var part draw.Part
	if p.selector != "" {
		vertices, edges := g.Vertices.Column(p.selector), g.Edges.Column(p.selector)
		if vertices == nil && edges == nil {
			return nil, fmt.Errorf("--select-column: the graph has no column %q", p.selector)
		}
		part = draw.Part{Vertices: markedRows(vertices), Edges: markedRows(edges)}
		if len(part.Vertices)+len(part.Edges)+len(p.ids) == 0 {
			return nil, fmt.Errorf("--select-column: every cell of %q is false, 0 or empty", p.selector)
		}
	}
	found := make(map[string]bool, len(p.ids))
	for _, id := range p.ids {
		found[id] = false
	}
	for v := range g.NumVertices() {
		if _, wanted := found[g.ID(v)]; wanted {
			found[g.ID(v)] = true
			part.Vertices = append(part.Vertices, int32(v))
		}
	}
	if i := slices.IndexFunc(p.ids, func(id string) bool { return !found[id] }); i >= 0 {
		return nil, fmt.Errorf("--select: the graph has no vertex with the id %q", p.ids[i])
	}
	return &part, nil
}

func markedRows(c *graph.Column) (rows []int32) {
	for i := 0; c != nil && i < c.Len(); i++ {
		text := c.At(i).String()
		if c.Has(i) && text != "" && text != "false" && text != "0" {
			rows = append(rows, int32(i))
		}
	}
	return rows
}
