package draw

import (
	"context"
	"image"
	"image/color"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/raster"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// Diagram is a picture of boxes and arrows that goes with a scene, such as an array or a forest.
// It is measured in logical units from its own top left.
type Diagram struct {
	Width, Height float64
	Links         []Link // under the tiles, unless they say otherwise
	Tiles         []Tile
}

// Tile is a box with a line of text, which is cut to fit. Without a Fill or a Rim it is only the text.
type Tile struct {
	Rect
	Corner    float64
	Fill, Rim color.NRGBA

	Text         string
	Size         float64
	Ink          color.NRGBA // unset, it is one that shows on the Fill
	Bold, AtLeft bool
	AtRight      bool
}

// Link is an arrow.
type Link struct {
	From, To    Point
	Color       color.NRGBA
	Width, Head float64
	Drop        float64 // how far it tends straight down as it leaves and arrives
	Bow         float64 // or else how far its middle lies to the right
	Over        bool    // the tiles
}

// Render paints the diagram over the whole of dst.
func (d *Diagram) Render(dst *image.RGBA, t Theme) {
	if d.Width > 0 {
		scale := float64(dst.Rect.Dx()) / d.Width
		picture := func(c paint.Canvas) { d.paint(c, &t, Point{}) }
		raster.Paint(context.Background(), dst, Point{}, scale, t.Background, picture)
	}
}

// paintDiagram puts the overlay's diagram along the bottom, above any caption.
func (f *frame) paintDiagram(c paint.Canvas) {
	d := f.overlay.Diagram
	if d == nil {
		return
	}
	corner := pt(0, f.view.Height-d.Height)
	if f.overlay.Caption != "" {
		corner.Y -= CaptionHeight
	}
	c.Box(&paint.Box{Rect: Rect{Max: pt(f.view.Width, d.Height)}.Moved(corner), Fill: f.theme.Background})
	c.Box(&paint.Box{Rect: Rect{Max: pt(f.view.Width, 1)}.Moved(corner), Fill: f.theme.rule})
	d.paint(c, &f.theme, corner)
}

func (d *Diagram) paint(c paint.Canvas, t *Theme, corner Point) {
	links := func(over bool) {
		for _, l := range d.Links {
			if l.Over == over {
				c.Stroke(&paint.Stroke{Curve: l.curve(corner), Color: l.Color, Width: l.Width, Head: l.Head})
			}
		}
	}
	links(false)
	for _, tile := range d.Tiles {
		tile.Rect = tile.Moved(corner)
		tile.paint(c, t)
	}
	links(true)
}

func (l Link) curve(corner Point) paint.Curve {
	from, to := l.From.Add(corner), l.To.Add(corner)
	if l.Drop == 0 || from.X == to.X {
		return paint.Bow(from, to, l.Bow)
	}
	return paint.Curve{From: from, To: to, C1: from.Add(pt(0, l.Drop/2)), C2: to.Sub(pt(0, l.Drop)), Bent: true}
}

func (tile Tile) paint(c paint.Canvas, t *Theme) {
	if tile.Fill.A > 0 || tile.Rim.A > 0 {
		c.Box(&paint.Box{Rect: tile.Rect, Corner: tile.Corner, Fill: tile.Fill, Rim: tile.Rim})
	}
	text := paint.Text{At: tile.Centre(), Font: typeface.Font{Size: tile.Size, Bold: tile.Bold}, Color: tile.Ink}
	if text.Color.A == 0 {
		text.Color = t.inkOn(tile.Fill)
	}
	if tile.AtLeft {
		text.At.X, text.Align = tile.Min.X, paint.Start
	} else if tile.AtRight {
		text.At.X, text.Align = tile.Max.X, paint.End
	}
	text.Text = fitted(oneLine(tile.Text, 120), text.Font, tile.Width()-1)
	if text.Text != "" {
		c.Text(&text)
	}
}

// fitted cuts text to a width, and marks the cut with a full stop, which takes less room than an ellipsis.
func fitted(text string, font typeface.Font, width float64) string {
	for runes := []rune(text); font.Width(text) > width; text = string(runes) + "." {
		if len(runes) <= 1 {
			return ""
		}
		runes = runes[:len(runes)-1]
	}
	return text
}

// Selection returns the colour of what is selected.
func (t *Theme) Selection() color.NRGBA { return t.accent }
