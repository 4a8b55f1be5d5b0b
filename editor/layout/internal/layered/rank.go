package layered

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/simplex"
)

// rank gives each vertex a level, so that the links point down and are as short in sum as they can be, and
// groups are shallow. Every level has a vertex. It returns nil if ctx is cancelled.
func (p *part) rank(ctx context.Context, links []link) []int32 {
	const edgeWeight, groupWeight = 2, 1
	c := p.classes()
	n := c.count
	top := func(g int32) int32 { return n + 2*g }
	bottom := func(g int32) int32 { return n + 2*g + 1 }
	program := simplex.New(int(n) + 2*len(p.Groups))
	for class := range n {
		if c.first != none && class != c.first {
			program.AtLeast(c.first, class, 0)
		}
		if c.last != none && class != c.last && class != c.first {
			program.AtLeast(class, c.last, 0)
		}
	}
	for _, l := range links {
		weight := edgeWeight * int64(len(l.edges))
		if g := p.Group(l.upper); g != none && g == p.Group(l.lower) {
			weight *= 2
		}
		program.AtLeast(c.of[l.upper], c.of[l.lower], 1)
		program.Shorten(c.of[l.upper], c.of[l.lower], weight)
	}
	for v, g := range p.GroupOf {
		if g != none {
			program.AtLeast(top(g), c.of[v], 0)
			program.AtLeast(c.of[v], bottom(g), 0)
		}
	}
	for g := range int32(len(p.Groups)) {
		program.Shorten(top(g), bottom(g), groupWeight)
		if parent := p.Groups[g].Parent; parent != none {
			program.AtLeast(top(parent), top(g), 0)
			program.AtLeast(bottom(g), bottom(parent), 0)
		}
	}
	solution := program.Solve(ctx, math.MaxInt)
	if solution == nil {
		return nil
	}
	used := slices.Compact(slices.Sorted(slices.Values(solution[:n])))
	level := make([]int32, len(c.of))
	for v := range level {
		i, _ := slices.BinarySearch(used, solution[c.of[v]])
		level[v] = int32(i)
	}
	p.balance(level, links)
	return level
}

// balance moves each vertex whose level makes no difference to the sum of the lengths to the narrowest
// level that is open to it.
func (p *part) balance(level []int32, links []link) {
	width := make([]float64, slices.Max(level)+1)
	for v, l := range level {
		width[l] += p.Rooms[v].Size().X + vertexGap
	}
	incident := make([][]*link, len(level))
	for i := range links {
		l := &links[i]
		incident[l.upper] = append(incident[l.upper], l)
		incident[l.lower] = append(incident[l.lower], l)
	}
	for v := range int32(len(level)) {
		first, last := int32(0), int32(len(width)-1)
		excess := 0
		for _, l := range incident[v] {
			if l.lower == v {
				first = max(first, level[l.upper]+1)
				excess += len(l.edges)
			} else {
				last = min(last, level[l.lower]-1)
				excess -= len(l.edges)
			}
		}
		if excess != 0 || p.Group(v) != none || p.layer(v) != 0 {
			continue
		}
		own := p.Rooms[v].Size().X + vertexGap
		width[level[v]] -= own
		for l := first; l <= last; l++ {
			if width[l] < width[level[v]] {
				level[v] = l
			}
		}
		width[level[v]] += own
	}
}
