package workspace

import (
	"context"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
)

// settleTime is how often a settling drawing moves. Each move costs time linear in the graph.
const settleTime = 400 * time.Millisecond

// settlingRun lays a sketched document out in the background, and moves its vertices now and then.
type settlingRun struct {
	*editor.Settling
	tab    *Tab
	task   *task
	latest atomic.Pointer[settlingFrame] // not yet shown
}

type settlingFrame struct {
	x, y []float64
	last bool
}

// Settling reports whether the tab's first drawing is on the move. It rests in What If, and while the user types.
func (t *Tab) Settling() bool {
	typing := t.ws.on.Typing
	return t.settling != nil && t.whatIf == nil && (typing == nil || !typing())
}

// settle starts to finish the document's layout, if it has only a sketch.
func (t *Tab) settle() {
	settling := t.doc.TakeSettling()
	if settling == nil {
		return
	}
	r := &settlingRun{Settling: settling, tab: t}
	t.settling = r
	r.task = t.ws.Tasks.start("Laying out "+t.name(), r.work)
	r.task.onEnd(func() {
		if r.task.cancelled {
			t.interruptSettling()
		}
	})
	r.task.onError = func(err error) {
		t.stopSettling()
		t.ws.on.Failed(r.task.title+" failed", err)
	}
	t.ws.Loop.After(settleTime, r.tick)
}

func (r *settlingRun) work(ctx context.Context, progress external.Progress) (func(), error) {
	const framesPerCollection = 3
	frames := 0
	x, y, err := r.Run(ctx, func(x, y []float64, fraction float64) {
		progress(fraction, "")
		r.latest.Store(&settlingFrame{x: x, y: y})
		if frames%framesPerCollection == 0 {
			runtime.GC() // or the frames' garbage would double a heap that holds both the graph and its layout
		}
		frames++
	})
	return func() {
		r.latest.Store(&settlingFrame{x: x, y: y, last: true})
		r.show()
	}, err
}

func (r *settlingRun) tick() {
	r.show()
	if r.tab.settling == r {
		r.tab.ws.Loop.After(settleTime, r.tick)
	}
}

// show moves to the latest frame, if there is one. Nothing moves under a held button.
func (r *settlingRun) show() {
	t := r.tab
	if t.settling != r || r.task.cancelled || !t.Settling() || t.pointer.Held() {
		return
	}
	frame := r.latest.Swap(nil)
	if frame == nil {
		return
	}
	if frame.last {
		t.settling = nil
	}
	r.MoveTo(frame.x, frame.y)
}

// stopSettling leaves the drawing as it is.
func (t *Tab) stopSettling() {
	if t.settling == nil {
		return
	}
	t.settling.task.abandon()
	t.settling = nil
	if t.isCurrent() {
		t.ws.announce(editor.Viewed) // to have it drawn in full
	}
}

// interruptSettling is stopSettling for a user who may still want the layout.
func (t *Tab) interruptSettling() {
	if t.settling != nil {
		t.stopSettling()
		t.Notify(Notice{Text: "The drawing has stopped settling. Force, in the Layout menu, finishes it.", Brief: true})
	}
}
