package programs

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

type survey struct {
	serial.Census
	weights   []float64
	component []int32
	strong    serial.Condensation // if the graph is directed

	measured  bool
	distances serial.DistanceSummary
}

var statistics = program[survey]{
	name:          "statistics",
	title:         "Summary statistics",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Reports degrees, components, density, triangles and distances.",
	params: []param.Spec{
		{
			Name:    "distances",
			Title:   "Measure distances",
			Type:    param.Choice,
			Choices: []string{"if-quick", "always", "never"},
			Default: "if-quick",
			Help:    "The diameter and mean distance take a search from every vertex.",
		},
		weightedParam,
	},
	methods: serialOnly("counting", "Counting", takeSurvey),
	check:   checkSurvey,
	present: presentSurvey,
}

func takeSurvey(job *Job) (s survey, err error) {
	const quickSteps = 200_000_000
	g := job.graph()
	s.weights, err = job.optionalWeights()
	if err != nil {
		return s, err
	}
	options := serial.Options{Weights: s.weights}
	s.Census, err = serial.Statistics(job.Context, g, options)
	if err != nil {
		return s, err
	}
	s.component = serial.ConnectedComponents(g)
	if g.Directed {
		s.strong, err = serial.StronglyConnectedComponents(job.Context, g, options)
		if err != nil {
			return s, err
		}
	}
	switch when := job.Params["distances"]; {
	case when == "never":
	case slices.ContainsFunc(s.weights, func(w float64) bool { return w < 0 }):
		job.warn("some weights are negative, so distances were not measured; " +
			"--param weighted=false counts edges instead")
	case when == "if-quick" && g.NumVertices()*(g.NumVertices()+g.NumEdges()) > quickSteps:
		job.warn("the graph is large, so distances were not measured; --param distances=always takes the time")
	default:
		s.distances, err = serial.Distances(job.Context, g, options)
		s.measured = true
	}
	return s, err
}

func presentSurvey(job *Job, s survey) {
	g := job.graph()
	result := job.Report.Result
	n := g.NumVertices()
	m := g.NumEdges()
	share := func(key string, part, whole float64) {
		if whole > 0 {
			result[key] = graph.FloatValue(part / whole)
		}
	}
	sizes := groupSizes(s.component)
	components := n - countOf(sizes, 0)
	possible := float64(n) * float64(n-1) / 2
	job.count("vertices", n)
	job.count("edges", m)
	job.count("self_loops", s.SelfLoops)
	needed := s.Links
	if g.Mixed() {
		needed = len(links.Simple(g, nil)) // an undirected edge makes two links
		job.count("arcs", g.NumArcs())
	}
	job.count("parallel_edges", m-s.SelfLoops-needed)
	job.count("components", components)
	job.count("largest_component", greatest(sizes))
	job.count("isolated_vertices", countOf(sizes, 1))
	if g.Directed {
		possible *= 2
		job.count("strong_components", min(greatest(s.strong.Place)+1, n))
		share("reciprocity", float64(s.Mutual), float64(s.Links))
	}
	share("density", float64(s.Links), possible)
	share("clustering", 3*float64(s.Triangles), float64(s.Wedges))
	result["triangles"] = graph.IntValue(s.Triangles)
	if job.hasWeights() {
		result["total_weight"] = graph.FloatValue(s.TotalWeight)
	}
	job.showDegrees(s.Census)
	job.Report.Summary = emptySummary
	if n > 0 {
		job.summarise("The graph has %s and %s in %s.",
			words.Count(n, "vertex"), words.Count(m, "edge"), words.Count(components, "component"))
		job.addSentence("The mean degree is %.3g.", result["degree_mean"].Float())
	}
	if s.measured && s.Links > 0 {
		result["diameter"] = graph.FloatValue(s.distances.Diameter)
		result["mean_distance"] = graph.FloatValue(s.distances.Mean)
		job.addSentence("The longest of the shortest paths measures %s.", words.Amount(s.distances.Diameter))
	}
}

func (j *Job) showDegrees(c serial.Census) {
	g := j.graph()
	degree := make([]int32, len(c.In))
	sorted := make([]float64, len(c.In))
	for v := range degree {
		degree[v] = c.In[v] + c.Out[v]
		sorted[v] = float64(degree[v])
	}
	g.Vertices.Put(numberColumn("degree", degree, 0))
	if g.Directed {
		in, out := waysInAndOut(g, c)
		g.Vertices.Put(numberColumn("in_degree", in, 0))
		g.Vertices.Put(numberColumn("out_degree", out, 0))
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

// waysInAndOut counts an undirected edge as a way in and a way out at each of its ends.
func waysInAndOut(g *graph.Graph, c serial.Census) (in, out []int32) {
	in, out = slices.Clone(c.In), slices.Clone(c.Out)
	source, target := g.Ends()
	directions := g.Directions()
	for e, u := range source {
		if !directions.IsArc(e) {
			in[u]++
			out[target[e]]++
		}
	}
	return in, out
}
