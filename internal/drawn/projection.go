package drawn

import (
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// Projection says where an equirectangular map has each longitude and latitude. The zero value is no map.
type Projection struct {
	// X and Y are the place of 0° N 0° E.
	X float64 `yaml:"x"`
	Y float64 `yaml:"y"`

	// East and North are the lengths of a degree.
	East  float64 `yaml:"east"`
	North float64 `yaml:"north"`

	// Wraps says that the map straddles the date line, so that western longitudes lie to the right of it.
	Wraps bool `yaml:"wraps,omitempty"`
}

// Usable reports whether p is a map, of a size that can be drawn.
func (p Projection) Usable() bool {
	return p.East > 0 && p.North != 0 && math.Abs(p.X)+math.Abs(p.Y)+p.East+math.Abs(p.North) < 1e12
}

// At returns the place of a longitude and a latitude.
func (p Projection) At(longitude, latitude float64) Point {
	if p.Wraps && longitude < 0 {
		longitude += 360
	}
	return Point{p.X + p.East*longitude, p.Y - p.North*latitude}
}

// Degrees returns the columns that hold longitudes and latitudes, or nil for one that the table lacks.
func Degrees(t *graph.Table) (longitude, latitude *graph.Column) {
	return named(t, "longitude", "lon", "lng", "long"), named(t, "latitude", "lat")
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
