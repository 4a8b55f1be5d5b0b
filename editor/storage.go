package editor

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Extension ends the name of every file that a document is saved to.
const Extension = ".netpad"

// Origin says where a document came from and where it is saved.
type Origin struct {
	Name string `yaml:"name"`

	// Path is the file that was opened or last saved, if any.
	Path string `yaml:"path"`

	// Native says that Save may write to Path.
	// Any other format could drop something, so it is never saved over unasked.
	Native bool `yaml:"native"`

	// Stamp is the file as it was then.
	Stamp Stamp `yaml:"stamp"`
}

// Stamp tells one version of a file from another. It is zero for a file that does not exist.
type Stamp struct {
	Size     int64 `yaml:"size"`
	Modified int64 `yaml:"modified"`
}

func stampOf(path string) Stamp {
	info, err := os.Stat(path)
	if err != nil {
		return Stamp{}
	}
	return Stamp{info.Size(), info.ModTime().UnixNano()}
}

// Origin returns where the document came from and where it is saved.
func (d *Document) Origin() Origin { return d.origin }

// Stem returns the document's name without its extensions.
func (o Origin) Stem() string {
	name := strings.TrimSuffix(o.Name, ".gz")
	if o.Path == "" {
		return name
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// ChangedOnDisk reports whether saving would overwrite something that another program wrote.
func (o Origin) ChangedOnDisk() bool {
	now := stampOf(o.Path)
	return now != o.Stamp && now != Stamp{}
}

// Open reads a file into a new document, laying out the vertices that have no position.
// A name that does not exist starts an empty document, which will be saved under it.
func Open(
	ctx context.Context, path string, options netpadfmt.ReadOptions, progress external.Progress,
) (*Document, netpadfmt.Details, error) {
	return open(ctx, path, options, progress, laidOut)
}

// documentMaker makes a document of a file that may lack positions.
type documentMaker func(context.Context, *netpadfmt.File, Origin, external.Progress) (*Document, error)

func laidOut(ctx context.Context, f *netpadfmt.File, origin Origin, progress external.Progress) (*Document, error) {
	if err := place(ctx, f, progress); err != nil {
		return nil, err
	}
	return newDocument(f, origin), nil
}

func open(
	ctx context.Context, path string, options netpadfmt.ReadOptions, progress external.Progress, maker documentMaker,
) (*Document, netpadfmt.Details, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, netpadfmt.Details{}, err
	}
	origin := Origin{Name: filepath.Base(path), Path: absolute, Stamp: stampOf(path)}
	if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
		format, known := netpadfmt.FormatOf(path)
		d := NewDocument("")
		d.origin = origin
		d.origin.Native = !known || format.Name == "netpad"
		return d, netpadfmt.Details{}, nil
	}
	options.Progress = func(fraction float64) error {
		progress(fraction, "Reading "+origin.Name)
		return ctx.Err()
	}
	f, details, err := netpadfmt.ReadFile(path, options)
	if err != nil {
		return nil, details, err
	}
	origin.Native = details.Format == "netpad"
	details.Warnings = append(details.Warnings, drawn.Unstack(f.Graph)...)
	d, err := maker(ctx, f, origin, progress)
	return d, details, err
}

// Adopt makes a document, not yet saved anywhere, of a file that it keeps.
// If precious, it counts as modified, so that closing it asks first.
func Adopt(
	ctx context.Context, name string, f *netpadfmt.File, precious bool, progress external.Progress,
) (*Document, error) {
	return adopt(ctx, name, f, precious, progress, laidOut)
}

func adopt(
	ctx context.Context, name string, f *netpadfmt.File, precious bool, progress external.Progress, maker documentMaker,
) (*Document, error) {
	d, err := maker(ctx, f, Origin{Name: name}, progress)
	if err != nil {
		return nil, err
	}
	if precious {
		d.history.newState()
	}
	return d, nil
}

// place gives every vertex a position, in Float columns. progress may be nil.
func place(ctx context.Context, f *netpadfmt.File, progress external.Progress) error {
	g := f.Graph
	for _, name := range []string{"x", "y"} {
		if c := g.Vertices.Column(name); c != nil && (c.Kind() == graph.Text || c.Kind() == graph.Bool) {
			for g.Vertices.Column(name) != nil { // not a coordinate, so it makes way under another name
				name += "_"
			}
			g.Vertices.Remove(c.Name())
			g.Vertices.Put(c.Renamed(name))
		}
	}
	options := layout.Options{File: f}
	if progress != nil {
		options.Frame = func(_, _ []float64, fraction float64) { progress(fraction, "Laying out") }
	}
	if err := layout.Ensure(ctx, g, options); err != nil {
		return err
	}
	x, y, _ := g.Positions()
	g.SetPositions(append([]float64{}, x...), append([]float64{}, y...))
	return nil
}

// Save writes the snapshot to path, atomically. Pass what it returns to MarkSaved.
func (s Snapshot) Save(path string) (Origin, error) {
	_, err := netpadfmt.WriteFile(path, s.File, "netpad")
	return Origin{Name: filepath.Base(path), Path: path, Native: true, Stamp: stampOf(path)}, err
}

// MarkSaved records that the snapshot is on disk. Edits made since then still count as unsaved.
func (d *Document) MarkSaved(s Snapshot, origin Origin) {
	d.origin = origin
	d.history.savedState = s.state
	d.notify(Saved)
}
