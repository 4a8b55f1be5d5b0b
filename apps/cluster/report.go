package cluster

import (
	"slices"
	"time"
)

// Report says what a run cost. A message is one record, such as an edge or a question, whichever rank it
// is for. Bytes count only those that went to another rank, and an exchange carries a batch of them.
type Report struct {
	Ranks     int     `json:"ranks"`
	Phases    int     `json:"phases"`
	Messages  int     `json:"messages"`
	Bytes     int     `json:"bytes"`
	Exchanges int     `json:"exchanges"`
	Stages    []Stage `json:"stages"`
	Load      []Load  `json:"load"`
}

// Stage is one part of an algorithm, over all its phases. Its time is that of the slowest rank.
type Stage struct {
	Name     string  `json:"name"`
	Seconds  float64 `json:"seconds"`
	Messages int     `json:"messages"`
	Bytes    int     `json:"bytes"`
}

// Load is one rank's part in a run. Edges are those that the algorithm placed on it.
type Load struct {
	Rank      int `json:"rank"`
	Vertices  int `json:"vertices"`
	Edges     int `json:"edges"`
	Sent      int `json:"messages_sent"`
	Received  int `json:"messages_received"`
	Bytes     int `json:"bytes_sent"`
	PeakBytes int `json:"peak_bytes"`
}

// account is a rank's own figures for the run in progress.
type account struct {
	load      Load
	exchanges int
	stages    []Stage
}

func (a *account) note(sent, received, bytes int) {
	a.exchanges++
	a.load.Sent += sent
	a.load.Received += received
	a.load.Bytes += bytes
}

// stage runs work and books it under name.
func (a *account) stage(name string, work func()) {
	start := time.Now()
	before := a.load
	work()
	i := slices.IndexFunc(a.stages, func(s Stage) bool { return s.Name == name })
	if i < 0 {
		i = len(a.stages)
		a.stages = append(a.stages, Stage{Name: name})
	}
	s := &a.stages[i]
	s.Seconds += time.Since(start).Seconds()
	s.Messages += a.load.Sent - before.Sent
	s.Bytes += a.load.Bytes - before.Bytes
}

func (w *World) report(phases int) *Report {
	w.load.Rank = w.Rank
	r := &Report{Ranks: w.Ranks, Phases: phases, Exchanges: w.exchanges, Load: Gather(w, w.load)}
	for _, s := range w.stages {
		s.Seconds = slices.Max(Gather(w, s.Seconds))
		s.Messages, _ = w.Sum(s.Messages)
		s.Bytes, _ = w.Sum(s.Bytes)
		r.Stages = append(r.Stages, s)
		r.Messages += s.Messages
		r.Bytes += s.Bytes
	}
	w.NoteMemory(r)
	return r
}

// NoteMemory brings each rank's peak memory in the report up to date.
func (w *World) NoteMemory(r *Report) {
	for rank, peak := range Gather(w, peakMemory()) {
		r.Load[rank].PeakBytes = peak
	}
}
