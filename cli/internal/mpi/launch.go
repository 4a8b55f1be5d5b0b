package mpi

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strconv"
	"syscall"
	"time"
)

// localSettings keep a job's ranks to this host's shared memory, and let mpirun end its ranks at once and
// without an account of its own. Open MPI 4 and 5 each ignore the settings of the other, where a flag would be an
// error. The user's own settings overrule them.
var localSettings = []string{
	"OMPI_MCA_pml=ob1", "OMPI_MCA_btl=self,vader",
	"OMPI_MCA_btl_vader_single_copy_mechanism=none", // containers forbid the faster one

	// Open MPI 4
	"OMPI_MCA_orte_execute_quiet=1", "OMPI_MCA_oob_tcp_if_include=127.0.0.0/8",
	"OMPI_MCA_hwloc_base_binding_policy=none", // or two jobs at once would share the same few cores
	"OMPI_MCA_odls_base_sigkill_timeout=0",

	// Open MPI 5, whose mpirun will not start if it is held to the loopback
	"PRTE_MCA_prte_execute_quiet=1", "PRTE_MCA_hwloc_default_binding_policy=none", "OMPI_MCA_smsc=^cma",
}

// SessionSettings have mpirun keep its files in a folder.
func SessionSettings(folder string) []string {
	return []string{"OMPI_MCA_orte_tmpdir_base=" + folder, "PRTE_MCA_prte_tmpdir_base=" + folder}
}

// Command returns the mpirun command that runs a program as the given number of ranks on this host.
// The end of ctx, or of this process, ends them all.
func Command(ctx context.Context, ranks int, program ...string) (*exec.Cmd, error) {
	if !Built {
		return nil, errAbsent
	}
	mpirun, err := exec.LookPath("mpirun")
	if err != nil {
		return nil, errors.New("mpirun is not on the PATH; install Open MPI (openmpi-bin on Debian), or run 'make mpi'")
	}
	isRoot := os.Geteuid() == 0
	args := append(options(ranks, runtime.NumCPU(), isRoot), program...)
	cmd := exec.CommandContext(ctx, mpirun, args...)
	cmd.Env = slices.Concat(localSettings, os.Environ())
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	cmd.WaitDelay = 3 * time.Second
	cmd.SysProcAttr = supervised()
	return cmd, nil
}

func options(ranks, cores int, root bool) []string {
	words := []string{"-n", strconv.Itoa(ranks), "--host", fmt.Sprintf("localhost:%d", cores)}
	if ranks > cores {
		words = append(words, "--oversubscribe")
	}
	if root {
		words = append(words, "--allow-run-as-root")
	}
	return words
}

// Orphaned returns a channel that closes when the process that started this one has gone.
// A rank would otherwise outlive an mpirun that was killed outright.
func Orphaned() <-chan struct{} {
	gone := make(chan struct{})
	parent := os.Getppid()
	go func() {
		for os.Getppid() == parent {
			time.Sleep(100 * time.Millisecond)
		}
		close(gone)
	}()
	return gone
}
