package backdrop

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// site is a vertex's place on the earth, and in the drawing.
type site struct{ place, at drawn.Point }

// InDegrees reports whether the source is a map whose coordinates can be longitudes and latitudes.
func (s *Source) InDegrees() bool { return s.IsMap() && boxOf(s.lines).inDegrees() }

// LinedUp returns the map as a backdrop on which the vertices lie at their places. It returns nil unless their
// positions follow from their longitudes and latitudes, or eastings and northings, or are those themselves.
func (s *Source) LinedUp(g *graph.Graph) *drawn.Backdrop {
	x, y, complete := g.Positions()
	if !s.IsMap() || !complete || len(x) == 0 {
		return nil
	}
	inDegrees := s.InDegrees()
	east, north := drawn.Degrees(&g.Vertices)
	if !inDegrees {
		east, north = g.Vertices.Column("easting"), g.Vertices.Column("northing")
	}
	if east == nil || north == nil {
		return s.asItIs(x, y)
	}
	var sites []site
	for v := range x {
		e, errEast := graph.ParseValue(graph.Float, east.At(v).String())
		n, errNorth := graph.ParseValue(graph.Float, north.At(v).String())
		if errEast == nil && errNorth == nil && drawn.X.Fits(e) && drawn.X.Fits(n) && !e.Missing() && !n.Missing() {
			sites = append(sites, site{drawn.Point{X: e.Float(), Y: n.Float()}, drawn.Point{X: x[v], Y: y[v]}})
		}
	}
	var best drawn.Projection
	most := 2 * len(sites) / 3
	for _, wraps := range []bool{false, inDegrees} {
		if p, agreeing := fit(sites, wraps, inDegrees); agreeing > most {
			best, most = p, agreeing
		}
	}
	if !best.Usable() {
		return nil
	}
	return s.projected(best, inDegrees)
}

// asItIs takes x and y for the map's own coordinates, with north up or down, if the vertices then lie on it.
func (s *Source) asItIs(x, y []float64) *drawn.Backdrop {
	for _, north := range []float64{1, -1} {
		places := make([]drawn.Point, len(x))
		for v := range places {
			places[v] = drawn.Point{X: x[v], Y: -north * y[v]}
		}
		if boxOf(s.lines).holds(boxOf([][]drawn.Point{places})) {
			return s.projected(drawn.Projection{East: 1, North: north}, false)
		}
	}
	return nil
}

// fit returns the projection that most of the sites follow, and how many do. Medians, as in the Theil–Sen estimator,
// keep vertices that were moved by hand from pulling it askew.
func fit(sites []site, wraps, inDegrees bool) (p drawn.Projection, agreeing int) {
	if len(sites) == 0 {
		return p, 0
	}
	flat := drawn.Projection{East: 1, North: 1, Wraps: wraps}
	across, down := make([]drawn.Point, len(sites)), make([]drawn.Point, len(sites))
	ats := make([]drawn.Point, len(sites))
	for i, s := range sites {
		plain := flat.At(s.place.X, s.place.Y)
		across[i], down[i] = drawn.Point{X: plain.X, Y: s.at.X}, drawn.Point{X: plain.Y, Y: s.at.Y}
		ats[i] = s.at
	}
	p = drawn.Projection{East: medianSlope(across), North: medianSlope(down), Wraps: wraps}
	narrowing := 1.0
	if inDegrees {
		narrowing = narrowingAt(sites[0].place.Y)
	}
	p.East = cmp.Or(p.East, p.North*narrowing) // all the sites may lie on one meridian, or one parallel
	p.North = cmp.Or(p.North, p.East/narrowing)
	p.X, p.Y = medianOffset(across, p.East), medianOffset(down, p.North)

	if ratio := p.East / math.Abs(p.North); !p.Usable() || ratio < 0.15 || ratio > 1.1 {
		return p, 0 // no map has such proportions
	}
	extent := boxOf([][]drawn.Point{ats})
	slack := 0.02 * max(extent.width(), extent.height())
	for _, s := range sites {
		if at := p.At(s.place.X, s.place.Y); math.Hypot(at.X-s.at.X, at.Y-s.at.Y) <= slack {
			agreeing++
		}
	}
	return p, agreeing
}

// medianSlope looks at all pairs among some hundreds of the points. It is 0 if they share one X.
func medianSlope(points []drawn.Point) float64 {
	const most = 300
	stride := len(points)/most + 1
	var slopes []float64
	for i := 0; i < len(points); i += stride {
		for k := 0; k < i; k += stride {
			if run := points[i].X - points[k].X; run != 0 {
				slopes = append(slopes, (points[i].Y-points[k].Y)/run)
			}
		}
	}
	return median(slopes)
}

func medianOffset(points []drawn.Point, slope float64) float64 {
	offsets := make([]float64, len(points))
	for i, p := range points {
		offsets[i] = p.Y - slope*p.X
	}
	return median(offsets)
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// narrowingAt returns how much shorter a degree of longitude is than one of latitude.
func narrowingAt(latitude float64) float64 { return max(math.Cos(latitude*math.Pi/180), 0.2) }
