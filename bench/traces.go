package main

import (
	"context"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// tracesSuite records cut-edges on 100,000 edges, and seeks to every step in random order.
func tracesSuite(b *bench) {
	file := b.input("traced.netpad", "random", "--vertices", "50000", "--edges", "100000")
	path := filepath.Join(b.folder, "cut-edges.trace")
	plain := b.netpad("cut-edges", file)
	traced := b.netpad("cut-edges", file, "--trace", path)
	info, err := os.Stat(path)
	check(err)
	before := liveBytes()
	start := time.Now()
	recording, err := trace.ReadFile(path)
	check(err)
	defer recording.Close()
	opening := time.Since(start)

	check(layout.Ensure(context.Background(), recording.File.Graph, layout.Options{}))
	p, err := player.New(recording)
	check(err)
	view := p.Fit(980, 600)
	picture := image.NewRGBA(image.Rect(0, 0, 980, 600))
	var seeks, frames []float64
	held := 0.0
	for _, step := range rand.New(rand.NewPCG(1, 1)).Perm(p.Len()) {
		start = time.Now()
		check(p.Seek(step))
		seeks = append(seeks, time.Since(start).Seconds())
		p.Scene().Render(context.Background(), picture, view, p.Overlay(draw.Overlay{}, view), &draw.Pace{})
		frames = append(frames, time.Since(start).Seconds())
		held = max(held, liveBytes()-before)
	}
	spread := func(durations []float64) string {
		slices.Sort(durations)
		median := durations[len(durations)/2]
		return seconds(median) + " at the median, " + seconds(slices.Max(durations)) + " at worst"
	}
	marks := float64(p.Len()) * idleMarkSeconds()
	header("cut-edges, 50,000 vertices and 100,000 edges", "Measured", "Target")
	row("Run without a trace", seconds(plain.Compute), "")
	row("of which its "+words.Count(p.Len(), "step mark"), seconds(marks), verdict("0.1%", marks <= plain.Compute/1000))
	row("Run with a trace", seconds(traced.Compute), "")
	row("Trace file", megabytes(float64(info.Size())), "")
	row("Opening it", seconds(opening.Seconds()), "")
	row("Memory held by the player, at worst", megabytes(held), "")
	row("Seeking to a step", spread(seeks), verdict("100 ms", slices.Max(seeks) <= 0.1))
	row("Seeking and drawing the first frame", spread(frames), "")
}

func liveBytes() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// idleMarkSeconds times a Watch and a Step that nobody observes.
func idleMarkSeconds() float64 {
	const marks = 1_000_000
	start := time.Now()
	_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
		flag := m.Shape("cells", 100_000).Flag(true)
		for i := range marks {
			m.Watch("flag", flag, maspar.Highlight)
			m.Step("a line", "{cell|cells} in round {}.", flag, maspar.N(i))
		}
	})
	check(err)
	return time.Since(start).Seconds() / marks
}
