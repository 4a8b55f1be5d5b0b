package ui

import (
	"time"

	"fyne.io/fyne/v2"
)

// fyneLoop is Fyne's event loop as an [eventloop.Loop].
type fyneLoop struct{}

func (fyneLoop) Go(work func()) { go work() }

// Post does not wait, since the loop may have ended.
func (fyneLoop) Post(f func()) { go fyne.Do(f) }

func (fyneLoop) After(delay time.Duration, f func()) {
	time.AfterFunc(delay, func() { fyne.Do(f) })
}

func (fyneLoop) Animate(length time.Duration, frame func(done float64) (more bool)) {
	var animation *fyne.Animation
	animation = fyne.NewAnimation(length, func(done float32) {
		if more := frame(float64(done)); !more {
			animation.Stop()
		}
	})
	animation.Start()
}

func (fyneLoop) Now() time.Time { return time.Now() }
