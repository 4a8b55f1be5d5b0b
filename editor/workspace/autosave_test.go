package workspace

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor"
)

// copies returns the paths of the autosaved graphs.
func (f *fixture) copies() []string {
	paths, err := filepath.Glob(filepath.Join(editor.ConfigFolder(), "autosave", "*", "*"+editor.Extension))
	f.must(err)
	return paths
}

func TestABurstOfEditsIsCopiedOnceAndASaveDropsTheCopy(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	f.wait(time.Second)
	expect(t, "copies of an unchanged tab", len(f.copies()), 0)

	for range 3 {
		f.grow()
	}
	expect(t, "writes at once", len(f.loop.Background), 0)
	f.loop.Advance(time.Second)
	expect(t, "writes", len(f.loop.Background), 1)
	f.loop.Settle()
	expect(t, "edges in the copy", f.read(f.copies()[0]).Graph.NumEdges(), 4)

	f.Current().Save()
	f.loop.Settle()
	f.wait(time.Second)
	expect(t, "copies after a save", len(f.copies()), 0)
}

func TestOnlyAnOrderlyQuitClearsTheCopies(t *testing.T) {
	for orderly, copies := range map[bool]int{true: 0, false: 1} {
		f := newFixture(t)
		f.openPair()
		f.grow() // too lately to have been copied
		if orderly {
			f.Quit(func() {})
			f.answer("Don’t Save")
		}
		f.must(f.ShutDown())
		expect(t, "copies", len(f.copies()), copies)
	}
}

func TestRecoveredWorkAlwaysHasACopy(t *testing.T) {
	first := newFixture(t)
	crashed := filepath.Join(editor.ConfigFolder(), "autosave", "window-crashed")
	first.must(os.Mkdir(crashed, 0o700))
	first.must(os.WriteFile(filepath.Join(crashed, "1.netpad"), []byte(pairFile), 0o600))

	f := startIn(t, first.folder)
	expect(t, "orphans", len(f.orphans), 1)
	f.Recover(f.orphans[0])
	for len(f.loop.Background) > 0 {
		expect(t, "copies on the way", len(f.copies()), 1)
		f.loop.Finish(0)
	}
	expect(t, "tabs", f.titles(), "Recovered •")
	expect(t, "copies", len(f.copies()), 1)
	expect(t, "it is the orphan's", filepath.Dir(f.copies()[0]) == crashed, false)
}
