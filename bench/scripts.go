package main

// scriptsSuite times a script against the same algorithm written in Go on the simulator.
func scriptsSuite(b *bench) {
	file := b.random()
	ours := b.netpad("bench/hooking/components.pram", file)
	theirs := b.median("go", "run", "./bench/hooking", file)
	agree("components", ours, theirs)
	ratio := ours.Compute / theirs.Compute
	header("Algorithm, 2^20 vertices and 2^22 edges", "Script", "Go", "Ratio", "Target")
	row("Hooking and jumping", seconds(ours.Compute), seconds(theirs.Compute), times(ratio), verdict("2×", ratio <= 2))
}
