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
	Course      []ExampleScript
	Reference   string   // of the scripts' language, in Markdown
	Checkable   []string // the built-in programs that [external.Check] can hold a script against
}

// ExampleScript is a sample script with a graph that suits it.
type ExampleScript struct {
	Name   string // of its file, such as luby.pram
	Title  string
	Source string
	Graph  string // the name of a file in Examples
}
