package workspace

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/eventloop"
)

const (
	// noticeableTime is how long a task runs before its progress is shown.
	noticeableTime = 150 * time.Millisecond

	// pollTime is how often progress is announced. Polling keeps a flood of it from swamping the window.
	pollTime = 100 * time.Millisecond
)

// Work runs on another goroutine, so it must touch no document or widget.
// Unless it fails or is cancelled, what it returns then runs on the owning goroutine.
type Work func(ctx context.Context, progress external.Progress) (then func(), err error)

// task is slow work that runs while the window stays responsive.
type task struct {
	title     string
	started   time.Time
	stop      context.CancelFunc
	cancelled bool
	progress  atomic.Pointer[Progress]

	// atEnd runs, in order, however the work ends, and before its result is used.
	atEnd []func()

	// onError, if set, takes the place of the Failed event.
	onError func(error)
}

// Progress is how far a task has come. Fraction is 0 if that is unknown.
type Progress struct {
	Fraction float64
	Text     string
}

func (t *task) onEnd(f func()) { t.atEnd = append(t.atEnd, f) }

// cancel asks the task, if there is one, to stop. Its result will be dropped.
func (t *task) cancel() {
	if t != nil {
		t.cancelled = true
		t.stop()
	}
}

// abandon cancels the task, if there is one, and drops its error too.
func (t *task) abandon() {
	if t != nil {
		t.onError = func(error) {}
		t.cancel()
	}
}

// perform turns a panic into an error, since a crash would take the user's other tabs with it.
func (t *task) perform(ctx context.Context, work Work) (then func(), err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("netpad has a fault: %v\n\n%s", cause, debug.Stack())
		}
	}()
	return work(ctx, func(fraction float64, text string) { t.progress.Store(&Progress{fraction, text}) })
}

// Tasks is the set of running tasks.
type Tasks struct {
	loop    eventloop.Loop
	on      *Events
	running []*task // oldest first
	workers sync.WaitGroup
	polling bool
}

// Start begins a task. The title is what is being done, such as "Saving roads.netpad".
func (ts *Tasks) Start(title string, work Work) { ts.start(title, work) }

func (ts *Tasks) start(title string, work Work) *task {
	ctx, stop := context.WithCancel(context.Background())
	t := &task{title: title, started: ts.loop.Now(), stop: stop}
	ts.running = append(ts.running, t)
	ts.workers.Add(1)
	ts.loop.Go(func() {
		defer ts.workers.Done()
		then, err := t.perform(ctx, work)
		ts.loop.Post(func() { ts.finish(t, then, err) })
	})
	if !ts.polling {
		ts.poll()
	}
	return t
}

func (ts *Tasks) finish(t *task, then func(), err error) {
	t.stop()
	ts.running = slices.DeleteFunc(ts.running, func(other *task) bool { return other == t })
	ts.on.TasksChanged()
	for _, f := range t.atEnd {
		f()
	}
	failure, fromProgram := errors.AsType[*external.Failure](err)
	programSpoke := fromProgram && failure.Stderr != ""
	switch {
	case t.cancelled && !programSpoke:
	case err != nil && t.onError != nil:
		t.onError(err)
	case isForPane(err):
	case t.cancelled:
		ts.on.Failed(t.title+" was cancelled", err)
	case err != nil:
		ts.on.Failed(t.title+" failed", err)
	case then != nil:
		then()
	}
}

func (ts *Tasks) poll() {
	ts.polling = ts.Busy()
	ts.on.TasksChanged()
	if ts.polling {
		ts.loop.After(pollTime, ts.poll)
	}
}

// Busy reports whether any task is running.
func (ts *Tasks) Busy() bool { return len(ts.running) > 0 }

func (ts *Tasks) newest() *task {
	if !ts.Busy() {
		return nil
	}
	return ts.running[len(ts.running)-1]
}

// CancelNewest cancels the latest task, if there is one.
func (ts *Tasks) CancelNewest() { ts.newest().cancel() }

// Progress describes the latest task, if it has run for long enough to be noticed.
func (ts *Tasks) Progress() (progress Progress, noticeable bool) {
	t := ts.newest()
	if t == nil || ts.loop.Now().Sub(t.started) < noticeableTime {
		return Progress{}, false
	}
	if latest := t.progress.Load(); latest != nil {
		progress = *latest
	}
	switch {
	case t.cancelled:
		progress.Text = t.title + ": stopping"
	case progress.Text != "":
		progress.Text = t.title + ": " + progress.Text
	default:
		progress.Text = t.title
	}
	return progress, true
}

// stopAll cancels the tasks and waits for them to end their processes and remove their files.
func (ts *Tasks) stopAll() {
	for _, t := range ts.running {
		t.cancel()
	}
	ts.workers.Wait()
}
