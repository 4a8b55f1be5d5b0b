package check

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// STNumbering checks that number runs from 1 at s to n at t, and that every other vertex has a lower and a
// higher neighbour.
func STNumbering(g *graph.Graph, s, t int, number []int32) error {
	n := g.NumVertices()
	if len(number) != n {
		return wrongLength("numbers", len(number), n)
	}
	if n == 0 {
		return nil
	}
	if err := inRange("vertex", 0, n, s, t); err != nil {
		return err
	}
	if number[s] != 1 || int(number[t]) != n {
		return fmt.Errorf("s and t have the numbers %d and %d, want 1 and %d", number[s], number[t], n)
	}
	hasLower := make([]bool, n)
	hasHigher := make([]bool, n)
	taken := make([]bool, n+1)
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; number[u] < number[v] {
			hasHigher[u] = true
			hasLower[v] = true
		} else if u != v {
			hasHigher[v] = true
			hasLower[u] = true
		}
	}
	for v, i := range number {
		if i < 1 || int(i) > n || taken[i] {
			return fmt.Errorf("vertex %d has the number %d, which is taken or out of range", v+1, i)
		}
		taken[i] = true
		if v != s && v != t && (!hasLower[v] || !hasHigher[v]) {
			return fmt.Errorf("vertex %d does not have both a lower and a higher neighbour", v+1)
		}
	}
	return nil
}

// NoSTNumbering checks that every path from stranded to s or t passes through inTheWay, which may be −1 for none.
func NoSTNumbering(g *graph.Graph, s, t, stranded, inTheWay int) error {
	if err := inRange("vertex", 0, g.NumVertices(), s, t, stranded); err != nil {
		return err
	}
	if stranded == inTheWay {
		return errors.New("a vertex cannot be in its own way")
	}
	source, target := g.Ends()
	root := breadthFirst(g, func(e, _ int32) bool {
		return int(source[e]) != inTheWay && int(target[e]) != inTheWay
	}).root
	if root[stranded] == root[s] || root[stranded] == root[t] {
		return fmt.Errorf("vertex %d has a path to s or t that avoids vertex %d", stranded+1, inTheWay+1)
	}
	return nil
}
