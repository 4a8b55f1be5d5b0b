package main

import (
	"fmt"
	"math"
	"strings"
)

// componentsSuite times each simulated algorithm for connected components, cost accounting and all, against igraph.
func componentsSuite(b *bench) {
	const program = "connected-components"
	file := b.random()
	theirs := b.igraph(program, file)
	header("Algorithm, 2^20 vertices and 2^22 edges", "Simulator", "igraph", "Ratio", "Peak memory")
	fastestPreset := math.Inf(1)
	algorithms := []string{
		"awerbuch-shiloach", "code-a", "code-b", "code-c", "code-d", "code-e", "code-e-revised",
		"random-mate", "han-wagner", "han-wagner-refined",
	}
	for _, algorithm := range algorithms {
		ours := b.netpad(program, file, "--algorithm", algorithm)
		agree("largest", ours, theirs)
		ratio := ours.Compute / theirs.Compute
		row("`"+algorithm+"`", seconds(ours.Compute), seconds(theirs.Compute), times(ratio), megabytes(ours.peakBytes))
		if strings.HasPrefix(algorithm, "code-") {
			fastestPreset = min(fastestPreset, ratio)
		}
	}
	target := verdict("1.5×", fastestPreset <= 1.5)
	fmt.Printf("\nThe fastest preset takes %s igraph's time. %s.\n", times(fastestPreset), target)
}
