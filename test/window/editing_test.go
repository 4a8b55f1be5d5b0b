//go:build linux

package window_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func cutEdgesAre(want string) func(*graph.Graph) bool {
	return func(g *graph.Graph) bool { return cells(&g.Edges, "cut") == want }
}

func TestCutEdgesOfADrawnTriangleWithATail(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.send("key ctrl+4 ctrl+s") // with no pause: a save during a run includes its result
	d.waitFor("the tail alone to be marked", func() bool {
		text, _ := os.ReadFile(d.path("drawn.netpad"))
		return bytes.Contains(text, []byte("  1,2,false\n  2,3,false\n  3,1,false\n  3,4,true\n"))
	})
	d.press("ctrl+z")
	d.saved("drawn.netpad", "one undo to take the result back", func(g *graph.Graph) bool {
		return sized(4, 4)(g) && cutEdgesAre("")(g)
	})
}

func TestMovingLabellingDeletingAndUndoing(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.click(tail)
	d.drag(tail, point{tail.x + 50, tail.y})
	d.saved("drawn.netpad", "the tail to move", func(g *graph.Graph) bool {
		return sized(4, 4)(g) && cells(&g.Vertices, "x") == "200,400,300,650"
	})

	d.click(point{800, 600}) // only clears the selection
	d.doubleClick(a)
	d.enter("Depot, main")
	d.saved("drawn.netpad", "the label", func(g *graph.Graph) bool {
		return cells(&g.Vertices, "label") == "Depot, main,,,"
	})
	before, err := os.ReadFile(d.path("drawn.netpad"))
	d.must(err)

	d.press("ctrl+a", "Delete")
	d.saved("drawn.netpad", "everything to go", sized(0, 0))
	d.press("ctrl+z")
	d.saved("drawn.netpad", "everything to come back", sized(4, 4))
	if after, _ := os.ReadFile(d.path("drawn.netpad")); !bytes.Equal(after, before) {
		t.Errorf("after undo the file is\n%s\nwant\n%s", after, before)
	}

	d.press("ctrl+a", "ctrl+c", "ctrl+v")
	d.saved("drawn.netpad", "the pasted copy", sized(8, 8))
}

func TestEditingACellOfASortedTable(t *testing.T) {
	d := newDesk(t)
	d.write("g.netpad", "netpad: 1\nedges: |\n  source,target,weight:float\n  a,b,7\n  b,c,2\n  c,a,5\n")
	d.launch("g.netpad")
	d.press("ctrl+t")
	d.click(point{105, 541}) // Edges
	d.click(point{190, 570}) // the weight heading
	d.doubleClick(point{190, 595})
	d.enter("9.5")
	d.saved("g.netpad", "the lightest edge's new weight", func(g *graph.Graph) bool {
		return cells(&g.Edges, "weight") == "7,9.5,5"
	})
}

func TestLiveModeFollowsEditsWithoutAddingSteps(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.press("ctrl+4", "ctrl+shift+l")
	d.saved("drawn.netpad", "the cut edge", cutEdgesAre("false,false,false,true"))
	d.drag(tail, b)
	d.saved("drawn.netpad", "the cut edge to vanish", cutEdgesAre("false,false,false,false,false"))
	d.press("ctrl+z")
	d.saved("drawn.netpad", "one undo to remove the edge", cutEdgesAre("false,false,false,true"))
}

func TestImportingATableThroughItsPreview(t *testing.T) {
	d := newDesk(t)
	d.write("links.csv", "Our links\nCost;From;To\n1,5;Zürich;Bern\n2;Bern;Basel\n")
	d.launch()
	d.press("ctrl+o")
	d.enter("links.csv")
	d.press("Return")
	d.waitFor("the table to open", func() bool { return d.screen.Title() == "links.csv - netpad" })
	d.press("ctrl+s", "Return") // Save As suggests links.netpad
	g := d.saved("links.netpad", "the imported graph", sized(3, 2))
	if got := cells(&g.Edges, "weight"); got != "1.5,2" || g.ID(0) != "Zürich" {
		t.Errorf("weights %s and first vertex %s, want 1.5,2 and Zürich", got, g.ID(0))
	}
}

func TestKeysGoToWhatHasTheFocus(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.click(a)
	d.click(b)
	d.drag(a, b)
	d.click(a)
	d.enter("root")
	d.do("key alt+f")
	d.click(point{60, 105}) // Open Recent, a submenu
	d.do("key Down BackSpace Escape")
	d.do("key F6 Down BackSpace End Right Right Right")
	d.enter("leaf")
	d.saved("drawn.netpad", "two labels and no other change", func(g *graph.Graph) bool {
		source, _ := g.Ends()
		_, y, _ := g.Positions()
		return sized(2, 1)(g) && source[0] == 0 && y[0] == y[1] && cells(&g.Vertices, "label") == "root,leaf"
	})
}

func TestAMendIsAProposalUntilAccepted(t *testing.T) {
	d := newDesk(t)
	d.write("g.netpad", "netpad: 1\nedges: |\n  source,target\n  a,b\n  b,c\n")
	d.launch("g.netpad")
	d.press("ctrl+8")
	d.saved("g.netpad", "the run, with no new edge", func(g *graph.Graph) bool {
		return cells(&g.Edges, "added") == "false,false"
	})
	d.press("Tab", "Return") // the first button is Accept
	d.saved("g.netpad", "the accepted edge", sized(3, 3))
}

func TestGroupingAndWritingANoteOfTwoLines(t *testing.T) {
	d := newDesk(t)
	d.launch("figure.netpad")
	d.drawTriangleWithTail()
	d.drag(point{150, 150}, point{450, 380})
	d.press("ctrl+shift+g")
	d.enter("$K_3$")
	d.do("mousemove 500 600")
	d.press("ctrl+shift+t", "a", "shift+Return")
	d.enter("b")
	d.saved("figure.netpad", "a group and a note", func(g *graph.Graph) bool {
		f, _, err := netpadfmt.ReadFile(d.path("figure.netpad"), netpadfmt.ReadOptions{})
		d.must(err)
		groups, notes := f.Drawing.Groups, f.Drawing.Notes
		written := len(groups) == 1 && groups[0].Label == "$K_3$" && len(notes) == 1 && notes[0].Text == "a\nb"
		return written && cells(&g.Vertices, "group") == "g1,g1,g1,"
	})
}
