package ui

import (
	"fmt"
	"image"
	"image/color"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// pictures exports and copies figures, and remembers the last choices for them.
type pictures struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	files   *filePicker
	last    *draw.Figure // without its scope; nil until one is chosen
}

func (p *pictures) figure() draw.Figure {
	if p.last != nil {
		return *p.last
	}
	return draw.Figure{HideLegend: p.ws.Settings().HideLegend}
}

// copyCommands gives the key to the format that was copied last.
func (p *pictures) copyCommands() []command {
	svg := command{label: "Copy Picture as SVG", run: func() { p.copyCurrent(false) }}
	tikz := command{label: "Copy Picture as TikZ", run: func() { p.copyCurrent(true) }}
	if p.ws.Settings().CopyTikZ {
		tikz.key = ctrlShift(fyne.KeyC)
	} else {
		svg.key = ctrlShift(fyne.KeyC)
	}
	return []command{svg, tikz}
}

// copyCurrent copies the selection or, if there is none, the whole graph.
func (p *pictures) copyCurrent(asTikZ bool) {
	scope := workspace.Selected
	if p.ws.Doc().Selection().Empty() {
		scope = workspace.WholeGraph
	}
	picture := p.ws.Current().Picture()
	p.copy(picture, picture.Scoped(p.figure(), scope), asTikZ)
}

func (p *pictures) copy(picture *workspace.Picture, figure draw.Figure, asTikZ bool) {
	if asTikZ != p.ws.Settings().CopyTikZ {
		p.ws.ChangeSettings(func(s *editor.Settings) { s.CopyTikZ = asTikZ })
	}
	picture.Copy(figure, asTikZ, p.dialogs.clipboard.SetContent)
}

// pictureDialog shows a figure beside the choices for it.
type pictureDialog struct {
	*modal
	pictures *pictures
	picture  *workspace.Picture
	scope    workspace.Scope

	width, scale                      *widgets.Entry
	labels, legend, transparent, dark *widgets.Check

	preview *canvas.Image
	room    fyne.Size // for the preview
	facts   *widget.Label
}

func (p *pictures) export() {
	const choicesWidth = 250
	d := &pictureDialog{modal: p.dialogs.newModal("Export a picture"), pictures: p, picture: p.ws.Current().Picture()}
	d.onClose = d.picture.StopPreview
	window := p.dialogs.room()
	d.room = fyne.NewSize(min(max(window.Width-choicesWidth-110, 160), 720), min(max(window.Height-170, 120), 520))
	d.preview = &canvas.Image{FillMode: canvas.ImageFillContain}
	d.facts = widgets.Paragraph("")
	choices := widgets.Rows(1, newForm(d.rows(p.figure())), d.facts)
	sheet := widgets.NewCard(widgets.Inset(6, 6, widgets.AtLeast(d.room.Width, d.room.Height, d.preview)))
	body := container.NewBorder(nil, nil, nil, widgets.AtLeast(choicesWidth, 0, choices), widgets.Inset(4, 6, sheet))
	copyAs := func(asTikZ bool) func(draw.Figure) {
		return func(figure draw.Figure) { p.copy(d.picture, figure, asTikZ) }
	}
	d.show(0, body, d.finishing("Copy as SVG", copyAs(false)), d.finishing("Copy as TikZ", copyAs(true)),
		d.cancelChoice(), d.finishing("Export…", d.askPath))
	d.update()
}

func (d *pictureDialog) rows(start draw.Figure) []formRow {
	scopes := []option[workspace.Scope]{{workspace.WholeGraph, "The whole graph"}, {workspace.InView, "The view"}}
	if !d.pictures.ws.Doc().Selection().Empty() {
		scopes = append(scopes, option[workspace.Scope]{workspace.Selected, "The selection"})
	}
	scope := selectAmong(scopes, d.scope, func(chosen workspace.Scope) {
		d.scope = chosen
		d.update()
	})
	number := func(value float64, hint string) *widgets.Entry {
		e := d.entry("")
		if value > 0 {
			e.SetText(strconv.FormatFloat(value, 'g', -1, 64))
		}
		e.PlaceHolder = hint
		e.OnChanged = func(string) { d.update() }
		return e
	}
	check := func(label string, on bool) *widgets.Check {
		return widgets.NewCheck(label, on, func(bool) { d.update() })
	}
	d.width = number(start.Width, "8.5 for a column")
	d.scale = number(start.Scale, "1, or 2 for PNG")
	d.labels = check("Labels", !start.HideLabels)
	d.legend = check("Legend", !start.HideLegend)
	d.transparent = check("Transparent", start.Transparent)
	d.dark = check("Dark theme", start.Theme != nil)
	return []formRow{
		{"Show", scope}, {"Width, cm", d.width}, {"Scale", d.scale},
		{"", d.labels}, {"", d.legend}, {"", d.transparent}, {"", d.dark},
	}
}

// chosen returns the figure without its scope.
func (d *pictureDialog) chosen() (figure draw.Figure, err error) {
	figure = draw.Figure{
		Theme:       exportTheme(d.dark),
		HideLabels:  !d.labels.Checked,
		HideLegend:  !d.legend.Checked,
		Transparent: d.transparent.Checked,
	}
	figure.Width, err = parsePositive("width", strings.TrimSuffix(strings.TrimSpace(d.width.Text), "cm"))
	if err != nil {
		return figure, err
	}
	figure.Scale, err = parsePositive("scale", d.scale.Text)
	if err != nil {
		return figure, err
	}
	return figure, figure.Check()
}

// parsePositive gives 0, which means the default, for no text. It takes a decimal comma too.
func parsePositive(name, text string) (float64, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return 0, nil
	}
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || !(number > 0) {
		return 0, fmt.Errorf("the %s must be a positive number, not %q", name, words.Shorten(text, 20))
	}
	return number, nil
}

// update starts a new preview. The old one stays meanwhile, faded.
func (d *pictureDialog) update() {
	d.preview.Translucency = 0.6
	d.preview.Refresh()
	figure, err := d.chosen()
	if err != nil {
		d.picture.StopPreview()
		d.showPreview(draw.Preview{}, err)
		return
	}
	d.say("Drawing…", widget.MediumImportance)
	pixels := 2 * d.dialogs.surface.Scale() // twice as fine as the screen, for small text
	within := image.Pt(int(d.room.Width*pixels), int(d.room.Height*pixels))
	d.picture.Preview(d.picture.Scoped(figure, d.scope), within, d.showPreview)
}

func (d *pictureDialog) showPreview(preview draw.Preview, err error) {
	if err != nil {
		d.say(words.Sentences(err.Error()), widget.DangerImportance)
		return
	}
	d.preview.Image = onChequers(preview.Image)
	d.preview.Translucency = 0
	d.preview.Refresh()
	size := fmt.Sprintf("%.1f × %.1f cm", preview.Width, preview.Height)
	d.say(size+"\n"+words.Sentences(preview.Warnings...), widget.MediumImportance)
}

func (d *pictureDialog) say(text string, importance widget.Importance) {
	d.facts.Importance = importance
	d.facts.SetText(text)
}

// onChequers fills what is transparent in a picture with the usual pattern.
func onChequers(picture *image.RGBA) *image.RGBA {
	const side = 16
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			if ink := picture.RGBAAt(x, y); ink.A < 255 {
				through := uint8((255 - 28*((x/side+y/side)%2)) * int(255-ink.A) / 255)
				picture.SetRGBA(x, y, color.RGBA{R: ink.R + through, G: ink.G + through, B: ink.B + through, A: 255})
			}
		}
	}
	return picture
}

// finishing returns a choice that closes the dialog and uses its figure, unless something is wrong with that.
func (d *pictureDialog) finishing(label string, use func(draw.Figure)) choice {
	return choice{Label: label, Run: func() {
		if figure, err := d.chosen(); err == nil { // the dialog already shows the error
			d.pictures.last = &figure
			d.close()
			use(d.picture.Scoped(figure, d.scope))
		}
	}}
}

func (d *pictureDialog) askPath(figure draw.Figure) {
	d.pictures.files.choose(fileChoice{
		title: "Export a picture", verb: "Export", stem: d.pictures.ws.Doc().Origin().Stem(), formats: draw.Formats(),
		lastFormat: func(s *editor.Settings) *string { return &s.PictureFormat },
		chosen:     func(path string, format netpadfmt.Format) { d.picture.Export(path, format, figure) },
	})
}
