package player

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// scrolling is where the user has put rows that are too long to show whole.
type scrolling struct {
	first, shown, length int // in cells, as last drawn
	byHand               bool
}

// ScrollRows moves long rows by a number of cells.
func (p *Player) ScrollRows(cells int) {
	p.scroll.first += cells
	p.scroll.byHand = true
}

// DragRows moves long rows to a point on the diagram's scroll bar, and reports whether that is where it lies.
func (p *Player) DragRows(d *Diagram, at draw.Point, held bool) (onBar bool) {
	if d.track.Width() == 0 || !held && !d.track.Grown(6).Contains(at) {
		return false
	}
	middle := (at.X - d.track.Min.X) / d.track.Width() * float64(p.scroll.length)
	p.ScrollRows(int(middle) - p.scroll.shown/2 - p.scroll.first)
	return true
}

// FollowRows lets long rows scroll by themselves again, to the selection or else to the first change.
func (p *Player) FollowRows() { p.scroll.byHand = false }

// band is a stretch of the rows, side by side. Long rows without arrows wrap into several.
type band struct {
	lanes        []lane
	area         draw.Rect // of the cells; the titles lie to its left
	gutter       float64
	first, count int
	pitch        float64
}

func (b band) x(i int) float64 { return b.area.Min.X + (float64(i-b.first)+0.5)*b.pitch }

func (b band) shows(i int64) bool { return i >= int64(b.first) && i < int64(b.first+b.count) }

const titleText = 11

func (d *drafting) drawRows(rows []view, area draw.Rect) {
	const barHeight, bandGap, widest = 14, 8, 52
	if len(rows) == 0 {
		d.note("This step has no array or forest.", box(area.Min.X, area.Min.Y, area.Width(), noteHeight))
		return
	}
	lanes := d.lanesOf(rows)
	length := 0
	var b band
	for _, l := range d.withHeadings(lanes) {
		length = max(length, len(l.Cells))
		b.gutter = min(max(b.gutter, textWidth(l.title, titleText)+12, 52), area.Width()/3)
	}
	area.Min.X += b.gutter
	b.count = min(length, max(1, int(area.Width()/d.leastPitch(lanes))))
	b.pitch = min(area.Width()/float64(max(b.count, 1)), widest)
	if b.count < length {
		area.Max.Y -= barHeight
	}
	var height float64
	var leftOut int
	b.lanes, height, leftOut = d.stack(lanes, area.Height())
	bands := 1
	if b.count < length && !slices.ContainsFunc(d.step.Flows, isArrow) {
		bands = min(max(1, int((area.Height()+bandGap)/(height+bandGap))), (length+b.count-1)/b.count)
	}
	shown := min(length, bands*b.count)
	first := d.firstShown(b.lanes, shown, length)
	for k := range bands {
		b.first = first + k*b.count
		b.area = box(area.Min.X, area.Min.Y+float64(k)*(height+bandGap), float64(b.count)*b.pitch, height)
		d.drawBand(b)
	}
	if shown < length {
		d.drawScrollBar(box(area.Min.X, area.Max.Y+barHeight-6, area.Width(), 6), b.gutter)
	}
	if leftOut > 0 {
		more := "and " + words.Count(leftOut, "more row")
		d.note(more, box(area.Min.X-b.gutter, area.Min.Y-noteHeight/2, b.gutter, 11))
	}
}

// leastPitch returns the width of a column in which every number can be read, and the start of every name.
func (d *drafting) leastPitch(lanes []lane) float64 {
	const size, padding, namesWidth = 9, 6, 26
	widest := 9.0
	for _, l := range lanes {
		if len(l.Cells) == 0 {
			continue
		}
		widest = max(widest, textWidth(strconv.Itoa(len(l.Cells)-1), size)-2)
		if l.site != nowhere || l.edges != nil {
			sample := d.vertexName(int64(d.File.Graph.NumVertices() - 1))
			widest = max(widest, min(textWidth(sample, size), namesWidth))
		}
		for _, x := range extremes(l.Cells, l.old) {
			width := textWidth(d.cellText(l.view, x), size)
			if l.namesVertices() {
				width = min(width, namesWidth)
			}
			widest = max(widest, width)
		}
	}
	return widest + padding
}

// extremes returns the least and the greatest of the cells that hold numbers.
func extremes(lists ...[]int64) (ends []int64) {
	for _, cells := range lists {
		for _, x := range cells {
			switch {
			case x == trace.None || isInfinite(x):
			case ends == nil:
				ends = []int64{x, x}
			default:
				ends[0], ends[1] = min(ends[0], x), max(ends[1], x)
			}
		}
	}
	return ends
}

func (v view) namesVertices() bool {
	return v.View == trace.Name || v.View == trace.From || v.View == trace.Pointer && v.site == atVertices
}

// cellText is text for a narrow cell. A long number keeps its last digits, in which its neighbours differ.
func (d *drafting) cellText(v view, x int64) string {
	const longest = 8
	switch {
	case x == trace.None:
		return ""
	case v.Bool || v.View == trace.Pointer && v.site != atVertices:
		return strconv.FormatInt(x, 10)
	}
	text := d.text(v, x)
	if len(text) > longest && !v.namesVertices() && v.Decimals == 0 {
		return "…" + text[len(text)-4:]
	}
	return text
}

// firstShown returns the first cell in view. Unless the user has scrolled, that goes by pages, so that it is steady.
func (d *drafting) firstShown(lanes []lane, shown, length int) int {
	s := &d.scroll
	s.byHand = s.byHand && s.length == length
	if !s.byHand && shown < length {
		s.first = d.focus(lanes) / shown * shown
	}
	s.first, s.shown, s.length = max(0, min(s.first, length-shown)), shown, length
	return s.first
}

// focus returns the first cell that is selected, or else changed, or else written or read.
func (d *drafting) focus(lanes []lane) int {
	const searched = 100_000
	first := func(is func(l lane, i int) bool) int {
		for _, l := range lanes {
			for i := 0; l.kind == cellsNow && i < min(len(l.Cells), searched); i++ {
				if is(l, i) {
					return i
				}
			}
		}
		return -1
	}
	if d.overlay.SelectedVertices != nil || d.overlay.SelectedEdges != nil {
		if i := first(func(l lane, i int) bool { return d.selected(d.elementOf(l.view, i)) }); i >= 0 {
			return i
		}
	}
	for _, f := range d.step.Flows {
		if cells := slices.Concat(f.Targets, f.Sources); len(cells) == 1 {
			return int(cells[0])
		}
	}
	return max(0, first(func(l lane, i int) bool { return l.changed(i) }))
}

func (d *drafting) drawScrollBar(track draw.Rect, gutter float64) {
	s := d.scroll
	d.track = track
	thumb := max(track.Width()*float64(s.shown)/float64(s.length), 16)
	left := track.Min.X + (track.Width()-thumb)*float64(s.first)/float64(s.length-s.shown)
	d.Tiles = append(d.Tiles,
		draw.Tile{Rect: track, Corner: 3, Fill: d.paper},
		draw.Tile{Rect: box(left, track.Min.Y, thumb, track.Height()), Corner: 3, Fill: d.rim})
	count := fmt.Sprintf("%d of %s", s.shown, words.Number(s.length))
	d.note(count, box(track.Min.X-gutter, track.Min.Y-3, gutter, 12))
}

func (d *drafting) drawBand(b band) {
	for k, l := range b.lanes {
		top := b.area.Min.Y + l.top
		title := draw.Tile{Text: l.title, Size: titleText, Ink: d.theme.Text, AtRight: true}
		title.Rect = box(b.area.Min.X-b.gutter, top, b.gutter-6, l.height)
		switch l.kind {
		case arrows:
			title.Text, title.Ink = d.drawArrows(b, k)
			title.Size = smallText
		case heading:
			title.Size, title.Ink = smallText, d.theme.Faint
			d.drawHeading(b, l)
		default:
			d.drawCells(b, l)
		}
		d.Tiles = append(d.Tiles, title)
	}
}

func (d *drafting) drawHeading(b band, l lane) {
	for i := b.first; i < min(len(l.Cells), b.first+b.count); i++ {
		tile := draw.Tile{Text: l.label(i), Size: 9, Ink: d.theme.Faint}
		tile.Rect = box(b.x(i)-b.pitch/2, b.area.Min.Y+l.top, b.pitch, l.height)
		if d.lit(l.view, i) {
			tile.Ink = d.theme.Selection()
		}
		d.Tiles = append(d.Tiles, tile)
	}
}

// touched returns the cells of a variable, within a band, that the step read from elsewhere and that it wrote.
func (d *drafting) touched(b band, id string) (read, written map[int]bool) {
	read, written = map[int]bool{}, map[int]bool{}
	for _, f := range d.step.Flows {
		for _, i := range f.Sources {
			if f.From == id && f.To == "" && b.shows(i) {
				read[int(i)] = true
			}
		}
		for _, i := range f.Targets {
			if f.To == id && f.From == "" && b.shows(i) {
				written[int(i)] = true
			}
		}
	}
	return read, written
}

func (d *drafting) drawCells(b band, l lane) {
	top := b.area.Min.Y + l.top
	if len(l.Cells) == 0 {
		d.note("empty", box(b.area.Min.X+2, top, 60, l.height))
	}
	read, written := d.touched(b, l.ID)
	target := len(d.sourcesOf(l.ID)) > 0
	var classes []int
	if l.View == trace.Colour && l.kind == cellsNow && len(l.Cells) <= animatedLimit {
		classes = ranks(l.Cells)
	}
	for i := b.first; i < min(len(l.Cells), b.first+b.count); i++ {
		tile := draw.Tile{Corner: 3, Fill: d.paper, Rim: d.rim, Ink: d.theme.Text, Text: d.cellText(l.view, l.cell(i))}
		tile.Rect = box(b.x(i)-b.pitch/2, top, b.pitch, l.height).Grown(-1)
		tile.Size = max(min(12, 0.7*l.height, 12*(b.pitch-5)/max(textWidth(tile.Text, 12), 1)), 8)
		d.fade(&tile, l.view, i)
		mark := func(ink color.NRGBA) {
			tile.Fill, tile.Rim, tile.Ink = tint.Mix(d.theme.Background, ink, 0.2), ink, d.theme.Text
		}
		switch {
		case classes != nil && classes[i] >= 0:
			mark(d.theme.Category(classes[i]))
		case l.kind == cellsNow && (l.changed(i) || written[i] && l.old == nil):
			mark(d.fresh)
		case read[i] && (l.kind == cellsBefore || !target):
			mark(d.pointer)
		case l.Bool && holds(l.cell(i)):
			mark(d.bold)
		}
		tip := d.tip(l.view, i, l.cell(i))
		if l.kind == cellsBefore {
			tip = "Before this step, " + tip
		}
		d.addSpot(tile, l.view, i, tip)
	}
}

// drawArrows draws the flows that cross lane k, and returns what to call them. While a cell is lit, the others' fade.
func (d *drafting) drawArrows(b band, k int) (title string, ink color.NRGBA) {
	var plain, lit []draw.Link
	target := b.lanes[k].view
	bottom := b.area.Min.Y + b.lanes[k].top + b.lanes[k].height
	title, ink = "own cell", d.theme.Faint
	for _, f := range d.step.Flows {
		if !isArrow(f) || f.To != target.ID {
			continue
		}
		above := k - 1
		for b.lanes[above].ID != f.From || !b.lanes[above].hasCells() {
			above--
		}
		source := b.lanes[above]
		for j, from := range f.Sources {
			to := f.Targets[j]
			link := draw.Link{Color: d.rim, Width: 1, Head: 5}
			if from != to || source.On != target.On {
				title, ink = "reads", d.pointer
				if f.Sent {
					title, ink = "writes", d.tour
				}
				link = draw.Link{Color: ink, Width: 1.2, Head: 6, Over: true}
			}
			if above < k-1 && link.Over {
				link.Color.A = 90 // it crosses other rows
			}
			if !b.shows(from) && !b.shows(to) {
				continue
			}
			link.From = draw.Point{X: b.x(int(from)), Y: b.area.Min.Y + source.top + source.height - 1}
			link.To = draw.Point{X: b.x(int(to)), Y: bottom}
			link = b.clipped(link)
			if d.lit(source.view, int(from)) || d.lit(target, int(to)) {
				link.Width, link.Color.A = 2, 255
				lit = append(lit, link)
			} else {
				plain = append(plain, link)
			}
		}
	}
	for i := 0; i < len(plain) && len(lit) > 0; i++ {
		plain[i].Color.A = 50
	}
	d.Links = slices.Concat(d.Links, plain, lit)
	return title, ink
}

// clipped curves an arrow between two cells in view. Any other runs straight, and stops at the side of the band.
func (b band) clipped(link draw.Link) draw.Link {
	inside := func(p draw.Point) bool { return p.X >= b.area.Min.X && p.X <= b.area.Max.X }
	if inside(link.From) && inside(link.To) {
		link.Drop = 0.55 * (link.To.Y - link.From.Y)
		return link
	}
	middle := (link.From.Y + link.To.Y) / 2
	atSide := func(p draw.Point) draw.Point {
		return draw.Point{X: min(max(p.X, b.area.Min.X), b.area.Max.X), Y: middle}
	}
	if inside(link.From) {
		link.To, link.Head = atSide(link.To), 0
	} else {
		link.From = atSide(link.From)
	}
	link.Color.A = 110
	return link
}
