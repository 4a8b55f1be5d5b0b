package draw

import (
	"math"
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor/draw/internal/raster"
	"github.com/netpad-go/netpad/internal/cores"
)

// Pace keeps a moving picture smooth. It learns from each crowded frame how fast the machine paints,
// and so how much the next one can show. The zero Pace is ready for use, by one goroutine at a time.
type Pace struct {
	lag float64 // log₂ of the real time that painting takes over the estimated
}

// How long a frame may take, which leaves the window time to show it.
const (
	briskFrame, hugeFrame = 12 * time.Millisecond, 36 * time.Millisecond
	hugeGraph             = 250_000 // edges
)

// The estimated costs of painting, in nanoseconds on one core.
const (
	lineCost   = 100.0
	arrowCost  = 900
	courseCost = 400 // of following bends and finding outlines
	discCost   = 50

	hazePixelCost     = 3.9
	hairlinePixelCost = 6.0
	widePixelCost     = 4.5
	discPixelCost     = 4.0
)

func usefulCores() float64 { return float64(min(cores.Count(), 8)) }

// budget returns the estimated cost that a frame of a graph with so many edges can afford.
func (p *Pace) budget(edges int) float64 {
	allowed := briskFrame
	if edges > hugeGraph {
		allowed = hugeFrame
	}
	return float64(allowed) * usefulCores() / math.Exp2(p.lag)
}

// learn notes how long a frame of some estimated cost took. It ignores small changes, which would make
// the sample shimmer, and is bounded, so that a busy machine never starves a modest graph.
func (p *Pace) learn(cost float64, took time.Duration) {
	const steady, fastest, slowest = 0.25, -2, 2.5
	if change := math.Log2(float64(took)*usefulCores()/cost) - p.lag; math.Abs(change) > steady {
		p.lag = min(max(p.lag+min(max(change/2, -0.5), 0.5), fastest), slowest)
	}
}

// worthLooking probes the edges, and returns a share of them that is more than a coarse frame can paint.
func (f *frame) worthLooking(window *Rect) float64 {
	const probes = 2048
	m := len(f.source)
	if m < 8*probes {
		return 1
	}
	cost := 0.0
	for i := range probes {
		if length, _, shown := f.lengthIn(window, int(uint64(scramble(i))*uint64(m)>>32)); shown {
			cost += (lineCost + length*f.view.Zoom*f.scale*hazePixelCost) * float64(m) / probes
		}
	}
	return min(1, 1.5*f.budget/cost)
}

// economise lowers the shares to be painted until the frame fits its budget. It returns the estimated
// cost of what is left, and whether anything was left out.
func (f *frame) economise() (cost float64, sampled bool) {
	crowds := []*crowd{&f.dots, &f.marks}
	costs := []float64{f.dotsCost(), f.marksCost()}
	for t := range tierCount {
		crowds = append(crowds, &f.tiers[t])
		costs = append(costs, f.tierCost(t))
	}

	// Cheap crowds are painted whole, and the dear ones share the rest equally (max-min fairness).
	budget := f.budget
	sampled = f.tiers[plainTier].share < 1
	for left := len(crowds); left > 0; left-- {
		cheapest := slices.Index(costs, slices.Min(costs))
		spent := min(costs[cheapest], budget/float64(left))
		if spent < costs[cheapest] {
			crowds[cheapest].share = min(crowds[cheapest].share, spent/costs[cheapest])
			sampled = true
		}
		budget -= spent
		costs[cheapest] = math.Inf(1)
	}
	return f.budget - budget, sampled
}

func (f *frame) dotsCost() float64 {
	side := f.diameter*f.scale + 1
	return float64(f.dots.count) * (discCost + discPixelCost*side*side)
}

func (f *frame) marksCost() float64 {
	return float64(f.marks.count)*arrowCost + f.marks.length*f.scale*widePixelCost*3
}

func (f *frame) tierCost(t tier) float64 {
	pen := f.penFor(t)
	perEdge, perPixel := lineCost, hairlinePixelCost
	if width := f.usualWidth(t) * pen.widen * f.scale; width > raster.Hairline {
		perPixel = widePixelCost * (width + 1.5)
	} else if pen.opacity < 0.5 && (f.edges.colors == nil || f.edges.highlights != nil) {
		perPixel = hazePixelCost
	}
	if f.bendPoints != nil || f.anyBox {
		perEdge += courseCost
	}
	if f.arrowed(t, pen) {
		perEdge += arrowCost
	}
	c := &f.tiers[t]
	return float64(c.count)*perEdge + c.length*f.scale*perPixel
}
