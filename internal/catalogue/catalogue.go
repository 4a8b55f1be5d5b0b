// Package catalogue describes the programs that netpad can run and the choices for one run.
// The command line and the editor share it, and it runs nothing itself.
package catalogue

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/param"
)

// SelectedColumn is the Bool column in which the selection travels to a program and back.
const SelectedColumn = "selected"

// MergeOpposite is the Bool parameter by which a program that ignores directions takes two opposite arcs as one link.
const MergeOpposite = "merge-opposite"

// Program describes something that can be run on a graph. Its JSON is what `netpad programs --json` prints.
type Program struct {
	Name       string       `json:"name"`
	Title      string       `json:"title"`
	Menu       string       `json:"menu"`
	Help       string       `json:"help,omitempty"`
	Parameters []param.Spec `json:"parameters,omitempty"`

	// Methods lists the ways to run a built-in program, the default first.
	Methods []Method `json:"methods,omitempty"`

	// Weighted says that a built-in program reads an edge weight column.
	Weighted bool `json:"weighted,omitempty"`

	// Proposes says that the edges which the program adds are suggestions, which the window holds back until accepted.
	Proposes bool `json:"-"`

	// Manifest is the path of the file that declares a user's program, and is empty for a built-in one.
	Manifest string   `json:"manifest,omitempty"`
	Command  []string `json:"command,omitempty"`
	Format   string   `json:"format,omitempty"`

	// Script is the path of the .pram file, for a program that is one.
	Script string `json:"script,omitempty"`

	// Source, if set, is the text to run in place of what that file holds, if there is such a file.
	Source string `json:"-"`

	// Key is the digit that runs the program with Ctrl, or 0.
	Key int `json:"-"`
}

// Method is one algorithm on one engine.
type Method struct {
	Engine     string       `json:"engine"`
	Algorithm  string       `json:"algorithm"`
	Title      string       `json:"title"`
	Parameters []param.Spec `json:"parameters,omitempty"`

	// Seeded says that the method draws random numbers, so that the seed can change a run.
	Seeded bool `json:"-"`
	// Narrated says that the method records steps, though it does not run on the simulator.
	Narrated bool `json:"-"`
}

func (m Method) traces() bool { return m.Engine == Simulator || m.Narrated }

// Simulator is the engine that counts costs, and on which every method writes traces.
const Simulator = "maspar"

// DefaultPEs is the size of the simulated machine where a job names none.
const DefaultPEs = 16384

// PRAMParameter is taken by every method on the simulator.
var PRAMParameter = param.Spec{
	Name:    "pram",
	Title:   "PRAM model",
	Type:    param.Choice,
	Choices: []string{"crcw", "crew", "erew"},
	Default: "crcw",
	Help:    "Stop at the first access that this model forbids.",
}

// UsersMenu holds the user's own programs, unless a manifest names another.
const UsersMenu = "My programs"

// Engines returns the engines that p runs on, the default first.
func (p Program) Engines() []string {
	var engines []string
	for _, m := range p.Methods {
		if !slices.Contains(engines, m.Engine) {
			engines = append(engines, m.Engine)
		}
	}
	return engines
}

// Argument returns the word by which a command names a built-in program or a script.
func (p Program) Argument() string { return cmp.Or(p.Script, p.Name) }

// Traces reports whether p can record its steps.
func (p Program) Traces() bool {
	return slices.ContainsFunc(p.Methods, Method.traces) || p.commandUses("{trace}")
}

func (p Program) commandUses(placeholder string) bool {
	return slices.ContainsFunc(p.Command, func(word string) bool { return strings.Contains(word, placeholder) })
}

// Job is a program with the user's choices for one run. Zero fields mean the default.
type Job struct {
	Program   Program
	Engine    string
	Algorithm string
	Weight    string
	Params    param.Values
	PEs       int
	Seed      uint64
	Verify    bool

	// Trace is the file in which the program is to record its steps.
	Trace string

	// Stderr, if set, gets the end of what the program wrote there, without progress lines.
	Stderr io.Writer
}

// Traces reports whether the job's engine and algorithm can record their steps.
func (j Job) Traces() bool {
	for _, m := range j.Program.Methods {
		if cmp.Or(j.Engine, m.Engine) == m.Engine && cmp.Or(j.Algorithm, m.Algorithm) == m.Algorithm {
			return m.traces()
		}
	}
	return len(j.Program.Methods) == 0 && j.Program.Traces()
}

// UsesSeed reports whether the seed can change a run of the job's engine and algorithm, which must be named.
func (j Job) UsesSeed() bool {
	for _, m := range j.Program.Methods {
		if m.Engine == j.Engine && m.Algorithm == j.Algorithm && m.Seeded {
			return true
		}
	}
	return j.Program.commandUses("{seed}")
}
