package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
)

// clipboard carries parts of graphs to and from the system's clipboard.
type clipboard struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	system  fyne.Clipboard
}

// commands is given the point at which Paste puts things.
func (c clipboard) commands(target func() draw.Point) []command {
	nothing := c.ws.Doc().Selection().Empty()
	return []command{
		{id: "cut", label: "Cut", key: ctrl(fyne.KeyX), disabled: nothing, run: c.cut},
		{id: "copy", label: "Copy", key: ctrl(fyne.KeyC), disabled: nothing, run: func() { c.copy() }},
		{label: "Paste", key: ctrl(fyne.KeyV), run: func() { c.paste(target()) }},
		{
			id: "duplicate", label: "Duplicate", key: ctrl(fyne.KeyD),
			disabled: nothing, run: onDoc(c.ws, (*editor.Document).Duplicate),
		},
		{
			id: "delete", label: "Delete", key: bare(fyne.KeyDelete),
			disabled: nothing, run: onDoc(c.ws, (*editor.Document).Delete),
		},
	}
}

func (c clipboard) copy() (copied bool) {
	text, err := c.ws.Doc().Copy()
	if err != nil {
		c.dialogs.showError("Copying failed", err)
		return false
	}
	c.system.SetContent(text)
	return true
}

func (c clipboard) cut() {
	if copied := c.copy(); copied {
		c.ws.Doc().Cut()
	}
}

func (c clipboard) paste(at draw.Point) { c.ws.Current().Paste(c.system.Content(), at) }
