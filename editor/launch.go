// Package editor is the graph editor without its window: documents, edits, undo, selection,
// gestures and the viewport. It serves the netpad command.
package editor

import (
	"io/fs"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Launch is what the command line hands to the window.
type Launch struct {
	Files       []string
	ReadOptions netpadfmt.ReadOptions
	Version     string
	Builtin     []external.Program
	Experiments []external.Experiment
	Examples    fs.FS // of .netpad files
}
