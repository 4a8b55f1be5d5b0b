package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/internal/words"
)

func layoutCommand() *cobra.Command {
	var (
		input   readFlags
		output  writeFlags
		options layout.Options
	)
	cmd := &cobra.Command{
		Use:   "layout [NAME] IN -o OUT",
		Short: "Give a graph's vertices positions",
		Long: "Give a graph's vertices positions. The default layout is force.\n\n" +
			"Layouts:\n" + columns(listLayouts),
		Example:           "  netpad layout circle friends.csv -o friends.svg",
		Args:              cobra.RangeArgs(1, 2),
		ValidArgsFunction: completeFirst(layoutNames),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				args = []string{"force", args[0]}
			}
			chosen, found := layout.Find(args[0])
			if !found {
				return usagef("there is no layout %q; use %s", args[0], words.List(layoutNames(), "or"))
			}
			if err := output.resolve(); err != nil {
				return err
			}
			f, details, err := input.read(cmd, args[1])
			if err != nil {
				return err
			}
			warn(cmd, details.Warnings)
			x, y, err := chosen.Run(cmd.Context(), f.Graph, options)
			if err != nil {
				return err
			}
			f.Graph.SetPositions(x, y)
			return output.write(cmd, f)
		}),
	}
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "the seed of a randomised layout")
	input.register(cmd)
	output.registerWithPath(cmd)
	_ = cmd.MarkFlagRequired("output")
	return cmd
}

func listLayouts(w io.Writer) {
	for _, l := range layout.All() {
		fmt.Fprintf(w, "  %s\t%s\n", l.Name, l.Help)
	}
}

func layoutNames() (names []string) {
	for _, l := range layout.All() {
		names = append(names, l.Name)
	}
	return names
}
