package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

func layoutCommand() *cobra.Command {
	var (
		input   readFlags
		output  writeFlags
		params  paramFlags
		only    []string
		options layout.Options
	)
	cmd := &cobra.Command{
		Use:   "layout [NAME] IN -o OUT",
		Short: "Give a graph's vertices positions, or its edges routes",
		Long: "Give a graph's vertices positions, or its edges routes. The default layout is force.\n\n" +
			"Layouts, with their parameters:\n" + columns(listLayouts),
		Example: "  netpad layout circle friends.csv -o friends.svg\n" +
			"  netpad layout layered plan.gv --param direction=right -o plan.pdf",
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
			values, err := params.values()
			if err != nil {
				return err
			}
			if _, err := param.Resolve(chosen.Params, values); err != nil {
				return usagef("%s: %v", chosen.Name, err)
			}
			if err := output.resolve(); err != nil {
				return err
			}
			f, details, err := input.read(cmd, args[1])
			if err != nil {
				return err
			}
			warn(cmd, details.Warnings)
			options.File, options.Params = f, values
			if cmd.Flags().Changed("only") {
				options.Only, err = verticesNamed(f.Graph, only)
				if err != nil {
					return err
				}
			}
			arrangement, err := chosen.Arrange(cmd.Context(), f.Graph, options)
			if err != nil {
				return err
			}
			warn(cmd, arrangement.Warnings)
			arrangement.ApplyTo(f.Graph)
			return output.write(cmd, f)
		}),
	}
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "the seed of a randomised layout")
	cmd.Flags().StringSliceVar(&only, "only", nil, "lay out only the vertices with these `IDS`, or route their edges")
	params.register(cmd)
	input.register(cmd)
	output.registerWithPath(cmd)
	_ = cmd.MarkFlagRequired("output")
	return cmd
}

// verticesNamed finds vertices by their ids. It never returns nil, which would mean all of them.
func verticesNamed(g *graph.Graph, ids []string) ([]int32, error) {
	vertices := make([]int32, len(ids))
	for i, id := range ids {
		v, found := g.Index(id)
		if !found {
			return nil, fmt.Errorf("--only names %q, but no vertex has that id", id)
		}
		vertices[i] = int32(v)
	}
	return vertices, nil
}

func listLayouts(w io.Writer) {
	for _, l := range layout.All() {
		fmt.Fprintf(w, "  %s\t%s\n", l.Name, l.Help)
		describeParams(w, l.Params)
	}
}

func layoutNames() (names []string) {
	for _, l := range layout.All() {
		names = append(names, l.Name)
	}
	return names
}
