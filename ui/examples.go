package ui

import (
	"bytes"
	"cmp"
	"io/fs"
	"strings"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
)

// exampleCommands lists the embedded examples by title.
func exampleCommands(ws *workspace.Workspace, examples fs.FS) (commands []command) {
	names, _ := fs.Glob(examples, "*.netpad")
	for _, name := range names {
		text, _ := fs.ReadFile(examples, name)
		open := func() { openExample(ws, examples, name) }
		commands = append(commands, command{label: cmp.Or(titleOf(text), name), run: open, anyTime: true})
	}
	return commands
}

func openExample(ws *workspace.Workspace, examples fs.FS, name string) *workspace.Tab {
	text, _ := fs.ReadFile(examples, name)
	return ws.OpenMade(cmp.Or(titleOf(text), name), false, func() (*netpadfmt.File, error) {
		f, _, err := netpadfmt.Read(bytes.NewReader(text), name, netpadfmt.ReadOptions{})
		return f, err
	})
}

// titleOf finds an example's title without reading its graph.
func titleOf(example []byte) string {
	_, afterKey, _ := bytes.Cut(example, []byte("\ntitle: "))
	line, _, _ := bytes.Cut(afterKey, []byte("\n"))
	return strings.Trim(string(line), `"'`)
}
