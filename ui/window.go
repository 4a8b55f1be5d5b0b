package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// view is a part of the window that shows the current tab.
type view interface {
	// update hears every change, down to a move of the pointer, so it must be quick to skip what it does not show.
	update(editor.Change)
}

// beyondCanvas is the changes that show elsewhere than on the canvas.
const beyondCanvas = editor.Data | editor.Selected | editor.Saved

// window builds the editor's parts and connects them. It decides nothing, and no part refers to it.
type window struct {
	fyne.Window
	ws     *workspace.Workspace
	launch editor.Launch
	views  []view // in the order in which they are updated

	dialogs   *dialogs
	commands  *commander
	files     *filePicker
	opener    opener
	exporter  exporter
	clipboard clipboard
	columns   columnEditor
	programs  programMenus
	drawing   *drawingMenus
	examples  []command
	scripts   *scriptMenu

	tabs    *tabBar
	canvas  *graphCanvas
	finder  *finder
	banner  *banner
	wayBack *wayBack
	whatIf  *whatIfBar
	side    *sidePanel
	tables  *tables
	status  *statusBar
	player  *playerPanel
	panes   *panes
	script  *scriptPane
}

func newWindow(application fyne.App, loop eventloop.Loop, launch editor.Launch) *window {
	ws := workspace.New(workspace.Config{Loop: loop, Builtin: launch.Builtin, Theme: drawTheme})
	w := &window{Window: application.NewWindow("netpad"), ws: ws, launch: launch}
	themes := newThemeSwitch(application.Settings(), ws)
	w.buildCommands(application.Clipboard())
	w.buildViews()
	ws.Attach(w.events(themes))
	w.Content().Refresh()

	keys := keyboard{
		ws: ws, surface: w.Canvas(), dialogs: w.dialogs, commands: w.commands,
		canvas: w.canvas, finder: w.finder, player: w.player, side: w.side, script: w.script,
	}
	keys.listen()
	w.SetOnDropped(w.opener.dropped)
	w.SetCloseIntercept(w.quit)
	w.SetMaster()
	w.Resize(fyne.NewSize(ws.Settings().Width, ws.Settings().Height))
	return w
}

// buildCommands makes the parts that show nothing until they are asked to.
func (w *window) buildCommands(system fyne.Clipboard) {
	ws := w.ws
	w.dialogs = &dialogs{surface: w.Canvas(), clipboard: system}
	w.commands = newCommander(ws, w.Window, w.dialogs, w.menuBar)
	w.dialogs.beforeOpening = w.commands.menus.Close
	w.files = &filePicker{ws: ws, dialogs: w.dialogs}
	w.dialogs.chooseFile = w.files.choose
	w.opener = opener{ws, w.dialogs, w.files}
	w.exporter = exporter{ws, w.files, &pictures{ws: ws, dialogs: w.dialogs, files: w.files}}
	w.clipboard = clipboard{ws, w.dialogs, system}
	w.columns = columnEditor{ws, w.dialogs}
	w.drawing = &drawingMenus{ws: ws, dialogs: w.dialogs, files: w.files}
	w.programs = programMenus{ws, w.dialogs}
	w.scripts = &scriptMenu{ws: ws, dialogs: w.dialogs, files: w.files, launch: &w.launch}
	w.examples = append(w.scripts.courseCommands(), exampleCommands(ws, w.launch.Examples)...)
}

// buildViews makes the parts that are always there, and lays them out.
func (w *window) buildViews() {
	ws, surface := w.ws, w.Canvas()
	stage := container.NewStack() // the canvas and what floats over it
	middle := widgets.Rows(3)     // the tabs, and all that lies under them

	w.status = newStatusBar(ws)
	w.tabs = newTabBar(ws, w.Window)
	w.canvas = newGraphCanvas(ws, surface, w.status.setTip)
	w.finder = newFinder(ws, surface, middle.Refresh)
	w.banner = newBanner(ws, w.status, middle.Refresh)
	w.whatIf = newWhatIfBar(ws, middle.Refresh)
	w.wayBack = newWayBack(ws, stage.Refresh)
	w.side = newSidePanel(ws, surface, newResultPage(ws, w.commands, w.programs))
	w.tables = newTables(ws, surface, w.commands, w.columns, w.exporter.ranking)
	w.player = newPlayerPanel(ws, w.dialogs, w.side, w.status.setTip, w.canvas.painter.repaint)
	w.panes = newPanes(ws, w.player.under(stage), w.tables.content, w.side.content)
	tools := newToolbar(w.commands, w.status.setTip, w.programs.runCommands)
	whole := newOverview(ws, stage.Refresh)
	w.views = []view{
		w.player, w.canvas, w.status, w.tabs, w.commands, tools, w.side, w.tables, w.finder, w.wayBack, whole,
		w.whatIf,
	}
	w.addScriptPane(tools, middle)

	w.canvas.onRelease = func() {
		w.side.showFitting()
		w.script.letGo()
	}
	w.canvas.onMenu = func(hit draw.Element, at draw.Point, where fyne.Position) {
		w.commands.popUp(w.contextMenu(hit, at), where)
	}
	floating := widgets.Rows(-1, w.wayBack.layer)
	stage.Objects = []fyne.CanvasObject{w.canvas, w.canvas.welcome, whole.layer, w.canvas.editLayer, floating}
	bars := container.NewVBox(w.whatIf.layer, w.finder.layer)
	middle.Objects = []fyne.CanvasObject{w.tabs.strip.Content, w.banner.docked, bars, w.panes.workArea}
	w.SetPadded(false)
	w.SetContent(widgets.Rows(3,
		w.commands.menus.Content, tools.content, widget.NewSeparator(),
		widgets.Columns(0, widgets.Rows(0, w.script.content, w.player.bar.content), w.side.content),
		widget.NewSeparator(), w.status.content))
}

// addScriptPane puts the pane beside the graphs, where it follows the player.
func (w *window) addScriptPane(tools *toolbar, graphs fyne.CanvasObject) {
	w.script = newScriptPane(w.ws, w.Canvas(), w.commands, tools, graphs)
	w.script.repaint = w.canvas.painter.repaint
	w.script.onCommands = func() {
		w.commands.update(editor.Saved)
		tools.update(editor.Saved)
	}
	w.player.afterStep = w.script.show
	w.views = append(w.views, w.script)
}

// events says which part answers each of the workspace's events.
func (w *window) events(themes *themeSwitch) workspace.Events {
	return workspace.Events{
		Changed: w.refresh,
		Leaving: w.script.unfocusOthers,
		Typing: func() bool {
			_, inField := w.Canvas().Focused().(*widgets.Entry)
			return inField
		},
		Shown: func() {
			w.canvas.Resize(w.canvas.Size())
			w.banner.show()
			w.refresh(workspace.Everything)
			w.side.showFitting()
		},
		SettingsChanged: func() {
			themes.follow()
			if changed := w.panes.arrange(); changed {
				w.Content().Refresh()
				w.refresh(workspace.Everything)
			}
		},
		ProgramsChanged: func() {
			w.commands.invalidate() // a manifest may have changed without its title
			w.refresh(editor.Selected)
		},
		TasksChanged: func() {
			w.status.showTask()
			w.script.showTask()
		},
		TitlesChanged:   w.tabs.showTitles,
		NoticeChanged:   w.banner.show,
		ScriptsChanged:  w.script.changed,
		EditScript:      w.script.code.Grab,
		AskScriptPath:   w.scripts.askPath,
		DoubleClicked:   w.canvas.editUnderPointer,
		ShowResult:      w.side.showResult,
		ShowRanking:     w.tables.showRanking,
		Failed:          w.dialogs.showError,
		Ask:             w.dialogs.ask,
		AskSavePath:     w.exporter.askSavePath,
		AskTableOptions: w.opener.askTableOptions,
		AskReadOptions:  w.opener.askReadOptions,
		AskWhichGraph:   w.opener.askWhichGraph,
		OfferRecovery:   w.opener.offerRecovery,
	}
}

func (w *window) refresh(change editor.Change) {
	for _, v := range w.views {
		v.update(change)
	}
}

func (w *window) started() {
	w.tabs.showTitles()
	w.ws.Start(w.launch.Files, w.launch.ReadOptions)
}

func (w *window) quit() {
	if w.dialogs.anyOpen() {
		return
	}
	w.Canvas().Unfocus() // commits what is being typed
	w.ws.Quit(func() {
		size := w.Canvas().Size()
		w.ws.RememberSize(size.Width, size.Height)
		w.Close()
	})
}
