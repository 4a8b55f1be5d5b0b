package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
)

func programsCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:               "programs [NAME]",
		Short:             "List the programs, or describe one",
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeFirst(programNames),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			var list []catalogue.Program
			describe := listProgram
			if len(args) == 0 {
				list = allPrograms(cmd)
			} else {
				p, err := findProgram(cmd, args[0])
				if err != nil {
					return err
				}
				list = []catalogue.Program{p}
				describe = describeProgram
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), list)
			}
			text := columns(func(w io.Writer) {
				for _, p := range list {
					describe(w, p)
				}
			})
			_, err := fmt.Fprint(cmd.OutOrStdout(), text)
			return err
		}),
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	return cmd
}

// allPrograms returns the built-in programs and the user's, and warns of unusable manifests.
func allPrograms(cmd *cobra.Command) []catalogue.Program {
	list, problems := external.Discover(programs.Catalogue())
	for _, problem := range problems {
		warn(cmd, []string{problem.Error()})
	}
	return list
}

func findProgram(cmd *cobra.Command, name string) (catalogue.Program, error) {
	for _, p := range allPrograms(cmd) {
		if p.Name == name {
			return p, nil
		}
	}
	return catalogue.Program{}, usagef("there is no program %q; 'netpad programs' lists them", name)
}

func programNames() (names []string) {
	list, _ := external.Discover(programs.Catalogue())
	for _, p := range list {
		names = append(names, p.Name+"\t"+p.Title)
	}
	return names
}

func listProgram(w io.Writer, p catalogue.Program) {
	engines := strings.Join(p.Engines(), ", ")
	if p.Manifest != "" {
		engines = "external"
	} else if p.Script != "" {
		engines = "script"
	}
	fmt.Fprintf(w, "%s\t%s\t%s\n", p.Name, p.Title, engines)
}

func describeProgram(w io.Writer, p catalogue.Program) {
	fmt.Fprintf(w, "%s\n", strings.TrimSpace(p.Title+"\n"+p.Help))
	if p.Manifest != "" {
		fmt.Fprintf(w, "\nManifest: %s\n", p.Manifest)
	}
	if p.Script != "" {
		fmt.Fprintf(w, "\nScript: %s\n", p.Script)
	}
	if len(p.Parameters) > 0 {
		fmt.Fprintln(w, "\nParameters:")
		describeParams(w, p.Parameters)
	}
	for _, engine := range p.Engines() {
		fmt.Fprintf(w, "\n--engine %s\n", engine)
		var specs []param.Spec
		for _, m := range p.Methods {
			if m.Engine != engine {
				continue
			}
			fmt.Fprintf(w, "  --algorithm %s\t%s\n", m.Algorithm, m.Title)
			for _, s := range m.Parameters {
				if !slices.ContainsFunc(specs, func(seen param.Spec) bool { return seen.Name == s.Name }) {
					specs = append(specs, s)
				}
			}
		}
		if len(specs) > 0 {
			fmt.Fprintln(w, "  Parameters:")
			describeParams(w, specs)
		}
	}
}
