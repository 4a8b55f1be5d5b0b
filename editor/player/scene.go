package player

import (
	"fmt"
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// inks are the player's colours in a theme. Whatever the current step changed is drawn in fresh.
type inks struct {
	fresh, pointer, tag, tour, bold, filled, arc, faded, fadedVertex, ghost color.NRGBA
}

func inksOf(t draw.Theme) inks {
	return inks{
		fresh:       t.Highlights[0],
		pointer:     t.Highlights[1],
		bold:        t.Highlights[2],
		tour:        t.Highlights[3],
		tag:         t.Faint,
		arc:         t.Edge,
		filled:      tint.Mix(t.Background, draw.Palette[1], 0.62),
		faded:       tint.Mix(t.Background, t.Edge, 0.8),
		fadedVertex: tint.Mix(t.Background, t.Edge, 0.12),
		ghost:       tint.Mix(t.Background, t.Highlights[1], 0.4),
	}
}

// Follow draws the steps with g's positions, labels, boxes and bends, and in a theme. g must have as many
// vertices and edges as the recording's graph. Call it again when either changes.
func (p *Player) Follow(g *graph.Graph, theme draw.Theme) {
	p.followed = g
	p.theme = theme
	p.scene = nil
}

// Moved is a quicker Follow for when only the positions have changed.
func (p *Player) Moved() {
	if x, y, complete := p.followed.Positions(); complete && p.scene != nil {
		p.scene = p.scene.WithPositions(x, y)
	}
}

// Scene returns the graph as the current step colours it. Its arrows and numbers are in [Player.Overlay].
func (p *Player) Scene() *draw.Scene {
	if p.scene != nil {
		return p.scene
	}
	g := p.bareGraph()
	paint := painter{
		inks:     inksOf(p.theme),
		vertices: make([]string, g.NumVertices()),
		edges:    make([]string, g.NumEdges()),
		dashes:   make([]string, g.NumEdges()),
		widths:   make([]float64, g.NumEdges()),
	}
	for _, v := range p.views() {
		p.colour(&paint, v)
		if v.coversWeights() {
			g.Edges.Remove(drawn.Weight.Name)
		}
		g.Directed = g.Directed && v.View != trace.Arrow && v.site != alongArcs
	}
	g.Vertices.Put(graph.TextColumn(drawn.Color.Name, paint.vertices))
	g.Edges.Put(graph.TextColumn(drawn.EdgeColor.Name, paint.edges))
	g.Edges.Put(graph.TextColumn(drawn.Dash.Name, paint.dashes))
	g.Edges.Put(graph.FloatColumn(drawn.Width.Name, paint.widths))
	p.scene = draw.NewScene(&netpadfmt.File{Graph: g, Drawing: drawn.Drawing{Math: p.File.Drawing.Math}}, p.theme)
	p.vertexInks, p.edgeInks = paint.vertices, paint.edges
	return p.scene
}

// bareGraph returns the recording's graph with its ids, and with only the columns that every step shows.
func (p *Player) bareGraph() *graph.Graph {
	source, target := p.File.Graph.Ends()
	g := new(*p.File.Graph)
	blank := graph.New(g.NumVertices(), source, target)
	g.Vertices, g.Edges = blank.Vertices, blank.Edges
	copyColumns(&g.Vertices, &p.followed.Vertices, drawn.X, drawn.Y, drawn.Label, drawn.LabelSide, drawn.LabelSize)
	boxed := copyColumns(&g.Vertices, &p.followed.Vertices, drawn.BoxWidth, drawn.BoxHeight, drawn.FitLabel)
	if boxed {
		copyColumns(&g.Vertices, &p.followed.Vertices, drawn.Shape)
	}
	copyColumns(&g.Edges, &p.followed.Edges, drawn.Bend, drawn.BendPoints, drawn.LineStyle)
	copyColumns(&g.Edges, &p.File.Graph.Edges, drawn.Column{Name: graph.DirectedColumn})
	if p.Weights {
		copyColumns(&g.Edges, &p.followed.Edges, drawn.Weight)
	}
	return g
}

// Fit returns the view of the given size that shows the whole graph, below the key and what is drawn above a root.
func (p *Player) Fit(width, height float64) draw.View {
	headroom, side := min(64, height/6), min(14, width/4)
	view := p.Scene().Fit(width-2*side, height-headroom)
	view.Origin = view.Origin.Sub(draw.Point{X: side, Y: headroom}.Times(1 / view.Zoom))
	view.Width, view.Height = width, height
	return view
}

func copyColumns(to, from *graph.Table, columns ...drawn.Column) (found bool) {
	for _, column := range columns {
		if c := from.Column(column.Name); c != nil {
			to.Put(c)
			found = true
		}
	}
	return found
}

// painter holds the style columns of a step's graph.
type painter struct {
	inks
	vertices, edges, dashes []string
	widths                  []float64
}

// dashed is the place of the dashed line among the dash column's choices.
const dashed = 1

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// colour applies a view that changes the look of the vertices or edges themselves.
// Fading yields to any other view, so that a forest edge stays bold after it has stopped being live.
func (p *Player) colour(paint *painter, v view) {
	if v.site == alongArcs || v.ringed {
		return
	}
	set := func(i int, vertexInk, edgeInk string, width float64, dash string) {
		overrules := v.View != trace.Live
		if v.site == onEdges {
			if overrules || paint.edges[i] == "" {
				paint.edges[i] = edgeInk
				paint.widths[i] = width
				paint.dashes[i] = dash
			}
		} else if at, ok := p.vertex(v, i); ok && (overrules || paint.vertices[at] == "") {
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
				set(i, vertex, edge, 1.2, drawn.Dash.Choices[dashed])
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
