package experiment

import (
	"fmt"
	"math"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
)

var ghsBounds = Experiment{
	Name:  "ghs",
	Title: "Messages of Gallager-Humblet-Spira",
	Help: "Phases and messages on Erdős-Rényi graphs near both thresholds, against their bounds, " +
		"after Yantosca (2019).",
	run: runGHS,
}

// regime is an edge probability: a multiple of 1/n, where a giant component appears, or of ln n/n, where
// the graph becomes connected.
type regime struct {
	name        string
	multiple    float64
	logarithmic bool
}

var regimes = []regime{
	{"p = 0.8/n", 0.8, false}, {"p = 1/n", 1, false}, {"p = 1.2/n", 1.2, false},
	{"p = 0.8 ln n/n", 0.8, true}, {"p = ln n/n", 1, true}, {"p = 1.2 ln n/n", 1.2, true},
}

// edges is the expected number among n vertices.
func (r regime) edges(n int) int {
	degree := r.multiple
	if r.logarithmic {
		degree *= math.Log(float64(n))
	}
	return int(math.Round(degree * float64(n-1) / 2))
}

// countMessages leaves out those that only place the graph or collect the labels. It needs one rank and no MPI,
// because the counts are the same on any number.
func countMessages(algorithm cluster.Algorithm, g *graph.Graph) (answer cluster.Answer, messages int) {
	source, target := g.Ends()
	share := &cluster.Share{Vertices: g.NumVertices(), Source: source, Target: target}
	answer = algorithm(cluster.Alone(), share, 1)
	stages := answer.Report.Stages
	return answer, answer.Report.Messages - stages[0].Messages - stages[len(stages)-1].Messages
}

func runGHS(l *lab) error {
	powers := quickOr(l, []int{8, 10, 12}, []int{10, 11, 12, 13, 14, 15, 16})
	trials := quickOr(l, 1, 3)
	l.plan(len(regimes) * (2 << powers[len(powers)-1]))
	results := l.table("", "regime", "vertices", "edges", "trial", "components", "largest", "phases", "phase_bound",
		"messages", "m_plus_n_log2_n", "bfs_phases", "bfs_messages")
	vertices := axis{label: "Vertices, n", base: 2}
	phases := &panel{title: "Phases", x: vertices, y: axis{label: "Phases that merge"}}
	messages := &panel{title: "Messages against the bound", x: vertices, y: axis{label: "Messages / (m + n log₂ n)"}}
	l.chart("", "Gallager-Humblet-Spira on Erdős-Rényi graphs", phases, messages)

	var mostPhases, firstRatio, lastRatio float64
	for i, r := range regimes {
		phaseCurve := phases.newSeries(r.name, measured, i)
		messageCurve := messages.newSeries(r.name, measured, i)
		for _, power := range powers {
			n := 1 << power
			if err := l.begin(n, fmt.Sprintf("%s, n = 2^%d", r.name, power)); err != nil {
				return err
			}
			m := r.edges(n)
			var meanPhases, ratio float64
			for trial := range trials {
				g, err := l.randomGraph(n, m, trial)
				if err != nil {
					return err
				}
				ghs, sent := countMessages(cluster.GHS, g)
				bfs, sentByBFS := countMessages(cluster.BFS, g)
				results.add(
					r.name, cell(n), cell(m), cell(trial+1),
					cell(ghs.Components), cell(ghs.Largest),
					cell(ghs.Report.Phases), cell(power),
					cell(sent), cell(m+n*power),
					cell(bfs.Report.Phases), cell(sentByBFS),
				)
				meanPhases += float64(ghs.Report.Phases) / float64(trials)
				ratio += float64(sent) / float64(m+n*power) / float64(trials)
				mostPhases = max(mostPhases, float64(ghs.Report.Phases)/float64(power))
			}
			phaseCurve.add(float64(n), meanPhases)
			messageCurve.add(float64(n), ratio)
		}
		points := messageCurve.points
		firstRatio = max(firstRatio, points[0].Y)
		lastRatio = max(lastRatio, points[len(points)-1].Y)
	}
	bound := phases.newSeries("The bound, log₂ n", curve, grey)
	for _, power := range powers {
		bound.add(math.Exp2(float64(power)), float64(power))
	}
	l.found("No graph took more than %.0f%% of the bound of log₂ n phases.", 100*mostPhases)
	l.found("The messages are at most %.2f times m + n log₂ n at 2^%d vertices, and %.2f times at 2^%d; "+
		"the bound says that this ratio stays below a constant.",
		firstRatio, powers[0], lastRatio, powers[len(powers)-1])
	return nil
}
