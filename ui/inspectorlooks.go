package ui

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// lookRows returns the controls for some drawn columns. A width and a height share a row.
func (p *inspector) lookRows(part netpadfmt.Part, columns drawn.Table) (rows []formRow) {
	_, hasBox := columns.Find(drawn.BoxHeight.Name)
	for _, c := range columns {
		switch {
		case hasBox && c.Name == drawn.BoxWidth.Name:
			width, height := p.cellField(part, c.Name, "Width"), p.cellField(part, drawn.BoxHeight.Name, "Height")
			rows = append(rows, formRow{"Box", container.NewGridWithColumns(2, width, height)})
		case c.Name == drawn.BoxHeight.Name:
		case c.Type == drawn.Choice:
			rows = append(rows, formRow{c.Title, p.cellSelect(part, c.Name, c.Choices)})
		case c.Type == drawn.Flag:
			rows = append(rows, formRow{"", p.cellCheck(part, c.Name, c.Title)})
		case c.Type == drawn.Paint:
			rows = append(rows, p.colorRows(part, c)...)
		default:
			rows = append(rows, formRow{c.Title, p.cellField(part, c.Name, "Default")})
		}
	}
	return rows
}

// check returns a box that shows one state of the document, and changes it only when the user does.
func (p *inspector) check(label string, state func() bool, set func(on bool)) *widgets.Check {
	c := widgets.NewCheck(label, false, set)
	p.loaders = append(p.loaders, func() {
		if on := state(); on != c.Checked {
			c.Checked = on
			c.Refresh()
		}
	})
	return c
}

func (p *inspector) cellCheck(part netpadfmt.Part, name, label string) *widgets.Check {
	state := func() bool {
		text, _ := p.common(part, name)
		return text == "true"
	}
	return p.check(label, state, func(on bool) {
		text := ""
		if on {
			text = "true"
		}
		p.setter(part, name)(text)
	})
}

// colorRows returns a field with a sample of its colour, which opens the palette under it. One palette is open at a
// time, at first that of the fill.
func (p *inspector) colorRows(part netpadfmt.Part, c drawn.Column) []formRow {
	sample := widgets.NewSwatch(nil, func() {
		p.surface.Unfocus()
		if p.openPalette == c.Name {
			p.openPalette = ""
		} else {
			p.openPalette = c.Name
		}
		p.update()
	})
	p.loaders = append(p.loaders, func() {
		text, _ := p.common(part, c.Name)
		if shown, isColor := draw.ParseColor(text); isColor {
			sample.SetFill(shown)
		} else {
			sample.SetFill(nil)
		}
	})
	rows := []formRow{{c.Title, widgets.Columns(1, sample, p.cellField(part, c.Name, "Default"))}}
	if p.openPalette == c.Name {
		rows = append(rows, formRow{"", p.palette(part, c.Name)})
	}
	return rows
}

// palette offers strong colours, pale ones, and the default with the greys from black to white.
func (p *inspector) palette(part netpadfmt.Part, name string) fyne.CanvasObject {
	const across = 8
	grid := container.NewGridWithColumns(across)
	add := func(c color.NRGBA) {
		hex := fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
		grid.Add(widgets.NewSwatch(c, func() { p.setter(part, name)(hex) }))
	}
	for _, c := range draw.Palette[:across] {
		add(c)
	}
	pale := func(channel uint8) uint8 { return 255 - (255-channel)/5 }
	for _, c := range draw.Palette[:across] {
		add(color.NRGBA{R: pale(c.R), G: pale(c.G), B: pale(c.B), A: 255})
	}
	for _, grey := range []uint8{0x00, 0x44, 0x77, 0xaa, 0xcc, 0xee, 0xff} {
		add(color.NRGBA{R: grey, G: grey, B: grey, A: 255})
	}
	grid.Add(widgets.NewSwatch(nil, func() { p.setter(part, name)("") }))
	return grid
}

// thingRows returns the controls for the selected groups, notes or backdrop.
func (p *inspector) thingRows(part netpadfmt.Part) []fyne.CanvasObject {
	label := p.labelField(part)
	switch part {
	case editor.Groups:
		rows := append([]formRow{{"Name", label}}, p.lookRows(part, drawn.Table{drawn.Color})...)
		rows = append(rows, formRow{"", p.cellCheck(part, "collapsed", "Collapsed")})
		const hint = "Drag vertices into the box, or well out of it. Delete removes the group with all that is in it."
		return []fyne.CanvasObject{widgets.Title("Group"), newForm(rows), widgets.Note(hint)}
	case editor.Notes:
		looks := p.lookRows(part, drawn.Table{drawn.LabelSize, drawn.BoxWidth, drawn.LabelColor})
		return []fyne.CanvasObject{widgets.Title("Note"), newForm(append([]formRow{{"Text", label}}, looks...))}
	}
	const hint = "Drag it to move it, or a handle to resize it. Delete removes it. Esc lets go of it, to draw on top."
	return []fyne.CanvasObject{widgets.Title("Backdrop"), widgets.Note(hint)}
}

// labelField is cellField for text that may have several lines.
func (p *inspector) labelField(part netpadfmt.Part) *widgets.Entry {
	const mostRows = 6
	field := p.cellField(part, drawn.Label.Name, "")
	field.TakeLines()
	shown := 1
	field.OnChanged = func(string) {
		if rows := min(field.Lines(), mostRows); rows != shown {
			shown = rows
			field.SetMinRowsVisible(rows)
			p.content.Refresh()
		}
	}
	return field
}
