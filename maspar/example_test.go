package maspar_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/netpad-go/netpad/maspar"
)

// Pointer jumping: each round halves every element's distance from the end of its list.
func Example() {
	report, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		next := m.Shape("elements", 8).BlockIn([]int32{1, 2, 3, 4, 5, 6, 7, 7})
		for range m.Repeat("repeat three times", 3) {
			next.Set(next.At(next))
			fmt.Println(next.BlockOut())
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Iterations, "rounds on a", report.PRAM, "PRAM")
	// Output:
	// [2 3 4 5 6 7 7 7]
	// [4 5 6 7 7 7 7 7]
	// [7 7 7 7 7 7 7 7]
	// 3 rounds on a CREW PRAM
}

func ExampleShape_Where() {
	_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		cells := m.Shape("cells", 5)
		x := cells.BlockIn([]int32{3, -1, 4, -1, -5})
		cells.Where(x.Below(0), func() {
			x.Set(x.Neg())
			fmt.Println("the active PEs hold", x.Reduce(maspar.Sum))
		})
		fmt.Println(x.BlockOut())
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// the active PEs hold 7
	// [3 1 4 1 5]
}

// A histogram: every ballot sends a 1 to its candidate, and the router adds them up.
func ExamplePlural_SendWith() {
	_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		ballots, votes := m.Shape("ballots", 6), m.Shape("candidates", 3).Const(0)
		votes.SendWith(maspar.Sum, ballots.BlockIn([]int32{2, 0, 2, 2, 1, 0}), ballots.Const(1))
		fmt.Println(votes.BlockOut())
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: [2 1 3]
}

func ExampleMachine_Step() {
	show := func(s *maspar.Step) error {
		fmt.Println(s.Line, "|", s.Sentence, "|", s.Watched[0].Cells)
		return nil
	}
	_, err := maspar.Run(maspar.Config{Observe: show}, func(m *maspar.Machine) {
		parent := m.Shape("vertices", 4).BlockIn([]int32{0, 0, 1, 2})
		m.Watch("parent", parent, maspar.Pointer)
		for range m.Repeat("repeat twice", 2) {
			parent.Set(parent.At(parent))
			m.Step("parent ← parent[parent]", "{vertex moves|vertices move} up.", maspar.Changed(parent))
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// parent ← parent[parent] | 2 vertices move up. | [0 0 0 1]
	// parent ← parent[parent] | 1 vertex moves up. | [0 0 0 0]
}

// The distance is shown in this step alone.
func ExampleMachine_Mark() {
	show := func(s *maspar.Step) error {
		fmt.Println(s.Line, "|", s.Sentence, "|", s.Watched[0].Cells)
		return nil
	}
	_, err := maspar.Run(maspar.Config{Observe: show}, func(m *maspar.Machine) {
		x := m.Shape("cells", 3).BlockIn([]int32{3, -1, -4})
		negative := x.Below(0)
		distance := maspar.Select(negative, x.Neg(), x)
		caption := maspar.Say("{sign changes|signs change}.", negative).Show("distance", distance, maspar.Label)
		m.Mark("distance ← abs(x)", caption)
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: distance ← abs(x) | 2 signs change. | [3 1 4]
}

// Sort by month, and within a month by day.
func ExamplePair() {
	_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		dates := m.Shape("dates", 3)
		month, day := dates.BlockIn([]int32{5, 2, 5}), dates.BlockIn([]int32{9, 28, 1})
		fmt.Println(maspar.Major(month).Minor(day.Long()).Rank().BlockOut())
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: [2 0 1]
}

// Limiting a run to one model finds the first access that needs a stronger one.
func ExamplePRAM() {
	_, err := maspar.Run(maspar.Config{PRAM: maspar.EREW}, func(m *maspar.Machine) {
		next := m.Shape("elements", 3).BlockIn([]int32{1, 2, 2})
		m.Watch("next", next, maspar.Pointer)
		next.Set(next.At(next))
		m.Step("jump", "The arrows double.")
	})
	fmt.Println(strings.ReplaceAll(err.Error(), "; ", ";\n"))
	// Output:
	// step “jump”: PEs 1 and 2 of the elements both read next at PE 2 of the elements;
	// that needs a CREW PRAM, and the run is limited to EREW
}
