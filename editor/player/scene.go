package player

import (
	"fmt"
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// inks are the player's colours in a theme. Whatever the current step changed is drawn in fresh.
type inks struct {
	fresh, pointer, tag, tour, bold, filled, arc, faded, fadedVertex, ghost color.NRGBA
}

func inksOf(t draw.Theme) inks {
	return inks{
		fresh: t.Highlights[0], pointer: t.Highlights[1], bold: t.Highlights[2], tour: t.Highlights[3],
		tag: t.Faint, arc: t.Edge, filled: blend(t.Background, draw.Palette[1], 0.62),
		faded: blend(t.Background, t.Edge, 0.8), fadedVertex: blend(t.Background, t.Edge, 0.12), ghost: blend(t.Background, t.Highlights[1], 0.4),
	}
}

func blend(a, b color.NRGBA, t float64) color.NRGBA {
	part := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return color.NRGBA{part(a.R, b.R), part(a.G, b.G), part(a.B, b.B), 255}
}

// Follow draws the steps with g's positions, labels and bends, and in a theme. g must have as many
// vertices and edges as the recording's graph. Call it again when either changes.
func (p *Player) Follow(g *graph.Graph, theme draw.Theme) {
	p.drawn, p.theme, p.scene = g, theme, nil
}

// Moved is a quicker Follow for when only the positions have changed.
func (p *Player) Moved() {
	if x, y, complete := p.drawn.Positions(); complete && p.scene != nil {
		p.scene = p.scene.WithPositions(x, y)
	}
}

// Scene returns the graph as the current step colours it. Its arrows and numbers are in [Player.Overlay].
func (p *Player) Scene() *draw.Scene {
	if p.scene != nil {
		return p.scene
	}
	source, target := p.File.Graph.Ends()
	g := new(*p.File.Graph) // with its ids, but with columns of its own
	blank := graph.New(g.NumVertices(), source, target)
	g.Vertices, g.Edges = blank.Vertices, blank.Edges
	copyColumns(&g.Vertices, &p.drawn.Vertices, "x", "y", "label")
	copyColumns(&g.Edges, &p.drawn.Edges, "bend")
	if p.Weights {
		copyColumns(&g.Edges, &p.drawn.Edges, "weight")
	}

	paint := painter{inksOf(p.theme), make([]string, g.NumVertices()), make([]string, g.NumEdges()), make([]string, g.NumEdges()), make([]float64, g.NumEdges())}
	for _, v := range p.views() {
		p.colour(&paint, v)
		if v.site == alongArcs || v.site == onEdges && (v.View == trace.Label || v.View == trace.Name || v.View == trace.Order) {
			g.Edges.Remove("weight") // it would lie under the numbers
		}
		g.Directed = g.Directed && v.View != trace.Arrow && v.site != alongArcs
	}
	g.Vertices.Put(graph.TextColumn("color", paint.vertices))
	g.Edges.Put(graph.TextColumn("color", paint.edges))
	g.Edges.Put(graph.TextColumn("dash", paint.dashes))
	g.Edges.Put(graph.FloatColumn("width", paint.widths))
	p.scene, p.edgeInks = draw.NewScene(&netpadfmt.File{Graph: g}, p.theme), paint.edges
	return p.scene
}

// Fit returns the view of the given size that shows the whole graph, below the key and what is drawn above a root.
func (p *Player) Fit(width, height float64) draw.View {
	headroom, side := min(64, height/4), min(14, width/4)
	view := p.Scene().Fit(width-2*side, height-headroom)
	view.Origin = view.Origin.Sub(draw.Point{X: side, Y: headroom}.Times(1 / view.Zoom))
	view.Width, view.Height = width, height
	return view
}

func copyColumns(to, from *graph.Table, names ...string) {
	for _, name := range names {
		if c := from.Column(name); c != nil {
			to.Put(c)
		}
	}
}

// painter holds the style columns of a step's graph.
type painter struct {
	inks
	vertices, edges, dashes []string
	widths                  []float64
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// colour applies a view that changes the look of the vertices or edges themselves.
// Fading yields to any other view, so that a forest edge stays bold after it has stopped being live.
func (p *Player) colour(paint *painter, v view) {
	if v.site == alongArcs || v.ringed {
		return
	}
	set := func(i int, vertexInk, edgeInk string, width float64, dash string) {
		if v.site == onEdges && (v.View != trace.Live || paint.edges[i] == "") {
			paint.edges[i], paint.widths[i], paint.dashes[i] = edgeInk, width, dash
		} else if at, ok := p.vertex(v, i); ok && v.site == atVertices && (v.View != trace.Live || paint.vertices[at] == "") {
			paint.vertices[at] = vertexInk
		}
	}
	switch {
	case v.View == trace.Highlight:
		filled, bold, fresh := hex(paint.filled), hex(paint.bold), hex(paint.fresh)
		for i, x := range v.Cells {
			if holds(x) && v.changed(i) {
				set(i, filled, fresh, 4.5, "")
			} else if holds(x) {
				set(i, filled, bold, 4.5, "")
			}
		}
	case v.View == trace.Live:
		vertex, edge := hex(paint.fadedVertex), hex(paint.faded)
		for i, x := range v.Cells {
			if !holds(x) {
				set(i, vertex, edge, 1.2, "dashed")
			}
		}
	case v.View == trace.Colour || v.View == trace.Order && v.site == atVertices:
		var palette []string
		for i := range draw.Palette {
			palette = append(palette, hex(p.theme.Category(i)))
		}
		for i, rank := range ranks(v.Cells) {
			if rank >= 0 {
				set(i, palette[rank%len(palette)], palette[rank%len(palette)], 3, "")
			}
		}
	}
}

func holds(x int64) bool { return x != 0 && x != trace.None }

// ranks numbers the distinct values from 0 in ascending order, and gives None −1.
func ranks(cells []int64) []int {
	distinct := slices.Compact(slices.Sorted(slices.Values(cells)))
	if len(distinct) > 0 && distinct[0] == trace.None {
		distinct = distinct[1:]
	}
	places := make([]int, len(cells))
	for i, x := range cells {
		places[i] = -1
		if x != trace.None {
			places[i], _ = slices.BinarySearch(distinct, x)
		}
	}
	return places
}
