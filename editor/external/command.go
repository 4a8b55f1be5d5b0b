package external

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/internal/param"
)

// commandLine returns the executable and arguments that run the job on the file input and write the file output.
func commandLine(j Job, input, output string) ([]string, error) {
	if j.Program.Manifest != "" {
		return manifestCommand(j, input, output)
	}
	self, err := os.Executable()
	return append([]string{self}, builtinArguments(j, input, output)...), err
}

// builtinArguments is the `netpad run` command line for the job, after the executable.
func builtinArguments(j Job, input, output string) []string {
	args := []string{"run", j.Program.Argument(), input, "--output=" + output, "--progress"}
	add := func(flag, value string, wanted bool) {
		if wanted {
			args = append(args, "--"+flag+"="+value)
		}
	}
	add("engine", j.Engine, j.Engine != "")
	add("algorithm", j.Algorithm, j.Algorithm != "")
	add("weight", j.Weight, j.Weight != "")
	add("pes", strconv.Itoa(j.PEs), j.PEs != 0)
	add("trace", j.Trace, j.Trace != "")
	add("verify", "true", j.Verify)
	return append(args, choices(j)...)
}

// choices returns the flags for a job's seed and parameters.
func choices(j Job) (args []string) {
	if j.Seed != 0 {
		args = append(args, "--seed="+strconv.FormatUint(j.Seed, 10))
	}
	for name, value := range j.Params {
		args = append(args, "--param="+name+"="+value)
	}
	return args
}

// manifestCommand fills the placeholders in one pass, so that no value is itself expanded.
func manifestCommand(j Job, input, output string) ([]string, error) {
	values, err := param.Resolve(j.Program.Parameters, j.Params)
	if err != nil {
		return nil, err
	}
	pairs := []string{
		"{input}", input, "{output}", output, "{dir}", filepath.Dir(j.Program.Manifest),
		"{trace}", j.Trace, "{seed}", strconv.FormatUint(max(j.Seed, 1), 10),
	}
	for _, s := range j.Program.Parameters {
		pairs = append(pairs, "{param."+s.Name+"}", values[s.Name])
	}
	replacer := strings.NewReplacer(pairs...)
	command := make([]string, len(j.Program.Command))
	for i, word := range j.Program.Command {
		command[i] = replacer.Replace(word)
	}
	return command, nil
}
