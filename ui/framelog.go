package ui

import (
	"fmt"
	"io"
	"os"
	"time"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/workspace"
)

// frameLog records, for the benchmarks, when frames are drawn and how long the window keeps events waiting.
// Each line has a time in microseconds and a word. See docs/performance.md.
type frameLog struct{ out io.Writer }

func openFrameLog() frameLog {
	file, err := os.Create(os.Getenv("NETPAD_FRAME_LOG"))
	if err != nil {
		return frameLog{io.Discard}
	}
	log := frameLog{file}
	go log.watchLoop()
	return log
}

func (l frameLog) drew(f frame) {
	fmt.Fprintln(l.out, time.Now().UnixMicro(), f.subject)
}

// subjectOf returns the word for a frame of a tab.
func subjectOf(t *workspace.Tab) string {
	switch {
	case t.Doc().Blank():
		return "blank"
	case t.Doc().File().Run != nil:
		return "result"
	}
	return "frame"
}

// watchLoop sends the window's goroutine one event after another, and logs the microseconds that a late one waited.
func (l frameLog) watchLoop() {
	const pause, late = 10 * time.Millisecond, 20 * time.Millisecond
	time.Sleep(time.Second) // Fyne's loop must be running
	for {
		sent := time.Now()
		fyne.DoAndWait(func() {})
		if waited := time.Since(sent); waited > late {
			fmt.Fprintln(l.out, time.Now().UnixMicro(), "late", waited.Microseconds())
		}
		time.Sleep(pause)
	}
}
