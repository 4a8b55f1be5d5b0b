// Package table reads and writes graphs as tables: edge tables, vertex tables and adjacency matrices,
// in delimited text or in a workbook.
package table

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// endNames lists the usual headings of an edge's two ends, the surest first.
var endNames = [][2]string{
	{"source", "target"}, {"from", "to"}, {"node1", "node2"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"},
	{"src", "trg"}, {"src", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"origin", "destination"}, {"origin", "dest"}, {"vertex1", "vertex2"}, {"nodea", "nodeb"}, {"id1", "id2"},
	{"startid", "endid"}, {"start", "end"}, {"tail", "head"}, {"parent", "child"}, {"sender", "receiver"},
	{"sender", "recipient"}, {"von", "nach"}, {"subject", "object"},
}

var (
	endSuffixes = []string{"", "id", "node", "nodeid", "vertex", "name"}
	weightNames = []string{"weight", "cost", "weights", "edgeweight"}
	idNames     = []string{"id", "nodeid", "vertexid", "node", "vertex", "name", "key", "label"}

	// traits are the headings that describe a vertex.
	traits = []string{
		"label", "name", "x", "y", "lat", "latitude", "lon", "lng", "longitude", "color", "colour", "size", "shape",
		"degree", "modularityclass", "description", "age", "gender", "population", "labels",
	}

	// quantityNames are the headings under which digits are an amount, however many there are, and never a code.
	quantityNames = []string{"weight", "capacity", "cost", "length", "distance", "demand", "load", "flow", "bandwidth"}

	linkHeading = codec.Pattern(`(?i)parent|manager|boss|reports|next|prev|father|mother|_?id$`)
)

// pairMarks are the words by which two headings that are otherwise alike tell an edge's ends apart.
var pairMarks = [][2]string{
	{"from", "to"}, {"source", "target"}, {"src", "dst"}, {"source", "destination"}, {"origin", "destination"},
	{"start", "end"}, {"1", "2"}, {"a", "b"},
}

// findPair returns the positions of two headings such as from_station and to_station, or Gene A and Gene B, or -1.
func findPair(headings []string) (source, target int) {
	names := folded(headings[:min(len(headings), 100)])
	for _, marks := range pairMarks {
		for source, name := range names {
			var partners []string
			if stem, found := strings.CutSuffix(name, marks[0]); found && len(stem) > 1 && stem != "column" {
				partners = append(partners, stem+marks[1])
			}
			if stem, found := strings.CutPrefix(name, marks[0]); found && len(marks[0]) > 1 {
				partners = append(partners, marks[1]+stem)
			}
			target := slices.IndexFunc(names, func(other string) bool { return slices.Contains(partners, other) })
			if target >= 0 {
				return source, target
			}
		}
	}
	return -1, -1
}

// findID returns the position of the heading of a vertex table's ids, or -1.
func findID(headings []string) int {
	if at := slices.IndexFunc(headings, neo4jID().MatchString); at >= 0 {
		return at
	}
	return findAny(headings, idNames)
}

// surelyID reports whether a heading can only be that of ids.
func surelyID(heading string) bool {
	return slices.Contains(idNames[:3], fold(heading)) || neo4jID().MatchString(heading)
}

// fold reduces a heading to its letters and digits in lower case, less a unit as in "Cost (km)".
func fold(heading string) string {
	if at := strings.IndexAny(heading, "(["); at > 0 && strings.IndexAny(heading, ")]") == len(heading)-1 {
		heading = heading[:at]
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, width.Fold.String(heading))
}

func folded(headings []string) []string {
	names := make([]string, len(headings))
	for i, heading := range headings {
		names[i] = fold(heading)
	}
	return names
}

// findEnds returns the positions of the usual headings of an edge's ends.
func findEnds(headings []string) (source, target int, found bool) {
	if source, target, found := findNeo4jEnds(headings); found {
		return source, target, true
	}
	names := folded(headings)
	head, tail := slices.Index(names, "head"), slices.Index(names, "tail")
	if head >= 0 && tail >= 0 && slices.Contains(names, "relation") {
		return head, tail, true // a knowledge graph's arcs start at the head
	}
	for _, suffix := range endSuffixes {
		for _, pair := range endNames {
			source = slices.Index(names, pair[0]+suffix)
			if source >= 0 {
				target = slices.Index(names, pair[1]+suffix)
				if target >= 0 {
					return source, target, true
				}
			}
		}
	}
	return -1, -1, false
}

// findAny returns the position of the heading that is the earliest of the names, or -1.
func findAny(headings, names []string) int {
	have := folded(headings)
	for _, name := range names {
		if at := slices.Index(have, name); at >= 0 {
			return at
		}
	}
	return -1
}

// findExact returns the position of a heading that the user named, in any case, or -1.
func findExact(headings []string, name string) int {
	if at := slices.Index(headings, name); at >= 0 {
		return at
	}
	name = strings.TrimSpace(name)
	return slices.IndexFunc(headings, func(heading string) bool { return strings.EqualFold(heading, name) })
}

// runsAsFormula reports whether a spreadsheet would run the cell, or would after a guard was taken off it.
func runsAsFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "'")
	if cell == "" {
		return false
	}
	start := strings.TrimLeft(cell, " \n")
	return cell[0] == '\t' || cell[0] == '\r' || start != "" && strings.IndexByte("=+-@", start[0]) >= 0
}

// unguard takes off the apostrophe that keeps a spreadsheet from running a cell.
func unguard(cell []byte) []byte {
	if len(cell) > 1 && cell[0] == '\'' && runsAsFormula(string(cell)) {
		return cell[1:]
	}
	return cell
}
