package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/netpad-go/netpad/internal/words"
)

// Debian's igraph belongs to the system's Python, not to whichever is first on the PATH.
const python = "/usr/bin/python3"

//go:embed igraph_peer.py
var igraphPeer string

type bench struct {
	binary, folder string
	runs           int
}

// sample is one run of a process. netpad's JSON and the igraph peer's fill the tagged fields.
type sample struct {
	Read    float64                    `json:"read_seconds"`
	Compute float64                    `json:"compute_seconds"`
	Edges   int                        `json:"edges"`
	Result  map[string]json.RawMessage `json:"result"`

	wall      float64 // seconds
	peakBytes float64
	stdout    []byte
}

// once runs a command to its end. GNU time reports the peak memory, since a child of this
// process would start with this process's own.
func (b *bench) once(command ...string) sample {
	var stdout, stderr bytes.Buffer
	peakFile := filepath.Join(b.folder, "peak-"+strconv.Itoa(os.Getpid()))
	defer os.Remove(peakFile)
	cmd := exec.Command("/usr/bin/time", append([]string{"-f", "%M", "-o", peakFile}, command...)...)
	cmd.Stdout = &stdout
	cmd.Stderr = &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		check(fmt.Errorf("%.200s: %w\n%s", strings.Join(command, " "), err, &stderr))
	}
	s := sample{wall: time.Since(start).Seconds(), stdout: stdout.Bytes()}
	peak, err := os.ReadFile(peakFile)
	check(err)
	kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(peak)), 64)
	check(err)
	s.peakBytes = 1024 * kilobytes
	if bytes.HasPrefix(s.stdout, []byte("{")) {
		check(json.Unmarshal(s.stdout, &s))
	}
	return s
}

// median repeats a command and returns its last sample, with each time replaced by the median and the peak
// by the greatest.
func (b *bench) median(command ...string) sample {
	var samples []sample
	for range b.runs {
		samples = append(samples, b.once(command...))
	}
	middle := func(of func(sample) float64) float64 {
		slices.SortFunc(samples, func(a, b sample) int { return cmp.Compare(of(a), of(b)) })
		return of(samples[len(samples)/2])
	}
	s := samples[len(samples)-1]
	s.Read = middle(func(s sample) float64 { return s.Read })
	s.Compute = middle(func(s sample) float64 { return s.Compute })
	s.wall = middle(func(s sample) float64 { return s.wall })
	for _, other := range samples {
		s.peakBytes = max(s.peakBytes, other.peakBytes)
	}
	return s
}

// netpad measures `netpad run PROGRAM FILE --json FLAGS...`.
func (b *bench) netpad(program, file string, flags ...string) sample {
	return b.median(append([]string{b.binary, "run", program, file, "--json"}, flags...)...)
}

// igraph measures the same job in igraph; see igraph_peer.py.
func (b *bench) igraph(program, file string) sample {
	return b.median(python, "-c", igraphPeer, program, file)
}

// cached returns the path of a file in the inputs folder. The first time that it is needed, netpad makes it
// with the given arguments, followed by the path. The name's extension chooses the format.
func (b *bench) cached(name string, args ...string) string {
	path := filepath.Join(b.folder, name)
	if _, err := os.Stat(path); err != nil {
		b.once(slices.Concat([]string{b.binary}, args, []string{path})...)
	}
	return path
}

// input returns the path of a graph that `netpad generate` makes with the given arguments.
func (b *bench) input(name string, generate ...string) string {
	return b.cached(name, slices.Concat([]string{"generate"}, generate, []string{"-o"})...)
}

// unweightedRandom returns the arguments of `netpad generate` for a random graph without weights.
func unweightedRandom(n, m int) []string {
	return []string{"random", "--vertices", strconv.Itoa(n), "--edges", strconv.Itoa(m), "--param", "weights=false"}
}

// random returns the usual input, of 2^20 vertices and 2^22 weighted random edges.
func (b *bench) random() string {
	return b.input("random.txt", "random", "--vertices", "1048576", "--edges", "4194304")
}

// sharedGraph returns the path of a real graph beside the checkout, or says that it is absent.
func sharedGraph(name string) (path string, found bool) {
	path = filepath.Join("..", "shared", "graphs", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		fmt.Fprintf(os.Stderr, "%s is absent, so it is skipped\n", path)
		return path, false
	}
	return path, true
}

// agree stops the run unless two samples give the same value for a result key, since the times would mean nothing.
func agree(key string, ours, theirs sample) {
	a, errA := strconv.ParseFloat(string(ours.Result[key]), 64)
	b, errB := strconv.ParseFloat(string(theirs.Result[key]), 64)
	if errA != nil || errB != nil || a != b {
		here := ours.Result[key]
		there := theirs.Result[key]
		check(fmt.Errorf("the answers differ: %s is %s here and %s for the peer", key, here, there))
	}
}

// header starts a Markdown table.
func header(cells ...string) {
	row(cells...)
	fmt.Println(strings.Repeat("|---", len(cells)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func seconds(s float64) string { return words.Seconds(s) }

func times(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }

func megabytes(bytes float64) string { return fmt.Sprintf("%.0f MB", bytes/1e6) }

// verdict states a target and whether it was met.
func verdict(target string, met bool) string {
	if met {
		return target + ": met"
	}
	return target + ": MISSED"
}
