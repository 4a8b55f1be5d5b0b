package ui

import "github.com/netpad-go/netpad/ui/internal/widgets"

// directionSelect shows and sets whether the selected edges are arcs.
func (p *inspector) directionSelect() *widgets.Select {
	const oneWay, twoWay = "One-way", "Two-way"
	options := []string{oneWay, twoWay}
	s := widgets.NewSelect(options, "", func(i int) { p.ws.Current().DirectSelection(options[i] == oneWay) })
	s.PlaceHolder = "Some of each"
	p.loaders = append(p.loaders, func() {
		shown := ""
		switch p.ws.Doc().SelectedArcs() {
		case 0:
			shown = twoWay
		case len(p.ws.Doc().Selection().Edges):
			shown = oneWay
		}
		if shown != s.Selected {
			s.Selected = shown
			s.Refresh()
		}
	})
	return s
}
