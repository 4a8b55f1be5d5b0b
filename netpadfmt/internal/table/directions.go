package table

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// directionNames are the headings under which a table may give each edge's direction. Gephi's is Type.
var directionNames = []string{"type", "edgetype", "direction", "directed"}

// directionWords says whether a word, once folded, makes an arc. They are Gephi's, in some of its languages.
var directionWords = map[string]bool{
	"directed": true, "undirected": false, "nondirected": false,
	"gerichtet": true, "ungerichtet": false,
	"dirigida": true, "nodirigida": false, "dirigido": true, "nodirigido": false, "nãodirigido": false,
	"dirigé": true, "nondirigé": false, "orienté": true, "nonorienté": false,
	"有向": true, "无向": false, "無向": false,
}

// bothWays are the words that make an edge undirected in a column that is known to hold directions.
var bothWays = []string{"mutual", "both", "bidirectional", "bidirected", "twoway"}

var (
	truthWords = map[string]bool{"true": true, "false": false, "yes": true, "no": false, "1": true, "0": false}

	// likeDirection matches the words that may speak of direction, though too loosely to act on.
	likeDirection = codec.Pattern(`(?i)^(un|uni|bi|non-?)?dire[ck]|^(one|two|1|2)[- _]?way$|^(arc|<?-+>|<-+|[→←↔])$`)
)

// takeDirections reads the first column that gives directions. A heading with a type marks the user's own data.
func takeDirections(in *codec.Input, g *graph.Graph, others *attributes) {
	for _, name := range directionNames {
		for _, c := range g.Edges.Columns() {
			_, typed := others.kinds[c.Name()]
			if !typed && fold(strings.TrimSuffix(c.Name(), "_2")) == name && takeColumn(in, g, c) {
				return
			}
		}
	}
	warnOfOneWay(in, g)
}

// warnOfOneWay names a column of one-way streets. It does not say whether the others are listed once or twice.
func warnOfOneWay(in *codec.Input, g *graph.Graph) {
	for _, c := range g.Edges.Columns() {
		if fold(c.Name()) != "oneway" || in.Directed != codec.Auto {
			continue
		}
		for e := range c.Len() {
			if truthWords[fold(c.At(e).String())] {
				in.Warn("the column %.40q marks one-way edges, but all were read as undirected; rename it directed, "+
					"or if two-way edges are listed both ways, use %s", c.Name(), in.Option("--directed yes"))
				return
			}
		}
	}
}

// takeColumn reports whether c holds directions. Its other cells count as directed if any edge is, as in Gephi.
func takeColumn(in *codec.Input, g *graph.Graph, c *graph.Column) bool {
	vocabulary := directionWords
	if fold(c.Name()) == "directed" {
		vocabulary = truthWords
	}
	var (
		isArc       = make([]bool, c.Len())
		folds       = map[string]string{}
		unknown     []string
		arcs, lines int
		sure        bool
	)
	for e := range isArc {
		text := c.At(e).String()
		word, seen := folds[text]
		if !seen {
			if len(folds) == 100 {
				return false // free text
			}
			word = fold(text)
			folds[text] = word
		}
		directed, known := vocabulary[word]
		sure = sure || known
		isArc[e] = directed || !known && !slices.Contains(bothWays, word)
		switch {
		case directed:
			arcs++
		case !isArc[e]:
			lines++
		case !seen:
			unknown = append(unknown, text)
		}
	}
	ask := in.Directed == codec.Auto
	if !sure {
		if ask && slices.ContainsFunc(unknown, likeDirection().MatchString) {
			in.Warn("the column %.40q holds %s, not Directed or Undirected, so the edges were read as undirected; "+
				"if they are directed, use %s", c.Name(), quotedList(unknown, "and"), in.Option("--directed yes"))
		}
		return false
	}
	g.Directed = arcs > 0
	if len(unknown) == 0 {
		g.Edges.Remove(c.Name())
	} else if ask && (g.Directed || slices.ContainsFunc(unknown, func(text string) bool { return text != "" })) {
		reading := map[bool]string{true: "directed", false: "undirected"}[g.Directed]
		in.Warn("the column %.40q holds %s besides directions, and those edges were read as %s; "+
			"correct them, or give all edges one kind with %s",
			c.Name(), quotedList(unknown, "and"), reading, in.Option("--directed"))
	}
	if arcs > 0 && lines > 0 {
		in.PutOwn(&g.Edges, graph.BoolColumn(graph.DirectedColumn, isArc))
	}
	return true
}
