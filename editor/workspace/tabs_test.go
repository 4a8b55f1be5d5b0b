package workspace

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestAFileReplacesOnlyABlankTabAndOpensOnce(t *testing.T) {
	f := newFixture(t)
	path := f.openPair()
	expect(t, "tabs", f.titles(), "pair.netpad")
	expect(t, "the latest recent file", f.Settings().Recent[0], path)

	f.NewTab()
	f.Doc().AddVertex(draw.Point{})
	f.NewTab()
	f.OpenExisting(path)
	expect(t, "tabs", f.titles(), "pair.netpad, Untitled •, Untitled 2")
	expect(t, "the current tab", f.Current(), f.Tabs()[0])
}

func TestAFailedOrCancelledLoadLeavesNoTab(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.OpenExisting(f.write("bad.netpad", "netpad: [\n"))
	expect(t, "loading", f.Current().Loading(), true)
	f.loop.Settle()
	f.OpenExisting(f.write("slow.netpad", pairFile))
	f.Tasks.CancelNewest()
	f.loop.Settle()
	expect(t, "tabs", f.titles(), "pair.netpad")
	expect(t, "failures", len(f.failures), 1)
}

func TestAReadersRemedyNamesReadOptionsAndOffersThem(t *testing.T) {
	f := newFixture(t)
	f.Open(f.write("latin.txt", "caf\xe9 b\n"), netpadfmt.ReadOptions{})
	f.loop.Settle()
	notice := f.Current().Notice()
	if !strings.Contains(notice.Text, readOptionsPlace) || strings.Contains(notice.Text, "--") || notice.Offer == nil {
		t.Errorf("the notice is %+v, and the failures are %q", notice, f.failures)
	}
}

func TestClosingAsksOnlyAboutUnsavedChanges(t *testing.T) {
	f := newFixture(t)
	path := f.openPair()
	f.NewTab()
	f.Current().Close()
	expect(t, "tabs", f.titles(), "pair.netpad")

	f.grow()
	f.Current().Close()
	expect(t, "tabs while asking", f.titles(), "pair.netpad •")
	f.answer("Save")
	expect(t, "tabs", f.titles(), "Untitled")
	expect(t, "saved edges", f.read(path).Graph.NumEdges(), 2)
}

func TestAnEditDuringTheLastSaveIsAskedAboutToo(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.grow()
	agreed := false
	f.Quit(func() { agreed = true })
	save := f.choices[1]
	f.choices = nil
	save.Run()
	f.grow()
	f.loop.Settle()
	expect(t, "agreed with an edit unsaved", agreed, false)
	f.answer("Don’t Save")
	expect(t, "agreed", agreed, true)
}

func TestSavingAsksBeforeReplacingAnotherProgramsChange(t *testing.T) {
	f := newFixture(t)
	path := f.openPair()
	f.grow()
	f.write("pair.netpad", "netpad: 1\nedges: |\n  source,target\n")
	f.Current().Save()
	f.loop.Settle()
	expect(t, "edges on disk", f.read(path).Graph.NumEdges(), 0)
	f.answer("Replace")
	expect(t, "edges on disk", f.read(path).Graph.NumEdges(), 2)
}

func TestASaveDuringASaveFollowsIt(t *testing.T) {
	f := newFixture(t)
	path := f.openPair()
	for range 2 {
		f.grow()
		f.Current().Save()
	}
	expect(t, "saves under way", len(f.loop.Background), 1)
	f.loop.Settle()
	expect(t, "edges on disk", f.read(path).Graph.NumEdges(), 3)
	expect(t, "tabs", f.titles(), "pair.netpad")
}

func TestAFailedSaveKeepsTheWorkAndOffersAnotherPlace(t *testing.T) {
	f := newFixture(t)
	f.Doc().AddVertex(draw.Point{})
	f.savePath = filepath.Join(f.folder, "missing", "a.netpad")
	f.Current().Save()
	f.loop.Settle()
	expect(t, "tabs", f.titles(), "Untitled •")

	f.savePath = filepath.Join(f.folder, "a.netpad")
	f.offers[0].Run()
	f.loop.Settle()
	expect(t, "tabs", f.titles(), "a.netpad")
}

func TestABriefNoticeGoesButLeavesALaterOne(t *testing.T) {
	f := newFixture(t)
	tab := f.Current()
	tab.Notify(Notice{Text: "brief", Brief: true})
	f.wait(briefTime)
	expect(t, "the notice", tab.Notice().Text, "")
	tab.Notify(Notice{Text: "brief", Brief: true})
	tab.Notify(Notice{Text: "lasting"})
	f.wait(briefTime)
	expect(t, "the notice", tab.Notice().Text, "lasting")
}
