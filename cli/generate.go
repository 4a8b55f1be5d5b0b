package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

func generateCommand() *cobra.Command {
	var (
		output writeFlags
		params paramFlags
		seed   uint64
	)
	cmd := &cobra.Command{
		Use:   "generate FAMILY -o OUT",
		Short: "Make a graph of a well-known family",
		Long: "Make a graph of a well-known family. The same seed gives the same graph.\n\n" +
			"Families and their parameters:\n" + columns(listFamilies),
		Example:           "  netpad generate connected --vertices 1000 --edges 1500 --seed 7 -o sparse.netpad",
		Args:              takes("FAMILY"),
		ValidArgsFunction: completeFirst(familyNames),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			family, found := generate.Find(args[0])
			if !found {
				return usagef("there is no family %q; use %s", args[0], words.List(familyNames(), "or"))
			}
			values, err := params.values()
			if err != nil {
				return err
			}
			for _, name := range []string{"vertices", "edges"} {
				if flag := cmd.Flags().Lookup(name); flag.Changed {
					values[name] = flag.Value.String()
				}
			}
			if err := output.resolve(); err != nil {
				return err
			}
			g, err := family.Make(values, seed)
			if _, tooLarge := errors.AsType[*memory.Shortage](err); tooLarge {
				return err
			}
			if err != nil {
				return usageError{err}
			}
			return output.write(cmd, &netpadfmt.File{Graph: g})
		}),
	}
	cmd.Flags().Int("vertices", 0, "the number of vertices")
	cmd.Flags().Int("edges", 0, "the number of edges")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "the seed of a random family")
	params.register(cmd)
	output.registerWithPath(cmd)
	_ = cmd.MarkFlagRequired("output")
	return cmd
}

func listFamilies(w io.Writer) {
	for _, family := range generate.All() {
		fmt.Fprintf(w, "  %s\t%s\n", family.Name, family.Help)
		describeParams(w, family.Params)
	}
}

func familyNames() (names []string) {
	for _, family := range generate.All() {
		names = append(names, family.Name)
	}
	return names
}
