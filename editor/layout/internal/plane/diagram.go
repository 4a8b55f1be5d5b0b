package plane

// None stands for no group, and for no item.
const None = -1

// Diagram is a graph as a layout sees it.
type Diagram struct {
	// Shapes holds each vertex's box, and Rooms that with a label beside it, as offsets from its centre.
	Shapes, Rooms []Box

	Source, Target []int32

	// Labels holds the size of each edge's label, and may be nil.
	Labels []Point

	// GroupOf holds each vertex's innermost group, or None. It is nil if there are no Groups.
	GroupOf []int32

	// Groups lists each group after its parent. None is empty.
	Groups []Group

	// FrameOf holds the vertex that stands for each group as an end of edges, or None. It may be nil.
	// Such a vertex lies round the group's other members.
	FrameOf []int32
}

// IsFrame reports whether a vertex stands for its group.
func (d *Diagram) IsFrame(v int32) bool {
	return d.FrameOf != nil && d.GroupOf[v] != None && d.FrameOf[d.GroupOf[v]] == v
}

// Round returns a group's frame round some contents. If a vertex stands for the group, that is its box, for as long
// as the contents lie within it.
func (d *Diagram) Round(g int32, contents Box, places []Point) Box {
	frame := d.Groups[g].Round(contents)
	if d.FrameOf == nil || d.FrameOf[g] == None {
		return frame
	}
	own := d.Shapes[d.FrameOf[g]].Moved(places[d.FrameOf[g]])
	if own.Union(contents) == own {
		return own
	}
	return own.Union(frame)
}

// Group is a frame round some vertices and inner groups.
type Group struct {
	Parent int32

	// Padding is the frame round a point at the origin.
	Padding Box

	// Least is the least size of the frame, which its label may need.
	Least Point
}

// Round returns the frame round some contents.
func (g Group) Round(contents Box) Box {
	frame := Box{contents.Min.Add(g.Padding.Min), contents.Max.Add(g.Padding.Max)}
	return frame.Union(Around(frame.Centre(), g.Least))
}

// Group returns a vertex's innermost group, or None.
func (d *Diagram) Group(v int32) int32 {
	if d.GroupOf == nil {
		return None
	}
	return d.GroupOf[v]
}

// Label returns the size of an edge's label, which is zero if it has none.
func (d *Diagram) Label(e int32) Point {
	if d.Labels == nil {
		return Point{}
	}
	return d.Labels[e]
}

// Shared returns the innermost group that holds both of two groups, or None.
func (d *Diagram) Shared(g, h int32) int32 {
	for g != h {
		g, h = min(g, h), d.Groups[max(g, h)].Parent
	}
	return g
}

// Members lists the vertices and the groups that lie directly in each group. Those of group g are at g+1,
// so that those in no group come first.
func (d *Diagram) Members() (vertices, groups [][]int32) {
	vertices = make([][]int32, len(d.Groups)+1)
	groups = make([][]int32, len(d.Groups)+1)
	for v := range int32(len(d.Rooms)) {
		vertices[d.Group(v)+1] = append(vertices[d.Group(v)+1], v)
	}
	for g, group := range d.Groups {
		groups[group.Parent+1] = append(groups[group.Parent+1], int32(g))
	}
	return vertices, groups
}

// Frames returns each group's frame when the vertices are at some places.
func (d *Diagram) Frames(places []Point) []Box {
	frames := make([]Box, len(d.Groups))
	started := make([]bool, len(d.Groups))
	include := func(g int32, b Box) {
		if g == None {
			return
		}
		if started[g] {
			b = b.Union(frames[g])
		}
		frames[g], started[g] = b, true
	}
	for v, g := range d.GroupOf {
		if !d.IsFrame(int32(v)) {
			include(g, d.Rooms[v].Moved(places[v]))
		}
	}
	for g := len(frames) - 1; g >= 0; g-- {
		frames[g] = d.Round(int32(g), frames[g], places)
		include(d.Groups[g].Parent, frames[g])
	}
	return frames
}

// Placed returns boxes that were given as offsets, at their places.
func Placed(boxes []Box, places []Point) []Box {
	placed := make([]Box, len(boxes))
	for i, b := range boxes {
		placed[i] = b.Moved(places[i])
	}
	return placed
}

// Transposed returns the diagram with x and y exchanged.
func (d *Diagram) Transposed() *Diagram { return d.mapped(Point.Transposed) }

// Scaled returns the diagram with every box so many times as large.
func (d *Diagram) Scaled(by float64) *Diagram {
	return d.mapped(func(p Point) Point { return p.Times(by) })
}

// Mirrored returns the diagram upside down.
func (d *Diagram) Mirrored() *Diagram {
	return d.mapped(func(p Point) Point { return Point{p.X, -p.Y} })
}

// mapped returns the diagram under a linear map that keeps boxes upright.
func (d *Diagram) mapped(by func(Point) Point) *Diagram {
	box := func(b Box) Box { return Bounds(by(b.Min), by(b.Max)) }
	size := func(p Point) Point { return box(Box{Max: p}).Size() }
	m := &Diagram{Source: d.Source, Target: d.Target, GroupOf: d.GroupOf, FrameOf: d.FrameOf}
	for v := range d.Shapes {
		m.Shapes = append(m.Shapes, box(d.Shapes[v]))
		m.Rooms = append(m.Rooms, box(d.Rooms[v]))
	}
	for _, label := range d.Labels {
		m.Labels = append(m.Labels, size(label))
	}
	for _, g := range d.Groups {
		m.Groups = append(m.Groups, Group{g.Parent, box(g.Padding), size(g.Least)})
	}
	return m
}
