package experiment

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestPercolationMatchesThePaper(t *testing.T) {
	largest := quickColumn(t, percolation, "largest_share")
	at40 := largest[8]
	at60 := largest[12]
	if at40 > 0.02 || math.Abs(at60-publishedLargest[60]) > 0.01 {
		t.Errorf("the largest component holds %g at 40%% and %g at 60%%", at40, at60)
	}
	l := &lab{Options: Options{Seed: 1, Progress: func(float64, string) {}}, ctx: t.Context()}
	components, _, err := l.sampleMeshes(mesh{256, 256, 1}, 40, 100)
	if deviation := stat.StdDev(components, nil); err != nil || math.Abs(deviation/publishedDeviation-1) > 0.2 {
		t.Errorf("the deviation is %g, with %v", deviation, err)
	}
}

func TestGHSMessagesFollowTheBound(t *testing.T) {
	messages := quickColumn(t, ghsBounds, "messages")
	bound := quickColumn(t, ghsBounds, "m_plus_n_log2_n")
	for i := range messages {
		messages[i] /= bound[i]
	}
	if len(messages) != 3*len(regimes) || slices.Min(messages) < 0.2 || slices.Max(messages) > 4 {
		t.Errorf("the ratios to the bound are %v", messages)
	}
}

func TestScalingModelRecoversKnownCosts(t *testing.T) {
	runs := []phaseCosts{
		{ranks: 1, timed: true, local: 1},
		{ranks: 2, timed: true, local: 1, global: 0.12, reads: 120},
		{ranks: 4, local: math.NaN(), global: math.NaN(), reads: 140},
		{ranks: 8, local: math.NaN(), global: math.NaN(), reads: 180},
	}
	giant := fitScaling(scaledMesh{connected: true}, runs)
	scattered := fitScaling(scaledMesh{}, runs)
	got := giant.speedup(256)
	if want := 256 / (1 + 0.001*(100+10*256)); math.Abs(got-want) > 1e-9 {
		t.Errorf("with a giant component the speed-up is %g, want %g", got, want)
	}
	if gain := scattered.speedup(1024) / scattered.speedup(256); gain < 3.8 || gain > 4 {
		t.Errorf("without one, four times the ranks gain %g times", gain)
	}
}
