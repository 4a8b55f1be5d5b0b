package layout

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/separate"
	"github.com/netpad-go/netpad/graph"
)

// placer makes a layout with straight edges of a function that knows nothing of groups or pins.
type placer struct {
	place func(j *job) ([]point, error)

	// elastic says that the drawing has no pattern to spoil. It may be bent towards its pins, and crowded boxes
	// are pushed apart, where another drawing is enlarged.
	elastic bool

	// mirrors says that a group's drawing is as good when mirrored.
	mirrors bool
}

// job is what a placer's function works from. Its lengths are counted in edges.
type job struct {
	ctx     context.Context
	graph   *graph.Graph
	seed    uint64
	show    func(places []point, fraction float64) // nil if nobody is watching
	sizes   []point                                // of the vertices' boxes; nil if all are dots
	lengths []float64                              // wanted for the edges; nil if all are 1
}

// elbowRoom is the space that a placer leaves between two boxes, in edges.
const elbowRoom = 0.18

// room returns the size of a vertex with space round it. A dot needs no more than any layout gives it.
func (j *job) room(v int32) point {
	if j.sizes == nil {
		return point{}
	}
	return j.sizes[v].Add(plane.Pt(elbowRoom, elbowRoom))
}

func (p placer) draw(t *task) error {
	drawing, err := p.drawing(t, true)
	if err != nil {
		return err
	}
	if p.elastic {
		t.bendToPins(drawing)
	}
	t.set(drawing, t.anchor(drawing))
	if !t.plain() || t.params.Has(lengthParam.Name) {
		unit := t.scale / edgeLength
		t.centreFrames(unit)
		t.clearOverlaps(t.diagram(t.graph, unit), boxGap*unit)
	}
	return nil
}

// drawing returns places for the chosen vertices, in the units of x and y, with or without regard to groups.
func (p placer) drawing(t *task, grouped bool) ([]point, error) {
	sub, _ := t.subgraph()
	lengths, err := lengthsFrom(sub, t.params[lengthParam.Name])
	if err != nil {
		return nil, err
	}
	j := &job{ctx: t.ctx, graph: sub, seed: t.options.Seed, lengths: lengths}
	enlarge := func(places []point) []point {
		for v := range places {
			places[v] = places[v].Times(t.scale)
		}
		return places
	}
	if t.options.Frame != nil {
		j.show = func(places []point, fraction float64) {
			t.set(enlarge(places), t.anchor(places))
			x, y := t.rounded()
			t.options.Frame(x, y, fraction)
		}
	}
	var places []point
	if t.plain() {
		places, err = p.place(j)
		return enlarge(places), err
	}
	d := shrinkFrames(t.diagram(sub, t.scale/edgeLength)).Scaled(1 / t.scale)
	if grouped && d.Groups != nil {
		places, err = p.placeGroups(j, d)
	} else {
		places, err = p.placeBoxes(j, d.Rooms)
	}
	return enlarge(places), err
}

// placeBoxes places vertices whose rooms are given as offsets, so that none overlap.
func (p placer) placeBoxes(j *job, rooms []plane.Box) ([]point, error) {
	for _, room := range rooms {
		reach := plane.Pt(max(room.Max.X, -room.Min.X), max(room.Max.Y, -room.Min.Y))
		j.sizes = append(j.sizes, reach.Times(2))
	}
	places, err := p.place(j)
	if err != nil || j.ctx.Err() != nil {
		return places, err
	}
	padded := make([]plane.Box, len(rooms))
	for v, room := range rooms {
		padded[v] = room.Grown(0.49 * elbowRoom)
	}
	if !p.elastic {
		enlargeUntilApart(places, padded)
		return places, nil
	}
	// separate works in the units of x and y.
	for v, at := range places {
		box := padded[v].Moved(at)
		padded[v] = plane.Box{Min: box.Min.Times(edgeLength), Max: box.Max.Times(edgeLength)}
	}
	for v, move := range separate.Boxes(j.ctx, padded, make([]bool, len(places)), 0) {
		places[v] = places[v].Add(move.Times(1 / edgeLength))
	}
	return places, nil
}

// enlargeUntilApart scales places up until no two boxes overlap, which keeps every pattern and adds no crossing.
func enlargeUntilApart(places []point, rooms []plane.Box) {
	const mostSteps = 60
	for step := 0; step < mostSteps && slices.Contains(plane.Overlapping(plane.Placed(rooms, places)), true); step++ {
		for v := range places {
			places[v] = places[v].Times(1.05 + 0.01*float64(step))
		}
	}
}

// bendToPins turns a drawing of the chosen vertices to fit its pins, and then draws it out so that it meets them,
// with each vertex moving by the mean of its neighbours' moves.
func (t *task) bendToPins(drawing []point) {
	const mostRounds, mostSteps = 500, 20_000_000
	if len(t.pinned) < 2 {
		return
	}
	t.turnToPins(drawing, false)
	sub, _ := t.subgraph()
	adjacency := sub.Adjacency()
	moves := make([]point, len(drawing))
	for range min(mostSteps/(len(drawing)+sub.NumEdges())+1, mostRounds) {
		for i, v := range t.chosen {
			neighbours, _ := adjacency.At(i)
			var sum point
			for _, w := range neighbours {
				sum = sum.Add(moves[w])
			}
			moves[i] = sum.Times(1 / math.Max(float64(len(neighbours)), 1))
			if t.fixed[v] {
				moves[i] = t.old[v].Sub(drawing[i])
			}
		}
	}
	for i, move := range moves {
		drawing[i] = drawing[i].Add(move)
	}
}

// turnToPins turns, mirrors and shifts a drawing of the chosen vertices to fit its pins by least squares, and
// scales it too if asked.
func (t *task) turnToPins(drawing []point, scale bool) {
	var from, to []point
	for i, v := range t.chosen {
		if t.fixed[v] {
			from, to = append(from, drawing[i]), append(to, t.old[v])
		}
	}
	mirrored := func(p point) point { return plane.Pt(p.X, -p.Y) }
	fromCentre, toCentre := plane.Centroid(from), plane.Centroid(to)
	var turn, mirroredTurn point
	spread := 0.0
	for i := range from {
		p, q := from[i].Sub(fromCentre), to[i].Sub(toCentre)
		turn = turn.Add(q.Turned(mirrored(p)))
		mirroredTurn = mirroredTurn.Add(q.Turned(p))
		spread += p.Square()
	}
	mirror := mirroredTurn.Length() > 1.001*turn.Length()
	if mirror {
		turn = mirroredTurn
	}
	switch {
	case turn.Length() == 0:
		turn = plane.Pt(1, 0)
	case scale:
		turn = turn.Times(1 / spread)
	default:
		turn = turn.Times(1 / turn.Length())
	}
	for i, p := range drawing {
		p = p.Sub(fromCentre)
		if mirror {
			p = mirrored(p)
		}
		drawing[i] = p.Turned(turn).Add(toCentre)
	}
}
