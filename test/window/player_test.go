//go:build linux

package window_test

import (
	"image"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// The parts of the window that the player draws.
var (
	canvasArea   = image.Rect(0, 110, 970, 690)
	scrubberArea = image.Rect(8, 718, 972, 734)
)

func (d *desk) waitForPlayer() {
	d.Helper()
	d.waitFor("the scrubber to appear", func() bool {
		strip := d.pixels(scrubberArea)
		return strip != strings.Repeat(strip[:4], len(strip)/4)
	})
	d.settle()
}

// waitToSee waits until the canvas shows a picture.
func (d *desk) waitToSee(what, picture string) {
	d.Helper()
	d.waitFor(what, func() bool { return d.pixels(canvasArea) == picture })
}

// nextPicture presses a key that changes the canvas, and returns the new picture.
func (d *desk) nextPicture(key string) (picture string) {
	d.Helper()
	before := d.pixels(canvasArea)
	d.send("key %s", key)
	d.waitFor(key+" to change the picture", func() bool {
		picture = d.pixels(canvasArea)
		d.settle()
		return picture != before && picture == d.pixels(canvasArea)
	})
	return picture
}

func TestSteppingAndScrubbing(t *testing.T) {
	d := newDesk(t)
	d.write("list.netpad", "netpad: 1\n"+
		"vertices: |\n  id,x:float,y:float\n  a,0,90\n  b,100,0\n  c,200,0\n  d,300,90\n"+
		"edges: |\n  source,target\n  a,b\n  b,c\n  c,d\n")
	run := exec.Command(netpad.Path(t), "run", "list-ranking", d.path("list.netpad"), "--trace", d.path("run.trace"))
	d.must(run.Run())
	recording, err := trace.ReadFile(d.path("run.trace"))
	d.must(err)
	defer recording.Close()
	steps := len(recording.Marks)
	d.launch("run.trace")
	d.waitForPlayer()

	// Going back is not animated, so it gives each step's picture at rest.
	pictures := []string{d.nextPicture("End")}
	for len(pictures) < steps {
		picture := d.nextPicture("Left")
		if slices.Contains(pictures, picture) {
			t.Fatalf("step %d looks like a later one", steps-len(pictures))
		}
		pictures = slices.Insert(pictures, 0, picture)
	}
	for _, picture := range pictures[1:] {
		d.send("key Right")
		d.waitToSee("a step forward to restore the picture", picture)
	}

	onScrubber := func(step int) point {
		x := scrubberArea.Min.X + scrubberArea.Dx()*(2*step+1)/(2*steps)
		return point{x, scrubberArea.Min.Y + scrubberArea.Dy()/2}
	}
	d.click(onScrubber(3))
	d.waitToSee("a click on the scrubber to seek", pictures[3])
	d.drag(onScrubber(3), onScrubber(steps-2))
	d.waitToSee("a drag forwards to seek", pictures[steps-2])
	d.drag(onScrubber(steps-2), onScrubber(0))
	d.waitToSee("a drag backwards to seek", pictures[0])

	d.press("Down")
	d.waitToSee("the list ranking to be stepped over", pictures[steps-1])
	d.press("Home", "equal", "equal", "equal")
	d.waitToSee("the first step", pictures[0])
	d.press("space")
	d.waitToSee("playing to reach the end", pictures[steps-1])
}

func TestWatchingLetsVerticesMoveAndLeavesNoOtherMark(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.press("w")
	d.waitForPlayer()
	d.drag(tail, point{tail.x + 50, tail.y})
	d.click(point{800, 600}) // adds no vertex while the player is open
	d.nextPicture("Right")
	d.saved("drawn.netpad", "the tail to move, and no result to be saved", func(g *graph.Graph) bool {
		moved := strings.HasSuffix(cells(&g.Vertices, "x"), ",650")
		return sized(4, 4)(g) && moved && g.Vertices.Column("component") == nil
	})
	d.press("Escape")
	d.click(point{800, 600})
	d.saved("drawn.netpad", "drawing to work again", sized(5, 4))
}
