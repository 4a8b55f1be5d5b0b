package editor

import "github.com/netpad-go/netpad/netpadfmt"

// step is one entry of the Undo or Redo menu item.
type step struct {
	name  string
	edit  edit
	state int // the state that applying the edit returns to

	movesAll bool // it lays the whole graph out
}

type history struct {
	undo, redo []step

	// live takes back the latest live result. It is no step of its own: it joins the step
	// before it when the next edit comes, and is dropped by undo and redo.
	live *step

	// state names the contents: equal states mean equal files.
	state, lastState, savedState int

	// open names a gesture whose further edits join the newest step.
	open string
}

func (h *history) newState() {
	h.lastState++
	h.state = h.lastState
}

// do applies the edits as one undo step and forgets what could have been redone.
func (d *Document) do(name string, edits ...edit) {
	d.record(step{name: name, edit: outdating{batch(edits)}}, "")
}

// doMore is do for a gesture: while the key stays the same, the edits join one step.
// They must touch only cells that the first of them touched.
func (d *Document) doMore(name, key string, edits ...edit) {
	h := &d.history
	if h.open != key {
		d.record(step{name: name, edit: outdating{batch(edits)}}, key)
		return
	}
	h.absorbLive()
	_, change := batch(edits).apply(d.file)
	h.newState()
	d.edited(change)
}

// amend adds edits of any kind to the step that a gesture has open.
func (d *Document) amend(key string, e edit) {
	h := &d.history
	if h.open != key {
		return
	}
	h.absorbLive()
	inverse, change := e.apply(d.file)
	newest := &h.undo[len(h.undo)-1]
	newest.edit = batch{inverse, newest.edit}
	h.newState()
	d.edited(change)
}

// absorbLive makes the latest live result a part of the newest step, if there is one.
func (h *history) absorbLive() {
	if last := len(h.undo) - 1; h.live != nil && last >= 0 {
		h.undo[last].edit = batch{h.live.edit, h.undo[last].edit}
		h.live = nil
	}
}

// dragGesture is the key of the step that the pointer makes.
const dragGesture = "drag"

// reshaping lists what a drag changes besides positions, notes and the backdrop: the sizes and label sides of
// vertices, and the bends of edges.
type reshaping struct{ vertices, edges []int32 }

// reshaper returns the function by which a drag edits, so that the scene follows quickly. The first time, it also
// makes the edits given here.
func (d *Document) reshaper(name string, what reshaping, first ...edit) func(later) {
	return func(e later) {
		if d.history.open != dragGesture {
			d.doMore(name, dragGesture, batch(first), e)
			return
		}
		d.reshaping = &what
		d.doMore(name, dragGesture, e)
	}
}

// record applies a step's edit and keeps the inverse for Undo. gesture is the key by which doMore may add to it.
func (d *Document) record(s step, gesture string) {
	h := &d.history
	inverse, change := s.edit.apply(d.file)
	s.edit = inverse
	s.state = h.state
	h.absorbLive()
	if h.live != nil {
		s.edit = batch{inverse, h.live.edit}
		s.state = h.live.state
	}
	h.undo = append(h.undo, s)
	h.redo = nil
	h.live = nil
	h.open = gesture
	h.newState()
	d.edited(change)
}

// recordLive applies a live result without adding a step.
func (d *Document) recordLive(e edit) {
	h := &d.history
	inverse, change := e.apply(d.file)
	if h.live == nil {
		h.live = &step{edit: inverse, state: h.state}
	} else {
		h.live.edit = batch{inverse, h.live.edit}
	}
	h.newState()
	d.edited(change)
}

// outdating applies its edit and, if that could change the last run's answer, marks the report so.
type outdating struct{ edit }

func (o outdating) apply(f *netpadfmt.File) (edit, Change) {
	inverse, change := o.edit.apply(f)
	if change&Content == 0 || f.Run == nil || f.Run.Outdated {
		return inverse, change
	}
	unmark, _ := headerEdit(f, markOutdated).apply(f)
	return batch{unmark, inverse}, change
}

func markOutdated(header *netpadfmt.File) {
	changeReport(header, func(report *netpadfmt.Report) { report.Outdated = true })
}

// CanUndo reports whether there is a step to take back.
func (d *Document) CanUndo() bool { return len(d.history.undo) > 0 }

// CanRedo reports whether there is a step to repeat.
func (d *Document) CanRedo() bool { return len(d.history.redo) > 0 }

// UndoName returns the name of the step that Undo would take back, or "".
func (d *Document) UndoName() string { return lastName(d.history.undo) }

// RedoName returns the name of the step that Redo would repeat, or "".
func (d *Document) RedoName() string { return lastName(d.history.redo) }

func lastName(steps []step) string {
	if len(steps) == 0 {
		return ""
	}
	return steps[len(steps)-1].name
}

// Undo takes back the newest step, if there is one.
func (d *Document) Undo() { d.travel(&d.history.undo, &d.history.redo) }

// Redo repeats the step that was last undone, if there is one.
func (d *Document) Redo() { d.travel(&d.history.redo, &d.history.undo) }

func (d *Document) travel(from, to *[]step) {
	if len(*from) == 0 {
		return
	}
	h := &d.history
	var liveChange Change
	if h.live != nil {
		_, liveChange = h.live.edit.apply(d.file)
		h.state = h.live.state
		h.live = nil
	}
	s := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	inverse, change := s.edit.apply(d.file)
	*to = append(*to, step{name: s.name, edit: inverse, state: h.state, movesAll: s.movesAll})
	h.state = s.state
	h.open = ""
	if len(h.undo) < d.lastStyle.steps {
		d.lastStyle = lastStyle{}
	}
	d.edited(change | liveChange)
	if s.movesAll {
		d.Fit()
	}
}

// abandon takes back the gesture with the given key, if it has edited, and leaves nothing to redo.
func (d *Document) abandon(key string) {
	if d.history.open == key {
		d.travel(&d.history.undo, &[]step{})
	}
}

// Modified reports whether there are unsaved changes.
func (d *Document) Modified() bool { return d.history.state != d.history.savedState }
