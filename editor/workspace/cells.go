package workspace

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// CellSetter returns a function that puts typed text into cells of the document, or says why it cannot.
func (t *Tab) CellSetter(part netpadfmt.Part, rows []int32, name string) func(text string) {
	doc := t.doc
	numbering := doc.Numbering()
	return func(text string) {
		if doc.Numbering() == numbering { // or the rows are not those that the user was looking at
			t.setCells(part, rows, name, text)
		}
	}
}

func (t *Tab) setCells(part netpadfmt.Part, rows []int32, name, text string) {
	known, _ := drawn.Of(part).Find(name)
	channel := netpadfmt.Channel(name)
	wasOverdrawn := t.doc.ColumnOverdrawn(part, name)
	if err := t.doc.SetText(part, rows, name, text); err != nil {
		if known.Title != "" {
			name = strings.ToLower(known.Title)
		}
		t.notifyBriefly("The " + name + " was not changed: " + err.Error() + ".")
		t.ws.announce(editor.Looks)
		return
	}
	if !known.Channel || text == "" || part == editor.Groups || part == editor.Notes {
		return
	}
	if column := t.doc.Mapping(part, channel).Column; column != "" && column != name {
		const mapped = "The %s follows the column “%s”. Set it to (none) under Style to see yours."
		t.notifyBriefly(fmt.Sprintf(mapped, strings.ToLower(known.Title), column))
	} else if wasOverdrawn {
		t.explainOverdrawn()
	}
}

// SetMapping changes the document's style, and says what that did to a result that was drawn over it.
func (t *Tab) SetMapping(m netpadfmt.Mapping) {
	wasOverdrawn := t.doc.Overdrawn(m.Of, m.Show)
	t.doc.SetMapping(m)
	t.keepClearOfLegend()
	if wasOverdrawn && m.Column != "" {
		t.explainOverdrawn()
	}
}

func (t *Tab) explainOverdrawn() {
	if t.doc.HasProposals() {
		t.notifyBriefly("The proposals’ styling is drawn over yours until you clear the result.")
	} else {
		t.notifyBriefly("The result’s styling has made way for yours. Run Again brings it back.")
	}
}

// CaptionSetter is CellSetter for text that is typed on a vertex or an edge.
func (t *Tab) CaptionSetter(e draw.Element) func(text string) {
	doc := t.doc
	numbering := doc.Numbering()
	return func(text string) {
		if doc.Numbering() != numbering {
			return
		}
		column := doc.CaptionColumn(e, text)
		t.setCells(e.Part, []int32{int32(e.Index)}, column, text)
		if e.Part == netpadfmt.Edges && text != "" {
			t.explainEdgeCaption(e, column)
		}
	}
}

// explainEdgeCaption speaks up where an edge has both a label and a weight, of which only the label is drawn.
func (t *Tab) explainEdgeCaption(e draw.Element, typedInto string) {
	weights := t.doc.Table(e.Part).Column(drawn.Weight.Name)
	if _, shown := t.doc.Caption(e); shown != drawn.Label.Name || weights == nil || !weights.Has(e.Index) {
		return
	}
	weight := weights.At(e.Index).String()
	if typedInto == drawn.Label.Name {
		t.notifyBriefly("That is the edge’s label. Its weight is still " + weight + ".")
	} else {
		t.notifyBriefly("The edge’s weight is " + weight + ". Its label is drawn in place of it.")
	}
}
