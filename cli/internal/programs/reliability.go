package programs

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// UsualAvailability is that of an edge which is given none.
const UsualAvailability = 0.999

const minutesInYear = 365 * 24 * 60

type survival struct {
	request    serial.ReliabilityRequest
	assumption string // where the availabilities came from, in words
	serial.Survival
}

var reliability = program[survival]{
	name:  "reliability",
	title: "Reliability",
	menu:  networkMenu,
	help:  "Finds the chance that all vertices, or the selected ones, stay joined, and how much each edge matters.",
	params: []param.Spec{
		outage.Availability,
		{
			Name:  "samples",
			Title: "Samples",
			Type:  param.Int,
			Min:   new(100.0),
			Max:   new(1e7),
			Help:  "Estimate from so many samples, even where an exact answer could be had.",
		},
	},
	methods: []method[survival]{seeded(onSerial("elimination", "Tree decomposition, or sampling", findReliability))},
	check:   checkReliability,
	present: presentReliability,
}

func findReliability(job *Job) (s survival, err error) {
	s.request = serial.ReliabilityRequest{Terminals: job.terminals(), Samples: job.Params.Int("samples")}
	s.request.Availability, s.assumption, err = job.availabilities()
	if err != nil {
		return s, err
	}
	options := serial.Options{Seed: job.Seed, Progress: job.progressOf("Summing over the failures")}
	s.Survival, err = serial.Reliability(job.Context, job.graph(), s.request, options)
	return s, err
}

// terminals marks the selected vertices, or is nil for all.
func (j *Job) terminals() []bool {
	selected := j.graph().Vertices.Column(catalogue.SelectedColumn)
	if selected == nil {
		return nil
	}
	chosen := indicesWhere(selected.Len(), func(v int32) bool { return selected.At(int(v)).Bool() })
	if len(chosen) == 1 {
		j.warn("only one vertex is selected, so all were used")
	}
	if len(chosen) < 2 {
		return nil
	}
	return marksAt(selected.Len(), chosen...)
}

func (j *Job) availabilities() (chances []float64, assumption string, err error) {
	const name = "availability"
	g := j.graph()
	given := j.Params[name]
	column := g.Edges.Column(cmp.Or(given, name))
	chance, err := strconv.ParseFloat(given, 64)
	switch {
	case err == nil && !(chance >= 0 && chance <= 1):
		return nil, "", fmt.Errorf("availability must be from 0 to 1, such as 0.999, not %s", given)
	case err != nil && column != nil:
		chances, err = j.availabilitiesIn(column)
		return chances, fmt.Sprintf("with the chance in the column “%s”", column.Name()), err
	case err != nil && given != "":
		return nil, "", fmt.Errorf("availability is %q, which is neither a number, such as 0.999, nor an edge column",
			given)
	case err != nil:
		chance = UsualAvailability
	}
	return slices.Repeat([]float64{chance}, g.NumEdges()), "with the chance " + graph.FloatValue(chance).String(), nil
}

func (j *Job) availabilitiesIn(column *graph.Column) ([]float64, error) {
	if err := requireNumbers(column, "availabilities"); err != nil {
		return nil, err
	}
	chances := slices.Clone(column.Floats())
	for e, chance := range chances {
		if !column.Has(e) {
			chances[e] = UsualAvailability
			j.warnf("some edges have no availability, so they were given %g", UsualAvailability)
		} else if !(chance >= 0 && chance <= 1) {
			return nil, fmt.Errorf("edge %d (%s) has the availability %g; it must be from 0 to 1, such as 0.999",
				e+1, j.edgeLabel(int32(e)), chance)
		}
	}
	return chances, nil
}

func presentReliability(job *Job, s survival) {
	g := job.graph()
	result := job.Report.Result
	result["reliability"] = graph.FloatValue(s.Reliability)
	result["unreliability"] = graph.FloatValue(s.Unreliability)
	result["exact"] = graph.BoolValue(s.Samples == 0)
	result["low"] = graph.FloatValue(s.Low)
	result["high"] = graph.FloatValue(s.High)
	result["downtime_minutes"] = graph.FloatValue(s.Unreliability * minutesInYear)
	if s.Samples > 0 {
		job.count("samples", s.Samples)
	}
	who := "all vertices"
	if s.request.Terminals != nil {
		terminals := indicesWhere(g.NumVertices(), func(v int32) bool { return s.request.Terminals[v] })
		who = someOf(terminals, len(terminals), job.vertexLabel)
		job.markIn(failedColour, netpadfmt.Vertices, "terminal", "Must stay joined", terminals)
	}
	job.summarise("If each edge works %s, independently, then %s stay joined", s.assumption, who)
	downtime := DescribeDowntime(s.Unreliability)
	if s.Samples == 0 {
		job.addSentence("with the chance %s. That is exact, and means %s of downtime a year.",
			DescribeChance(s.Reliability, s.Unreliability), downtime)
	} else {
		job.addSentence("with a chance of about %s, which means %s of downtime a year.",
			DescribeChance(s.Reliability, s.Unreliability), downtime)
		job.addSentence("That is an estimate from %s; with 95%% confidence, the chance is from %s to %s.",
			words.Count(s.Samples, "sample"), DescribeChance(s.Low, 1-s.Low), DescribeChance(s.High, 1-s.High))
	}
	job.showImportance(s)
}

func (j *Job) showImportance(s survival) {
	const name = "importance"
	column := graph.FloatColumn(name, slices.Clone(s.Importance))
	for e, importance := range s.Importance {
		if math.IsNaN(importance) {
			column.Set(e, graph.Value{})
			j.warn("the graph is too wide to give an importance to edges whose availability is 0 or 1")
		}
	}
	j.graph().Edges.Put(column)
	colours := edgeColours(name, "Importance")
	colours.Scale = netpadfmt.Gradient
	j.show(colours, netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Width, Column: name, Legend: "Importance"})
	j.Report.Ranking = name

	rows := j.importanceRows(s.request.Availability, s.Importance)
	j.list(rows,
		listing.Column{Name: name, Kind: graph.Float},
		listing.Column{Name: "availability", Kind: graph.Float},
		listing.Column{Name: "minutes_saved", Kind: graph.Float})
	if len(rows) > 0 && s.Samples == 0 {
		j.addSentence("No edge matters more than %s.", rows[0].Name)
	}
}

func (j *Job) importanceRows(availability, importance []float64) (rows []listing.Row) {
	for _, e := range indicesWhere(len(importance), func(e int32) bool { return importance[e] > 0 }) {
		saved := importance[e] * (1 - availability[e]) * minutesInYear
		rows = append(rows, j.edgeRow("edge", e,
			graph.FloatValue(importance[e]), graph.FloatValue(availability[e]), graph.FloatValue(saved)))
	}
	slices.SortStableFunc(rows, worstFirst)
	return rows
}

func checkReliability(a *audit, _ survival) {
	availability, _, err := a.availabilities()
	if !a.passes(err) {
		return
	}
	request := serial.ReliabilityRequest{Availability: availability, Terminals: a.terminals()}
	if request.Terminals != nil {
		a.vertices.expectMarks("terminal", func(v int) bool { return request.Terminals[v] })
	}
	s := serial.Survival{
		Reliability:   a.figure("reliability", graph.Float).Float(),
		Unreliability: a.figure("unreliability", graph.Float).Float(),
		Low:           a.figure("low", graph.Float).Float(),
		High:          a.figure("high", graph.Float).Float(),
		Importance:    slices.Repeat([]float64{math.NaN()}, len(availability)),
	}
	if !a.figure("exact", graph.Bool).Bool() {
		s.Samples = int(a.figure("samples", graph.Int).Int())
	}
	column := a.edges.column("importance", graph.Float)
	for e := range s.Importance {
		if column.Has(e) {
			s.Importance[e] = column.At(e).Float()
		}
	}
	a.passes(check.Reliability(a.graph(), request, s))
	a.expectAmount("downtime_minutes", s.Unreliability*minutesInYear, s.Unreliability*minutesInYear)
	rows := a.rows(3)
	a.expectWorstFirst(rows)
	a.expectRows(rows, a.importanceRows(availability, s.Importance))
}

// DescribeChance writes a chance with enough digits to show three of its complement.
func DescribeChance(chance, complement float64) string {
	switch {
	case complement == 0 || chance < 0.9:
		return strconv.FormatFloat(chance, 'g', 4, 64)
	case complement < 1e-12:
		return "1 − " + strconv.FormatFloat(complement, 'g', 3, 64)
	}
	return strconv.FormatFloat(chance, 'f', 2-int(math.Floor(math.Log10(complement))), 64)
}

// DescribeDowntime writes a share of a year in the unit that suits it.
func DescribeDowntime(share float64) string {
	minutes := share * minutesInYear
	write := func(x float64, unit string) string { return strconv.FormatFloat(x, 'g', 3, 64) + " " + unit }
	switch {
	case minutes >= 48*60:
		return write(minutes/24/60, "days")
	case minutes >= 120:
		return write(minutes/60, "hours")
	case minutes >= 2:
		return write(minutes, "minutes")
	}
	return write(minutes*60, "seconds")
}
