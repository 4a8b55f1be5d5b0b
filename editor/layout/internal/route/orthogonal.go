package route

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// router leads edges one at a time along level and upright lines, each minding those that are there already.
type router struct {
	*field
	degree []int
	runs   []run
	laid   *plane.Index // of the runs
	lifted []int        // how often each line has been taken up again
	grid   grid

	mostStops float64 // along each axis of an edge's first grid
	mostRuns  int     // that a grid takes account of
}

// run is a level or upright segment of a line that has been laid.
type run struct {
	plane.Box
	line, version int
}

// newRouter returns a router for so many lines. The more they are, the less care it takes over each.
func newRouter(f *field, lines int) *router {
	const cellBudget, runBudget, manyLines = 3e7, 1_500_000, 1500
	r := &router{field: f, degree: make([]int, len(f.places)), lifted: make([]int, lines+1)}
	r.laid = plane.NewIndex(plane.Enclosing(f.boxes), 2*len(f.Source))
	for e, u := range f.Source {
		r.degree[u]++
		r.degree[f.Target[e]]++
	}
	r.mostStops = min(max(math.Sqrt(cellBudget/float64(2*lines)), 48), 160)
	r.mostRuns = max(runBudget/lines, 100)
	r.grid.greed = min(max(float64(lines)/manyLines, 1), 2)
	return r
}

// routeOrthogonally routes the edges in some order. If they are few, each then gets another go among all the rest.
func (f *field) routeOrthogonally(ctx context.Context, edges []int32, order []int, lines, others [][]plane.Point) {
	const fewEdges = 500
	r := newRouter(f, len(edges))
	for _, bends := range others {
		r.lay(len(edges), bends)
	}
	for i, line := range lines {
		r.layVisible(i, line)
	}
	if len(order) <= fewEdges {
		order = slices.Concat(order, order)
	}
	f.spend(ctx, order, func(i int, hasty bool) bool {
		r.lifted[i]++
		lines[i] = r.route(edges[i], hasty)
		r.layVisible(i, lines[i])
		return lines[i] != nil
	})
}

// layVisible lays a line without the steps from its centres to its ports.
func (r *router) layVisible(i int, line []plane.Point) {
	if len(line) > 3 {
		r.lay(i, line[1:len(line)-1])
	}
}

func (r *router) lay(i int, points []plane.Point) {
	for k := 1; k < len(points); k++ {
		if p, q := points[k-1], points[k]; (p.X == q.X) != (p.Y == q.Y) {
			r.laid.AddBox(int32(len(r.runs)), plane.Bounds(p, q))
			r.runs = append(r.runs, run{plane.Bounds(p, q), i, r.lifted[i]})
		}
	}
}

// runsIn lists the runs that are in a box now.
func (r *router) runsIn(b plane.Box) (runs []plane.Box) {
	for i := range r.laid.In(b) {
		r.spent += lookSteps
		if found := &r.runs[i]; found.version == r.lifted[found.line] && b.Overlaps(found.Box) {
			runs = append(runs, found.Box)
		}
	}
	return runs
}

// route returns an edge's line: the source's centre, a port, the turns, a port and the target's centre.
// It searches near the ends on a coarse grid first, and in the end everywhere on every line that could help.
// A hasty search returns nil if the first grid has no way.
func (r *router) route(e int32, hasty bool) []plane.Point {
	const mostCells = 4_000_000
	attempts := [...]struct {
		margin, coarseness float64
		framesOpen         bool
	}{{60, 1, false}, {90, 0.3, false}, {180, 0.1, false}, {180, 0, false}, {1600, 0, false}, {1600, 0, true}}
	from, to := r.ends(e)
	near := r.boxes[r.Source[e]].Union(r.boxes[r.Target[e]])
	defer func() { r.framesOpen = false }()
	for i, attempt := range attempts {
		if hasty && i > 0 {
			return nil
		}
		r.framesOpen = attempt.framesOpen
		window := near.Grown(attempt.margin)
		pitch := attempt.coarseness * max(runGap/2, max(window.Size().X, window.Size().Y)/r.mostStops)
		if !r.grid.build(r, e, window, pitch, mostCells) {
			continue
		}
		if path := r.grid.cheapestPath(&r.budget); path != nil {
			line := slices.Concat([]plane.Point{from}, path, []plane.Point{to})
			r.unstack(e, line)
			return line
		}
	}
	return []plane.Point{from, from, {X: to.X, Y: from.Y}, to, to}
}

// unstack moves each segment that had to lie on another run a little aside, to the middle of the widest space there.
func (r *router) unstack(e int32, line []plane.Point) {
	const reach = runGap / 2
	for k := 1; k+2 < len(line); k++ {
		a := vertical
		if line[k].Y == line[k+1].Y {
			a = horizontal
		}
		at := a.across(line[k])
		least, most := at-reach, at+reach
		for end, v := range [2]int32{r.Source[e], r.Target[e]} {
			if end == 0 && k == 1 || end == 1 && k+3 == len(line) {
				centre, half := a.across(r.places[v]), portSpan*a.across(r.Shapes[v].Max)
				least, most = max(least, centre-half), min(most, centre+half)
			}
		}
		taken, nearest := []float64{least, most}, reach
		segment := plane.Bounds(line[k], line[k+1])
		for _, other := range r.runsIn(segment.Grown(reach)) {
			shared := min(a.along(other.Max), a.along(segment.Max)) - max(a.along(other.Min), a.along(segment.Min))
			if x := a.across(other.Min); x == a.across(other.Max) && shared > 0 {
				taken = append(taken, min(max(x, least), most))
				nearest = min(nearest, math.Abs(x-at))
			}
		}
		slices.Sort(taken)
		for i := 1; i < len(taken) && nearest < reach/2; i++ {
			p, q := line[k], line[k+1]
			middle := (taken[i-1] + taken[i]) / 2
			line[k], line[k+1] = a.point(a.along(p), middle), a.point(a.along(q), middle)
			if taken[i]-middle > nearest && r.clear(e, line[k-1:k+3], nearness/3) {
				nearest = taken[i] - middle
			} else {
				line[k], line[k+1] = p, q
			}
		}
	}
}

// axis is a direction of travel.
type axis int

const (
	horizontal axis = iota
	vertical
)

func (a axis) other() axis { return 1 - a }

func (a axis) along(p plane.Point) float64 {
	if a == vertical {
		return p.Y
	}
	return p.X
}

func (a axis) across(p plane.Point) float64 { return a.other().along(p) }

func (a axis) point(along, across float64) plane.Point {
	if a == vertical {
		return plane.Pt(across, along)
	}
	return plane.Pt(along, across)
}
