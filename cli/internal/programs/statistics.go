package programs

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/classic"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

type survey struct {
	classic.Census
	weights           []float64
	component, strong []int32 // strong is nil if the graph is undirected

	measured               bool
	diameter, meanDistance float64
}

var statistics = program[survey]{
	name: "statistics", title: "Summary statistics", menu: classicMenu, weighted: true, usesDirection: true,
	help: "Reports degrees, components, density, triangles and distances.",
	params: []param.Spec{
		{Name: "distances", Title: "Measure distances", Type: param.Choice, Choices: []string{"if-quick", "always", "never"}, Default: "if-quick",
			Help: "The diameter and mean distance take a search from every vertex."},
		weightedParam,
	},
	methods: sequentially("counting", "Counting", takeSurvey),
	check:   checkSurvey,
	present: presentSurvey,
}

func takeSurvey(job *Job) (s survey, err error) {
	const quickSteps = 200_000_000
	g := job.graph()
	s.weights, err = job.weightsBy(anyWeight)
	if err != nil {
		return s, err
	}
	s.Census, s.component = classic.TakeCensus(g), serial.ConnectedComponents(g)
	if g.Directed {
		s.strong = classic.StrongComponents(g)
	}
	switch when := job.Params["distances"]; {
	case when == "never":
	case slices.ContainsFunc(s.weights, func(w float64) bool { return w < 0 }):
		job.warn("some weights are negative, so distances were not measured; --param weighted=false counts edges instead")
	case when == "if-quick" && g.NumVertices()*(g.NumVertices()+g.NumEdges()) > quickSteps:
		job.warn("the graph is large, so distances were not measured; --param distances=always takes the time")
	default:
		s.diameter, s.meanDistance = classic.Distances(g, s.weights)
		s.measured = true
	}
	return s, nil
}

func checkSurvey(job *Job, s survey) error {
	g := job.graph()
	err := cmp.Or(verify.Census(g, s.In, s.Out, s.SelfLoops, s.Links, s.Mutual, s.Triangles, s.Wedges), check.ConnectedComponents(g, s.component))
	if g.Directed {
		err = cmp.Or(err, verify.StrongComponents(g, s.strong))
	}
	if s.measured {
		err = cmp.Or(err, verify.Distances(g, s.weights, s.diameter, s.meanDistance))
	}
	return err
}

func presentSurvey(job *Job, s survey) {
	g, result := job.graph(), job.Report.Result
	n, m := g.NumVertices(), g.NumEdges()
	share := func(key string, part, whole float64) {
		if whole > 0 {
			result[key] = graph.FloatValue(part / whole)
		}
	}
	sizes := make([]int32, n)
	for _, least := range s.component {
		sizes[least]++
	}
	components, possible := n-countOf(sizes, 0), float64(n)*float64(n-1)/2
	for key, count := range map[string]int{"vertices": n, "edges": m, "self_loops": s.SelfLoops, "parallel_edges": m - s.SelfLoops - s.Links,
		"components": components, "largest_component": greatest(sizes), "isolated_vertices": countOf(sizes, 1)} {
		job.count(key, count)
	}
	if g.Directed {
		possible *= 2
		job.count("strong_components", min(greatest(s.strong)+1, n))
		share("reciprocity", float64(s.Mutual), float64(s.Links))
	}
	share("density", float64(s.Links), possible)
	share("clustering", 3*float64(s.Triangles), float64(s.Wedges))
	result["triangles"] = graph.IntValue(s.Triangles)
	if job.hasWeights() {
		result["total_weight"] = graph.FloatValue(floats.Sum(s.weights))
	}
	job.showDegrees(s.Census)
	job.Report.Summary = emptySummary
	if n > 0 {
		job.Report.Summary = fmt.Sprintf("The graph has %s and %s in %s. The mean degree is %.3g.",
			words.Count(n, "vertex"), words.Count(m, "edge"), words.Count(components, "component"), result["degree_mean"].Float())
	}
	if s.measured && s.Links > 0 {
		result["diameter"], result["mean_distance"] = graph.FloatValue(s.diameter), graph.FloatValue(s.meanDistance)
		job.Report.Summary += fmt.Sprintf(" The longest of the shortest paths measures %s.", amount(s.diameter))
	}
}

func (j *Job) showDegrees(c classic.Census) {
	g := j.graph()
	degree, sorted := make([]int32, len(c.In)), make([]float64, len(c.In))
	for v := range degree {
		degree[v] = c.In[v] + c.Out[v]
		sorted[v] = float64(degree[v])
	}
	g.Vertices.Put(numberColumn("degree", degree, 0))
	if g.Directed {
		g.Vertices.Put(numberColumn("in_degree", c.In, 0))
		g.Vertices.Put(numberColumn("out_degree", c.Out, 0))
	}
	j.show(vertexSizes("degree", "Degree"))
	slices.Sort(sorted)
	if len(sorted) > 0 {
		last := len(sorted) - 1
		j.count("degree_min", int(sorted[0]))
		j.count("degree_max", int(sorted[last]))
		j.Report.Result["degree_mean"] = graph.FloatValue(stat.Mean(sorted, nil))
		j.Report.Result["degree_median"] = graph.FloatValue((sorted[last/2] + sorted[(last+1)/2]) / 2)
	}
}
