package backdrop

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/internal/drawn"
)

// object is any GeoJSON object (RFC 7946).
type object struct {
	Type        string          `json:"type"`
	Features    []object        `json:"features"`
	Geometry    *object         `json:"geometry"`
	Geometries  []object        `json:"geometries"`
	Coordinates json.RawMessage `json:"coordinates"`
}

type positions [][]float64

// readLines returns the lines and the polygons' rings of a GeoJSON file.
func readLines(text []byte) (lines [][]drawn.Point, err error) {
	var root object
	if err := json.Unmarshal(text, &root); err != nil {
		return nil, fmt.Errorf("it is not GeoJSON (%w)", err)
	}
	found, err := root.lines()
	if err != nil {
		return nil, fmt.Errorf("its coordinates do not suit their geometry (%w)", err)
	}
	for _, line := range found {
		points := make([]drawn.Point, len(line))
		for i, p := range line {
			if len(p) < 2 || math.Abs(p[0])+math.Abs(p[1]) > 1e15 {
				return nil, errors.New("a position is not a longitude and a latitude")
			}
			points[i] = drawn.Point{X: p[0], Y: p[1]}
		}
		if len(points) > 1 {
			lines = append(lines, points)
		}
	}
	if len(lines) == 0 {
		return nil, errors.New("it has no GeoJSON polygons or lines")
	}
	return lines, nil
}

func (o *object) lines() (lines []positions, err error) {
	switch {
	case o.Geometry != nil:
		return o.Geometry.lines()
	case o.Coordinates == nil:
	case o.Type == "LineString":
		lines = make([]positions, 1)
		err = json.Unmarshal(o.Coordinates, &lines[0])
	case o.Type == "MultiLineString" || o.Type == "Polygon":
		err = json.Unmarshal(o.Coordinates, &lines)
	case o.Type == "MultiPolygon":
		var polygons [][]positions
		err = json.Unmarshal(o.Coordinates, &polygons)
		for _, rings := range polygons {
			lines = append(lines, rings...)
		}
	}
	for _, part := range append(o.Features, o.Geometries...) {
		more, err := part.lines()
		if err != nil {
			return nil, err
		}
		lines = append(lines, more...)
	}
	return lines, err
}
