package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

func networkSuite(b *bench) {
	b.connectivityTable("serial", []string{"double-failures", "minimum-cut", "vertex-connectivity"})
	if power, found := sharedGraph("gml/power.gml"); found {
		block := b.largestBlock(power)
		peer := b.igraph("minimum-cut", block)
		fmt.Println()
		header("Largest block of power.gml", "Time", "Of igraph's minimum cut", "Target")
		for _, program := range []string{"minimum-cut", "vertex-connectivity"} {
			ours := b.netpad(program, block)
			if program == "minimum-cut" {
				agree("value", ours, peer)
			}
			ratio := ours.Compute / peer.Compute
			target := verdict("0.1×", ratio <= 0.1)
			row("`"+program+"`", words.Seconds(ours.Compute), fmt.Sprintf("%.3f×", ratio), target)
		}
	}
	if backbone, found := sharedGraph("graphml/zoo-Cogentco.graphml"); found {
		s := b.netpad("reliability", backbone)
		met := string(s.Result["exact"]) == "true" && s.Compute < 1
		fmt.Printf("\nReliability of zoo-Cogentco.graphml takes %s (%s).\n",
			words.Seconds(s.Compute), verdict("exact in 1 s", met))
	}
}

// largestBlock writes the block of a graph that has the most edges as an edge list, and returns its path.
func (b *bench) largestBlock(path string) string {
	f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	check(err)
	block, _ := serial.BiconnectedComponents(f.Graph)
	size := make([]int, len(block)+1)
	for _, number := range block {
		size[number]++
	}
	largest := int32(slices.Index(size, slices.Max(size)))
	numbers := map[int32]int{} // from 0 with no gaps, which igraph would fill with vertices
	number := func(v int32) int {
		if _, known := numbers[v]; !known {
			numbers[v] = len(numbers)
		}
		return numbers[v]
	}
	var text []byte
	source, target := f.Graph.Ends()
	for e, u := range source {
		if block[e] == largest {
			text = fmt.Appendln(text, number(u), number(target[e]))
		}
	}
	list := filepath.Join(b.folder, filepath.Base(path)+"-block.txt")
	check(os.WriteFile(list, text, 0o666))
	return list
}
