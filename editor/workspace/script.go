package workspace

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/sourcetext"
)

const starterScript = `"""Degrees."""
# A cell for each vertex, each on its own PE.
degree = [0 for v in vertices]

# All the edges run this body at once.
for e in edges:
    write_add(degree, source[e], 1)
    write_add(degree, target[e], 1)

output(degree=degree)
result(largest=max(degree, default=0))
`

// Script is a script that is open in the pane. It runs on whichever tab is current.
type Script struct {
	ws     *Workspace
	text   *sourcetext.Buffer
	origin editor.Origin

	saved     string // the text that would be no loss
	recovered bool   // so that no text is

	slot     int // names its autosave
	autosave eventloop.Throttle

	job     external.Job // as it last ran
	outcome Outcome
}

// scriptPane is the open scripts, of which one is shown.
type scriptPane struct {
	open         []*Script
	current      *Script // nil while none is open
	panelGaveWay bool
}

// Scripts returns the open scripts in order, for reading only.
func (w *Workspace) Scripts() []*Script { return w.pane.open }

// Script returns the script that is shown, or nil.
func (w *Workspace) Script() *Script { return w.pane.current }

// Text returns the text, which the pane edits.
func (s *Script) Text() *sourcetext.Buffer { return s.text }

// Origin returns where the script came from and where it is saved.
func (s *Script) Origin() editor.Origin { return s.origin }

// Title returns the script's name, marked if it has unsaved changes.
func (s *Script) Title() string {
	if s.modified() {
		return s.origin.Name + " •"
	}
	return s.origin.Name
}

func (s *Script) name() string { return s.origin.Name }

func (s *Script) modified() bool { return s.recovered || s.text.String() != s.saved }

func (s *Script) isOpen() bool { return slices.Contains(s.ws.pane.open, s) }

// NewScript opens a short script to start from.
func (w *Workspace) NewScript() {
	s := w.addScript(editor.Origin{Name: w.freeScriptName("untitled")}, starterScript)
	s.text.MoveTo(len(s.text.Runes()), false)
	s.Edit()
}

func (w *Workspace) freeScriptName(stem string) string {
	name := stem + script.Extension
	hasName := func(s *Script) bool { return s.origin.Name == name }
	for n := 2; slices.ContainsFunc(w.pane.open, hasName); n++ {
		name = fmt.Sprintf("%s-%d%s", stem, n, script.Extension)
	}
	return name
}

// OpenScript shows a script's file in the pane. A name that does not exist starts a new script.
func (w *Workspace) OpenScript(path string) {
	if s := w.openScript(path); s != nil {
		s.Edit()
	}
}

// openScript returns nil if it has failed, and has said so.
func (w *Workspace) openScript(path string) *Script {
	text, origin, err := editor.OpenScript(path)
	if err != nil {
		w.on.Failed("Opening "+filepath.Base(path)+" failed", err)
		return nil
	}
	if origin.Stamp == (editor.Stamp{}) {
		text = starterScript
	} else {
		w.addRecent(origin.Path)
	}
	known := slices.IndexFunc(w.pane.open, func(s *Script) bool { return s.origin.Path == origin.Path })
	if known < 0 {
		return w.addScript(origin, text)
	}
	s := w.pane.open[known]
	if s.origin.ChangedOnDisk() && !s.modified() {
		s.origin = origin
		s.setText(text)
	}
	return s
}

// OpenExample opens a copy of a sample script, to go with a tab.
func (t *Tab) OpenExample(example editor.ExampleScript) {
	w := t.ws
	untouched := slices.IndexFunc(w.pane.open, func(s *Script) bool {
		return s.origin.Path == "" && s.text.String() == example.Source
	})
	if untouched >= 0 {
		t.script = w.pane.open[untouched]
	} else {
		t.script = w.addScript(editor.Origin{Name: w.freeScriptName(stemOf(example.Name))}, example.Source)
	}
	t.script.Edit()
}

func (w *Workspace) addScript(origin editor.Origin, text string) *Script {
	s := &Script{ws: w, origin: origin, slot: w.autosave.newSlot()}
	s.setText(text)
	w.pane.open = append(w.pane.open, s)
	return s
}

func (s *Script) setText(text string) {
	s.text = sourcetext.New(text)
	s.saved = s.text.String()
	s.text.OnEdit = s.changed
}

func (s *Script) changed() {
	s.ws.autosave.scheduleScript(s)
	s.ws.on.ScriptsChanged()
}

// Show makes the script the one in the pane.
func (s *Script) Show() {
	s.ws.pane.current = s
	s.ws.on.ScriptsChanged()
}

// Edit shows the script and gives it the keys.
func (s *Script) Edit() {
	s.Show()
	s.ws.on.EditScript()
}

// showScript brings back the script that last went with the tab.
func (t *Tab) showScript() {
	if t.script != nil && t.script.isOpen() {
		t.script.Show()
	}
}

// Close closes the script, asking first if it has unsaved changes.
func (s *Script) Close() {
	if s.modified() {
		s.ws.askAboutChanges(s, s.remove, s.remove)
	} else {
		s.remove()
	}
}

func (s *Script) remove() {
	w, pane := s.ws, &s.ws.pane
	index := slices.Index(pane.open, s)
	if index < 0 {
		return
	}
	pane.open = slices.Delete(slices.Clone(pane.open), index, index+1)
	w.autosave.scheduleScript(s)
	if len(pane.open) == 0 {
		pane.current = nil
		w.ChangeSettings(pane.restorePanel)
	} else if pane.current == s {
		pane.current = pane.open[max(0, index-1)]
	}
	w.on.ScriptsChanged()
}

// MakeRoomForScripts hides the side panel for as long as scripts are open, if a window this wide cannot hold both.
func (w *Workspace) MakeRoomForScripts(width float32) {
	const roomForBoth = 1150
	if width < roomForBoth && !w.settings.HidePanel {
		w.pane.panelGaveWay = true
		w.ChangeSettings(func(s *editor.Settings) { s.HidePanel = true })
	}
}

func (p *scriptPane) restorePanel(settings *editor.Settings) {
	if p.panelGaveWay {
		p.panelGaveWay = false
		settings.HidePanel = false
	}
}
