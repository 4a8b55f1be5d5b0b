package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// stepFormat returns the format that an output's flag or name asks for, as one for steps would be called.
func (w *writeFlags) stepFormat() string {
	return cmp.Or(w.format, strings.TrimPrefix(strings.ToLower(filepath.Ext(w.path)), "."))
}

// convertsSteps reports whether `convert` is given a trace. Only a trace can become a GIF.
func convertsSteps(path string, input readFlags, output writeFlags) bool {
	isTrace := input.options.Format == "trace" || strings.EqualFold(filepath.Ext(path), trace.Extension)
	return isTrace || output.stepFormat() == "gif"
}

func convertSteps(cmd *cobra.Command, path string, output writeFlags, everyStep bool) (err error) {
	if err := output.picture.check(false); err != nil {
		return err
	}
	if !hasFormat(player.Formats(), output.stepFormat()) {
		known := formatNames(player.Formats(), " or ")
		return usagef("a trace can be written only as %s; name the output so, or add --to", known)
	}
	var recording *trace.Recording
	if path == "-" {
		recording, err = trace.Read(cmd.InOrStdin(), "standard input")
	} else {
		recording, err = trace.ReadFile(path)
	}
	if err != nil {
		return err
	}
	defer recording.Close()
	warn(cmd, drawn.Unstack(recording.File.Graph))
	if err := layout.Ensure(cmd.Context(), recording.File.Graph, layout.Options{File: recording.File}); err != nil {
		return err
	}
	return writeTo(cmd, output.path, func(out io.Writer) error {
		figure := output.picture.figure()
		film := player.Film{Theme: figure.Theme, Scale: figure.Scale, SkipIdle: !everyStep}
		warnings, err := player.Export(cmd.Context(), out, recording, output.stepFormat(), film)
		warn(cmd, warnings)
		return err
	})
}

func compareCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "compare FIRST SECOND",
		Short: "Set the costs of two runs on one graph side by side",
		Long: "Set the costs of two runs on one graph side by side. " +
			"Each file is a .netpad file that `netpad run` wrote.",
		Example: "  netpad run list-ranking list.netpad --algorithm erew -o erew.netpad\n" +
			"  netpad run list-ranking list.netpad --algorithm crew -o crew.netpad\n" +
			"  netpad compare erew.netpad crew.netpad",
		Args: takes("FIRST", "SECOND"),
		RunE: action(func(cmd *cobra.Command, args []string) error { return compareRuns(cmd, args[0], args[1]) }),
	}
}

func compareRuns(cmd *cobra.Command, firstPath, secondPath string) error {
	first, err := readRun(firstPath)
	if err != nil {
		return err
	}
	second, err := readRun(secondPath)
	if err != nil {
		return err
	}
	if !sameUndirected(first.Graph, second.Graph) {
		return errors.New("the two runs were on different graphs; run both programs on one")
	}
	table := columns(func(w io.Writer) {
		fmt.Fprintf(w, "\t%s\t%s\tsecond ÷ first\n", firstPath, secondPath)
		for _, row := range player.Compare(first.Run, second.Run) {
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\n", row.Name, row.First, row.Second, row.Ratio)
		}
	})
	_, err = fmt.Fprintln(cmd.OutOrStdout(), table)
	return err
}

// readRun reads a file that must hold the report of a run on its graph as it stands.
func readRun(path string) (*netpadfmt.File, error) {
	f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	if err != nil {
		return nil, err
	}
	if f.Run == nil || f.Run.Outdated {
		const remedy = "write it with `netpad run PROGRAM IN -o FILE.netpad`"
		return nil, fmt.Errorf("%s holds no run on its present graph; %s", path, remedy)
	}
	return f, nil
}

func sameUndirected(g, h *graph.Graph) bool {
	if g.NumVertices() != h.NumVertices() || g.NumEdges() != h.NumEdges() {
		return false
	}
	u, v := g.Ends()
	x, y := h.Ends()
	for e := range u {
		if min(u[e], v[e]) != min(x[e], y[e]) || max(u[e], v[e]) != max(x[e], y[e]) {
			return false
		}
	}
	return true
}
