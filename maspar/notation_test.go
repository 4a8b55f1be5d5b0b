package maspar_test

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/maspar"
)

func TestSelectAndNegation(t *testing.T) {
	forAll(t, func(c trial) {
		each(c, "Select", maspar.Select(c.b.Lt(c.a), c.a, c.b).BlockOut(), func(i int) int32 {
			return max(c.x[i], c.y[i])
		})
		each(c, "Neg", c.b.Neg().BlockOut(), func(i int) int32 { return -c.y[i] })
		each(c, "IsNot", c.a.IsNot(2).BlockOut(), func(i int) bool { return c.x[i] != 2 })
	})
}

func TestPairOrdersByMajorThenMinor(t *testing.T) {
	majors := []int32{1, -1, 0, 0, -1, 1<<31 - 1, -1 << 31, 0}
	minors := []int64{0, maspar.MaxMinor, maspar.MaxMinor, 0, 0, maspar.MaxMinor, 0, 1 << 31}
	run(t, maspar.Config{}, func(m *maspar.Machine) {
		s := m.Shape("cells", len(majors))
		keys := maspar.Major(s.BlockIn(majors)).Minor(maspar.BlockIn(s, minors)).BlockOut()
		for i := range keys {
			for j := range keys {
				want := cmp.Or(cmp.Compare(majors[i], majors[j]), cmp.Compare(minors[i], minors[j]))
				if got := cmp.Compare(keys[i], keys[j]); got != want {
					t.Errorf("keys %d and %d compare as %d, want %d", i, j, got, want)
				}
			}
		}
	})
}

func TestMarkShowsForOneStep(t *testing.T) {
	var seen []string
	observe := func(s *maspar.Step) error {
		text := s.Line + ": " + s.Sentence
		for _, w := range s.Watched {
			text += fmt.Sprintf(" %d %s %s %v", w.ID, w.Name, w.View, w.Cells)
		}
		seen = append(seen, text)
		return nil
	}
	run(t, maspar.Config{Observe: observe}, func(m *maspar.Machine) {
		x := m.Shape("cells", 2).IProc()
		m.Watch("x", x, maspar.Plain)
		zero := x.Is(0)
		caption := maspar.Say("{cell is|cells are} zero.", zero).Show("zero", zero, maspar.Highlight)
		m.Mark("first", caption.Show("next", x.Plus(1), maspar.Label))
		m.Mark("second", caption)
		m.Step("third", "Done.")
	})
	want := []string{
		"first: 1 cell is zero. 1 x plain [0 1] 2 zero highlight [1 0] 3 next label [1 2]",
		"second: 1 cell is zero. 1 x plain [0 1] 4 zero highlight [1 0]",
		"third: Done. 1 x plain [0 1]",
	}
	if !slices.Equal(seen, want) {
		t.Errorf("got %q", seen)
	}
}

func TestMarkCostsNeitherTimeNorMemory(t *testing.T) {
	cost := func(marked bool) maspar.Report {
		return run(t, maspar.Config{}, func(m *maspar.Machine) {
			s := m.Shape("cells", 2)
			early := s.IProc()
			s.Const(1).Plus(1)
			if marked {
				m.Mark("show", maspar.Say("").Show("early", early, maspar.Label))
			}
		})
	}
	if with, without := cost(true), cost(false); !reflect.DeepEqual(with, without) {
		t.Errorf("a mark changes the report from %+v to %+v", without, with)
	}
}
