package main

import (
	"fmt"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/netpad-go/netpad/internal/words"
)

func nativeRandomSuite(b *bench) {
	b.nativeTable("Random, 2^20 vertices and 2^22 edges", b.random(), true)
}

func nativeTorusSuite(b *bench) {
	b.nativeTable("Torus, 1024×1024 with 60% of its edges", b.torus(1024), true)
}

func nativeScaleFreeSuite(b *bench) {
	generate := strings.Fields("scale-free --vertices 1048576 --param attach=4 --param weights=true")
	file := b.input("scale-free.txt", generate...)
	b.nativeTable("Scale-free, 2^20 vertices and 2^22 edges", file, false)
}

func nativeRoadSuite(b *bench) {
	if path, found := sharedGraph("dimacs/road-DE.gr"); found {
		simplified := b.cached("road-DE.txt", "convert", "--simplify", path)
		b.nativeTable("road-DE.gr, simplified", simplified, false)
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

// nativeTable sets the native engine beside its peers on one weighted edge list.
func (b *bench) nativeTable(title, weighted string, hasTargets bool) {
	plain := b.unweighted(weighted)
	gonum := newGonumPeer(weighted)
	debug.FreeOSMemory()
	header(title, "Native", "Serial", "gonum", "igraph", "Lead over igraph", "Target")
	compare := func(job string, ours, serial float64, gonum string, theirs, wanted float64) {
		target := ""
		if hasTargets {
			target = verdict(fmt.Sprintf("%g×", wanted), theirs >= wanted*ours)
		}
		row(job, seconds(ours), seconds(serial), gonum, seconds(theirs), times(theirs/ours), target)
	}
	for _, job := range []struct {
		program, file, key string
		lead               float64
	}{
		{"connected-components", plain, "largest", 10}, {"minimum-spanning-forest", weighted, "weight", 5},
		{"cut-edges", plain, "cut_edges", 3}, {"biconnected-components", plain, "blocks", 3},
	} {
		ours := b.netpad(job.program, job.file, "--engine", "native")
		serial := b.netpad(job.program, job.file, "--engine", "serial")
		theirs := b.igraph(job.program, job.file)
		inGonum := "none"
		agree(job.key, ours, serial)
		agree(job.key, ours, theirs)
		if s, has := gonum.run(job.program); has {
			agree(job.key, ours, s)
			inGonum = seconds(s.Compute)
		}
		compare(job.program, ours.Compute, serial.Compute, inGonum, theirs.Compute, job.lead)
		if job.program == "connected-components" {
			compare("the same, file to count, whole process", ours.wall, serial.wall, "", theirs.wall, 8)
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
