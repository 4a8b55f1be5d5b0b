package cli

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// childVariable has the test binary act as netpad, which the editor starts as its own executable.
const childVariable = "NETPAD_TEST_CHILD"

func TestTheEditorRunsChecksAndChartsAScript(t *testing.T) {
	t.Setenv(childVariable, "1")
	path := filepath.Join(t.TempDir(), "my script.pram")
	const text = "a = [0] * n\nfor v in vertices:\n    a[v] = a[v + param('skip', 0)]\noutput(component=a)"
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	program, err := external.ReadScript(path)
	if err != nil || !program.Traces() || len(program.Parameters) != 1 {
		t.Fatalf("the program is %+v (%v)", program, err)
	}
	job, input := external.Job{Program: program}, &netpadfmt.File{Graph: graph.New(3, nil, nil)}

	result, err := external.Run(t.Context(), job, input, nil)
	if err != nil || result.Graph.Vertices.Column("component") == nil || result.Run.Cost.Work == 0 {
		t.Errorf("the run gave %+v (%v)", result, err)
	}
	verdict, smallest, err := external.Check(t.Context(), job, "connected-components", nil)
	if err != nil || verdict.Agrees || smallest.Graph.NumVertices() != 2 {
		t.Errorf("the verdict is %+v (%v)", verdict, err)
	}
	chart, err := external.Growth(t.Context(), job, "path", nil)
	if err != nil {
		t.Fatal(err)
	}
	if len(chart.Files[chart.Charts[0].PNG]) == 0 || !strings.HasSuffix(chart.Findings[1], "a constant.") {
		t.Errorf("the chart is missing, or finds %q", chart.Findings)
	}

	job.Params = map[string]string{"skip": "1"}
	_, err = external.Run(t.Context(), job, input, nil)
	failure, _ := errors.AsType[*external.Failure](err)
	if failure == nil || failure.Fault == nil || failure.Fault.Line != 3 || failure.Fault.Vertex != "3" {
		t.Errorf("the failure is %+v", failure)
	}
}
