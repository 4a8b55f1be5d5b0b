package experiment

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"

	"gonum.org/v1/gonum/stat"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/words"
)

var scaling = Experiment{
	Name: "scaling", Title: "Scaling over MPI",
	Help: "The model of Lumetta, Krishnamurthy and Culler (1995), fitted to MPI runs here and projected to 1,024 ranks.",
	run:  runScaling,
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
	{"2D40", mesh{200, 200, 1}, 40, false, 0.508 * 256}, {"2D60", mesh{200, 200, 1}, 60, true, 115},
	{"3D20", mesh{30, 30, 30}, 20, false, 0.395 * 256}, {"3D40", mesh{30, 30, 30}, 40, true, 30.3},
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
		growth, reads = append(growth, s.growth(r.ranks)), append(reads, r.reads)
		if r.timed {
			local, perRead = append(local, r.local), append(perRead, r.global/r.reads)
		}
	}
	m := scalingModel{scaledMesh: s, alone: runs[0].local, local: mp1.Median(local), perRead: mp1.Median(perRead)}
	m.base, m.slope = stat.LinearRegression(growth, reads, nil, false)
	if m.slope < 0 {
		m.base, m.slope = stat.Mean(reads, nil), 0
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
	counts, mostTimed := quickOr(l, []int{1, 2, 4}, []int{1, 2, 3, 4, 6, 8, 12, 16}), max(2, runtime.NumCPU())
	l.plan(len(scaledMeshes) * len(counts))
	results := l.table("", "mesh", "ranks", "source", "local_seconds", "global_seconds", "busiest_rank_reads", "scaled_speedup", "published_t3d_speedup")
	ranksAxis := axis{label: "Ranks", base: 2}
	reads := &panel{title: "Measured: the busiest rank's reads", x: ranksAxis, y: axis{label: "Messages received in the global phase", base: 10}}
	speedups := &panel{title: "Projected: scaled speed-up", x: ranksAxis, y: axis{label: "Scaled speed-up", base: 2}}
	l.chart("", "A projection from the 1995 model: dots are measured, dashes are not", reads, speedups)

	for i, s := range scaledMeshes {
		var runs []phaseCosts
		counted, timed := reads.newSeries(s.name+", measured", scattered, i), speedups.newSeries("", scattered, i)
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
			results.add(s.name, cell(ranks), "measured", cell(r.local), cell(r.global), cell(r.reads), cell(speedup), "")
			counted.add(float64(ranks), r.reads)
			timed.add(float64(ranks), speedup)
		}
		model := fitScaling(s, runs)
		if model.speedup(2) < 1 {
			l.found(fmt.Sprintf("%s gained nothing from a second rank. Its phases take only milliseconds, so other work or chance can spoil this projection.", s.name))
		}
		fitted, projected := reads.newSeries("", curve, i), speedups.newSeries("", curve, i)
		for _, ranks := range counts[1:] {
			fitted.add(float64(ranks), model.reads(ranks))
		}
		for ranks := 2; ranks <= 1024; ranks *= 2 {
			stated := math.NaN()
			if ranks == 256 {
				stated = s.published
			}
			results.add(s.name, cell(ranks), "projection", cell(model.local), cell(model.perRead*model.reads(ranks)), cell(model.reads(ranks)),
				cell(model.speedup(ranks)), cell(stated))
			projected.add(float64(ranks), model.speedup(ranks))
		}
		speedups.newSeries("", published, i).add(256, s.published)
		l.found(fmt.Sprintf("Projection, not a measurement: %s has a scaled speed-up of %.0f on 256 ranks and %.0f on 1,024. The paper measured %.0f on 256 processors of a T3D.",
			s.name, model.speedup(256), model.speedup(1024), s.published))
	}
	speedups.newSeries("Projection", curve, grey)
	speedups.newSeries("Published, Cray T3D", published, grey)
	most := counts[len(counts)-1]
	l.found(fmt.Sprintf("The model is fitted to times on up to %d ranks and message counts on up to %d, all on this computer. "+
		"It leaves out a network's delay and the cost of keeping many ranks in step, so a real cluster will do worse.", min(most, mostTimed), most))
	return nil
}
