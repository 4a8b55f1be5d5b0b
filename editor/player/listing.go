package player

import (
	"slices"
	"strings"
)

// SourceLine returns the line of the script that the current step ran, from 1, or 0 if no script ran.
func (p *Player) SourceLine() int { return p.step.SourceLine }

// listing returns a script's lines as pseudocode, without its docstring or its comments' own lines.
// The step of a library routine stands under the line that called it.
func (p *Player) listing() (lines []Line) {
	source := strings.Split(p.Source, "\n")
	first := p.firstSteps(len(source))
	var margins []int // of the blocks round a line
	for i := afterDocstring(source); i < len(source); i++ {
		text := strings.TrimSpace(source[i])
		if text == "" || strings.HasPrefix(text, "#") {
			continue
		}
		margin := strings.Index(source[i], text)
		margins = append(slices.DeleteFunc(margins, func(m int) bool { return m >= margin }), margin)
		line := Line{Text: text, Indent: len(margins) - 1, First: first[i], Active: i+1 == p.SourceLine()}
		lines = append(lines, line)
		if line.Active && !strings.HasPrefix(text, p.step.Line) {
			lines = append(lines, Line{Text: p.step.Line, Indent: len(margins), First: p.index, Active: true})
		}
	}
	p.markLoops(lines)
	return lines
}

// afterDocstring returns the index of the first line after the text in triple quotes that begins a script.
func afterDocstring(source []string) int {
	for _, quotes := range []string{`"""`, "'''"} {
		if !strings.HasPrefix(source[0], quotes) {
			continue
		}
		seen := 0
		for i, line := range source {
			seen += strings.Count(line, quotes)
			if seen >= 2 {
				return i + 1
			}
		}
	}
	return 0
}

// firstSteps gives each line of the source the first step that ran it, or else that of the next line to run.
func (p *Player) firstSteps(numLines int) []int {
	first := slices.Repeat([]int{-1}, numLines)
	for step, mark := range slices.Backward(p.Marks) {
		if mark.SourceLine >= 1 && mark.SourceLine <= numLines {
			first[mark.SourceLine-1] = step
		}
	}
	next := len(p.Marks) - 1
	for i := range slices.Backward(first) {
		if first[i] < 0 {
			first[i] = next
		}
		next = first[i]
	}
	return first
}

// markLoops gives the loops round the current line their rounds.
func (p *Player) markLoops(lines []Line) {
	current := slices.IndexFunc(lines, func(l Line) bool { return l.Active })
	if current < 0 {
		return
	}
	indent := lines[current].Indent
	for i := current - 1; i >= 0; i-- {
		if lines[i].Indent >= indent {
			continue
		}
		indent = lines[i].Indent
		for _, place := range p.step.Path {
			if place.Round > 0 && strings.HasPrefix(lines[i].Text, place.Title) {
				lines[i].Kind, lines[i].Active, lines[i].Round = LoopLine, true, place.Round
			}
		}
	}
}
