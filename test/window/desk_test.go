//go:build linux

// Package window_test drives the real editor under Xvfb, as a user would, and reads what it saves.
package window_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/screen"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

// patience bounds every wait. It is long because a busy machine must not fail a test.
const patience = 3 * time.Minute

var netpad testkit.Binary

func TestMain(m *testing.M) {
	defer netpad.Remove()
	m.Run()
}

type point struct{ x, y int }

// desk is a screen, a folder and a user's configuration, with at most one editor running.
type desk struct {
	*testing.T
	screen *screen.Screen
	folder string
	editor *exec.Cmd
	stderr bytes.Buffer
}

func newDesk(t *testing.T) *desk {
	t.Helper()
	testkit.Tool(t, "Xvfb")
	testkit.Tool(t, "xdotool")
	d := &desk{T: t, folder: t.TempDir()}
	var err error
	d.screen, err = screen.Start()
	d.must(err)
	t.Cleanup(func() {
		d.kill()
		d.screen.Stop()
		if d.stderr.Len() > 0 {
			t.Errorf("the editor wrote to standard error:\n%s", &d.stderr)
		}
	})
	d.must(os.Mkdir(d.path("tmp"), 0o777))
	return d
}

func (d *desk) must(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d *desk) path(name string) string { return filepath.Join(d.folder, name) }

func (d *desk) write(name, text string) {
	d.must(os.MkdirAll(filepath.Dir(d.path(name)), 0o777))
	d.must(os.WriteFile(d.path(name), []byte(text), 0o666))
}

// launch starts the editor and waits for its first frame.
func (d *desk) launch(args ...string) {
	d.Helper()
	_ = os.Remove(d.path("frames"))
	d.editor = exec.Command(netpad.Path(d.T), args...)
	d.editor.Dir = d.folder
	d.editor.Stderr = &d.stderr
	d.editor.Env = []string{
		"PATH=/usr/bin:/bin", "HOME=" + d.folder, "TMPDIR=" + d.path("tmp"), "XDG_CONFIG_HOME=" + d.path("config"),
		"FYNE_SCALE=1", "NETPAD_FRAME_LOG=" + d.path("frames"),
		"DBUS_SESSION_BUS_ADDRESS=unix:path=" + d.path("no-bus"),
	}
	d.must(d.screen.Open(d.editor))
	d.waitFor("the first frame", func() bool { return d.frames() > 0 })
	d.settle()
}

func (d *desk) frames() int {
	log, _ := os.ReadFile(d.path("frames"))
	return bytes.Count(log, []byte("\n"))
}

// settle waits until the editor has stopped working: its processor time stands still, it has no child,
// and neither it nor the X server is waiting for a processor.
func (d *desk) settle() {
	d.Helper()
	last, quiet := 0, 0
	d.waitFor("the editor to settle", func() bool {
		editor, server := activityOf(d.editor.Process.Pid), activityOf(d.screen.PID())
		switch {
		case editor.hasChild || editor.ticks-last >= 3:
			last = editor.ticks
			quiet = 0
		case !editor.awake && !server.awake:
			quiet++
		}
		return quiet >= 5
	})
}

type activity struct {
	ticks           int // of processor time
	awake, hasChild bool
}

func activityOf(pid int) (a activity) {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*", pid))
	for _, thread := range threads {
		stat, _ := os.ReadFile(thread + "/stat")
		children, _ := os.ReadFile(thread + "/children")
		_, afterName, _ := strings.Cut(string(stat), ") ")
		if fields := strings.Fields(afterName); len(fields) > 12 {
			user, _ := strconv.Atoi(fields[11])
			a.ticks += user
			a.awake = a.awake || fields[0] == "R" || fields[0] == "D"
			a.hasChild = a.hasChild || len(children) > 0
		}
	}
	return a
}

// kill ends the editor as kill -9 does.
func (d *desk) kill() {
	if d.editor != nil && d.editor.Process != nil {
		_ = d.editor.Process.Kill()
		_ = d.editor.Wait()
	}
	d.editor = nil
}

func (d *desk) waitFor(what string, happened func() bool) {
	d.Helper()
	for start := time.Now(); !happened(); time.Sleep(25 * time.Millisecond) {
		if time.Since(start) > patience {
			d.Fatalf("gave up waiting for %s; the title is %q", what, d.screen.Title())
		}
	}
}

// send runs xdotool commands without waiting for their effect.
func (d *desk) send(format string, args ...any) {
	d.Helper()
	_, err := d.screen.Do(strings.Fields(fmt.Sprintf(format, args...))...)
	d.must(err)
}

func (d *desk) do(format string, args ...any) {
	d.Helper()
	d.send(format, args...)
	d.settle()
}

func (d *desk) click(p point)       { d.do("mousemove %d %d click 1", p.x, p.y) }
func (d *desk) doubleClick(p point) { d.do("mousemove %d %d click --repeat 2 --delay 20 1", p.x, p.y) }

func (d *desk) drag(from, to point) {
	half := point{(from.x + to.x) / 2, (from.y + to.y) / 2}
	d.do("mousemove %d %d mousedown 1 mousemove %d %d mousemove %d %d mouseup 1",
		from.x, from.y, half.x, half.y, to.x, to.y)
}

func (d *desk) press(keys ...string) {
	for _, key := range keys {
		d.do("key %s", key)
	}
}

// enter types a line.
func (d *desk) enter(text string) {
	_, err := d.screen.Do("type", text)
	d.must(err)
	d.press("Return")
}

// saved saves until the file passes a test, and returns its graph.
func (d *desk) saved(name, what string, passes func(*graph.Graph) bool) (g *graph.Graph) {
	d.Helper()
	d.waitFor(what, func() bool {
		d.press("ctrl+s")
		f, _, err := netpadfmt.ReadFile(d.path(name), netpadfmt.ReadOptions{})
		if err == nil {
			g = f.Graph
		}
		return err == nil && passes(g)
	})
	return g
}

func sized(vertices, edges int) func(*graph.Graph) bool {
	return func(g *graph.Graph) bool { return g.NumVertices() == vertices && g.NumEdges() == edges }
}

// cells returns a column as its cells joined by commas, or "" if there is no such column.
func cells(table *graph.Table, name string) string {
	var texts []string
	for row := 0; table.Column(name) != nil && row < table.Len(); row++ {
		texts = append(texts, table.Column(name).At(row).String())
	}
	return strings.Join(texts, ",")
}

// The corners of the triangle, and the end of its tail.
var a, b, c, tail = point{200, 200}, point{400, 200}, point{300, 350}, point{600, 400}

func (d *desk) drawTriangleWithTail() {
	for _, p := range []point{a, b, c, tail} {
		d.click(p)
	}
	for _, edge := range [][2]point{{a, b}, {b, c}, {c, a}, {c, tail}} {
		d.drag(edge[0], edge[1])
	}
}
