package diagram

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// blank is the label that shows nothing, since a vertex without one shows its id.
const blank = " "

// Place sets the label against the point of a box that lies across and down from its centre, each by −1, 0 or 1
// half sides. It is within the box or outside.
func (l *Label) Place(box plane.Box, across, down float64, outside bool) {
	const gap = 4
	width, height := look.TextSize(l.Text, l.Size)
	if outside {
		l.Offset = drawn.Point{X: across * ((box.Width+width)/2 + gap), Y: down * ((box.Height+height)/2 + gap)}
	} else {
		l.Offset = drawn.Point{X: across * max((box.Width-width)/2-gap, 0), Y: down * max((box.Height-height)/2-gap, 0)}
	}
}

// Side returns the label_side that is nearest to where the label lies on a box.
func (l *Label) Side(box plane.Box) string {
	const farFromMiddle = 45 // as the heading of a large box is, which would else lie under what the box holds
	across, down := math.Abs(l.Offset.X)-box.Width/2, math.Abs(l.Offset.Y)-box.Height/2
	switch vertical := down > 0 || across <= 0 && math.Abs(l.Offset.Y) > farFromMiddle; {
	case vertical && l.Offset.Y < 0:
		return "above"
	case vertical:
		return "below"
	case across <= 0:
		return "inside"
	case l.Offset.X < 0:
		return "left"
	}
	return "right"
}

// shown returns the labels that have a text, hidden or not as asked.
func shown(labels []Label, hidden bool) []Label {
	return slices.DeleteFunc(slices.Clone(labels), func(l Label) bool {
		return l.Hidden != hidden || strings.TrimSpace(l.Text) == ""
	})
}

// joined returns one label in the look of the first, with the lines of all from the top down.
func joined(labels []Label) Label {
	if len(labels) == 0 {
		return Label{}
	}
	whole := labels[0]
	slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(a.Offset.Y, b.Offset.Y) })
	lines := make([]string, len(labels))
	for i, l := range labels {
		lines[i] = l.Text
	}
	whole.Text = strings.Join(lines, "\n")
	return whole
}

// caption joins the labels that lie where the first does, and returns the others apart.
func (n *Node) caption() (main Label, further []Label) {
	var together []Label
	for _, l := range shown(n.Labels, false) {
		if len(together) == 0 || !n.Placed || !n.beside(l) && !n.beside(together[0]) ||
			l.Side(n.Box) == together[0].Side(n.Box) {
			together = append(together, l)
		} else {
			further = append(further, l)
		}
	}
	if len(together) > 1 && !n.beside(together[0]) {
		together[0].Offset.X = 0
		main = joined(together)
		main.Offset = drawn.Point{}
		return main, further
	}
	return joined(together), further
}

func (n *Node) beside(l Label) bool { return !n.Holds(plane.Sum(n.Centre, l.Offset)) }

// notes returns labels of the node as free text.
func (n *Node) notes(labels []Label) (notes []drawn.Note) {
	for _, l := range labels {
		at := tidy(plane.Sum(n.Centre, l.Offset))
		note := drawn.Note{Text: l.Text, X: at.X, Y: at.Y, Size: max(l.Size, 0), Color: unlessBlack(l.Color)}
		if l.Wraps {
			note.Width = max(n.Width, 0)
		}
		if !math.IsInf(at.X, 0) && !math.IsInf(at.Y, 0) {
			notes = append(notes, note)
		}
	}
	return notes
}

// unlessBlack leaves the usual ink to the theme.
func unlessBlack(color string) string {
	if color == "#000000" {
		return ""
	}
	return color
}
