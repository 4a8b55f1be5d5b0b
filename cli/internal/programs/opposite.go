package programs

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var mergeOppositeParam = param.Spec{
	Name:    catalogue.MergeOpposite,
	Title:   "Opposite arcs are one link",
	Type:    param.Bool,
	Default: "false",
	Help:    "Treat an arc and its opposite as one link, like the two sides of a street.",
}

// merging lets a program work on the links of a graph, in which each pair of opposite arcs is one undirected edge.
type merging struct {
	whole, merged *graph.Graph
	before        columnsBefore // of merged
	kept          []int32       // the edge that stands for each link
	linkOf        []int32       // for each edge
}

// mergeOpposites gives the job the graph of links, if it asks for that. Otherwise, or if no arc has an opposite,
// it returns nil.
func (j *Job) mergeOpposites() *merging {
	g := j.graph()
	if !j.Params.Bool(mergeOppositeParam.Name) {
		if j.Params.Has(mergeOppositeParam.Name) && links.MostlyOpposite(g) {
			j.warnOfOpposites()
		}
		return nil
	}
	weight := j.weightColumn()
	if weight == nil {
		weight = lengthColumn(g)
	}
	standIn := links.Opposites(g, weight)
	m := &merging{whole: g, linkOf: make([]int32, len(standIn))}
	var isArc []bool
	directions := g.Directions()
	for e, other := range standIn {
		if int(other) == e {
			m.linkOf[e] = int32(len(m.kept))
			m.kept = append(m.kept, other)
			isArc = append(isArc, directions.IsArc(e))
		}
	}
	if len(m.kept) == len(standIn) {
		return nil
	}
	for e, other := range standIn {
		if int(other) != e {
			m.linkOf[e] = m.linkOf[other]
			isArc[m.linkOf[e]] = false
		}
	}
	m.merged = links.WithEdges(g, m.kept)
	m.merged.SetDirections(isArc)
	m.before = noteColumns(m.merged)
	j.File.Graph = m.merged
	return m
}

func (j *Job) warnOfOpposites() {
	j.warnf("most arcs have their opposite, and each such pair counts as two parallel edges; "+
		"to treat it as one link, give --param %s=true", mergeOppositeParam.Name)
}

// spread gives the job its whole graph back, with each link's answer on both of its arcs.
func (m *merging) spread(j *Job) {
	pairs := len(m.linkOf) - len(m.kept)
	source, target := m.merged.Ends()
	if !m.merged.Mixed() {
		m.followOrientation()
	}
	for link := len(m.kept); link < len(source); link++ {
		m.kept = append(m.kept, int32(m.whole.AddEdge(int(source[link]), int(target[link]))))
		m.linkOf = append(m.linkOf, int32(link))
	}
	written := m.before.written(m.merged)
	for _, name := range written.Vertices {
		m.whole.Vertices.Put(m.merged.Vertices.Column(name))
	}
	for _, name := range written.Edges {
		m.whole.Edges.Put(m.merged.Edges.Column(name).Pick(m.linkOf))
	}
	arcsOf := make([][]int32, len(m.kept))
	for e, link := range m.linkOf {
		arcsOf[link] = append(arcsOf[link], int32(e))
	}
	j.Report.Table = renumberEdges(j.Report.Table, func(link int32) []int32 { return arcsOf[link] })
	j.Report.MergedOpposites = true
	j.File.Graph = m.whole
	j.addSentence("That counts %s of opposite arcs as one link each.", words.Count(pairs, "pair"))
}

// followOrientation is for a program that made every link one-way.
func (m *merging) followOrientation() {
	source, _ := m.whole.Ends()
	from, _ := m.merged.Ends()
	turned := make([]bool, len(source))
	for e, link := range m.linkOf {
		turned[e] = source[e] != from[link]
	}
	orient(m.whole, turned)
}

// gather undoes spread for an audit, and says so if the two arcs of a link differ in a written column.
func (m *merging) gather(written []string) (*graph.Graph, error) {
	for _, name := range written {
		c := m.whole.Edges.Column(name)
		for e, link := range m.linkOf {
			if other := int(m.kept[link]); c.At(e) != c.At(other) {
				return nil, fmt.Errorf("edges %d and %d are one link, but differ in %s", e+1, other+1, name)
			}
		}
	}
	gathered := links.WithEdges(m.whole, m.kept)
	source, _ := m.whole.Ends()
	directions := gathered.Directions()
	isArc := slices.Repeat([]bool{true}, len(m.kept))
	for e, link := range m.linkOf {
		if source[e] != source[m.kept[link]] || !directions.IsArc(int(link)) {
			isArc[link] = false
		}
	}
	gathered.SetDirections(isArc)
	return gathered, nil
}
