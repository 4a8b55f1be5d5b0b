package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Pulse is a bar for progress of unknown length, which moves only when it is stepped. Fyne's own repaints the whole
// window sixty times a second, which without a graphics card takes a core from the work that it waits for.
type Pulse struct {
	Content *fyne.Container
	block   *canvas.Rectangle
	steps   int
}

// NewPulse returns a pulse to be laid over an empty progress bar.
func NewPulse() *Pulse {
	block := &canvas.Rectangle{CornerRadius: 4}
	return &Pulse{Content: container.NewWithoutLayout(block), block: block}
}

// Step moves the block on, to and fro.
func (p *Pulse) Step() {
	const across = 12
	p.steps = (p.steps + 1) % (2 * across)
	size := p.Content.Size()
	way := float32(min(p.steps, 2*across-p.steps)) / across
	p.block.FillColor = theme.Color(theme.ColorNamePrimary)
	Place(p.block, way*0.75*size.Width, 0, 0.25*size.Width, size.Height)
	p.block.Refresh()
}
