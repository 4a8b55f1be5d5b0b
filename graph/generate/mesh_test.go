package generate

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestMeshEdgesAreIndependent(t *testing.T) {
	for line, possible := range map[string]float64{"mesh rows=5 columns=8": 67, "mesh rows=4 layers=3 wrap=true": 144} {
		var counts []float64
		for seed := range uint64(1000) {
			g, err := from(line+" probability=0.4", seed)
			if err != nil {
				t.Fatal(err)
			}
			counts = append(counts, float64(g.NumEdges()))
		}
		mean, variance := stat.MeanVariance(counts, nil)
		if math.Abs(mean/(0.4*possible)-1) > 0.015 || math.Abs(variance/(0.4*0.6*possible)-1) > 0.15 {
			t.Errorf("%s: the edges have a mean of %.2f and a variance of %.2f, which are not binomial",
				line, mean, variance)
		}
	}
}
