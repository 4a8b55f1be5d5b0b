package ui

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// window is the editor's one window. Its parts all show the current tab.
type window struct {
	fyne.Window
	app      fyne.App
	launch   editor.Launch
	settings editor.Settings
	programs []external.Program
	problems []error // met before the window could show them

	tabs    []*tab
	current *tab
	tool    editor.Tool
	lastJob *external.Job

	lastFolder string // in which a file was last chosen

	tasks    tasks
	autosave autosaver
	modals   []*modal

	menus    *menus
	toolbar  *toolbar
	tabStrip *widgets.TabStrip
	canvas   *graphCanvas
	banner   *banner
	side     *sidePanel
	tables   *tables
	status   *statusBar
	player   *playerPanel

	middle   *fyne.Container // the tabs, and all that lies under them
	workArea *fyne.Container // the canvas, and the tables when they are shown
	stage    *fyne.Container // the canvas and what floats over it
}

func newWindow(application fyne.App, launch editor.Launch) *window {
	w := &window{Window: application.NewWindow("netpad"), app: application, launch: launch}
	var err error
	w.settings, err = editor.LoadSettings()
	if err != nil {
		w.problems = append(w.problems, err)
	}
	var problems []error
	w.programs, problems = external.Discover(launch.Builtin)
	w.problems = append(w.problems, problems...)
	application.Settings().SetTheme(widgets.Theme(w.settings.Theme))
	application.Settings().AddListener(func(fyne.Settings) { w.current.doc.SetTheme(w.drawTheme()) })

	w.menus, w.canvas, w.banner = newMenus(w), newGraphCanvas(w), newBanner(func() { w.middle.Refresh() })
	w.status, w.side, w.tables = newStatusBar(w), newSidePanel(w), newTables(w)
	w.toolbar, w.player = newToolbar(w), newPlayerPanel(w)
	w.tabStrip = widgets.NewTabStrip(func(i int) { w.show(w.tabs[i]) }, func(i int) { w.closeTab(w.tabs[i]) })
	w.stage = container.NewStack(w.canvas, w.canvas.welcome, w.canvas.editLayer, widgets.Rows(-1, w.canvas.finder.layer, w.banner.floating))
	w.workArea = container.NewStack()
	w.middle = widgets.Rows(2, w.tabStrip.Content, w.banner.docked, w.workArea, w.player.bar.content)
	w.SetPadded(false)
	w.SetContent(widgets.Rows(2,
		w.toolbar.content, widget.NewSeparator(),
		widgets.Columns(0, w.middle, w.side.content),
		widget.NewSeparator(), w.status.content))
	w.addTab(editor.NewDocument("Untitled"))
	w.arrangePanes()

	w.listenToKeys()
	w.SetOnDropped(func(_ fyne.Position, files []fyne.URI) {
		if len(w.modals) > 0 {
			return // a dialog is about the current tab, which must not change under it
		}
		for _, file := range files {
			w.openExisting(file.Path())
		}
	})
	w.SetCloseIntercept(w.quit)
	w.SetMaster()
	w.Resize(fyne.NewSize(w.settings.Width, w.settings.Height))
	return w
}

func (w *window) started() {
	w.updateTitles()
	for _, path := range w.launch.Files {
		w.open(path, w.launch.ReadOptions)
	}
	w.startAutosave()
	if len(w.problems) > 0 {
		w.showProblems("netpad started, but not all is well", w.problems)
	}
}

// quit asks about each unsaved tab, then closes the window.
func (w *window) quit() {
	if len(w.modals) > 0 {
		return
	}
	w.Canvas().Unfocus() // commits what is being typed
	var ask func(rest []*tab)
	ask = func(rest []*tab) {
		if len(rest) > 0 {
			w.confirmLoss(rest[0], func() { ask(rest[1:]) })
			return
		}
		w.autosave.nothingToKeep = true
		size := w.Canvas().Size()
		w.settings.Width, w.settings.Height = size.Width, size.Height
		w.Close()
	}
	ask(w.tabs)
}

// shutDown runs after the window has gone, whether the user closed it or a signal did.
func (w *window) shutDown() error {
	w.tasks.stopAll()
	return errors.Join(w.stopAutosave(), w.settings.Save())
}

func (w *window) doc() *editor.Document { return w.current.doc }

func (w *window) drawTheme() draw.Theme {
	if widgets.Theme(w.settings.Theme).IsDark() {
		return draw.Dark
	}
	return draw.Light
}

// changeSettings applies a change to the settings and stores them.
func (w *window) changeSettings(change func(*editor.Settings)) {
	theme := w.settings.Theme
	change(&w.settings)
	if w.settings.Theme != theme {
		w.app.Settings().SetTheme(widgets.Theme(w.settings.Theme))
	}
	if err := w.settings.Save(); err != nil {
		w.notify(w.current, notice{text: fmt.Sprintf("The settings will not be remembered: %v", err)})
	}
	w.arrangePanes()
	w.refresh(editor.Viewed | editor.Saved)
}

// arrangePanes shows or hides the side panel and the tables.
func (w *window) arrangePanes() {
	wanted := fyne.CanvasObject(w.stage)
	if w.settings.ShowTables {
		wanted = w.tables.split(w.stage)
	}
	if len(w.workArea.Objects) == 1 && w.workArea.Objects[0] == wanted && w.side.content.Visible() != w.settings.HidePanel {
		return
	}
	w.stage.Move(fyne.Position{})
	w.workArea.Objects = []fyne.CanvasObject{wanted}
	widgets.SetVisible(w.side.content, !w.settings.HidePanel)
	w.Content().Refresh()
	w.refresh(everything)
}

const everything = editor.Data | editor.Selected | editor.Viewed | editor.Saved

// refresh brings every part up to date with a change to the current tab.
func (w *window) refresh(change editor.Change) {
	w.current.pointer.Tool, w.current.pointer.Snap = w.tool, w.settings.Snap
	w.player.update(change)
	w.canvas.update(change)
	w.status.update()
	if change&(editor.Data|editor.Selected|editor.Saved) == 0 {
		return
	}
	w.updateTitles()
	w.menus.update()
	w.toolbar.update()
	w.side.update(change)
	w.tables.update(change)
}
