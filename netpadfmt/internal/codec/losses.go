package codec

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/words"
)

// Except returns t's columns other than those listed, which may be nil.
func Except(t *graph.Table, listed ...*graph.Column) []*graph.Column {
	return slices.DeleteFunc(t.Columns(), func(c *graph.Column) bool { return slices.Contains(listed, c) })
}

// Names lists the columns' names for a message.
func Names(columns []*graph.Column) string {
	const most = 8
	var names []string
	for _, c := range columns[:min(len(columns), most)] {
		names = append(names, strconv.Quote(c.Name()))
	}
	if len(columns) > most {
		names = append(names, words.Number(len(columns)-most)+" more")
	}
	return words.List(names, "and")
}

// Lose warns that something is not written.
func (o *Output) Lose(what string) {
	o.Warn("the format cannot hold %s; save as .netpad to keep everything", what)
}

// LoseColumns warns of all of g's columns but those kept. It leaves the column of directions to
// LoseDirections and LoseTwoWayEdges.
func (o *Output) LoseColumns(g *graph.Graph, kept ...*graph.Column) {
	kept = append(slices.Clip(kept), g.Directions().Column())
	if lost := Except(&g.Vertices, kept...); len(lost) > 0 {
		o.Lose("the vertices' " + Names(lost))
	}
	if lost := Except(&g.Edges, kept...); len(lost) > 0 {
		o.Lose("the edges' " + Names(lost))
	}
}

// LoseDirections warns if g is directed.
func (o *Output) LoseDirections(g *graph.Graph) {
	if g.Directed {
		o.Lose("the edges' directions")
	}
}

// LoseTwoWayEdges is for a format whose edges are all arcs or all not, and that writes a mixed graph as arcs.
// It returns g with the opposite of each edge that runs both ways added at the end, so that every path is still
// there, and warns of that. Any other graph comes back as it is.
func (o *Output) LoseTwoWayEdges(g *graph.Graph) *graph.Graph {
	if !g.Mixed() {
		return g
	}
	o.Lose("arcs and undirected edges together, so each undirected edge becomes two opposite arcs")
	return links.AsArcs(g)
}

// LoseIDs warns unless g's ids are the vertex numbers.
func (o *Output) LoseIDs(g *graph.Graph) {
	if !Numbered(g) {
		o.Lose("the ids, so the vertices are numbered in order")
	}
}

// LoseIsolated warns of vertices without edges.
func (o *Output) LoseIsolated(g *graph.Graph) {
	if n := Isolated(g); n > 0 {
		o.Lose(words.Count(n, "isolated vertex"))
	}
}

// Isolated counts the vertices without edges.
func Isolated(g *graph.Graph) (count int) {
	used := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e := range source {
		used[source[e]], used[target[e]] = true, true
	}
	for _, isUsed := range used {
		if !isUsed {
			count++
		}
	}
	return count
}

// Numbered reports whether the ids are 1, 2, 3, …
func Numbered(g *graph.Graph) bool {
	return AllIDs(g, func(v int, id []byte) bool {
		n, ok := PlainNumber(id)
		return ok && n == int64(v+1)
	})
}

// AllIDs reports whether every id passes the test.
func AllIDs(g *graph.Graph, test func(v int, id []byte) bool) bool {
	var id []byte
	for v := range g.NumVertices() {
		id = g.AppendID(id[:0], v)
		if !test(v, id) {
			return false
		}
	}
	return true
}

// HasParallelEdges reports whether two edges lead from one vertex to one other.
func HasParallelEdges(g *graph.Graph) bool {
	source, target := g.Ends()
	directions := g.Directions()
	pairs := make([]uint64, 0, len(source))
	for e, u := range source {
		v := target[e]
		if !g.Directed && u > v {
			u, v = v, u
		}
		pairs = append(pairs, uint64(u)<<32|uint64(v))
		if g.Directed && u != v && !directions.IsArc(e) {
			pairs = append(pairs, uint64(v)<<32|uint64(u))
		}
	}
	slices.Sort(pairs)
	return len(slices.Compact(pairs)) < len(pairs)
}

// Keys returns a distinct name for each column: its own made legal, and none of the reserved ones.
// It warns of those that change.
func (o *Output) Keys(columns []*graph.Column, legal func(string) string, reserved ...string) []string {
	taken, own := map[string]bool{}, map[string]bool{}
	for _, name := range reserved {
		taken[name] = true
	}
	for _, c := range columns {
		own[c.Name()] = true
	}
	keys := make([]string, len(columns))
	for i, c := range columns {
		keys[i] = Unused(legal(c.Name()), func(key string) bool { return taken[key] || own[key] && key != c.Name() })
		taken[keys[i]] = true
		if keys[i] != c.Name() {
			o.Warn("the format does not allow the attribute name %q, so it is written as %q", c.Name(), keys[i])
		}
	}
	return keys
}

// NotEmpty is the rule for names in formats that allow any but the empty one.
func NotEmpty(name string) string {
	if name == "" {
		return "unnamed"
	}
	return name
}

// OneLine replaces line breaks and other control characters with spaces, and warns if there were any.
func (o *Output) OneLine(text string) string {
	if !strings.ContainsFunc(text, unicode.IsControl) {
		return text
	}
	o.Lose("line breaks and control characters in text, which become spaces")
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// IsWord reports whether an id can stand bare in a list without being taken for anything else.
func IsWord(id []byte) bool {
	if _, ok := PlainNumber(id); ok {
		return true
	}
	return bytes.ContainsFunc(id, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) &&
		!bytes.ContainsFunc(id, func(r rune) bool {
			return unicode.IsSpace(r) || !unicode.IsGraphic(r) || bytes.ContainsRune([]byte(`"#%,;|{[<*`), r)
		})
}

// Simple returns g without self-loops and parallel edges, and warns if it had any.
func (o *Output) Simple(g *graph.Graph) *graph.Graph {
	simple := g.Simplified(drawn.Weight.Name)
	if n := g.NumEdges() - simple.NumEdges(); n > 0 {
		o.Lose("self-loops or parallel edges, so it lacks " + words.Count(n, "edge"))
	}
	return simple
}
