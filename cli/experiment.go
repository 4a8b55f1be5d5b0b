package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/apps/experiment"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/words"
)

type experimentFlags struct {
	options        experiment.Options
	folder         string
	json, progress bool
}

func experimentCommand() *cobra.Command {
	var f experimentFlags
	cmd := &cobra.Command{
		Use:   "experiment NAME -o DIR",
		Short: "Rerun an experiment from the papers",
		Long: "Rerun an experiment from the papers, " +
			"and write a CSV file and charts with the published figures beside ours.\n\n" +
			"Experiments:\n" + columns(listExperiments),
		Example:           "  netpad experiment tuning --quick -o results",
		Args:              takes("NAME"),
		ValidArgsFunction: completeFirst(experimentNames),
		RunE:              action(func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) }),
	}
	f.register(cmd)
	cmd.Flags().BoolVar(&f.options.Quick, "quick", false, "use fewer and smaller graphs")
	return cmd
}

func (f *experimentFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVarP(&f.folder, "output", "o", "", "write the results into this `folder`, which is made if need be")
	flags.Uint64Var(&f.options.Seed, "seed", 1, "the seed of the random graphs")
	flags.BoolVar(&f.json, "json", false, "print the findings and the files' names as one JSON object")
	flags.BoolVar(&f.progress, "progress", false, "write progress as lines for another program to read")
	_ = cmd.MarkFlagRequired("output")
	_ = cmd.MarkFlagDirname("output")
}

func (f *experimentFlags) run(cmd *cobra.Command, name string) error {
	e, found := experiment.Find(name)
	if !found {
		return usagef("there is no experiment %q; use %s", name, words.List(experimentNames(), "or"))
	}
	return f.conduct(cmd, func(context.Context) experiment.Experiment { return e })
}

// conduct runs an experiment, which may be made to heed the context that an interrupt ends.
func (f *experimentFlags) conduct(cmd *cobra.Command, prepare func(context.Context) experiment.Experiment) (err error) {
	if f.folder == "" || f.folder == "-" {
		return usagef("an experiment writes several files, so -o must name a folder")
	}
	f.options.Netpad, err = os.Executable()
	if err != nil {
		return err
	}
	f.options.Progress = func(fraction float64, text string) {
		if f.progress {
			catalogue.WriteProgress(cmd.ErrOrStderr(), fraction, text)
		} else {
			fmt.Fprintf(cmd.ErrOrStderr(), "%3.0f%%  %s\n", 100*fraction, text)
		}
	}
	// An experiment may have jobs to end and scratch files to remove.
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	outcome, err := prepare(ctx).Run(ctx, f.folder, f.options)
	switch {
	case err != nil && errors.Is(ctx.Err(), context.Canceled):
		return errors.New("the experiment was interrupted, and wrote nothing")
	case err != nil:
		return err
	case f.json:
		return printJSON(cmd.OutOrStdout(), outcome)
	}
	return f.print(cmd.OutOrStdout(), outcome)
}

func (f *experimentFlags) print(w io.Writer, outcome experiment.Outcome) error {
	for _, finding := range outcome.Findings {
		fmt.Fprintln(w, finding)
	}
	files := columns(func(w io.Writer) {
		for _, table := range outcome.Tables {
			fmt.Fprintf(w, "  %s\tThe figures\n", filepath.Join(f.folder, table))
		}
		for _, chart := range outcome.Charts {
			fmt.Fprintf(w, "  %s\t%s\n", filepath.Join(f.folder, chart.PNG), chart.Title)
		}
	})
	_, err := fmt.Fprintln(w, "\nWrote, with an SVG file beside each chart:\n"+files)
	return err
}

func listExperiments(w io.Writer) {
	for _, e := range experiment.All() {
		fmt.Fprintf(w, "  %s\t%s\n", e.Name, e.Help)
	}
}

func experimentNames() (names []string) {
	for _, e := range experiment.All() {
		names = append(names, e.Name)
	}
	return names
}

// experimentCatalogue describes the experiments for the window's menu.
func experimentCatalogue() (list []external.Experiment) {
	for _, e := range experiment.All() {
		list = append(list, external.Experiment{Name: e.Name, Title: e.Title, Help: e.Help})
	}
	return list
}
