package draw

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Scene is an unchanging snapshot of how a graph looks. Any number of goroutines may use it.
type Scene struct {
	*appearance
	x, y []float64

	// What depends on the positions is worked out when first needed.
	bounds    func() Rect
	gap       func() float64
	loopTurns func() map[int32]Point
	index     atomic.Pointer[index]
	indexing  atomic.Bool
}

// appearance is the part of a scene that does not depend on positions.
type appearance struct {
	theme          Theme
	directed       bool
	source, target []int32
	ids            *graph.Graph // without attributes

	vertices, edges look
	bends           []float64 // NaN where an edge has none; nil if none has
	largestSize     float64
	muted           bool // something is highlighted, so the rest steps back
	legend          legend

	bundles func() bundles
	degrees func() []int32
}

// NewScene snapshots f, applying its direct columns, then its style, then its last run's style.
// If the graph's positions are incomplete, the vertices are set out in rows.
func NewScene(f *netpadfmt.File, theme Theme) *Scene {
	g := f.Graph
	bare := *g
	bare.Vertices, bare.Edges = graph.Table{}, graph.Table{}
	a := &appearance{theme: theme, directed: g.Directed, ids: bare.Clone()}
	a.source, a.target = a.ids.Ends()
	a.applyStyle(f)

	n := g.NumVertices()
	a.bundles = sync.OnceValue(func() bundles { return findBundles(n, a.source, a.target) })
	a.degrees = sync.OnceValue(func() []int32 { return countDegrees(n, a.source, a.target) })

	x, y, complete := g.Positions()
	if !complete {
		columns := int(math.Sqrt(float64(n))) + 1
		for v := range n {
			x = append(x, float64(v%columns*100))
			y = append(y, float64(v/columns*100))
		}
	}
	return a.placed(x, y)
}

func countDegrees(n int, source, target []int32) []int32 {
	degrees := make([]int32, n)
	for e, u := range source {
		degrees[u]++
		degrees[target[e]]++
	}
	return degrees
}

// WithPositions returns the same scene with the vertices moved. It copies x and y, which must hold a
// finite number for each vertex.
func (s *Scene) WithPositions(x, y []float64) *Scene {
	if len(x) != len(s.x) || len(y) != len(s.y) {
		panic("draw: positions do not match the scene's vertices")
	}
	return s.placed(x, y)
}

func (a *appearance) placed(x, y []float64) *Scene {
	s := &Scene{appearance: a, x: clamped(x), y: clamped(y)}
	s.bounds = sync.OnceValue(s.findBounds)
	s.gap = sync.OnceValue(s.typicalGap)
	s.loopTurns = sync.OnceValue(s.findLoopTurns)
	return s
}

// farthest bounds coordinates so that their squares stay finite.
const farthest = 1e100

func clamped(coordinates []float64) []float64 {
	coordinates = slices.Clone(coordinates)
	for i, c := range coordinates {
		if !(math.Abs(c) <= farthest) {
			coordinates[i] = math.Copysign(farthest, c)
		}
	}
	return coordinates
}

func (s *Scene) at(v int32) Point { return pt(s.x[v], s.y[v]) }

// Bounds returns the rectangle, in graph coordinates, that holds the vertices' centres and all edges.
func (s *Scene) Bounds() Rect { return s.bounds() }

func (s *Scene) findBounds() Rect {
	if len(s.x) == 0 {
		return Rect{}
	}
	r := Rect{Min: pt(slices.Min(s.x), slices.Min(s.y)), Max: pt(slices.Max(s.x), slices.Max(s.y))}
	routes := s.routes()
	for e := range s.source {
		if !routes.straight(e) {
			curve := routes.curve(e)
			r = r.Union(curve.Bounds())
		}
	}
	return r
}

// Unit returns the graph length that counts as 1 for sizes: a usual vertex is 24 units across. It is 1
// for a drawing made by hand, and follows the spacing of the vertices in one made at another scale.
func (s *Scene) Unit() float64 {
	const few, tight, loose = 30, 50.0, 160.0
	switch gap := s.gap(); {
	case gap == 0:
		return 1
	case len(s.x) >= few:
		return gap / min(max(gap, tight), loose)
	case gap < 15 || gap > 700:
		return gap / 100
	}
	// While a graph is being drawn, one more vertex must not resize the others.
	return 1
}

// typicalGap estimates the median distance from a vertex to the nearest other, or is 0 if there is none.
func (s *Scene) typicalGap() float64 {
	const probes, crowdLimit = 127, 8192
	n := len(s.x)
	crowd := make([]Point, min(n, crowdLimit))
	for i := range crowd {
		v := i
		if n > crowdLimit {
			v = int(uint64(scramble(i)) * uint64(n) >> 32)
		}
		crowd[i] = s.at(int32(v))
	}
	var gaps []float64
	for probe := range min(n, probes) {
		p := crowd[probe*len(crowd)/min(n, probes)]
		nearest := math.Inf(1)
		for _, q := range crowd {
			if d := q.Sub(p); d.Dot(d) < nearest && d.Dot(d) > 1/farthest {
				nearest = d.Dot(d)
			}
		}
		if !math.IsInf(nearest, 1) {
			gaps = append(gaps, math.Sqrt(nearest))
		}
	}
	if len(gaps) == 0 {
		return 0
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/2] * math.Sqrt(float64(len(crowd))/float64(n))
}

// scramble is a fixed hash, so that samples stay the same from frame to frame.
func scramble(i int) uint32 {
	h := uint64(i+1) * 0x9e3779b97f4a7c15
	return uint32((h ^ h>>32) * 0xd6e8feb86659fd93 >> 32)
}

// sizes are the dimensions on screen, at one zoom, of a vertex and an edge with no style.
type sizes struct{ diameter, line float64 }

// sizesAt lets vertices shrink with the zoom until they are dots. Past their natural size they grow
// more slowly than the drawing, so zooming in always makes room.
func (s *Scene) sizesAt(zoom float64) sizes {
	magnified := zoom * s.Unit()
	if magnified > 1 {
		magnified = min(math.Pow(magnified, 0.4), 1.75)
	}
	extent := zoom * max(s.Bounds().Width(), s.Bounds().Height())
	dot := min(max(0.26*extent/math.Sqrt(float64(len(s.x)+1)), 1.1), 6.5)
	// While there is room, they stay large enough to hold their ids.
	roomy := min(0.36*zoom*min(s.gap(), 130*s.Unit()), 19)
	diameter := max(drawn.DefaultSize*magnified, roomy, dot)
	return sizes{diameter, max(0.75, drawn.DefaultWidth*math.Sqrt(diameter/drawn.DefaultSize))}
}

// radius returns half a vertex's size on screen.
func (s *Scene) radius(v int32, z sizes) float64 {
	diameter := z.diameter
	if s.vertices.sizes != nil && s.vertices.sizes[v] > 0 {
		diameter = max(diameter*float64(s.vertices.sizes[v])/drawn.DefaultSize, min(diameter, 2))
	}
	if s.vertices.highlighted(int(v)) {
		diameter = max(1.15*diameter, min(1.8*diameter+1, 11))
	}
	return diameter / 2
}

func (s *Scene) shape(v int32) paint.Shape { return paint.Shape(s.vertices.form(int(v))) }
