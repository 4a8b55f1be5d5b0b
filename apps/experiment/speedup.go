package experiment

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

var speedup = Experiment{
	Name:  "speedup",
	Title: "Speed-up",
	Help:  "Five parallel programs against sequential ones: Figures 8 to 17 of Hsu, Ramachandran and Dean (1994).",
	run:   runSpeedup,
}

// problem is a pair of the paper's figures: the times, then the speed-ups.
type problem struct {
	name, title string
	figure      int
	family      string
	parallel    func(g apps.Graph, weights []int32)
	sequential  func(g sequential, weights []int32)

	workstation workstation
	fit         fit
}

// workstation is the computer on which the paper timed a sequential program.
type workstation struct {
	name  string
	inPEs float64 // its speed, as a multiple of one PE's
}

var (
	sparcI  = workstation{"SPARC I", mp1.SparcIInPEs}
	sparcII = workstation{"SPARC II", mp1.SparcIIInPEs}
)

// fit is the curve factor × P/logᵖᵒʷᵉʳ P that the paper draws through its speed-ups.
type fit struct {
	logPower float64
	factors  [3]float64 // for sparse, intermediate and dense graphs
}

var problems = []problem{
	{
		name:        "connected-components",
		title:       "Connected components",
		figure:      8,
		family:      "random",
		parallel:    func(g apps.Graph, _ []int32) { apps.ConnectedComponents(g) },
		sequential:  func(g sequential, _ []int32) { g.components() },
		workstation: sparcII,
		fit:         fit{logPower: 2, factors: [3]float64{1, 1, 1}},
	},
	{
		name:        "minimum-spanning-forest",
		title:       "Minimum spanning forest",
		figure:      10,
		family:      "random",
		parallel:    func(g apps.Graph, w []int32) { apps.MinimumSpanningForest(g, g.Edges.BlockIn(w).Long()) },
		sequential:  func(g sequential, w []int32) { g.kruskal(w) },
		workstation: sparcII,
		fit:         fit{logPower: 1, factors: [3]float64{0.25, 0.1, 0.09}},
	},
	{
		name:        "cut-edges",
		title:       "Cut edges",
		figure:      12,
		family:      "connected",
		parallel:    func(g apps.Graph, _ []int32) { apps.CutEdges(g) },
		sequential:  func(g sequential, _ []int32) { g.cutEdges() },
		workstation: sparcII,
		fit:         fit{logPower: 2, factors: [3]float64{1, 1, 1}},
	},
	{
		name:        "strong-orientation",
		title:       "Strong orientation",
		figure:      14,
		family:      "two-edge-connected",
		parallel:    func(g apps.Graph, _ []int32) { apps.StrongOrientation(g) },
		sequential:  func(g sequential, _ []int32) { g.orientation() },
		workstation: sparcII,
		fit:         fit{logPower: 2, factors: [3]float64{1, 1, 1}},
	},
	{
		name:        "ear-decomposition",
		title:       "Ear decomposition",
		figure:      16,
		family:      "two-edge-connected",
		parallel:    func(g apps.Graph, _ []int32) { apps.EarDecomposition(g) },
		sequential:  func(g sequential, _ []int32) { g.ears() },
		workstation: sparcI,
		fit:         fit{logPower: 2, factors: [3]float64{2, 4, 4}},
	},
}

func (f fit) curveName() string {
	if f.logPower == 1 {
		return "P/log P"
	}
	return "P/log²P"
}

func (f fit) curve(pes float64) float64 { return pes / math.Pow(math.Log2(pes), f.logPower) }

// times returns the mean seconds of the parallel program, and of the sequential one on a single PE.
func (p problem) times(graphs []*graph.Graph) (parallel, onOnePE float64, err error) {
	for _, g := range graphs {
		var weights []int32
		for _, w := range g.Edges.Column("weight").Floats() {
			weights = append(weights, int32(w))
		}
		onArray, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			p.parallel(apps.Load(m, g), weights)
		})
		if err != nil {
			return 0, 0, err
		}
		onACU, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			p.sequential(loadSequential(m, g), weights)
		})
		if err != nil {
			return 0, 0, err
		}
		parallel += onArray.Seconds
		onOnePE += mp1.ACUInPEs * onACU.Seconds
	}
	return parallel / float64(len(graphs)), onOnePE / float64(len(graphs)), nil
}

// graphs makes inputs that suit the problem, with as many vertices as the class has for so many edges.
func (p problem) graphs(l *lab, class mp1.Class, edges int) ([]*graph.Graph, error) {
	size := param.Values{"edges": strconv.Itoa(edges)}
	sample, err := l.generate(class.Family, size, 0)
	if err != nil {
		return nil, err
	}
	size["vertices"] = strconv.Itoa(sample.NumVertices())
	return mp1.Graphs(p.family, size, quickOr(l, 1, 4), l.Seed)
}

func runSpeedup(l *lab) error {
	results := l.table("", "problem", "density", "vertices", "edges", "pes",
		"parallel_seconds", "workstation_seconds", "speedup", "curve", "published_speedup")
	classes := slices.Clone(mp1.Classes)
	slices.Reverse(classes)
	l.plan(len(problems) * len(classes))
	for _, p := range problems {
		var timePanels, speedupPanels []*panel
		var factors []string
		for c, class := range classes {
			if err := l.begin(1, p.title+", "+class.Name); err != nil {
				return err
			}
			s, err := p.measure(l, results, class, p.fit.factors[c])
			if err != nil {
				return err
			}
			timePanels = append(timePanels, s.times)
			speedupPanels = append(speedupPanels, s.speedups)
			factors = append(factors, fmt.Sprintf("%.2f", s.factor))
		}
		l.chart(p.name+"-times", fmt.Sprintf("%s: time (Figure %d, 1994)", p.title, p.figure), timePanels...)
		l.chart(p.name, fmt.Sprintf("%s: speed-up (Figure %d, 1994)", p.title, p.figure+1), speedupPanels...)
		stated := p.fit.factors
		l.found("%s on the whole machine: %s times %s, from sparse to dense; the paper has %g, %g and %g.",
			p.title, words.List(factors, "and"), p.fit.curveName(), stated[0], stated[1], stated[2])
	}
	return nil
}

// classSpeedup is what one problem gave on one class of graphs.
type classSpeedup struct {
	times, speedups *panel
	factor          float64 // the speed-up over the fit's curve, at the largest size
}

// measure runs the problem on graphs of the class at every size, and adds a row to results for each.
func (p problem) measure(l *lab, results *table, class mp1.Class, publishedFactor float64) (classSpeedup, error) {
	times := &panel{title: classTitle(class), x: axis{label: "Edges", base: 2}, y: axis{label: "Seconds", base: 10}}
	speedups := &panel{
		title: classTitle(class),
		x:     axis{label: "PEs used, P", base: 2},
		y:     axis{label: "Speed-up over one PE", base: 10},
	}
	onArray := times.newSeries("Parallel, on the MP-1", measured, 0)
	onWorkstation := times.newSeries("Sequential, on a "+p.workstation.name, measured, 1)
	ours := speedups.newSeries("Simulated", measured, 0)
	theirs := speedups.newSeries("The paper's fit to its measurements", published, grey)
	plain := speedups.newSeries(p.fit.curveName(), curve, grey)

	// The paper gives each edge two PEs, and leaves PE 0 idle.
	sizes := quickOr(l, []int{511, 2047, 8191}, []int{255, 511, 1023, 2047, 3071, 4095, 6143, 8191})
	var factor float64
	for _, edges := range sizes {
		graphs, err := p.graphs(l, class, edges)
		if err != nil {
			return classSpeedup{}, err
		}
		parallel, onOnePE, err := p.times(graphs)
		if err != nil {
			return classSpeedup{}, err
		}
		pes := float64(2 * edges)
		sequential := onOnePE / p.workstation.inPEs
		speedup := onOnePE / parallel
		onCurve := p.fit.curve(pes)
		results.add(p.name, class.Name, cell(graphs[0].NumVertices()), cell(edges), cell(pes),
			cell(parallel), cell(sequential), cell(speedup), cell(onCurve), cell(publishedFactor*onCurve))
		onArray.add(float64(edges), parallel)
		onWorkstation.add(float64(edges), sequential)
		ours.add(pes, speedup)
		theirs.add(pes, publishedFactor*onCurve)
		plain.add(pes, onCurve)
		factor = speedup / onCurve
	}
	return classSpeedup{times: times, speedups: speedups, factor: factor}, nil
}

var classTitles = map[string]string{
	"dense":        "Dense: m = n²/4",
	"intermediate": "Intermediate: m = n√n",
	"sparse":       "Sparse: m = 3n/2",
}

func classTitle(class mp1.Class) string { return classTitles[class.Name] }
