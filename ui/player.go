package ui

import (
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/netpadfmt/trace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// replay is a tab's open trace. It is drawn instead of the document, which it never changes.
type replay struct {
	*player.Player
	numbering int       // of the document, which must still be the trace's graph
	exporting int       // tasks that are reading the recording
	roomyView draw.View // see makeRoom
}

// playerPanel is the bar under the canvas and the pages beside it, which show the current tab's replay.
type playerPanel struct {
	w     *window
	shown *replay
	theme draw.Theme
	bar   *playerBar

	pages, usualPages []*page
	usualTool         editor.Tool

	ticking  bool
	lastTick time.Time

	recentJobs []external.Job // to offer for comparison
}

func newPlayerPanel(w *window) *playerPanel {
	p := &playerPanel{w: w, usualPages: w.side.pages}
	p.bar = newPlayerBar(p)
	steps, machine, times := newStepsPage(p), newMachinePage(p), newTimePage(p)
	w.side.pages = nil
	w.side.addPage("Steps", steps.content, steps.update)
	w.side.addPage("Machine", machine.content, machine.update)
	w.side.addPage("Time", times.content, times.update)
	p.pages, w.side.pages = w.side.pages, p.usualPages
	return p
}

// open shows a recording of the tab's graph.
func (p *playerPanel) open(t *tab, recording *trace.Recording) {
	t.closeReplay()
	steps, err := player.New(recording)
	if err == nil && recording.Stopped != "" {
		err = steps.Seek(steps.Len())
	}
	if err != nil {
		_ = recording.Close()
		p.w.showError("The steps cannot be shown", err)
		return
	}
	t.replay = &replay{Player: steps, numbering: t.doc.Numbering()}
	if recording.Stopped != "" {
		p.w.notify(t, notice{text: "The run stopped. " + sentences([]string{recording.Stopped})})
	} else if recording.Note != "" {
		p.w.notify(t, notice{text: sentences([]string{recording.Note})})
	}
	p.w.refresh(everything)
}

func (t *tab) closeReplay() {
	if t.replay != nil && t.replay.exporting == 0 {
		_ = t.replay.Close() // a temporary file that was only read
	}
	closed := t.replay
	t.replay = nil
	if closed != nil && t.doc.View() == closed.roomyView {
		t.doc.Fit()
	}
}

func (p *playerPanel) close() {
	p.w.current.closeReplay()
	p.w.refresh(everything)
}

// update follows a change to the current tab. It runs before the window's other parts do.
func (p *playerPanel) update(change editor.Change) {
	t := p.w.current
	if t.replay != nil && t.replay.numbering != t.doc.Numbering() {
		t.closeReplay()
		p.w.notify(t, notice{text: "The steps were closed, because they were of the graph before this edit.", brief: true})
	}
	if t.replay != p.shown {
		p.swap(t.replay)
		change = everything
	}
	if p.shown == nil {
		return
	}
	if theme := p.w.drawTheme(); change&editor.Data&^editor.Positions != 0 || theme != p.theme {
		p.theme = theme
		p.shown.Follow(t.doc.Graph(), theme)
		p.bar.update()
		p.w.side.updatePage()
	} else if change&editor.Positions != 0 {
		p.shown.Moved()
	}
}

func (p *playerPanel) swap(next *replay) {
	w, side := p.w, p.w.side
	if p.shown != nil {
		p.shown.Pause()
		w.tool = p.usualTool
	}
	p.shown, side.pages = next, p.usualPages
	if next != nil {
		next.Follow(w.doc().Graph(), w.drawTheme())
		// With the Draw tool a stray click would add a vertex, which ends the replay.
		side.pages, p.usualTool, w.tool = p.pages, w.tool, editor.MoveTool
	}
	w.current.pointer.Tool = w.tool
	side.turnTo(side.pages[0])
	widgets.SetVisible(p.bar.content, next != nil)
	w.Content().Refresh()
	after(0, p.makeRoom)
}

// makeRoom moves a graph that fills the canvas clear of the key.
func (p *playerPanel) makeRoom() {
	doc := p.w.doc()
	if view := doc.View(); p.shown != nil && view == doc.Scene().Fit(view.Width, view.Height) {
		p.shown.roomyView = p.shown.Fit(view.Width, view.Height)
		doc.SetView(p.shown.roomyView)
	}
}

// decorate puts the current step in place of the document.
func (p *playerPanel) decorate(f *frame) {
	if p.shown != nil {
		f.scene, f.overlay = p.shown.Scene(), p.shown.Overlay(f.overlay, f.view)
	}
}

// move changes the step by hand, which pauses.
func (p *playerPanel) move(step func(*player.Player) error) {
	if p.shown != nil {
		p.shown.Pause()
		p.moved(step(p.shown.Player))
	}
}

func (p *playerPanel) seek(index int) {
	if p.shown != nil && index != p.shown.Index() {
		p.move(func(steps *player.Player) error { return steps.Seek(index) })
	}
}

func (p *playerPanel) togglePlaying() {
	if p.shown.Playing() {
		p.move(func(*player.Player) error { return nil })
	} else {
		p.moved(p.shown.Play())
	}
}

func (p *playerPanel) moved(err error) {
	if err != nil {
		p.close()
		p.w.showError("The steps cannot be shown", err)
		return
	}
	p.bar.update()
	p.w.side.updatePage()
	p.w.canvas.painter.repaint()
	if !p.ticking {
		p.ticking, p.lastTick = true, time.Now()
		p.tick()
	}
}

// tick lets the player's time pass for as long as anything is playing or moving.
func (p *playerPanel) tick() {
	steps := p.shown
	p.ticking = steps != nil && (steps.Playing() || steps.Moving())
	if !p.ticking {
		return
	}
	index, playing, moving := steps.Index(), steps.Playing(), steps.Moving()
	err := steps.Advance(time.Since(p.lastTick))
	p.lastTick = time.Now()
	if err != nil || steps.Index() != index || steps.Playing() != playing {
		p.moved(err)
	} else if moving {
		p.w.canvas.painter.repaint()
	}
	after(16*time.Millisecond, p.tick)
}
