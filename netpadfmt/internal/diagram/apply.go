package diagram

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Copy gives the drawing that netpad writes for a graph's columns.
type Copy interface {
	Node(v int) *Node
	Link(e int) *Link
}

// Apply returns g with the diagram's drawing, and without the nodes that are only groups or notes, which go to in.
//
// A file that netpad wrote has its columns as data too, which is more exact. Given the copy for those, Apply takes only
// what differs from it, and so has been changed in the other tool. Otherwise written is nil.
func (d *Diagram) Apply(in *codec.Input, g *graph.Graph, written Copy) (*graph.Graph, error) {
	if len(d.Nodes)+len(d.Links)+len(d.Parents) == 0 {
		return g, nil
	}
	d.reverse(g)
	tree, err := d.nest(g)
	if err != nil {
		return nil, err
	}
	tree.gatherCollapsed()
	tree.describe(in)
	vertices, edges := d.drawNodes(in, tree, written), d.drawLinks(g, written)
	vertices.finish(in, written != nil)
	edges.finish(in, written != nil)
	if len(d.undrawn) > 0 {
		in.Warn("netpad does not draw this file's %s", words.List(d.undrawn, "and"))
	}
	return tree.pruned(in), nil
}

func (d *Diagram) drawNodes(in *codec.Input, tree *tree, written Copy) *sheet {
	s := &sheet{table: &tree.g.Vertices}
	for v, n := range d.Nodes {
		if n == nil || !tree.isVertex[v] {
			continue
		}
		isGroup := tree.holdsVertex[v]
		var before cells
		if written != nil {
			before = d.nodeCells(written.Node(v), isGroup)
		}
		for i, c := range d.nodeCells(n, isGroup) {
			echoesID := c.column == &drawn.Label && c.value.String() == tree.g.ID(v) && written == nil
			if !c.value.Missing() && !echoesID && (before == nil || !Alike(c.column, before[i].value, c.value)) {
				s.set(i, v, c)
			}
		}
		if _, further := n.caption(); len(further) > 0 && !isGroup {
			d.Lack(furtherLabels, true)
			in.Drawing.Notes = append(in.Drawing.Notes, n.notes(further)...)
		}
	}
	return s
}

func (d *Diagram) drawLinks(g *graph.Graph, written Copy) *sheet {
	s := &sheet{table: &g.Edges}
	source, target := g.Ends()
	for e, l := range d.Links {
		if l == nil {
			continue
		}
		d.Lack(joinedLabels, len(shown(l.Labels, false)) > 1)
		from, to := At(d.Nodes, int(source[e])), At(d.Nodes, int(target[e]))
		var before cells
		if written != nil {
			before = d.linkCells(written.Link(e), from, to)
		}
		for i, c := range d.linkCells(l, from, to) {
			if before == nil && !c.value.Missing() || before != nil && !Alike(c.column, before[i].value, c.value) {
				s.set(i, e, c)
			}
		}
	}
	return s
}
