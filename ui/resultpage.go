package ui

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// resultPage says the last run's answer in words, with what it cost.
type resultPage struct {
	ws       *workspace.Workspace
	commands *commander
	programs programMenus
	content  *fyne.Container
	shown    *resultState
}

// resultState is all that the page depends on.
type resultState struct {
	report  *netpadfmt.Report
	live    bool
	problem error
	drawn   *draw.Scene // while there are proposals, whose names any edit may change
}

func newResultPage(ws *workspace.Workspace, commands *commander, programs programMenus) *page {
	p := &resultPage{ws: ws, commands: commands, programs: programs, content: widgets.Rows(-1)}
	return newPage("Result", p.content, p.update)
}

func (p *resultPage) update() {
	t := p.ws.Current()
	state := resultState{t.Doc().File().Run, t.Live(), t.LiveProblem(), nil}
	if t.Doc().HasProposals() {
		state.drawn = t.Doc().Scene()
	}
	if p.shown != nil && *p.shown == state {
		return
	}
	p.shown = &state
	if state.report == nil {
		widgets.Replace(p.content, slices.Concat(problemRows(state.problem), p.starters())...)
		return
	}
	rows := slices.Concat(answerRows(state), p.buttonRows(state.report), p.proposalRows(), p.costRows(state.report))
	widgets.Replace(p.content, rows...)
}

// starters offers the programs that have a key, for a graph with no result yet.
func (p *resultPage) starters() []fyne.CanvasObject {
	rows := []fyne.CanvasObject{
		widgets.Title("Run an algorithm"),
		widgets.Note("It runs on a simulated 16,384-processor MasPar MP-1, and its answer is drawn on the graph."),
	}
	rows = append(rows, p.starterButtons(true)...)
	rows = append(rows, widgets.Inset(2, 0, widgets.Heading("Check a network")))
	rows = append(rows, p.starterButtons(false)...)
	whatIf := widgets.NewIconButton("run", "What If?", onTab(p.ws, (*workspace.Tab).ToggleWhatIf))
	shortcut := container.NewBorder(nil, nil, nil, widgets.Quiet(whatIfKey.String()))
	return append(rows, container.NewStack(whatIf, shortcut))
}

func (p *resultPage) starterButtons(simulated bool) (rows []fyne.CanvasObject) {
	byKey := func(a, b external.Program) int { return a.Key - b.Key }
	for _, program := range slices.SortedStableFunc(slices.Values(p.ws.Jobs.Programs()), byKey) {
		if program.Key == 0 || slices.Contains(program.Engines(), external.Simulator) != simulated {
			continue
		}
		c := p.programs.commandFor(program)
		title, _, _ := strings.Cut(program.Title, " (")
		button := widgets.NewIconButton("run", title, func() { p.commands.perform(c) })
		shortcut := container.NewBorder(nil, nil, nil, widgets.Quiet(c.key.String()))
		rows = append(rows, container.NewStack(button, shortcut))
	}
	return rows
}

func problemRows(problem error) []fyne.CanvasObject {
	if problem == nil {
		return nil
	}
	text := problem.Error()
	if failure, ok := errors.AsType[*external.Failure](problem); ok {
		if own, found := failure.OwnMessage(); found {
			text = own
		}
	}
	return []fyne.CanvasObject{widgets.Warning("The live run failed: " + words.Shorten(text, 400) + ".")}
}

func answerRows(state resultState) []fyne.CanvasObject {
	report := state.report
	rows := []fyne.CanvasObject{
		widgets.Title(words.Shorten(report.Title, 100)),
		widgets.Paragraph(words.Shorten(report.Summary, 2000)),
	}
	rows = append(rows, problemRows(state.problem)...)
	switch {
	case state.live:
		rows = append(rows, widgets.Note("Live: it runs again after each edit."))
	case report.Outdated:
		rows = append(rows, widgets.Warning("The graph has changed since this ran, so the answer may be out of date."))
	}
	if len(report.Warnings) > 0 {
		rows = append(rows, widgets.Warning(words.Sentences(report.Warnings...)))
	}
	return rows
}

func (p *resultPage) buttonRows(report *netpadfmt.Report) (rows []fyne.CanvasObject) {
	ws := p.ws
	if program := ws.Current().Job().Program; program.Name == report.Program && program.Traces() {
		label := "Watch Step by Step " + watchKey.parenthesised()
		watch := widgets.NewButton(label, func() { ws.Watch(ws.Current().Job()) })
		rows = append(rows, widgets.Inset(0, 6, watch))
	}
	if ws.Doc().HasProposals() {
		accept := widgets.NewMainButton("Accept the Proposed Edges", onDoc(ws, (*editor.Document).AcceptProposals))
		rows = append(rows, widgets.Inset(0, 6, accept))
	}
	return append(rows, widgets.Inset(4, 6, container.NewGridWithColumns(2,
		widgets.NewButton("Run Again", func() { ws.Run(ws.Current().Job()) }),
		widgets.NewButton("Clear", onDoc(ws, (*editor.Document).ClearResult)))))
}

// proposalRows lists the proposed edges. A click on one selects its ends.
func (p *resultPage) proposalRows() []fyne.CanvasObject {
	const most = 100
	doc := p.ws.Doc()
	proposals := doc.Proposals()
	if len(proposals) == 0 {
		return nil
	}
	rows := []fyne.CanvasObject{
		widgets.Heading(words.Count(len(proposals), "proposed edge")),
		widgets.Note("Programs and exported graphs leave proposals out until you accept them."),
	}
	for _, proposal := range proposals[:min(len(proposals), most)] {
		show := widgets.NewIconButton("", "", func() { doc.ShowProposal(proposal) })
		rows = append(rows, container.NewStack(show, widgets.Paragraph(words.Shorten(proposal.Name, 200))))
	}
	if len(proposals) > most {
		rows = append(rows, widgets.Note("And "+words.Number(len(proposals)-most)+" more."))
	}
	return rows
}

func (p *resultPage) costRows(report *netpadfmt.Report) []fyne.CanvasObject {
	facts := editor.DescribeRun(report)
	if hostTime, known := p.ws.Current().HostTime(); known {
		facts.Method = append(facts.Method, hostTime)
	}
	if len(facts.Result) == 1 { // a single figure is already in the summary
		facts.Result = nil
	}
	return slices.Concat(
		factRows("Answer", facts.Result),
		factRows("On the MasPar MP-1", facts.Cost),
		factRows("Operations", facts.Operations),
		factRows("Method", facts.Method))
}

func factRows(title string, facts []editor.Fact) []fyne.CanvasObject {
	const most = 60
	if len(facts) == 0 {
		return nil
	}
	rows := []fyne.CanvasObject{widgets.Inset(2, 0, widgets.Heading(title))}
	for _, fact := range facts[:min(len(facts), most)] {
		name := words.Shorten(fact.Name, 26)
		rows = append(rows, widgets.Pair(name, words.Shorten(fact.Value, 40-len(name))))
	}
	return rows
}
