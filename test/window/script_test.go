//go:build linux

package window_test

import (
	"image"
	"os"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

// gutterRow is the left margin of a line of the script, where a bar marks it.
func gutterRow(line int) image.Rectangle { return image.Rect(0, 140+18*line, 3, 144+18*line) }

func (d *desk) waitForMark(what string, line int) (colour string) {
	d.Helper()
	d.waitFor(what, func() bool {
		colour = d.pixels(gutterRow(line))
		return colour != d.pixels(gutterRow(12))
	})
	return colour
}

func TestTypingMendingAndSteppingThroughAScript(t *testing.T) {
	d := newDesk(t)
	d.write("row.netpad", "netpad: 1\nvertices: |\n  id,x:float,y:float\n  a,0,0\n  b,100,0\n  c,200,0\n"+
		"edges: |\n  source,target\n  a,b\n")
	d.launch("row.netpad", "shift.pram")
	d.press("ctrl+a")
	d.enter("a = [v for v in vertices]")
	d.enter("for v in vertices:")
	d.enter("a[v] = a[v + 1]")
	d.press("BackSpace")
	d.enter("output(a=a)")
	d.press("ctrl+Return")
	faulty := d.waitForMark("the index that is out of range to be marked", 3)

	d.press("ctrl+BackSpace") // the caret is at the end of that line
	d.enter("(v < 2)]")
	d.press("ctrl+s", "ctrl+Return")
	d.waitFor("the result", func() bool { return d.screen.Title() == "row.netpad • - netpad" })
	d.press("Escape") // any sooner, it would cancel the run
	d.saved("row.netpad", "the mended script's column", func(g *graph.Graph) bool {
		return cells(&g.Vertices, "a") == "1,2,2"
	})
	const want = "a = [v for v in vertices]\nfor v in vertices:\n    a[v] = a[v + (v < 2)]\n    \noutput(a=a)\n"
	if text, err := os.ReadFile(d.path("shift.pram")); string(text) != want {
		t.Errorf("the script was saved as %q (%v)", text, err)
	}

	d.press("F5")
	if d.waitForMark("the first line to be lit", 1) == faulty {
		t.Error("a lit line looks like one at fault")
	}
	d.press("Right")
	d.waitForMark("the loop's body to be lit", 3)
}
