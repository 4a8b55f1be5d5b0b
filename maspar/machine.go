// Package maspar simulates a MasPar MP-1: one array control unit (ACU) that broadcasts each
// instruction to an array of processing elements (PEs), and counts what the instructions cost.
//
// A program is a Go function, which plays the ACU. It asks for a [Shape] of virtual PEs, makes plural
// variables on it ([Int], [Long], [Bool]) and works on all their cells at once:
//
//	report, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
//		list := m.Shape("list", 4)
//		next := list.BlockIn([]int32{1, 2, 3, 3})
//		next.Set(next.At(next)) // next ← next[next]
//		fmt.Println(next.BlockOut())
//	})
//
// Only the active PEs of a shape obey an instruction (see [Shape.Where]). A new variable holds zero
// in the others. It lasts until the end of the Where, loop round, phase or [Machine.Scope] that made
// it, unless it is kept. Results, costs and steps do not depend on the host's number of threads.
//
// Reference: T.-s. Hsu, V. Ramachandran and N. Dean, "Implementation of Parallel Graph Algorithms on
// the MasPar", 1994, §3.
package maspar

import (
	"fmt"
	"math"
)

// The size of the machine in the paper.
const (
	DefaultPEs  = 128 * 128
	MemoryPerPE = 64 << 10 // bytes
)

const maxPEs = 1 << 24

// Config describes a run. The zero value is the 128×128 machine with no restriction.
type Config struct {
	// PEs is the number of physical PEs. They form the squarest torus that holds exactly so many.
	PEs int
	// PRAM, if set, stops the run at the first access that this model forbids.
	PRAM PRAM
	// Observe, if set, is told of each step. An error from it ends the run.
	Observe func(*Step) error
	// Progress, if set, is called as each phase and loop round begins. The round is 0 for a phase.
	Progress func(phase string, round int)
}

// Machine is the ACU's handle on a run. It and its variables are for one goroutine, inside [Run].
type Machine struct {
	config        Config
	columns, rows int

	memory memory
	report Report
	path   []Place
	// violation waits for the mark that names its step.
	violation *Error
	lastLine  string
	aside     bool      // instructions are not counted
	watching  *watching // nil unless observed
	queues    [][]int32 // for each host thread, the requests that reach each physical PE
}

// Run runs program on a new machine and reports what it cost.
// If the program does what the machine cannot, it is stopped there and the error is an [*Error].
func Run(config Config, program func(m *Machine)) (report Report, err error) {
	if config.PEs == 0 {
		config.PEs = DefaultPEs
	}
	if config.PEs < 1 || config.PEs > maxPEs {
		return Report{}, fmt.Errorf("the machine cannot have %d PEs; choose from 1 to %d", config.PEs, maxPEs)
	}
	m := &Machine{config: config, rows: int(math.Sqrt(float64(config.PEs)))}
	for config.PEs%m.rows != 0 {
		m.rows--
	}
	m.columns = config.PEs / m.rows
	m.report = Report{PEs: config.PEs, PRAM: EREW, Rounds: map[string]int{}}
	if config.Observe != nil {
		m.watching = &watching{}
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stop:
			err = cause.err
		default:
			panic(cause)
		}
		if m.violation != nil {
			err = m.violation
		}
		m.report.PeakMemory = m.memory.peak()
		report = m.report
	}()
	m.Scope(func() { program(m) })
	return report, nil
}

// PEs returns the number of physical PEs.
func (m *Machine) PEs() int { return m.config.PEs }

// Torus returns the size of the physical array, MPL's nxproc and nyproc.
func (m *Machine) Torus() (columns, rows int) { return m.columns, m.rows }

// Stop ends the run, and Run returns err. It is for a program that finds its input unsuitable.
func (m *Machine) Stop(err error) { panic(stop{err}) }

// stop is the panic that carries an error out to Run.
type stop struct{ err error }

func (s stop) Error() string { return s.err.Error() }

func (s stop) Unwrap() error { return s.err }
