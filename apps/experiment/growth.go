package experiment

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// Growth is the experiment that charts an algorithm's work and depth against n, beside n, n log n and log n.
// It calls measure on graphs of a family of package generate, at each power of two from 16 up to largest vertices.
func Growth(title, family string, largest int, measure func(*graph.Graph) (work, depth int64, err error)) Experiment {
	run := func(l *lab) error {
		results := l.table("", "vertices", "edges", "work", "depth")
		var works, depths series
		l.plan(2 * largest)
		for n := 16; n <= largest; n *= 2 {
			if err := l.begin(n, words.Count(n, "vertex")); err != nil {
				return err
			}
			g, err := l.generate(family, sizedWithWeights(family, n), 0)
			if err != nil {
				return err
			}
			work, depth, err := measure(g)
			if err != nil {
				return fmt.Errorf("on a %s graph of %s: %w", family, words.Count(g.NumVertices(), "vertex"), err)
			}
			results.add(cell(g.NumVertices()), cell(g.NumEdges()), cell(work), cell(depth))
			works.add(float64(g.NumVertices()), float64(work))
			depths.add(float64(g.NumVertices()), float64(depth))
		}
		l.chart("", fmt.Sprintf("%s, on %s graphs", title, family),
			l.growthPanel("Work", "Instructions obeyed by all PEs", works, linear, linearithmic),
			l.growthPanel("Depth", "Instructions in sequence", depths, logarithmic, linear))
		return nil
	}
	return Experiment{Name: "growth", Title: "Work and depth", Help: "Work and depth against n.", run: run}
}

func sizedWithWeights(family string, n int) param.Values {
	values := param.Values{"vertices": strconv.Itoa(n)}
	f, _ := generate.Find(family)
	if slices.ContainsFunc(f.Params, func(p generate.Param) bool { return p.Name == "weights" }) {
		values["weights"] = "true"
	}
	return values
}

// order is an order of growth.
type order struct {
	name   string
	of     func(n float64) float64
	colour int
}

var (
	logarithmic  = order{"log n", math.Log2, 2}
	linear       = order{"n", func(n float64) float64 { return n }, 1}
	linearithmic = order{"n log n", func(n float64) float64 { return n * math.Log2(n) }, 3}

	orders = []order{
		{name: "a constant", of: func(float64) float64 { return 1 }},
		logarithmic,
		{name: "log² n", of: func(n float64) float64 { return math.Pow(math.Log2(n), 2) }},
		{name: "√n", of: math.Sqrt},
		linear,
		linearithmic,
		{name: "n log² n", of: func(n float64) float64 { return n * math.Pow(math.Log2(n), 2) }},
		{name: "n²", of: func(n float64) float64 { return n * n }},
	}
)

// growthPanel draws counts beside orders of growth that start from the same first point, and adds a finding.
func (l *lab) growthPanel(title, unit string, counts series, beside ...order) *panel {
	p := &panel{title: title, x: axis{label: "Vertices, n", base: 2}, y: axis{label: unit, base: 10}}
	p.newSeries("Measured", measured, 0).points = counts.points
	first, last := counts.points[0], counts.points[len(counts.points)-1]
	for _, o := range beside {
		guide := p.newSeries(o.name, curve, o.colour)
		for _, at := range counts.points {
			guide.add(at.X, max(first.Y, 1)*o.of(at.X)/o.of(first.X))
		}
	}
	nearest := slices.MinFunc(orders, func(a, b order) int { return cmp.Compare(a.misfit(counts), b.misfit(counts)) })
	l.found("%s goes from %s on %s to %s on %s. Over these sizes it grows most nearly as %s.", title,
		words.Number(int64(first.Y)), words.Count(int(first.X), "vertex"),
		words.Number(int64(last.Y)), words.Number(int(last.X)), nearest.name)
	return p
}

// misfit is the variance of the logarithm of counts over the order, which is 0 if they are in proportion.
func (o order) misfit(counts series) float64 {
	var sum, squares float64
	for _, at := range counts.points {
		ratio := math.Log(max(at.Y, 1) / o.of(at.X))
		sum += ratio
		squares += ratio * ratio
	}
	return squares - sum*sum/float64(len(counts.points))
}
