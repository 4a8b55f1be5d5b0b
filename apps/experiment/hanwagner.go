package experiment

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/hanwagner"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

var hanWagner = Experiment{
	Name:  "han-wagner",
	Title: "Han-Wagner's bounds",
	Help:  "The counted steps of two CREW algorithms as p, n and e vary, beside the bounds of Han and Wagner (1990).",
	run:   runHanWagner,
}

// pramSize is a number of nodes, edges and processors.
type pramSize struct{ n, e, p int }

func (s pramSize) String() string {
	return fmt.Sprintf("n = %s, e = %s, p = %s", words.Number(s.n), words.Number(s.e), words.Number(s.p))
}

// boundedAlgorithm is an algorithm with the paper's bound on its steps, every constant being 1.
type boundedAlgorithm struct {
	name  string
	run   func(*maspar.Shape, *graph.Graph) (maspar.Int, int)
	bound func(n, e, p float64) float64
}

var boundedAlgorithms = []boundedAlgorithm{
	{"PCC", hanwagner.Components, func(n, e, p float64) float64 { return e/p + n*lg(n)/p + lg(n)*lg(n) }},
	{"PCCR", hanwagner.RefinedComponents, func(n, e, p float64) float64 {
		// H(e, n, p) is e times the height of the tower 2^2^…^(e/n) that reaches log(n/(p log p)).
		height := 1.0
		for tower := math.Exp2(e / n); tower < lg(n/(p*lg(p))); tower = math.Exp2(tower) {
			height++
		}
		return e*height/p + n*lg(n)/(p*lg(n/p)) + lg(n)*lg(n)
	}},
}

// lg is a logarithm that never falls below 1, as in a bound.
func lg(x float64) float64 { return math.Log2(max(2, x)) }

// steps runs the algorithm on a CREW PRAM of p processors. An instruction takes a step for each element that a
// processor holds, and a scan, a reduction or a sort takes one more for each of its levels or stages.
func (a boundedAlgorithm) steps(g *graph.Graph, p int) (float64, error) {
	report, err := maspar.Run(maspar.Config{PEs: p, PRAM: maspar.CREW}, func(m *maspar.Machine) {
		vertices := m.Shape("vertices", g.NumVertices())
		a.run(vertices, g)
	})
	steps := float64(report.Steps)
	for _, term := range report.Terms() {
		if slices.Contains([]string{"scan-level", "reduce-level", "sort-stage"}, term.Name) {
			steps += term.Count
		}
	}
	return math.Round(steps), err
}

// sweep varies one of the three sizes.
type sweep struct {
	varies, title, label string
	sizes                []pramSize
	x                    func(pramSize) int
}

func hanWagnerSweeps(l *lab) []sweep {
	n := quickOr(l, 1<<12, 1<<15)
	p := 16
	stride := quickOr(l, 4, 2)
	byP := sweep{
		varies: "p",
		title:  fmt.Sprintf("n = %s, e = 8n", words.Number(n)),
		label:  "Processors, p",
		x:      func(s pramSize) int { return s.p },
	}
	byN := sweep{
		varies: "n",
		title:  fmt.Sprintf("p = %d, e = 2n", p),
		label:  "Nodes, n",
		x:      func(s pramSize) int { return s.n },
	}
	byE := sweep{
		varies: "e",
		title:  fmt.Sprintf("p = %d, n = %s", p, words.Number(n/4)),
		label:  "Edges, e",
		x:      func(s pramSize) int { return s.e },
	}
	for p := 4; p <= 4*n; p *= stride {
		byP.sizes = append(byP.sizes, pramSize{n, 8 * n, p})
	}
	for nodes := 1 << 8; nodes <= 4*n; nodes *= stride {
		byN.sizes = append(byN.sizes, pramSize{nodes, 2 * nodes, p})
	}
	for e := n / 4; e <= 32*n; e *= stride {
		byE.sizes = append(byE.sizes, pramSize{n / 4, e, p})
	}
	return []sweep{byP, byN, byE}
}

func runHanWagner(l *lab) error {
	results := l.table("", "algorithm", "varies", "vertices", "edges", "processors", "steps", "bound", "ratio")
	sweeps := hanWagnerSweeps(l)
	work := 0
	for _, s := range sweeps {
		for _, size := range s.sizes {
			work += size.e
		}
	}
	l.plan(work)
	var panels []*panel
	bounds := make([][]*series, len(boundedAlgorithms))
	ratios := make([][]float64, len(boundedAlgorithms))
	for _, s := range sweeps {
		p := &panel{title: s.title, x: axis{label: s.label, base: 2}, y: axis{label: "Steps", base: 10}}
		panels = append(panels, p)
		var stepCurves, boundCurves []*series
		for i, a := range boundedAlgorithms {
			stepCurve := p.newSeries(a.name, measured, i)
			boundCurve := p.newSeries(a.name+"'s bound, times one constant", curve, i)
			stepCurves = append(stepCurves, stepCurve)
			boundCurves = append(boundCurves, boundCurve)
			bounds[i] = append(bounds[i], boundCurve)
		}
		for _, size := range s.sizes {
			if err := l.begin(size.e, size.String()); err != nil {
				return err
			}
			g, err := l.randomGraph(size.n, size.e, 0)
			if err != nil {
				return err
			}
			for i, a := range boundedAlgorithms {
				steps, err := a.steps(g, size.p)
				if err != nil {
					return err
				}
				bound := a.bound(float64(size.n), float64(size.e), float64(size.p))
				ratio := steps / bound
				results.add(
					a.name, s.varies,
					cell(size.n), cell(size.e), cell(size.p),
					cell(steps), cell(bound), cell(ratio),
				)
				stepCurves[i].add(float64(s.x(size)), steps)
				boundCurves[i].add(float64(s.x(size)), bound)
				ratios[i] = append(ratios[i], ratio)
			}
		}
	}
	for i, a := range boundedAlgorithms {
		constant := slices.Max(ratios[i])
		for _, bound := range bounds[i] {
			for j := range bound.points {
				bound.points[j].Y *= constant
			}
		}
		l.found("In %s, %s took from %.0f to %.0f times its bound with every constant at 1. "+
			"The chart scales the bound by the larger figure.",
			words.Count(len(ratios[i]), "run"), a.name, slices.Min(ratios[i]), constant)
	}
	l.found("The machine checked every access, and no run made a concurrent write.")
	l.chart("", "Steps on a CREW PRAM (Han and Wagner, 1990)", panels...)
	return nil
}
