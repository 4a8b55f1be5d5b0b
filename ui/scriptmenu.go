package ui

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// growthFamilies are the families of package generate that a course charts on.
var growthFamilies = []option[string]{
	{"connected", "Random connected graphs"},
	{"random", "Random graphs"},
	{"two-edge-connected", "Graphs with no cut edge"},
	{"path", "Paths, which are lists"},
	{"tree", "Balanced trees"},
	{"cycle", "Cycles"},
	{"star", "Stars"},
}

// scriptMenu has the commands and the dialogs of scripts.
type scriptMenu struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	files   *filePicker
	launch  *editor.Launch

	against, family string // as last chosen
}

// onScript is onDoc for the script in the pane.
func onScript(ws *workspace.Workspace, method func(*workspace.Script)) func() {
	return func() { method(ws.Script()) }
}

func (m *scriptMenu) commands() []command {
	ws := m.ws
	none := ws.Script() == nil
	open := func() {
		chosen := func(path string, _ netpadfmt.Format) { ws.OpenExisting(path) }
		m.files.choose(fileChoice{title: "Open a script", verb: "Open", chosen: chosen})
	}
	return []command{
		{label: "New Script", key: ctrlShift(fyne.KeyP), run: ws.NewScript, anyTime: true},
		{label: "Open Script…", run: open, anyTime: true},
		{label: "Edit One of My Programs", items: m.editCommands()},
		{label: "Save Script", disabled: none, run: onScript(ws, (*workspace.Script).Save)},
		{label: "Save Script As…", disabled: none, run: onScript(ws, (*workspace.Script).SaveAs)},
		{label: "Close Script", disabled: none, run: onScript(ws, (*workspace.Script).Close)},
		separator,
		{
			id: "run-script", label: "Run Script", key: ctrl(fyne.KeyReturn), disabled: none, run: m.run,
			help: "Run it on the graph beside it.",
		},
		{
			id: "watch-script", label: "Watch Script", key: ctrlShift(fyne.KeyReturn), disabled: none, run: m.watch,
			help: "Step through it, line by line.",
		},
		{label: "Run Script with Options…", disabled: none, run: m.askOptions},
		separator,
		{
			id: "check-script", label: "Check Against…", disabled: none, run: m.askCheck,
			help: "Compare it with a built-in program on many small graphs.",
		},
		{label: "Chart Work and Depth…", run: m.askGrowth},
		separator,
		{
			id: "script-reference", label: "Reference", help: "The language, on one page.", anyTime: true,
			keepsFocus: true, run: func() { showReference(m.dialogs, m.launch.Reference) },
		},
	}
}

func (m *scriptMenu) editCommands() (commands []command) {
	for _, p := range m.ws.Jobs.Programs() {
		if p.Script != "" {
			open := func() { m.ws.OpenScript(p.Script) }
			commands = append(commands, command{label: p.Title, run: open, anyTime: true})
		}
	}
	if len(commands) == 0 {
		return []command{{label: "No Scripts in the Programs Folder", disabled: true}}
	}
	return commands
}

// courseCommands open each sample script with its graph.
func (m *scriptMenu) courseCommands() []command {
	var course []command
	for _, example := range m.launch.Course {
		open := func() { openExample(m.ws, m.launch.Examples, example.Graph).OpenExample(example) }
		course = append(course, command{label: example.Title, run: open, anyTime: true})
	}
	if len(course) == 0 {
		return nil
	}
	return []command{{label: "A Course of Scripts", items: course}, separator}
}

func (m *scriptMenu) askPath(stem string, chosen func(path string)) {
	m.files.choose(fileChoice{
		title: "Save the script", verb: "Save", stem: stem,
		formats: []netpadfmt.Format{{Name: "pram", Title: "Script", Extensions: []string{script.Extension}}},
		chosen:  func(path string, _ netpadfmt.Format) { chosen(path) },
	})
}

// run leaves the keys with the script, for the next change.
func (m *scriptMenu) run() {
	m.ws.Script().Edit()
	m.start("Run", m.ws.Run)
}

// watch gives the keys to the player, unless the syntax must be mended first.
func (m *scriptMenu) watch() {
	m.ws.Script().Edit()
	m.start("Watch", func(job external.Job) {
		m.dialogs.surface.Unfocus()
		m.ws.Watch(job)
	})
}

// start asks for the script's parameters the first time, and then keeps them.
func (m *scriptMenu) start(verb string, start func(external.Job)) {
	s := m.ws.Script()
	job, ok := s.Job()
	if !ok {
		return
	}
	if !s.NeedsParameters(job) {
		start(job)
		return
	}
	if job.Params == nil {
		job.Params = param.Values{}
	}
	d := m.dialogs.newModal(job.Program.Title)
	rows := paramFields{d, m.ws.Doc().Graph()}.rows(job.Program.Parameters, job.Params)
	body := widgets.Rows(-1, widgets.Inset(4, 0, newForm(rows)),
		widgets.Note("Later runs keep these. Run Script with Options, in the Script menu, changes them."))
	d.show(modalWidth, body, d.cancelChoice(), choice{Label: verb, Run: func() {
		_, err := param.Resolve(slices.Concat(job.Program.Parameters, job.Program.Methods[0].Parameters), job.Params)
		d.complain(err)
		if err == nil {
			d.close()
			start(job)
		}
	}})
}

func (m *scriptMenu) askOptions() {
	if job, ok := m.ws.Script().Job(); ok {
		askJob(m.ws, m.dialogs, job)
	}
}

func (m *scriptMenu) askCheck() {
	s := m.ws.Script()
	job, ok := s.Job()
	if !ok {
		return
	}
	programs := slices.DeleteFunc(slices.Clone(m.ws.Jobs.Programs()), func(p external.Program) bool {
		return !slices.Contains(m.launch.Checkable, p.Name)
	})
	var options []option[int]
	for i, p := range programs {
		options = append(options, option[int]{i, p.Title})
	}
	chosen := likeliest(programs, job.Program.Title, m.against)
	d := m.dialogs.newModal("Check " + s.Origin().Name)
	body := widgets.Rows(-1, widgets.Inset(4, 0, newForm([]formRow{settingRow("Against", options, &chosen)})),
		widgets.Note("Both run on hundreds of small graphs. If they ever differ, the smallest such graph opens."))
	d.show(modalWidth, body, d.cancelChoice(), d.closing("Check", func() {
		m.against = programs[chosen].Name
		s.CheckAgainst(programs[chosen])
	}))
}

// likeliest returns the index of the program that a script's title mentions, or else of the last one chosen.
func likeliest(programs []external.Program, title, last string) int {
	mentioned := slices.IndexFunc(programs, func(p external.Program) bool {
		return strings.Contains(strings.ToLower(title), strings.ToLower(p.Title))
	})
	if mentioned >= 0 {
		return mentioned
	}
	return max(0, slices.IndexFunc(programs, func(p external.Program) bool { return p.Name == last }))
}

func (m *scriptMenu) askGrowth() {
	var (
		jobs    []external.Job
		options []option[int]
		chosen  int
	)
	offer := func(job external.Job, name string) {
		options = append(options, option[int]{len(jobs), name})
		jobs = append(jobs, workspace.OnAnyGraph(job))
	}
	if s := m.ws.Script(); s != nil {
		if job, ok := s.Job(); ok {
			offer(job, s.Origin().Name)
		}
	}
	for _, p := range m.ws.Jobs.Programs() {
		if slices.Contains(p.Engines(), external.Simulator) {
			offer(external.Job{Program: p}, p.Title)
		}
	}
	if len(jobs) == 0 {
		return
	}
	m.family = cmp.Or(m.family, growthFamilies[0].value)
	d := m.dialogs.newModal("Chart work and depth")
	form := newForm([]formRow{settingRow("Of", options, &chosen), settingRow("On", growthFamilies, &m.family)})
	body := widgets.Rows(-1, widgets.Inset(4, 0, form),
		widgets.Note("It runs on graphs that double in size, and is charted beside n, n log n and log n."))
	d.show(modalWidth, body, d.cancelChoice(), d.closing("Chart", func() { m.chart(jobs[chosen], m.family) }))
}

func (m *scriptMenu) chart(job external.Job, family string) {
	e := external.Experiment{Name: job.Program.Name + "-growth", Title: job.Program.Title}
	measure := func(ctx context.Context, progress external.Progress) (*external.Results, error) {
		return external.Growth(ctx, job, family, progress)
	}
	experiments{m.ws, m.dialogs, m.files}.start("Charting "+e.Title, e, measure)
}
