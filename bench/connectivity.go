package main

import (
	"fmt"
	"math"
	"strconv"
)

var simulatedConnectivity = []string{
	"biconnected-components", "open-ear-decomposition", "st-numbering", "three-edge-connected-components",
}

func connectivitySimulatorSuite(b *bench) { b.connectivityTable("maspar", simulatedConnectivity) }

func connectivitySerialSuite(b *bench) {
	serialOnly := []string{"triconnected-components", "planarity", "augment", "weak-points"}
	b.connectivityTable("serial", append(simulatedConnectivity, serialOnly...))
	if road, found := sharedGraph("dimacs/road-DE.gr"); found {
		s := b.netpad("planarity", road)
		target := verdict("10 s", s.Compute < 10)
		fmt.Printf("\nPlanarity of road-DE.gr, drawing included, takes %s (%s).\n", seconds(s.Compute), target)
	}
}

// connectivityTable times each program on a million edges and on a tenth of that, in three shapes:
// one with no locality, one as deep as can be, and a planar mesh.
func (b *bench) connectivityTable(engine string, programs []string) {
	const small, large, nearLinear = 100_000, 1_000_000, 25
	header("`--engine "+engine+"`", "Random", "Path", "Grid", "Peak memory", "Target")
	for _, program := range programs {
		cells := []string{"`" + program + "`"}
		peak := 0.0
		met := true
		for _, shape := range []string{"random", "path", "grid"} {
			tenth := b.connectivity(program, engine, shape, small)
			whole := b.connectivity(program, engine, shape, large)
			growth := whole.Compute / tenth.Compute
			cells = append(cells, fmt.Sprintf("%s (%.0f×)", seconds(whole.Compute), growth))
			peak = max(peak, whole.peakBytes)
			met = met && whole.Compute < 10 && growth <= nearLinear
		}
		row(append(cells, megabytes(peak), verdict(fmt.Sprintf("10 s and %d×", nearLinear), met))...)
	}
}

// connectivity measures a program on an edge list, which has no positions, so planarity must draw it.
func (b *bench) connectivity(program, engine, shape string, edges int) sample {
	var family []string
	switch side := int(math.Round(math.Sqrt(float64(edges) / 2))); {
	case shape == "path":
		family = []string{"path", "--vertices", strconv.Itoa(edges + 1)}
	case shape == "grid":
		family = []string{"grid", "--param", "rows=" + strconv.Itoa(side)}
	case program == "st-numbering": // which needs a biconnected graph
		shape = "tertiary"
		family = []string{"tertiary", "--vertices", strconv.Itoa(edges / 3), "--param", "weights=false"}
	default: // sparse enough to have many cut edges and separation pairs
		family = unweightedRandom(edges*2/3, edges)
	}
	flags := []string{"--engine", engine}
	if program == "st-numbering" && shape == "path" {
		flags = append(flags, "--param", "s=1", "--param", "t="+strconv.Itoa(edges+1))
	}
	file := b.input(fmt.Sprintf("connectivity-%s-%d.txt", shape, edges), family...)
	return b.netpad(program, file, flags...)
}
