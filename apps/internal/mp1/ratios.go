package mp1

import (
	"math"
	"math/rand/v2"

	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// The figures in this file are from Hsu, Ramachandran and Dean, "Implementation of Parallel Graph
// Algorithms on the MasPar", 1994.

// The speeds of other processors, in PEs (§3.1 and §5.3), and the router's time in XNET moves,
// which is “slightly less than 100” (§3.1).
const (
	ACUInPEs, SparcIInPEs, SparcIIInPEs = 10, 114, 200
	RouterInXNetMoves                   = 95
)

// ListMethod is something to do with a list.
type ListMethod struct {
	Name    string
	Speedup float64 // over one PE at 16,384 elements, or NaN if the paper does not state it

	run func(succ maspar.Int) maspar.Int
}

// ListMethods are the curves of Figure 5. The first is the baseline for the speed-ups.
var ListMethods = []ListMethod{
	{"Sequential, on the ACU", ACUInPEs, kernel.ListRankACU},
	{"CREW list ranking", math.NaN(), kernel.ListRankCREW},
	{"EREW list ranking", 380, kernel.ListRank},
	{"Scan", 4000, func(values maspar.Int) maspar.Int { return values.Scan(maspar.Sum) }},
}

// The two ways to move 32 bits to every PE.
var (
	ByRouter = ListMethod{run: func(succ maspar.Int) maspar.Int { return succ.At(succ) }}
	ByXNet   = ListMethod{run: func(succ maspar.Int) maspar.Int { return succ.XNet(maspar.East, 1) }}
)

// Run runs the method on a list of n elements in random order.
func (method ListMethod) Run(n int, seed uint64) (Run, error) {
	order, succ := rand.New(rand.NewPCG(seed, 5)).Perm(n), make([]int32, n)
	for i, element := range order {
		succ[element] = int32(order[min(i+1, n-1)])
	}
	report, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		method.run(m.Shape("elements", n).BlockIn(succ))
	})
	return Run{Terms: report.Terms()}, err
}
