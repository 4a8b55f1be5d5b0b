//go:build linux

package window_test

import (
	"bytes"
	"image"
	"os"
	"testing"
)

func TestWhatIfEditsNothingAndAReportIsWritten(t *testing.T) {
	d := newDesk(t)
	d.launch("drawn.netpad")
	d.drawTriangleWithTail()
	d.press("F7")
	bar := image.Rect(0, 95, 900, 175)
	invitation := d.pixels(bar)
	const barHeight = 80 // by which the drawing moves down
	d.click(point{c.x, c.y + barHeight})
	d.waitFor("the answer", func() bool { return d.pixels(bar) != invitation })
	d.click(point{700, 600}) // would add a vertex
	d.press("Escape")
	d.saved("drawn.netpad", "the graph as it was drawn", sized(4, 4))

	d.press("alt+t", "Up", "Return", "Return", "Return")
	d.waitFor("the report", func() bool {
		pdf, _ := os.ReadFile(d.path("drawn report.pdf"))
		return bytes.HasPrefix(pdf, []byte("%PDF"))
	})
}
