package drawio

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// page is the chosen page of a file.
type page struct {
	in       *codec.Input
	isChosen bool // the page is being read
	math     bool

	cells   []*cell
	byID    map[string]*cell
	layers  int
	diagram diagram.Diagram
}

// cell is a shape, an edge, or else a layer or the root.
type cell struct {
	id, value       string
	style           style
	isShape, isEdge bool
	collapsed       bool
	hidden          bool
	attributes      []xmltext.Attr
	geometry        *xmltext.Element

	parentID string
	endIDs   [2]string

	// What follows from the whole page.
	parent, layer *cell
	children      []*cell
	box           plane.Box   // on the page
	origin        drawn.Point // of its children's coordinates
	placed        bool
	ends          [2]*cell
	joined        bool  // an edge ends on it
	partOf        *cell // the shape or edge that it is only a row, a label or an ornament of
	parts         []*cell
	holder        *cell // its group
	holds         int
	isText        bool
	row           int
}

func (p *page) readModel(xml *xmltext.Scanner) error {
	p.math = string(xml.Attr("math")) == "1"
	return xml.Children(func(name []byte) error {
		if string(name) != "root" {
			return nil
		}
		return xml.Children(func(name []byte) error {
			e, err := xml.Tree(name)
			if err == nil {
				p.addCell(e)
			}
			return err
		})
	})
}

// addCell takes an mxCell, or an object that wraps one and has the user's attributes.
func (p *page) addCell(e *xmltext.Element) {
	c := &cell{id: e.Attr("id"), value: e.Attr("value")}
	if e.Name != "mxCell" {
		c.value, c.attributes = cmp.Or(e.Attr("label"), c.value), e.Attrs
		e = e.Child("mxCell")
		c.id = cmp.Or(c.id, e.Attr("id"))
	}
	isSet := func(name string) bool { return e.Attr(name) == "1" || e.Attr(name) == "true" }
	c.style = parseStyle(e.Attr("style"))
	c.isEdge = isSet("edge")
	c.isShape = isSet("vertex") && !c.isEdge
	c.collapsed, c.hidden = isSet("collapsed"), e.Attr("visible") == "0"
	c.geometry = e.Child("mxGeometry")
	c.parentID, c.endIDs = e.Attr("parent"), [2]string{e.Attr("source"), e.Attr("target")}
	p.cells = append(p.cells, c)
	for _, inner := range e.All() { // some generators write an edge's label inside it
		if inner.Name == "mxCell" {
			p.addCell(inner)
		}
	}
}

// resolve links the cells by their ids, and places them on the page.
func (p *page) resolve() error {
	p.index()
	var roots []*cell
	for _, c := range p.cells {
		c.parent = p.byID[c.parentID]
		if c.parent == nil {
			roots = append(roots, c)
		} else {
			c.parent.children = append(c.parent.children, c)
		}
	}
	reached := 0
	for level, depth := roots, 0; len(level) > 0 && depth < codec.MaxNesting; depth++ {
		var next []*cell
		for _, c := range level {
			p.place(c)
			next = append(next, c.children...)
		}
		reached += len(level)
		level = next
	}
	if reached < len(p.cells) {
		return codec.ErrorAt(0, saveAgain,
			"some cells hold each other, or nest deeper than %d levels", codec.MaxNesting)
	}
	return nil
}

// index gives each cell an id of its own.
func (p *page) index() {
	p.byID = make(map[string]*cell, len(p.cells))
	for _, c := range p.cells {
		if c.id != "" && p.byID[c.id] == nil {
			p.byID[c.id] = c
		}
	}
	for i, c := range p.cells {
		if p.byID[c.id] == c {
			continue
		}
		if c.id != "" && c.isShape {
			p.in.WarnOnce("several cells have the id %.40q; edges are joined to the first", c.id)
		}
		wanted := cmp.Or(c.id, "cell") + "_" + strconv.Itoa(i+1)
		c.id = codec.Unused(wanted, func(id string) bool { return p.byID[id] != nil })
		p.byID[c.id] = c
	}
}

// place finds a cell's box and layer, given its parent's.
func (p *page) place(c *cell) {
	parent := cmp.Or(c.parent, &cell{})
	c.hidden = c.hidden || parent.hidden
	c.origin, c.layer = parent.origin, parent.layer
	if !c.isShape && !c.isEdge && c.parent != nil && c.layer == nil {
		c.layer = c
		p.layers++
	}
	g := c.geometry
	if !c.isShape || g == nil {
		return
	}
	corner := pointOf(g)
	if c.isRelative() {
		corner = drawn.Point{X: corner.X * parent.box.Width, Y: corner.Y * parent.box.Height}
		corner = plane.Sum(corner, pointOf(member(g, "offset")))
	}
	c.origin = plane.Sum(c.origin, corner)
	c.box = plane.BoxFrom(c.origin.X, c.origin.Y, max(g.Number("width"), 0), max(g.Number("height"), 0))
	c.placed = true
	if quarters := c.style.number("rotation", 0) / 90; quarters == 1 || quarters == -1 || quarters == 3 {
		c.box.Width, c.box.Height = c.box.Height, c.box.Width
	}
}

func (c *cell) isRelative() bool { return c.geometry.Attr("relative") == "1" }

func pointOf(e *xmltext.Element) drawn.Point { return drawn.Point{X: e.Number("x"), Y: e.Number("y")} }

// member returns the child of a geometry that has a given role, or nil.
func member(geometry *xmltext.Element, role string) *xmltext.Element {
	at := slices.IndexFunc(geometry.All(), func(e *xmltext.Element) bool { return e.Attr("as") == role })
	if at < 0 {
		return nil
	}
	return geometry.Children[at]
}

// whole returns the shape or edge that a cell is a part of, or else the cell.
func (c *cell) whole() *cell {
	for c.partOf != nil {
		c = c.partOf
	}
	return c
}
