package external

import (
	"context"
	"encoding/json"
	"os"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Verdict says how a script compares with a built-in program.
type Verdict = script.Verdict

// Check compares the job's script with a built-in program on many small graphs, in a child process which cancelling
// ctx ends. If they differ on one, it also returns the smallest.
func Check(ctx context.Context, job Job, against string, progress Progress) (Verdict, *netpadfmt.File, error) {
	dir, err := os.MkdirTemp("", "netpad-check-")
	if err != nil {
		return Verdict{}, nil, err
	}
	defer os.RemoveAll(dir)
	if err := writeSource(&job, dir); err != nil {
		return Verdict{}, nil, err
	}

	args := append([]string{"check", job.Program.Script, "--against=" + against}, choices(job)...)
	printed, err := runReporting(ctx, job.Program.Title, args, dir, progress)
	var marks script.Marks
	if json.Unmarshal(printed, &marks) != nil || len(marks.Scripts) != 1 {
		return Verdict{}, nil, err // a difference also ends the process with an error, but prints its verdict
	}
	verdict := marks.Scripts[0]
	if verdict.Smallest == nil {
		return verdict, nil, nil
	}
	smallest, _, err := netpadfmt.ReadFile(verdict.Smallest.File, netpadfmt.ReadOptions{})
	verdict.Smallest.File = ""
	return verdict, smallest, err
}
