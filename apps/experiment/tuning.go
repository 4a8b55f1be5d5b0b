package experiment

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/hooking"
	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/words"
)

var tuning = Experiment{
	Name:  "tuning",
	Title: "Tuning connected components",
	Help: "The modelled time of each code beside the real MP-1's: " +
		"Tables 1 to 3 of Hsu, Ramachandran and Dean (1996).",
	run: runTuning,
}

const otherEdges = 1 << 18

// graphsPerCell is the paper's number. A quick run needs them too, since one dense graph may take several
// times as long as the next.
const graphsPerCell = 4

func runTuning(l *lab) error {
	// A quick run keeps all of Table 1, which has just one size.
	skipped := func(c mp1.Cell) bool { return l.Quick && c.Table != 1 && c.Edges > 1<<16 }
	cells := slices.DeleteFunc(mp1.Cells(), skipped)
	work := quickOr(l, 0, 2*len(mp1.OtherClasses)*otherEdges)
	for _, c := range cells {
		work += c.Edges
	}
	l.plan(work)
	runs, err := mp1.Rerun(cells, graphsPerCell, l.Seed, func(c mp1.Cell) error {
		text := fmt.Sprintf("%s: %s graphs of %s", c.Code.Name, c.Class.Name, words.Count(c.Edges, "edge"))
		return l.begin(c.Edges, text)
	})
	if err != nil {
		return err
	}
	results := l.table("", "table", "code", "density", "edges",
		"model_seconds", "published_seconds", "ratio", "iterations", "published_iterations")
	for i, c := range cells {
		seconds := runs[i].Seconds()
		results.add(cell(c.Table), c.Code.Name, c.Class.Name, cell(c.Edges),
			cell(seconds), cell(c.Seconds), cell(seconds/c.Seconds), cell(runs[i].Iterations), cell(c.Iterations))
	}
	chartAgreement(l, cells, runs)
	chartByCode(l, cells, runs)
	chartBySize(l, 2, "The best codes, with and without the last tunings (Table 2, 1996)", cells, runs)
	chartBySize(l, 3, "Random mate (Table 3, 1996)", cells, runs)

	a := mp1.Compare(cells, runs)
	l.found("Over %s, the modelled seconds are off by %.2f times at the median and %.2f at worst.",
		words.Count(len(cells), "timing"), a.MedianFactor, a.WorstFactor)
	l.found("The iterations are within 25%% in %d of %d.", a.Close, a.Counted)
	l.found("The paper's fastest code is the fastest here too in %d of %s.",
		a.Contests-len(a.Upsets), words.Count(a.Contests, "comparison"))
	for _, upset := range a.Upsets {
		l.found("But %s.", upset)
	}
	if l.Quick {
		return nil
	}
	return predictOtherClasses(l)
}

func chartAgreement(l *lab, cells []mp1.Cell, runs []mp1.Run) {
	publishedAxis := axis{label: "Published", base: 10}
	seconds := &panel{title: "Seconds", x: publishedAxis, y: axis{label: "Modelled", base: 10}}
	iterations := &panel{title: "Iterations", x: publishedAxis, y: axis{label: "Simulated", base: 10}}
	l.chart("", "The simulator against the real MP-1 (Tables 1 to 3, 1996)", seconds, iterations)
	const targets = "The targets: a factor of 2, and 25%"
	band := func(p *panel, least, most float64, factors ...float64) {
		for _, factor := range factors {
			line := p.newSeries(targets, curve, grey)
			line.add(least, factor*least)
			line.add(most, factor*most)
		}
	}
	for c, class := range mp1.Classes {
		s := seconds.newSeries(classTitle(class), scattered, c)
		it := iterations.newSeries(classTitle(class), scattered, c)
		for i, cell := range cells {
			if cell.Class == class {
				s.add(cell.Seconds, runs[i].Seconds())
				it.add(cell.Iterations, runs[i].Iterations)
			}
		}
	}
	band(seconds, 0.2, 110, 0.5, 2)
	band(iterations, 2.5, 22, 0.75, 1.25)
}

var mp1Seconds = axis{label: "Seconds on an MP-1", base: 10}

func chartByCode(l *lab, cells []mp1.Cell, runs []mp1.Run) {
	codes := axis{label: "Code", names: []string{"A", "B", "C", "D", "E"}}
	var panels []*panel
	for _, class := range mp1.Classes {
		p := &panel{title: classTitle(class), x: codes, y: mp1Seconds}
		panels = append(panels, p)
		for w, writes := range []hooking.Writes{hooking.Arbitrary, hooking.Priority} {
			name := []string{"Arbitrary writes", "Priority writes"}[w]
			ours := p.newSeries(name, scattered, w)
			theirs := p.newSeries(name+", published", published, w)
			for i, c := range cells {
				if c.Table == 1 && c.Class == class && c.Code.Writes == writes {
					x := float64(len(ours.points)) + 0.3*float64(w) - 0.15
					ours.add(x, runs[i].Seconds())
					theirs.add(x, c.Seconds)
				}
			}
		}
	}
	l.chart("table-1", "Five deterministic codes on 262,142 edges (Table 1, 1996)", panels...)
}

func chartBySize(l *lab, table int, title string, cells []mp1.Cell, runs []mp1.Run) {
	var panels []*panel
	for _, class := range mp1.Classes {
		p := &panel{title: classTitle(class), x: axis{label: "Edges", base: 2}, y: mp1Seconds}
		panels = append(panels, p)
		var codes []mp1.Code
		for _, c := range cells {
			if c.Table == table && c.Class == class && !slices.Contains(codes, c.Code) {
				codes = append(codes, c.Code)
			}
		}
		for row, code := range codes {
			name := code.Name
			if table == 2 { // each class has its own best codes, in the same roles
				name = []string{"Untuned", "Best of A to D", "Best of A to D, revised", "Best of E", "E, revised"}[row]
			}
			ours := p.newSeries(name, measured, row)
			theirs := p.newSeries("", published, row)
			for i, c := range cells {
				if c.Code == code && c.Class == class && (c.Table == table || !l.Quick) {
					ours.add(float64(c.Edges), runs[i].Seconds())
					theirs.add(float64(c.Edges), c.Seconds)
				}
			}
			ours.sortByX() // Table 1, with the largest size, comes first
		}
		p.newSeries("Published", published, grey)
	}
	l.chart(fmt.Sprint("table-", table), title, panels...)
}

// predictOtherClasses runs the two codes that §5.3 compares on the other classes.
func predictOtherClasses(l *lab) error {
	results := l.table("other-classes", "class", "code", "vertices", "edges", "model_seconds", "iterations")
	p := &panel{y: axis{label: "Seconds on an MP-1"}}
	l.chart("other-classes", "Predictions for the paper's other classes of graph", p)
	codes := []mp1.Code{mp1.Best, mp1.Randomised}
	revised := p.newSeries("Code E, revised", scattered, 0)
	randomMate := p.newSeries(mp1.Randomised.Name, scattered, 1)
	points := []*series{revised, randomMate}
	var randomWins []string
	for x, class := range mp1.OtherClasses {
		p.x.names = append(p.x.names, class.Name)
		graphs, err := mp1.Graphs(class.Family, class.Values, graphsPerCell, l.Seed)
		if err != nil {
			return err
		}
		for c, code := range codes {
			if err := l.begin(otherEdges, code.Name+": "+class.Name); err != nil {
				return err
			}
			run, err := code.Run(graphs, l.Seed)
			if err != nil {
				return err
			}
			results.add(class.Name, code.Name, cell(graphs[0].NumVertices()), cell(graphs[0].NumEdges()),
				cell(run.Seconds()), cell(run.Iterations))
			points[c].add(float64(x)+0.1*float64(c)-0.05, run.Seconds())
		}
		if randomMate.points[x].Y < revised.points[x].Y {
			randomWins = append(randomWins, "“"+class.Name+"”")
		}
	}
	winners := "none"
	if randomWins != nil {
		winners = words.List(randomWins, "and")
	}
	l.found("Of the other classes, random mate beats the revised Code E on %s; "+
		"the paper says that it does on the grids alone.", winners)
	return nil
}
