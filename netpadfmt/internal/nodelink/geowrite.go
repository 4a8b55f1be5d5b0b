package nodelink

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// geoFrame says where a graph's vertices and bends lie in a GeoJSON file.
type geoFrame struct {
	place func(v int) drawn.Point // nil if they lie nowhere
	// locate places a point of the drawing. It is nil if the drawing is not a map of the places.
	locate  func(drawn.Point) drawn.Point
	onEarth bool
	used    []*graph.Column // the columns that the geometry holds
}

// WriteGeoJSON writes a Point for each vertex, and for each edge a LineString that names its source and target.
func WriteGeoJSON(out *codec.Output, g *graph.Graph) error {
	frame := frameOf(g)
	out.Text(`{"type": "FeatureCollection",`)
	if title := out.TakeTitle(); title != "" {
		out.Text(` "name": `, quote(title), ",")
	}
	if g.Directed {
		out.Text(` "directed": true,`)
	}
	if !frame.onEarth {
		out.Warn("not every vertex has a longitude and a latitude, so the file will not line up with a map")
		out.Text(` "crs": null,`)
	}
	out.Text(` "features": [`)

	vertexProperties := propertyWriter(out, codec.Except(&g.Vertices, frame.used...))
	for v := range g.NumVertices() {
		startFeature(out, v == 0)
		out.Text(`"id": `, quote(g.ID(v)), `, "properties": {`)
		vertexProperties(v, "")
		frame.writeGeometry(out, "Point", func() { writePosition(out, frame.place(v)) })
	}

	bends := drawn.BendPoints.In(&g.Edges)
	if frame.locate == nil {
		bends = nil
	}
	edgeProperties := propertyWriter(out, codec.Except(&g.Edges, bends), "source", "target")
	source, target := g.Ends()
	for e := range source {
		u, v := int(source[e]), int(target[e])
		startFeature(out, false)
		out.Text(`"properties": {"source": `, quote(g.ID(u)), `, "target": `, quote(g.ID(v)))
		edgeProperties(e, ", ")
		points, _ := drawn.ParsePoints(look.At(bends, e).String())
		frame.writeGeometry(out, "LineString", func() {
			writePosition(out.Text("["), frame.place(u))
			for _, p := range points {
				writePosition(out.Text(", "), frame.locate(p))
			}
			writePosition(out.Text(", "), frame.place(v))
			out.Text("]")
		})
	}
	out.Line("\n]}")
	return nil
}

func startFeature(out *codec.Output, first bool) {
	if !first {
		out.Text(",")
	}
	out.Line()
	out.Text(`{"type": "Feature", `)
}

// propertyWriter returns what writes a row's cells, the first after the separator that it is given.
func propertyWriter(out *codec.Output, columns []*graph.Column, reserved ...string) func(row int, separator string) {
	keys := out.Keys(columns, func(name string) string { return name }, reserved...)
	return func(row int, separator string) {
		for i, c := range columns {
			if c.Has(row) {
				writeValue(out.Text(separator, quote(keys[i]), ": "), c.At(row))
				separator = ", "
			}
		}
	}
}

// writeGeometry ends the properties and the feature.
func (f geoFrame) writeGeometry(out *codec.Output, kind string, writeCoordinates func()) {
	if f.place == nil {
		out.Text(`}, "geometry": null}`)
		return
	}
	out.Text(`}, "geometry": {"type": "`, kind, `", "coordinates": `)
	writeCoordinates()
	out.Text("}}")
}

func writePosition(out *codec.Output, p drawn.Point) {
	out.Text("[").Value(graph.FloatValue(p.X)).Text(", ").Value(graph.FloatValue(p.Y)).Text("]")
}

func frameOf(g *graph.Graph) geoFrame {
	x, y, drawnWhole := g.Positions()
	tooLarge := func(at float64) bool { return !codec.Finite(at * at) }
	drawnWhole = drawnWhole && !slices.ContainsFunc(x, tooLarge) && !slices.ContainsFunc(y, tooLarge)
	positions := []*graph.Column{g.Vertices.Column(drawn.X.Name), g.Vertices.Column(drawn.Y.Name)}
	longitude, latitude := look.Degrees(&g.Vertices)
	if look.Complete(longitude) == nil || look.Complete(latitude) == nil || !look.InDegrees(longitude, latitude) {
		if !drawnWhole {
			return geoFrame{}
		}
		upright := func(p drawn.Point) drawn.Point { return drawn.Point{X: p.X, Y: look.Flip(p.Y)} }
		place := func(v int) drawn.Point { return upright(drawn.Point{X: x[v], Y: y[v]}) }
		return geoFrame{place: place, locate: upright, used: positions}
	}

	east, north := longitude.Floats(), latitude.Floats()
	frame := geoFrame{onEarth: true, used: []*graph.Column{longitude, latitude}}
	frame.place = func(v int) drawn.Point { return drawn.Point{X: east[v], Y: north[v]} }
	if !drawnWhole {
		return frame
	}
	across, fitsAcross := linearMap(x, east)
	up, fitsUp := linearMap(y, north)
	if fitsAcross && fitsUp {
		frame.locate = func(p drawn.Point) drawn.Point { return drawn.Point{X: across(p.X), Y: up(p.Y)} }
		frame.used = append(frame.used, positions...)
	}
	return frame
}

// linearMap returns the function that takes each of from to its degrees, if one does, to seven decimals.
func linearMap(from, degrees []float64) (apply func(float64) float64, fits bool) {
	if len(from) == 0 {
		return nil, false
	}
	low, high := slices.Index(from, slices.Min(from)), slices.Index(from, slices.Max(from))
	span := degrees[high] - degrees[low]
	if span == 0 {
		return nil, false
	}
	apply = func(at float64) float64 {
		return math.Round((degrees[low]+span*(at-from[low])/(from[high]-from[low]))*1e7) / 1e7
	}
	for i, at := range from {
		if !(math.Abs(apply(at)-degrees[i]) <= 1e-4*math.Abs(span)+1e-7) {
			return nil, false
		}
	}
	return apply, true
}
