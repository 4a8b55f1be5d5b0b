package widgets

import (
	"image/color"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/netpad-go/netpad/internal/sourcetext"
)

// The theme's colours for scripts.
const (
	colorNameParallel fyne.ThemeColorName = "parallel"
	colorNameQuoted   fyne.ThemeColorName = "quoted"
	colorNameFault    fyne.ThemeColorName = "fault"
)

var codeInks = map[sourcetext.Class]fyne.ThemeColorName{
	sourcetext.Plain:    theme.ColorNameForeground,
	sourcetext.Keyword:  theme.ColorNamePrimary,
	sourcetext.Parallel: colorNameParallel,
	sourcetext.Number:   theme.ColorNameWarning,
	sourcetext.Quoted:   colorNameQuoted,
	sourcetext.Comment:  theme.ColorNamePlaceHolder,
}

// codeRenderer draws the rows that are in view. It uses its objects again, since Fyne keeps a texture for each.
type codeRenderer struct {
	c                  *Code
	boxes              []*canvas.Rectangle
	texts              []*canvas.Text
	numBoxes, numTexts int // in use
	objects            []fyne.CanvasObject
}

// CreateRenderer implements fyne.Widget.
func (c *Code) CreateRenderer() fyne.WidgetRenderer { return &codeRenderer{c: c} }

func (r *codeRenderer) Destroy() {}

func (r *codeRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *codeRenderer) MinSize() fyne.Size { return fyne.Size{} }

func (r *codeRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *codeRenderer) Refresh() {
	c := r.c
	r.objects, r.numBoxes, r.numTexts = nil, 0, 0
	r.box(theme.ColorNameInputBackground, 0, 0, c.Size().Width, c.Size().Height)
	r.box(theme.ColorNameBackground, 0, 0, c.gutter, c.Size().Height)
	caretRow := sourcetext.RowOf(c.rows, c.text.Caret())
	for i := c.top; i < min(len(c.rows), c.top+c.rowsInView()+1); i++ {
		y := float32(codeMargin + (i-c.top)*codeRowHeight)
		r.row(c.rows[i], y)
		if i == caretRow && c.focused {
			r.box(theme.ColorNameForeground, whole(c.xOf(c.rows[i], c.text.Caret()))-1, y, 2, codeRowHeight)
		}
	}
	c.bar.show(float64(c.top)/float64(max(1, c.lastTop())), float64(c.rowsInView())/float64(len(c.rows)))
	canvas.Refresh(c)
}

func (r *codeRenderer) row(row sourcetext.Row, y float32) {
	c := r.c
	numberInk := theme.ColorNameDisabled
	band := func(paper, ink fyne.ThemeColorName) {
		r.box(paper, 0, y, c.Size().Width, codeRowHeight)
		r.box(ink, 0, y, 3, codeRowHeight)
		numberInk = ink
	}
	switch row.Line {
	case c.faulty:
		band(colorNameFault, theme.ColorNameError)
	case c.lit:
		band(theme.ColorNameSelection, theme.ColorNamePrimary)
	}
	if !row.Continues {
		number := strconv.Itoa(row.Line)
		r.text(number, theme.Color(numberInk), c.gutter-codeMargin-codeWidth(number), y)
	}
	if from, to := c.text.Selection(); from < to && from <= row.To && to > row.From {
		left, right := c.xOf(row, max(from, row.From)), c.xOf(row, min(to, row.To))
		if to > row.To {
			right += columnWidth() / 2 // the line's end
		}
		r.box(theme.ColorNameFocus, left, y, right-left, codeRowHeight)
	}
	for from, to := row.From, row.From; from < row.To; from = to {
		for to < row.To && c.classes[to] == c.classes[from] {
			to++
		}
		r.span(string(c.text.Runes()[from:to]), codeInks[c.classes[from]], c.xOf(row, from), y)
	}
}

// span draws underscores itself, because at some sizes Fyne cuts off those of its monospaced font.
func (r *codeRenderer) span(text string, ink fyne.ThemeColorName, x, y float32) {
	r.text(strings.ReplaceAll(text, "_", " "), theme.Color(ink), x, y)
	for at, letter := range text {
		if letter == '_' {
			r.box(ink, x+codeWidth(text[:at]), y+codeRowHeight-2, columnWidth()-1, 1)
		}
	}
}

func (r *codeRenderer) box(fill fyne.ThemeColorName, x, y, width, height float32) {
	if r.numBoxes == len(r.boxes) {
		r.boxes = append(r.boxes, &canvas.Rectangle{})
	}
	box := r.boxes[r.numBoxes]
	r.numBoxes++
	box.FillColor = theme.Color(fill)
	r.objects = append(r.objects, Place(box, x, y, width, height))
}

func (r *codeRenderer) text(text string, ink color.Color, x, y float32) {
	if r.numTexts == len(r.texts) {
		r.texts = append(r.texts, &canvas.Text{TextSize: codeTextSize, TextStyle: fyne.TextStyle{Monospace: true}})
	}
	written := r.texts[r.numTexts]
	r.numTexts++
	written.Text, written.Color = text, ink
	r.objects = append(r.objects, Place(written, whole(x-0.5), y, codeWidth(text), codeRowHeight))
}
