package player

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Formats lists the formats in which steps are exported.
func Formats() []netpadfmt.Format {
	return []netpadfmt.Format{
		{Name: "gif", Title: "Animated GIF", Extensions: []string{".gif"}, Writable: true},
		{Name: "pdf", Title: "PDF with a page for each step", Extensions: []string{".pdf"}, Writable: true},
	}
}

// Film holds the choices for an export. The zero value gives the defaults.
type Film struct {
	// Graph gives the positions; see [Player.Follow]. The default is the recording's own graph.
	Graph *graph.Graph
	Theme *draw.Theme // nil is Light
	Scale float64     // of a GIF; the default is 1

	// SkipIdle leaves out the steps in which nothing changed.
	SkipIdle bool

	// Progress, if set, hears how much is done, from 0 to 1.
	Progress func(fraction float64)
}

// The size of a picture, in logical units.
const (
	filmWidth  = 800
	filmHeight = 540
	// A trace with diagrams has them under the graph, in a taller picture.
	diagramHeight  = 210
	tallFilmHeight = 660
)

// Limits that keep an export to a size that can be shown.
const (
	maxGIFSteps  = 300
	maxGIFScale  = 3
	maxPDFShapes = 3_000_000
	maxPDFPages  = 1000
)

// Export writes the steps of a recording, with captions, in one of the [Formats].
// Past a limit it keeps evenly spaced steps, and warns.
func Export(
	ctx context.Context, w io.Writer, r *trace.Recording, format string, film Film,
) (warnings []string, err error) {
	p, err := New(r)
	if err != nil {
		return nil, err
	}
	p.Follow(cmp.Or(film.Graph, r.File.Graph), *cmp.Or(film.Theme, &draw.Light))
	p.SkipIdle = film.SkipIdle
	e := exporter{Player: p, ctx: ctx, progress: film.Progress, view: p.filmView()}
	for step := range p.Len() {
		if !p.Skips(step) {
			e.steps = append(e.steps, step)
		}
	}
	switch scale := cmp.Or(film.Scale, 1); {
	case format == "gif" && !(scale >= 0.25 && scale <= maxGIFScale):
		return nil, fmt.Errorf("a GIF cannot have the scale %g; give a number from 0.25 to %d", scale, maxGIFScale)
	case format == "gif":
		e.count = min(len(e.steps), maxGIFSteps)
		err = e.writeGIF(w, scale)
	case format == "pdf":
		shapes := 2*r.File.Graph.NumVertices() + r.File.Graph.NumEdges() + 1
		e.count = min(len(e.steps), maxPDFPages, max(2, maxPDFShapes/shapes))
		warnings, err = e.writePDF(w)
	default:
		return nil, fmt.Errorf("steps cannot be written as %s; use gif or pdf", format)
	}
	if e.count < len(e.steps) {
		shown := words.Number(e.count)
		all := words.Count(p.Len(), "step")
		warnings = append(warnings, fmt.Sprintf("the run is long, so only %s of its %s are shown", shown, all))
	}
	return warnings, err
}

// filmView returns the whole picture, with the graph clear of the caption and of any diagram.
func (p *Player) filmView() draw.View {
	height, below := float64(filmHeight), float64(draw.CaptionHeight)
	if p.HasDiagrams() {
		height, below = tallFilmHeight, below+diagramHeight
	}
	view := p.Fit(filmWidth, height-below)
	view.Height = height
	return view
}

type exporter struct {
	*Player
	ctx      context.Context
	progress func(float64)
	view     draw.View
	steps    []int // that are not skipped
	count    int   // of those to show
}

// visit goes to each step that is shown, the first and the last among them.
func (e *exporter) visit(each func() bool) error {
	for i := range e.count {
		if err := e.ctx.Err(); err != nil {
			return err
		}
		step := e.steps[i*(len(e.steps)-1)/max(e.count-1, 1)]
		if err := e.Seek(step); err != nil {
			return err
		}
		if e.progress != nil {
			e.progress(float64(i) / float64(e.count))
		}
		if !each() {
			break
		}
	}
	return e.ctx.Err() // the last frame may have been cut short
}

func (e *exporter) slide() draw.Slide {
	caption := fmt.Sprintf("%s\n%s (step %d of %d). %s", e.step.Line, e.Where(e.index), e.index+1, e.Len(), e.Says())
	overlay := e.Overlay(draw.Overlay{Caption: caption}, e.view)
	if e.HasDiagrams() {
		overlay.Diagram = &e.Diagram(filmWidth, diagramHeight, overlay).Diagram
	}
	return draw.Slide{Scene: e.Scene(), View: e.view, Overlay: overlay}
}

func (e *exporter) writePDF(w io.Writer) (warnings []string, err error) {
	var stopped error
	warnings, err = draw.ExportSlides(w, e.Title, func(yield func(draw.Slide) bool) {
		stopped = e.visit(func() bool { return yield(e.slide()) })
	})
	return warnings, cmp.Or(stopped, err)
}
