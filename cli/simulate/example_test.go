package simulate_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/cli/simulate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// degrees has each edge send a 1 to both of its ends.
func degrees(g apps.Graph) maspar.Int {
	degree := g.Vertices.Const(0)
	one := g.Edges.Const(1)
	degree.SendWith(maspar.Sum, g.U, one)
	degree.SendWith(maspar.Sum, g.V, one)
	g.Vertices.Machine().Mark("degree ← the edges at the vertex",
		maspar.Say("{vertex is a leaf|vertices are leaves}.", degree.Is(1)).Show("degree", degree, maspar.Label))
	return degree
}

// The graph is a star of three edges. Setting Options.Trace would record the steps too.
func Example() {
	f := &netpadfmt.File{Graph: graph.New(4, []int32{0, 0, 0}, []int32{1, 2, 3})}
	report := &netpadfmt.Report{Title: "Degrees"}
	err := simulate.Run(f, report, simulate.Options{PEs: 16}, func(g apps.Graph) {
		fmt.Println(degrees(g).BlockOut())
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Cost.Operations["sendwith"], "combining sends on a", report.Cost.PRAM, "PRAM")
	// Output:
	// [3 1 1 1]
	// 2 combining sends on a CRCW PRAM
}

// A weaker PRAM model stops the run at the first access that it forbids.
func ExampleRun_pram() {
	f := &netpadfmt.File{Graph: graph.New(4, []int32{0, 0, 0}, []int32{1, 2, 3})}
	err := simulate.Run(f, &netpadfmt.Report{}, simulate.Options{PRAM: "crew"}, func(g apps.Graph) { degrees(g) })
	if clash, ok := errors.AsType[*maspar.Error](err); ok {
		fmt.Println("edges", clash.PEs, "both write at vertex", clash.Cell, "in:", clash.Step)
	}
	// Output: edges [0 1] both write at vertex 0 in: degree ← the edges at the vertex
}

// This is a whole external program, to be run as: degrees [-trace FILE] INPUT OUTPUT.
func ExampleMain() {
	simulate.Main("Degrees", func(g apps.Graph, f *netpadfmt.File) {
		largest := degrees(g).Reduce(maspar.Max)
		f.Run.Summary = fmt.Sprintf("The largest degree is %d.", max(largest, 0))
	})
}
