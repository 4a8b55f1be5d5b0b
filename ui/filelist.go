package ui

import (
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/icons"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/folder"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// fileList is a field for a file's name, with a list of the files that match what has been typed in it.
type fileList struct {
	surface fyne.Canvas
	name    *widgets.Entry
	where   *widgets.Line
	list    *widgets.List

	onName   func(name string) // it has changed, by any means
	onFolder func(path string) // one was clicked
	onFile   func()            // one was double-clicked

	current string // the folder from which a typed path starts
	listed  string // that folder, or the one that the typed path leads into
	entries []folder.Entry
	shown   []folder.Entry
	cursor  int // in shown, or -1

	updating  bool // the field or the list is being changed from here, not by the user
	lastClick time.Time
}

func newFileList(surface fyne.Canvas, name *widgets.Entry) *fileList {
	l := &fileList{surface: surface, name: name, where: widgets.NewLine("", theme.ColorNameForeground).Elastic()}
	l.list = widgets.NewList(func() int { return len(l.shown) }, newFolderRow, l.showEntry)
	l.list.HideSeparators = true
	l.list.OnSelected = l.clicked
	name.PlaceHolder = "A name or a path. Tab completes it"
	name.OnKey = l.typedKey
	name.TakesTab = func() bool { return !shiftHeld() && l.completion() != name.Text }
	name.OnChanged = func(text string) {
		if !l.updating {
			l.filter(text)
		}
		l.onName(text)
	}
	return l
}

func newFolderRow() fyne.CanvasObject {
	return widgets.Columns(1, widgets.Inset(3, 4, widget.NewIcon(nil)), widgets.NewLine("", theme.ColorNameForeground))
}

func (l *fileList) showEntry(i int, item fyne.CanvasObject) {
	icon, ink := "file", theme.Color(theme.ColorNamePlaceHolder)
	if l.shown[i].IsFolder {
		icon, ink = "folder", theme.Color(theme.ColorNamePrimary)
	}
	cells := item.(*fyne.Container).Objects
	cells[0].(*fyne.Container).Objects[0].(*widget.Icon).SetResource(icons.Get(icon, ink))
	cells[1].(*widgets.Line).SetText(words.Shorten(l.shown[i].Name, 70))
}

// setName fills the field, and leaves the list as it is.
func (l *fileList) setName(text string) {
	l.updating = true
	l.name.Fill(text)
	l.updating = false
}

// enter lists the whole of another folder.
func (l *fileList) enter(path string) error {
	entries, err := folder.List(path)
	if err == nil || l.current == "" {
		l.current, l.listed = path, path
		l.entries = entries
		l.filter("")
	}
	return err
}

func (l *fileList) filter(typed string) {
	const longestPath = 58
	way, name := filepath.Split(typed)
	if path := folder.Resolve(l.current, way); path != l.listed {
		l.listed = path
		l.entries, _ = folder.List(path) // a path that is half typed leads nowhere
	}
	where := []rune(l.listed)
	if len(where) > longestPath { // its end says the most
		where = append([]rune("…"), where[len(where)-longestPath:]...)
	}
	l.where.SetText(string(where))
	l.shown = folder.Matching(l.entries, name)
	l.cursor = -1
	l.list.UnselectAll()
	if !l.list.Size().IsZero() { // a list that has not been shown cannot scroll
		l.list.ScrollToTop()
	}
	l.list.Refresh()
}

func (l *fileList) completion() string {
	way, name := filepath.Split(l.name.Text)
	return way + folder.Complete(l.entries, name)
}

func (l *fileList) typedKey(name fyne.KeyName) (taken bool) {
	switch name {
	case fyne.KeyTab:
		if l.name.TakesTab() {
			l.name.Fill(l.completion())
		}
	case fyne.KeyDown:
		l.walk(1)
	case fyne.KeyUp:
		l.walk(-1)
	default:
		return false
	}
	return true
}

func (l *fileList) walk(step int) {
	if len(l.shown) > 0 {
		l.take(min(max(l.cursor+step, 0), len(l.shown)-1))
	}
}

// take marks an entry and puts its name in the field.
func (l *fileList) take(i int) {
	l.cursor = i
	l.updating = true
	l.list.Select(i)
	l.setName(l.nameOf(i))
}

// nameOf returns what must be typed for an entry.
func (l *fileList) nameOf(i int) string {
	way, _ := filepath.Split(l.name.Text)
	if folder.Resolve(l.current, way) != l.listed {
		way = ""
	}
	return way + l.shown[i].Name
}

// clicked enters a folder or takes a file's name. A double click on a file accepts it.
func (l *fileList) clicked(i int) {
	if l.updating {
		return
	}
	again := time.Since(l.lastClick) < 400*time.Millisecond
	l.lastClick = time.Now()
	l.list.Unselect(i) // or Fyne would not tell of a second click
	l.surface.Focus(l.name)
	switch {
	case again && l.nameOf(i) == l.name.Text:
		l.onFile()
	case again: // the second half of a double click on a folder
	case l.shown[i].IsFolder:
		l.onFolder(filepath.Join(l.listed, l.shown[i].Name))
	default:
		l.cursor = i
		l.setName(l.nameOf(i))
	}
}

// typedPath resolves what is in the field.
func (l *fileList) typedPath() string { return folder.Resolve(l.current, l.name.Text) }

// onlyMatch returns the path of the one entry that matches what was typed, if there is just one.
func (l *fileList) onlyMatch() (path string, found bool) {
	_, name := filepath.Split(l.name.Text)
	if matches := folder.Matching(l.entries, name); len(matches) == 1 {
		return filepath.Join(l.listed, matches[0].Name), true
	}
	return "", false
}
