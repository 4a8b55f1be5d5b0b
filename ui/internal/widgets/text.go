package widgets

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/internal/words"
)

// Paragraph returns wrapped text.
func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// Heading returns the title of a group of controls.
func Heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
}

// Title returns the title of a panel.
func Title(text string) *widget.Label {
	return &widget.Label{
		Text:      text,
		TextStyle: fyne.TextStyle{Bold: true},
		SizeName:  theme.SizeNameSubHeadingText,
		Wrapping:  fyne.TextWrapWord,
	}
}

// Note returns wrapped text in a quiet colour.
func Note(text string) *widget.RichText {
	quiet := widget.RichTextStyle{ColorName: theme.ColorNamePlaceHolder}
	note := widget.NewRichText(&widget.TextSegment{Text: text, Style: quiet})
	note.Wrapping = fyne.TextWrapWord
	return note
}

// Warning returns wrapped text in the colour of a warning.
func Warning(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, Importance: widget.WarningImportance}
}

// Line is one line of text, tighter than a label, in a colour of the theme.
type Line struct {
	widget.BaseWidget
	whole   string
	text    *canvas.Text // as much of it as is shown
	color   fyne.ThemeColorName
	elastic bool
}

// NewLine returns a line of text.
func NewLine(text string, color fyne.ThemeColorName) *Line {
	l := &Line{whole: text, text: &canvas.Text{Text: text}, color: color}
	l.ExtendBaseWidget(l)
	return l
}

// Quiet returns a line in the quiet colour.
func Quiet(text string) *Line { return NewLine(text, theme.ColorNamePlaceHolder) }

// Text returns the whole of the text.
func (l *Line) Text() string { return l.whole }

// SetText changes the text.
func (l *Line) SetText(text string) {
	if text != l.whole {
		l.whole = text
		l.fit()
	}
}

// Elastic makes the line ask for no width, and end in an ellipsis where it gets too little.
func (l *Line) Elastic() *Line {
	l.elastic = true
	return l
}

// MinSize implements fyne.CanvasObject.
func (l *Line) MinSize() fyne.Size {
	size := l.BaseWidget.MinSize()
	if l.elastic {
		size.Width = 0
	}
	return size
}

// Resize implements fyne.CanvasObject.
func (l *Line) Resize(size fyne.Size) {
	changed := size != l.Size()
	l.BaseWidget.Resize(size)
	if changed && l.elastic {
		l.fit()
	}
}

func (l *Line) fit() {
	tooWide := func(text string) bool {
		return fyne.MeasureText(text, theme.TextSize(), l.text.TextStyle).Width > l.Size().Width-2*theme.InnerPadding()
	}
	l.text.Text = l.whole
	if l.elastic && tooWide(l.whole) {
		fitting := sort.Search(len(l.whole), func(limit int) bool { return tooWide(words.Shorten(l.whole, limit+1)) })
		l.text.Text = words.Shorten(l.whole, fitting)
	}
	l.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (l *Line) CreateRenderer() fyne.WidgetRenderer {
	return newPainted(Inset(2, theme.InnerPadding(), l.text), func() {
		l.text.Color = theme.Color(l.color)
		l.text.TextSize = theme.TextSize()
	})
}

// Pair returns a row with a name at the left and its value at the right.
func Pair(name, value string) fyne.CanvasObject {
	return Columns(0, Quiet(name), NewLine(value, theme.ColorNameForeground))
}

// Clipped lets content be cut off at the right rather than widen the window.
func Clipped(content fyne.CanvasObject) fyne.CanvasObject {
	return AtLeast(0, content.MinSize().Height, container.NewClip(content))
}
