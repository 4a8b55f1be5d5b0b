package nodelink

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// geoNetwork joins a file's points and lines into a graph. A vertex's handle is its row.
type geoNetwork struct {
	*geoFile
	builder *codec.Builder
	byID    map[string]int32 // the points that the file names
	taken   map[string]bool
	byPlace map[drawn.Point]int32
	places  [][]drawn.Point // of each vertex: one, or none
	courses [][]drawn.Point // of each edge, without its ends
}

func (f *geoFile) network(directed bool, in units) (*graph.Graph, error) {
	n := &geoNetwork{
		geoFile: f, builder: codec.NewBuilder(f.in),
		byID: map[string]int32{}, taken: map[string]bool{}, byPlace: map[drawn.Point]int32{},
	}
	n.builder.Directed = directed
	if err := n.addPoints(); err != nil {
		return nil, err
	}
	for _, line := range f.lines {
		if err := n.addEdge(line); err != nil {
			return nil, err
		}
	}
	g, err := n.builder.Graph()
	if err != nil {
		return nil, err
	}
	if len(f.lines) == 0 && in != drawing {
		f.in.Warn("the file has no lines, so the graph has no edges")
	}
	if in == degrees && !n.allInDegrees() {
		in = projected
	}
	n.place(g, in)
	if in != drawing {
		look.LabelByName(g)
		n.warnOfLooseEnds(g, in)
	}
	return g, nil
}

func (n *geoNetwork) propertiesOf(f feature) (*item, error) {
	n.in.Line = f.line
	it := &item{}
	if !n.isObject(f.properties) {
		return it, nil
	}
	return it, n.flatten(it, field{wrapped: true}, f.properties, 1)
}

// addPoints names each point by its feature's id, or else its property id, where that is still free.
func (n *geoNetwork) addPoints() error {
	items := make([]*item, len(n.points))
	ids := make([]string, len(n.points))
	for i, point := range n.points {
		it, err := n.propertiesOf(point)
		if err != nil {
			return err
		}
		items[i] = it
		ids[i] = point.id.String()
		if own := it.find("id", true); own >= 0 && ids[i] == "" && !n.taken[it.fields[own].value.String()] {
			ids[i] = it.remove(own).String()
		}
		if n.taken[ids[i]] {
			ids[i] = codec.Unused(ids[i]+"_"+strconv.Itoa(i+1), func(id string) bool { return n.taken[id] })
		}
		if ids[i] != "" {
			n.taken[ids[i]] = true
			n.byID[ids[i]] = int32(i)
		}
	}
	for i, point := range n.points {
		v, err := n.addVertex(ids[i], point.places)
		if err != nil {
			return err
		}
		items[i].store(&n.builder.Vertices, int(v))
	}
	return nil
}

// addVertex numbers a vertex that has no id. Of those at one place, lines end at the first.
func (n *geoNetwork) addVertex(id string, place []drawn.Point) (int32, error) {
	if id == "" {
		id = codec.Unused(strconv.Itoa(len(n.places)+1), func(id string) bool { return n.taken[id] })
		n.taken[id] = true
	}
	row, err := n.builder.Declare([]byte(id))
	n.places = append(n.places, place)
	if len(place) > 0 {
		if _, occupied := n.byPlace[place[0]]; !occupied {
			n.byPlace[place[0]] = int32(row)
		}
	}
	return int32(row), err
}

func (n *geoNetwork) addEdge(line feature) error {
	properties, err := n.propertiesOf(line)
	if err != nil {
		return err
	}
	ends, named := n.namedEnds(properties)
	if !named && line.places == nil {
		return n.in.Errorf("give it a line, or the ids of two points", "an edge's source or target is not in the file")
	}
	last := len(line.places) - 1
	for side := 0; !named && side < 2; side++ {
		place := line.places[side*last]
		v, known := n.byPlace[place]
		if !known {
			v, err = n.addVertex("", []drawn.Point{place})
		}
		if err != nil {
			return err
		}
		ends[side] = v
	}
	row, err := n.builder.AddEdge(ends[0], ends[1])
	if line.places == nil {
		n.courses = append(n.courses, nil)
	} else {
		n.courses = append(n.courses, line.places[1:last])
	}
	n.builder.Edges.SetOwn("id", row, line.id)
	properties.store(&n.builder.Edges, row)
	return err
}

// namedEnds takes the two properties that name points of the file as a line's ends, if there are such.
func (n *geoNetwork) namedEnds(properties *item) (ends [2]int32, named bool) {
	for _, names := range [][2]string{{"source", "target"}, {"from", "to"}, {"u", "v"}} {
		from, to := properties.find(names[0], true), properties.find(names[1], true)
		if from < 0 || to < 0 {
			continue
		}
		u, hasU := n.byID[properties.fields[from].value.String()]
		v, hasV := n.byID[properties.fields[to].value.String()]
		if hasU && hasV {
			properties.remove(max(from, to))
			properties.remove(min(from, to))
			return [2]int32{u, v}, true
		}
	}
	return ends, false
}

// bounds returns the corners of the box round the network, or round the polygons if there is nothing else.
func (n *geoNetwork) bounds() (low, high drawn.Point) {
	low, high = drawn.Point{X: math.Inf(1), Y: math.Inf(1)}, drawn.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	lists := slices.Concat(n.places, n.courses)
	if len(n.byPlace) == 0 {
		lists = n.rings
	}
	for _, list := range lists {
		for _, p := range list {
			low = drawn.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
			high = drawn.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	return low, high
}

func (n *geoNetwork) allInDegrees() bool {
	low, high := n.bounds()
	return low.X >= -180 && high.X <= 360 && low.Y >= -90 && high.Y <= 90
}

// projection returns the equirectangular map that is true to scale at the middle latitude, and has room for vertices.
func (n *geoNetwork) projection(in units) drawn.Projection {
	if in == drawing {
		return drawn.Projection{East: 1, North: 1}
	}
	low, high := n.bounds()
	narrowing := 1.0
	if in == degrees {
		narrowing = math.Cos((low.Y + high.Y) / 2 * math.Pi / 180)
	}
	scale := look.RoomFor(len(n.places)) / max((high.X-low.X)*narrowing, high.Y-low.Y, 1e-9)
	east := scale * narrowing
	return drawn.Projection{X: -low.X * east, Y: high.Y * scale, East: east, North: scale}
}

// place gives g its positions, its bends and its backdrop.
func (n *geoNetwork) place(g *graph.Graph, in units) {
	projection := n.projection(in)
	project := func(p drawn.Point) drawn.Point {
		at := projection.At(p.X, p.Y)
		if in == drawing {
			return at
		}
		return drawn.Point{X: math.Round(at.X*1000)/1000 + 0, Y: math.Round(at.Y*1000)/1000 + 0}
	}
	coordinate := func(name string, of func(drawn.Point) float64) {
		c := graph.NewColumn(name, graph.Float, len(n.places))
		for v, place := range n.places {
			if len(place) > 0 {
				c.Set(v, graph.FloatValue(of(place[0])))
			}
		}
		if !codec.Blank(c) {
			n.in.PutOwn(&g.Vertices, c)
		}
	}
	if in != drawing {
		names := map[units][2]string{degrees: {"longitude", "latitude"}, projected: {"easting", "northing"}}[in]
		coordinate(names[0], func(p drawn.Point) float64 { return p.X })
		coordinate(names[1], func(p drawn.Point) float64 { return p.Y })
	}
	coordinate(drawn.X.Name, func(p drawn.Point) float64 { return project(p).X })
	coordinate(drawn.Y.Name, func(p drawn.Point) float64 { return project(p).Y })

	cells := func(lines [][]drawn.Point) []string {
		texts := make([]string, len(lines))
		for i, line := range lines {
			drawnAt := make([]drawn.Point, len(line))
			for k, p := range line {
				drawnAt[k] = project(p)
			}
			texts[i] = drawn.FormatPoints(drawnAt)
		}
		return texts
	}
	if bends := graph.TextColumn(drawn.BendPoints.Name, cells(n.courses)); !codec.Blank(bends) {
		n.in.PutOwn(&g.Edges, bends)
	}
	if len(n.rings) > 0 {
		n.in.Drawing.Backdrop = &drawn.Backdrop{Outlines: strings.Join(cells(n.rings), "\n")}
		if in == degrees {
			n.in.Drawing.Backdrop.Projection = projection
		}
		n.in.Warn("the polygons are read as a backdrop, without their properties")
	}
}

// warnOfLooseEnds names the places where lines seem to meet but are not joined, since each invents weak points.
func (n *geoNetwork) warnOfLooseEnds(g *graph.Graph, in units) {
	passed := map[int32]bool{}
	example := int32(-1)
	source, target := g.Ends()
	for e, course := range n.courses {
		for _, p := range course {
			if v, isVertex := n.byPlace[p]; isVertex && v != source[e] && v != target[e] {
				passed[v] = true
				example = v
			}
		}
	}
	if len(passed) > 0 {
		n.in.Warn("lines pass through %s, such as %.40q, without being joined there; split them at the junctions",
			words.Count(len(passed), "vertex"), g.ID(int(example)))
	}

	metre := 1.0
	if in == degrees {
		metre = 1e-5
	}
	if u, v, found := n.closePair(g, metre/2); found {
		n.in.Warn("some vertices, such as %.40q and %.40q, lie within a metre or so and are not joined; "+
			"snap them together if they are one site", g.ID(u), g.ID(v))
	}
}

// closePair finds two vertices in the same or neighbouring squares of a grid that no edge joins.
func (n *geoNetwork) closePair(g *graph.Graph, side float64) (u, v int, found bool) {
	adjacency := g.Adjacency()
	squares := make(map[[2]float64]int, len(n.places))
	for v, place := range n.places {
		if len(place) == 0 {
			continue
		}
		column, row := math.Floor(place[0].X/side), math.Floor(place[0].Y/side)
		neighbours, _ := adjacency.At(v)
		for k := range 9 {
			u, occupied := squares[[2]float64{column + float64(k%3-1), row + float64(k/3-1)}]
			if occupied && !slices.Contains(neighbours, int32(u)) {
				return u, v, true
			}
		}
		squares[[2]float64{column, row}] = v
	}
	return 0, 0, false
}
