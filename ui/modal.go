package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const modalWidth = 460

// modal is a dialog in which Enter accepts and Escape cancels.
type modal struct {
	dialogs *dialogs
	title   string
	popUp   *widget.PopUp
	accept  func()
	problem *widget.Label
	first   *widgets.Entry
	buttons []fyne.CanvasObject // one for each choice

	// onClose, if set, runs however the dialog is closed.
	onClose func()
}

func (d *dialogs) newModal(title string) *modal {
	problem := &widget.Label{Importance: widget.DangerImportance, Wrapping: fyne.TextWrapWord}
	problem.Hide()
	return &modal{dialogs: d, title: title, problem: problem}
}

// entry returns a text field for the dialog. The first one gets the focus.
func (m *modal) entry(text string) *widgets.Entry {
	e := widgets.NewEntry(text)
	e.OnSubmitted = func(string) { m.accept() }
	e.OnEscape = m.close
	if m.first == nil {
		m.first = e
	}
	return e
}

// show opens the dialog. The last choice is the default; none of them closes the dialog by itself.
func (m *modal) show(width float32, body fyne.CanvasObject, choices ...choice) {
	row := container.NewHBox(layout.NewSpacer())
	for i, c := range choices {
		button := widgets.NewButton(c.Label, c.Run)
		if i == len(choices)-1 {
			button.Importance = widget.HighImportance
			m.accept = c.Run
		}
		m.buttons = append(m.buttons, widgets.AtLeast(84, 32, button))
		row.Add(m.buttons[i])
	}
	content := widgets.Rows(1, widgets.Title(m.title), body, m.problem, widgets.Inset(8, 6, row))
	m.popUp = widget.NewModalPopUp(widgets.Inset(6, 12, widgets.AtLeast(width, 0, content)), m.dialogs.surface)
	m.dialogs.beforeOpening()
	m.dialogs.open = append(m.dialogs.open, m)
	m.popUp.Show()
	m.fit()
	if m.first != nil {
		m.first.Grab(m.dialogs.surface)
	}
}

// showForm opens the dialog on a form. It stays open until submit succeeds.
func (m *modal) showForm(verb string, rows []formRow, submit func() error) {
	m.show(modalWidth, widgets.Inset(4, 0, newForm(rows)), m.cancelChoice(), m.trying(verb, submit))
}

func (m *modal) wasShown() bool { return m.popUp != nil }

// fit sizes the dialog to its contents. Wrapped text knows its height only once it has its width.
func (m *modal) fit() {
	if !m.wasShown() {
		return
	}
	for range 2 {
		m.popUp.Resize(m.popUp.MinSize())
		m.popUp.Refresh()
	}
}

func (m *modal) close() {
	m.popUp.Hide()
	m.dialogs.open = slices.DeleteFunc(m.dialogs.open, func(other *modal) bool { return other == m })
	if m.onClose != nil {
		m.onClose()
	}
}

// complain shows an error inside the dialog, or clears the last one for nil.
func (m *modal) complain(err error) {
	widgets.SetVisible(m.problem, err != nil)
	if err != nil {
		m.problem.SetText(words.Sentence(err.Error()) + ".")
	}
	m.fit()
}

func (m *modal) cancelChoice() choice { return choice{Label: "Cancel", Run: m.close} }

func (m *modal) closeChoice() choice { return choice{Label: "Close", Run: m.close} }

// closing returns a choice that closes the dialog and then does something.
func (m *modal) closing(label string, then func()) choice {
	return choice{Label: label, Run: func() {
		m.close()
		then()
	}}
}

// trying returns a choice that closes the dialog if attempt succeeds, and otherwise shows why it did not.
func (m *modal) trying(label string, attempt func() error) choice {
	return choice{Label: label, Run: func() {
		if err := attempt(); err != nil {
			m.complain(err)
		} else {
			m.close()
		}
	}}
}
