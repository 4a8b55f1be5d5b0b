package layered

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/simplex"
	"github.com/netpad-go/netpad/editor/layout/internal/spacing"
)

// placeAcross finds each block's x, so that edges are short and upright and the whole is narrow.
func (s *sheet) placeAcross(ctx context.Context) {
	line := spacing.Line{Constraints: s.constraints()}
	s.x = s.optimalPlaces(ctx, line)
	if s.x == nil {
		s.x = s.relaxedPlaces(ctx, line)
	}
	s.centreForks(line)
}

// constraints keeps neighbours on each level apart. They are sorted by the place of their left block.
func (s *sheet) constraints() []spacing.Constraint {
	from := make([][]spacing.Constraint, len(s.blocks))
	for level, row := range s.rows {
		for i := 1; i < len(row); i++ {
			a, b := row[i-1], row[i]
			gap := s.distance(a, b, int32(level))
			if last := len(from[a]) - 1; last >= 0 && from[a][last].Right == b {
				from[a][last].Gap = max(from[a][last].Gap, gap)
			} else {
				from[a] = append(from[a], spacing.Constraint{Left: a, Right: b, Gap: gap})
			}
		}
	}
	var all []spacing.Constraint
	for _, b := range s.order {
		all = append(all, from[b]...)
	}
	return all
}

// distance returns how far apart two blocks must be that stand side by side on a level.
func (s *sheet) distance(a, b, level int32) float64 {
	return math.Ceil(s.extent(a, level).Max.X + s.gap(a, b) - s.extent(b, level).Min.X)
}

// gap returns the space between two blocks that stand side by side.
func (s *sheet) gap(a, b int32) float64 {
	left, right := &s.blocks[a], &s.blocks[b]
	switch {
	case left.kind == leftBorder:
		return -s.padding(left.group).Min.X
	case right.kind == rightBorder:
		return s.padding(right.group).Max.X
	case left.kind == vertex && right.kind == vertex:
		return vertexGap
	case left.kind == lane && right.kind == lane:
		return laneGap
	}
	return sideGap
}

// tieWeight is the cost of each unit by which a usual tie leans.
const tieWeight = 4

// stiffness returns that cost for the tie between two blocks. A kink shows most in a chain of vertices, and least
// where a long edge leaves its vertex.
func (s *sheet) stiffness(upper, lower *block) int64 {
	switch {
	case upper.kind != lower.kind:
		return tieWeight - 1
	case upper.kind == lane:
		return tieWeight + 1
	case len(upper.below) == 1 && len(lower.above) == 1:
		return 4 * tieWeight
	}
	return tieWeight
}

// optimalPlaces minimises the sum of the ties' widths, and the width of the whole and of each group.
// It returns nil if the program is too large to solve quickly.
func (s *sheet) optimalPlaces(ctx context.Context, line spacing.Line) []float64 {
	const mostBlocks, mostSteps = 25_000, 150_000_000
	if len(s.blocks) > mostBlocks {
		return nil
	}
	first, last := int32(len(s.blocks)), int32(len(s.blocks)+1)
	program := simplex.New(len(s.blocks) + 2)
	for _, c := range line.Constraints {
		program.AtLeast(c.Left, c.Right, int64(c.Gap))
	}
	for level, row := range s.rows {
		if len(row) > 0 {
			leftmost, rightmost := row[0], row[len(row)-1]
			program.AtLeast(first, leftmost, int64(-s.extent(leftmost, int32(level)).Min.X))
			program.AtLeast(rightmost, last, int64(s.extent(rightmost, int32(level)).Max.X))
		}
	}
	program.Shorten(first, last, 1+int64(tieWeight*math.Sqrt(float64(len(s.blocks)))/3))
	for i, b := range s.blocks {
		for _, t := range b.below {
			program.Align(int32(i), t.block, s.stiffness(&b, &s.blocks[t.block])*int64(t.weight))
		}
		if b.kind == leftBorder {
			program.Shorten(int32(i), int32(i+1), 2*tieWeight)
		}
	}
	solution := program.Solve(ctx, mostSteps)
	if solution == nil {
		return nil
	}
	return program.Centred(solution, first, last)[:len(s.blocks)]
}

// relaxedPlaces starts from the narrowest drawing, and draws each block towards its neighbours within that width.
//
// Cost: linear in the blocks and ties, for each of a fixed number of rounds.
func (s *sheet) relaxedPlaces(ctx context.Context, line spacing.Line) []float64 {
	const rounds = 60
	x := make([]float64, len(s.blocks))
	line.Satisfy(x)
	half := slices.Max(x)
	least, most := slices.Repeat([]float64{-half}, len(x)), slices.Repeat([]float64{half}, len(x))
	line.PushRight(least)
	line.PushLeft(most)
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		for i, b := range s.blocks {
			sum, count := x[i], 1.0
			for _, ties := range [...][]tie{b.above, b.below} {
				for _, t := range ties {
					sum += x[t.block]
					count++
				}
			}
			x[i] = min(max(sum/count, least[i]), most[i])
		}
		line.Satisfy(x)
	}
	return x
}

// centreForks sets a vertex over the middle of its children, or under the middle of its parents, as far as
// there is room. The least sum of widths leaves it at one side. Upright chains move with it.
func (s *sheet) centreForks(line spacing.Line) {
	beside := make([][]spacing.Constraint, len(s.blocks))
	for _, c := range line.Constraints {
		beside[c.Left] = append(beside[c.Left], c)
		beside[c.Right] = append(beside[c.Right], c)
	}
	centre := func(b int32, fan, stem func(*block) []tie) {
		if len(fan(&s.blocks[b])) < 2 || len(stem(&s.blocks[b])) > 1 {
			return
		}
		isLane := func(t tie) bool { return s.blocks[t.block].kind == lane }
		if slices.ContainsFunc(fan(&s.blocks[b]), isLane) {
			return
		}
		chain := []int32{b}
		for ties := stem(&s.blocks[b]); len(ties) == 1; {
			next := ties[0].block
			if s.x[next] != s.x[b] || len(fan(&s.blocks[next])) > 1 || len(stem(&s.blocks[next])) > 1 {
				break
			}
			chain = append(chain, next)
			ties = stem(&s.blocks[next])
		}
		if s.holdsUpright(chain[len(chain)-1], fan, stem) {
			return
		}
		want := s.median(fan(&s.blocks[b]))
		for _, member := range chain {
			for _, c := range beside[member] {
				if c.Left == member {
					want = min(want, s.x[c.Right]-c.Gap)
				} else {
					want = max(want, s.x[c.Left]+c.Gap)
				}
			}
		}
		for _, member := range chain {
			s.x[member] = want
		}
	}
	above := func(b *block) []tie { return b.above }
	below := func(b *block) []tie { return b.below }
	for _, row := range slices.Backward(s.rows) {
		for _, b := range row {
			centre(b, below, above)
		}
	}
	for _, row := range s.rows {
		for _, b := range row {
			centre(b, above, below)
		}
	}
}

// holdsUpright reports whether the stem of a chain runs upright into a vertex that cannot follow it.
func (s *sheet) holdsUpright(end int32, fan, stem func(*block) []tie) bool {
	ties := stem(&s.blocks[end])
	if len(ties) != 1 || s.x[ties[0].block] != s.x[end] {
		return false
	}
	next := &s.blocks[ties[0].block]
	return len(stem(next)) > 1 || len(fan(next)) == 1
}

func (s *sheet) median(ties []tie) float64 {
	places := make([]float64, len(ties))
	for i, t := range ties {
		places[i] = s.x[t.block]
	}
	slices.Sort(places)
	return (places[len(places)/2] + places[(len(places)-1)/2]) / 2
}
