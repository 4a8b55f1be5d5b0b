package workspace

import (
	"context"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/external"
)

func TestProgressShowsOnceATaskIsNoticeable(t *testing.T) {
	f := newFixture(t)
	used := false
	f.Tasks.Start("Sorting", func(_ context.Context, progress external.Progress) (func(), error) {
		progress(0.5, "by name")
		return func() { used = true }, nil
	})
	_, noticeable := f.Tasks.Progress()
	expect(t, "noticeable at once", noticeable, false)
	f.loop.Advance(noticeableTime)
	f.loop.Work(0)
	progress, _ := f.Tasks.Progress()
	expect(t, "progress", progress, Progress{0.5, "Sorting: by name"})

	f.Tasks.CancelNewest()
	f.loop.Settle()
	expect(t, "a cancelled result is used", used, false)
	expect(t, "busy", f.Tasks.Busy(), false)
}

func TestAPanicInATaskIsAFailure(t *testing.T) {
	f := newFixture(t)
	f.Tasks.Start("Sorting", func(context.Context, external.Progress) (func(), error) { panic("out of range") })
	f.loop.Settle()
	if len(f.failures) != 1 || !strings.HasPrefix(f.failures[0], "Sorting failed: netpad has a fault: out of range") {
		t.Errorf("the failures are %q", f.failures)
	}
}

func TestACancelledProgramIsReportedOnlyIfItSpoke(t *testing.T) {
	for stderr, reports := range map[string]int{"": 0, "stuck in round 3": 1} {
		f := newFixture(t)
		f.failure = &external.Failure{Cause: context.Canceled, Stderr: stderr}
		f.Run(external.Job{Program: users})
		f.Tasks.CancelNewest()
		f.loop.Settle()
		expect(t, "reports", len(f.failures), reports)
	}
}
