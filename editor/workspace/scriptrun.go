package workspace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/sourcetext"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

var faultInk = color.NRGBA{R: 0xd9, G: 0x36, B: 0x30, A: 0xff}

// Outcome is what came of a script's last run or check. The zero value says nothing.
type Outcome struct {
	Heading, Text string
	Printed       string // by the script's calls of print
	Failed        bool

	source    string // the text that ran
	line      int    // of that text, at fault
	culprit   draw.Element
	doc       *editor.Document // which has the culprit,
	numbering int              // for as long as it is numbered so
}

// Outcome returns what came of the last run or check.
func (s *Script) Outcome() Outcome { return s.outcome }

// FaultLine returns the line at which the last run stopped, wherever edits have moved it. Once it is changed, it is 0.
func (s *Script) FaultLine() int {
	return sourcetext.FollowLine(s.outcome.source, s.text.String(), s.outcome.line)
}

// LitLine returns the line that the player's step ran, or 0 if it ran none of this script.
func (s *Script) LitLine() int {
	t := s.ws.current
	if t.replay == nil || t.script != s {
		return 0
	}
	return sourcetext.FollowLine(t.replay.Source, s.text.String(), t.replay.SourceLine())
}

// FaultMarks points out the vertex or edge on whose PE the shown script stopped. Selecting it would change the
// script's input.
func (w *Workspace) FaultMarks() []draw.Mark {
	s, doc := w.pane.current, w.Doc()
	if s == nil || s.outcome.doc != doc || s.outcome.numbering != doc.Numbering() || s.FaultLine() == 0 {
		return nil
	}
	at := doc.Scene().Anchor(s.outcome.culprit)
	if s.outcome.culprit.Part == netpadfmt.Vertices {
		return []draw.Mark{{Kind: draw.Ring, From: at, Color: faultInk, Weight: 2}}
	}
	pe := fmt.Sprint("PE ", s.outcome.culprit.Index)
	return []draw.Mark{{Kind: draw.Badge, From: at, Color: faultInk, Text: pe, Centred: true}}
}

// Job returns the job that runs the text as it stands, with the options of its last run. If the syntax is wrong,
// it marks the line, and ok is false.
func (s *Script) Job() (job external.Job, ok bool) {
	job, err := s.refresh(s.job)
	if fault, found := errors.AsType[*external.Fault](err); found {
		s.showFault(job, fault, "")
	}
	return job, err == nil
}

// NeedsParameters reports whether a job of the script's has a parameter that its last run did not have.
func (s *Script) NeedsParameters(job external.Job) bool {
	return slices.ContainsFunc(job.Program.Parameters, func(spec param.Spec) bool {
		return !declares(s.job.Program.Parameters, spec.Name)
	})
}

func declares(specs []param.Spec, name string) bool {
	return slices.ContainsFunc(specs, func(spec param.Spec) bool { return spec.Name == name })
}

// refresh gives a job the text as it stands, even if that has a fault, and drops the parameters that it has lost.
func (s *Script) refresh(job external.Job) (external.Job, error) {
	path := cmp.Or(s.origin.Path, s.origin.Name)
	source := s.text.String() + "\n"
	parsed, err := script.Parse(path, source)
	if err == nil {
		job.Program = parsed.Program()
		specs := slices.Concat(job.Program.Parameters, job.Program.Methods[0].Parameters)
		job.Params = maps.Clone(job.Params)
		maps.DeleteFunc(job.Params, func(name, _ string) bool { return !declares(specs, name) })
	}
	job.Program.Script, job.Program.Source = path, source
	return job, err
}

// scriptOf returns the open script that a job runs, or nil.
func (w *Workspace) scriptOf(job external.Job) *Script {
	path := job.Program.Script
	for _, s := range w.pane.open {
		if path != "" && (path == cmp.Or(s.origin.Path, s.origin.Name) || path == s.job.Program.Script) {
			return s
		}
	}
	return nil
}

// withScript has a job of an open script run what the pane shows, however the job was asked for.
func (t *Tab) withScript(job external.Job) external.Job {
	s := t.ws.scriptOf(job)
	if s == nil {
		if job.Program.Script != "" {
			t.script = nil
		}
		return job
	}
	t.script = s
	s.job, _ = s.refresh(job) // the run reports any fault
	s.report(Outcome{})
	return s.job
}

func (s *Script) report(outcome Outcome) {
	s.outcome = outcome
	s.ws.on.ScriptsChanged()
}

// paneError is a failure that the pane shows, so that it needs no dialog.
type paneError struct{ error }

func (e paneError) Unwrap() error { return e.error }

func isForPane(err error) bool {
	_, found := errors.AsType[paneError](err)
	return found
}

// launch is the runner, which also tells the pane how a script ended.
func (t *Tab) launch(
	from editor.Snapshot, ctx context.Context, job external.Job, progress external.Progress,
) (*netpadfmt.File, error) {
	w := t.ws
	if job.Program.Script == "" {
		return w.runner(from, ctx, job, progress)
	}
	var said strings.Builder
	job.Stderr = &said
	result, err := w.runner(from, ctx, job, progress)
	printed := printedLines(said.String())
	outcome := Outcome{Heading: "Cancelled", Printed: printed}
	if fault := faultOf(err); fault != nil {
		w.Loop.Post(func() { t.showFault(job, fault, printed, from) })
		return nil, paneError{err}
	}
	switch {
	case ctx.Err() != nil:
		err = paneError{ctx.Err()}
	case err != nil:
		return nil, err
	case job.Trace != "": // the graph gets none of what the summary tells of
		outcome = Outcome{Heading: costOf(result.Run), Printed: printed}
	default:
		outcome = Outcome{Heading: costOf(result.Run), Text: result.Run.Summary, Printed: printed}
	}
	w.Loop.Post(func() {
		if s := w.scriptOf(job); s != nil {
			s.ended(t, outcome, err != nil)
		}
	})
	return result, err
}

// ended reports a run's outcome, unless it was cancelled only to make way for another.
func (s *Script) ended(t *Tab, outcome Outcome, cancelled bool) {
	replaced := t.work != nil && !t.work.cancelled
	if !cancelled || !replaced && s.outcome.Heading == "" {
		s.report(outcome)
	}
}

func faultOf(err error) *external.Fault {
	if failure, found := errors.AsType[*external.Failure](err); found {
		return failure.Fault
	}
	return nil
}

func printedLines(stderr string) string {
	var printed strings.Builder
	for line := range strings.Lines(stderr) {
		if text, found := strings.CutPrefix(line, "print: "); found {
			printed.WriteString(text)
		}
	}
	return strings.TrimSpace(printed.String())
}

func costOf(report *netpadfmt.Report) string {
	if report.Cost == nil {
		return "Finished"
	}
	return "Work " + words.Number(report.Cost.Work) + ", depth " + words.Number(report.Cost.Depth)
}

// showFault marks a fault in its script, which it opens if need be, and on the graph that the script ran on.
func (t *Tab) showFault(job external.Job, fault *external.Fault, printed string, from editor.Snapshot) {
	w := t.ws
	s := w.scriptOf(job)
	if s == nil && job.Program.Source == "" {
		s = w.openScript(job.Program.Script)
	}
	if s == nil {
		t.Notify(Notice{Text: inWords(fault)})
		return
	}
	t.script = s
	s.showFault(job, fault, printed)
	if t.doc.NumberedAs(from) {
		t.blame(s, fault)
	}
}

func (s *Script) showFault(job external.Job, fault *external.Fault, printed string) {
	s.outcome = Outcome{
		Heading: "The script has an error",
		Text:    inWords(fault),
		Printed: printed,
		Failed:  true,
		source:  cmp.Or(job.Program.Source, s.text.String()),
		line:    fault.Line,
	}
	if s.outcome.source == s.text.String()+"\n" || job.Program.Source == "" { // or the user has gone on typing
		s.text.GoToLine(fault.Line)
	}
	s.Show()
}

// inWords gives the cause no capital, since it may begin with a variable's name.
func inWords(fault *external.Fault) string {
	return fmt.Sprintf("Line %d: %s. %s.", fault.Line, fault.Cause, words.Sentence(fault.Remedy))
}

// blame points out the vertex or edge of a fault's PE, if it has one.
func (t *Tab) blame(s *Script, fault *external.Fault) {
	g := t.doc.Graph()
	switch {
	case fault.Vertex != "" && fault.PE != nil && *fault.PE < g.NumVertices():
		s.outcome.culprit = draw.Element{Part: netpadfmt.Vertices, Index: *fault.PE}
	case fault.Edge != nil && *fault.Edge < g.NumEdges():
		s.outcome.culprit = draw.Element{Part: netpadfmt.Edges, Index: *fault.Edge}
	default:
		return
	}
	s.outcome.doc, s.outcome.numbering = t.doc, t.doc.Numbering()
	t.doc.Reveal(s.outcome.culprit)
	t.ws.on.ScriptsChanged()
}
