// Package looptest is an event loop with a clock, in which nothing happens until a test says so.
package looptest

import (
	"cmp"
	"slices"
	"time"
)

// Loop runs everything on the goroutine that drives it. Its zero value is ready for use.
type Loop struct {
	// Background holds the work that was meant for other goroutines, oldest first.
	Background []func()

	elapsed time.Duration
	timers  []timer // soonest first
}

type timer struct {
	due time.Duration
	run func()
}

// Go adds to Background.
func (l *Loop) Go(work func()) { l.Background = append(l.Background, work) }

// Post has f run when time next advances, by however little.
func (l *Loop) Post(f func()) { l.After(0, f) }

// After has f run when time has advanced by the delay.
func (l *Loop) After(delay time.Duration, f func()) {
	l.timers = append(l.timers, timer{l.elapsed + delay, f})
	slices.SortStableFunc(l.timers, func(a, b timer) int { return cmp.Compare(a.due, b.due) })
}

// Animate gives one frame half way and one at the end.
func (l *Loop) Animate(length time.Duration, frame func(done float64) (more bool)) {
	l.After(length/2, func() {
		if more := frame(0.5); more {
			l.After(length/2, func() { frame(1) })
		}
	})
}

// Now returns the time, which only Advance moves.
func (l *Loop) Now() time.Time { return time.Time{}.Add(l.elapsed) }

// Advance lets time pass and runs what falls due. Background work stays undone.
func (l *Loop) Advance(by time.Duration) {
	end := l.elapsed + by
	for len(l.timers) > 0 && l.timers[0].due <= end {
		next := l.timers[0]
		l.timers = l.timers[1:]
		l.elapsed = next.due
		next.run()
	}
	l.elapsed = end
}

// Work does one piece of Background, but leaves what it posts.
func (l *Loop) Work(index int) {
	work := l.Background[index]
	l.Background = slices.Delete(l.Background, index, index+1)
	work()
}

// Finish does one piece of Background, and then what it posts.
func (l *Loop) Finish(index int) {
	l.Work(index)
	l.Advance(0)
}

// Settle finishes everything that can be finished without time passing.
func (l *Loop) Settle() {
	l.Advance(0)
	for len(l.Background) > 0 {
		l.Finish(0)
	}
}
