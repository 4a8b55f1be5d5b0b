package survey

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/words"
)

func (s *survey) reliability() (section draw.Section, err error) {
	a, err := s.run("reliability", s.file, outage.Availability.Name)
	if err != nil {
		return section, err
	}
	section.Heading = "Reliability"
	assumed := s.availability()
	premise := "Each link is assumed to have " + assumed + ". Links fail independently, and sites never do."
	if s.parts > 1 {
		const text = "The sites are never all joined, so the reliability of the whole is 0."
		s.conclude(text)
		section.Paragraphs = []string{premise, text}
		return section, nil
	}
	chance := programs.DescribeChance(a.figure("reliability"), a.figure("unreliability"))
	method := "The figure is exact."
	if !isExact(a) {
		chance = "about " + chance
		low, high := a.figure("low"), a.figure("high")
		method = fmt.Sprintf("The network is too wide for an exact figure, so this is an estimate from %s. "+
			"With 95%% confidence, the chance is from %s to %s, and the downtime from %s to %s.",
			words.Count(a.count("samples"), "sample"),
			programs.DescribeChance(low, 1-low), programs.DescribeChance(high, 1-high),
			programs.DescribeDowntime(1-high), programs.DescribeDowntime(1-low))
	}
	s.conclude("If each link has %s, some site is parted from the others for %s a year.", assumed, downtime(a))
	section.Paragraphs = []string{
		premise,
		fmt.Sprintf("All sites are then joined with a chance of %s, which means %s of downtime in a 365-day year. %s",
			chance, downtime(a), method),
	}
	if s.network.Sources != nil {
		section.Paragraphs[1] += " Any split counts as downtime, even if each part has a source."
	}
	if len(a.rows) == 0 {
		return section, nil
	}
	lead := "These links matter most. The last column is the downtime a year that would go if the link never failed."
	if !isExact(a) {
		lead += " These are estimates too, with no interval, so their order is rough."
	}
	section.Paragraphs = append(section.Paragraphs, lead)
	section.Columns = []draw.TableColumn{
		{Title: "Link"}, {Title: "Availability", Numeric: true}, {Title: "Downtime saved", Numeric: true},
	}
	saved := func(row listing.Row) float64 { return row.Cells[0].Float() * (1 - row.Cells[1].Float()) }
	slices.SortStableFunc(a.rows, func(p, q listing.Row) int { return cmp.Compare(saved(q), saved(p)) })
	for _, row := range s.listed(a.rows) {
		cells := []string{s.linkName(row.Edges[0]), row.Cells[1].String(), programs.DescribeDowntime(saved(row))}
		section.Rows = append(section.Rows, cells)
	}
	return section, nil
}

func isExact(a answer) bool { return a.Run.Result["exact"].Bool() }

func downtime(a answer) string {
	text := programs.DescribeDowntime(a.figure("unreliability"))
	if !isExact(a) {
		return "an estimated " + text
	}
	return text
}

// availability says where the links' availabilities come from, as the program reads its parameter.
func (s *survey) availability() string {
	given := s.Values[outage.Availability.Name]
	column := cmp.Or(given, outage.Availability.Name)
	chance, err := strconv.ParseFloat(given, 64)
	if err != nil && s.graph().Edges.Column(column) != nil {
		return "the availability in the column “" + column + "”"
	}
	if err != nil {
		chance = programs.UsualAvailability
		s.note("No availability was given, so %g was assumed. The downtime depends strongly on it.", chance)
	}
	down := programs.DescribeDowntime(1 - chance)
	return fmt.Sprintf("an availability of %s (down %s a year)", graph.FloatValue(chance), down)
}
