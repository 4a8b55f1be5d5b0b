package yed

import (
	"cmp"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// Item is a node of yEd's file: a vertex, a note, or a group, which may be a vertex too.
type Item struct {
	Vertex int    // or −1
	ID     string // if it is no vertex

	// Node is nil for a mere vertex, which Drawing.Node draws. Members is nil unless it is a group.
	Node    *diagram.Node
	Members []Item

	// Middle is where a group is shown when it is collapsed.
	Middle drawn.Point
}

// Items takes the groups and notes from out, and returns the nodes at the top level. It returns nil if they would be
// just the vertices. covered is the column of groups, if the nesting says all that it does.
func (d *Drawing) Items(out *codec.Output) (items []Item, covered *graph.Column) {
	groups, notes := out.Drawing.Groups, out.Drawing.Notes
	out.Drawing.Groups, out.Drawing.Notes = nil, nil
	if len(groups)+len(notes) == 0 {
		return nil, nil
	}
	out.Warn("groups and notes are written as yEd's nodes, which NetworkX and igraph take for vertices or misread")
	o := outline{Drawing: d, groups: groups, Nesting: drawn.Nest(d.g, groups), taken: map[string]bool{}}
	o.frames = o.Frames(d.g, groups)
	o.sort()
	items = o.members(drawn.NoGroup, 0)
	if o.tooDeep || o.written < len(groups) {
		out.Lose("groups that are empty or nest very deeply")
	}
	for i, note := range notes {
		items = append(items, Item{Vertex: -1, ID: o.freeID("note" + strconv.Itoa(i+1)), Node: noteNode(note)})
	}
	covered = d.g.Vertices.Column(drawn.GroupColumn)
	for v := 0; covered != nil && v < covered.Len(); v++ {
		if len(groups) == 0 || covered.Has(v) && o.GroupOf[v] == drawn.NoGroup || o.tooDeep {
			covered = nil
		}
	}
	return items, covered
}

// outline nests the vertices in their groups, in an order as near to theirs as can be.
type outline struct {
	*Drawing
	drawn.Nesting
	groups  []drawn.Group
	frames  []int32
	inside  map[int32][]member
	taken   map[string]bool
	written int
	tooDeep bool
}

type member struct {
	index   int32
	isGroup bool
}

func (o *outline) sort() {
	o.inside = map[int32][]member{}
	listed := make([]bool, len(o.groups))
	for v := range int32(o.g.NumVertices()) {
		o.taken[o.g.ID(int(v))] = true
		group := int32(drawn.NoGroup)
		if o.GroupOf != nil {
			group = o.GroupOf[v]
		}
		if group == drawn.NoGroup || o.frames[group] != v {
			o.inside[group] = append(o.inside[group], member{v, false})
		}
		for ; group != drawn.NoGroup && !listed[group]; group = o.Parent[group] {
			listed[group] = true
			o.inside[o.Parent[group]] = append(o.inside[o.Parent[group]], member{group, true})
		}
	}
}

func (o *outline) freeID(wanted string) string {
	id := codec.Unused(cmp.Or(wanted, "group"), func(id string) bool { return o.taken[id] })
	o.taken[id] = true
	return id
}

func (o *outline) members(group int32, depth int) (items []Item) {
	const deepest = codec.MaxNesting/2 - 10 // a level takes two elements of XML
	for _, m := range o.inside[group] {
		switch {
		case !m.isGroup:
			items = append(items, Item{Vertex: int(m.index)})
		case depth < deepest && len(o.inside[m.index]) > 0:
			items = append(items, o.group(m.index, o.members(m.index, depth+1)))
		default:
			o.tooDeep = o.tooDeep || depth >= deepest
			if frame := o.frames[m.index]; frame >= 0 {
				items = append(items, Item{Vertex: int(frame)})
			}
			items = append(items, o.members(m.index, depth)...)
		}
	}
	return items
}

func (o *outline) group(index int32, members []Item) Item {
	const padding, title = 15, 22
	o.written++
	group := o.groups[index]
	n := &diagram.Node{
		Shape: "rounded", Fill: cmp.Or(look.Color(group.Color), diagram.Clear), Outline: "#808080",
		Labels: []diagram.Label{{Text: group.Label}}, Collapsed: group.Collapsed,
	}
	item := Item{Vertex: int(o.frames[index]), Node: n, Members: members}
	var boxes, centres []plane.Box
	o.collect(members, &boxes, &centres)
	if len(boxes) > 0 {
		n.Placed = true
		n.Box = bounds(boxes).Grown(padding)
		n.Centre.Y -= title / 2
		n.Height += title
		item.Middle = bounds(centres).Centre
	}
	if item.Vertex < 0 {
		item.ID = o.freeID(group.ID)
	} else if frame := o.Node(item.Vertex); frame.Placed {
		n.Box, n.Placed = frame.Box, true
		n.Labels[0].Size, n.Labels[0].Color = frame.Labels[0].Size, frame.Labels[0].Color
	}
	return item
}

// collect lists the boxes of the items that have a place, and the centres of all the vertices in them.
func (o *outline) collect(items []Item, boxes, centres *[]plane.Box) {
	for _, item := range items {
		n := item.Node
		if n == nil {
			n = o.Node(item.Vertex)
		}
		if n.Placed {
			*boxes = append(*boxes, n.Box)
		}
		if n.Placed && item.Vertex >= 0 {
			*centres = append(*centres, plane.Box{Centre: n.Centre})
		}
		o.collect(item.Members, boxes, centres)
	}
}

func bounds(boxes []plane.Box) plane.Box {
	whole := boxes[0]
	for _, box := range boxes[1:] {
		whole = whole.With(box)
	}
	return whole
}

// Closed returns the node with which a group is drawn when it is collapsed.
func (item Item) Closed() *diagram.Node {
	const margin = 30
	n := *item.Node
	if item.Vertex < 0 || !n.Collapsed {
		width, height := look.TextSize(n.Labels[0].Text, 0)
		n.Box = plane.Box{Centre: item.Middle, Width: width + margin, Height: height + margin}
	}
	return &n
}

func noteNode(note drawn.Note) *diagram.Node {
	width, height := look.TextSize(note.Text, note.Size)
	if note.Width > 0 {
		width, height = note.Width, height*float64(1+int(min(width/note.Width, 1000)))
	}
	label := diagram.Label{Text: note.Text, Size: fontSize(note.Size), Color: look.Color(note.Color)}
	label.Wraps = note.Width > 0
	return &diagram.Node{
		Box:    plane.Box{Centre: drawn.Point{X: note.X, Y: note.Y}, Width: width, Height: height},
		Placed: true, Shape: "square", Fill: diagram.Clear, Outline: diagram.Clear,
		Labels: []diagram.Label{label},
	}
}
