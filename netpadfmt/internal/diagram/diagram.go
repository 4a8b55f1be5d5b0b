// Package diagram is a drawing as diagram editors hold it, in which groups and texts are nodes, and edges have ports
// and arrowheads. It turns one into drawn columns, groups and notes, for the readers of yEd's and draw.io's files.
package diagram

import (
	"slices"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// Diagram belongs to a graph that has a vertex for each node, whatever its role.
type Diagram struct {
	// Nodes and Links are by row. They are nil, or end early, where the file draws nothing.
	Nodes []*Node
	Links []*Link

	// Parents gives the row of the node that holds a node.
	Parents map[int]int

	// Symbols says that a box with equal sides is a size, as in tools that draw only dots.
	Symbols bool

	undrawn []string
}

// Role says what a node becomes. One that has an edge is always a vertex too.
type Role uint8

// The roles.
const (
	Vertex Role = iota // or a group, if it holds other nodes
	Text               // a note
)

// Node is how a vertex, group or text is drawn. What is empty, the file does not say.
type Node struct {
	plane.Box
	Placed bool
	Role   Role

	Shape         string // one of netpad's
	OwnShape      string // yEd's name, where netpad has only a near one
	Fill, Outline string

	// Labels are the texts on the node, the main one first. Labelled says that there are no others.
	Labels   []Label
	Labelled bool

	Collapsed, Hidden bool

	// HasData says that the file gives the node attributes of its own.
	HasData bool
}

// Label is a text on a node or a link.
type Label struct {
	Text   string
	Size   float64
	Color  string
	Offset drawn.Point // of its centre from the node's
	Wraps  bool        // at the node's width
	Hidden bool
}

// Clear is the colour of what is not painted.
const Clear = "#ffffff00"

// Link is how an edge is drawn. Pairs are for the source and the target.
type Link struct {
	Ports  [2]Port
	Points []drawn.Point
	Curve  Curve

	// ArcHeight and ArcRatio place the apex of an Arc that has no point: to the left of the chord, by the height
	// and by that fraction of the chord's length.
	ArcHeight, ArcRatio float64

	// Heads are the tool's names for the arrowheads, and are empty if the file does not say.
	Heads [2]string
	// Reversed says that the edge runs from the file's target to its source.
	Reversed bool

	Color, Dash string
	Width       float64
	Labels      []Label
	Hidden      bool
}

// Port is where an edge ends: from the node's centre by a Ratio of its sides and by an Offset.
type Port struct{ Ratio, Offset drawn.Point }

// On returns the port's place on a box.
func (p Port) On(b plane.Box) drawn.Point { return plane.Sum(b.At(p.Ratio), p.Offset) }

// Node returns the node in a row, which may be new.
func (d *Diagram) Node(row int) *Node { return grown(&d.Nodes, row) }

// Link returns the link in a row, which may be new.
func (d *Diagram) Link(row int) *Link { return grown(&d.Links, row) }

func grown[T Node | Link](list *[]*T, row int) *T {
	for len(*list) <= row {
		*list = append(*list, nil)
	}
	if (*list)[row] == nil {
		(*list)[row] = new(T)
	}
	return (*list)[row]
}

// At returns the node or link in a row, or nil.
func At[T Node | Link](list []*T, row int) *T {
	if row < len(list) {
		return list[row]
	}
	return nil
}

// Nest puts one node into another.
func (d *Diagram) Nest(row, parent int) {
	if d.Parents == nil {
		d.Parents = map[int]int{}
	}
	d.Parents[row] = parent
}

// What the file draws and netpad does not.
const (
	Icons         = "icons (boxes stand in for them)"
	OtherShapes   = "special shapes (the nearest are used)"
	Gradients     = "gradients"
	Outlines      = "dashed outlines"
	Emphasis      = "bold or italic type"
	Rotation      = "rotation"
	OtherHeads    = "special arrowheads"
	DoubleHeads   = "arrowheads at both ends (such edges run both ways)"
	RoundedBends  = "rounded bends"
	Compartments  = "compartments (their text is kept)"
	LabelPlaces   = "places of edge labels (it chooses its own)"
	furtherLabels = "labels on several sides of a vertex (the further ones are notes)"
	joinedLabels  = "several labels on an edge (they are joined)"
)

// Lack records something that the file draws and netpad does not, if it is so.
func (d *Diagram) Lack(what string, so bool) {
	if so && !slices.Contains(d.undrawn, what) {
		d.undrawn = append(d.undrawn, what)
	}
}
