package look

import (
	"math"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Adopt renames the columns that are drawn ones in another case, such as Weight and Label.
// A graph without x and y gets them from NetworkX's pos, or as a map from its longitudes and latitudes.
func Adopt(g *graph.Graph) {
	adopt(&g.Vertices, drawn.Vertices)
	adopt(&g.Edges, drawn.Edges)
	AdoptFlags(g)
	placed := false
	for _, name := range []string{drawn.X.Name, drawn.Y.Name} {
		c := g.Vertices.Column(name)
		placed = placed || c != nil
		if c != nil && c.Kind() == graph.Int {
			g.Vertices.Put(Mapped(c, func(at float64) float64 { return at }))
		}
	}
	if !placed && !placeByPos(g) {
		placeOnMap(g)
	}
}

func adopt(t *graph.Table, known drawn.Table) {
	for _, wanted := range known {
		for _, c := range t.Columns() {
			if wanted.AnyCase && t.Column(wanted.Name) == nil && strings.EqualFold(c.Name(), wanted.Name) {
				Rename(t, c, wanted.Name)
			}
		}
	}
}

// AdoptFlags makes truth values of the drawn columns that hold them as 0s and 1s.
func AdoptFlags(g *graph.Graph) {
	for t, known := range map[*graph.Table]drawn.Table{&g.Vertices: drawn.Vertices, &g.Edges: drawn.Edges} {
		for _, wanted := range known {
			if wanted.Type != drawn.Flag {
				continue
			}
			if flags := Flags(t.Column(wanted.Name)); flags != nil {
				t.Put(flags)
			}
		}
	}
}

// Flags returns a column of 0s and 1s, as GML writes them, as truth values. For any other, or nil, it returns nil.
func Flags(c *graph.Column) *graph.Column {
	if c == nil || c.Kind() != graph.Int {
		return nil
	}
	flags := graph.NewColumn(c.Name(), graph.Bool, c.Len())
	for row, n := range c.Ints() {
		if n != 0 && n != 1 {
			return nil
		}
		if c.Has(row) {
			flags.Set(row, graph.BoolValue(n == 1))
		}
	}
	return flags
}

// numeric returns a column of numbers that has one of the names, in any case, and at least half of its cells.
func numeric(t *graph.Table, names ...string) *graph.Column {
	for _, c := range t.Columns() {
		for _, name := range names {
			if IsNumber(c.Kind()) && strings.EqualFold(c.Name(), name) && halfFull(c) {
				return FiniteOnly(c)
			}
		}
	}
	return nil
}

func halfFull(c *graph.Column) bool {
	filled := 0
	for row := range c.Len() {
		if c.Has(row) {
			filled++
		}
	}
	return 2*filled >= c.Len()
}

// PlaceUpright takes the positions from two columns of numbers that have no unit, the second growing upwards.
func PlaceUpright(g *graph.Graph, across, up *graph.Column) {
	g.Vertices.Put(across.Renamed(drawn.X.Name))
	g.Vertices.Put(Mapped(up, Flip).Renamed(drawn.Y.Name))
	Spread(g)
}

// placeByPos reads pairs of numbers, which are one text or, in GML, a repeated key.
func placeByPos(g *graph.Graph) bool {
	if across, up := numeric(&g.Vertices, "pos"), numeric(&g.Vertices, "pos_2"); across != nil && up != nil {
		PlaceUpright(g, across, up)
		return true
	}
	pos := g.Vertices.Column("pos")
	if pos == nil {
		return false
	}
	x, y := make([]float64, pos.Len()), make([]float64, pos.Len())
	for v := range x {
		var ok bool
		x[v], y[v], ok = Pair(pos.At(v).String())
		if !ok {
			return false
		}
	}
	PlaceUpright(g, graph.FloatColumn(drawn.X.Name, x), graph.FloatColumn(drawn.Y.Name, y))
	return true
}

// Pair reads the first two numbers of a point such as "1,2!", "(1, 2)" or "[1 2 3]".
func Pair(text string) (x, y float64, ok bool) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(", !()[]", r) })
	if len(parts) < 2 {
		return 0, 0, false
	}
	x, errX := strconv.ParseFloat(parts[0], 64)
	y, errY := strconv.ParseFloat(parts[1], 64)
	return x, y, errX == nil && errY == nil
}

// placeOnMap uses the equirectangular projection that is true at the middle latitude.
// Degrees returns the columns of longitudes and latitudes. Either may be nil.
func Degrees(vertices *graph.Table) (east, north *graph.Column) {
	return numeric(vertices, "longitude", "lon", "lng", "long"), numeric(vertices, "latitude", "lat")
}

func placeOnMap(g *graph.Graph) {
	east, north := Degrees(&g.Vertices)
	if east == nil || north == nil {
		return
	}
	if least, greatest := Range(north); least > -90 && greatest < 90 {
		narrowing := math.Cos((least + greatest) / 2 * math.Pi / 180)
		east = Mapped(east, func(degrees float64) float64 { return degrees * narrowing })
	}
	PlaceUpright(g, east, north)
}

// FromGephi converts Gephi's drawing, in which y grows upwards and a size is a radius.
func FromGephi(g *graph.Graph) {
	if _, y := Positions(&g.Vertices); y != nil {
		g.Vertices.Put(Mapped(y, Flip))
	}
	if sizes := Column(&g.Vertices, drawn.Size); sizes != nil {
		g.Vertices.Put(Mapped(sizes, func(radius float64) float64 { return 2 * radius }))
	}
}

// LabelByName labels the vertices from the column "name", for igraph and Cytoscape, whose ids mean nothing to people.
func LabelByName(g *graph.Graph) {
	if names := g.Vertices.Column("name"); names != nil && g.Vertices.Column(drawn.Label.Name) == nil {
		g.Vertices.Put(names.Renamed(drawn.Label.Name))
		DropEchoedLabels(g)
	}
}
