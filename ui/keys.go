package ui

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// key is a keyboard shortcut. Without Ctrl, and unless it is a function key, it works only on the canvas.
type key struct {
	name     fyne.KeyName
	modifier fyne.KeyModifier
}

func bare(name fyne.KeyName) key { return key{name: name} }
func ctrl(name fyne.KeyName) key { return key{name, fyne.KeyModifierShortcutDefault} }
func ctrlShift(name fyne.KeyName) key {
	return key{name, fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// The keys that the window names in its own words.
var (
	fitKey    = ctrl(fyne.Key0)
	whatIfKey = bare(fyne.KeyF7)
	watchKey  = bare(fyne.KeyF5)
)

// textShortcuts are the keys that Fyne delivers as types of their own, and that a focused field must get.
var textShortcuts = map[key]func() fyne.Shortcut{
	ctrl(fyne.KeyZ): func() fyne.Shortcut { return &fyne.ShortcutUndo{} },
	ctrl(fyne.KeyY): func() fyne.Shortcut { return &fyne.ShortcutRedo{} },
	ctrl(fyne.KeyA): func() fyne.Shortcut { return &fyne.ShortcutSelectAll{} },
	ctrl(fyne.KeyX): func() fyne.Shortcut { return &fyne.ShortcutCut{Clipboard: fyne.CurrentApp().Clipboard()} },
	ctrl(fyne.KeyC): func() fyne.Shortcut { return &fyne.ShortcutCopy{Clipboard: fyne.CurrentApp().Clipboard()} },
	ctrl(fyne.KeyV): func() fyne.Shortcut { return &fyne.ShortcutPaste{Clipboard: fyne.CurrentApp().Clipboard()} },
}

func (k key) exists() bool { return k.name != "" }

func (k key) shortcut() fyne.Shortcut {
	if !k.exists() {
		return nil
	}
	if special, found := textShortcuts[k]; found {
		return special()
	}
	return &desktop.CustomShortcut{KeyName: k.name, Modifier: k.modifier}
}

func (k key) String() string {
	text := strings.NewReplacer("Prior", "Page Up", "Next", "Page Down", "Return", "Enter").
		Replace(string(k.name))
	if k.modifier&fyne.KeyModifierShift != 0 {
		text = "Shift+" + text
	}
	switch {
	case k.modifier&fyne.KeyModifierShortcutDefault == 0:
		return text
	case runtime.GOOS == "darwin":
		return "Cmd+" + text
	}
	return "Ctrl+" + text
}

func nameKeys(s fyne.KeyboardShortcut) string { return key{s.Key(), s.Mod()}.String() }

func (k key) parenthesised() string {
	if !k.exists() {
		return ""
	}
	return "(" + k.String() + ")"
}
