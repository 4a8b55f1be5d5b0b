package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/internal/words"
)

// mpiSuite shows the fullest rank's memory falling as ranks are added, with reading and writing in shares.
func mpiSuite(b *bench) {
	binary := filepath.Join(b.folder, "netpad-mpi")
	b.once("go", "build", "-tags", "mpi,nogui", "-o", binary, ".")
	text := b.unweighted(b.random())
	torus := b.unweighted(b.torus(1024))
	header("Program, algorithm and input", "Ranks", "Fullest rank", "Reading", "Computing",
		"Phases", "Messages", "Sent", "Target")
	const components, labels, marks = "connected-components", "labels.vertices.csv", "marks.csv"
	for _, job := range []struct{ program, algorithm, title, file, output, key string }{
		{components, "hybrid", "random edge list", text, labels, "components"},
		{components, "hybrid", "torus edge list", torus, labels, "components"},
		{components, "ghs", "random .mpig", b.cached("random.mpig", "convert", text), labels, "components"},
		{"spanning-forest", "boruvka", "random edge list", text, marks, "forest_edges"},
		{"minimum-spanning-forest", "boruvka", "random edge list", b.random(), marks, "weight"},
		{"cut-edges", "certificate", "random edge list", text, marks, "cut_edges"},
	} {
		native := b.once(b.binary, "run", job.program, job.file, "--json", "--engine", "native")
		output := filepath.Join(b.folder, job.output)
		before := 0
		for _, ranks := range []int{1, 2, 4, 8} {
			s := b.once(binary, "run", job.program, job.file, "--json", "-o", output,
				"--engine", "mpi", "--algorithm", job.algorithm, "--param", fmt.Sprint("ranks=", ranks))
			check(os.Remove(output))
			agree(job.key, s, native)
			var report cluster.Report
			check(json.Unmarshal(s.stdout, &report))
			fullest := 0
			target := ""
			for _, load := range report.Load {
				fullest = max(fullest, load.PeakBytes)
			}
			if ranks > 1 {
				target = verdict("memory falls", fullest < before)
			}
			row(
				job.program+", "+job.algorithm+", "+job.title,
				strconv.Itoa(ranks),
				megabytes(float64(fullest)),
				seconds(s.Read),
				seconds(s.Compute),
				strconv.Itoa(report.Phases),
				words.Number(report.Messages),
				megabytes(float64(report.Bytes)),
				target,
			)
			before = fullest
		}
	}
}
