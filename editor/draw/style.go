package draw

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// look holds the style of the vertices or of the edges. Each slice is nil until something sets it,
// and a zero cell means the default.
type look struct {
	rows       int
	colors     []color.NRGBA
	sizes      []float32 // diameters or widths
	forms      []uint8   // shapes or dashes
	highlights []bool
	answers    bool // the colours are a program's answer

	labels   *graph.Column // the label column
	mapped   *graph.Column // labels from a mapping, which come first
	fallback *graph.Column // an edge's weight
	answered bool          // mapped is a program's answer, so the label is shown as well
}

func (l *look) highlighted(i int) bool { return l.highlights != nil && l.highlights[i] }

func (l *look) color(i int) (c color.NRGBA, set bool) {
	if l.colors == nil {
		return c, false
	}
	return l.colors[i], l.colors[i].A != 0
}

func (l *look) form(i int) uint8 {
	if l.forms == nil {
		return 0
	}
	return l.forms[i]
}

// cells returns one of a look's slices, made if need be.
func cells[T color.NRGBA | float32 | uint8 | bool](slice *[]T, rows int) []T {
	if *slice == nil {
		*slice = make([]T, rows)
	}
	return *slice
}

// The limits on direct sizes keep one stray cell from covering the picture.
const (
	sizeLimit  = 400
	widthLimit = 24
)

func (a *appearance) applyStyle(f *netpadfmt.File) {
	g := f.Graph
	a.vertices.readDirect(&g.Vertices, "size", sizeLimit, "shape", Shapes, func(c color.NRGBA) color.NRGBA { return c })
	a.edges.readDirect(&g.Edges, "width", widthLimit, "dash", Dashes, a.theme.legible)
	if weight := g.Edges.Column("weight"); weight != nil {
		a.edges.fallback = weight.Clone()
	}
	if bend := g.Edges.Column("bend"); bend != nil {
		a.bends = make([]float64, bend.Len())
		for e := range a.bends {
			a.bends[e] = math.NaN()
			if by, ok := number(bend.At(e)); ok && math.Abs(by) < farthest {
				a.bends[e] = by
			}
		}
	}

	s := styler{appearance: a, graph: g}
	for _, m := range f.Style {
		s.apply(m)
	}
	if f.Run != nil {
		s.answering = true
		if slices.ContainsFunc(f.Run.Style, s.colors) {
			s.fadeColors()
		}
		for _, m := range f.Run.Style {
			s.apply(m)
		}
	}
	a.largestSize = defaultSize
	for _, size := range a.vertices.sizes {
		a.largestSize = max(a.largestSize, float64(size))
	}
}

func (l *look) readDirect(t *graph.Table, size string, limit float64, form string, forms []string, adapt func(color.NRGBA) color.NRGBA) {
	l.rows = t.Len()
	if c := t.Column("label"); c != nil {
		l.labels = c.Clone()
	}
	if c := t.Column("color"); c != nil {
		for i := range l.rows {
			if !c.Has(i) {
				continue
			}
			if parsed, ok := ParseColor(c.At(i).String()); ok {
				parsed.A = max(parsed.A, 1) // 0 would mean unset
				cells(&l.colors, l.rows)[i] = adapt(parsed)
			}
		}
	}
	if c := t.Column(size); c != nil {
		for i := range l.rows {
			if x, ok := number(c.At(i)); ok && x > 0 {
				cells(&l.sizes, l.rows)[i] = float32(min(x, limit))
			}
		}
	}
	if c := t.Column(form); c != nil {
		for i := range l.rows {
			if k := slices.Index(forms, strings.ToLower(c.At(i).String())); k > 0 {
				cells(&l.forms, l.rows)[i] = uint8(k)
			}
		}
	}
}

// number reads a cell as a finite number, even from a text column.
func number(v graph.Value) (x float64, ok bool) {
	if v.Kind() == graph.Text {
		v, _ = graph.ParseValue(graph.Float, v.String())
	}
	x = v.Float()
	return x, !v.Missing() && !math.IsNaN(x) && !math.IsInf(x, 0)
}

// styler applies mappings one after another.
type styler struct {
	*appearance
	graph      *graph.Graph
	answering  bool // the mappings are a run's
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
	for _, part := range []struct {
		colors []color.NRGBA
		to     color.NRGBA
	}{{s.vertices.colors, mix(s.theme.mutedVertex, s.theme.mutedEdge, 0.4)}, {s.edges.colors, s.theme.mutedEdge}} {
		for i, c := range part.colors {
			part.colors[i] = mix(c, part.to, 0.7)
		}
	}
	s.legend = slices.DeleteFunc(s.legend, func(k key) bool { return k.mapping.Show == netpadfmt.Color })
}

// binding is a mapping with the cells that it reads and the look that it sets.
type binding struct {
	netpadfmt.Mapping
	*look
	column         *graph.Column
	except         graph.Value
	source, target []int32 // nil unless edges are styled from their ends
}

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
		form(b, &k, len(Shapes))
	case m.Show == netpadfmt.Dash && onEdges:
		form(b, &k, len(Dashes))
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
			count++
		}
	})
	s.muted = s.muted || count > 0
	k.single(entry{color: c, bold: true, note: words.Number(count)})
}

func (s *styler) color(b *binding, k *key) {
	colors := cells(&b.colors, b.rows)
	if b.continuous(b.column.Kind() == graph.Float) {
		if r, ok := b.span(); ok {
			var ramp [256]color.NRGBA
			for i := range ramp {
				ramp[i] = s.theme.Ramp(float64(i) / 255)
			}
			r.each(b, func(i int, fraction float64) { colors[i] = ramp[int(fraction*255)] })
			k.entries = []entry{{ramp: true, text: formatNumber(r.least), note: formatNumber(r.greatest)}}
		}
	} else {
		c := b.categories(len(Palette))
		palette := make([]color.NRGBA, len(Palette))
		for i := range palette {
			palette[i] = s.theme.Category(i)
		}
		b.each(func(i, row int) { colors[i] = palette[int(c.rank[row])%len(palette)] })
		k.list(c, func(rank int) entry { return entry{color: palette[rank], bold: b.Of == netpadfmt.Edges} })
	}
	// What an answer leaves uncoloured is not part of it.
	s.muted, b.answers = s.muted || s.answering, s.answering
}

func (s *styler) label(b *binding, k *key) {
	b.mapped, b.answered = graph.NewColumn(b.Column, b.column.Kind(), b.rows), s.answering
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
		k.entries = []entry{{size: least / greatest, text: formatNumber(r.least)}, {size: 1, text: formatNumber(r.greatest)}}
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
				count++
			}
		})
		k.single(entry{form: second, note: words.Number(count)})
		return
	}
	c := b.categories(choices)
	b.each(func(i, row int) { forms[i] = uint8(int(c.rank[row]) % choices) })
	k.list(c, func(rank int) entry { return entry{form: uint8(rank)} })
}
