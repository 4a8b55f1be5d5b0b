package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const modalWidth = 460

// modal is a dialog in which Enter accepts and Escape cancels.
type modal struct {
	w       *window
	title   string
	popUp   *widget.PopUp
	accept  func()
	problem *widget.Label
	first   *widgets.Entry
	buttons map[string]fyne.CanvasObject // by label

	// onClose, if set, runs however the dialog is closed.
	onClose func()
}

// choice is a button.
type choice struct {
	label string
	run   func()
}

func (w *window) newModal(title string) *modal {
	m := &modal{w: w, title: title, problem: &widget.Label{Importance: widget.DangerImportance, Wrapping: fyne.TextWrapWord}}
	m.problem.Hide()
	return m
}

// entry returns a text field for the dialog. The first one gets the focus.
func (m *modal) entry(text string) *widgets.Entry {
	e := widgets.NewEntry(text)
	e.OnSubmitted, e.OnEscape = func(string) { m.accept() }, m.close
	if m.first == nil {
		m.first = e
	}
	return e
}

// show opens the dialog. The last choice is the default; none of them closes the dialog by itself.
func (m *modal) show(width float32, body fyne.CanvasObject, choices ...choice) {
	buttons := container.NewHBox(layout.NewSpacer())
	m.buttons = map[string]fyne.CanvasObject{}
	for i, c := range choices {
		button := widget.NewButton(c.label, c.run)
		if i == len(choices)-1 {
			button.Importance, m.accept = widget.HighImportance, c.run
		}
		m.buttons[c.label] = widgets.AtLeast(84, 32, button)
		buttons.Add(m.buttons[c.label])
	}
	content := widgets.Rows(1, widgets.Title(m.title), body, m.problem, widgets.Inset(8, 6, buttons))
	m.popUp = widget.NewModalPopUp(widgets.Inset(6, 12, widgets.AtLeast(width, 0, content)), m.w.Canvas())
	m.w.modals = append(m.w.modals, m)
	m.popUp.Show()
	m.fit()
	if m.first != nil {
		m.first.Grab(m.w.Canvas())
	}
}

// fit sizes the dialog to its contents. Wrapped text knows its height only once it has its width.
func (m *modal) fit() {
	for i := 0; i < 2 && m.popUp != nil; i++ {
		m.popUp.Resize(m.popUp.MinSize())
		m.popUp.Refresh()
	}
}

func (m *modal) close() {
	m.popUp.Hide()
	m.w.modals = slices.DeleteFunc(m.w.modals, func(other *modal) bool { return other == m })
	if m.onClose != nil {
		m.onClose()
	}
}

// closing returns a choice that closes the dialog and then does what c does.
func (m *modal) closing(c choice) choice {
	return choice{c.label, func() {
		m.close()
		if c.run != nil {
			c.run()
		}
	}}
}

// trying returns a choice that closes the dialog if attempt succeeds, and otherwise shows why it did not.
func (m *modal) trying(label string, attempt func() error) choice {
	return choice{label, func() {
		if err := attempt(); err != nil {
			m.complain(err)
		} else {
			m.close()
		}
	}}
}

// complain shows an error inside the dialog, or clears the last one for nil.
func (m *modal) complain(err error) {
	widgets.SetVisible(m.problem, err != nil)
	if err != nil {
		m.problem.SetText(editor.Sentence(err.Error()) + ".")
	}
	m.fit()
}

func (m *modal) cancelChoice() choice { return choice{"Cancel", m.close} }

func (m *modal) typedKey(name fyne.KeyName) {
	switch name {
	case fyne.KeyEscape:
		m.close()
	case fyne.KeyReturn, fyne.KeyEnter:
		m.accept()
	}
}

type formRow struct {
	label   string
	control fyne.CanvasObject
}

func newForm(rows []formRow) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	fillForm(form, rows)
	return form
}

func fillForm(form *fyne.Container, rows []formRow) {
	form.Objects = nil
	for _, row := range rows {
		form.Objects = append(form.Objects, widgets.Quiet(row.label), row.control)
	}
	form.Refresh()
}

// showForm opens the dialog on a form. It stays open until submit succeeds.
func (m *modal) showForm(verb string, rows []formRow, submit func() error) {
	m.show(modalWidth, widgets.Inset(4, 0, newForm(rows)), m.cancelChoice(), m.trying(verb, submit))
}

// ask offers Cancel and the choices, of which the last is the default.
func (w *window) ask(title, question string, choices ...choice) {
	m := w.newModal(title)
	buttons := []choice{m.cancelChoice()}
	for _, c := range choices {
		buttons = append(buttons, m.closing(c))
	}
	m.show(modalWidth, widgets.Paragraph(question), buttons...)
}
