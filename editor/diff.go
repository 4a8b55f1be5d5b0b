package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Diff is what a result changed in the snapshot that it was computed from.
type Diff struct {
	from   Snapshot
	result *netpadfmt.File

	// renumbers says that the result's rows are not the snapshot's, so that it can only replace the whole graph.
	renumbers bool
	columns   []columnDiff
	structure batch

	movesMost bool
	prepared  *prepared
}

// prepared is what is slow to derive from a document, worked out beforehand for the document that a result will
// make of its snapshot.
type prepared struct {
	scene   *draw.Scene
	ranking []Ranked
	settled int // as in the snapshot
}

// MovesMost reports whether the result puts most vertices elsewhere, as a layout does.
func (diff *Diff) MovesMost() bool { return diff.movesMost }

func (diff *Diff) prepare() *prepared {
	f := diff.result
	if !diff.renumbers {
		f = diff.from.File.WithGraph(diff.result.Graph)
		diff.changeHeader(f)
	}
	scene := draw.NewScene(f.WithProposed(), *diff.from.theme)
	scene.Bounds() // which the scene keeps
	return &prepared{scene, Ranking(f), diff.from.settled}
}

// changeHeader takes from the result what it changed of the title, the style and the report.
func (diff *Diff) changeHeader(header *netpadfmt.File) {
	before, after := diff.from.File, diff.result
	if after.Title != before.Title {
		header.Title = after.Title
	}
	if !slices.Equal(after.Style, before.Style) {
		header.Style = after.Style
	}
	header.Computed = after.Computed
	if after.Run != before.Run {
		header.Run = after.Run
	}
}

// Diff compares a result with the snapshot and draws it, in time linear in their size. Any goroutine may call it.
func (s Snapshot) Diff(result *netpadfmt.File) *Diff {
	before, after := s.File.Graph, result.Graph
	diff := &Diff{from: s, result: result, renumbers: !extends(after, before)}
	if !diff.renumbers {
		diff.columns = diffColumns(before, after)
		diff.structure = structureEdits(before, after)
	}
	diff.movesMost = mostMoved(before, after)
	if s.theme != nil {
		diff.prepared = diff.prepare()
	}
	return diff
}

// extends reports whether after has the vertices of before, in order, and at least as many edges.
func extends(after, before *graph.Graph) bool {
	if after.NumVertices() != before.NumVertices() || after.NumEdges() < before.NumEdges() {
		return false
	}
	var a, b []byte
	for v := range before.NumVertices() {
		a = after.AppendID(a[:0], v)
		b = before.AppendID(b[:0], v)
		if string(a) != string(b) {
			return false
		}
	}
	return true
}

// changedEnds returns the edges of before that run differently in after.
func changedEnds(before, after *graph.Graph) []int32 {
	oldSource, oldTarget := before.Ends()
	source, target := after.Ends()
	return indicesWhere(len(oldSource), func(e int) bool {
		return source[e] != oldSource[e] || target[e] != oldTarget[e]
	})
}

// structureEdits turns, appends and directs edges as after does. The columns must already be those of after.
func structureEdits(before, after *graph.Graph) (edits batch) {
	source, target := after.Ends()
	if turned := changedEnds(before, after); len(turned) > 0 {
		ends := setEnds{edges: turned}
		for _, e := range turned {
			ends.source = append(ends.source, source[e])
			ends.target = append(ends.target, target[e])
		}
		edits = append(edits, ends)
	}
	if m := before.NumEdges(); len(source) > m {
		edits = append(edits, insertRows{
			edges:  pickRows(&after.Edges, span(m, len(source)-m)),
			source: slices.Clone(source[m:]),
			target: slices.Clone(target[m:]),
		})
	}
	if after.Directed != before.Directed {
		edits = append(edits, setDirected(after.Directed))
	}
	return edits
}

// columnDiff is the edit that brings one column from one table to another.
type columnDiff struct {
	part netpadfmt.Part
	name string
	edit edit
}

func (c columnDiff) sameColumn(other columnDiff) bool {
	return c.part == other.part && c.name == other.name
}

// diffColumns compares the vertices and edges that before has with the same rows of after.
func diffColumns(before, after *graph.Graph) []columnDiff {
	ofVertices := diffTables(netpadfmt.Vertices, &before.Vertices, &after.Vertices)
	ofEdges := diffTables(netpadfmt.Edges, &before.Edges, &after.Edges)
	return append(ofVertices, ofEdges...)
}

func diffTables(part netpadfmt.Part, before, after *graph.Table) (diffs []columnDiff) {
	for _, c := range before.Columns() {
		if after.Column(c.Name()) == nil {
			diffs = append(diffs, columnDiff{part, c.Name(), swapColumn{part: part, name: c.Name()}})
		}
	}
	for _, c := range after.Columns() {
		old := before.Column(c.Name())
		if old == nil || old.Kind() != c.Kind() {
			oldRows := c.Pick(span(0, before.Len()))
			diffs = append(diffs, columnDiff{part, c.Name(), putColumn(part, oldRows)})
			continue
		}
		changed := indicesWhere(old.Len(), func(row int) bool { return old.At(row) != c.At(row) })
		if len(changed) > 0 {
			diffs = append(diffs, columnDiff{part, c.Name(), setCells{part, changed, c.Pick(changed)}})
		}
	}
	return diffs
}
