package editor

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Copy returns the selection as the text of a .netpad file.
func (d *Document) Copy() (string, error) {
	var text strings.Builder
	_, err := netpadfmt.Write(&text, d.copied(), "netpad")
	return text.String(), err
}

// copied returns the selection with the groups that lie wholly in it.
func (d *Document) copied() *netpadfmt.File {
	part, vertices := d.selectedPart()
	whole := forestOf(d.file).whole(vertices)
	keepGroups(part, func(g int32) bool { return whole[g] })
	if len(d.selection.backdrop) == 0 {
		part.Drawing.Backdrop = nil
	}
	return &netpadfmt.File{Graph: part.Graph, Drawing: part.Drawing}
}

// Cut deletes the selection, once the caller has copied it.
func (d *Document) Cut() { d.deleteAs("Cut") }

// ParseClipboard reads text in any format, such as an edge list, as a graph with positions.
func ParseClipboard(ctx context.Context, text string) (*graph.Graph, error) {
	f, err := ParseClipboardAs(ctx, text, false)
	if err != nil {
		return nil, err
	}
	return f.Graph, nil
}

// ParseClipboardAs is ParseClipboard for a document that may be directed, and keeps the drawing too.
// A plain list of edges does not say whether it is directed, so it is taken to be the same.
func ParseClipboardAs(ctx context.Context, text string, directed bool) (*netpadfmt.File, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the clipboard is empty; copy part of a graph, or the text of an edge list")
	}
	f, details, err := netpadfmt.Read(strings.NewReader(text), "the clipboard", netpadfmt.ReadOptions{})
	if err != nil {
		return nil, err
	}
	if plainList := details.Table || details.Format == "edgelist"; directed && plainList && !f.Graph.Directed {
		f.Graph.SetDirected(true)
	}
	return f, place(ctx, f, nil)
}

// Paste adds a graph that has positions, centred on a point, and selects it.
func (d *Document) Paste(part *graph.Graph, at draw.Point) {
	d.PasteFile(&netpadfmt.File{Graph: part.Clone(), Drawing: drawn.Drawing{Math: d.file.Drawing.Math}}, at)
}

// PasteFile is Paste for a graph with its groups, notes and backdrop. It keeps part.
func (d *Document) PasteFile(part *netpadfmt.File, at draw.Point) {
	x, y, _ := part.Graph.Positions()
	x, y = slices.Clone(x), slices.Clone(y)
	for _, note := range part.Drawing.Notes {
		x, y = append(x, note.X), append(y, note.Y)
	}
	switch {
	case len(x) > 0:
		d.merge("Paste", part, at.Sub(boundsOf(x, y).Centre()), d.groupAt(at))
	case part.Drawing.Backdrop != nil:
		d.merge("Paste", part, draw.Point{}, drawn.NoGroup)
	}
}

// Duplicate adds a copy of the selection beside it, and selects the copy.
func (d *Document) Duplicate() {
	part := d.copied()
	part.Drawing.Backdrop = nil
	if part.Graph.NumVertices()+len(part.Drawing.Notes) == 0 {
		return
	}
	f := forestOf(d.file)
	into := f.round(f.piecesOf(withEnds(d.Graph(), d.selection.Vertices, d.selection.Edges)))
	step := 2 * d.GridSpacing()
	d.merge("Duplicate", part, draw.Point{X: step, Y: step}, into)
}
