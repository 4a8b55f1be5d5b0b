package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/netpad-go/netpad/internal/screen"
)

// windowSuite measures the real editor under Xvfb, at 1280×800 on software OpenGL.
func windowSuite(b *bench) {
	display, err := screen.Start()
	check(err)
	defer display.Stop()

	header("Graph", "Opens in", "Peak memory", "Panning", "Zooming", "Panning, zoomed in", "Target")
	for _, g := range []struct {
		title, file string
		generate    string
		target      float64
	}{
		{"Mesh, 100,800 edges", "mesh-225.netpad", "grid --param=rows=225 --param=columns=225", 30},
		{"Random, 100,000 edges", "random-100k.txt", "random --vertices=25000 --edges=100000", 30},
		{"Mesh, 1,001,112 edges", "mesh-708.netpad", "grid --param=rows=708 --param=columns=708", 10},
		{"Random, 1,000,000 edges", "random-1m.txt", "random --vertices=250000 --edges=1000000", 10},
	} {
		w := b.openWindow(display, b.input(g.file, strings.Fields(g.generate)...))
		pan := w.frameRate(panning())
		zoom := w.frameRate(zooming())
		w.do(strings.Fields("mousemove 490 430 click --repeat 12 --delay 30 4"))
		closeUp := w.frameRate(panning())
		peak := w.peakBytes()
		w.close()
		rate := func(perSecond float64) string { return fmt.Sprintf("%.0f/s", perSecond) }
		row(g.title, seconds(w.opening.Seconds()), megabytes(peak), rate(pan), rate(zoom), rate(closeUp),
			verdict(rate(g.target)+" and 600 MB", min(pan, zoom, closeUp) >= g.target && peak < 600e6))
	}
}

// responseSuite measures the trip from a key, through a child process, to the redrawn answer.
func responseSuite(b *bench) {
	display, err := screen.Start()
	check(err)
	defer display.Stop()
	w := b.openWindow(display, filepath.Join("examples", "graphs", "valley.netpad"))
	defer w.close()
	var trips []float64
	for _, key := range "123456123456123456" {
		start := time.Now()
		w.do([]string{"key", "--delay", "0", "ctrl+" + string(key)})
		w.rest()
		frames := w.frames()
		trips = append(trips, frames[len(frames)-1].Sub(start).Seconds())
	}
	slices.Sort(trips)
	median := trips[len(trips)/2]
	header("Key to redraw, 20 vertices", "Median", "Worst", "Target")
	row("Ctrl+1 to Ctrl+6", seconds(median), seconds(slices.Max(trips)), verdict("100 ms", median <= 0.1))
}

// panning drags to and fro with the middle button for about three seconds.
func panning() []string {
	steps := strings.Fields("mousemove 400 400 mousedown 2")
	for i := range 600 {
		steps = append(steps, "mousemove", strconv.Itoa(400+2*min(i%200, 200-i%200)), "400", "sleep", "0.005")
	}
	return append(steps, "mouseup", "2")
}

// zooming turns the wheel ten notches in and out, ten times.
func zooming() []string {
	const inAndOut = "click --repeat 10 --delay 8 4 click --repeat 10 --delay 8 5 "
	return strings.Fields("mousemove 490 430 " + strings.Repeat(inAndOut, 10))
}

// editorWindow is a running editor that logs the time of each frame.
type editorWindow struct {
	display *screen.Screen
	process *exec.Cmd
	folder  string
	started time.Time
	opening time.Duration // until the drawing is at rest
}

// openWindow starts the editor on a file, with any lines of its settings file.
func (b *bench) openWindow(display *screen.Screen, file string, settings ...string) *editorWindow {
	folder, err := os.MkdirTemp("", "netpad-bench-")
	check(err)
	if len(settings) > 0 {
		config := filepath.Join(folder, "netpad")
		check(os.Mkdir(config, 0o777))
		check(os.WriteFile(filepath.Join(config, "settings.yaml"), []byte(strings.Join(settings, "\n")), 0o666))
	}
	w := &editorWindow{display: display, process: exec.Command(b.binary, file), folder: folder}
	frameLog := filepath.Join(folder, "frames")
	w.process.Env = append(os.Environ(), "XDG_CONFIG_HOME="+folder, "FYNE_SCALE=1", "NETPAD_FRAME_LOG="+frameLog)
	w.started = time.Now()
	check(display.Open(w.process))
	w.rest()
	frames := w.frames()
	w.opening = frames[len(frames)-1].Sub(w.started)
	return w
}

func (w *editorWindow) close() {
	_ = w.process.Process.Kill()
	_ = w.process.Wait()
	check(os.RemoveAll(w.folder))
}

func (w *editorWindow) do(steps []string) {
	_, err := w.display.Do(steps...)
	check(err)
}

func (w *editorWindow) procFile(name string) string {
	text, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", w.process.Process.Pid, name))
	check(err)
	return string(text)
}

// rest waits until the editor uses almost no processor time.
func (w *editorWindow) rest() {
	ticks := func() int {
		user, err := strconv.Atoi(strings.Fields(w.procFile("stat"))[13])
		check(err)
		return user
	}
	for before := -100; ticks()-before > 2; {
		before = ticks()
		time.Sleep(500 * time.Millisecond)
	}
}

// logLine is a line of the editor's frame log.
type logLine struct {
	at     time.Time
	word   string        // blank, frame, result or late
	waited time.Duration // by a late event
}

func (w *editorWindow) log() (lines []logLine) {
	text, err := os.ReadFile(filepath.Join(w.folder, "frames"))
	check(err)
	number := func(field string) int64 {
		n, err := strconv.ParseInt(field, 10, 64)
		check(err)
		return n
	}
	for line := range strings.Lines(string(text)) {
		fields := append(strings.Fields(line), "frame") // release 1 logs times alone
		entry := logLine{at: time.UnixMicro(number(fields[0])), word: fields[1]}
		if entry.word == "late" {
			entry.waited = time.Duration(number(fields[2])) * time.Microsecond
		}
		lines = append(lines, entry)
	}
	return lines
}

// frames returns the times at which a document was drawn.
func (w *editorWindow) frames() (times []time.Time) {
	for _, line := range w.log() {
		if line.word == "frame" || line.word == "result" {
			times = append(times, line.at)
		}
	}
	return times
}

// longestWait returns the longest that the window has kept an event waiting since some moment.
func (w *editorWindow) longestWait(since time.Time) (longest time.Duration) {
	for _, line := range w.log() {
		if line.at.Add(-line.waited).After(since) {
			longest = max(longest, line.waited)
		}
	}
	return longest
}

// frameRate counts the frames drawn while the steps are played.
func (w *editorWindow) frameRate(steps []string) float64 {
	w.rest()
	before := len(w.frames())
	start := time.Now()
	w.do(steps)
	return float64(len(w.frames())-before) / time.Since(start).Seconds()
}

func (w *editorWindow) peakBytes() float64 {
	peakLine := regexp.MustCompile(`VmHWM:\s*(\d+)`).FindStringSubmatch(w.procFile("status"))
	kilobytes, err := strconv.ParseFloat(peakLine[1], 64)
	check(err)
	return 1024 * kilobytes
}
