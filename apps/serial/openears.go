package serial

import "github.com/netpad-go/netpad/graph"

// OpenEarDecomposition gives each edge its ear, from 1 and block by block, or 0 if it is a cut edge or a
// self-loop, in O(n + m) time. The ears of a depth-first search are open already, so it only sorts them.
func OpenEarDecomposition(g *graph.Graph) []int32 {
	ear := EarDecomposition(g)
	block, _ := BiconnectedComponents(g)
	blockOf := make([]int32, len(ear)+1)
	next := make([]int32, len(ear)+2)
	for e, number := range ear {
		if number != 0 && block[e] != 0 && blockOf[number] == 0 {
			blockOf[number] = block[e]
			next[block[e]+1]++
		}
	}
	for b := 1; b < len(next); b++ {
		next[b] += next[b-1]
	}
	renamed := make([]int32, len(blockOf))
	for number, b := range blockOf {
		if b != 0 {
			next[b]++
			renamed[number] = next[b]
		}
	}
	for e, number := range ear {
		ear[e] = renamed[number]
	}
	return ear
}
