package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
)

func directionCommands(ws *workspace.Workspace) []command {
	g := ws.Doc().Graph()
	toggle := func(t *workspace.Tab) { t.SetDirected(!ws.Doc().Graph().Directed) }
	selected, arcs := len(ws.Doc().Selection().Edges), ws.Doc().SelectedArcs()
	return []command{
		{label: "Directed", checked: g.Directed, run: onTab(ws, toggle)},
		{
			id: "one-way", label: "Make One-Way", disabled: arcs == selected,
			run: func() { ws.Current().DirectSelection(true) },
		},
		{
			id: "two-way", label: "Make Two-Way", disabled: arcs == 0,
			run: func() { ws.Current().DirectSelection(false) },
		},
		{
			id: "reverse", label: "Reverse Edges", key: ctrl(fyne.KeyU),
			disabled: g.NumEdges() == 0, run: onDoc(ws, (*editor.Document).Reverse),
		},
	}
}

func mathCommands(ws *workspace.Workspace) []command {
	toggle := func(d *editor.Document) { d.SetMath(!d.File().Drawing.Math) }
	return []command{{label: "Maths Between $ Signs", checked: ws.Doc().File().Drawing.Math, run: onDoc(ws, toggle)}}
}

// reshapeCommands work on the selection.
func reshapeCommands(ws *workspace.Workspace) []command {
	s := ws.Doc().Selection()
	edit := func(id commandID, label string, possible bool, method func(*editor.Document)) command {
		return command{id: id, label: label, disabled: !possible, run: onDoc(ws, method)}
	}
	return []command{
		edit("add-loop", "Add Self-Loop", len(s.Vertices) > 0, (*editor.Document).AddLoops),
		edit("subdivide", "Subdivide", len(s.Edges) > 0, (*editor.Document).Subdivide),
		edit("contract", "Contract", len(s.Edges) > 0 || len(s.Vertices) > 1, (*editor.Document).Contract),
		edit("straighten", "Straighten", len(s.Edges) > 0, (*editor.Document).Straighten),
	}
}

// deriveCommands replace the whole graph.
func deriveCommands(ws *workspace.Workspace) []command {
	g := ws.Doc().Graph()
	return []command{
		{label: "Simplify", disabled: g.NumEdges() == 0, run: onTab(ws, (*workspace.Tab).Simplify)},
		{
			label: "Simplify as Undirected", disabled: g.NumEdges() == 0 || !g.Directed,
			run: onTab(ws, (*workspace.Tab).SimplifyUndirected),
		},
		{
			label: "Complement", disabled: g.NumVertices() == 0,
			run: func() { ws.Current().ReplaceGraph("Complement", editor.Complement) },
		},
		{
			label: "Line Graph", disabled: g.NumEdges() == 0,
			run: func() { ws.Current().ReplaceGraph("Line graph", editor.LineGraph) },
		},
	}
}

// extractCommands copy a part of the graph to a tab of its own.
func extractCommands(ws *workspace.Workspace) []command {
	open := func(what string, part func() *netpadfmt.File) {
		ws.OpenMade(ws.Doc().Origin().Stem()+" "+what, true, func() (*netpadfmt.File, error) { return part(), nil })
	}
	doc := ws.Doc()
	nothing := len(doc.Selection().Vertices)+len(doc.Selection().Edges) == 0
	return []command{
		{id: "selection-to-tab", label: "Selection to New Tab", disabled: nothing, run: func() {
			selected := ws.Doc().SelectedPart()
			open("selection", func() *netpadfmt.File { return selected })
		}},
		{label: "Largest Component to New Tab", disabled: doc.Graph().NumVertices() == 0, run: func() {
			from := ws.Doc().Snapshot()
			open("largest component", func() *netpadfmt.File { return editor.LargestComponent(from.File) })
		}},
	}
}
