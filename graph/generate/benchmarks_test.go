package generate

import "testing"

func TestBenchmarkClassesHaveThePapersSizes(t *testing.T) {
	for line, want := range map[string][2]int{
		"random-dense edges=32766":           {362, 32766},
		"random-dense vertices=10":           {10, 25},
		"random-dense edges=0":               {0, 0},
		"random-intermediate edges=32766":    {1024, 32766},
		"random-intermediate vertices=3":     {3, 3},
		"random-sparse edges=32766":          {21844, 32766},
		"random-sparse edges=1":              {2, 1},
		"random-two-percent vertices=101":    {101, 101},
		"sparse-torus vertices=100":          {100, 60},
		"sparse-torus vertices=100 keep=0.6": {100, 120},
		"sparse-torus-3d side=10":            {1000, 600},
	} {
		g, err := from(line, 1)
		if err != nil {
			t.Fatal(err)
		}
		if got := [2]int{g.NumVertices(), g.NumEdges()}; got != want || !simple(g) {
			t.Errorf("%s has %v vertices and edges, want %v", line, got, want)
		}
	}
	for _, line := range []string{"random-dense vertices=4 edges=4", "random-dense vertices=1000000"} {
		if _, err := from(line, 1); err == nil {
			t.Errorf("%s was accepted", line)
		}
	}
}
