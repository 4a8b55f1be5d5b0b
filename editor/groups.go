package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// keepGroups dissolves the other groups in a file that no document holds.
func keepGroups(file *netpadfmt.File, kept func(group int32) bool) {
	if len(file.Drawing.Groups) == 0 {
		return
	}
	groups, vertices, ids := forestOf(file).without(func(g int32) bool { return !kept(g) })
	file.Drawing.Groups = groups
	column := file.Graph.Vertices.Column(drawn.GroupColumn)
	if column == nil {
		return
	}
	column = convertColumn(column, graph.Text)
	for i, v := range vertices {
		column.Set(int(v), graph.TextValue(ids[i]))
	}
	file.Graph.Vertices.Put(column)
	if isEmpty(column) {
		file.Graph.Vertices.Remove(column.Name())
	}
}

// withoutEmptyGroups finishes a file that holds a part of a graph.
func withoutEmptyGroups(file *netpadfmt.File) *netpadfmt.File {
	sizes := forestOf(file).sizes()
	keepGroups(file, func(g int32) bool { return sizes[g] > 0 })
	return file
}

// regroup writes ids[i] to the group cell of vertices[i], and changes the list of groups.
func (d *Document) regroup(vertices []int32, ids []string, change changeDrawing) edit {
	write := func() []edit {
		room, _ := d.makeRoom(netpadfmt.Vertices, drawn.GroupColumn, graph.Text)
		return append(room, setCells{netpadfmt.Vertices, vertices, graph.TextColumn(drawn.GroupColumn, ids)})
	}
	tidy := d.dropIfEmpty(netpadfmt.Vertices, drawn.GroupColumn)
	return looksOnly{batch{later(d.claimGroupColumn), later(write), change, tidy}}
}

// claimGroupColumn keeps under another name a group column that has any cell which names no group.
func (d *Document) claimGroupColumn() []edit {
	const part, name = netpadfmt.Vertices, drawn.GroupColumn
	column, f := d.Table(part).Column(name), forestOf(d.file)
	if column == nil {
		return nil
	}
	own := indicesWhere(column.Len(), func(v int) bool { return column.Has(v) && f.home(int32(v)) == drawn.NoGroup })
	if len(own) == 0 {
		return nil
	}
	cells := convertColumn(column, graph.Text)
	for _, v := range own {
		cells.Set(int(v), graph.Value{})
	}
	return []edit{renaming{part, name, d.nameAside(part, name)}, putColumn(part, cells)}
}

// rehome puts pieces into the group that has an id, or outside all groups for "".
func (d *Document) rehome(p pieces, id string, added ...drawn.Group) edit {
	return d.regroup(p.vertices, slices.Repeat([]string{id}, len(p.vertices)), func(drawing *drawn.Drawing) {
		for _, g := range p.groups {
			drawing.Groups[g].Parent = id
		}
		drawing.Groups = append(drawing.Groups, added...)
	})
}

// joining puts a vertex that the edits before it have added into a group.
func (d *Document) joining(v, group int32) batch {
	if group == drawn.NoGroup {
		return nil
	}
	return batch{d.rehome(pieces{vertices: []int32{v}}, d.file.Drawing.Groups[group].ID)}
}

func (d *Document) dissolve(f forest, dissolved func(group int32) bool) edit {
	groups, vertices, ids := f.without(dissolved)
	return d.regroup(vertices, ids, func(drawing *drawn.Drawing) { drawing.Groups = groups })
}

// dropEmptied dissolves the groups that the edits before it leave with no vertex.
func (d *Document) dropEmptied() later {
	before := forestOf(d.file).sizes()
	return func() []edit {
		f := forestOf(d.file)
		after := f.sizes()
		emptied := func(g int32) bool { return before[g] > 0 && after[g] == 0 }
		if !slices.ContainsFunc(span(0, len(after)), emptied) {
			return nil
		}
		return []edit{d.dissolve(f, emptied)}
	}
}

// openBoxes returns the graph rectangles of the groups that are open and shown.
func (d *Document) openBoxes() map[int32]draw.Rect {
	boxes := map[int32]draw.Rect{}
	for g, group := range d.file.Drawing.Groups {
		if box, shown := d.boxOf(Groups, g); shown && !group.Collapsed {
			boxes[int32(g)] = box
		}
	}
	return boxes
}

// smallestAt returns the group of the smallest box that has a point in it.
func smallestAt(boxes map[int32]draw.Rect, at draw.Point) int32 {
	area := func(g int32) float64 { return boxes[g].Width() * boxes[g].Height() }
	found := int32(drawn.NoGroup)
	for g, box := range boxes {
		smaller := found == drawn.NoGroup || area(g) < area(found) || area(g) == area(found) && g < found
		if smaller && box.Contains(at) {
			found = g
		}
	}
	return found
}

func (d *Document) groupAt(at draw.Point) int32 { return smallestAt(d.openBoxes(), at) }

func (d *Document) toggleCollapsed(group int) {
	name, collapsed := "Collapse", d.file.Drawing.Groups[group].Collapsed
	if collapsed {
		name = "Expand"
	}
	d.do(name, fillThings(Groups, []int32{int32(group)}, collapsedField, graph.BoolValue(!collapsed)))
}

// Group puts a box round the selected vertices, and selects it. Groups that are wholly selected nest in it.
func (d *Document) Group() {
	if len(d.selection.Vertices) == 0 {
		return
	}
	f := forestOf(d.file)
	p := f.piecesOf(d.selection.Vertices)
	group := drawn.Group{ID: f.freshIDs(1)[0], Parent: f.id(f.round(p))}
	d.do("Group", d.rehome(p, group.ID, group))
	d.SelectRows(Groups, int32(len(f.groups)))
}

// Ungroup dissolves the selected groups. With none, it takes the selected vertices out of theirs.
func (d *Document) Ungroup() {
	s, f := d.selection, forestOf(d.file)
	p := pieces{groups: s.groups}
	if len(s.groups) == 0 {
		p = f.piecesOf(s.Vertices)
	}
	leaving := slices.DeleteFunc(p.vertices, func(v int32) bool { return f.home(v) == drawn.NoGroup })
	if len(leaving)+len(p.groups) == 0 {
		return
	}
	ids := make([]string, len(leaving))
	for i, v := range leaving {
		ids[i] = f.id(f.Parent[f.home(v)])
	}
	_, dissolved := normalise(p.groups, len(f.groups))
	dissolve := d.dissolve(f, func(g int32) bool { return dissolved != nil && dissolved[g] })
	d.do("Ungroup", dissolve, d.regroup(leaving, ids, func(*drawn.Drawing) {}))
	d.Select(s.Vertices, s.Edges)
}
