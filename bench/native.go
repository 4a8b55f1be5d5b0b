package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

func nativeRandomSuite(b *bench) {
	b.nativeTable("Random, 2^20 vertices and 2^22 edges", b.random(),
		leads{components: 20, forest: 18, cutEdges: 10, blocks: 10, fileToCount: 12})
}

func nativeTorusSuite(b *bench) {
	b.nativeTable("Torus, 1024×1024 with 60% of its edges", b.torus(1024),
		leads{components: 20, forest: 10, cutEdges: 6, blocks: 6, fileToCount: 8})
}

func nativeScaleFreeSuite(b *bench) {
	generate := strings.Fields("scale-free --vertices 1048576 --param attach=4 --param weights=true")
	file := b.input("scale-free.txt", generate...)
	b.nativeTable("Scale-free, 2^20 vertices and 2^22 edges", file, leads{})
}

func nativeRoadSuite(b *bench) {
	if path, found := sharedGraph("dimacs/road-DE.gr"); found {
		simplified := b.cached("road-DE.txt", "convert", "--simplify", path)
		b.nativeTable("road-DE.gr, simplified", simplified, leads{})
	}
}

func (b *bench) torus(side int) string {
	name := fmt.Sprintf("torus-%d.txt", side)
	return b.input(name, "torus", "--param", fmt.Sprint("rows=", side), "--param=keep=0.6", "--param=weights=true")
}

// unweighted returns an edge list without its third column, which igraph's own reader cannot take.
func (b *bench) unweighted(path string) string {
	stem := strings.TrimSuffix(filepath.Base(path), ".txt")
	binary := b.cached(stem+".mpig", "convert", path) // a format that holds no weights
	return b.cached(stem+"-unweighted.txt", "convert", binary)
}

// leads holds the targets, as ratios to igraph's time in the same run, or 0 for none.
type leads struct{ components, forest, cutEdges, blocks, fileToCount float64 }

// nativeTable sets the native engine beside its peers and a bare pass, on one weighted edge list.
func (b *bench) nativeTable(title, weighted string, wanted leads) {
	plain := b.unweighted(weighted)
	file, _, err := netpadfmt.ReadFile(weighted, netpadfmt.ReadOptions{})
	check(err)
	weight := make([]int64, file.Graph.NumEdges())
	for e, w := range file.Graph.Edges.Column("weight").Floats() {
		weight[e] = int64(w)
	}
	serially := func(program, file string) sample {
		return b.once(b.binary, "run", program, file, "--json", "--engine", "serial")
	}
	header(title, "Native", "Bare pass", "Distance", "Serial", "igraph", "Lead over igraph", "Target")
	compare := func(job string, pass barePass, ours, serial, theirs, lead float64) {
		target := ""
		if lead > 0 {
			target = verdict(fmt.Sprintf("%g×", lead), theirs >= lead*ours)
		}
		bare := b.bare(pass, file.Graph, weight)
		row(job, seconds(ours), seconds(bare), times(ours/bare), seconds(serial),
			seconds(theirs), times(theirs/ours), target)
	}
	for _, job := range []struct {
		program, file, key string
		pass               barePass
		lead               float64
	}{
		{"connected-components", plain, "largest", bareComponents, wanted.components},
		{"minimum-spanning-forest", weighted, "weight", bareForest, wanted.forest},
		{"cut-edges", plain, "cut_edges", bareCutEdges, wanted.cutEdges},
		{"biconnected-components", plain, "blocks", bareBlocks, wanted.blocks},
	} {
		ours := b.netpad(job.program, job.file, "--engine", "native")
		serial := serially(job.program, job.file)
		theirs := b.igraph(job.program, job.file)
		agree(job.key, ours, serial)
		agree(job.key, ours, theirs)
		compare(job.program, job.pass, ours.Compute, serial.Compute, theirs.Compute, job.lead)
		if job.program == "connected-components" {
			const whole = "the same, file to count, whole process"
			compare(whole, bareFile(plain), ours.wall, serial.wall, theirs.wall, wanted.fileToCount)
		}
	}
	ours, serial := b.netpad("weak-points", plain, "--engine", "native"), serially("weak-points", plain)
	agree("most_cut_off", ours, serial)
	bare := b.bare(bareBlocks, file.Graph, weight)
	row("weak-points", seconds(ours.Compute), seconds(bare), times(ours.Compute/bare), seconds(serial.Compute),
		"none", "", "")
}

// nativeSmallSuite holds the native engine against the serial one where there is little work to share.
// On the smallest graphs both run the same code, so the target allows for noise.
func nativeSmallSuite(b *bench) {
	programs := []string{
		"connected-components", "spanning-forest", "minimum-spanning-forest",
		"cut-edges", "biconnected-components", "weak-points",
	}
	header(append(append([]string{"Lead over serial"}, programs...), "Target")...)
	for _, side := range []int{8, 32, 128, 256} {
		n := side * side
		random := b.input(fmt.Sprintf("random-%d.txt", n),
			"random", "--vertices", fmt.Sprint(n), "--edges", fmt.Sprint(4*n))
		for _, file := range []string{random, b.torus(side)} {
			cells := []string{filepath.Base(file)}
			met := true
			for _, program := range programs {
				ours := b.netpad(program, file, "--engine", "native")
				serial := b.netpad(program, file, "--engine", "serial")
				cells = append(cells, times(serial.Compute/ours.Compute))
				met = met && 0.9*ours.Compute <= serial.Compute
			}
			row(append(cells, verdict("1×, to within a tenth", met))...)
		}
	}
}

// nativeSizeSuite follows the components of an edge list to ten times the size.
func nativeSizeSuite(b *bench) {
	header("Components of an edge list", "Edges", "Peak memory", "Bytes an edge",
		"Computing", "Whole process", "Target")
	for _, family := range []struct{ name, small, large string }{
		{"Random", b.unweighted(b.random()), b.largeRandom()},
		{"Torus", b.unweighted(b.torus(1024)), b.largeTorus()},
	} {
		var samples []sample
		for _, file := range []string{family.small, family.large} {
			s := b.netpad("connected-components", file, "--engine", "native")
			perEdge := s.peakBytes / float64(s.Edges)
			row(family.name, words.Number(s.Edges), megabytes(s.peakBytes), fmt.Sprintf("%.1f", perEdge),
				seconds(s.Compute), seconds(s.wall), verdict("24 bytes", perEdge <= 24))
			samples = append(samples, s)
		}
		small := samples[0]
		large := samples[1]
		edgeGrowth := float64(large.Edges) / float64(small.Edges)
		row(family.name+", growth", times(edgeGrowth), times(large.peakBytes/small.peakBytes), "",
			times(large.Compute/small.Compute), times(large.wall/small.wall), "")
	}
}

// largeRandom is ten times the size of random, and has no weights.
func (b *bench) largeRandom() string {
	return b.input("random-large.txt", unweightedRandom(10<<20, 10<<22)...)
}

// largeTorus is ten times the size of the usual torus, and has no weights.
func (b *bench) largeTorus() string {
	return b.input("torus-3238-unweighted.txt", "torus", "--param", "rows=3238", "--param", "keep=0.6")
}
