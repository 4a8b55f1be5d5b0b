package gml

import (
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

func (r *reader) byYEd() bool   { return strings.HasPrefix(r.creator, "yFiles") }
func (r *reader) byGephi() bool { return strings.HasPrefix(r.creator, "Gephi") }

// translate turns the conventions of the tool that wrote the file into netpad's.
func (r *reader) translate(g *graph.Graph) (*graph.Graph, error) {
	d := &r.diagram
	r.nest(g)
	r.direct(g)
	source, target := g.Ends()
	for e, l := range d.Links {
		if l != nil {
			dropEnds(l, diagram.At(d.Nodes, int(source[e])), diagram.At(d.Nodes, int(target[e])))
		}
	}
	var written diagram.Copy
	own := r.idColumn == "id" || r.idColumn != "" && codec.UseAsIDs(g, r.idColumn)
	if own {
		look.DropEchoedLabels(g)
		look.AdoptFlags(g)
		written = yed.Of(g)
	} else {
		adoptFill(&g.Vertices)
		adoptFill(&g.Edges)
	}
	d.Symbols = !r.byYEd() && !r.hasBoxes || own
	yed.FindTexts(r.in, d, g, own)
	g, err := d.Apply(r.in, g, written)
	switch {
	case err != nil || own:
	case strings.HasPrefix(r.creator, "igraph"):
		look.LabelByName(g)
	case r.byGephi():
		look.FromGephi(g)
		if value := g.Edges.Column("value"); value != nil && g.Edges.Column(drawn.Weight.Name) == nil {
			look.Rename(&g.Edges, value, drawn.Weight.Name)
		}
	}
	return g, err
}

// adoptFill takes the colours from a key fill outside the graphics, where Gephi has an edge's.
func adoptFill(t *graph.Table) {
	if fill := t.Column("fill"); fill != nil && t.Column(drawn.Color.Name) == nil {
		look.Rename(t, fill, drawn.Color.Name)
		if drawn.Color.In(t) == nil {
			look.Rename(t, t.Column(drawn.Color.Name), "fill")
		}
	}
}

// nest reads yEd's groups. A node that holds others is closed unless it says isGroup 1.
// In any other file, gid is the user's data.
func (r *reader) nest(g *graph.Graph) {
	parents, open := g.Vertices.Column("gid"), g.Vertices.Column("isGroup")
	if parents == nil || open == nil && !r.byYEd() {
		return
	}
	rows := make(map[string]int, g.NumVertices())
	for v := range g.NumVertices() {
		rows[g.ID(v)] = v
	}
	for v := range g.NumVertices() {
		parent, found := rows[parents.At(v).String()]
		if found {
			r.diagram.Nest(v, parent)
			said := look.At(open, parent).String()
			r.diagram.Node(parent).Collapsed = said != "1" && said != "true"
		} else if parents.Has(v) {
			r.in.WarnOnce("vertex %.40q is in the group %.40q, which the file lacks", g.ID(v), parents.At(v))
		}
	}
	g.Vertices.Remove("gid")
	g.Vertices.Remove("isGroup")
}

// direct gives each edge the direction that its own key directed says, as in Gephi, or else its arrowheads, as in yEd.
func (r *reader) direct(g *graph.Graph) {
	own := look.Flags(g.Edges.Column(graph.DirectedColumn))
	if !g.Directed && !r.byGephi() {
		own = nil
	}
	if own == nil && len(r.diagram.Links) == 0 {
		return
	}
	isArc := make([]bool, g.NumEdges())
	for e := range isArc {
		isArc[e] = g.Directed
		if said := look.At(own, e); !said.Missing() {
			isArc[e] = said.Bool()
		} else if l := diagram.At(r.diagram.Links, e); l != nil && l.Heads[0] != "" && !r.undirected {
			isArc[e] = yed.Aim(&r.diagram, l)
		}
	}
	if own != nil {
		g.Edges.Remove(graph.DirectedColumn)
	}
	diagram.Direct(r.in, g, isArc)
	r.diagram.WarnOfReversals(r.in)
}
