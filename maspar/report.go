package maspar

// Kind is a class of instruction.
type Kind uint8

// The kinds of instruction.
const (
	Local     Kind = iota // within each PE
	Broadcast             // from the ACU to the PEs
	Reduce                // from the PEs to the ACU
	XNet
	Fetch // through the router
	Send
	RSend
	SendWith
	Scan
	Sort
	ACU      // between the ACU and one PE
	Transfer // to or from the front end
	numKinds
)

var kindNames = [numKinds]string{
	"local", "broadcast", "reduce", "xnet", "fetch", "send", "rsend", "sendwith", "scan", "sort", "acu", "transfer",
}

// String returns the kind's name in lower case.
func (k Kind) String() string { return kindNames[k] }

// Cost is what some instructions of one kind took.
type Cost struct {
	Kind    Kind
	Count   int64
	Seconds float64 // on an MP-1
}

// Report says what a run cost.
type Report struct {
	PEs int
	// Seconds is the time on an MP-1. As in the paper, it leaves out transfers with the front end.
	Seconds float64
	// Steps counts an instruction once for each virtual PE that a physical one plays, transfers aside.
	Steps int64
	// Depth counts the instructions in sequence, transfers aside. Work counts each of them once for every active
	// virtual PE that obeyed it, and once if the ACU did. Neither depends on the number of physical PEs, except
	// where a program itself does.
	Work, Depth int64
	// Iterations counts the rounds of all loops, and Rounds divides them by the title of their phase.
	Iterations int
	Rounds     map[string]int
	// PRAM is the weakest model that allows every access the run made.
	PRAM PRAM
	// PeakMemory is the most bytes that one PE held. Above MemoryPerPE, a real MP-1 could not have run it.
	PeakMemory int
	// Contention is the most router requests that reached one physical PE in one instruction.
	Contention int

	costs ledger
	usage usage
}

// Costs returns the cost of each kind of instruction that ran.
func (r Report) Costs() []Cost { return r.costs.list() }

type ledger [numKinds]Cost

func (l *ledger) add(kind Kind, seconds float64) {
	l[kind] = Cost{kind, l[kind].Count + 1, l[kind].Seconds + seconds}
}

func (l *ledger) list() (costs []Cost) {
	for _, c := range l {
		if c.Count > 0 {
			costs = append(costs, c)
		}
	}
	return costs
}

// charge counts an instruction that the active PEs of s obey.
func (s *Shape) charge(w work) {
	w.layers, w.obeying = s.ratio, s.numActive
	s.m.charge(w)
	if s.m.watching != nil && !s.m.aside {
		s.m.watching.addActivity(s)
	}
}

func (m *Machine) charge(w work) {
	if m.aside {
		return
	}
	r := &m.report
	if w.kind == Transfer {
		r.costs.add(w.kind, float64(w.bytes)*transferByte)
		return
	}
	used := w.usage(m.PEs())
	seconds := used.seconds()
	r.usage.add(used, 1)
	r.costs.add(w.kind, seconds)
	r.Seconds += seconds
	r.Steps += int64(w.layers)
	r.Work += int64(w.obeying)
	r.Depth++
	r.Contention = max(r.Contention, w.queue)
	if m.watching != nil {
		m.watching.costs.add(w.kind, seconds)
	}
}
