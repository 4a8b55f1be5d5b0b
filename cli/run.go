package cli

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/packed"
)

type runFlags struct {
	job            catalogue.Job
	input          readFlags
	output         writeFlags
	params         paramFlags
	table          string
	json, progress bool
	packed         bool
}

// executor runs a prepared job on its graph, and leaves the result and the report in the job.
type executor func(*programs.Job) error

func runCommand() *cobra.Command {
	var r runFlags
	cmd := &cobra.Command{
		Use:   "run PROGRAM IN",
		Short: "Run a program on a graph",
		Long: "Run a built-in program, one of your own or a .pram script on a graph. 'netpad programs' lists them,\n" +
			"and 'netpad programs NAME' shows the engines, algorithms and parameters of one.",
		Example: "  netpad run cut-edges grid.gml -o grid.svg\n" +
			"  netpad run components.pram grid.gml --trace steps.trace\n" +
			"  netpad run minimum-spanning-forest links.csv --weight cost --verify --json",
		Args:              takes("PROGRAM", "IN"),
		ValidArgsFunction: completeFirst(programNames),
		RunE: action(func(cmd *cobra.Command, args []string) error {
			return r.run(cmd, args[0], args[1])
		}),
	}
	flags := cmd.Flags()
	const engineUsage = "where to run: maspar (the default where there is a choice), serial, native or mpi"
	flags.StringVar(&r.job.Engine, "engine", "", engineUsage)
	flags.StringVar(&r.job.Algorithm, "algorithm", "", "which of the program's algorithms to use")
	flags.IntVar(&r.job.PEs, "pes", 16384, "the number of processors in the simulated machine")
	flags.Uint64Var(&r.job.Seed, "seed", 1, "the seed of a randomised algorithm")
	flags.StringVar(&r.job.Trace, "trace", "", "record the steps in this `file`")
	flags.BoolVar(&r.job.Verify, "verify", false, "check the answer with an independent sequential checker")
	flags.StringVar(&r.table, "table", "", "write the ranking, of a program that makes one, to this CSV `file`")
	flags.BoolVar(&r.json, "json", false, "print the report as one JSON object")
	flags.BoolVar(&r.progress, "progress", false, "write progress lines to standard error")
	flags.BoolVar(&r.packed, packed.Flag, false, "take the graph from the editor, and hand it back")
	flags.Lookup(packed.Flag).Hidden = true
	r.params.register(cmd)
	r.input.register(cmd)
	r.output.registerWithPath(cmd)
	return cmd
}

func (r *runFlags) run(cmd *cobra.Command, name, input string) (err error) {
	job := &programs.Job{Job: r.job, Context: cmd.Context(), Progress: func(float64, string) {}}
	if r.progress {
		job.Progress = func(fraction float64, text string) {
			catalogue.WriteProgress(cmd.ErrOrStderr(), fraction, text)
		}
	}
	defer func() { reportFault(cmd, err, r.progress || r.json) }()
	execute, err := r.prepare(cmd, job, name)
	switch {
	case isUnreadableScript(err):
		return err
	case job.Engine == programs.MPI:
		return r.runOverMPI(cmd, job, execute, input, err)
	case err != nil:
		return usageError{err}
	}

	job.Progress(0, "Reading the graph")
	start := time.Now()
	file, details, err := r.read(cmd, input)
	if err != nil {
		return err
	}
	runtime.GC() // so that the program reuses the reader's scratch memory
	report := runReport{
		Vertices:    file.Graph.NumVertices(),
		Edges:       file.Graph.NumEdges(),
		ReadSeconds: time.Since(start).Seconds(),
	}
	warn(cmd, details.Warnings)

	job.File = file
	job.Progress(0, "Computing")
	if err := execute(job); err != nil {
		return err
	}
	warn(cmd, job.Report.Warnings)
	job.Progress(1, "Writing the result")
	if err := r.writeResult(cmd, job); err != nil {
		return err
	}
	report.fill(job, details.Warnings)
	return r.printReport(cmd, report)
}

func (r *runFlags) read(cmd *cobra.Command, input string) (*netpadfmt.File, netpadfmt.Details, error) {
	if !r.packed {
		return r.input.read(cmd, input)
	}
	file, err := packed.ReadFile(input)
	return file, netpadfmt.Details{}, err
}

func (r *runFlags) printReport(cmd *cobra.Command, report runReport) error {
	switch {
	case r.json:
		return printJSON(cmd.OutOrStdout(), report)
	case r.output.path == "-" || r.table == "-":
		return report.print(cmd.ErrOrStderr())
	}
	return report.print(cmd.OutOrStdout())
}

func (r *runFlags) writeResult(cmd *cobra.Command, job *programs.Job) error {
	if r.table != "" {
		if job.Report.Ranking == "" && job.Report.Table == "" {
			const remedy = "-o FILE.csv writes the edges"
			return usagef("%s ranks nothing, so there is no --table to write; %s", job.Program.Name, remedy)
		}
		writeRanking := func(w io.Writer) error { return editor.WriteRanking(w, job.File) }
		if err := writeTo(cmd, r.table, writeRanking); err != nil {
			return err
		}
	}
	if r.output.path == "" {
		return nil
	}
	if r.packed {
		return packed.WriteFile(r.output.path, job.File)
	}
	return r.output.write(cmd, job.File)
}

// prepare checks all that can be checked before the graph is read, and says how to run the program.
func (r *runFlags) prepare(cmd *cobra.Command, job *programs.Job, name string) (execute executor, err error) {
	job.Params, err = r.params.values()
	if err != nil {
		return nil, err
	}
	job.Weight = r.input.options.Weight
	job.ReportOnly = r.output.path == "" && r.table == ""
	if r.json && (r.output.path == "-" || r.table == "-") {
		return nil, errors.New("--json needs standard output to itself; send the other output to a file")
	}
	if job.PEs < 1 {
		return nil, errors.New("--pes must be at least 1")
	}
	if err := r.output.resolve(); err != nil {
		return nil, err
	}
	var builtin programs.Builtin
	job.Program, builtin, err = resolveProgram(cmd, name)
	if err != nil {
		return nil, err
	}
	if builtin != nil {
		return builtin.Run, builtin.Prepare(job)
	}
	if slices.ContainsFunc([]string{"engine", "algorithm", "verify"}, cmd.Flags().Changed) {
		return nil, errors.New("--engine, --algorithm and --verify apply only to built-in programs")
	}
	if job.Trace != "" && !job.Program.Traces() {
		return nil, errors.New(name + " records no steps: its manifest's command has no {trace}")
	}
	_, err = param.Resolve(job.Program.Parameters, job.Params)
	return runUsersProgram, err
}

func runUsersProgram(job *programs.Job) (err error) {
	// The program has its own process group, so the terminal's Ctrl+C reaches only us.
	ctx, stop := signal.NotifyContext(job.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	if job.Trace != "" {
		job.Trace, err = filepath.Abs(job.Trace)
		if err != nil {
			return err
		}
	}
	start := time.Now()
	job.File, err = external.Run(ctx, job.Job, job.File, job.Progress)
	if err != nil {
		return err
	}
	job.Report = job.File.Run
	job.ComputeSeconds = time.Since(start).Seconds()
	return nil
}
