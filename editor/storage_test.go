package editor

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestEditsDuringASaveStayUnsaved(t *testing.T) {
	d := documentOf(t, sample)
	d.AddVertex(draw.Point{})
	snapshot := d.Snapshot()
	d.AddVertex(draw.Point{X: 50})
	d.MarkSaved(snapshot, must[Origin](t)(snapshot.Save(filepath.Join(t.TempDir(), "g.netpad"))))
	if !d.Modified() {
		t.Error("the second vertex counts as saved")
	}
	d.Undo()
	if d.Modified() {
		t.Error("the saved state counts as modified")
	}
}

func TestOnlyNetpadFilesAreSavedOver(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.txt")
	if err := os.WriteFile(path, []byte("a b\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	d, _, err := Open(t.Context(), path, netpadfmt.ReadOptions{}, func(float64, string) {})
	if err != nil {
		t.Fatal(err)
	}
	if _, _, placed := d.Graph().Positions(); d.Origin().Native || !placed {
		t.Errorf("origin %+v, placed %t", d.Origin(), placed)
	}
}

func TestOnlyTheWorkOfADeadProcessIsOffered(t *testing.T) {
	root := t.TempDir()
	first := must[*Autosave](t)(StartAutosave(root))
	second := must[*Autosave](t)(StartAutosave(root))
	d := documentOf(t, sample)
	origin := Origin{Name: "null: \"odd\" #1", Path: "/a b/c", Native: true}
	if err := first.Keep(1, origin, d.Snapshot()); err != nil {
		t.Fatal(err)
	}
	if orphans := second.Orphans(); len(orphans) != 0 {
		t.Fatalf("a living editor's work was offered: %v", orphans)
	}
	_ = first.lock.Unlock() // as when its process dies
	orphans := second.Orphans()
	if len(orphans) != 1 {
		t.Fatalf("%d orphans, want 1", len(orphans))
	}
	recovered := must[*Document](t)(orphans[0].Recover(t.Context(), nil))
	if textOf(t, recovered) != textOf(t, d) || recovered.Origin() != origin || !recovered.Modified() {
		t.Errorf("recovered %+v, modified %t:\n%s", recovered.Origin(), recovered.Modified(), textOf(t, recovered))
	}
	if len(second.Orphans()) != 1 {
		t.Error("the only copy went before a tab had taken it over")
	}
	orphans[0].Discard()
	if len(second.Orphans()) != 0 {
		t.Error("discarded work was offered again")
	}
}

func TestSettingsPersistAndSurviveDamage(t *testing.T) {
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	s := must[Settings](t)(LoadSettings())
	s.Theme = "dark"
	for _, path := range []string{"/a", "- Zürich: #1\t", "/a"} {
		s.AddRecent(path)
	}
	if err := s.Save(); err != nil {
		t.Fatal(err)
	}
	again := must[Settings](t)(LoadSettings())
	if again.Theme != "dark" || !slices.Equal(again.Recent, []string{"/a", "- Zürich: #1\t"}) {
		t.Errorf("read back %+v", again)
	}

	const damage = "theme: [dark\n"
	if err := os.WriteFile(settingsPath(), []byte(damage), 0o666); err != nil {
		t.Fatal(err)
	}
	s, err := LoadSettings()
	kept, _ := os.ReadFile(settingsPath() + ".damaged")
	if err == nil || s.Theme != "system" || string(kept) != damage {
		t.Errorf("error %v, theme %q, kept %q", err, s.Theme, kept)
	}
}

func TestAGraphAllOnOneSpotOpensLaidOut(t *testing.T) {
	path := filepath.Join(t.TempDir(), "spot.netpad")
	const text = "netpad: 1\nvertices: |\n  id,x:float,y:float\n  a,0,0\n  b,0,0\nedges: |\n  source,target\n  a,b\n"
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	d, details, err := Open(t.Context(), path, netpadfmt.ReadOptions{}, func(float64, string) {})
	if err != nil {
		t.Fatal(err)
	}
	if len(details.Warnings) != 1 || d.position(0) == d.position(1) {
		t.Errorf("the vertices are at %v and %v, with the warnings %q", d.position(0), d.position(1), details.Warnings)
	}
}
