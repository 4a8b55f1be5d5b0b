// Package survey runs the programs about failures on one network, and puts their answers into an engineer's words:
// a vertex is a site, and an edge a link.
package survey

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// largestMap is the most vertices and edges that a page can usefully show.
const largestMap = 60_000

// Request holds the choices for a report.
type Request struct {
	Values        param.Values // of outage.ReportParameters, resolved
	MergeOpposite netpadfmt.Choice
	Seed          uint64
	Progress      catalogue.Progress
}

// survey is a report in the making.
type survey struct {
	Request
	ctx     context.Context
	file    *netpadfmt.File // undirected, with an edge for each link
	numbers []int32         // of each link in the input, from 0; nil if they are the same
	network *outage.Network
	parts   int // its components

	verdicts []string // a sentence or two from each section
	notes    []string // what was assumed
	done     float64
}

// Write returns the report on f, which it changes.
func Write(ctx context.Context, f *netpadfmt.File, r Request) (draw.Article, error) {
	s := &survey{Request: r, ctx: ctx, file: f}
	article := draw.Article{Title: words.Shorten(f.Title, 80), Subtitle: "Failures, reliability and repairs"}
	if n := f.Graph.NumVertices(); n < 2 {
		text := "The network has " + words.Count(n, "site") + ", so no failure can split it and nothing needs repair."
		article.Sections = []draw.Section{{Heading: "In short", Paragraphs: []string{text}}}
		return article, nil
	}
	if err := s.prepare(); err != nil {
		return article, err
	}
	var sections []draw.Section
	steps := []func() (draw.Section, error){s.singleFailures, s.doubleFailures, s.reliability, s.repairs}
	for i, step := range steps {
		s.done = 0.1 + 0.2*float64(i)
		section, err := step()
		if err != nil {
			return article, err
		}
		sections = append(sections, section)
	}
	summary := draw.Section{Heading: "In short", Paragraphs: s.verdicts}
	summary.Picture, summary.Caption = sections[0].Picture, sections[0].Caption
	sections[0].Picture, sections[0].Caption = nil, ""
	notes := draw.Section{Heading: "What this report assumes", Paragraphs: s.notes}
	article.Sections = slices.Concat([]draw.Section{summary}, sections, []draw.Section{notes})
	return article, nil
}

func (s *survey) graph() *graph.Graph { return s.file.Graph }

func (s *survey) conclude(format string, args ...any) {
	s.verdicts = append(s.verdicts, fmt.Sprintf(format, args...))
}

func (s *survey) note(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(s.notes, text) {
		s.notes = append(s.notes, text)
	}
}

func (s *survey) prepare() error {
	s.file.Run = nil
	s.graph().Vertices.Remove(catalogue.SelectedColumn) // the report is on the whole network
	s.note("Only connections are counted. Whether the links that remain could carry the traffic is not tested.")
	s.chooseColumns()
	s.freeColumnNames()
	s.dropDirections()
	g := s.graph()
	s.network = outage.New(g, s.Values)
	s.parts = s.network.Fail(nil, nil).Parts
	size := fmt.Sprintf("The network has %s and %s",
		words.Count(g.NumVertices(), "site"), words.Count(g.NumEdges(), "link"))
	if s.parts == 1 {
		s.conclude("%s, and is connected.", size)
	} else {
		s.conclude("%s. It is in %s before anything fails, and each failure is counted within its own part.",
			size, words.Count(s.parts, "separate part"))
	}
	if count := countParallel(g); count > 0 {
		s.note("Links between the same two sites count as separate links, which fail apart unless they share a risk. "+
			"The network has %s beside an earlier one. Such links are named with their numbers in the file.",
			words.Count(count, "link"))
	}
	if !s.hasMaps() {
		s.note("The network is too large for a map on a page.")
		return nil
	}
	drawn.Unstack(g)
	if _, _, placed := g.Positions(); !placed {
		s.note("The file does not place every site, so the map is a diagram, and its distances mean nothing.")
	}
	s.Progress(0.02, "Drawing the map")
	return layout.Ensure(s.ctx, g, layout.Options{File: s.file})
}

func (s *survey) hasMaps() bool { return s.graph().NumVertices()+s.graph().NumEdges() <= largestMap }

func (s *survey) chooseColumns() {
	outage.Suggest(s.graph(), s.Values)
	for _, c := range []struct{ name, meaning string }{
		{outage.Sources.Name, "The sources are the sites that the column “%s” marks."},
		{outage.Load.Name, "The load of each site is in the column “%s”, in that column’s unit."},
		{outage.Risk.Name, "Links with one value in the column “%s” fail together, as a single failure. " +
			"The double failures, the reliability and the repairs take no account of that."},
	} {
		if column := s.Values[c.name]; column == "" || column == outage.NoColumn {
			delete(s.Values, c.name)
		} else {
			s.note(c.meaning, column)
		}
	}
}

// freeColumnNames removes any columns that would keep the programs from writing under the names that the maps read.
func (s *survey) freeColumnNames() {
	inUse := slices.Collect(maps.Values(s.Values))
	for _, name := range strings.Fields("cut_off is_source pair_cut_off worst_pair stranded added unmended") {
		if !slices.Contains(inUse, name) {
			s.graph().Vertices.Remove(name)
			s.graph().Edges.Remove(name)
		}
	}
}

func (s *survey) dropDirections() {
	g := s.graph()
	if !g.Directed {
		return
	}
	text := "The links have directions, which were ignored: each is taken to work both ways."
	if s.MergeOpposite == netpadfmt.Yes || s.MergeOpposite == netpadfmt.Auto && links.MostlyOpposite(g) {
		for e, standIn := range links.Opposites(g, nil) {
			if int(standIn) == e {
				s.numbers = append(s.numbers, standIn)
			}
		}
		text += " A link and its opposite count as one, which applies to " +
			words.Count(g.NumEdges()-len(s.numbers), "pair") + "."
		s.file.Graph = links.WithEdges(g, s.numbers)
	}
	s.graph().Directed = false
	s.note("%s", text)
}

func countParallel(g *graph.Graph) int {
	source, target := g.Ends()
	var pairs []int64
	for e, u := range source {
		if v := target[e]; u != v {
			pairs = append(pairs, int64(min(u, v))<<32|int64(max(u, v)))
		}
	}
	slices.Sort(pairs)
	return len(pairs) - len(slices.Compact(pairs))
}

// answer is a program's output.
type answer struct {
	*netpadfmt.File
	rows []listing.Row
}

func (a answer) count(key string) int64    { return a.Run.Result[key].Int() }
func (a answer) figure(key string) float64 { return a.Run.Result[key].Float() }

// run runs a program on a copy of a file, with those of the report's parameters that it is given the names of.
func (s *survey) run(name string, on *netpadfmt.File, parameters ...string) (a answer, err error) {
	program, _ := programs.Find(name)
	job := &programs.Job{Context: s.ctx, File: on.WithGraph(on.Graph.Clone())}
	job.Program = program.Describe()
	job.Seed = s.Seed
	job.Params = param.Values{}
	for _, parameter := range parameters {
		if s.Values.Has(parameter) {
			job.Params[parameter] = s.Values[parameter]
		}
	}
	job.Progress = func(fraction float64, _ string) { s.Progress(s.done+0.2*fraction, job.Program.Title) }
	job.Progress(0, "")
	if err := program.Prepare(job); err != nil {
		return a, err
	}
	if err := program.Run(job); err != nil {
		return a, err
	}
	if on == s.file {
		for _, warning := range job.Report.Warnings {
			s.note("%s.", words.Sentence(warning))
		}
	}
	a.File = job.File
	if job.Report.Table == "" {
		return a, nil
	}
	table, err := listing.Parse(job.Report.Table)
	a.rows = table.Rows
	return a, err
}

// listed returns the rows that a table has room for.
func (s *survey) listed(rows []listing.Row) []listing.Row {
	return rows[:min(len(rows), s.Values.Int("top"))]
}

// mapOf returns an answer's picture, with its legend in the report's words. What has no entry in legends is not shown.
func (s *survey) mapOf(a answer, legends map[string]string) *netpadfmt.File {
	if !s.hasMaps() {
		return nil
	}
	var style []netpadfmt.Mapping
	for _, m := range a.Run.Style {
		legend, shown := legends[string(m.Of)+" "+string(m.Show)+" "+m.Column]
		if shown && marksAny(a.Graph, m) {
			m.Legend = legend
			style = append(style, m)
		}
	}
	f := a.WithGraph(a.Graph)
	f.Run = &netpadfmt.Report{Style: style}
	f.Graph.Edges.Remove(drawn.Weight.Name) // it would label every link
	return f
}

func marksAny(g *graph.Graph, m netpadfmt.Mapping) bool {
	column := g.Vertices.Column(m.Column)
	if m.Of == netpadfmt.Edges {
		column = g.Edges.Column(m.Column)
	}
	return column != nil && slices.Contains(outage.Marks(column), true)
}

func siteName(g *graph.Graph, v int32) string {
	return words.Shorten(editor.Name(g, draw.Element{Part: netpadfmt.Vertices, Index: int(v)}), 40)
}

func endNames(g *graph.Graph, e int32) string {
	source, target := g.Ends()
	return siteName(g, source[e]) + " – " + siteName(g, target[e])
}

// linkName adds its number to the ends of a link that has another beside it.
func (s *survey) linkName(e int32) string {
	source, target := s.graph().Ends()
	name := endNames(s.graph(), e)
	for f, u := range source {
		beside := u == source[e] && target[f] == target[e] || u == target[e] && target[f] == source[e]
		if beside && f != int(e) {
			if s.numbers != nil {
				e = s.numbers[e]
			}
			return fmt.Sprintf("%s (no. %d)", name, e+1)
		}
	}
	return name
}

// siteNames names the first few of some sites.
func (s *survey) siteNames(sites []int32) string {
	const most = 5
	var names []string
	for _, v := range sites[:min(len(sites), most)] {
		names = append(names, siteName(s.graph(), v))
	}
	if len(sites) > most {
		names = append(names, words.Number(len(sites)-most)+" more")
	}
	return words.List(names, "and")
}
