package ui

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/folder"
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
	chosen      func(path string, format netpadfmt.Format)

	isGraph    bool                           // the current tab's, which must not replace its source unawares
	lastFormat func(*editor.Settings) *string // where the format is remembered; may be nil
}

// fileChooser only picks a path. Fyne's own save dialog empties the file before anything is written to it.
type fileChooser struct {
	fileChoice
	*modal
	picker    *filePicker
	files     *fileList
	format    *widgets.Select // nil when reading
	suggested string          // the name, for as long as the user has not changed it
}

func (p *filePicker) choose(wanted fileChoice) {
	c := &fileChooser{fileChoice: wanted, modal: p.dialogs.newModal(wanted.title), picker: p}
	c.files = newFileList(p.dialogs.surface, c.entry(""))
	c.files.onName = c.named
	c.files.onFolder = c.enter
	c.files.onFile = func() { c.accept() }
	home, _ := os.UserHomeDir()
	places := widgets.Columns(2,
		widgets.NewIconButton("up", "Up", func() { c.enter(filepath.Dir(c.files.listed)) }),
		widgets.NewIconButton("", "Home", func() { c.enter(home) }),
		c.files.where)
	rows := []formRow{{"Name", c.files.name}}
	if len(c.formats) > 0 {
		rows = append(rows, formRow{"Format", c.formatSelect()})
		places.Add(widgets.NewIconButton("folder", "New Folder", c.askNewFolder))
	}
	if c.extra != nil {
		rows = append(rows, c.extra(c.modal)...)
	}
	c.enter(p.startingFolder())
	listHeight := min(260, max(80, p.dialogs.room().Height-330))
	listing := widgets.Inset(0, 6, widgets.NewCard(widgets.AtLeast(0, listHeight, c.files.list)))
	accept := choice{Label: c.verb, Run: func() { c.complain(c.submit()) }}
	c.show(600, container.NewVBox(places, listing, newForm(rows)), c.cancelChoice(), accept)
}

func (c *fileChooser) formatSelect() *widgets.Select {
	settings := c.picker.ws.Settings()
	start := c.formats[0]
	var labels []string
	for _, f := range c.formats {
		labels = append(labels, formatLabel(f))
		if c.lastFormat != nil && f.Name == *c.lastFormat(&settings) {
			start = f
		}
	}
	c.format = widgets.NewSelect(labels, formatLabel(start), func(i int) {
		stem := c.files.name.Text
		if _, known := c.formatOf(stem); known {
			stem = strings.TrimSuffix(stem, filepath.Ext(stem))
		}
		if c.files.name.Text == c.suggested || stem == "" {
			c.suggest()
		} else {
			c.files.setName(stem + c.formats[i].Extensions[0])
		}
		if c.dialogs.surface.Focused() == nil {
			c.files.name.Grab(c.dialogs.surface)
		}
	})
	return c.format
}

// suggest offers a name that suits the folder and the format.
func (c *fileChooser) suggest() {
	c.suggested = ""
	if c.format != nil {
		stem := strings.ReplaceAll(c.stem, string(filepath.Separator), "-")
		extension := c.formats[c.format.SelectedIndex()].Extensions[0]
		c.suggested = stem + extension
		if c.isGraph && extension != editor.Extension {
			c.suggested = c.picker.ws.Current().ExportName(c.files.current, stem, extension)
		}
	}
	c.files.setName(c.suggested)
}

// named has the format follow the name, and takes back any complaint about the last one.
func (c *fileChooser) named(name string) {
	if typed, known := c.formatOf(name); known {
		c.format.Selected = formatLabel(typed)
		c.format.Refresh()
	}
	if c.problem.Visible() {
		c.complain(nil)
	}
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

// enter goes to a folder. A file's name that the user has typed comes along, but not what only filtered the list.
func (c *fileChooser) enter(path string) {
	if err := c.files.enter(path); err != nil {
		defer c.complain(err)
	}
	typed := c.files.name.Text
	_, name := filepath.Split(typed)
	onlyFiltered := strings.Contains(strings.ToLower(filepath.Base(path)), strings.ToLower(name))
	if c.format == nil || typed == c.suggested || onlyFiltered || name == ".." || name == "~" {
		c.suggest()
	} else {
		c.files.setName(name)
	}
	if c.wasShown() {
		c.files.name.Grab(c.dialogs.surface)
	}
}

func (c *fileChooser) askNewFolder() {
	m := c.dialogs.newModal("Make a folder")
	name := m.entry("")
	made := ""
	m.onClose = func() { c.enter(cmp.Or(made, c.files.listed)) }
	m.showForm("Make", []formRow{{"Name", name}}, func() error {
		if strings.TrimSpace(name.Text) == "" {
			return errors.New("a folder needs a name")
		}
		path := folder.Resolve(c.files.listed, name.Text)
		if err := os.MkdirAll(path, 0o777); err != nil {
			return err
		}
		made = path
		return nil
	})
}

func (c *fileChooser) submit() error {
	if strings.TrimSpace(c.files.name.Text) == "" {
		return errors.New("choose a file, or type its name")
	}
	path := c.files.typedPath()
	_, err := os.Stat(path)
	if match, found := c.files.onlyMatch(); found && err != nil && c.format == nil {
		path, err = match, nil
	}
	switch {
	case folder.Exists(path):
		c.enter(path)
		return nil
	case c.format != nil:
		return c.submitToWrite(path)
	case err != nil:
		return fmt.Errorf("there is no file %s", path)
	}
	c.finish(path, netpadfmt.Format{})
	return nil
}

func (c *fileChooser) submitToWrite(path string) error {
	format, known := c.formatOf(path)
	if !known {
		format = c.formats[c.format.SelectedIndex()]
		path += format.Extensions[0]
	}
	finish := func() { c.finish(path, format) }
	name, parent := filepath.Base(path), filepath.Dir(path)
	switch _, err := os.Stat(path); {
	case !folder.Exists(parent):
		c.dialogs.ask("Make the folder?", "There is no folder "+parent+".", choice{Label: "Make It", Run: func() {
			if err := os.MkdirAll(parent, 0o777); err != nil {
				c.complain(err)
			} else {
				finish()
			}
		}})
	case c.picker.ws.IsSource(path):
		m := c.dialogs.newModal("Replace the original?")
		warning := name + " is the file that you opened. Whatever netpad did not read from it would be lost for good."
		m.show(modalWidth, widgets.Paragraph(warning), m.closing("Replace the Original", finish), m.cancelChoice())
	case err == nil:
		c.dialogs.ask("Replace the file?", name+" already exists.", choice{Label: "Replace", Run: finish})
	default:
		finish()
	}
	return nil
}

func (c *fileChooser) finish(path string, format netpadfmt.Format) {
	c.close()
	c.picker.lastFolder = filepath.Dir(path)
	if c.lastFormat != nil {
		c.picker.ws.ChangeSettings(func(s *editor.Settings) { *c.lastFormat(s) = format.Name })
	}
	c.chosen(path, format)
}
