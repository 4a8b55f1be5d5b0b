package ui

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// networkMenu holds all that asks whether a network survives failures.
type networkMenu struct {
	programMenus
	files *filePicker
}

// optionLabels name the dialogs of the programs whose own command runs at once.
var optionLabels = map[string]string{
	"weak-points": "Weak points by load and shared risk…",
	"augment":     "Mend with options…",
}

func (m networkMenu) commands() []command {
	return sections(
		[]command{{
			label: "What If?", key: whatIfKey, checked: m.ws.Current().WhatIf() != nil,
			run: onTab(m.ws, (*workspace.Tab).ToggleWhatIf),
		}},
		m.programCommands(),
		[]command{{label: "Report…", run: m.askReport}})
}

func (m networkMenu) programCommands() (commands []command) {
	for _, p := range m.ws.Jobs.Programs() {
		if p.Menu != outage.Menu {
			continue
		}
		c := m.commandFor(p)
		ask := func() { m.ask(p) }
		label, hasOptions := optionLabels[p.Name]
		switch {
		case p.Manifest != "":
		case hasOptions:
			commands = append(commands, c)
			c = command{label: label, run: ask}
		case declares(p, outage.Availability.Name), declares(p, "from") && len(m.ws.Doc().Selection().Vertices) != 2:
			c = command{label: p.Title + "…", run: ask}
		}
		commands = append(commands, c)
	}
	return commands
}

func declares(p external.Program, parameter string) bool {
	return slices.ContainsFunc(p.Parameters, func(s param.Spec) bool { return s.Name == parameter })
}

// ask opens a program's options, with the likely columns chosen.
func (m networkMenu) ask(p external.Program) {
	job := m.ws.Jobs.For(p)
	job.Params = param.Values{}
	outage.Suggest(m.ws.Doc().Graph(), job.Params)
	askJob(m.ws, m.dialogs, job)
}

func (m networkMenu) askReport() {
	t := m.ws.Current()
	values := param.Values{}
	outage.Suggest(t.Doc().Graph(), values)
	dialog := m.dialogs.newModal("Report on failures, reliability and repairs")
	rows := paramFields{dialog, t.Doc().Graph()}.rows(outage.ReportParameters, values)
	dialog.showForm("Write PDF…", rows, func() error {
		flags, err := param.Resolve(outage.ReportParameters, values)
		if err != nil {
			return err
		}
		for _, column := range []param.Spec{outage.Sources, outage.Load, outage.Risk} {
			flags[column.Name] = cmp.Or(flags[column.Name], outage.NoColumn)
		}
		dialog.onClose = func() { m.askReportPath(t, flags) }
		return nil
	})
}

func (m networkMenu) askReportPath(t *workspace.Tab, flags param.Values) {
	m.files.choose(fileChoice{
		title: "Write the report", verb: "Write", stem: t.Doc().Origin().Stem() + " report",
		formats: []netpadfmt.Format{{Name: "pdf", Title: "PDF document", Extensions: []string{".pdf"}}},
		chosen:  func(path string, _ netpadfmt.Format) { t.ExportReport(path, flags) },
	})
}
