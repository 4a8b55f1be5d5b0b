package paint

import "slices"

// Recording is a Canvas that keeps a picture, to paint it again.
type Recording struct {
	figures []func(Canvas)

	// SmallestFont is the size of the smallest text, or 0 if there is none.
	SmallestFont float64
}

// Replay paints what was recorded.
func (r *Recording) Replay(c Canvas) {
	for _, figure := range r.figures {
		figure(c)
	}
}

func record[T Stroke | Node | Box | Text | Area | Image](r *Recording, paint func(Canvas, *T), figure T) {
	r.figures = append(r.figures, func(c Canvas) { paint(c, &figure) })
}

// Stroke implements Canvas.
func (r *Recording) Stroke(s *Stroke) {
	kept := *s
	kept.Before = slices.Clone(s.Before)
	record(r, Canvas.Stroke, kept)
}

// Node implements Canvas.
func (r *Recording) Node(n *Node) { record(r, Canvas.Node, *n) }

// Box implements Canvas.
func (r *Recording) Box(b *Box) { record(r, Canvas.Box, *b) }

// Text implements Canvas.
func (r *Recording) Text(t *Text) {
	if r.SmallestFont == 0 || t.Font.Size < r.SmallestFont {
		r.SmallestFont = t.Font.Size
	}
	record(r, Canvas.Text, *t)
}

// Area implements Canvas.
func (r *Recording) Area(a *Area) {
	kept := *a
	kept.Points = slices.Clone(a.Points)
	record(r, Canvas.Area, kept)
}

// Image implements Canvas.
func (r *Recording) Image(i *Image) { record(r, Canvas.Image, *i) }

// Parts implements Canvas.
func (r *Recording) Parts(n int, body func(int, Canvas)) { InTurn(r, n, body) }
