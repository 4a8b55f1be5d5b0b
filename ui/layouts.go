package ui

import (
	"context"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
)

const (
	// wholeLayoutSuffix ends the name of an undo step that laid out the whole graph.
	wholeLayoutSuffix = " layout"

	glideTime     = 350 * time.Millisecond
	glideVertices = 50_000 // beyond this, gliding would stutter
)

func (w *window) layoutCommands() (commands []command) {
	s := w.doc().Selection()
	var forSelection []command
	for i, l := range layout.All() {
		c := command{label: l.Title, disabled: w.doc().Graph().NumVertices() == 0, run: func() { w.runLayout(l, nil) }}
		if i == 0 {
			c.key, c.icon, c.help = ctrl(fyne.KeyL), "layout", "Lay the whole graph out."
		}
		commands = append(commands, c)
		forSelection = append(forSelection, command{label: l.Title, disabled: len(s.Vertices) < 2, run: func() { w.runLayout(l, w.doc().Selection().Vertices) }})
	}
	align := func(label string, axis editor.Axis, at float64) command {
		return command{label: label, disabled: len(s.Vertices) < 2, run: func() { w.doc().Align(axis, at) }}
	}
	distribute := func(label string, axis editor.Axis) command {
		return command{label: label, disabled: len(s.Vertices) < 3, run: func() { w.doc().Distribute(axis) }}
	}
	return append(commands, separator,
		command{label: "Selection Only", items: forSelection},
		command{label: "Align", items: []command{
			align("Left", editor.Horizontal, 0), align("Centre", editor.Horizontal, 0.5), align("Right", editor.Horizontal, 1), separator,
			align("Top", editor.Vertical, 0), align("Middle", editor.Vertical, 0.5), align("Bottom", editor.Vertical, 1),
		}},
		command{label: "Distribute", items: []command{distribute("Horizontally", editor.Horizontal), distribute("Vertically", editor.Vertical)}},
		command{label: "Snap Selection to Grid", disabled: len(s.Vertices) == 0, run: w.onDoc((*editor.Document).SnapSelection)})
}

// layoutShow animates a layout in a tab, by showing other positions in place of the document's.
type layoutShow struct {
	tab   *tab
	from  editor.Snapshot
	whole bool
	x, y  []float64 // as last shown
}

func (s *layoutShow) display(x, y []float64) {
	doc := s.tab.doc
	if !doc.NumberedAs(s.from) {
		return
	}
	s.x, s.y, s.tab.preview = x, y, doc.Scene().WithPositions(x, y)
	view := doc.View()
	if s.whole {
		view = s.tab.preview.Fit(view.Width, view.Height)
	}
	doc.SetView(view)
}

// glide moves the picture smoothly from what is shown to the document's own positions.
func (s *layoutShow) glide(x, y []float64) {
	fromX, fromY := s.x, s.y
	var shown *draw.Scene
	var animation *fyne.Animation
	animation = fyne.NewAnimation(glideTime, func(done float32) {
		if s.tab.preview != shown || done == 1 { // something else has taken the canvas over, or this is the end
			animation.Stop()
			if s.tab.preview == shown {
				s.end()
			}
			return
		}
		s.display(between(fromX, x, float64(done)), between(fromY, y, float64(done)))
		shown = s.tab.preview
	})
	s.display(fromX, fromY)
	shown = s.tab.preview
	animation.Start()
}

func (s *layoutShow) end() {
	s.tab.preview = nil
	if s.whole {
		s.tab.doc.Fit()
	} else {
		s.tab.doc.SetView(s.tab.doc.View())
	}
}

func between(from, to []float64, done float64) []float64 {
	now := make([]float64, len(from))
	for i := range now {
		now[i] = from[i] + done*(to[i]-from[i])
	}
	return now
}

// runLayout lays out the listed vertices, or all of them for nil, as one undo step.
func (w *window) runLayout(l layout.Layout, only []int32) {
	t := w.current
	show := &layoutShow{tab: t, from: t.doc.Snapshot(), whole: only == nil}
	show.x, show.y, _ = show.from.File.Graph.Positions()
	name := l.Title + wholeLayoutSuffix
	if only != nil {
		name += " of selection"
	}
	var drawing atomic.Bool // frames are dropped while the window is busy with one
	running := w.startWork(t, name, func(ctx context.Context, progress external.Progress) (func(), error) {
		x, y, err := l.Run(ctx, show.from.File.Graph, layout.Options{Only: only, Frame: func(x, y []float64, fraction float64) {
			progress(fraction, "")
			if drawing.CompareAndSwap(false, true) {
				after(30*time.Millisecond, func() {
					drawing.Store(false)
					if ctx.Err() == nil {
						show.display(x, y)
					}
				})
			}
		}})
		return func() {
			if err := t.doc.Arrange(name, show.from, x, y); err != nil {
				w.notify(t, notice{text: "The layout was dropped, because vertices or edges were added or removed while it ran."})
			} else if len(x) <= glideVertices {
				show.glide(x, y)
			} else {
				show.end()
			}
		}, err
	})
	release := running.onEnd
	running.onEnd = func() {
		release()
		if t.preview != nil {
			show.end()
		}
	}
}
