package ui

import (
	"math"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// rankingTable lists what the last run ranked.
type rankingTable struct {
	ws      *workspace.Workspace
	ranking []editor.Ranked
}

func (r *rankingTable) element(row int) draw.Element { return r.ranking[row].Element }

func (r *rankingTable) load() ([]widgets.SheetColumn, int) {
	f := r.ws.Doc().File()
	g := f.Graph // a deletion replaces the file's graph, and the sheet may be drawn before it is loaded again
	r.ranking = r.ws.Doc().Ranking()
	score := words.Sentence(strings.ReplaceAll(f.Run.Ranking, "_", " "))
	return []widgets.SheetColumn{
		{Title: "Rank", Numeric: true, Cell: func(row int) string { return words.Number(row + 1) }},
		{Title: "Kind", Cell: func(row int) string { return editor.Noun(r.ranking[row].Part) }},
		{Title: "Name", Cell: func(row int) string { return editor.Name(g, r.element(row)) }},
		{Title: score, Numeric: true, Cell: func(row int) string { return rounded(r.ranking[row].Value) }},
	}, len(r.ranking)
}

// rounded writes a score for reading. The CSV export has every digit.
func rounded(v graph.Value) string {
	if v.Kind() != graph.Float || v.Float() >= 1e4 && v.Float() < 1e15 {
		return words.Number(int64(math.Round(v.Float())))
	}
	return strconv.FormatFloat(v.Float(), 'g', 5, 64)
}
