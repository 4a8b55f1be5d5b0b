package maspar_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/maspar"
)

func TestSortedAtAndDistinctAreExclusive(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		addresses := rapid.SliceOfN(rapid.Int32Range(0, 9), 0, 200).Draw(t, "addresses")
		report, err := maspar.Run(maspar.Config{PEs: 7}, func(m *maspar.Machine) {
			table := m.Shape("table", 10).IProc().Times(3)
			addr := m.Shape("readers", len(addresses)).BlockIn(addresses)
			addr.Shape().Where(addr.Below(8), func() {
				read, first := table.SortedAt(addr).BlockOut(), addr.Distinct().BlockOut()
				for pe, a := range addresses {
					wantRead, wantFirst := 3*a, slices.Index(addresses, a) == pe
					if a >= 8 {
						wantRead, wantFirst = 0, false
					}
					if read[pe] != wantRead || first[pe] != wantFirst {
						t.Fatalf("PE %d reads %d, and first is %v", pe, read[pe], first[pe])
					}
				}
			})
		})
		if err != nil || report.PRAM != maspar.EREW {
			t.Fatalf("the run needed %v (%v)", report.PRAM, err)
		}
	})
}

func TestEveryReadChecksItsAddresses(t *testing.T) {
	for _, read := range []func(addr maspar.Int){
		func(addr maspar.Int) { addr.At(addr) },
		func(addr maspar.Int) { addr.SortedAt(addr) },
		func(addr maspar.Int) { addr.Is(0).At(addr) },
	} {
		for _, bad := range []int32{-1, 5} {
			_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) { read(m.Shape("cells", 5).Const(bad)) })
			if fault, ok := errors.AsType[*maspar.Error](err); !ok || fault.Fault != maspar.BadAddress {
				t.Errorf("the address %d gives %v", bad, err)
			}
		}
	}
}

func TestRequestsQueueAtTheirCluster(t *testing.T) {
	// On the 8×8 torus, PEs 0 and 27 share a cluster, and PEs 0 and 4 do not.
	for other, want := range map[int32]float64{27: 64, 4: 32} {
		report := run(t, maspar.Config{PEs: 64}, func(m *maspar.Machine) {
			self := m.Shape("cells", 64).IProc()
			self.At(self.Div(32).Times(other))
		})
		seconds := 0.0
		for _, term := range report.Terms() {
			seconds += term.Seconds * term.Count
			if term.Name == "router-queue" && term.Count != want {
				t.Errorf("reading PEs 0 and %d queues %v requests, want %v", other, term.Count, want)
			}
		}
		if math.Abs(seconds/report.Seconds-1) > 1e-9 {
			t.Errorf("the terms add up to %v, not %v", seconds, report.Seconds)
		}
	}
}
