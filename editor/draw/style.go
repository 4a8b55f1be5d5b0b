package draw

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// applyStyle sets the looks from the drawn columns, then the file's style, then its last run's.
func (a *appearance) applyStyle(f *netpadfmt.File) {
	a.readColumns(f.Graph)
	s := styler{appearance: a, graph: f.Graph, grouped: len(f.Drawing.Groups) > 0}
	for _, m := range f.Style {
		s.apply(m)
	}
	if f.Run != nil {
		s.answering = true
		s.merged = f.Run.MergedOpposites
		if slices.ContainsFunc(f.Run.Style, s.colors) {
			s.fadeColors()
		}
		for _, m := range f.Run.Style {
			s.apply(m)
		}
	}
	a.largestSize = drawn.DefaultSize
	for _, size := range a.vertices.sizes {
		a.largestSize = max(a.largestSize, float64(size))
	}
}

// styler applies mappings one after another.
type styler struct {
	*appearance
	graph      *graph.Graph
	grouped    bool // collapsed groups may have to sum up an answer
	answering  bool // the mappings are a run's
	merged     bool // and it took opposite arcs for one link
	highlights int  // so far
}

// column returns the cells that a mapping reads, or nil.
func (s *styler) column(m netpadfmt.Mapping) *graph.Column {
	switch {
	case m.Of == netpadfmt.Vertices, m.Of == netpadfmt.Edges && m.FromEnds:
		return s.graph.Vertices.Column(m.Column)
	case m.Of == netpadfmt.Edges:
		return s.graph.Edges.Column(m.Column)
	}
	return nil
}

func (s *styler) colors(m netpadfmt.Mapping) bool {
	return (m.Show == netpadfmt.Color || m.Show == netpadfmt.Highlight) && s.column(m) != nil
}

// fadeColors makes the file's own colours step back, so that they are not mistaken for an answer.
func (s *styler) fadeColors() {
	fade := func(colors []color.NRGBA, to color.NRGBA) {
		for i, c := range colors {
			colors[i] = tint.Mix(c, to, 0.7)
		}
	}
	fade(s.vertices.colors, tint.Mix(s.theme.mutedVertex, s.theme.mutedEdge, 0.4))
	fade(s.outlines, s.theme.mutedRim)
	fade(s.edges.colors, s.theme.mutedEdge)
	s.legend = slices.DeleteFunc(s.legend, func(k key) bool { return k.mapping.Show == netpadfmt.Color })
}

// binding is a mapping with the cells that it reads and the look that it sets.
type binding struct {
	netpadfmt.Mapping
	*look
	column         *graph.Column
	except         graph.Value
	source, target []int32 // nil unless edges are styled from their ends
	repeats        []bool  // the second arcs of links, or nil
}

// counted reports whether the legend counts a row.
func (b *binding) counted(row int) bool { return b.repeats == nil || !b.repeats[row] }

// value returns a cell of the column, or a missing value if it is the exception.
func (b *binding) value(row int) graph.Value {
	if v := b.column.At(row); v != b.except {
		return v
	}
	return graph.Value{}
}

// each visits the vertices or edges that the mapping styles, with the row that decides each.
func (b *binding) each(visit func(i, row int)) {
	for i := range b.rows {
		row := i
		if b.source != nil {
			row = int(b.source[i])
			if b.column.At(row) != b.column.At(int(b.target[i])) {
				continue
			}
		}
		if b.column.Has(row) && (b.except.Missing() || b.column.At(row) != b.except) {
			visit(i, row)
		}
	}
}

func (s *styler) apply(m netpadfmt.Mapping) {
	b := &binding{Mapping: m, look: &s.vertices, column: s.column(m)}
	if b.column == nil {
		return
	}
	b.except, _ = graph.ParseValue(b.column.Kind(), m.Except) // what cannot be in the column excepts nothing
	onEdges := m.Of == netpadfmt.Edges
	if onEdges {
		b.look = &s.edges
		if m.FromEnds {
			b.source, b.target = s.source, s.target
		} else if s.merged {
			b.repeats = links.Repeats(s.graph, b.column)
		}
	}
	k := key{mapping: m, title: cmp.Or(m.Legend, m.Column)}
	switch {
	case m.Show == netpadfmt.Highlight:
		s.highlight(b, &k)
	case m.Show == netpadfmt.Color:
		s.color(b, &k)
	case m.Show == netpadfmt.Label:
		s.label(b, &k)
	case m.Show == netpadfmt.Size && !onEdges:
		size(b, &k, 14, 52)
	case m.Show == netpadfmt.Width && onEdges:
		size(b, &k, 1, 7)
	case m.Show == netpadfmt.Shape && !onEdges:
		form(b, &k, paint.Symbols)
	case m.Show == netpadfmt.Dash && onEdges:
		form(b, &k, len(drawn.Dash.Choices))
	}
	s.legend.add(k)
}

func (s *styler) highlight(b *binding, k *key) {
	c, chosen := ParseColor(b.Color)
	if !chosen {
		c = s.theme.Highlights[s.highlights%len(s.theme.Highlights)]
		s.highlights++
	}
	c = s.theme.legible(c)
	count := 0
	b.each(func(i, row int) {
		if b.column.At(row).Bool() {
			cells(&b.highlights, b.rows)[i], cells(&b.colors, b.rows)[i] = true, c
			if b.counted(row) {
				count++
			}
		}
	})
	s.muted = s.muted || count > 0
	k.single(entry{color: c, bold: true, note: words.Number(count)})
}

func (s *styler) color(b *binding, k *key) {
	colors := cells(&b.colors, b.rows)
	if b.continuous(b.column.Kind() == graph.Float) {
		s.colorByGradient(b, k, colors)
	} else {
		s.colorByCategory(b, k, colors)
	}
	// What an answer leaves uncoloured is not part of it.
	s.muted = s.muted || s.answering
	b.answers = s.answering
	if s.answering && s.grouped {
		b.each(func(i, _ int) { b.inAnswer.add(i, b.rows) })
	}
}

func (s *styler) colorByGradient(b *binding, k *key, colors []color.NRGBA) {
	r, found := b.span()
	if !found {
		return
	}
	var ramp [256]color.NRGBA
	for i := range ramp {
		ramp[i] = s.theme.Ramp(float64(i) / 255)
	}
	r.each(b, func(i int, fraction float64) { colors[i] = ramp[int(fraction*255)] })
	k.entries = []entry{{ramp: true, text: formatNumber(r.least), note: formatNumber(r.greatest)}}
	if r.least == r.greatest {
		k.entries = []entry{{color: ramp[len(ramp)/2-1], text: formatNumber(r.least)}}
	}
}

func (s *styler) colorByCategory(b *binding, k *key, colors []color.NRGBA) {
	c := b.categories(len(Palette))
	palette := make([]color.NRGBA, len(Palette))
	for i := range palette {
		palette[i] = s.theme.Category(i)
	}
	b.each(func(i, row int) { colors[i] = palette[int(c.rank[row])%len(palette)] })
	k.list(c, func(rank int) entry { return entry{color: palette[rank], bold: b.Of == netpadfmt.Edges} })
}

func (s *styler) label(b *binding, k *key) {
	b.mapped = graph.NewColumn(b.Column, b.column.Kind(), b.rows)
	b.mappedAnswer = s.answering
	b.each(func(i, row int) { b.mapped.Set(i, b.column.At(row)) })
	if s.answering || b.Legend != "" {
		k.single(entry{lettered: true})
	}
}

// size spreads values between two diameters or widths.
func size(b *binding, k *key, least, greatest float64) {
	between := func(fraction float64) float32 {
		if b.Of == netpadfmt.Vertices { // the eye compares areas
			return float32(math.Sqrt(least*least + fraction*(greatest*greatest-least*least)))
		}
		return float32(least + fraction*(greatest-least))
	}
	sizes := cells(&b.sizes, b.rows)
	if !b.continuous(true) {
		c := b.categories(math.MaxInt)
		ranked := func(rank int) float32 { return between(float64(rank) / float64(max(c.distinct-1, 1))) }
		b.each(func(i, row int) { sizes[i] = ranked(int(c.rank[row])) })
		k.list(c, func(rank int) entry { return entry{size: float64(ranked(rank)) / greatest} })
	} else if r, ok := b.span(); ok {
		r.each(b, func(i int, fraction float64) { sizes[i] = between(fraction) })
		k.entries = []entry{
			{size: least / greatest, text: formatNumber(r.least)},
			{size: 1, text: formatNumber(r.greatest)},
		}
		if r.least == r.greatest {
			k.entries = []entry{{size: float64(between(0.5)) / greatest, text: formatNumber(r.least)}}
		}
	}
}

// form gives categories their shapes or dashes. A Bool column marks the true rows alone.
func form(b *binding, k *key, choices int) {
	forms := cells(&b.forms, b.rows)
	if b.column.Kind() == graph.Bool {
		const second = uint8(paint.Dashed) // or a square
		count := 0
		b.each(func(i, row int) {
			if b.column.At(row).Bool() {
				forms[i] = second
				if b.counted(row) {
					count++
				}
			}
		})
		k.single(entry{form: second, note: words.Number(count)})
		return
	}
	c := b.categories(choices)
	b.each(func(i, row int) { forms[i] = uint8(int(c.rank[row]) % choices) })
	k.list(c, func(rank int) entry { return entry{form: uint8(rank)} })
}
