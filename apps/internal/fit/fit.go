package main

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/optimize"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/maspar"
)

// evidence is what a fit sees.
type evidence struct {
	cells  []mp1.Cell
	runs   []mp1.Run // one for each cell
	ratios []ratio
}

// ratio says that one run takes a stated number of times as long as another.
type ratio struct {
	name       string
	slow, fast mp1.Run
	stated     float64
}

// estimates are in seconds. The timings say little about these constants, so the fit leans on them.
// They are the only figures here that no paper gives.
var estimates = map[string]float64{
	"local":        4e-6,   // about 50 cycles of 83 ns to load, operate and store on a 4-bit PE
	"reduce-level": 4e-6,   // the same for each level of the tree
	"router-round": 100e-6, // about 25 such operations, to find each request's PE and cell and start the router
}

// The weight of a stated ratio and of an estimate, where a cell's is 1.
const ratioWeight, estimateWeight = 10, 1

// constants are the seconds of each term, in the order of Report.Terms.
type constants []float64

func builtIn() (c constants) {
	for _, t := range (maspar.Report{}).Terms() {
		c = append(c, t.Seconds)
	}
	return c
}

// price returns r as it would be with these constants.
func (c constants) price(r mp1.Run) mp1.Run {
	r.Terms = slices.Clone(r.Terms)
	for i := range r.Terms {
		r.Terms[i].Seconds = c[i]
	}
	return r
}

func (c constants) priceAll(runs []mp1.Run) (priced []mp1.Run) {
	for _, r := range runs {
		priced = append(priced, c.price(r))
	}
	return priced
}

func (c constants) modelled(r ratio) float64 {
	return c.price(r.slow).Seconds() / c.price(r.fast).Seconds()
}

// misfit is the weighted sum of the squared logarithms of ours over theirs.
func (e evidence) misfit(c constants) (sum float64) {
	add := func(weight, ours, theirs float64) { sum += weight * math.Pow(math.Log(ours/theirs), 2) }
	for i, cell := range e.cells {
		add(1, c.price(e.runs[i]).Seconds(), cell.Seconds)
	}
	for _, r := range e.ratios {
		add(ratioWeight, c.modelled(r), r.stated)
	}
	for i, t := range (maspar.Report{}).Terms() {
		if estimate, known := estimates[t.Name]; known {
			add(estimateWeight, c[i], estimate)
		}
	}
	return sum
}

// fit minimises the misfit over the constants' logarithms, which keeps them positive.
// It starts from 10 µs for each, so it owes nothing to the built-in values.
func (e evidence) fit() (constants, error) {
	fromLogs := func(logs []float64) (c constants) {
		for _, x := range logs {
			c = append(c, math.Exp(x))
		}
		return c
	}
	problem := optimize.Problem{Func: func(logs []float64) float64 { return e.misfit(fromLogs(logs)) }}
	start := slices.Repeat([]float64{math.Log(10e-6)}, len(builtIn()))
	result, err := optimize.Minimize(problem, start, nil, &optimize.NelderMead{SimplexSize: 1})
	if err != nil {
		return nil, err
	}
	return fromLogs(result.X), nil
}

// crossValidate prices each cell by a fit that saw no cell with the same key.
func (e evidence) crossValidate(key func(mp1.Cell) string) ([]mp1.Run, error) {
	fits, predicted := map[string]constants{}, make([]mp1.Run, len(e.cells))
	for i, cell := range e.cells {
		if fits[key(cell)] == nil {
			rest := evidence{ratios: e.ratios}
			for j, other := range e.cells {
				if key(other) != key(cell) {
					rest.cells, rest.runs = append(rest.cells, other), append(rest.runs, e.runs[j])
				}
			}
			var err error
			fits[key(cell)], err = rest.fit()
			if err != nil {
				return nil, err
			}
		}
		predicted[i] = fits[key(cell)].price(e.runs[i])
	}
	return predicted, nil
}
