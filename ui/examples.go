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
		title := cmp.Or(titleOf(text), name)
		read := func() (*netpadfmt.File, error) {
			f, _, err := netpadfmt.Read(bytes.NewReader(text), name, netpadfmt.ReadOptions{})
			return f, err
		}
		open := func() { ws.OpenMade(title, false, read) }
		commands = append(commands, command{label: title, run: open, anyTime: true})
	}
	return commands
}

// titleOf finds an example's title without reading its graph.
func titleOf(example []byte) string {
	_, afterKey, _ := bytes.Cut(example, []byte("\ntitle: "))
	line, _, _ := bytes.Cut(afterKey, []byte("\n"))
	return strings.Trim(string(line), `"'`)
}
