package cli

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/cli/internal/mpi"
)

func TestABuildWithoutMPISaysHowToGetIt(t *testing.T) {
	if mpi.Built {
		t.Skip("this build has MPI")
	}
	cmd := exec.Command("netpad", "run", "connected-components", "g.txt", "--engine", "mpi", "--param", "ranks=2")
	said, _ := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != 1 || !strings.Contains(string(said), "run 'make mpi'") {
		t.Errorf("got %v and %s", cmd.ProcessState, said)
	}
}
