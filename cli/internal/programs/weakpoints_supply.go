package programs

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// supply reads the columns that the parameters sources, load and risk name.
func (j *Job) supply() (s serial.Supply, err error) {
	sources, noSources := j.namedColumn("sources", netpadfmt.Vertices)
	loads, noLoads := j.namedColumn("load", netpadfmt.Vertices)
	risks, noRisks := j.namedColumn("risk", netpadfmt.Edges)
	if err := cmp.Or(noSources, noLoads, noRisks); err != nil {
		return s, err
	}
	if risks != nil {
		s.Risks = numberRisks(risks)
	}
	if loads != nil {
		s.Loads, err = j.loadsIn(loads)
	}
	if sources != nil && err == nil {
		s.Sources, err = j.sourcesIn(sources)
	}
	return s, err
}

func (j *Job) sourcesIn(column *graph.Column) ([]bool, error) {
	n := column.Len()
	isSource := outage.Marks(column)
	sources := indicesWhere(n, func(v int32) bool { return isSource[v] })
	if len(sources) == 0 {
		return nil, fmt.Errorf("the column %q marks no source; give each source true, a name or a number other than 0",
			column.Name())
	}
	if len(sources) == n {
		j.warnf("the column %q marks every vertex as a source, so nothing can be cut off", column.Name())
	}
	component := serial.ConnectedComponents(j.graph())
	supplied := make([]bool, n)
	for _, v := range sources {
		supplied[component[v]] = true
	}
	if dark := indicesWhere(n, func(v int32) bool { return !supplied[component[v]] }); len(dark) > 0 {
		j.warnf("no source reaches %s even before a failure, which the ranking leaves out: %s",
			words.Count(len(dark), "vertex"), someOf(dark, len(dark), j.vertexLabel))
	}
	return isSource, nil
}

func (j *Job) loadsIn(column *graph.Column) ([]float64, error) {
	if err := requireNumbers(column, "loads"); err != nil {
		return nil, err
	}
	loads := make([]float64, column.Len())
	for v, load := range column.Floats() {
		switch {
		case !column.Has(v):
			j.warn("some vertices have no load, so they count as 0")
		case math.IsNaN(load) || math.IsInf(load, 0):
			return nil, fmt.Errorf("the vertex %s has the load %g; give it a finite number",
				vertexName(j.graph(), v), load)
		case load < 0:
			j.warn("some vertices have a negative load, so they count as 0")
		default:
			loads[v] = load
		}
	}
	return loads, nil
}

// numberRisks gives equal cells equal numbers. An empty cell, or false, shares no risk.
func numberRisks(column *graph.Column) []int32 {
	risks := slices.Repeat([]int32{-1}, column.Len())
	numbers := map[graph.Value]int32{}
	for e := range risks {
		cell := column.At(e)
		if cell.Missing() || cell == graph.BoolValue(false) || math.IsNaN(cell.Float()) {
			continue
		}
		if _, known := numbers[cell]; !known {
			numbers[cell] = int32(len(numbers))
		}
		risks[e] = numbers[cell]
	}
	return risks
}
