package layered

import (
	"math"
	"slices"
)

// placeDown finds each level's band. Levels with flat edges between them move apart, as far as keeps the
// drawing compact.
func (s *sheet) placeDown() {
	s.bands = make([]band, s.levels)
	hasVertex := make([]bool, s.levels)
	for level, row := range s.rows {
		band := &s.bands[level]
		for _, b := range row {
			extent := s.extent(b, int32(level))
			band.top = min(band.top, extent.Min.Y)
			band.bottom = max(band.bottom, extent.Max.Y)
			hasVertex[level] = hasVertex[level] || s.blocks[b].kind == vertex
		}
	}
	s.padForFrames()

	gaps := make([]float64, s.levels) // below each level
	height := 0.0
	for level, band := range s.bands {
		height += band.bottom - band.top + band.before + band.after
		if level+1 == len(gaps) {
			break
		}
		gaps[level] = levelGap
		if !hasVertex[level] || !hasVertex[level+1] {
			gaps[level] = 0.6 * levelGap
		}
		if frames := band.after + s.bands[level+1].before; frames > 0 {
			gaps[level] = max(gaps[level]-frames, sideGap)
		}
		height += gaps[level]
	}
	s.widenForFlatEdges(gaps, height*s.spareHeight())

	y := 0.0
	for level := range s.bands {
		band := &s.bands[level]
		band.y = math.Ceil(y + band.before - band.top)
		band.top += band.y
		band.bottom += band.y
		y = band.bottom + band.after + gaps[level]
	}
}

// padForFrames finds how far the frames that begin and end on each level reach beyond it.
func (s *sheet) padForFrames() {
	before, after := make([]float64, len(s.Groups)), make([]float64, len(s.Groups))
	for g := int32(len(s.Groups)) - 1; g >= 0; g-- {
		own, padding := s.blocks[s.left(g)], s.padding(g)
		before[g] -= padding.Min.Y
		after[g] += padding.Max.Y
		s.bands[own.top].before = max(s.bands[own.top].before, before[g])
		s.bands[own.bottom].after = max(s.bands[own.bottom].after, after[g])
		parent := s.Groups[g].Parent
		if parent == none {
			continue
		}
		// An inner frame that begins lower may still reach higher than the first level, but not if that has room.
		if s.blocks[s.left(parent)].top == own.top {
			before[parent] = max(before[parent], before[g])
		}
		if s.blocks[s.left(parent)].bottom == own.bottom {
			after[parent] = max(after[parent], after[g])
		}
	}
}

// spareHeight returns the fraction by which the drawing may grow. It may be a little larger than its fullest
// level would make it if edges were as far apart as vertices.
func (s *sheet) spareHeight() float64 {
	const allowance, most = 1.15, 1.5
	loose, left, right := 0.0, math.Inf(1), math.Inf(-1)
	for level, row := range s.rows {
		width := -vertexGap
		for _, b := range row {
			extent := s.extent(b, int32(level))
			width += max(extent.Size().X+vertexGap, (vertexGap+2)*float64(s.blocks[b].weight))
			left = min(left, s.x[b]+extent.Min.X)
			right = max(right, s.x[b]+extent.Max.X)
		}
		loose = max(loose, width)
	}
	return min(max(allowance*loose/(right-left)-1, 0), most)
}

// widenForFlatEdges shares out some height among the gaps that edges cross at less than a readable slope.
func (s *sheet) widenForFlatEdges(gaps []float64, spare float64) {
	const slope = 0.3
	widths := make([][]float64, len(gaps))
	for i, b := range s.blocks {
		for _, t := range b.below {
			widths[b.bottom] = append(widths[b.bottom], math.Abs(s.x[t.block]-s.x[i]))
		}
	}
	wanted := make([]float64, len(gaps))
	total := 0.0
	for level, w := range widths {
		if len(w) > 0 {
			slices.Sort(w)
			wanted[level] = max(slope*w[len(w)*9/10]-gaps[level], 0)
			total += wanted[level]
		}
	}
	// Very uneven gaps would look like a break in the graph.
	most := max(2*total/float64(len(gaps)), levelGap/2)
	for level := range gaps {
		gaps[level] += min(wanted[level], most) * min(spare/max(total, 1), 1)
	}
}
