package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/netpad-go/netpad/cli/internal/mpi"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/internal/atomicfile"
)

// draftVariable tells the ranks what to call their draft, so that we can remove it however they end.
const draftVariable = "NETPAD_MPI_DRAFT"

// runOverMPI plays one rank's part under mpirun, and otherwise starts mpirun. Only the first rank reports
// an error. The others succeed, or mpirun might end the first before it has spoken.
func (r *runFlags) runOverMPI(
	cmd *cobra.Command, job *programs.Job, execute executor, input string, wrongUsage error,
) (err error) {
	if wrongUsage == nil {
		_, wrongUsage = r.input.readOptions()
	}
	number, launched := mpi.LaunchedRank()
	switch {
	case wrongUsage != nil:
		err = usageError{wrongUsage}
	case r.table != "":
		err = usagef("%s ranks nothing, so there is no --table to write", job.Program.Name)
	case launched:
		self := &rank{runFlags: r, cmd: cmd, job: job, path: input}
		err = self.run(execute)
	default:
		err = r.startRanks(cmd, job, input)
	}
	if number > 0 {
		return nil
	}
	return err
}

// startRanks runs this same command under mpirun, on this host.
func (r *runFlags) startRanks(cmd *cobra.Command, job *programs.Job, input string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	stream := cmd.InOrStdin()
	if info, err := os.Stat(input); err == nil && input != "-" && info.Mode()&os.ModeNamedPipe != 0 {
		// The ranks inherit no descriptors, so a name such as /dev/fd/63 would mean nothing to them.
		pipe, err := os.Open(input)
		if err != nil {
			return err
		}
		defer pipe.Close()
		input = "-"
		stream = pipe
	}
	ctx, stop := signal.NotifyContext(job.Context, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	ranks := cmp.Or(job.Params.Int("ranks"), runtime.NumCPU())
	rankCommand := append([]string{self, "run", job.Program.Name, asArgument(input)}, givenFlags(cmd)...)
	mpirun, err := mpi.Command(ctx, ranks, rankCommand...)
	if err != nil {
		return err
	}
	session, err := os.MkdirTemp("", "netpad-mpi-") // jobs that start together would race to make the usual one
	if err != nil {
		return err
	}
	defer os.RemoveAll(session)
	draft := atomicfile.Draft(r.output.path)
	defer os.Remove(draft)
	mpirun.Env = append(mpirun.Env, draftVariable+"="+draft)
	mpirun.Env = append(mpirun.Env, mpi.SessionSettings(session)...)
	mpirun.Stdout = cmd.OutOrStdout()
	if input == "-" {
		mpirun.Stdin = bufio.NewReader(stream) // not the terminal itself, which mpirun's process group may not read
	}
	messages := &rankMessages{out: cmd.ErrOrStderr()}
	mpirun.Stderr = messages

	runtime.LockOSThread() // whose end the kernel would take for ours
	defer runtime.UnlockOSThread()
	err = mpirun.Run()
	switch status := mpirun.ProcessState.ExitCode(); {
	case status == 0:
		return nil
	case ctx.Err() != nil:
		return errors.New("the MPI job was interrupted")
	case messages.failure != "":
		return errors.New(messages.failure)
	case status > 128 && status < 128+32:
		cause := syscall.Signal(status - 128)
		const remedy = "if memory ran out, spread it over more hosts"
		return fmt.Errorf("a rank ended on a signal (%v), so the whole job was stopped; %s", cause, remedy)
	case messages.cause() != "":
		err = errors.New(messages.cause())
	}
	remedy := fmt.Sprintf("for mpirun's own account, start it yourself: mpirun -n %d netpad run …", ranks)
	return fmt.Errorf("the MPI job failed (%w); %s", err, remedy)
}

// givenFlags joins each flag to its value, so that mpirun takes no value for a word of its own, such as ":".
func givenFlags(cmd *cobra.Command) (args []string) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		values := []string{flag.Value.String()}
		if list, repeated := flag.Value.(pflag.SliceValue); repeated {
			values = list.GetSlice()
		}
		for _, value := range values {
			args = append(args, "--"+flag.Name+"="+value)
		}
	})
	return args
}

func asArgument(path string) string {
	if path == ":" || len(path) > 1 && path[0] == '-' {
		return "./" + path
	}
	return path
}
