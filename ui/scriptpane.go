package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const leastScriptWidth = 250

// scriptPane shows the open scripts beside the canvas, with what came of the last run.
type scriptPane struct {
	ws       *workspace.Workspace
	surface  fyne.Canvas
	commands *commander

	repaint    func() // the canvas
	onCommands func() // they may have changed

	content *fyne.Container // holds the graphs' side alone, or the split
	split   *container.Split
	column  *fyne.Container
	strip   *widgets.TabStrip
	code    *widgets.Code
	cancel  *widgets.IconButton
	report  *fyne.Container
	said    scriptReport

	// inHand says that Save, Undo and their like mean the script. It outlasts the focus, which a click on a menu takes.
	inHand bool
}

func newScriptPane(
	ws *workspace.Workspace, surface fyne.Canvas, commands *commander, tools *toolbar, graphs fyne.CanvasObject,
) *scriptPane {
	p := &scriptPane{ws: ws, surface: surface, commands: commands, code: widgets.NewCode(surface)}
	p.strip = widgets.NewTabStrip(func(i int) { ws.Scripts()[i].Edit() }, func(i int) { ws.Scripts()[i].Close() })
	p.cancel = widgets.NewIconButton("close", "Cancel", ws.Tasks.CancelNewest)
	p.cancel.Hide()
	p.report = widgets.Rows(-1)
	p.code.OnFocus = func() { p.takeInHand(true) }
	p.code.OnMenu = func(at fyne.Position) {
		commands.popUp(sections(commands.pick("undo", "redo"), p.textCommands()), at)
	}
	buttons := widgets.Columns(4,
		tools.button("run-script", "run", "Run"),
		tools.button("watch-script", "step-forward", "Watch"),
		tools.button("check-script", "", "Check…"),
		p.cancel,
		container.NewStack(),
		tools.button("script-reference", "", "Reference"))
	p.column = widgets.Rows(3,
		p.strip.Content, container.NewHScroll(widgets.Inset(3, 4, buttons)), widget.NewSeparator(),
		p.code.Content, p.report)
	p.split = container.NewHSplit(widgets.AtLeast(leastScriptWidth, 0, p.column), graphs)
	p.split.Offset = 0.48
	p.content = container.NewStack(graphs)
	return p
}

func (p *scriptPane) update(change editor.Change) {
	if change&beyondCanvas == 0 {
		return
	}
	if change&(editor.Data|editor.Selected) != 0 {
		p.letGo()
	}
	p.show()
}

// unfocusOthers commits what is being typed about a graph. A script keeps the keys from tab to tab.
func (p *scriptPane) unfocusOthers() {
	if !p.code.HasFocus() {
		p.surface.Unfocus()
	}
}

// letGo gives the commands back to the graph, unless the script has the keys.
func (p *scriptPane) letGo() {
	if !p.code.HasFocus() {
		p.takeInHand(false)
	}
}

func (p *scriptPane) takeInHand(inHand bool) {
	if inHand != p.inHand {
		p.inHand = inHand
		p.onCommands()
	}
}

// changed answers a change to the scripts.
func (p *scriptPane) changed() {
	p.arrange()
	p.show()
	p.onCommands()
	p.repaint()
}

func (p *scriptPane) arrange() {
	wanted := p.split.Trailing
	if p.ws.Script() != nil {
		wanted = p.split
	} else {
		p.inHand = false
	}
	if p.content.Objects[0] == wanted {
		return
	}
	p.surface.Unfocus()
	p.split.Trailing.Move(fyne.Position{})
	p.content.Objects = []fyne.CanvasObject{wanted}
	if wanted == p.split {
		p.ws.MakeRoomForScripts(p.surface.Size().Width)
	}
	p.surface.Content().Refresh()
}

func (p *scriptPane) show() {
	s := p.ws.Script()
	if s == nil {
		return
	}
	var titles []string
	for _, open := range p.ws.Scripts() {
		titles = append(titles, words.Shorten(open.Title(), 40))
	}
	p.strip.Set(titles, slices.Index(p.ws.Scripts(), s))
	p.showReport(s)
	p.code.Set(s.Text(), s.LitLine(), s.FaultLine())
}

// showTask offers Cancel once something has run for long enough to be noticed.
func (p *scriptPane) showTask() {
	if _, running := p.ws.Tasks.Progress(); running != p.cancel.Visible() {
		widgets.SetVisible(p.cancel, running)
		p.column.Refresh()
	}
}

// scriptReport is what stands under the script.
type scriptReport struct {
	heading, text, printed string
	failed                 bool
}

func (p *scriptPane) showReport(s *workspace.Script) {
	outcome := s.Outcome()
	r := scriptReport{outcome.Heading, outcome.Text, outcome.Printed, outcome.Failed}
	if s.LitLine() > 0 && !r.failed && p.ws.Settings().HidePanel {
		r = scriptReport{heading: "This step", text: p.ws.Current().Replay().Says()}
	}
	if r == p.said {
		return
	}
	p.said = r
	p.report.Objects = r.rows(p.column.Size().Width)
	p.column.Refresh()
}

// rows leave room for two lines of any text, so that the script does not jump from step to step.
func (r scriptReport) rows(width float32) []fyne.CanvasObject {
	if r.heading == "" {
		return nil
	}
	heading := widgets.Heading(r.heading)
	if r.failed {
		heading.Importance = widget.DangerImportance
	}
	text := widgets.Paragraph(r.text)
	widgets.SetVisible(text, r.text != "")
	body := widgets.Rows(-1, heading, widgets.Inset(-5, 0, text))
	if r.printed != "" {
		body.Add(widgets.Quiet("It printed:"))
		body.Add(widgets.Inset(-5, 0, widgets.Paragraph(lastLines(r.printed, 100))))
	}
	body.Resize(fyne.NewSize(width-8, body.MinSize().Height)) // wrapped text finds its height from its width
	const least, most = 72, 170
	height := min(body.MinSize().Height+8, most)
	if r.text != "" {
		height = max(height, least)
	}
	return []fyne.CanvasObject{
		widget.NewSeparator(), widgets.AtLeast(0, height, container.NewVScroll(widgets.Inset(0, 4, body))),
	}
}
