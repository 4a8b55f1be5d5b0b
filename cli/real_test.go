package cli

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/netpad-go/netpad/internal/testkit"
)

// TestRealGraphs runs the simulator from file to answer on every real graph.
func TestRealGraphs(t *testing.T) {
	jobs := []struct{ program, resultKey, expectedKey string }{
		{"connected-components", "components", "components"},
		{"cut-edges", "cut_edges", "bridges"},
	}
	for _, row := range testkit.Expected(t) {
		for _, job := range jobs {
			var out, warnings bytes.Buffer
			root := rootCommand(nil)
			root.SetArgs([]string{"run", job.program, testkit.SharedGraph(t, row["file"]), "--json", "--verify"})
			root.SetOut(&out)
			root.SetErr(&warnings)
			if err := root.Execute(); err != nil {
				t.Error(err)
				continue
			}
			var report struct{ Result map[string]json.Number }
			err := json.Unmarshal(out.Bytes(), &report)
			got := report.Result[job.resultKey].String()
			if want := row[job.expectedKey]; err != nil || got != want {
				t.Errorf("%s: %s is %s, want %s (%v)", row["file"], job.resultKey, got, want, err)
			}
		}
	}
}
