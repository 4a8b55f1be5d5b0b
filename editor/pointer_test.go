package editor

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
)

var pointA, pointB, midAB, empty = draw.Point{}, draw.Point{X: 120}, draw.Point{X: 60}, draw.Point{X: 400, Y: 300}

func (p *Pointer) clickAt(at draw.Point, when time.Duration, shift bool) {
	p.Down(Press{At: at, Time: time.Time{}.Add(when), Shift: shift})
	p.Up(at)
}

func (p *Pointer) dragThrough(path ...draw.Point) {
	p.Down(Press{At: path[0]})
	for _, at := range path[1:] {
		p.Move(at)
	}
	p.Up(path[len(path)-1])
}

// edgesOf lists the edges by id, as "a-b b-c".
func edgesOf(d *Document) string {
	var edges []string
	source, target := d.Graph().Ends()
	for e, u := range source {
		edges = append(edges, d.Graph().ID(int(u))+"-"+d.Graph().ID(int(target[e])))
	}
	return strings.Join(edges, " ")
}

func TestGestures(t *testing.T) {
	const sampleEdges = "a-b b-c c-a c-007"
	for name, test := range map[string]struct {
		gesture   func(*Pointer)
		step      string
		newEdges  string
		selection []int32
	}{
		"a click adds a vertex": {
			gesture: func(p *Pointer) { p.clickAt(empty, 0, false) },
			step:    "Add vertex",
		},
		"a click first clears the selection": {
			gesture: func(p *Pointer) {
				p.clickAt(pointA, 0, false)
				p.clickAt(empty, 0, false)
			},
		},
		"Shift adds to the selection": {
			gesture: func(p *Pointer) {
				p.clickAt(pointA, 0, false)
				p.clickAt(pointB, 0, true)
			},
			selection: []int32{0, 1},
		},
		"a drag between vertices adds an edge": {
			gesture:  func(p *Pointer) { p.dragThrough(pointB, empty, pointA) },
			step:     "Add edge",
			newEdges: " b-a",
		},
		"a drag to nowhere adds a neighbour": {
			gesture:  func(p *Pointer) { p.dragThrough(pointB, empty) },
			step:     "Add vertex and edge",
			newEdges: " b-1",
		},
		"a drag away and back adds a loop": {
			gesture:  func(p *Pointer) { p.dragThrough(pointB, empty, pointB) },
			step:     "Add edge",
			newEdges: " b-b",
		},
		"an unsteady click selects": {
			gesture:   func(p *Pointer) { p.dragThrough(pointB, draw.Point{X: 126}) },
			selection: []int32{1},
		},
		"a drag on an edge bends it": {
			gesture: func(p *Pointer) { p.dragThrough(midAB, draw.Point{X: 60, Y: -20}, draw.Point{X: 60, Y: -40}) },
			step:    "Bend edge",
		},
		"a drag on nothing selects an area": {
			gesture:   func(p *Pointer) { p.dragThrough(draw.Point{X: 200, Y: -50}, draw.Point{X: 30, Y: 120}) },
			selection: []int32{1, 2},
		},
		"a drag on the selection moves it": {
			gesture: func(p *Pointer) {
				p.clickAt(pointA, 0, false)
				p.dragThrough(pointA, midAB, empty)
			},
			step:      "Move",
			selection: []int32{0},
		},
		"the Move tool moves without selecting": {
			gesture: func(p *Pointer) {
				p.Tool = MoveTool
				p.dragThrough(pointB, pointA)
			},
			step:      "Move",
			selection: []int32{1},
		},
		"the Move tool never draws": {
			gesture: func(p *Pointer) {
				p.Tool = MoveTool
				p.clickAt(empty, 0, false)
				p.dragThrough(empty, pointA)
			},
		},
		"Escape abandons a move": {gesture: func(p *Pointer) {
			p.clickAt(pointA, 0, false)
			p.Down(Press{At: pointA})
			p.Move(empty)
			p.Cancel()
			p.Up(empty)
		}, selection: []int32{0}},
	} {
		t.Run(name, func(t *testing.T) {
			d := documentOf(t, sample)
			test.gesture(NewPointer(d))
			wantEdges := sampleEdges + test.newEdges
			selected := d.Selection().Vertices
			if d.UndoName() != test.step || edgesOf(d) != wantEdges || !slices.Equal(selected, test.selection) {
				t.Errorf("step %q, edges %q, selection %v; want %q, %q, %v",
					d.UndoName(), edgesOf(d), selected, test.step, wantEdges, test.selection)
			}
			d.Undo()
			if d.Modified() {
				t.Error("one undo did not take the gesture back")
			}
		})
	}
}

func TestOnlyTwoQuickClicksOnOneElementAreADoubleClick(t *testing.T) {
	p, doubles := NewPointer(documentOf(t, sample)), 0
	p.OnDoubleClick = func(draw.Element) { doubles++ }
	p.clickAt(empty, 0, false) // adds a vertex, which the next click only selects
	p.clickAt(empty, time.Millisecond, false)
	p.clickAt(pointA, 2*time.Millisecond, false)
	p.clickAt(pointA, time.Second, false)
	if doubles != 0 {
		t.Fatalf("%d double clicks too early", doubles)
	}
	p.clickAt(pointA, time.Second+100*time.Millisecond, false)
	if doubles != 1 {
		t.Errorf("%d double clicks, want 1", doubles)
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	d := documentOf(t, sample)
	d.Pan(33, -12)
	before := d.View().ToGraph(empty)
	d.ZoomAt(empty, 2.5)
	if after := d.View().ToGraph(empty); math.Hypot(after.X-before.X, after.Y-before.Y) > 1e-9 || d.View().Zoom != 2.5 {
		t.Errorf("the point moved from %v to %v at zoom %v", before, after, d.View().Zoom)
	}
}
