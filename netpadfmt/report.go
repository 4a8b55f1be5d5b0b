package netpadfmt

import (
	"encoding/json"
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/proposal"
)

// Report describes a program's run. It holds no host timings, so equal runs write equal files.
type Report struct {
	Program   string `yaml:"program,omitempty"`
	Title     string `yaml:"title,omitempty"`
	Engine    string `yaml:"engine,omitempty"`
	Algorithm string `yaml:"algorithm,omitempty"`

	// Summary gives the answer in words.
	Summary  string   `yaml:"summary,omitempty"`
	Result   Figures  `yaml:"result,omitempty"`
	Warnings []string `yaml:"warnings,omitempty"`

	// Style shows the answer. It is drawn over the file's own style, until the next run replaces it.
	Style []Mapping `yaml:"style,omitempty"`

	// Ranking names a numeric column by which the vertices and edges that have a positive value in it
	// are listed as a table, greatest first.
	Ranking string `yaml:"ranking,omitempty"`

	// Proposed holds edges that the run suggests and the user has not accepted. They are no part of the graph.
	// It is CSV with a heading: the ids of an edge's ends, then its cells. See [File.WithProposed].
	Proposed string `yaml:"proposed,omitempty"`

	// Table lists findings that may each be several vertices or edges, and is shown in place of Ranking. It is CSV
	// with the columns rank, kind and name, then any others, such as "cost:float", and last vertices and edges,
	// which hold numbers from 1, parted by spaces.
	Table string `yaml:"table,omitempty"`

	// MergedOpposites says that the run took each pair of opposite arcs for one link, and wrote its answer on both.
	MergedOpposites bool `yaml:"merged_opposites,omitempty"`

	// Outdated says that the graph has been edited since the run.
	Outdated bool `yaml:"outdated,omitempty"`

	// Cost is nil unless the program ran on the simulator.
	Cost *Cost `yaml:"cost,omitempty"`

	// Traffic is nil unless the program ran over MPI.
	Traffic *Traffic `yaml:"traffic,omitempty"`
}

// Traffic is what the ranks of an MPI job sent each other.
type Traffic struct {
	Phases   int `yaml:"phases"`
	Messages int `yaml:"messages"`
	Bytes    int `yaml:"bytes"`

	// Edges says how many lay on each rank.
	Edges []int `yaml:"edges"`
}

// Cost is what a run would have taken on a MasPar MP-1.
type Cost struct {
	PEs          int              `yaml:"pes" json:"pes"`
	Iterations   int              `yaml:"iterations" json:"iterations"`
	ModelSeconds float64          `yaml:"model_seconds" json:"model_seconds"`
	Operations   map[string]int64 `yaml:"operations,omitempty" json:"operations"`

	// BytesPerPE is the peak memory that the run needed in each PE.
	BytesPerPE int64 `yaml:"bytes_per_pe,omitempty" json:"bytes_per_pe"`

	// PRAM is the weakest model that the run needed: EREW, CREW or CRCW.
	PRAM string `yaml:"pram,omitempty" json:"pram,omitempty"`

	// Work is the instructions obeyed, summed over the active virtual PEs, and Depth the instructions in sequence.
	// Both are 0 in a report from before they were counted.
	Work  int64 `yaml:"work,omitempty" json:"work"`
	Depth int64 `yaml:"depth,omitempty" json:"depth"`
}

// Figures holds named numbers, truth values and texts.
type Figures map[string]graph.Value

// MarshalJSON writes an object. A number that JSON cannot hold, such as infinity, becomes a string.
func (f Figures) MarshalJSON() ([]byte, error) {
	object := make(map[string]json.RawMessage, len(f))
	for name, v := range f {
		switch {
		case v.Missing():
			object[name] = json.RawMessage("null")
		case v.Kind() == graph.Text || math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0):
			quoted, err := json.Marshal(v.String())
			if err != nil {
				return nil, err
			}
			object[name] = quoted
		default:
			object[name] = v.Append(nil)
		}
	}
	return json.Marshal(object)
}

// WithProposed returns f as it would be with its report's proposed edges accepted, which come after its own.
// If there are none, it returns f itself.
func (f *File) WithProposed() *File {
	if f.Run == nil || f.Run.Proposed == "" {
		return f
	}
	report := *f.Run
	report.Proposed = ""
	accepted := f.WithGraph(proposal.Added(f.Graph, f.Run.Proposed))
	accepted.Run = &report
	return accepted
}
