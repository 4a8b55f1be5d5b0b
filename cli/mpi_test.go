//go:build mpi && linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMPIScripts(t *testing.T) {
	testkit.Tool(t, "mpirun")
	testscript.Run(t, testscript.Params{
		Dir: "testdata/mpi",
		Setup: func(env *testscript.Env) error {
			// For the scripts that start mpirun themselves: shared memory and loopback only.
			env.Setenv("OMPI_MCA_pml", "ob1")
			env.Setenv("OMPI_MCA_btl", "self,vader")
			env.Setenv("OMPI_MCA_oob_tcp_if_include", "127.0.0.0/8")
			env.Setenv("OMPI_MCA_btl_vader_single_copy_mechanism", "none")
			env.Setenv("OMPI_MCA_rmaps_base_oversubscribe", "1")
			env.Setenv("PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe")
			env.Setenv("OMPI_ALLOW_RUN_AS_ROOT", "1")
			env.Setenv("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

func childrenOf(pid int) (children []int) {
	processes, _ := filepath.Glob("/proc/[0-9]*")
	for _, process := range processes {
		child, _ := strconv.Atoi(filepath.Base(process))
		if _, parent := stateOf(child); parent == pid {
			children = append(children, child)
		}
	}
	return children
}

func stateOf(pid int) (running bool, parent int) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	var state string
	afterName := stat[strings.LastIndexByte(string(stat), ')')+1:]
	_, _ = fmt.Sscan(string(afterName), &state, &parent)
	return err == nil && state != "Z", parent
}

func TestMPIJobEndsAsAWhole(t *testing.T) {
	testkit.Tool(t, "mpirun")
	// A search along a path takes an exchange for each step, so it is still running when the signal comes.
	input := filepath.Join(t.TempDir(), "path.mpig")
	generate := exec.Command("netpad", "generate", "path", "--vertices", "500000", "-o", input)
	if said, err := generate.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	const launcher, mpirun, lastRank = 0, 1, 4
	for name, c := range map[string]struct {
		victim int
		signal syscall.Signal
		want   string
	}{
		"a rank is killed": {lastRank, syscall.SIGKILL, "netpad: a rank ended on a signal (killed)"},
		"mpirun is killed": {mpirun, syscall.SIGKILL, "netpad: the MPI job failed"},
		"the user cancels": {launcher, syscall.SIGTERM, "netpad: the MPI job was interrupted"},
		"netpad is killed": {launcher, syscall.SIGKILL, ""},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			args := strings.Fields("run connected-components --engine mpi --algorithm bfs --param ranks=3 --progress")
			args = append(args, input, "-o", filepath.Join(dir, "out.netpad"))
			cmd := exec.CommandContext(t.Context(), "netpad", args...)
			cmd.Env = append(os.Environ(), "TMPDIR="+t.TempDir(), "OMPI_MCA_btl_vader_backing_directory="+t.TempDir())
			pipe, _ := cmd.StderrPipe()
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			stderr := bufio.NewReader(pipe)
			for {
				line, err := stderr.ReadString('\n')
				if err != nil || strings.Contains(line, "Computing") {
					break
				}
			}
			job := []int{cmd.Process.Pid}
			for i := 0; i < len(job); i++ {
				job = append(job, childrenOf(job[i])...)
			}
			if len(job) != lastRank+1 {
				t.Fatalf("the job's processes are %v", job)
			}
			_ = syscall.Kill(job[c.victim], c.signal)
			said, _ := io.ReadAll(stderr)
			err := cmd.Wait()
			if err == nil || !strings.HasPrefix(string(said), c.want) || strings.Count(string(said), "\n") > 1 {
				t.Errorf("got %v and %q", cmd.ProcessState, said)
			}
			for _, pid := range job {
				awaitEnd(t, pid)
			}
			if left, _ := os.ReadDir(dir); len(left) > 0 {
				t.Errorf("the job left %v", left)
			}
		})
	}
}

func awaitEnd(t *testing.T, pid int) {
	for range 600 {
		if running, _ := stateOf(pid); !running {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	t.Errorf("process %d is still running", pid)
}
