package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/netpad-go/netpad/internal/words"
)

// formatsSuite times reading alone, inside each process. The graphs have no weights, as igraph's edge lists cannot.
func formatsSuite(b *bench) {
	bare := func(extension string, edges int) string {
		return b.input(fmt.Sprint("bare-", edges, extension), unweightedRandom(edges/4, edges)...)
	}
	header("Format", "Edges", "netpad", "igraph", "Faster by", "Target")
	peers := map[string]sample{}
	for _, c := range []struct {
		ours, theirs  string
		edges, target int
	}{
		{".edgelist", ".edgelist", 1 << 22, 8}, {".netpad", ".edgelist", 1 << 22, 8},
		{".gml", ".gml", 1 << 20, 1}, {".graphml", ".graphml", 1 << 20, 1},
	} {
		ours := b.netpad("connected-components", bare(c.ours, c.edges), "--engine", "serial")
		theirs, measured := peers[c.theirs]
		if !measured {
			theirs = b.igraph("connected-components", bare(c.theirs, c.edges))
			peers[c.theirs] = theirs
		}
		agree("largest", ours, theirs)
		ratio := theirs.Read / ours.Read
		row(c.ours, words.Number(c.edges), seconds(ours.Read), seconds(theirs.Read), times(ratio),
			verdict(fmt.Sprintf("%d×", c.target), ratio >= float64(c.target)))
	}
}

// formatsGrowthSuite runs `netpad info` on weighted graphs of two sizes. The files take gigabytes, so none is kept.
func formatsGrowthSuite(b *bench) {
	const small, large = 1_000_000, 10_000_000
	read := func(extension string, edges int) sample {
		path := filepath.Join(b.folder, "growth"+extension)
		defer os.Remove(path)
		b.once(b.binary, "generate", "random", fmt.Sprint("--vertices=", edges/4), "--edges", strconv.Itoa(edges),
			"-o", path)
		s := b.median(b.binary, "info", path, "--json")
		if s.Edges != edges {
			check(fmt.Errorf("%s holds %d edges, not %d", path, s.Edges, edges))
		}
		return s
	}
	header("Format", "1 million edges", "10 million", "Time grows", "Memory grows", "Target")
	extensions := []string{
		".netpad", ".edgelist", ".csv", ".graphml", ".gml", ".dot", ".gexf", ".net", ".json", ".dimacs", ".metis",
		".mtx",
	}
	for _, extension := range extensions {
		few := read(extension, small)
		many := read(extension, large)
		cost := func(s sample) string { return seconds(s.wall) + ", " + megabytes(s.peakBytes) }
		time := many.wall / few.wall
		memory := many.peakBytes / few.peakBytes
		// The margin over 10 is for caches, which hold the small graph's ids but not the large one's.
		target := verdict("at most 15×", max(time, memory) <= 15)
		row(extension, cost(few), cost(many), times(time), times(memory), target)
	}
}
