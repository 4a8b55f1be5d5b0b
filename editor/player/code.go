package player

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// LineKind says what a line of pseudocode stands for.
type LineKind uint8

// The kinds of line.
const (
	StepLine LineKind = iota
	LoopLine
	PhaseLine
)

// codeNode is a line of the pseudocode, which is put together from the marks of the steps that ran.
type codeNode struct {
	kind     LineKind
	text     string
	first    int // step
	parent   *codeNode
	children []*codeNode
	latest   int // one more than the index of the child that ran last
}

// child finds a line or adds it after the one that ran last, so that a step which some rounds skip
// still lands in its place.
func (n *codeNode) child(kind LineKind, text string, step int) *codeNode {
	i := slices.IndexFunc(n.children, func(c *codeNode) bool { return c.kind == kind && c.text == text })
	if i < 0 {
		i = n.latest
		n.children = slices.Insert(n.children, i, &codeNode{kind: kind, text: text, first: step, parent: n})
	}
	n.latest = i + 1
	return n.children[i]
}

func outline(marks []trace.Mark) (root *codeNode, lines []*codeNode) {
	root = &codeNode{}
	var previous []trace.Place
	for step, mark := range marks {
		node := root
		for depth, place := range mark.Path {
			kind := PhaseLine
			if place.Round > 0 {
				kind = LoopLine
			}
			node = node.child(kind, place.Title, step)
			if !within(previous, mark.Path[:depth+1]) {
				node.latest = 0
			}
		}
		lines = append(lines, node.child(StepLine, mark.Line, step))
		previous = mark.Path
	}
	return root, lines
}

// Line is a line of pseudocode.
type Line struct {
	Kind   LineKind
	Text   string
	Indent int
	First  int  // the first step that it leads to
	Active bool // it is the current step's line, or a loop or phase round it
	Round  int  // of an active loop
}

// Code returns the pseudocode, with the phases round the current step opened and all others closed.
// That of a script is its own text.
func (p *Player) Code() (lines []Line) {
	if listing := p.listing(); slices.ContainsFunc(listing, func(l Line) bool { return l.Active }) {
		return listing
	}
	var active []*codeNode
	for n := p.lines[p.index]; n != p.code; n = n.parent {
		active = append(active, n)
	}
	var list func(n *codeNode, indent int)
	list = func(n *codeNode, indent int) {
		for _, c := range n.children {
			line := Line{Kind: c.kind, Text: c.text, Indent: indent, First: c.first, Active: slices.Contains(active, c)}
			if line.Active && c.kind == LoopLine {
				line.Round = p.step.Path[indent].Round
			}
			lines = append(lines, line)
			if line.Active || c.kind == LoopLine {
				list(c, indent+1)
			}
		}
	}
	list(p.code, 0)
	return lines
}

// Where names the innermost phase of a step, with the round of its loop if it is in one.
func (p *Player) Where(step int) string {
	path := p.Marks[step].Path
	where := p.phaseOf(step)
	if len(path) > 0 && path[len(path)-1].Round > 0 {
		where += fmt.Sprintf(", round %d", path[len(path)-1].Round)
	}
	return where
}

func (p *Player) phaseOf(step int) string {
	for _, place := range slices.Backward(p.Marks[step].Path) {
		if place.Round == 0 {
			return place.Title
		}
	}
	return p.Title
}

// Says returns the current step's sentence.
func (p *Player) Says() string {
	if p.step.Merged == 0 {
		return p.step.Says
	}
	merged := fmt.Sprintf("(The last of %d steps that the trace merges.)", p.step.Merged+1)
	return strings.TrimSpace(p.step.Says + " " + merged)
}

// Span is a run of steps in one phase, for marking a scrubber.
type Span struct {
	Phase       string
	First, Last int
	Rounds      []int // the steps at which a round begins
}

// Spans divides the steps by their innermost phase.
func (p *Player) Spans() (spans []Span) {
	for i, mark := range p.Marks {
		if phase := p.phaseOf(i); i == 0 || spans[len(spans)-1].Phase != phase {
			spans = append(spans, Span{Phase: phase, First: i})
		}
		span := &spans[len(spans)-1]
		span.Last = i
		inLoop := len(mark.Path) > 0 && mark.Path[len(mark.Path)-1].Round > 0
		if inLoop && (i == 0 || !within(p.Marks[i-1].Path, mark.Path)) {
			span.Rounds = append(span.Rounds, i)
		}
	}
	return spans
}
