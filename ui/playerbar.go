package ui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// playerBar holds the player's controls.
type playerBar struct {
	p       *playback
	setTip  func(string)
	content *fyne.Container
	byKey   map[fyne.KeyName]func()

	backward, forward []*widgets.IconButton
	play, everyStep   *widgets.IconButton
	scrubber          *scrubber
	place, speed      *widgets.Line
}

func newPlayerBar(p *playback, setTip func(string)) *playerBar {
	b := &playerBar{
		p:        p,
		setTip:   setTip,
		byKey:    map[fyne.KeyName]func(){},
		scrubber: newScrubber(p, setTip),
		place:    widgets.NewLine(" ", theme.ColorNameForeground).Elastic(),
		speed:    widgets.NewLine("", theme.ColorNameForeground),
	}
	move := func(step func(*player.Player) error) func() {
		return func() { p.move(step) }
	}
	first := b.button("First Step", fyne.KeyHome, "step-first", func() { p.seek(0) })
	back := b.button("Step Back", fyne.KeyLeft, "step-back", move((*player.Player).Back))
	b.play = b.button("Play or Pause", fyne.KeySpace, "run", p.togglePlaying)
	next := b.button("Step Forward, into Any Phase", fyne.KeyRight, "step-forward", move((*player.Player).Forward))
	last := b.button("Last Step", fyne.KeyEnd, "step-last", func() { p.seek(p.shown.Len() - 1) })
	over := b.button("Step over the Next Phase", fyne.KeyDown, "step-over", move((*player.Player).Over))
	out := b.button("Finish This Phase", fyne.KeyUp, "step-out", move((*player.Player).Out))
	b.everyStep = b.button("Stop Also at Steps That Change Nothing", fyne.KeyPeriod, "step-idle", p.toggleSkipping)
	b.backward = []*widgets.IconButton{first, back}
	b.forward = []*widgets.IconButton{next, last, over, out}

	gap := func() fyne.CanvasObject { return widgets.Inset(6, 6, widget.NewSeparator()) }
	controls := widgets.Columns(1,
		widgets.Columns(-1, first, back, b.play, next, last, gap(), over, out, b.everyStep),
		widgets.Inset(4, 8, b.place),
		b.button("Slower", fyne.KeyMinus, "slower", func() { p.changeSpeed(-1) }),
		widgets.AtLeast(48, 0, container.NewCenter(b.speed)),
		b.button("Faster", fyne.KeyEqual, "faster", func() { p.changeSpeed(1) }),
		gap(),
		b.button("Close the Steps", fyne.KeyEscape, "close", p.ws.CloseReplay))
	b.content = widgets.Rows(-1, widget.NewSeparator(), widgets.Inset(4, 8, widgets.Rows(-1, b.scrubber, controls)))
	b.content.Hide()
	return b
}

// button returns a control, and gives it a key.
func (b *playerBar) button(label string, name fyne.KeyName, icon string, run func()) *widgets.IconButton {
	b.byKey[name] = run
	button := widgets.NewIconButton(icon, "", run)
	button.OnHover = func(inside bool) {
		if inside {
			b.setTip(label + " " + bare(name).parenthesised())
		} else {
			b.setTip("")
		}
	}
	return button
}

func (b *playerBar) update() {
	steps := b.p.shown
	index := steps.Index()
	for _, button := range b.backward {
		button.SetState(false, index > 0)
	}
	for _, button := range b.forward {
		button.SetState(false, index < steps.Len()-1)
	}
	icon := "run"
	if steps.Playing() {
		icon = "pause"
	}
	b.play.SetIcon(icon)
	b.play.SetState(true, true)
	b.everyStep.SetState(!steps.SkipIdle, true)
	where := words.Shorten(steps.Where(index), 100)
	b.place.SetText(fmt.Sprintf("Step %s of %s  ·  %s", words.Number(index+1), words.Number(steps.Len()), where))
	b.speed.SetText(fmt.Sprintf("%g×", steps.Speed))
	b.scrubber.update()
}
