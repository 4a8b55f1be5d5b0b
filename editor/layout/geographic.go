package layout

import (
	"errors"
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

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
			places[v] = point{east, -north}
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
		found[i].x = math.Mod(found[i].x+360, 360)
	}
	west, east := bounds(found)
	straddles := east.x-west.x < 180 && high.x-low.x > 180
	squeeze := max(math.Cos((low.y+high.y)/2*math.Pi/180), 0.2)
	for v := range places {
		if straddles {
			places[v].x = math.Mod(places[v].x+360, 360)
		}
		places[v].x *= squeeze
	}

	length := medianEdge(g, places, known)
	if length == 0 {
		length = max(high.sub(low).length()/math.Sqrt(float64(len(found))), 1e-6)
	}
	// Vertices at one site are fanned out, so that each can be seen.
	sharing := map[point]int{}
	for v, site := range places {
		if known[v] {
			places[v] = site.times(1 / length).add(sunflower(sharing[site]).times(0.3))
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
