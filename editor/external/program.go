// Package external finds programs and runs them as child processes, which is how the editor
// reaches every algorithm, netpad's own included. It serves the netpad command and its editor.
package external

import (
	"io"

	"github.com/netpad-go/netpad/internal/catalogue"
)

type (
	// Program describes something that can be run on a graph. Its JSON is what `netpad programs --json` prints.
	Program = catalogue.Program

	// Method is one algorithm on one engine.
	Method = catalogue.Method

	// Job is a program with the user's choices for one run. Zero fields mean the default.
	Job = catalogue.Job

	// Progress hears a program's progress lines, on any goroutine. fraction is from 0 to 1.
	Progress = catalogue.Progress
)

const (
	// Simulator is the engine that counts costs and writes traces.
	Simulator = catalogue.Simulator

	// SelectedColumn is the Bool column in which the selection travels to a program and back.
	SelectedColumn = catalogue.SelectedColumn
)

// WriteProgress writes the progress line that Run understands.
func WriteProgress(w io.Writer, fraction float64, text string) {
	catalogue.WriteProgress(w, fraction, text)
}
