package player

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Comparison is a row of the table that sets two runs side by side.
type Comparison struct {
	Name, First, Second string
	Ratio               string // the second over the first, where that means something
}

const absent = "–"

// Empty reports whether neither run has the figure.
func (c Comparison) Empty() bool { return c.First == absent && c.Second == absent }

// Compare sets the costs of two runs side by side. A run that was not on the simulator has none.
func Compare(first, second *netpadfmt.Report) (rows []Comparison) {
	text := func(name string, of func(*netpadfmt.Report) string) {
		row := Comparison{Name: name, First: cmp.Or(of(first), absent), Second: cmp.Or(of(second), absent)}
		rows = append(rows, row)
	}
	figure := func(name string, write func(float64) string, of func(*netpadfmt.Cost) float64) {
		text(name, func(r *netpadfmt.Report) string {
			if r.Cost == nil {
				return ""
			}
			return write(of(r.Cost))
		})
		if first.Cost != nil && second.Cost != nil && of(first.Cost) > 0 {
			rows[len(rows)-1].Ratio = fmt.Sprintf("%.2f×", of(second.Cost)/of(first.Cost))
		}
	}
	whole := func(x float64) string { return words.Number(int64(x)) }

	text("Program", func(r *netpadfmt.Report) string { return cmp.Or(r.Title, r.Program) })
	text("Algorithm", func(r *netpadfmt.Report) string { return r.Algorithm })
	text("PRAM needed", func(r *netpadfmt.Report) string { return cmp.Or(r.Cost, &netpadfmt.Cost{}).PRAM })
	figure("Processors", whole, func(c *netpadfmt.Cost) float64 { return float64(c.PEs) })
	figure("MP-1 time", words.Seconds, func(c *netpadfmt.Cost) float64 { return c.ModelSeconds })
	figure("Iterations", whole, func(c *netpadfmt.Cost) float64 { return float64(c.Iterations) })
	if !predatesWork(first.Cost) && !predatesWork(second.Cost) {
		figure("Work", whole, func(c *netpadfmt.Cost) float64 { return float64(c.Work) })
		figure("Depth", whole, func(c *netpadfmt.Cost) float64 { return float64(c.Depth) })
	}
	figure("Bytes per PE", whole, func(c *netpadfmt.Cost) float64 { return float64(c.BytesPerPE) })
	figure("Operations", whole, func(c *netpadfmt.Cost) (total float64) {
		for _, n := range c.Operations {
			total += float64(n)
		}
		return total
	})
	kinds := map[string]int64{}
	for _, r := range []*netpadfmt.Report{first, second} {
		maps.Copy(kinds, cmp.Or(r.Cost, &netpadfmt.Cost{}).Operations)
	}
	for _, kind := range slices.Sorted(maps.Keys(kinds)) {
		figure("  "+kind, whole, func(c *netpadfmt.Cost) float64 { return float64(c.Operations[kind]) })
	}
	return rows
}

// predatesWork reports whether a cost was saved before work and depth were counted.
func predatesWork(c *netpadfmt.Cost) bool { return c != nil && c.Depth == 0 }
