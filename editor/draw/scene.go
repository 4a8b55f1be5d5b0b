package draw

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Scene is an unchanging snapshot of how a graph looks. Any number of goroutines may use it.
type Scene struct {
	*appearance
	measures
	x, y []float64 // a collapsed group's vertices are all at its centre

	// What depends on the positions is worked out when first needed.
	bounds     func() Rect
	gap        func() float64
	loopTurns  func() map[int32]Point
	groupBoxes func() []Rect
	enclosures func() []int
	boxAt      func() map[Point]int32
	index      atomic.Pointer[index]
	indexing   atomic.Bool

	plan         atomic.Pointer[labelPlan]
	earlierPlan  *labelPlan // of a scene that this one was made from
	latestLabels atomic.Pointer[writtenLabels]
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
	drawing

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
	a.readDrawing(f)

	n := g.NumVertices()
	a.bundles = sync.OnceValue(a.findBundles)
	a.degrees = sync.OnceValue(func() []int32 { return countDegrees(n, a.source, a.target) })

	x, y, complete := g.Positions()
	if !complete {
		columns := int(math.Sqrt(float64(n))) + 1
		for v := range n {
			x = append(x, float64(v%columns*100))
			y = append(y, float64(v/columns*100))
		}
	}
	return a.placed(x, y, nil)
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
	return s.placed(x, y, s)
}

// placed takes what it can from the scene before, if there is one.
func (a *appearance) placed(x, y []float64, before *Scene) *Scene {
	x, y = clamped(x), clamped(y)
	s := &Scene{appearance: a, x: x, y: y}
	s.bounds = sync.OnceValue(s.findBounds)
	s.gap = sync.OnceValue(func() float64 { return typicalGap(x, y) })
	s.loopTurns = sync.OnceValue(s.findLoopTurns)
	s.groupBoxes = sync.OnceValue(s.findGroupBoxes)
	s.enclosures = sync.OnceValue(s.findEnclosures)
	s.boxAt = sync.OnceValue(s.findBoxesByCentre)
	if a.foldedInto != nil {
		s.gather()
	}
	if before != nil {
		s.earlierPlan = cmp.Or(before.plan.Load(), before.earlierPlan)
	}
	if a.sized != nil && before != nil && before.unit == s.Unit() {
		s.measures = before.measures
	} else if a.sized != nil {
		s.measure()
	}
	return s
}

// farthest bounds coordinates so that their squares stay finite.
const farthest = 1e100

func clamped(coordinates []float64) []float64 {
	coordinates = slices.Clone(coordinates)
	for i, c := range coordinates {
		coordinates[i] = clamp(c)
	}
	return coordinates
}

func clamp(c float64) float64 {
	if math.Abs(c) <= farthest {
		return c
	}
	return math.Copysign(farthest, c)
}

func (s *Scene) at(v int32) Point { return pt(s.x[v], s.y[v]) }

// Bounds returns the rectangle, in graph coordinates, that holds the centres of the vertices that are not hidden,
// their edges, and any boxes, groups, notes and backdrop.
func (s *Scene) Bounds() Rect { return s.bounds() }

func (s *Scene) findBounds() Rect {
	r := s.vertexBounds().Union(s.backdrop.bounds())
	routes := s.routes()
	for e := range s.source {
		if !routes.straight(e) && !s.unseenEdges.has(e) {
			r = routes.widened(r, e)
		}
	}
	for _, box := range s.groupBoxes() {
		r = r.Union(box)
	}
	for i := range s.notes {
		r = r.Union(s.noteBox(i, 1).Moved(s.noteCentre(i)))
	}
	if r.Empty() {
		return Rect{}
	}
	return r
}

func (s *Scene) vertexBounds() Rect {
	if len(s.x) > 0 && s.footprints == nil && s.unseenVertices == nil {
		return Rect{Min: pt(slices.Min(s.x), slices.Min(s.y)), Max: pt(slices.Max(s.x), slices.Max(s.y))}
	}
	r := paint.Nowhere
	for v := range s.x {
		if !s.unseenVertices.has(v) {
			r = r.Union(s.vertexBox(v))
		}
	}
	return r
}

// Unit returns the graph length that counts as 1 for sizes: a usual vertex is 24 units across. It is 1
// for a drawing made by hand, and follows the spacing of the vertices in one made at another scale.
func (s *Scene) Unit() float64 {
	const few, tight, loose = 30, 50.0, 160.0
	if s.toScale && s.boxUnit > 0 {
		return s.boxUnit
	}
	switch gap := s.gap(); {
	case gap == 0:
		return 1
	case len(s.x) >= few && !s.toScale:
		return gap / min(max(gap, tight), loose)
	case gap < 15 || gap > 700:
		return gap / 100
	}
	// While a graph is being drawn, one more vertex must not resize the others.
	return 1
}

// typicalGap estimates the median distance from a vertex to the nearest other, or is 0 if there is none.
func typicalGap(x, y []float64) float64 {
	const probes, crowdLimit = 127, 8192
	n := len(x)
	crowd := make([]Point, min(n, crowdLimit))
	for i := range crowd {
		v := i
		if n > crowdLimit {
			v = int(uint64(scramble(i)) * uint64(n) >> 32)
		}
		crowd[i] = pt(x[v], y[v])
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
