// Package paint defines the few figures from which every picture is made. The screen and each file
// format are a Canvas, so they cannot drift apart.
package paint

import (
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/bitmap"
)

// Canvas receives a picture from back to front, in logical units. It keeps none of the pointers.
type Canvas interface {
	Stroke(*Stroke)
	Node(*Node)
	Box(*Box)
	Text(*Text)
	Area(*Area)
	Image(*Image)

	// Parts has body paint parts 0 to n−1, which lie in that order but may be painted at the same time.
	Parts(n int, body func(part int, c Canvas))
}

// InTurn implements Canvas.Parts one part after another.
func InTurn(c Canvas, n int, body func(part int, c Canvas)) {
	for part := range n {
		body(part, c)
	}
}

// Dash is a line pattern.
type Dash uint8

// The patterns.
const (
	Solid Dash = iota
	Dashed
	Dotted
)

// Stroke is a line with round ends, and perhaps an arrowhead.
type Stroke struct {
	Curve
	Before Path // what leads up to the Curve, if the line has several pieces
	Color  color.NRGBA
	Width  float64
	Dash   Dash

	// Head is the length of the arrowhead, or 0. Its tip stops Gap short of the curve's end.
	Head, Gap float64

	// Edge, Source and Target are numbers from 1 if the stroke shows an edge, for formats that name things.
	Edge, Source, Target int32
	// Clipped says that the edge runs between the outlines of its ends, rather than their centres.
	Clipped bool
}

// Follow makes the stroke run along a path, which it keeps.
func (s *Stroke) Follow(p Path) { s.Before, s.Curve = p[:len(p)-1], p[len(p)-1] }

// Flatten visits straight pieces that stay within tolerance of the whole line.
func (s *Stroke) Flatten(tolerance float64, visit func(a, b Point)) {
	s.Before.Flatten(tolerance, visit)
	s.Curve.Flatten(tolerance, visit)
}

// Bounds returns a rectangle that holds the whole line, without its width.
func (s *Stroke) Bounds() Rect { return s.Curve.Bounds().Union(s.Before.Bounds()) }

// Shaft returns the whole line, less what its Head covers.
func (s *Stroke) Shaft() Path {
	last := s.Curve
	if s.Head > 0 {
		last, _ = s.Arrow()
	}
	return append(slices.Clip(s.Before), last)
}

// Pattern returns the lengths of a dash, without its round ends, and of the space after it.
func (s *Stroke) Pattern() (on, off float64) {
	w := max(s.Width, 1)
	if s.Dash == Dotted {
		return 0.01, 1.6*w + 1.5
	}
	return 2*w + 3, 2*w + 2.5
}

// Arrow splits the Curve of a stroke that has a Head into its shaft and the corners of the head.
func (s *Stroke) Arrow() (shaft Curve, head [4]Point) {
	tip := s.At(s.Approach(s.Gap))
	notch := s.Approach(s.Gap + 0.76*s.Head)
	back := s.At(notch).Sub(tip).Unit().Times(s.Head)
	wing := back.Right().Times(0.4)
	base := tip.Add(back)
	return s.Between(0, notch), [4]Point{tip, base.Add(wing), tip.Add(back.Times(0.76)), base.Sub(wing)}
}

// Box is a rectangle with rounded corners and, unless Rim is transparent, a rim of width 1.
type Box struct {
	Rect
	Corner    float64
	Fill, Rim color.NRGBA
	Edge      int32 // the number from 1 of the edge whose label lies on the box, or 0
}

// Area is a line through some points. If Closed, it returns to the first and is filled.
type Area struct {
	Points    []Point
	Closed    bool
	Fill, Rim color.NRGBA
	RimWidth  float64
}

// Image is a bitmap that can be decoded, stretched over a rectangle.
type Image struct {
	Rect
	Bitmap *bitmap.Bitmap
}

// Page is a picture with its paper.
type Page struct {
	Title      string
	Area       Rect
	Scale      float64 // the size of a logical unit, in pixels of 1/96 inch
	Density    float64 // how much of Scale is resolution rather than size, if the page has a size on paper
	Background color.NRGBA
	Elements   int // the vertices and edges in the picture
	Picture    func(Canvas)
	Crop       Rect         // outside which the Picture is cut off; the zero value for nowhere
	Legend     func(Canvas) // lies outside any Crop; may be nil
}

// Cropped reports whether the page has a Crop.
func (p *Page) Cropped() bool { return p.Crop != Rect{} }

// PaintLegend paints the legend, if there is one.
func (p *Page) PaintLegend(c Canvas) {
	if p.Legend != nil {
		p.Legend(c)
	}
}
