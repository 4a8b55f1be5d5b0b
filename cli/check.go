package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/marking"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

type checkFlags struct {
	options        marking.Options
	params         paramFlags
	folder         string
	json, progress bool

	written []string // the files in folder
}

func checkCommand() *cobra.Command {
	var c checkFlags
	cmd := &cobra.Command{
		Use:   "check SCRIPT... --against PROGRAM",
		Short: "Compare scripts with a built-in program on many small graphs",
		Long: "Compare each script's output with a built-in program's on some hundreds of small graphs, and find\n" +
			"the smallest on which they differ. The exit status is 0 only if every script agrees.\n\nPrograms:\n  " +
			strings.Join(marking.Programs(), "\n  "),
		Example: "  netpad check class/*.pram --against connected-components -o wrong",
		Args:    cobra.MinimumNArgs(1),
		RunE:    action(c.run),
	}
	flags := cmd.Flags()
	flags.StringVar(&c.options.Against, "against", "", "the built-in `program` that gives the right answers")
	flags.StringVarP(&c.folder, "output", "o", "", "write each smallest graph into this `folder`")
	flags.Uint64Var(&c.options.Seed, "seed", 1, "the seed of the graphs and of the scripts")
	flags.BoolVar(&c.json, "json", false, "print the verdicts as one JSON object")
	flags.BoolVar(&c.progress, "progress", false, "write progress lines to standard error")
	c.params.register(cmd)
	_ = cmd.MarkFlagRequired("against")
	_ = cmd.MarkFlagDirname("output")
	_ = cmd.RegisterFlagCompletionFunc("against",
		cobra.FixedCompletions(marking.Programs(), cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (c *checkFlags) run(cmd *cobra.Command, paths []string) (err error) {
	if !slices.Contains(marking.Programs(), c.options.Against) {
		return usagef("a script cannot be checked against %q; use %s", c.options.Against,
			words.List(marking.Programs(), "or"))
	}
	c.options.Params, err = c.params.values()
	if err != nil {
		return err
	}
	marks, wrong := script.Marks{Against: c.options.Against}, 0
	for i, path := range paths {
		c.options.Progress = func(fraction float64) {
			if c.progress {
				catalogue.WriteProgress(cmd.ErrOrStderr(), (float64(i)+fraction)/float64(len(paths)), "Checking")
			}
		}
		verdict, err := c.mark(cmd, path)
		if err != nil {
			return err
		}
		marks.Scripts = append(marks.Scripts, verdict)
		if !verdict.Agrees {
			wrong++
		}
		if !c.json {
			c.print(cmd.OutOrStdout(), verdict)
		}
	}
	if c.json {
		err = printJSON(cmd.OutOrStdout(), marks)
	}
	if err == nil && wrong > 0 {
		err = fmt.Errorf("%d of %s did not agree with %s", wrong, words.Count(len(paths), "script"), marks.Against)
	}
	return err
}

// mark gives a verdict even on a script that cannot be read, so that one bad file does not hold up a class.
func (c *checkFlags) mark(cmd *cobra.Command, path string) (script.Verdict, error) {
	verdict := script.Verdict{Script: path}
	differs := func(cause error) {
		verdict.Difference = cause.Error()
		verdict.Fault, _ = errors.AsType[*script.Fault](cause)
	}
	s, err := script.Read(path)
	if err == nil {
		_, err = param.Resolve(append(s.Parameters, catalogue.PRAMParameter, script.StepLimit), c.options.Params)
	}
	if err != nil {
		differs(err)
		return verdict, nil
	}
	found, err := marking.Mark(cmd.Context(), s, c.options)
	verdict.Graphs, verdict.Agrees = found.Graphs, found.Difference == nil
	if err != nil || verdict.Agrees {
		return verdict, err
	}
	differs(found.Difference)
	verdict.Smallest = counterexample(found.Smallest.Graph)
	if c.folder != "" {
		verdict.Smallest.File, err = c.write(s.Name, found.Smallest)
	}
	return verdict, err
}

func counterexample(g *graph.Graph) *script.Counterexample {
	c := &script.Counterexample{Vertices: g.NumVertices(), Edges: [][2]int{}}
	source, target := g.Ends()
	for e, u := range source {
		c.Edges = append(c.Edges, [2]int{int(u) + 1, int(target[e]) + 1})
	}
	if weights := g.Edges.Column("weight"); weights != nil {
		c.Weights = weights.Ints()
	}
	return c
}

// write names a graph after its script, with a number if several scripts have one name.
func (c *checkFlags) write(name string, f *netpadfmt.File) (path string, err error) {
	path = filepath.Join(c.folder, name+".netpad")
	for twin := 2; slices.Contains(c.written, path); twin++ {
		path = filepath.Join(c.folder, fmt.Sprintf("%s-%d.netpad", name, twin))
	}
	c.written = append(c.written, path)
	if err := os.MkdirAll(c.folder, 0o777); err != nil {
		return "", err
	}
	_, err = netpadfmt.WriteFile(path, f, "")
	return path, err
}

func (c *checkFlags) print(w io.Writer, v script.Verdict) {
	switch {
	case v.Agrees:
		fmt.Fprintf(w, "%s agrees with %s on %s.\n", v.Script, c.options.Against, words.Count(v.Graphs, "graph"))
		return
	case v.Smallest == nil:
		fmt.Fprintf(w, "%s cannot run.\n  %s\n", v.Script, v.Difference)
		return
	}
	var edges []string
	for e, ends := range v.Smallest.Edges {
		edges = append(edges, fmt.Sprintf("%d–%d", ends[0], ends[1]))
		if v.Smallest.Weights != nil {
			edges[e] += fmt.Sprintf(" (weight %d)", v.Smallest.Weights[e])
		}
	}
	size := words.Count(v.Smallest.Vertices, "vertex") + " and " + words.Count(len(edges), "edge")
	if len(edges) > 0 {
		size += ": " + strings.Join(edges, ", ")
	}
	fmt.Fprintf(w, "%s differs from %s on %s.\n  %s\n", v.Script, c.options.Against, size, v.Difference)
	if v.Smallest.File != "" {
		fmt.Fprintf(w, "  The graph is in %s.\n", v.Smallest.File)
	}
}
