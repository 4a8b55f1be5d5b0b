package cli

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"slices"
	"strconv"
	"syscall"

	"github.com/netpad-go/netpad/cli/internal/mpi"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory"
)

// stderrVariable gives a supervised process the descriptor of the real standard error.
const stderrVariable = "NETPAD_SUPERVISED_STDERR"

// supervise runs this same command as a child if a ulimit caps its memory, and reports whether it did.
//
// A job's need is known only from below, so one that is let through may still run out, and Go then writes a stack
// dump to descriptor 2. The child writes all else to a copy of ours, which leaves us the dump to put into words.
func supervise() (status int, supervised bool) {
	if descriptor, err := strconv.Atoi(os.Getenv(stderrVariable)); err == nil {
		_ = os.Unsetenv(stderrVariable)
		syscall.CloseOnExec(descriptor)
		os.Stderr = os.NewFile(uintptr(descriptor), "/dev/stderr")
		return 0, false
	}
	_, isRank := mpi.LaunchedRank()
	commands := []string{"run", "info", "convert", "layout", "generate"}
	if !memory.Capped() || isRank || len(os.Args) < 2 || !slices.Contains(commands, os.Args[1]) {
		return 0, false
	}
	stderr, err := syscall.Dup(syscall.Stderr) // inherited under its own number, like the user's /dev/fd/63
	if err != nil {
		return 0, false
	}
	defer syscall.Close(stderr)
	var dump bytes.Buffer
	child := &exec.Cmd{
		Path:        "/proc/self/exe",
		Args:        os.Args,
		Env:         append(os.Environ(), stderrVariable+"="+strconv.Itoa(stderr)),
		Stdin:       os.Stdin,
		Stdout:      os.Stdout,
		Stderr:      &dump,
		SysProcAttr: &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL},
	}
	runtime.LockOSThread() // whose end the kernel would take for ours
	defer runtime.UnlockOSThread()
	room := memory.Left()
	if child.Start() != nil {
		return 0, false
	}
	go forwardSignals(child.Process)
	_ = child.Wait() // its status says all
	if !child.ProcessState.Success() && ranOutOfMemory(dump.Bytes()) {
		fmt.Fprintf(os.Stderr, "%sthe job needs more than the %s of memory that is left %s; %s\n",
			catalogue.ErrorPrefix, memory.Size(room.Bytes), room.Limit, outOfMemoryRemedy(os.Args[1]))
		return 1, true
	}
	_, _ = dump.WriteTo(os.Stderr)
	if wait := child.ProcessState.Sys().(syscall.WaitStatus); wait.Signaled() {
		return 128 + int(wait.Signal()), true
	}
	return child.ProcessState.ExitCode(), true
}

func forwardSignals(to *os.Process) {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	for s := range signals {
		_ = to.Signal(s)
	}
}

func ranOutOfMemory(dump []byte) bool {
	// The collector does not check the allocation of its own queue, and faults there without naming the cause.
	causes := []string{"out of memory", "cannot allocate memory", "pthread_create failed", "runtime.(*spanQueue)"}
	return slices.ContainsFunc(causes, func(cause string) bool { return bytes.Contains(dump, []byte(cause)) })
}

func outOfMemoryRemedy(command string) string {
	if command == "run" {
		return "raise the limit, or try a leaner engine: native needs the least, and then serial"
	}
	return "raise the limit, or use a smaller graph"
}
