package workspace

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
)

func TestWatchingRecordsOnTheSimulatorAndChangesNothing(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Watch(external.Job{Program: marker, Engine: nativeEngine, Algorithm: "union"})
	f.loop.Settle()
	expect(t, "the job", describe(f.ran[0]), "Mark: Hook")
	expect(t, "steps", f.Current().Replay().Len(), 2)
	expect(t, "modified", f.Doc().Modified(), false)
	expect(t, "the tool", f.Current().Pointer().Tool, editor.MoveTool)
	if _, err := os.Stat(filepath.Dir(f.ran[0].Trace)); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the trace's folder is left: %v", err)
	}

	f.NewTab()
	expect(t, "the tool in another tab", f.Tool(), editor.DrawTool)
	f.CycleTabs(1)
	expect(t, "the tool back in the first", f.Tool(), editor.MoveTool)
	f.CloseReplay()
	expect(t, "the tool at the end", f.Tool(), editor.DrawTool)
}

func TestAReplayOutlastsAMoveButNotANewVertex(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Watch(f.Jobs.For(marker))
	f.loop.Settle()
	f.Doc().SelectAll()
	f.Doc().Nudge(5, 0)
	expect(t, "open after a move", f.Current().Replay() != nil, true)
	f.grow()
	expect(t, "the replay", f.Current().Replay(), nil)
}

func TestLiveModeClosesTheReplayThatWouldHideItsResult(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Watch(f.Jobs.For(marker))
	f.loop.Settle()
	f.ToggleLive()
	f.loop.Settle()
	expect(t, "the replay", f.Current().Replay(), nil)
}

func TestOvertakenStepsGetATabWithTheirOwnGraph(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.Watch(f.Jobs.For(marker))
	f.grow()
	f.loop.Settle()
	expect(t, "tabs", f.titles(), "pair.netpad •, Mark steps")
	expect(t, "vertices", f.Doc().Graph().NumVertices(), 2)
	expect(t, "steps", f.Current().Replay().Len(), 2)
	f.CloseReplay()
}

func TestAFailedRunWhoseTraceGivesNoReasonIsAFailure(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.failure = errors.New("out of memory")
	f.Watch(f.Jobs.For(marker))
	f.loop.Settle()
	expect(t, "failures", strings.Join(f.failures, "; "), "Mark failed: out of memory")
	expect(t, "the replay", f.Current().Replay(), nil)
}
