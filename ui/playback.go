package ui

import (
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/editor/workspace"
)

var playerSpeeds = []float64{0.25, 0.5, 1, 2, 4, 8}

// playback moves through the current tab's replay, by hand or by the clock. The player's views share one.
type playback struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	shown   *workspace.Replay // nil while the player is closed
	theme   draw.Theme

	onStep  func() // the step or the speed has changed, or playing has begun or ended
	repaint func() // the canvas and the diagram

	ticking  bool
	lastTick time.Time
}

// move changes the step by hand, which pauses.
func (p *playback) move(step func(*player.Player) error) {
	if p.shown != nil {
		p.shown.Pause()
		p.moved(step(p.shown.Player))
	}
}

func (p *playback) seek(index int) {
	if p.shown != nil && index != p.shown.Index() {
		p.move(func(steps *player.Player) error { return steps.Seek(index) })
	}
}

func (p *playback) togglePlaying() {
	if p.shown.Playing() {
		p.shown.Pause()
		p.moved(nil)
	} else {
		p.moved(p.shown.Play())
	}
}

func (p *playback) changeSpeed(by int) {
	index := slices.Index(playerSpeeds, p.shown.Speed) + by
	p.shown.Speed = playerSpeeds[min(max(index, 0), len(playerSpeeds)-1)]
	p.onStep()
}

func (p *playback) toggleSkipping() {
	p.shown.SkipIdle = !p.shown.SkipIdle
	p.onStep()
}

func (p *playback) moved(err error) {
	if err != nil {
		p.ws.CloseReplay()
		p.dialogs.showError("The steps cannot be shown", err)
		return
	}
	p.onStep()
	p.repaint()
	if !p.ticking {
		p.lastTick = p.ws.Loop.Now()
		p.tick()
	}
}

// tick lets the player's time pass for as long as anything is playing or moving.
func (p *playback) tick() {
	const frameTime = 16 * time.Millisecond
	steps := p.shown
	p.ticking = steps != nil && (steps.Playing() || steps.Moving())
	if !p.ticking {
		return
	}
	index, playing, moving := steps.Index(), steps.Playing(), steps.Moving()
	err := steps.Advance(p.ws.Loop.Now().Sub(p.lastTick))
	p.lastTick = p.ws.Loop.Now()
	if err != nil || steps.Index() != index || steps.Playing() != playing {
		p.moved(err)
	} else if moving {
		p.repaint()
	}
	p.ws.Loop.After(frameTime, p.tick)
}
