package workspace

import (
	"context"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/netpadfmt"
)

// ReplaceGraph replaces the tab's graph by one derived from it, as one undo step.
func (t *Tab) ReplaceGraph(name string, derive func(*netpadfmt.File) (*netpadfmt.File, error)) {
	from := t.doc.Snapshot()
	t.startWork(name, func(context.Context, external.Progress) (func(), error) {
		result, err := derive(from.File)
		return func() {
			if err := t.doc.Replace(name, from, result); err != nil {
				t.openOvertaken(name, result)
			}
		}, err
	})
}

// Paste adds the graph that text describes, around a point.
func (t *Tab) Paste(text string, at draw.Point) {
	doc := t.doc
	directed := doc.Graph().Directed
	t.ws.Tasks.start("Pasting", func(ctx context.Context, _ external.Progress) (func(), error) {
		part, err := editor.ParseClipboardAs(ctx, text, directed)
		return func() {
			wasEmpty := doc.Blank()
			t.changeDirections(func() { doc.PasteFile(part, at) })
			if wasEmpty {
				doc.Fit()
			}
		}, err
	})
}

// AddBackdrop puts an image or a map behind the graph, as one undo step. An image is left selected, to be placed.
func (t *Tab) AddBackdrop(path string) {
	const name = "Add backdrop"
	doc, from := t.doc, t.doc.Snapshot()
	t.ws.Tasks.start("Adding the backdrop", func(ctx context.Context, _ external.Progress) (func(), error) {
		warnings, err := editor.AddBackdrop(ctx, from.File, path)
		return func() {
			if err := doc.Replace(name, from, from.File); err != nil {
				t.Notify(Notice{Text: "The backdrop was not added, because the graph was edited meanwhile."})
				return
			}
			doc.Fit()
			if from.File.Drawing.Backdrop.Image != "" {
				doc.SelectRows(editor.Backdrop, 0)
			}
			if len(warnings) > 0 {
				t.Notify(Notice{Text: editor.Sentence(strings.Join(warnings, "; ")) + "."})
			}
		}, err
	})
}

// GroupBy makes the groups from a column, or says why it cannot. It offers a layout if their boxes overlap.
func (t *Tab) GroupBy(m netpadfmt.Mapping) {
	before := t.notice
	if err := t.doc.GroupBy(m); err != nil {
		t.notifyBriefly("No groups were made: " + err.Error() + ".")
		return
	}
	if t.groupsOverlap() {
		text := "The groups overlap where the vertices lie."
		if t.notice.Text != before.Text {
			text = t.notice.Text + " " + text
		}
		layOut := func() { t.LayOut(layout.All()[0], nil, false) }
		t.Notify(Notice{Text: text, Offer: &Choice{"Lay Out by Group", layOut}})
	}
}

// groupsOverlap is for groups that do not nest.
func (t *Tab) groupsOverlap() bool {
	var boxes []draw.Rect
	for g := range t.doc.File().Drawing.Groups {
		box, shown := t.doc.Scene().Place(draw.View{Zoom: 1}, pick.Target{Kind: pick.Group, Index: g})
		if !shown {
			continue
		}
		if slices.ContainsFunc(boxes, box.Overlaps) {
			return true
		}
		boxes = append(boxes, box)
	}
	return false
}

// Reveal brings the one selected element into view, zooming in where it would not stand out.
func (t *Tab) Reveal(e draw.Element) {
	const legibleVertices = 2000
	switch {
	case t.doc.Graph().NumVertices() > legibleVertices:
		t.doc.ZoomToSelection()
	case e.Part == netpadfmt.Vertices:
		t.doc.Reveal(e)
	}
	if e.Part == netpadfmt.Edges {
		t.doc.RevealEdge(e.Index)
	}
}

func (t *Tab) keepClearOfLegend() {
	if !t.ws.settings.HideLegend {
		t.doc.KeepClearOfLegend()
	}
}

// Arrow answers an arrow key. It nudges the selection, by a whole square of the grid if far or snapping.
// With nothing selected that can move, it pans.
func (t *Tab) Arrow(direction draw.Point, far bool) {
	const panStep, nudgesPerSquare = 60, 10
	if parts := t.doc.Selection().Parts(); len(parts) == 0 || len(parts) == 1 && parts[0] == netpadfmt.Edges {
		t.doc.Pan(-panStep*direction.X, -panStep*direction.Y)
		return
	}
	step := t.doc.GridSpacing()
	if !far && !t.ws.settings.Snap {
		step /= nudgesPerSquare
	}
	t.doc.Nudge(step*direction.X, step*direction.Y)
}
