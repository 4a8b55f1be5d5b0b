package layered

import (
	"cmp"
	"slices"
)

// start returns the i-th order to sweep from. Sweeps untangle what is near, but cannot undo a twist in the whole,
// so the starts differ in how they find its sides.
func (s *search) start(i int) []int32 {
	switch {
	case i == 0:
		return s.depthFirst(true, false)
	case i == 1 && s.mostlyMerges() || i == 3 && !s.mostlyMerges():
		return s.depthFirst(false, true)
	case i < 4 || i%2 == 0:
		return s.sideToSide()
	}
	return s.depthFirst(true, true)
}

// mostlyMerges reports whether the hierarchy is more like a tree with its root at the bottom than at the top.
func (h *hierarchy) mostlyMerges() bool {
	sources, sinks := 0, 0
	for _, b := range h.blocks[:len(h.vertices)] {
		sources += 1 - min(len(b.above), 1)
		sinks += 1 - min(len(b.below), 1)
	}
	return sources > 3*sinks
}

// depthFirst lists the blocks as a search meets them. One that goes only down or only up follows the file, and
// so draws a tree without crossings. One that goes both ways wanders at random.
func (s *search) depthFirst(down, up bool) []int32 {
	order := make([]int32, 0, len(s.blocks))
	seen := make([]bool, len(s.blocks))
	shuffle := func(list []int32) {
		if down && up {
			s.random.Shuffle(len(list), func(a, b int) { list[a], list[b] = list[b], list[a] })
		}
	}
	var stack []int32
	push := func(ties []tie) {
		for _, t := range slices.Backward(ties) {
			stack = append(stack, t.block)
		}
	}
	roots := s.allBlocks()
	shuffle(roots)
	for _, root := range roots {
		if !up && len(s.blocks[root].above) > 0 || !down && len(s.blocks[root].below) > 0 {
			continue
		}
		for stack = append(stack, root); len(stack) > 0; {
			b := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if seen[b] {
				continue
			}
			seen[b] = true
			order = append(order, b)
			before := len(stack)
			if up {
				push(s.blocks[b].above)
			}
			if down {
				push(s.blocks[b].below)
			}
			shuffle(stack[before:])
		}
	}
	return order
}

func (h *hierarchy) allBlocks() []int32 {
	all := make([]int32, len(h.blocks))
	for b := range all {
		all[b] = int32(b)
	}
	return all
}

// sideToSide finds two blocks on one level that are far apart in the graph, and sorts all by how much nearer they
// are to the one than to the other. Smoothing that along the ties makes it close to a spectral order.
func (s *search) sideToSide() []int32 {
	const smoothings = 12
	pivot := s.random.Int32N(int32(len(s.vertices)))
	var hops [2][]int32
	for i := range 3 {
		hops[i%2] = s.hopsFrom(pivot)
		level := s.blocks[pivot].top
		for v := range int32(len(s.vertices)) {
			if s.blocks[v].top == level && hops[i%2][v] > hops[i%2][pivot] {
				pivot = v
			}
		}
	}
	side := make([]float64, len(s.blocks))
	for b := range side {
		side[b] = float64(hops[0][b] - hops[1][b])
	}
	for range smoothings {
		for i, b := range s.blocks {
			for _, ties := range [...][]tie{b.above, b.below} {
				for _, t := range ties {
					side[i] += side[t.block]
				}
			}
			side[i] /= float64(1 + len(b.above) + len(b.below))
		}
	}
	order := s.allBlocks()
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(side[a], side[b]), int(a-b)) })
	return order
}

// hopsFrom counts from 1, and gives 0 for a block that no tie leads to.
func (h *hierarchy) hopsFrom(root int32) []int32 {
	hops := make([]int32, len(h.blocks))
	hops[root] = 1
	for found := append(make([]int32, 0, len(hops)), root); len(found) > 0; found = found[1:] {
		b := &h.blocks[found[0]]
		for _, ties := range [...][]tie{b.above, b.below} {
			for _, t := range ties {
				if hops[t.block] == 0 {
					hops[t.block] = hops[found[0]] + 1
					found = append(found, t.block)
				}
			}
		}
	}
	return hops
}
