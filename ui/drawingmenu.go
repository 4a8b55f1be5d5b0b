package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drawingMenus has the submenus that shape a drawing: groups, style, transforms, the backdrop and hiding.
type drawingMenus struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	files   *filePicker
	copied  *editor.Style // nil until a style is copied
}

// commands is given the way to name the group that is selected.
func (m *drawingMenus) commands(name func()) []command {
	return []command{
		{id: "groups", label: "Groups", items: m.groupCommands(name)},
		{id: "style", label: "Style", items: m.styleCommands()},
		{id: "transform", label: "Transform", items: m.transformCommands()},
		{id: "backdrop", label: "Backdrop", items: m.backdropCommands()},
	}
}

func (m *drawingMenus) groupCommands(name func()) []command {
	ws := m.ws
	s, groups := ws.Doc().Selection(), ws.Doc().File().Drawing.Groups
	isOpen := func(g int32) bool { return !groups[g].Collapsed }
	collapse := func(on string, rows func(*editor.Document) []int32) func() {
		return func() { ws.Current().CellSetter(editor.Groups, rows(ws.Doc()), "collapsed")(on) }
	}
	selected := func(doc *editor.Document) []int32 { return doc.Selection().Rows(editor.Groups) }
	all := func(doc *editor.Document) (rows []int32) {
		for g := range doc.File().Drawing.Groups {
			rows = append(rows, int32(g))
		}
		return rows
	}
	fold := command{id: "fold", label: "Expand", disabled: len(s.Rows(editor.Groups)) == 0, run: collapse("", selected)}
	if fold.disabled || slices.ContainsFunc(s.Rows(editor.Groups), isOpen) {
		fold.label, fold.run = "Collapse", collapse("true", selected)
	}
	return sections(
		[]command{
			{
				id: "group", label: "Group", key: ctrlShift(fyne.KeyG),
				disabled: len(s.Vertices) == 0, run: func() {
					ws.Doc().Group()
					name()
				},
			},
			{
				id: "ungroup", label: "Ungroup",
				disabled: len(s.Vertices) == 0 || len(groups) == 0, run: onDoc(ws, (*editor.Document).Ungroup),
			},
			fold,
		},
		[]command{
			{label: "Collapse All", disabled: len(groups) == 0, run: collapse("true", all)},
			{label: "Expand All", disabled: len(groups) == 0, run: collapse("", all)},
		},
		m.groupByCommands(),
	)
}

func (m *drawingMenus) groupByCommands() []command {
	const most = 12
	doc := m.ws.Doc()
	by := func(label string, mapping netpadfmt.Mapping) command {
		return command{label: label, run: func() { m.ws.Current().GroupBy(mapping) }}
	}
	commands := []command{{label: "From the Result", disabled: true}}
	if run := doc.File().Run; run != nil {
		classes := func(m netpadfmt.Mapping) bool { return m.Show == netpadfmt.Color && m.Scale != netpadfmt.Gradient }
		if i := slices.IndexFunc(run.Style, classes); i >= 0 {
			commands[0] = by("From the Result’s “"+words.Shorten(run.Style[i].Column, 30)+"”", run.Style[i])
		}
	}
	for _, part := range parts {
		submenu := command{label: "From " + words.Sentence(editor.Noun(part)) + " Column"}
		for _, name := range columnNames(doc.Table(part), func(k graph.Kind) bool { return k != graph.Float }) {
			ours := name == drawn.GroupColumn && len(doc.File().Drawing.Groups) > 0
			if !ours && !drawn.Of(part).OnlyDrawn(name) || name == drawn.Color.Name {
				label := "“" + words.Shorten(name, 40) + "”"
				submenu.items = append(submenu.items, by(label, netpadfmt.Mapping{Of: part, Column: name}))
			}
		}
		submenu.items = submenu.items[max(0, len(submenu.items)-most):] // results come last
		submenu.disabled = len(submenu.items) == 0
		commands = append(commands, submenu)
	}
	return commands
}

func (m *drawingMenus) styleCommands() []command {
	ws := m.ws
	nothing := ws.Doc().Selection().Empty()
	return []command{
		{label: "Copy Style", key: ctrl(fyne.KeyK), disabled: nothing, run: func() {
			m.copied = new(ws.Doc().CopyStyle())
			ws.Current().Notify(workspace.Notice{Text: "Select others, and paste the style.", Brief: true})
		}},
		{label: "Paste Style", key: ctrlShift(fyne.KeyV), disabled: nothing, run: func() {
			if m.copied == nil {
				ws.Current().Notify(workspace.Notice{Text: "Copy a style first.", Brief: true})
				return
			}
			ws.Doc().PasteStyle(*m.copied)
		}},
		{label: "Clear Style", disabled: nothing, run: onDoc(ws, (*editor.Document).ClearStyle)},
	}
}

func (m *drawingMenus) transformCommands() []command {
	const scaleStep = 1.25
	ws := m.ws
	s := ws.Doc().Selection()
	nothing := len(s.Vertices)+len(s.Rows(editor.Notes)) == 0
	rotate := func(label string, k key, degrees float64) command {
		return command{label: label, key: k, disabled: nothing, run: func() { ws.Doc().Rotate(degrees) }}
	}
	reflect := func(label string, axis editor.Axis) command {
		return command{label: label, disabled: nothing, run: func() { ws.Doc().Reflect(axis) }}
	}
	scale := func(label string, k key, factor float64) command {
		return command{label: label, key: k, disabled: nothing, run: func() { ws.Doc().Scale(factor) }}
	}
	return []command{
		rotate("Rotate 90° Right", key{}, 90),
		rotate("Rotate 90° Left", key{}, -90),
		rotate("Rotate 15° Right", ctrl(fyne.KeyRightBracket), 15),
		rotate("Rotate 15° Left", ctrl(fyne.KeyLeftBracket), -15),
		separator,
		reflect("Reflect Left to Right", editor.Horizontal),
		reflect("Reflect Top to Bottom", editor.Vertical),
		separator,
		scale("Scale Up", ctrl(fyne.KeyPeriod), scaleStep),
		scale("Scale Down", ctrl(fyne.KeyComma), 1/scaleStep),
		separator,
		{
			label: "Pinned", checked: ws.Doc().Pinned(), disabled: len(s.Vertices) == 0,
			run: func() { ws.Doc().Pin(!ws.Doc().Pinned()) },
		},
	}
}

func (m *drawingMenus) backdropCommands() []command {
	ws := m.ws
	none := ws.Doc().File().Drawing.Backdrop == nil
	chosen := func(path string, _ netpadfmt.Format) { ws.Current().AddBackdrop(path) }
	take := func() { ws.Doc().SelectRows(editor.Backdrop, 0) }
	return []command{
		{label: "From an Image or a Map…", run: func() {
			m.files.choose(fileChoice{title: "Choose a PNG, JPEG or GeoJSON file", verb: "Add", chosen: chosen})
		}},
		{label: "Move or Resize", disabled: none, run: take},
		{label: "Remove", disabled: none, run: func() {
			take()
			ws.Doc().Delete()
		}},
	}
}

func (m *drawingMenus) hideCommands() []command {
	ws := m.ws
	s := ws.Doc().Selection()
	vertices, edges := ws.Doc().Hidden()
	return []command{{label: "Hide", items: []command{
		{
			id: "hide", label: "Hide Selection", key: ctrl(fyne.KeyH),
			disabled: len(s.Vertices)+len(s.Edges) == 0, run: onDoc(ws, (*editor.Document).Hide),
		},
		{label: "Hide by Attribute…", run: func() { selectByAttribute(m.dialogs, ws.Doc(), "Hide", ws.Doc().Hide) }},
		{
			label: "Show All", key: ctrlShift(fyne.KeyH),
			disabled: vertices+edges == 0, run: onDoc(ws, (*editor.Document).ShowHidden),
		},
	}}}
}
