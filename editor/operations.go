package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Subdivide puts a new vertex in the middle of each selected edge. Both halves keep the edge's attributes,
// and each the bend points on its side.
func (d *Document) Subdivide() {
	edges := d.selection.Edges
	if len(edges) == 0 {
		return
	}
	a := d.newAddition()
	scene := d.Scene()
	groups := forestOf(d.file)
	homes := make([]string, len(edges))
	next := 0
	firstHalves := d.reconnect(edges, func(source, target int32) (int32, int32) {
		middle := a.addVertex(a.freshID(), scene.Anchor(edge(int(edges[next]))))
		homes[next] = groups.id(groups.common(groups.home(source), groups.home(target)))
		next++
		a.addEdge(middle, target)
		return source, middle
	})
	insert := a.edit()
	bendPoints := drawn.BendPoints.In(d.Table(netpadfmt.Edges))
	isBend := func(c *graph.Column) bool {
		return c.Name() == drawn.Bend.Name || bendPoints != nil && c.Name() == bendPoints.Name()
	}
	insert.edges.cells = slices.DeleteFunc(pickRows(d.Table(netpadfmt.Edges), edges).cells, isBend)
	unbend := later(func() []edit { return d.unbend(edges) })
	edits := []edit{insert, firstHalves, unbend, d.inLastStyle(insert.vertices.at)}
	if bendPoints != nil {
		edits = append(edits, d.splitBends(edges, insert.edges.at, a))
	}
	if len(groups.groups) > 0 {
		edits = append(edits, d.regroup(insert.vertices.at, homes, func(*drawn.Drawing) {}))
	}
	d.do("Subdivide", edits...)
	d.Select(insert.vertices.at, nil)
}

// splitBends shares the bend points of edges with their second halves, which start at the added vertices.
func (d *Document) splitBends(edges, halves []int32, added *addition) later {
	name := drawn.BendPoints.Name
	cells := graph.NewColumn(name, graph.Text, 2*len(edges))
	for i, e := range edges {
		middle := draw.Point{X: added.x[i], Y: added.y[i]}
		bends := d.bendsOf(int(e))
		leg := d.legNear(int(e), bends, middle)
		covered := func(p draw.Point) bool { return distance(p, middle) < d.Scene().Unit()*drawn.DefaultSize/2 }
		cells.Set(i, formatBends(slices.DeleteFunc(slices.Clone(bends[:leg]), covered)))
		cells.Set(len(edges)+i, formatBends(slices.DeleteFunc(bends[leg:], covered)))
	}
	return func() []edit {
		room, _ := d.makeRoom(netpadfmt.Edges, name, graph.Text)
		write := setCells{netpadfmt.Edges, slices.Concat(edges, halves), cells}
		return append(room, write, d.dropIfEmpty(netpadfmt.Edges, name))
	}
}

// Contract merges the ends of each selected edge or, if no edge is selected, all the selected vertices.
// A merged vertex is the earliest of its group, moved to the group's centre; edges within a group vanish.
func (d *Document) Contract() {
	g := d.Graph()
	leader := mergeGroups(g, d.selection)
	merged := indicesWhere(len(leader), func(v int) bool { return leader[v] != int32(v) })
	source, target := g.Ends()
	vanishes := func(e int) bool {
		return leader[source[e]] == leader[target[e]] && (source[e] != target[e] || d.selection.Has(edge(e)))
	}
	gone := indicesWhere(len(source), vanishes)
	if len(merged)+len(gone) == 0 {
		return
	}
	rewired := indicesWhere(len(source), func(e int) bool {
		return !vanishes(e) && (leader[source[e]] != source[e] || leader[target[e]] != target[e])
	})
	members := map[int32][]int32{}
	for _, v := range merged {
		if members[leader[v]] == nil {
			members[leader[v]] = []int32{leader[v]}
		}
		members[leader[v]] = append(members[leader[v]], v)
	}
	centres := map[int32]draw.Point{}
	for first, all := range members {
		centres[first] = centre(d.positions(all))
	}
	c := d.cargoOf(indicesWhere(len(leader), func(v int) bool { return members[leader[v]] != nil }))
	d.do("Contract",
		batch(c.placed(func(i int) draw.Point { return centres[leader[c.vertices[i]]] })),
		d.reconnect(rewired, func(u, v int32) (int32, int32) { return leader[u], leader[v] }),
		removeRows{merged, gone},
		d.dropEmptied())
}

// mergeGroups returns for each vertex the earliest one that Contract merges it with.
func mergeGroups(g *graph.Graph, s Selection) []int32 {
	leader := span(0, g.NumVertices())
	if len(s.Edges) == 0 {
		for _, v := range s.Vertices {
			leader[v] = s.Vertices[0]
		}
		return leader
	}
	adjacency := g.Subgraph(leader, s.Edges).Adjacency()
	seen := make([]bool, len(leader))
	for _, first := range withEnds(g, nil, s.Edges) {
		for _, v := range reach(adjacency, seen, []int32{first}) {
			leader[v] = first
		}
	}
	return leader
}

func centre(points []draw.Point) (c draw.Point) {
	for _, p := range points {
		c.X += p.X / float64(len(points))
		c.Y += p.Y / float64(len(points))
	}
	return c
}
