package layered

import (
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// part is a piece of a diagram that no edge, group or layer joins to the rest, renumbered in order.
type part struct {
	plane.Diagram
	vertices, edges []int32 // the whole diagram's number for each
	layers          []int32 // as in Options
}

func split(d *plane.Diagram, layers []int32) []*part {
	n := int32(len(d.Shapes))
	sets := unionfind.New(len(d.Shapes) + len(d.Groups))
	for e, u := range d.Source {
		sets.Join(u, d.Target[e])
	}
	for v, g := range d.GroupOf {
		if g != none {
			sets.Join(int32(v), n+g)
		}
	}
	for g, group := range d.Groups {
		if group.Parent != none {
			sets.Join(n+int32(g), n+group.Parent)
		}
	}
	onLayer := map[int32]int32{}
	for v, layer := range layers {
		if other, found := onLayer[layer]; found && layer != 0 {
			sets.Join(int32(v), other)
		}
		onLayer[layer] = int32(v)
	}

	var parts []*part
	partOf := make([]*part, n) // by root
	local := make([]int32, len(sets))
	for v := range n {
		if sets.Find(v) == v {
			partOf[v] = &part{}
			parts = append(parts, partOf[v])
		}
	}
	localGroup := func(g int32) int32 {
		if g == none {
			return none
		}
		return local[n+g]
	}
	for g, group := range d.Groups {
		p := partOf[sets.Find(n+int32(g))]
		local[n+int32(g)] = int32(len(p.Groups))
		group.Parent = localGroup(group.Parent)
		p.Groups = append(p.Groups, group)
	}
	for v := range n {
		p := partOf[sets.Find(v)]
		local[v] = int32(len(p.vertices))
		p.vertices = append(p.vertices, v)
		p.Shapes = append(p.Shapes, d.Shapes[v])
		p.Rooms = append(p.Rooms, d.Rooms[v])
		if layers != nil {
			p.layers = append(p.layers, layers[v])
		}
		if len(p.Groups) > 0 {
			p.GroupOf = append(p.GroupOf, localGroup(d.Group(v)))
		}
	}
	for e, u := range d.Source {
		p := partOf[sets.Find(u)]
		p.edges = append(p.edges, int32(e))
		p.Source = append(p.Source, local[u])
		p.Target = append(p.Target, local[d.Target[e]])
		if d.Labels != nil {
			p.Labels = append(p.Labels, d.Labels[e])
		}
	}
	return parts
}

// link stands for all the edges between two different vertices.
type link struct {
	upper, lower int32
	edges        []int32
	lanes        []int32 // the blocks through which it runs, downwards
}

// links returns the links, each in the direction of its first edge.
func (p *part) links() []link {
	var links []link
	between := make(map[[2]int32]int, len(p.Source))
	for e, u := range p.Source {
		v := p.Target[e]
		if u == v {
			continue
		}
		ends := [2]int32{min(u, v), max(u, v)}
		i, found := between[ends]
		if !found {
			i = len(links)
			between[ends] = i
			links = append(links, link{upper: u, lower: v})
		}
		links[i].edges = append(links[i].edges, int32(e))
	}
	return links
}
