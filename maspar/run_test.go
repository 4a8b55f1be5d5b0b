package maspar_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/maspar"
)

func TestFaultsAreErrors(t *testing.T) {
	for _, c := range []struct {
		fault   maspar.Fault
		says    string
		program func(s *maspar.Shape)
	}{
		{maspar.WriteConflict, "PEs 0 and 1 of the cells both write a variable at PE 3", func(s *maspar.Shape) {
			s.IProc().Send(s.Const(3), s.IProc())
		}},
		{maspar.WriteConflict, "both write", func(s *maspar.Shape) { s.Flag(true).Send(s.Const(3), s.Flag(true)) }},
		{maspar.BadAddress, "PE 99999 of the cells names PE 100000", func(s *maspar.Shape) {
			s.IProc().At(s.IProc().Plus(1))
		}},
		{maspar.BadAddress, "names PE -1", func(s *maspar.Shape) {
			s.IProc().SendWith(maspar.Sum, s.Const(-1), s.IProc())
		}},
		{maspar.BadAddress, "row 1", func(s *maspar.Shape) {
			maspar.Array[int32]{s.IProc()}.At(s.Const(1), s.IProc())
		}},
		{maspar.BadAddress, "the ACU", func(s *maspar.Shape) { s.IProc().Get(-1) }},
		{maspar.Misuse, "mixes", func(s *maspar.Shape) { s.IProc().Add(s.Machine().Shape("others", 1).IProc()) }},
		{maspar.Misuse, "never given", func(s *maspar.Shape) { maspar.Int{}.Add(s.IProc()) }},
		{maspar.Misuse, "zero", func(s *maspar.Shape) { s.IProc().Div(0) }},
		{maspar.Misuse, "positive", func(s *maspar.Shape) { s.IProc().Mod(s.IProc()) }},
		{maspar.Misuse, "BlockIn has 1", func(s *maspar.Shape) { s.BlockIn([]int32{1}) }},
		{maspar.Misuse, "Keep it", func(s *maspar.Shape) {
			var inner maspar.Int
			s.Where(s.Flag(true), func() { inner = s.IProc() })
			inner.Clone()
		}},
	} {
		_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) { c.program(m.Shape("cells", 100_000)) })
		fault, ok := errors.AsType[*maspar.Error](err)
		if !ok || fault.Fault != c.fault || !strings.Contains(err.Error(), c.says) {
			t.Errorf("got %v, want fault %d saying %q", err, c.fault, c.says)
		}
	}
	if _, err := maspar.Run(maspar.Config{PEs: -1}, nil); err == nil {
		t.Error("a machine of -1 PEs ran")
	}
}

func TestPRAMCheck(t *testing.T) {
	var finished bool
	program := func(m *maspar.Machine) {
		defer m.Phase("Demo").End()
		s := m.Shape("cells", 8)
		x := s.IProc()
		m.Watch("x", x, maspar.Plain)
		x.RSend(s.IProc(), x.At(s.IProc()))
		m.Step("exclusive", "")
		x.At(s.IProc().Min(s.Const(5)))
		m.Step("read", "")
		x.SendWith(maspar.Sum, s.IProc().Div(4), x)
		m.Step("write", "")
		finished = true
	}
	for model, want := range map[maspar.PRAM]string{
		maspar.EREW: "Demo, step “read”: PEs 5 and 6 of the cells both read x at PE 5 of the cells; " +
			"that needs a CREW PRAM, and the run is limited to EREW",
		maspar.CREW: "Demo, step “write”: PEs 0 and 1 of the cells both write x at PE 0 of the cells; " +
			"that needs a CRCW PRAM, and the run is limited to CREW",
	} {
		if _, err := maspar.Run(maspar.Config{PRAM: model}, program); err == nil || err.Error() != want || finished {
			t.Errorf("%v: got %v, want %s", model, err, want)
		}
	}
	if report := run(t, maspar.Config{}, program); report.PRAM != maspar.CRCW {
		t.Errorf("the run needed %v", report.PRAM)
	}
	_, err := maspar.Run(maspar.Config{PRAM: maspar.EREW}, func(m *maspar.Machine) {
		zero := m.Shape("cells", 2).Const(0)
		zero.At(zero)
	})
	if err == nil {
		t.Error("a violation with no step after it went unreported")
	}
}

func TestCostFollowsRatioAndContention(t *testing.T) {
	fetch := func(n int, addr func(*maspar.Shape) maspar.Int) maspar.Report {
		return run(t, maspar.Config{PEs: 64}, func(m *maspar.Machine) {
			a := addr(m.Shape("cells", n))
			a.At(a)
		})
	}
	spread, virtual := fetch(64, (*maspar.Shape).IProc), fetch(640, (*maspar.Shape).IProc)
	crowded := fetch(64, func(s *maspar.Shape) maspar.Int { return s.Const(0) })
	if spread.Contention != 1 || virtual.Contention != 10 || crowded.Contention != 64 {
		t.Errorf("contention is %d, %d and %d", spread.Contention, virtual.Contention, crowded.Contention)
	}
	if virtual.Seconds < 3*spread.Seconds || crowded.Seconds < 2*spread.Seconds || virtual.Steps != 10*spread.Steps {
		t.Errorf("costs are %+v, %+v and %+v", spread, virtual, crowded)
	}
}

func TestPeakMemoryCountsLiveVariables(t *testing.T) {
	report := run(t, maspar.Config{PEs: 10}, func(m *maspar.Machine) {
		s := m.Shape("cells", 95)
		x := s.IProc()
		for range 50 {
			x.Set(x.Plus(1))
		}
	})
	if want := 2 * 4 * 10; report.PeakMemory != want {
		t.Errorf("the peak is %d bytes, want %d", report.PeakMemory, want)
	}
}

func TestObserverSeesSteps(t *testing.T) {
	program := func(m *maspar.Machine) {
		defer m.Phase("Count").End()
		s := m.Shape("cells", 2000)
		x := s.Const(0)
		m.Watch("x", x, maspar.Label)
		for round := range m.Repeat("twice", 2) {
			s.Where(s.IProc().Below(int32(1+1233*round)), func() { x.Set(x.At(x).Plus(1)) })
			m.Step("add", "{cell grows|cells grow} in round {}.", maspar.Changed(x), maspar.N(round))
		}
	}
	var seen []string
	observed := run(t, maspar.Config{PEs: 4, Observe: func(s *maspar.Step) error {
		seen = append(seen, fmt.Sprint(s.Path, s.Sentence, s.Watched[0].Cells[:2], s.Requests, s.Busy[0] > s.Busy[3]))
		return nil
	}}, program)
	want := []string{
		"[{Count 0} {twice 1}]1 cell grows in round 0.[1 0] [1 0 0 0] true",
		"[{Count 0} {twice 2}]1,233 cells grow in round 1.[1 2] [1234 0 0 0] true",
	}
	if !slices.Equal(seen, want) {
		t.Errorf("got %q", seen)
	}
	if plain := run(t, maspar.Config{PEs: 4}, program); fmt.Sprint(plain) != fmt.Sprint(observed) {
		t.Errorf("observing changes the cost: %v, %v", plain, observed)
	}
}
