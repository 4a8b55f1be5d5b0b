package layered

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/curve"
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// strand is the course of an edge that is not a loop, downwards from centre to centre.
type strand struct {
	edge         int32
	upper, lower int32
	parallel     bool // with another edge
	knots        []knot
}

type knot struct {
	plane.Point
	label bool // stands here
}

// drawEdges finishes the drawing, and returns the box round it too.
//
// At first an edge has a knot above and below each band that it passes, and runs aslant only in the gaps
// between the bands. So it meets no box, and crosses just the edges that the order says. Then it is pulled
// taut, and loses the knots that it does not need.
func (s *sheet) drawEdges(ctx context.Context, curved bool) (Drawing, plane.Box) {
	d := newDrawing(len(s.vertices), len(s.edges))
	for v := range d.Places {
		d.Places[v] = plane.Pt(s.x[v], s.bands[s.blocks[v].top].y)
	}
	var labels []plane.Box
	strands := make([]strand, 0, len(s.edges))
	first := make([]int, len(s.links)) // each link's first strand
	for i := range s.links {
		first[i] = len(strands)
		l := &s.links[i]
		for k, e := range l.edges {
			st := s.newStrand(l, k, d.Places)
			strands = append(strands, st)
			if at := slices.IndexFunc(st.knots, func(k knot) bool { return k.label }); at >= 0 {
				labels = append(labels, plane.Around(st.knots[at].Point, s.Label(e)))
			}
		}
	}
	s.pullTaut(strands, first)
	t := s.newSimplifier(strands, d.Places, labels)
	t.simplify(ctx, s.tangled())

	lines := make([][]plane.Point, len(strands))
	for i, st := range strands {
		for _, k := range st.knots {
			lines[i] = append(lines[i], k.Point)
		}
	}
	rounded := make([]bool, len(lines))
	if curved && !s.tangled() {
		rounded = curve.Fit(ctx, lines, t.blocked, true)
	}
	bounds := plane.Enclosing(slices.Concat(t.boxes, t.frames))
	for i, st := range strands {
		bounds = bounds.Union(plane.Bounds(lines[i]...))
		if rounded[i] {
			bounds = bounds.Union(plane.Bounds(curve.Flatten(lines[i])...))
		}
		d.Bends[st.edge], d.Curved[st.edge] = lines[i][1:len(lines[i])-1], rounded[i]
		if s.Source[st.edge] != st.upper {
			slices.Reverse(d.Bends[st.edge])
		}
	}
	for e, l := range s.loops {
		for _, p := range l.bends {
			d.Bends[e] = append(d.Bends[e], p.Add(d.Places[s.Source[e]]))
		}
		d.Curved[e] = true
	}
	return d, bounds
}

// tangled reports whether there is too much on the levels to compare each edge with those near it.
func (s *sheet) tangled() bool {
	const mostWork, perBlock = 600_000, 200
	work := 0
	for _, row := range s.rows {
		work += len(row) * (len(row) + perBlock)
	}
	return work > mostWork
}

// entry and exit return the heights of the knots above and below a level.
func (s *sheet) entry(level int32) float64 {
	return s.bands[level].top - max(s.clearance(level-1), s.bands[level].before)
}

func (s *sheet) exit(level int32) float64 {
	return s.bands[level].bottom + max(s.clearance(level), s.bands[level].after)
}

// clearance returns how far into the gap below a level an edge runs before it turns.
func (s *sheet) clearance(level int32) float64 {
	const most = 12
	upper, lower := &s.bands[level], &s.bands[level+1]
	return min(0.16*(lower.top-lower.before-upper.bottom-upper.after), most)
}

// newStrand returns the k-th of a link's edges, which lie side by side.
func (s *sheet) newStrand(l *link, k int, places []plane.Point) strand {
	top, bottom := s.blocks[l.upper].top, s.blocks[l.lower].top
	knots := make([]knot, 0, 2*(bottom-top)+3)
	add := func(x, y float64) { knots = append(knots, knot{Point: plane.Pt(x, y)}) }
	add(places[l.upper].X, places[l.upper].Y)
	add(places[l.upper].X, s.exit(top))
	for _, b := range l.lanes {
		t, tagged := s.tags[b]
		for level := s.blocks[b].top; level <= s.blocks[b].bottom; level++ {
			x := s.x[b] + laneGap*(float64(k)-float64(len(l.edges)-1)/2)
			if tagged && level == t.level {
				x = s.x[b] + t.offsets[k]
				add(x, s.entry(level))
				knots = append(knots, knot{plane.Pt(x, s.bands[level].y), true})
			} else {
				add(x, s.entry(level))
			}
			add(x, s.exit(level))
		}
	}
	add(places[l.lower].X, s.entry(bottom))
	add(places[l.lower].X, places[l.lower].Y)
	return strand{l.edges[k], l.upper, l.lower, len(l.edges) > 1, knots}
}
