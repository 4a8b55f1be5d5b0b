// Bench measures netpad beside its peers, in one run, and prints the ratios as Markdown tables.
//
//	make bench               every suite
//	make bench ONLY=native   the suites whose names match
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
)

// suite is one table of measurements.
type suite struct {
	name string
	run  func(*bench)
}

var suites = []suite{
	{"simulator", simulatorSuite},
	{"components", componentsSuite},
	{"scripts", scriptsSuite},
	{"traces", tracesSuite},
	{"formats", formatsSuite},
	{"formats-growth", formatsGrowthSuite},
	{"native-random", nativeRandomSuite},
	{"native-torus", nativeTorusSuite},
	{"native-scale-free", nativeScaleFreeSuite},
	{"native-road", nativeRoadSuite},
	{"native-small", nativeSmallSuite},
	{"native-size", nativeSizeSuite},
	{"classic", classicSuite},
	{"gonum", gonumSuite},
	{"mpi", mpiSuite},
	{"connectivity-simulator", connectivitySimulatorSuite},
	{"connectivity-serial", connectivitySerialSuite},
	{"network", networkSuite},
	{"layout", layoutSuite},
	{"layered", layeredSuite},
	{"window", windowSuite},
	{"response", responseSuite},
	{"million", millionSuite},
}

func main() {
	log.SetFlags(0)
	defer exitOnFault()
	b := &bench{}
	only := flag.String("only", "", "run the suites whose names match this `pattern`")
	flag.StringVar(&b.binary, "netpad", "bin/netpad", "the `program` to measure")
	flag.StringVar(&b.folder, "inputs", "bin/bench-inputs", "the `folder` in which generated inputs are kept")
	flag.IntVar(&b.runs, "runs", 3, "how often to repeat each measurement; the median counts")
	flag.Parse()
	b.runs = max(b.runs, 1)
	pattern, err := regexp.Compile(*only)
	check(err)
	check(os.MkdirAll(b.folder, 0o777))
	for _, s := range suites {
		if pattern.MatchString(s.name) {
			fmt.Printf("\n## %s\n\n", s.name)
			s.run(b)
		}
	}
}

// fault ends the run by a panic, so that the suites' deferred calls end their processes and remove their files.
type fault struct{ error }

func check(err error) {
	if err != nil {
		panic(fault{err})
	}
}

func exitOnFault() {
	switch cause := recover().(type) {
	case nil:
	case fault:
		log.Fatal("bench: ", cause)
	default:
		panic(cause)
	}
}
