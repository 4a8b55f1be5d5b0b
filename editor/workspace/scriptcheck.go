package workspace

import (
	"context"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// checker holds a script against a program, as [external.Check] does.
type checker func(context.Context, external.Job, string, external.Progress) (external.Verdict, *netpadfmt.File, error)

// OnAnyGraph returns a job without the parameters that name a vertex of the graph in hand.
func OnAnyGraph(job external.Job) external.Job {
	job.Params = maps.Clone(job.Params)
	maps.DeleteFunc(job.Params, func(name, _ string) bool {
		return slices.ContainsFunc(job.Program.Parameters, func(s param.Spec) bool {
			return s.Name == name && s.Type == param.Vertex
		})
	})
	return job
}

// CheckAgainst compares the script with a built-in program on many small graphs, and opens the smallest on which
// they differ.
func (s *Script) CheckAgainst(p external.Program) {
	job, ok := s.Job()
	if !ok {
		return
	}
	w := s.ws
	s.report(Outcome{})
	w.Tasks.start("Checking "+s.origin.Name, func(ctx context.Context, progress external.Progress) (func(), error) {
		verdict, smallest, err := w.checker(ctx, OnAnyGraph(job), p.Name, progress)
		return func() {
			if s.isOpen() {
				s.showVerdict(job, p, verdict, smallest)
			}
		}, err
	})
}

func (s *Script) showVerdict(job external.Job, p external.Program, v external.Verdict, smallest *netpadfmt.File) {
	switch {
	case v.Agrees:
		text := "It gave the same answer on all " + words.Count(v.Graphs, "graph") + " that were tried."
		s.report(Outcome{Heading: "Agrees with " + p.Title, Text: text})
	case v.Fault != nil:
		s.showFault(job, v.Fault, "")
	default:
		s.report(Outcome{Heading: "Differs from " + p.Title, Text: words.Sentences(v.Difference), Failed: true})
	}
	if smallest == nil {
		return
	}
	read := func(ctx context.Context, progress external.Progress) (*editor.Document, error) {
		return editor.Adopt(ctx, "Counterexample", smallest, false, progress)
	}
	t := s.ws.load("Counterexample", read, func(t *Tab) {
		t.Notify(Notice{Text: "This is the smallest graph found on which " + s.origin.Name + " goes wrong. " +
			"Watch the script on it to see why."})
		if v.Fault != nil {
			t.blame(s, v.Fault)
		}
	})
	t.script = s
	s.Show()
}
