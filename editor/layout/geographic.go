package layout

import (
	"errors"
	"math"
	"strings"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
)

// drawMap keeps the map's scale and its sites, and moves only the boxes that overlap.
func drawMap(t *task) error {
	sub, _ := t.subgraph()
	drawing, err := geographic(&job{ctx: t.ctx, graph: sub, seed: t.options.Seed})
	if err != nil {
		return err
	}
	for v := range drawing {
		drawing[v] = drawing[v].Times(t.scale)
	}
	t.set(drawing, t.anchor(drawing))
	if !t.plain() {
		unit := t.scale / edgeLength
		t.clearOverlaps(t.diagram(t.graph, unit), boxGap*unit)
	}
	return nil
}

// geographic is an equirectangular map, true to scale at the middle latitude.
func geographic(j *job) ([]point, error) {
	g := j.graph
	latitude := named(&g.Vertices, "latitude", "lat")
	longitude := named(&g.Vertices, "longitude", "lon", "lng", "long")
	if latitude == nil || longitude == nil {
		return nil, errors.New("the vertices have no latitude and longitude; " +
			"add columns with those names, or lat and lon, in degrees")
	}
	places := make([]point, g.NumVertices())
	known := make([]bool, g.NumVertices())
	var found []point
	for v := range places {
		north, hasNorth := numberAt(latitude, v)
		east, hasEast := numberAt(longitude, v)
		known[v] = hasNorth && hasEast && math.Abs(north) <= 90 && math.Abs(east) <= 360
		if known[v] {
			places[v] = plane.Pt(east, -north)
			found = append(found, places[v])
		}
	}
	if len(found) == 0 {
		return nil, errors.New("no vertex has a usable latitude and longitude; " +
			"give them in decimal degrees, such as 51.5 and -0.13")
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
	// Vertices at one site are fanned out, so that each can be seen.
	sharing := map[point]int{}
	for v, site := range places {
		if known[v] {
			places[v] = site.Times(1 / length).Add(plane.Sunflower(sharing[site]).Times(0.3))
			sharing[site]++
		}
	}
	return places, j.placeRest(places, known)
}

// named returns the first column with one of the names, in any case.
func named(t *graph.Table, names ...string) *graph.Column {
	columns := t.Columns()
	for _, name := range names {
		for _, c := range columns {
			if strings.EqualFold(c.Name(), name) {
				return c
			}
		}
	}
	return nil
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
