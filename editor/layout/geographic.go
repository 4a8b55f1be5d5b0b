package layout

import (
	"errors"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// drawMap keeps the map's scale and its sites, and moves only the boxes that overlap.
func drawMap(t *task) error {
	sub, _ := t.subgraph()
	if b := t.file.Drawing.Backdrop; b != nil && b.Projection.Usable() {
		return drawOnBackdrop(t, sub, b.Projection)
	}
	drawing, err := geographic(&job{ctx: t.ctx, graph: sub, seed: t.options.Seed})
	if err != nil {
		return err
	}
	for v := range drawing {
		drawing[v] = drawing[v].Times(t.scale)
	}
	t.set(drawing, t.anchor(drawing))
	t.clearMap()
	return nil
}

func (t *task) clearMap() {
	if !t.plain() {
		unit := t.scale / edgeLength
		t.clearOverlaps(t.diagram(t.graph, unit), boxGap*unit)
	}
}

// drawOnBackdrop puts the chosen vertices where the backdrop has their sites. One that is there already keeps
// every digit, and so its edges keep their bends.
func drawOnBackdrop(t *task, sub *graph.Graph, projection drawn.Projection) error {
	places, known, err := sitesOf(sub)
	if err != nil {
		return err
	}
	for v, site := range places {
		places[v] = point(projection.At(site.X, -site.Y))
	}
	j := &job{ctx: t.ctx, graph: sub, seed: t.options.Seed}
	if err := j.settleSites(places, known, t.scale); err != nil {
		return err
	}
	for i, v := range t.chosen {
		place := places[i].Times(t.scale)
		there := t.known[v] && place.Sub(t.old[v]).Length() < t.scale/1000
		if !there && (t.fixed == nil || !t.fixed[v]) {
			t.places[v] = place
		}
	}
	t.clearMap()
	return nil
}

// sitesOf returns each vertex's longitude and negated latitude, and which vertices have them.
func sitesOf(g *graph.Graph) (places []point, known []bool, err error) {
	longitude, latitude := drawn.Degrees(&g.Vertices)
	if latitude == nil || longitude == nil {
		return nil, nil, errors.New("the vertices have no latitude and longitude; " +
			"add columns with those names, or lat and lon, in degrees")
	}
	places = make([]point, g.NumVertices())
	known = make([]bool, g.NumVertices())
	for v := range places {
		north, hasNorth := numberAt(latitude, v)
		east, hasEast := numberAt(longitude, v)
		known[v] = hasNorth && hasEast && math.Abs(north) <= 90 && math.Abs(east) <= 360
		if known[v] {
			places[v] = plane.Pt(east, -north)
		}
	}
	if !slices.Contains(known, true) {
		return nil, nil, errors.New("no vertex has a usable latitude and longitude; " +
			"give them in decimal degrees, such as 51.5 and -0.13")
	}
	return places, known, nil
}

// geographic is an equirectangular map, true to scale at the middle latitude.
func geographic(j *job) ([]point, error) {
	g := j.graph
	places, known, err := sitesOf(g)
	if err != nil {
		return nil, err
	}
	var found []point
	for v, site := range places {
		if known[v] {
			found = append(found, site)
		}
	}

	// A network that straddles the date line is drawn in one piece.
	low, high := bounds(found)
	for i := range found {
		found[i].X = math.Mod(found[i].X+360, 360)
	}
	west, east := bounds(found)
	straddles := east.X-west.X < 180 && high.X-low.X > 180
	squeeze := max(math.Cos((low.Y+high.Y)/2*math.Pi/180), 0.2)
	for v := range places {
		if straddles {
			places[v].X = math.Mod(places[v].X+360, 360)
		}
		places[v].X *= squeeze
	}

	length := medianEdge(g, places, known)
	if length == 0 {
		length = max(high.Sub(low).Length()/math.Sqrt(float64(len(found))), 1e-6)
	}
	return places, j.settleSites(places, known, length)
}

// settleSites divides the known places by an edge's length, and finds the others. Vertices at one site are fanned
// out, so that each can be seen.
func (j *job) settleSites(places []point, known []bool, length float64) error {
	sharing := map[point]int{}
	for v, site := range places {
		if known[v] {
			places[v] = site.Times(1 / length).Add(plane.Sunflower(sharing[site]).Times(0.3))
			sharing[site]++
		}
	}
	return j.placeRest(places, known)
}

// numberAt reads a cell as a finite number, even from a text column. The column may be nil.
func numberAt(c *graph.Column, row int) (x float64, ok bool) {
	if c == nil || c.Kind() == graph.Bool {
		return 0, false
	}
	v := c.At(row)
	if c.Kind() == graph.Text {
		v, _ = graph.ParseValue(graph.Float, v.String())
	}
	return v.Float(), !v.Missing() && math.Abs(v.Float()) <= math.MaxFloat64
}
