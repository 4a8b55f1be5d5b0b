package ui

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// stepsPage shows what the step did, the pseudocode, and the variables of the selected vertex or edge.
type stepsPage struct {
	p       *playback
	content *fyne.Container
	says    *widget.Label
	cost    *widgets.Line
	code    *fyne.Container
	scroll  *container.Scroll
	values  *fyne.Container
}

func newStepsPage(p *playback) *page {
	s := &stepsPage{p: p, says: widgets.Paragraph(""), code: widgets.Rows(-1), values: widgets.Rows(-1)}
	s.scroll = container.NewVScroll(s.code)
	s.cost = widgets.Quiet("").Elastic()
	s.content = widgets.Rows(3,
		widgets.AtLeast(0, 84, s.says), s.cost, widget.NewSeparator(),
		widgets.Inset(4, 0, s.scroll), widget.NewSeparator(),
		s.values)
	return newPage("Steps", s.content, s.update)
}

func (s *stepsPage) update() {
	const around = 40 // lines on each side of the lit one, for a program of unusual length
	steps := s.p.shown
	s.says.SetText(words.Shorten(steps.Says(), 400))
	s.cost.SetText(steps.WorkAndDepth())
	widgets.SetVisible(s.cost, s.cost.Text() != "")
	lines := steps.Code()
	lit := slices.IndexFunc(lines, func(l player.Line) bool { return l.Active && l.Kind == player.StepLine })
	first := max(0, lit-around)
	var rows []fyne.CanvasObject
	for _, line := range lines[first:min(len(lines), lit+around)] {
		rows = append(rows, newCodeLine(line, func() { s.p.seek(line.First) }))
	}
	widgets.Replace(s.code, rows...)
	widgets.Replace(s.values, s.valueRows()...)
	widgets.Replace(s.content, s.content.Objects...)

	const context = 30
	row := rows[lit-first]
	top, bottom := row.Position().Y-context, row.Position().Y+row.Size().Height+context
	s.scroll.Refresh()
	s.scroll.ScrollToOffset(fyne.NewPos(0, max(0, min(s.scroll.Offset.Y, top), bottom-s.scroll.Size().Height)))
}

func (s *stepsPage) valueRows() []fyne.CanvasObject {
	const most = 12
	doc := s.p.ws.Doc()
	e, found := doc.Selection().First()
	if !found {
		return []fyne.CanvasObject{widgets.Inset(4, 0, widgets.Quiet("Click a vertex or edge to see its variables."))}
	}
	title := words.Sentence(editor.Noun(e.Part)) + " " + editor.Name(doc.Graph(), e)
	if s.p.shown.PEs > 0 {
		title += fmt.Sprintf(", on PE %d", s.p.shown.PEOf(e))
	}
	rows := []fyne.CanvasObject{widgets.Heading(title)}
	values := s.p.shown.Values(e)
	for _, v := range values[max(0, len(values)-most):] {
		name, text := words.Shorten(v.Name, 24), v.Now
		if v.Before != "" {
			text = words.Shorten(v.Now, 10) + " (was " + v.Before + ")"
		}
		rows = append(rows, widgets.Pair(name, words.Shorten(text, 38-len([]rune(name)))))
	}
	if len(values) == 0 {
		rows = append(rows, widgets.Quiet("It has no variables in this step."))
	}
	return rows
}

// codeLine is a line of pseudocode, wrapped with a hanging indent. A click goes to its first step.
type codeLine struct {
	widget.BaseWidget
	content  fyne.CanvasObject
	onTapped func()
}

func newCodeLine(line player.Line, onTapped func()) *codeLine {
	const textSize, indentWidth, hang = 12, 9, 10
	text := words.Shorten(line.Text, 200)
	style := fyne.TextStyle{Bold: line.Kind == player.PhaseLine, Italic: line.Kind == player.LoopLine}
	ink, paper := theme.Color(theme.ColorNameForeground), color.Color(color.Transparent)
	switch {
	case line.Active && line.Kind == player.StepLine:
		ink, paper = theme.Color(theme.ColorNamePrimary), theme.Color(theme.ColorNameSelection)
	case line.Round > 0:
		text += fmt.Sprintf(" (round %d)", line.Round)
	case line.Kind == player.PhaseLine && !line.Active:
		text += " …"
		ink = theme.Color(theme.ColorNamePlaceHolder)
	}
	indent := float32(4 + indentWidth*min(line.Indent, 10))
	rows := widgets.Rows(-1)
	for i, part := range wrapWords(text, pageWidth-indent-hang, textSize, style) {
		margin := indent + hang*float32(min(i, 1))
		written := &canvas.Text{Text: part, TextSize: textSize, TextStyle: style, Color: ink}
		rows.Add(widgets.Columns(1, widgets.AtLeast(margin, 0, canvas.NewRectangle(nil)), written))
	}
	back := &canvas.Rectangle{FillColor: paper, CornerRadius: 4}
	l := &codeLine{content: container.NewStack(back, widgets.Inset(2, 0, widgets.Clipped(rows))), onTapped: onTapped}
	l.ExtendBaseWidget(l)
	return l
}

func wrapWords(text string, width, size float32, style fyne.TextStyle) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && fyne.MeasureText(lines[last]+" "+word, size, style).Width <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func (l *codeLine) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.content) }

func (l *codeLine) Tapped(*fyne.PointEvent) { l.onTapped() }

func (l *codeLine) Cursor() desktop.Cursor { return desktop.PointerCursor }
