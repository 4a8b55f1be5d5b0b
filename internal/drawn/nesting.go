package drawn

import "github.com/netpad-go/netpad/graph"

// GroupColumn names the vertex column that says which group holds each vertex. Without groups it is data.
const GroupColumn = "group"

// NoGroup stands for the top level, outside all groups.
const NoGroup = -1

// Nesting is the forest of a drawing's groups, by their places in Drawing.Groups.
type Nesting struct {
	Parent  []int32 // of each group, or NoGroup
	GroupOf []int32 // the innermost group of each vertex, or NoGroup; nil if there are no groups
}

// Nest resolves the ids in groups and in g's group column, in O(n + groups).
// An id that names no group means the top level, and so does a parent that would close a cycle.
func Nest(g *graph.Graph, groups []Group) Nesting {
	if len(groups) == 0 {
		return Nesting{}
	}
	places := make(map[string]int32, len(groups))
	for i := len(groups) - 1; i >= 0; i-- { // the first of two with one id wins
		places[groups[i].ID] = int32(i)
	}
	find := func(id string) int32 {
		if place, found := places[id]; found && id != "" {
			return place
		}
		return NoGroup
	}

	n := Nesting{Parent: make([]int32, len(groups)), GroupOf: make([]int32, g.NumVertices())}
	for i, group := range groups {
		n.Parent[i] = find(group.Parent)
	}
	n.breakCycles()
	cells := g.Vertices.Column(GroupColumn)
	for v := range n.GroupOf {
		n.GroupOf[v] = NoGroup
		if cells != nil {
			n.GroupOf[v] = find(cells.At(v).String())
		}
	}
	return n
}

func (n Nesting) breakCycles() {
	reachedFrom := make([]int, len(n.Parent)) // from 1
	for start := range n.Parent {
		for at := int32(start); at != NoGroup && reachedFrom[at] == 0; at = n.Parent[at] {
			reachedFrom[at] = start + 1
			if parent := n.Parent[at]; parent != NoGroup && reachedFrom[parent] == start+1 {
				n.Parent[at] = NoGroup
			}
		}
	}
}

// Frames returns the vertex that is each group's frame, or −1. Other tools let an edge end on a group. It ends here
// on the frame: a vertex in the group, with the group's id, a box and the shape none.
func (n Nesting) Frames(g *graph.Graph, groups []Group) []int32 {
	frames := make([]int32, len(groups))
	for i := range frames {
		frames[i] = -1
	}
	shapes, widths := g.Vertices.Column(Shape.Name), g.Vertices.Column(BoxWidth.Name)
	if shapes == nil || widths == nil {
		return frames
	}
	for v, group := range n.GroupOf {
		if group != NoGroup && widths.Has(v) && shapes.At(v).String() == "none" && g.ID(v) == groups[group].ID {
			frames[group] = int32(v)
		}
	}
	return frames
}
