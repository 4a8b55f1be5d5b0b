package editor

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// extends reports whether after has the vertices of before, in order, and at least as many edges.
func extends(after, before *graph.Graph) bool {
	if after.NumVertices() != before.NumVertices() || after.NumEdges() < before.NumEdges() {
		return false
	}
	var a, b []byte
	for v := range before.NumVertices() {
		a, b = after.AppendID(a[:0], v), before.AppendID(b[:0], v)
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
	return indicesWhere(len(oldSource), func(e int) bool { return source[e] != oldSource[e] || target[e] != oldTarget[e] })
}

// structureEdits turns, appends and directs edges as after does. The columns must already be those of after.
func structureEdits(before, after *graph.Graph) (edits batch) {
	source, target := after.Ends()
	if turned := changedEnds(before, after); len(turned) > 0 {
		ends := setEnds{edges: turned}
		for _, e := range turned {
			ends.source, ends.target = append(ends.source, source[e]), append(ends.target, target[e])
		}
		edits = append(edits, ends)
	}
	if m := before.NumEdges(); len(source) > m {
		edits = append(edits, insertRows{
			edges:  pickRows(&after.Edges, span(m, len(source)-m)),
			source: slices.Clone(source[m:]), target: slices.Clone(target[m:]),
		})
	}
	if after.Directed != before.Directed {
		edits = append(edits, setDirected(after.Directed))
	}
	return edits
}

// columnDiff is the edit that brings one column from one table to another.
type columnDiff struct {
	name string
	edit edit
}

// diffColumns compares the rows that before has with the same rows of after.
func diffColumns(part netpadfmt.Part, before, after *graph.Table) (diffs []columnDiff) {
	for _, c := range before.Columns() {
		if after.Column(c.Name()) == nil {
			diffs = append(diffs, columnDiff{c.Name(), swapColumn{part: part, name: c.Name()}})
		}
	}
	for _, c := range after.Columns() {
		old := before.Column(c.Name())
		if old == nil || old.Kind() != c.Kind() {
			diffs = append(diffs, columnDiff{c.Name(), putColumn(part, c.Pick(span(0, before.Len())))})
		} else if rows := indicesWhere(old.Len(), func(row int) bool { return old.At(row) != c.At(row) }); len(rows) > 0 {
			diffs = append(diffs, columnDiff{c.Name(), setCells{part, rows, c.Pick(rows)}})
		}
	}
	return diffs
}
