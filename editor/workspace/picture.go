package workspace

import (
	"context"
	"image"
	"io"
	"strings"
	"sync"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Scope is how much of a graph a picture shows.
type Scope int

// The scopes.
const (
	WholeGraph Scope = iota
	InView
	Selected
)

// Picture is a tab's graph, view and selection at one moment, from which figures are made.
type Picture struct {
	tab       *Tab
	file      *netpadfmt.File
	view      draw.Rect
	selection draw.Part

	previewing *task
	turn       sync.Mutex // held by the preview that is being made, so that abandoned ones do not pile up
}

// Picture takes the tab's graph as it is now.
func (t *Tab) Picture() *Picture {
	view, selection := t.doc.View(), t.doc.Selection()
	return &Picture{
		tab:       t,
		file:      t.doc.Snapshot().File,
		view:      draw.Rect{Min: view.Origin, Max: view.ToGraph(draw.Point{X: view.Width, Y: view.Height})},
		selection: draw.Part{Vertices: selection.Vertices, Edges: selection.Edges},
	}
}

// Scoped returns a figure that shows only so much of the graph.
func (p *Picture) Scoped(figure draw.Figure, scope Scope) draw.Figure {
	switch scope {
	case InView:
		figure.View = p.view
	case Selected:
		figure.Only = &p.selection
	}
	return figure
}

// Preview makes a small image of a figure in the background, in place of any that is still being made.
func (p *Picture) Preview(figure draw.Figure, within image.Point, done func(draw.Preview, error)) {
	p.StopPreview()
	work := func(ctx context.Context, _ external.Progress) (func(), error) {
		p.turn.Lock()
		defer p.turn.Unlock()
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		preview, err := draw.NewPreview(ctx, p.file, figure, within)
		return func() { done(preview, nil) }, err
	}
	p.previewing = p.tab.ws.Tasks.start("Drawing the preview", work)
	p.previewing.onError = func(err error) { done(draw.Preview{}, err) }
}

// StopPreview abandons the preview that is being made, if there is one.
func (p *Picture) StopPreview() { p.previewing.abandon() }

// Export writes a figure to a file.
func (p *Picture) Export(path string, format netpadfmt.Format, figure draw.Figure) {
	p.tab.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
		return draw.Export(out, p.file, format.Name, figure)
	})
}

// Copy hands a clipboard the text of a figure, as TikZ or else as SVG.
func (p *Picture) Copy(figure draw.Figure, asTikZ bool, clipboard func(string)) {
	format, title, subject := "svg", "SVG", "graph"
	if asTikZ {
		format, title = "tikz", "TikZ"
	}
	if figure.Only != nil {
		subject = "selection"
	} else if figure.View != (draw.Rect{}) {
		subject = "view"
	}
	p.tab.ws.Tasks.start("Copying the picture", func(context.Context, external.Progress) (func(), error) {
		var text strings.Builder
		warnings, err := draw.Export(&text, p.file, format, figure)
		said := "Copied a picture of the " + subject + " as " + title + ". " + words.Sentences(warnings...)
		return func() {
			clipboard(text.String())
			p.tab.Notify(Notice{Text: said, Brief: len(warnings) == 0})
		}, err
	})
}
