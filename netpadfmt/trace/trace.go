// Package trace reads and writes the steps of an algorithm's run, which docs/traces.md specifies.
//
// A trace is JSON Lines: a header that holds the graph, a line for each step with what changed, and an end.
package trace

import (
	"math"

	"github.com/netpad-go/netpad/netpadfmt"
)

// Extension ends the name of a trace file.
const Extension = ".trace"

const version = 1

// None is a cell with no value.
const None = math.MinInt64

// Header describes the run.
type Header struct {
	Title string
	// File is the graph as the program was given it.
	File *netpadfmt.File
	// The machine is a grid of PEs, Columns wide. Both are 0 if there is no machine to show.
	PEs, Columns int
	// Weights says that the run read the edges' weights, so they should be shown.
	Weights bool
	// Source is the text of the script that ran, if one did. It serves as the pseudocode.
	Source string
}

// End says how the run finished.
type End struct {
	Stopped string `json:"stopped,omitempty"` // why the run failed, if it did
	Note    string `json:"note,omitempty"`    // such as that steps were merged
	// After is what ran after the last step. A reader adds it to that step's costs.
	After []Cost `json:"after,omitempty"`
	// Work and Depth are the whole run's, if the machine counted them.
	Work  int64 `json:"work,omitempty"`
	Depth int64 `json:"depth,omitempty"`
}

// Place is a phase, or a round of a loop.
type Place struct {
	Title string `json:"title"`
	Round int    `json:"round,omitempty"` // from 1 in a loop, and 0 for a phase
}

// Cost is what a step's instructions of one kind took.
type Cost struct {
	Kind    string  `json:"kind"`
	Count   int64   `json:"count"`
	Seconds float64 `json:"seconds"`
}

// Mark is the part of a step that does not grow with the graph.
type Mark struct {
	Path  []Place `json:"in,omitempty"` // outermost first
	Line  string  `json:"line"`         // of pseudocode
	Says  string  `json:"says,omitempty"`
	Costs []Cost  `json:"costs,omitempty"`
	// Merged counts the steps before this one that were left out, and whose changes and costs it includes.
	Merged int `json:"merged,omitempty"`
	// SourceLine is the line of the header's Source that was running, from 1.
	SourceLine int `json:"source_line,omitempty"`
	// Work and Depth are those of the run so far.
	Work  int64 `json:"work,omitempty"`
	Depth int64 `json:"depth,omitempty"`

	// Rows holds the IDs of the variables that are also drawn as rows of cells.
	Rows []string `json:"rows,omitempty"`
	// Forest is the ID of a variable of parent pointers, which is also drawn as upright trees.
	Forest string `json:"forest,omitempty"`
}

// Flow is data that a step carried from cells of one variable to cells of another, or of the same one.
// Without To it lists cells that were read, and without From cells that were written.
type Flow struct {
	From    string  `json:"from,omitempty"` // an ID
	To      string  `json:"to,omitempty"`
	Sources []int64 `json:"sources,omitempty"`
	Targets []int64 `json:"targets,omitempty"` // one for each source
	Sent    bool    `json:"sent,omitempty"`    // the data was written to the targets, rather than read by them
}

// Step is a step with the whole state after it.
type Step struct {
	Mark
	Variables []Variable // in the order they were first shown
	// For each PE, up to the last one used: the instructions it obeyed and the router requests it received.
	Busy, Requests []int64
	Flows          []Flow
}

// The sets that belong to the graph. A variable may also be on a set of any other name.
const (
	Vertices = "vertices"
	Edges    = "edges"
)

// ACU is the set of the control unit's own numbers, each a variable of one cell.
const ACU = "control unit"

// Variable has a cell for each member of a set.
type Variable struct {
	ID    string // distinct among the variables of a step; a variable keeps its other fields while it keeps its ID
	Name  string
	On    string
	View  View
	Bool  bool // the cells are 0 and 1, for false and true
	Cells []int64
	// Decimals says that a cell stands for itself divided by so many tens.
	Decimals int
}

// View says how a variable is drawn. One that a reader does not know counts as Plain.
type View string

// The views.
const (
	Plain     View = "plain"
	Pointer   View = "pointer"
	Label     View = "label"
	Name      View = "name"
	Colour    View = "colour"
	Highlight View = "highlight"
	Live      View = "live"
	Order     View = "order"
	Arrow     View = "arrow"
	From      View = "from"
	To        View = "to"
	Edge      View = "edge"
)
