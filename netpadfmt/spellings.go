package netpadfmt

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/spelling"
)

// MergeIDs returns a graph with one vertex for the ids that differ only by case, spaces, end punctuation, the width
// of letters or the writing of a number, unless their labels differ. If there are none it returns g itself.
//
// Every edge stays. The id kept is the plain number, or else the spelling that most edges use. The warnings name
// the attributes on which merged vertices disagree.
func MergeIDs(g *graph.Graph) (merged *graph.Graph, warnings []string) {
	sets := spelling.Likely(g, spelling.Find(g))
	if len(sets) == 0 {
		return g, nil
	}
	var w codec.Warnings
	merged = spelling.Merge(g, sets, &w)
	return merged, w.List
}

// settleSpellings merges the ids that are the same text, and merges or names those that may be the same name.
// Ids in netpad's own format are as their author left them, so they are only merged on request.
func settleSpellings(in *codec.Input, g *graph.Graph, f *format, merge bool) (settled *graph.Graph, doubt string) {
	if f.is(own) && !merge {
		return g, ""
	}
	sets := spelling.Find(g)
	if same := spelling.Equivalent(g, sets); len(same) > 0 {
		g = spelling.Merge(g, same, &in.Warnings)
		sets = spelling.Find(g)
	}
	sets = spelling.Likely(g, sets)
	switch {
	case len(sets) == 0:
		return g, ""
	case merge:
		return spelling.Merge(g, sets, &in.Warnings), ""
	}
	doubt = spelling.Describe(g, sets)
	if in.Place == "" {
		in.Warn("%s; if so, merge them with --merge-ids", doubt)
	}
	return g, doubt
}
