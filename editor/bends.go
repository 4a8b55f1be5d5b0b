package editor

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// The values of line_style.
const straight, curved = "straight", "curved"

func parseBends(cell graph.Value) (bends []draw.Point) {
	points, _ := drawn.ParsePoints(cell.String())
	for _, p := range points {
		bends = append(bends, draw.Point(p))
	}
	return bends
}

func formatBends(bends []draw.Point) graph.Value {
	points := make([]drawn.Point, len(bends))
	for i, p := range bends {
		points[i] = drawn.Point(p)
	}
	return graph.TextValue(drawn.FormatPoints(points))
}

func (d *Document) bendsOf(e int) []draw.Point {
	return parseBends(d.drawnCell(netpadfmt.Edges, e, drawn.BendPoints))
}

func (d *Document) endsOf(e int) (u, v int) {
	source, target := d.Graph().Ends()
	return int(source[e]), int(target[e])
}

// bowOf returns the middle of an edge that bows by its bend cell.
func (d *Document) bowOf(e int) (apex draw.Point, bowed bool) {
	u, v := d.endsOf(e)
	bow := d.drawnCell(netpadfmt.Edges, e, drawn.Bend)
	if u == v || bow.Missing() || bow.Float() == 0 || len(d.bendsOf(e)) > 0 {
		return apex, false
	}
	from, to := d.position(u), d.position(v)
	return snap(from.Towards(to, 0.5).Add(to.Sub(from).Unit().Right().Times(bow.Float())), d.grain()), true
}

// bowsToCorners turns each bow into a bend point.
func (d *Document) bowsToCorners(edges []int32) (edits []edit) {
	var bowed []int32
	for _, e := range edges {
		if apex, isBowed := d.bowOf(int(e)); isBowed {
			cell := formatBends([]draw.Point{apex})
			edits = append(edits, later(func() []edit {
				return d.fill(netpadfmt.Edges, []int32{e}, drawn.BendPoints.Name, cell)
			}))
			bowed = append(bowed, e)
		}
	}
	if len(bowed) == 0 {
		return nil
	}
	unbow := d.setDrawn(netpadfmt.Edges, bowed, drawn.Bend, graph.Value{})
	return []edit{d.claim(netpadfmt.Edges, drawn.BendPoints), batch(edits), unbow}
}

// Straighten takes the bends out of the selected edges.
func (d *Document) Straighten() {
	if edits := d.unbend(d.selection.Edges); len(edits) > 0 {
		d.do("Straighten", edits...)
	}
}

// unbend returns the edits, if any are needed, that straighten the edges.
func (d *Document) unbend(edges []int32) []edit {
	return append(
		d.setDrawn(netpadfmt.Edges, edges, drawn.Bend, graph.Value{})(),
		d.setDrawn(netpadfmt.Edges, edges, drawn.BendPoints, graph.Value{})()...)
}

func (d *Document) removeBend(e, step int) {
	rest := formatBends(slices.Delete(d.bendsOf(e), step, step+1))
	d.do("Remove bend point", d.setDrawn(netpadfmt.Edges, []int32{int32(e)}, drawn.BendPoints, rest))
}

// turnsLoop reports whether a drag on an edge turns it, as it does a loop that has no more than a tip.
func (d *Document) turnsLoop(e int) bool {
	u, v := d.endsOf(e)
	return u == v && len(d.bendsOf(e)) < 2
}

// takesCorners reports whether an edge's first bend is a corner, as between the boxes of a chart, and not a bow.
func (d *Document) takesCorners(e int) bool {
	isBox := func(v int) bool {
		shape := d.drawnCell(netpadfmt.Vertices, v, drawn.Shape).String()
		wide := !d.drawnCell(netpadfmt.Vertices, v, drawn.BoxWidth).Missing()
		fitted := d.drawnCell(netpadfmt.Vertices, v, drawn.FitLabel).Bool()
		return (shape == "square" || shape == "rounded") && (wide || fitted)
	}
	if style := d.drawnCell(netpadfmt.Edges, e, drawn.LineStyle); !style.Missing() {
		return style.String() == straight
	}
	u, v := d.endsOf(e)
	return isBox(u) && isBox(v)
}

// shapeEdge starts a drag on an edge. The first bows it, and so does any on the middle of its bow.
func (p *Pointer) shapeEdge(h *hold) *drag {
	d, e := p.doc, h.on.Index
	d.SelectRows(netpadfmt.Edges, int32(e))
	bends := d.bendsOf(e)
	grabbed := d.View().ToGraph(h.At)
	u, v := d.endsOf(e)
	step := d.legNear(e, bends, grabbed)
	chord := d.position(v).Sub(d.position(u))
	apex, bowed := d.bowOf(e)
	// A point of an edge that was not selected has no handle, but is meant all the same.
	near := slices.IndexFunc(bends, func(b draw.Point) bool { return distance(b, grabbed)*d.View().Zoom < 8 })
	switch {
	case d.turnsLoop(e):
		return p.turnLoop(e)
	case near >= 0:
		return p.moveBend("Move bend point", e, bends, near)
	case len(bends) > 0 || !bowed && d.takesCorners(e):
		return p.moveBend("Add bend point", e, slices.Insert(bends, step, grabbed), step)
	case !bowed || math.Abs(grabbed.Sub(apex).Dot(chord)) < 0.15*chord.Dot(chord):
		return p.bow(e)
	}
	step = 0
	if grabbed.Sub(apex).Dot(chord) > 0 {
		step = 1
	}
	curve := d.setDrawn(netpadfmt.Edges, []int32{int32(e)}, drawn.LineStyle, graph.TextValue(curved))
	return p.moveBend("Add bend point", e, slices.Insert([]draw.Point{apex}, step, grabbed), step, curve)
}

// legNear returns how many of its bend points an edge has passed where it comes nearest to p.
func (d *Document) legNear(e int, bends []draw.Point, p draw.Point) (leg int) {
	u, v := d.endsOf(e)
	line := slices.Concat([]draw.Point{d.position(u)}, bends, []draw.Point{d.position(v)})
	least := math.Inf(1)
	for i, from := range line[:len(line)-1] {
		way := line[i+1].Sub(from)
		along := min(max(p.Sub(from).Dot(way)/way.Dot(way), 0), 1)
		if miss := distance(from.Towards(line[i+1], along), p); miss < least {
			leg, least = i, miss
		}
	}
	return leg
}

func (p *Pointer) bow(e int) *drag {
	d, rows := p.doc, []int32{int32(e)}
	scene := d.Scene()
	reshape := d.reshaper("Bend edge", reshaping{edges: rows}, d.claim(netpadfmt.Edges, drawn.Bend))
	return &drag{hint: "Release to leave the edge bent. Esc puts it back.", move: func(to draw.Point) {
		bend := graph.FloatValue(scene.BendThrough(e, p.Place(to)))
		reshape(func() []edit { return d.fill(netpadfmt.Edges, rows, drawn.Bend.Name, bend) })
	}}
}

// bendSetter returns the function by which a drag gives an edge its bend points, in place of any bow.
func (d *Document) bendSetter(name string, e int, first ...edit) func(bends ...draw.Point) {
	rows := []int32{int32(e)}
	unbow := d.setDrawn(netpadfmt.Edges, rows, drawn.Bend, graph.Value{})
	reshape := d.reshaper(name, reshaping{edges: rows}, batch(first), unbow, d.claim(netpadfmt.Edges, drawn.BendPoints))
	return func(bends ...draw.Point) {
		reshape(func() []edit { return d.fill(netpadfmt.Edges, rows, drawn.BendPoints.Name, formatBends(bends)) })
	}
}

func (p *Pointer) moveBend(name string, e int, bends []draw.Point, step int, first ...edit) *drag {
	d := p.doc
	set := d.bendSetter(name, e, first...)
	u, v := d.endsOf(e)
	marks := slices.Concat(bends[:step], bends[step+1:], []draw.Point{d.position(u), d.position(v)})
	return &drag{hint: "Release to leave the bend point here. Esc puts it back.", move: func(to draw.Point) {
		bends[step] = p.guided(d.View().ToGraph(to), marks)
		set(bends...)
	}}
}

// turnLoop has a loop's tip follow the pointer, outside its vertex, and clicks into the eight main directions.
func (p *Pointer) turnLoop(e int) *drag {
	const eighth, slack, shortest = math.Pi / 4, 0.1, 14
	d := p.doc
	set := d.bendSetter("Turn loop", e)
	v, _ := d.endsOf(e)
	root := d.position(v)
	body, _ := d.Scene().Place(d.View(), pick.Target{Kind: pick.Vertex, Index: v})
	return &drag{hint: "Release to leave the loop here. Esc puts it back.", move: func(to draw.Point) {
		way := d.View().ToGraph(to).Sub(root)
		angle := math.Atan2(way.Y, way.X)
		if main := math.Round(angle/eighth) * eighth; math.Abs(main-angle) < slack {
			angle = main
		}
		sin, cos := math.Sincos(angle)
		rim := math.Hypot(cos*body.Width(), sin*body.Height()) / 2
		reach := max(way.Length(), (rim+shortest)/d.View().Zoom)
		set(tidy(root.Add(snap(draw.Point{X: cos, Y: sin}.Times(reach), d.grain()))))
	}}
}
