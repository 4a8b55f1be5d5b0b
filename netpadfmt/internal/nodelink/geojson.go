package nodelink

import (
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var geoSignature = codec.Pattern(
	`"type"\s*:\s*"(Feature|FeatureCollection|GeometryCollection|(Multi)?LineString)"|"geometry"\s*:\s*\{\s*"`)

// SniffGeoJSON reports whether a file starts as GeoJSON does, and not as a graph whose links have a geometry.
func SniffGeoJSON(head []byte) bool {
	found := geoSignature().FindIndex(head)
	return signature().Match(head) && found != nil && !graphKey().Match(head[:found[0]])
}

var graphKey = codec.Pattern(`"(nodes|links|edges|elements)"\s*:\s*[\[{]`)

// feature is one point or line of a GeoJSON file (RFC 7946), with the properties of the Feature that holds it.
type feature struct {
	line       int
	id         graph.Value
	properties int           // where they start, or -1
	places     []drawn.Point // as in the file, so y grows northwards; empty without a geometry
}

// geoFile holds the geometries of a GeoJSON file.
type geoFile struct {
	*document
	points, lines []feature
	rings         [][]drawn.Point
	heights       bool
}

// ReadGeoJSON reads points as vertices, lines as edges and polygons as a backdrop.
func ReadGeoJSON(in *codec.Input) (*graph.Graph, error) {
	d, err := load(in)
	if err != nil {
		return nil, err
	}
	f := &geoFile{document: d}
	root := d.skipGaps(0)
	if err := f.visit(root, feature{properties: -1}, 0); err != nil {
		return nil, err
	}
	members := d.members(root)
	in.Title = d.scalarAt(firstOf(members, "name")).String()
	if f.heights {
		in.Warn("the heights of the positions are not read")
	}
	return f.network(d.scalarAt(firstOf(members, "directed")) == graph.BoolValue(true), f.unitsOf(members))
}

// units says what a file's coordinates measure.
type units uint8

const (
	degrees   units = iota // the standard's, if they are in range
	projected              // such as metres
	drawing                // x and y as they are
)

// unitsOf reads the crs of GeoJSON's first edition, in which null means that there is none.
func (f *geoFile) unitsOf(members map[string]int) units {
	crs := firstOf(members, "crs")
	if crs < 0 {
		return degrees
	}
	if !f.isObject(crs) {
		return drawing
	}
	for _, inDegrees := range []string{"CRS84", "CRS83", "4326", "4269", "4258"} {
		if strings.Contains(f.compact(crs).String(), inDegrees) {
			return degrees
		}
	}
	return projected
}

// visit collects the geometries in a GeoJSON object, which belong to owner.
func (f *geoFile) visit(start int, owner feature, depth int) error {
	f.in.Line = f.lineAt(start)
	owner.line = f.in.Line
	if depth > codec.MaxNesting {
		return codec.TooDeep(owner.line)
	}
	members := f.members(start)
	coordinates := firstOf(members, "coordinates")
	each := func(list int, visit func(at int) error) error {
		if !f.isList(list) {
			return f.in.Errorf("write it as RFC 7946 says", "a list of features, geometries or positions is missing")
		}
		for _, at := range f.children(list) {
			if err := visit(at); err != nil {
				return err
			}
		}
		return nil
	}
	part := func(at int) error { return f.visit(at, owner, depth+1) }
	point := func(at int) error { return f.addPoint(at, owner) }
	line := func(at int) error { return f.addLine(at, owner) }
	polygon := func(at int) error { return each(at, f.addRing) }

	switch kind := f.scalarAt(firstOf(members, "type")).String(); kind {
	case "FeatureCollection":
		return each(firstOf(members, "features"), part)
	case "GeometryCollection":
		return each(firstOf(members, "geometries"), part)
	case "Feature":
		owner.id = f.scalarAt(firstOf(members, "id"))
		owner.properties = firstOf(members, "properties")
		if geometry := firstOf(members, "geometry"); f.isObject(geometry) {
			return part(geometry)
		}
		f.addUnplaced(owner)
		return nil
	case "Point":
		return point(coordinates)
	case "MultiPoint":
		return each(coordinates, point)
	case "LineString":
		return line(coordinates)
	case "MultiLineString":
		return each(coordinates, line)
	case "Polygon":
		return polygon(coordinates)
	case "MultiPolygon":
		return each(coordinates, polygon)
	default:
		return f.in.Errorf("export the layer as GeoJSON", "%.40q is not a type of GeoJSON object", kind)
	}
}

// addUnplaced takes a feature without a geometry for an edge if it names two ends, and otherwise for a vertex.
func (f *geoFile) addUnplaced(owner feature) {
	properties := f.members(owner.properties)
	if firstOf(properties, "source") >= 0 && firstOf(properties, "target") >= 0 && owner.id.Missing() {
		f.lines = append(f.lines, owner)
	} else {
		f.points = append(f.points, owner)
	}
}

func (f *geoFile) addPoint(at int, owner feature) error {
	place, err := f.position(at)
	owner.places = []drawn.Point{place}
	f.points = append(f.points, owner)
	return err
}

func (f *geoFile) addLine(at int, owner feature) (err error) {
	owner.places, err = f.positions(at)
	if err == nil && len(owner.places) < 2 {
		f.in.WarnOnce("lines of fewer than two positions, such as that on line %d, are left out", owner.line)
		return nil
	}
	f.lines = append(f.lines, owner)
	return err
}

func (f *geoFile) addRing(at int) error {
	ring, err := f.positions(at)
	f.rings = append(f.rings, ring)
	return err
}

func (f *geoFile) positions(list int) (places []drawn.Point, err error) {
	if !f.isList(list) {
		return nil, f.in.Errorf("write it as in [[2.35, 48.86], [4.83, 45.76]]", "a line is not a list of positions")
	}
	for _, at := range f.children(list) {
		place, err := f.position(at)
		if err != nil {
			return nil, err
		}
		places = append(places, place)
	}
	return places, nil
}

func (f *geoFile) position(list int) (drawn.Point, error) {
	numbers := make([]float64, 0, 3)
	if f.isList(list) {
		for _, at := range f.children(list) {
			v := f.scalarAt(at)
			if !drawn.X.Fits(v) || !codec.Finite(v.Float()*v.Float()) {
				break
			}
			numbers = append(numbers, v.Float())
		}
	}
	if len(numbers) < 2 {
		return drawn.Point{}, f.in.Errorf("write its longitude and latitude, as in [2.35, 48.86]",
			"a position is not two numbers")
	}
	f.heights = f.heights || len(numbers) > 2 && numbers[2] != 0
	return drawn.Point{X: numbers[0], Y: numbers[1]}, nil
}
