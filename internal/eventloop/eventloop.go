// Package eventloop is what the editor needs of the goroutine that handles its events, so that a test can stand in.
package eventloop

import "time"

// Loop is the event loop of the owning goroutine, with its clock. None of its methods may block.
type Loop interface {
	// Go runs work on another goroutine.
	Go(work func())

	// Post runs f on the owning goroutine, after the event in hand. Any goroutine may call it.
	Post(f func())

	// After is Post once a delay has passed.
	After(delay time.Duration, f func())

	// Animate calls frame on the owning goroutine as done goes from 0 to 1, for as long as it asks for more.
	Animate(length time.Duration, frame func(done float64) (more bool))

	Now() time.Time
}

// Throttle merges a burst of requests into one call. Its zero value is ready for use.
type Throttle struct{ waiting bool }

// Soon runs f after the delay, unless an earlier request is still waiting.
func (t *Throttle) Soon(loop Loop, delay time.Duration, f func()) {
	if t.waiting {
		return
	}
	t.waiting = true
	loop.After(delay, func() {
		t.waiting = false
		f()
	})
}
