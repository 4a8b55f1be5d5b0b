package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// toolbar has a button for each of the most used commands.
type toolbar struct {
	content  *fyne.Container
	commands *commander
	setTip   func(string)
	buttons  map[commandID]*widgets.IconButton
}

// newToolbar is given the menu that drops from its Run button.
func newToolbar(commands *commander, setTip func(string), runMenu func() []command) *toolbar {
	t := &toolbar{commands: commands, setTip: setTip, buttons: map[commandID]*widgets.IconButton{}}
	var run *widgets.IconButton
	run = widgets.NewIconButton("run", "Run", func() {
		corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(run)
		commands.popUp(runMenu(), corner.AddXY(0, run.Size().Height))
	})
	gap := func() fyne.CanvasObject { return widgets.Inset(5, 3, widget.NewSeparator()) }
	t.content = widgets.Inset(4, 8, container.New(layout.NewCustomPaddedHBoxLayout(2),
		t.button("new", "new", ""),
		t.button("open", "open", ""),
		t.button("save", "save", ""),
		t.button("export-picture", "export", ""),
		gap(),
		t.button("undo", "undo", ""),
		t.button("redo", "redo", ""),
		gap(),
		t.button("draw-tool", "draw", "Draw"),
		t.button("move-tool", "move", "Move"),
		t.button("add-note", "note", ""),
		t.button("snap", "grid", ""),
		gap(),
		t.button("zoom-out", "zoom-out", ""),
		t.button("zoom-in", "zoom-in", ""),
		t.button("fit", "fit", ""),
		t.button("lay-out", "layout", ""),
		gap(),
		run,
		t.button("run-again", "again", ""),
		t.button("live", "live", "Live"),
		layout.NewSpacer(),
		t.button("tables", "table", "Tables"),
		t.button("side-panel", "panel", ""),
	))
	return t
}

// button returns a button that stands for a command of the menu bar.
func (t *toolbar) button(id commandID, icon, label string) *widgets.IconButton {
	b := widgets.NewIconButton(icon, label, func() { t.commands.perform(t.commands.get(id)) })
	b.OnHover = func(inside bool) {
		tip := ""
		if inside {
			c := t.commands.get(id)
			tip = strings.TrimSuffix(c.label, "…") + "  " + c.key.parenthesised() + "  " + c.help
		}
		t.setTip(strings.TrimSpace(tip))
	}
	t.buttons[id] = b
	return b
}

func (t *toolbar) update(change editor.Change) {
	if change&beyondCanvas == 0 {
		return
	}
	for id, b := range t.buttons {
		c := t.commands.get(id)
		b.SetState(c.checked, !c.disabled)
	}
}
