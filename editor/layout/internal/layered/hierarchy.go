package layered

import (
	"context"
	"math"
	"slices"
)

// block is something that stands upright through one or more levels, at one x. Since a long edge is one
// block and not a node on each level, it stays straight, and costs little to move.
type block struct {
	kind         kind
	top, bottom  int32 // its first and last levels
	group        int32 // that it lies in, or that it borders
	weight       int32 // the cost of crossing it
	link         int32 // of a lane
	above, below []tie
}

type kind uint8

const (
	vertex kind = iota
	lane        // the part of a link that passes through levels
	leftBorder
	rightBorder
)

// opens returns how many more groups are open after a block of this kind than before it.
func (k kind) opens() int { return [...]int{leftBorder: 1, rightBorder: -1}[k] }

// tie joins a block's end to a block on the next level.
type tie struct{ block, weight int32 }

// hierarchy is a part in levels. Its blocks are the vertices, then each group's two borders, then the lanes.
type hierarchy struct {
	*part
	links  []link
	blocks []block
	levels int32

	// order lists the blocks from left to right, and so orders every level.
	order []int32
}

// bestHierarchy tries the likely orientations, and orders the one that promises the clearest drawing.
func (p *part) bestHierarchy(ctx context.Context, options Options, share float64) *hierarchy {
	const fewEdges = 400 // for which each orientation can be ordered
	links := p.links()
	var best *search
	least := math.Inf(1)
	turns := p.classOrientations(options.Directed)
	if len(links) > 5*fewEdges && options.Directed {
		turns = turns[len(turns)-1:]
	}
	for i, turn := range turns {
		h := p.newHierarchy(ctx, slices.Clone(links), turn)
		if h == nil {
			return nil
		}
		s := newSearch(h, options.Seed, share/float64(len(turns)))
		cost := float64(s.size)
		if len(links) <= fewEdges {
			s.run(ctx)
			cost = float64(s.fewest) + 0.2*float64(s.size-len(p.vertices))
			if options.Directed {
				cost += float64(p.reversed(turn))
			}
		}
		// A later orientation must be clearly better than one that follows the order of the file.
		if cost < least-0.4*float64(i*i) {
			best, least = s, cost
		}
	}
	if len(links) > fewEdges {
		best.share = share
		best.run(ctx)
	}
	best.followFile()
	best.setLoneAside()
	return best.hierarchy
}

// newHierarchy returns nil if ctx is cancelled.
func (p *part) newHierarchy(ctx context.Context, links []link, turn []int32) *hierarchy {
	for i := range links {
		if l := &links[i]; turn[l.upper] > turn[l.lower] {
			l.upper, l.lower = l.lower, l.upper
		}
	}
	level := p.rank(ctx, links)
	if level == nil {
		return nil
	}
	h := &hierarchy{part: p, links: links, levels: slices.Max(level) + 1}
	for v, l := range level {
		h.blocks = append(h.blocks, block{kind: vertex, top: l, bottom: l, group: p.Group(int32(v))})
	}
	h.addBorders()
	for i := range links {
		l := &links[i]
		if top, bottom := level[l.upper]+1, level[l.lower]-1; top <= bottom {
			l.lanes = []int32{h.addLane(i, top, bottom)}
		}
	}
	h.tieLinks()
	return h
}

func (h *hierarchy) left(group int32) int32  { return int32(len(h.vertices)) + 2*group }
func (h *hierarchy) right(group int32) int32 { return h.left(group) + 1 }

func (h *hierarchy) addBorders() {
	for g := range int32(len(h.Groups)) {
		for _, side := range []kind{leftBorder, rightBorder} {
			h.blocks = append(h.blocks, block{kind: side, top: h.levels, group: g, weight: 1})
		}
	}
	for v, innermost := range h.GroupOf {
		for g := innermost; g != none; g = h.Groups[g].Parent {
			for _, border := range []*block{&h.blocks[h.left(g)], &h.blocks[h.right(g)]} {
				border.top = min(border.top, h.blocks[v].top)
				border.bottom = max(border.bottom, h.blocks[v].top)
			}
		}
	}
}

func (h *hierarchy) addLane(link int, top, bottom int32) int32 {
	l := &h.links[link]
	h.blocks = append(h.blocks, block{
		kind: lane, top: top, bottom: bottom, link: int32(link), weight: int32(len(l.edges)),
		group: h.Shared(h.Group(l.upper), h.Group(l.lower)),
	})
	return int32(len(h.blocks) - 1)
}

// tieLinks joins the blocks along each link.
func (h *hierarchy) tieLinks() {
	for b := range h.blocks {
		h.blocks[b].above, h.blocks[b].below = nil, nil
	}
	for _, l := range h.links {
		upper, weight := l.upper, int32(len(l.edges))
		for _, lower := range append(slices.Clip(l.lanes), l.lower) {
			h.blocks[upper].below = append(h.blocks[upper].below, tie{lower, weight})
			h.blocks[lower].above = append(h.blocks[lower].above, tie{upper, weight})
			upper = lower
		}
	}
}

// rowsOf returns each level's blocks in some order, in the space of rows if that is not nil.
func (h *hierarchy) rowsOf(order []int32, rows [][]int32) [][]int32 {
	if rows == nil {
		rows = make([][]int32, h.levels)
	}
	for level := range rows {
		rows[level] = rows[level][:0]
	}
	for _, b := range order {
		for level := h.blocks[b].top; level <= h.blocks[b].bottom; level++ {
			rows[level] = append(rows[level], b)
		}
	}
	return rows
}

// parent returns the group among whose members a block stands. A border stands for its group.
func (h *hierarchy) parent(b int32) int32 {
	if h.blocks[b].kind >= leftBorder {
		return h.Groups[h.blocks[b].group].Parent
	}
	return h.blocks[b].group
}

// nested rewrites a list of blocks so that each group's members stand between its borders, and otherwise keeps
// their order. A group takes the place of its left border.
func (h *hierarchy) nested(list []int32) {
	if len(h.Groups) == 0 {
		return
	}
	members := map[int32][]int32{}
	for _, b := range list {
		if h.blocks[b].kind != rightBorder {
			members[h.parent(b)] = append(members[h.parent(b)], b)
		}
	}
	list = list[:0]
	var write func(group int32)
	write = func(group int32) {
		for _, b := range members[group] {
			list = append(list, b)
			if h.blocks[b].kind == leftBorder {
				write(h.blocks[b].group)
				list = append(list, b+1)
			}
		}
	}
	write(none)
}
