package ui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// statusBar says what the pointer will do, what is running and how large the graph is.
type statusBar struct {
	ws      *workspace.Workspace
	content *fyne.Container

	hint, counts *widgets.Line
	tip          string // replaces the hint while the pointer is on a button

	hiddenText *widgets.Line
	hidden     *fyne.Container // says what is hidden, and offers the way back

	noticeText *widgets.Line
	notice     *widgets.Card // covers the hint

	task     *fyne.Container
	taskText *widgets.Line
	known    *widget.ProgressBar
	unknown  *widgets.Pulse
}

func newStatusBar(ws *workspace.Workspace) *statusBar {
	s := &statusBar{
		ws:       ws,
		hint:     widgets.Quiet(" ").Elastic(),
		counts:   widgets.Quiet(""),
		taskText: widgets.NewLine("", theme.ColorNameForeground),
		known:    &widget.ProgressBar{Max: 1, TextFormatter: func() string { return "" }},
		unknown:  widgets.NewPulse(),
	}
	both := container.NewStack(s.known, s.unknown.Content)
	bar := container.NewCenter(container.NewGridWrap(fyne.NewSize(150, 8), both))
	s.task = container.NewHBox(s.taskText, bar, widgets.NewIconButton("close", "Cancel", ws.Tasks.CancelNewest))
	s.task.Hide()
	s.noticeText = widgets.NewLine(" ", theme.ColorNameForeground).Elastic()
	s.notice = widgets.NewCard(widgets.Inset(-2, 0, s.noticeText)).Tinted()
	s.notice.Hide()
	s.hiddenText = widgets.NewLine("", theme.ColorNameForeground)
	showAll := widgets.NewIconButton("", "Show", onDoc(ws, (*editor.Document).ShowHidden))
	card := widgets.NewCard(widgets.Inset(-4, 0, container.NewHBox(s.hiddenText, showAll))).Tinted()
	s.hidden = widgets.Inset(2, 0, card)
	s.hidden.Hide()
	message := container.NewStack(s.hint, widgets.Inset(2, 0, s.notice))
	s.content = widgets.Inset(0, 6, widgets.AtLeast(0, 30, widgets.Columns(0, message, s.task, s.hidden, s.counts)))
	return s
}

func (s *statusBar) hasRoomFor(notice string) bool {
	const margins = 30
	width := fyne.MeasureText(notice, theme.TextSize(), fyne.TextStyle{}).Width
	return width+margins < s.content.Size().Width-s.counts.Size().Width
}

// setNotice shows a message in place of the hint, or the hint again for "".
func (s *statusBar) setNotice(text string) {
	if text == "" && !s.notice.Visible() {
		return
	}
	s.noticeText.SetText(text)
	widgets.SetVisible(s.notice, text != "")
	widgets.SetVisible(s.hint, text == "")
	s.content.Refresh()
}

func (s *statusBar) setTip(tip string) {
	s.tip = tip
	s.showHint()
}

func (s *statusBar) update(editor.Change) {
	s.showHint()
	doc := s.ws.Doc()
	g := doc.Graph()
	counts := fmt.Sprintf("%s  ·  %s", words.Count(g.NumVertices(), "vertex"), words.Count(g.NumEdges(), "edge"))
	if selected := len(doc.Selection().Vertices) + len(doc.Selection().Edges); selected > 0 {
		counts = words.Number(selected) + " selected  ·  " + counts
	}
	s.counts.SetText(counts)
	s.showHidden(doc.Hidden())
}

func (s *statusBar) showHidden(vertices, edges int) {
	var counts []string
	if vertices > 0 {
		counts = append(counts, words.Count(vertices, "vertex"))
	}
	if edges > 0 {
		counts = append(counts, words.Count(edges, "edge"))
	}
	text := ""
	if counts != nil {
		text = words.List(counts, "and") + " hidden"
	}
	if text != s.hiddenText.Text() {
		s.hiddenText.SetText(text)
		widgets.SetVisible(s.hidden, text != "")
		s.content.Refresh()
	}
}

func (s *statusBar) showHint() {
	t := s.ws.Current()
	switch {
	case s.tip != "":
		s.hint.SetText(s.tip)
	case t.Loading():
		s.hint.SetText("")
	case t.WhatIf() != nil:
		s.hint.SetText(whatIfHint)
	default:
		s.hint.SetText(t.Pointer().Hint())
	}
}

func (s *statusBar) showTask() {
	progress, shown := s.ws.Tasks.Progress()
	if shown {
		s.taskText.SetText(words.Shorten(progress.Text, 70))
		s.known.SetValue(progress.Fraction)
		s.unknown.Step()
	}
	widgets.SetVisible(s.unknown.Content, shown && progress.Fraction == 0)
	if shown || s.task.Visible() {
		widgets.SetVisible(s.task, shown)
		s.content.Refresh()
	}
}
