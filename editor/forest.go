package editor

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// forest is a file's groups with their nesting, until the next edit. A group is its index, or drawn.NoGroup.
type forest struct {
	drawn.Nesting
	groups []drawn.Group
}

func forestOf(f *netpadfmt.File) forest {
	return forest{drawn.Nest(f.Graph, f.Drawing.Groups), f.Drawing.Groups}
}

// home returns the innermost group of a vertex.
func (f forest) home(v int32) int32 {
	if f.GroupOf == nil {
		return drawn.NoGroup
	}
	return f.GroupOf[v]
}

func (f forest) id(group int32) string {
	if group == drawn.NoGroup {
		return ""
	}
	return f.groups[group].ID
}

// nearest returns the group, or the first of those round it, that passes a test.
func (f forest) nearest(group int32, passes func(int32) bool) int32 {
	for group != drawn.NoGroup && !passes(group) {
		group = f.Parent[group]
	}
	return group
}

// holds reports whether outer is inner, or lies round it.
func (f forest) holds(outer, inner int32) bool {
	return f.nearest(inner, func(g int32) bool { return g == outer }) == outer
}

// common returns the innermost group that holds both.
func (f forest) common(a, b int32) int32 {
	return f.nearest(a, func(g int32) bool { return f.holds(g, b) })
}

// count returns how many of the vertices lie in each group, at any depth.
func (f forest) count(vertices []int32) []int {
	own, all := make([]int, len(f.groups)), make([]int, len(f.groups))
	for _, v := range vertices {
		if home := f.home(v); home != drawn.NoGroup {
			own[home]++
		}
	}
	for group, count := range own {
		for g := int32(group); count > 0 && g != drawn.NoGroup; g = f.Parent[g] {
			all[g] += count
		}
	}
	return all
}

func (f forest) sizes() []int { return f.count(span(0, len(f.GroupOf))) }

// whole marks the groups that have vertices, and only ones among those given.
func (f forest) whole(vertices []int32) []bool {
	among := f.count(vertices)
	whole := make([]bool, len(f.groups))
	for g, size := range f.sizes() {
		whole[g] = size > 0 && among[g] == size
	}
	return whole
}

// members returns the vertices in any of the groups, at any depth.
func (f forest) members(groups []int32) []int32 {
	_, chosen := normalise(groups, len(f.groups))
	if chosen == nil {
		return nil
	}
	isChosen := func(g int32) bool { return chosen[g] }
	return indicesWhere(len(f.GroupOf), func(v int) bool { return f.nearest(f.GroupOf[v], isChosen) != drawn.NoGroup })
}

// pieces is some vertices as they go from one group to another: whole groups go as one.
type pieces struct {
	vertices, groups []int32
	whole            []bool
}

func (f forest) piecesOf(vertices []int32) pieces {
	p := pieces{whole: f.whole(vertices)}
	stays := func(g int32) bool { return g == drawn.NoGroup || !p.whole[g] }
	p.vertices = slices.DeleteFunc(slices.Clone(vertices), func(v int32) bool { return !stays(f.home(v)) })
	p.groups = indicesWhere(len(f.groups), func(g int) bool { return p.whole[g] && stays(f.Parent[g]) })
	return p
}

// round returns the innermost group that holds all the pieces.
func (f forest) round(p pieces) int32 {
	homes := picked(f.Parent, p.groups)
	for _, v := range p.vertices {
		homes = append(homes, f.home(v))
	}
	if len(homes) == 0 {
		return drawn.NoGroup
	}
	round := homes[0]
	for _, home := range homes {
		round = f.common(round, home)
	}
	return round
}

// freshIDs returns ids that no group has.
func (f forest) freshIDs(count int) (ids []string) {
	taken := map[string]bool{}
	for _, g := range f.groups {
		taken[g.ID] = true
	}
	for n := 1; len(ids) < count; n++ {
		if id := "g" + strconv.Itoa(n); !taken[id] {
			ids = append(ids, id)
		}
	}
	return ids
}

// without returns the groups that remain when some are dissolved, and the vertices that get a new cell by that.
func (f forest) without(dissolved func(group int32) bool) (groups []drawn.Group, vertices []int32, ids []string) {
	remains := func(g int32) bool { return !dissolved(g) }
	for g, group := range f.groups {
		if remains(int32(g)) {
			group.Parent = f.id(f.nearest(f.Parent[g], remains))
			groups = append(groups, group)
		}
	}
	for v, home := range f.GroupOf {
		if next := f.nearest(home, remains); next != home {
			vertices = append(vertices, int32(v))
			ids = append(ids, f.id(next))
		}
	}
	return groups, vertices, ids
}
