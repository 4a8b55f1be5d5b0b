package experiment

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os/exec"
	"strings"
	"syscall"
	"time"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/internal/catalogue"
)

// phaseCosts is a run of the hybrid algorithm, less the placing of the graph, which the paper takes as given.
type phaseCosts struct {
	ranks         int
	timed         bool    // each rank had a core of its own; otherwise the times are NaN
	local, global float64 // seconds
	reads         float64 // the most messages that a rank received
}

// measurePhases makes the mesh in a scratch file, and keeps each phase's best time in a few MPI jobs.
func (l *lab) measurePhases(file string, s scaledMesh, ranks int, timed bool) (phaseCosts, error) {
	generate := []string{"generate", "mesh", "-o", file, fmt.Sprint("--seed=", l.Seed)}
	for name, value := range s.on(ranks).values(s.percent) {
		generate = append(generate, "--param="+name+"="+value)
	}
	if _, err := l.netpad(generate...); err != nil {
		return phaseCosts{}, err
	}
	c := phaseCosts{ranks: ranks, timed: timed, local: math.NaN(), global: math.NaN()}
	repeats := 1
	if timed {
		c.local = math.Inf(1)
		c.global = math.Inf(1)
		repeats = quickOr(l, 1, 5)
	}
	for range repeats {
		text, err := l.netpad("run", "connected-components", file, "--json",
			"--engine=mpi", "--algorithm=hybrid", fmt.Sprint("--param=ranks=", ranks))
		if err != nil {
			return c, err
		}
		var report cluster.Report
		if err := json.Unmarshal(text, &report); err != nil {
			return c, err
		}
		seconds := map[string]float64{}
		for _, stage := range report.Stages {
			seconds[stage.Name] = stage.Seconds
		}
		c.local = min(c.local, seconds["local"]+seconds["relabel"])
		c.global = min(c.global, seconds["global"])
		for _, load := range report.Load {
			c.reads = max(c.reads, float64(load.Received-load.Edges)) // each edge arrived as one message
		}
	}
	return c, nil
}

// netpad runs the netpad command and returns its standard output.
func (l *lab) netpad(args ...string) ([]byte, error) {
	if l.Netpad == "" {
		return nil, errors.New("this experiment starts MPI jobs, so it needs the path of the netpad command")
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(l.ctx, l.Netpad, args...)
	// A phase lasts a few milliseconds, which is too short for the system to move two ranks off one core.
	cmd.Env = append(cmd.Environ(), "OMPI_MCA_hwloc_base_binding_policy=core:if-supported,overload-allowed")
	cmd.Stderr = &stderr
	cmd.WaitDelay = 5 * time.Second
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) } // which lets it end its ranks
	text, err := cmd.Output()
	_, message, found := strings.Cut(stderr.String(), catalogue.ErrorPrefix)
	if err != nil && found {
		return nil, errors.New(strings.TrimSpace(message))
	}
	return text, err
}
