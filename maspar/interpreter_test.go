package maspar_test

import (
	"slices"
	"testing"

	"github.com/netpad-go/netpad/maspar"
)

func TestWorkCountsActivePEsAndDepthCountsInstructions(t *testing.T) {
	for _, pes := range []int{1, 7, 0} {
		report, err := maspar.Run(maspar.Config{PEs: pes}, func(m *maspar.Machine) {
			s := m.Shape("cells", 100)
			pe := s.IProc()
			s.Narrowing(func(narrow func(maspar.Bool)) {
				narrow(pe.Below(10))
				pe.Fill(0)
				m.Aside(func() { pe.At(pe).Sort() })
			})
			pe.Get(0)
			pe.BlockOut()
		})
		if err != nil || report.Work != 3*100+10+1 || report.Depth != 5 || report.PRAM != maspar.EREW {
			t.Errorf("on %d PEs the work is %d and the depth %d, on a %v PRAM (%v)",
				pes, report.Work, report.Depth, report.PRAM, err)
		}
	}
}

func TestAHeldVariableLastsUntilItIsReleased(t *testing.T) {
	var shown []int
	observe := func(s *maspar.Step) error {
		shown = append(shown, len(s.Watched))
		return nil
	}
	var kept []int32
	_, err := maspar.Run(maspar.Config{Observe: observe}, func(m *maspar.Machine) {
		s := m.Shape("cells", 2)
		var a maspar.Int
		var stop func()
		m.Scope(func() {
			a = s.IProc()
			m.Hold(a)
			stop = m.Follow("a", a, maspar.Label)
		})
		s.Const(9)
		m.Step("followed", "")
		stop()
		m.Step("not followed", "")
		kept = a.BlockOut()
		m.Release(a)
		a.Clone()
	})
	if err == nil || !slices.Equal(kept, []int32{0, 1}) || !slices.Equal(shown, []int{1, 0}) {
		t.Errorf("it held %v, the steps showed %v variables, and its use after release gave %v", kept, shown, err)
	}
}
