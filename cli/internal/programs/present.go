package programs

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func (j *Job) show(mappings ...netpadfmt.Mapping) {
	j.Report.Style = append(j.Report.Style, mappings...)
}

// markEdges writes a Bool column, shows it in bold, and returns how many edges it marks.
func (j *Job) markEdges(column, legend string, marks []bool) int {
	j.graph().Edges.Put(graph.BoolColumn(column, marks))
	j.show(edgeHighlights(column, legend))
	return countOf(marks, true)
}

// markVertices is markEdges for vertices.
func (j *Job) markVertices(column, legend string, marks []bool) int {
	j.graph().Vertices.Put(graph.BoolColumn(column, marks))
	j.show(vertexHighlights(column, legend))
	return countOf(marks, true)
}

// showGroups writes and colours a column in which each vertex names the least vertex of its group.
// The result gets the number of groups, under key, and the size of the largest. It uses up group.
func (j *Job) showGroups(column, legend, key string, group []int32) (groups, largest int) {
	if !j.ReportOnly || j.Verify {
		j.graph().Vertices.Put(numberColumn(column, group, 1))
	}
	// A group's least vertex comes first, so its cell is free to count the others.
	for v, least := range group {
		if int(least) == v {
			group[v] = 0
			groups++
		}
		group[least]++
		largest = max(largest, int(group[least]))
	}
	j.reportGroups(column, legend, key, groups, largest)
	return groups, largest
}

// reportGroups is the part of showGroups that needs no graph.
func (j *Job) reportGroups(column, legend, key string, groups, largest int) {
	j.count(key, groups)
	j.count("largest", largest)
	edges := edgeColours(column, legend)
	edges.FromEnds = true
	j.show(vertexColours(column, legend), edges)
}

// showEars writes, colours and counts the ears. Its summary is for a graph that has none.
func (j *Job) showEars(ear []int32) int {
	j.graph().Edges.Put(numberColumn("ear", ear, 0))
	j.count("ears", greatest(ear))
	j.show(except("0", edgeColours("ear", "Ear")),
		except("0", edgeLabels("ear", "")))
	j.Report.Summary = "The graph has no cycle, so it has no ears."
	return greatest(ear)
}

func vertexColours(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Color, Column: column, Legend: legend}
}

func vertexGradient(column, legend string) netpadfmt.Mapping {
	m := vertexColours(column, legend)
	m.Scale = netpadfmt.Gradient
	return m
}

func vertexLabels(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Label, Column: column, Legend: legend}
}

func vertexSizes(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Size, Column: column, Legend: legend}
}

// showScores writes, shows and ranks a column, and returns the vertex that has the highest score.
func (j *Job) showScores(column, legend string, scores []float64) (name string, highest float64) {
	g := j.graph()
	g.Vertices.Put(graph.FloatColumn(column, scores))
	j.show(vertexGradient(column, legend), vertexSizes(column, legend))
	j.Report.Ranking = column
	if len(scores) == 0 {
		return "", 0
	}
	top := slices.Index(scores, slices.Max(scores))
	j.Report.Result["top_vertex"] = graph.TextValue(g.ID(top))
	j.Report.Result["highest"] = graph.FloatValue(scores[top])
	return vertexName(g, top), scores[top]
}

func edgeLabels(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Label, Column: column, Legend: legend}
}

func edgeColours(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Color, Column: column, Legend: legend}
}

func edgeHighlights(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Highlight, Column: column, Legend: legend}
}

func vertexHighlights(column, legend string) netpadfmt.Mapping {
	return netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Highlight, Column: column, Legend: legend}
}

// except leaves the cells that hold a value unstyled.
func except(value string, m netpadfmt.Mapping) netpadfmt.Mapping {
	m.Except = value
	return m
}
