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
	check:   func(job *Job, r minima) error { return check.SubtreeMin(job.graph(), r.parent, r.keys, r.least) },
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
	values := column.Floats()
	whole := !slices.ContainsFunc(values, func(x float64) bool { return x != float64(int32(x)) })
	var sorted []float64
	if column.Kind() == graph.Float && !whole {
		sorted = slices.Sorted(slices.Values(values))
	}
	keys := make([]int64, len(values))
	for v, x := range values {
		switch {
		case !column.Has(v) || math.IsNaN(x):
			keys[v] = noKey
		case sorted == nil:
			keys[v] = column.At(v).Int()
		default:
			place, _ := slices.BinarySearch(sorted, x)
			keys[v] = int64(place)
		}
	}
	return keys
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
