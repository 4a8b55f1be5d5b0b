package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
)

// opened reports whether a window that was shown exists. Where the graphics driver refuses one,
// Fyne only logs that, and would then run for ever with nothing on the screen.
func opened(window fyne.Window) bool {
	exists := true
	if native, ok := window.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			switch context := context.(type) {
			case driver.X11WindowContext:
				exists = context.WindowHandle != 0
			case driver.WindowsWindowContext:
				exists = context.HWND != 0
			}
		})
	}
	return exists
}
