// Fit finds the cost model's constants from the published timings, cross-validates them, and prints
// the tables of docs/cost-model.md.
//
//	go run ./apps/internal/fit [-counts FILE]
//
// A run's time is linear in the constants, so each is simulated once and the fit works on its counts.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"math"
	"os"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/maspar"
)

const seed = 1

func main() {
	log.SetFlags(0)
	path := flag.String("counts", "",
		"keep the counts in this `file`; if it exists they are used, whatever -graphs says")
	graphs := flag.Int("graphs", 4, "the graphs for each cell; the paper has 4")
	flag.Parse()
	if *graphs < 1 {
		log.Fatal("fit: -graphs must be at least 1")
	}
	e := evidence{cells: mp1.Cells()}
	var err error
	e.runs, err = counts(e.cells, *graphs, *path)
	if err != nil {
		log.Fatal("fit: ", err)
	}
	e.ratios, err = statedRatios()
	if err != nil {
		log.Fatal("fit: ", err)
	}
	if err := report(os.Stdout, e); err != nil {
		log.Fatal("fit: ", err)
	}
	if err := printOtherClasses(os.Stdout, *graphs); err != nil {
		log.Fatal("fit: ", err)
	}
}

func counts(cells []mp1.Cell, graphs int, path string) (runs []mp1.Run, err error) {
	if saved, err := os.ReadFile(path); err == nil {
		err := json.Unmarshal(saved, &runs)
		if err != nil || len(runs) != len(cells) {
			const remedy = "delete it, or name another file"
			return nil, fmt.Errorf("%s does not hold the counts of %d cells; %s", path, len(cells), remedy)
		}
		return runs, nil
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	runs, err = mp1.Rerun(cells, graphs, seed, func(c mp1.Cell) error {
		log.Printf("%s: %s, %d edges", c.Code.Name, c.Class.Name, c.Edges)
		return nil
	})
	if err != nil || path == "" {
		return runs, err
	}
	return runs, atomicfile.Write(path, func(w io.Writer) error { return json.NewEncoder(w).Encode(runs) })
}

// statedRatios reruns the comparisons of the 1994 paper.
func statedRatios() (ratios []ratio, err error) {
	run := func(method mp1.ListMethod) mp1.Run {
		r, failure := method.Run(maspar.DefaultPEs, seed)
		err = errors.Join(err, failure)
		return r
	}
	acu := run(mp1.ListMethods[0])
	for _, method := range mp1.ListMethods[1:] {
		if !math.IsNaN(method.Speedup) {
			name := method.Name + ", speed-up over the ACU"
			ratios = append(ratios, ratio{name, acu, run(method), method.Speedup / mp1.ACUInPEs})
		}
	}
	router, xnet := run(mp1.ByRouter), run(mp1.ByXNet)
	ratios = append(ratios, ratio{"XNET, speed-up over the router", router, xnet, mp1.RouterInXNetMoves})
	return ratios, err
}
