package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// report prints Markdown tables. All but the first are for the built-in constants, or for fits to part of the cells.
func report(w io.Writer, e evidence) error {
	fitted, err := e.fit()
	if err != nil {
		return err
	}
	current := builtIn()
	header(w, "Constant", "Fitted, µs", "Built in, µs")
	for i, t := range (maspar.Report{}).Terms() {
		fmt.Fprintf(w, "| `%s` | %.3g | %.3g |\n", t.Name, 1e6*fitted[i], 1e6*current[i])
	}
	header(w, "At 16,384 elements", "Modelled", "Published")
	for _, r := range e.ratios {
		fmt.Fprintf(w, "| %s | %.0f | %.0f |\n", r.name, current.modelled(r), r.stated)
	}

	runs := current.priceAll(e.runs)
	header(w, "Each cell is priced by", "Median factor", "Worst factor", "Winners that win")
	upsets := printAgreement(w, "The built-in constants", e.cells, runs)
	for _, fold := range []struct {
		name string
		key  func(mp1.Cell) string
	}{
		{"class of graph", func(c mp1.Cell) string { return c.Class.Name }},
		{"algorithm", func(c mp1.Cell) string { return fmt.Sprint(c.Code.Algorithm) }},
		{"size", func(c mp1.Cell) string { return strconv.Itoa(c.Edges) }},
		{"table", func(c mp1.Cell) string { return strconv.Itoa(c.Table) }},
	} {
		predicted, err := e.crossValidate(fold.key)
		if err != nil {
			return err
		}
		printAgreement(w, "A fit without its "+fold.name, e.cells, predicted)
	}
	for _, upset := range upsets {
		fmt.Fprintf(w, "\nUpset: %s.\n", upset)
	}
	printCells(w, e.cells, runs)
	return nil
}

func header(w io.Writer, cells ...string) {
	fmt.Fprintf(w, "\n| %s |\n%s|\n", strings.Join(cells, " | "), strings.Repeat("|---", len(cells)))
}

func printAgreement(w io.Writer, name string, cells []mp1.Cell, runs []mp1.Run) (upsets []string) {
	a := mp1.Compare(cells, runs)
	agreed := a.Contests - len(a.Upsets)
	fmt.Fprintf(w, "| %s | %.2f | %.2f | %d of %d |\n", name, a.MedianFactor, a.WorstFactor, agreed, a.Contests)
	return a.Upsets
}

// printCells lays the cells out as the paper does: Table 1 by class, and the others by size.
func printCells(w io.Writer, cells []mp1.Cell, runs []mp1.Run) {
	for table := 1; table <= 3; table++ {
		columns, rows, texts := []string{fmt.Sprint("Table ", table)}, []string(nil), map[[2]string]string{}
		for i, c := range cells {
			if c.Table != table {
				continue
			}
			row, column := c.Code.Name, c.Class.Name
			if table > 1 {
				row, column = c.Code.Name+": "+c.Class.Name, words.Count(c.Edges, "edge")
			}
			if !slices.Contains(rows, row) {
				rows = append(rows, row)
			}
			if !slices.Contains(columns, column) {
				columns = append(columns, column)
			}
			texts[[2]string{row, column}] = cellText(c, runs[i])
		}
		header(w, columns...)
		for _, row := range rows {
			fmt.Fprint(w, "| ", row)
			for _, column := range columns[1:] {
				fmt.Fprint(w, " | ", texts[[2]string{row, column}])
			}
			fmt.Fprintln(w, " |")
		}
	}
}

// cellText is ours/theirs in seconds, then in iterations. A miss is bold.
func cellText(c mp1.Cell, r mp1.Run) string {
	pair := func(ours, theirs float64, missed bool) string {
		if missed {
			return fmt.Sprintf("**%.1f/%.1f**", ours, theirs)
		}
		return fmt.Sprintf("%.1f/%.1f", ours, theirs)
	}
	text := pair(r.Seconds(), c.Seconds, mp1.Factor(r.Seconds(), c.Seconds) > 2)
	if !math.IsNaN(c.Iterations) {
		text += " (" + pair(r.Iterations, c.Iterations, !c.CloseTo(r)) + ")"
	}
	return text
}

// printOtherClasses simulates the two codes that the paper ran on its other classes, on that many graphs of each.
func printOtherClasses(w io.Writer, count int) error {
	header(w, "Class", "Vertices", "Edges", "`code-e-revised`: seconds (iterations, ours/theirs)", "`random-mate`")
	for _, class := range mp1.OtherClasses {
		graphs, err := mp1.Graphs(class.Family, class.Values, count, seed)
		if err != nil {
			return err
		}
		best, err := mp1.Best.Run(graphs, seed)
		if err != nil {
			return err
		}
		randomised, err := mp1.Randomised.Run(graphs, seed)
		if err != nil {
			return err
		}
		fmt.Fprintf(w, "| %s | %s | %s | %.1f (%.1f/%.1f) | %.1f (%.1f) |\n",
			class.Name, words.Number(graphs[0].NumVertices()), words.Number(graphs[0].NumEdges()),
			best.Seconds(), best.Iterations, class.Iterations, randomised.Seconds(), randomised.Iterations)
	}
	return nil
}
