package layered

import (
	"cmp"
	"math"
	"slices"
)

// bead is a knot on a cut: the level line along the top or the bottom of a band. Beads slide along their
// cut, but never past each other or into a box, so no crossing comes or goes.
type bead struct {
	knots       *[3]knot // the one before, its own, and the one after
	least, most float64
	gap         float64 // from the bead to its left
}

// pullTaut shortens the strands like elastic strings. In a large drawing only their ends move, which spreads
// the edges of each vertex and keeps them from the vertices beside it. first holds each link's first strand.
func (s *sheet) pullTaut(strands []strand, first []int) {
	const mostKnots, mostRounds, mostSteps = 8_000, 120, 300_000
	knots := 0
	for _, st := range strands {
		knots += len(st.knots)
	}
	rounds, lanesMove := min(mostSteps/max(knots, 1), mostRounds), knots <= mostKnots
	if !lanesMove {
		rounds = 5
	}
	t := threader{sheet: s, strands: strands, first: first, lanesMove: lanesMove}
	cuts := t.cuts()
	var pools []pool
	for range rounds {
		for _, cut := range cuts {
			pools = slide(cut, pools[:0])
		}
		slices.Reverse(cuts)
	}
}

// threader finds the beads of each cut.
type threader struct {
	*sheet
	strands   []strand
	first     []int
	lanesMove bool
	reached   []int     // each strand's knot on the cut in hand
	up, down  [][]int32 // each vertex's strands
}

func (t *threader) cuts() (cuts [][]bead) {
	t.reached = make([]int, len(t.strands))
	t.up, t.down = make([][]int32, len(t.vertices)), make([][]int32, len(t.vertices))
	for i, st := range t.strands {
		t.down[st.upper] = append(t.down[st.upper], int32(i))
		t.up[st.lower] = append(t.up[st.lower], int32(i))
	}
	for v := range t.vertices {
		// The far knot of a short strand is still at its vertex. Parallel ones tie, and so keep their order.
		slices.SortStableFunc(t.down[v], func(a, b int32) int {
			return cmp.Compare(t.strands[a].knots[2].X, t.strands[b].knots[2].X)
		})
		slices.SortStableFunc(t.up[v], func(a, b int32) int {
			p, q := t.strands[a].knots, t.strands[b].knots
			return cmp.Compare(p[len(p)-3].X, q[len(q)-3].X)
		})
	}
	for level := range t.levels {
		if level > 0 {
			cuts = append(cuts, t.cut(level, t.up))
		}
		if level+1 < t.levels {
			cuts = append(cuts, t.cut(level, t.down))
		}
	}
	return cuts
}

// cut returns the beads at one side of a level, from left to right. ends holds the vertices' strands on that side.
func (t *threader) cut(level int32, ends [][]int32) (beads []bead) {
	const margin = 8
	// An edge that ends on this level may pass a frame's side, and one that goes through it may not.
	wall, frame := math.Inf(-1), math.Inf(-1)
	closed, framed := 0, 0 // the beads that have met their wall on the right
	var through []bool
	closeAt := func(x float64, from, to int) {
		for i := from; i < to; i++ {
			beads[i].most = min(beads[i].most, x)
		}
	}
	thread := func(i int32, least, most, gap float64, passes bool) {
		beads = append(beads, bead{t.advance(i), least, most, gap})
		through = append(through, passes)
	}
	// stand adds the ends at a vertex or a label, which reaches from left to right.
	stand := func(left, right float64, strands []int32, least, most float64) {
		closeAt(left-min(margin, labelGap/2+(left-wall)/3), closed, len(beads))
		closed = len(beads)
		for k, i := range strands {
			gap := min(portGap, (right-left)/float64(len(strands)))
			if k > 0 && t.strands[i].parallel {
				gap = min(1.3*laneGap, (right-left)/float64(len(strands)))
			}
			thread(i, max(least, min(wall+margin, left)), most, gap, false)
		}
		wall = right
	}
	for _, b := range t.rows[level] {
		own, x := &t.blocks[b], t.x[b]
		switch own.kind {
		case vertex:
			least, most := t.loopLimits(b)
			stand(x+t.rooms[b].Min.X, x+t.rooms[b].Max.X, ends[b], least, most)
		case lane:
			tag, tagged := t.tags[b]
			for k, e := range t.links[own.link].edges {
				i := int32(t.first[own.link] + k)
				switch {
				case tagged && tag.level == level:
					half := t.Label(e).X / 2
					stand(x+tag.offsets[k]-half, x+tag.offsets[k]+half, []int32{i}, math.Inf(-1), math.Inf(1))
				case t.lanesMove:
					thread(i, max(wall, frame)+margin, math.Inf(1), laneGap, true)
				default:
					at := t.advance(i)[1].X
					closeAt(at-margin/2, closed, len(beads))
					closed, wall = len(beads), at-margin/2
				}
			}
		default:
			for i := framed; i < len(beads); i++ {
				if through[i] {
					closeAt(x-margin, i, i+1)
				}
			}
			framed, frame = len(beads), x
		}
	}
	return beads
}

// portGap is the space between the edges that leave a vertex on one side, if it is wide enough.
const portGap = 7.0

// advance returns a strand's next knot that is not a label's, with its neighbours.
func (t *threader) advance(i int32) *[3]knot {
	knots := t.strands[i].knots
	t.reached[i]++
	if knots[t.reached[i]].label {
		t.reached[i]++
	}
	return (*[3]knot)(knots[t.reached[i]-1:])
}

// loopLimits returns the bounds that keep a vertex's edges off its loops.
func (s *sheet) loopLimits(v int32) (least, most float64) {
	least, most = math.Inf(-1), math.Inf(1)
	if s.rooms[v].Min.X < s.Rooms[v].Min.X {
		least = s.x[v] + s.Shapes[v].Min.X - labelGap
	}
	if s.rooms[v].Max.X > s.Rooms[v].Max.X {
		most = s.x[v] + s.Shapes[v].Max.X + labelGap
	}
	return least, most
}

// pool is a run of beads that press on each other. Its measures are less the gaps since the start of the cut.
type pool struct {
	sum, weight float64
	least, most float64
	count       int
}

func (p pool) at() float64 { return min(max(p.sum/p.weight, p.least), p.most) }

func (p pool) joined(q pool) pool {
	return pool{p.sum + q.sum, p.weight + q.weight, max(p.least, q.least), min(p.most, q.most), p.count + q.count}
}

// slide moves a cut's beads as near to the lines between their neighbours as they can go. That is isotonic
// regression, solved by pooling adjacent violators.
func slide(cut []bead, pools []pool) []pool {
	offset := 0.0
	for _, b := range cut {
		offset += b.gap
		before, own, after := &b.knots[0], &b.knots[1], &b.knots[2]
		up, down := 1/(own.Y-before.Y), 1/(after.Y-own.Y)
		top := pool{up*before.X + down*after.X - (up+down)*offset, up + down, b.least - offset, b.most - offset, 1}
		for len(pools) > 0 && pools[len(pools)-1].at() > top.at() {
			top = top.joined(pools[len(pools)-1])
			pools = pools[:len(pools)-1]
		}
		pools = append(pools, top)
	}
	offset = 0
	for _, p := range pools {
		for _, b := range cut[:p.count] {
			offset += b.gap
			// Where there is too little room for the gaps, the boxes come first.
			b.knots[1].X = min(max(p.at()+offset, b.least), b.most)
		}
		cut = cut[p.count:]
	}
	return pools
}
