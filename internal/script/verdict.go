package script

// Marks is what `netpad check --json` prints.
type Marks struct {
	Against string    `json:"against"`
	Scripts []Verdict `json:"scripts"`
}

// Verdict says how one script compares with a built-in program.
type Verdict struct {
	Script string `json:"script"`
	Agrees bool   `json:"agrees"`
	Graphs int    `json:"graphs"` // on which it agreed

	// Difference says what is wrong, and Fault is set if the script stopped or could not be parsed.
	Difference string `json:"difference,omitempty"`
	Fault      *Fault `json:"fault,omitempty"`

	// Smallest is the smallest graph found that shows the difference, if any graph was tried.
	Smallest *Counterexample `json:"smallest,omitempty"`
}

// Counterexample is a graph on which a script is wrong.
type Counterexample struct {
	Vertices int      `json:"vertices"`
	Edges    [][2]int `json:"edges"`             // by their ends' ids, which count from 1
	Weights  []int64  `json:"weights,omitempty"` // if the program reads them
	File     string   `json:"file,omitempty"`    // if it was written
}
