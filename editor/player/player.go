// Package player steps through a trace and says how each step looks: on the graph, in the pseudocode and
// on the machine. It has no widgets, and serves the window and the exporters alike.
package player

import (
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Player is a position in a recording. It is for one goroutine, but many may share a recording.
type Player struct {
	*trace.Recording

	// Speed multiplies the pace of playing and of each step's movement.
	Speed float64
	// SkipIdle has Forward, Back and playing pass over the steps in which nothing changed.
	SkipIdle bool

	index        int
	step, before trace.Step // before is empty at the first step
	elapsed      time.Duration
	playing      bool

	code  *codeNode
	lines []*codeNode // of each step

	followed *graph.Graph // gives the positions, labels and bends
	theme    draw.Theme
	scene    *draw.Scene // of the current step, or nil
	// The scene's colours, empty where it has none.
	vertexInks, edgeInks []string

	hasDiagrams bool
	pointed     Spot
	scroll      scrolling
	plans       map[[2]int]forestPlan // by first step and size
	adjacency   *graph.Adjacency      // once it is needed
}

// New returns a player at the first step. The recording's graph needs positions unless Follow gives them.
func New(r *trace.Recording) (*Player, error) {
	p := &Player{Recording: r, Speed: 1, index: -2, followed: r.File.Graph, theme: draw.Light}
	p.code, p.lines = outline(r.Marks)
	p.plans = map[[2]int]forestPlan{}
	p.hasDiagrams = slices.ContainsFunc(r.Marks, func(m trace.Mark) bool { return m.Forest != "" || len(m.Rows) > 0 })
	return p, p.Seek(0)
}

// Len returns the number of steps.
func (p *Player) Len() int { return len(p.Marks) }

// Index returns the current step, from 0.
func (p *Player) Index() int { return p.index }

// Current returns the current step with its state, for reading only.
func (p *Player) Current() trace.Step { return p.step }

// Seek goes to a step, or to the nearer end, and shows it at rest. If that fails, the player stays where it was.
func (p *Player) Seek(index int) error {
	index = min(max(index, 0), p.Len()-1)
	step, err := p.state(index)
	if err != nil {
		return err
	}
	before, err := p.state(index - 1)
	if err != nil {
		return err
	}
	p.index = index
	p.step = step
	p.before = before
	p.scene = nil
	p.elapsed = p.movement()
	return nil
}

func (p *Player) state(index int) (trace.Step, error) {
	switch {
	case index < 0:
		return trace.Step{}, nil
	case index == p.index:
		return p.step, nil
	case index == p.index-1:
		return p.before, nil
	}
	return p.Step(index)
}

// Forward goes to the next step, into any nested phase, and starts its movement.
func (p *Player) Forward() error { return p.arrive(p.next(1)) }

// Back goes to the previous step.
func (p *Player) Back() error { return p.Seek(p.next(-1)) }

// Skips reports whether a step is passed over. The first and the last never are.
func (p *Player) Skips(step int) bool {
	return p.SkipIdle && step > 0 && step < p.Len()-1 && p.Idle[step]
}

// next returns the nearest step in a direction that is not passed over.
func (p *Player) next(direction int) int {
	step := p.index + direction
	for p.Skips(step) {
		step += direction
	}
	return step
}

// Over is Forward, except that it does the whole of a phase that is about to begin.
func (p *Player) Over() error {
	if p.index == p.Len()-1 {
		return nil
	}
	here := p.Marks[p.index].Path
	first := p.next(1)
	next := p.Marks[first].Path
	for depth, place := range next {
		if place.Round == 0 && !within(here, next[:depth+1]) {
			return p.arrive(p.lastWithin(first, next[:depth+1]))
		}
	}
	return p.Forward()
}

// Out goes to the end of the innermost phase that has steps to come.
func (p *Player) Out() error {
	path := p.Marks[p.index].Path
	for depth, place := range slices.Backward(path) {
		if last := p.lastWithin(p.index, path[:depth+1]); place.Round == 0 && last > p.index {
			return p.arrive(last)
		}
	}
	return p.arrive(p.Len() - 1)
}

func within(path, outer []trace.Place) bool {
	return len(path) >= len(outer) && slices.Equal(path[:len(outer)], outer)
}

func (p *Player) lastWithin(index int, outer []trace.Place) int {
	for index+1 < p.Len() && within(p.Marks[index+1].Path, outer) {
		index++
	}
	return index
}

func (p *Player) arrive(index int) error {
	if index >= p.Len() || index == p.index {
		return nil
	}
	err := p.Seek(index)
	if err == nil {
		p.elapsed = 0
	}
	return err
}

// Playing reports whether Advance moves on from step to step.
func (p *Player) Playing() bool { return p.playing }

// Play starts playing, from the first step again if this is the last.
func (p *Player) Play() error {
	p.playing = true
	if p.index == p.Len()-1 {
		return p.Seek(0)
	}
	return p.Forward()
}

// Pause stops at the current step, once it has finished moving.
func (p *Player) Pause() { p.playing = false }

// The times of a step's movement at speed 1.
const (
	swingTime = 700 * time.Millisecond
	walkTime  = 3 * time.Second
)

// readingTime returns how long the current step stays at rest, which grows with its sentence.
func (p *Player) readingTime() time.Duration {
	return min(time.Second+time.Duration(len(p.step.Says))*20*time.Millisecond, 4*time.Second)
}

// animatedLimit is the most vertices and edges that are worth animating; beyond it a step just appears.
const animatedLimit = 5000

// movement returns how long the current step takes to come to rest.
func (p *Player) movement() (longest time.Duration) {
	if p.File.Graph.NumVertices()+p.File.Graph.NumEdges() > animatedLimit {
		return 0
	}
	if parent, found := p.forestVariable(); found && parent.old != nil && parent.moves() {
		longest = swingTime
	}
	for _, v := range p.views() {
		switch {
		case !v.moves():
		case v.View == trace.Order:
			return walkTime
		case v.View == trace.Pointer:
			longest = swingTime
		}
	}
	return longest
}

// Moving reports whether the picture is still changing within the current step.
func (p *Player) Moving() bool { return p.elapsed < p.movement() }

// Advance lets time pass. While playing, that leads on to the next step, and stops at the last.
func (p *Player) Advance(by time.Duration) error {
	p.elapsed += time.Duration(float64(by) * p.Speed)
	switch {
	case p.index == p.Len()-1:
		p.playing = p.playing && p.Moving()
	case p.playing && p.elapsed >= p.movement()+p.readingTime():
		return p.Forward()
	}
	return nil
}

// progress is how far the current step's movement has gone, from 0 to 1.
func (p *Player) progress() float64 {
	if whole := p.movement(); p.elapsed < whole {
		return float64(p.elapsed) / float64(whole)
	}
	return 1
}

// eased starts and ends a movement gently.
func eased(progress float64) float64 { return progress * progress * (3 - 2*progress) }
