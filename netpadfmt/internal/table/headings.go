// Package table reads and writes graphs as tables: edge tables, vertex tables and adjacency matrices,
// in delimited text or in a workbook.
package table

import (
	"slices"
	"strings"
	"unicode"
)

// endNames lists the usual headings of an edge's two ends, the surest first.
var endNames = [][2]string{
	{"source", "target"}, {"from", "to"}, {"node1", "node2"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"},
	{"src", "trg"}, {"src", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"origin", "destination"}, {"origin", "dest"}, {"vertex1", "vertex2"}, {"nodea", "nodeb"}, {"id1", "id2"},
	{"startid", "endid"}, {"start", "end"}, {"tail", "head"}, {"parent", "child"}, {"sender", "receiver"},
	{"sender", "recipient"}, {"von", "nach"},
}

var (
	endSuffixes = []string{"", "id", "node", "nodeid", "vertex", "name"}
	weightNames = []string{"weight", "cost", "weights", "edgeweight"}
	idNames     = []string{"id", "nodeid", "vertexid", "node", "vertex", "name", "key", "label"}
)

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
	}, heading)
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
	names := folded(headings)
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
