package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
)

var arrows = map[fyne.KeyName]draw.Point{
	fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1},
}

// keyboard hands each key that arrives while no field has the focus to the part that has most claim to it.
type keyboard struct {
	ws       *workspace.Workspace
	dialogs  *dialogs
	commands *commander
	canvas   *graphCanvas
	finder   *finder
	player   *playerPanel
	side     *sidePanel
}

func (k keyboard) listen(surface fyne.Canvas) {
	surface.SetOnTypedKey(func(event *fyne.KeyEvent) { k.typed(event.Name) })
	if keys, ok := surface.(desktop.Canvas); ok {
		keys.SetOnKeyDown(func(event *fyne.KeyEvent) { k.canvas.keyHeld(event.Name, true) })
		keys.SetOnKeyUp(func(event *fyne.KeyEvent) { k.canvas.keyHeld(event.Name, false) })
	}
	// The other key that people try for Redo.
	surface.AddShortcut(ctrlShift(fyne.KeyZ).shortcut(), func(fyne.Shortcut) { k.commands.press(ctrl(fyne.KeyY)) })
}

func (k keyboard) typed(name fyne.KeyName) {
	if taken := k.dialogs.typedKey(name); taken {
		return
	}
	if taken := k.player.typedKey(name); taken {
		return
	}
	direction, isArrow := arrows[name]
	switch {
	case name == fyne.KeyEscape:
		k.escape()
	case name == fyne.KeyBackspace:
		k.commands.press(bare(fyne.KeyDelete))
	case isArrow:
		k.ws.Current().Arrow(direction, shiftHeld())
	default:
		k.commands.press(bare(name))
	}
}

// escape backs out of the most immediate thing: a drag, the finder, a running task, then the selection.
func (k keyboard) escape() {
	wasDragging := k.ws.Current().Pointer().Cancel()
	switch {
	case wasDragging:
	case k.finder.isOpen():
		k.finder.close()
	case k.ws.Tasks.Busy():
		k.ws.Tasks.CancelNewest()
	default:
		k.ws.Doc().SelectNone()
		k.side.showFitting()
	}
}

func shiftHeld() bool {
	keys, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && keys.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}
