package player

import (
	"fmt"
	"image"
	"image/color"
	paint "image/draw"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Measure is what a heat map shows for each PE during the current step.
type Measure uint8

// The measures.
const (
	Activity   Measure = iota // instructions obeyed
	Contention                // router requests received
)

func (p *Player) counts(m Measure) []int64 {
	if m == Contention {
		return p.step.Requests
	}
	return p.step.Busy
}

// Grid returns the layout of the heat map. It is the machine's own unless the run uses only a corner
// of that, which is then folded and magnified.
func (p *Player) Grid() (columns, rows int, whole bool) {
	columns, shown := p.Columns, p.PEs
	if p.UsedPEs*4 <= p.PEs && p.PEs > 256 {
		for columns, shown = 8, max(p.UsedPEs, 1); columns*columns < shown; {
			columns *= 2
		}
	}
	return columns, (shown + columns - 1) / max(columns, 1), shown == p.PEs
}

// Peak returns the greatest count of the current step, the first PE that has it, and how many PEs have any.
func (p *Player) Peak(m Measure) (peak int64, at, pes int) {
	for pe, n := range p.counts(m) {
		if n > peak {
			peak, at = n, pe
		}
		if n > 0 {
			pes++
		}
	}
	return peak, at, pes
}

// HeatMap paints a square for each PE across the whole of dst, and frames the marked ones.
func (p *Player) HeatMap(dst *image.RGBA, m Measure, marked []int) {
	fill := func(r image.Rectangle, c color.NRGBA) {
		paint.Draw(dst, r, image.NewUniform(c), image.Point{}, paint.Src)
	}
	fill(dst.Rect, p.theme.Background)
	columns, rows, _ := p.Grid()
	width := dst.Rect.Dx()
	height := dst.Rect.Dy()
	square := func(pe int) image.Rectangle {
		x, y := pe%columns, pe/columns
		r := image.Rect(x*width/columns, y*height/rows, (x+1)*width/columns, (y+1)*height/rows)
		if gap := min(width/columns/8, 2); gap > 0 {
			r.Max = r.Max.Sub(image.Pt(gap, gap))
		}
		return r
	}
	counts := p.counts(m)
	idle := tint.Mix(p.theme.Background, p.theme.Edge, 0.25)
	peak, _, _ := p.Peak(m)
	for pe := range min(columns*rows, p.PEs) {
		if pe < len(counts) && counts[pe] > 0 {
			fill(square(pe), p.Heat(float64(counts[pe])/float64(peak)))
		} else {
			fill(square(pe), idle)
		}
	}
	for _, pe := range marked {
		r := square(pe).Inset(-2)
		for _, side := range []image.Rectangle{
			{r.Min, image.Pt(r.Max.X, r.Min.Y+3)}, {image.Pt(r.Min.X, r.Max.Y-3), r.Max},
			{r.Min, image.Pt(r.Min.X+3, r.Max.Y)}, {image.Pt(r.Max.X-3, r.Min.Y), r.Max},
		} {
			fill(side, p.theme.Highlights[0])
		}
	}
}

// Heat returns the colour for a fraction of the peak.
func (p *Player) Heat(fraction float64) color.NRGBA { return p.theme.Ramp(fraction) }

// PEAt returns the PE at a point of the heat map, given as fractions of its width and height.
func (p *Player) PEAt(x, y float64) (pe int, ok bool) {
	columns, rows, _ := p.Grid()
	pe = int(y*float64(rows))*columns + int(x*float64(columns))
	return pe, x >= 0 && x < 1 && y >= 0 && y < 1 && pe < p.PEs
}

// ratio returns how many consecutive vertices or edges each PE holds.
func (p *Player) ratio(part netpadfmt.Part) int {
	return max(1, (p.size(part)+p.PEs-1)/max(1, p.PEs))
}

func (p *Player) size(part netpadfmt.Part) int {
	if part == netpadfmt.Vertices {
		return p.File.Graph.NumVertices()
	}
	return p.File.Graph.NumEdges()
}

// PEOf returns the PE that holds a vertex or edge.
func (p *Player) PEOf(e draw.Element) int { return e.Index / p.ratio(e.Part) }

// Held returns the vertices or the edges that a PE holds.
func (p *Player) Held(pe int, part netpadfmt.Part) (rows []int32) {
	ratio := p.ratio(part)
	for row := pe * ratio; row < min(p.size(part), (pe+1)*ratio); row++ {
		rows = append(rows, int32(row))
	}
	return rows
}

// DescribePE says where a PE is and what it did in the current step.
func (p *Player) DescribePE(pe int) string {
	count := func(m Measure) int64 {
		if counts := p.counts(m); pe < len(counts) {
			return counts[pe]
		}
		return 0
	}
	obeyed := words.Count(count(Activity), "instruction")
	received := words.Count(count(Contention), "router request")
	return fmt.Sprintf("PE %s (row %d, column %d) obeyed %s and received %s.",
		words.Number(pe), pe/p.Columns, pe%p.Columns, obeyed, received)
}
