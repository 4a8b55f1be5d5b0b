package maspar

import (
	"math"
	"math/bits"
)

// The machine's constants.
const (
	local = iota
	acuAccess
	xnetHop
	routerRound
	routerQueue
	reduceLevel
	scanLevel
	sortStage
	numConstants
)

// mp1 is the whole cost model: the time of each thing that the hardware does, for 32 bits.
// `go run ./apps/internal/fit` finds these values. The years name the papers by Hsu, Ramachandran and Dean
// whose figures chiefly decide each one.
var mp1 = [numConstants]Term{
	local:       {Name: "local", Seconds: 4.05e-6},        // a PE loads, operates and stores; an estimate
	acuAccess:   {Name: "acu-access", Seconds: 7.43e-6},   // the ACU reaches one PE's cell; 1994, Figure 5
	xnetHop:     {Name: "xnet-hop", Seconds: 4.56e-6},     // a move to the next PE; 1994, §3.1
	routerRound: {Name: "router-round", Seconds: 99.5e-6}, // every PE hands the router a request; an estimate
	routerQueue: {Name: "router-queue", Seconds: 19.6e-6}, // a cluster's port serves one request; 1996, Tables 1 to 3
	reduceLevel: {Name: "reduce-level", Seconds: 3.98e-6}, // one level of a reduction's tree; an estimate
	scanLevel:   {Name: "scan-level", Seconds: 86.1e-6},   // one level of a scan, up and down; 1994, Figure 5
	sortStage:   {Name: "sort-stage", Seconds: 79.4e-6},   // one exchange of a bitonic sort; 1996, Tables 1 to 3
}

// transferByte is an estimate, 4 MB/s. No published time includes a transfer, and nor does a Report's.
const transferByte = 0.25e-6

// Term is one constant of the cost model, and how often a run paid it.
type Term struct {
	Name    string
	Seconds float64 // each time
	Count   float64
}

// Terms breaks the run's Seconds down by constant: they are the sum of Seconds × Count.
func (r Report) Terms() []Term {
	terms := mp1
	for i := range terms {
		terms[i].Count = r.usage[i]
	}
	return terms[:]
}

// work is what the machine counts about one instruction. Its time follows from this and the constants alone.
type work struct {
	kind   Kind
	bytes  int // in one cell; for a transfer, in all
	layers int // virtual PEs that each physical PE plays in turn
	hops   int // XNET: physical PEs crossed
	queue  int // router: the most requests that reached one physical PE
	port   int // router: the most requests that reached one cluster

	obeying int // active virtual PEs, or 1 for the ACU
}

// usage says how often each constant is paid.
type usage [numConstants]float64

func (u *usage) add(other usage, times float64) {
	for i, count := range other {
		u[i] += count * times
	}
}

func (u *usage) seconds() (seconds float64) {
	for i, count := range u {
		seconds += count * mp1[i].Seconds
	}
	return seconds
}

// usage prices w on a machine with the given number of physical PEs.
func (w work) usage(pes int) (u usage) {
	layers := float64(w.layers)
	levels := math.Log2(float64(pes))
	width := math.Ceil(float64(w.bytes) / 4)
	scan := usage{local: 2 * layers, scanLevel: levels}
	// The bitonic sort needs a power of two in each PE, and pads to that.
	padded := math.Exp2(float64(bits.Len(uint(w.layers - 1))))
	sort := usage{
		sortStage: padded * levels * (levels + 1) / 2,
		local:     padded * math.Log2(padded) * (levels + math.Log2(padded)/2),
	}
	switch w.kind {
	case ACU:
		u[acuAccess] = 1
	case XNet:
		u[xnetHop] = width * layers * float64(max(1, w.hops))
	case Fetch, Send, RSend:
		u.add(usage{routerRound: layers, routerQueue: float64(w.port)}, width)
	case SendWith: // sort by address, scan each run of equal addresses, and send from its end
		u.add(sort, width)
		u.add(scan, width)
		u.add(usage{routerRound: layers, routerQueue: layers * float64(min(pes, clusterSide*clusterSide))}, width)
	case Reduce:
		u.add(usage{local: layers, reduceLevel: levels}, width)
	case Scan:
		u.add(scan, width)
	case Sort:
		u.add(sort, width)
	default:
		u[local] = width * layers
	}
	return u
}

// Each square cluster of PEs shares one port of the router, which takes one request at a time.
const clusterSide = 4

// busiestPort returns the most requests that reach one cluster, given those for each physical PE.
func (m *Machine) busiestPort(requests []int32) (most int) {
	for band := 0; band < len(requests); band += clusterSide * m.columns {
		end := min(len(requests), band+clusterSide*m.columns)
		for column := 0; column < m.columns && band+column < end; column += clusterSide {
			total, width := 0, min(clusterSide, m.columns-column)
			for first := band + column; first < end; first += m.columns {
				for _, n := range requests[first:min(end, first+width)] {
					total += int(n)
				}
			}
			most = max(most, total)
		}
	}
	return most
}
