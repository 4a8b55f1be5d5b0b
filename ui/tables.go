package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// tableRows is rows that each stand for a vertex or an edge.
type tableRows interface {
	// load reads the current document.
	load() (columns []widgets.SheetColumn, rows int)
	element(row int) draw.Element
}

// tableTab is one of the tables, with its controls.
type tableTab struct {
	tableRows
	button  *widgets.IconButton // turns to it
	actions fyne.CanvasObject   // shown while it is in view

	// These answer a click on a heading, and may be nil.
	onHeading     func(column int)
	onHeadingMenu func(column int, at fyne.Position)
}

// tables is the pane under the canvas, linked both ways with the selection.
type tables struct {
	ws      *workspace.Workspace
	surface fyne.Canvas
	content *fyne.Container
	sheet   *widgets.Sheet

	tabs             []*tableTab
	ranking, current *tableTab
	rows             int
	findings         *findingsTable // the rows of the ranking, if the result has a table of its own

	anchor  int  // the row from which Shift extends the selection
	picking bool // the selection is changing because of a click here
	moving  eventloop.Throttle
}

func newTables(
	ws *workspace.Workspace, surface fyne.Canvas, commands *commander, columns columnEditor, exportRanking func(),
) *tables {
	t := &tables{ws: ws, surface: surface, sheet: widgets.NewSheet(surface), findings: &findingsTable{ws: ws}}
	t.sheet.IsSelected = t.isSelected
	t.sheet.OnRow = t.pick
	for _, part := range parts {
		t.addAttributeTab(part, commands, columns)
	}
	export := widgets.NewIconButton("save", "Export CSV", exportRanking)
	t.ranking = t.addTab("Ranking", &rankingTable{ws: ws}, "", export)
	t.setCurrent(t.tabs[0])

	buttons, actions := container.NewHBox(), container.NewStack()
	for _, tab := range t.tabs {
		buttons.Add(tab.button)
		actions.Add(tab.actions)
	}
	bar := widgets.Columns(1, buttons, widgets.Clipped(actions))
	t.content = widgets.Rows(1, widgets.Inset(2, 6, bar), t.sheet)
	return t
}

func (t *tables) addTab(title string, rows tableRows, hint string, action fyne.CanvasObject) *tableTab {
	tab := &tableTab{tableRows: rows, actions: widgets.Columns(0, widgets.Quiet(hint).Elastic(), action)}
	tab.button = widgets.NewIconButton("", title, func() {
		t.turnTo(tab)
		t.surface.Focus(t.sheet)
	})
	t.tabs = append(t.tabs, tab)
	return tab
}

func (t *tables) addAttributeTab(part netpadfmt.Part, commands *commander, columns columnEditor) {
	table := &attributeTable{ws: t.ws, part: part}
	tab := t.addTab(words.Sentence(string(part)), table,
		"Type or double-click to edit. Click a heading to sort; right-click it for more.",
		widgets.NewIconButton("new", "Add Column", func() { columns.add(part) }))
	tab.onHeading = func(column int) { table.sortBy(column, t.reordered) }
	tab.onHeadingMenu = func(column int, at fyne.Position) {
		commands.popUp(columns.headingMenu(part, table.fields[column]), at)
	}
}

func (t *tables) reordered(sorted bool) {
	t.update(editor.Looks)
	if sorted {
		t.sheet.Reveal(0)
	}
}

func (t *tables) setCurrent(tab *tableTab) {
	t.current = tab
	t.sheet.OnHeader = tab.onHeading
	t.sheet.OnHeaderMenu = tab.onHeadingMenu
}

func (t *tables) turnTo(tab *tableTab) {
	t.sheet.Reveal(0) // it redraws, so it must come while the sheet still has the rows of the current table
	t.setCurrent(tab)
	t.anchor = 0
	t.update(workspace.Everything)
}

func (t *tables) commands() []command {
	return []command{{label: "Go to Next Table", key: bare(fyne.KeyF6), run: t.focusNext}}
}

// focusNext takes the keys from the canvas to the table in view, and from there round the tables.
func (t *tables) focusNext() {
	if t.surface.Focused() != t.sheet {
		t.ws.ChangeSettings(func(s *editor.Settings) { s.ShowTables = true })
		t.surface.Focus(t.sheet)
		return
	}
	shown := slices.DeleteFunc(slices.Clone(t.tabs), func(tab *tableTab) bool { return !tab.button.Visible() })
	t.turnTo(shown[(slices.Index(shown, t.current)+1)%len(shown)])
}

func (t *tables) showRanking() { t.turnTo(t.ranking) }

func (t *tables) update(change editor.Change) {
	switch {
	case change&beyondCanvas == 0:
		return
	case !t.ws.Settings().ShowTables:
		if t.surface.Focused() == t.sheet {
			t.surface.Unfocus()
		}
		t.rows = 0
		t.sheet.SetData(nil, 0) // lets go of the columns
		return
	case change == editor.Positions:
		t.moving.Soon(t.ws.Loop, dragDelay, func() { t.update(editor.Looks) })
		return
	case t.current == t.ranking && !t.ws.Current().HasRanking():
		t.setCurrent(t.tabs[0])
		change = workspace.Everything
	}
	if change&editor.Data != 0 {
		t.load()
	}
	if change&editor.Selected != 0 {
		t.followSelection()
	}
}

func (t *tables) load() {
	t.ranking.tableRows = &rankingTable{ws: t.ws}
	if t.ws.Current().HasFindings() {
		t.ranking.tableRows = t.findings
	}
	columns, rows := t.current.load()
	t.rows = rows
	t.sheet.SetData(columns, rows)
	for _, tab := range t.tabs {
		tab.button.SetState(tab == t.current, true)
		widgets.SetVisible(tab.actions, tab == t.current)
	}
	widgets.SetVisible(t.ranking.button, t.ws.Current().HasRanking())
	t.content.Refresh()
}

func (t *tables) showsFindings() bool { return t.current.tableRows == tableRows(t.findings) }

func (t *tables) isSelected(row int) bool {
	if t.showsFindings() {
		return t.findings.isSelected(row)
	}
	return t.ws.Doc().Selection().Has(t.current.element(row))
}

// followSelection scrolls to the first selected row.
func (t *tables) followSelection() {
	t.sheet.Refresh()
	s := t.ws.Doc().Selection()
	if t.picking || s.Empty() {
		return
	}
	for row := range t.rows {
		if t.isSelected(row) {
			t.anchor = row
			t.sheet.Reveal(row)
			return
		}
	}
}

// pick selects a row's element. Ctrl adds or removes it, and Shift takes a range.
func (t *tables) pick(row int, modifiers fyne.KeyModifier) {
	t.picking = true
	defer func() { t.picking = false }()
	e := t.current.element(row)
	switch {
	case t.showsFindings():
		t.findings.show(row, modifiers != 0)
	case modifiers&fyne.KeyModifierShift != 0:
		t.selectRange(min(row, t.anchor), max(row, t.anchor))
		return
	case modifiers&fyne.KeyModifierShortcutDefault != 0:
		t.ws.Doc().Toggle(e)
	default:
		t.ws.Doc().SelectRows(e.Part, int32(e.Index))
		t.ws.Current().Reveal(e)
	}
	t.anchor = row
}

func (t *tables) selectRange(first, last int) {
	chosen := map[netpadfmt.Part][]int32{}
	for row := first; row <= min(last, t.rows-1); row++ {
		e := t.current.element(row)
		chosen[e.Part] = append(chosen[e.Part], int32(e.Index))
	}
	t.ws.Doc().Select(chosen[netpadfmt.Vertices], chosen[netpadfmt.Edges])
}
