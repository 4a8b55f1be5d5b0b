// Package codec holds what the readers and writers of all formats share: input by lines,
// a graph builder, limits, errors and warnings.
package codec

import (
	"fmt"

	"github.com/netpad-go/netpad/internal/words"
)

// The limits on input. Edges stop where twice their number still fits an int32.
const (
	MaxVertices = 250_000_000
	MaxEdges    = 1_000_000_000
	MaxColumns  = 10_000
	MaxNesting  = 200
	MaxLine     = 256 << 20 // bytes in a line, a quoted cell or an XML tag

	// A compressed file may unpack to FreelyUnpacked bytes, or to MaxRatio times its size up to MaxUnpacked.
	FreelyUnpacked = 128 << 20
	MaxRatio       = 200
	MaxUnpacked    = 32 << 30
)

// Remedies that many errors share.
const (
	Truncated = "the file seems to be cut short, so copy or export it again"
	Split     = "split the graph into smaller files"
)

// Error is a fault in the input. Line is 0 where no line is to blame.
type Error struct {
	Line          int
	Cause, Remedy string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s; %s", e.Line, e.Cause, e.Remedy) }

// ErrorAt returns an Error whose cause is formatted as by fmt.Sprintf.
func ErrorAt(line int, remedy, cause string, args ...any) error {
	return &Error{Line: line, Cause: fmt.Sprintf(cause, args...), Remedy: remedy}
}

// CheckSize refuses a graph that is beyond the limits.
func CheckSize(line int, vertices, edges int64) error {
	if vertices > MaxVertices {
		return ErrorAt(line, Split,
			"%s is over the limit of %s", words.Count(vertices, "vertex"), words.Number(MaxVertices))
	}
	if edges > MaxEdges {
		return ErrorAt(line, Split, "%s is over the limit of %s", words.Count(edges, "edge"), words.Number(MaxEdges))
	}
	return nil
}

// TooDeep is the error for nesting beyond MaxNesting.
func TooDeep(line int) error {
	return ErrorAt(line, "flatten the file's structure",
		"the nesting is deeper than the limit of %d levels", MaxNesting)
}
