package typeface

import (
	"bytes"
	"fmt"
	"slices"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

// face is a font that can shape text. Only the holder of the settings' lock may use one.
type face struct {
	*font.Face
	shaper *harfbuzz.Font
	thin   bool
}

func newFace(parsed *font.Face) *face { return &face{Face: parsed, shaper: harfbuzz.NewFont(parsed)} }

func embeddedFace(file []byte) *face {
	parsed, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		panic("typeface: an embedded font is damaged: " + err.Error())
	}
	return newFace(parsed)
}

var textFaces = map[bool]func() *face{
	false: sync.OnceValue(func() *face { return embeddedFace(Font{}.TrueType()) }),
	true:  sync.OnceValue(func() *face { return embeddedFace(Font{Bold: true}.TrueType()) }),
}

func (f *face) has(r rune) bool {
	_, found := f.NominalGlyph(r)
	return found
}

// outline is empty for a glyph that is only a picture, as in a font of coloured emoji.
func (f *face) outline(id font.GID) []font.Segment {
	switch data := f.GlyphData(id).(type) {
	case font.GlyphOutline:
		return data.Segments
	case font.GlyphSVG:
		return data.Outline.Segments
	}
	return nil
}

// run is a stretch of a line with one level, script and face. A formula is a run with no face.
type run struct {
	start, end int
	level      uint8
	script     language.Script
	face       *face
}

func (r run) rightToLeft() bool { return r.level%2 == 1 }

func runsOf(text []rune, levels []uint8, formulas map[int]maths.Span, bold bool) (runs []run) {
	own := textFaces[bold]()
	region := regionOf(text)
	var last run
	for i, r := range text {
		next := run{start: i, end: i + 1, level: levels[i], script: language.LookupScript(r)}
		shared := next.script == language.Common || next.script == language.Inherited
		if shared && i > 0 {
			next.script = last.script
		}
		_, isFormula := formulas[i]
		invisible := unicode.In(r, unicode.Cf, unicode.Variation_Selector)
		switch {
		case isFormula:
		case last.face != nil && (invisible || unicode.IsMark(r) && last.face.has(r)):
			next.face = last.face
		case invisible || own.has(r):
			next.face = own
		case last.face != nil && next.script == last.script && last.face.has(r):
			next.face = last.face
		default:
			next.face = fallbackFor(r, bold, region)
		}
		if next.face != nil && next.face == last.face && next.level == last.level && next.script == last.script {
			runs[len(runs)-1].end++
		} else {
			runs = append(runs, next)
		}
		last = next
	}
	return runs
}

// shape sets a run of a line, whose other characters decide how its ends join.
func (r run) shape(text []rune, features []harfbuzz.Feature) (b box) {
	buffer := harfbuzz.NewBuffer()
	buffer.AddRunes(text, r.start, r.end-r.start)
	buffer.Props.Script = r.script
	buffer.Props.Direction = harfbuzz.LeftToRight
	if r.rightToLeft() {
		buffer.Props.Direction = harfbuzz.RightToLeft
	}
	buffer.Shape(r.face.shaper, features)

	starts := []int{r.end}
	for _, info := range buffer.Info {
		starts = append(starts, info.Cluster)
	}
	slices.Sort(starts)
	starts = slices.Compact(starts)
	for from, to := 0, 0; from < len(buffer.Info); from = to {
		start := buffer.Info[from].Cluster
		var glyphs []placement
		for ; to < len(buffer.Info) && buffer.Info[to].Cluster == start; to++ {
			at := buffer.Pos[to]
			glyphs = append(glyphs, placement{buffer.Info[to].Glyph, at.XOffset, at.YOffset, at.XAdvance})
		}
		i, _ := slices.BinarySearch(starts, start)
		characters := slices.Clone(text[start:starts[i+1]])
		if r.rightToLeft() {
			slices.Reverse(characters)
		}
		b.join(boxOf(r.face.cluster(glyphs, string(characters)), 1), 1)
	}
	return b
}

// placement is a glyph of a cluster, in the font's units.
type placement struct {
	id            font.GID
	x, y, advance harfbuzz.Position
}

type clusterKey struct {
	face         *face
	glyphs, text string
}

// clusters lets lines share their shapes, and so their masks. The settings' lock guards it.
var clusters = map[clusterKey]*Shape{}

// cluster joins the glyphs that stand for some characters into one shape.
func (f *face) cluster(glyphs []placement, text string) *Shape {
	key := clusterKey{f, fmt.Sprint(glyphs), text}
	if known := clusters[key]; known != nil {
		return known
	}
	s := &Shape{Text: text, thin: f.thin}
	em := float64(f.Upem())
	for _, g := range glyphs {
		s.Missing = s.Missing || g.id == 0
		for _, segment := range f.outline(g.id) {
			var at [3]Point
			for i, p := range segment.Args {
				at[i] = Point{s.Advance + (float64(g.x)+float64(p.X))/em, -(float64(g.y) + float64(p.Y)) / em}
			}
			s.add(int(segment.Op), at)
		}
		s.Advance += float64(g.advance) / em
	}
	clusters[key] = s
	return s
}
