package workspace

import (
	"context"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/netpadfmt"
)

// loader makes a document on another goroutine.
type loader func(context.Context, external.Progress) (*editor.Document, error)

// Loading reports whether the tab is still waiting for its document.
func (t *Tab) Loading() bool { return t.loading != nil }

// AfterLoad puts something off until a loading tab has its document. It is dropped if another tab is current then.
func (t *Tab) AfterLoad(f func()) { t.afterLoad = append(t.afterLoad, f) }

// load opens a tab at once, fills it when its document is ready, and then calls loaded.
// If reading fails, the tab goes away.
func (w *Workspace) load(name string, read loader, loaded func(*Tab)) *Tab {
	previous := w.current
	t := w.addTab(editor.NewDocument(name))
	theme := w.Theme()
	t.loading = w.Tasks.start("Opening "+name, func(ctx context.Context, progress external.Progress) (func(), error) {
		doc, err := read(ctx, progress)
		if err != nil {
			return nil, err
		}
		doc.SetTheme(theme)
		doc.Scene().Bounds() // slow for a large graph, so it is built here
		return func() { t.fill(doc, loaded) }, nil
	})
	t.loading.onEnd(func() { w.Loop.Post(t.removeIfUnfilled) })
	if previous.isBlank() {
		previous.remove()
	}
	w.announce(Everything)
	return t
}

// removeIfUnfilled runs after a load's result has been used, so only a failed or cancelled load is still waiting.
func (t *Tab) removeIfUnfilled() {
	if t.Loading() {
		t.remove()
	}
}

func (t *Tab) fill(doc *editor.Document, loaded func(*Tab)) {
	waiting := t.afterLoad
	t.afterLoad = nil
	t.loading = nil
	t.adopt(doc)
	t.ws.autosave.schedule(t)
	t.ws.on.TitlesChanged()
	t.settle()
	loaded(t)
	if !t.isCurrent() {
		return
	}
	t.Show()
	for _, f := range waiting {
		f()
	}
}

// OpenMade opens a tab on a file that has no path, and that build makes on another goroutine.
// If precious, closing the tab asks first.
func (w *Workspace) OpenMade(name string, precious bool, build func() (*netpadfmt.File, error)) *Tab {
	read := func(ctx context.Context, progress external.Progress) (*editor.Document, error) {
		f, err := build()
		if err != nil {
			return nil, err
		}
		return editor.AdoptSketched(ctx, name, f, precious, progress)
	}
	return w.load(name, read, func(*Tab) {})
}
