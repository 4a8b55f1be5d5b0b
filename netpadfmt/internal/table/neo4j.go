package table

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Neo4j has two kinds of CSV. apoc.export.csv writes nodes and relationships into one table, under _id, _labels,
// the nodes' properties, _start, _end, _type and the relationships' properties. neo4j-admin keeps them in
// separate files, under headings such as :START_ID(Person) and since:int.
var (
	neo4jID    = codec.Pattern(`^(_id(:id)?|[^:]*:ID(\(.*\))?(\{.*\})?)$`)
	neo4jStart = codec.Pattern(`^(?:_start(?::id)?|[^:]*:START_ID(?:\((.*)\))?)$`)
	neo4jEnd   = codec.Pattern(`^(?:_end(?::id)?|[^:]*:END_ID(?:\((.*)\))?)$`)
)

// neo4jKinds maps the types in Neo4j's headings to ours.
var neo4jKinds = map[string]string{
	"byte": ":int", "short": ":int", "long": ":int", "double": ":float", "boolean": ":bool",
	"string": ":text", "char": ":text", "label": ":text",
}

func findNeo4jEnds(headings []string) (source, target int, found bool) {
	if !slices.ContainsFunc(headings, func(heading string) bool { return strings.Contains(heading, "_") }) {
		return -1, -1, false
	}
	source = slices.IndexFunc(headings, neo4jStart().MatchString)
	target = slices.IndexFunc(headings, neo4jEnd().MatchString)
	return source, target, source >= 0 && target >= 0
}

// fromNeo4j rewrites the types in headings as ours.
func fromNeo4j(headings []string) {
	for i, heading := range headings {
		name, kind, _ := strings.Cut(heading, ":")
		ours, known := neo4jKinds[strings.ToLower(kind)]
		switch {
		case heading == ":TYPE":
			headings[i] = "type"
		case heading == ":LABEL":
			headings[i] = "labels"
		case known && name != "":
			headings[i] = name + ours
		}
	}
}

// adoptNeo4j completes the layout of a table of relationships, which are directed.
func (r *rows) adoptNeo4j(l *layout) {
	source, target, found := findNeo4jEnds(l.headings)
	if !found {
		return
	}
	l.directed = true
	if neo4jID().MatchString(l.headings[0]) && strings.HasPrefix(l.headings[source], "_start") {
		l.vertexColumns = min(source, target)
	}
	from := neo4jStart().FindStringSubmatch(l.headings[source])[1]
	to := neo4jEnd().FindStringSubmatch(l.headings[target])[1]
	mayClash := overlap(r.sample, source, target) || !r.complete && numeric(r.sample, source)
	if from != to && from != "" && to != "" && mayClash {
		l.idSpaces = [2]string{from + ":", to + ":"}
		r.in.Warn("%.40q and %.40q each have ids of their own, so every id starts with the name of its kind", from, to)
	}
	fromNeo4j(l.headings)
}
