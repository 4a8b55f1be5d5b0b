package experiment

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
)

// lab is one run of an experiment: the user's choices, and the results so far.
type lab struct {
	Options
	ctx  context.Context
	name string

	done, planned float64
	outcome       Outcome
	files         []file
}

// quickOr returns quick under --quick, and otherwise full.
func quickOr[T any](l *lab, quick, full T) T {
	if l.Quick {
		return quick
	}
	return full
}

// plan says how much work the experiment has, in any unit.
func (l *lab) plan(work int) { l.planned = float64(work) }

// begin announces the next piece of the planned work. Its error means that the user has cancelled.
func (l *lab) begin(work int, text string) error {
	l.Progress(min(1, l.done/max(1, l.planned)), text)
	l.done += float64(work)
	return l.ctx.Err()
}

// found adds a sentence to the findings, formatted as by fmt.Sprintf.
func (l *lab) found(format string, args ...any) {
	l.outcome.Findings = append(l.outcome.Findings, fmt.Sprintf(format, args...))
}

// generate makes the trial-th graph of a family.
func (l *lab) generate(family string, values param.Values, trial int) (*graph.Graph, error) {
	f, known := generate.Find(family)
	if !known {
		return nil, fmt.Errorf("there is no family %q", family)
	}
	return f.Make(values, l.Seed+uint64(trial))
}

// randomGraph makes the trial-th unweighted Erdős-Rényi graph of n vertices and m edges.
func (l *lab) randomGraph(n, m, trial int) (*graph.Graph, error) {
	values := param.Values{"vertices": strconv.Itoa(n), "edges": strconv.Itoa(m), "weights": "false"}
	return l.generate("random", values, trial)
}

// fileName is the experiment's name with an optional part, as in speedup-cut-edges.png.
func (l *lab) fileName(part, extension string) string {
	if part == "" {
		return l.name + extension
	}
	return l.name + "-" + part + extension
}

// table is a CSV file in the making.
type table struct{ rows [][]string }

// table starts a CSV file. The experiment's main one has no part.
func (l *lab) table(part string, columns ...string) *table {
	t := &table{rows: [][]string{columns}}
	name := l.fileName(part, ".csv")
	l.outcome.Tables = append(l.outcome.Tables, name)
	l.files = append(l.files, file{name, func(w io.Writer) error { return csv.NewWriter(w).WriteAll(t.rows) }})
	return t
}

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

// cell writes a whole number in full, any other to five figures, and NaN as a missing value.
func cell[N int | int32 | int64 | float64](n N) string {
	switch x := float64(n); {
	case math.IsNaN(x):
		return ""
	case x == math.Trunc(x):
		return strconv.FormatFloat(x, 'f', 0, 64)
	default:
		return strconv.FormatFloat(x, 'g', 5, 64)
	}
}
