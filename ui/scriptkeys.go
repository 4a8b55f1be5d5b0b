package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/workspace"
)

// claim turns the menus' Save, Undo and their like into the script's, while that is what the user is working on.
func (p *scriptPane) claim(bar []command, menu *scriptMenu) {
	s := p.ws.Script()
	if !p.inHand || s == nil {
		return
	}
	inPane := func(label string, k key, method func(*workspace.Script)) command {
		return command{label: label, key: k, run: func() {
			s.Edit()
			method(s)
		}}
	}
	own := append(p.textCommands(),
		p.textCommand("Undo Typing", fyne.KeyZ, !s.Text().CanUndo()),
		p.textCommand("Redo Typing", fyne.KeyY, !s.Text().CanRedo()),
		inPane("Save Script", ctrl(fyne.KeyS), (*workspace.Script).Save),
		inPane("Save Script As…", ctrlShift(fyne.KeyS), (*workspace.Script).SaveAs),
		inPane("Close Script", ctrl(fyne.KeyW), (*workspace.Script).Close),
		command{label: "Run Script", key: ctrl(fyne.KeyR), run: menu.run},
		command{label: "Watch Script", key: watchKey, run: menu.watch})
	byKey := map[key]command{}
	for _, c := range own {
		byKey[c.key] = c
	}
	for _, top := range bar {
		for i, usual := range top.items {
			if c, found := byKey[usual.key]; found {
				c.id = usual.id
				top.items[i] = c
			}
		}
	}
}

func (p *scriptPane) textCommands() []command {
	return []command{
		p.textCommand("Cut", fyne.KeyX, false),
		p.textCommand("Copy", fyne.KeyC, false),
		p.textCommand("Paste", fyne.KeyV, false),
		p.textCommand("Select All", fyne.KeyA, false),
	}
}

func (p *scriptPane) textCommand(label string, letter fyne.KeyName, disabled bool) command {
	k := ctrl(letter)
	return command{label: label, key: k, disabled: disabled, run: func() {
		p.code.Grab()
		p.code.TypedShortcut(k.shortcut())
	}}
}
