// Package pick names the parts of a drawing that the pointer can take hold of. The scene finds and shows them,
// and the editor's gestures act on them.
package pick

import "github.com/netpad-go/netpad/internal/drawn"

// Kind says what a Target belongs to.
type Kind uint8

// The kinds.
const (
	Nothing Kind = iota
	Vertex
	Edge
	Group
	Note
	Backdrop
)

// Part is the piece of a thing that a Target means.
type Part uint8

// The parts.
const (
	Body   Part = iota // a shape, a line, a note, a collapsed group, or an open group's border
	Label              // a label that lies outside its vertex, an edge's label, or an open group's title bar
	Bend               // the handle on an edge's bend point
	Handle             // a handle that resizes a vertex, a note or the backdrop
	Toggle             // the button that collapses or expands a group
	Inside             // the empty room in an open group, or on the backdrop
)

// Target is a part of a thing. The zero Target is nothing.
type Target struct {
	Kind  Kind
	Index int // among the vertices, the edges, the groups or the notes
	Part  Part

	// Step is the place among an edge's bend points of a Bend or, on its Body, of a point that is added there.
	Step int

	// Across and Down say which sides a Handle moves: −1 the left or top, 1 the right or bottom, 0 neither.
	Across, Down int
}

// Overlay is what the editor shows over a drawing while it is being shaped.
type Overlay struct {
	// Held lists the things, by Kind and Index, that have handles: a vertex, a note or the backdrop to resize it,
	// and an edge at its bend points. Groups, notes and the backdrop also look selected.
	Held []Target

	// Hover lights up a group, a note, a label, a handle or a toggle.
	Hover Target

	// Guides are the lines, in the units of x and y, to which a drag has snapped.
	Guides [][2]drawn.Point

	// Wordless leaves out all text, as an overview does.
	Wordless bool
}
