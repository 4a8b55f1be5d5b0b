package survey

import (
	"fmt"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

func (s *survey) singleFailures() (section draw.Section, err error) {
	a, err := s.run("weak-points", s.file, outage.Sources.Name, outage.Load.Name, outage.Risk.Name)
	if err != nil {
		return section, err
	}
	if a.Run.Table == "" {
		a.rows = rankedRows(a.File)
	}
	section.Heading = "Single failures"
	section.Picture = s.mapOf(a, map[string]string{
		"edges highlight cut_off": "Weak link", "vertices highlight cut_off": "Weak site",
		"vertices shape is_source": "Source",
	})
	splitting := "No one link or site splits the network by failing."
	if cuts, points := a.count("cut_edges"), a.count("articulation_points"); cuts+points > 0 {
		kinds := []string{words.Count(cuts, "link"), words.Count(points, "site")}
		if cuts == 0 {
			kinds = kinds[1:]
		} else if points == 0 {
			kinds = kinds[:1]
		}
		splitting = "The network has " + words.List(kinds, "and") + " whose loss alone would split it."
	} else if s.parts > 1 {
		splitting = "No one link or site splits the network further by failing."
	}
	section.Paragraphs = []string{splitting}
	if len(a.rows) == 0 {
		if a.count("cut_edges")+a.count("articulation_points") > 0 {
			section.Paragraphs[0] += " None of them cuts off " + s.whatIsLost() + "."
		}
		if s.Values.Has(outage.Risk.Name) {
			section.Paragraphs[0] += " No shared risk cuts off " + s.whatIsLost() + "."
		}
		s.conclude("%s", section.Paragraphs[0])
		return section, nil
	}
	section.Caption = "A weak link or site is one whose loss alone cuts off " + s.whatIsLost() + "."
	worst := a.rows[0]
	failures := words.Count(len(a.rows), "single failure") + " would cut off " + s.whatIsLost()
	s.conclude("%s. The worst is the loss of %s, which cuts off %s.", failures, s.failureName(worst),
		s.describe(s.network.Fail(worst.Vertices, worst.Edges)))
	rows := s.listed(a.rows)
	section.Paragraphs = append(section.Paragraphs,
		failures+someListed(len(rows), int64(len(a.rows)))+". "+s.meaning()+" A failed site does not count itself.")
	section.Columns = append([]draw.TableColumn{{Title: "Loss of"}}, s.lossColumns()...)
	for _, row := range rows {
		loss := s.lossCells(s.network.Fail(row.Vertices, row.Edges))
		section.Rows = append(section.Rows, append([]string{words.Sentence(s.failureName(row))}, loss...))
	}
	return section, nil
}

// rankedRows lists the ranking of a result that has no table.
func rankedRows(f *netpadfmt.File) (rows []listing.Row) {
	for _, r := range editor.Ranking(f) {
		if r.Part == netpadfmt.Edges {
			rows = append(rows, listing.Row{Edges: []int32{int32(r.Index)}})
		} else {
			rows = append(rows, listing.Row{Vertices: []int32{int32(r.Index)}})
		}
	}
	return rows
}

func someListed(listed int, all int64) string {
	if int64(listed) == all {
		return ""
	}
	return ", and the table has the worst " + words.Number(listed)
}

func (s *survey) failureName(row listing.Row) string {
	switch {
	case row.Kind == "risk":
		return fmt.Sprintf("risk group %s (%s)", words.Shorten(row.Name, 40), words.Count(len(row.Edges), "link"))
	case len(row.Edges) > 0:
		return "link " + s.linkName(row.Edges[0])
	}
	return "site " + siteName(s.graph(), row.Vertices[0])
}

func (s *survey) whatIsLost() string {
	what := "other sites"
	if s.network.Loads != nil {
		what = "load"
	}
	if s.network.Sources != nil {
		what += " from the sources"
	}
	return what
}

func (s *survey) meaning() string {
	switch {
	case s.network.Sources != nil:
		return "A site is cut off when no source reaches it any more."
	case s.network.Loads != nil:
		return "A site is cut off when it is no longer in the part with the most load."
	}
	return "A site is cut off when it is no longer in the largest part."
}

func (s *survey) describe(o outage.Outage) string {
	text := fmt.Sprintf("%s (%s)", words.Count(len(o.CutOff), "site"), s.siteNames(o.CutOff))
	if s.network.Loads != nil {
		text += fmt.Sprintf(" with a load of %s, out of %s", words.Amount(o.Load), words.Amount(s.network.TotalLoad))
	}
	return text
}

func (s *survey) lossColumns() []draw.TableColumn {
	columns := []draw.TableColumn{{Title: "Cuts off"}, {Title: "Sites", Numeric: true}}
	if s.network.Loads != nil {
		columns = append(columns, draw.TableColumn{Title: "Load", Numeric: true})
	}
	return columns
}

func (s *survey) lossCells(o outage.Outage) []string {
	cells := []string{s.siteNames(o.CutOff), words.Number(len(o.CutOff))}
	if s.network.Loads != nil {
		cells = append(cells, words.Amount(o.Load))
	}
	return cells
}

func (s *survey) doubleFailures() (section draw.Section, err error) {
	a, err := s.run("double-failures", s.file, "top")
	if err != nil {
		return section, err
	}
	section.Heading = "Double failures"
	besides := ""
	if a.count("cut_edges") > 0 {
		besides = " That leaves out the links that split it alone."
	}
	if len(a.rows) == 0 {
		text := "No pair of links splits the network by failing together." + besides
		s.conclude("%s", text)
		section.Paragraphs = []string{text}
		return section, nil
	}
	pairs := words.Count(a.count("pairs"), "pair") + " of links would split the network by failing together"
	bySites := outage.New(s.graph(), nil)
	worst := a.rows[0].Edges
	parted := bySites.Fail(nil, worst).CutOff
	s.conclude("%s. The pair that splits off the most sites is %s with %s: it parts %s (%s) from the rest.", pairs,
		s.linkName(worst[0]), s.linkName(worst[1]), words.Count(len(parted), "site"), s.siteNames(parted))
	section.Paragraphs = []string{pairs + someListed(len(a.rows), a.count("pairs")) + "." + besides}
	section.Columns = []draw.TableColumn{
		{Title: "Link"}, {Title: "And link"}, {Title: "Splits off"}, {Title: "Sites", Numeric: true},
	}
	supplied := s.network.Loads != nil || s.network.Sources != nil
	if supplied {
		title := "Load cut off"
		if s.network.Loads == nil {
			title = "Without a source"
		}
		section.Columns = append(section.Columns, draw.TableColumn{Title: title, Numeric: true})
		section.Paragraphs = append(section.Paragraphs, "The pairs are ranked by the sites that they split off, "+
			"so one that is not listed may be worse by the last column. "+s.meaning())
	}
	for _, row := range a.rows {
		sites := bySites.Fail(nil, row.Edges).CutOff
		cells := []string{
			s.linkName(row.Edges[0]), s.linkName(row.Edges[1]), s.siteNames(sites), words.Number(len(sites)),
		}
		if supplied {
			cells = append(cells, words.Amount(s.network.Fail(nil, row.Edges).Load))
		}
		section.Rows = append(section.Rows, cells)
	}
	// Of two equal halves, the map must mark the one that the table names.
	a.Graph.Vertices.Put(graph.BoolColumn("stranded", outage.Mask(a.Graph.NumVertices(), parted)))
	section.Picture = s.mapOf(a, map[string]string{
		"edges highlight pair_cut_off": "In some pair", "edges highlight worst_pair": "First pair",
		"vertices highlight stranded": "Split off",
	})
	if section.Picture != nil {
		section.Caption = "The first pair of the table, and the sites that it splits off."
	}
	return section, nil
}
