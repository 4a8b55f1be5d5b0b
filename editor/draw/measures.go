package draw

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// measures are the sizes, in graph coordinates, of what scales exactly with the drawing.
type measures struct {
	unit       float64
	halves     []Point // of each vertex's box, or zero for a symbol; nil if no vertex has a box
	footprints []Rect  // of each vertex with its label, about its centre
	titles     []typeface.Block
	noteTexts  []noteText
}

// sizingColumns are those of the vertices that extent reads.
var sizingColumns = []drawn.Column{
	drawn.BoxWidth, drawn.BoxHeight, drawn.FitLabel, drawn.LabelSide, drawn.LabelSize,
	drawn.Label, drawn.Size, drawn.Shape,
}

// readSizes keeps what is needed to measure the drawing, if it is more than symbols with automatic labels.
func (a *appearance) readSizes(f *netpadfmt.File) {
	g := f.Graph
	a.notes = slices.Clone(f.Drawing.Notes)
	a.sides = nil
	if sides := drawn.LabelSide.In(&g.Vertices); sides != nil {
		a.sides = make([]labelSide, sides.Len())
		for v := range a.sides {
			a.sides[v] = sideNamed[sides.At(v).String()]
		}
	}
	present := func(c drawn.Column) bool { return c.In(&g.Vertices) != nil }
	shapeless := slices.Contains(a.vertices.forms, uint8(paint.None))
	if len(a.notes)+len(a.groups) > 0 || shapeless || slices.ContainsFunc(sizingColumns[:5], present) {
		a.sized = new(*a.ids)
		a.sized.Vertices = graph.New(g.NumVertices(), nil, nil).Vertices
		for _, column := range sizingColumns {
			if c := snapshot(&g.Vertices, column); c != nil {
				a.sized.Vertices.Put(c)
			}
		}
		a.chooseScale()
	}
}

// chooseScale sees how many vertices have boxes, and how large the usual one is.
func (a *appearance) chooseScale() {
	const smallest, usual, largest = 6.0, 30.0, 400.0
	sizes := extent.Of(a.sized, a.math)
	n := a.sized.NumVertices()
	var sides []float64
	boxed := 0
	a.largestSize = drawn.DefaultSize
	for v := range n {
		if !sizes.Boxed(v) {
			if a.vertices.sizes != nil {
				a.largestSize = max(a.largestSize, float64(a.vertices.sizes[v]))
			}
			continue
		}
		if given := sizes.Given(v); given.Height > 0 && given.Width > 0 && len(sides) < 1000 {
			sides = append(sides, min(given.Width, given.Height))
		}
		boxed++
	}
	a.anyBox = boxed > 0
	a.toScale = 2*boxed > n
	a.boxUnit = 0
	if len(sides) > 0 {
		slices.Sort(sides)
		a.boxUnit = 1
		if median := sides[len(sides)/2]; median < smallest || median > largest {
			a.boxUnit = median / usual
		}
	}
}

func (s *Scene) extents() *extent.Sizes {
	sizes := extent.Of(s.sized, s.math)
	sizes.Unit = s.unit
	return sizes
}

func (s *Scene) measure() {
	s.unit = s.Unit()
	s.titles = make([]typeface.Block, len(s.groups))
	for i := range s.groups {
		s.titles[i] = extent.TitleFont(s.unit, s.math).Block(s.groups[i].Label, 0)
	}
	s.measureNotes()
	if s.anyBox || s.foldedInto != nil {
		s.halves = make([]Point, len(s.x))
	}
	s.footprints = make([]Rect, len(s.x))
	sizes := s.extents()
	for v := range s.x {
		s.measureVertex(sizes, v)
	}
}

func (s *Scene) remeasure(vertices []int32) {
	s.measureNotes()
	s.halves = slices.Clone(s.halves)
	s.footprints = slices.Clone(s.footprints)
	sizes := s.extents()
	for _, v := range vertices {
		s.measureVertex(sizes, int(v))
	}
}

func (s *Scene) measureVertex(sizes *extent.Sizes, v int) {
	if group, folded := s.foldOf(v); folded {
		s.halves[v] = s.cardSize(group).Times(0.5)
		s.footprints[v] = Rect{Min: s.halves[v].Times(-1), Max: s.halves[v]}
		return
	}
	size := sizes.Vertex(v)
	n := paint.Node{Radius: size.Height / 2, Half: pt(size.Width/2, size.Height/2)}
	if sizes.Boxed(v) {
		s.halves[v] = n.Half
	} else if s.halves != nil {
		s.halves[v] = Point{}
	}
	s.footprints[v] = n.Box()
	if len(s.x) <= labelledVertices {
		s.footprints[v] = n.Box().Union(s.labelFootprint(v, &n))
	}
}

// Diameter returns the size of vertex v, in units, as its size cell or a style gives it.
func (s *Scene) Diameter(v int) float64 {
	if s.vertices.sizes == nil || !(s.vertices.sizes[v] > 0) {
		return drawn.DefaultSize
	}
	return float64(s.vertices.sizes[v])
}

// boxed reports whether vertex v has a box, which scales exactly with the drawing.
func (s *Scene) boxed(v int) bool { return s.halves != nil && s.halves[v].X > 0 }

// vertexBox returns the graph rectangle that a vertex and its label fill, or else its centre.
func (s *Scene) vertexBox(v int) Rect {
	centre := s.at(int32(v))
	if s.footprints == nil {
		return Rect{Min: centre, Max: centre}
	}
	return s.footprints[v].Moved(centre)
}

// findEnclosures lists, largest first, the large boxes that have other vertices on them, as a zone of a network has.
// They lie under the edges.
func (s *Scene) findEnclosures() (enclosures []int) {
	const mostCandidates = 64
	if !s.anyBox || len(s.x) > labelledVertices {
		return nil
	}
	area := func(v int) float64 { return s.halves[v].X * s.halves[v].Y }
	for v := range s.x {
		if _, folded := s.foldOf(v); !folded && min(s.halves[v].X, s.halves[v].Y) > 25*s.unit {
			enclosures = append(enclosures, v)
		}
	}
	slices.SortStableFunc(enclosures, func(u, v int) int { return cmp.Compare(area(v), area(u)) })
	return slices.DeleteFunc(enclosures[:min(len(enclosures), mostCandidates)], func(v int) bool {
		box := paint.Around(s.at(int32(v)), 2*s.halves[v].X, 2*s.halves[v].Y)
		for u := range s.x {
			if 3*area(u) < area(v) && box.Contains(s.at(int32(u))) && !s.unseenVertices.has(u) {
				return s.unseenVertices.has(v)
			}
		}
		return true
	})
}
