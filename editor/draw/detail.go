package draw

import (
	"math"

	"github.com/netpad-go/netpad/internal/cores"
)

// Edges are painted in tiers. Each fades by its own crowding, so a few highlighted edges stay bold on
// top of a million others.
type tier int

const (
	plainTier tier = iota
	highlightedTier
	selectedTier
	tierCount
)

func (f *frame) tierOf(e int) tier {
	switch {
	case marked(f.overlay.SelectedEdges, e):
		return selectedTier
	case f.edges.highlighted(e):
		return highlightedTier
	}
	return plainTier
}

func marked(flags []bool, i int) bool { return i < len(flags) && flags[i] }

// crowd sums up the visible vertices, or a tier of the visible edges.
type crowd struct {
	count     int
	prominent int     // vertices that are highlighted or selected
	length    float64 // of the edges on screen
	share     float64 // how many of them to paint: 1, or less in a coarse frame
}

func (c *crowd) add(d crowd) {
	c.count += d.count
	c.prominent += d.prominent
	c.length += d.length
	c.share = 1
}

// sampled reports whether vertex or edge i is among the share that is painted.
func (c *crowd) sampled(i int) bool { return c.share == 1 || float64(scramble(i)) < c.share*(1<<32) }

// cull finds what is in view and how much of it there is.
func (f *frame) cull() {
	window := f.view.rectToGraph(f.view.screen().Grown(f.overhang(&f.sizes)))
	f.shownVertices, f.shownEdges = f.near(window)
	f.cullVertices(window)
	f.openGroups = f.groupsIn(f.view)
	f.countMarks()
	inks := f.cullEdges(window)
	f.inkedArea = f.areaUnder(inks, window)
}

func (f *frame) cullVertices(window Rect) {
	dots := make([]crowd, f.shownVertices.parts())
	cores.Each(len(dots), func(part int) {
		var sum crowd
		for v := range f.shownVertices.part(part) {
			if !window.Contains(f.at(int32(v))) && (f.footprints == nil || !window.Overlaps(f.vertexBox(v))) {
				f.shownVertices.remove(v)
				continue
			}
			sum.count++
			if f.prominent(v) {
				sum.prominent++
			}
		}
		dots[part] = sum
	})
	for _, sum := range dots {
		f.dots.add(sum)
	}
}

func (f *frame) countMarks() {
	f.marks = crowd{count: len(f.overlay.Marks), share: 1}
	for i := range f.overlay.Marks {
		if m := &f.overlay.Marks[i]; m.Kind == Line || m.Kind == Arrow {
			f.marks.length += min(m.To.Sub(m.From).Length()*f.view.Zoom, f.view.Width)
		}
	}
}

// cullEdges sums up each tier, and returns where in the window the edges run. In a coarse frame it may
// look at only a share of the plain edges, and scales its sums to match.
func (f *frame) cullEdges(window Rect) []inkMap {
	looked := crowd{share: 1}
	if f.budget > 0 {
		looked.share = f.worthLooking(&window)
	}
	tiers := make([][tierCount]crowd, f.shownEdges.parts())
	inks := make([]inkMap, len(tiers))
	toCells := pt(inkSide/window.Width(), inkSide/window.Height())
	cores.Each(len(tiers), func(part int) {
		var sums [tierCount]crowd
		for e := range f.shownEdges.part(part) {
			t := f.tierOf(e)
			if t == plainTier && !looked.sampled(e) {
				f.shownEdges.remove(e)
				continue
			}
			length, spot, shown := f.lengthIn(&window, e)
			if !shown {
				f.shownEdges.remove(e)
				continue
			}
			sum := &sums[t]
			sum.count++
			sum.length += length * f.view.Zoom
			within := spot.Sub(window.Min)
			inks[part].add(within.X*toCells.X, within.Y*toCells.Y, length*f.view.Zoom)
		}
		tiers[part] = sums
	})
	for _, sums := range tiers {
		for t, sum := range sums {
			f.tiers[t].add(sum)
		}
	}

	plain := &f.tiers[plainTier]
	plain.count = int(float64(plain.count) / looked.share)
	plain.length /= looked.share
	plain.share = looked.share
	return inks
}

// areaUnder estimates the screen area over which the graph spreads. That is about three quarters of its
// box, and where its edges bunch, the estimate meets them half way.
func (f *frame) areaUnder(inks []inkMap, window Rect) float64 {
	box := f.view.rectToScreen(f.Bounds()).Grown(30)
	seen := f.view.rectToScreen(window)
	width := min(box.Max.X, seen.Max.X) - max(box.Min.X, seen.Min.X)
	height := min(box.Max.Y, seen.Max.Y) - max(box.Min.Y, seen.Min.Y)
	area := 0.75 * max(width, 60) * max(height, 60)
	if bunched := inkedShare(inks) * seen.Width() * seen.Height(); bunched < area {
		return math.Pow(bunched, 0.7) * math.Pow(area, 0.3)
	}
	return area
}

const inkSide = 32

// inkMap sums the edges' lengths over a coarse grid on the screen.
type inkMap struct {
	cells   [inkSide * inkSide]float32
	squares float64 // of the lengths
}

func (m *inkMap) add(column, row, length float64) {
	m.cells[min(max(int(row), 0), inkSide-1)*inkSide+min(max(int(column), 0), inkSide-1)] += float32(length)
	m.squares += length * length
}

// inkedShare returns the share of the grid that the ink would fill at the density that a typical
// edge meets among the others.
func inkedShare(maps []inkMap) float64 {
	var total, meetings float64
	for i := range inkSide * inkSide {
		ink := 0.0
		for k := range maps {
			ink += float64(maps[k].cells[i])
		}
		total += ink
		meetings += ink * ink
	}
	for k := range maps {
		meetings -= maps[k].squares
	}
	if meetings <= total*total/(inkSide*inkSide) {
		return 1
	}
	return total * total / meetings / (inkSide * inkSide)
}

// pen is how the edges of a tier differ from what their style asks for.
type pen struct{ widen, opacity, deepen, meanLength float64 }

// penFor thins and then fades a tier that would cover its area, so that a tangle shows its density
// instead of turning into a blot. A sampled tier is then made heavier by as much as it leaves out.
func (f *frame) penFor(t tier) pen {
	const faintest = 1.0 / 255
	comfortable := 0.4 // the share of the area under ink
	if t == plainTier && !f.edges.answers {
		comfortable = 0.2
	}
	c := &f.tiers[t]
	usual := f.usualWidth(t)
	hair := 1 / f.scale
	width, opacity := usual, 1.0
	if excess := c.length * usual / f.inkedArea / comfortable; excess > 1 && c.count > 40 {
		ink := usual * math.Pow(excess, -0.74)
		width = max(ink, hair)
		opacity = min(max(ink/width, faintest), 1)
	}
	deepen := 0.55 * (1 - opacity)
	if c.share < 1 {
		wider := max(width, min(width/c.share, hair))
		opacity = 1 - math.Pow(1-opacity, width/wider/c.share)
		width = wider
	}
	return pen{width / usual, opacity, deepen, c.length / float64(c.count)}
}

// opacityOf shares a faded tier's ink more evenly among its edges, or the short ones would vanish.
func (p *pen) opacityOf(length float64) float64 {
	switch {
	case 6*length < p.meanLength:
		return min(1, 5*p.opacity)
	case 3*length < p.meanLength:
		return min(1, 3*p.opacity)
	case 1.5*length < p.meanLength:
		return min(1, 1.7*p.opacity)
	}
	return p.opacity
}

func (f *frame) usualWidth(t tier) float64 {
	switch t {
	case highlightedTier:
		return bolder(f.line)
	case selectedTier:
		return f.line + selectedThickening
	}
	return f.line
}
