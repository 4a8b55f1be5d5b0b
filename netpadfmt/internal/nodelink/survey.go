package nodelink

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// dialect is the tool or specification whose conventions a file follows.
type dialect uint8

const (
	nodeLink   dialect = iota // NetworkX, D3 and vis.js
	graphology                // also Gephi and sigma.js
	jgf                       // the JSON Graph Format, versions 1 and 2
	cytoscape                 // Cytoscape.js
)

// The keys under which a file has its lists, and says things of the whole graph.
var (
	nodeKeys  = []string{"nodes", "vertices"}
	linkKeys  = []string{"links", "edges"}
	titleKeys = []string{"name", "title", "label"}
	aboutKeys = []string{"graph", "attributes", "metadata", "data"}

	// formKeys describe the file rather than the graph.
	formKeys = []string{
		"directed", "multigraph", "options", "elements", "graphs", "hyperedges", "creator",
		"format_version", "generated_by", "target_cytoscapejs_version",
	}
)

// survey finds the dialect, the lists and what is said of the whole graph.
func (r *reader) survey() {
	start := r.skipGaps(0)
	if r.isList(start) {
		r.links = start
		if r.isObject(firstOf(r.members(r.first(start)), "data")) {
			r.dialect, r.nodes = cytoscape, start
		}
		return
	}
	top := r.members(start)
	r.study(start)
	elements, graphs := firstOf(top, "elements"), firstOf(top, "graphs")
	switch {
	case r.nodes >= 0 || r.links >= 0:
		r.tellFlatDialect(top)
	case r.isList(elements):
		r.dialect = cytoscape
		r.nodes, r.links = elements, elements
	case elements >= 0:
		r.dialect = cytoscape
		r.study(elements)
	case r.isList(graphs):
		r.in.Graphs = 0
		for _, at := range r.children(graphs) {
			if r.in.NextGraph() {
				r.studyWrapped(at)
			}
		}
	default:
		r.studyWrapped(firstOf(top, "graph"))
	}
}

// tellFlatDialect tells apart the dialects that have their lists at the top.
func (r *reader) tellFlatDialect(top map[string]int) {
	kind := r.scalarAt(firstOf(r.members(firstOf(top, "options")), "type")).String()
	node := r.members(r.first(r.nodes))
	keyed := firstOf(node, "key") >= 0 && firstOf(node, "id") < 0 && firstOf(top, "links") < 0 &&
		(firstOf(top, "attributes", "options") >= 0 || firstOf(node, "attributes") >= 0)
	switch {
	case keyed || kind == "mixed" || kind == "directed" || kind == "undirected":
		r.dialect = graphology
		r.directed = graph.BoolValue(kind != "undirected")
		creator := r.scalarAt(firstOf(r.members(firstOf(top, "attributes")), "creator"))
		r.gephi = strings.HasPrefix(creator.String(), "Gephi")
	case r.isObject(firstOf(node, "data")) && firstOf(node, "id", "key", "name") < 0:
		r.dialect = cytoscape
	}
}

// studyWrapped studies a graph that lies one level down, as the JSON Graph Format has it.
func (r *reader) studyWrapped(start int) {
	r.study(start)
	if firstOf(r.members(start), "links") < 0 {
		r.dialect = jgf
		r.directed = cmp.Or(r.directed, graph.BoolValue(true))
	}
}

// study reads an object that may hold the lists.
func (r *reader) study(start int) {
	if !r.isObject(start) {
		return
	}
	members := r.members(start)
	r.nodes = firstOf(members, nodeKeys...)
	r.links = firstOf(members, linkKeys...)
	if directed := truth(r.scalarAt(firstOf(members, "directed"))); !directed.Missing() {
		r.directed = directed
	}
	if r.first(firstOf(members, "hyperedges")) >= 0 {
		r.in.Warn("the file has hyperedges, which netpad cannot hold, so they were left out")
	}
	r.keepAttributes(start, 0)
}

// keepAttributes takes the title from an object, and keeps what else it says of the whole graph.
func (r *reader) keepAttributes(start, depth int) {
	title := firstOf(r.members(start), titleKeys...)
	for key, at := range r.children(start) {
		switch {
		case at == r.nodes || at == r.links || slices.Contains(formKeys, key):
		case at == title && r.in.Title == "" && !r.scalarAt(at).Missing():
			r.in.Title = r.scalarAt(at).String()
		case depth == 0 && slices.Contains(aboutKeys, key) && r.isObject(at):
			if firstOf(r.members(at), slices.Concat(nodeKeys, linkKeys)...) < 0 || r.nodes >= 0 || r.links >= 0 {
				r.keepAttributes(at, 1)
			}
		case r.first(at) >= 0:
			r.in.KeepAttribute(key, r.compact(at))
		default:
			r.in.KeepAttribute(key, r.scalarAt(at))
		}
	}
}

// compact returns a list or an object as JSON text.
func (d *document) compact(at int) graph.Value {
	var text bytes.Buffer
	_ = json.Compact(&text, d.text[at:d.end(at)]) // it is valid
	return graph.TextValue(text.String())
}

// truth reads true, "true" or 1 and their opposites. Anything else is missing.
func truth(v graph.Value) graph.Value {
	switch strings.ToLower(v.String()) {
	case "true", "1":
		return graph.BoolValue(true)
	case "false", "0":
		return graph.BoolValue(false)
	}
	return graph.Value{}
}

func firstOf(members map[string]int, keys ...string) int {
	for _, key := range keys {
		if at, found := members[key]; found {
			return at
		}
	}
	return -1
}
