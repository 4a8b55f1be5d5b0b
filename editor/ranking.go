package editor

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Ranked is a vertex or edge in the table of a run's report.
type Ranked struct {
	draw.Element
	Value graph.Value
}

// Ranking lists the vertices and edges by the column that f's report ranks, greatest first.
func Ranking(f *netpadfmt.File) (ranking []Ranked) {
	if f.Run == nil || f.Run.Ranking == "" {
		return nil
	}
	for _, part := range []netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges} {
		column := tableOf(f.Graph, part).Column(f.Run.Ranking)
		var repeats []bool
		if column != nil && part == netpadfmt.Edges && f.Run.MergedOpposites {
			repeats = links.Repeats(f.Graph, column)
		}
		for row := 0; column != nil && row < column.Len(); row++ {
			if value := column.At(row); value.Float() > 0 && (repeats == nil || !repeats[row]) {
				ranking = append(ranking, Ranked{draw.Element{Part: part, Index: row}, value})
			}
		}
	}
	slices.SortStableFunc(ranking, func(a, b Ranked) int { return cmp.Compare(b.Value.Float(), a.Value.Float()) })
	return ranking
}

// Ranking returns the document's [Ranking], for reading only.
func (d *Document) Ranking() []Ranked {
	if d.ranking == nil {
		d.ranking = new(Ranking(d.file))
	}
	return *d.ranking
}

// Noun returns "vertex" or "edge".
func Noun(part netpadfmt.Part) string {
	if part == netpadfmt.Edges {
		return "edge"
	}
	return "vertex"
}

// Name returns a vertex's label or else its id, and for an edge the names of its ends.
func Name(g *graph.Graph, e draw.Element) string {
	if e.Part == netpadfmt.Edges {
		source, target := g.Ends()
		return Name(g, vertex(int(source[e.Index]))) + " – " + Name(g, vertex(int(target[e.Index])))
	}
	if labels := g.Vertices.Column(drawn.Label.Name); labels != nil && labels.Has(e.Index) {
		return labels.At(e.Index).String()
	}
	return g.ID(e.Index)
}

// WriteRanking writes the table of f's report as CSV or, if it has none, its Ranking.
func WriteRanking(w io.Writer, f *netpadfmt.File) error {
	if f.Run.Table != "" {
		findings, err := listing.Parse(f.Run.Table)
		if err != nil {
			return err
		}
		return findings.Export(w)
	}
	g := f.Graph
	table := csv.NewWriter(w)
	source, target := g.Ends()
	// A failed write shows in table.Error below.
	_ = table.Write([]string{"rank", "kind", "name", listing.Inert(f.Run.Ranking), "number", "id", "source", "target"})
	for i, r := range Ranking(f) {
		var id, from, to string
		if r.Part == netpadfmt.Edges {
			from = g.ID(int(source[r.Index]))
			to = g.ID(int(target[r.Index]))
		} else {
			id = g.ID(r.Index)
		}
		_ = table.Write([]string{
			strconv.Itoa(i + 1), Noun(r.Part), listing.Inert(Name(g, r.Element)), r.Value.String(),
			strconv.Itoa(r.Index + 1), listing.Inert(id), listing.Inert(from), listing.Inert(to),
		})
	}
	table.Flush()
	return table.Error()
}
