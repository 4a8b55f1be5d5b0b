package cli

import (
	"fmt"
	"io"
	"slices"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// runReport is what `run --json` prints.
type runReport struct {
	Program        string            `json:"program"`
	Engine         string            `json:"engine"`
	Algorithm      string            `json:"algorithm"`
	Vertices       int               `json:"vertices"`
	Edges          int               `json:"edges"`
	Summary        string            `json:"summary"`
	Result         netpadfmt.Figures `json:"result"`
	Warnings       []string          `json:"warnings"`
	ReadSeconds    float64           `json:"read_seconds"`
	ComputeSeconds float64           `json:"compute_seconds"`
	Table          *jsonTable        `json:"table,omitempty"`
	*netpadfmt.Cost
	*cluster.Report
	Verified bool `json:"verified,omitempty"`

	run *netpadfmt.Report
}

func (r *runReport) fill(job *programs.Job, readWarnings []string) {
	r.run = job.Report
	r.Program = r.run.Program
	r.Engine = r.run.Engine
	r.Algorithm = r.run.Algorithm
	r.Summary = r.run.Summary
	r.Result = r.run.Result
	r.Cost = r.run.Cost
	r.Table = newJSONTable(r.run.Table)
	r.Warnings = append(append([]string{}, readWarnings...), r.run.Warnings...)
	r.ComputeSeconds = job.ComputeSeconds
	r.Verified = job.Verify
	r.Report = job.Found.Report
}

func (r *runReport) print(w io.Writer) error {
	facts := editor.DescribeRun(r.run)
	rows := slices.Concat(facts.Result, facts.Method, facts.Cost)
	rows = append(rows, editor.Fact{Name: "Host time", Value: words.Seconds(r.ComputeSeconds)})
	if r.Verified {
		rows = append(rows, editor.Fact{Name: "Verified", Value: "yes"})
	}
	table := columns(func(w io.Writer) {
		for _, row := range rows {
			fmt.Fprintf(w, "  %s\t%s\n", row.Name, row.Value)
		}
		for i, row := range facts.Operations {
			if i == 0 {
				fmt.Fprint(w, "  Operations\t")
			} else {
				fmt.Fprint(w, ", ")
			}
			fmt.Fprint(w, row.Value, " ", row.Name)
		}
	})
	_, err := fmt.Fprintln(w, r.Summary+"\n"+table+describeRanks(r.Report))
	return err
}
