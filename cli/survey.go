package cli

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/cli/internal/survey"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

type surveyFlags struct {
	request  survey.Request
	input    readFlags
	output   string
	progress bool
}

func reportCommand() *cobra.Command {
	var s surveyFlags
	cmd := &cobra.Command{
		Use:   "report IN -o OUT.pdf",
		Short: "Write a PDF on a network's worst failures, its reliability and its repairs",
		Long: "Write a PDF with the map, the worst single and double failures, the reliability and repairs.\n" +
			"Unless told otherwise, it takes the sources from a column named generator, sources or supply, the load\n" +
			"from load or demand, and shared risks from risk, srlg or duct; the value none takes no column.\n" +
			"The report states all that it assumed.",
		Example: "  netpad report backbone.gml -o backbone.pdf --availability 0.9995\n" +
			"  netpad report case118.m -o grid.pdf --survive edge --candidates routes.csv",
		Args: takes("IN"),
		RunE: action(func(cmd *cobra.Command, args []string) error { return s.run(cmd, args[0]) }),
	}
	flags := cmd.Flags()
	for _, spec := range outage.ReportParameters {
		flags.String(spec.Name, spec.Default, strings.ToLower(spec.Help[:1])+strings.TrimSuffix(spec.Help[1:], "."))
	}
	flags.Var(&wordFlag[netpadfmt.Choice]{to: &s.request.MergeOpposite, words: choices}, catalogue.MergeOpposite,
		"whether an arc and its opposite are one link, `yes|no` (default yes if most arcs have one)")
	flags.Uint64Var(&s.request.Seed, "seed", 1, "the seed of the reliability, if that is estimated")
	flags.StringVarP(&s.output, "output", "o", "", "write the PDF to this `file`; - is standard output")
	flags.BoolVar(&s.progress, "progress", false, "write progress lines to standard error")
	s.input.register(cmd)
	return cmd
}

func (s *surveyFlags) run(cmd *cobra.Command, input string) (err error) {
	if s.output != "-" && !strings.EqualFold(filepath.Ext(s.output), ".pdf") {
		return usagef("report writes a PDF; name it with -o FILE.pdf")
	}
	given := param.Values{}
	for _, spec := range outage.ReportParameters {
		if flag := cmd.Flags().Lookup(spec.Name); flag.Changed {
			given[spec.Name] = flag.Value.String()
		}
	}
	r := s.request
	r.Values, err = param.Resolve(outage.ReportParameters, given)
	if err != nil {
		return usageError{err}
	}
	r.Progress = func(fraction float64, text string) {
		if s.progress {
			catalogue.WriteProgress(cmd.ErrOrStderr(), fraction, text)
		}
	}
	r.Progress(0, "Reading the graph")
	file, details, err := s.input.read(cmd, input)
	if err != nil {
		return err
	}
	warn(cmd, details.Warnings)
	file.Title = cmp.Or(file.Title, filepath.Base(input))
	article, err := survey.Write(cmd.Context(), file, r)
	if err != nil {
		return err
	}
	r.Progress(0.95, "Setting the pages")
	return writeTo(cmd, s.output, func(out io.Writer) error {
		warnings, err := draw.ExportArticle(out, article)
		warn(cmd, warnings)
		return err
	})
}
