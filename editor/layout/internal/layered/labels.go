package layered

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

func (h *hierarchy) labelled(l *link) bool {
	return slices.ContainsFunc(l.edges, func(e int32) bool { return h.Label(e) != plane.Point{} })
}

// addLabelLevels puts a new level between any two at which a labelled link has its middle. Each tie across it
// gets a lane there, half way between its ends in the order, which adds no crossing.
func (h *hierarchy) addLabelLevels() {
	split := make([]bool, h.levels) // whether a level follows this one
	for i := range h.links {
		l := &h.links[i]
		if sum := h.blocks[l.upper].top + h.blocks[l.lower].top; sum%2 == 1 && h.labelled(l) {
			split[sum/2] = true
		}
	}
	if !slices.Contains(split, true) {
		return
	}
	renumbered := make([]int32, h.levels+1)
	for level, follows := range split {
		renumbered[level+1] = renumbered[level] + 1
		if follows {
			renumbered[level+1]++
		}
	}
	h.levels = renumbered[h.levels]
	key := make([]float64, len(h.blocks))
	for i, b := range h.order {
		key[b] = float64(i)
		h.blocks[b].top = renumbered[h.blocks[b].top]
		h.blocks[b].bottom = renumbered[h.blocks[b].bottom]
	}
	for i := range h.links {
		l := &h.links[i]
		var lanes []int32
		upper := l.upper
		for _, lower := range append(slices.Clip(l.lanes), l.lower) {
			if level := h.blocks[upper].bottom + 1; level < h.blocks[lower].top {
				added := h.addLane(i, level, level)
				h.order = append(h.order, added)
				key = append(key, h.outsideOtherGroups((key[upper]+key[lower])/2, l, level, key))
				lanes = append(lanes, added)
			}
			lanes = append(lanes, lower)
			upper = lower
		}
		l.lanes = lanes[:len(lanes)-1]
	}
	slices.SortStableFunc(h.order, func(a, b int32) int { return cmp.Compare(key[a], key[b]) })
	h.tieLinks()
}

// outsideOtherGroups moves a place in the order to just outside the groups that hold neither end of a link.
func (h *hierarchy) outsideOtherGroups(at float64, l *link, level int32, key []float64) float64 {
	for g := range int32(len(h.Groups)) {
		left, right := key[h.left(g)], key[h.right(g)]
		border := &h.blocks[h.left(g)]
		inside := left <= at && at <= right && border.top <= level && level <= border.bottom
		if !inside || h.Shared(g, h.Group(l.upper)) == g || h.Shared(g, h.Group(l.lower)) == g {
			continue
		}
		// What is left of the distance keeps such lanes in their order.
		if at-left < right-at {
			return left - 0.25 + 0.2*(at-left)/(right-left)
		}
		return right + 0.25 - 0.2*(right-at)/(right-left)
	}
	return at
}
