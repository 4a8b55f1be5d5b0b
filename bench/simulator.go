package main

// simulatorSuite times the simulated programs, cost accounting and all, against igraph's sequential ones.
func simulatorSuite(b *bench) {
	file := b.random()
	header("Program, 2^20 vertices and 2^22 edges", "Simulator", "igraph", "Ratio", "Peak memory", "Target")
	for _, job := range []struct{ program, key string }{
		{"connected-components", "largest"}, {"minimum-spanning-forest", "weight"}, {"cut-edges", "cut_edges"},
	} {
		ours := b.netpad(job.program, file)
		theirs := b.igraph(job.program, file)
		agree(job.key, ours, theirs)
		ratio := ours.Compute / theirs.Compute
		target := verdict("3× and 2 GB", ratio <= 3 && ours.peakBytes <= 2e9)
		row(job.program, seconds(ours.Compute), seconds(theirs.Compute), times(ratio),
			megabytes(ours.peakBytes), target)
	}
}
