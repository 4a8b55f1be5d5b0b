package main

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

//go:embed classic_peer.py
var classicPeer string

// classicJobs gives each program's figure that both sides must agree on, and its target.
var classicJobs = map[string]struct {
	key  string
	lead float64
}{
	"shortest-path":                 {"distance", 3},
	"breadth-first-order":           {"reached", 3},
	"strongly-connected-components": {"components", 3},
	"pagerank":                      {"highest", 3},
	"betweenness":                   {"highest", 3},
	"k-cores":                       {"innermost_vertices", 2},
	"communities":                   {"modularity", 2},
}

func classicSuite(b *bench) {
	random := b.input("random-18.txt", strings.Fields("random --vertices 262144 --edges 1048576")...)
	b.classicTable("Random, 2^18 vertices and 2^20 edges", random, true)
	mesh := b.input("mesh-512.txt", "mesh", "--param=rows=512", "--param=probability=1", "--param=weights=true")
	b.classicTable("Mesh, 512×512", mesh, false)
	if road, found := sharedGraph("dimacs/road-DE.gr"); found {
		b.classicTable("road-DE.gr", road, false)
	}

	header("Scale-free, 4,000 vertices", "netpad", "igraph", "Lead over igraph", "Target")
	for _, kind := range []struct{ name, weights string }{{"unweighted", "false"}, {"weighted", "true"}} {
		generate := strings.Fields("scale-free --vertices 4000 --param attach=4 --param weights=" + kind.weights)
		file := b.input("scale-free-4000-"+kind.name+".txt", generate...)
		b.classicRows(b.peerList(file, false), false, ", "+kind.name, true, "betweenness")
	}
}

func (b *bench) classicTable(title, file string, hasTargets bool) {
	header(title, "netpad", "igraph", "Lead over igraph", "Target")
	b.classicRows(b.peerList(file, false), false, "", hasTargets,
		"shortest-path", "breadth-first-order", "pagerank", "k-cores", "communities")
	b.classicRows(b.peerList(file, true), true, ", directed", hasTargets, "strongly-connected-components", "pagerank")
	fmt.Println()
}

// classicRows sets some programs beside igraph on one edge list. Without targets, any lead will do.
func (b *bench) classicRows(list string, directed bool, note string, hasTargets bool, programs ...string) {
	arrows := "no"
	if directed {
		arrows = "yes"
	}
	var peer map[string]sample
	command := append([]string{python, "-c", classicPeer, list, arrows, strconv.Itoa(b.runs)}, programs...)
	check(json.Unmarshal(b.once(command...).stdout, &peer))
	for _, program := range programs {
		job, theirs := classicJobs[program], peer[program]
		flags := []string{"--directed", arrows}
		switch program {
		case "shortest-path":
			flags = append(flags, "--param=to="+string(theirs.Result["to"]))
			fallthrough
		case "breadth-first-order":
			flags = append(flags, "--param=from="+string(theirs.Result["from"]))
		}
		ours := b.netpad(program, list, flags...)
		if !hasTargets {
			job.lead = 1
		}
		target := verdict(fmt.Sprintf("%g×", job.lead), theirs.Compute >= job.lead*ours.Compute)
		here, there := ours.figure(job.key), theirs.figure(job.key)
		if program == "communities" {
			target += "; " + verdict(fmt.Sprintf("modularity %.4f beside %.4f", here, there), here >= there)
		} else if math.Abs(here-there) > 1e-7*there {
			agree(job.key, ours, theirs)
		}
		row("`"+program+"`"+note, seconds(ours.Compute), seconds(theirs.Compute),
			times(theirs.Compute/ours.Compute), target)
	}
}

func (s sample) figure(key string) float64 {
	value, err := strconv.ParseFloat(string(s.Result[key]), 64)
	check(err)
	return value
}

// peerList writes a graph as an edge list that means the same to both sides, and returns its path. It has no isolated
// vertices or weights below 1, and is simple if undirected. Edges that need a direction get one at random.
func (b *bench) peerList(path string, directed bool) string {
	list := filepath.Join(b.folder, fmt.Sprintf("%s-directed-%t.txt", filepath.Base(path), directed))
	if _, err := os.Stat(list); err == nil {
		return list
	}
	f, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	check(err)
	g := f.Graph
	if !directed {
		g.Directed = false
		g = g.Simplified("weight")
	}
	number := make([]int, g.NumVertices())
	adjacency := g.Adjacency()
	listed := 0
	for v := range number {
		listed += min(adjacency.Degree(v), 1)
		number[v] = listed
	}
	coin := rand.New(rand.NewPCG(1, 0))
	weights := g.Edges.Column("weight")
	if weights == nil {
		weights = graph.NewColumn("weight", graph.Float, g.NumEdges())
	}
	var text []byte
	source, target := g.Ends()
	for e, weight := range weights.Floats() {
		u, v := source[e], target[e]
		if directed && !g.Directed && coin.IntN(2) == 0 {
			u, v = v, u
		}
		text = fmt.Appendln(text, number[u], number[v], max(weight, 1))
	}
	check(os.WriteFile(list, text, 0o666))
	return list
}
