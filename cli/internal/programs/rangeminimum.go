package programs

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
)

// noKey is the key of an empty cell, which is never the minimum of anything but empty cells.
const noKey = math.MaxInt64

type minima struct {
	rootedForest
	column      *graph.Column
	keys, least []int64
}

var rangeMinimum = program[minima]{
	name:  "range-minimum",
	title: "Range minimum",
	menu:  "Building blocks",
	help:  "In a spanning forest, finds the least value of a vertex column within each subtree.",
	params: []param.Spec{
		{
			Name:  "column",
			Title: "Values",
			Type:  param.VertexColumn,
			Help:  "A numeric vertex column. The default is value, or the vertex numbers if there is none.",
		},
	},
	methods: []method[minima]{
		onMachine("sparse-table", "A table of doubling ranges", func(job *Job, g apps.Graph) minima {
			column, err := job.valueColumn()
			if err != nil {
				g.Vertices.Machine().Stop(err)
			}
			keys := keysOf(column)
			f, least := apps.SubtreeMinima(g, keys)
			return minima{copyForest(f), column, keys, least.BlockOut()}
		}),
	},
	check:   checkMinima,
	present: presentMinima,
}

func (j *Job) valueColumn() (*graph.Column, error) {
	g := j.graph()
	name := j.Params["column"]
	numeric := func(c *graph.Column) bool { return c != nil && (c.Kind() == graph.Int || c.Kind() == graph.Float) }
	if name == "" && !numeric(g.Vertices.Column("value")) {
		const remedy = "choose another with the parameter column"
		j.warn("there is no numeric vertex column called value, so the vertex numbers were used; " + remedy)
		numbers := make([]int64, g.NumVertices())
		for v := range numbers {
			numbers[v] = int64(v + 1)
		}
		return graph.IntColumn("vertex number", numbers), nil
	}
	if name == "" {
		name = "value"
	}
	if column := g.Vertices.Column(name); numeric(column) {
		return column, nil
	}
	return nil, fmt.Errorf("there is no numeric vertex column %q; `netpad info` lists the columns", name)
}

// keysOf returns whole numbers that compare as the cells do: the cells themselves if they are whole, so
// that the steps show them, and otherwise their places in sorted order. NaN counts as empty.
func keysOf(column *graph.Column) []int64 {
	keys := slices.Clone(column.Ints())
	switch values := column.Floats(); {
	case slices.Contains(keys, noKey):
		keys = sortedPlaces(keys)
	case column.Kind() == graph.Int:
	case slices.ContainsFunc(values, func(x float64) bool { return x != float64(int32(x)) }):
		keys = sortedPlaces(values)
	default:
		for _, x := range values {
			keys = append(keys, int64(x))
		}
	}
	for v := range keys {
		if !column.Has(v) || math.IsNaN(column.At(v).Float()) {
			keys[v] = noKey
		}
	}
	return keys
}

func sortedPlaces[T int64 | float64](values []T) []int64 {
	sorted := slices.Sorted(slices.Values(values))
	places := make([]int64, len(values))
	for v, x := range values {
		place, _ := slices.BinarySearch(sorted, x)
		places[v] = int64(place)
	}
	return places
}

func presentMinima(job *Job, r minima) {
	r.present(job)
	cellOf := map[int64]graph.Value{}
	for v, key := range r.keys {
		if r.least[v] == key && r.column.Has(v) && !math.IsNaN(r.column.At(v).Float()) {
			cellOf[key] = r.column.At(v)
		}
	}
	minimum := graph.NewColumn("subtree_minimum", r.column.Kind(), len(r.least))
	for v, key := range r.least {
		minimum.Set(v, cellOf[key])
	}
	job.graph().Vertices.Put(minimum)
	job.show(vertexGradient(minimum.Name(), "Least "+r.column.Name()), vertexLabels(minimum.Name(), ""))
	job.summarise("Each vertex shows the least %s in its subtree.", r.column.Name())
	if len(cellOf) > 0 {
		least := cellOf[slices.Min(r.least)]
		job.Report.Result["minimum"] = least
		job.addSentence("The least of all is %s.", least)
	}
}

func checkMinima(a *audit, _ minima) {
	forest := a.rootedForest()
	values, err := a.valueColumn()
	if !a.passes(err) {
		return
	}
	least := a.vertices.column("subtree_minimum", values.Kind())
	a.passes(check.SubtreeMinOfColumn(a.graph(), forest.parent, values, least))
	var lowest graph.Value
	for v := range least.Len() {
		cell := least.At(v)
		lower := cell.Float() < lowest.Float() || cell.Kind() == graph.Int && cell.Int() < lowest.Int()
		if !cell.Missing() && (lowest.Missing() || lower) {
			lowest = cell
		}
	}
	if lowest.Kind() == graph.Float {
		a.expectAmount("minimum", lowest.Float(), 0)
	} else if !lowest.Missing() {
		a.expect("minimum", lowest)
	}
}
