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
	output := filepath.Join(b.folder, "labels.vertices.csv")
	b.once("go", "build", "-tags", "mpi,nogui", "-o", binary, ".")
	defer os.Remove(output)
	text := b.unweighted(b.random())
	header("Algorithm and input", "Ranks", "Fullest rank", "Reading", "Computing",
		"Phases", "Messages", "Sent", "Target")
	for _, job := range []struct{ algorithm, title, file string }{
		{"hybrid", "random edge list", text},
		{"hybrid", "torus edge list", b.unweighted(b.torus(1024))},
		{"ghs", "random .mpig", b.cached("random.mpig", "convert", text)},
	} {
		native := b.netpad("connected-components", job.file, "--engine", "native")
		before := 0
		for _, ranks := range []int{1, 2, 4, 8} {
			s := b.once(binary, "run", "connected-components", job.file, "--json", "-o", output,
				"--engine", "mpi", "--algorithm", job.algorithm, "--param", fmt.Sprint("ranks=", ranks))
			agree("components", s, native)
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
				job.algorithm+", "+job.title,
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
