package route

import (
	"math"
	"slices"
	"sort"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/queue"
)

// Costs, as lengths.
const (
	bendCost      = 40.0
	crossingCost  = 50.0
	stubCost      = 60.0 // of turning too near an end for an arrowhead
	overlayCost   = 8.0  // for each unit that runs on top of another edge
	closeCost     = 1.0  // for each unit within a box's margin
	offCentreCost = 1.7  // for each unit that a port is from its centre
)

// portSpan is the share of a vertex's side on which edges may end.
const portSpan = 0.7

var impassable = float32(math.Inf(1))

// grid is the lines that one edge may take, with the cost of each step. Its space serves the next edge too.
type grid struct {
	// stops holds the x of each upright line, and the y of each level one.
	stops [2][]float64
	// toll is the cost, beyond its length, of the step from each node to the next along each axis.
	toll [2][]float32
	turn []float32 // the cost of turning at each node

	from, to terminal
	greed    float64   // above 1, the search is quicker and may miss the cheapest path
	cost     []float32 // of each state, which is twice a node plus the axis of travel
	previous []int32
	open     queue.Queue
}

// terminal is an end of the edge.
type terminal struct {
	centre plane.Point
	box    plane.Box
}

// isPort reports whether an edge that travels along an axis may end on a line.
func (t terminal) isPort(a axis, line float64) bool {
	return math.Abs(line-a.across(t.centre)) <= portSpan*a.across(t.box.Size())/2+1e-9
}

// node numbers the crossing of the i-th stop along an axis with the k-th across it.
func (g *grid) node(a axis, i, k int) int {
	if a == vertical {
		i, k = k, i
	}
	return k*len(g.stops[horizontal]) + i
}

func (g *grid) place(node int) plane.Point {
	columns := len(g.stops[horizontal])
	return plane.Pt(g.stops[horizontal][node%columns], g.stops[vertical][node/columns])
}

// build lays out the grid for an edge within a window, with lines at least pitch apart, unless that has too many cells.
func (g *grid) build(r *router, e int32, window plane.Box, pitch float64, mostCells int) bool {
	u, v := r.Source[e], r.Target[e]
	g.from = terminal{r.places[u], r.Shapes[u].Moved(r.places[u])}
	g.to = terminal{r.places[v], r.Shapes[v].Moved(r.places[v])}
	obstacles := []int32{u, v}
	for box := range r.index.In(window.Grown(clearance)) {
		if r.boxes[box].Overlaps(window.Grown(clearance)) && r.obstructs(box, e) {
			obstacles = append(obstacles, box)
		}
	}
	runs := r.runsIn(window)
	if stride := len(runs)/r.mostRuns + 1; stride > 1 { // a sample shows where the crowds are
		for i := range len(runs) / stride {
			runs[i] = runs[i*stride]
		}
		runs = runs[:len(runs)/stride]
	}
	for a := range axis(2) {
		g.stops[a] = g.chooseStops(r, a, window, pitch, obstacles, runs)
	}
	cells := len(g.stops[0]) * len(g.stops[1])
	r.spent += obstacleSteps * (len(obstacles) + len(runs))
	if cells > mostCells {
		return false
	}
	r.spent += cellSteps * cells
	g.turn = filled(g.turn, cells, bendCost)
	for a := range axis(2) {
		g.toll[a] = filled(g.toll[a], cells, 0)
		for _, box := range obstacles[2:] {
			g.charge(a, r.boxes[box].Grown(0.95*r.margin[box]), closeCost)
			g.charge(a, r.boxes[box].Grown(nearness*r.margin[box]), math.Inf(1))
		}
		for _, other := range runs {
			g.chargeRun(a, other)
		}
		g.favourMiddle(a)
	}
	g.guard(g.from)
	g.guard(g.to)
	return true
}

func filled[T float32 | int32](space []T, n int, value T) []T {
	space = slices.Grow(space[:0], n)[:n]
	for i := range space {
		space[i] = value
	}
	return space
}

// middle returns the place along an axis that is half way between the ends' boxes.
func (g *grid) middle(a axis) float64 {
	from, to := g.from.box, g.to.box
	return (max(a.along(from.Min), a.along(to.Min)) + min(a.along(from.Max), a.along(to.Max))) / 2
}

// chooseStops takes the likely places along an axis, the most useful first, and leaves out those too near an earlier.
func (g *grid) chooseStops(
	r *router, a axis, window plane.Box, pitch float64, obstacles []int32, runs []plane.Box,
) []float64 {
	stops := g.stops[a][:0]
	offer := func(at, apart float64) {
		i, found := slices.BinarySearch(stops, at)
		crowded := i > 0 && at-stops[i-1] < apart || i < len(stops) && stops[i]-at < apart
		if !found && !crowded && a.along(window.Min) <= at && at <= a.along(window.Max) {
			stops = slices.Insert(stops, i, at)
		}
	}
	for _, v := range obstacles[:2] {
		offer(a.along(r.places[v]), 0)
	}
	for _, v := range obstacles[:2] {
		reach := portSpan * a.along(r.Shapes[v].Max)
		count := min(r.degree[v]/2+1, 6, max(int(2*reach/runGap), 1))
		step := min(reach/float64(count), 1.5*runGap)
		for k := 1.0; k <= float64(count); k++ {
			offer(a.along(r.places[v])-k*step, step/3)
			offer(a.along(r.places[v])+k*step, step/3)
		}
	}
	offer(g.middle(a), min(pitch, 1))
	for i, box := range obstacles {
		apart := min(pitch, max(r.margin[box], pitch-runGap))
		if i < 2 {
			apart = min(pitch, 1)
			offer(a.along(r.boxes[box].Min)-1.5*clearance, runGap/2)
			offer(a.along(r.boxes[box].Max)+1.5*clearance, runGap/2)
		}
		offer(a.along(r.boxes[box].Min)-r.margin[box], apart)
		offer(a.along(r.boxes[box].Max)+r.margin[box], apart)
	}
	for _, other := range runs {
		if at := a.along(other.Min); at == a.along(other.Max) {
			offer(at-runGap, max(pitch, runGap/2))
			offer(at+runGap, max(pitch, runGap/2))
		}
	}
	offer(a.along(window.Min), pitch)
	offer(a.along(window.Max), pitch)
	return stops
}

// within returns the range of the stops along an axis that lie strictly between two places.
func (g *grid) within(a axis, least, most float64) (first, end int) {
	stops := g.stops[a]
	return sort.Search(len(stops), func(i int) bool { return stops[i] > least }), sort.SearchFloat64s(stops, most)
}

// charge adds a toll for each unit of length that runs along an axis within a box.
func (g *grid) charge(a axis, b plane.Box, rate float64) {
	first, end := g.within(a.other(), a.across(b.Min), a.across(b.Max))
	for k := first; k < end; k++ {
		g.chargeLine(a, k, a.along(b.Min), a.along(b.Max), rate)
	}
}

func (g *grid) chargeLine(a axis, k int, least, most, rate float64) {
	stops := g.stops[a]
	first, end := g.within(a, least, most)
	for i := max(first-1, 0); i < min(end, len(stops)-1); i++ {
		if length := min(stops[i+1], most) - max(stops[i], least); length > 0 {
			g.toll[a][g.node(a, i, k)] += float32(rate * length)
		}
	}
}

// chargeRun adds the tolls for running beside another edge, or across it.
func (g *grid) chargeRun(a axis, other plane.Box) {
	if at := a.across(other.Min); at == a.across(other.Max) {
		first, end := g.within(a.other(), at-runGap, at+runGap)
		for k := first; k < end; k++ {
			closeness := 1 - math.Abs(g.stops[a.other()][k]-at)/runGap
			rate := overlayCost * closeness * closeness
			g.chargeLine(a, k, a.along(other.Min)-runGap/2, a.along(other.Max)+runGap/2, rate)
		}
		return
	}
	i := sort.SearchFloat64s(g.stops[a], a.along(other.Min)) - 1
	first, end := g.within(a.other(), a.across(other.Min), a.across(other.Max))
	for k := first; k < end && i >= 0; k++ {
		g.toll[a][g.node(a, i, k)] += crossingCost
	}
}

// favourMiddle breaks the tie between the places where an edge could step sideways.
func (g *grid) favourMiddle(a axis) {
	if i, found := slices.BinarySearch(g.stops[a], g.middle(a)); found {
		for k := range g.stops[a.other()] {
			g.turn[g.node(a, i, k)]--
		}
	}
}

// guard lets the edge into one of its ends only straight along a port's line.
func (g *grid) guard(t terminal) {
	for a := range axis(2) {
		near := t.box.Grown(nearness * clearance)
		first, end := g.within(a.other(), a.across(near.Min), a.across(near.Max))
		for k := first; k < end; k++ {
			line := g.stops[a.other()][k]
			if t.isPort(a, line) {
				continue
			}
			rate := 2 * closeCost
			if a.across(t.box.Min) <= line && line <= a.across(t.box.Max) {
				rate = math.Inf(1)
			}
			g.chargeLine(a, k, a.along(t.box.Min), a.along(t.box.Max), rate)
		}
	}
	near := t.box.Grown(1.4 * clearance)
	left, right := g.within(horizontal, near.Min.X, near.Max.X)
	top, bottom := g.within(vertical, near.Min.Y, near.Max.Y)
	for k := top; k < bottom; k++ {
		for i := left; i < right; i++ {
			node := g.node(horizontal, i, k)
			gap := t.box.Gap(plane.Bounds(g.place(node)))
			g.turn[node] += float32(stubCost * (1 - gap/(1.4*clearance)))
			if gap <= 0 {
				g.turn[node] = impassable
			}
		}
	}
}
