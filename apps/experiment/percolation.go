package experiment

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var percolation = Experiment{
	Name:  "percolation",
	Title: "Percolation on meshes",
	Help:  "Random meshes through their phase transition: Figures 4 to 7 of Lumetta, Krishnamurthy and Culler (1995).",
	run:   runPercolation,
}

// What §4.2 of the paper gives for 256×256 meshes: the deviation of the components per vertex at 40%,
// and the largest component of one mesh at each of three percentages.
const publishedDeviation = 0.0022

var publishedLargest = map[int]float64{40: 281.0 / 65536, 50: 38884.0 / 65536, 60: 62174.0 / 65536}

// mesh is a lattice whose edges are each present by chance.
type mesh struct{ columns, rows, layers int }

func (m mesh) String() string {
	if m.layers == 1 {
		return fmt.Sprintf("2D, %d×%d", m.columns, m.rows)
	}
	return fmt.Sprintf("3D, %d×%d×%d", m.columns, m.rows, m.layers)
}

// values are the generator's parameters. The mesh wraps round, so that it has no border to skew the figures.
func (m mesh) values(percent int) param.Values {
	return param.Values{
		"columns":     strconv.Itoa(m.columns),
		"rows":        strconv.Itoa(m.rows),
		"layers":      strconv.Itoa(m.layers),
		"probability": fmt.Sprint(float64(percent) / 100),
		"wrap":        "true",
	}
}

// sampleMeshes returns, for each of some meshes, its components and its largest one's size, both per vertex.
func (l *lab) sampleMeshes(m mesh, percent, trials int) (components, largest []float64, err error) {
	if err := l.begin(trials, fmt.Sprintf("%v at %d%%", m, percent)); err != nil {
		return nil, nil, err
	}
	for trial := 0; trial < trials && l.ctx.Err() == nil; trial++ {
		g, err := l.generate("mesh", m.values(percent), trial)
		if err != nil {
			return nil, nil, err
		}
		sizes := make([]float64, g.NumVertices())
		count := 0.0
		for v, least := range native.ConnectedComponents(g) {
			sizes[least]++
			if int(least) == v {
				count++
			}
		}
		n := float64(len(sizes))
		components = append(components, count/n)
		largest = append(largest, slices.Max(sizes)/n)
	}
	return components, largest, l.ctx.Err()
}

func runPercolation(l *lab) error {
	flat := mesh{256, 256, 1}
	solid := mesh{40, 40, 40}
	step := quickOr(l, 5, 1)
	trials := quickOr(l, 1, 10)
	samples := quickOr(l, 100, 1000)
	l.plan(2*(100/step+1)*trials + samples)

	results := l.table("", "mesh", "edge_percent", "components_per_vertex",
		"largest_share", "published_largest_share")
	presence := axis{label: "Edges present, %"}
	counts := &panel{title: "Components", x: presence, y: axis{label: "Components per vertex"}}
	giants := &panel{title: "The largest component", x: presence, y: axis{label: "Share of the vertices"}}
	l.chart("", "Probabilistic meshes through the phase transition (Figures 4 and 5, 1995)", counts, giants)
	publishedTransition := map[mesh]int{flat: 50, solid: 33} // per cent
	for i, m := range []mesh{flat, solid} {
		countCurve := counts.newSeries(m.String(), measured, i)
		giantCurve := giants.newSeries(m.String(), measured, i)
		steepest := 0
		rise := 0.0
		before := 0.0
		for percent := 0; percent <= 100; percent += step {
			components, largest, err := l.sampleMeshes(m, percent, trials)
			if err != nil {
				return err
			}
			perVertex := stat.Mean(components, nil)
			share := stat.Mean(largest, nil)
			stated := math.NaN()
			if m == flat && publishedLargest[percent] > 0 {
				stated = publishedLargest[percent]
			}
			if m == flat && percent == 60 {
				l.found("On 256×256 at 60%%, the largest component holds %.1f%% of the vertices; "+
					"the paper's holds %.1f%%.", 100*share, 100*stated)
			}
			if share-before > rise {
				steepest = percent
				rise = share - before
			}
			before = share
			results.add(m.String(), cell(percent), cell(perVertex), cell(share), cell(stated))
			countCurve.add(float64(percent), perVertex)
			giantCurve.add(float64(percent), share)
		}
		l.found("In %v, the largest component grows fastest between %d%% and %d%%; "+
			"the paper puts the transition at %d%%.", m, steepest-step, steepest, publishedTransition[m])
	}
	stated := giants.newSeries("Published, one 2D mesh each", published, 6)
	for _, percent := range []int{40, 50, 60} {
		stated.add(float64(percent), publishedLargest[percent])
	}
	return l.spreadOfComponents(flat, samples)
}

func (l *lab) spreadOfComponents(m mesh, samples int) error {
	components, _, err := l.sampleMeshes(m, 40, samples)
	if err != nil {
		return err
	}
	mean, deviation := stat.MeanStdDev(components, nil)
	l.found("Over %s meshes of 256×256 at 40%%, the components per vertex have a mean of %.4f "+
		"and a standard deviation of %.5f; the paper gives %.5f.",
		words.Number(samples), mean, deviation, publishedDeviation)

	const width, bins = publishedDeviation / 3, 25
	results := l.table("spread", "components_per_vertex", "meshes", "expected_with_published_deviation")
	p := &panel{x: axis{label: "Components per vertex"}, y: axis{label: "Meshes"}}
	l.chart("spread", "The number of components in 256×256 meshes at 40% (Figure 7, 1995)", p)
	seen := p.newSeries("Measured", scattered, 0)
	expected := p.newSeries("Normal, with the published deviation of 0.0022", curve, grey)
	normal := distuv.Normal{Mu: mean, Sigma: publishedDeviation}
	for bin := range bins {
		centre := mean + float64(bin-bins/2)*width
		count := 0
		for _, x := range components {
			if centre-width/2 <= x && x < centre+width/2 {
				count++
			}
		}
		likely := float64(samples) * (normal.CDF(centre+width/2) - normal.CDF(centre-width/2))
		results.add(cell(centre), cell(count), cell(likely))
		seen.add(centre, float64(count))
		expected.add(centre, likely)
	}
	return nil
}
