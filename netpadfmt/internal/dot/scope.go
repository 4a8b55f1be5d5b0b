package dot

import (
	"cmp"
	"slices"
	"strings"
)

// cleared stands for a value of "", which must be stored to undo a default.
const cleared = "\x00"

type setting struct{ name, value string }

// settings lists attributes. Where a name comes twice, the later value holds.
type settings []setting

// get returns the value of an attribute, or "".
func (list settings) get(name string) string {
	for _, s := range slices.Backward(list) {
		if s.name == name {
			return strings.TrimPrefix(s.value, cleared)
		}
	}
	return ""
}

// with returns the list as later changes it. It leaves both as they are.
func (list settings) with(later settings) settings {
	if len(later) == 0 {
		return list
	}
	replaced := map[string]bool{}
	for _, s := range later {
		replaced[s.name] = true
	}
	return append(slices.DeleteFunc(slices.Clone(list), func(s setting) bool { return replaced[s.name] }), later...)
}

// defaults holds what a graph or subgraph says of its nodes, of its edges or of itself.
type defaults struct {
	own     settings // stated in it
	inForce settings // those, and the ones that it inherits
}

func (d *defaults) add(later settings) {
	d.own = d.own.with(later)
	d.inForce = d.inForce.with(later)
}

// scope is a graph or subgraph.
type scope struct {
	name              string
	parent            *scope
	node, edge, graph defaults
	members           [][2]int // the stretches of parser.mentions that are its vertices
}

// subgraphName tells subgraphs apart: a name is known only to the graph that holds it.
type subgraphName struct {
	parent *scope
	name   string
}

// mention is a vertex as it is named inside a subgraph.
type mention struct {
	vertex int32
	scope  *scope
}

func (s *scope) isCluster() bool {
	named := strings.HasPrefix(strings.ToLower(s.name), "cluster")
	return s.parent != nil && (named || isTrue(s.graph.own.get("cluster")))
}

// cluster returns the innermost cluster that is s or holds it, or nil.
func (s *scope) cluster() *scope {
	for s != nil && !s.isCluster() {
		s = s.parent
	}
	return s
}

// isInside reports whether outer is s or holds it.
func (s *scope) isInside(outer *scope) bool {
	for s != nil && s != outer {
		s = s.parent
	}
	return s != nil
}

// isTrue reads one of Graphviz's truth values.
func isTrue(text string) bool {
	text = cmp.Or(strings.ToLower(text), "0")
	return text == "true" || text == "yes" || text[0] >= '1' && text[0] <= '9'
}
