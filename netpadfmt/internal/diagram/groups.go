package diagram

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// tree tells the vertices from the groups and the notes. Its lists are by row.
type tree struct {
	*Diagram
	g           *graph.Graph
	isVertex    []bool
	holdsVertex []bool // which makes it a group
}

// above calls visit with each node that holds this one, from the innermost, and reports whether the nesting ends.
func (d *Diagram) above(row int, visit func(parent int)) (ends bool) {
	for range codec.MaxNesting {
		parent, nested := d.Parents[row]
		if !nested {
			return true
		}
		visit(parent)
		row = parent
	}
	return false
}

func (d *Diagram) nest(g *graph.Graph) (*tree, error) {
	n := g.NumVertices()
	t := &tree{d, g, make([]bool, n), make([]bool, n)}
	isParent := make([]bool, n)
	for _, parent := range d.Parents {
		isParent[parent] = true
	}
	source, target := g.Ends()
	for e := range source {
		t.isVertex[source[e]], t.isVertex[target[e]] = true, true
	}
	for row := range n {
		node := At(d.Nodes, row)
		t.isVertex[row] = t.isVertex[row] || !isParent[row] && (node == nil || node.Role == Vertex)
		if !d.above(row, func(parent int) { t.holdsVertex[parent] = t.holdsVertex[parent] || t.isVertex[row] }) {
			return nil, codec.ErrorAt(0, "flatten the file's structure",
				"the groups round %.40q hold each other, or nest deeper than %d levels", g.ID(row), codec.MaxNesting)
		}
	}
	return t, nil
}

// gatherCollapsed moves what a collapsed group holds to where the file shows the group, since netpad shows it in
// the middle of its vertices. Inner groups come first.
func (t *tree) gatherCollapsed() {
	members, links := map[int][]int{}, map[int][]*Link{}
	for row := range t.Nodes {
		t.above(row, func(parent int) {
			if n := At(t.Nodes, parent); n != nil && n.Collapsed && n.Placed && t.Nodes[row] != nil {
				members[parent] = append(members[parent], row)
			}
		})
	}
	if len(members) == 0 {
		return
	}
	source, target := t.g.Ends()
	for e, l := range t.Links {
		var holders []int
		t.above(int(source[e]), func(parent int) { holders = append(holders, parent) })
		t.above(int(target[e]), func(parent int) {
			if l != nil && members[parent] != nil && slices.Contains(holders, parent) {
				links[parent] = append(links[parent], l)
			}
		})
	}
	var groups []int
	for group := range members {
		groups = append(groups, group)
	}
	slices.SortFunc(groups, func(a, b int) int { return cmp.Or(len(members[a])-len(members[b]), a-b) })
	for _, group := range groups {
		t.gather(t.Nodes[group].Centre, members[group], links[group])
	}
}

func (t *tree) gather(centre drawn.Point, members []int, links []*Link) {
	var bounds *plane.Box
	for _, row := range members {
		if n := t.Nodes[row]; n.Placed && t.isVertex[row] {
			at := plane.Box{Centre: n.Centre}
			bounds = new(cmp.Or(bounds, &at).With(at))
		}
	}
	if bounds == nil || plane.Distance(bounds.Centre, centre) < 1 {
		return
	}
	move := plane.Way(bounds.Centre, centre)
	for _, row := range members {
		t.Nodes[row].Centre = plane.Sum(t.Nodes[row].Centre, move)
	}
	for _, l := range links {
		for i := range l.Points {
			l.Points[i] = plane.Sum(l.Points[i], move)
		}
	}
}

// title returns the label that names a group.
func (n *Node) title() Label {
	if labels := shown(n.Labels, false); len(labels) > 0 {
		return labels[0]
	}
	return Label{}
}

// describe gives in the groups and notes, and their attributes as those of the whole graph.
func (t *tree) describe(in *codec.Input) {
	for row, isVertex := range t.isVertex {
		if isVertex && !t.holdsVertex[row] {
			continue
		}
		n := cmp.Or(At(t.Nodes, row), &Node{HasData: true})
		labels := shown(n.Labels, false)
		if t.holdsVertex[row] {
			in.Drawing.Groups = append(in.Drawing.Groups, t.group(row, n))
			labels = labels[min(len(labels), 1):]
		}
		if n.Placed && !n.Hidden {
			in.Drawing.Notes = append(in.Drawing.Notes, n.notes(labels)...)
		} else if len(labels) > 0 {
			in.WarnOnce("texts that are hidden or have no position were left out, such as %.40q", labels[0].Text)
		}
		if n.HasData && !isVertex {
			for _, c := range t.g.Vertices.Columns() {
				in.KeepAttribute(t.g.ID(row)+"."+c.Name(), c.At(row))
			}
		}
	}
}

func (t *tree) group(row int, n *Node) drawn.Group {
	group := drawn.Group{ID: t.g.ID(row), Label: n.title().Text, Collapsed: n.Collapsed}
	if !n.Labelled && group.Label == "" {
		group.Label = look.At(t.g.Vertices.Column(drawn.Label.Name), row).String()
	}
	if n.Fill != Clear {
		group.Color = n.Fill
	}
	if parent, nested := t.Parents[row]; nested {
		group.Parent = t.g.ID(parent)
	}
	return group
}

// pruned returns the graph of the vertices alone, each with its group.
func (t *tree) pruned(in *codec.Input) *graph.Graph {
	var vertices []int32
	var groups []string
	for row, isVertex := range t.isVertex {
		if !isVertex {
			continue
		}
		group := ""
		if t.holdsVertex[row] {
			group = t.g.ID(row)
		} else if parent, nested := t.Parents[row]; nested {
			group = t.g.ID(parent)
		}
		vertices = append(vertices, int32(row))
		groups = append(groups, group)
	}
	g := t.g
	if len(vertices) < g.NumVertices() {
		edges := make([]int32, g.NumEdges())
		for e := range edges {
			edges[e] = int32(e)
		}
		g = g.Subgraph(vertices, edges)
		for _, c := range g.Vertices.Columns() {
			if codec.Blank(c) && !codec.Blank(t.g.Vertices.Column(c.Name())) {
				g.Vertices.Remove(c.Name())
			}
		}
	}
	if len(in.Drawing.Groups) > 0 {
		in.PutOwn(&g.Vertices, graph.TextColumn(drawn.GroupColumn, groups))
	}
	return g
}
