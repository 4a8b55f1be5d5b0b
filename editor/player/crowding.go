package player

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/words"
)

// crowding keeps lines and arrows from blotting a large graph out, by drawing only a sample of them.
// The sample goes by where each starts, so it stays the same from step to step.
type crowding struct {
	strokes int     // in view, sampled or not
	length  float64 // of those, in graph units
	skip    uint64  // one less than a power of two: how many are left out for each one drawn
}

func isStroke(m draw.Mark) bool { return m.Kind == draw.Line || m.Kind == draw.Arrow }

func (c *crowding) skips(m draw.Mark) bool {
	hash := (math.Float64bits(m.From.X)*0x9e3779b97f4a7c15>>7 ^ math.Float64bits(m.From.Y)) * 0xd6e8feb86659fd93
	return isStroke(m) && (hash^hash>>32)*0x9e3779b97f4a7c15>>40&c.skip != 0
}

// The counts of strokes between which the sample's size is chosen.
const fewStrokes, manyStrokes = 300, 8000

// stroke adds a line or arrow, unless it is out of view or outside the sample.
func (s *sketch) stroke(m draw.Mark) {
	enter, leave, visible := s.window.Clip(m.From, m.To)
	if !visible && s.strokes > fewStrokes { // a bow may reach into view, which matters only where there are few
		return
	}
	s.strokes++
	s.length += max(0, leave-enter) * m.To.Sub(m.From).Length()
	if uint64(s.strokes) > manyStrokes*(s.skip+1) {
		s.halve()
	}
	if !s.skips(m) {
		s.marks = append(s.marks, m)
	}
}

func (s *sketch) halve() {
	s.skip = 2*s.skip + 1
	s.marks = slices.DeleteFunc(s.marks, s.skips)
}

// thin settles the size of the sample, and owns up to it in the key.
func (s *sketch) thin(shown draw.View) {
	const comfortable = 0.12 // length in a square unit of the screen
	bounds := s.scene.Bounds()
	area := min(shown.Width, bounds.Width()*shown.Zoom+100) * min(shown.Height, bounds.Height()*shown.Zoom+100)
	excess := min(s.length*shown.Zoom/area/comfortable, float64(s.strokes)/fewStrokes)
	for excess >= 2*float64(s.skip+1) {
		s.halve()
	}
	if s.skip > 0 {
		s.explain(draw.Mark{Kind: draw.Line}, "1 line in "+words.Number(int(s.skip+1))+" is drawn; zoom in for more")
	}
}
