// Package placer chooses places for a figure's labels, so that none overlaps another or an obstacle.
//
// Labelling as many as possible is NP-hard. This is the greedy method with one step of ejection: a label takes its
// cheapest free spot, or else one whose holders can move. See Christensen, Marks and Shieber, "An Empirical Study of
// Algorithms for Point-Feature Label Placement", ACM TOG 14(3), 1995. Each label tries a bounded number of spots,
// each against its neighbours in a grid.
package placer

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// Label is a text in need of a place.
type Label struct {
	Rank   int         // lower ranks are served first, even if that takes leaders
	Vertex int32       // the number from 1 of the vertex that it names, or 0
	At     paint.Point // the middle of what it names

	// Near gives the spots at what is labelled, and Far, which may be nil, those at the end of a leader.
	Near, Far func() []Spot

	// Spot is where the label was put, or nil.
	Spot *Spot

	usable [2][]Spot // by reach: those that are clear of the obstacles, cheapest first
	asked  [2]bool
}

// reach is how far from what it names a label may go.
type reach int

const (
	near reach = iota
	far
)

// Sheet is the paper on which labels are placed.
type Sheet struct {
	walls     paint.Rect
	unit      float64
	obstacles grid[*Obstacle]
	placed    grid[*Label]
}

// NewSheet returns an empty sheet for a drawing in some area. Labels stay within the walls, and the gaps that they
// keep are multiples of the unit.
func NewSheet(area, walls paint.Rect, unit float64) *Sheet {
	return &Sheet{walls: walls, unit: unit, obstacles: newGrid[*Obstacle](area), placed: newGrid[*Label](area)}
}

// Block adds an obstacle. All must come before Place.
func (s *Sheet) Block(o Obstacle) { s.obstacles.add(&o, o.Box) }

// Blocked reports whether a rectangle touches any obstacle but the vertex with some number from 1.
func (s *Sheet) Blocked(box paint.Rect, except int32) bool {
	return s.obstacles.holds(box, func(o *Obstacle) bool {
		return (except == 0 || o.Vertex != except) && o.Overlaps(box)
	})
}

// Place sets the Spot of as many labels as it can, preferring the earlier of equal rank.
func (s *Sheet) Place(labels []*Label, leaders bool) {
	labels = slices.Clone(labels)
	slices.SortStableFunc(labels, func(a, b *Label) int { return cmp.Compare(a.Rank, b.Rank) })
	for rest := labels; len(rest) > 0; {
		peers := 1
		for peers < len(rest) && rest[peers].Rank == rest[0].Rank {
			peers++
		}
		s.placeAll(rest[:peers], near)
		if leaders {
			s.placeAll(rest[:peers], far)
		}
		rest = rest[peers:]
	}
	// Moves have freed some spots, which may shorten a leader or do away with it.
	for _, l := range labels {
		if l.Spot != nil && l.Spot.Leader.Drawn() {
			s.move(l, nil)
			s.settle(l, far)
		}
	}
}

func (s *Sheet) placeAll(labels []*Label, limit reach) {
	for _, l := range labels {
		if l.Spot == nil && !s.settle(l, limit) {
			s.squeeze(l, limit)
		}
	}
}

// gap is the room between two labels. Side by side they need more, or they would read as one.
func (s *Sheet) gap() paint.Point { return paint.Point{X: 7 * s.unit, Y: 0.2 * s.unit} }

// spots returns those of a label's spots, of one reach, that the walls and obstacles allow.
func (s *Sheet) spots(l *Label, r reach) []Spot {
	offer := [...]func() []Spot{near: l.Near, far: l.Far}[r]
	if l.asked[r] || offer == nil {
		return l.usable[r]
	}
	const ambiguity = 40 // the cost of lying as close to another vertex as to its own
	spots := slices.DeleteFunc(offer(), func(spot Spot) bool { return !s.allows(&spot, l) })
	for i := range spots {
		if s.Blocked(spots[i].Box.Grown(4*s.unit), l.Vertex) {
			spots[i].Cost += ambiguity
		}
	}
	slices.SortStableFunc(spots, func(a, b Spot) int { return cmp.Compare(a.Cost, b.Cost) })
	l.usable[r] = spots
	l.asked[r] = true
	return spots
}

func (s *Sheet) allows(spot *Spot, l *Label) bool {
	if !s.walls.Contains(spot.Box.Min) || !s.walls.Contains(spot.Box.Max) {
		return false
	}
	roomy := padded(spot.Box, paint.Point{X: 2 * s.unit, Y: 0.5 * s.unit})
	return !s.obstacles.holds(spot.bounds().Grown(2*s.unit), func(o *Obstacle) bool {
		if l.Vertex > 0 && o.Vertex == l.Vertex {
			return o.Overlaps(spot.Box)
		}
		if o.Overlaps(roomy) {
			return true
		}
		// A leader has no way out of a vertex that covers what is named but through it.
		covers := o.Vertex > 0 && o.Overlaps(paint.Spanning(l.At, l.At))
		return !covers && o.stops(&spot.Leader, s.unit)
	})
}

// holders returns the placed labels in the way of a spot, but stops once it has found more than most.
func (s *Sheet) holders(spot *Spot, most int) (found []*Label) {
	s.placed.holds(padded(spot.bounds(), s.gap()), func(other *Label) bool {
		if spot.conflicts(other.Spot, s.gap()) && !slices.Contains(found, other) {
			found = append(found, other)
		}
		return len(found) > most
	})
	return found
}

func (s *Sheet) free(spot *Spot) bool {
	gap := s.gap()
	return !s.placed.holds(padded(spot.bounds(), gap), func(l *Label) bool { return spot.conflicts(l.Spot, gap) })
}

// move puts a label on a spot, or takes it off the sheet for nil.
func (s *Sheet) move(l *Label, to *Spot) {
	if l.Spot != nil {
		s.placed.remove(l, l.Spot.bounds())
	}
	l.Spot = to
	if to != nil {
		s.placed.add(l, to.bounds())
	}
}

// settle puts a label that has no place on its best free spot.
func (s *Sheet) settle(l *Label, limit reach) (placed bool) {
	for r := near; r <= limit; r++ {
		spots := s.spots(l, r)
		for i := range spots {
			if s.free(&spots[i]) {
				s.move(l, &spots[i])
				return true
			}
		}
	}
	return false
}

// squeeze puts a label on a spot whose holders can all go elsewhere, if there is one.
func (s *Sheet) squeeze(l *Label, limit reach) {
	const mostHolders, mostTries = 2, 16
	tries := 0
	for r := near; r <= limit; r++ {
		spots := s.spots(l, r)
		for i := 0; i < len(spots) && tries < mostTries; i++ {
			holders := s.holders(&spots[i], mostHolders)
			if len(holders) > mostHolders {
				continue
			}
			if s.eject(holders, l, &spots[i], limit) {
				return
			}
			tries++
		}
	}
}

// eject gives a spot to a label and settles its holders again. If one cannot be settled, nothing changes.
func (s *Sheet) eject(holders []*Label, l *Label, spot *Spot, limit reach) (done bool) {
	before := make([]*Spot, len(holders))
	for i, holder := range holders {
		before[i] = holder.Spot
		s.move(holder, nil)
	}
	s.move(l, spot)
	stranded := slices.ContainsFunc(holders, func(holder *Label) bool {
		if holder.Rank < l.Rank { // it is not sent down a leader for a lesser label
			return !s.settle(holder, near)
		}
		return !s.settle(holder, limit)
	})
	if stranded {
		s.move(l, nil)
		for i, holder := range holders {
			s.move(holder, before[i])
		}
	}
	return !stranded
}
