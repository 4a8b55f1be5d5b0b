package programs

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
)

func (j *Job) weightName() string { return cmp.Or(j.Weight, "weight") }

func (j *Job) weightColumn() *graph.Column { return j.graph().Edges.Column(j.weightName()) }

// preferCapacities takes the weights from the column "capacity", if there is one and the user named no other.
func (j *Job) preferCapacities() {
	if j.Weight == "" && j.graph().Edges.Column("capacity") != nil {
		j.Weight = "capacity"
	}
}

// weights returns the edge weights, for reading only. What is missing counts as 1, with a warning.
func (j *Job) weights() ([]float64, error) {
	column := j.weightColumn()
	switch {
	case column == nil && j.Weight != "":
		return nil, fmt.Errorf("there is no edge column %q; `netpad info` lists the columns", j.Weight)
	case column == nil:
		j.warn(noWeights + j.lengthRemedy())
		return slices.Repeat([]float64{1}, j.graph().NumEdges()), nil
	}
	numbers := asNumbers(column)
	if numbers == nil {
		return nil, fmt.Errorf("the edge column %q holds %s values, not numbers; name a numeric one with --weight",
			j.weightName(), column.Kind())
	}
	weights := withOnes(j, numbers, numbers.Floats())
	if e := slices.IndexFunc(weights, math.IsNaN); e >= 0 {
		return nil, fmt.Errorf("edge %d has the weight NaN; give it a number", e+1)
	}
	return weights, nil
}

const noWeights = "there is no weight column, so every edge weighs 1"

// asNumbers returns a numeric column as it is, and the numbers in a Text column that holds nothing else, or else nil.
func asNumbers(column *graph.Column) *graph.Column {
	switch column.Kind() {
	case graph.Int, graph.Float:
		return column
	case graph.Bool:
		return nil
	}
	numbers := graph.NewColumn(column.Name(), graph.Float, column.Len())
	for row := range column.Len() {
		number, err := graph.ParseValue(graph.Float, column.At(row).String())
		if err != nil {
			return nil
		}
		numbers.Set(row, number)
	}
	return numbers
}

// lengthColumn returns the numbers of an edge column that a user may well mean as the weights, or nil.
func lengthColumn(g *graph.Graph) *graph.Column {
	for _, name := range []string{"length", "cost", "distance"} {
		for _, c := range g.Edges.Columns() {
			if !strings.EqualFold(unitSuffix.ReplaceAllString(c.Name(), ""), name) {
				continue
			}
			if numbers := asNumbers(c); numbers != nil {
				return numbers
			}
		}
	}
	return nil
}

// unitSuffix matches the end of a heading such as "Distance (km)" or length_m.
var unitSuffix = regexp.MustCompile(`(?i)( ?[(\[][^']*[)\]]|[ _](k?m|mi|miles|ft|meters|metres|usd|eur))$`)

// lengthRemedy is the end of a warning that there are no weights. It is empty if no column could stand in.
func (j *Job) lengthRemedy() string {
	if c := lengthColumn(j.graph()); c != nil {
		argument := c.Name()
		if strings.ContainsAny(argument, " ([") {
			argument = "'" + argument + "'"
		}
		return fmt.Sprintf("; to use the column %q, give --weight %s", c.Name(), argument)
	}
	return ""
}

// withOnes returns a column's weights with 1 for each that is missing. It copies them only if any is.
func withOnes[W int64 | float64](j *Job, column *graph.Column, weights []W) []W {
	shared := true
	for e := range weights {
		if !column.Has(e) {
			if shared {
				weights = slices.Clone(weights)
				shared = false
				j.warn("some edges have no weight, so they weigh 1")
			}
			weights[e] = 1
		}
	}
	return weights
}

// wholeWeights returns the weights if they are an Int column, whose largest values a float would round.
func (j *Job) wholeWeights() []int64 {
	column := j.weightColumn()
	if column == nil || column.Kind() != graph.Int {
		return nil
	}
	return withOnes(j, column, column.Ints())
}

// weightKeys returns whole numbers that compare as the weights do.
func (j *Job) weightKeys() ([]int64, error) {
	if whole := j.wholeWeights(); whole != nil {
		return whole, nil
	}
	weights, err := j.weights()
	return apps.Keys(weights), err
}

var weightedParam = param.Spec{
	Name:    "weighted",
	Title:   "Use the weights",
	Type:    param.Bool,
	Default: "true",
	Help:    "Otherwise every edge counts as 1.",
}

// hasWeights reports whether a program that takes weightedParam has weights to use.
func (j *Job) hasWeights() bool {
	return j.Params.Bool(weightedParam.Name) && (j.Weight != "" || j.weightColumn() != nil)
}

// optionalWeights is weights for a program that takes weightedParam, and to which a graph without them is ordinary.
func (j *Job) optionalWeights() ([]float64, error) {
	if j.hasWeights() {
		return j.weights()
	}
	if remedy := j.lengthRemedy(); remedy != "" && j.Params.Bool(weightedParam.Name) {
		j.warn(noWeights + remedy)
	}
	return slices.Repeat([]float64{1}, j.graph().NumEdges()), nil
}

// inputWeights reads optionalWeights again from the input.
func (a *audit) inputWeights() []float64 {
	weights, err := a.optionalWeights()
	a.passes(err)
	return weights
}

// explainWeight gives an algorithm's refusal of a weight its place and remedy. Other errors stay as they are.
func explainWeight(g *graph.Graph, err error) error {
	refusal, found := errors.AsType[*serial.WeightError](err)
	if !found {
		return err
	}
	return fmt.Errorf("%s, but this program needs %s; change it, or ignore the weights with --param weighted=false",
		edgeWeighs(g, refusal.Edge, refusal.Weight), refusal.Needs)
}
