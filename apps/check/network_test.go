package check_test

import (
	"slices"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// judge has a checker accept an answer, and refuse each spoilt copy of it.
func judge[A any](t *testing.T, find func() (A, error), checker func(A) error, faults map[string]func(*A)) {
	t.Helper()
	right, err := find()
	if err != nil || checker(right) != nil {
		t.Fatal(err, checker(right))
	}
	for name, spoil := range faults {
		wrong, _ := find()
		spoil(&wrong)
		if checker(wrong) == nil {
			t.Errorf("it accepts %s", name)
		}
	}
}

// dumbbell is two complete graphs on 0 to 3 and 4 to 7, joined by the edges 12 and 13.
func dumbbell() *graph.Graph {
	return graph.New(8,
		[]int32{0, 0, 0, 1, 1, 2, 4, 4, 4, 5, 5, 6, 0, 1},
		[]int32{1, 2, 3, 2, 3, 3, 5, 6, 7, 6, 7, 7, 4, 5})
}

func ringOfSix() *graph.Graph {
	return graph.New(6, []int32{0, 1, 2, 3, 4, 5}, []int32{1, 2, 3, 4, 5, 0})
}

func pathOfFour() *graph.Graph { return graph.New(4, []int32{0, 1, 2}, []int32{1, 2, 3}) }

func TestMinimumCutRefusesWrongAnswers(t *testing.T) {
	g := dumbbell()
	judge(t, func() (serial.Cut, error) { return serial.MinimumCut(t.Context(), g, serial.Options{}) },
		func(c serial.Cut) error { return check.MinimumCut(g, nil, c) },
		map[string]func(*serial.Cut){
			"a wrong value": func(c *serial.Cut) { c.Value = 1 },
			"a lost edge":   func(c *serial.Cut) { c.Edges = c.Edges[:1] },
			"one side":      func(c *serial.Cut) { *c = serial.Cut{Side: make([]bool, 8)} },
			"a dearer cut": func(c *serial.Cut) {
				*c = serial.Cut{Value: 3, Edges: []int32{8, 10, 11}, Side: append(make([]bool, 7), true)}
			},
		})
}

func TestVertexConnectivityRefusesWrongAnswers(t *testing.T) {
	g := dumbbell()
	judge(t, func() (serial.Separator, error) { return serial.VertexConnectivity(t.Context(), g, serial.Options{}) },
		func(s serial.Separator) error { return check.VertexConnectivity(g, s) },
		map[string]func(*serial.Separator){
			"no separator": func(s *serial.Separator) { s.Vertices = []int32{2, 3} },
			"a larger one": func(s *serial.Separator) {
				*s = serial.Separator{Connectivity: 3, Vertices: []int32{4, 5, 6}}
			},
		})
}

func TestDoubleFailuresRefusesWrongAnswers(t *testing.T) {
	g := ringOfSix()
	judge(t, func() (serial.CutPairs, error) { return serial.DoubleFailures(t.Context(), g, 3, serial.Options{}) },
		func(p serial.CutPairs) error { return check.DoubleFailures(g, 3, p) },
		map[string]func(*serial.CutPairs){
			"a wrong count":   func(p *serial.CutPairs) { p.Count-- },
			"a wrong edge":    func(p *serial.CutPairs) { p.ByEdge[2] = 2 },
			"a repeated pair": func(p *serial.CutPairs) { p.Worst[1] = p.Worst[0] },
			"both sides":      func(p *serial.CutPairs) { p.Worst[0].Some = []int32{0, 3} },
			"a milder pair": func(p *serial.CutPairs) {
				p.Worst[2] = serial.CutPair{Edges: [2]int32{0, 1}, CutOff: 1}
			},
		})
}

func TestDisjointPathsRefusesWrongAnswers(t *testing.T) {
	g := dumbbell()
	request := serial.PathRequest{From: 0, To: 1, Paths: 2}
	judge(t, func() ([]serial.Path, error) { return serial.DisjointPaths(t.Context(), g, request, serial.Options{}) },
		func(paths []serial.Path) error { return check.DisjointPaths(g, nil, request, paths) },
		map[string]func(*[]serial.Path){
			"too few":       func(p *[]serial.Path) { *p = (*p)[:1] },
			"a shared edge": func(p *[]serial.Path) { (*p)[1] = (*p)[0] },
			"a dead end":    func(p *[]serial.Path) { (*p)[1] = serial.Path{Edges: []int32{1, 5}, Length: 2} },
			"a detour":      func(p *[]serial.Path) { (*p)[1] = serial.Path{Edges: []int32{12, 6, 13}, Length: 3} },
		})
}

func TestLoadAtRiskRefusesWrongAnswers(t *testing.T) {
	g := ringOfSix()
	supply := serial.Supply{Sources: append(make([]bool, 5), true), Risks: []int32{0, -1, 0, -1, -1, -1}}
	judge(t, func() (serial.Losses, error) { return serial.LoadAtRisk(t.Context(), g, supply, serial.Options{}) },
		func(l serial.Losses) error { return check.LoadAtRisk(g, supply, l) },
		map[string]func(*serial.Losses){
			"a harmless source": func(l *serial.Losses) { l.ByVertex[5] = 0 },
			"a harmless risk":   func(l *serial.Losses) { l.ByEdge[2] = 0 },
			"a false alarm":     func(l *serial.Losses) { l.ByEdge[1] = 1 },
		})
}

func TestReliabilityRefusesWrongAnswers(t *testing.T) {
	g := dumbbell()
	request := serial.ReliabilityRequest{Availability: slices.Repeat([]float64{0.99}, g.NumEdges())}
	judge(t, func() (serial.Survival, error) { return serial.Reliability(t.Context(), g, request, serial.Options{}) },
		func(s serial.Survival) error { return check.Reliability(g, request, s) },
		map[string]func(*serial.Survival){
			"a wrong digit":      func(s *serial.Survival) { s.Unreliability *= 1 + 1e-6 },
			"a wrong importance": func(s *serial.Survival) { s.Importance[3] *= 1.001 },
			"a far estimate": func(s *serial.Survival) {
				s.Samples = 1000
				s.Reliability = 0.99999
				s.Unreliability = 0.00001
				s.Low = 0.999989
				s.High = 0.999991
			},
		})
}

func TestRepairsRefuseWrongAnswers(t *testing.T) {
	g := pathOfFour()
	judge(t, func() (serial.NewEdges, error) { return serial.VertexAugmentation(t.Context(), g, serial.Options{}) },
		func(added serial.NewEdges) error { return check.VertexAugmentation(g, added.Ends) },
		map[string]func(*serial.NewEdges){
			"a point that is left": func(added *serial.NewEdges) { added.Ends[0] = [2]int32{0, 2} },
			"too many":             func(added *serial.NewEdges) { added.Ends = [][2]int32{{0, 2}, {1, 3}} },
		})

	request := serial.RepairRequest{
		Ends:          [][2]int32{{0, 2}, {1, 3}, {2, 3}, {0, 3}},
		Costs:         []float64{2, 3, 1, 9},
		SurviveVertex: true,
	}
	judge(t, func() (serial.Repair, error) { return serial.CheapRepair(t.Context(), g, request, serial.Options{}) },
		func(r serial.Repair) error { return check.CheapRepair(g, request, r) },
		map[string]func(*serial.Repair){
			"a point that is left": func(r *serial.Repair) { *r = serial.Repair{Chosen: []int32{0, 2}, Cost: 3} },
			"a wrong cost":         func(r *serial.Repair) { r.Cost++ },
			"an unproven bound":    func(r *serial.Repair) { r.Needs = nil },
			"a false need": func(r *serial.Repair) {
				r.Needs = []serial.Need{{Candidates: []int32{3}, Price: 9}}
			},
		})
}
