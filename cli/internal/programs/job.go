package programs

import (
	"context"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Job is one run of a built-in program: the user's choices, the file, and what the run reports.
type Job struct {
	catalogue.Job
	Context  context.Context
	File     *netpadfmt.File
	Progress catalogue.Progress

	// ReportOnly says that nobody will see the graph, so a program may spare itself the columns.
	ReportOnly bool

	// Found is what the ranks of an MPI job have found.
	Found Found

	Report         *netpadfmt.Report
	ComputeSeconds float64
}

func (j *Job) graph() *graph.Graph { return j.File.Graph }

// progressOf passes on an algorithm's progress, with words for what it is doing.
func (j *Job) progressOf(activity string) func(done float64) {
	return func(done float64) { j.Progress(done, activity) }
}

// warn adds a warning to the report, once.
func (j *Job) warn(warning string) {
	if !slices.Contains(j.Report.Warnings, warning) {
		j.Report.Warnings = append(j.Report.Warnings, warning)
	}
}

func (j *Job) warnf(format string, args ...any) { j.warn(fmt.Sprintf(format, args...)) }

// summarise sets the report's summary.
func (j *Job) summarise(format string, args ...any) { j.Report.Summary = fmt.Sprintf(format, args...) }

// addSentence adds to the report's summary.
func (j *Job) addSentence(format string, args ...any) {
	j.Report.Summary += " " + fmt.Sprintf(format, args...)
}

// count sets a whole-number key of the result.
func (j *Job) count(key string, n int) { j.Report.Result[key] = graph.IntValue(int64(n)) }
