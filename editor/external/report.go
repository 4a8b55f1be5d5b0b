package external

import (
	"cmp"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Report runs `netpad report` on f, with a flag for each value, and writes its PDF to out.
// Cancelling ctx ends it. No process or temporary file outlives the call.
func Report(
	ctx context.Context, out io.Writer, f *netpadfmt.File, values param.Values, progress Progress,
) (warnings []string, err error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "netpad-report-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	input := filepath.Join(dir, "input.netpad")
	if err := writeInput(input, f, "netpad"); err != nil {
		return nil, err
	}
	args := []string{"report", input, "--output=-", "--progress"}
	for name, value := range values {
		args = append(args, "--"+name+"="+value)
	}
	messages := &messageLog{progress: progress}
	cmd := exec.CommandContext(ctx, self, args...)
	cmd.Stdout = out
	cmd.Stderr = messages
	if err := runAsGroup(cmd); err != nil {
		return nil, &Failure{Program: "The report", Cause: cmp.Or(ctx.Err(), err), Stderr: messages.String()}
	}
	for line := range strings.Lines(messages.String()) {
		if warning, found := strings.CutPrefix(line, "warning: "); found {
			warnings = append(warnings, strings.TrimSpace(warning))
		}
	}
	return warnings, nil
}
