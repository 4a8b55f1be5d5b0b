package survey

import (
	"fmt"
	"path/filepath"

	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/words"
)

// longestRepairList is the most new links, and the most things left unmended, that a report names.
const longestRepairList = 25

func (s *survey) repairs() (section draw.Section, err error) {
	a, err := s.run("augment", s.file, "survive", outage.Candidates.Name)
	if err != nil {
		return section, err
	}
	section.Heading = "Proposed repairs"
	added, unmended := a.rows[:a.count("added_edges")], a.rows[a.count("added_edges"):]
	verdict := s.describeRepair(a)
	section.Paragraphs = []string{verdict}
	if len(added) > 0 {
		mended, err := s.run("reliability", a.File, outage.Availability.Name)
		if err != nil {
			return section, err
		}
		if mended.figure("reliability") > 0 {
			verdict += " The downtime would then be " + downtime(mended) + " a year."
		}
		section.Paragraphs = []string{verdict, s.describeChoice(a)}
		section.Picture = s.mapOf(a, map[string]string{
			"edges highlight added": "New link", "edges dash added": "New link",
			"edges highlight unmended":    "Weak link that is left",
			"vertices highlight unmended": "Weak or separate site",
		})
	}
	s.conclude("%s", verdict)
	if max(len(added), len(unmended)) > longestRepairList {
		section.Paragraphs = append(section.Paragraphs,
			"The table is cut short. The program “Mend the weak points” lists everything, and exports it as CSV.")
	}
	s.listRepairs(&section, a, added, unmended)
	return section, nil
}

func (s *survey) hasCandidates() bool { return s.Values[outage.Candidates.Name] != "" }

func (s *survey) describeRepair(a answer) string {
	failure := "link"
	if s.Values["survive"] == "vertex" {
		failure = "link or site"
	}
	added, left := a.count("added_edges"), a.count("unmended")
	links := words.Count(added, "new link")
	if s.hasCandidates() {
		links += " at a cost of " + words.Amount(a.figure("cost"))
	}
	switch {
	case added == 0 && left == 0:
		return "No new link is needed to survive the loss of any one " + failure + "."
	case added == 0:
		return "None of the candidate links would help, which leaves " + words.Count(left, "weakness") + "."
	case left > 0:
		return fmt.Sprintf("With %s, all is mended that the candidates can mend, which leaves %s.",
			links, words.Count(left, "weakness"))
	}
	return fmt.Sprintf("With %s, all sites would stay joined after the loss of any one %s.", links, failure)
}

func (s *survey) describeChoice(a answer) string {
	text := "No fewer links would do. They are chosen to be short on the map, with no regard to cost or terrain; " +
		"a table of candidate links and their costs gives a choice that can be built."
	if s.hasCandidates() {
		text = fmt.Sprintf("They are chosen from %s, and no choice can cost less than %s.",
			filepath.Base(s.Values[outage.Candidates.Name]), words.Amount(a.figure("lower_bound")))
	}
	if s.Values[outage.Availability.Name] == "" && s.graph().Edges.Column(outage.Availability.Name) != nil ||
		s.graph().Edges.Column(s.Values[outage.Availability.Name]) != nil {
		text += fmt.Sprintf(" Their availability is taken to be %g.", programs.UsualAvailability)
	}
	return text
}

func (s *survey) listRepairs(section *draw.Section, a answer, added, unmended []listing.Row) {
	section.Columns = []draw.TableColumn{{Title: "No.", Numeric: true}, {Title: "New link"}}
	if s.hasCandidates() {
		section.Columns = append(section.Columns, draw.TableColumn{Title: "Cost", Numeric: true})
	}
	for i, row := range added[:min(len(added), longestRepairList)] {
		cells := []string{words.Number(i + 1), endNames(a.Graph, row.Edges[0])}
		if s.hasCandidates() {
			cells = append(cells, words.Amount(row.Cells[0].Float()))
		}
		section.Rows = append(section.Rows, cells)
	}
	for _, row := range unmended[:min(len(unmended), longestRepairList)] {
		section.Columns[1].Title = "New link, or weakness that is left"
		var name string
		switch {
		case len(row.Edges) > 0:
			name = "the link " + endNames(a.Graph, row.Edges[0])
		case row.Kind == "island":
			name = "the separate part with " + siteName(a.Graph, row.Vertices[0])
		default:
			name = "the site " + siteName(a.Graph, row.Vertices[0])
		}
		section.Rows = append(section.Rows, []string{"", "Left: " + name, ""})
	}
}
