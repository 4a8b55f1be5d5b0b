package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/netpadfmt"
)

// layoutSuite times whole commands, reading and writing included, and scores both drawings alike.
func layoutSuite(b *bench) {
	header("Graph", "force", "sfdp", "Faster by", "force's stress", "sfdp's stress", "Target")
	for _, name := range []string{"gml/power.gml", "metis/4elt.graph", "edgelist/as20000102.txt"} {
		path, found := sharedGraph(name)
		if !found {
			continue
		}
		output := filepath.Join(b.folder, "layout.netpad")
		ours := b.median(b.binary, "layout", "force", path, "-o", output)
		f, _, err := netpadfmt.ReadFile(output, netpadfmt.ReadOptions{})
		check(err)
		x, y, _ := f.Graph.Positions()
		ourStress := stress(f.Graph, x, y)

		theirs := b.median("sfdp", "-Goverlap=true", "-Tplain", b.bareDOT(f.Graph))
		x, y = plainPositions(string(theirs.stdout), len(x))
		theirStress := stress(f.Graph, x, y)

		row(filepath.Base(path), seconds(ours.wall), seconds(theirs.wall), times(theirs.wall/ours.wall),
			fmt.Sprintf("%.4f", ourStress), fmt.Sprintf("%.4f", theirStress),
			verdict("3× with stress no worse", theirs.wall >= 3*ours.wall && ourStress <= theirStress))
	}
}

// bareDOT writes the graph with unlabelled points for vertices, so that sfdp spends no time on text or loops.
func (b *bench) bareDOT(g *graph.Graph) string {
	var dot strings.Builder
	dot.WriteString("strict graph { node [shape=point, label=\"\"]\n")
	for v := range g.NumVertices() {
		fmt.Fprintln(&dot, v)
	}
	source, target := g.Ends()
	for e, u := range source {
		if u != target[e] {
			fmt.Fprintln(&dot, u, "--", target[e])
		}
	}
	path := filepath.Join(b.folder, "layout.gv")
	check(os.WriteFile(path, []byte(dot.String()+"}\n"), 0o666))
	return path
}

// plainPositions reads the lines "node NAME X Y …" of Graphviz's plain format.
func plainPositions(plain string, n int) (x, y []float64) {
	x, y = make([]float64, n), make([]float64, n)
	for line := range strings.Lines(plain) {
		if fields := strings.Fields(line); len(fields) > 3 && fields[0] == "node" {
			v, err := strconv.Atoi(fields[1])
			check(err)
			_, err = fmt.Sscan(fields[2]+" "+fields[3], &x[v], &y[v])
			check(err)
			n--
		}
	}
	if n != 0 {
		check(fmt.Errorf("sfdp left %d vertices without a position", n))
	}
	return x, y
}

// stress is the mean, over all connected pairs, of (s · drawn distance / hops − 1)², at the scale s that
// makes it least. With r for distance / hops, that is 1 − (Σr)² / (pairs · Σr²).
func stress(g *graph.Graph, x, y []float64) float64 {
	type sums struct{ pairs, linear, square float64 }
	n := g.NumVertices()
	adjacency := g.Adjacency()
	from := make([]sums, n)
	cores.Chunks(n, 64, func(lo, hi int) {
		hops := make([]int32, n)
		queue := make([]int32, 0, n)
		for u := lo; u < hi; u++ {
			clear(hops)
			queue = append(queue[:0], int32(u))
			for at := 0; at < len(queue); at++ {
				neighbours, _ := adjacency.At(int(queue[at]))
				for _, v := range neighbours {
					if hops[v] == 0 && int(v) != u {
						hops[v] = hops[queue[at]] + 1
						queue = append(queue, v)
						r := math.Hypot(x[v]-x[u], y[v]-y[u]) / float64(hops[v])
						from[u].pairs++
						from[u].linear += r
						from[u].square += r * r
					}
				}
			}
		}
	})
	var all sums
	for _, s := range from {
		all.pairs += s.pairs
		all.linear += s.linear
		all.square += s.square
	}
	return 1 - all.linear*all.linear/(all.pairs*all.square)
}
