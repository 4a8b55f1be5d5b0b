// Hooking is components.pram written in Go on package maspar, as the peer by which the evaluator's speed is judged.
// It takes a graph's file, and prints the keys of `netpad run --json` that the benchmark reads.
package main

import (
	"fmt"
	"log"
	"os"
	"runtime"
	"time"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

func components(g apps.Graph) (parent maspar.Int) {
	m := g.Vertices.Machine()
	parent = g.Vertices.IProc()
	someEdgeJoins := func() bool { return parent.At(g.U).Ne(parent.At(g.V)).Any() }
	someTreeIsTall := func() bool { return parent.Ne(parent.At(parent)).Any() }
	for range m.While("while some edge joins two trees", someEdgeJoins) {
		a, b := parent.At(g.U), parent.At(g.V)
		g.Edges.Where(a.Ne(b), func() { parent.SendWith(maspar.Min, a.Max(b), a.Min(b)) })
		for range m.While("while some tree is no star", someTreeIsTall) {
			parent.Set(parent.At(parent))
		}
	}
	return parent
}

func main() {
	f, _, err := netpadfmt.ReadFile(os.Args[len(os.Args)-1], netpadfmt.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	runtime.GC() // as netpad run does
	start, count := time.Now(), 0
	_, err = maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		g := apps.Load(m, f.Graph)
		parent := components(g)
		parent.BlockOut()
		count = parent.Eq(g.Vertices.IProc()).Count()
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf(`{"compute_seconds": %g, "result": {"components": %d}}`+"\n", time.Since(start).Seconds(), count)
}
