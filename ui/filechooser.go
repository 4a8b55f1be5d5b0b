package ui

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/icons"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// filePicker opens file choosers, each in the folder that is likeliest to be wanted.
type filePicker struct {
	ws         *workspace.Workspace
	dialogs    *dialogs
	lastFolder string // in which a file was last chosen
}

func (p *filePicker) startingFolder() string {
	if path := p.ws.Doc().Origin().Path; path != "" {
		return filepath.Dir(path)
	}
	working, _ := os.Getwd()
	return cmp.Or(p.lastFolder, working)
}

// fileChoice asks for a file to read or, if it has formats, to write.
type fileChoice struct {
	title, verb string
	stem        string // the suggested name
	formats     []netpadfmt.Format
	extra       func(*modal) []formRow // may be nil
	checkExtra  func() error           // of the extra rows; may be nil
	chosen      func(path string, format netpadfmt.Format)
}

// fileChooser only picks a path. Fyne's own save dialog empties the file before anything is written to it.
type fileChooser struct {
	fileChoice
	*modal
	picker *filePicker

	folder  string
	entries []folderEntry
	where   *widget.Label
	list    *widget.List
	name    *widgets.Entry
	format  *widgets.Select

	lastClick time.Time
}

type folderEntry struct {
	name     string
	isFolder bool
}

func (p *filePicker) choose(wanted fileChoice) {
	c := &fileChooser{fileChoice: wanted, modal: p.dialogs.newModal(wanted.title), picker: p}
	c.where = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	c.name = c.entry("")
	c.name.PlaceHolder = "A name, or a whole path"
	c.list = widget.NewList(func() int { return len(c.entries) }, newFolderRow, c.showEntry)
	c.list.HideSeparators = true
	c.list.OnSelected = c.clicked
	rows := []formRow{{"Name", c.name}}
	if len(c.formats) > 0 {
		rows = append(rows, formRow{"Format", c.formatSelect()})
	}
	if c.extra != nil {
		rows = append(rows, c.extra(c.modal)...)
	}
	home, _ := os.UserHomeDir()
	places := widgets.Columns(2,
		widgets.NewIconButton("up", "Up", func() { c.enter(filepath.Dir(c.folder)) }),
		widgets.NewIconButton("", "Home", func() { c.enter(home) }),
		c.where)
	c.enter(p.startingFolder())
	listHeight := min(260, max(80, p.dialogs.room().Height-330))
	listing := widgets.Inset(0, 6, widgets.NewCard(widgets.AtLeast(0, listHeight, c.list)))
	accept := choice{Label: c.verb, Run: func() { c.complain(c.submit()) }}
	c.show(600, container.NewVBox(places, listing, newForm(rows)), c.cancelChoice(), accept)
}

func newFolderRow() fyne.CanvasObject {
	return widgets.Columns(1, widgets.Inset(3, 4, widget.NewIcon(nil)), widgets.NewLine("", theme.ColorNameForeground))
}

func (c *fileChooser) formatSelect() *widgets.Select {
	var labels []string
	for _, f := range c.formats {
		labels = append(labels, formatLabel(f))
	}
	c.name.SetText(strings.ReplaceAll(c.stem, string(filepath.Separator), "-") + c.formats[0].Extensions[0])
	c.format = widgets.NewSelect(labels, labels[0], func(i int) {
		stem := c.name.Text
		if _, known := c.formatOf(stem); known {
			stem = strings.TrimSuffix(stem, filepath.Ext(stem))
		}
		c.name.SetText(stem + c.formats[i].Extensions[0])
		c.dialogs.surface.Focus(c.name)
	})
	c.name.OnChanged = func(name string) {
		if typed, known := c.formatOf(name); known {
			c.format.Selected = formatLabel(typed)
			c.format.Refresh()
		}
	}
	return c.format
}

func formatLabel(f netpadfmt.Format) string { return f.Title + " (" + f.Extensions[0] + ")" }

func (c *fileChooser) formatOf(path string) (netpadfmt.Format, bool) {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	for _, f := range c.formats {
		if slices.Contains(f.Extensions, extension) {
			return f, true
		}
	}
	return netpadfmt.Format{}, false
}

func (c *fileChooser) enter(folder string) {
	found, err := os.ReadDir(folder)
	c.complain(err)
	if err != nil && c.folder != "" {
		return
	}
	var folders, files []folderEntry
	for _, entry := range found {
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		if entry.IsDir() || !entry.Type().IsRegular() && isFolder(filepath.Join(folder, entry.Name())) {
			folders = append(folders, folderEntry{entry.Name(), true})
		} else {
			files = append(files, folderEntry{entry.Name(), false})
		}
	}
	c.folder = folder
	c.entries = append(folders, files...)
	c.where.SetText(folder)
	if c.wasShown() { // a list that has not been shown cannot scroll
		c.list.ScrollToTop()
	}
	c.list.Refresh()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (c *fileChooser) showEntry(i int, item fyne.CanvasObject) {
	icon, ink := "file", theme.Color(theme.ColorNamePlaceHolder)
	if c.entries[i].isFolder {
		icon, ink = "folder", theme.Color(theme.ColorNamePrimary)
	}
	cells := item.(*fyne.Container).Objects
	cells[0].(*fyne.Container).Objects[0].(*widget.Icon).SetResource(icons.Get(icon, ink))
	cells[1].(*widgets.Line).SetText(words.Shorten(c.entries[i].name, 70))
}

// clicked enters a folder or takes a file's name. A double click on a file accepts it.
func (c *fileChooser) clicked(i int) {
	entry := c.entries[i]
	again := time.Since(c.lastClick) < 400*time.Millisecond
	c.lastClick = time.Now()
	c.list.Unselect(i)
	c.dialogs.surface.Focus(c.name)
	switch {
	case again && entry.name == c.name.Text:
		c.accept()
	case again: // the second half of a double click on a folder
	case entry.isFolder:
		c.enter(filepath.Join(c.folder, entry.name))
	default:
		c.name.SetText(entry.name)
	}
}

// typedPath resolves what is in the name field.
func (c *fileChooser) typedPath() string {
	path := strings.TrimSpace(c.name.Text)
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		return filepath.Join(home, path[1:])
	}
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(c.folder, path)
}

func (c *fileChooser) submit() error {
	if strings.TrimSpace(c.name.Text) == "" {
		return errors.New("choose a file, or type its name")
	}
	path := c.typedPath()
	if isFolder(path) {
		c.name.SetText("")
		c.enter(path)
		return nil
	}
	if c.checkExtra != nil {
		if err := c.checkExtra(); err != nil {
			return err
		}
	}
	format, known := c.formatOf(path)
	if c.format != nil && !known {
		format = c.formats[c.format.SelectedIndex()]
		path += format.Extensions[0]
	}
	finish := func() {
		c.close()
		c.picker.lastFolder = filepath.Dir(path)
		c.chosen(path, format)
	}
	_, err := os.Stat(path)
	switch {
	case c.format == nil && err != nil:
		return fmt.Errorf("there is no file %s", path)
	case !isFolder(filepath.Dir(path)):
		return fmt.Errorf("there is no folder %s", filepath.Dir(path))
	case c.format != nil && err == nil:
		replace := choice{Label: "Replace", Run: finish}
		c.dialogs.ask("Replace the file?", filepath.Base(path)+" already exists.", replace)
	default:
		finish()
	}
	return nil
}
