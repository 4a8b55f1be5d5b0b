package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var playerSpeeds = []float64{0.25, 0.5, 1, 2, 4, 8}

// playerBar holds the player's controls.
type playerBar struct {
	p        *playerPanel
	content  *fyne.Container
	buttons  map[string]*widgets.IconButton // by icon
	scrubber *scrubber
	place    *widgets.Line
	speed    *widgets.Line
}

// transport lists the controls, each with its key and icon.
func (p *playerPanel) transport() []command {
	move := func(step func(*player.Player) error) func() { return func() { p.move(step) } }
	return []command{
		{label: "First Step", key: bare(fyne.KeyHome), icon: "step-first", run: func() { p.seek(0) }},
		{label: "Step Back", key: bare(fyne.KeyLeft), icon: "step-back", run: move((*player.Player).Back)},
		{label: "Play or Pause", key: bare(fyne.KeySpace), icon: "run", run: p.togglePlaying},
		{label: "Step Forward, into Any Phase", key: bare(fyne.KeyRight), icon: "step-forward", run: move((*player.Player).Forward)},
		{label: "Last Step", key: bare(fyne.KeyEnd), icon: "step-last", run: func() { p.seek(p.shown.Len() - 1) }},
		{label: "Step over the Next Phase", key: bare(fyne.KeyDown), icon: "step-over", run: move((*player.Player).Over)},
		{label: "Finish This Phase", key: bare(fyne.KeyUp), icon: "step-out", run: move((*player.Player).Out)},
		{label: "Slower", key: bare(fyne.KeyMinus), icon: "slower", run: func() { p.changeSpeed(-1) }},
		{label: "Faster", key: bare(fyne.KeyEqual), icon: "faster", run: func() { p.changeSpeed(1) }},
		{label: "Close the Steps", key: bare(fyne.KeyEscape), icon: "close", run: p.close},
	}
}

// typedKey takes the player's keys while it is open. Escape first ends any drag, task or selection.
func (p *playerPanel) typedKey(name fyne.KeyName) (taken bool) {
	if p.shown == nil || name == fyne.KeyEscape && (p.w.tasks.newest() != nil || !p.w.doc().Selection().Empty()) {
		return false
	}
	commands := p.transport()
	i := slices.IndexFunc(commands, func(c command) bool { return c.key == bare(name) })
	if i >= 0 {
		commands[i].run()
	}
	return i >= 0
}

func (p *playerPanel) changeSpeed(by int) {
	p.shown.Speed = playerSpeeds[min(max(slices.Index(playerSpeeds, p.shown.Speed)+by, 0), len(playerSpeeds)-1)]
	p.bar.update()
}

func newPlayerBar(p *playerPanel) *playerBar {
	b := &playerBar{p: p, buttons: map[string]*widgets.IconButton{}, scrubber: newScrubber(p),
		place: widgets.NewLine(" ", theme.ColorNameForeground).Elastic(), speed: widgets.NewLine("", theme.ColorNameForeground)}
	for _, c := range p.transport() {
		button := widgets.NewIconButton(c.icon, "", c.run)
		button.OnHover = func(inside bool) {
			p.w.status.setTip("")
			if inside {
				p.w.status.setTip(c.label + " " + c.key.parenthesised())
			}
		}
		b.buttons[c.icon] = button
	}
	row := func(icons ...string) *fyne.Container {
		buttons := widgets.Columns(-1)
		for _, icon := range icons {
			buttons.Add(b.buttons[icon])
		}
		return buttons
	}
	controls := widgets.Columns(3,
		row("step-first", "step-back", "run", "step-forward", "step-last"), widgets.Inset(6, 6, widget.NewSeparator()), row("step-over", "step-out"),
		widgets.Inset(4, 8, b.place),
		row("slower"), widgets.AtLeast(48, 0, container.NewCenter(b.speed)), row("faster"), widgets.Inset(6, 6, widget.NewSeparator()), row("close"))
	b.content = widgets.Rows(-1, widget.NewSeparator(), widgets.Inset(4, 8, widgets.Rows(-1, b.scrubber, controls)))
	b.content.Hide()
	return b
}

func (b *playerBar) update() {
	steps := b.p.shown
	for _, icon := range []string{"step-first", "step-back"} {
		b.buttons[icon].SetState(false, steps.Index() > 0)
	}
	for _, icon := range []string{"step-forward", "step-last", "step-over", "step-out"} {
		b.buttons[icon].SetState(false, steps.Index() < steps.Len()-1)
	}
	icon := "run"
	if steps.Playing() {
		icon = "pause"
	}
	b.buttons["run"].SetIcon(icon)
	b.buttons["run"].SetState(true, true)
	b.place.SetText(fmt.Sprintf("Step %s of %s  ·  %s", words.Number(steps.Index()+1), words.Number(steps.Len()), widgets.Shorten(steps.Where(steps.Index()), 100)))
	b.speed.SetText(fmt.Sprintf("%g×", steps.Speed))
	b.scrubber.update()
}
