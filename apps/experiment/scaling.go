package experiment

import (
	"math"
	"os"
	"path/filepath"
	"runtime"

	"gonum.org/v1/gonum/stat"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/words"
)

var scaling = Experiment{
	Name:  "scaling",
	Title: "Scaling over MPI",
	Help: "The model of Lumetta, Krishnamurthy and Culler (1995), " +
		"fitted to MPI runs here and projected to 1,024 ranks.",
	run: runScaling,
}

// scaledMesh grows with the ranks, each of which holds one block.
type scaledMesh struct {
	name      string
	block     mesh
	percent   int
	connected bool    // above the phase transition
	published float64 // the scaled speed-up on 256 processors of a Cray T3D (§5.3)
}

var scaledMeshes = []scaledMesh{
	{name: "2D40", block: mesh{200, 200, 1}, percent: 40, published: 0.508 * 256},
	{name: "2D60", block: mesh{200, 200, 1}, percent: 60, published: 115, connected: true},
	{name: "3D20", block: mesh{30, 30, 30}, percent: 20, published: 0.395 * 256},
	{name: "3D40", block: mesh{30, 30, 30}, percent: 40, published: 30.3, connected: true},
}

// on stacks the blocks along the last direction, since ranks own consecutive vertices.
func (s scaledMesh) on(ranks int) mesh {
	if s.block.layers == 1 {
		return mesh{s.block.columns, s.block.rows * ranks, 1}
	}
	return mesh{s.block.columns, s.block.rows, s.block.layers * ranks}
}

// growth is how the paper expects the busiest rank's reads to rise. One rank owns a giant component, and
// all others turn to it. Without one, the busiest is only the greatest of so many normal variables.
func (s scaledMesh) growth(ranks int) float64 {
	if s.connected {
		return float64(ranks)
	}
	return math.Sqrt(2 * math.Log(float64(ranks)))
}

// scalingModel is §5.4 of the paper: a local phase of constant cost, and a global one that costs as much as
// the busiest rank's remote reads, of which there are base + slope · growth.
type scalingModel struct {
	scaledMesh
	alone, local, perRead float64 // seconds
	base, slope           float64
}

// fitScaling takes runs in order from one rank up. The counts of all hold, but the times only of those that are timed.
func fitScaling(s scaledMesh, runs []phaseCosts) scalingModel {
	var local, perRead, growth, reads []float64
	for _, r := range runs[1:] {
		growth = append(growth, s.growth(r.ranks))
		reads = append(reads, r.reads)
		if r.timed {
			local = append(local, r.local)
			perRead = append(perRead, r.global/r.reads)
		}
	}
	m := scalingModel{scaledMesh: s, alone: runs[0].local, local: mp1.Median(local), perRead: mp1.Median(perRead)}
	m.base, m.slope = stat.LinearRegression(growth, reads, nil, false)
	if m.slope < 0 {
		m.base = stat.Mean(reads, nil)
		m.slope = 0
	}
	return m
}

func (m scalingModel) reads(ranks int) float64 { return m.base + m.slope*m.growth(ranks) }

func (m scalingModel) speedup(ranks int) float64 {
	return float64(ranks) * m.alone / (m.local + m.perRead*m.reads(ranks))
}

func runScaling(l *lab) error {
	dir, err := os.MkdirTemp("", "netpad-scaling-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	counts := quickOr(l, []int{1, 2, 4}, []int{1, 2, 3, 4, 6, 8, 12, 16})
	mostTimed := max(2, runtime.NumCPU())
	l.plan(len(scaledMeshes) * len(counts))
	results := l.table("", "mesh", "ranks", "source", "local_seconds", "global_seconds",
		"busiest_rank_reads", "scaled_speedup", "published_t3d_speedup")
	ranksAxis := axis{label: "Ranks", base: 2}
	reads := &panel{
		title: "Measured: the busiest rank's reads",
		x:     ranksAxis,
		y:     axis{label: "Messages received in the global phase", base: 10},
	}
	speedups := &panel{title: "Projected: scaled speed-up", x: ranksAxis, y: axis{label: "Scaled speed-up", base: 2}}
	l.chart("", "A projection from the 1995 model: dots are measured, dashes are not", reads, speedups)

	for i, s := range scaledMeshes {
		var runs []phaseCosts
		counted := reads.newSeries(s.name+", measured", scattered, i)
		timed := speedups.newSeries("", scattered, i)
		for _, ranks := range counts {
			if err := l.begin(1, s.name+" on "+words.Count(ranks, "rank")); err != nil {
				return err
			}
			r, err := l.measurePhases(filepath.Join(dir, "mesh.graph"), s, ranks, ranks <= mostTimed)
			if err != nil {
				return err
			}
			runs = append(runs, r)
			speedup := float64(ranks) * runs[0].local / (r.local + r.global)
			results.add(s.name, cell(ranks), "measured", cell(r.local), cell(r.global),
				cell(r.reads), cell(speedup), "")
			counted.add(float64(ranks), r.reads)
			timed.add(float64(ranks), speedup)
		}
		model := fitScaling(s, runs)
		if model.speedup(2) < 1 {
			l.found("%s gained nothing from a second rank. Its phases take only milliseconds, "+
				"so other work or chance can spoil this projection.", s.name)
		}
		fitted := reads.newSeries("", curve, i)
		projected := speedups.newSeries("", curve, i)
		for _, ranks := range counts[1:] {
			fitted.add(float64(ranks), model.reads(ranks))
		}
		for ranks := 2; ranks <= 1024; ranks *= 2 {
			stated := math.NaN()
			if ranks == 256 {
				stated = s.published
			}
			global := model.perRead * model.reads(ranks)
			results.add(s.name, cell(ranks), "projection", cell(model.local), cell(global),
				cell(model.reads(ranks)), cell(model.speedup(ranks)), cell(stated))
			projected.add(float64(ranks), model.speedup(ranks))
		}
		onT3D := speedups.newSeries("", published, i)
		onT3D.add(256, s.published)
		l.found("Projection, not a measurement: %s has a scaled speed-up of %.0f on 256 ranks and %.0f on 1,024. "+
			"The paper measured %.0f on 256 processors of a T3D.",
			s.name, model.speedup(256), model.speedup(1024), s.published)
	}
	speedups.newSeries("Projection", curve, grey)
	speedups.newSeries("Published, Cray T3D", published, grey)
	most := counts[len(counts)-1]
	l.found("The model is fitted to times on up to %d ranks and message counts on up to %d, all on this computer. "+
		"It leaves out a network's delay and the cost of keeping many ranks in step, so a real cluster will do worse.",
		min(most, mostTimed), most)
	return nil
}
