package simulate

import (
	"flag"
	"fmt"
	"os"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Main is the whole of an external program's main function. It reads the command line
//
//	[-trace FILE] [-pram MODEL] [-pes N] INPUT OUTPUT
//
// with any flags that the program has declared, and runs program on the input. program writes its answer
// into f's graph and describes it in f.Run. Main then saves f, or says what went wrong and exits with 1,
// or with 2 for a wrong command line.
func Main(title string, program func(g apps.Graph, f *netpadfmt.File)) {
	progress := func(fraction float64, text string) { external.WriteProgress(os.Stderr, fraction, text) }
	options := Options{Progress: progress}
	flag.StringVar(&options.Trace, "trace", "", "record the steps in this `file`")
	flag.StringVar(&options.PRAM, "pram", "crcw",
		"stop at the first access that this `model` forbids: erew, crew or crcw")
	flag.IntVar(&options.PEs, "pes", maspar.DefaultPEs, "the number of processors")
	flag.Parse()
	if flag.NArg() != 2 {
		fmt.Fprintln(os.Stderr, "give the input and output files, after any of these flags:")
		flag.PrintDefaults()
		os.Exit(2)
	}
	f, details, err := netpadfmt.ReadFile(flag.Arg(0), netpadfmt.ReadOptions{})
	warn(details.Warnings)
	if err == nil {
		f.Run = &netpadfmt.Report{Title: title, Result: netpadfmt.Figures{}}
		err = Run(f, f.Run, options, func(g apps.Graph) { program(g, f) })
	}
	if err == nil {
		var lost []string
		lost, err = netpadfmt.WriteFile(flag.Arg(1), f, "")
		warn(lost)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func warn(warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(os.Stderr, "warning:", warning)
	}
}
