package experiment

import (
	"math"

	"github.com/netpad-go/netpad/apps/internal/mp1"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

var listRanking = Experiment{
	Name:  "list-ranking",
	Title: "List ranking",
	Help:  "Three ways to rank a list, against a scan: Figure 5 of Hsu, Ramachandran and Dean (1994).",
	run:   runListRanking,
}

func runListRanking(l *lab) error {
	results := l.table("", "method", "elements", "model_seconds", "speedup", "published_speedup")
	elements := axis{label: "Elements", base: 2}
	times := &panel{title: "Time", x: elements, y: axis{label: "Seconds on an MP-1", base: 10}}
	speedups := &panel{title: "Speed-up", x: elements, y: axis{label: "Speed-up over one PE", base: 10}}
	l.chart("", "List ranking and prefix sums (Figure 5, 1994)", times, speedups)

	allSizes := []int{64, 128, 256, 512, 1024, 2048, 4096, 8192, maspar.DefaultPEs}
	sizes := quickOr(l, []int{256, 2048, maspar.DefaultPEs}, allSizes)
	l.plan(len(mp1.ListMethods))
	onOnePE := map[int]float64{}
	for i, method := range mp1.ListMethods {
		if err := l.begin(1, method.Name); err != nil {
			return err
		}
		timeCurve := times.newSeries(method.Name, measured, i)
		speedupCurve := speedups.newSeries(method.Name, measured, i)
		for _, n := range sizes {
			run, err := method.Run(n, l.Seed)
			if err != nil {
				return err
			}
			if i == 0 {
				onOnePE[n] = mp1.ACUInPEs * run.Seconds()
			}
			speedup := onOnePE[n] / run.Seconds()
			stated := math.NaN()
			if n == maspar.DefaultPEs && i > 0 && !math.IsNaN(method.Speedup) {
				stated = method.Speedup
				l.found("%s of %s elements has a speed-up of %s; the paper gives about %s.",
					method.Name, words.Number(n), words.Number(int(math.Round(speedup))), words.Number(int(stated)))
			}
			results.add(method.Name, cell(n), cell(run.Seconds()), cell(speedup), cell(stated))
			timeCurve.add(float64(n), run.Seconds())
			speedupCurve.add(float64(n), speedup)
		}
	}
	stated := speedups.newSeries("Published", published, grey)
	for _, method := range mp1.ListMethods[1:] {
		stated.add(maspar.DefaultPEs, method.Speedup)
	}
	return nil
}
