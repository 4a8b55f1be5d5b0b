package ui

import (
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var arrows = map[fyne.KeyName]draw.Point{
	fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1},
}

// keyboard hands each key that no focused control takes to the part that has most claim to it.
// While no control has the focus, the canvas has it.
type keyboard struct {
	ws       *workspace.Workspace
	surface  fyne.Canvas
	dialogs  *dialogs
	commands *commander
	canvas   *graphCanvas
	finder   *finder
	player   *playerPanel
	side     *sidePanel
	script   *scriptPane
}

func (k keyboard) listen() {
	surface := k.surface
	surface.SetOnTypedRune(k.typedRune)
	surface.SetOnTypedKey(func(event *fyne.KeyEvent) { k.typed(event.Name) })
	if keys, ok := surface.(desktop.Canvas); ok {
		keys.SetOnKeyDown(func(event *fyne.KeyEvent) { k.canvas.keyHeld(event.Name, true) })
		keys.SetOnKeyUp(func(event *fyne.KeyEvent) { k.canvas.keyHeld(event.Name, false) })
	}
	// The other key that people try for Redo.
	surface.AddShortcut(ctrlShift(fyne.KeyZ).shortcut(), func(fyne.Shortcut) {
		k.commands.chosen(k.commands.get("redo"))
	})
	for letter := 'A'; letter <= 'Z'; letter++ {
		alt := key{fyne.KeyName(letter), fyne.KeyModifierAlt}
		surface.AddShortcut(alt.shortcut(), func(fyne.Shortcut) {
			k.commands.openMenu(k.commands.menus.IndexOf(alt.name))
		})
	}
}

func (k keyboard) typed(name fyne.KeyName) {
	if taken := k.dialogs.typedKey(name); taken {
		return
	}
	switch {
	case name == fyne.KeyF10:
		k.commands.openMenu(0)
	case widgets.IsFunctionKey(name):
		k.commands.press(bare(name))
	case k.onCanvas():
		k.typedOnCanvas(name)
	case name == fyne.KeyEscape && k.script.code.HasFocus() && k.script.cancel.Visible():
		k.ws.Tasks.CancelNewest()
	case name == fyne.KeyEscape:
		k.surface.Unfocus()
		k.script.letGo()
	}
}

func (k keyboard) onCanvas() bool {
	return k.surface.Focused() == nil && k.surface.Overlays().Top() == nil
}

// typedRune begins the label of the one selected element. Space pans, and the player has keys of its own.
func (k keyboard) typedRune(r rune) {
	e, _ := k.ws.Doc().Selection().Only()
	if hasText(e) && k.onCanvas() && !unicode.IsSpace(r) && k.ws.Current().Replay() == nil {
		k.canvas.editSelected().TypedRune(r)
	}
}

func (k keyboard) typedOnCanvas(name fyne.KeyName) {
	if taken := k.player.typedKey(name); taken {
		return
	}
	direction, isArrow := arrows[name]
	_, typesLabel := k.ws.Doc().Selection().Only()
	switch {
	case name == fyne.KeyEscape:
		k.escape()
	case name == fyne.KeyDelete || name == fyne.KeyBackspace:
		k.commands.press(bare(fyne.KeyDelete))
	case isArrow:
		k.ws.Current().Arrow(direction, shiftHeld())
	case !typesLabel:
		k.commands.perform(k.commands.byLetter[name])
	}
}

// escape backs out of the most immediate thing: a drag, the finder, What If, a running task, then the selection.
func (k keyboard) escape() {
	wasDragging := k.ws.Current().Pointer().Cancel()
	switch {
	case wasDragging:
	case k.finder.isOpen():
		k.finder.close()
	case k.ws.Current().WhatIf() != nil:
		k.ws.Current().EndWhatIf()
	case k.ws.Tasks.Busy():
		k.ws.Tasks.CancelNewest()
	default:
		k.ws.Doc().SelectNone()
		k.side.showFitting()
	}
}

func shiftHeld() bool { return widgets.HeldModifiers()&fyne.KeyModifierShift != 0 }
