package cli

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/apps/experiment"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/netpadfmt"
)

type growthFlags struct {
	experimentFlags
	algorithm, family string
	largest           int
	params            paramFlags
}

func growthCommand() *cobra.Command {
	var f growthFlags
	cmd := &cobra.Command{
		Use:   "growth PROGRAM -o DIR",
		Short: "Chart the work and depth of a program or script against n",
		Long: "Run a program or a .pram script on the simulator, on graphs that double in size, and write\n" +
			"a CSV file and a chart of its work and depth beside n, n log n and log n.",
		Example:           "  netpad growth list-ranking --family path -o results",
		Args:              takes("PROGRAM"),
		ValidArgsFunction: completeFirst(programNames),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			err := f.run(cmd, args[0])
			reportFault(cmd, err, f.progress || f.json)
			return err
		}),
	}
	f.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.algorithm, "algorithm", "", "which of the program's algorithms to use")
	flags.StringVar(&f.family, "family", "connected", "the `family` of graphs, as for netpad generate")
	flags.IntVar(&f.largest, "largest", 1<<14, "the most `vertices` to try")
	f.params.register(cmd)
	return cmd
}

func (f *growthFlags) run(cmd *cobra.Command, name string) error {
	if _, known := generate.Find(f.family); !known {
		return usagef("there is no family %q; 'netpad generate --help' lists them", f.family)
	}
	if f.largest < 64 || f.largest > 1<<26 {
		return usagef("--largest must be from 64 to %d", 1<<26)
	}
	program, builtin, err := resolveProgram(cmd, name)
	if err != nil {
		return err
	}
	if !slices.Contains(program.Engines(), catalogue.Simulator) {
		return usagef("%s does not run on netpad's simulator, which alone counts work and depth", name)
	}
	job := programs.Job{ReportOnly: true, Progress: func(float64, string) {}}
	job.Job = catalogue.Job{Program: program, Engine: catalogue.Simulator, Algorithm: f.algorithm, Seed: f.options.Seed}
	job.Params, err = f.params.values()
	if err != nil {
		return err
	}
	if err := builtin.Prepare(&job); err != nil {
		return usageError{err}
	}
	return f.conduct(cmd, func(ctx context.Context) experiment.Experiment {
		return experiment.Growth(program.Title, f.family, f.largest, func(g *graph.Graph) (int64, int64, error) {
			job.Context, job.File = ctx, &netpadfmt.File{Graph: g}
			if err := builtin.Run(&job); err != nil {
				return 0, 0, fmt.Errorf("%w; or choose another family of graphs", err)
			}
			return job.Report.Cost.Work, job.Report.Cost.Depth, nil
		})
	})
}
