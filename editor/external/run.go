package external

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/packed"
)

// Failure is a run that gave no usable graph.
type Failure struct {
	Program string
	Cause   error
	Stderr  string // the end of what the program wrote, without progress lines

	// Fault is set if a script ended the run.
	Fault *Fault
}

func (f *Failure) Error() string {
	return strings.TrimSpace(fmt.Sprintf("%s: %v\n%s", f.Program, f.Cause, f.Stderr))
}

// OwnMessage returns the error with which a built-in program ended, which says all that the user needs.
func (f *Failure) OwnMessage() (message string, found bool) {
	for line := range strings.Lines(f.Stderr) {
		if message, found := strings.CutPrefix(line, catalogue.ErrorPrefix); found {
			return strings.TrimSpace(message), true
		}
	}
	return "", false
}

func (f *Failure) Unwrap() error { return f.Cause }

// Run saves f to a temporary file, runs the job on it and returns the file that the program wrote,
// whose Run is never nil. Cancelling ctx ends the program. No process or temporary file outlives the call.
func Run(ctx context.Context, job Job, f *netpadfmt.File, progress Progress) (*netpadfmt.File, error) {
	messages := &messageLog{progress: progress}
	result, err := exchange(ctx, job, f, messages)
	if job.Stderr != nil {
		fmt.Fprintln(job.Stderr, messages)
	}
	if ctx.Err() != nil {
		err = ctx.Err()
	}
	if err != nil {
		return nil, &Failure{Program: job.Program.Title, Cause: err, Stderr: messages.String(), Fault: messages.fault}
	}
	return result, nil
}

func exchange(ctx context.Context, job Job, f *netpadfmt.File, messages *messageLog) (*netpadfmt.File, error) {
	dir, err := os.MkdirTemp("", "netpad-run-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := writeSource(&job, dir); err != nil {
		return nil, err
	}

	sent := f.WithGraph(f.Graph)
	sent.Run = nil // so that a program which copies its input does not pass off the last report as its own
	if worthPacking(job, f) {
		return exchangePacked(ctx, job, sent, dir, messages)
	}
	format, known := formatNamed(job.Program.Format)
	if !known {
		format, _ = formatNamed("netpad")
	}
	input := filepath.Join(dir, "input"+format.Extensions[0])
	output := filepath.Join(dir, "output"+format.Extensions[0])
	if err := writeInput(input, sent, format.Name); err != nil {
		return nil, err
	}
	if err := execute(ctx, job, input, output, messages); err != nil {
		return nil, err
	}
	result, details, err := netpadfmt.ReadFile(output, netpadfmt.ReadOptions{
		Format:   format.Name,
		Progress: func(float64) error { return ctx.Err() },
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("the program wrote no output; it must write a graph to the file named by {output}")
	}
	if err != nil {
		cause := withoutFolder(err.Error(), dir)
		return nil, fmt.Errorf("its output is unreadable: %s", cause)
	}
	if format.Name != "netpad" {
		var lost []string
		result, lost = restoreDropped(f, result, input, format.Name)
		details.Warnings = append(details.Warnings, lost...)
	}
	completeReport(job.Program, f, result, details.Warnings)
	return result, nil
}

// worthPacking reports whether the program is netpad itself, and writing and reading text would take much of its time.
// MPI's ranks each read a share of the text.
func worthPacking(job Job, f *netpadfmt.File) bool {
	const packedRows = 50_000
	return job.Program.Manifest == "" && job.Engine != "mpi" && f.Graph.NumVertices()+f.Graph.NumEdges() >= packedRows
}

func exchangePacked(
	ctx context.Context, job Job, f *netpadfmt.File, dir string, messages *messageLog,
) (*netpadfmt.File, error) {
	input, output := filepath.Join(dir, "input.netpad"), filepath.Join(dir, "output.netpad")
	if err := packed.WriteFile(input, f); err != nil {
		return nil, err
	}
	if err := execute(ctx, job, input, output, messages, "--"+packed.Flag); err != nil {
		return nil, err
	}
	result, err := packed.ReadFile(output)
	if err != nil {
		return nil, fmt.Errorf("its output is unreadable: %s", withoutFolder(err.Error(), dir))
	}
	completeReport(job.Program, f, result, nil)
	return result, nil
}

// withoutFolder takes a temporary folder's name out of a message.
func withoutFolder(message, dir string) string {
	return strings.ReplaceAll(message, dir+string(filepath.Separator), "")
}

// writeInput skips the sync of an atomic write, which would only delay the answer.
func writeInput(path string, f *netpadfmt.File, format string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = netpadfmt.Write(file, f, format)
	return errors.Join(err, file.Close())
}

func execute(ctx context.Context, job Job, input, output string, messages *messageLog, flags ...string) error {
	command, err := commandLine(job, input, output)
	if err != nil {
		return err
	}
	cmd := exec.CommandContext(ctx, command[0], append(command[1:], flags...)...)
	cmd.Stderr = messages
	cmd.WaitDelay = time.Second // a child of the program may hold the pipe open
	err = runAsGroup(cmd)
	switch exit, exited := errors.AsType[*exec.ExitError](err); {
	case errors.Is(err, exec.ErrWaitDelay):
		return nil
	case exited:
		return fmt.Errorf("the program failed (%w)", exit)
	case err != nil:
		cause := errors.Unwrap(err)
		return fmt.Errorf("cannot start %s (%w); check the command in %s", command[0], cause, job.Program.Manifest)
	}
	return nil
}
