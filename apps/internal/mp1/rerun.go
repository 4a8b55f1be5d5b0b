package mp1

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/maspar"
)

// Run is what the simulator counted, as a mean over some graphs.
type Run struct {
	Terms      []maspar.Term
	Iterations float64
}

// Seconds is the modelled time.
func (r Run) Seconds() (seconds float64) {
	for _, t := range r.Terms {
		seconds += t.Seconds * t.Count
	}
	return seconds
}

// Graphs makes a number of graphs of one family, from consecutive seeds.
func Graphs(family string, values param.Values, count int, seed uint64) ([]*graph.Graph, error) {
	f, known := generate.Find(family)
	if !known {
		return nil, fmt.Errorf("there is no family %q", family)
	}
	graphs := make([]*graph.Graph, count)
	for i := range graphs {
		var err error
		graphs[i], err = f.Make(values, seed+uint64(i))
		if err != nil {
			return nil, err
		}
	}
	return graphs, nil
}

// Run runs c on each graph, on the paper's machine.
func (c Code) Run(graphs []*graph.Graph, seed uint64) (Run, error) {
	mean, share := Run{Terms: maspar.Report{}.Terms()}, 1/float64(len(graphs))
	for i, g := range graphs {
		report, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			_, iterations := c.Components(apps.Load(m, g), seed+uint64(i))
			mean.Iterations += share * float64(iterations)
		})
		if err != nil {
			return Run{}, err
		}
		for t, term := range report.Terms() {
			mean.Terms[t].Count += share * term.Count
		}
	}
	return mean, nil
}

// Rerun runs each cell on a number of graphs, which the cells of one class and size share, as in the paper.
// It calls begin before each cell, and stops at an error from it.
func Rerun(cells []Cell, count int, seed uint64, begin func(Cell) error) ([]Run, error) {
	runs := make([]Run, len(cells))
	for _, column := range columns(cells, Cell.input) {
		first := cells[column[0]]
		graphs, err := Graphs(first.Class.Family, param.Values{"edges": strconv.Itoa(first.Edges)}, count, seed)
		if err != nil {
			return nil, err
		}
		for _, i := range column {
			if err := begin(cells[i]); err != nil {
				return nil, err
			}
			runs[i], err = cells[i].Code.Run(graphs, seed)
			if err != nil {
				return nil, err
			}
		}
	}
	return runs, nil
}

func (c Cell) input() string { return fmt.Sprintf("%s graphs of %d edges", c.Class.Name, c.Edges) }

// columns groups the cells' indices by a key, in order of first appearance.
func columns(cells []Cell, key func(Cell) string) (groups [][]int) {
	for i, c := range cells {
		if g := slices.IndexFunc(groups, func(group []int) bool { return key(cells[group[0]]) == key(c) }); g >= 0 {
			groups[g] = append(groups[g], i)
		} else {
			groups = append(groups, []int{i})
		}
	}
	return groups
}

// CloseTo reports whether a run's iterations are within 25% of the cell's.
func (c Cell) CloseTo(r Run) bool { return math.Abs(r.Iterations/c.Iterations-1) <= 0.25 }

// Factor says how many times one figure is the other, whichever is greater.
func Factor(ours, theirs float64) float64 { return max(ours/theirs, theirs/ours) }

// Median returns the middle value, or the mean of the middle two.
func Median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}

// Agreement sums up how runs compare with their cells.
type Agreement struct {
	MedianFactor, WorstFactor float64 // of the seconds

	Counted, Close int // the cells that give iterations, and those that we match within 25%

	// A contest is a column of Table 1, or all the timings on one class and size.
	Contests int
	Upsets   []string // the contests that another code wins here
}

// Compare compares each cell with its run.
func Compare(cells []Cell, runs []Run) (a Agreement) {
	var factors []float64
	for i, c := range cells {
		factors = append(factors, Factor(runs[i].Seconds(), c.Seconds))
		if !math.IsNaN(c.Iterations) {
			a.Counted++
			if c.CloseTo(runs[i]) {
				a.Close++
			}
		}
	}
	a.MedianFactor, a.WorstFactor = Median(factors), slices.Max(factors)

	contest := func(name string, entrants []int) {
		if len(entrants) < 2 {
			return
		}
		a.Contests++
		ours, theirs := entrants[0], entrants[0]
		for _, i := range entrants {
			if runs[i].Seconds() < runs[ours].Seconds() {
				ours = i
			}
			if cells[i].Seconds < cells[theirs].Seconds {
				theirs = i
			}
		}
		if cells[ours].Seconds > cells[theirs].Seconds {
			winner, loser := cells[ours].Code.Name, cells[theirs].Code.Name
			a.Upsets = append(a.Upsets, fmt.Sprintf("on %s, code “%s” beats the paper's “%s”", name, winner, loser))
		}
	}
	for _, column := range columns(cells, Cell.input) {
		name := cells[column[0]].input()
		contest(name, column)
		contest(name+" in Table 1", slices.DeleteFunc(column, func(i int) bool { return cells[i].Table != 1 }))
	}
	return a
}
