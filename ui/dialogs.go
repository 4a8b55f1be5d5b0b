package ui

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// choice is a button.
type choice = workspace.Choice

// dialogs opens dialogs, and knows which are open.
type dialogs struct {
	surface   fyne.Canvas
	clipboard fyne.Clipboard
	open      []*modal // the uppermost last

	// beforeOpening closes any menu, which Fyne could not later remove without the dialog above it.
	beforeOpening func()

	chooseFile func(fileChoice)
}

func (d *dialogs) anyOpen() bool { return len(d.open) > 0 }

// room returns the size of the window, within which a dialog must fit.
func (d *dialogs) room() fyne.Size { return d.surface.Size() }

// typedKey takes every key while a dialog is open.
func (d *dialogs) typedKey(name fyne.KeyName) (taken bool) {
	if !d.anyOpen() {
		return false
	}
	top := d.open[len(d.open)-1]
	switch name {
	case fyne.KeyEscape:
		top.close()
	case fyne.KeyReturn, fyne.KeyEnter:
		top.accept()
	}
	return true
}

// ask offers Cancel and the choices, of which the last is the default.
func (d *dialogs) ask(title, question string, choices ...choice) {
	m := d.newModal(title)
	buttons := []choice{m.cancelChoice()}
	for _, c := range choices {
		buttons = append(buttons, m.closing(c.Label, c.Run))
	}
	m.show(modalWidth, widgets.Paragraph(question), buttons...)
}

// showError shows an error, with a program's standard error if it has one, and any ways forward.
func (d *dialogs) showError(title string, err error, offers ...choice) {
	message, details := explain(err)
	body := widgets.Rows(-1, widgets.Paragraph(lastLines(message, 12)))
	width := float32(modalWidth + 60)
	if details != "" {
		log := &widget.Label{
			Text:      lastLines(details, 200),
			TextStyle: fyne.TextStyle{Monospace: true},
			SizeName:  theme.SizeNameText,
		}
		scroll := container.NewScroll(log)
		height := min(240, log.MinSize().Height+10)
		body.Add(widgets.Inset(4, 6, widgets.NewCard(widgets.AtLeast(0, height, scroll))))
		defer scroll.ScrollToBottom()
		width = 680
	}
	m := d.newModal(title)
	// A button, since text that can be selected takes the focus and then swallows Enter and Escape.
	copyAll := func() { d.clipboard.SetContent(strings.TrimSpace(message + "\n" + details)) }
	buttons := []choice{{Label: "Copy", Run: copyAll}, m.closeChoice()}
	for _, c := range offers {
		buttons = append(buttons, m.closing(c.Label, c.Run))
	}
	m.show(width, body, buttons...)
}

// explain divides an error into what everyone should read and what may help someone.
func explain(err error) (message, details string) {
	const longest = 600
	failure, fromProgram := errors.AsType[*external.Failure](err)
	if fromProgram {
		if own, found := failure.OwnMessage(); found {
			return words.Sentence(own) + ".", ""
		}
		return words.Sentence(failure.Cause.Error()) + ". The graph is as it was.", failure.Stderr
	}
	message = err.Error()
	if len(message) > longest {
		message, details, _ = strings.Cut(message, "\n")
	}
	return message, details
}

func lastLines(text string, count int) string {
	lines := strings.Split(text, "\n")
	lines = lines[max(0, len(lines)-count):]
	for i, line := range lines {
		lines[i] = words.Shorten(line, 500)
	}
	return strings.Join(lines, "\n")
}
