package route

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/queue"
)

// nearness is the share of a box's margin within which no line comes.
const nearness = 0.45

// routeDirectly gives the edges, taken in some order, polylines from corner to corner of what is in their way.
func (f *field) routeDirectly(ctx context.Context, edges []int32, order []int, lines [][]plane.Point) {
	s := newWayfinder(f)
	var fallback *router
	users := map[int32][]turn{}
	bundles := map[[2]int32][]int{}
	f.spend(ctx, order, func(i int, hasty bool) bool {
		const usualPatience, littlePatience = 1500, 20
		e, patience := edges[i], usualPatience
		if hasty {
			patience = littlePatience
		}
		corners, found := s.shortest(e, patience)
		if !found && hasty {
			return false
		}
		if !found && len(f.Groups) > 0 {
			f.framesOpen = true
			corners, found = s.shortest(e, patience)
			f.framesOpen = false
		}
		if !found { // the grid misses no gap
			if fallback == nil {
				fallback = newRouter(f, len(edges))
			}
			lines[i] = slices.Compact(fallback.route(e, false))
			return true
		}
		from, to := f.ends(e)
		lines[i] = []plane.Point{from}
		for k, corner := range corners {
			lines[i] = append(lines[i], s.place(corner))
			users[corner] = append(users[corner], turn{i, k + 1})
		}
		lines[i] = append(lines[i], to)
		if len(corners) == 0 {
			ends := [2]int32{min(f.Source[e], f.Target[e]), max(f.Source[e], f.Target[e])}
			bundles[ends] = append(bundles[ends], i)
		}
		return true
	})
	if ctx.Err() != nil {
		return
	}
	for _, corner := range slices.Sorted(maps.Keys(users)) {
		f.spreadAt(corner, users[corner], edges, lines)
	}
	for _, bundle := range bundles {
		f.bow(bundle, edges, lines)
	}
}

// turn is a point of a line.
type turn struct{ line, point int }

// spreadAt parts the lines that turn at one corner, with the sharpest turn innermost.
func (f *field) spreadAt(corner int32, turns []turn, edges []int32, lines [][]plane.Point) {
	straightness := func(t turn) float64 {
		line := lines[t.line]
		in, out := line[t.point].Sub(line[t.point-1]), line[t.point+1].Sub(line[t.point])
		return in.Dot(out) / (in.Length() * out.Length())
	}
	slices.SortStableFunc(turns, func(a, b turn) int { return cmp.Compare(straightness(a), straightness(b)) })
	outwards := plane.Around(plane.Point{}, plane.Pt(2, 2)).Corners()[corner%4]
	home := lines[turns[0].line][turns[0].point]
	// The nearer half of the margin can be used too, which always has room for a narrow fan.
	for step := min(0.8*runGap, 40/float64(len(turns))); len(turns) > 1; step /= 2 {
		inset := min(step*float64(len(turns)-1), (0.95-nearness)*f.margin[corner/4])
		fits := true
		for k, t := range turns {
			lines[t.line][t.point] = home.Add(outwards.Times(step*float64(k) - inset))
			fits = fits && f.clear(edges[t.line], lines[t.line][t.point-1:t.point+2], nearness/2)
		}
		if fits {
			return
		}
		if step < 0.05 {
			break
		}
	}
	for _, t := range turns {
		lines[t.line][t.point] = home
	}
}

// bow parts parallel edges that have a clear line, as widely as there is room for.
func (f *field) bow(bundle []int, edges []int32, lines [][]plane.Point) {
	from, to := f.ends(edges[bundle[0]])
	along := to.Sub(from)
	if len(bundle) == 1 || along.Square() == 0 {
		return
	}
	normal := plane.Pt(-along.Y, along.X).Times(1 / along.Length())
	for step := min(2.5*runGap, 120/float64(len(bundle))); step > 0.01; step /= 2 {
		fits := true
		for k, i := range bundle {
			start, end := f.ends(edges[i])
			middle := from.Towards(to, 0.5).Add(normal.Times(step * (float64(k) - float64(len(bundle)-1)/2)))
			lines[i] = []plane.Point{start, middle, end}
			fits = fits && f.clear(edges[i], lines[i], nearness/2)
		}
		if fits {
			return
		}
	}
}

// wayfinder searches by A* among the corners of the boxes' margins. Corner c belongs to box c/4. It never builds
// the visibility graph: from each corner it looks at the goal, and at the corners of whatever hides what it looks at.
type wayfinder struct {
	*field
	start, goal int32 // two more nodes after the corners
	from, to    plane.Point
	nodes       []waypoint
	search      int
	lookedAt    []int // the last look in which each box was seen
	look        int
	open        queue.Queue
	sights      []int32
}

type waypoint struct {
	search   int // in which the rest was set
	cost     float64
	previous int32
	done     bool
}

func newWayfinder(f *field) *wayfinder {
	corners := int32(4 * len(f.boxes))
	return &wayfinder{
		field: f, start: corners, goal: corners + 1,
		nodes: make([]waypoint, corners+2), lookedAt: make([]int, len(f.boxes)),
	}
}

func (w *wayfinder) place(node int32) plane.Point {
	switch node {
	case w.start:
		return w.from
	case w.goal:
		return w.to
	}
	return w.boxes[node/4].Grown(w.margin[node/4]).Corners()[node%4]
}

// shortest returns the corners at which an edge turns, unless it must look from more than so many.
func (w *wayfinder) shortest(e int32, patience int) (corners []int32, found bool) {
	w.from, w.to = w.ends(e)
	w.search++
	w.nodes[w.start] = waypoint{search: w.search}
	w.open.Clear()
	w.open.Push(w.start, 0)
	for expanded := 0; w.open.Len() > 0 && expanded < patience; {
		node, _ := w.open.Pop()
		if node == w.goal {
			for at := w.nodes[node].previous; at != w.start; at = w.nodes[at].previous {
				corners = append(corners, at)
			}
			slices.Reverse(corners)
			return corners, true
		}
		if !w.nodes[node].done {
			w.nodes[node].done = true
			w.expand(e, node)
			expanded++
		}
	}
	return nil, false
}

func (w *wayfinder) expand(e, node int32) {
	const turnCost, greed = 6, 1.1
	w.look++
	w.sights = append(w.sights[:0], w.goal)
	notice := func(box int32) {
		if w.lookedAt[box] != w.look {
			w.lookedAt[box] = w.look
			w.sights = append(w.sights, 4*box, 4*box+1, 4*box+2, 4*box+3)
		}
	}
	here := w.place(node)
	for i := 0; i < len(w.sights); i++ {
		next := w.sights[i]
		there := w.place(next)
		if box := w.blocker(e, here, there, nearness); box != plane.None {
			notice(box)
			continue
		}
		cost := w.nodes[node].cost + there.Sub(here).Length() + turnCost
		if known := w.nodes[next]; known.search != w.search || !known.done && cost < known.cost {
			w.nodes[next] = waypoint{search: w.search, cost: cost, previous: node}
			w.open.Push(next, cost+greed*w.to.Sub(there).Length())
		}
	}
}
