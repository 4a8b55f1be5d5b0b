package draw

import (
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// CaptionHeight is the height, in logical units, of the strip that an Overlay's Caption covers.
const CaptionHeight = 76

func (f *frame) paintCaption(c paint.Canvas) {
	if f.overlay.Caption == "" {
		return
	}
	const inset, lineHeight = 16, 19
	top := f.view.Height - CaptionHeight
	c.Box(&paint.Box{Rect: Rect{Min: pt(0, top), Max: pt(f.view.Width, f.view.Height)}, Fill: f.theme.card})
	c.Box(&paint.Box{Rect: Rect{Min: pt(0, top), Max: pt(f.view.Width, top+1)}, Fill: f.theme.rule})
	text := paint.Text{At: pt(inset, top+lineHeight), Align: paint.Start, Color: f.theme.Text}
	write := func(paragraph string, font typeface.Font, most int) {
		for _, line := range wrap(paragraph, font, f.view.Width-2*inset, most) {
			text.Text, text.Font = line, font
			c.Text(&text)
			text.At.Y += lineHeight
		}
	}
	if heading, body, headed := strings.Cut(f.overlay.Caption, "\n"); headed {
		write(heading, typeface.Font{Size: 14, Bold: true}, 1)
		write(body, typeface.Font{Size: 13}, 2)
	} else {
		write(heading, typeface.Font{Size: 13}, 3)
	}
}
