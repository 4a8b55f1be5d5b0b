package programs

import (
	"math"
	"strconv"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

var minimumSpanningForest = program[[]bool]{
	name:     "minimum-spanning-forest",
	title:    "Minimum spanning forest",
	menu:     "Algorithms",
	key:      3,
	weighted: true,
	help:     "Marks the lightest set of edges that holds each component together.",
	methods: []method[[]bool]{
		onMachine("awerbuch-shiloach", "Awerbuch-Shiloach", func(job *Job, g apps.Graph) []bool {
			keys, err := job.weightKeys()
			if err != nil {
				g.Edges.Machine().Stop(err)
			}
			return apps.MinimumSpanningForest(g, maspar.BlockIn(g.Edges, keys)).BlockOut()
		}),
		narrated(onSerial("kruskal", "Kruskal", withWeightKeys(serial.MinimumSpanningForest[int64])), tellKruskal),
		onNative("boruvka", "Filtered Borůvka", withWeightKeys(native.MinimumSpanningForest)),
		marksOnMPI("boruvka", "Borůvka", "msf", cluster.SpanningForest, reportMinimumForest),
	},
	check:   checkMinimumForest,
	present: presentMinimumForest,
}

func withWeightKeys(algorithm func(*graph.Graph, []int64) []bool) func(*Job) ([]bool, error) {
	return func(job *Job) ([]bool, error) {
		keys, err := job.weightKeys()
		if err != nil {
			return nil, err
		}
		return algorithm(job.graph(), keys), nil
	}
}

func tellKruskal(job *Job, inForest []bool) (narrate.Story, error) {
	keys, _ := job.weightKeys() // the method has read them already
	weights, err := job.weights()
	return narrate.Kruskal(keys, weights, inForest), err
}

func presentMinimumForest(job *Job, inForest []bool) {
	reportMinimumForest(job, job.putMarks("msf", inForest))
}

func reportMinimumForest(job *Job, inForest edgeSet) {
	weights, _ := job.weights() // the method has read them already
	total := inForest.sum(weights)
	job.Report.Result["weight"] = graph.FloatValue(total)
	inWords := strconv.FormatFloat(total, 'g', 12, 64)
	if total == float64(int64(total)) {
		inWords = words.Number(int64(total))
	}
	forest := job.reportForest("Minimum spanning forest", inForest)
	job.summarise("The minimum spanning %s and weighs %s.", forest, inWords)
	if column := job.weightColumn(); column != nil {
		job.show(edgeLabels(column.Name(), ""))
	}
}

func checkMinimumForest(a *audit, _ []bool) {
	inForest := a.edges.marks("msf")
	weights, err := a.weights()
	if !a.passes(err) {
		return
	}
	if whole := a.wholeWeights(); whole != nil {
		a.passes(check.MinimumSpanningForest(a.graph(), whole, inForest))
	} else {
		a.passes(check.MinimumSpanningForest(a.graph(), weights, inForest))
	}
	var total, scale float64
	for e, marked := range inForest {
		if marked {
			total += weights[e]
			scale += math.Abs(weights[e])
		}
	}
	a.expectAmount("weight", total, scale)
	a.expectCount("forest_edges", countOf(inForest, true))
}
