package editor

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Trial tries failures on a snapshot, which stays as it is. Any goroutine may use it.
type Trial struct {
	file    *netpadfmt.File
	network *outage.Network
}

// Trial prepares to try failures, with the columns that the parameters sources and load name.
func (s Snapshot) Trial(columns param.Values) *Trial {
	return &Trial{s.File, outage.New(s.File.Graph, columns)}
}

// Fail returns a picture of what the loss of some vertices and edges cuts off, and says it in words.
func (t *Trial) Fail(vertices, edges []int32, theme draw.Theme) (picture *draw.Scene, answer string) {
	o := t.network.Fail(vertices, edges)
	return draw.NewScene(t.marked(vertices, edges, o.CutOff), theme), t.describe(len(vertices), len(edges), o)
}

// marked returns the file with the failures in place of its last result.
func (t *Trial) marked(vertices, edges, cutOff []int32) *netpadfmt.File {
	g := *t.file.Graph // shares the cells, but gets its own lists of columns
	unselected := Snapshot{File: t.file}
	g.Vertices = unselected.withSelection(netpadfmt.Vertices)
	g.Edges = unselected.withSelection(netpadfmt.Edges)
	f := t.file.WithGraph(&g)
	f.Run = &netpadfmt.Report{}
	show := func(m netpadfmt.Mapping, marks []bool) {
		table := tableOf(&g, m.Of)
		m.Column = table.FreeName(m.Legend)
		table.Put(graph.BoolColumn(m.Column, marks))
		f.Run.Style = append(f.Run.Style, m)
	}
	highlight := func(part netpadfmt.Part, legend, colour string, rows []int32) {
		m := netpadfmt.Mapping{Of: part, Show: netpadfmt.Highlight, Legend: legend, Color: colour}
		show(m, outage.Mask(tableOf(&g, part).Len(), rows))
	}
	highlight(netpadfmt.Vertices, "Failed site", outage.FailedColour, vertices)
	highlight(netpadfmt.Edges, "Failed link", outage.FailedColour, edges)
	down := Selection{vertexMask: outage.Mask(g.NumVertices(), vertices), edgeMask: outage.Mask(g.NumEdges(), edges)}
	show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Dash, Legend: "Out of service"},
		outage.Mask(g.NumEdges(), down.touchedEdges(&g)))
	highlight(netpadfmt.Vertices, "Cut off", outage.StrandedColour, cutOff)
	if t.network.Sources != nil {
		show(netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Shape, Legend: "Source"}, t.network.Sources)
	}
	return f
}

func (t *Trial) describe(vertices, edges int, o outage.Outage) string {
	var failed []string
	if vertices > 0 {
		failed = append(failed, words.Count(vertices, "site"))
	}
	if edges > 0 {
		failed = append(failed, words.Count(edges, "link"))
	}
	text := "Click links and sites to fail them, and again to restore them."
	if failed != nil {
		text = "With " + words.List(failed, "and") + " down, " + t.describeCutOff(o) + "."
	}
	if t.network.Loads != nil && o.FailedLoad > 0 {
		text += " What failed had a load of " + words.Amount(o.FailedLoad) + " itself."
	}
	if failed != nil && o.Parts > 1 {
		text += " The network is in " + words.Count(o.Parts, "part") + "."
	}
	if t.network.Unreached > 0 {
		text += " That leaves out " + words.Count(t.network.Unreached, "site") + " that no source ever reached."
	}
	if t.file.Graph.Directed {
		text += " Directions are ignored."
	}
	return text
}

func (t *Trial) describeCutOff(o outage.Outage) string {
	const mostNames = 4
	from := ""
	if t.network.Sources != nil {
		from = " from the sources"
	}
	if len(o.CutOff) == 0 {
		return "nothing is cut off" + from
	}
	var names []string
	for _, v := range o.CutOff[:min(len(o.CutOff), mostNames)] {
		names = append(names, words.Shorten(Name(t.file.Graph, vertex(int(v))), 20))
	}
	if len(o.CutOff) > mostNames {
		names = append(names, "…")
	}
	verb := "are"
	if len(o.CutOff) == 1 {
		verb = "is"
	}
	text := fmt.Sprintf("%s %s cut off%s (%s)",
		words.Count(len(o.CutOff), "site"), verb, from, strings.Join(names, ", "))
	if t.network.Loads != nil {
		text += ", with a load of " + words.Amount(o.Load) + " of " + words.Amount(t.network.TotalLoad)
	}
	return text
}

// ShowInstead draws another picture of the same graph until the next edit, or the document's own again for nil.
func (d *Document) ShowInstead(picture *draw.Scene) {
	d.scene = picture
	d.sceneMoved = false
	d.notify(Viewed)
}

// EdgesBeside lists the edges that have the same two ends as e, either way round, with e itself.
func (d *Document) EdgesBeside(e int) []int32 {
	source, target := d.Graph().Ends()
	return indicesWhere(len(source), func(f int) bool {
		return source[f] == source[e] && target[f] == target[e] || source[f] == target[e] && target[f] == source[e]
	})
}

// RevealSelection zooms to the selection, unless all of it is in view and large enough to be seen.
func (d *Document) RevealSelection() {
	ends := withEnds(d.Graph(), d.selection.Vertices, d.selection.Edges)
	canvas := draw.Rect{Max: draw.Point{X: d.View().Width, Y: d.View().Height}}
	outside := func(v int32) bool { return !canvas.Contains(d.onScreen(v)) }
	apart := func(v int32) bool { return distance(d.onScreen(v), d.onScreen(ends[0])) > shortEdge/2 }
	if slices.ContainsFunc(ends, outside) || len(ends) > 1 && !slices.ContainsFunc(ends, apart) {
		d.ZoomToSelection()
	}
}
