package ui

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
)

func undoCommands(ws *workspace.Workspace) []command {
	doc := ws.Doc()
	return []command{
		{
			id: "undo", label: strings.TrimSpace("Undo " + doc.UndoName()), key: ctrl(fyne.KeyZ),
			disabled: !doc.CanUndo(), run: onDoc(ws, (*editor.Document).Undo),
		},
		{
			id: "redo", label: strings.TrimSpace("Redo " + doc.RedoName()), key: ctrl(fyne.KeyY),
			disabled: !doc.CanRedo(), run: onDoc(ws, (*editor.Document).Redo),
		},
	}
}

func toolCommands(ws *workspace.Workspace) []command {
	choose := func(tool editor.Tool, c command) command {
		c.checked = ws.Tool() == tool
		c.run = func() { ws.SetTool(tool) }
		c.anyTime = true
		return c
	}
	return []command{
		choose(editor.DrawTool, command{
			id: "draw-tool", label: "Draw Tool", key: ctrlShift(fyne.KeyD), letter: fyne.KeyD,
			help: "Click to add vertices and drag to add edges.",
		}),
		choose(editor.MoveTool, command{
			id: "move-tool", label: "Move Tool", key: ctrlShift(fyne.KeyM), letter: fyne.KeyM,
			help: "Drag vertices and pan, without ever drawing.",
		}),
	}
}
