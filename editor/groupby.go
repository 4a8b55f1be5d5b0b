package editor

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// mostGroups is the most that are made from a column.
const mostGroups = 5000

// GroupBy replaces the groups by one for each value of m's column, but for m.Except and false.
// By a column of the edges, such as the blocks, a vertex goes with the commonest of the values on its edges.
func (d *Document) GroupBy(m netpadfmt.Mapping) error {
	if m.FromEnds {
		m.Of = netpadfmt.Vertices
	}
	column := d.Table(m.Of).Column(m.Column)
	if column == nil {
		return fmt.Errorf("there is no column “%s”", m.Column)
	}
	classes := make([]string, column.Len())
	values := map[string]graph.Value{}
	for row := range classes {
		if v := column.At(row); v.String() != m.Except && v != graph.BoolValue(false) {
			classes[row] = v.String()
			values[classes[row]] = v
		}
	}
	if m.Of == netpadfmt.Edges {
		classes = classesOfEnds(d.Graph(), classes)
	}
	sizes := classSizes(classes)
	if m.Of == netpadfmt.Edges { // such as a cut edge, whose ends lie in larger blocks
		maps.DeleteFunc(sizes, func(_ string, size int) bool { return size == 1 })
	}
	switch {
	case len(sizes) > mostGroups:
		return fmt.Errorf("“%s” has %s, and the limit is %s",
			m.Column, words.Count(len(sizes), "value"), words.Number(mostGroups))
	case len(sizes) == 0 || slices.Max(slices.Collect(maps.Values(sizes))) == 1:
		return fmt.Errorf("no two vertices share a value of “%s”", m.Column)
	}

	inOrder := func(a, b string) int { return cmp.Or(compareValues(values[a], values[b]), cmp.Compare(a, b)) }
	ids := forest{}.freshIDs(len(sizes))
	idOf := map[string]string{}
	var groups []drawn.Group
	for rank, class := range slices.SortedFunc(maps.Keys(values), inOrder) {
		if sizes[class] == 0 {
			continue
		}
		i, c := len(groups), draw.Palette[rank%len(draw.Palette)]
		tint := fmt.Sprintf("#%02x%02x%02x1c", c.R, c.G, c.B)
		groups = append(groups, drawn.Group{ID: ids[i], Label: classLabel(m.Column, values[class]), Color: tint})
		idOf[class] = ids[i]
	}
	for v, class := range classes {
		classes[v] = idOf[class]
	}
	if old := len(d.file.Drawing.Groups); old > 0 {
		d.notice = "The new groups replace " + words.Count(old, "group") + ", which Undo brings back."
	}
	d.SelectNone()
	replace := func(drawing *drawn.Drawing) { drawing.Groups = groups }
	d.do("Group by "+m.Column, d.regroup(span(0, len(classes)), classes, replace))
	return nil
}

func classLabel(column string, value graph.Value) string {
	switch value.Kind() {
	case graph.Text:
		return value.String()
	case graph.Bool:
		return column
	}
	return column + " " + value.String()
}

// classSizes counts the rows in each class but "", which is none.
func classSizes(classes []string) map[string]int {
	sizes := map[string]int{}
	for _, class := range classes {
		sizes[class]++
	}
	delete(sizes, "")
	return sizes
}

// classesOfEnds gives each vertex the largest class among those of its edges.
func classesOfEnds(g *graph.Graph, ofEdges []string) []string {
	sizes := classSizes(ofEdges)
	classes := make([]string, g.NumVertices())
	source, target := g.Ends()
	for e, class := range ofEdges {
		for _, v := range []int32{source[e], target[e]} {
			if sizes[class] > sizes[classes[v]] || sizes[class] == sizes[classes[v]] && class < classes[v] {
				classes[v] = class
			}
		}
	}
	return classes
}
