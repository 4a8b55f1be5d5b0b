package extent

import (
	"math"

	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
)

// BoxLabel is a label as it is set in a box.
type BoxLabel struct {
	typeface.Block
	Font typeface.Font
	Fits bool
}

// InBox sets a text as it is if that fits, or else wrapped, or else, if it may shrink, smaller.
// If none of those fits, it sticks out as little as it can.
func InBox(text string, font typeface.Font, mayShrink bool, shape string, box Size) BoxLabel {
	room := TextRoom(shape, box)
	round := shape == "" || shape == "circle" || shape == "ellipse"
	slack := 1.08 // other tools' fonts are a little narrower
	if round {
		slack = 1
	}
	excess := func(b typeface.Block) float64 {
		if round {
			return math.Hypot(b.Width/box.Width, 0.85*b.Height/box.Height)
		}
		return max(b.Width/room.Width, 0.9*b.Height/room.Height)
	}
	set := func(font typeface.Font) BoxLabel {
		block := font.Block(text, 0)
		if excess(block) > 1 {
			wrapped := font.Block(text, max(room.Width-font.Size*room.Height/box.Height*0.8, room.Width/2))
			if excess(wrapped) < excess(block) && (excess(block) > slack || excess(wrapped) <= 1) {
				block = wrapped
			}
		}
		return BoxLabel{block, font, excess(block) <= slack}
	}
	label := set(font)
	for step := 0; step < 3 && !label.Fits && mayShrink; step++ {
		font.Size *= 0.9
		if smaller := set(font); smaller.Fits {
			return smaller
		}
	}
	return label
}

// Overflow returns the size of a label that does not fit in its vertex's box, and the side on which it then lies,
// which is inside or below. For any other vertex it returns nothing.
func (s *Sizes) Overflow(v int) (size Size, side string) {
	side = at(s.side, v).String()
	if !s.Boxed(v) || s.fitted(v) || side != "" && side != "inside" {
		return Size{}, ""
	}
	font := s.font(s.fontSize, v)
	label := InBox(s.text(v), font, length(s.fontSize, v, drawn.LabelSize) == 0, s.shapeOf(v), s.Vertex(v))
	switch {
	case label.Fits:
		return Size{}, ""
	case side == "inside" || s.shapeOf(v) == "none":
		return Size{label.Width, label.Height}, "inside"
	}
	block := font.Block(s.text(v), 0)
	return Size{block.Width, block.Height}, "below"
}
