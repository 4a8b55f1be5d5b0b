// Package separate moves boxes apart, as little as it can, and keeps the shape of the drawing.
package separate

import (
	"cmp"
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/spacing"
)

// Vertices moves the places until no two rooms overlap, and no group's frame overlaps anything that is not in
// it. What did overlap ends gap apart. Fixed vertices stay and hold their groups, so those may still overlap each
// other, which it reports. fixed may be nil.
func Vertices(ctx context.Context, d *plane.Diagram, places []plane.Point, fixed []bool, gap float64) (stuck bool) {
	vertices, groups := d.Members()
	frames := make([]plane.Box, len(d.Groups))
	held := make([]bool, len(d.Groups)) // by a fixed vertex
	shifts := make([]plane.Point, len(d.Groups))
	for g := len(d.Groups) - 1; g >= plane.None; g-- {
		var boxes []plane.Box
		var stays []bool
		members := slices.DeleteFunc(slices.Clone(vertices[g+1]), d.IsFrame)
		for _, v := range members {
			boxes = append(boxes, d.Rooms[v].Moved(places[v]))
			stays = append(stays, fixed != nil && fixed[v])
		}
		for _, inner := range groups[g+1] {
			boxes = append(boxes, frames[inner])
			stays = append(stays, held[inner])
		}
		moves := Boxes(ctx, boxes, stays, gap)
		for i, v := range members {
			places[v] = places[v].Add(moves[i])
		}
		for i, inner := range groups[g+1] {
			shifts[inner] = moves[len(members)+i]
		}
		boxes = plane.Placed(boxes, moves)
		stuck = stuck || fixed != nil && slices.Contains(plane.Overlapping(boxes), true)
		if g != plane.None {
			frames[g] = d.Round(int32(g), plane.Enclosing(boxes), places)
			isFixed := func(v int32) bool { return fixed != nil && fixed[v] }
			held[g] = slices.Contains(stays, true) || slices.ContainsFunc(vertices[g+1], isFixed)
		}
	}
	for g, group := range d.Groups {
		if group.Parent != plane.None {
			shifts[g] = shifts[g].Add(shifts[group.Parent])
		}
		for _, v := range vertices[g+1] {
			places[v] = places[v].Add(shifts[g])
		}
	}
	if stuck && d.Groups != nil {
		ignoringGroups(ctx, d, places, fixed, gap)
	}
	return stuck
}

func ignoringGroups(ctx context.Context, d *plane.Diagram, places []plane.Point, fixed []bool, gap float64) {
	var (
		vertices []int32
		boxes    []plane.Box
		stays    []bool
	)
	for v := range int32(len(places)) {
		if !d.IsFrame(v) {
			vertices = append(vertices, v)
			boxes = append(boxes, d.Rooms[v].Moved(places[v]))
			stays = append(stays, fixed[v])
		}
	}
	for i, move := range Boxes(ctx, boxes, stays, gap) {
		places[vertices[i]] = places[vertices[i]].Add(move)
	}
}

// hair is the least space left between boxes, so that rounding their places cannot make them overlap.
const hair = 0.03

// Boxes returns the move of each box that leaves none overlapping, but for two that are both fixed.
//
// The boxes shrink until few overlap, and grow back in steps, in width and in height by turns. After each step
// they go as near to where they were as they can along that axis. So two boxes part along the axis on which
// they overlapped less, and a heap swells evenly.
//
// Cost: O(n log n) for each step.
// Reference: a step is a pass of Dwyer, Marriott and Stuckey, "Fast Node Overlap Removal", 2005.
func Boxes(ctx context.Context, boxes []plane.Box, fixed []bool, gap float64) (moves []plane.Point) {
	const growth, longestStep = 1.3, 0.1
	moves = make([]plane.Point, len(boxes))
	if !slices.Contains(plane.Overlapping(boxes), true) {
		return moves
	}
	across := newAxis(boxes, func(p plane.Point) float64 { return p.X })
	down := newAxis(boxes, func(p plane.Point) float64 { return p.Y })
	h := &heap{boxes: boxes, fixed: fixed, gap: gap}
	h.fanOut(across, down)
	scale := h.startingScale(across, down)
	down.grow(boxes, scale)
	for scale < 1 && ctx.Err() == nil {
		scale = min(scale*growth, scale+longestStep, 1)
		across.grow(boxes, scale)
		h.spread(across, down, scale)
		down.grow(boxes, scale)
		h.spread(down, across, scale)
	}
	for i, b := range boxes {
		if move := plane.Pt(across.at[i], down.at[i]).Sub(b.Centre()); move.Length() > hair/10 {
			moves[i] = move
		}
	}
	if slices.Contains(fixed, true) {
		evict(ctx, boxes, fixed, moves, gap)
	}
	return moves
}

// heap is some boxes where they were.
type heap struct {
	boxes []plane.Box
	fixed []bool
	gap   float64
}

// axis holds the boxes' centres and half sizes in one direction.
type axis struct {
	of             func(plane.Point) float64
	home, at, half []float64
}

func newAxis(boxes []plane.Box, of func(plane.Point) float64) *axis {
	a := &axis{of: of, half: make([]float64, len(boxes))}
	for _, b := range boxes {
		a.home = append(a.home, of(b.Centre()))
	}
	a.at = slices.Clone(a.home)
	return a
}

// grow scales each box's shorter side, and keeps the difference between its sides until it is very small.
func (a *axis) grow(boxes []plane.Box, scale float64) {
	const inProportionBelow = 0.25
	for i, b := range boxes {
		size := b.Size()
		shorter := min(size.X, size.Y)
		a.half[i] = (shorter*scale + (a.of(size)-shorter)*min(scale/inProportionBelow, 1)) / 2
	}
}

// fanOut gives boxes that have one centre a direction to part in.
func (h *heap) fanOut(across, down *axis) {
	sharing := map[plane.Point]int{}
	for _, wantFixed := range []bool{true, false} {
		for i, b := range h.boxes {
			if h.fixed[i] != wantFixed {
				continue
			}
			if !wantFixed {
				offset := plane.Sunflower(sharing[b.Centre()]).Times(0.05 * min(b.Size().X, b.Size().Y))
				across.at[i] += offset.X
				down.at[i] += offset.Y
			}
			sharing[b.Centre()]++
		}
	}
	copy(across.home, across.at)
	copy(down.home, down.at)
}

// startingScale returns a scale at which few of the boxes overlap.
func (h *heap) startingScale(across, down *axis) float64 {
	const smallest = 1e-4
	scale := 0.2
	for ; scale > smallest; scale /= 2 {
		across.grow(h.boxes, scale)
		down.grow(h.boxes, scale)
		overlaps := 0
		eachNeighbours(across, down, func(left, right int32) {
			if across.at[right]-across.at[left] < across.half[left]+across.half[right] {
				overlaps++
			}
		})
		if overlaps <= len(h.boxes)/8 {
			break
		}
	}
	return scale
}

// spread parts, along one axis, all the boxes that overlap on the other.
func (h *heap) spread(along, other *axis, scale float64) {
	const mostSweeps, mostSteps = 400, 4_000_000
	line := spacing.Line{Fixed: h.fixed}
	eachNeighbours(along, other, func(left, right int32) {
		gap := h.gap
		if before := h.boxes[left].Gap(h.boxes[right]); before >= 0 {
			gap = min(gap, before)
		}
		gap = along.half[left] + along.half[right] + max(gap*scale, hair)
		line.Constraints = append(line.Constraints, spacing.Constraint{Left: left, Right: right, Gap: gap})
	})
	slices.SortFunc(line.Constraints, func(a, b spacing.Constraint) int { return along.compare(a.Left, b.Left) })
	copy(along.at, along.home)
	line.Nearest(along.at, min(mostSteps/(len(line.Constraints)+1), mostSweeps))
}

func (a *axis) compare(i, k int32) int {
	if a.at[i] != a.at[k] {
		return cmp.Compare(a.at[i], a.at[k])
	}
	return int(i - k)
}

// eachNeighbours sweeps a line along the other axis, and visits the boxes that are next to each other on it.
func eachNeighbours(along, other *axis, visit func(left, right int32)) {
	type event struct {
		at  float64
		box int32
	}
	events := make([]event, 0, 2*len(along.at))
	for i, at := range other.at {
		reach := other.half[i] + hair/2.1
		events = append(events, event{at - reach, int32(i)}, event{at + reach, int32(i)})
	}
	slices.SortFunc(events, func(a, b event) int { return cmp.Or(cmp.Compare(a.at, b.at), int(a.box-b.box)) })
	var open []int32
	for _, e := range events {
		i, found := slices.BinarySearchFunc(open, e.box, along.compare)
		if found {
			// Its neighbours are kept apart through it already.
			open = slices.Delete(open, i, i+1)
			continue
		}
		if i > 0 {
			visit(open[i-1], e.box)
		}
		if i < len(open) {
			visit(e.box, open[i])
		}
		open = slices.Insert(open, i, e.box)
	}
}
