package ui

import (
	"fmt"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// timePage charts where the machine's time went: a bar for each phase, divided by kind of operation.
type timePage struct {
	p       *playback
	content *fyne.Container

	charted *workspace.Replay
	phases  []player.PhaseTime
	totals  []trace.Cost
}

func newTimePage(p *playback) *page {
	t := &timePage{p: p, content: widgets.Rows(-1)}
	return newPage("Time", t.content, t.update)
}

func (t *timePage) update() {
	const most = 30
	steps := t.p.shown
	if t.charted != steps {
		t.charted = steps
		t.phases, t.totals = steps.Times()
	}
	var total, longest, thisStep float64
	for _, phase := range t.phases {
		total += phase.Seconds
		longest = max(longest, phase.Seconds)
	}
	for _, c := range steps.Current().Costs {
		thisStep += c.Seconds
	}
	if total == 0 {
		widgets.Replace(t.content, widgets.Note("This trace does not say what the steps cost."))
		return
	}
	rows := []fyne.CanvasObject{
		widgets.Title(words.Seconds(total) + " on the MP-1"),
		widgets.Pair("This step", words.Seconds(thisStep)),
	}
	if whole := steps.Marks[steps.Len()-1]; whole.Depth > 0 {
		rows = append(rows,
			widgets.Pair("Work of the run", words.Number(whole.Work)),
			widgets.Pair("Depth of the run", words.Number(whole.Depth)))
	}
	rows = append(rows, widgets.Heading("By phase"))
	for _, phase := range t.phases[:min(len(t.phases), most)] {
		ink := theme.ColorNameForeground
		if phase.Phase == steps.Phase() {
			ink = theme.ColorNamePrimary
		}
		name := widgets.NewLine(words.Shorten(phase.Phase, 28), ink)
		took := widgets.Quiet(words.Seconds(phase.Seconds))
		rows = append(rows, widgets.Columns(0, name, took), t.bar(phase, longest))
	}
	rows = append(rows, widgets.Heading("By kind of operation"))
	for i, c := range t.totals[:min(len(t.totals), most)] {
		rows = append(rows, kindRow(c, t.p.theme.Category(i), total))
	}
	widgets.Replace(t.content, rows...)
}

// kindRow gives one kind of operation its colour, its count and its share of the total time.
func kindRow(c trace.Cost, fill color.Color, total float64) fyne.CanvasObject {
	swatch := widgets.Inset(5, 6, widgets.AtLeast(12, 0, &canvas.Rectangle{FillColor: fill, CornerRadius: 2}))
	name := fmt.Sprintf("%s × %s", words.Shorten(c.Kind, 14), words.Number(c.Count))
	share := fmt.Sprintf("%s, %.0f%%", words.Seconds(c.Seconds), 100*c.Seconds/total)
	return widgets.Columns(1, swatch, widgets.NewLine(name, theme.ColorNameForeground), widgets.Quiet(share))
}

func (t *timePage) bar(phase player.PhaseTime, longest float64) fyne.CanvasObject {
	const margin, height = 6, 11
	pieces := container.NewWithoutLayout()
	x := float32(margin)
	for _, c := range phase.Costs {
		kind := slices.IndexFunc(t.totals, func(total trace.Cost) bool { return total.Kind == c.Kind })
		width := float32((pageWidth - margin) * c.Seconds / longest)
		piece := canvas.NewRectangle(t.p.theme.Category(kind))
		pieces.Add(widgets.Place(piece, x, 0, width, height))
		x += width
	}
	return widgets.AtLeast(0, height+4, pieces)
}
