package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/netpad-go/netpad/internal/screen"
)

// mostLate is the longest that the window may keep a frame or an event waiting.
const mostLate = 100 * time.Millisecond

// millionSuite opens a million edges that have no positions in the real editor, and runs programs on them.
func millionSuite(b *bench) {
	display, err := screen.Start()
	check(err)
	defer display.Stop()
	file := b.input("random-1m.txt", strings.Fields("random --vertices=250000 --edges=1000000")...)
	w := b.openWindow(display, file, "engine: native")
	defer w.close()

	drawn := w.frames()[0]
	first, wait := drawn.Sub(w.started), w.longestWait(drawn)
	header("Random, 1,000,000 edges", "First drawing", "Settled", "Longest wait", "Target")
	row("Opening", seconds(first.Seconds()), seconds(w.opening.Seconds()), seconds(wait.Seconds()),
		verdict("2 s", first <= 2*time.Second))

	// The command gets what the editor holds: the graph with its positions.
	placed := b.cached("random-1m-placed.netpad", "layout", file, "-o")
	output := filepath.Join(b.folder, "million-output.netpad")
	defer os.Remove(output)
	fmt.Println()
	header("Program", "By itself", "In the window", "Ratio", "Longest wait", "Target")
	native := []string{"--engine=native"}
	for _, p := range []struct {
		name, keys string
		flags      []string
	}{
		{"connected-components", "ctrl+1", native},
		{"minimum-spanning-forest", "ctrl+3", native},
		{"cut-edges", "ctrl+4", native},
		{"weak-points", "ctrl+7", native},
	} {
		alone := b.median(slices.Concat([]string{b.binary, "run", p.name, placed, "-o", output}, p.flags)...)
		trip, wait := w.trip(p.keys)
		ratio := trip.Seconds() / alone.wall
		row("`"+p.name+"`", seconds(alone.wall), seconds(trip.Seconds()), times(ratio), seconds(wait.Seconds()),
			verdict("2× and 100 ms", ratio <= 2 && wait <= mostLate))
		w.do([]string{"key", "ctrl+z"})
		w.rest()
	}
}

// trip presses the keys of a program, and returns the time until its result is drawn and the longest wait.
func (w *editorWindow) trip(keys string) (trip, wait time.Duration) {
	const patience = time.Minute
	start := time.Now()
	w.do(append([]string{"key", "--delay", "0"}, strings.Fields(keys)...))
	for time.Since(start) < patience {
		time.Sleep(200 * time.Millisecond)
		for _, line := range w.log() {
			if line.word == "result" && line.at.After(start) {
				w.rest()
				return line.at.Sub(start), w.longestWait(start)
			}
		}
	}
	check(errors.New(keys + " drew no result"))
	return 0, 0
}
