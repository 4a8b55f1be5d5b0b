package external

import (
	"bytes"
	"context"
	"encoding/json"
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
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "netpad-experiment-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	var printed bytes.Buffer
	messages := &messageLog{progress: progress}
	args := []string{"experiment", e.Name, "--output=" + dir, "--quick=" + strconv.FormatBool(quick)}
	args = append(args, "--json", "--progress")
	cmd := exec.CommandContext(ctx, self, args...)
	cmd.Stdout = &printed
	cmd.Stderr = messages
	cmd.WaitDelay = 2 * time.Second
	err = runAsGroup(cmd)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		cause := fmt.Errorf("the experiment failed (%w)", err)
		return nil, &Failure{Program: e.Title, Cause: cause, Stderr: messages.String()}
	}
	return readResults(printed.Bytes(), dir)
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
