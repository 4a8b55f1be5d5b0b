// Package cli is netpad's command line: the front end that reads a file, calls an algorithm and
// writes a file. It serves the netpad command.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/marking"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/examples"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory"
)

// version also names the packages, which take it from --version.
const version = "1.0.0"

// failure marks an error met while doing the work. Any other is wrong usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// usageError marks wrong usage that only a command's own code can see.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Window opens the editor. It is nil in a build without one.
type Window func(editor.Launch) error

// Main runs the command line and returns the exit status.
func Main(window Window) int {
	if status, supervised := supervise(); supervised {
		return status
	}
	memory.CollectWithinLimit()
	root := rootCommand(window)
	cmd, err := root.ExecuteContextC(context.Background())
	if err == nil {
		return 0
	}
	fmt.Fprintf(os.Stderr, "%s%v\n", catalogue.ErrorPrefix, err)
	if _, failed := errors.AsType[failure](err); failed {
		return 1
	}
	fmt.Fprintf(os.Stderr, "See '%s --help'.\n", cmd.CommandPath())
	return 2
}

// action adapts a command's work to cobra, sorting its errors into failures and wrong usage.
func action(work func(cmd *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		err := work(cmd, args)
		if _, usage := errors.AsType[usageError](err); err == nil || usage {
			return err
		}
		return failure{err}
	}
}

// takes checks that a command got exactly the named arguments.
func takes(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < len(names) {
			return fmt.Errorf("%s needs %s", cmd.Name(), strings.Join(names[len(args):], " and "))
		}
		if len(args) > len(names) {
			return fmt.Errorf("%s does not expect the argument %q", cmd.Name(), args[len(names)])
		}
		return nil
	}
}

func rootCommand(window Window) *cobra.Command {
	var input readFlags
	root := &cobra.Command{
		Use:   "netpad [FILE...]",
		Short: "Draw a graph, run a parallel algorithm on it, and see the answer",
		Long: "netpad is a graph editor that runs parallel algorithms on a simulated MasPar MP-1.\n" +
			"With no command it opens the editor on the files; a name that does not exist starts a new file.\n\n" +
			"Your own programs are .pram scripts and manifests in the netpad/programs folder of your configuration\n" +
			"directory, or in a folder listed in NETPAD_PROGRAMS.\n" +
			"The exit status is 0 for success, 1 for a failure or bad input, and 2 for wrong usage.",
		Version:       version,
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,

		SuggestionsMinimumDistance: 2,
		RunE: action(func(cmd *cobra.Command, files []string) error {
			if err := mistypedCommand(cmd, files); err != nil {
				return err
			}
			if window == nil {
				const remedy = "use the commands in 'netpad --help', or build with 'make'"
				return errors.New("this build has no window; " + remedy)
			}
			options, err := input.readOptions()
			if err != nil {
				return err
			}
			return window(editor.Launch{
				Files:       files,
				ReadOptions: options,
				Version:     version,
				Builtin:     programs.Catalogue(),
				Experiments: experimentCatalogue(),
				Examples:    examples.Graphs(),
				Course:      course(),
				Checkable:   marking.Programs(),
			})
		}),
	}
	input.register(root)
	root.AddCommand(
		runCommand(),
		reportCommand(),
		infoCommand(),
		convertCommand(),
		layoutCommand(),
		generateCommand(),
		compareCommand(),
		checkCommand(),
		growthCommand(),
		programsCommand(),
		experimentCommand(),
		manCommand(),
	)
	return root
}

// mistypedCommand keeps `netpad rnu …` from opening a window on a new file called rnu.
func mistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || strings.ContainsAny(args[0], `./\`) {
		return nil
	}
	if _, err := os.Stat(args[0]); err == nil {
		return nil
	}
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		return usagef("there is no command %q; did you mean %s?", args[0], near[0])
	}
	return nil
}
