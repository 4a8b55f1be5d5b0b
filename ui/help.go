package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var gestures = []editor.Fact{
	{Name: "Add a vertex", Value: "Click empty canvas"},
	{Name: "Add an edge", Value: "Drag from a vertex"},
	{Name: "Add a self-loop", Value: "Drag away and back"},
	{Name: "Move", Value: "Select, then drag"},
	{Name: "Bend an edge, turn a loop", Value: "Drag it"},
	{Name: "Add a bend point", Value: "Drag another part"},
	{Name: "Remove a bend point", Value: "Double-click it"},
	{Name: "Resize", Value: "Select, drag a handle"},
	{Name: "Move a label or group", Value: "Drag its text"},
	{Name: "Edit a label or weight", Value: "Double-click"},
	{Name: "Label what is selected", Value: "Type"},
	{Name: "New line in a label", Value: "Shift+Enter"},
	{Name: "Maths in a label", Value: "$v_1$"},
	{Name: "Select an area", Value: "Drag on empty canvas"},
	{Name: "Add to the selection", Value: "Shift-click"},
	{Name: "Zoom", Value: "Wheel"},
	{Name: "Pan", Value: "Space-drag, middle-drag"},
	{Name: "Nudge, or pan", Value: "Arrow keys"},
	{Name: "Nudge further", Value: "Shift+arrow keys"},
	{Name: "Cancel a drag or a run", Value: "Esc"},
	{Name: "Open a menu", Value: "F10, Alt+letter"},
}

var tableKeys = []editor.Fact{
	{Name: "Walk", Value: "Arrow keys, Home, End"},
	{Name: "Edit a cell", Value: "Type, or Enter"},
	{Name: "Empty a cell", Value: "Delete"},
	{Name: "Back to the canvas", Value: "Esc"},
}

var playerKeys = []editor.Fact{
	{Name: "Play or pause", Value: "Space"},
	{Name: "Step", Value: "Left, Right"},
	{Name: "Step over a phase", Value: "Down"},
	{Name: "Finish this phase", Value: "Up"},
	{Name: "First or last step", Value: "Home, End"},
	{Name: "Stop at idle steps", Value: "Full stop"},
	{Name: "Slower, faster", Value: "-, ="},
	{Name: "Close", Value: "Esc"},
}

const about = "A graph editor that runs parallel algorithms on a simulated MasPar MP-1, " +
	"after Hsu, Ramachandran and Dean, “Implementation of Parallel Graph Algorithms on the MasPar”, 1994.\n\n" +
	"Free software under the MIT licence."

func helpCommands(d *dialogs, menuBar func() []command, version string) []command {
	return []command{
		{label: "Keys and Gestures", key: bare(fyne.KeyF1), run: func() { showKeys(d, menuBar()) }, anyTime: true},
		{label: "About netpad", run: func() { showAbout(d, version) }, anyTime: true},
	}
}

// showKeys lists the keys as the menus have them, in three or four columns.
func showKeys(d *dialogs, menus []command) {
	columns := []*fyne.Container{widgets.Rows(-1), widgets.Rows(-1), widgets.Rows(-1)}
	if d.room().Width >= 1200 {
		columns = append(columns, widgets.Rows(-1))
	}
	add := func(title string, facts []editor.Fact) {
		shortest := slices.MinFunc(columns, func(a, b *fyne.Container) int { return len(a.Objects) - len(b.Objects) })
		shortest.Add(widgets.Heading(title))
		for _, fact := range facts {
			shortest.Add(widgets.Pair(fact.Name, fact.Value))
		}
	}
	add("On the canvas", gestures)
	add("In a table", tableKeys)
	add("In the player", playerKeys)
	for _, menu := range menus {
		if facts := keysOf(menu); len(facts) > 0 {
			add(menu.label, facts)
		}
	}
	body := container.NewGridWithColumns(len(columns))
	for _, column := range columns {
		body.Add(widgets.Inset(0, 6, column))
	}
	size := body.MinSize().Min(d.room().SubtractWidthHeight(60, 170))
	m := d.newModal("Keys and gestures")
	footnote := widgets.Quiet("* Unless exactly one thing is selected, when typing begins its label.")
	lists := widgets.AtLeast(0, size.Height, container.NewScroll(body))
	m.show(size.Width, widgets.Rows(0, lists, footnote), m.closeChoice())
}

func keysOf(menu command) (facts []editor.Fact) {
	eachCommand(menu.items, func(c command) {
		if c.key.exists() {
			name := words.Shorten(strings.TrimSuffix(c.label, "…"), 28)
			keys := c.key.String()
			if c.letter != "" {
				keys += ", " + string(c.letter) + "*"
			}
			facts = append(facts, editor.Fact{Name: name, Value: keys})
		}
	})
	return facts
}

func showAbout(d *dialogs, version string) {
	m := d.newModal("netpad " + version)
	m.show(modalWidth, widgets.Paragraph(about), m.closeChoice())
}
