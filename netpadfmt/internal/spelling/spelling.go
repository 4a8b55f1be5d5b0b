// Package spelling finds and merges vertices whose ids are one name spelt in two ways. Left apart, such
// vertices break the cycles through them, and so invent cut edges.
package spelling

import (
	"bytes"
	"fmt"
	"hash/maphash"
	"math/bits"
	"slices"
	"strconv"

	"golang.org/x/text/unicode/norm"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Set lists two or more vertices whose ids may be one name, in file order.
type Set []int32

// Find returns the sets of ids that differ only by case, spaces, end punctuation, the width of letters,
// Unicode's composition or the writing of a number.
//
// Cost: nothing if the ids are all plain numbers, and otherwise expected time linear in their total length.
func Find(g *graph.Graph) (sets []Set) {
	if !g.HasTextIDs() {
		return nil
	}
	type slot struct {
		hash   uint32
		vertex int32 // one more than the first vertex with this key, or 0
	}
	var (
		slots      = make([]slot, 2<<bits.Len(uint(g.NumVertices())))
		mask       = uint32(len(slots) - 1)
		seed       = maphash.MakeSeed()
		setOf      = map[int32]int{}
		key, other []byte
	)
	holdsKey := func(s slot) bool {
		other = appendKey(other[:0], g.ID(int(s.vertex-1)))
		return bytes.Equal(key, other)
	}
	for v := range int32(g.NumVertices()) {
		key = appendKey(key[:0], g.ID(int(v)))
		hash := uint32(maphash.Bytes(seed, key))
		at := hash & mask
		for slots[at].vertex != 0 && (slots[at].hash != hash || !holdsKey(slots[at])) {
			at = (at + 1) & mask
		}
		if slots[at].vertex == 0 {
			slots[at] = slot{hash, v + 1}
			continue
		}
		first := slots[at].vertex - 1
		if _, known := setOf[first]; !known {
			setOf[first] = len(sets)
			sets = append(sets, Set{first})
		}
		sets[setOf[first]] = append(sets[setOf[first]], v)
	}
	return sets
}

// Equivalent narrows the sets to the ids that Unicode defines to be the same text, such as é and e with an accent.
func Equivalent(g *graph.Graph, sets []Set) []Set {
	return split(sets, func(v int32) string { return norm.NFC.String(g.ID(int(v))) })
}

// Likely drops the vertices that their labels tell apart, as where ids are a program's codes.
func Likely(g *graph.Graph, sets []Set) (likely []Set) {
	labels := g.Vertices.Column(drawn.Label.Name)
	if labels == nil {
		return sets
	}
	for _, set := range sets {
		if slices.ContainsFunc(set, func(v int32) bool { return !labels.Has(int(v)) }) {
			likely = append(likely, set)
			continue
		}
		labelKey := func(v int32) string { return string(appendKey(nil, labels.At(int(v)).String())) }
		likely = append(likely, split([]Set{set}, labelKey)...)
	}
	return likely
}

// split divides each set by a key, and keeps the parts of two or more.
func split(sets []Set, keyOf func(v int32) string) (parts []Set) {
	for _, set := range sets {
		partOf := map[string]int{}
		for _, v := range set {
			key := keyOf(v)
			if _, known := partOf[key]; !known {
				partOf[key] = len(parts)
				parts = append(parts, nil)
			}
			parts[partOf[key]] = append(parts[partOf[key]], v)
		}
	}
	return slices.DeleteFunc(parts, func(part Set) bool { return len(part) < 2 })
}

// Describe names the first few sets, for a warning.
func Describe(g *graph.Graph, sets []Set) string {
	const mostSets, mostIDs = 3, 4
	text := ""
	for i, set := range sets[:min(len(sets), mostSets)] {
		var ids []string
		for _, v := range set[:min(len(set), mostIDs)] {
			ids = append(ids, fmt.Sprintf("%.40q", g.ID(int(v))))
		}
		if i == 0 {
			text = words.List(ids, "and") + " may be one vertex spelt in different ways"
		} else {
			text += ", as may " + words.List(ids, "and")
		}
	}
	if len(sets) > mostSets {
		text += ", and so on for " + words.Count(len(sets)-mostSets, "more name")
	}
	return text
}

// Merge returns a copy of g with one vertex for each set, in the place of its first, and with every edge.
// It warns of attributes on which a set's vertices disagree.
func Merge(g *graph.Graph, sets []Set, w *codec.Warnings) *graph.Graph {
	source, target := g.Ends()
	degree := make([]int32, g.NumVertices())
	for e := range source {
		degree[source[e]]++
		degree[target[e]]++
	}
	firstOf, keeperOf := map[int32]int32{}, map[int32]int32{}
	for _, set := range sets {
		keeperOf[set[0]] = keeper(g, set, degree)
		for _, v := range set[1:] {
			firstOf[v] = set[0]
		}
	}
	var kept []int32
	place := make([]int32, g.NumVertices())
	for v := range int32(g.NumVertices()) {
		if first, merged := firstOf[v]; merged {
			place[v] = place[first]
			continue
		}
		place[v] = int32(len(kept))
		kept = append(kept, v)
		if best, leads := keeperOf[v]; leads {
			kept[place[v]] = best
		}
	}
	merged := graph.New(len(kept), renumbered(source, place), renumbered(target, place))
	merged.Directed = g.Directed
	ids := make([]string, len(kept))
	for row, v := range kept {
		ids[row] = g.ID(int(v))
	}
	merged.SetIDs(graph.TextColumn("id", ids))
	for _, c := range g.Edges.Columns() {
		merged.Edges.Put(c.Clone())
	}
	var disputed []*graph.Column
	for _, c := range g.Vertices.Columns() {
		cells := c.Pick(kept)
		if !fillIn(cells, c, sets, place) && !drawn.Vertices.OnlyDrawn(c.Name()) {
			disputed = append(disputed, c)
		}
		merged.Vertices.Put(cells)
	}
	if len(disputed) > 0 {
		w.Warn("vertices that were merged disagree on %s; each keeps the value of the id that it keeps",
			codec.Names(disputed))
	}
	return merged
}

// keeper chooses the id that stays: a plain number, or else the first of those that most edges use.
func keeper(g *graph.Graph, set Set, degree []int32) int32 {
	best := set[0]
	for _, v := range set {
		id := g.ID(int(v))
		if n, err := strconv.ParseInt(id, 10, 64); err == nil && strconv.FormatInt(n, 10) == id {
			return v
		}
		if degree[v] > degree[best] && norm.NFC.String(id) != norm.NFC.String(g.ID(int(best))) {
			best = v
		}
	}
	return best
}

func renumbered(ends, place []int32) []int32 {
	moved := make([]int32, len(ends))
	for e, v := range ends {
		moved[e] = place[v]
	}
	return moved
}

// fillIn gives merged vertices the values that only their other spellings had, and reports whether all agree.
func fillIn(merged, original *graph.Column, sets []Set, place []int32) (agree bool) {
	agree = true
	for _, set := range sets {
		row := int(place[set[0]])
		for _, v := range set {
			value := original.At(int(v))
			if !merged.Has(row) {
				merged.Set(row, value)
			}
			agree = agree && (value.Missing() || value == merged.At(row))
		}
	}
	return agree
}
