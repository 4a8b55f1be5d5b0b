package kernel_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// Package apps tests the routines on trees and lists against their checkers.

func TestMain(m *testing.M) { testkit.Main(m) }

func run(t rapid.TB, config maspar.Config, program func(*maspar.Machine)) maspar.Report {
	t.Helper()
	report, err := maspar.Run(config, program)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func drawValues(t *rapid.T, least int) []int32 {
	n := rapid.IntRange(least, 200).Draw(t, "n")
	return rapid.SliceOfN(rapid.Int32Range(-50, 50), n, n).Draw(t, "values")
}

func rotated(values []int32, d int) []int32 {
	n, out := len(values), slices.Clone(values)
	for i, x := range values {
		out[((i+d)%n+n)%n] = x
	}
	return out
}

func TestRotations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values, d := drawValues(t, 0), rapid.IntRange(-250, 250).Draw(t, "d")
		var want []int32
		for first, i := 0, 1; i <= len(values); i++ {
			if i == len(values) || values[i] < -1 {
				want, first = append(want, rotated(values[first:i], d)...), i
			}
		}
		for _, pes := range []int{testgraph.PEs(t), max(1, len(values))} {
			run(t, maspar.Config{PEs: pes, PRAM: maspar.EREW}, func(m *maspar.Machine) {
				a := m.Shape("cells", len(values)).BlockIn(values)
				if got := kernel.Rotate(a, d).BlockOut(); !slices.Equal(got, rotated(values, d)) {
					t.Fatalf("Rotate gives %v", got)
				}
				if got := kernel.SegmentedRotate(a, a.Below(-1), d).BlockOut(); !slices.Equal(got, want) {
					t.Fatalf("SegmentedRotate gives %v, want %v", got, want)
				}
			})
		}
	})
}

func TestRotateAvoidsTheRouter(t *testing.T) {
	report := run(t, maspar.Config{}, func(m *maspar.Machine) { kernel.Rotate(m.Shape("cells", 5000).IProc(), 777) })
	for _, cost := range report.Costs() {
		if cost.Kind != maspar.Local && cost.Kind != maspar.XNet {
			t.Errorf("Rotate uses %v", cost.Kind)
		}
	}
}

func TestRanges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := drawValues(t, 1)
		var first, last []int32
		for i := range values {
			for j := i; j < len(values); j++ {
				first, last = append(first, int32(i)), append(last, int32(j))
			}
		}
		run(t, maspar.Config{PEs: testgraph.PEs(t), PRAM: maspar.CREW}, func(m *maspar.Machine) {
			a, queries := m.Shape("cells", len(values)).BlockIn(values), m.Shape("queries", len(first))
			from, to := queries.BlockIn(first), queries.BlockIn(last)
			least := kernel.RangeMin(a).Query(from, to).BlockOut()
			greatest := kernel.RangeMax(a).Query(from, to).BlockOut()
			for q := range first {
				if run := values[first[q] : last[q]+1]; least[q] != slices.Min(run) || greatest[q] != slices.Max(run) {
					t.Fatalf("%d to %d gives %d and %d", first[q], last[q], least[q], greatest[q])
				}
			}
		})
	})
}

// scatteredList returns the successors of one list of n whose elements lie in random PEs.
func scatteredList(n int) []int32 {
	order, succ := rand.New(rand.NewPCG(1, 2)).Perm(n), make([]int32, n)
	for i, pe := range order {
		succ[pe] = int32(order[min(i+1, n-1)])
	}
	return succ
}

func TestRoundsGrowAsLogN(t *testing.T) {
	for name, c := range map[string]struct {
		model   maspar.PRAM
		extra   int // rounds beyond log₂ n
		routine func(succ maspar.Int)
	}{
		"ListRank":     {maspar.EREW, 0, func(succ maspar.Int) { kernel.ListRank(succ) }},
		"ListRankCREW": {maspar.CREW, 0, func(succ maspar.Int) { kernel.ListRankCREW(succ) }},
		"RangeMin":     {maspar.EREW, 0, func(succ maspar.Int) { kernel.RangeMin(succ) }},
		"Preorder": {maspar.EREW, 1, func(succ maspar.Int) {
			self := succ.Shape().IProc()
			kernel.Preorder(kernel.EulerTour(self, succ, succ.Ne(self), succ.Eq(self)))
		}},
	} {
		var steps []int64
		for _, log := range []int{4, 8, 12} {
			report := run(t, maspar.Config{}, func(m *maspar.Machine) {
				c.routine(m.Shape("list", 1<<log).BlockIn(scatteredList(1 << log)))
			})
			if report.Iterations != log+c.extra || report.PRAM != c.model {
				t.Errorf("%s takes %d rounds of a %v PRAM on 2^%d elements", name, report.Iterations, report.PRAM, log)
			}
			steps = append(steps, report.Steps)
		}
		if steps[2] > 3*steps[0] {
			t.Errorf("%s takes %v instructions, more than in proportion to log n", name, steps)
		}
	}
}

func TestListRankingRefusesCycles(t *testing.T) {
	for i, rank := range []func(maspar.Int) maspar.Int{kernel.ListRank, kernel.ListRankCREW, kernel.ListRankACU} {
		_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			rank(m.Shape("list", 4).BlockIn([]int32{1, 0, 3, 3}))
		})
		if !errors.Is(err, kernel.ErrCycle) {
			t.Errorf("method %d gives %v", i, err)
		}
	}
}

func TestTotalsRefuseWhatCannotBeUndone(t *testing.T) {
	type totaller func(kernel.Forest, maspar.Op, maspar.Int) maspar.Int
	for i, total := range []totaller{kernel.SubtreeTotal[int32], kernel.PathTotal[int32]} {
		_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			parent := m.Shape("vertices", 3).BlockIn([]int32{0, 0, 1})
			self := parent.Shape().IProc()
			total(kernel.Preorder(kernel.EulerTour(self, parent, parent.Ne(self), parent.Eq(self))), maspar.Min, self)
		})
		if err == nil {
			t.Errorf("routine %d accepts Min", i)
		}
	}
}
