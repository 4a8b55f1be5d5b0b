package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/netpadfmt"
)

func convertCommand() *cobra.Command {
	var (
		input     readFlags
		output    writeFlags
		backdrop  string
		everyStep bool
	)
	cmd := &cobra.Command{
		Use:   "convert IN OUT",
		Short: "Write a graph in another format, or as a picture",
		Long: "Write a graph in another format, or as a picture. OUT's extension chooses which.\n\n" +
			"Formats:\n" + columns(listFormats),
		Example: "  netpad convert links.csv links.graphml\n" +
			"  netpad convert result.netpad figure.pdf --width 8.5\n" +
			"  netpad convert run.trace steps.gif",
		Args: takes("IN", "OUT"),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			output.path = args[1]
			if convertsSteps(args[0], input, output) {
				return convertSteps(cmd, args[0], output, everyStep)
			}
			if err := output.resolve(); err != nil {
				return err
			}
			f, details, err := input.read(cmd, args[0])
			if err != nil {
				return err
			}
			warn(cmd, details.Warnings)
			if backdrop != "" {
				warnings, err := editor.AddBackdrop(cmd.Context(), f, backdrop)
				if err != nil {
					return err
				}
				warn(cmd, warnings)
			}
			return output.write(cmd, f)
		}),
	}
	cmd.Flags().StringVar(&backdrop, "backdrop", "", "put this PNG, JPEG or GeoJSON `file` behind the graph")
	input.register(cmd)
	output.register(cmd)
	cmd.Flags().BoolVar(&everyStep, "every-step", false, "keep a trace's steps in which nothing changed")
	return cmd
}

func listFormats(w io.Writer) {
	row := func(f netpadfmt.Format, use string) {
		fmt.Fprintf(w, "  %s\t%s\t%s\t%s\n", f.Name, f.Title, use, strings.Join(f.Extensions, " "))
	}
	for _, f := range netpadfmt.Formats() {
		if f.Writable {
			row(f, "read, write")
		} else {
			row(f, "read")
		}
	}
	for _, f := range draw.Formats() {
		row(f, "picture")
	}
	for _, f := range player.Formats() {
		row(f, "from a trace")
	}
}
