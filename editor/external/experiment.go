package external

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"time"

	"github.com/netpad-go/netpad/internal/atomicfile"
)

// Experiment is one that `netpad experiment` runs.
type Experiment struct{ Name, Title, Help string }

// Results is what an experiment found, with the files that it wrote.
type Results struct {
	Findings []string `json:"findings"`
	Charts   []struct {
		Title string `json:"title"`
		PNG   string `json:"png"` // a key of Files
	} `json:"charts"`
	Files map[string][]byte `json:"-"`
}

// Run runs the experiment as a child process, which cancelling ctx ends. No process or file outlives the call.
func (e Experiment) Run(ctx context.Context, quick bool, progress Progress) (*Results, error) {
	return collect(ctx, e.Title, []string{"experiment", e.Name, "--quick=" + strconv.FormatBool(quick)}, progress)
}

// Growth charts the work and depth of a job's program or script against n, on a family of package generate.
// It runs as an experiment does.
func Growth(ctx context.Context, job Job, family string, progress Progress) (*Results, error) {
	dir, err := os.MkdirTemp("", "netpad-growth-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := writeSource(&job, dir); err != nil {
		return nil, err
	}
	args := []string{"growth", job.Program.Argument(), "--family=" + family, "--algorithm=" + job.Algorithm}
	results, err := collect(ctx, job.Program.Title, append(args, choices(job)...), progress)
	if failure, failed := errors.AsType[*Failure](err); failed {
		failure.Stderr = withoutFolder(failure.Stderr, dir)
	}
	return results, err
}

// collect runs a command that writes an experiment's results.
func collect(ctx context.Context, title string, args []string, progress Progress) (*Results, error) {
	dir, err := os.MkdirTemp("", "netpad-experiment-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	printed, err := runReporting(ctx, title, args, dir, progress)
	if err != nil {
		return nil, err
	}
	return readResults(printed, dir)
}

// runReporting runs a command of netpad's that writes files into dir, and returns the JSON that it printed.
func runReporting(ctx context.Context, title string, args []string, dir string, progress Progress) ([]byte, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	var printed bytes.Buffer
	messages := &messageLog{progress: progress}
	cmd := exec.CommandContext(ctx, self, append(args, "--output="+dir, "--json", "--progress")...)
	cmd.Stdout = &printed
	cmd.Stderr = messages
	cmd.WaitDelay = 2 * time.Second
	err = runAsGroup(cmd)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		cause := fmt.Errorf("the %s failed (%w)", args[0], err)
		err = &Failure{Program: title, Cause: cause, Stderr: messages.String(), Fault: messages.fault}
	}
	return printed.Bytes(), err
}

func readResults(printed []byte, dir string) (*Results, error) {
	results := &Results{Files: map[string][]byte{}}
	if err := json.Unmarshal(printed, results); err != nil {
		return nil, fmt.Errorf("the experiment's report is unreadable: %w", err)
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		results.Files[entry.Name()], err = os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
	}
	return results, nil
}

// Replaces returns how many files Save would replace in dir.
func (r *Results) Replaces(dir string) (files int) {
	for name := range r.Files {
		if _, err := os.Stat(filepath.Join(dir, name)); err == nil {
			files++
		}
	}
	return files
}

// Save writes the files into dir, which it makes if need be.
func (r *Results) Save(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for name, content := range r.Files {
		err := atomicfile.Write(filepath.Join(dir, name), func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
