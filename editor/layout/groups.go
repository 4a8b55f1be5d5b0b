package layout

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
)

// placeGroups lays out each group by itself, from the innermost, with its inner groups as single boxes.
func (p placer) placeGroups(j *job, d *plane.Diagram) ([]point, error) {
	vertices, groups := d.Members()
	n := len(d.Rooms)
	// A group's items are its vertices and then its inner groups. Group g is item n+g of the diagram.
	slot := make([]int32, n+len(d.Groups))
	for g := range vertices {
		for i, v := range vertices[g] {
			slot[v] = int32(i)
		}
		for i, inner := range groups[g] {
			slot[n+int(inner)] = int32(len(vertices[g]) + i)
		}
	}
	itemOf := func(v, within int32) int32 {
		item := v
		for g := d.Group(v); g != within; g = d.Groups[g].Parent {
			item = int32(n) + g
		}
		return slot[item]
	}
	edges := make([][]int, len(vertices))
	for e, u := range d.Source {
		g := d.Shared(d.Group(u), d.Group(d.Target[e]))
		edges[g+1] = append(edges[g+1], e)
	}

	places, origins := make([]point, n), make([]point, len(d.Groups)) // each within its group
	frames := make([]plane.Box, len(d.Groups))
	for g := int32(len(d.Groups)) - 1; g >= plane.None; g-- {
		var rooms []plane.Box
		for _, v := range vertices[g+1] {
			rooms = append(rooms, d.Rooms[v])
		}
		for _, inner := range groups[g+1] {
			rooms = append(rooms, plane.Around(point{}, frames[inner].Size()))
		}
		inner := &job{ctx: j.ctx, graph: graph.New(len(rooms), nil, nil), seed: j.seed}
		inner.graph.Directed = j.graph.Directed
		for _, e := range edges[g+1] {
			inner.graph.AddEdge(int(itemOf(d.Source[e], g)), int(itemOf(d.Target[e], g)))
			if j.lengths != nil {
				inner.lengths = append(inner.lengths, j.lengths[e])
			}
		}
		at, err := p.placeBoxes(inner, rooms)
		if err != nil || j.ctx.Err() != nil {
			return places, err
		}
		for _, v := range vertices[g+1] {
			places[v] = at[slot[v]]
		}
		for _, inner := range groups[g+1] {
			origins[inner] = at[slot[n+int(inner)]].Sub(frames[inner].Centre())
		}
		if g != plane.None {
			frames[g] = d.Groups[g].Round(plane.Enclosing(plane.Placed(rooms, at)))
		}
	}
	for g, group := range d.Groups {
		if group.Parent != plane.None {
			origins[g] = origins[g].Add(origins[group.Parent])
		}
		for _, v := range vertices[g+1] {
			places[v] = places[v].Add(origins[g])
		}
	}
	if p.mirrors {
		faceNeighbours(d, places)
	}
	return places, nil
}

// faceNeighbours mirrors each group, either way or both, if that shortens the edges that leave it.
func faceNeighbours(d *plane.Diagram, places []point) {
	const rounds = 2
	members := make([][]int32, len(d.Groups))
	leaving := make([][][2]int32, len(d.Groups)) // each edge's end inside, and its end outside
	for v, innermost := range d.GroupOf {
		for g := innermost; g != plane.None; g = d.Groups[g].Parent {
			members[g] = append(members[g], int32(v))
		}
	}
	for e, u := range d.Source {
		v := d.Target[e]
		shared := d.Shared(d.Group(u), d.Group(v))
		for _, ends := range [][2]int32{{u, v}, {v, u}} {
			for g := d.Group(ends[0]); g != shared; g = d.Groups[g].Parent {
				leaving[g] = append(leaving[g], ends)
			}
		}
	}
	for range rounds {
		for g := range members {
			rooms := make([]plane.Box, len(members[g]))
			for i, v := range members[g] {
				rooms[i] = d.Rooms[v].Moved(places[v])
			}
			centre := plane.Enclosing(rooms).Centre()
			var facing point // on each axis, positive if the group is the right way round
			for _, ends := range leaving[g] {
				inside, outside := places[ends[0]].Sub(centre), places[ends[1]].Sub(centre)
				facing = facing.Add(plane.Pt(inside.X*outside.X, inside.Y*outside.Y))
			}
			mirror := plane.Pt(math.Copysign(1, facing.X), math.Copysign(1, facing.Y))
			for _, v := range members[g] {
				offset := places[v].Sub(centre)
				places[v] = centre.Add(plane.Pt(offset.X*mirror.X, offset.Y*mirror.Y))
			}
		}
	}
}
