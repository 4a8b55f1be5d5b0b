package drawio

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
)

// A page does not say which of its shapes are vertices. This file decides.

func (p *page) assignRoles() {
	for _, c := range p.cells {
		if c.isShape && c.parent != nil {
			p.findWhole(c)
		}
	}
	for _, c := range p.cells {
		if whole := c.whole(); whole != c {
			whole.parts = append(whole.parts, c)
		}
		if c.isEdge {
			p.join(c)
		}
	}
	shapes := p.shapes()
	for _, c := range shapes {
		c.isText = c.style.isText() && !c.joined
		if c.parent != nil && c.parent.whole().isShape {
			c.holder = c.parent.whole()
			c.holder.holds++
		}
	}
	for _, c := range shapes {
		c.ungroupCaption()
	}
	p.findZones(p.shapes())
}

// shapes lists those that are not parts of others.
func (p *page) shapes() []*cell {
	return slices.DeleteFunc(slices.Clone(p.cells), func(c *cell) bool { return !c.isShape || c.partOf != nil })
}

// findWhole sees whether a shape is a label of an edge, an ornament or port of a shape, or a row of a list or table.
func (p *page) findWhole(c *cell) {
	switch parent := c.parent; {
	case parent.isEdge, parent.isShape && c.isRelative() && !parent.style.isInvisibleGroup():
		c.partOf = parent
	case parent.isShape && parent.children[0] == c && parent.isList():
		p.diagram.Lack(diagram.Compartments, true)
		parent.eachBelow(func(row *cell) { row.partOf = row.parent })
	}
}

func (c *cell) eachBelow(visit func(*cell)) {
	for _, child := range c.children {
		if child.isShape {
			visit(child)
			child.eachBelow(visit)
		}
	}
}

// isList reports whether a shape holds only rows of text that it lays out, as a class or a database table does.
func (c *cell) isList() bool {
	onlyRows := c.style["childLayout"] != "" || c.style.shape() == "table"
	if onlyRows {
		c.eachBelow(func(row *cell) { onlyRows = onlyRows && row.style.isRow() })
	}
	return onlyRows
}

// join finds an edge's ends. One that is loose, or on another edge, is nil.
func (p *page) join(edge *cell) {
	for i, id := range edge.endIDs {
		if end := p.byID[id]; end != nil && end.whole().isShape {
			edge.ends[i] = end
		}
	}
	if !slices.Contains(edge.ends[:], nil) {
		edge.ends[0].whole().joined = true
		edge.ends[1].whole().joined = true
	}
}

// ungroupCaption makes one vertex of an unseen group that only keeps a shape and its texts together.
func (c *cell) ungroupCaption() {
	if !c.style.isInvisibleGroup() || c.value != "" || c.partOf != nil {
		return
	}
	members := slices.DeleteFunc(slices.Clone(c.children), func(m *cell) bool { return m.holder != c })
	shapes := slices.DeleteFunc(slices.Clone(members), func(m *cell) bool { return m.isText && m.holds == 0 })
	if len(shapes) != 1 || shapes[0].holds > 0 || len(members) != c.holds {
		return
	}
	shape := shapes[0]
	for _, m := range members {
		m.holder = c.holder
		if m != shape && shape.value == "" {
			m.partOf = shape
			shape.parts = append(shape.parts, m)
		}
	}
	shape.joined = shape.joined || c.joined
	shape.attributes = append(slices.Clip(shape.attributes), c.attributes...)
	c.partOf = shape
}

// findZones makes a group of each shape without edges that other shapes are merely drawn on. An icon or a small badge
// that has no edge or text is only an ornament of the shape under it.
func (p *page) findZones(shapes []*cell) {
	const mostShapes = 10_000 // since it compares all pairs
	const largestBadge, smallestZone = 24, 100
	area := func(c *cell) float64 { return c.box.Width * c.box.Height }
	shapes = slices.DeleteFunc(shapes, func(c *cell) bool { return !c.placed || c.hidden })
	if len(shapes) > mostShapes {
		return
	}
	slices.SortStableFunc(shapes, func(a, b *cell) int { return cmp.Compare(area(a), area(b)) })
	for i, c := range shapes {
		isMute := !c.joined && c.holds == 0 && c.value == "" && len(c.attributes) == 0
		for _, under := range shapes[i+1:] {
			if under.holder != c.holder || !under.box.Holds(c.box.Centre) || !covers(under, c) || under.isText {
				continue
			}
			isBadge := c.value == "" && max(c.box.Width, c.box.Height) <= largestBadge &&
				min(under.box.Width, under.box.Height) < smallestZone
			if isMute && (isBadge || under.joined && c.style.isIcon()) && under.holds == 0 {
				p.diagram.Lack(diagram.Icons, true)
				c.partOf = under
				break
			}
			if (!c.isText || c.holds > 0) && (!under.joined && !isBadge || under.holds > 0) {
				c.holder = under
				under.holds++
				break
			}
		}
	}
}

// covers reports whether a shape lies on a larger one, though it may stick out a little.
func covers(outer, inner *cell) bool {
	o, i := outer.box, inner.box
	across := min(o.Right(), i.Right()) - max(o.Left(), i.Left())
	down := min(o.Bottom(), i.Bottom()) - max(o.Top(), i.Top())
	return across*down >= 0.8*i.Width*i.Height && o.Width*o.Height > 1.2*i.Width*i.Height
}
