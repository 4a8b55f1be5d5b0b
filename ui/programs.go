package ui

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
)

// A program's menu is a submenu of Algorithms, except for these two and the Network menu.
const (
	mainMenu    = "Algorithms"
	classicMenu = "Classic"
)

var topMenus = []string{mainMenu, classicMenu, outage.Menu}

var engineTitles = map[string]string{
	external.Simulator: "Simulated MasPar MP-1",
	"serial":           "One Core, Sequentially",
	"native":           "All Cores of This Computer",
	"mpi":              "MPI Cluster",
}

// programMenus offers the programs, and the ways of running them.
type programMenus struct {
	ws      *workspace.Workspace
	dialogs *dialogs
}

// runCommands lists the programs of the main menu, then each choice of algorithms, then the submenus.
func (m programMenus) runCommands() []command {
	var (
		nested   []command
		submenus []string
	)
	for _, p := range m.ws.Jobs.Programs() {
		if len(p.Methods) > len(p.Engines()) {
			nested = append(nested, command{label: p.Title + " by", items: m.methodCommands(p)})
		}
		if menu := menuOf(p); !slices.Contains(topMenus, menu) && !slices.Contains(submenus, menu) {
			submenus = append(submenus, menu)
		}
	}
	for _, submenu := range submenus {
		nested = append(nested, command{label: submenu, items: m.commandsOf(submenu)})
	}
	return sections(m.commandsOf(mainMenu), nested)
}

func menuOf(p external.Program) string { return cmp.Or(p.Menu, mainMenu) }

// commandsOf lists the programs of one menu.
func (m programMenus) commandsOf(menu string) (commands []command) {
	for _, p := range m.ws.Jobs.Programs() {
		if menuOf(p) == menu {
			commands = append(commands, m.commandFor(p))
		}
	}
	return commands
}

func (m programMenus) commandFor(p external.Program) command {
	c := command{label: p.Title, run: func() { m.ws.Run(m.ws.Jobs.For(p)) }}
	if p.Key != 0 {
		c.key = ctrl(fyne.KeyName(strconv.Itoa(p.Key)))
	}
	users := p.Manifest != "" || p.Script != ""
	mustBeAsked := func(s param.Spec) bool { return users || s.Type == param.VertexColumn }
	if p.Key == 0 && slices.ContainsFunc(p.Parameters, mustBeAsked) { // a key runs its program at once
		c.label += "…"
		c.run = func() { askJob(m.ws, m.dialogs, m.ws.Jobs.For(p)) }
	}
	return c
}

// methodCommands runs each of a program's algorithms by name.
func (m programMenus) methodCommands(p external.Program) (commands []command) {
	for _, method := range p.Methods {
		label := method.Title
		if method.Engine != external.Simulator {
			label += "  (" + method.Engine + ")"
		}
		job := external.Job{Program: p, Engine: method.Engine, Algorithm: method.Algorithm}
		commands = append(commands, command{label: label, run: func() { m.ws.Run(job) }})
	}
	return commands
}

func (m programMenus) watchCommands() []command {
	ws := m.ws
	var others []command
	for _, p := range ws.Jobs.Programs() {
		if p.Traces() {
			others = append(others, command{label: p.Title, run: func() { ws.Watch(external.Job{Program: p}) }})
		}
		for i, method := range p.Methods {
			if i > 0 && method.Narrated {
				job := external.Job{Program: p, Engine: method.Engine, Algorithm: method.Algorithm}
				others = append(others, command{label: p.Title + " by " + method.Title, run: func() { ws.Watch(job) }})
			}
		}
	}
	return []command{
		{
			label: "Watch Step by Step", key: watchKey, letter: fyne.KeyW,
			disabled: !ws.Current().Job().Program.Traces(), run: func() { ws.Watch(ws.Current().Job()) },
		},
		{label: "Watch Another", items: others},
		{label: "Compare Two Runs…", run: func() { askComparison(m.dialogs, ws.Current().NewComparison()) }},
	}
}

// repeatCommands are about the job that was run last.
func (m programMenus) repeatCommands() []command {
	ws := m.ws
	last, hasRun := ws.Jobs.Last()
	again := "Run Again"
	if hasRun {
		again = "Run " + last.Program.Title + " Again"
	}
	return []command{
		{id: "run-again", label: again, key: ctrl(fyne.KeyR), disabled: !hasRun, run: ws.RunAgain},
		{
			label: "Run with Options…", key: ctrlShift(fyne.KeyR),
			run: func() { askJob(ws, m.dialogs, ws.Current().Job()) },
		},
		{
			id: "live", label: "Live Mode", key: ctrlShift(fyne.KeyL),
			help: "Run the last program again after each edit.", checked: ws.Current().Live(), run: ws.ToggleLive,
		},
		{
			label: "Accept Proposed Edges", disabled: !ws.Doc().HasProposals(),
			run: onDoc(ws, (*editor.Document).AcceptProposals),
		},
		{label: "Clear Result", disabled: ws.Doc().File().Run == nil, run: onDoc(ws, (*editor.Document).ClearResult)},
	}
}

func (m programMenus) setupCommands() []command {
	return []command{
		{label: "Engine", items: m.engineCommands()},
		{label: "Reload My Programs", run: m.ws.ReloadPrograms, anyTime: true},
	}
}

func (m programMenus) engineCommands() (commands []command) {
	var listed []string
	for _, p := range m.ws.Jobs.Programs() {
		for _, engine := range p.Engines() {
			title, known := engineTitles[engine]
			if !known || slices.Contains(listed, engine) {
				continue
			}
			listed = append(listed, engine)
			commands = append(commands, command{
				label: title, checked: m.ws.Settings().Engine == engine, anyTime: true,
				run: func() { m.ws.SetEngine(engine) },
			})
		}
	}
	return commands
}
