package layout

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/internal/cores"
)

// relax tidies a stress drawing, in which branches all stream outwards and lie on top of each other.
// Edges pull, near vertices repel, and a weak tether keeps each vertex about where stress put it, so
// leaves fan out round their parents while the whole keeps its shape.
//
// Cost: O(n + m) for each round.
// Reference: the grid variant of Fruchterman and Reingold, "Graph Drawing by Force-directed Placement", 1991.
func (p *piece) relax(ctx context.Context, progress func(fraction float64)) {
	if ctx.Err() != nil {
		return
	}
	const (
		tether = 0.005 // the pull towards a vertex's place in the stress drawing
		repel  = 0.2
		reach  = 5  // of the repulsion, in gaps
		taut   = 16 // the length, in gaps, beyond which an edge pulls no harder
	)
	n := p.size()
	rounds := min(max(3_000_000/n, 8), 64)
	gap := evenGap(p.places)
	// In a small world the gaps are far shorter than the edges, and full springs would crush its core.
	spring := math.Pow(min(1, 2*gap), 1.7)
	home := slices.Clone(p.places)
	next := make([]point, n)
	velocity := make([]point, n)
	crowd := cells{strips: 4}
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		fraction := float64(round) / float64(rounds)
		progress(fraction)
		crowd.sort(p.places, reach*gap)
		temperature := gap * (1.02 - fraction) // the longest step
		cores.Chunks(n, chunk, func(lo, hi int) {
			for v := lo; v < hi; v++ {
				at := p.places[v]
				neighbours := p.neighbours(int32(v))
				push := crowd.repulsion(at).Times(repel * gap * gap)
				force := home[v].Sub(at).Times(tether).Add(push)
				for _, w := range neighbours {
					edge := p.places[w].Sub(at)
					force = force.Add(edge.Times(spring * min(1, taut*gap/(edge.Length()+1e-12))))
				}
				stiffness := spring*float64(len(neighbours)) + 2*repel
				step := force.Times(0.7 / stiffness).Add(velocity[v].Times(0.6))
				velocity[v] = step.Times(min(1, temperature/(step.Length()+1e-12)))
				next[v] = at.Add(velocity[v])
			}
		})
		copy(p.places, next)
	}
}

// handyScale returns the factor that makes the median edge 1 long, or more if that would leave the
// vertices less than half an edge apart.
func (p *piece) handyScale() float64 {
	var lengths []float64
	for v := 0; v < p.size(); v += p.size()/2000 + 1 {
		for _, w := range p.neighbours(int32(v)) {
			lengths = append(lengths, p.places[v].Sub(p.places[w]).Length())
		}
	}
	slices.Sort(lengths)
	return max(1/max(lengths[len(lengths)/2], 1e-3), 0.5/evenGap(p.places))
}

func (p *piece) scale(by float64) {
	for v := range p.places {
		p.places[v] = p.places[v].Times(by)
	}
}

// evenGap returns how far apart the places would be if they were spread evenly over the ground they cover.
func evenGap(places []point) float64 {
	low, high := bounds(places)
	n := float64(len(places))
	grid := cells{strips: 1}
	grid.sort(places, 1.5*math.Sqrt((high.X-low.X+1)*(high.Y-low.Y+1)/n))
	covered := 0.0
	for i := range grid.columns * grid.rows {
		if grid.start[i+1] > grid.start[i] {
			covered += grid.side * grid.side
		}
	}
	return min(math.Sqrt(covered/n), 1)
}

// cells is a grid for finding the places within reach of a point.
type cells struct {
	strips             int // the columns in a row's height; narrow ones follow a circle more closely
	reach, side, width float64
	low                point
	columns, rows      int
	start              []int32
	places             []point // by cell
}

func (c *cells) cell(p point) (column, row int) {
	return min(int((p.X-c.low.X)/c.width), c.columns-1), min(int((p.Y-c.low.Y)/c.side), c.rows-1)
}

func (c *cells) sort(places []point, reach float64) {
	low, high := bounds(places)
	size := high.Sub(low)
	// A sparse drawing, such as a long cycle's, gets larger cells so that they stay few.
	c.low = low
	c.reach = reach
	c.side = max(reach, math.Sqrt(size.X*size.Y*float64(c.strips)/float64(4*len(places))))
	c.width = c.side / float64(c.strips)
	c.columns, c.rows = int(size.X/c.width)+1, int(size.Y/c.side)+1
	c.start = append(c.start[:0], make([]int32, c.columns*c.rows+2)...)
	c.places = append(c.places[:0], places...)
	for _, p := range places {
		column, row := c.cell(p)
		c.start[row*c.columns+column+2]++
	}
	for i := 1; i < len(c.start); i++ {
		c.start[i] += c.start[i-1]
	}
	for _, p := range places {
		column, row := c.cell(p)
		next := &c.start[row*c.columns+column+1]
		c.places[*next] = p
		*next++
	}
}

// repulsion sums a push of 1/distance from each place, tapered to nothing at the reach.
// In a heap, a bounded sample stands for the rest.
func (c *cells) repulsion(at point) (sum point) {
	_, row := c.cell(at)
	within := at.Sub(c.low)
	perColumn := 1 / c.width
	taper := 1 / (c.reach * c.reach)
	soften := 1e-3 * c.reach * c.reach
	for r := max(row-1, 0); r <= min(row+1, c.rows-1); r++ {
		away := max(float64(r)*c.side-within.Y, within.Y-float64(r+1)*c.side, 0)
		chord := math.Sqrt(max(c.reach*c.reach-away*away, 0))
		first := max(int((within.X-chord)*perColumn), 0)
		last := min(int((within.X+chord)*perColumn), c.columns-1)
		near := c.places[c.start[r*c.columns+first]:c.start[r*c.columns+last+1]]
		stride := len(near)/128 + 1
		var part point
		for i := 0; i < len(near); i += stride {
			offset := at.Sub(near[i])
			push := 1/(offset.Square()+soften) - taper
			part = part.Add(offset.Times(push + math.Abs(push))) // twice the positive part, without a branch
		}
		sum = sum.Add(part.Times(float64(stride) / 2))
	}
	return sum
}
