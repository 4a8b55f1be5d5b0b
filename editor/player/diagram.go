package player

import (
	"fmt"
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Diagram is the current step as rows of cells, or as an upright forest, or both.
type Diagram struct {
	draw.Diagram
	spots []Spot
	track draw.Rect // of the rows' scroll bar, if they have one
}

// Spot is a cell or a node of a diagram.
type Spot struct {
	Element draw.Element // the vertex or edge that it stands for, if any
	Tip     string
	area    draw.Rect
	member  member
}

// member is one of a set.
type member struct {
	on    string
	index int
}

// At returns the cell or node at a point.
func (d *Diagram) At(at draw.Point) (s Spot, found bool) {
	for _, s := range d.spots {
		if s.area.Contains(at) {
			return s, true
		}
	}
	return Spot{}, false
}

// HasDiagrams reports whether any step asks for rows or a forest.
func (p *Player) HasDiagrams() bool { return p.hasDiagrams }

// PointAt lights up a spot, both in the diagram and on the graph. The zero Spot is none.
func (p *Player) PointAt(s Spot) { p.pointed = s }

// drafting gathers one diagram.
type drafting struct {
	*Player
	inks
	Diagram
	overlay draw.Overlay
	drawn   []view // on the graph

	paper, rim color.NRGBA
}

const (
	diagramMargin = 8
	noteHeight    = 14
	smallText     = 10
)

// Diagram lays out the current step. What the overlay selects or hovers over is lit. A step that asks for nothing
// gets the variables that are drawn on the graph, as rows.
func (p *Player) Diagram(width, height float64, overlay draw.Overlay) *Diagram {
	d := &drafting{Player: p, inks: inksOf(p.theme), overlay: overlay, drawn: p.views()}
	d.paper = tint.Mix(p.theme.Background, p.theme.Edge, 0.08)
	d.rim = tint.Mix(p.theme.Background, p.theme.Edge, 0.55)
	d.Width, d.Height = width, height
	area := box(0, 0, width, height).Grown(-diagramMargin)
	if area.Width() < 100 || area.Height() < 30 {
		return &d.Diagram
	}
	area = d.writeNumbers(area)

	rows := d.askedRows()
	parent, wooded := d.forestVariable()
	switch {
	case wooded && len(rows) > 0:
		forRows, forForest := d.share(area, rows, parent)
		d.drawRows(rows, forRows)
		d.drawForest(parent, forForest)
	case wooded:
		d.drawForest(parent, area)
	case len(rows) > 0:
		d.drawRows(rows, area)
	default:
		d.drawRows(d.latestSet(), area)
	}
	return &d.Diagram
}

// share puts rows above a forest that is low enough, and beside one that is not.
func (d *drafting) share(area draw.Rect, rows []view, parent view) (forRows, forForest draw.Rect) {
	const lane, level = 15.5, 15
	forRows, forForest = area, area
	rowsHeight := lane * float64(len(d.withHeadings(d.lanesOf(rows)))+1)
	forestHeight := float64(level*(d.planForest(parent).height+1) + noteHeight)
	if rowsHeight+forestHeight <= area.Height() && !slices.ContainsFunc(d.step.Flows, isArrow) {
		forRows.Max.Y = area.Min.Y + rowsHeight - diagramMargin
		forForest.Min.Y = forRows.Max.Y + diagramMargin
	} else {
		forRows.Max.X = area.Centre().X - diagramMargin
		forForest.Min.X = area.Centre().X + diagramMargin
	}
	return forRows, forForest
}

// latestSet returns the variables drawn on the graph that share a set with the one shown last.
func (d *drafting) latestSet() []view {
	rows := slices.DeleteFunc(slices.Clone(d.drawn), func(v view) bool { return v.View == trace.To })
	if len(rows) == 0 {
		return nil
	}
	on := rows[len(rows)-1].On
	return slices.DeleteFunc(rows, func(v view) bool { return v.On != on })
}

func box(x, y, width, height float64) draw.Rect {
	return draw.Rect{Min: draw.Point{X: x, Y: y}, Max: draw.Point{X: x + width, Y: y + height}}
}

func textWidth(text string, size float64) float64 { return typeface.Font{Size: size}.Width(text) }

// variable returns the current step's variable with an ID, which the trace's reader has checked.
func (p *Player) variable(id string) view {
	i := slices.IndexFunc(p.step.Variables, func(v trace.Variable) bool { return v.ID == id })
	return p.locate(p.step.Variables[i])
}

// writeNumbers lists the control unit's numbers along the top, and returns the room that is left.
func (d *drafting) writeNumbers(area draw.Rect) draw.Rect {
	const size, gap = 12, 18
	x := area.Min.X
	for _, variable := range d.step.Variables {
		if variable.On != trace.ACU || len(variable.Cells) != 1 {
			continue
		}
		v := d.locate(variable)
		tile := draw.Tile{Text: v.Name + " = " + d.text(v, v.Cells[0]), Size: size, Ink: d.theme.Text, AtLeft: true}
		if v.changed(0) {
			tile.Ink = d.fresh
		}
		tile.Rect = box(x, area.Min.Y-2, textWidth(tile.Text, size)+2, noteHeight)
		x = tile.Max.X + gap
		if tile.Max.X <= area.Max.X {
			d.Tiles = append(d.Tiles, tile)
		}
	}
	if x > area.Min.X {
		area.Min.Y += noteHeight
	}
	return area
}

// note writes a few quiet words.
func (d *drafting) note(text string, area draw.Rect) {
	d.Tiles = append(d.Tiles, draw.Tile{Rect: area, Text: text, Size: smallText, Ink: d.theme.Faint, AtLeft: true})
}

// elementOf returns the vertex or edge that member i of v's set stands for.
func (p *Player) elementOf(v view, i int) draw.Element {
	switch {
	case v.site == onEdges:
		return draw.Element{Part: netpadfmt.Edges, Index: i}
	case v.edges != nil && v.edges[i] >= 0 && v.edges[i] < int64(p.File.Graph.NumEdges()):
		return draw.Element{Part: netpadfmt.Edges, Index: int(v.edges[i])}
	case v.site == alongArcs:
		if e, found := p.edgeBetween(v.from[i], v.to[i]); found {
			return draw.Element{Part: netpadfmt.Edges, Index: e}
		}
	case v.site == atVertices:
		if vertex, ok := p.vertex(v, i); ok {
			return draw.Element{Part: netpadfmt.Vertices, Index: vertex}
		}
	}
	return draw.Element{}
}

func (p *Player) edgeBetween(a, b int64) (edge int, found bool) {
	if !p.isVertex(a) {
		return 0, false
	}
	if p.adjacency == nil {
		p.adjacency = p.File.Graph.Adjacency()
	}
	neighbours, edges := p.adjacency.At(int(a))
	if i := slices.Index(neighbours, int32(b)); i >= 0 && p.isVertex(b) {
		return int(edges[i]), true
	}
	return 0, false
}

func (d *drafting) selected(e draw.Element) bool {
	mask := d.overlay.SelectedVertices
	if e.Part == netpadfmt.Edges {
		mask = d.overlay.SelectedEdges
	}
	return e.Part != "" && e.Index < len(mask) && mask[e.Index]
}

// lit reports whether member i is under the pointer, here or on the graph, or is selected.
func (d *drafting) lit(v view, i int) bool {
	e := d.elementOf(v, i)
	return d.pointed.member == member{v.On, i} || e.Part != "" && e == d.overlay.Hover || d.selected(e)
}

// addSpot adds the tile of member i, which answers the pointer and glows when it is lit.
func (d *drafting) addSpot(tile draw.Tile, v view, i int, tip string) {
	if d.lit(v, i) {
		glow := draw.Tile{Rect: tile.Grown(2.5), Corner: tile.Corner + 2.5, Fill: d.theme.Selection()}
		d.Tiles = append(d.Tiles, glow)
	}
	d.Tiles = append(d.Tiles, tile)
	d.spots = append(d.spots, Spot{d.elementOf(v, i), tip, tile.Grown(1), member{v.On, i}})
}

// tip says what a cell holds.
func (d *drafting) tip(v view, i int, x int64) string {
	if v.View == trace.From {
		return fmt.Sprintf("%s holds %s at place %d", v.Name, d.text(v, x), i)
	}
	return fmt.Sprintf("%s of %s is %s", v.Name, d.memberName(v, int64(i)), d.text(v, x))
}

// drawnOn returns the view of a kind that is drawn on the graph for v's set.
func (d *drafting) drawnOn(v view, kinds ...trace.View) (other view, found bool) {
	i := slices.IndexFunc(d.drawn, func(w view) bool { return w.On == v.On && slices.Contains(kinds, w.View) })
	if i < 0 {
		return view{}, false
	}
	return d.drawn[i], true
}

// fade greys the tile of member i if that is faded on the graph.
func (d *drafting) fade(tile *draw.Tile, v view, i int) {
	if live, found := d.drawnOn(v, trace.Live); found && !holds(live.Cells[i]) {
		tile.Fill = d.theme.Background
		tile.Rim = tint.Mix(d.theme.Background, d.rim, 0.5)
		tile.Ink = tint.Mix(d.theme.Background, d.theme.Faint, 0.7)
	}
}
