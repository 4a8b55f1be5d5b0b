package workspace

import (
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Replay is a tab's open trace. It is drawn instead of the document, which it never changes.
type Replay struct {
	*player.Player
	numbering int        // of the document, which must still be the trace's graph
	theme     draw.Theme // in which it was last drawn
	roomyView draw.View  // see makeRoomForKey
	users     int        // the tab and any exports, which keep the recording open
}

func (r *Replay) release() {
	r.users--
	if r.users == 0 {
		_ = r.Close() // a temporary file that was only read
	}
}

// Replay returns the tab's open trace, or nil.
func (t *Tab) Replay() *Replay { return t.replay }

// openReplay shows a recording of the tab's graph: from the start, or where it stopped if the run failed.
func (t *Tab) openReplay(recording *trace.Recording) {
	t.dropReplay()
	steps, err := player.New(recording)
	if err == nil && recording.Stopped != "" {
		err = steps.Seek(steps.Len())
	}
	if err != nil {
		_ = recording.Close()
		t.ws.on.Failed("The steps cannot be shown", err)
		return
	}
	steps.SkipIdle = true
	t.replay = &Replay{Player: steps, numbering: t.doc.Numbering(), users: 1}
	toldInPane := t.script != nil && steps.Source != ""
	if recording.Stopped != "" && !toldInPane {
		t.Notify(Notice{Text: "The run stopped. " + words.Sentences(recording.Stopped)})
	} else if recording.Note != "" {
		t.Notify(Notice{Text: words.Sentences(recording.Note)})
	}
	t.ws.announce(Everything)
}

// CloseReplay goes back to the current tab's document.
func (w *Workspace) CloseReplay() {
	w.current.dropReplay()
	w.announce(Everything)
}

func (t *Tab) dropReplay() {
	closed := t.replay
	if closed == nil {
		return
	}
	t.replay = nil
	closed.release()
	if t.doc.View() == closed.roomyView {
		t.doc.Fit()
	}
}

// followReplay keeps the current tab's replay in step with its document.
func (w *Workspace) followReplay(change editor.Change) {
	t := w.current
	if t.replay != nil && t.replay.numbering != t.doc.Numbering() {
		t.dropReplay()
		t.Notify(Notice{Text: "The steps were closed, because they were of the graph before this edit.", Brief: true})
	}
	if t.replay != w.replay {
		w.switchReplay(t.replay)
		change = Everything
	}
	if t.replay == nil {
		return
	}
	theme := w.Theme()
	switch {
	case change&editor.Data&^editor.Positions != 0 || theme != t.replay.theme:
		t.replay.theme = theme
		t.replay.Follow(t.doc.Graph(), theme)
	case change&editor.Positions != 0:
		t.replay.Moved()
	}
	view, roomy := t.doc.View(), t.replay.roomyView
	if view != roomy && view.Origin == roomy.Origin && view.Zoom == roomy.Zoom {
		w.fitReplay() // the canvas has changed its size
	}
}

func (w *Workspace) switchReplay(next *Replay) {
	if w.replay != nil {
		w.replay.Pause()
		w.tool = w.usualTool
	}
	w.replay = next
	if next != nil {
		// With the Draw tool a stray click would add a vertex, which ends the replay.
		w.usualTool = w.tool
		w.tool = editor.MoveTool
	}
	wasWhole := next != nil && w.Doc().Scene().ShowsAll(w.Doc().View())
	w.Loop.Post(func() { w.makeRoomForKey(wasWhole) }) // once the player has taken its share of the window
}

// makeRoomForKey moves a graph that fills the canvas clear of the replay's key, and one that was whole
// in view clear of its diagram.
func (w *Workspace) makeRoomForKey(wasWhole bool) {
	doc := w.Doc()
	view := doc.View()
	if w.replay == nil {
		return
	}
	if view == doc.Scene().Fit(view.Width, view.Height) || wasWhole && !doc.Scene().ShowsAll(view) {
		w.fitReplay()
	}
}

func (w *Workspace) fitReplay() {
	view := w.Doc().View()
	w.replay.roomyView = w.replay.Fit(view.Width, view.Height)
	w.Doc().SetView(w.replay.roomyView)
}
